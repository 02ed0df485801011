"""The B-rep solid of a shape. Keyways and holes are cut from the body alone, not from the teeth."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from OCP.BOPAlgo import BOPAlgo_GlueShift
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeVertex
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Ax2, gp_Circ, gp_Dir, gp_Elips, gp_Pnt, gp_Vec
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_SOLID, TopAbs_WIRE
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Face, TopoDS_Wire
from OCP.TopTools import TopTools_ListOfShape, TopTools_MapOfShape

from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array, Curve, stack
from gearcad.geometry.plane_splines import PlaneSpline
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.shape import Core, Shape
from gearcad.geometry.skin import Face, Skin
from gearcad.geometry.surfaces import Plane
from gearcad.language import Phrase
from gearcad.solids.bar import squared_bar
from gearcad.solids.boundary import Wave
from gearcad.solids.kernel_bar import bar_solid
from gearcad.solids.kernel_geometry import curve_of, kernel_curve, transformation
from gearcad.solids.topology import Topology, solid_of


def build_solid(shape: Shape) -> Any:
    """The shape as a `TopoDS_Solid`."""
    tools = [_prism(prism, shape.accuracy) for prism in shape.cuts]
    if isinstance(shape.skin, Prism):
        if shape.skin.ends and (bar := squared_bar(shape.skin)) is not None:
            solid = bar_solid(bar)
        else:
            solid = _prism(shape.skin, shape.accuracy)
            tools += [_prism(prism, shape.accuracy) for prism in shape.skin.end_cuts]
    else:
        topology = Topology(shape.accuracy)
        if shape.core:
            solid, tools = _with_cut_core(shape.skin, shape.core, topology, tools), []
        else:
            solid = solid_of(topology.faces(shape.skin.faces))
        for skin in shape.joined:
            solid = _glued(solid, solid_of(topology.faces(skin.faces)))
    return _cut(solid, tools) if tools else solid


def _prism(prism: Prism, accuracy: float) -> Any:
    builder, face = BRep_Builder(), TopoDS_Face()
    builder.MakeFace(face, Geom_Plane(gp_Pnt(0, 0, prism.low), gp_Dir(0, 0, 1)), 1e-7)
    for loop in prism.loops:
        starts = [s.start if isinstance(s, Line | Arc) else s(np.zeros(())).tolist() for s in loop]
        corners = [BRepBuilderAPI_MakeVertex(_on_floor(start, prism)).Vertex() for start in starts]
        wire = TopoDS_Wire()
        builder.MakeWire(wire)
        for segment, *ends in zip(loop, corners, [*corners[1:], corners[0]], strict=True):
            if isinstance(segment, Arc):
                ends = [_conic(segment, prism), *ends]
            elif isinstance(segment, PlaneSpline):
                ends = [curve_of(Wave(segment, prism.low).form), *ends, 0.0, 1.0]
            elif not isinstance(segment, Line):
                fitted = kernel_curve(partial(_at_height, segment, prism.low), accuracy / 2)
                ends = [fitted.curve, *ends, 0.0, fitted.last]
            builder.Add(wire, BRepBuilderAPI_MakeEdge(*ends).Edge())
        builder.Add(face, wire)
    height = prism.high - prism.low
    solid = BRepPrimAPI_MakePrism(face, gp_Vec(prism.lean * height, 0, height)).Shape()
    return (
        solid
        if prism.placement is None
        else solid.Moved(TopLoc_Location(transformation(prism.placement)))
    )


def _on_floor(point: Sequence[float], prism: Prism) -> Any:
    x = point[0] * prism.stretch + prism.lean * (prism.low - prism.middle)
    return gp_Pnt(x, point[1], prism.low)


def _conic(arc: Arc, prism: Prism) -> Any:
    """What an arc of the outline becomes in the prism's lower end."""
    center = _on_floor(arc.center, prism)
    up = gp_Dir(0, 0, arc.sweep)
    if prism.lean:
        return gp_Elips(gp_Ax2(center, up, gp_Dir(1, 0, 0)), arc.radius * prism.stretch, arc.radius)
    start = gp_Dir(math.cos(arc.start_angle), math.sin(arc.start_angle), 0)
    return gp_Circ(gp_Ax2(center, up, start), arc.radius)


def _at_height(curve: Curve, z: float, t: Array) -> Array:
    return stack(*curve(t).T, z)


def _cut(solid: Any, tools: Sequence[Any]) -> Any:
    return _one_solid(BRepAlgoAPI_Cut(), solid, tools)


def _glued(solid: Any, other: Any) -> Any:
    """The two only touch, so the kernel need not cut any face with another."""
    operation = BRepAlgoAPI_Fuse()
    operation.SetGlue(BOPAlgo_GlueShift)
    return _one_solid(operation, solid, [other])


def _one_solid(operation: Any, solid: Any, tools: Sequence[Any]) -> Any:
    lists = TopTools_ListOfShape(), TopTools_ListOfShape()
    for listed, shapes in zip(lists, ([solid], tools), strict=True):
        for item in shapes:
            listed.Append(item)
    operation.SetArguments(lists[0])
    operation.SetTools(lists[1])
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.Build()
    solids = list(children(operation.Shape(), TopAbs_SOLID)) if operation.IsDone() else []
    if len(solids) != 1:
        raise BuildError(
            Phrase("cutting the body left {count} solids instead of one", count=len(solids))
        )
    return solids[0]


def _with_cut_core(skin: Skin, core: Core, topology: Topology, tools: Sequence[Any]) -> Any:
    """Cut the toothless core, then put the teeth where its stand-in faces were."""
    cut = list(children(_cut(solid_of(topology.faces(core.skin.faces)), tools), TopAbs_FACE))
    shared = set(core.skin.faces) & set(skin.faces)
    flat_caps = {plain: cap for plain, cap in core.caps.items() if isinstance(cap.surface, Plane)}
    for stand_in in set(core.skin.faces) - shared - set(flat_caps):
        (untouched,) = topology.copies(stand_in)
        kept = [face for face in cut if not face.IsSame(untouched)]
        if len(kept) != len(cut) - 1:
            raise BuildError(Phrase("a cut in the body reaches the teeth"))
        cut = kept
    for stand_in, cap in flat_caps.items():
        _swap_loops(cut, stand_in, cap, topology)
    done = shared | set(flat_caps.values())
    return solid_of([*topology.faces(face for face in skin.faces if face not in done), *cut])


def _swap_loops(cut: list[Any], stand_in: Face, cap: Face, topology: Topology) -> None:
    """In the cut end face, put the outline of the teeth in place of the stand-in's circle."""
    for plain, toothed in zip(stand_in.loops, cap.loops, strict=True):
        if plain[0].edge is toothed[0].edge:
            continue
        circle = TopTools_MapOfShape()
        for edge in children(topology.wire(plain), TopAbs_EDGE):
            circle.Add(edge)
        for index, face in enumerate(cut):
            wires = list(children(face, TopAbs_WIRE))
            others = [w for w in wires if not circle.Contains(next(children(w, TopAbs_EDGE)))]
            if len(others) < len(wires):
                cut[index] = face.EmptyCopied()
                for wire in (topology.wire(toothed), *others):
                    BRep_Builder().Add(cut[index], wire)
                break
        else:
            raise BuildError(Phrase("a cut in the body reaches the teeth"))


def children(shape: Any, kind: Any) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()
