"""Refusals and warnings as the page shows them: beside a field, with advice that a click takes."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from gearcad.advice import advice_in
from gearcad.design import Design
from gearcad.drives.train.keys import InStage
from gearcad.errors import DesignError, setting
from gearcad.kinds import make_design
from gearcad.language import Language, Phrase, Words, joined, pieces_of, say
from gearcad.model.keys import keys_of
from gearcad.model.notices import Notice
from gearcad.model.part_names import part_name
from gearcad.model.values import read_quantity
from gearcad.rating.record import OVERLOADED
from gearcad.web.places import Place, Table, kind_of, place_of

_SETTING = re.compile(r'\b([a-z_]+) = (\[[^\]]*\]|"[^"]*"|-?\d+(?:\.\d+)?|true|false)')
"""A message spells a key and its value as a design file does."""
_SAYS_TO_REMOVE = re.compile(r"\b(remove|leave (\w+ )?out|not both|in its place|one of the two)\b")
_INCHES = re.compile(r"for inches, write ([\d.]+)in")
_MOST_TRIALS = 6


class _Fault(NamedTuple):
    code: str
    """Empty for a refusal."""
    key: str | None
    part: str | None
    stage: int | None
    text: Words

    @classmethod
    def of(cls, code: str, key: str | None, part: str | None, text: Words) -> _Fault:
        """In a train, the key and the part are the stage's own."""
        for stage in pieces_of(text, InStage):
            return cls(code, stage.key, stage.part, stage.number, text)
        number, _, name = (part or "").partition("-")
        if number.isdigit():
            return cls(code, key, name, int(number), text)
        return cls(code, key, part, None, text)

    @classmethod
    def of_warning(cls, notice: Notice) -> _Fault:
        return cls.of(notice.code, notice.key, notice.part, notice.text)


class _Change(NamedTuple):
    place: Place
    value: object
    """None takes the key away."""
    part: str | None = None

    def made(self, keys: Table) -> Table:
        return self.place.changed(keys, self.value, self.part)

    @property
    def words(self) -> Phrase:
        key = str(self.place.path[-1])
        words = Phrase("Clear {key}", key=key) if self.value is None else setting(key, self.value)
        if self.part in self.place.parts and len(self.place.parts) > 1:
            return Phrase("{setting} ({part})", setting=words, part=part_name(self.part or ""))
        return words


def refusal_note(
    error: DesignError, keys: Table, language: Language, with_advice: bool
) -> dict[str, Any]:
    fault = _Fault.of("", error.key, error.part, error.text)
    changes = _changes(fault, keys) if with_advice else []
    return _note(fault, error.text, changes, keys, language) | {"isError": True}


def warning_notes(design: Design, keys: Table, language: Language) -> list[dict[str, Any]]:
    notes = []
    for notice in design.warnings:
        fault = _Fault.of_warning(notice)
        is_named = notice.part and len(design.parts) > 1
        text = (
            joined(": ", [part_name(notice.part or ""), notice.text]) if is_named else notice.text
        )
        changes = _changes(fault, keys, design.warnings)
        notes.append(_note(fault, text, changes, keys, language))
    return notes


def _note(
    fault: _Fault, text: Words, changes: list[_Change], keys: Table, language: Language
) -> dict[str, Any]:
    return {
        "field": _field(fault, keys),
        "message": say(text, language),
        "named": [place.field for place in _named(fault, keys)],
        "fixes": [
            {"label": change.words.say(language), "design": change.made(keys)} for change in changes
        ],
    }


def _field(fault: _Fault, keys: Table) -> str | None:
    place = place_of(keys, fault.key or "", fault.stage)
    if place and place.is_set(keys):
        return place.field
    kind = kind_of(keys)
    segments = keys_of(kind).get("segments") if kind and keys.get("segments") else None
    if segments and segments.table and fault.key in keys_of(segments.table):
        return segments.name
    return place.field if place else fault.key


def _named(fault: _Fault, keys: Table) -> list[Place]:
    """The keys that the message speaks of. The form shows these, even if they are idle."""
    words = dict.fromkeys(re.findall(r"[a-z][a-z0-9_]+", str(fault.text)))
    return [place for word in words if (place := place_of(keys, word, fault.stage))]


def _changes(fault: _Fault, keys: Table, earlier: Sequence[Notice] = ()) -> list[_Change]:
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


def _advised(fault: _Fault, keys: Table) -> Iterator[_Change]:
    for advice in advice_in(fault.text):
        place = place_of(keys, advice.key or fault.key or "", fault.stage)
        part = advice.part if advice.key else fault.part
        if place and place.spec:
            for figure in advice.figures.values():
                yield _Change(place, _as_printed(figure), part)


def _as_printed(figure: float | str) -> object:
    if isinstance(figure, str):
        return figure
    number = float(f"{figure:g}")
    return int(number) if number.is_integer() else number


def _spelled_out(fault: _Fault, keys: Table) -> Iterator[_Change]:
    """For the part at fault alone, and then for all. A refusal starts with what is wrong."""
    text = str(fault.text)
    if not fault.code:
        text = text.split(": ", 2 if fault.stage else 1)[-1]
    for key, spelled in _SETTING.findall(text):
        place = place_of(keys, key, fault.stage)
        with suppress(tomllib.TOMLDecodeError):
            value = tomllib.loads(f"value = {spelled}")["value"]
            if place and fault.part in place.parts and not isinstance(value, list):
                yield _Change(place, value, fault.part)
            if place:
                yield _Change(place, value)


def _in_inches(fault: _Fault, keys: Table) -> Iterator[_Change]:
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
    yield _Change(place, list(map(with_unit, old)) if isinstance(old, list) else with_unit(old))


def _removals(fault: _Fault, keys: Table) -> Iterator[_Change]:
    """A value that is refused can often be left to gearcad, whatever the message says."""
    own = place_of(keys, fault.key or "", fault.stage)
    places = [own] if own and not fault.code else []
    if _SAYS_TO_REMOVE.search(str(fault.text)):
        places += _named(fault, keys)
    for place in {place.path: place for place in places}.values():
        if place.is_set(keys) and not (place.spec and place.spec.table):
            is_one_part = place is own and not _SAYS_TO_REMOVE.search(str(fault.text))
            yield _Change(place, None, fault.part if is_one_part else None)


def _mends(fault: _Fault, keys: Table, earlier: Sequence[Notice]) -> bool:
    """A warning that only moves on to another part is not mended."""
    try:
        design = make_design(keys)
    except DesignError:
        return False
    if not fault.code:
        return True
    left = [_Fault.of_warning(notice) for notice in design.warnings if notice.code == fault.code]
    are_fewer = len(left) < sum(notice.code == fault.code for notice in earlier)
    return are_fewer and all(other[:4] != fault[:4] for other in left)
