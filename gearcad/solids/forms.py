"""Exact curves and surfaces in the forms that CAD programs know, analytic wherever they can be.

The STEP writer and the kernel both take these, so the file and `solid()` hold the same surfaces.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, Array, Curve, Point, cross, norm, unit
from gearcad.geometry.fitting import Basis, fit_curve, fit_surface
from gearcad.geometry.segments import Arc
from gearcad.geometry.skin import Face
from gearcad.geometry.surfaces import Patch, Plane, Revolved

Triple = Sequence[float]
_EXACT = 2e-8
_PROBES = np.linspace(0, 1, 9)
_TRACE_PROBES = np.linspace(0, 1, 17)


class Frame(NamedTuple):
    """Right-handed. Angles count from `start`, about `axis`."""

    origin: Triple
    axis: Triple
    start: Triple


class Knots(NamedTuple):
    degree: int
    values: tuple[float, ...]
    repeats: tuple[int, ...]

    @classmethod
    def of(cls, basis: Basis, last: float = 1.0) -> Knots:
        inner, end = [1] * (len(basis.breaks) - 2), basis.degree + 1
        return cls(basis.degree, tuple(knot * last for knot in basis.breaks), (end, *inner, end))


class Straight(NamedTuple):
    origin: Triple
    direction: Triple


class Circle(NamedTuple):
    frame: Frame
    radius: float


class Ellipse(NamedTuple):
    frame: Frame
    major: float
    minor: float


class Spline(NamedTuple):
    knots: Knots
    poles: Sequence[Triple]


CurveForm = Straight | Circle | Ellipse | Spline


class Planar(NamedTuple):
    frame: Frame


class Cylinder(NamedTuple):
    frame: Frame
    radius: float


class Cone(NamedTuple):
    """It widens along its axis, as STEP wants."""

    frame: Frame
    radius: float
    angle: float


class Torus(NamedTuple):
    frame: Frame
    major: float
    minor: float


class Extrusion(NamedTuple):
    curve: CurveForm
    direction: Triple


class SplinePatch(NamedTuple):
    by_u: Knots
    by_v: Knots
    poles: Sequence[Sequence[Triple]]


SurfaceForm = Planar | Cylinder | Cone | Torus | Extrusion | SplinePatch


class FittedCurve(NamedTuple):
    form: CurveForm
    last: float
    """The form's parameter runs from 0 to this as ours runs from 0 to 1."""

    @property
    def is_exact(self) -> bool:
        return not isinstance(self.form, Spline)


class FittedSurface(NamedTuple):
    """A form whose parameters are `offset + scale * (u, v)` of ours."""

    form: SurfaceForm
    scale: Point = (1.0, 1.0)
    offset: Point = (0.0, 0.0)
    size: float = 1.0
    """About how many mm one unit of the form's parameters spans."""

    def points_inwards(self, face: Face) -> bool:
        """Whether the form's normal points into the material."""
        return face.flipped != bool(self.scale[0] * self.scale[1] < 0)


def fitted_curve(curve: Curve, tolerance: float) -> FittedCurve:
    points = curve(_PROBES)
    steps = points[1:] - points[:-1]
    bends = steps[1:] - steps[:-1]
    if np.abs(bends).max() < _EXACT:
        chord = points[-1] - points[0]
        return FittedCurve(Straight(points[0].tolist(), unit(chord).tolist()), math.hypot(*chord))
    if circle := _as_circle(points, steps, bends):
        return circle
    basis, poles = fit_curve(curve, tolerance)
    return FittedCurve(Spline(Knots.of(basis), poles.tolist()), 1.0)


def _as_circle(points: Array, steps: Array, bends: Array) -> FittedCurve | None:
    """The circle that evenly spaced points run along at an even pace, if there is one."""
    lengths = norm(steps)
    if lengths.max() - lengths.min() > _EXACT:
        return None
    # Through the first, the middle and a third point, which stay apart on a full circle too.
    third = 8 if math.dist(points[0], points[8]) > lengths[0] else 6
    a, b = points[4] - points[0], points[third] - points[0]
    aa, ab, bb = a @ a, a @ b, b @ b
    if (area := aa * bb - ab * ab) <= 1e-12 * aa * bb:
        return None
    center = points[0] + (a * bb * (aa - ab) + b * aa * (bb - ab)) / (2 * area)
    axis = unit(cross(a, b))
    radii = norm(points - center)
    if radii.max() - radii.min() > _EXACT or np.abs(bends @ axis).max() > _EXACT:
        return None
    frame = Frame(center.tolist(), axis.tolist(), unit(points[0] - center).tolist())
    sweep = 16 * math.asin(lengths.mean() / (2 * radii[0]))
    return FittedCurve(Circle(frame, float(radii[0])), sweep)


def fitted_surface(face: Face, tolerance: float) -> FittedSurface:
    if isinstance(face.surface, Plane):
        return FittedSurface(planar(face.surface))
    if isinstance(face.surface, Revolved):
        return _revolved(face.surface)
    reach = np.concatenate([use.trace(_TRACE_PROBES) for use in face.loops[0] if use.trace])
    return _patch(face.surface, reach.min(axis=0), reach.max(axis=0), tolerance)


def planar(plane: Plane) -> Planar:
    return Planar(Frame(plane.origin.tolist(), plane.normal.tolist(), plane.axes[0].tolist()))


def _revolved(surface: Revolved) -> FittedSurface:
    segment = surface.segment
    (r0, z0), (r1, z1) = segment.start, segment.end

    def frame(z: float, up: float = 1.0) -> Frame:
        return Frame((*surface.center, z), (0.0, 0.0, up), (1.0, 0.0, 0.0))

    size = max(r0, r1, 1.0)
    if isinstance(segment, Arc):
        torus = Torus(frame(segment.center[1]), segment.center[0], segment.radius)
        turns = math.floor((segment.start_angle + segment.sweep / 2) / TAU)
        start = segment.start_angle - TAU * turns
        return FittedSurface(torus, (1.0, segment.sweep), (0.0, start), max(size, segment.radius))
    if abs(r1 - r0) < 1e-9:
        return FittedSurface(Cylinder(frame(z0), r0), (1.0, z1 - z0), size=size)
    widening = math.copysign(1.0, r1 - r0)
    up = widening * math.copysign(1.0, z1 - z0)
    cone = Cone(frame(z0, up), r0, math.atan2(abs(r1 - r0), abs(z1 - z0)))
    return FittedSurface(cone, (up, widening * segment.length), size=size)


def _patch(patch: Patch, low: Array, high: Array, tolerance: float) -> FittedSurface:
    """A spline for the part of a patch between the parameters `low` and `high`."""
    (u0, v0), (du, dv) = low.tolist(), (high - low).tolist()
    by_u, by_v, poles = fit_surface(lambda u, v: patch.at(u0 + du * u, v0 + dv * v), tolerance)
    spline = SplinePatch(Knots.of(by_u), Knots.of(by_v), poles.tolist())
    size = 2 * max(float(norm(np.diff(poles, axis=axis)).sum(axis=axis).max()) for axis in (0, 1))
    return FittedSurface(spline, (1 / du, 1 / dv), (-u0 / du, -v0 / dv), size)
