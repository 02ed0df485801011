"""A command's parser, whose help and errors follow `--lang`."""

from __future__ import annotations

import argparse
import re
from typing import Any, NoReturn, get_args

from gearcad.cli.terminal import Terminal
from gearcad.errors import DesignError
from gearcad.kinds import KINDS
from gearcad.language import LANGUAGES, Phrase, Words, joined
from gearcad.model.design_keys import DesignKeys, Format
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import keys_of
from gearcad.model.slips import did_you_mean

USAGE = Phrase("usage: ")
_COMPLAINTS = {
    r"the following arguments are required: (?P<names>.*)": Phrase(
        "the following arguments are required: {names}"
    ),
    r"unrecognized arguments: (?P<words>.*)": Phrase("unrecognized arguments: {words}"),
    r"argument (?P<flag>\S+): expected one argument": Phrase(
        "argument {flag}: expected one argument"
    ),
    r"argument (?P<flag>\S+): expected at least one argument": Phrase(
        "argument {flag}: expected at least one argument"
    ),
    r"argument (?P<flag>\S+): invalid int value: (?P<value>.*)": Phrase(
        "argument {flag}: invalid int value: {value}"
    ),
    r"argument (?P<flag>\S+): ignored explicit argument (?P<value>.*)": Phrase(
        "argument {flag}: ignored explicit argument {value}"
    ),
}
"""argparse hands over its complaints as English text, so they are recognised by their form."""


class Parser(argparse.ArgumentParser):
    """Takes `-0,3` for a number, and refuses bad flags as gearcad refuses bad keys."""

    def __init__(self, terminal: Terminal, command: str, description: Words) -> None:
        class Formatter(argparse.HelpFormatter):
            def add_usage(self, usage: Any, actions: Any, groups: Any, prefix: Any = None) -> None:
                super().add_usage(usage, actions, groups, terminal.say(USAGE))

        super().__init__(
            prog=f"gearcad {command}",
            description=terminal.say(description),
            formatter_class=Formatter,
            allow_abbrev=False,
            add_help=False,
        )
        self.terminal = terminal
        self.other_flags: list[str] = []
        """Those that another parser has read, which a slip may be meant for too."""
        self._negative_number_matcher = re.compile(r"^-([.,]?\d|inf|nan)")
        self._positionals.title = terminal.say(Phrase("positional arguments"))
        self._optionals.title = terminal.say(Phrase("options"))
        self.add("-h", "--help", action="help", help=Phrase("show this help message and exit"))

    @property
    def flags(self) -> list[str]:
        return list(self._option_string_actions)

    def add(self, *names: str, help: Words, group: Any = None, **how: Any) -> None:
        text = self.terminal.say(help).replace("%", "%%")
        (group or self).add_argument(*names, help=text, **how)

    def add_language(self) -> None:
        """For a command that writes no sheets, where `--lang` is not a key of the design."""
        meaning = Phrase("language of the messages: {languages}", languages=", ".join(LANGUAGES))
        self.add("--lang", metavar="TEXT", help=meaning, action=_CheckLanguage)

    def error(self, message: str) -> NoReturn:
        remedy = see_help(self.prog)
        stray = message.split()[-1] if message.startswith("unrecognized") else ""
        if stray in get_args(Format):
            remedy = Phrase("join formats with commas, as in --formats stl,3mf")
        elif stray.endswith(".toml") and self.prog.split()[-1] in KINDS:
            remedy = Phrase("a file is built with `gearcad build {path}`", path=stray)
        elif stray[:1].isalpha():
            remedy = joined("; ", [Phrase("put a text with spaces in quotes"), remedy])
        raise DesignError(joined("; ", [_complaint(message), remedy]))

    def read(self, arguments: list[str]) -> argparse.Namespace:
        spelled = list(map(_spelled, arguments))
        for argument in spelled:
            if not self.knows(argument):
                raise self._unknown(argument.partition("=")[0])
        return self.parse_args(spelled)

    def knows(self, argument: str) -> bool:
        """False only for a long flag that is not its own."""
        flag = _spelled(argument).partition("=")[0]
        return not re.match(r"--\w", flag) or flag in self._option_string_actions

    def _unknown(self, flag: str) -> DesignError:
        word = flag.removeprefix("--")
        meant = DesignKeys.synonyms.get(word.replace("-", "_"), word).replace("_", "-")
        known = (name[2:] for name in [*self.flags, *self.other_flags])
        remedies = did_you_mean(meant, known, "--") or [see_help(self.prog)]
        return DesignError(joined("; ", [Phrase("no such flag"), *remedies])).within(flag)


class _CheckLanguage(argparse.Action):
    """The terminal has read the language already, and passes over one that it does not know."""

    def __call__(self, parser: Any, namespace: Any, values: Any, flag: Any = None) -> None:
        keys_of(DrawingKeys)["lang"].read(values)


def _spelled(argument: str) -> str:
    return re.sub(r"^--[\w-]+", lambda flag: flag[0].replace("_", "-"), argument)


def see_help(command: str) -> Phrase:
    return Phrase("see `{command} --help`", command=command)


def _complaint(message: str) -> Words:
    for pattern, words in _COMPLAINTS.items():
        if found := re.fullmatch(pattern, message, re.DOTALL):
            return words.fill(**found.groupdict())
    return message
