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
    """A sun or a ring."""
    planet: GearPart
    ring: GearPart
    step: GearPart
    """The planet again, unless it is stepped."""

    @property
    def distinct(self) -> list[GearPart]:
        return list(dict.fromkeys(self))

    @property
    def planets(self) -> list[GearPart]:
        return list(dict.fromkeys((self.planet, self.step)))

    @property
    def pairs(self) -> list[tuple[GearPart, GearPart]]:
        """The pinion and the wheel of each mesh."""
        inner = (self.planet, self.first) if self.first.encloses else (self.first, self.planet)
        return [inner, (self.step, self.ring)]


@dataclass(kw_only=True)
class PlanetaryDrive(Drive):
    gears: Gears
    carrier: DiscPart
