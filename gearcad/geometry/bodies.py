"""Everything of a wheel inside its rim: hub, web, spokes, holes and bore.

The solid and the drawing both read this one description.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, Point, as_point, polar, rotation, translation
from gearcad.geometry.bores import Bore
from gearcad.geometry.flat import Contour
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Corner, Line, Segment, circle, mirrored, path, spun
from gearcad.standards.threads import ScrewThread


class Hub(NamedTuple):
    diameter: float
    chamfer: float = 0.0


class Web(NamedTuple):
    """The thin disc between hub and rim, in the middle of the rim's width."""

    diameter: float
    thickness: float
    fillet: float


class Holes(NamedTuple):
    """Evenly spaced holes along the axis, the first on the body's angle."""

    number: int
    diameter: float
    circle: float

    def outlines(self) -> list[list[Segment]]:
        centers = polar(self.circle / 2, np.arange(self.number) * TAU / self.number)
        return [circle(as_point(center), self.diameter / 2) for center in centers]


class Spokes(NamedTuple):
    """Flat spokes, left by windows in the web between two radii. The first is on the angle."""

    number: int
    width: float
    inner: float
    outer: float
    corner: float

    def outlines(self) -> list[list[Segment]]:
        pitch, aside = TAU / self.number, self.width / 2 + self.corner
        ends = []
        for radius, towards in ((self.inner, 1), (self.outer, -1)):
            away = radius + towards * self.corner
            center = (math.sqrt(away**2 - aside**2), aside)
            touch = (center[0] * radius / away, center[1] * radius / away)
            ends.append((center, (center[0], self.width / 2), touch))
        (low, low_side, low_touch), (high, high_side, high_touch) = ends
        half: list[Segment] = [
            Arc.joining(low, low_touch, low_side),
            Line(low_side, high_side),
            Arc.joining(high, high_side, high_touch),
        ]
        other = spun(mirrored(half), pitch)
        window = [
            *half,
            Arc.joining((0, 0), half[-1].end, other[0].start),
            *other,
            Arc.joining((0, 0), other[-1].end, half[0].start),
        ]
        return [spun(window, k * pitch) for k in range(self.number)]


class SetScrew(NamedTuple):
    thread: ScrewThread
    z: float
    side: int
    """1 over the keyway or flat, -1 opposite."""


@dataclass(frozen=True)
class Body:
    length: float
    """Through the bore, from z = 0."""
    rim: Point
    """The heights of the two faces that the hub stands on."""
    bore: Bore | None = None
    hub: Hub | None = None
    web: Web | None = None
    holes: Holes | None = None
    spokes: Spokes | None = None
    set_screw: SetScrew | None = None
    seat_radius: float = math.inf
    """How far out the rim lets the body go."""

    @property
    def wall_radius(self) -> float:
        """The outside of the wall round the bore."""
        holes = (self.holes.circle - self.holes.diameter) / 2 if self.holes else math.inf
        return min(
            self.seat_radius,
            holes,
            self.hub.diameter / 2 - self.hub.chamfer if self.hub else math.inf,
        )

    @property
    def angle(self) -> float:
        return self.bore.angle if self.bore else 0.0

    @property
    def bore_reach(self) -> float:
        return self.bore.reach if self.bore else 0.0

    @property
    def holes_reach(self) -> float:
        return (self.holes.circle + self.holes.diameter) / 2 if self.holes else 0.0

    def without_chamfers(self) -> Body:
        return replace(
            self,
            bore=self.bore and replace(self.bore, chamfer=0.0),
            hub=self.hub and self.hub._replace(chamfer=0.0),
        )

    def outline(self, top: float, bottom: float) -> list[Segment]:
        """In (r, z): from radius `top` on the upper face, through the bore, out to `bottom`."""
        low, high = self.rim
        return path([(top, high), *self.corners(), (bottom, low)])

    def corners(self) -> list[Corner]:
        """The corners between the upper face of the rim and the lower one."""
        low, high = self.rim
        return [*self._side(high, self.length, 1), *reversed(self._side(low, 0.0, -1))]

    def _side(self, face: float, end: float, outward: int) -> list[Corner]:
        corners = []
        if self.hub:
            radius = self.hub.diameter / 2
            if self.web:
                floor = (sum(self.rim) + outward * self.web.thickness) / 2
                corners += [
                    Corner(self.web.diameter / 2, face),
                    Corner(self.web.diameter / 2, floor, radius=self.web.fillet),
                    Corner(radius, floor, radius=self.web.fillet),
                ]
            elif end != face:
                corners.append(Corner(radius, face))
            if corners:
                corners.append(Corner(radius, end, self.hub.chamfer))
        if self.bore and self.bore.is_turned:
            return [*corners, Corner(self.bore.radius, end, self.bore.chamfer)]
        return [*corners, Corner(0.0, end)]

    def openings(self) -> list[list[Segment]]:
        """The outlines of the holes and windows, at their true angles."""
        patterns = [pattern for pattern in (self.holes, self.spokes) if pattern]
        return [spun(outline, self.angle) for p in patterns for outline in p.outlines()]

    def hole_outlines(self) -> list[list[Segment]]:
        """The bore and the openings, as a flat part has them."""
        return [*([spun(self.bore.outline(), self.angle)] if self.bore else []), *self.openings()]

    def contours(self) -> list[Contour]:
        return [Contour(outline, is_hole=True) for outline in self.hole_outlines()]

    def cuts(self) -> list[Prism]:
        """What is cut out after turning."""
        outlines = [*(self.bore.cut_outlines() if self.bore else []), *self.openings()]
        low, high = min(self.rim[0], 0.0) - 1, max(self.rim[1], self.length) + 1
        cuts = [Prism(outline, low, high) for outline in outlines]
        if self.set_screw and self.hub and self.bore:
            screw = self.set_screw
            aim = rotation("z", self.angle) @ rotation("y", screw.side * math.pi / 2)
            drill = circle((0, 0), screw.thread.tap_drill / 2)
            # A drill as wide as the bore would only graze it at the axis, so it stops short.
            is_wide = screw.thread.tap_drill > 0.95 * self.bore.diameter
            start = 0.1 * self.bore.radius if is_wide else 0.0
            cuts.append(
                Prism(drill, start, self.hub.diameter / 2 + 0.1, translation(z=screw.z) @ aim)
            )
        return cuts
