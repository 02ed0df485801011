"""The keys of the kinds `gear` and `gear-pair`, on which racks and planetary sets build."""

from typing import ClassVar, Literal

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys, ShaftKeys, ShaftPartKeys
from gearcad.language import Phrase
from gearcad.model.design_keys import GEARS_IN_MESH, MeshingKeys, RatioKeys, Shift
from gearcad.model.keys import MODULES, SIZE, Each, key
from gearcad.model.part_keys import PartKeys

TEETH = (3, 5000)
Aim = Literal[
    "least-shift", "equal-sliding", "least-sliding", "contact-strength", "bending-strength"
]


class ToothKeys(MeshingKeys):
    teeth: Each[int | None] = key(None, "Number of teeth", "", TEETH, usual=True)
    width: Each[float | None] = key(
        None, "Face width; 6 modules if absent", "mm", (0.05, 5000), usual=True
    )
    helix_angle: Each[float | None] = key(
        None, "Helix angle; 0 if absent", "°", (0, 80), usual=True
    )
    transverse_module: float | None = key(
        None, "Transverse module, in place of the normal one", "mm", MODULES
    )
    herringbone: bool = key(False, "Herringbone teeth")
    groove_width: Each[float] = key(
        0.0, "Groove between the halves of a herringbone", "mm", (0, 5000)
    )
    tip_rounding: Each[float] = key(0.0, "Radius along the tip edges", "mm", (0, 100))
    addendum: Each[float | None] = key(None, "Addendum in modules; 1 if absent", "", (0.1, 2))
    dedendum: Each[float] = key(1.25, "Dedendum in modules", "", (0.2, 2.5))
    root_radius: Each[float | None] = key(
        None, "Tip radius of the cutter in modules; 0.38 if absent", "", (0, 1)
    )


class ExternalKeys(ToothKeys, BodyKeys):
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS | {
        "hand",
        "span_teeth",
        "tip_relief_length",
        "cutter_teeth",
        "outer_diameter",
        "aim",
        "shaft_diameter",
        "shaft_length",
    }

    shift: Each[Shift] = key(
        None, "Profile shift coefficient; 0 if absent", "", (-5, 5), usual=True
    )
    tip_chamfer: Each[float] = key(0.0, "Chamfer along the tip edges", "mm", (0, 100))
    tip_relief: Each[float] = key(0.0, "Depth of a parabolic relief at the tip", "mm", (0, 20))
    tip_relief_length: Each[float | None] = key(
        None, "Height of the relief; 0.45 modules if absent", "mm", (0.001, 200)
    )
    crowning: Each[float] = key(
        0.0, "How far each flank falls away at the end faces", "mm", (0, 20)
    )
    span_teeth: Each[int | None] = key(None, "Teeth in the span", "", (1, 2500))
    pin_diameter: Each[float | None] = key(None, "Diameter of the measuring pins", "mm", SIZE)

    @property
    def asks_for_pins(self) -> bool:
        return self.pin_diameter is not None


class RingKeys(ExternalKeys):
    outer_diameter: float | None = key(None, "Outside diameter of an internal gear", "mm", SIZE)
    cutter_teeth: int | None = key(
        None, "Teeth of the shaper cutter of an internal gear", "", (6, 500)
    )


class GearKeys(RingKeys, ShaftKeys):
    kind: ClassVar[str] = "gear"
    title: ClassVar[Phrase] = Phrase("Gear")
    summary: ClassVar[Phrase] = Phrase(
        "One spur, helical or herringbone gear: external, internal or a sector."
    )
    usual_parts: ClassVar[tuple[str, ...]] = ("gear",)

    tip_diameter: float | None = key(
        None, "Tip diameter; without a module it gives one", "mm", SIZE
    )
    internal: bool = key(False, "Internal teeth")

    sector_teeth: int | None = key(
        None, "Teeth of a sector; teeth is then that of the full wheel", "", (1, TEETH[1])
    )

    sector_angle: float | None = key(
        None, "Angle of the sector, in place of teeth", "°", (0.1, 359.9)
    )


class GearPairKeys(RingKeys, ShaftKeys, RatioKeys):
    kind: ClassVar[str] = "gear-pair"
    shelf: ClassVar[Phrase] = GEARS_IN_MESH
    title: ClassVar[Phrase] = Phrase("Gear pair")
    summary: ClassVar[Phrase] = Phrase(
        "A pinion and a wheel: external, internal, or on crossed axes."
    )
    usual_parts: ClassVar[tuple[str, ...]] = ("pinion", "wheel")

    center_distance: float | None = key(
        None, "Centre distance; the shifts follow from it", "mm", SIZE, usual=True
    )

    aim: Aim = key("least-shift", "What the shifts that are left open should serve")

    internal: bool = key(False, "The wheel has internal teeth")

    shaft_angle: float = key(0.0, "Angle between crossed axes", "°", (0, 160))


class ToothPartKeys(PartKeys):
    module: float | None
    diametral_pitch: float | None
    circular_pitch: float | None
    transverse_module: float | None
    teeth: int | None
    width: float | None
    pressure_angle: float
    helix_angle: float | None
    hand: Literal["right", "left"]
    herringbone: bool
    groove_width: float
    tip_rounding: float
    addendum: float | None
    dedendum: float
    root_radius: float | None
    backlash: float


class GearPartKeys(ToothPartKeys, BodyPartKeys):
    shift: Shift
    tip_chamfer: float
    tip_relief: float
    tip_relief_length: float | None
    crowning: float
    span_teeth: int | None
    pin_diameter: float | None
    asks_for_pins: bool


class RingPartKeys(GearPartKeys):
    """Of a gear that may be an internal one."""

    outer_diameter: float | None
    cutter_teeth: int | None


class CopiedPartKeys(GearPartKeys):
    """Of a gear that has no mate, and so may be copied from its tips."""

    tip_diameter: float | None


class LonePartKeys(RingPartKeys, CopiedPartKeys, ShaftPartKeys):
    """Of the kind `gear`."""


class PairPartKeys(RingPartKeys, ShaftPartKeys):
    aim: Aim
