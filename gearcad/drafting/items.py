"""What a sheet is drawn with. Lengths are mm on paper, and angles degrees."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Literal, NamedTuple

import numpy as np
import shapely

from gearcad.drafting.lettering import SLANT, lettered_width, text_width
from gearcad.geometry.arrays import Array, Point, polar, turned

Box = tuple[float, float, float, float]
Place = Array | Point
_BEFORE_ANCHOR = {"left": 0.0, "center": 0.5, "right": 1.0}


class Layer(Enum):
    """A DXF layer with its pen. The colour is AutoCAD's index, for the screen; paper is black."""

    def __init__(
        self, label: str, width: float, colour: int, dashes: tuple[float, ...] = ()
    ) -> None:
        self.label, self.width, self.colour, self.dashes = label, width, colour, dashes

    OUTLINE = "OUTLINE", 0.6, 7
    THIN = "THIN", 0.25, 7
    CENTER = "CENTER", 0.25, 1, (12.0, 1.5, 1.0, 1.5)
    HIDDEN = "HIDDEN", 0.25, 8, (3.0, 1.2)
    HATCH = "HATCH", 0.2, 8
    GRID = "GRID", 0.09, 9
    DIMENSIONS = "DIMENSIONS", 0.25, 7
    SYMBOLS = "SYMBOLS", 0.25, 7
    LEADERS = "LEADERS", 0.25, 7
    TEXT = "TEXT", 0.25, 7
    FRAME = "FRAME", 0.6, 7
    FRAME_THIN = "FRAME-THIN", 0.25, 7


@dataclass(frozen=True)
class Stroke:
    points: Array
    layer: Layer = Layer.OUTLINE

    @property
    def length(self) -> float:
        return float(np.hypot(*np.diff(self.points, axis=0).T).sum())


@dataclass(frozen=True)
class Round:
    """A circle, or an arc that runs counter-clockwise."""

    center: Array
    radius: float
    layer: Layer = Layer.OUTLINE
    start: float = 0.0
    sweep: float = 360.0

    @property
    def length(self) -> float:
        return self.radius * math.radians(self.sweep)

    @property
    def points(self) -> Array:
        angles = self.start + np.linspace(0, self.sweep, 2 + int(self.sweep / 3))
        return np.asarray(self.center + polar(self.radius, np.radians(angles)))


@dataclass(frozen=True)
class Fill:
    """A filled triangle."""

    points: Array
    layer: Layer = Layer.DIMENSIONS


@dataclass(frozen=True)
class Hatch:
    region: shapely.Polygon
    angle: float = 45.0
    spacing: float = 3.0

    def lines(self) -> list[Array]:
        corners = turned(shapely.get_coordinates(self.region), -math.radians(self.angle))
        (x0, y0), (x1, y1) = corners.min(axis=0), corners.max(axis=0)
        heights = np.arange(math.ceil(y0 / self.spacing), y1 / self.spacing) * self.spacing
        ends = np.array([[(x0 - 1, y), (x1 + 1, y)] for y in heights]).reshape(-1, 2, 2)
        rulings = shapely.linestrings(turned(ends, math.radians(self.angle)))
        parts = shapely.get_parts(shapely.intersection(rulings, self.region))
        points, owners = shapely.get_coordinates(
            parts[shapely.length(parts) > 0], return_index=True
        )
        return np.split(points, np.flatnonzero(np.diff(owners)) + 1) if len(points) else []


