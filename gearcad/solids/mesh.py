"""Closed triangle meshes of shapes. One pitch is meshed and repeated, with shared seams."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from manifold3d import Error, Manifold, Mesh64, OpType, triangulate

from gearcad.errors import BuildError
from gearcad.geometry.arrays import TAU, Array, cross, placed, stack, turned, unit
from gearcad.geometry.fitting import divide
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Edge, Face, Loop, Skin, Vertex, seams, seen_from, unroll
from gearcad.geometry.surfaces import Patch, Plane, Revolved
from gearcad.language import Phrase
from gearcad.solids.fillets import in_rings, ring_places
from gearcad.solids.fillings import Patterns, Rim
from gearcad.solids.triangulation import triangulate_face

# The shares of the tolerance that edges and faces may use. The rest covers what lies between
# the probed points, and the rounding of an STL file.
_EDGE_SHARE, _FACE_SHARE = 0.85, 0.93
_COARSEST = 200
"""In accuracies: beyond it, the chords of a small tooth's two flanks could cross."""
_ROUND = 10
"""In tolerances: the rings of a smaller rounding could cross the chords of its edges."""
CHUNK = 100_000
"""Triangles that are written at a time, to spare the memory."""


class Mesh(NamedTuple):
    vertices: Array
    triangles: Array

    def manifold(self) -> Any:
        triangles = np.ascontiguousarray(self.triangles, np.uint64)
        result = Manifold(Mesh64(np.ascontiguousarray(self.vertices, float), triangles))
        if result.status() != Error.NoError:
            raise BuildError(
                Phrase("the mesh is not closed: {status}", status=str(result.status()))
            )
        return result

    def at(self, placement: Array) -> Mesh:
        return Mesh(placed(self.vertices, placement), self.triangles)


def coarsest(shape: Shape) -> float:
    """The largest tolerance that has any effect."""
    return _COARSEST * shape.accuracy


def build_mesh(shape: Shape, tolerance: float) -> Mesh:
    tolerance = min(tolerance, coarsest(shape))
    if not shape.all_cuts and not shape.joined:
        return skin_mesh(shape.skin, tolerance)
    return cleaned(without(uncut(shape, tolerance), shape, tolerance), tolerance)


def uncut(shape: Shape, tolerance: float) -> Any:
    """The shape as a manifold, before its cuts."""
    pieces = [skin_mesh(skin, tolerance).manifold() for skin in (shape.skin, *shape.joined)]
    return Manifold.batch_boolean(pieces, OpType.Add)


def cleaned(solid: Any, tolerance: float) -> Mesh:
    """A boolean's result without the slivers that an STL file's rounding would collapse."""
    result = solid.as_original().simplify(tolerance / 100)
    if len(result.decompose()) != 1:
        raise BuildError(Phrase("cutting the body did not leave one mesh"))
    raw = result.to_mesh64()
    return Mesh(np.array(raw.vert_properties), np.array(raw.tri_verts, np.int64))


def without(body: Any, shape: Shape, tolerance: float) -> Any:
    """A manifold, less the shape's cuts."""
    tools = [skin_mesh(skin, tolerance).manifold() for skin in shape.all_cuts]
    return Manifold.batch_boolean([body, *tools], OpType.Subtract)


def _prism_mesh(prism: Prism, tolerance: float) -> Mesh:
    rings = prism.rings(_EDGE_SHARE * tolerance)
    flat, top = np.concatenate(rings), triangulate(rings, allow_convex=False)
    count, here = len(flat), np.arange(len(flat))
    ahead = np.concatenate(
        [np.roll(ring, -1) for ring in np.split(here, np.cumsum([len(r) for r in rings])[:-1])]
    )
    walls = [
        np.stack(corners, axis=1)
        for corners in ((here, ahead, ahead + count), (here, ahead + count, here + count))
    ]
    vertices = np.concatenate([stack(*flat.T, z) for z in (prism.low, prism.high)])
    vertices[:, 0] = vertices[:, 0] * prism.stretch + prism.lean * (vertices[:, 2] - prism.middle)
    mesh = Mesh(vertices, np.concatenate([top[:, ::-1], top + count, *walls]))
    return mesh if prism.placement is None else mesh.at(prism.placement)


def skin_mesh(skin: Skin | Prism, tolerance: float) -> Mesh:
    if isinstance(skin, Prism):
        return _prism_mesh(skin, tolerance)
    mesher = Mesher(skin, tolerance)
    triangles = np.concatenate([mesher.face(face) for face in skin.faces])
    used, triangles = np.unique(triangles, return_inverse=True)
    return Mesh(mesher.vertices(used), triangles.reshape(-1, 3))


def write_stl(path: Path, mesh: Mesh) -> None:
    with path.open("wb") as file:
        file.write(b"gearcad, millimetres".ljust(80) + len(mesh.triangles).to_bytes(4, "little"))
        for start in range(0, len(mesh.triangles), CHUNK):
            corners = mesh.vertices[mesh.triangles[start : start + CHUNK]]
            sides = corners[:, 1:] - corners[:, :1]
            records = np.zeros(
                len(corners), [("normal", "<3f4"), ("corners", "<(3,3)f4"), ("", "<u2")]
            )
            records["normal"] = unit(cross(sides[:, 0], sides[:, 1]))
            records["corners"] = corners + 0.0
            file.write(records.tobytes())


