"""The kind `worm-pair`."""

from __future__ import annotations

from typing import ClassVar

from gearcad.bodies.disc import DiscPart
from gearcad.drives.worm.geometry.drive import worm_drive
from gearcad.drives.worm.geometry.parts import WheelPart, WormDrive, WormPart
from gearcad.drives.worm.keys import WormPairKeys
from gearcad.language import Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.sheets.drawings import Drawings


class WormPair(WormPairKeys, Design):
    """A cylindrical worm, and the wheel that its hob would cut."""

    kind: ClassVar[str] = "worm-pair"
    title: ClassVar[Phrase] = Phrase("Worm pair")

    def _compute(self) -> Drive:
        return worm_drive(self)

    def drawings(self) -> Drawings[WormDrive]:
        from gearcad.drives.worm.sheets import assembly, pages
        from gearcad.sheets.disc import disc_page

        return Drawings(
            {WormPart: pages.worm_page, WheelPart: pages.wheel_page, DiscPart: disc_page},
            assembly.worm_assembly,
        )
