"""The kinds `gear`, `gear-pair`, `rack` and `rack-pinion`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from gearcad.drives.cylindrical.geometry.drive import gear_drive, pair_drive
from gearcad.drives.cylindrical.geometry.gear import GEAR
from gearcad.drives.cylindrical.keys import GearKeys, GearPairKeys
from gearcad.drives.rack.geometry.drive import rack_drive, rack_pinion_drive
from gearcad.drives.rack.keys import RackKeys, RackPinionKeys
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive

if TYPE_CHECKING:
    from gearcad.drafting.sheet import Sheet
    from gearcad.drafting.view import View
    from gearcad.sheets.assembly import Assembly


class Gear(GearKeys, Design):
    """One spur, helical or herringbone gear: external, internal or a sector."""

    kind: ClassVar[str] = "gear"
    title: ClassVar[Phrase] = GEAR

    def _compute(self) -> Drive:
        return gear_drive(self)


class GearPair(GearPairKeys, Design):
    """A pinion and a wheel: external, internal, or on crossed axes."""

    kind: ClassVar[str] = "gear-pair"
    title: ClassVar[Phrase] = Phrase("Gear pair")

    def _compute(self) -> Drive:
        return pair_drive(self)

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.cylindrical.sheets.assembly import pair_assembly

        return pair_assembly(self, language)

    @property
    def _has_theory(self) -> bool:
        return not self.shaft_angle

    def _theory(self, language: Language) -> Sheet:
        from gearcad.drives.cylindrical.sheets.theory import pair_theory

        return pair_theory(self, language)

    def charts(self, language: Language) -> list[View]:
        from gearcad.drives.cylindrical.sheets.charts import pair_charts

        return pair_charts(self, language) if self._has_theory else []


class Rack(RackKeys, Design):
    """A straight, helical or herringbone rack that ends in the middle of a gap."""

    kind: ClassVar[str] = "rack"
    title: ClassVar[Phrase] = Phrase("Rack")

    def _compute(self) -> Drive:
        return rack_drive(self)


class RackPinion(RackPinionKeys, Design):
    """A pinion and its rack. Shift, body and tooth modifications are the pinion's."""

    kind: ClassVar[str] = "rack-pinion"
    title: ClassVar[Phrase] = Phrase("Rack and pinion")

    def _compute(self) -> Drive:
        return rack_pinion_drive(self)

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.cylindrical.sheets.assembly import rack_assembly

        return rack_assembly(self, language)
