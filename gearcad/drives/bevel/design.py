"""The kind `bevel-pair`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

from gearcad.bodies.keys import BodyKeys
from gearcad.drives.bevel.geometry.drive import bevel_drive
from gearcad.language import Language, Phrase
from gearcad.model.design import MeshingDesign
from gearcad.model.drive import Drive
from gearcad.model.keys import MODULES, SIZE, SIZE_OR_NONE, Each, key

if TYPE_CHECKING:
    from gearcad.sheets.assembly import Assembly


class BevelPair(MeshingDesign, BodyKeys):
    """A straight, spiral or zerol bevel pinion and wheel."""

    kind: ClassVar[str] = "bevel-pair"
    title: ClassVar[Phrase] = Phrase("Bevel pair")
    optional_keys: ClassVar[frozenset[str]] = frozenset(
        {*BodyKeys.model_fields, "hand", "shaft_length"}
    )

    module: float = key(..., "Outer transverse module", "mm", MODULES, usual=True)
    teeth: Each[int] = key(..., "Number of teeth", "", (5, 2000), usual=True)
    width: float | None = key(
        None,
        "Face width; 0.285 of the cone distance, at most 10 modules, if absent",
        "mm",
        (0.05, 5000),
        usual=True,
    )
    shaft_angle: float = key(90.0, "Shaft angle", "°", (10, 170), usual=True)
    spiral_angle: float = key(0.0, "Mean spiral angle", "°", (0, 45), usual=True)
    shift: Each[float | Literal["auto"] | None] = key(
        None, "Pinion's height shift; the wheel takes its negative", "", (-1, 1), usual=True
    )
    thickness_shift: Each[float | None] = key(
        None, "Pinion's thickness shift; the wheel takes its negative", "", (-0.6, 0.6)
    )
    proportions: Literal["gost", "gleason"] = key("gost", "Tooth proportions")
    tip_cone: Literal["parallel", "apex"] = key(
        "parallel", "Tips parallel to the mate's roots, or running to the apex"
    )
    cutter_diameter: float | None = key(
        None, "Cutter diameter; with no spiral angle it gives zerol teeth", "mm", SIZE
    )
    addendum: float | None = key(None, "Addendum in modules, before the shift", "", (0.3, 1.5))
    dedendum: float | None = key(None, "Dedendum in modules, before the shift", "", (0.3, 2))
    root_radius: float = key(0.2, "Tip radius of the cutter in modules", "", (0, 0.6))
    crowning: Each[float] = key(0.0, "How far each flank falls away at the ends", "mm", (0, 20))
    mounting_distance: Each[float | None] = key(None, "From the apex to the hub's end", "mm", SIZE)
    shaft_diameter: Each[float | None] = key(
        None, "Journal of a shaft in one piece with the gear; 0 for none", "mm", SIZE_OR_NONE
    )
    shaft_length: Each[float | None] = key(None, "Length of that journal", "mm", SIZE)

    usual_parts: ClassVar[tuple[str, ...]] = ("pinion", "wheel")

    def _compute(self) -> Drive:
        return bevel_drive(self, (self._part_keys(0), self._part_keys(1)))

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.bevel.sheets.assembly import bevel_assembly

        return bevel_assembly(self, language)
