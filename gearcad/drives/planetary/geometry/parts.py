"""The records of a planetary set."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from gearcad.bodies.disc import DiscPart
from gearcad.bodies.shaft_part import ShaftPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.planetary.geometry.sides import Sides
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart


class Gears(NamedTuple):
    """Two central gears, each with the rim of the planet that it meshes with."""

    first: GearPart
    planet: GearPart
    last: GearPart
    step: GearPart
    """The planet again, unless it is stepped."""

    middle: GearPart | None = None
    """A ring round the planet's first step, where a sun meshes with that too."""

    @property
    def distinct(self) -> list[GearPart]:
        """In the order of the design's parts."""
        if self.middle:
            return [self.first, self.planet, self.middle, self.step, self.last]
        return list(dict.fromkeys(self[:4]))

    @property
    def planets(self) -> list[GearPart]:
        return list(dict.fromkeys((self.planet, self.step)))

    @property
    def centrals(self) -> list[tuple[GearPart, GearPart]]:
        """Each central gear, with its rim of the planet."""
        middle = [(self.middle, self.planet)] if self.middle else []
        return [(self.first, self.planet), *middle, (self.last, self.step)]

    @property
    def pairs(self) -> list[tuple[GearPart, GearPart]]:
        """The pinion and the wheel of each mesh."""
        return [(rim, gear) if gear.encloses else (gear, rim) for gear, rim in self.centrals]


class Running(NamedTuple):
    """What a running set has besides its gears and its carrier."""

    pin: ShaftPart
    flanges: Mapping[str, DiscPart]
    """By the names of their rings."""


@dataclass(kw_only=True)
class PlanetaryDrive(Drive):
    gears: Gears
    carrier: DiscPart
    sides: Sides
    rpm: float
    """Of the input; a round one where the design gives none."""
    running: Running | None = None

    @property
    def held(self) -> str:
        return str(self.extras["fixed"])

    def on_shaft(self, member: str) -> TurnedPart:
        """The part by which a member sits on its shaft."""
        part = self.parts[member]
        assert isinstance(part, TurnedPart)
        return self.running.flanges.get(member, part) if self.running else part
