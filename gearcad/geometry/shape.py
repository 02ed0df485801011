"""A whole part: a turned outline with rings of teeth in it, less what is cut out of it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, Point, azimuth, cylindrical
from gearcad.geometry.band import Band, band_faces
from gearcad.geometry.outlines import Outline, rings_apart
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Segment
from gearcad.geometry.skin import Edge, End, Face, Loop, Skin, Use, Vertex, arc_about_z, reverse
from gearcad.geometry.surfaces import Plane, revolved
from gearcad.geometry.teeth import RingFaces, Teeth


class Core(NamedTuple):
    """The part without its teeth, which is all that a keyway or a hole has to be cut from."""

    skin: Skin
    """Shares the body's faces with the whole part, and has stand-ins for the rest."""
    caps: dict[Face, Face]
    """For each stand-in of a face next to a ring, the true face."""


@dataclass(frozen=True, eq=False)
class Shape:
    skin: Skin | Prism
    accuracy: float
    """How far, in mm, a fitted surface may lie from the exact one."""
    cuts: Sequence[Prism] = ()
    core: Core | None = None
    """Given when no cut touches the rings."""

    joined: Sequence[Skin] = ()
    """Rings that are made apart, and touch the rest over whole faces."""

    panels: int = 1
    """In how many stretches an integral along its most wavy edge has to be taken."""

    @property
    def all_cuts(self) -> list[Prism]:
        return [*self.cuts, *(self.skin.end_cuts if isinstance(self.skin, Prism) else ())]


def turned_shape(
    outline: Outline, accuracy: float, cuts: Sequence[Prism] = (), cuts_teeth: bool = False
) -> Shape:
    """The shape that an outline sweeps about Z."""
    outline, apart = rings_apart(outline)
    joined = [_turned(ring, accuracy, False)[0] for ring in apart]
    skin, core = _turned(outline, accuracy, bool(cuts) and not cuts_teeth)
    return Shape(skin, accuracy, cuts, core, joined)


def _turned(outline: Outline, accuracy: float, with_core: bool) -> tuple[Skin, Core | None]:
    rings = {
        index: item.build(accuracy)
        if isinstance(item, Teeth)
        else band_faces(item.layers, item.count)
        for index, item in enumerate(outline)
        if isinstance(item, Teeth | Band)
    }
    lathe = _Lathe(outline, rings)
    faces = [face for ring in rings.values() for face in ring.faces]
    core_faces, caps = [], {}
    for index, (segment, origin) in enumerate(lathe.segments):
        if max(segment.start[0], segment.end[0]) < 1e-9:
            continue
        before, after = lathe.rings_beside(index)
        if origin in rings:
            core_faces += [lathe.face(index, None, None)] if with_core else []
            continue
        faces.append(lathe.face(index, before, after))
        if with_core and (before or after):
            core_faces.append(lathe.face(index, None, None))
            caps[core_faces[-1]] = faces[-1]
        else:
            core_faces.append(faces[-1])
    core = Core(Skin(core_faces), caps) if with_core else None
    return Skin(faces), core


class _Lathe:
    """Makes the faces of an outline's segments, with circles and seams that they share."""

    def __init__(self, outline: Outline, rings: dict[int, RingFaces]) -> None:
        self._rings = rings
        self.segments: list[tuple[Segment, int]] = []
        for origin, item in enumerate(outline):
            if isinstance(item, Teeth):
                self.segments.append((item.root, origin))
            elif isinstance(item, Band):
                self.segments += [(segment, origin) for segment in item.stand_in]
            else:
                self.segments.append((item, origin))
        self._seams = [self._seam_angle(index) for index in range(len(self.segments))]
        self._circles: dict[int, Loop] = {}

    def rings_beside(self, index: int) -> tuple[Loop | None, Loop | None]:
        """One pitch of the open edges of the rings before and after a segment of the body."""
        if self.segments[index][1] in self._rings:
            return None, None
        before, after = (
            self._rings.get(self.segments[(index + step) % len(self.segments)][1])
            for step in (-1, 1)
        )
        return before.end if before else None, after.start if after else None

    def face(self, index: int, before: Loop | None, after: Loop | None) -> Face:
        segment, seam_angle = self.segments[index][0], self._seams[index]
        start = self._around(before) if before else self._circle(index, seam_angle)
        end = self._around(after) if after else self._circle(index + 1, seam_angle)
        surface = revolved(segment)
        if isinstance(surface, Plane):
            return Face(surface, [loop for loop in (start, reverse(end)) if loop])
        ends = start[0].first, end[0].first
        v0, v1 = (surface.locate(e.vertex.point[None])[0, 1] for e in ends)
        seam = Use(Edge(*ends, lambda t: surface.at(np.array(seam_angle), v0 + (v1 - v0) * t)))
        return Face(surface, [[*start, seam, *reverse(end), seam.flip()]])

    def _around(self, pitch: Loop) -> Loop:
        return [
            Use(use.edge, use.forward, use.turn + turn)
            for turn in range(pitch[0].edge.count)
            for use in pitch
        ]

    def _seam_angle(self, index: int) -> float | None:
        """A seam lies on -X, away from keyways, unless it has to meet a vertex of a ring."""
        if isinstance(revolved(self.segments[index][0]), Plane):
            return None
        ring = next(filter(None, self.rings_beside(index)), None)
        return float(azimuth(ring[0].first.vertex.point)) if ring else math.pi

    def _circle(self, index: int, first: float | None) -> Loop:
        """The circle at the start of a segment, beginning at the angle `first`."""
        index %= len(self.segments)
        if index not in self._circles:
            angles = {self._seams[index - 1], self._seams[index]} - {None}
            self._circles[index] = _circle(self.segments[index][0].start, angles or {math.pi})
        loop = self._circles[index]
        if len(loop) == 2 and first is not None:
            return sorted(loop, key=lambda use: -math.cos(azimuth(use.first.vertex.point) - first))
        return loop


def _circle(point: Point, angles: set[float | None] | set[float]) -> Loop:
    radius, z = point
    if radius < 1e-9:
        return []
    stops = sorted(angle for angle in angles if angle is not None)
    if abs(math.remainder(stops[-1] - stops[0], TAU)) < 1e-9:
        stops = stops[:1]
    ends = [End(Vertex(cylindrical(radius, angle, z))) for angle in stops]
    sweeps = np.diff([*stops, stops[0] + TAU])
    return [
        Use(arc_about_z(ends[i], ends[(i + 1) % len(ends)], sweep))
        for i, sweep in enumerate(sweeps)
    ]
