"""The records of a rack and its drive. It runs along +X with its back on y = 0 and teeth up +Y."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, ClassVar

from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth import BasicRack
from gearcad.drives.cylindrical.geometry.tooth_sizing import GROOVE_UNDER_ROOTS
from gearcad.geometry.arrays import Point
from gearcad.geometry.roots import root
from gearcad.geometry.segments import Corner, Line, Segment, path
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel, hand_name
from gearcad.model.tooth_size import ToothSize

_NO_SLIVER = 1e-6
"""In pitches."""


@dataclass(eq=False)
class RackPart(PartModel):
    rack: BasicRack
    hand: int
    herringbone: bool
    size: ToothSize
    holes: list[Point] = field(default_factory=list)
    hole_diameter: float = 0.0
    tip_rounding: float = 0.0
    groove: float = 0.0
    """Its width, between the halves of a herringbone."""
    notices: list[Notice] = field(default_factory=list)

    slides: ClassVar[bool] = True

    @property
    def middle(self) -> float:
        return self.worksheet["b"] / 2

    @property
    def floor(self) -> float:
        """The height of the roots, or of the groove under them."""
        return self.worksheet.trial("H - h - k * m", k=GROOVE_UNDER_ROOTS * bool(self.groove))

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def encloses(self) -> bool:
        return True

    @property
    def thinnest_tip(self) -> float:
        return self.worksheet["s_a"]

    def sizes(self) -> dict[str, Any]:
        sizes: dict[str, Any] = {}
        if self.worksheet["beta"]:
            sizes["hand"] = hand_name(self.hand)
        if self.groove:
            sizes["groove_width"] = self.groove
        if self.holes:
            sizes |= {"holes": len(self.holes), "hole_diameter": self.hole_diameter}
        return sizes

    def profile(self, spare: int = 0) -> list[Segment]:
        """The normal section, counter-clockwise, with `spare` more teeth at each end."""
        whole = self.section(-spare, self._pitches + spare)
        if spare or self.ends_in_gap:
            return whole
        return _cut_off(whole, self.worksheet.trial("L * cos(beta)"))

    def section(self, first: int, last: int) -> list[Segment]:
        """The normal section between the middles of two gaps, which count from the rack's start."""
        sheet = self.worksheet
        pitch, tip = sheet["p_n"], sheet["H"]
        foot = tip - sheet["h"]
        half_tip = sheet["s_a"] / 2
        half_foot = sheet.trial("s_y / 2 + h_f * tan(alpha)")
        # A root flat of no length would leave two arcs that only just miss each other.
        radius = min(self.rack.root_radius, self.rack.largest_root_radius - 0.001) * sheet["m"]
        corners = [Corner(first * pitch, 0), Corner(last * pitch, 0), Corner(last * pitch, foot)]
        for middle in ((tooth - 0.5) * pitch for tooth in range(last, first, -1)):
            corners += [
                Corner(middle + half_foot, foot, radius=radius),
                Corner(middle + half_tip, tip, radius=self.tip_rounding),
                Corner(middle - half_tip, tip, radius=self.tip_rounding),
                Corner(middle - half_foot, foot, radius=radius),
            ]
        return path([*corners, Corner(first * pitch, foot)], closed=True)

    @property
    def ends_in_gap(self) -> bool:
        return abs(self.worksheet.trial("L / p_t") - self._pitches) < _NO_SLIVER

    @property
    def _pitches(self) -> int:
        """That the rack's length reaches into."""
        return math.ceil(self.worksheet.trial("L / p_t") - _NO_SLIVER)


def _cut_off(outline: list[Segment], end: float) -> list[Segment]:
    """`outline` runs along the back, up the far end, and home over a top that never overhangs."""
    first = next(i for i in range(2, len(outline)) if outline[i].end[0] < end - 1e-4)
    crossed = outline[first]
    top = crossed.between(root(lambda t: crossed.point(t)[0] - end, 0, 1), 1)
    corner = (top.start[0], 0.0)
    return [Line(outline[0].start, corner), Line(corner, top.start), top, *outline[first + 1 :]]


@dataclass(kw_only=True)
class RackPinionDrive(Drive):
    pinion: GearPart
    rack: RackPart
