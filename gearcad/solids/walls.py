"""The faces round an opening. A post is the edges, from the bottom up, where two of them meet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, Point
from gearcad.geometry.plane_splines import Piece, PlaneSpline
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.skin import Edge, End, Loop, Use, Vertex, reverse
from gearcad.solids.boundary import Bow, Chord, Facet, Wave
from gearcad.solids.forms import Cylinder, Extrusion, Frame, Planar

_UP = (0.0, 0.0, 1.0)


class Wall(NamedTuple):
    """Faces round an opening, with their lower and upper edges, which run counter-clockwise."""

    facets: list[Facet]
    low: Loop
    high: Loop


def end_at(point: Array | Sequence[float]) -> End:
    return End(Vertex(np.asarray(point, float)))


def ends_of(edges: Loop) -> list[End]:
    """From the bottom up."""
    return [edges[0].edge.start, *(use.edge.end for use in edges)]


def straight(start: End, end: End) -> Use:
    return Use(Edge(start, end, Chord(start.vertex.point.tolist(), end.vertex.point.tolist())))


def post(point: Sequence[float], low: float, high: float) -> Loop:
    return [straight(end_at([*point, low]), end_at([*point, high]))]


def side_loop(low: Use, behind: Loop, high: Use, ahead: Loop) -> Loop:
    """The loop of a face that looks into an opening."""
    return [low.flip(), *behind, high, *reverse(ahead)]


def side(piece: Piece, loop: Loop) -> Facet:
    """The face that a piece of an opening's outline sweeps along Z."""
    if isinstance(piece, PlaneSpline):
        return Facet(Extrusion(Wave(piece, 0.0).form, _UP), [loop], points_inwards=True)
    if isinstance(piece, Arc):
        frame = Frame((*piece.center, 0.0), _UP, (1.0, 0.0, 0.0))
        return Facet(Cylinder(frame, piece.radius), [loop], points_inwards=piece.sweep > 0)
    (x0, y0), (x1, y1), length = piece.start, piece.end, piece.length
    normal = (y0 - y1) / length, (x1 - x0) / length, 0.0
    return Facet(Planar(Frame((x0, y0, 0.0), normal, _UP)), [loop])


def moved(facet: Facet, placement: Array) -> Facet:
    assert isinstance(facet.form, Planar | Cylinder)
    origin, axis, start = np.array(facet.form.frame) @ placement[:3, :3].T
    frame = Frame((origin + placement[:3, 3]).tolist(), axis.tolist(), start.tolist())
    return replace(facet, form=facet.form._replace(frame=frame))


def upright_wall(pieces: Sequence[Piece], posts: Sequence[Loop]) -> Wall:
    """Upright, between flat faces. Each piece stands between two of the posts."""

    def level(piece: Piece, start: End, end: End) -> Use:
        if isinstance(piece, Line):
            return straight(start, end)
        height = float(start.vertex.point[2])
        curve = Bow(piece, height) if isinstance(piece, Arc) else Wave(piece, height)
        return Use(Edge(start, end, curve))

    wall = Wall([], [], [])
    for piece, (behind, ahead) in zip(pieces, pairwise(posts), strict=True):
        low, high = (level(piece, ends_of(behind)[at], ends_of(ahead)[at]) for at in (0, -1))
        wall.facets.append(side(piece, side_loop(low, behind, high, ahead)))
        wall.low.append(low)
        wall.high.append(high)
    return wall


def pierced(outline: Sequence[Piece], below: Facet, above: Facet, heights: Point) -> list[Facet]:
    """Adds an opening's loops to two flat faces, and gives the faces of its wall."""
    posts = [post(piece.start, *heights) for piece in outline]
    wall = upright_wall(outline, [*posts, posts[0]])
    below.loops.append(wall.low)
    above.loops.append(reverse(wall.high))
    return wall.facets
