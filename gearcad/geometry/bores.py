"""The hole through a hub: round, keyed, with flats, hexagonal or splined."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, as_point, polar
from gearcad.geometry.segments import Arc, Line, Segment, circle, path, spun
from gearcad.geometry.splines import SplineGap
from gearcad.standards.shafts import Key
from gearcad.standards.splines import InvoluteSpline


class Slots(NamedTuple):
    """A keyway, or the gaps of a spline. The first is on the bore's `angle`."""

    number: int
    width: float
    reach: float
    """From the axis to the bottom, which is flat in a keyway and round in a spline."""


@dataclass(frozen=True)
class Bore:
    diameter: float
    """Across the flats, for a hexagon."""
    shape: str = "round"
    flat: float = 0.0
    """From the flat of a D-shaped bore to its far side, or between two flats."""
    slots: Slots | None = None
    chamfer: float = 0.0
    angle: float = 0.0
    """Radians from +X to the keyway or the flat."""

    key: Key | None = None
    """The one that goes into the keyway."""

    gap: SplineGap | None = None
    """Of an involute spline, whose `slots` give only the mouths and the depth of its gaps."""

    def with_spline(self, spline: InvoluteSpline) -> Bore:
        gap = SplineGap(spline)
        slots = Slots(spline.teeth, gap.mouth, spline.major / 2)
        return replace(self, diameter=spline.minor, slots=slots, gap=gap)

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def is_turned(self) -> bool:
        """Whether the bore is made round first, so that it belongs to the turned outline."""
        return self.shape in ("round", "splined")

    @property
    def has_keyway(self) -> bool:
        return self.slots is not None and self.slots.number == 1

    @property
    def slot_foot(self) -> float:
        """From the axis to where the wall of a slot meets the bore, measured along the slot."""
        return math.sqrt(self.radius**2 - (self.slots.width / 2) ** 2) if self.slots else 0.0

    @property
    def reach(self) -> float:
        """The radius of the circle that holds the whole hole."""
        if self.shape == "hexagon":
            return self.radius / math.cos(math.pi / 6)
        if self.slots is None:
            return self.radius + self.chamfer
        corner = math.hypot(self.slots.reach, self.slots.width / 2 if self.has_keyway else 0)
        return max(corner, self.radius + self.chamfer)

    def wall(self, side: int) -> float:
        """From the axis to the material, towards the keyway or flat (1) or away from it (-1)."""
        if self.slots and (side > 0 or self.slots.number % 2 == 0):
            return self.slots.reach
        if self.shape == "double-d":
            return self.flat / 2
        return self.flat - self.radius if self.flat and side > 0 else self.radius

    def outline(self) -> list[Segment]:
        """The hole's counter-clockwise outline, with the keyway or flat on +X."""
        radius = self.radius
        if self.shape == "hexagon":
            corners = polar(self.reach, (np.arange(6) - 0.5) * TAU / 6)
            return path([as_point(corner) for corner in corners], closed=True)
        if self.shape == "double-d":
            half = math.acos(self.wall(1) / radius)
            arc = Arc((0, 0), radius, half, math.pi - 2 * half)
            side: list[Segment] = [arc, Line(arc.end, (arc.end[0], -arc.end[1]))]
            return [*side, *spun(side, math.pi)]
        if self.flat:
            half = math.acos(self.wall(1) / radius)
            arc = Arc((0, 0), radius, half, TAU - 2 * half)
            return [arc, Line(arc.end, arc.start)]
        if self.slots is None:
            return circle((0, 0), radius)
        half, pitch = math.asin(self.slots.width / 2 / radius), TAU / self.slots.number
        slot = self.gap.outline if self.gap else self._slot(self.slots, self.slot_foot)
        one = [*slot, Arc((0, 0), radius, half, pitch - 2 * half)]
        return [s for k in range(self.slots.number) for s in spun(one, k * pitch)]

    def cut_outlines(self) -> list[list[Segment]]:
        """What has to be cut out after turning, at its true angle."""
        if not self.is_turned:
            return [spun(self.outline(), self.angle)]
        if self.slots is None:
            return []
        sides = self._slot(self.slots, 0.95 * self.slot_foot)
        if self.gap:
            first, *inner, last = self.gap.outline
            # The flanks run on into the bore, so that no edge of the tool lies on its wall.
            more = 0.1 * self.gap.spline.module / first.length
            sides = [first.between(-more, 1), *inner, last.between(0, 1 + more)]
        closed = [*sides, Line(sides[-1].end, sides[0].start)]
        pitch = TAU / self.slots.number
        return [spun(closed, self.angle + k * pitch) for k in range(self.slots.number)]

    def _slot(self, slots: Slots, foot: float) -> list[Segment]:
        half = slots.width / 2
        top = slots.reach if self.has_keyway else math.sqrt(slots.reach**2 - half**2)
        low, high = (top, -half), (top, half)
        bottom = Line(low, high) if self.has_keyway else Arc.joining((0, 0), low, high)
        return [Line((foot, -half), low), bottom, Line(high, (foot, half))]
