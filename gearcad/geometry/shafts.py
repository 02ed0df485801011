"""A stepped shaft that is one piece with its worm or pinion."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from gearcad.geometry.arrays import rotation, translation
from gearcad.geometry.bodies import Body
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Corner, Line, Segment, path


class Step(NamedTuple):
    zone: str
    """The fit of a keyed end or a journal; a collar has none."""
    diameter: float
    low: float
    high: float


class Keyseat(NamedTuple):
    """A round-ended slot on +X, in the first step."""

    width: float
    depth: float
    low: float
    high: float

    def outline(self) -> list[Segment]:
        """In (z, y)."""
        half = self.width / 2
        far = Arc((self.high - half, 0), half, -math.pi / 2, math.pi)
        near = Arc((self.low + half, 0), half, math.pi / 2, math.pi)
        return [far, Line(far.end, near.start), near, Line(near.end, far.start)]


@dataclass(frozen=True)
class Shaft:
    below: tuple[Step, ...]
    """From z = 0 up to the teeth: the keyed end, the journal, and perhaps a collar."""
    above: tuple[Step, ...]
    chamfer: float
    keyseat: Keyseat | None

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.below + self.above

    def lower_corners(self) -> list[Corner]:
        """In (r, z), from the axis up to the teeth."""
        first, *rest = (Corner(s.diameter / 2, z) for s in self.below for z in (s.low, s.high))
        return [Corner(0.0, 0.0), first._replace(chamfer=self.chamfer), *rest]

    def upper_corners(self) -> list[Corner]:
        """From the teeth up to the axis."""
        *rest, last = (Corner(s.diameter / 2, z) for s in self.above for z in (s.low, s.high))
        return [*rest, last._replace(chamfer=self.chamfer), Corner(0.0, last.y)]

    def outline(self, root: float) -> list[Segment]:
        """From the upper face of the teeth, whose roots have this radius, round to the lower."""
        faces = (root, self.above[0].low), (root, self.below[-1].high)
        return path([faces[0], *self.upper_corners(), *self.lower_corners(), faces[1]])

    @property
    def blank(self) -> Body:
        """The length and the place of the teeth, of a shaft that goes on beyond them."""
        return Body(self.above[-1].high, (self.below[-1].high, self.above[0].low))

    def cuts(self) -> list[Prism]:
        if self.keyseat is None:
            return []
        radius = self.below[0].diameter / 2
        # Turns the outline's x into z, and its height into x.
        aim = rotation("z", math.pi) @ rotation("y", -math.pi / 2)
        start = translation(x=radius - self.keyseat.depth) @ aim
        return [Prism(self.keyseat.outline(), 0, self.keyseat.depth + 0.01 * radius, start)]
