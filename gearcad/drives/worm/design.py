"""The kind `worm-pair`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

from gearcad.bodies.keys import BodyKeys
from gearcad.drives.worm.geometry.drive import worm_drive
from gearcad.drives.worm.geometry.thread import FlankName
from gearcad.language import Language, Phrase
from gearcad.model.design import MeshingDesign
from gearcad.model.drive import Drive
from gearcad.model.keys import MODULES, SIZE, SIZE_OR_NONE, key

if TYPE_CHECKING:
    from gearcad.sheets.assembly import Assembly


class WormPair(MeshingDesign, BodyKeys):
    """A cylindrical worm, and the wheel that its hob would cut."""

    kind: ClassVar[str] = "worm-pair"
    title: ClassVar[Phrase] = Phrase("Worm pair")
    optional_keys: ClassVar[frozenset[str]] = frozenset(
        {*BodyKeys.model_fields, "shaft_length", "grinder_diameter", "center_material"}
    )

    module: float = key(..., "Axial module", "mm", MODULES, usual=True)
    starts: int = key(1, "Starts of the worm", "", (1, 6), usual=True)
    teeth: int = key(..., "Teeth of the wheel", "", (10, 2000), usual=True)
    diameter_factor: float | None = key(
        None, "Worm's pitch diameter in modules; 10 if absent", "", (5, 40), usual=True
    )
    flank: FlankName = key("ZA", "Type of worm", usual=True)
    shift: float | None = key(None, "Shift coefficient; 0 if absent", "", (-1, 1), usual=True)
    worm_diameter: float | None = key(
        None, "Worm's pitch diameter, in place of the factor", "mm", SIZE
    )
    center_distance: float | None = key(
        None, "Centre distance; the shift follows from it", "mm", SIZE
    )
    length: float | None = key(None, "Threaded length of the worm", "mm", SIZE)
    width: float | None = key(None, "Face width of the wheel", "mm", SIZE)
    largest_diameter: float | None = key(None, "Largest diameter of the wheel", "mm", SIZE)
    rim: Literal["solid", "fitted"] = key(
        "solid", "A wheel in one piece, or a rim pressed on to a centre"
    )
    center_material: str | None = key(
        None, "Material of that centre; cast iron if absent", "", (0, 80)
    )
    shaft_diameter: float | None = key(
        None, "Journals of a worm in one piece with its shaft; 0 for none", "mm", SIZE_OR_NONE
    )
    shaft_length: float | None = key(None, "From the thread to each journal", "mm", SIZE)
    grinder_diameter: float | None = key(
        None, "Grinding wheel of a ZK worm; 60 modules if absent", "mm", SIZE
    )
    friction: float = key(0.08, "Coefficient of friction", "", (0, 0.5))
    rpm: float = key(1450.0, "Speed of the worm", "1/min", (0.001, 100_000))

    usual_parts: ClassVar[tuple[str, ...]] = ("worm", "wheel")

    def _compute(self) -> Drive:
        return worm_drive(self, self._part_keys(0), self._part_keys(1))

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.worm.sheets.assembly import worm_assembly

        return worm_assembly(self, language)
