"""A stepped shaft: a part of its own, or one piece with its worm or pinion."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from gearcad.geometry.arrays import Point, rotation, translation
from gearcad.geometry.bodies import Body
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Corner, Line, Segment, path, rectangle
from gearcad.standards.shafts import Key

Role = Literal["seat", "journal", "collar"]
"""A step takes a hub, runs in a bearing, or only lies between such steps."""


class Step(NamedTuple):
    role: Role
    diameter: float
    low: float
    high: float
    zone: str = ""
    """The fit of a seat or a journal."""


class Keyseat(NamedTuple):
    """A round-ended slot on +X."""

    key: Key
    low: float
    high: float

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def outline(self) -> list[Segment]:
        """In (z, y)."""
        half = self.key.width / 2
        far = Arc((self.high - half, 0), half, -math.pi / 2, math.pi)
        near = Arc((self.low + half, 0), half, math.pi / 2, math.pi)
        return [far, Line(far.end, near.start), near, Line(near.end, far.start)]


class Flat(NamedTuple):
    """On +X, and with two `sides` on -X too. It runs out at an end of the shaft."""

    distance: float
    """From the axis."""
    sides: int
    low: float
    high: float


@dataclass(frozen=True)
class Shaft:
    below: tuple[Step, ...]
    """From z = 0 up to the teeth, or up to the thickest step of a shaft that has none."""
    above: tuple[Step, ...]
    """Empty where the teeth stand on the shaft's end, and on a plain rod."""
    chamfer: float
    keyseats: tuple[Keyseat, ...] = ()
    flats: tuple[Flat, ...] = ()
    has_teeth: bool = True

    @property
    def far_end(self) -> Step | None:
        """The last step, unless teeth stand on it."""
        return self.steps[-1] if self.above or not self.has_teeth else None

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.below + self.above

    def with_role(self, role: Role) -> list[Step]:
        return [step for step in self.steps if step.role == role]

    def step_at(self, z: float) -> Step:
        return next(step for step in self.steps if z <= step.high)

    def lower_corners(self) -> list[Corner]:
        """In (r, z), from the axis up to the teeth."""
        first, *rest = (Corner(s.diameter / 2, z) for s in self.below for z in (s.low, s.high))
        return [Corner(0.0, 0.0), first._replace(chamfer=self.chamfer), *rest]

    def upper_corners(self) -> list[Corner]:
        """From the teeth up to the axis."""
        *rest, last = (Corner(s.diameter / 2, z) for s in self.above for z in (s.low, s.high))
        return [*rest, last._replace(chamfer=self.chamfer), Corner(0.0, last.y)]

    def outline(self, root: float, faces: Point) -> list[Segment]:
        """From the upper face of the teeth, whose roots have this radius, round to the lower."""
        low, high = faces
        upper = self.upper_corners() if self.above else [Corner(0.0, high)]
        return path([(root, high), *upper, *self.lower_corners(), (root, low)])

    def plain_outline(self) -> list[Segment]:
        """Of a shaft without teeth."""
        first, *rest, last = (
            Corner(s.diameter / 2, z) for s in self.steps for z in (s.low, s.high)
        )
        ends = [corner._replace(chamfer=self.chamfer) for corner in (first, last)]
        return path([(0.0, 0.0), ends[0], *rest, ends[1], (0.0, last.y)], closed=True)

    def blank(self, width: float) -> Body:
        """The whole length, and the place of teeth that are this wide."""
        low = self.below[-1].high
        if not self.above:
            return Body(low + width, (low, low + width))
        return Body(self.above[-1].high, (low, self.above[0].low))

    def cuts(self) -> list[Prism]:
        cuts = []
        # Turns an outline's x into z, and its height into x.
        aim = rotation("z", math.pi) @ rotation("y", -math.pi / 2)
        for seat in self.keyseats:
            radius, depth = self.step_at(seat.middle).diameter / 2, seat.key.shaft_depth
            start = translation(x=radius - depth) @ aim
            cuts.append(Prism(seat.outline(), 0, depth + 0.01 * radius, start))
        far = max(step.diameter for step in self.steps)
        for flat in self.flats:
            low = flat.low or -1.0
            high = flat.high + (flat.high == self.steps[-1].high and bool(self.far_end))
            sides = [(flat.distance, far), (-far, -flat.distance)][: flat.sides]
            cuts += [Prism(rectangle(x0, -far, x1, far), low, high) for x0, x1 in sides]
        return cuts
