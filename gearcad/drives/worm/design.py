"""The kind `worm-pair`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from gearcad.drives.worm.geometry.drive import worm_drive
from gearcad.drives.worm.keys import WormPairKeys
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive

if TYPE_CHECKING:
    from gearcad.sheets.assembly import Assembly


class WormPair(WormPairKeys, Design):
    """A cylindrical worm, and the wheel that its hob would cut."""

    kind: ClassVar[str] = "worm-pair"
    title: ClassVar[Phrase] = Phrase("Worm pair")

    def _compute(self) -> Drive:
        return worm_drive(self)

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.worm.sheets.assembly import worm_assembly

        return worm_assembly(self, language)
