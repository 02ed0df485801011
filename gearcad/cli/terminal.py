"""Printing in the language that `--lang` names. The marks `error:` and `warning` never change."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from gearcad.cli.tabulating import print_table
from gearcad.errors import warning_words
from gearcad.language import LANGUAGES, Language, Words, say
from gearcad.model.slips import read_choice
from gearcad.model.value_labels import spelled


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
        body = ([spelled(value, self.language) for value in row] for row in rows)
        print_table([list(map(self.say, header)), *body])
        print()


def flag_value(flag: str, arguments: Sequence[str]) -> str | None:
    """The last value of a flag, before any parser has seen the arguments."""
    value = None
    for argument, following in pairwise([*arguments, ""]):
        if argument == flag and not following.startswith("-"):
            value = following
        elif argument.startswith(f"{flag}="):
            value = argument.partition("=")[2]
    return value