@dataclass(frozen=True)
class Text:
    text: str
    at: Array
    """On the baseline."""
    height: float = 3.5
    align: Literal["left", "center", "right"] = "left"
    angle: float = 0.0
    squeeze: float = 1.0
    layer: Layer = Layer.TEXT
    cell: Box | None = None
    """The box that the text was fitted into."""

    @property
    def width(self) -> float:
        return text_width(self.text, self.height) * self.squeeze

    @property
    def lettered(self) -> tuple[float, float]:
        """Along the baseline from `at`: where gearcad's own lettering starts, and its length."""
        length = lettered_width(self.text, self.height) * self.squeeze
        # A dimension's pieces are laid out one after another, so no gaps may open between them.
        if self.layer is Layer.DIMENSIONS and self.align == "left":
            length = self.width
        return -_BEFORE_ANCHOR[self.align] * length, length

    @property
    def points(self) -> Array:
        """The corners of the room that the text takes in the widest font."""
        left = -_BEFORE_ANCHOR[self.align] * self.width
        right = left + self.width + 0.5 * SLANT * self.height
        low, high = -0.25 * self.height, 1.1 * self.height
        corners = np.array([(left, low), (right, low), (right, high), (left, high)])
        return self.at + (turned(corners, math.radians(self.angle)) if self.angle else corners)


class Label(NamedTuple):
    """The text of a dimension: `before`, the measured value, `after`, and its deviations."""

    before: str
    value: str
    after: str = ""
    upper: str = ""
    lower: str = ""
    tail: str = ""
    name: str = ""
    """A symbol such as `R_0`, which comes first with its index and an equals sign."""


@dataclass(frozen=True)
class Dimension:
    kind: Literal["linear", "radius", "diameter", "angle"]
    points: Array
    """Linear: both ends, then a point on the line. Radius: centre and arc. Diameter: both ends.
    Angle: vertex, a point on each side (counter-clockwise), and a point on the arc."""
    angle: float
    scale: float
    label: Label
    texts: Sequence[Text]
    strokes: Sequence[Stroke | Round | Fill]


Mark = Stroke | Round | Fill | Text
Item = Mark | Hatch | Dimension


def line(*points: Place, layer: Layer = Layer.OUTLINE) -> Stroke:
    return Stroke(np.array(points, float), layer)


def outline_of(box: Box, layer: Layer = Layer.FRAME) -> Stroke:
    x0, y0, x1, y1 = box
    return line((x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0), layer=layer)


def arrow(tip: Array, direction: Array, layer: Layer = Layer.DIMENSIONS, size: float = 3.5) -> Fill:
    aside = 0.16 * size * np.array([-direction[1], direction[0]])
    back = tip - size * direction
    return Fill(np.array([tip, back + aside, back - aside]), layer)


def marks(items: Iterable[Item]) -> Iterator[Mark]:
    """The items with their dimensions taken apart, and without hatching."""
    for item in items:
        if isinstance(item, Dimension):
            yield from item.strokes
            yield from item.texts
        elif not isinstance(item, Hatch):
            yield item


def bounds(items: Iterable[Item]) -> Box:
    points = np.concatenate([mark.points for mark in marks(items)])
    (x0, y0), (x1, y1) = points.min(axis=0), points.max(axis=0)
    return x0, y0, x1, y1


def moved(items: Iterable[Item], by: Place) -> list[Item]:
    shift = np.asarray(by, float)

    def one(item: Item) -> Item:
        match item:
            case Stroke() | Fill():
                return replace(item, points=item.points + shift)
            case Round():
                return replace(item, center=item.center + shift)
            case Hatch():
                return replace(item, region=shapely.transform(item.region, lambda p: p + shift))
            case Text():
                cell = item.cell and tuple(np.add(item.cell, np.tile(shift, 2)))
                return replace(item, at=item.at + shift, cell=cell)
        parts = {"texts": moved(item.texts, by), "strokes": moved(item.strokes, by)}
        return replace(item, points=item.points + shift, **parts)  # type: ignore[arg-type]

    return [one(item) for item in items]


def dash_pattern(mark: Stroke | Round) -> tuple[float, ...]:
    """The layer's dashes, stretched so that a line ends on dashes and has one in its middle."""
    dashes = mark.layer.dashes
    if not dashes or mark.length < 1.1 * sum(dashes):
        return dashes if mark.layer is Layer.HIDDEN else ()
    if isinstance(mark, Round) and mark.sweep == 360:
        periods = 4.0 * max(round(mark.length / sum(dashes) / 4), 1)
    else:
        periods = 2.0 * max(round(mark.length / sum(dashes) / 2), 1)
    return tuple(dash * mark.length / periods / sum(dashes) for dash in dashes)
