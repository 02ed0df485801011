"""Ruled tables, the parameter table of GOST 2.403 and the technical requirements."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

import numpy as np

from gearcad.drafting.cells import LEADING, fitted, limited, lines_for, symbol
from gearcad.drafting.items import Item, Layer, Text, bounds, line, moved, outline_of
from gearcad.drafting.lettering import deviation_texts, wrap
from gearcad.language import Language, Phrase, Words, say
from gearcad.standards.fits import Fit

_WIDTHS = (65, 10, 35)
_BETWEEN_TABLES = 5
TABLE_WIDTH = sum(_WIDTHS)
_ELEMENTS = {20: Phrase("Item"), 110: Phrase("Name"), 10: Phrase("Qty"), 45: Phrase("Note")}
"""The columns by their widths."""


class Row(NamedTuple):
    name: Phrase
    symbol: str
    value: float | Words
    limits: Fit | None = None


def parameter_table(parts: Sequence[Sequence[Row]], language: Language) -> list[Item]:
    """The table with its top right corner at the origin. Main lines divide its parts.

    After an empty part, another table begins.
    """
    items: list[Item] = []
    for is_table, own in groupby(parts, bool):
        if is_table:
            top = bounds(items)[1] - _BETWEEN_TABLES if items else 0.0
            items += moved(_one_table(list(own), language), (0, top))
    return items


def _one_table(parts: Sequence[Sequence[Row]], language: Language) -> list[Item]:
    x0, x1, x2, x3 = (x - TABLE_WIDTH for x in accumulate(_WIDTHS, initial=0))
    items: list[Item] = []
    y = 0.0
    for part in parts:
        for index, row in enumerate(part):
            name, value = row.name.say(language), say(row.value, language)
            count = max(
                len(lines_for(name, 3.5, x1 - x0)), min(len(lines_for(value, 3.5, x3 - x2)), 2)
            )
            low = y - max(7 + 5 * (count - 1), 9 if row.limits else 0)
            items.append(line((x0, y), (x3, y), layer=Layer.FRAME_THIN if index else Layer.FRAME))
            items += fitted(name, (x0, low, x1, y), align="left")
            items += symbol(row.symbol or "—", (x1, low, x2, y))
            if row.limits:
                items += limited(value, deviation_texts(row.limits, language, 3), (x2, low, x3, y))
            else:
                items += fitted(value, (x2, low, x3, y))
            y = low
    items += [line((x, 0), (x, y), layer=Layer.FRAME) for x in (x1, x2)]
    return [*items, outline_of((x0, y, x3, 0))]


def grid(
    header: Sequence[str],
    rows: Sequence[Sequence[str]],
    widths: Sequence[float],
    height: float = 6,
    header_height: float = 8,
    named: int | None = None,
) -> list[Item]:
    """A plain table with its top left corner at the origin. One column may hold names."""
    xs = list(accumulate(widths, initial=0.0))
    ys = [0.0, *(-header_height - height * row for row in range(len(rows) + 1))]
    items: list[Item] = [outline_of((0, ys[-1], xs[-1], 0))]
    items += [line((x, 0), (x, ys[-1]), layer=Layer.FRAME) for x in xs[1:-1]]
    for index, (cells, (top, low)) in enumerate(zip([header, *rows], pairwise(ys), strict=True)):
        items.append(
            line((0, low), (xs[-1], low), layer=Layer.FRAME_THIN if index else Layer.FRAME)
        )
        size = 3.5 if height >= 6 or not index else 2.5
        for column, (text, (left, right)) in enumerate(zip(cells, pairwise(xs), strict=True)):
            is_name = index and column == named
            items += fitted(text, (left, low, right, top), size, "left" if is_name else "center")
    return items


def list_of_elements(rows: Sequence[Sequence[Words]], language: Language) -> list[Item]:
    """That of a diagram (GOST 2.701), with its top left corner at the origin."""
    header = [name.say(language) for name in _ELEMENTS.values()]
    cells = [[say(cell, language) for cell in row] for row in rows]
    return grid(header, cells, list(_ELEMENTS), 8, header_height=15, named=1)


def requirements(notes: Sequence[str], width: float) -> list[Item]:
    """Numbered notes with their lower left corner at the origin."""
    lines = [
        part
        for index, note in enumerate(notes, 1)
        for part in wrap(f"{index}. {note}" if len(notes) > 1 else note, 3.5, width - 2)
    ]
    step = 3.5 * LEADING + 1
    return [Text(part, np.array([0, 1 + step * row])) for row, part in enumerate(reversed(lines))]
