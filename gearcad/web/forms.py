"""What the page needs to draw a form for each kind."""

from __future__ import annotations

import tomllib
from collections.abc import Sequence
from typing import Any

from gearcad.files.designs import templates
from gearcad.kinds import KINDS
from gearcad.language import LANGUAGE_NAME, unit_words
from gearcad.model.keys import Key, keys_of
from gearcad.model.part_names import PARTS
from gearcad.web.words import WORDS


def _choices(spec: Key) -> Sequence[str]:
    """A key that also takes a number is typed, not picked."""
    if spec.is_number:
        return []
    return ["true", "false"] if bool in spec.types else spec.choices


def _field(spec: Key) -> dict[str, Any]:
    return {
        "name": spec.name,
        "help": spec.help.in_every_language(),
        "unit": unit_words(spec.shown_unit).in_every_language(),
        "usual": spec.usual,
        "default": None if spec.table else spec.default,
        "choices": _choices(spec),
        "isNumber": spec.is_number,
        "isText": str in spec.types,
        "isFile": spec.is_file,
        "perPart": spec.per_part,
        "isList": spec.items is not None,
        "fields": [_field(inner) for inner in keys_of(spec.table).values()] if spec.table else None,
    }


def forms() -> dict[str, Any]:
    starters, kinds = templates(), {}
    for name, kind in KINDS.items():
        kinds[name] = {
            "title": kind.title.in_every_language(),
            "fields": [
                _field(spec) | {"places": kind.own_places(spec.name)}
                for spec in keys_of(kind).values()
            ],
            "parts": kind.parts_by_layout(),
            "hasCharts": kind.steps.drawings().theory is not None,
            "example": tomllib.loads(starters[name]),
        }
    return {
        "kinds": kinds,
        "languages": LANGUAGE_NAME.in_every_language(),
        "words": {key: phrase.in_every_language() for key, phrase in (WORDS | PARTS).items()},
    }