class _Row(NamedTuple):
    """The points along an edge."""

    t: Array
    points: Array
    indices: Array
    turns: Array


class Mesher:
    """Numbers a vertex of the whole mesh as `point * stride + turn`."""

    def __init__(self, skin: Skin, tolerance: float) -> None:
        self._stride = max(face.copies for face in skin.faces)
        self._tolerance = tolerance
        self._points: list[Array] = []
        self._counts: list[int] = []
        self._vertices: dict[Vertex, int] = {}
        self._rows: dict[Edge, _Row] = {}
        self._patterns = Patterns(tolerance)

    def vertices(self, numbers: Array) -> Array:
        point, turn = np.divmod(numbers, self._stride)
        return turned(np.array(self._points)[point], turn * TAU / np.array(self._counts)[point])

    def face(self, face: Face) -> Array:
        rounding = self._ringed(face)
        indices, turns, points = zip(*(self._loop(loop) for loop in face.loops), strict=True)
        index, turn = np.concatenate(indices), np.concatenate(turns)
        if isinstance(face.surface, Plane):
            axes = face.surface.axes.T
            triangles = triangulate([loop @ axes for loop in points], allow_convex=False)
        else:
            order = -1 if face.flipped else 1
            chart, boundary = face.surface.at, self._chart_loop(face)[::order]
            if rounding:
                uv, triangles = in_rings(rounding, boundary, self._tolerance)
                added = chart(*uv.T)
            else:
                rim = Rim(chart, boundary, points[0][::order])
                tolerance, is_free = _FACE_SHARE * self._tolerance, isinstance(face.surface, Patch)
                filling = triangulate_face(rim, tolerance, self._patterns, is_free)
                added, triangles = filling.added(chart), filling.triangles
            index = np.concatenate([index[::order], self._add(added, face.copies)])
            turn = np.concatenate([turn[::order], np.zeros(len(added), int)])
            triangles = triangles[:, ::order]
        counts = np.array([self._counts[point] for point in index.tolist()])[triangles]
        copies = np.arange(face.copies)[:, None, None]
        numbers = index[triangles] * self._stride + (turn[triangles] + copies) % counts
        return np.asarray(numbers.reshape(-1, 3))

    def _ringed(self, face: Face) -> Arc | None:
        """The arc of a rounding between two circles. Its seam gets a point for each ring."""
        arc = face.surface.segment if isinstance(face.surface, Revolved) else None
        loop = face.loops[0]
        if not isinstance(arc, Arc) or arc.radius < _ROUND * self._tolerance:
            return None
        if len(loop) > 6 or any(use.edge.count > 1 for use in loop):  # It borders on teeth.
            return None
        if len(found := seams(loop)) != 1:
            return None
        self._row(found[0], ring_places(arc, self._tolerance))
        return arc

    def _add(self, points: Array, count: int) -> Array:
        self._points.extend(points)
        self._counts += [count] * len(points)
        return np.arange(len(self._points) - len(points), len(self._points))

    def _row(self, edge: Edge, t: Array | None = None) -> _Row:
        if edge not in self._rows:
            t = divide(edge.at, _EDGE_SHARE * self._tolerance) if t is None else t
            points = edge.at(t)
            for vertex, _ in (edge.start, edge.end):
                if vertex not in self._vertices:
                    self._vertices[vertex] = int(self._add(vertex.point[None], vertex.count)[0])
            first, last = self._vertices[edge.start.vertex], self._vertices[edge.end.vertex]
            turns = np.zeros(len(t), int)
            turns[[0, -1]] = edge.start.turn, edge.end.turn
            indices = np.concatenate([[first], self._add(points[1:-1], edge.count), [last]])
            self._rows[edge] = _Row(t, points, indices, turns)
        return self._rows[edge]

    def _loop(self, loop: Loop) -> tuple[Array, Array, Array]:
        rows = [self._row(use.edge) for use in loop]
        lengths = [len(row.t) - 1 for row in rows]
        base = np.repeat([use.turn for use in loop], lengths)
        angles = np.repeat([use.angle for use in loop], lengths)
        points = turned(_chain(loop, [row.points for row in rows]), angles)
        turns = _chain(loop, [row.turns for row in rows]) + base
        return _chain(loop, [row.indices for row in rows]), turns, points

    def _chart_loop(self, face: Face) -> Array:
        (loop,) = face.loops
        if not isinstance(face.surface, Revolved):
            return _chain(loop, [use.trace(self._row(use.edge).t) for use in loop if use.trace])
        views = [seen_from(face.surface, use) for use in loop]
        located = {v: face.surface.locate(turned(self._row(v[0]).points, v[1])) for v in set(views)}
        rows = [located[view] for view in views]
        offsets = unroll(face.surface, loop, rows)
        return _chain(loop, [row + (u, 0.0) for row, u in zip(rows, offsets, strict=True)])


def _chain(loop: Loop, rows: list[Array]) -> Array:
    """Join the edges' rows in the loop's direction, each without its last entry."""
    return np.concatenate(
        [row[:-1] if use.forward else row[:0:-1] for use, row in zip(loop, rows, strict=True)]
    )
