"""Chooses the sheet and the scale."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from gearcad.drafting import title_block
from gearcad.drafting.arranging import MARGIN, Drawn, arranged
from gearcad.drafting.board import CrowdedError
from gearcad.drafting.items import Box, Item, bounds, moved
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import SIZES, Sheet, frame_of
from gearcad.drafting.symbols import general_roughness
from gearcad.drafting.tables import list_of_elements, parameter_table, requirements
from gearcad.drafting.title_block import Title
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Array
from gearcad.language import Phrase, Words, number, say

_LEAST_DETAIL = 3.5
"""In mm on paper, of a tooth's depth at a reduced scale."""
_SMALL_DETAIL, _TINY_DETAIL = 1.7, 1.0
"""The same, where the alternative is a sheet over A3 that is poorly filled, or all but empty."""
_POORLY_FILLED, _EMPTY = 0.4, 0.3
_OVER_TITLE = 12
"""From the title block to a list of elements (GOST 2.701)."""
_REDUCED_VIEW = 1.5
"""How much longer than a page's least the views are at a reduced scale."""


class _Layout(NamedTuple):
    sheet: Sheet
    filled: float
    """The share of the frame that the boxes of its views and tables take."""


def compose(page: Page, title: Title, size: str | None = None, scale: float | None = None) -> Sheet:
    """The smallest sheet on which the page is legible, at the largest scale that fits on it.

    Leaders cross only where no sheet and scale that may be taken avoid it.
    """
    for is_strict in (True, False):
        trials = _Trials(page, title, is_strict)
        if layout := trials.best(size, [scale] if scale else page.scales):
            return layout.sheet
    raise CrowdedError(trials.reason)


class _Trials:
    def __init__(self, page: Page, title: Title, is_strict: bool) -> None:
        self._page, self._title, self._is_strict = page, title, is_strict
        self._views = cache(page.views)
        self._drawn: dict[float, list[Drawn] | None] = {}
        self.reason: Words = Phrase("the views do not fit on the sheet")

    def best(self, size: str | None, scales: Sequence[float]) -> _Layout | None:
        page = self._page
        sizes = [size] if size else list(SIZES)[list(SIZES).index(page.smallest) :]
        least = page.least_view / max(page.extent)

        def showing(detail: float, least: float = least) -> float:
            return min(max(least, min(detail / page.detail, 1.0)), scales[0])

        # A part too large for its detail to show on A1 is drawn smaller; A0 is a last resort.
        usual = [name for name in sizes if name != "A0"]
        legible = showing(_LEAST_DETAIL, max(least, min(_REDUCED_VIEW * least, 1.0)))
        found = (
            self._first(usual, scales, legible)
            or self._first(usual, scales, showing(_SMALL_DETAIL))
            or self._first(sizes[-2:], scales, 0.0)
        )
        if not found or found.filled >= _POORLY_FILLED or found.sheet.size in ("A4", "A3"):
            return found
        smaller = sizes[: sizes.index(found.sheet.size)]
        other = self._first(smaller, scales, showing(_SMALL_DETAIL))
        if found.filled < _EMPTY:
            return other or self._first(smaller, scales, showing(_TINY_DETAIL)) or found
        return other if other and other.filled > found.filled else found

    def _first(self, sizes: Sequence[str], scales: Sequence[float], least: float) -> _Layout | None:
        page, title = self._page, self._title
        for name in sizes:
            fixed, taken = _furniture(page, title, name)
            x0, y0, x1, y1 = frame = frame_of(name)
            room = min((x1 - x0 - 25) / page.extent[0], (y1 - y0 - 25) / page.extent[1])
            for at in [at for at in scales if least <= at <= room][:6]:
                # Placing annotations takes long, so it waits until the bare views are seen to fit.
                bare = [
                    Drawn(v.position, v.items, v.least_box(), v.anchor) for v in self._views(at)
                ]
                drawn = None if arranged(bare, frame, taken) is None else self._annotated(at)
                if drawn and (placed := arranged(drawn, frame, taken)):
                    frame_items = title_block.framed(name, title, at if page.is_to_scale else None)
                    items = [*frame_items, *fixed, *placed]
                    used = sum(map(_area, taken)) + sum(_area(view.box) for view in drawn)
                    sheet = Sheet(name, items, at, title.language, title.name)
                    return _Layout(sheet, used / _area(frame))
        return None

    def _annotated(self, scale: float) -> list[Drawn] | None:
        if scale not in self._drawn:
            try:
                self._drawn[scale] = list(map(self._finished, self._views(scale)))
            except CrowdedError as error:
                self.reason = error.text
                self._drawn[scale] = None
        return self._drawn[scale]

    def _finished(self, view: View) -> Drawn:
        items = view.finish(self._is_strict)
        return Drawn(view.position, items, np.array(bounds(items)), view.anchor)


def _area(box: Box | Array) -> float:
    return float((box[2] - box[0]) * (box[3] - box[1]))


def _furniture(page: Page, title: Title, size: str) -> tuple[list[Item], list[Box]]:
    """The table, the general roughness and the notes, and every box that views must keep out of."""
    _, y0, x1, y1 = frame_of(size)
    left, language = x1 - title_block.WIDTH, title.language
    groups = []
    if page.roughness:
        groups.append(
            moved(general_roughness(f"Ra {number(page.roughness, language)}"), (x1 - 6, y1 - 5))
        )
    if page.table:
        groups.append(moved(parameter_table(page.table, language), (x1, y1 - 20)))
    floor = y0 + title_block.HEIGHT
    if page.elements:
        listed = list_of_elements(page.elements, language)
        groups.append(moved(listed, (left, floor + _OVER_TITLE - bounds(listed)[1])))
        floor = bounds(groups[-1])[3]
    if page.notes:
        notes = requirements([say(note, language) for note in page.notes], title_block.WIDTH - 8)
        groups.append(moved(notes, (left + 4, floor + 5)))
    boxes = [bounds(group) for group in groups]
    is_too_high = page.elements and boxes[-1][3] > y1 - MARGIN
    if is_too_high or (page.table and page.notes and boxes[-2][1] < boxes[-1][3] + MARGIN):
        boxes.append(frame_of(size))
    boxes += [title_block.corner_box(size), (left, y0, x1, y0 + title_block.HEIGHT)]
    return [item for group in groups for item in group], boxes
