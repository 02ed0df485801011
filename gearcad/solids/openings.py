"""The usual cuts in a turned body, made face by face, so that a STEP file needs no CAD kernel.

These are holes from one flat face to another, slots along the bore, and keyseats in a shaft.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, Array, azimuth, norm, off_chords, placed, stack, unit
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line, Segment, flatten
from gearcad.geometry.shape import Core
from gearcad.geometry.skin import Edge, Face, Loop, Use, arc_about_z, reverse, seams
from gearcad.geometry.surfaces import Plane, Revolved
from gearcad.solids.boundary import Facet, edges_of
from gearcad.solids.forms import Cylinder, planar
from gearcad.solids.walls import (
    Wall,
    end_at,
    ends_of,
    moved,
    pierced,
    post,
    side,
    side_loop,
    straight,
    upright_wall,
)

_SAG = 1e-3
_CLEAR = 3 * _SAG
"""A cut that comes nearer than this to an edge of the body is left to the kernel."""


class UnusualCutError(Exception):
    """A cut that only a general boolean can make."""


def _require(condition: object) -> None:
    if not condition:
        raise UnusualCutError


class _Span(NamedTuple):
    low: float
    high: float

    @classmethod
    def of(cls, values: Array | Sequence[float]) -> _Span:
        return cls(float(np.min(values)), float(np.max(values)))

    def meets(self, other: _Span) -> bool:
        return self.low < other.high + _CLEAR and other.low < self.high + _CLEAR

    def holds(self, other: _Span) -> bool:
        return self.low + _CLEAR < other.low and other.high < self.high - _CLEAR


class _Ring(NamedTuple):
    """A face of the turned body. The stand-in for a ring of teeth has no facet."""

    face: Face
    facet: Facet | None
    radii: _Span
    heights: _Span

    @classmethod
    def of(cls, face: Face, facet: Facet | None) -> _Ring:
        if isinstance(face.surface, Revolved):
            radii, heights = flatten([face.surface.segment], sag=_SAG).T
            return cls(face, facet, _Span.of(radii), _Span.of(heights))
        corners = np.array([loop[0].first.vertex.point for loop in face.loops])
        # A disc reaches past the axis, so that it holds a hole round the axis.
        inner = [-1.0] if len(face.loops) == 1 else []
        return cls(face, facet, _Span.of([*inner, *norm(corners[:, :2])]), _Span.of(corners[:, 2]))

    @property
    def is_flat(self) -> bool:
        return isinstance(self.face.surface, Plane)

    @property
    def line(self) -> Line:
        """Upwards, in (r, z)."""
        surface = self.face.surface
        if not isinstance(surface, Revolved) or not isinstance(surface.segment, Line):
            raise UnusualCutError
        return Line(*sorted([surface.segment.start, surface.segment.end], key=lambda end: end[1]))

    @property
    def own(self) -> Facet:
        if self.facet is None:
            raise UnusualCutError
        return self.facet


class TurnedBody:
    def __init__(self, facets: dict[Face, Facet], core: Core) -> None:
        self._facets = list(facets.values())
        turned = (face for face in core.skin.faces if not _is_post(face))
        rings = (_Ring.of(face, facets.get(core.caps.get(face, face))) for face in turned)
        self._rings = sorted(rings, key=lambda ring: ring.heights)

    def without(self, cuts: Iterable[Prism]) -> list[Facet]:
        slots = []
        for cut in cuts:
            outline = [piece for piece in cut.outline if isinstance(piece, Line | Arc)]
            _require(len(outline) == len(cut.outline) and not cut.holes and not cut.lean)
            if cut.placement is not None:
                self._cut_keyseat(outline, cut, cut.placement)
                continue
            rings = self._met_by(outline)
            _require(rings and all(_Span(cut.low, cut.high).holds(r.heights) for r in rings))
            if all(ring.is_flat for ring in rings):
                self._cut_hole(outline, rings)
            else:
                slots.append(outline)
        if slots:
            self._cut_slots(slots)
        return self._facets

    def _met_by(self, outline: Sequence[Segment]) -> list[_Ring]:
        radii = _radii(outline)
        return [ring for ring in self._rings if ring.radii.meets(radii)]

    def _cut_hole(self, outline: Sequence[Segment], flats: Sequence[_Ring]) -> None:
        radii = _radii(outline)
        _require(all(flat.radii.holds(radii) for flat in flats))
        for below, above in zip(flats[::2], flats[1::2], strict=True):
            heights = below.heights.low, above.heights.low
            self._facets += pierced(outline, below.own, above.own, heights)

    def _cut_slots(self, slots: list[list[Segment]]) -> None:
        """Each outline leaves the bore, comes back into it, and closes inside it."""
        rings = self._met_by(slots[0])
        _require(all(self._met_by(slot) == rings for slot in slots))
        flats = [ring for ring in rings if ring.is_flat]
        bore = [ring for ring in rings if not ring.is_flat]
        _require(len(flats) == 2)
        below, above = flats
        slots = sorted(slots, key=lambda slot: math.atan2(*slot[0].start[::-1]))
        posts = [_slot_posts(slot, [ring.line for ring in bore], flats) for slot in slots]
        low, high = [], []
        for slot, own, following in zip(slots, posts, [*posts[1:], posts[0]], strict=True):
            for wall in (upright_wall(slot[:-1], own), _land(bore, own[-1], following[0])):
                self._facets += wall.facets
                low += wall.low
                high += wall.high
        gone = [ring.own for ring in bore]
        circles = set(edges_of(gone))
        self._facets = [facet for facet in self._facets if facet not in gone]
        for flat, loop in ((below.own, low), (above.own, reverse(high))):
            flat.loops = [*(kept for kept in flat.loops if kept[0].edge not in circles), loop]

    def _cut_keyseat(self, outline: Sequence[Segment], cut: Prism, placement: Array) -> None:
        """A pocket that opens towards +X, within one cylinder of a solid shaft."""
        _require(np.allclose(placement[:3, 2], (1, 0, 0)))
        floor = placed(stack(*flatten(outline, sag=_SAG).T, cut.low), placement)
        heights, depth = _Span.of(floor[:, 2]), floor[0, 0]
        rings = [ring for ring in self._rings if ring.heights.meets(heights)]
        _require(len(rings) == 1 and rings[0].heights.holds(heights))
        step, radius = rings[0].own, rings[0].radii.high
        _require(isinstance(step.form, Cylinder) and len(step.loops) == 1)
        _require(depth > 0 and norm(floor[:, :2]).max() < radius - _CLEAR)
        _require(depth + cut.high - cut.low > radius)
        for seam in seams(step.loops[0]):
            _require(seam.start.vertex.point[0] < 0 and seam.end.vertex.point[0] < 0)

        def on_floor(points: Array) -> Array:
            return placed(stack(points[..., 0], points[..., 1], cut.low), placement)

        def on_step(points: Array) -> Array:
            _, y, z = np.moveaxis(on_floor(points), -1, 0)
            return stack(np.sqrt(radius**2 - y**2), y, z)

        starts = [np.array(piece.start) for piece in outline]
        posts = [[straight(end_at(on_floor(start)), end_at(on_step(start)))] for start in starts]
        low, high = Loop(), Loop()
        for piece, behind, ahead in zip(outline, posts, [*posts[1:], posts[0]], strict=True):
            for loop, lift, level in ((low, on_floor, 0), (high, on_step, 1)):
                ends = ends_of(behind)[level], ends_of(ahead)[level]
                loop.append(Use(Edge(*ends, lambda t, f=lift, p=piece: f(p.at(t)))))  # type: ignore[misc]
            swept = side(piece, side_loop(low[-1], behind, high[-1], ahead))
            self._facets.append(moved(swept, placement))
        step.loops.append(reverse(high))
        self._facets.append(Facet(planar(Plane(floor[0], placement[:3, 2])), [low]))


def _is_post(face: Face) -> bool:
    """It stands off the axis, clear of every cut."""
    return isinstance(face.surface, Revolved) and any(face.surface.center)


def _radii(outline: Sequence[Segment]) -> _Span:
    """Of what the pieces cover. A closed outline round the axis covers it too."""
    points = flatten(outline, sag=_SAG)
    angles = np.unwrap(azimuth(points))
    is_round_axis = abs(angles[-1] - angles[0]) > TAU - 1e-6
    to_axis = off_chords(-points[:-1], np.diff(points, axis=0))
    nearest = 0.0 if is_round_axis else norm(to_axis).min()
    return _Span(float(nearest), float(norm(points).max()))


def _land(bore: Sequence[_Ring], behind: Loop, ahead: Loop) -> Wall:
    """What is left of the bore and its chamfers between two slots."""
    arcs = []
    for start, end in zip(ends_of(behind), ends_of(ahead), strict=True):
        sweep = float(azimuth(end.vertex.point) - azimuth(start.vertex.point)) % TAU
        arcs.append(Use(arc_about_z(start, end, sweep)))
    facets = []
    for ring, (low, high), left, right in zip(bore, pairwise(arcs), behind, ahead, strict=True):
        loop = side_loop(low, [left], high, [right])
        facets.append(Facet(ring.own.form, [loop], ring.own.points_inwards))
    return Wall(facets, arcs[:1], arcs[-1:])


def _slot_posts(
    slot: Sequence[Segment], bore: Sequence[Line], flats: Sequence[_Ring]
) -> list[Loop]:
    """The upright edges of a slot. The first and the last follow the bore and its chamfers."""
    _require(len(slot) > 3)
    first, *inner, last, _ = slot
    if not isinstance(first, Line) or not isinstance(last, Line):
        raise UnusualCutError
    low, high = (flat.heights.low for flat in flats)
    _require(all(math.dist(a.end, b.start) < 1e-9 for a, b in pairwise(bore)))
    _require(abs(bore[0].start[1] - low) < 1e-9 and abs(bore[-1].end[1] - high) < 1e-9)
    mouth = _Span.of([end[0] for line in bore for end in (line.start, line.end)])
    bottom = _radii(inner)
    _require(_Span(max(math.hypot(*first.start), math.hypot(*last.end)), bottom.low).holds(mouth))
    _require(all(flat.radii.holds(bottom) for flat in flats))
    corners = [post(piece.start, low, high) for piece in (*inner, last)]
    return [_over_bore(first, bore), *corners, _over_bore(Line(last.end, last.start), bore)]


def _over_bore(wall: Line, bore: Sequence[Line]) -> Loop:
    """Where the side of a slot, which runs outwards, meets each face of the bore."""
    way = unit(np.subtract(wall.end, wall.start))
    foot = wall.start - (wall.start @ way) * way

    def on_side(profile: Array) -> Array:
        along = np.sqrt(profile[..., 0] ** 2 - foot @ foot)
        return stack(foot[0] + along * way[0], foot[1] + along * way[1], profile[..., 1])

    ends = [end_at(on_side(np.array(at))) for at in (bore[0].start, *(line.end for line in bore))]
    return [
        Use(Edge(start, end, lambda t, line=line: on_side(line.at(t))))  # type: ignore[misc]
        for line, (start, end) in zip(bore, pairwise(ends), strict=True)
    ]
