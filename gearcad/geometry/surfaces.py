"""The surfaces that faces lie on. Planes and turned surfaces stay analytic, so CAM finds them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gearcad.geometry.arrays import (
    Array,
    Chart,
    Point,
    azimuth,
    cross,
    cylindrical,
    meridian,
    stack,
    unit,
)
from gearcad.geometry.segments import Line, Segment


@dataclass(frozen=True, eq=False)
class Plane:
    origin: Array
    normal: Array
    """A unit vector that points out of the material."""

    @property
    def axes(self) -> Array:
        """Two unit vectors in the plane, right-handed about the normal."""
        first = unit(cross(np.eye(3)[np.argmin(np.abs(self.normal))], self.normal))
        return np.array([first, cross(self.normal, first)])


@dataclass(frozen=True, eq=False)
class Revolved:
    """A line or an arc of the (r, z) plane, turned about an axis parallel to Z.

    u is the angle about the axis, and v runs from 0 to 1 along the segment.
    """

    segment: Segment
    center: Point = (0.0, 0.0)

    def at(self, u: Array, v: Array) -> Array:
        profile = self.segment.at(v)
        return np.asarray(cylindrical(profile[..., 0], u, profile[..., 1]) + (*self.center, 0.0))

    def locate(self, points: Array) -> Array:
        """The (u, v) of a row of points on the surface, with u continuous along the row."""
        local = points - (*self.center, 0.0)
        angle = azimuth(local)
        angle[1:] -= 2 * np.pi * np.cumsum(np.round((angle[1:] - angle[:-1]) / (2 * np.pi)))
        return stack(angle, self.segment.locate(meridian(local)))


@dataclass(frozen=True, eq=False)
class Patch:
    """A free surface, given exactly by a function of (u, v)."""

    at: Chart


Surface = Plane | Revolved | Patch


def revolved(segment: Segment) -> Plane | Revolved:
    """The surface that a segment of an outline sweeps; the material is on the segment's left."""
    (r0, z0), (r1, z1) = segment.start, segment.end
    if isinstance(segment, Line) and abs(z1 - z0) < 1e-9:
        return Plane(np.array([0.0, 0.0, z0]), np.array([0.0, 0.0, np.sign(r0 - r1)]))
    return Revolved(segment)


def tangents(chart: Chart, u: Array, v: Array) -> tuple[Array, Array, Array]:
    """The points of a chart and its derivatives by u and by v, from one call."""
    step = 1e-6
    shape = (3,) + (1,) * max(np.ndim(u), np.ndim(v))
    point, moved_u, moved_v = chart(
        u + np.reshape([0, step, 0], shape), v + np.reshape([0, 0, step], shape)
    )
    return point, (moved_u - point) / step, (moved_v - point) / step
