"""The columns of numbers in a user's file, and what their headings say of them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from gearcad.errors import DesignError, shown
from gearcad.files import grids
from gearcad.files.grids import Grid
from gearcad.files.text import decode
from gearcad.language import Phrase, unit_words
from gearcad.model.values import Unit, read_quantity, units_named

_SIDEWAYS_ROWS = 4
_BASES = ("mm", "°")
_SHARES = {"thousandths": "thou", "thous": "thou", "mils": "thou"}
_STEP = re.compile(r"(?<![\d.,])(?:1/(?P<parts>10+)|0?[.,](?P<zeros>0*)1)(?!\d)")
"""What a gauge counts in, as in "0.001 in" and "1/100 mm"."""
_ONE_SHEET = Phrase("several sheets hold a table, and only {name} is read")


class Column(NamedTuple):
    heading: str
    cells: list[tuple[int, str]]
    """Each with the number of its row."""

    @property
    def words(self) -> list[str]:
        return re.findall(r"[^\W\d]+", self.heading.casefold().replace("ё", "е"))

    @property
    def unit(self) -> Unit | None:
        """The length or the angle that the heading names."""
        words = re.findall(r'[^\W\d_]+|["″°]', self.heading)
        # A single letter may be a symbol, and "in" a mere word or, in capitals, the intake.
        named = [word for word in reversed(words) if word.lower() not in ("in", "m", "м")]
        named += re.findall(r"([^\W\d]+)[.\s]*[)\]]", self.heading)
        named += [word for word in words[-1:] if word != "IN" or self.heading.isupper()]
        units = (unit for word in named for unit in units_named(_SHARES.get(word.lower(), word)))
        return next((unit for unit in units if unit.base in _BASES), None)

    @property
    def base(self) -> str | None:
        """Millimetres or degrees, where the heading or the cells name a unit."""
        last = read_quantity(self.cells[-1][1], *_BASES)
        return self.unit.base if self.unit else last.unit if last else None

    def numbers(self, base: str) -> list[float]:
        """A bare number is in the heading's unit."""
        unit = self.unit or Unit(base, 1.0)
        if unit.base != base:
            reason = Phrase("the column {heading} has to be in {unit}")
            raise DesignError(reason.fill(heading=shown(self.heading), unit=unit_words(base)))
        factor = unit.factor * self._step()
        found = []
        for row, text in self.cells:
            quantity = read_quantity(text, base)
            if quantity is None or not abs(quantity.number) < 1e9:
                raise DesignError(
                    Phrase("row {row} has {text} in place of a number", row=row, text=shown(text))
                )
            found.append(round(quantity.number * (1 if quantity.unit else factor), 9))
        return found

    def _step(self) -> float:
        """With decimals in the cells, such a heading gives only the gauge's resolution."""
        step = _STEP.search(self.heading)
        if not step or any(re.search(r"[.,]\d\d", text) for _, text in self.cells):
            return 1.0
        return 1 / int(step["parts"]) if step["parts"] else 0.1 ** (len(step["zeros"]) + 1)


def columns_in(data: bytes) -> tuple[list[Column], list[Phrase]]:
    """Of the sheet, or the way of splitting the text, that has most numbers; and any remark."""
    if grids.is_workbook(data):
        tables = [grid for grid in grids.sheets(data) if not grid.is_hidden]
    else:
        tables = [*grids.splits(data), Grid([line.split() for line in decode(data).splitlines()])]
    # A table may also run sideways, in a few rows.
    tables += [
        table._replace(cells=[list(line) for line in zip_longest(*table.cells, fillvalue="")])
        for table in tables
        if sum(map(any, table.cells)) <= _SIDEWAYS_ROWS
    ]
    tables = [table for table in tables if len(_number_rows(table.cells)) >= 3]
    if not tables:
        raise DesignError(Phrase("it has no table; give three rows or more, of two numbers each"))
    best = max(tables, key=lambda table: len(_number_rows(table.cells)))
    has_others = any(table.sheet != best.sheet for table in tables)
    return _columns(best.cells), [_ONE_SHEET.fill(name=shown(best.sheet))] * has_others


def _columns(cells: Sequence[Sequence[str]]) -> list[Column]:
    rows = _number_rows(cells)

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
