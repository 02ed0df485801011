"""Lines and arcs in a plane, and outlines made of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import (
    TAU,
    Array,
    Point,
    Values,
    as_point,
    azimuth,
    polar,
    stack,
    turned,
)


@dataclass(frozen=True)
class Line:
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def at(self, t: Values) -> Array:
        (x0, y0), (x1, y1) = self.start, self.end
        return stack(x0 + (x1 - x0) * t, y0 + (y1 - y0) * t)

    def locate(self, points: Array) -> Array:
        """The parameters of points that lie on the line."""
        direction = np.subtract(self.end, self.start)
        return np.asarray((points - self.start) @ direction / self.length**2)

    def between(self, t0: float, t1: float) -> Line:
        return Line(self.point(t0), self.point(t1))

    def point(self, t: float) -> Point:
        (x0, y0), (x1, y1) = self.start, self.end
        return float(x0 + (x1 - x0) * t), float(y0 + (y1 - y0) * t)


@dataclass(frozen=True)
class Arc:
    center: Point
    radius: float
    start_angle: float
    sweep: float
    """Radians; positive is counter-clockwise."""

    @classmethod
    def joining(cls, center: Point, start: Point, end: Point) -> Arc:
        """The shorter arc about `center` from `start` to `end`."""
        first, last = (math.atan2(y - center[1], x - center[0]) for x, y in (start, end))
        return cls(center, math.dist(center, start), first, math.remainder(last - first, TAU))

    @property
    def start(self) -> Point:
        return self.point(0.0)

    @property
    def end(self) -> Point:
        return self.point(1.0)

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep)

    def point(self, t: float) -> Point:
        angle = self.start_angle + self.sweep * t
        return self.center[0] + self.radius * math.cos(angle), self.center[
            1
        ] + self.radius * math.sin(angle)

    def at(self, t: Values) -> Array:
        return np.asarray(polar(self.radius, self.start_angle + self.sweep * t) + self.center)

    def locate(self, points: Array) -> Array:
        """The parameters of points that lie on the arc."""
        from_middle = azimuth(points - self.center) - self.start_angle - self.sweep / 2
        return np.asarray(((from_middle + np.pi) % TAU - np.pi) / self.sweep + 0.5)

    def between(self, t0: float, t1: float) -> Arc:
        start = self.start_angle + self.sweep * t0
        return Arc(self.center, self.radius, start, self.sweep * (t1 - t0))


Segment = Line | Arc


class Corner(NamedTuple):
    """A corner of an outline, which may be chamfered or rounded."""

    x: float
    y: float
    chamfer: float = 0.0
    radius: float = 0.0


def path(corners: Sequence[Corner | Point], closed: bool = False) -> list[Segment]:
    """The segments through `corners`. Repeated points and straight corners are dropped."""
    kept: list[Corner] = []
    for corner in (Corner(*c) for c in corners):
        if kept and math.dist(corner[:2], kept[-1][:2]) < 1e-9:
            continue
        if len(kept) > 1 and abs(_bend(kept[-2], kept[-1], corner)) < 1e-9:
            kept.pop()
        kept.append(corner)
    pieces: list[Segment] = []
    for index, corner in enumerate(kept):
        if closed or 0 < index < len(kept) - 1:
            pieces.append(_ease(kept[index - 1], corner, kept[(index + 1) % len(kept)]))
        else:
            pieces.append(Line(corner[:2], corner[:2]))
    segments: list[Segment] = []
    for piece, following in pairwise([*pieces, pieces[0]] if closed else pieces):
        segments += [piece, Line(piece.end, following.start)]
    return [segment for segment in segments if segment.length > 1e-9]


def _bend(before: Corner, corner: Corner, after: Corner) -> float:
    arriving = math.atan2(corner.y - before.y, corner.x - before.x)
    return math.remainder(math.atan2(after.y - corner.y, after.x - corner.x) - arriving, TAU)


def _ease(before: Corner, corner: Corner, after: Corner) -> Segment:
    """The chamfer or the arc that takes a corner's place; of no length at a sharp one."""
    here = corner[:2]
    if not corner.chamfer and not corner.radius:
        return Line(here, here)
    bend = _bend(before, corner, after)
    setback = corner.chamfer or corner.radius * math.tan(abs(bend) / 2)
    legs = [Line(here, other[:2]) for other in (before, after)]
    start, end = (leg.point(setback / leg.length) for leg in legs)
    if corner.chamfer:
        return Line(start, end)
    inward = math.atan2(corner.y - before.y, corner.x - before.x) + math.copysign(math.pi / 2, bend)
    center = (
        start[0] + corner.radius * math.cos(inward),
        start[1] + corner.radius * math.sin(inward),
    )
    return Arc(center, corner.radius, inward + math.pi, bend)


def circle(center: Point, radius: float) -> list[Segment]:
    return [Arc(center, radius, 0.0, TAU)]


def rectangle(x0: float, y0: float, x1: float, y1: float, radius: float = 0.0) -> list[Segment]:
    corners = [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
    return path([Corner(x, y, radius=radius) for x, y in corners], closed=True)


def backwards(segments: Sequence[Segment]) -> list[Segment]:
    return [segment.between(1, 0) for segment in reversed(segments)]


def flatten(segments: Sequence[Segment], step: float = 0.05, sag: float = math.inf) -> Array:
    """Points along the segments; on arcs at most `step` radians apart, and with at most `sag`."""
    points = [segments[0].start]
    for segment in segments:
        if isinstance(segment, Arc):
            count = math.ceil(abs(segment.sweep) / min(step, math.sqrt(8 * sag / segment.radius)))
            points += [segment.point(index / count) for index in range(1, count)]
        points.append(segment.end)
    return np.array(points, float)


def spun(segments: list[Segment], angle: float) -> list[Segment]:
    """Segments turned about the origin."""
    result: list[Segment] = []
    for s in segments:
        if isinstance(s, Arc):
            center = as_point(turned(np.array(s.center, float), angle))
            result.append(Arc(center, s.radius, s.start_angle + angle, s.sweep))
        else:
            result.append(Line(*map(as_point, turned(np.array([s.start, s.end], float), angle))))
    return result


def mirrored(segments: Sequence[Segment]) -> list[Segment]:
    """The mirror image in the X axis, run backwards, so that it turns the same way."""
    return [
        Line((s.end[0], -s.end[1]), (s.start[0], -s.start[1]))
        if isinstance(s, Line)
        else Arc((s.center[0], -s.center[1]), s.radius, -s.start_angle - s.sweep, s.sweep)
        for s in reversed(segments)
    ]


def whole_tooth(side: list[Segment]) -> list[Segment]:
    """A tooth on +X, counter-clockwise from gap to gap, from its side at negative angles."""
    other = mirrored(side)
    return [*side, Arc.joining((0, 0), side[-1].end, other[0].start), *other]
