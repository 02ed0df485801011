"""Tables of points from a user's file: a follower's lifts, or an outline."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from gearcad.errors import DesignError, shown
from gearcad.files import grids
from gearcad.files.text import decode
from gearcad.geometry.arrays import Array, polar
from gearcad.geometry.readings import reading_step
from gearcad.language import Phrase
from gearcad.model.values import read_quantity, units_named

_WORDS = {
    "angle": "angle cam_angle polar_angle deg degree degrees phi theta φ θ α кут угол",
    "lift": "lift rise displacement reading dial s h y r radius підйом подъем хід ход "
    "переміщення перемещение показ показание радіус радиус",
    "radius": "radius r ρ радіус радиус",
    "x": "x х",
    "y": "y у",
}
"""What a column's heading may say, for each thing that it may hold."""
_SIDEWAYS_ROWS = 4
_BASES = ("mm", "°")


class Column(NamedTuple):
    heading: str
    cells: list[tuple[int, str]]
    """Each with the number of its row."""

    @property
    def words(self) -> list[str]:
        return re.findall(r"[^\W\d]+", self.heading.casefold().replace("ё", "е"))

    def numbers(self, *bases: str) -> list[float]:
        """A bare number is in the heading's unit, which is one that measures in the `bases`."""
        # "in" is a unit only at the end, and not in "lift in mm".
        words = [*self.words[-1:], *re.findall('["″]', self.heading)]
        units = [unit for word in words for unit in units_named(word) if unit.base in bases]
        found = []
        for row, text in self.cells:
            quantity = read_quantity(text, *bases)
            if quantity is None or not abs(quantity.number) < 1e9:
                raise DesignError(
                    Phrase("row {row} has {text} in place of a number", row=row, text=shown(text))
                )
            factor = units[0].factor if units and not quantity.unit else 1
            found.append(round(quantity.number * factor, 9))
        return found


def lift_table(data: bytes) -> tuple[list[float], list[float]]:
    """Angles and lifts."""
    columns = _columns(data)
    angles, lifts = _headed(columns, "angle", "lift") or _only_two(columns, "angle, lift")
    return _rising(angles), lifts.numbers(*_BASES)


def outline_table(data: bytes) -> tuple[Array, float]:
    """Points, from x and y or from angle and radius; and the step that they were read to."""
    columns = _columns(data)
    if plane := _headed(columns, "x", "y"):
        return _plane_points(*plane)
    if turning := _headed(columns, "angle", "radius"):
        return _polar_points(*turning)
    # A third column of one value is a height.
    first, second = _only_two([c for c in columns if len({t for _, t in c.cells}) > 1], "x, y")
    places = first.numbers(*_BASES)
    # No x of a closed outline rises all the way.
    is_polar = min(np.diff(places)) > 0 and places[-1] - places[0] > 180
    return (_polar_points if is_polar else _plane_points)(first, second)


def _plane_points(x: Column, y: Column) -> tuple[Array, float]:
    values = x.numbers("mm"), y.numbers("mm")
    return np.array(values).T, min(map(reading_step, values))


def _polar_points(angles: Column, radii: Column) -> tuple[Array, float]:
    sizes = radii.numbers("mm")
    if min(sizes) <= 0:
        raise DesignError(Phrase("a radius is 0 or less; give radii from the axis, not lifts"))
    return polar(np.array(sizes), np.radians(angles.numbers("°"))), reading_step(sizes)


def _rising(column: Column) -> list[float]:
    angles = column.numbers("°")
    for (row, text), step in zip(column.cells[1:], np.diff(angles), strict=True):
        if step <= 0:
            reason = Phrase("the angles have to rise, and {text} in row {row} does not")
            raise DesignError(reason.fill(text=shown(text), row=row))
    return angles


def _headed(columns: Sequence[Column], *meanings: str) -> list[Column] | None:
    """For each meaning, the first further column whose heading has one of its words."""
    found: list[Column] = []
    for meaning in meanings:
        words = _WORDS[meaning].split()
        named = [c for word in words for c in columns if word in c.words and c not in found]
        found += named[:1]
    return found if len(found) == len(meanings) else None


def _only_two(columns: Sequence[Column], headings: str) -> list[Column]:
    if len(columns) != 2:
        reason = Phrase("it has {count} columns of numbers; keep two, or head them {headings}")
        raise DesignError(reason.fill(count=len(columns), headings=headings))
    is_swapped = _headed(columns[1:], "angle") and not _headed(columns[:1], "angle")
    return list(columns[:: -1 if is_swapped else 1])


def _columns(data: bytes) -> list[Column]:
    """Those that hold numbers, of the sheet or the way of splitting the text that has most."""
    if grids.is_workbook(data):
        tables = [grid.cells for grid in grids.sheets(data) if not grid.is_hidden]
    else:
        tables = [grid.cells for grid in grids.splits(data)]
        tables.append([line.split() for line in decode(data).splitlines()])
    # A table may also run sideways, in a few rows.
    tables += [
        [list(line) for line in zip_longest(*table, fillvalue="")]
        for table in tables
        if sum(map(any, table)) <= _SIDEWAYS_ROWS
    ]
    cells = max(tables, key=lambda table: len(_number_rows(table)), default=[])
    rows = _number_rows(cells)
    if len(rows) < 3:
        raise DesignError(Phrase("it has no table; give three rows or more, of two numbers each"))

    def cell(row: int, place: int) -> str:
        return cells[row][place].strip() if place < len(cells[row]) else ""

    places = [
        place
        for place in range(max(len(cells[row]) for row in rows))
        if sum(_is_number(cell(row, place)) for row in rows) > len(rows) / 2
    ]
    # A mistyped row has fewer numbers, and still belongs to the table.
    begun = [row for row in range(len(cells)) if any(_is_number(cell(row, p)) for p in places)]
    first, last = rows[0] - (rows[0] - 1 in begun), rows[-1] + (rows[-1] + 1 in begun)
    body = [row for row in range(first, last + 1) if any(cell(row, place) for place in places)]
    header = [row for row in range(first) if sum(bool(cell(row, p)) for p in places) > 1][-2:]
    return [
        Column(
            " ".join(cell(row, place) for row in header),
            [(row + 1, cell(row, place)) for row in body],
        )
        for place in places
    ]


def _is_number(text: str) -> bool:
    return read_quantity(text, *_BASES) is not None


def _number_rows(cells: Sequence[Sequence[str]]) -> list[int]:
    return [row for row, line in enumerate(cells) if sum(map(_is_number, line)) >= 2]
