"""Design files, and the starter designs that ship with gearcad."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Mapping
from importlib import resources
from pathlib import Path
from typing import Any

import tomli_w

from gearcad.errors import DesignError, shown
from gearcad.files.text import decode, read_bytes
from gearcad.language import Phrase, Words, joined
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import keys_of

FORMAT = 1
"""The version of design files and reports."""
_LARGEST = 2**20
_SYNTAX_FAULTS = (
    Phrase("Invalid value"),
    Phrase("Invalid statement"),
    Phrase("Expected newline or end of document after a statement"),
    Phrase("Expected '=' after a key in a key/value pair"),
    Phrase("Cannot overwrite a value"),
    Phrase("Unclosed array"),
)
_SLIPS = {
    r"=\s*-?\d+,\d": Phrase(
        "write a decimal point, as in 2.5, or a list in brackets, as in [14, 28]"
    ),
    "[“”„«»‘’]": Phrase('use straight quotes, as in "hub"'),
    "[\u00a0\u202f\u200b]": Phrase(
        "the line holds a non-breaking or invisible space, so type it again"
    ),
    r"=\s*[^\W\d]": Phrase(
        'put text in quotes, as in "hub", and write true and false in lower case'
    ),
}


def read_design(path: Path) -> bytes:
    return read_bytes(path, _LARGEST)


def parse(data: bytes) -> dict[str, Any]:
    text = decode(data)
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        found = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(found[1]) - 1] if found else text.rstrip().rpartition("\n")[2]
        quoted = joined("; ", [shown(line.strip()), *_advice(line)])
        raise DesignError(quoted).within(_syntax_fault(error)) from None
    except (RecursionError, ValueError):
        raise DesignError(
            Phrase("this is not a design file; `gearcad new KIND` writes one")
        ) from None


def _syntax_fault(error: tomllib.TOMLDecodeError) -> Words:
    """The parser speaks English; its commonest complaints, and their places, are translated."""
    found = re.fullmatch(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)", str(error))
    if found is None:
        return str(error)
    cause = next((known for known in _SYNTAX_FAULTS if known.en == found[1]), found[1])
    if found[2] is None:
        return Phrase("{cause} (at end of document)", cause=cause)
    return Phrase(
        "{cause} (at line {line}, column {column})", cause=cause, line=found[2], column=found[3]
    )


def _advice(line: str) -> list[Phrase]:
    """One remedy for a line that does not parse, or none."""
    return [remedy for pattern, remedy in _SLIPS.items() if re.search(pattern, line)][:1]


def nested(kind: type[DesignKeys], flat: Mapping[str, Any]) -> dict[str, Any]:
    """Keys from flags or table columns, with those of the drawing put under their table."""
    own = keys_of(kind)
    drawing = {name: value for name, value in flat.items() if name not in own}
    keys = {name: value for name, value in flat.items() if name in own}
    return keys | {"drawing": drawing} if drawing else keys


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
