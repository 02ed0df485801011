"""The records of pulleys and of a belt drive."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from gearcad.bodies.values import body_values
from gearcad.drives.belt.geometry.groove import half_groove
from gearcad.geometry.arrays import Point
from gearcad.geometry.segments import Corner, Segment, path, spun
from gearcad.language import Words
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.model.part import TurnedPart
from gearcad.standards.belts import TimingBelt, VeeBelt

_LEAD_IN = 0.4
"""The chamfer on a flange's inner edge, in the smaller of its thickness and its height."""


@dataclass(eq=False, kw_only=True)
class PulleyPart(TurnedPart):
    standard: Words
    """Of its grooves."""
    notices: list[Notice] = field(default_factory=list)
    belt_path: list[Any] = field(default_factory=list)
    """The pitch line of the belt, on the driver of a drive."""

    @property
    def outer_radius(self) -> float:
        return (self.worksheet.get("D_f") or self.worksheet["d_a"]) / 2

    @property
    def tracks(self) -> list[float]:
        """The height of the middle of each belt."""
        return [self.middle]


@dataclass(eq=False)
class VeePart(PulleyPart):
    belt: VeeBelt

    @property
    def tracks(self) -> list[float]:
        sheet = self.worksheet
        first = self.body.rim[0] + sheet["f"]
        return [first + index * sheet["e"] for index in range(int(sheet["n"]))]

    def groove(self, middle: float) -> list[Point]:
        """Its four corners in (r, z)."""
        sheet = self.worksheet
        outside, root = sheet["d_a"] / 2, sheet["d_f"] / 2
        mouth = sheet["b_g"] / 2
        floor = sheet.trial("l_p / 2 - h_f * tan(alpha / 2)")
        corners = (outside, -mouth), (root, -floor), (root, floor), (outside, mouth)
        return [(radius, middle + aside) for radius, aside in corners]

    def outline(self) -> list[Segment]:
        outside = self.outer_radius
        low, high = self.body.rim
        grooves = [corner for middle in self.tracks for corner in self.groove(middle)]
        rim = path([(outside, low), *grooves, (outside, high)])
        return [*rim, *self.body.outline(outside, outside)]

    def sizes(self) -> dict[str, Any]:
        return {"belt": self.belt.name, **body_values(self.body)}


@dataclass(eq=False)
class ToothedPart(PulleyPart):
    belt: TimingBelt
    flanges: int
    """A single one is at the bottom."""

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def side(self) -> list[Segment]:
        """From the middle of a groove up to the tooth on +X."""
        sheet = self.worksheet
        half = half_groove(self.belt.groove(self.teeth), sheet["d_a"] / 2, sheet.get("j") or 0.0)
        return spun(half, -math.pi / self.teeth)

    @property
    def row(self) -> Point:
        """The heights between which the teeth run."""
        low = self.body.rim[0] + (self.worksheet["s_f"] if self.flanges else 0.0)
        return low, low + self.worksheet["b"]

    @property
    def tracks(self) -> list[float]:
        return [sum(self.row) / 2]

    @property
    def lead_in(self) -> float:
        return round(_LEAD_IN * self.worksheet.trial("min(s_f, (D_f - d_a) / 2)"), 1)

    def outline(self) -> list[Segment]:
        """From the roots at the teeth's upper end round to those at their lower end."""
        root = self.worksheet["d_f"] / 2
        ends = []
        for count, row_end, face in zip((1, 2), self.row, self.body.rim, strict=True):
            corners: list[Corner | Point] = [(root, row_end)]
            if self.flanges >= count:
                edge = Corner(self.outer_radius, row_end, self.lead_in)
                corners += [edge, (self.outer_radius, face)]
            ends.append(corners)
        return path([*ends[1], *self.body.corners(), *reversed(ends[0])])

    def sizes(self) -> dict[str, Any]:
        sizes = {"belt": self.belt.name, "flanges": self.flanges}
        return sizes | {"approximate": not self.belt.standard} | body_values(self.body)


@dataclass(kw_only=True)
class Pulleys(Drive):
    """One pulley, or a driver and a driven one."""

    pulleys: list[PulleyPart]
