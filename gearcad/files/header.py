"""Finds the header of a table: along the top or down the side, of one line or of several."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from gearcad.errors import DesignError, shown
from gearcad.files.grids import Cells, Grid
from gearcad.files.headings import REMARK, SERIAL, STUDENT, VARIANT, Column, Headings
from gearcad.language import Phrase, joined
from gearcad.model.values import read_quantity, units_named

_MOST_ABOVE, _MOST_COLUMNS, _MOST_LEFT = 50, 200, 6
"""How far the search goes: rows above a header, its columns, and columns before a side header."""
_MOST_ERRORS = 8
_MOST_LINES = 3
"""Above and under the line that names most columns."""


class Place(NamedTuple):
    """The line of a grid that names most columns."""

    score: int
    line: int
    grid: Grid
    is_sideways: bool
    """Whether the headings run down a column, with one variant in each further column."""


class Header(NamedTuple):
    columns: list[Column | None]
    lines: Cells
    end: int
    """The index of the first line under it."""
    unread: Cells
    """Lines above it that may be meant to bear on the values."""


def is_blank(cell: str) -> bool:
    """A dash is no value, and nor are the rules and fences of a table in Markdown."""
    return not cell.strip(" \t\n\u00a0\u200b-–—−:`")


def find_place(grid: Grid, headings: Headings) -> Place:
    rows = grid.cells
    places = [Place(0, 0, grid, False)]
    for index, row in enumerate(rows[:_MOST_ABOVE]):
        places.append(Place(_score(row[:_MOST_COLUMNS], headings), index, grid, False))
    for index in range(_MOST_LEFT):
        side = [row[index] for row in rows[:_MOST_COLUMNS] if index < len(row)]
        places.append(Place(_score(side, headings), index, grid, True))
    return max(places, key=lambda place: place.score)


def _score(cells: Sequence[str], headings: Headings) -> int:
    found = {column for cell in cells if (column := headings.find(cell))}
    return len(found) if any(column.key not in (REMARK, SERIAL) for column in found) else 0


def read_header(cells: Cells, index: int, headings: Headings, is_sideways: bool) -> Header:
    """Lines above the one at `index` belong to the header as far as they agree with it."""
    start = index
    while start > max(index - _MOST_LINES, 0) and _is_group_line(cells, start - 1, headings):
        start -= 1
    under: Cells = []
    for line in cells[index + 1 : index + 1 + _MOST_LINES]:
        subheadings = _subheadings(line, cells[start : index + 1] + under, headings)
        if subheadings is None:
            break
        under.append(subheadings)
    for first in range(start, index + 1):
        try:
            columns = _columns(cells[first : index + 1] + under, headings, is_sideways)
            break
        except DesignError:
            if first == index or _shares_a_cell(cells[first], cells[first + 1]):
                raise
    end = index + 1 + len(under)
    if end < len(cells) and _numbers_columns(cells[end], columns):
        end += 1
    unread = cells[start:first] + [line for line in cells[:start] if names_other_unit(line)]
    return Header(columns, cells[first:end], end, unread)


def names_other_unit(line: Sequence[str]) -> bool:
    """Whether a title speaks of inches or centimetres. "in" and "m" are words too."""
    said = set(re.findall(r"[^\W\d]{2,}", " ".join(line).lower())) - {"in"}
    return any(unit.base == "mm" and unit.factor > 1 for word in said for unit in units_named(word))


def _shares_a_cell(line: Sequence[str], below: Sequence[str]) -> bool:
    """Whether a heading spans both lines, merged or with a blank under it."""
    pairs = zip_longest(line, below, fillvalue="")
    is_title = len(set(filter(None, line))) == 1
    return not is_title and any(upper and lower in ("", upper) for upper, lower in pairs)


def _subheadings(line: Sequence[str], above: Cells, headings: Headings) -> list[str] | None:
    """Symbols, units or parts, under the words that they belong to; None for any other line.

    Under "Variant" such a line has a label of its own, such as "Unit", which is left out.
    """
    if any(read_quantity(cell, "mm", "°") for cell in line):
        return None
    stacks = zip_longest(line, *above, fillvalue="")
    kept = ["" if _names_rows(upper, headings) else cell for cell, *upper in stacks]
    texts = [cell for cell in kept if not is_blank(cell)]
    known = [text for text in texts if headings.find(text) or headings.is_qualifier(text)]
    if not texts:
        return None
    if 2 * len(known) > len(texts):
        return kept
    with contextlib.suppress(DesignError):
        _columns([*above, kept], headings, is_sideways=False)
        return kept
    return None


def _names_rows(stack: Sequence[str], headings: Headings) -> bool:
    return any(headings.find(cell) in (Column(VARIANT), Column(SERIAL)) for cell in stack)


def _is_group_line(cells: Cells, index: int, headings: Headings) -> bool:
    line = cells[index]
    texts = {cell.strip() for cell in line if not is_blank(cell)}
    has_numbers = any(re.fullmatch(r"[-\d.,]+", text) for text in texts)
    if not texts or has_numbers or not any(map(str.strip, cells[index + 1])):
        return False
    is_alone_at_the_left = texts == {line[0].strip()}
    return not is_alone_at_the_left or bool(
        headings.find(line[0]) or headings.is_qualifier(line[0])
    )


def _numbers_columns(line: Sequence[str], columns: Sequence[Column | None]) -> bool:
    """Manuals number their columns 1, 2, 3 under the header."""
    texts = [cell.strip(" .()") for cell in line if not is_blank(cell)]
    count = sum(column is not None for column in columns)
    return count >= 3 and texts == [str(number + 1) for number in range(count)]


def _columns(lines: Cells, headings: Headings, is_sideways: bool) -> list[Column | None]:
    columns: list[Column | None] = []
    errors = []
    groups: list[str] = [""] * len(lines)
    for stack in zip_longest(*lines, fillvalue=""):
        own = ["" if is_blank(cell) else cell.strip() for cell in stack]
        lowest = max((index for index, cell in enumerate(own) if cell), default=0)
        # A saved CSV keeps a merged heading in the first of its cells alone.
        groups = [cell or group for cell, group in zip(own[:lowest], groups, strict=False)]
        groups += [""] * (len(lines) - lowest)
        try:
            column = _column(own, groups, headings)
            _refuse_repeat(column, columns)
        except DesignError as error:
            heading = shown(" ".join(dict.fromkeys(filter(None, own))))
            place = Phrase("row {heading}") if is_sideways else Phrase("column {heading}")
            errors.append(error.within(place.fill(heading=heading)).text)
            column = None
        columns.append(column)
    if errors:
        raise DesignError(joined("\n  ", errors[:_MOST_ERRORS]))
    return _with_one_name(columns, lines)


def _column(own: list[str], groups: list[str], headings: Headings) -> Column | None:
    """`groups` are the headings to its left that may span it. They count if they agree with it."""
    texts = list(filter(None, own))
    if not texts:
        return None
    is_heading = any(headings.find(text) for text in texts[:-1])
    grouped = [cell or group for cell, group in zip(own, groups, strict=True)]
    if grouped != own and not is_heading:
        with contextlib.suppress(DesignError):
            return headings.read(list(filter(None, grouped)))
    return headings.read(texts)


def _refuse_repeat(column: Column | None, earlier: Sequence[Column | None]) -> None:
    if column is None or column.key in (REMARK, SERIAL):
        return
    key = "author" if column.key == STUDENT else column.key
    for other in filter(None, earlier):
        is_same_part = column.part == other.part or None in (column.part, other.part)
        if ("author" if other.key == STUDENT else other.key) == key and is_same_part:
            reason = Phrase(
                "an earlier column or row gives the same; give each its part, as in z1 and z2, "
                "or join the table's blocks into one"
            )
            raise DesignError(reason)


def _with_one_name(columns: list[Column | None], lines: Cells) -> list[Column | None]:
    """A variant names the folder, or else the first running number or name."""
    keys = [column.key if column else "" for column in columns]
    first = (
        keys.index(VARIANT if VARIANT in keys else SERIAL) if {VARIANT, SERIAL} & set(keys) else 0
    )
    found: list[Column | None] = []
    for index, (column, stack) in enumerate(zip(columns, zip_longest(*lines), strict=True)):
        if column and column.key == SERIAL:
            column = Column(VARIANT if index == first else REMARK)
            if index != first and "name" in (str(cell).strip().lower() for cell in stack):
                reason = Phrase(
                    'column "name": another column names the folders; head this one "student" or '
                    '"title"'
                )
                raise DesignError(reason)
        found.append(column)
    return found
