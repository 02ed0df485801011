"""What the command prints of a design."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from gearcad.cli.terminal import Terminal
from gearcad.design import Design
from gearcad.files.report import HEADLINE
from gearcad.language import Name, Phrase, Words, joined, unit_words
from gearcad.making.product import AnyProduct
from gearcad.model.part_names import part_name
from gearcad.model.value_labels import label
from gearcad.model.worksheet import Worksheet

_NOT_SHOWN = ("placement", "placements", "carrier_placement", "axis", "stages", "shafts")
_OF_SHAFTS = ("rpm", "sense", "torque", "power", "journals", "bearing_forces", "axial_force")


class _Table(NamedTuple):
    title: Words
    columns: Mapping[str, Mapping[str, Any]]
    sheets: Sequence[Worksheet]
    """That name its values."""
    usual: Sequence[str] = HEADLINE


def print_summary(terminal: Terminal, design: Design, in_full: bool) -> None:
    """Lengths are mm, angles degrees, masses kg, forces N and stresses MPa."""
    for title, columns, sheets, usual in _tables(design):
        found = dict.fromkeys(key for values in columns.values() for key in values)
        shown = [
            key for key in (found if in_full else usual) if key in found and key not in _NOT_SHOWN
        ]
        rows = [
            [_heading(key, sheets), *(values.get(key) for values in columns.values())]
            for key in shown
        ]
        if rows:
            terminal.table([title, *map(label, columns)], rows)
    for line in design.product.verdict():
        terminal.print(line)


def _tables(design: Design) -> Iterator[_Table]:
    report, product = design.report(), design.product
    kind = Name(design.kind, design.title)
    if "stages" not in report["drive"]:
        yield _Table(kind, report["parts"], _sheets(product, of_parts=True))
        yield _Table(kind, {"drive": report["drive"]}, _sheets(product, of_parts=False))
        return
    for title, stage, names in product.stages:
        parts = {
            new: report["parts"].get(new) or stage.parts[old].values() for old, new in names.items()
        }
        yield _Table(title, parts, _sheets(stage, of_parts=True))
        own = Name(stage.keys.kind, stage.keys.title)
        yield _Table(own, {"drive": stage.drive_values()}, _sheets(stage, of_parts=False))
    shafts = {f"shaft-{n}": values for n, values in enumerate(report["drive"]["shafts"], 1)}
    yield _Table(kind, shafts, [], _OF_SHAFTS)
    yield _Table(kind, {"drive": report["drive"]}, [product.drive.worksheet])


def _sheets(product: AnyProduct, of_parts: bool) -> list[Worksheet]:
    drive = product.drive
    own = [sheet for part in drive.parts.values() for sheet in part.calculations().values()]
    rated = product.loaded.rating.sheets.values() if product.loaded else []
    return [*(own if of_parts else [drive.worksheet]), *rated]


def _heading(key: str, sheets: Sequence[Worksheet]) -> Words:
    """The key stays beside its words, since designs and reports go by it."""
    names = (step.term.name for sheet in sheets for step in sheet.steps if step.term.key == key)
    heading = Name(key, Phrase("{words} ({key})", words=next(names, label(key)), key=key))
    return joined(", ", [heading, unit_words("kg")]) if key == "mass" else heading


def print_warnings(terminal: Terminal, design: Design) -> None:
    """Without `--lang`, they are in the design's own language."""
    language = terminal.chosen or design.drawing.lang
    sys.stdout.flush()
    for warning in design.warnings:
        part = f"{terminal.say(part_name(warning.part))}: " if warning.part else ""
        print(f"warning [{warning.code}] {part}{warning.text.say(language)}", file=sys.stderr)
