"""Words in the three languages of the sheets, and numbers as each language writes them."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple, get_args

Language = Literal["en", "uk", "ru"]
LANGUAGES: tuple[Language, ...] = get_args(Language)


class Phrase(NamedTuple):
    """One label in every language, so that none can be missing."""

    en: str
    uk: str
    ru: str

    def say(self, language: Language) -> str:
        text: str = getattr(self, language)
        return text

    def fill(self, **values: float | str | Phrase) -> Phrase:
        """Put values into the `{fields}`; numbers take each language's decimal sign."""
        return Phrase(
            *(
                self.say(language).format(**{k: say(v, language) for k, v in values.items()})
                for language in LANGUAGES
            )
        )


def say(value: float | str | Phrase, language: Language) -> str:
    """Spell a label, a number or a user's own text."""
    if isinstance(value, Phrase):
        return value.say(language)
    return value if isinstance(value, str) else number(value, language)


def number(value: float, language: Language = "en", digits: int = 3) -> str:
    """Round to at most `digits` decimals, without trailing zeros."""
    text = f"{value:.{digits}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if text == "-0":
        text = "0"
    return text if language == "en" else text.replace(".", ",")


def decimal(template: str) -> Phrase:
    """A text of figures alone, with its points turned into commas where the language asks."""
    comma = template.replace(".", ",")
    return Phrase(template, comma, comma)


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
