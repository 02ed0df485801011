"""Reads a solid that the kernel has built back into a `Boundary`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GeomAbs import GeomAbs_CurveType, GeomAbs_SurfaceType
from OCP.TopAbs import TopAbs_FACE, TopAbs_FORWARD, TopAbs_WIRE
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS
from OCP.TopTools import TopTools_IndexedMapOfShape

from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array, Curve
from gearcad.geometry.skin import Edge, End, Loop, Use, Vertex, reverse
from gearcad.language import Phrase
from gearcad.solids.boundary import Boundary, Facet
from gearcad.solids.brep import children
from gearcad.solids.forms import (
    Circle,
    Cone,
    CurveForm,
    Cylinder,
    Ellipse,
    Extrusion,
    Frame,
    Knots,
    Planar,
    Spline,
    SplinePatch,
    Straight,
    SurfaceForm,
    Torus,
    fitted_curve,
)

_REFITTED = 1e-6
"""How far the spline may stray that stands for a rare curve, such as a hyperbola."""
_UNREAD = Phrase("a face of the kernel's solid cannot be written as STEP")
_CURVES, _SURFACES = GeomAbs_CurveType, GeomAbs_SurfaceType


def kernel_boundary(solid: Any) -> Boundary:
    reader = _Reader()
    facets = [reader.facet(TopoDS.Face_s(face)) for face in children(solid, TopAbs_FACE)]
    return Boundary(facets, reader.curves)


class _Reader:
    def __init__(self) -> None:
        self.curves: dict[Edge, CurveForm] = {}
        self._numbers = TopTools_IndexedMapOfShape()
        self._ends: dict[int, End] = {}
        self._edges: dict[int, Edge] = {}

    def facet(self, face: Any) -> Facet:
        is_reversed = face.Orientation() != TopAbs_FORWARD
        face.Orientation(TopAbs_FORWARD)
        loops = [self._loop(TopoDS.Wire_s(wire), face) for wire in children(face, TopAbs_WIRE)]
        form, is_mirrored = _surface_form(BRepAdaptor_Surface(face, False))
        loops = list(map(reverse, loops)) if is_reversed else loops
        return Facet(form, loops, is_reversed != is_mirrored)

    def _loop(self, wire: Any, face: Any) -> Loop:
        loop = [Use(self._edge(e), e.Orientation() == TopAbs_FORWARD) for e in _in_turn(wire, face)]
        if len(loop) != wire.NbChildren():
            raise BuildError(_UNREAD)
        return loop

    def _edge(self, edge: Any) -> Edge:
        number = self._numbers.Add(edge)
        if number not in self._edges:
            ends = self._end(TopExp.FirstVertex_s(edge)), self._end(TopExp.LastVertex_s(edge))
            curve = BRepAdaptor_Curve(edge)
            self._edges[number] = Edge(*ends, _sampled(curve))
            self.curves[self._edges[number]] = _curve_form(curve)
        return self._edges[number]

    def _end(self, vertex: Any) -> End:
        number = self._numbers.Add(vertex)
        if number not in self._ends:
            self._ends[number] = End(Vertex(np.array(BRep_Tool.Pnt_s(vertex).Coord())))
        return self._ends[number]


def _in_turn(wire: Any, face: Any) -> Iterator[Any]:
    explorer = BRepTools_WireExplorer(wire, face)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def _sampled(curve: Any) -> Curve:
    def at(t: Array) -> Array:
        first, last = curve.FirstParameter(), curve.LastParameter()
        return np.array([curve.Value(first + share * (last - first)).Coord() for share in t])

    return at


def _frame(axes: Any) -> Frame:
    return Frame(axes.Location().Coord(), axes.Direction().Coord(), axes.XDirection().Coord())


def _knots(degree: int, values: Any, repeats: Any) -> Knots:
    places = range(values.Lower(), values.Upper() + 1)
    return Knots(degree, tuple(map(values.Value, places)), tuple(map(repeats.Value, places)))


def _curve_form(curve: Any) -> CurveForm:
    kind = curve.GetType()
    if kind == _CURVES.GeomAbs_Line:
        line = curve.Line()
        return Straight(line.Location().Coord(), line.Direction().Coord())
    if kind == _CURVES.GeomAbs_Circle:
        circle = curve.Circle()
        return Circle(_frame(circle.Position()), circle.Radius())
    if kind == _CURVES.GeomAbs_Ellipse:
        ellipse = curve.Ellipse()
        return Ellipse(_frame(ellipse.Position()), ellipse.MajorRadius(), ellipse.MinorRadius())
    if kind == _CURVES.GeomAbs_BSplineCurve:
        spline = curve.BSpline()
        if not spline.IsRational() and not spline.IsPeriodic():
            poles = [spline.Pole(index + 1).Coord() for index in range(spline.NbPoles())]
            return Spline(_knots(spline.Degree(), spline.Knots(), spline.Multiplicities()), poles)
    return fitted_curve(_sampled(curve), _REFITTED).form


def _surface_form(surface: Any) -> tuple[SurfaceForm, bool]:
    """And whether the kernel's frame is left-handed, which turns its normal round."""
    kind = surface.GetType()
    if kind == _SURFACES.GeomAbs_Plane:
        plane = surface.Plane()
        return Planar(_frame(plane.Position())), not plane.Direct()
    if kind == _SURFACES.GeomAbs_Cylinder:
        cylinder = surface.Cylinder()
        return Cylinder(_frame(cylinder.Position()), cylinder.Radius()), not cylinder.Direct()
    if kind == _SURFACES.GeomAbs_Cone:
        cone = surface.Cone()
        return Cone(_frame(cone.Position()), cone.RefRadius(), cone.SemiAngle()), not cone.Direct()
    if kind == _SURFACES.GeomAbs_Torus:
        torus = surface.Torus()
        form = Torus(_frame(torus.Position()), torus.MajorRadius(), torus.MinorRadius())
        return form, not torus.Direct()
    if kind == _SURFACES.GeomAbs_SurfaceOfExtrusion:
        return Extrusion(_curve_form(surface.BasisCurve()), surface.Direction().Coord()), False
    if kind == _SURFACES.GeomAbs_BSplineSurface:
        return _patch(surface.BSpline()), False
    raise BuildError(_UNREAD)


def _patch(spline: Any) -> SplinePatch:
    rows, columns = range(1, spline.NbUPoles() + 1), range(1, spline.NbVPoles() + 1)
    return SplinePatch(
        _knots(spline.UDegree(), spline.UKnots(), spline.UMultiplicities()),
        _knots(spline.VDegree(), spline.VKnots(), spline.VMultiplicities()),
        [[spline.Pole(i, j).Coord() for j in columns] for i in rows],
    )
