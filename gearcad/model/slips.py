"""What people type: numbers as they write them, and words that they misspell."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Iterable

from gearcad.language import Phrase


def read_number(text: str) -> float:
    """A number with a decimal point or comma and any kind of minus; NaN if it is none."""
    text = text.strip().replace(",", ".").replace("\u2212", "-").replace("\u2013", "-")
    is_number = re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", text, re.ASCII | re.IGNORECASE)
    return float(text) if is_number else math.nan


def nearest(word: str, options: Iterable[str]) -> str | None:
    """The option that a word is most likely a slip for."""
    by_lower = {option.lower(): option for option in options}
    close = difflib.get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.6)
    return by_lower[close[0]] if close else None


def did_you_mean(word: str, options: Iterable[str], prefix: str = "") -> list[Phrase]:
    """One hint, or none."""
    meant = nearest(word, options)
    return [Phrase('did you mean "{meant}"?', meant=prefix + meant)] if meant else []
