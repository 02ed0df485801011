"""Warnings of values that can be read in two ways. Each says which way was taken."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from gearcad.errors import shown
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import Key, keys_of
from gearcad.model.notices import Notice
from gearcad.model.values import Unit, read_quantity, units_named
from gearcad.standards.sizes import INCH

AMBIGUOUS = "ambiguous-value"
_FEW_MM = 3
"""A smaller size beside one in inches is likely in inches too."""
_MOST_SPREAD = 5
"""Two parts' values of one key seldom differ by more than this factor."""


def doubts_about(keys: DesignKeys, given: Mapping[str, Any]) -> list[Notice]:
    """`given` is what the keys were read from."""
    values = [(keys_of(type(keys))[name], value) for name, value in given.items()]
    if isinstance(load := given.get("load"), Mapping):
        values += [(keys.load_keys()[name], value) for name, value in load.items()]
    is_pair = len(keys.part_names) == 2
    doubts = [
        (spec.name, doubt)
        for spec, value in values
        if spec.is_number
        for doubt in _doubts(spec, value, is_pair)
    ]
    doubts += _inch_doubts(keys, given)
    return [Notice(AMBIGUOUS, None, name, doubt) for name, doubt in dict.fromkeys(doubts)]


def doubts_about_lists(keys: DesignKeys, text: str) -> list[Notice]:
    """In the text of a design file, [20,5] is two values, but may be meant as 20.5."""
    doubt = Phrase(
        "{key} = [{first},{second}] is taken as two values; write {first}.{second} for one, or "
        "put a space after the comma"
    )
    declared = keys_of(type(keys))
    lists = re.findall(r"^[ \t]*(\w+)[ \t]*=[ \t]*\[ *(-?\d+),([1-9]) *\]", text, re.MULTILINE)
    return [
        Notice(AMBIGUOUS, None, name, doubt.fill(key=name, first=first, second=second))
        for name, first, second in lists
        if name in declared and float in declared[name].types
    ]


def _doubts(spec: Key, value: Any, is_pair: bool) -> Iterator[Phrase]:
    items = value if isinstance(value, list | tuple) else [value]
    texts = [item.strip() for item in items if isinstance(item, str)]
    for text in texts:
        # No one gives a life to the thousandth of an hour, so there a point is doubted too.
        mark = "[,.]" if spec.unit == "h" else ","
        found = re.fullmatch(rf"[Øø]?(\d{{1,5}}){mark}(\d{{1,5}})(?: ?[^\d\s]+)?", text, re.ASCII)
        if found is None:
            continue
        whole, fraction = found.groups()
        other: Phrase | None = None
        if _may_be_thousands(spec, whole, fraction):
            other = Phrase("for {number}, write its digits alone", number=whole + fraction)
        elif is_pair and spec.per_part and len(items) == 1 and _may_be_two(spec, whole, fraction):
            other = Phrase(
                "for {first} and {second}, give each part its own", first=whole, second=fraction
            )
        if other:
            yield Phrase(
                "{key} = {text} is taken as {number:g}; {other}",
                key=spec.name,
                text=shown(text),
                number=float(f"{whole}.{fraction}"),
                other=other,
            )
    if len(texts) == 2 and re.fullmatch(r"[1-9] \d+/\d+\D+", " ".join(texts)):
        yield Phrase(
            "{key} = {text} is taken as two values; for one size in inches, write {joined}",
            key=spec.name,
            text=" ".join(texts),
            joined="-".join(texts),
        )
    elif spec.per_part and spec.unit == "mm" and any(map(_is_in_inches, texts)):
        yield from (_in_mm(spec.name, size) for size in _bare_sizes(items) if size < _FEW_MM)


def _is_in_inches(text: str) -> bool:
    unit = re.sub(r"^.*[\d¼-¾⅐-⅞]", "", text)
    return Unit("mm", INCH) in units_named(unit)


def _bare_sizes(items: Sequence[Any]) -> list[float]:
    found = (read_quantity(str(item)) for item in items)
    return [size.number for size in found if size and size.number > 0]


def _in_mm(key: str, size: float) -> Phrase:
    return Phrase(
        "{key} = {size:g} is taken as mm; for inches, write {size:g}in", key=key, size=size
    )


def _inch_doubts(keys: DesignKeys, given: Mapping[str, Any]) -> Iterator[tuple[str, Phrase]]:
    """Beside a diametral pitch, a width or a bore of under a module is likely in inches."""
    pitches = getattr(keys, "diametral_pitch", None)
    pitch = max(filter(None, pitches if isinstance(pitches, tuple) else [pitches]), default=None)
    for key in ("width", "bore"):
        value = given.get(key)
        sizes = _bare_sizes(value if isinstance(value, list | tuple) else [value])
        if pitch and sizes and min(sizes) < INCH / pitch:
            yield key, _in_mm(key, min(sizes))


def _fits(spec: Key, number: float) -> bool:
    return bool(spec.limits and spec.limits[0] <= number <= spec.limits[1])


def _may_be_thousands(spec: Key, whole: str, fraction: str) -> bool:
    """A size such as 3,175 is an eighth of an inch, and leaves no doubt."""
    sixteenths = float(f"{whole}.{fraction}") * 16 / INCH
    is_inch_size = abs(sixteenths - round(sixteenths)) < 1e-6
    is_grouped = len(fraction) == 3 and len(whole) <= 3 and int(whole) > 0
    return is_grouped and not is_inch_size and _fits(spec, int(whole + fraction))


def _may_be_two(spec: Key, whole: str, fraction: str) -> bool:
    """Halves are common, and a decimal seldom ends in a zero."""
    if fraction == "5" or fraction.startswith("0"):
        return False
    least, most = sorted((int(whole), int(fraction)))
    is_likely = most <= _MOST_SPREAD * least or fraction.endswith("0")
    return is_likely and _fits(spec, least) and _fits(spec, most)
