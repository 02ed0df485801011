"""The kind `planetary`."""

from __future__ import annotations

from typing import ClassVar

from gearcad.bodies.disc import DiscPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.planetary.geometry.drive import planetary_drive
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.language import Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.sheets.drawings import Drawings


class Planetary(PlanetaryKeys, Design):
    """A planetary set, from its tooth counts or from its ratio."""

    kind: ClassVar[str] = "planetary"
    title: ClassVar[Phrase] = Phrase("Planetary set")

    def _compute(self) -> Drive:
        return planetary_drive(self)

    def drawings(self) -> Drawings[PlanetaryDrive]:
        from gearcad.drives.cylindrical.sheets.pages import gear_page
        from gearcad.drives.planetary.sheets import assembly
        from gearcad.sheets.disc import disc_page

        return Drawings({GearPart: gear_page, DiscPart: disc_page}, assembly.planetary_assembly)
