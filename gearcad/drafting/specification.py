"""The specification of an assembly (GOST 2.106), on A4 sheets."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from gearcad.drafting.cells import fitted, lines_for
from gearcad.drafting.items import Item, Layer, Text, line
from gearcad.drafting.sheet import Sheet, frame_of
from gearcad.drafting.title_block import (
    LATER_FORM_HEIGHT,
    TEXT_FORM_HEIGHT,
    Title,
    framed_later_sheet,
    framed_text_sheet,
)
from gearcad.language import Phrase

_COLUMNS = (
    (6, Phrase("Size")),
    (6, Phrase("Zone")),
    (8, Phrase("Item")),
    (70, Phrase("Designation")),
    (63, Phrase("Name")),
    (10, Phrase("Qty")),
    (22, Phrase("Note")),
)
_HEADER, _ROW = 15, 8
_FIRST_ROWS, _LATER_ROWS = 29, 32


class Line(NamedTuple):
    size: str = ""
    item: str = ""
    designation: str = ""
    name: str = ""
    quantity: str = ""
    note: str = ""


def specification_sheet(title: Title, pages: Sequence[Sequence[Line | str]], page: int) -> Sheet:
    """`page` counts from 0. A row that is a text is a heading."""
    left, bottom, right, top = frame_of("A4")
    xs = list(accumulate((width for width, _ in _COLUMNS), initial=left))
    floor = bottom + (LATER_FORM_HEIGHT if page else TEXT_FORM_HEIGHT)
    items: list[Item] = [
        *(framed_later_sheet(title, page + 1) if page else framed_text_sheet(title, len(pages))),
        line((left, top - _HEADER), (right, top - _HEADER), layer=Layer.FRAME),
    ]
    items += [line((x, top), (x, floor), layer=Layer.FRAME) for x in xs[1:-1]]
    for (width, name), (x0, x1) in zip(_COLUMNS, pairwise(xs), strict=True):
        cell, label = (x0, top - _HEADER, x1, top), name.say(title.language)
        if width > 10:
            items += fitted(label, cell, 5 if width > 30 else 3.5)
        else:
            (flat,) = fitted(label, (0, 0, _HEADER, width), 2.5)
            items.append(
                replace(
                    flat,
                    at=np.array([(x0 + x1) / 2 + 1.05, top - _HEADER / 2]),
                    angle=90,
                    cell=cell,
                )
            )
    ys = np.arange(top - _HEADER, floor + _ROW - 1, -_ROW)
    items += [line((left, y), (right, y), layer=Layer.FRAME_THIN) for y in ys[1:]]
    ys = np.append(ys, floor)
    for (high, low), row in zip(pairwise(ys), pages[page], strict=False):
        if isinstance(row, str):
            heading: Text = fitted(row, (xs[4], low + 1, xs[5], high))[0]
            ends = heading.points[:2, 0]
            items += [
                heading,
                line((ends[0], low + 1.2), (ends[1], low + 1.2), layer=Layer.FRAME_THIN),
            ]
            continue
        for column, text in zip((0, 2, 3, 4, 5, 6), row, strict=True):
            cell = (xs[column], low, xs[column + 1], high)
            items += fitted(
                text, cell, 3.5 if column else 2.5, "left" if column in (3, 4) else "center"
            )
    return Sheet("A4", items, 1.0, title.language, title.name)


def in_pages(sections: Sequence[tuple[str, Sequence[Line]]]) -> list[list[Line | str]]:
    """Without its blank rows, if it then goes on one sheet. An entry is never split."""
    for is_roomy in (True, False):
        rows = [row for block in _blocks(sections, is_roomy) for row in block]
        if len(rows) <= _FIRST_ROWS:
            return [rows]
    pages: list[list[Line | str]] = [[]]
    for block in _blocks(sections, is_roomy=True):
        if len(pages[-1]) + len(block) > (_LATER_ROWS if len(pages) > 1 else _FIRST_ROWS):
            pages.append([])
        pages[-1] += block
    return pages


def _blocks(
    sections: Sequence[tuple[str, Sequence[Line]]], is_roomy: bool
) -> Iterator[list[Line | str]]:
    """With room, a heading stands between blank rows, and a long name runs on."""
    for heading, entries in sections:
        rows: list[Line | str] = [Line(), heading, Line()] if is_roomy else [heading]
        for entry in entries:
            first, *rest = lines_for(entry.name, 3.5, _COLUMNS[4][0]) if is_roomy else [entry.name]
            yield [*rows, entry._replace(name=first), *(Line(name=more) for more in rest)]
            rows = []
