"""Exact curves and surfaces as Open CASCADE's, analytic wherever they can be."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from OCP.Geom import (
    Geom_BSplineCurve,
    Geom_BSplineSurface,
    Geom_Circle,
    Geom_ConicalSurface,
    Geom_CylindricalSurface,
    Geom_Line,
    Geom_Plane,
    Geom_ToroidalSurface,
)
from OCP.Geom2d import Geom2d_BSplineCurve, Geom2d_Line
from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d, gp_Trsf
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal

from gearcad.geometry.arrays import Array, Curve, Point, norm
from gearcad.geometry.fitting import Basis, fit_curve, fit_surface
from gearcad.geometry.segments import Arc
from gearcad.geometry.surfaces import Patch, Plane, Revolved

_EXACT = 2e-8
_PROBES = np.linspace(0, 1, 9)


class KernelCurve(NamedTuple):
    curve: Any
    last: float
    """The kernel's parameter runs from 0 to this as ours runs from 0 to 1."""
    exact: bool


class KernelSurface(NamedTuple):
    """A surface whose parameters are `offset + scale * (u, v)` of ours."""

    surface: Any
    scale: Point = (1.0, 1.0)
    offset: Point = (0.0, 0.0)
    size: float = 1.0
    """About how many mm one unit of the kernel's parameters spans."""


def transformation(matrix: Array) -> Any:
    result = gp_Trsf()
    result.SetValues(*matrix[:3].ravel().tolist())
    return result


def kernel_curve(curve: Curve, tolerance: float) -> KernelCurve:
    points = curve(_PROBES)
    steps = points[1:] - points[:-1]
    bends = steps[1:] - steps[:-1]
    start = points[0].tolist()
    if np.abs(bends).max() < _EXACT:
        chord = (points[-1] - points[0]).tolist()
        return KernelCurve(Geom_Line(gp_Pnt(*start), gp_Dir(*chord)), math.hypot(*chord), True)
    if circle := _as_circle(points, steps, bends):
        return circle
    basis, poles = fit_curve(curve, tolerance)
    array = TColgp_Array1OfPnt(1, len(poles))
    for index, pole in enumerate(poles.tolist(), 1):
        array.SetValue(index, gp_Pnt(*pole))
    return KernelCurve(Geom_BSplineCurve(array, *_knots(basis), basis.degree), 1.0, False)


def _as_circle(points: Array, steps: Array, bends: Array) -> KernelCurve | None:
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
    axis = gp_Dir(*a.tolist()).Crossed(gp_Dir(*b.tolist()))
    radii = norm(points - center)
    if radii.max() - radii.min() > _EXACT or np.abs(bends @ axis.Coord()).max() > _EXACT:
        return None
    frame = gp_Ax2(gp_Pnt(*center.tolist()), axis, gp_Dir(*(points[0] - center).tolist()))
    sweep = 16 * math.asin(lengths.mean() / (2 * radii[0]))
    return KernelCurve(Geom_Circle(frame, radii[0]), sweep, True)


def kernel_trace(trace: Curve, last: float, tolerance: float) -> Any:
    """A curve in a surface's parameters, with its own parameter running from 0 to `last`."""
    basis, poles = fit_curve(trace, tolerance)
    rows = poles.tolist()
    if len(rows) == 2 and abs(math.dist(*rows) - last) < 1e-9:
        return Geom2d_Line(gp_Pnt2d(*rows[0]), gp_Dir2d(*(poles[1] - poles[0]).tolist()))
    array = TColgp_Array1OfPnt2d(1, len(rows))
    for index, pole in enumerate(rows, 1):
        array.SetValue(index, gp_Pnt2d(*pole))
    return Geom2d_BSplineCurve(array, *_knots(basis, last), basis.degree)


def kernel_plane(plane: Plane) -> KernelSurface:
    return KernelSurface(Geom_Plane(gp_Pnt(*plane.origin.tolist()), gp_Dir(*plane.normal.tolist())))


def kernel_revolved(surface: Revolved) -> KernelSurface:
    segment = surface.segment
    (r0, z0), (r1, z1) = segment.start, segment.end

    def frame(z: float, up: float = 1.0) -> Any:
        return gp_Ax3(gp_Pnt(*surface.center, z), gp_Dir(0, 0, up), gp_Dir(1, 0, 0))

    size = max(r0, r1, 1.0)
    if isinstance(segment, Arc):
        torus = Geom_ToroidalSurface(frame(segment.center[1]), segment.center[0], segment.radius)
        start = segment.start_angle - 2 * math.pi * math.floor(
            (segment.start_angle + segment.sweep / 2) / (2 * math.pi)
        )
        return KernelSurface(torus, (1.0, segment.sweep), (0.0, start), max(size, segment.radius))
    if abs(r1 - r0) < 1e-9:
        return KernelSurface(Geom_CylindricalSurface(frame(z0), r0), (1.0, z1 - z0), size=size)
    # STEP wants a cone to widen along its axis.
    widening = math.copysign(1.0, r1 - r0)
    up = widening * math.copysign(1.0, z1 - z0)
    cone = Geom_ConicalSurface(frame(z0, up), math.atan2(abs(r1 - r0), abs(z1 - z0)), r0)
    return KernelSurface(cone, (up, widening * segment.length), size=size)


def kernel_patch(patch: Patch, low: Array, high: Array, tolerance: float) -> KernelSurface:
    """A spline for the part of a patch between the parameters `low` and `high`."""
    (u0, v0), (du, dv) = low.tolist(), (high - low).tolist()
    by_u, by_v, poles = fit_surface(lambda u, v: patch.at(u0 + du * u, v0 + dv * v), tolerance)
    array = TColgp_Array2OfPnt(1, poles.shape[0], 1, poles.shape[1])
    for i, row in enumerate(poles.tolist(), 1):
        for j, pole in enumerate(row, 1):
            array.SetValue(i, j, gp_Pnt(*pole))
    (u_knots, u_counts), (v_knots, v_counts) = _knots(by_u), _knots(by_v)
    spline = Geom_BSplineSurface(
        array, u_knots, v_knots, u_counts, v_counts, by_u.degree, by_v.degree
    )
    size = 2 * max(float(norm(np.diff(poles, axis=axis)).sum(axis=axis).max()) for axis in (0, 1))
    return KernelSurface(spline, (1 / du, 1 / dv), (-u0 / du, -v0 / dv), size)


def _knots(basis: Basis, last: float = 1.0) -> tuple[Any, Any]:
    count = len(basis.breaks)
    knots, repeats = TColStd_Array1OfReal(1, count), TColStd_Array1OfInteger(1, count)
    for index, knot in enumerate(basis.breaks, 1):
        knots.SetValue(index, knot * last)
        repeats.SetValue(index, basis.degree + 1 if index in (1, count) else 1)
    return knots, repeats
