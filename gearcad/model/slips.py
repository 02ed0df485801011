"""Words as people type them: in look-alike letters, in their own language, or misspelt."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable

from gearcad.language import Phrase

_LOOK_ALIKES = str.maketrans("авеікмнорстух", "abeikmhopctyx")
"""Cyrillic letters, with the Latin ones that they or their capitals look like."""
_TRUTHS = {
    True: "true yes y on 1 + да так истина істина",
    False: "false no n off 0 нет ні ложь хибність",
}
_OTHER_NAMES = {
    "auto": "авто",
    "en": "eng english англ",
    "uk": "ua ukr ukrainian укр українська украинский",
    "ru": "rus russian рус рос русский російська",
    "right": "rh правий праве права правый правое правая",
    "left": "lh лівий ліве ліва левый левое левая",
}


def latin(word: str) -> str:
    """A lower-case word with its Cyrillic look-alikes made Latin."""
    return word.translate(_LOOK_ALIKES)


def read_truth(text: str) -> bool | None:
    word = text.strip().lower()
    return next((truth for truth, words in _TRUTHS.items() if word in words.split()), None)


def read_choice(text: str, choices: Iterable[str]) -> str | None:
    word = "-".join(text.lower().replace("_", " ").split())
    word = re.sub(r"(?<=\d)-?un[cf]$", "", word)  # An inch thread's series follows from its pitch.
    for choice in choices:
        if (
            latin(word) in (choice.lower(), choice.removeprefix("#"))
            or word in _OTHER_NAMES.get(choice, "").split()
        ):
            return choice
    return None


def nearest(word: str, options: Iterable[str]) -> str | None:
    """The option that a word is most likely a slip for."""
    by_lower = {option.lower(): option for option in options}
    close = difflib.get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.6)
    return by_lower[close[0]] if close else None


def did_you_mean(word: str, options: Iterable[str], prefix: str = "") -> list[Phrase]:
    """One hint, or none."""
    meant = nearest(word, options)
    return [Phrase('did you mean "{meant}"?', meant=prefix + meant)] if meant else []
