"""The records of a cylindrical gear, and of the drives that are made of them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from gearcad.bodies.values import body_values, shaft_values
from gearcad.drives.cylindrical.geometry.contour import Contour
from gearcad.drives.cylindrical.geometry.inspection import Inspection
from gearcad.drives.cylindrical.geometry.internal import InternalTooth
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.geometry.arrays import Point
from gearcad.geometry.segments import Corner, Line, Segment, path
from gearcad.geometry.shafts import Shaft
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.model.part import TurnedPart, hand_name
from gearcad.model.tooth_size import ToothSize

T = TypeVar("T")


class Sector(NamedTuple):
    teeth: int
    start: float
    """Radians from +X to the first side, which lies in the middle of a gap."""
    sweep: float
    boss: float
    """The diameter of the disc that is left round the bore."""


class Groove(NamedTuple):
    """Between the halves of a herringbone, where the cutter runs out."""

    width: float
    diameter: float


class ToothRow(NamedTuple):
    """Teeth that run unbroken between two faces, in the order in which the outline meets them."""

    root: Line
    crest: list[Segment]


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
    groove: Groove | None = None
    is_timed: bool = False
    """Whether its keyway has to lie under a tooth, as on the two steps of a planet."""

    shaft: Shaft | None = None
    covered: tuple[bool, bool] = (False, False)
    """Whether a collar or a larger rim stands against the teeth below, and above."""
    notices: list[Notice] = field(default_factory=list)

    @property
    def width(self) -> float:
        return self.worksheet["b"]

    @property
    def clear_width(self) -> float:
        """The width of one helix between the chamfers."""
        if self.groove:
            return (self.width - self.groove.width) / 2 - 2 * self.chamfer
        return self.width / 2 - self.chamfer if self.herringbone else self.width - 2 * self.chamfer

    @property
    def groove_width(self) -> float:
        return self.groove.width if self.groove else 0.0

    @property
    def seat_radius(self) -> float:
        """Under the roots and the groove."""
        return self.groove.diameter / 2 if self.groove else self.tooth.root_radius

    @property
    def faces(self) -> Point:
        """The heights at which the outline reaches the teeth and leaves them."""
        low, high = self.body.rim
        return (low, high) if self.tooth.sign > 0 else (high, low)

    @property
    def end_chamfers(self) -> list[float]:
        """At each of the `faces`."""
        return [0.0 if is_covered else self.chamfer for is_covered in self.covered]

    @property
    def first_row(self) -> Point:
        """The heights between which the teeth run unbroken from the lower face."""
        low, high = self.body.rim
        return low, self.middle - self.groove.width / 2 if self.groove else high

    def rows(self) -> list[ToothRow]:
        ends = list(zip(self.faces, self.end_chamfers, strict=True))
        if self.groove:
            half = self.tooth.sign * self.groove.width / 2
            ends[1:1] = [(self.middle + side * half, self.chamfer) for side in (-1, 1)]
        root, tip = self.tooth.root_radius, self.tooth.tip_radius
        rows = []
        for first, last in zip(ends[::2], ends[1::2], strict=True):
            roots = Line((root, first[0]), (root, last[0]))
            corners = [Corner(tip, z, chamfer) for z, chamfer in (first, last)]
            rows.append(ToothRow(roots, path([roots.start, *corners, roots.end])[1:-1]))
        return rows

    def rim_outline(self, ring: Callable[[ToothRow], T]) -> list[T | Segment]:
        """From face to face, with what `ring` makes of each row of teeth."""
        first, *others = self.rows()
        outline: list[T | Segment] = [ring(first)]
        for row in others:
            start, end = first.root.end, row.root.start
            floor = [(self.seat_radius, z) for _, z in (start, end)]
            outline += [*path([start, *floor, end]), ring(row)]
        return outline

    def body_outline(self) -> list[Segment]:
        """From the last face of the teeth round to the first."""
        root = self.tooth.root_radius
        if self.shaft:
            return self.shaft.outline(root, self.body.rim)
        if self.tooth.sign > 0:
            return self.body.outline(root, root)
        first, last = self.faces
        outer = self.outer_diameter / 2
        return path([(root, last), (outer, last), (outer, first), (root, first)])

    @property
    def span_fits(self) -> bool:
        """Whether both jaws find room on the face."""
        return self.inspection.has_span and self.span_width < self.clear_width

    @property
    def takes_span(self) -> bool:
        """Whether it is inspected by its span."""
        return self.span_fits and not (self.sector and self.worksheet["k"] > self.sector.teeth)

    @property
    def takes_pins(self) -> bool:
        has_other = self.takes_span or self.inspection.has_constant_chord
        is_wanted = self.inspection.prefers_pins or not has_other
        return self.inspection.has_pins and not self.sector and is_wanted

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
        if self.shaft:
            sizes |= shaft_values(self.shaft)
        if self.groove:
            sizes |= {"groove_width": self.groove.width, "groove_diameter": self.groove.diameter}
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
