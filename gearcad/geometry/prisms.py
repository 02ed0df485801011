"""Outlines swept along Z: a straight rack, a plain cam, and every tool that cuts a body."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gearcad.geometry.arrays import Array, Curve, Point
from gearcad.geometry.fitting import divide
from gearcad.geometry.plane_splines import PlaneSpline
from gearcad.geometry.segments import Arc, Line, Segment, backwards, flatten, rectangle


@dataclass(frozen=True, eq=False)
class Prism:
    outline: Sequence[Segment | Curve]
    """Counter-clockwise, as the holes are."""
    low: float
    high: float
    placement: Array | None = None
    holes: Sequence[Sequence[Segment]] = ()
    lean: float = 0.0
    """How far the sweep moves along X for a unit of Z. The outline is then the section square to
    the sweep, made of lines and arcs, and stands stretched along X at half the height."""
    ends: Point | None = None
    """The two x at which a leaning prism is cut off square."""

    @cached_property
    def end_cuts(self) -> list[Prism]:
        if self.ends is None:
            return []
        points = flatten([piece for piece in self.outline if isinstance(piece, Line | Arc)], 1.0)
        slack = abs(self.lean) * (self.high - self.low) + 1
        (x0, y0), (x1, y1) = (side(points * (self.stretch, 1), axis=0) for side in (np.min, np.max))
        return [
            Prism(rectangle(a, y0 - 1, b, y1 + 1), self.low - 1, self.high + 1)
            for a, b in ((x0 - slack, self.ends[0]), (self.ends[1], x1 + slack))
        ]

    @cached_property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @cached_property
    def stretch(self) -> float:
        return math.hypot(1.0, self.lean)

    @property
    def loops(self) -> list[Sequence[Segment | Curve]]:
        """Each with the material on its left."""
        return [self.outline, *map(backwards, self.holes)]

    @property
    def volume(self) -> float:
        area = 0.0
        for segment in (segment for loop in self.loops for segment in loop):
            if not isinstance(segment, Line | Arc):
                x, y = segment(np.linspace(0, 1, 1001)).T
                area += float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
                continue
            (x0, y0), (x1, y1) = segment.start, segment.end
            area += (x0 * y1 - x1 * y0) / 2
            if isinstance(segment, Arc):
                area += segment.radius**2 * (segment.sweep - math.sin(segment.sweep)) / 2
        return area * self.stretch * (self.high - self.low)

    def rings(self, tolerance: float) -> list[Array]:
        """Each loop as the corners of a polygon."""
        return [corners_of(loop, tolerance) for loop in self.loops]


def corners_of(pieces: Sequence[Segment | Curve], tolerance: float) -> Array:
    """Of a polyline along the pieces, without the last one's end."""

    def points(piece: Segment | Curve) -> Array:
        if isinstance(piece, Line | Arc):
            return flatten([piece], 0.5, tolerance)
        if isinstance(piece, PlaneSpline):
            return piece(piece.divided(tolerance))
        return piece(divide(piece, tolerance))

    return np.concatenate([points(piece)[:-1] for piece in pieces])
