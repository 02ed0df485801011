"""The kinds `gear`, `gear-pair`, `rack` and `rack-pinion`."""

from __future__ import annotations

from typing import ClassVar

from gearcad.drives.cylindrical.geometry.drive import gear_drive, pair_drive
from gearcad.drives.cylindrical.geometry.gear import GEAR
from gearcad.drives.cylindrical.geometry.parts import GearPart, PairDrive
from gearcad.drives.cylindrical.keys import GearKeys, GearPairKeys
from gearcad.drives.rack.geometry.drive import rack_drive, rack_pinion_drive
from gearcad.drives.rack.geometry.parts import RackPart, RackPinionDrive
from gearcad.drives.rack.keys import RackKeys, RackPinionKeys
from gearcad.language import Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.sheets.drawings import Drawings


class Gear(GearKeys, Design):
    """One spur, helical or herringbone gear: external, internal or a sector."""

    kind: ClassVar[str] = "gear"
    title: ClassVar[Phrase] = GEAR

    def _compute(self) -> Drive:
        return gear_drive(self)

    def drawings(self) -> Drawings[Drive]:
        from gearcad.drives.cylindrical.sheets import pages

        return Drawings({GearPart: pages.gear_page})


class GearPair(GearPairKeys, Design):
    """A pinion and a wheel: external, internal, or on crossed axes."""

    kind: ClassVar[str] = "gear-pair"
    title: ClassVar[Phrase] = Phrase("Gear pair")

    def _compute(self) -> Drive:
        return pair_drive(self)

    def drawings(self) -> Drawings[PairDrive]:
        from gearcad.drives.cylindrical.sheets import assembly, pages, theory

        return Drawings({GearPart: pages.gear_page}, assembly.pair_assembly, theory.PAIR_THEORY)


class Rack(RackKeys, Design):
    """A straight, helical or herringbone rack that ends in the middle of a gap."""

    kind: ClassVar[str] = "rack"
    title: ClassVar[Phrase] = Phrase("Rack")

    def _compute(self) -> Drive:
        return rack_drive(self)

    def drawings(self) -> Drawings[Drive]:
        from gearcad.drives.rack.sheets import pages

        return Drawings({RackPart: pages.rack_page})


class RackPinion(RackPinionKeys, Design):
    """A pinion and its rack. Shift, body and tooth modifications are the pinion's."""

    kind: ClassVar[str] = "rack-pinion"
    title: ClassVar[Phrase] = Phrase("Rack and pinion")

    def _compute(self) -> Drive:
        return rack_pinion_drive(self)

    def drawings(self) -> Drawings[RackPinionDrive]:
        from gearcad.drives.cylindrical.sheets.pages import gear_page
        from gearcad.drives.rack.sheets import assembly, pages

        return Drawings({GearPart: gear_page, RackPart: pages.rack_page}, assembly.rack_assembly)
