"""The records of a cylindrical gear, and of the drives that are made of them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from gearcad.bodies.values import body_values
from gearcad.drives.cylindrical.geometry.contour import Contour
from gearcad.drives.cylindrical.geometry.inspection import Inspection
from gearcad.drives.cylindrical.geometry.internal import InternalTooth
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.model.part import TurnedPart, hand_name
from gearcad.model.tooth_size import ToothSize


class Sector(NamedTuple):
    teeth: int
    start: float
    """Radians from +X to the first side, which lies in the middle of a gap."""
    sweep: float
    boss: float
    """The diameter of the disc that is left round the bore."""


@dataclass(eq=False)
class GearPart(TurnedPart):
    tooth: Tooth
    hand: int
    """1 for right-hand teeth and -1 for left; on a herringbone, of the upper half."""
    herringbone: bool
    inspection: Inspection
    size: ToothSize
    working_diameter: float
    """Of the circle on which it rolls with its mate; without one, the pitch diameter."""
    outer_diameter: float = 0.0
    """Of an internal gear."""
    sector: Sector | None = None
    notices: list[Notice] = field(default_factory=list)

    @property
    def width(self) -> float:
        return self.worksheet["b"]

    @property
    def clear_width(self) -> float:
        """The width of one helix between the chamfers."""
        return self.width / 2 - self.chamfer if self.herringbone else self.width - 2 * self.chamfer

    @property
    def span_fits(self) -> bool:
        """Whether both jaws find room on the face."""
        return self.inspection.has_span and self.span_width < self.clear_width

    @property
    def span_width(self) -> float:
        return self.worksheet.trial("W * sin(beta_b)")

    @property
    def teeth(self) -> int:
        return self.tooth.teeth

    @property
    def encloses(self) -> bool:
        return self.tooth.sign < 0

    @property
    def thinnest_tip(self) -> float:
        return self.worksheet["s_a"]

    def sizes(self) -> dict[str, Any]:
        sizes: dict[str, Any] = {"chamfer": self.chamfer, **body_values(self.body)}
        if self.tooth.helix_angle:
            sizes["hand"] = hand_name(self.hand)
        if isinstance(self.tooth, InternalTooth):
            sizes["outer_diameter"] = self.outer_diameter
            sizes["cutter_teeth"] = self.tooth.cutter_teeth
            sizes["cutter_shift"] = self.tooth.cutter_shift
        if self.sector:
            sizes["sector_teeth"] = self.sector.teeth
            sizes["sector_angle"] = math.degrees(self.sector.sweep)
        return sizes


@dataclass(kw_only=True)
class PairDrive(Drive):
    pinion: GearPart
    wheel: GearPart
    shaft_angle: float = 0.0
    """0 on parallel axes."""
    contour: Contour | None = None
    """The limiting contour, which only a pair on parallel axes has."""
