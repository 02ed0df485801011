"""The records of an eccentric, and of a cycloidal drive."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from gearcad.bodies.disc import DiscPart
from gearcad.bodies.shaft_part import ShaftPart
from gearcad.bodies.values import body_values
from gearcad.drives.plane.geometry.parts import OutlinePart
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart


class Journal(NamedTuple):
    offset: float
    """Along X."""
    low: float
    high: float


@dataclass(eq=False, kw_only=True)
class Eccentric(TurnedPart):
    journals: Sequence[Journal]
    zone: str
    """Their fit."""

    @property
    def radius(self) -> float:
        return self.worksheet["d_e"] / 2

    @property
    def neck(self) -> float:
        """The radius between two journals, which lies inside both."""
        return self.body.seat_radius

    def sizes(self) -> dict[str, Any]:
        return {"length": self.body.length, **body_values(self.body)}


@dataclass(kw_only=True)
class CycloidSet(Drive):
    """The ring stands still, and the eccentric is the part whose turns are counted."""

    discs: Sequence[OutlinePart]
    """One, in one place or two; or two whose holes differ."""
    ring: OutlinePart
    eccentric: Eccentric
    carrier: DiscPart
    pin: ShaftPart

    @property
    def has_bearings(self) -> bool:
        return self.discs[0].worksheet["d_s"] > self.eccentric.worksheet["d_e"]
