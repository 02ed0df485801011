"""The B-rep solid of a shape. Keyways and holes are cut from the body alone, not from the teeth."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_SOLID, TopAbs_WIRE
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopTools import TopTools_ListOfShape, TopTools_MapOfShape

from gearcad.errors import BuildError
from gearcad.geometry.shape import Core, Shape
from gearcad.geometry.skin import Face, Skin
from gearcad.geometry.surfaces import Plane
from gearcad.solids.kernel_geometry import transformation
from gearcad.solids.topology import Topology, solid_of


def build_solid(shape: Shape) -> Any:
    """The shape as a `TopoDS_Solid`."""
    topology = Topology(shape.skin.count, shape.accuracy)
    tools = [_tool(skin, shape.accuracy) for skin in shape.cuts]
    if shape.core:
        return _with_cut_core(shape.skin, shape.core, topology, tools)
    solid = solid_of(topology.faces(shape.skin.faces))
    return _cut(solid, tools) if tools else solid


def _tool(skin: Skin, accuracy: float) -> Any:
    solid = solid_of(Topology(skin.count, accuracy).faces(skin.faces))
    return solid.Moved(TopLoc_Location(transformation(skin.placement)))


def _cut(solid: Any, tools: Sequence[Any]) -> Any:
    operation = BRepAlgoAPI_Cut()
    lists = TopTools_ListOfShape(), TopTools_ListOfShape()
    for listed, shapes in zip(lists, ([solid], tools), strict=True):
        for item in shapes:
            listed.Append(item)
    operation.SetArguments(lists[0])
    operation.SetTools(lists[1])
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.Build()
    solids = list(_children(operation.Shape(), TopAbs_SOLID)) if operation.IsDone() else []
    if len(solids) != 1:
        raise BuildError(f"cutting the body left {len(solids)} solids instead of one")
    return solids[0]


def _with_cut_core(skin: Skin, core: Core, topology: Topology, tools: Sequence[Any]) -> Any:
    """Cut the toothless core, then put the teeth where its stand-in faces were."""
    cut = list(_children(_cut(solid_of(topology.faces(core.skin.faces)), tools), TopAbs_FACE))
    shared = set(core.skin.faces) & set(skin.faces)
    done = set(shared)
    for stand_in in (face for face in core.skin.faces if face not in shared):
        cap = core.caps.get(stand_in)
        if cap and isinstance(cap.surface, Plane):
            _swap_loops(cut, stand_in, cap, topology)
            done.add(cap)
            continue
        (untouched,) = topology.copies(stand_in)
        kept = [face for face in cut if not face.IsSame(untouched)]
        if len(kept) != len(cut) - 1:
            raise BuildError("a cut in the body reaches the teeth")
        cut = kept
    return solid_of([*topology.faces(face for face in skin.faces if face not in done), *cut])


def _swap_loops(cut: list[Any], stand_in: Face, cap: Face, topology: Topology) -> None:
    """In the cut end face, put the outline of the teeth in place of the stand-in's circle."""
    for plain, toothed in zip(stand_in.loops, cap.loops, strict=True):
        if plain[0].edge is toothed[0].edge:
            continue
        circle = TopTools_MapOfShape()
        for edge in _children(topology.wire(plain), TopAbs_EDGE):
            circle.Add(edge)
        for index, face in enumerate(cut):
            wires = list(_children(face, TopAbs_WIRE))
            others = [w for w in wires if not circle.Contains(next(_children(w, TopAbs_EDGE)))]
            if len(others) < len(wires):
                cut[index] = face.EmptyCopied()
                for wire in (topology.wire(toothed), *others):
                    BRep_Builder().Add(cut[index], wire)
                break
        else:
            raise BuildError("a cut in the body reaches the teeth")


def _children(shape: Any, kind: Any) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()
