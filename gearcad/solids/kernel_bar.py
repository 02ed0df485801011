"""A helical rack's solid, face by face: a leaning prism with square ends, and no boolean.

The outline runs along its flat back, up one end, and back over a top that never overhangs. Seen
from above, each piece of that top sweeps a band, which the rack's rectangle clips. A place on the
top is (w, h): its x in the middle plane, and its height above that plane.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeVertex
from OCP.Geom import Geom_Ellipse, Geom_Plane, Geom_SurfaceOfLinearExtrusion
from OCP.Geom2d import Geom2d_Line
from OCP.gp import gp_Ax2, gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Face, TopoDS_Wire

from gearcad.geometry.arrays import Array, Point, stack
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line
from gearcad.solids.kernel_geometry import kernel_curve, kernel_trace
from gearcad.solids.topology import solid_of

Corner = tuple[float, float, float]
_BUILDER = BRep_Builder()
_TIGHT, _FITTED, _SLIVER = 1e-7, 1e-5, 1e-3


def squared_bar(prism: Prism) -> Any | None:
    """None with rounded tips, or where a band only grazes a corner: a boolean copes with those."""
    assert prism.ends
    pieces = [piece for piece in prism.outline[2:-1] if isinstance(piece, Line | Arc)]
    if any(isinstance(piece, Arc) and piece.sweep > 0 for piece in pieces):
        return None
    joints = [pieces[0].start, *(piece.end for piece in pieces)]
    levels = {x * prism.stretch: y for x, y in joints}
    half = prism.high - prism.middle
    corners = [x - prism.lean * h for x in prism.ends for h in (-half, half)]
    if np.abs(np.subtract.outer(list(levels), corners)).min() < _SLIVER:
        return None
    bar = _Bar(prism, levels)
    tops = [bar.top(piece, *span) for piece, span in zip(pieces, pairwise(levels), strict=True)]
    return solid_of([*(face for face in tops if face is not None), *bar.sides()])


def _clipped(places: Sequence[Point], x: float, side: int, lean: float) -> list[Point]:
    """The part of a band on one side of an end."""
    kept = []
    for a, b in pairwise([*places, *places[:1]]):
        here, there = (side * (w + lean * h - x) > 0 for w, h in (a, b))
        if here:
            kept.append(a)
        if here != there:
            kept.append((a[0], (x - a[0]) / lean) if a[0] == b[0] else (x - lean * a[1], a[1]))
    return kept


class _Bar:
    def __init__(self, prism: Prism, levels: dict[float, float]) -> None:
        assert prism.ends
        self._prism, self._levels, self._ends = prism, levels, prism.ends
        self._vertices: dict[Corner, Any] = {}
        self._edges: dict[tuple[Corner, Corner], Any] = {}

    def top(self, piece: Line | Arc, first: float, last: float) -> Any | None:
        prism, half = self._prism, self._prism.high - self._prism.middle
        places = [(first, -half), (last, -half), (last, half), (first, half)]
        for x, side in zip(self._ends, (1, -1), strict=True):
            places = _clipped(places, x, side, prism.lean)
        if not places:
            return None
        corners = [(w + prism.lean * h, self._level(piece, w), prism.middle + h) for w, h in places]
        if isinstance(piece, Arc):
            return self._fillet(piece, places, corners)
        along = gp_Dir(last - first, piece.end[1] - piece.start[1], 0)
        return self._flat(corners, along.Crossed(gp_Dir(prism.lean, 0, 1)))

    def sides(self) -> list[Any]:
        """The back, and the four faces between it and the edges of the top."""
        (x0, x1), z0, z1 = self._ends, self._prism.low, self._prism.high
        back = [(x0, 0.0, z0), (x1, 0.0, z0), (x1, 0.0, z1), (x0, 0.0, z1)]
        rim, faces = list(self._vertices), []
        normals = (0, 0, -1), (1, 0, 0), (0, 0, 1), (-1, 0, 0)
        for (a, b), normal in zip(pairwise([*back, back[0]]), normals, strict=True):
            across, along = (2, 0) if normal[2] else (0, 2)
            chain = [corner for corner in rim if abs(corner[across] - a[across]) < 1e-9]
            chain.sort(key=lambda corner: abs(corner[along] - a[along]))
            faces.append(self._flat([b, a, *chain], gp_Dir(*normal)))
        return [*faces, self._flat(back, gp_Dir(0, -1, 0))]

    def _level(self, piece: Line | Arc, w: float) -> float:
        if w in self._levels:
            return self._levels[w]
        if isinstance(piece, Arc):
            return piece.center[1] - piece.radius * math.sin(self._angle(piece, w))
        (x0, y0), (x1, y1) = piece.start, piece.end
        return y0 + (y1 - y0) * (w / self._prism.stretch - x0) / (x1 - x0)

    def _angle(self, arc: Arc, w: float) -> float:
        """Clockwise from +X, round the hollow of a root."""
        return math.acos((w / self._prism.stretch - arc.center[0]) / arc.radius)

    def _vertex(self, corner: Corner) -> Any:
        if corner not in self._vertices:
            self._vertices[corner] = BRepBuilderAPI_MakeVertex(gp_Pnt(*corner)).Vertex()
        return self._vertices[corner]

    def _edge(self, a: Corner, b: Corner, curve: Any = None, span: Sequence[float] = ()) -> Any:
        """From `a` to `b`; straight unless it is first asked for with a curve."""
        if (a, b) not in self._edges:
            ends = self._vertex(a), self._vertex(b)
            edge = BRepBuilderAPI_MakeEdge(*([curve] if span else []), *ends, *span).Edge()
            self._edges[a, b], self._edges[b, a] = edge, TopoDS.Edge_s(edge.Reversed())
        return self._edges[a, b]

    def _face(self, surface: Any, corners: list[Corner]) -> Any:
        face, wire = TopoDS_Face(), TopoDS_Wire()
        _BUILDER.MakeFace(face, surface, _TIGHT)
        _BUILDER.MakeWire(wire)
        for a, b in pairwise([*corners, corners[0]]):
            _BUILDER.Add(wire, self._edge(a, b))
        wire.Closed(True)
        _BUILDER.Add(face, wire)
        return face

    def _flat(self, corners: list[Corner], normal: Any) -> Any:
        return self._face(Geom_Plane(gp_Pnt(*corners[0]), normal), corners)

    def _ellipse(self, arc: Arc, h: float) -> Any:
        prism = self._prism
        x = arc.center[0] * prism.stretch + prism.lean * h
        frame = gp_Ax2(
            gp_Pnt(x, arc.center[1], prism.middle + h), gp_Dir(0, 0, -1), gp_Dir(1, 0, 0)
        )
        return Geom_Ellipse(frame, arc.radius * prism.stretch, arc.radius)

    def _fillet(self, arc: Arc, places: list[Point], corners: list[Corner]) -> Any:
        """Its surface's u is the angle, and its v the distance along the teeth."""
        stretch = self._prism.stretch
        way = gp_Dir(self._prism.lean, 0, 1)
        surface = Geom_SurfaceOfLinearExtrusion(self._ellipse(arc, 0.0), way)
        stops = [(self._angle(arc, w), h, c) for (w, h), c in zip(places, corners, strict=True)]
        for side in pairwise([*stops, stops[0]]):
            (u0, h0, a), (u1, h1, b) = sorted(side)
            tolerance = _TIGHT
            if u0 == u1:
                edge = self._edge(a, b)
                start, sense = (h0, 1) if edge.Orientation().value == 0 else (h1, -1)
                trace = Geom2d_Line(gp_Pnt2d(u0, start * stretch), gp_Dir2d(0, sense))
            elif h0 == h1:
                edge = self._edge(a, b, self._ellipse(arc, h0), (u0, u1))
                trace = Geom2d_Line(gp_Pnt2d(0, h0 * stretch), gp_Dir2d(1, 0))
            else:
                (edge, trace), tolerance = self._on_end(arc, u0, u1, a, b), _FITTED
            _BUILDER.UpdateEdge(edge, trace, surface, TopLoc_Location(), tolerance)
        return self._face(surface, corners)

    def _on_end(self, arc: Arc, u0: float, u1: float, a: Corner, b: Corner) -> tuple[Any, Any]:
        """The edge in which an end cuts a fillet, and its trace on that fillet."""
        prism = self._prism

        def place(t: Array) -> tuple[Array, Array]:
            u = u0 + (u1 - u0) * t
            return u, (a[0] - prism.stretch * (arc.center[0] + arc.radius * np.cos(u))) / prism.lean

        def point(t: Array) -> Array:
            u, h = place(t)
            return stack(a[0], arc.center[1] - arc.radius * np.sin(u), prism.middle + h)

        for corner in (a, b):
            _BUILDER.UpdateVertex(self._vertex(corner), _FITTED)
        fitted = kernel_curve(point, _FITTED / 4)
        trace = kernel_trace(
            lambda t: stack(*place(t)) * (1, prism.stretch), fitted.last, _FITTED / 4
        )
        return self._edge(a, b, fitted.curve, (0.0, fitted.last)), trace
