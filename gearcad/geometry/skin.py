"""The boundary of a solid as faces, edges and vertices, free of any CAD kernel.

The B-rep, the mesh and the volume are all derived from this one description. A toothed part
describes a single pitch of each ring of teeth; a `turn` counts that ring's pitches about Z.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, Array, Chart, Curve, Point, cross, cylindrical, unit
from gearcad.geometry.segments import Arc, Line, Segment
from gearcad.geometry.surfaces import Patch, Plane, Revolved, Surface, tangents


@dataclass(frozen=True, eq=False)
class Vertex:
    point: Array
    count: int = 1
    """The pitches in a full turn of the ring that it belongs to."""


class End(NamedTuple):
    vertex: Vertex
    turn: int = 0


@dataclass(frozen=True, eq=False)
class Edge:
    start: End
    end: End
    at: Curve

    @property
    def count(self) -> int:
        return self.start.vertex.count


class Use(NamedTuple):
    """An edge as one face's loop passes along it."""

    edge: Edge
    forward: bool = True
    turn: int = 0
    trace: Curve | None = None
    """The edge in the (u, v) of a `Patch`; on other surfaces it is found from the points."""

    @property
    def first(self) -> End:
        vertex, turn = self.edge.start if self.forward else self.edge.end
        return End(vertex, turn + self.turn)

    @property
    def angle(self) -> float:
        """By which the edge is turned."""
        return self.turn * TAU / self.edge.count

    def flip(self) -> Use:
        return Use(self.edge, not self.forward, self.turn, self.trace)


Loop = list[Use]
"""Seen from outside the solid, a loop has its face on the left."""


@dataclass(frozen=True, eq=False)
class Face:
    surface: Surface
    loops: list[Loop]
    flipped: bool = False
    """Whether the surface's own normal points into the material."""
    repeats: bool = False
    """Whether the face stands once in every pitch."""

    @property
    def copies(self) -> int:
        return self.loops[0][0].edge.count if self.repeats else 1


@dataclass(frozen=True, eq=False)
class Skin:
    faces: list[Face]


@dataclass(frozen=True, eq=False)
class Strip:
    """A piece of a working surface on the unit square, with its analytic form if it has one."""

    at: Chart
    exact: Plane | Revolved | None = None

    def face(self, loop: Loop, flipped: bool, repeats: bool) -> Face:
        if self.exact is None:
            return Face(Patch(self.at), [loop], flipped, repeats)
        point, du, dv = tangents(self.at, np.array([0.5]), np.array([0.5]))
        outward = unit(cross(du, dv))[0] * (-1 if flipped else 1)
        if isinstance(self.exact, Plane):
            normal = self.exact.normal * np.sign(self.exact.normal @ outward)
            return Face(Plane(self.exact.origin, normal), [loop], False, repeats)
        _, du, dv = tangents(self.exact.at, *self.exact.locate(point).T)
        return Face(self.exact, [loop], bool(cross(du, dv)[0] @ outward < 0), repeats)


def extruded(segment: Segment, z0: float, z1: float, lean: Point = (0.0, 0.0)) -> Strip:
    """A segment swept from height `z0` to `z1`, moving sideways by `lean` on the way."""
    sweep = np.array([*lean, z1 - z0])

    def at(u: Array, v: Array) -> Array:
        flat = segment.at(u)
        base = np.concatenate([flat, np.full((*flat.shape[:-1], 1), z0)], axis=-1)
        return np.asarray(base + np.asarray(v)[..., None] * sweep)

    if isinstance(segment, Arc):
        side = Line((segment.radius, z0), (segment.radius, z1))
        return Strip(at, None if any(lean) else Revolved(side, segment.center))
    along = np.array([*np.subtract(segment.end, segment.start), 0.0])
    return Strip(at, Plane(np.array([*segment.start, z0]), unit(cross(along, sweep))))


def straight_trace(start: Point, end: Point) -> Curve:
    return Line(start, end).at


def edge_on(chart: Chart, trace: Curve, start: End, end: End) -> Edge:
    """The edge that a curve in (u, v) draws on a chart."""

    def at(t: Array) -> Array:
        uv = trace(t)
        return chart(uv[..., 0], uv[..., 1])

    return Edge(start, end, at)


def arc_about_z(start: End, end: End, sweep: float) -> Edge:
    x, y, z = start.vertex.point
    radius, first = np.hypot(x, y), np.arctan2(y, x)
    return Edge(start, end, lambda t: cylindrical(radius, first + sweep * t, z))


def reverse(loop: Sequence[Use]) -> Loop:
    return [use.flip() for use in reversed(loop)]


def seams(loop: Loop) -> list[Edge]:
    """The edges that a loop passes both ways, as that of a face that goes all round does."""
    return [use.edge for use in loop if use.forward and use.flip() in loop]


def seen_from(surface: Surface, use: Use) -> tuple[Edge, float]:
    """An edge, and the angle to turn it by before it is located on a surface.

    The angle is 0 on a surface that is symmetric about Z, where every pitch looks the same.
    """
    is_symmetric = (isinstance(surface, Revolved) and not any(surface.center)) or (
        isinstance(surface, Plane) and abs(surface.normal[2]) == 1
    )
    return use.edge, 0.0 if is_symmetric else use.angle


def unroll(surface: Revolved, loop: Loop, rows: Sequence[Array]) -> list[float]:
    """The angle to add to each edge's u so that the loop is unbroken in the surface's chart.

    `rows` holds the (u, v) along each edge as `seen_from` the surface, in the edge's own direction.
    """
    offsets: list[float] = []
    reached = None
    for use, row in zip(loop, rows, strict=True):
        first, last = (row[0, 0], row[-1, 0]) if use.forward else (row[-1, 0], row[0, 0])
        offset = use.angle - seen_from(surface, use)[1]
        if reached is not None:
            offset += TAU * round((reached - first - offset) / TAU)
        offsets.append(offset)
        reached = last + offset
    return offsets
