"""A shaft in an assembly drawing: seen from outside, with each key in a local section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely
from shapely import LineString, Polygon, box

from gearcad.geometry.bodies import Body
from gearcad.geometry.shafts import Shaft
from gearcad.sheets.scene import Change, Scene
from gearcad.sheets.section import Section, break_line
from gearcad.sheets.shaft_lines import step_lines
from gearcad.standards.shafts import KEY_SHORTER, Key, key_length

_VISIBLE_GAP = 1.3
"""In mm on paper, between the middles of two main lines."""


class SeatedKey(NamedTuple):
    key: Key
    radius: float
    """Of the shaft."""
    middle: float
    bought: float
    length: float
    """A short hub cuts it down."""
    room: float
    """The length of shaft that it lies in the middle of."""

    def top(self, scale: float) -> float:
        """The gap over a key is drawn wide enough to be seen, or else not at all (GOST 2.305)."""
        key = self.key
        roof = self.radius + key.hub_depth
        if key.hub_depth * scale < _VISIBLE_GAP:
            return roof
        return min(self.radius - key.shaft_depth + key.height, roof - _VISIBLE_GAP / scale)


def keys_in_hub(body: Body, start: float = 0.0) -> list[SeatedKey]:
    """None or one. `start` is the height of the hub's lower face."""
    if not body.bore or not body.bore.key:
        return []
    key, room = body.bore.key, body.length
    bought = key_length(key, room)
    return [SeatedKey(key, body.bore.radius, start + room / 2, bought, min(bought, room), room)]


def keys_in_shaft(shaft: Shaft) -> list[SeatedKey]:
    keys = []
    for seat in shaft.keyseats:
        step, length = shaft.step_at(seat.middle), round(seat.high - seat.low, 6)
        bought = (
            key_length(seat.key, length + KEY_SHORTER) if seat.key.standard == "gost" else length
        )
        room = min(
            2 * (seat.middle - step.low), 2 * (step.high - seat.middle), length + 2 * KEY_SHORTER
        )
        keys.append(SeatedKey(seat.key, step.diameter / 2, seat.middle, bought, length, room))
    return keys


def add_keyed(
    scene: Scene,
    outside: Section,
    cover: shapely.Geometry,
    keys: Sequence[SeatedKey],
    change: Change,
    hatch: int,
) -> None:
    """A shaft with its keys at the top. `cover` is its whole outline."""
    shaft, shown = replace(outside), Polygon()
    for seated in keys:
        radius, middle, long = seated.radius, seated.middle, seated.length
        floor = radius - seated.key.shaft_depth
        half = min(long / 2 + 0.25 * radius, 0.48 * seated.room)
        shown |= box(middle - long / 2, floor, middle + long / 2, seated.top(scene.view.scale))
        wave = break_line((middle - half, 0.4 * floor), (middle + half, 0.4 * floor), 0.05 * radius)
        border = [(middle - half, radius), *wave, (middle + half, radius)]
        shaft.local |= Polygon(border) - shown
        shaft.thin |= LineString(border)
    outlines = Section(Polygon(), lines=shown.boundary or LineString())
    scene.add(outlines.mapped(change), shapely.transform(shown, change), 0)
    scene.add(shaft.mapped(change), shapely.transform(cover, change), hatch)


def add_shaft(
    scene: Scene, shaft: Shaft, change: Change, hatch: int, toothed: Section | None = None
) -> None:
    """`toothed` is the section of a part in one piece with it, without what is milled."""
    outside = replace(toothed) if toothed else Section(Polygon(), lines=step_lines(shaft))
    steps = [box(s.low, -s.diameter / 2, s.high, s.diameter / 2) for s in shaft.steps]
    cover = shapely.union_all([*steps, outside.cut, outside.teeth])
    far = cover.bounds[3] + 1
    for flat in shaft.flats:
        for side in (1, -1)[: flat.sides]:
            milled = box(flat.low - 1e-6, side * flat.distance, flat.high + 1e-6, side * far)
            cover -= milled
            outside.cut -= milled
            outside.lines = (outside.lines - milled) | (cover.boundary & milled.buffer(1e-6))
    outside.axes = [*outside.axes, np.array([(cover.bounds[0], 0), (cover.bounds[2], 0)])]
    add_keyed(scene, outside, cover, keys_in_shaft(shaft), change, hatch)
