"""The kind `planetary`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

from gearcad.drives.cylindrical.keys import RingKeys
from gearcad.drives.planetary.geometry.drive import planetary_drive
from gearcad.drives.planetary.geometry.layouts import LAYOUTS, LayoutName
from gearcad.language import Language, Phrase
from gearcad.model.design import Drive
from gearcad.model.keys import key

if TYPE_CHECKING:
    from gearcad.sheets.assembly import Assembly

Member = Literal["sun", "ring", "ring2", "carrier"]


class Planetary(RingKeys):
    """A planetary set, from its tooth counts or from its ratio."""

    kind: ClassVar[str] = "planetary"
    title: ClassVar[Phrase] = Phrase("Planetary set")

    ratio: float | None = key(
        None, "Ratio to find the teeth for", "", (-10_000, 10_000), usual=True
    )
    planets: int = key(3, "Number of planets", "", (1, 12), usual=True)
    layout: LayoutName = key(
        "simple", "Sun and ring, the same with a stepped planet, or two rings", usual=True
    )
    fixed: Member | None = key(
        None, "Member that stands still; the last ring if absent", usual=True
    )
    input: Member | None = key(None, "Member that drives; the faster one if absent")
    mesh_efficiency: tuple[float, ...] = key(
        (0.98, 0.99),
        "Efficiency of an external and of an internal mesh",
        "",
        (0.5, 1),
        items=(2, 2),
    )

    @property
    def part_names(self) -> tuple[str, ...]:
        return LAYOUTS[self.layout].parts

    def _compute(self) -> Drive:
        return planetary_drive(self, [self._part_keys(i) for i in range(len(self.part_names))])

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.planetary.sheets.assembly import planetary_assembly

        return planetary_assembly(self, language)
