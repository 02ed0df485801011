"""Design files, and the starter designs that ship with gearcad."""

from __future__ import annotations

import os
import re
import tomllib
from collections.abc import Mapping
from importlib import resources
from pathlib import Path
from typing import Any

from gearcad.drives import KINDS
from gearcad.errors import DesignError, refusal, shown
from gearcad.files.text import decode, read_bytes
from gearcad.model.design import FORMAT, Design
from gearcad.model.keys import did_you_mean, keys_of

_LARGEST = 2**20


def load(path: str | os.PathLike[str]) -> Design:
    """Read a design file."""
    data = read_bytes(Path(path), _LARGEST)
    try:
        return make_design(parse(data))
    except DesignError as error:
        raise DesignError(f"{path}: {error}", error.key) from None


def parse(data: bytes) -> dict[str, Any]:
    text = decode(data)
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        found = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(found[1]) - 1] if found else text.rstrip().rpartition("\n")[2]
        raise DesignError(f"{error}: {shown(line.strip())}{_advice(line)}") from None
    except (RecursionError, ValueError):
        raise DesignError("this is not a design file; `gearcad new KIND` writes one") from None


def _advice(line: str) -> str:
    if re.search(r"=\s*-?\d+,\d", line):
        return "; write a decimal point, as in 2.5, or a list in brackets, as in [14, 28]"
    if re.search("[“”„«»‘’]", line):
        return '; use straight quotes, as in "hub"'
    if re.search("[\u00a0\u202f\u200b]", line):
        return "; the line holds a non-breaking or invisible space, so type it again"
    if re.search(r"=\s*[^\W\d]", line):
        return '; put text in quotes, as in "hub", and write true and false in lower case'
    return ""


def kind_named(name: object) -> type[Design]:
    word = str(name).strip().lower().replace("_", "-")
    if word not in KINDS:
        raise refusal("kind", name, f"the kinds are {', '.join(KINDS)}{did_you_mean(word, KINDS)}")
    return KINDS[word]


def make_design(table: Mapping[str, Any]) -> Design:
    """The design that the keys of a file describe."""
    keys = dict(table)
    if (version := keys.pop("format", FORMAT)) != FORMAT:
        raise refusal(
            "format", version, f"this gearcad reads format {FORMAT}; a later one may read it"
        )
    if "kind" not in keys:
        near = next((f' ("{k}" is not it)' for k in keys if did_you_mean(k, ["kind"])), "")
        raise DesignError(f"kind is missing{near}: give one of {', '.join(KINDS)}", "kind")
    return kind_named(keys.pop("kind"))(**keys)


def nested(kind: type[Design], flat: Mapping[str, Any]) -> dict[str, Any]:
    """Keys from flags or table columns, with those of the drawing put under their table."""
    own = keys_of(kind)
    drawing = {name: value for name, value in flat.items() if name not in own}
    keys = {name: value for name, value in flat.items() if name in own}
    return keys | {"drawing": drawing} if drawing else keys


def templates() -> dict[str, str]:
    """The starter designs by name: one for each kind, and some more."""
    files = sorted((resources.files("gearcad") / "templates").iterdir(), key=lambda file: file.name)
    return {
        f.name.removesuffix(".toml"): f.read_text("utf-8")
        for f in files
        if f.name.endswith(".toml")
    }
