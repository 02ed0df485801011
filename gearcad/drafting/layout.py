"""Chooses the sheet and the scale, and places the views on the sheet."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from gearcad.drafting import title_block
from gearcad.drafting.board import CrowdedError
from gearcad.drafting.items import Box, Item, bounds, moved
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import SCALES, SIZES, Sheet, frame_of
from gearcad.drafting.symbols import general_roughness
from gearcad.drafting.tables import parameter_table, requirements
from gearcad.drafting.title_block import Title
from gearcad.drafting.view import Position
from gearcad.geometry.arrays import Array
from gearcad.language import Phrase, Words, number, say

_MARGIN = 3.0
_LEAST_DETAIL = 3.5


class _Drawn(NamedTuple):
    position: Position
    items: list[Item]
    box: Array


def compose(page: Page, title: Title, size: str | None = None, scale: float | None = None) -> Sheet:
    """The smallest sheet on which the page is legible, at the largest scale that fits on it."""

    reasons: list[Words] = [Phrase("the views do not fit on the sheet")]

    @cache
    def views(at: float) -> list[_Drawn] | None:
        try:
            finished = [(view.position, view.finish()) for view in page.views(at)]
        except CrowdedError as error:
            reasons.append(error.text)
            return None
        return [_Drawn(position, items, np.array(bounds(items))) for position, items in finished]

    sizes = [size] if size else list(SIZES)[list(SIZES).index(page.smallest) :]
    scales = [scale] if scale else SCALES
    legible = min(
        max(page.least_view / max(page.extent), min(_LEAST_DETAIL / page.detail, 1.0)), scales[0]
    )
    # A part too large for its detail to show on A1 is drawn smaller; A0 is a last resort.
    attempts = [(s, legible) for s in sizes if s != "A0"] + [(s, 0.0) for s in sizes[-2:]]
    for name, least in attempts:
        fixed, taken = _furniture(page, title, name)
        x0, y0, x1, y1 = frame_of(name)
        room = min((x1 - x0 - 25) / page.extent[0], (y1 - y0 - 25) / page.extent[1])
        for at in [at for at in scales if least <= at <= room][:6]:
            drawn = views(at)
            if drawn and (placed := _arrange(drawn, frame_of(name), taken)):
                items = [*title_block.framed(name, title, at), *fixed, *placed]
                return Sheet(name, items, at, title.language, title.name)
    raise CrowdedError(reasons[-1])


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
    if page.notes:
        notes = requirements([say(note, language) for note in page.notes], title_block.WIDTH - 8)
        groups.append(moved(notes, (left + 4, y0 + title_block.HEIGHT + 5)))
    boxes = [bounds(group) for group in groups]
    if page.table and page.notes and boxes[-2][1] < boxes[-1][3] + _MARGIN:
        boxes.append(frame_of(size))
    boxes += [title_block.corner_box(size), (left, y0, x1, y0 + title_block.HEIGHT)]
    return [item for group in groups for item in group], boxes


def _arrange(views: Sequence[_Drawn], frame: Box, taken: list[Box]) -> list[Item] | None:
    """The views in projection as one group, then each free view where it has most room."""
    linked = [view for view in views if view.position != "free"]
    free = [view for view in views if view.position == "free"]
    spread = [(0.12 * frame[2], 0.0)] if frame[2] > 500 and not free else []
    for gap, crowd in (*spread, (22.0, 0.0), (8.0, 0.0), (8.0, 1.0)):
        offsets = _in_projection(linked, gap)
        boxes = np.array(
            [view.box + np.tile(o, 2) for view, o in zip(linked, offsets, strict=True)]
        )
        shift = _roomiest(boxes, frame, taken, crowd, 8.0 if gap > 10 else _MARGIN)
        if shift is None:
            continue
        used = [*taken, *(boxes + np.tile(shift, 2))]
        items = [i for v, o in zip(linked, offsets, strict=True) for i in moved(v.items, o + shift)]
        for view in free:
            spot = _roomiest(view.box[None], frame, used, 0.0, _MARGIN)
            if spot is None:
                break
            used.append(view.box + np.tile(spot, 2))
            items += moved(view.items, spot)
        else:
            return items
    return None


def _in_projection(views: Sequence[_Drawn], gap: float) -> list[Array]:
    right, low = views[0].box[2], views[0].box[1]
    offsets = [np.zeros(2)]
    for view in views[1:]:
        if view.position == "right":
            offsets.append(np.array([right + gap - view.box[0], 0.0]))
            right = view.box[2] + offsets[-1][0]
        else:
            offsets.append(np.array([0.0, low - gap - view.box[3]]))
            low = view.box[1] + offsets[-1][1]
    return offsets


def _roomiest(
    boxes: Array, frame: Box, taken: Sequence[Box | Array], crowd: float, margin: float
) -> Array | None:
    """The shift that leaves most room round the boxes or, with `crowd`, packs them top left."""
    low = np.array(frame[:2]) + margin - boxes[:, :2].min(axis=0)
    high = np.array(frame[2:]) - margin - boxes[:, 2:].max(axis=0)
    if (high < low).any():
        return None
    x, y = (a.ravel() for a in np.meshgrid(*np.linspace(low, high, 81).T))
    gaps = [x - low[0] + margin, high[0] - x + margin, y - low[1] + margin, high[1] - y + margin]
    for x0, y0, x1, y1 in boxes:
        for left, bottom, right, top in taken:
            beside = np.maximum(left - x1 - x, x0 + x - right)
            gaps.append(np.maximum(beside, np.maximum(bottom - y1 - y, y0 + y - top)))
    fits = np.min(gaps, axis=0) >= margin - 1e-9
    if not fits.any():
        return None
    tight = (1 / (np.maximum(gaps, 0) + 15)).sum(axis=0)
    best = np.argmin(np.where(fits, tight + crowd * (x - y), np.inf))
    return np.array([x[best], y[best]])
