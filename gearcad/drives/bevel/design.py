"""The kind `bevel-pair`."""

from __future__ import annotations

from typing import ClassVar

from gearcad.drives.bevel.geometry.drive import bevel_drive
from gearcad.drives.bevel.geometry.parts import BevelDrive, BevelPart
from gearcad.drives.bevel.keys import BevelPairKeys
from gearcad.language import Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.sheets.drawings import Drawings


class BevelPair(BevelPairKeys, Design):
    """A straight, spiral or zerol bevel pinion and wheel."""

    kind: ClassVar[str] = "bevel-pair"
    title: ClassVar[Phrase] = Phrase("Bevel pair")

    def _compute(self) -> Drive:
        return bevel_drive(self)

    def drawings(self) -> Drawings[BevelDrive]:
        from gearcad.drives.bevel.sheets import assembly, pages

        return Drawings({BevelPart: pages.bevel_page}, assembly.bevel_assembly)
