"""Roughness signs (GOST 2.309), leaders, and the marks of sections and views."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from gearcad.drafting.cells import indexed, indexed_width
from gearcad.drafting.choices import Choice, Choices, Option, Sketches, lines_between
from gearcad.drafting.items import Fill, Item, Layer, Place, Stroke, Text, arrow, line
from gearcad.drafting.lettering import text_width
from gearcad.geometry.arrays import Array, azimuth, polar, stack, turned

_SYMBOL = Layer.SYMBOLS
_LEAN = 1 / math.tan(math.radians(60))
REACHES = (7, 11, 16, 22, 30, 40, 55, 75, 100)
_LEANS = np.radians([40, -40, 20, -20, 60, -60, 0])
"""Of a leader, from the surface's normal."""


class Spot(NamedTuple):
    """A point of a surface, on paper, that an annotation may point at."""

    point: Array
    normal: Array
    cost: float = 0.0
    extension: Array | None = None
    """Where the surface ends, if the point lies on a thin line that continues it."""

    is_on_dimension: bool = False
    """Whether the point is an end of a dimension line, which has its own arrow there."""
    covered: float = 0.0
    """How far that line runs on along the normal."""

    def led(self, path: Sequence[Array]) -> Array:
        """What of a leader from here has to keep clear of dimension lines."""
        return np.array([path[0] + self.normal * (self.covered + self.is_on_dimension), *path[1:]])

    @property
    def extended(self) -> Array | None:
        return None if self.extension is None else np.array([self.extension, self.point])

    def drawn(self) -> list[Item]:
        if self.extension is None:
            return []
        past = (self.point - self.extension) / math.dist(self.point, self.extension)
        return [line(self.extension, self.point + 3 * past, layer=_SYMBOL)]


_BEARINGS = [turn + lean for turn in (0, 90, 180, 270) for lean in (20, 45, 70)]


def roughness_sign(value: str, tip: Array, angle: float = 0.0, height: float = 3.5) -> Option:
    """The sign with its point at `tip`; without a value it has no shelf."""
    top = 2.3 * height
    shelf = _LEAN * top + (text_width(value, height) + 0.5 * height if value else 0.0)
    legs = [(-_LEAN * height, height), (0, 0), (_LEAN * top, top), (shelf, top)]
    room = [
        (-_LEAN * height, height),
        (0, 1.6),
        (1, 1.6),
        (_LEAN * top, 0.7 * height),
        (shelf, 0.7 * height),
        (shelf, top),
        (_LEAN * top, top),
    ]
    drawn, free, (at,) = (
        tip + (turned(np.array(points), angle) if angle else points)
        for points in (legs, room, [(_LEAN * top + 0.1 * height, top - 1.35 * height)])
    )
    items: list[Item] = [Stroke(drawn, _SYMBOL)]
    if value:
        items.append(Text(value, at, height, angle=math.degrees(angle), layer=_SYMBOL))
    # Its point shows a surface as an arrow does, and has to be as clear.
    return Option(items, rooms=[free], leaders=[drawn[[1, 0]]])


def general_roughness(value: str) -> list[Item]:
    """The sign for all unmarked surfaces, with its top right corner near the origin."""
    main = roughness_sign(value, np.array([-text_width(value, 5) - 24, -11.5]), height=5)
    rest = roughness_sign("", np.array([-8.0, -10.5]))
    brackets = [
        Text(text, np.array([x, -9.5]), 5, layer=_SYMBOL) for text, x in (("(", -13.5), (")", -2.8))
    ]
    return [*main.items, *rest.items, *brackets]


def roughness_choices(value: str, spots: Sequence[Spot], on_leader: bool) -> Choices:
    """On the surface where it faces up or left, so that the sign reads; else on a leader."""
    width = text_width(value, 3.5)
    length = width + 11
    knees = _knees(spots)

    def on_shelf(index: int) -> Option:
        spot, knee, side = knees.one(index)
        sign = roughness_sign(value, knee + (3.5 if side > 0 else 3.5 - length, 0.0))
        leader = _leader(spot, knee, knee + (side * length, 0.0))
        return Option(
            [*leader.items, *sign.items],
            rooms=sign.rooms,
            leaders=leader.leaders,
            extension=spot.extended,
        )

    # The value stands under the sign's own shelf, after its legs.
    start = np.where(knees.sides > 0, 10.7, 10.7 - length)
    sketches = knees.sketches(start, start + width - 4.6, 4.8, length)
    shelves = Choices(knees.costs + 12, on_shelf, sketches)
    readable = [spot for spot in spots if 45 < math.degrees(_bearing(spot)) % 360 < 180.01]
    if on_leader or not readable:
        return shelves
    return Choices.joined([_on_surface(value, readable), shelves])


