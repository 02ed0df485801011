"""Writes gearcad/arguments.py from the declarations of the keys: python tools/arguments.py"""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

from gearcad.kinds import KINDS
from gearcad.model.keys import Key, keys_of

TARGET = Path(__file__).parent.parent / "gearcad/arguments.py"
HEAD = '''\
"""What each public class takes, for type checkers alone. `python tools/arguments.py` writes it.

A design takes more than it holds: a list for a tuple, a dictionary for a table, text for a number.
Keys that several kinds have alike stand once, in a class of their own.
"""

# ruff: noqa: E501
# fmt: off
from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Required, TypeAlias, TypedDict, TypeVar

from gearcad.model.keys import Keys

T = TypeVar("T")
Each: TypeAlias = T | Sequence[T]
Table: TypeAlias = Mapping[str, Any] | Keys
File: TypeAlias = str | PathLike[str] | Sequence[Sequence[float]]
'''
OF_TYPES = {bool: "bool", int: "int", float: "float", str: "str"}


def annotation(key: Key) -> str:
    if key.is_section:
        return "Table | None"
    options = [name for kind, name in OF_TYPES.items() if kind in key.types]
    if key.table:
        options = ["Table", "str"]
    elif key.is_file:
        options = ["File"]
    elif key.unit and key.is_number:
        options.append("str")  # With its unit.
    elif key.choices and key.name != "formats":
        options.append(f"Literal[{', '.join(map(json.dumps, key.choices))}]")
    elif key.choices:
        options.append("str")
    one = " | ".join(options if key.required or key.table else [*options, "None"])
    if key.is_list:
        one = f"Each[{one}]"
    return f"Required[{one}]" if key.required else one


def typed_dictionary(name: str, bases: list[str], lines: list[str]) -> Iterator[str]:
    yield f"\n\nclass {name}({', '.join(bases or ['TypedDict'])}, total=False):"
    yield from (f"    {line}" for line in lines or ["pass"])


def source() -> str:
    takers: dict[str, tuple[str, ...]] = {}
    for kind in KINDS.values():
        for key in keys_of(kind).values():
            line = f"{key.name}: {annotation(key)}"
            takers[line] = (*takers.get(line, ()), kind.__name__)
    alike: dict[tuple[str, ...], list[str]] = {}
    for line, names in takers.items():
        alike.setdefault(names, []).append(line)
    shared = {names: f"_Shared{n}" for n, names in enumerate((k for k in alike if k[1:]), 1)}
    lines = [HEAD.rstrip()]
    for names, base in shared.items():
        lines += typed_dictionary(base, [], alike[names])
    for name in (kind.__name__ for kind in KINDS.values()):
        bases = [base for names, base in shared.items() if name in names]
        lines += typed_dictionary(f"{name}Arguments", bases, alike.get((name,), []))
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    TARGET.write_text(source(), encoding="utf-8")
