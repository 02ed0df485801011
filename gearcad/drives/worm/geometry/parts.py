"""The records of a worm, its wheel and their drive."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from gearcad.bodies.disc import DiscPart
from gearcad.bodies.values import body_values, shaft_values
from gearcad.drives.worm.geometry.hobbing import Hob
from gearcad.drives.worm.geometry.thread import Thread
from gearcad.geometry.arrays import Array, Curve, stack
from gearcad.geometry.segments import Arc, Corner, Segment, path
from gearcad.geometry.shafts import Shaft
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart, hand_name
from gearcad.model.tooth_size import ToothSize
from gearcad.model.worksheet import Worksheet


@dataclass(eq=False)
class WormPart(TurnedPart):
    thread: Thread
    hand: int
    shaft: Shaft | None
    pair: Worksheet
    """The calculation of the pair that it belongs to."""
    size: ToothSize

    @property
    def teeth(self) -> int:
        return self.thread.starts

    def sizes(self) -> dict[str, Any]:
        sizes = {"flank": self.thread.flank, "hand": hand_name(self.hand), "chamfer": self.chamfer}
        return sizes | (shaft_values(self.shaft) if self.shaft else body_values(self.body))

    def pieces(self) -> list[Curve]:
        """One side of the thread in (r, half its axial thickness): fillet, flank and rounding."""
        sheet = self.worksheet
        fillet = self.thread.rounding(sheet["d_f"] / 2, sheet["rho_f"], is_tip=False)
        rounding = self.thread.rounding(sheet["d_a"] / 2, sheet["rho_k"], is_tip=True)

        def flank(u: Array) -> Array:
            radius = fillet.end[0] + (rounding.start[0] - fillet.end[0]) * u
            return stack(radius, self.thread.section(radius)[0])

        return [fillet.at, flank, rounding.at]

    def crest(self) -> list[Segment]:
        return self.crest_between(
            self.worksheet["d_f"] / 2, self.worksheet["d_a"] / 2, *self.body.rim
        )

    def outline(self) -> list[Segment]:
        root = self.worksheet["d_f"] / 2
        if self.shaft:
            return self.shaft.outline(root, self.body.rim)
        return self.body.outline(root, root)


def throated(
    hob: Hob, throat: float, outer: float, width: float, chamfer: float, middle: float = 0.0
) -> list[Segment]:
    """The outline over a wheel's tips, in (r, z)."""
    half = width / 2
    sweep = math.acos((hob.distance - outer) / throat)
    arc = Arc((hob.distance, middle), throat, math.pi + sweep, -2 * sweep)
    lower = path([(0, middle - half), Corner(outer, middle - half, chamfer), arc.start])[1:]
    upper = path([arc.end, Corner(outer, middle + half, chamfer), (0, middle + half)])[:-1]
    return [*lower, arc, *upper]


@dataclass(eq=False)
class WheelPart(TurnedPart):
    hob: Hob
    hand: int
    pair: Worksheet
    """The calculation of the pair that it belongs to."""
    size: ToothSize

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def thinnest_tip(self) -> float:
        return self.worksheet["s_a"]

    @property
    def root(self) -> Arc:
        sweep = math.asin(self.worksheet["b"] / 2 / self.hob.tip)
        return Arc((self.hob.distance, self.middle), self.hob.tip, math.pi + sweep, -2 * sweep)

    def crest(self) -> list[Segment]:
        sheet = self.worksheet
        return throated(
            self.hob, sheet["R"], sheet["d_aM"] / 2, sheet["b"], self.chamfer, self.middle
        )

    def outline(self) -> list[Segment]:
        return self.body.outline(self.root.end[0], self.root.start[0])

    def sizes(self) -> dict[str, Any]:
        return {"hand": hand_name(self.hand), "chamfer": self.chamfer, **body_values(self.body)}


@dataclass(kw_only=True)
class WormDrive(Drive):
    worm: WormPart
    wheel: WheelPart
    center: DiscPart | None
    """What a fitted rim is pressed on to."""
