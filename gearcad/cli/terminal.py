"""Printing in the language that `--lang` names. The marks `error:` and `warning` never change."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from rich import box
from rich.console import Console, JustifyMethod
from rich.table import Table
from rich.text import Text

from gearcad.language import LANGUAGES, Language, Phrase, Words, decimal, number, say
from gearcad.model.slips import read_choice
from gearcad.model.value_labels import label


class Terminal(NamedTuple):
    chosen: Language | None = None

    @classmethod
    def for_arguments(cls, arguments: Sequence[str]) -> Terminal:
        """`--lang` is read ahead of the other flags, since their errors and help follow it."""
        return cls(read_choice(flag_value("--lang", arguments) or "", LANGUAGES))

    @property
    def language(self) -> Language:
        return self.chosen or "en"

    def say(self, words: Words) -> str:
        return say(words, self.language)

    def print(self, *words: Words) -> None:
        print(*map(self.say, words), flush=True)

    def complain(self, mark: str, words: Words) -> None:
        print(f"{mark}: {self.say(words)}", file=sys.stderr)

    def warn(self, message: Warning | str, *_: Any, **__: Any) -> None:
        """Takes the place of `warnings.showwarning`."""
        self.complain("warning", warning_words(message))

    def table(self, header: Sequence[Words], rows: Iterable[Sequence[Any]]) -> None:
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
        for index, name in enumerate(header):
            justify: JustifyMethod = "right" if index else "left"
            table.add_column(Text(self.say(name)), justify=justify, overflow="fold")
        for row in rows:
            table.add_row(*(Text(spelled(value, self.language)) for value in row))
        Console().print(table)
        print()


def warning_words(warning: Warning | str) -> Words:
    arguments = warning.args if isinstance(warning, Warning) else ()
    return next((words for words in arguments if isinstance(words, Phrase)), str(warning))


def flag_value(flag: str, arguments: Sequence[str]) -> str | None:
    """The last value of a flag, before any parser has seen the arguments."""
    value = None
    for argument, following in pairwise([*arguments, ""]):
        if argument == flag and not following.startswith("-"):
            value = following
        elif argument.startswith(f"{flag}="):
            value = argument.partition("=")[2]
    return value


def spelled(value: Any, language: Language = "en") -> str:
    if isinstance(value, bool):
        return (Phrase("yes") if value else Phrase("no")).say(language)
    if isinstance(value, float):
        is_small = 1e-9 <= abs(value) < 0.01
        return decimal(f"{value:.3g}").say(language) if is_small else number(value, language, 4)
    comma = Phrase(", ", "between numbers in a list").say(language)
    if isinstance(value, dict):
        items = (
            f"{say(label(key), language)} {spelled(item, language)}" for key, item in value.items()
        )
        return comma.join(items)
    if isinstance(value, list):
        joint = "\n" if value and isinstance(value[0], dict) else comma
        return joint.join(spelled(item, language) for item in value) or Phrase("none").say(language)
    if isinstance(value, Phrase):
        return value.say(language)
    return "" if value is None else str(value)
