"""The keys of the kind `bevel-pair`."""

from collections.abc import Mapping
from typing import ClassVar, Literal

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys
from gearcad.language import Phrase
from gearcad.model.design_keys import GEARS_IN_MESH, MeshingKeys, RatioKeys, Shift
from gearcad.model.keys import MODULES, SIZE, SIZE_OR_NONE, Each, key
from gearcad.model.tooth_size import ToothSize, only_size, sizes_given


class BevelPairKeys(MeshingKeys, BodyKeys, RatioKeys):
    kind: ClassVar[str] = "bevel-pair"
    shelf: ClassVar[Phrase] = GEARS_IN_MESH
    title: ClassVar[Phrase] = Phrase("Bevel pair")
    summary: ClassVar[Phrase] = Phrase("A straight, spiral or zerol bevel pinion and wheel.")
    usual_parts: ClassVar[tuple[str, ...]] = ("pinion", "wheel")
    first_part_keys: ClassVar[frozenset[str]] = frozenset({"shift", "thickness_shift"})
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS | {"hand", "shaft_length"}
    headings: ClassVar[Mapping[str, str]] = {
        name + part: "spiral_angle" for name in ("beta", "β", "helixangle") for part in ("", "1")
    }

    module: float | None = key(None, "Outer transverse module", "mm", MODULES, usual=True)
    teeth: Each[int | None] = key(None, "Number of teeth", "", (5, 2000), usual=True)
    width: float | None = key(
        None,
        "Face width; 0.285 of the cone distance, at most 10 modules, if absent",
        "mm",
        (0.05, 5000),
        usual=True,
    )
    shaft_angle: float = key(90.0, "Shaft angle", "°", (10, 170), usual=True)
    spiral_angle: float = key(0.0, "Mean spiral angle", "°", (0, 45), usual=True)
    shift: Each[Shift] = key(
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

    @property
    def size(self) -> ToothSize:
        return only_size(sizes_given(self))

    @property
    def has_curved_teeth(self) -> bool:
        return bool(self.spiral_angle or self.cutter_diameter)

    @property
    def asks_for_shift(self) -> bool:
        return "auto" in (self.shift if isinstance(self.shift, tuple) else (self.shift,))


class BevelPartKeys(BodyPartKeys):
    teeth: int | None
    width: float | None
    shift: Shift
    hand: Literal["right", "left"]
    crowning: float
    mounting_distance: float | None
    shaft_diameter: float | None
    shaft_length: float | None