def _bearing(spot: Spot) -> float:
    return math.atan2(spot.normal[1], spot.normal[0])


def _on_surface(value: str, spots: Sequence[Spot]) -> Choices:
    def draw(index: int) -> Option:
        spot = spots[index]
        sign = roughness_sign(value, spot.point, _bearing(spot) - math.pi / 2)
        items = [*spot.drawn(), *sign.items]
        return Option(items, rooms=sign.rooms, leaders=sign.leaders, extension=spot.extended)

    points, normals, edges, costs = columns(spots)
    above, along = points + 4.8 * normals, normals[:, ::-1] * (1, -1)
    texts = lines_between(above + 7.3 * along, above + (2.6 + text_width(value, 3.5)) * along)
    short_leg, long_leg = (points + 3.5 * (normals + way * _LEAN * along) for way in (-1, 1))
    others = lines_between(edges, points, points, long_leg)
    return Choices(costs, draw, Sketches(texts, None, lines_between(points, short_leg), others))


def columns(spots: Sequence[Spot]) -> tuple[Array, Array, Array, Array]:
    """Their points, their normals, where their extensions start, and their costs."""
    rows = [(s.point, s.normal, s.point if s.extension is None else s.extension) for s in spots]
    points, normals, edges = np.array(rows, float).reshape(-1, 3, 2).swapaxes(0, 1)
    return points, normals, edges, np.array([spot.cost for spot in spots])


class _Knees(NamedTuple):
    """Where leaders from the spots may bend into a shelf, and to which side."""

    spots: Sequence[Spot]
    owners: Array
    edges: Array
    leaders: Array
    sides: Array
    costs: Array

    def one(self, index: int) -> tuple[Spot, Array, float]:
        return self.spots[self.owners[index]], self.leaders[index, 0, 1], float(self.sides[index])

    def sketches(self, start: Array, end: Array, rise: float, shelf: float) -> Sketches:
        """Of a text along each shelf, as measured from its knee."""
        points, bends = self.leaders[:, 0].swapaxes(0, 1)
        text = lines_between(bends + stack(start, rise), bends + stack(end, rise))
        others = lines_between(self.edges, points, bends, bends + stack(shelf * self.sides, 0.0))
        return Sketches(text, leaders=self.leaders, lines=others)


def _knees(spots: Sequence[Spot]) -> _Knees:
    points, normals, edges, costs = columns(spots)
    ways = polar(1.0, azimuth(normals)[:, None] + _LEANS)
    owners, leans = np.nonzero(np.abs(ways).min(axis=-1) > 0.2)
    ways, starts, reaches = ways[owners, leans], points[owners, None], np.array(REACHES)
    leaders = lines_between(starts, starts + reaches[:, None] * ways[:, None])
    costs = costs[owners, None] + reaches / 3 + np.abs(np.abs(ways[:, :1]) - 0.7) * 3
    owners, sides = owners.repeat(len(reaches)), np.sign(ways[:, 0]).repeat(len(reaches))
    return _Knees(spots, owners, edges[owners], leaders, sides, costs.ravel())


def _leader(spot: Spot, knee: Array, end: Array, dot: bool = False) -> Option:
    towards = (spot.point - knee) / math.dist(spot.point, knee)
    head = [arrow(spot.point, towards, _SYMBOL)]
    if dot:
        rim = spot.point + polar(0.6, np.linspace(0, 2 * math.pi, 9))
        head = [Fill(np.array([spot.point, *rim[i : i + 2]]), _SYMBOL) for i in range(8)]
    items: list[Item] = [*spot.drawn(), line(spot.point, knee, end, layer=Layer.LEADERS), *head]
    return Option(items, leaders=[np.array([spot.point, knee, end])])


def note_choices(text: str, spots: Sequence[Spot]) -> Choices:
    knees, end = _knees(spots), max(text_width(text, 3.5) - 1, 4.5)
    sketches = knees.sketches(4 * knees.sides, end * knees.sides, 3.05, end)
    return Choices(knees.costs, lambda i: shelved(text, *knees.one(i), 3.5, False), sketches)


def shelf_length(text: str, height: float) -> float:
    return max(text_width(text, height) + 3, 9.0)


def shelved(
    text: str, spot: Spot, bend: Place, side: float, height: float, dot: bool, widest: str = ""
) -> Option:
    """Text on the shelf of a leader, which ends in an arrow or, inside a part, in a dot.

    The shelf has room for the `widest` text of its kind.
    """
    knee = np.asarray(bend)
    length = shelf_length(widest or text, height)
    leader = _leader(spot, knee, knee + (side * length, 0.0), dot)
    at = knee + (side * length / 2, 0.25 * height + 0.7)
    leader.items.append(Text(text, at, height, "center", layer=_SYMBOL))
    return leader


