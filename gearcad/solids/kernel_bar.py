"""A helical rack's faces as Open CASCADE's."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeVertex
from OCP.Geom import Geom_Plane, Geom_SurfaceOfLinearExtrusion
from OCP.Geom2d import Geom2d_Line
from OCP.gp import gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Face, TopoDS_Wire

from gearcad.geometry.segments import Arc
from gearcad.solids.bar import FITTED, Bar, Corner, Fillet, Flat, Stop
from gearcad.solids.kernel_geometry import curve_of, kernel_curve, kernel_trace
from gearcad.solids.topology import solid_of

_BUILDER = BRep_Builder()
_HERE = TopLoc_Location()
_ROUND = gp_Dir2d(1, 0)
_TIGHT = 1e-7


def bar_solid(bar: Bar) -> Any:
    faces = _Faces(bar)
    return solid_of([*map(faces.fillet, bar.fillets), *map(faces.flat, bar.flats)])


class _Faces:
    def __init__(self, bar: Bar) -> None:
        self._bar = bar
        self._vertices: dict[Corner, Any] = {}
        self._edges: dict[tuple[Corner, Corner], Any] = {}

    def flat(self, flat: Flat) -> Any:
        return self._face(Geom_Plane(gp_Pnt(*flat.corners[0]), gp_Dir(*flat.normal)), flat.corners)

    def fillet(self, fillet: Fillet) -> Any:
        section, way = self._bar.swept(fillet.arc)
        surface = Geom_SurfaceOfLinearExtrusion(curve_of(section), gp_Dir(*way))
        for first, last in fillet.sides:
            edge, trace, tolerance = self._side(fillet.arc, first, last)
            _BUILDER.UpdateEdge(edge, trace, surface, _HERE, tolerance)
        return self._face(surface, fillet.corners)

    def _side(self, arc: Arc, first: Stop, last: Stop) -> tuple[Any, Any, float]:
        """An edge of a fillet, its trace on that, and their tolerance."""
        ends, along = (first.corner, last.corner), first.height * self._bar.prism.stretch
        if first.angle == last.angle:
            trace = Geom2d_Line(gp_Pnt2d(first.angle, along), gp_Dir2d(0, 1))
            return self._edge(*ends), trace, _TIGHT
        if first.height == last.height:
            ellipse = curve_of(self._bar.ellipse(arc, first.height))
            edge = self._edge(*ends, ellipse, (first.angle, last.angle))
            return edge, Geom2d_Line(gp_Pnt2d(0, along), _ROUND), _TIGHT
        for corner in ends:
            _BUILDER.UpdateVertex(self._vertex(corner), FITTED)
        points, places = self._bar.on_end(arc, first, last)
        fitted = kernel_curve(points, FITTED / 4)
        edge = self._edge(*ends, fitted.curve, (0.0, fitted.last))
        return edge, kernel_trace(places, fitted.last, FITTED / 4), FITTED

    def _vertex(self, corner: Corner) -> Any:
        if corner not in self._vertices:
            self._vertices[corner] = BRepBuilderAPI_MakeVertex(gp_Pnt(*corner)).Vertex()
        return self._vertices[corner]

    def _edge(self, a: Corner, b: Corner, curve: Any = None, span: Sequence[float] = ()) -> Any:
        """From `a` to `b`; straight unless it is first asked for with a curve."""
        if (a, b) not in self._edges:
            ends = self._vertex(a), self._vertex(b)
            edge = BRepBuilderAPI_MakeEdge(*([curve] if span else []), *ends, *span).Edge()
            self._edges[a, b] = edge
        return self._edges[a, b]

    def _face(self, surface: Any, corners: list[Corner]) -> Any:
        face, wire = TopoDS_Face(), TopoDS_Wire()
        _BUILDER.MakeFace(face, surface, _TIGHT)
        _BUILDER.MakeWire(wire)
        for a, b in pairwise([*corners, corners[0]]):
            is_back = (b, a) in self._edges
            _BUILDER.Add(wire, self._edges[b, a].Reversed() if is_back else self._edge(a, b))
        wire.Closed(True)
        _BUILDER.Add(face, wire)
        return face
