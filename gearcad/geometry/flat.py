"""A flat part as a laser, a waterjet, a wire or a router cuts it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from gearcad.geometry.arrays import TAU, Array, Curve, all_round, norm, polar, turned
from gearcad.geometry.biarcs import fit_arcs
from gearcad.geometry.fitting import divide
from gearcad.geometry.segments import Arc, Line, Segment, spun


@dataclass(frozen=True, eq=False)
class Contour:
    """A counter-clockwise loop: `pieces`, repeated `count` times about the origin."""

    pieces: Sequence[Segment | Curve]
    count: int = 1
    is_hole: bool = False

    def pitch(self, tolerance: float) -> Array:
        """Points along the pieces, close enough that only true corners look like corners."""
        rows = []
        for piece in self.pieces:
            at = piece.at if isinstance(piece, Line | Arc) else piece
            t = divide(at, tolerance)
            if not isinstance(piece, Line):
                t = np.interp(np.linspace(0, 1, max(len(t), 41)), np.linspace(0, 1, len(t)), t)
            if isinstance(piece, Arc) and abs(piece.sweep) / len(t) > 0.05:
                t = np.linspace(0, 1, 130)
            rows.append(at(t))
        return _without_repeats(np.concatenate(rows), tolerance)

    def points(self, tolerance: float) -> Array:
        return all_round(self.pitch(tolerance)[:-1], self.count)

    def path(self, kerf: float, tolerance: float) -> list[Segment] | None:
        """The middle of a cut `kerf` wide, outside the material; None if a hole is too small."""
        offset = kerf / 2 * (-1 if self.is_hole else 1)
        exact = [piece for piece in self.pieces if isinstance(piece, Line | Arc)]
        if len(self.pieces) == len(exact) == self.count == 1 and isinstance(ring := exact[0], Arc):
            return (
                [Arc(ring.center, ring.radius + offset, 0.0, TAU)]
                if ring.radius > -offset
                else None
            )
        if offset or len(exact) < len(self.pieces):
            points = (
                self._offset_pitch(offset, tolerance / 40) if offset else self.pitch(tolerance / 40)
            )
            if points is None:
                return None
            step = TAU / self.count
            exact = fit_arcs(
                points, turned(points[-2], -step), turned(points[1], step), 0.7 * tolerance
            )
        return [segment for k in range(self.count) for segment in spun(exact, k * TAU / self.count)]

    def _offset_pitch(self, offset: float, tolerance: float) -> Array | None:
        import shapely

        whole = self.points(tolerance)
        region = shapely.Polygon(whole).buffer(offset, quad_segs=24)
        if not isinstance(region, shapely.Polygon) or region.is_empty:
            return None
        edge = shapely.orient_polygons(region).exterior
        if self.count > 1:
            first = math.atan2(whole[0, 1], whole[0, 0])
            rim = polar(
                2 * norm(whole).max() + abs(offset), first + np.linspace(0, TAU / self.count, 8)
            )
            edge = shapely.line_merge(edge & shapely.Polygon([(0, 0), *rim]), directed=True)
        return _without_repeats(shapely.get_coordinates(edge), tolerance)


def _without_repeats(points: Array, tolerance: float) -> Array:
    kept = points[np.append(True, norm(np.diff(points, axis=0)) > tolerance / 10)]
    kept[-1] = points[-1]
    return np.asarray(kept)


@dataclass(frozen=True, eq=False)
class Flat:
    working: Contour
    """The teeth or the cam's profile."""
    others: Sequence[Contour] = field(default_factory=tuple)
    accuracy: float = 1e-3
    sample: Contour | None = None
    """A few teeth of a long working contour, on which a tool's reach is the same."""
    has_sharp_roots: bool = False
    """Whether no end mill reaches all of the working contour."""

    @cached_property
    def largest_tool(self) -> float | None:
        """The diameter of the tightest hollow of the working contour; None where it has none.

        Sharp corners, such as those beside a sector's boss, are not counted.
        """
        if self.has_sharp_roots:
            return None
        least, side = math.inf, -1 if self.working.is_hole else 1
        for piece in self.working.pieces:
            if isinstance(piece, Arc) and side * piece.sweep < 0:
                least = min(least, piece.radius)
            elif not isinstance(piece, Line | Arc):
                steps = np.diff(piece(np.linspace(0, 1, 201)), axis=0)
                turning = steps[:-1, 0] * steps[1:, 1] - steps[:-1, 1] * steps[1:, 0]
                curvature = (
                    -2
                    * side
                    * turning
                    / (norm(steps[:-1]) * norm(steps[1:]) * norm(steps[:-1] + steps[1:]))
                )
                least = min(least, 1 / max(curvature.max(), 1e-12))
        return 2 * least if least < 1e9 else None

    def left_by(self, tool: float) -> float:
        """How thick the material is that an end mill of this diameter cannot reach."""
        import shapely

        contour = self.sample or self.working
        region = shapely.Polygon(contour.points(self.accuracy))
        radius = tool / 2 * (-1 if contour.is_hole else 1)
        milled = region.buffer(radius, quad_segs=32).buffer(-radius, quad_segs=32)
        if milled.is_empty:
            return tool
        points = shapely.points(contour.pitch(self.accuracy))
        return float(shapely.distance(points, milled.boundary).max())
