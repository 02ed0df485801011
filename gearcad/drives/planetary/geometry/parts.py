"""The records of a planetary set."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from gearcad.bodies.disc import DiscPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.model.drive import Drive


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


@dataclass(kw_only=True)
class PlanetaryDrive(Drive):
    gears: Gears
    carrier: DiscPart
