"""A table of the points of a profile."""

from __future__ import annotations

import math
from collections.abc import Sequence

from gearcad.drafting.items import moved
from gearcad.drafting.tables import grid
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Array
from gearcad.language import Language, Phrase, number

_WIDTHS = (12, 15, 15)


def coordinate_view(
    caption: Phrase,
    header: Sequence[str],
    columns: Sequence[Array],
    language: Language,
    digits: int = 2,
) -> View:
    """A long one stands in blocks side by side."""
    rows = [
        [number(value, language, digits) for value in row] for row in zip(*columns, strict=True)
    ]
    view = View(1.0, language, "free", caption.say(language))
    widths = _WIDTHS[: len(header)]
    blocks = 2 if len(rows) <= 40 else 3
    length = math.ceil(len(rows) / blocks)
    for block in range(blocks):
        if chunk := rows[block * length : (block + 1) * length]:
            view.items += moved(grid(header, chunk, widths, 4.5), (sum(widths) * block, 0))
    return view
