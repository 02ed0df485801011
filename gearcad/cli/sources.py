"""Where a command takes its design from: a file with flags over it, or a kind and its flags."""

from __future__ import annotations

import argparse
import glob
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from gearcad.cli.flags import add_key_flags, flag_of, given_keys
from gearcad.cli.parser import Parser
from gearcad.cli.terminal import Terminal
from gearcad.design import Design
from gearcad.errors import DesignError
from gearcad.files.designs import nested
from gearcad.kinds import KINDS, load_with
from gearcad.language import Phrase, joined
from gearcad.model.slips import did_you_mean
from gearcad.storage import folder_name

DESIGN_OR_KIND = "DESIGN.toml|KIND"
_KEYS_OVERRIDE = Phrase(
    "Any key is a flag too, and overrides the file: --module 3, or --module auto to leave it out. "
    "`gearcad KIND --help` lists them. With a kind in place of the file, the flags are the design."
)
_TAKE_AWAY = Phrase("{flag} auto takes away the file's")
_OF_OTHER_COMMANDS = {"--formats": "build", "--clean": "build", "--calc": "calc", "--json": "calc"}
_ELSEWHERE = Phrase(
    "{path} belongs to the result {result}, which stays as it is. This writes {folder}; to write "
    "into that result, add: -o {parent} --name {name}"
)


class Source(NamedTuple):
    path: Path
    key_flags: list[str]
    command_flags: list[str]

    @property
    def is_kind(self) -> bool:
        return str(self.path) in KINDS and not self.path.is_file()

    def design(self, terminal: Terminal) -> Design:
        def flags(kind: type[Design]) -> dict[str, object]:
            parser = Parser(terminal, kind.kind, "")
            parser.other_flags = self.command_flags
            add_key_flags(parser, kind)
            return given_keys(kind, parser.read(self.key_flags))

        if self.is_kind:
            kind = KINDS[str(self.path)]
            return kind(**nested(kind, flags(kind)))
        try:
            return load_with(self.path, flags if self.key_flags else lambda _: {})
        except DesignError as error:
            raise DesignError(joined("; ", [error.text, *self._hints(error)]), error.key) from None

    def _hints(self, error: DesignError) -> list[Phrase]:
        if not self.path.suffix and not self.path.exists():
            return did_you_mean(str(self.path), KINDS)
        clash = re.search(r"give this or (\w+), not both", str(error))
        flags = [flag_of(key) for key in (error.key or "", clash[1])] if clash else []
        typed = {flag_of(word.partition("=")[0].removeprefix("--")) for word in self.key_flags}
        of_the_file = [flag for flag in flags if flag not in typed]
        return [_TAKE_AWAY.fill(flag=of_the_file[0])] if len(of_the_file) == 1 else []

    def folder(self, options: argparse.Namespace) -> Path:
        if options.name is None:
            return Path(options.output, folder_name(self.path.stem, "file name"))
        return Path(options.output, folder_name(options.name))

    def tell_where(self, terminal: Terminal, options: argparse.Namespace) -> None:
        """A result's own design.toml goes by its stem, as any file does, which may surprise."""
        result, folder = self.path.resolve().parent, self.folder(options)
        is_of_a_result = self.path.name == "design.toml" and (result / "report.json").is_file()
        if is_of_a_result and options.name is None and folder.resolve() != result:
            named = self.path.parent if self.path.parent.name == result.name else result
            words = _ELSEWHERE.fill(path=str(self.path), result=str(named), folder=str(folder))
            place = {"parent": _quoted(str(named.parent)), "name": _quoted(named.name)}
            terminal.complain("note", words.fill(**place))


def _quoted(word: str) -> str:
    return word if re.fullmatch(r"[\w./\\:-]+", word) else f'"{word}"'


def add_name(parser: Parser) -> None:
    parser.add("--name", help=Phrase("folder in DIR; the file's stem or the kind if absent"))


def read_sources(parser: Parser, arguments: list[str]) -> tuple[list[Source], argparse.Namespace]:
    """The parser has `designs`. Flags that it does not know are keys, whose kind comes later."""
    parser.epilog = parser.terminal.say(_KEYS_OVERRIDE)
    own, key_flags = _split(parser, arguments, lambda word: word.lower().endswith(".toml"))
    if not any(word in KINDS or word.lower().endswith(".toml") for word in own):
        own, key_flags = _split(parser, arguments, KINDS.__contains__)
    for flag, command in _OF_OTHER_COMMANDS.items():
        if flag in (word.partition("=")[0] for word in key_flags):
            reason = Phrase("this flag is for `gearcad {command}`", command=command)
            raise DesignError(reason).within(flag)
    options = parser.read(own)
    return [Source(path, key_flags, parser.flags) for path in _expanded(options.designs)], options


def _split(
    parser: Parser, arguments: list[str], is_design: Callable[[str], bool]
) -> tuple[list[str], list[str]]:
    """The parser's own arguments, and the keys' flags. A key's values end at a design."""
    own: list[str] = []
    key_flags: list[str] = []
    is_key = False
    for argument in arguments:
        if re.match(r"--|-[oh]", argument):
            is_key = not parser.knows(argument)
        elif is_design(argument):
            is_key = False
        (key_flags if is_key else own).append(argument)
    return own, key_flags


def read_source(parser: Parser, arguments: list[str]) -> tuple[Source, argparse.Namespace]:
    parser.add_argument("designs", nargs=1, type=Path, metavar=DESIGN_OR_KIND)
    (source, *others), options = read_sources(parser, arguments)
    if others:
        reason = Phrase("several files match {pattern}; name one", pattern=str(options.designs[0]))
        raise DesignError(reason)
    return source, options


def _expanded(paths: list[Path]) -> list[Path]:
    """The shells of Windows hand over `*.toml` as it stands."""
    found = []
    for path in paths:
        is_pattern = re.search(r"[*?]", str(path)) and not os.path.exists(path)
        matches = sorted(glob.glob(str(path).replace("[", "[[]"))) if is_pattern else []
        if is_pattern and not matches:
            raise DesignError(Phrase("no file matches {pattern}", pattern=str(path)))
        found += list(map(Path, matches)) or [path]
    return found
