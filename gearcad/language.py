"""Words in every language that has a catalogue in `locale`, and numbers as each writes them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from functools import cache
from pathlib import Path
from string import Formatter
from typing import TYPE_CHECKING, Any, Literal, TypeVar

CATALOGUES = Path(__file__).parent / "locale"
_TRANSLATED = sorted((file.stem for file in CATALOGUES.glob("*.po")), key=lambda c: (c != "uk", c))
LANGUAGES = ("en", *_TRANSLATED)
"""In the order that they are offered: English, Ukrainian, and the rest by their codes."""

if TYPE_CHECKING:
    Language = str
else:
    Language = Literal[LANGUAGES]  # A key of this type takes these choices alone.


class Phrase:
    """English words, with values for their `{fields}`, that can be said in any language.

    The text has to be a literal, so that it is found for the catalogues. A `context` keeps apart
    two meanings of one English text. A number in a plain field takes the language's decimal sign;
    one with a format, as in `{most:g}`, keeps its point, so that it can be typed into a design.
    """

    def __init__(self, text: str, context: str = "", /, **values: float | Words) -> None:
        self._text = text
        self._context = context
        self._values = values

    def fill(self, **values: float | Words) -> Phrase:
        return Phrase(self._text, self._context, **self._values, **values)

    def say(self, language: Language) -> str:
        text = _catalogue(language).get((self._context, self._text), self._text)
        return _Filler(language).vformat(text, (), self._values) if self._values else text

    def mapped(self, change: Callable[[Phrase], Phrase]) -> Phrase:
        """A copy in which `change` has seen every phrase, from the innermost out."""
        result = copy(self)
        result._values = {
            name: value.mapped(change) if isinstance(value, Phrase) else value
            for name, value in self._values.items()
        }
        return change(result)

    @property
    def en(self) -> str:
        return self.say("en")

    def in_every_language(self) -> dict[Language, str]:
        return {language: self.say(language) for language in LANGUAGES}

    def __str__(self) -> str:
        return self.en

    def __repr__(self) -> str:
        return f"Phrase({self.en!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Phrase) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash((self._text, self._context))


Words = str | Phrase
"""A plain string is a user's own text or a name, and is never translated."""
P = TypeVar("P", bound=Phrase)


class Name(Phrase):
    """A name that files and reports use too. English keeps it, and other languages say `words`."""

    def __init__(self, name: str, words: Words) -> None:
        super().__init__("{words}", words=words)
        self._name = name

    def say(self, language: Language) -> str:
        return self._name if language == "en" else super().say(language)


class _Filler(Formatter):
    def __init__(self, language: Language) -> None:
        self._language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        return format(value, format_spec) if format_spec else say(value, self._language)


@cache
def _catalogue(language: Language) -> dict[tuple[str, str], str]:
    """Translations by context and English text. They are read as they stand, with no compiling."""
    if language == "en":
        return {}
    from babel.messages.pofile import read_po

    with (CATALOGUES / f"{language}.po").open("rb") as file:
        messages = read_po(file)
    return {
        (message.context or "", str(message.id)): str(message.string)
        for message in messages
        if message.id and message.string and not message.fuzzy
    }


LANGUAGE_NAME = Phrase("English", "this language's own name")
DECIMAL_SIGN = Phrase(".", "decimal sign")
_UNITS = (
    Phrase("mm²/s"),
    Phrase("N·m"),
    Phrase("kg/m"),
    Phrase("W/(m²·K)"),
    Phrase("mm"),
    Phrase("m²"),
    Phrase("kN"),
    Phrase("kW"),
    Phrase("MPa"),
    Phrase("h", "hours"),
    Phrase("µm"),
    Phrase("rad"),
    Phrase("kg"),
    Phrase("m/s"),
    Phrase("N", "newtons"),
    Phrase("1/min"),
)


def say(value: float | Words, language: Language) -> str:
    """Spell a label, a number or a user's own text."""
    if isinstance(value, Phrase):
        return value.say(language)
    return value if isinstance(value, str) else number(value, language)


def pieces_of(words: Words, kind: type[P]) -> list[P]:
    """The phrases of one class that stand in the words, from the innermost out."""
    found: list[P] = []

    def note(piece: Phrase) -> Phrase:
        found.extend([piece] if isinstance(piece, kind) else [])
        return piece

    if isinstance(words, Phrase):
        words.mapped(note)
    return found


def number(value: float, language: Language = "en", digits: int = 3) -> str:
    """Round to at most `digits` decimals, without trailing zeros."""
    text = f"{value:.{digits}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if text == "-0":
        text = "0"
    return text.replace(".", DECIMAL_SIGN.say(language))


def joined(separator: str, parts: Iterable[Words]) -> Phrase:
    fields = {f"part{index}": part for index, part in enumerate(parts)}
    return Phrase(separator.join("{" + name + "}" for name in fields), **fields)


def alternatives(options: Sequence[Words]) -> Words:
    """As in `a, b or c`."""
    if len(options) < 2:
        return joined("", options)
    return Phrase("{others} or {last}", others=joined(", ", options[:-1]), last=options[-1])


def decimal(template: str) -> Phrase:
    """A text of figures alone, whose points become the language's decimal sign."""
    return Phrase(template.replace(".", "{point}"), point=DECIMAL_SIGN)


def in_full(value: float) -> Phrase:
    """A number with all its figures, however small it is."""
    return decimal(f"{value:.9f}".rstrip("0").rstrip("."))


def unit_words(unit: str) -> Phrase:
    """A unit, or a compound one such as mm/rad², to be said in a language's own letters."""
    simple = {words.en: words for words in _UNITS}
    pieces = re.split(f"({'|'.join(map(re.escape, simple))})", unit)
    return joined("", [simple.get(piece, piece) for piece in pieces])


def angle(degrees: float) -> str:
    """Degrees, minutes and seconds, leaving out the trailing parts that are zero."""
    minutes, second = divmod(round(abs(degrees) * 3600), 60)
    degree, minute = divmod(minutes, 60)
    text = f"{'-' if degrees < 0 else ''}{degree}°"
    if minute or second:
        text += f"{minute:02d}'"
    return text + f'{second:02d}"' if second else text


def at_least(value: float, digits: int = 2) -> float:
    """Round a lower bound up, so that the figure in a remedy does work."""
    return float(math.ceil(value * 10**digits - 1e-9) / 10**digits)


def at_most(value: float, digits: int = 2) -> float:
    """Round an upper bound down, so that the figure in a remedy does work."""
    return -at_least(-value, digits) + 0.0
