"""The records of a lantern pinion, and of a toothed part of a cycloidal pair."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from gearcad.bodies.values import body_values
from gearcad.drives.cycloid.keys import ToothForm
from gearcad.drives.plane.geometry.parts import OutlinePart
from gearcad.geometry.arrays import Point
from gearcad.geometry.bodies import Holes
from gearcad.geometry.segments import Segment, path
from gearcad.model.part import TurnedPart


@dataclass(eq=False, kw_only=True)
class CycloidGear(OutlinePart):
    form: ToothForm
    tooth_bearing: float
    """Of the middle of a tooth."""

    def sizes(self) -> dict[str, Any]:
        return {"profile": self.form, **super().sizes()}


@dataclass(eq=False, kw_only=True)
class Lantern(TurnedPart):
    """Pins between two flanges, round a core, all in one piece."""

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def reach(self) -> float:
        return self.worksheet["D_f"] / 2

    @property
    def pins(self) -> Holes:
        return Holes(self.teeth, self.worksheet["d_p"], self.worksheet["d"])

    @property
    def between_flanges(self) -> Point:
        low, high = self.body.rim
        return low + self.worksheet["t_f"], high - self.worksheet["t_f"]

    def outline(self) -> list[Segment]:
        """In (r, z), without the pins."""
        (low, high), (first, last) = self.body.rim, self.between_flanges
        outside, core = self.reach, self.worksheet["D_c"] / 2
        groove = [(outside, first), (core, first), (core, last), (outside, last)]
        return [
            *path([(outside, low), *groove, (outside, high)]),
            *self.body.outline(outside, outside),
        ]

    def sizes(self) -> dict[str, Any]:
        return {"profile": "pin", **body_values(self.body)}
