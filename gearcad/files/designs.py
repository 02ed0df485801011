"""Design files, and the starter designs that ship with gearcad."""

from __future__ import annotations

from collections.abc import Mapping
from importlib import resources
from pathlib import Path
from typing import Any

import tomli_w

from gearcad.files.text import read_bytes
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import keys_of

FORMAT = 1
"""The version of design files and reports."""
_LARGEST = 2**20


def read_design(path: Path) -> bytes:
    return read_bytes(path, _LARGEST)


def nested(
    kind: type[DesignKeys], flat: Mapping[str, Any], is_loaded: bool = False
) -> dict[str, Any]:
    """Keys from flags or table columns, with those of the drawing and the load in their tables.

    Both have a material. It is the load's where there is a load, so that it may name a treatment.
    """
    keys = {name: value for name, value in flat.items() if name in keys_of(kind)}
    others = flat.keys() - keys.keys()
    is_loaded = is_loaded or bool(others & kind.load_keys().keys() - {"material"})
    for name, value in flat.items():
        if name in others:
            table = "load" if is_loaded and name in kind.load_keys() else "drawing"
            keys.setdefault(table, {})[name] = value
    return keys


def overridden(
    kind: type[DesignKeys], table: Mapping[str, Any], flat: Mapping[str, Any]
) -> dict[str, Any]:
    """A file's keys, with those of flags in their place."""
    keys = dict(table)
    for name, value in nested(kind, flat, is_loaded=bool(keys.get("load"))).items():
        old = keys.get(name)
        keys[name] = old | value if isinstance(old, dict) and isinstance(value, dict) else value
    # The speed and the material can each stand in two places, and one flag serves both.
    for section in ("load", "drawing"):
        if isinstance(old := table.get(section), dict):
            keys[section] = keys[section] | {name: flat[name] for name in old if name in flat}
    return keys


def design_table(keys: DesignKeys) -> dict[str, Any]:
    return {"kind": keys.kind, **keys.given()}


def design_text(keys: DesignKeys) -> str:
    return tomli_w.dumps({"format": FORMAT, **design_table(keys)})


def templates() -> dict[str, str]:
    """The starter designs by name: one for each kind, and some more."""
    files = sorted((resources.files("gearcad") / "templates").iterdir(), key=lambda file: file.name)
    return {
        f.name.removesuffix(".toml"): f.read_text("utf-8")
        for f in files
        if f.name.endswith(".toml")
    }
