"""The kind `bevel-pair`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from gearcad.drives.bevel.geometry.drive import bevel_drive
from gearcad.drives.bevel.keys import BevelPairKeys
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive

if TYPE_CHECKING:
    from gearcad.sheets.assembly import Assembly


class BevelPair(BevelPairKeys, Design):
    """A straight, spiral or zerol bevel pinion and wheel."""

    kind: ClassVar[str] = "bevel-pair"
    title: ClassVar[Phrase] = Phrase("Bevel pair")

    def _compute(self) -> Drive:
        return bevel_drive(self)

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.bevel.sheets.assembly import bevel_assembly

        return bevel_assembly(self, language)
