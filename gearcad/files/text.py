"""The one place where a user's bytes become text."""

from __future__ import annotations

import codecs
import re
import warnings
from pathlib import Path

from gearcad.errors import DesignError, os_cause, shown
from gearcad.language import Phrase

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = {"cp1251": 3, "koi8-u": 1, "cp866": 1, "cp1252": 1, "mac-cyrillic": 0, "iso8859-5": 0}
"""With a head start for the more common ones."""
_ALLOY = re.compile("Бр([А-Я]|Мц)+")
"""Bronzes, such as БрАЖ, mix their letter case as a wrong decoding does."""
_COMMON_LETTERS = "оеаинтсрвліклмдпу"
_COMMON_PAIRS = (
    "ст то но на ен ов ни ра во ко ро ер по ос го ал ан ре ол ор ль ес ле та ка ва ет те ат ло ин "
    "ли он ел од от ом ар не де ск ри ти ит ме ни ня зу уб ду ул мо ше ив ев ич ук нк ці ні ія ий"
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        reason = Phrase("cannot read {path}: {cause}", path=str(path), cause=os_cause(error))
        raise DesignError(reason) from None
    if len(data) > limit:
        reason = Phrase("{path} is larger than {size} MB; is it the right file?")
        raise DesignError(reason.fill(path=str(path), size=limit // 2**20))
    return data


def decode(data: bytes) -> str:
    """Text in UTF-8, UTF-16 or a Cyrillic or Western code page, with any line ends."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0) > len(data) / 8:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise DesignError(
                Phrase("the file is damaged at byte {place}; save it as UTF-8", place=error.start)
            ) from None
        text = _from_code_page(data, error.start)
    text = re.sub(r"\r+\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))
    if "\0" in text:
        raise DesignError(Phrase("this is not a text file"))
    return text


def _from_code_page(data: bytes, first_bad: int) -> str:
    """Text that is not UTF-8. A guess that does not look like words comes with a warning."""
    as_utf8, line = data.decode("utf-8", "replace"), data.count(b"\n", 0, first_bad) + 1
    bad = as_utf8.count("\ufffd")
    if sum(not letter.isascii() for letter in as_utf8) - bad > 3 * bad:
        reason = Phrase("line {line} is not UTF-8, though the rest is; type that line again")
        raise DesignError(reason.fill(line=line))
    readings = {page: data.decode(page, "replace") for page in _CODE_PAGES}
    scores = {page: _likelihood(text) for page, text in readings.items()}
    page = max(scores, key=lambda page: _CODE_PAGES[page] + scores[page])
    if scores[page] < 0 and 0 not in data:
        sample = readings[page].split("\n")[line - 1].strip()
        doubt = Phrase(
            "the file is not UTF-8, and line {line} reads as {sample} in {page}; "
            "if that is wrong, save the file as UTF-8",
            line=line,
            sample=shown(sample),
            page=page,
        )
        warnings.warn(UnicodeWarning(doubt), stacklevel=2)
    return readings[page]


def _likelihood(text: str) -> float:
    """How much a decoding looks like words.

    General detectors need a paragraph or so; a design may hold one Cyrillic name in all.
    """
    score = 0.0
    for word in re.findall(r"[^\W\d_]+", text):
        if word.isascii() or len(word) == 1:
            continue
        if _ALLOY.fullmatch(word):
            score += 2 * len(word)
            continue
        lower = word.lower()
        cyrillic = len(re.findall("[а-яёіїєґ]", lower))
        if cyrillic == len(word):
            score += 0.5 * len(word) + sum(letter in _COMMON_LETTERS for letter in lower) / 2
            score += sum(lower[i : i + 2] in _COMMON_PAIRS for i in range(len(word) - 1))
            score -= (
                0
                if word.islower() or word.istitle()
                else 0.4 * len(word)
                if word.isupper()
                else 3 * len(word)
            )
        else:
            foreign = sum(not letter.isascii() for letter in word)
            score += 1 if not cyrillic and 2 * foreign <= len(word) else -6 * foreign
    return score - 3 * len(re.findall(r"[^\w\x00-\x7f№°×±«»—–…“”’\u00a0]", text))
