"""Tolerance frames and datums (GOST 2.308)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from gearcad.drafting.cells import fitted
from gearcad.drafting.choices import Choice, Choices, Option, Sketches, lines_between
from gearcad.drafting.items import Box, Fill, Item, Layer, Round, arrow, line, moved, outline_of
from gearcad.drafting.lettering import text_width
from gearcad.drafting.symbols import REACHES, Spot, columns
from gearcad.geometry.arrays import Array, polar, stack

Sign = Literal[
    "runout", "cylindricity", "perpendicularity", "parallelism", "symmetry", "coaxiality"
]
_SYMBOL = Layer.SYMBOLS
_ROW = 7.0
_ENTRIES = np.array([(0, 1)] * 3 + [(0, -1)] * 3 + [(1, 0), (-1, 0)])
_ASIDES = np.array([0, 1, -1, 0, 1, -1, 0, 0])
"""The ways in which a line enters a frame. An upright one meets its middle or an end cell."""


class Tolerance(NamedTuple):
    """One row of a frame."""

    sign: Sign
    value: float
    datum: str = ""

    @property
    def prefix(self) -> str:
        """A zone round an axis or a plane is given by its whole diameter or width."""
        return {"coaxiality": "Ø", "symmetry": "T "}.get(self.sign, "")


def _sign(sign: Sign) -> list[Item]:
    """About the origin."""
    origin = np.zeros(2)

    def stroke(*points: tuple[float, float]) -> Item:
        return line(*points, layer=_SYMBOL)

    def slanted(aside: float) -> list[Item]:
        return [stroke((x - 0.65, -2.4), (x + 0.65, 2.4)) for x in (-aside, aside)]

    match sign:
        case "runout":
            start, slope = np.array([-1.8, -2.3]), polar(1.0, math.radians(52))
            shaft = line(start, start + 5 * slope, layer=_SYMBOL)
            return [shaft, arrow(start + 6 * slope, slope, _SYMBOL, 2.8)]
        case "cylindricity":
            return [Round(origin, 1.5, _SYMBOL), *slanted(1.55)]
        case "perpendicularity":
            return [stroke((-2.2, -2), (2.2, -2)), stroke((0, -2), (0, 2.3))]
        case "parallelism":
            return slanted(0.8)
        case "symmetry":
            return [
                stroke((-half, y), (half, y)) for half, y in ((1.3, 1.3), (2.4, 0), (1.3, -1.3))
            ]
    return [Round(origin, radius, _SYMBOL) for radius in (1.2, 2.3)]


class Frame:
    """Rows of one width, stacked. `values` are their figures as the sheet's language has them."""

    def __init__(self, rows: Sequence[Tolerance], values: Sequence[str]) -> None:
        self._rows = rows
        self._values = [row.prefix + value for row, value in zip(rows, values, strict=True)]
        self._value_end = _ROW + max(text_width(value, 3.5) for value in self._values) + 4
        datum = max(text_width(row.datum, 3.5) for row in rows)
        width = self._value_end + (max(datum + 3.5, _ROW) if datum else 0.0)
        self.size = np.array([width, _ROW * len(rows)])

    def at(self, corner: Array) -> Option:
        """With its lower left corner there."""
        x0, y0 = corner
        x1, x2, x3 = x0 + _ROW, x0 + self._value_end, x0 + self.size[0]
        items: list[Item] = []
        for index, (row, value) in enumerate(zip(self._rows, self._values, strict=True)):
            low = y0 + self.size[1] - _ROW * (index + 1)
            high = low + _ROW
            items.append(outline_of((x0, low, x3, high), _SYMBOL))
            items += moved(_sign(row.sign), (x0 + _ROW / 2, low + _ROW / 2))
            items += fitted(value, (x1, low, x2 if row.datum else x3, high))
            items += fitted(row.datum, (x2, low, x3, high))
            walls = (x1, x2) if row.datum else (x1,)
            items += [line((x, low), (x, high), layer=_SYMBOL) for x in walls]
        return Option(items)


def _corners(box: Box) -> Array:
    return outline_of(box).points[:-1]


def frame_choices(frame: Frame, spots: Sequence[Spot]) -> Choices:
    """A frame at the end of a line square to the surface, straight or with one bend."""
    overhang = frame.size[0] / 2 - _ROW / 2
    points, normals, edges, costs = columns(spots)
    turns = (normals[:, None] * _ENTRIES).sum(axis=-1)
    owner, way, reach = np.nonzero(np.repeat(turns[..., None] > -0.1, len(REACHES), axis=-1))
    entries, asides, reaches = _ENTRIES[way], overhang * _ASIDES[way], np.array(REACHES)[reach]
    is_bent = turns[owner, way] < 0.99
    bends = points[owner] + reaches[:, None] * normals[owner]
    ends = bends + 4 * entries * is_bent[:, None]
    corners = ends + (entries - 1) * frame.size / 2 + stack(asides, 0.0)

    def draw(index: int) -> Option:
        spot, corner = spots[owner[index]], corners[index]
        path = [spot.point, bends[index], *([ends[index]] if is_bent[index] else [])]
        items = [*spot.drawn(), line(*path, layer=Layer.LEADERS)]
        if not spot.is_on_dimension:
            items.append(arrow(spot.point, -spot.normal, _SYMBOL))
        return Option(
            items,
            leaders=[spot.led(path)],
            rooms=[_corners((*corner, *(corner + frame.size)))],
            inside=partial(frame.at, corner),
            extension=spot.extended,
        )

    starts = np.reshape([spot.led([spot.point])[0] for spot in spots], (-1, 2))[owner]
    across = lines_between(corners + 2.3, corners + frame.size - 2.3)
    costs = costs[owner] + reaches / 3 + 2 * is_bent + (asides != 0)
    others = lines_between(edges[owner], points[owner], bends, ends)
    sketches = Sketches(across, leaders=lines_between(starts, bends), lines=others)
    return Choices(costs, draw, sketches)


def datum_choices(letter: str, spots: Sequence[Spot]) -> Iterator[Choice]:
    """A triangle on a surface and a framed letter. In line with a diameter, it means the axis."""

    def draw(spot: Spot, reach: float) -> Option:
        foot, way = spot.point, spot.normal
        aside = 2 * np.array([-way[1], way[0]])
        path = [foot, foot + reach * way]
        x, y = path[1] + _ROW / 2 * way / np.abs(way).max()
        box = (x - _ROW / 2, y - _ROW / 2, x + _ROW / 2, y + _ROW / 2)
        items: list[Item] = [
            *spot.drawn(),
            Fill(np.array([foot + aside, foot - aside, foot + 3.4 * way]), _SYMBOL),
            line(*path, layer=Layer.LEADERS),
            outline_of(box, _SYMBOL),
            *fitted(letter, box),
        ]
        return Option(items, leaders=[spot.led(path)], rooms=[_corners(box)])

    for spot in spots:
        for reach in REACHES:
            yield Choice(spot.cost + reach / 3, partial(draw, spot, reach))
