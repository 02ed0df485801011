"""All that the page needs before its first design: the jobs, the forms and the words."""

from __future__ import annotations

import tomllib
from collections.abc import Iterable
from functools import cache
from importlib import resources
from typing import Any

from gearcad.design import Design
from gearcad.drives.train.keys import NOT_OF_A_STAGE, STAGE_KEYS, StageKeys
from gearcad.files.designs import templates
from gearcad.identify import Measurements
from gearcad.kinds import KINDS, shelves
from gearcad.language import LANGUAGE_NAME, Language, Phrase, say, unit_words
from gearcad.model.design_keys import DesignKeys
from gearcad.model.key_groups import Entry, Group, groups_of
from gearcad.model.keys import Key, Keys, keys_of
from gearcad.model.load_keys import AMOUNTS
from gearcad.model.part_names import PARTS
from gearcad.web.choices import CHOICES
from gearcad.web.jobs import JOBS
from gearcad.web.picks import LIST_OF, PICKS
from gearcad.web.places import parts_for
from gearcad.web.words import MEASUREMENTS, SEGMENTS, WORDS

_NO_CHOICE = {"process": "nominal"}
"""What it means to leave these keys out."""


@cache
def forms(language: Language) -> dict[str, Any]:
    examples = tomllib.loads((resources.files("gearcad.web") / "examples.toml").read_text("utf-8"))
    starters = {name: tomllib.loads(text) for name, text in templates().items() if name in KINDS}
    examples["make"] = starters | examples["make"]
    titles = {name: kind.title for name, kind in KINDS.items()}
    return {
        "language": language,
        "languages": LANGUAGE_NAME.in_every_language(),
        "jobs": {name: _job(name, examples.get(name, {}), language) for name in JOBS},
        "shelves": [
            {"title": shelf.say(language), "kinds": [kind.kind for kind in kinds]}
            for shelf, kinds in shelves().items()
        ],
        "kinds": {name: _kind(kind, language) for name, kind in KINDS.items()},
        "stages": {
            name: {
                "groups": _stage(name, language),
                "example": examples["stage"].get(name, {}),
                "withoutLoad": examples["stage-without-load"].get(name, {}),
            }
            for name in keys_of(StageKeys)["kind"].choices
        },
        "measurements": _labelled(Measurements, MEASUREMENTS, language),
        "picks": {
            name: [
                {
                    "heading": say(heading, language),
                    "value": value if isinstance(value, str) else value.in_every_language(),
                    "label": say(label, language),
                }
                for heading, value, label in picks
            ]
            for name, picks in PICKS.items()
        },
        "words": _said(WORDS, language),
        "names": _said(titles | PARTS | CHOICES, language) | LANGUAGE_NAME.in_every_language(),
    }


def _said(phrases: dict[str, Phrase], language: Language) -> dict[str, str]:
    return {name: phrase.say(language) for name, phrase in phrases.items()}


def _job(name: str, examples: dict[str, Any], language: Language) -> dict[str, Any]:
    job = JOBS[name]
    words = {"title": job.title, "summary": job.summary, "lead": job.lead}
    designs = {
        kind: {"kind": kind, "preferred_sizes": True, **keys} for kind, keys in examples.items()
    }
    return job._asdict() | _said(words, language) | {"examples": designs}


def _kind(kind: type[Design], language: Language) -> dict[str, Any]:
    return {
        **_said({"title": kind.title, "summary": kind.summary}, language),
        "groups": _groups(groups_of(kind), kind, language),
        "hasCharts": kind.steps.drawings().theory is not None,
    }


def _stage(name: str, language: Language) -> list[dict[str, Any]]:
    own = {key: spec for key, spec in keys_of(StageKeys).items() if key != "idlers"}
    kind = STAGE_KEYS.get(name)
    if kind is None:  # It is bought.
        declared = {key: own[key] for key in ("kind", "ratio", "efficiency")}
        return _groups(groups_of(DesignKeys, declared), DesignKeys, language)
    declared = keys_of(kind) | (keys_of(StageKeys) if name == "gear-pair" else own)
    return _groups(groups_of(kind, declared), kind, language, NOT_OF_A_STAGE)


def _groups(
    groups: list[Group], kind: type[DesignKeys], language: Language, rare: Iterable[str] = ()
) -> list[dict[str, Any]]:
    """A field that is `rare` shows only when it has a value, or a message names it."""
    seldom = {*rare, *(set(AMOUNTS) - set(kind.load_amounts))}

    def field(entry: Entry) -> dict[str, Any]:
        name = entry.spec.name
        has_twin = entry.table == "load" and name in keys_of(kind)
        parts = {layout: parts_for(kind, layout, entry.spec) for layout in kind.parts_by_layout()}
        return _field(entry, language) | {
            "parts": parts,
            "isRare": name in seldom or has_twin or (entry.table == "load" and not kind.takes_load),
            "synonyms": [word for word, meant in kind.synonyms.items() if meant == name],
        }

    return [
        {
            "name": group.name,
            "title": group.title.say(language),
            "folds": [
                {"title": title and title.say(language), "fields": list(map(field, entries))}
                for title, entries in group.folds
            ],
        }
        for group in groups
    ]


def _labelled(
    table: type[Keys], labels: dict[str, Phrase], language: Language
) -> list[dict[str, Any]]:
    return [
        _field(Entry("", keys_of(table)[key], label), language) for key, label in labels.items()
    ]


def _field(entry: Entry, language: Language) -> dict[str, Any]:
    table, spec, label = entry
    has_rows = spec.table and spec.name == "segments"
    return {
        "name": spec.name,
        "table": table,
        "label": label.say(language),
        "help": spec.help.say(language),
        "range": say(spec.expected(), language) if spec.is_number else "",
        "unit": unit_words(spec.shown_unit).say(language),
        "default": None if spec.table else _NO_CHOICE.get(spec.name, spec.default),
        "choices": _choices(spec),
        "picks": LIST_OF.get((table, spec.name)),
        "isText": str in spec.types,
        "isFile": spec.is_file,
        "isList": spec.items is not None,
        "fields": _labelled(spec.table, SEGMENTS, language) if spec.table and has_rows else None,
    }


def _choices(spec: Key) -> tuple[str, ...]:
    """A key that also takes a number, or a list, is typed and not picked."""
    if spec.is_number or spec.items:
        return ()
    return ("true", "false") if bool in spec.types else spec.choices
