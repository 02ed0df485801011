"""The kinds `sprocket` and `chain-drive`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from gearcad.drives.chain.geometry.drive import chain_drive, sprocket_drive
from gearcad.drives.chain.geometry.parts import SprocketPart, Sprockets
from gearcad.drives.chain.geometry.sprocket import SPROCKET
from gearcad.drives.chain.keys import ChainDriveKeys, SprocketKeys
from gearcad.language import Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.sheets.drawings import Drawings

if TYPE_CHECKING:
    from gearcad.checking.turning import Finding


class _SprocketDesign(Design):
    def findings(self) -> list[Finding]:
        from gearcad.drives.chain.check import seat_chain

        return [seat_chain(part, self.tolerance) for part in self.model.of_type(SprocketPart)]


class Sprocket(SprocketKeys, _SprocketDesign):
    """A sprocket for a roller chain, of one to four rows."""

    kind: ClassVar[str] = "sprocket"
    title: ClassVar[Phrase] = SPROCKET

    def _compute(self) -> Drive:
        return sprocket_drive(self)

    def drawings(self) -> Drawings[Sprockets]:
        from gearcad.drives.chain.sheets import pages

        return Drawings({SprocketPart: pages.sprocket_page})


class ChainDrive(ChainDriveKeys, _SprocketDesign):
    """Two sprockets, and the chain that joins them."""

    kind: ClassVar[str] = "chain-drive"
    title: ClassVar[Phrase] = Phrase("Chain drive")

    def _compute(self) -> Drive:
        return chain_drive(self)

    def drawings(self) -> Drawings[Sprockets]:
        from gearcad.drives.chain.sheets import assembly, pages

        return Drawings({SprocketPart: pages.sprocket_page}, assembly.chain_assembly)
