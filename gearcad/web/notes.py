"""Refusals and warnings as the page shows them: beside a field, with advice that a click takes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from gearcad.design import Design
from gearcad.errors import DesignError, setting
from gearcad.language import Language, Phrase, Words, decimal, joined, say
from gearcad.model.keys import keys_of
from gearcad.model.part_names import part_name
from gearcad.rating.record import OVERLOADED
from gearcad.web.fixes import Change, Fault, changes_for, places_named
from gearcad.web.labelling import with_labels
from gearcad.web.places import Table, kind_of, place_of

_CLASH = re.compile("not both|in its place")
_AS_IT_WAS = Phrase(
    "the teeth are undercut, as the old gear's were. Leave the shift as it is, or the gear will no "
    "longer fit between its neighbours"
)


def refusal_note(
    error: DesignError, keys: Table, language: Language, with_advice: bool
) -> dict[str, Any]:
    fault = Fault.of("", error.key, error.part, error.text)
    changes = changes_for(fault, keys) if with_advice else []
    note = _note(fault, error.text, changes, keys, language)
    if not keys or "no such key" in str(error):  # It is about how a file spells its keys.
        note["message"] = say(error.text, language)
    return note | {"isError": True, "isClash": bool(_CLASH.search(str(error)))}


def warning_notes(
    design: Design, keys: Table, language: Language, is_a_copy: bool
) -> list[dict[str, Any]]:
    """The copy of an old gear has to keep its teeth."""
    notes = []
    for notice in design.warnings:
        fault = Fault.of_warning(notice)
        if is_a_copy and notice.code == "undercut":
            notes.append(_note(fault, _AS_IT_WAS, [], keys, language))
            continue
        owner = [part_name(notice.part)] if notice.part and len(design.parts) > 1 else []
        changes = changes_for(fault, keys, design.warnings)
        note = _note(fault, joined(": ", [*owner, notice.text]), changes, keys, language)
        notes.append(note | {"isGrave": notice.code == OVERLOADED})
    return notes


def verdict_lines(design: Design, keys: Table, language: Language) -> list[dict[str, Any]]:
    """The last ones are the other drives that pass, and each has the design that takes it."""
    lines: list[dict[str, Any]] = [
        {"text": line.say(language)} for line in design.product.conclusion()
    ]
    if lines:
        lines[0]["fails"] = any(notice.code == OVERLOADED for notice in design.warnings)
    for line, other in zip(lines[::-1], design.product.runners_up[::-1], strict=False):
        line["design"] = keys
        for key, value in other.items():
            if place := place_of(keys, key):
                line["design"] = place.changed(line["design"], value)
    return lines


def _note(
    fault: Fault, text: Words, changes: Sequence[Change], keys: Table, language: Language
) -> dict[str, Any]:
    return {
        "field": _field(fault, keys),
        "message": with_labels(text, language),
        "named": [place.field for place in places_named(fault, keys)],
        "fixes": [
            {
                "label": with_labels(_words(change), language),
                "design": change.made(keys),
                "cleared": change.place.path if change.value is None else None,
            }
            for change in changes
        ],
    }


def _words(change: Change) -> Phrase:
    place, value, part = change
    key = str(place.path[-1])
    words = Phrase("Clear {key}", key=key) if value is None else setting(key, value)
    if isinstance(value, float):
        words = joined(" = ", [key, decimal(f"{value:g}")])
    if part and part in place.parts and len(place.parts) > 1:
        return Phrase("{setting} ({part})", setting=words, part=part_name(part))
    return words


def _field(fault: Fault, keys: Table) -> str | None:
    place = place_of(keys, fault.key or "", fault.stage)
    if place and place.is_set(keys):
        return place.field
    kind = kind_of(keys)
    segments = keys_of(kind).get("segments") if kind and keys.get("segments") else None
    if segments and segments.table and fault.key in keys_of(segments.table):
        return segments.name
    return place.field if place else fault.key
