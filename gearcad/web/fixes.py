"""The changes to a design that a refusal or a warning advises, and that do mend it."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from gearcad.advice import advice_in
from gearcad.drives.train.keys import InStage
from gearcad.errors import DesignError
from gearcad.kinds import make_design
from gearcad.language import Words, pieces_of
from gearcad.model.notices import Notice
from gearcad.model.values import read_quantity
from gearcad.rating.record import OVERLOADED
from gearcad.web.places import Place, Table, place_of

_SETTING = re.compile(r'\b([a-z_]+) = (\[[^\]]*\]|"[^"]*"|-?\d+(?:\.\d+)?|true|false)')
"""A message spells a key and its value as a design file does."""
_SAYS_TO_REMOVE = re.compile(r"\b(remove|leave (\w+ )?out|not both|in its place|one of the two)\b")
_INCHES = re.compile(r"for inches, write ([\d.]+)in")
_MOST_TRIALS = 6


class Fault(NamedTuple):
    code: str
    """Empty for a refusal."""
    key: str | None
    part: str | None
    stage: int | None
    text: Words

    @classmethod
    def of(cls, code: str, key: str | None, part: str | None, text: Words) -> Fault:
        """In a train, the key and the part are the stage's own."""
        for stage in pieces_of(text, InStage):
            return cls(code, stage.key, stage.part, stage.number, text)
        number, _, name = (part or "").partition("-")
        if number.isdigit():
            return cls(code, key, name, int(number), text)
        return cls(code, key, part, None, text)

    @classmethod
    def of_warning(cls, notice: Notice) -> Fault:
        return cls.of(notice.code, notice.key, notice.part, notice.text)


class Change(NamedTuple):
    place: Place
    value: object
    """None takes the key away."""
    part: str | None = None

    def made(self, keys: Table) -> Table:
        return self.place.changed(keys, self.value, self.part)


def places_named(fault: Fault, keys: Table) -> list[Place]:
    """The keys that the message speaks of. The form shows these, even if they are idle."""
    words = dict.fromkeys(re.findall(r"[a-z][a-z0-9_]+", str(fault.text)))
    return [place for word in words if (place := place_of(keys, word, fault.stage))]


def changes_for(fault: Fault, keys: Table, earlier: Sequence[Notice] = ()) -> list[Change]:
    """At most one for each key and value. What was not tried before it was said is tried here."""
    tried = list(_advised(fault, keys))
    untried = [*_in_inches(fault, keys), *_removals(fault, keys)]
    if fault.code == OVERLOADED:
        tried += _spelled_out(fault._replace(part=None), keys)
    else:
        untried[:0] = _spelled_out(fault, keys)
    found = {(change.place.path, str(change.value)): change for change in tried}
    for change in untried[:_MOST_TRIALS]:
        mark = change.place.path, str(change.value)
        if mark not in found and _mends(fault, change.made(keys), earlier):
            found[mark] = change
    return list(found.values())


def _advised(fault: Fault, keys: Table) -> Iterator[Change]:
    for advice in advice_in(fault.text):
        place = place_of(keys, advice.key or fault.key or "", fault.stage)
        part = advice.part if advice.key else fault.part
        if place and place.spec:
            for figure in advice.figures.values():
                yield Change(place, _as_printed(figure), part)


def _as_printed(figure: float | str) -> object:
    if isinstance(figure, str):
        return figure
    number = float(f"{figure:g}")
    return int(number) if number.is_integer() else number


def _spelled_out(fault: Fault, keys: Table) -> Iterator[Change]:
    """For the part at fault alone, and then for all. A refusal starts with what is wrong."""
    text = str(fault.text)
    if not fault.code:
        text = text.split(": ", 2 if fault.stage else 1)[-1]
    for key, spelled in _SETTING.findall(text):
        place = place_of(keys, key, fault.stage)
        with suppress(tomllib.TOMLDecodeError):
            value = tomllib.loads(f"value = {spelled}")["value"]
            if place and fault.part in place.parts and not isinstance(value, list):
                yield Change(place, value, fault.part)
            if place:
                yield Change(place, value)


def _in_inches(fault: Fault, keys: Table) -> Iterator[Change]:
    """Of a size that was taken as mm. Every part that has this size gets the unit."""
    found = _INCHES.search(str(fault.text))
    place = place_of(keys, fault.key or "", fault.stage)
    if not found or not place:
        return

    def with_unit(size: object) -> object:
        quantity = read_quantity(str(size), "mm")
        is_meant = quantity and f"{quantity.number:g}" == found[1]
        return f"{found[1]}in" if is_meant else size

    old = place.value_in(keys)
    yield Change(place, list(map(with_unit, old)) if isinstance(old, list) else with_unit(old))


def _removals(fault: Fault, keys: Table) -> Iterator[Change]:
    """A value that is refused can often be left to gearcad, whatever the message says."""
    own = place_of(keys, fault.key or "", fault.stage)
    places = [own] if own and not fault.code else []
    if _SAYS_TO_REMOVE.search(str(fault.text)):
        places += places_named(fault, keys)
    for place in {place.path: place for place in places}.values():
        if place.is_set(keys) and not (place.spec and place.spec.table):
            is_one_part = place is own and not _SAYS_TO_REMOVE.search(str(fault.text))
            yield Change(place, None, fault.part if is_one_part else None)


def _mends(fault: Fault, keys: Table, earlier: Sequence[Notice]) -> bool:
    """A warning that only moves on to another part is not mended."""
    try:
        design = make_design(keys)
    except DesignError:
        return False
    if not fault.code:
        return True
    left = [Fault.of_warning(notice) for notice in design.warnings if notice.code == fault.code]
    are_fewer = len(left) < sum(notice.code == fault.code for notice in earlier)
    return are_fewer and all(other[:4] != fault[:4] for other in left)
