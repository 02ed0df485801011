"""Fitted curves and surfaces as Open CASCADE's."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from OCP.Geom import (
    Geom_BSplineCurve,
    Geom_BSplineSurface,
    Geom_Circle,
    Geom_ConicalSurface,
    Geom_CylindricalSurface,
    Geom_Ellipse,
    Geom_Line,
    Geom_Plane,
    Geom_ToroidalSurface,
)
from OCP.Geom2d import Geom2d_BSplineCurve, Geom2d_Line
from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d, gp_Trsf
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal

from gearcad.geometry.arrays import Array, Curve
from gearcad.geometry.fitting import fit_curve
from gearcad.solids.forms import (
    Circle,
    Cone,
    CurveForm,
    Cylinder,
    Ellipse,
    Frame,
    Knots,
    Planar,
    SplinePatch,
    Straight,
    SurfaceForm,
    Torus,
    fitted_curve,
)


class KernelCurve(NamedTuple):
    curve: Any
    last: float
    """The kernel's parameter runs from 0 to this as ours runs from 0 to 1."""
    exact: bool


def transformation(matrix: Array) -> Any:
    result = gp_Trsf()
    result.SetValues(*matrix[:3].ravel().tolist())
    return result


def kernel_curve(curve: Curve, tolerance: float) -> KernelCurve:
    fitted = fitted_curve(curve, tolerance)
    return KernelCurve(curve_of(fitted.form), fitted.last, fitted.is_exact)


def curve_of(form: CurveForm) -> Any:
    match form:
        case Straight(origin, direction):
            return Geom_Line(gp_Pnt(*origin), gp_Dir(*direction))
        case Circle(frame, radius):
            return Geom_Circle(_axes(frame), radius)
        case Ellipse(frame, major, minor):
            return Geom_Ellipse(_axes(frame), major, minor)
    array = TColgp_Array1OfPnt(1, len(form.poles))
    for index, pole in enumerate(form.poles, 1):
        array.SetValue(index, gp_Pnt(*pole))
    return Geom_BSplineCurve(array, *_arrays(form.knots), form.knots.degree)


def kernel_trace(trace: Curve, last: float, tolerance: float) -> Any:
    """A curve in a surface's parameters, with its own parameter running from 0 to `last`."""
    basis, poles = fit_curve(trace, tolerance)
    rows = poles.tolist()
    if len(rows) == 2 and abs(math.dist(*rows) - last) < 1e-9:
        return Geom2d_Line(gp_Pnt2d(*rows[0]), gp_Dir2d(*(poles[1] - poles[0]).tolist()))
    array = TColgp_Array1OfPnt2d(1, len(rows))
    for index, pole in enumerate(rows, 1):
        array.SetValue(index, gp_Pnt2d(*pole))
    return Geom2d_BSplineCurve(array, *_arrays(Knots.of(basis, last)), basis.degree)


def kernel_surface(form: SurfaceForm) -> Any:
    match form:
        case Planar(frame):
            return Geom_Plane(gp_Ax3(_axes(frame)))
        case Cylinder(frame, radius):
            return Geom_CylindricalSurface(gp_Ax3(_axes(frame)), radius)
        case Cone(frame, radius, angle):
            return Geom_ConicalSurface(gp_Ax3(_axes(frame)), angle, radius)
        case Torus(frame, major, minor):
            return Geom_ToroidalSurface(gp_Ax3(_axes(frame)), major, minor)
    assert isinstance(form, SplinePatch)
    array = TColgp_Array2OfPnt(1, len(form.poles), 1, len(form.poles[0]))
    for i, row in enumerate(form.poles, 1):
        for j, pole in enumerate(row, 1):
            array.SetValue(i, j, gp_Pnt(*pole))
    (u_knots, u_counts), (v_knots, v_counts) = _arrays(form.by_u), _arrays(form.by_v)
    degrees = form.by_u.degree, form.by_v.degree
    return Geom_BSplineSurface(array, u_knots, v_knots, u_counts, v_counts, *degrees)


def _axes(frame: Frame) -> Any:
    return gp_Ax2(gp_Pnt(*frame.origin), gp_Dir(*frame.axis), gp_Dir(*frame.start))


def _arrays(knots: Knots) -> tuple[Any, Any]:
    count = len(knots.values)
    values, repeats = TColStd_Array1OfReal(1, count), TColStd_Array1OfInteger(1, count)
    for index, (value, times) in enumerate(zip(knots.values, knots.repeats, strict=True), 1):
        values.SetValue(index, value)
        repeats.SetValue(index, times)
    return values, repeats
