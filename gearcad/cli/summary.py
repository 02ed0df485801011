"""What the command prints of a design."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from gearcad.design import Design
from gearcad.files.report import HEADLINE
from gearcad.language import number


def print_table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for index, name in enumerate(header):
        table.add_column(Text(name), justify="right" if index else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(spelled(value)) for value in row))
    Console().print(table)
    print()


def spelled(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return (
            number(value, digits=4) if abs(value) >= 0.01 or abs(value) < 1e-9 else f"{value:.3g}"
        )
    if isinstance(value, dict):
        return ", ".join(f"{name} {spelled(item)}" for name, item in value.items())
    if isinstance(value, list):
        joint = "\n" if value and isinstance(value[0], dict) else ", "
        return joint.join(map(spelled, value)) or "none"
    return "" if value is None else str(value)


def print_summary(design: Design, in_full: bool) -> None:
    """Lengths are mm, angles degrees and masses kg."""
    report = design.report()
    for columns in (report["parts"], {"drive": report["drive"]}):
        names = dict.fromkeys(name for values in columns.values() for name in values)
        shown = [n for n in (names if in_full else HEADLINE) if n in names and "placement" not in n]
        rows = [
            [n + ", kg" * (n == "mass"), *(values.get(n) for values in columns.values())]
            for n in shown
        ]
        if rows:
            print_table([design.kind, *columns], rows)


def print_warnings(design: Design) -> None:
    sys.stdout.flush()
    for warning in design.warnings:
        part = f"{warning.part}: " if warning.part else ""
        print(
            f"warning [{warning.code}] {part}{warning.text.say(design.drawing.lang)}",
            file=sys.stderr,
        )