def callout_choices(number: str, data: Sequence[str], points: Sequence[Array]) -> Iterator[Choice]:
    """An element's number on the shelf of a leader, with its data under it (GOST 2.703)."""
    length = max(text_width(number, 5) + 3, *(text_width(each, 3.5) + 4 for each in data), 8.0)

    def draw(point: Array, knee: Array, side: float) -> Option:
        leader = _leader(Spot(point, np.zeros(2)), knee, knee + (side * length, 0.0), dot=True)
        middle = knee + (side * (length + 1) / 2, 0.0)
        leader.items.append(Text(number, middle + (0, 1.95), 5, "center", layer=_SYMBOL))
        for row, text in enumerate(data, 1):
            leader.items.append(
                Text(text, middle - (0, 5.4 * row - 0.4), 3.5, "center", layer=_SYMBOL)
            )
        return leader

    for rank, point in enumerate(points):
        for reach, bearing in product((9, 14, 20, 28, 38, 50, 65, 85, 110), _BEARINGS):
            way = polar(1.0, math.radians(bearing))
            cost = reach / 3 + rank / 4 + abs(abs(way[0]) - 0.7) * 3
            yield Choice(cost, partial(draw, point, point + reach * way, math.copysign(1, way[0])))


def cutting_plane_choices(letter: str, ends: Array, look: Array) -> Iterator[Choice]:
    """The two lettered strokes of a cutting plane, beyond `ends`; the arrows point along `look`."""
    way = (ends[1] - ends[0]) / math.dist(*ends)

    def draw(reaches: tuple[float, float]) -> Option:
        items: list[Item] = []
        rooms = []
        for end, out, reach in zip(ends, (-way, way), reaches, strict=True):
            start, knee = end + reach * out, end + (reach + 6) * out
            items += [
                line(start, start + 8 * out),
                line(knee - 8 * look, knee, layer=_SYMBOL),
                arrow(knee, look, _SYMBOL),
                Text(letter, knee - 6 * look + 5 * out - (0, 2.2), 5, "center", layer=_SYMBOL),
            ]
            rooms.append(
                np.array([knee - out, knee + out, knee + out - 8 * look, knee - out - 8 * look])
            )
        return Option(items, rooms=rooms)

    for first in range(3, 100, 5):
        for second in range(3, 100, 5):
            yield Choice((first + second) / 3, partial(draw, (first, second)))


def view_arrow_choices(letter: str, spots: Sequence[Spot]) -> Iterator[Choice]:
    """The lettered arrow that shows where a separate view looks from."""

    def draw(spot: Spot, reach: float) -> Option:
        tip, tail = spot.point + reach * spot.normal, spot.point + (reach + 12) * spot.normal
        aside = 1.5 * np.array([-spot.normal[1], spot.normal[0]])
        at = (tip + tail) / 2 + ((0, 3) if abs(spot.normal[0]) > 0.5 else (5, -2.5))
        items: list[Item] = [
            line(tip, tail, layer=_SYMBOL),
            arrow(tip, -spot.normal, _SYMBOL, 5),
            Text(letter, at, 5, "center", layer=_SYMBOL),
        ]
        return Option(
            items, rooms=[np.array([tip + aside, tip - aside, tail - aside, tail + aside])]
        )

    for spot in spots:
        for reach in range(4, 110, 5):
            yield Choice(spot.cost + reach / 3, partial(draw, spot, reach))


def tag_choices(text: str, point: Array, bearing: float) -> Iterator[Choice]:
    """A short text as near to a point as there is room, with a thin line to it if it is far."""
    half = np.array([indexed_width(text, 3.5) / 2 + 0.6, 2.9 if "_" in text else 2.45])

    def draw(turn: float, reach: float) -> Option:
        way = polar(1.0, bearing + turn)
        edge = point + reach * way
        middle = edge + way / np.abs(way / half).max()
        items: list[Item] = [*indexed(text, middle - (half[0] - 0.6, 1.47))]
        if reach <= 3:
            return Option(items)
        leader = np.array([point, edge - 0.3 * way])
        return Option([*items, Stroke(leader, Layer.LEADERS)], leaders=[leader])

    for reach in (1, 3, 7, 12, 18, 26, 36, 50, 70, 100):
        for turn in np.radians([0, 25, -25, 50, -50, 80, -80, 115, -115, 150, -150, 180]):
            yield Choice(reach / 2 + abs(turn), partial(draw, turn, reach))
