"""The kind `planetary`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from gearcad.drives.planetary.geometry.drive import planetary_drive
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive

if TYPE_CHECKING:
    from gearcad.sheets.assembly import Assembly


class Planetary(PlanetaryKeys, Design):
    """A planetary set, from its tooth counts or from its ratio."""

    kind: ClassVar[str] = "planetary"
    title: ClassVar[Phrase] = Phrase("Planetary set")

    def _compute(self) -> Drive:
        return planetary_drive(self)

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.planetary.sheets.assembly import planetary_assembly

        return planetary_assembly(self, language)
