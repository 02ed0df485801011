"""A skin's faces as Open CASCADE's, joined by shared edges and vertices, with no sewing.

One pitch is built, and every other is the same object at another location. The kernel does not
know that a full turn of locations leads back to the start, so the last pitch is built once more,
reaching back to the first pitch instead of ahead.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, partial
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.gp import gp_Pnt, gp_Vec2d
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import (
    TopoDS,
    TopoDS_Edge,
    TopoDS_Face,
    TopoDS_Shell,
    TopoDS_Solid,
    TopoDS_Vertex,
    TopoDS_Wire,
)

from gearcad.geometry.arrays import TAU, Array, Curve, rotation, turned
from gearcad.geometry.skin import Edge, Face, Loop, Use, Vertex, seen_from, unroll
from gearcad.geometry.surfaces import Patch, Plane, Revolved
from gearcad.solids.forms import FittedSurface, fitted_surface
from gearcad.solids.kernel_geometry import (
    KernelCurve,
    kernel_curve,
    kernel_surface,
    kernel_trace,
    transformation,
)

_TIGHT = 1e-7
_BUILDER = BRep_Builder()
_HERE = TopLoc_Location()


def solid_of(faces: Iterable[Any]) -> Any:
    shell, solid = TopoDS_Shell(), TopoDS_Solid()
    _BUILDER.MakeShell(shell)
    for face in faces:
        _BUILDER.Add(shell, face)
    shell.Closed(True)
    _BUILDER.MakeSolid(solid)
    _BUILDER.Add(solid, shell)
    return solid


def _locations(count: int) -> dict[int, Any]:
    """Of each pitch of a ring, and of the first as the last one sees it."""
    step = TopLoc_Location(transformation(rotation("z", TAU / count)))
    turns = {1 - count: step.Powered(1 - count), 0: _HERE}
    for turn in range(1, count):
        turns[turn] = turns[turn - 1].Multiplied(step)
    return turns


class Topology:
    """Builds kernel faces, remembering what they share."""

    def __init__(self, accuracy: float) -> None:
        self._accuracy = accuracy
        self._turns = cache(_locations)
        self._vertices: dict[Vertex, Any] = {}
        self._curves: dict[Edge, KernelCurve] = {}
        self._edges: dict[tuple[Edge, bool], tuple[Any, Any]] = {}
        self._faces: dict[Face, list[Any]] = {}

    def faces(self, faces: Iterable[Face]) -> list[Any]:
        return [copy for face in faces for copy in self.copies(face)]

    def copies(self, face: Face) -> list[Any]:
        """The face in every pitch where it stands."""
        if face not in self._faces:
            fitted = fitted_surface(face, self._accuracy)
            build = partial(
                self._face,
                face,
                kernel_surface(fitted.form),
                fitted.points_inwards(face),
                self._traces(face, fitted),
            )
            last = face.copies - 1
            first = build(0)
            copies = [first]
            if last:
                turns = self._turns(face.copies)
                reaches = any(u.turn or u.edge.end.turn for loop in face.loops for u in loop)
                copies += [first.Moved(turns[turn]) for turn in range(1, last)]
                closing = build(last) if reaches else first
                copies.append(closing.Moved(turns[last]))
            self._faces[face] = copies
        return self._faces[face]

    def wire(self, loop: Loop, base: int = 0, flipped: bool = False) -> Any:
        wire = TopoDS_Wire()
        _BUILDER.MakeWire(wire)
        for use in reversed(loop) if flipped else loop:
            _BUILDER.Add(wire, self._placed_edge(use, base, use.forward != flipped))
        wire.Closed(True)
        return wire

    def _face(self, face: Face, surface: Any, flipped: bool, traces: list[Any], base: int) -> Any:
        """The face as it is in pitch `base`, seen from that pitch."""
        result = TopoDS_Face()
        _BUILDER.MakeFace(result, surface, _TIGHT)
        on_edge: dict[tuple[Edge, int], list[Any]] = {}
        for use, trace in zip(face.loops[0] if traces else [], traces, strict=True):
            pair = on_edge.setdefault((use.edge, use.turn % use.edge.count), [])
            pair.insert(len(pair) if use.forward == flipped else 0, trace)
        for (edge, turn), pair in on_edge.items():
            exact = self._curve(edge).exact and not isinstance(face.surface, Patch)
            placed = TopoDS.Edge_s(self._placed_edge(Use(edge, turn=turn), base, True))
            tolerance = _TIGHT if exact else 3 * self._accuracy
            _BUILDER.UpdateEdge(placed, *pair, surface, _HERE, tolerance)
            for end in () if exact else (edge.start, edge.end):
                _BUILDER.UpdateVertex(self._vertices[end.vertex], tolerance)
        for loop in face.loops:
            _BUILDER.Add(result, self.wire(loop, base, flipped))
        return result.Reversed() if flipped else result

    def _placed_edge(self, use: Use, base: int, forward: bool) -> Any:
        count = use.edge.count
        turn = (base + use.turn) % count
        closing = turn == count - 1 and bool(use.edge.start.turn or use.edge.end.turn)
        if (use.edge, closing) not in self._edges:
            edge = self._edge(use.edge, turn if closing else 0)
            self._edges[use.edge, closing] = edge.Reversed(), edge
        edge = self._edges[use.edge, closing][forward]
        return edge.Moved(self._turns(count)[turn - base]) if turn != base else edge

    def _edge(self, edge: Edge, base: int) -> Any:
        curve = self._curve(edge)
        tolerance = _TIGHT if curve.exact else 3 * self._accuracy
        result = TopoDS_Edge()
        _BUILDER.MakeEdge(result, curve.curve, tolerance)
        _BUILDER.Range(result, 0.0, curve.last)
        for (vertex, turn), is_end in ((edge.start, False), (edge.end, True)):
            if vertex not in self._vertices:
                self._vertices[vertex] = TopoDS_Vertex()
                _BUILDER.MakeVertex(self._vertices[vertex], gp_Pnt(*vertex.point.tolist()), _TIGHT)
            place = self._turns(vertex.count)[(base + turn) % vertex.count - base]
            placed = self._vertices[vertex].Moved(place)
            # Strips may miss each other at a vertex by a little less than the accuracy.
            reached = curve.curve.Value(curve.last if is_end else 0.0)
            if turn:
                reached.Transform(transformation(rotation("z", -turn * TAU / vertex.count)))
            miss = reached.Distance(gp_Pnt(*vertex.point.tolist()))
            _BUILDER.UpdateVertex(self._vertices[vertex], max(tolerance, 1.5 * miss))
            _BUILDER.Add(result, placed.Oriented(TopAbs_REVERSED) if is_end else placed)
        return result

    def _curve(self, edge: Edge) -> KernelCurve:
        if edge not in self._curves:
            self._curves[edge] = kernel_curve(edge.at, self._accuracy / 2)
        return self._curves[edge]

    def _traces(self, face: Face, surface: FittedSurface) -> list[Any]:
        """The curves of a curved face's only loop, in its surface's parameters."""
        if isinstance(face.surface, Plane):
            return []
        (loop,) = face.loops
        if isinstance(face.surface, Revolved):
            return self._on_revolved(face.surface, surface, loop)
        return [self._trace(surface, use.edge, use.trace) for use in loop if use.trace]

    def _on_revolved(self, revolved: Revolved, surface: FittedSurface, loop: Loop) -> list[Any]:
        rows: dict[tuple[Edge, float], Array] = {}
        traces: dict[tuple[Edge, float], Any] = {}
        views = [seen_from(revolved, use) for use in loop]

        def locate(edge: Edge, angle: float, t: Array) -> Array:
            rows[edge, angle] = revolved.locate(turned(edge.at(t), angle) if angle else edge.at(t))
            return rows[edge, angle]

        for view in dict.fromkeys(views):
            traces[view] = self._trace(surface, view[0], partial(locate, *view))
        offsets = unroll(revolved, loop, [rows[view] for view in views])
        return [
            traces[view].Translated(gp_Vec2d(offset * surface.scale[0], 0.0))
            for view, offset in zip(views, offsets, strict=True)
        ]

    def _trace(self, surface: FittedSurface, edge: Edge, trace: Curve) -> Any:
        tolerance = self._accuracy / 2 / surface.size
        return kernel_trace(
            lambda t: trace(t) * surface.scale + surface.offset, self._curve(edge).last, tolerance
        )
