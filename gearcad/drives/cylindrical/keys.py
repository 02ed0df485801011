"""The keys that cylindrical gears and racks share."""

from __future__ import annotations

from typing import ClassVar, Literal

from gearcad.bodies.keys import BodyKeys
from gearcad.model.design import MeshingDesign
from gearcad.model.keys import MODULES, SIZE, Each, key

TEETH = (3, 5000)


class ToothKeys(MeshingDesign):
    module: float | None = key(None, "Normal module", "mm", MODULES, usual=True)
    teeth: Each[int | None] = key(None, "Number of teeth", "", TEETH, usual=True)
    width: Each[float | None] = key(
        None, "Face width; 6 modules if absent", "mm", (0.05, 5000), usual=True
    )
    helix_angle: Each[float | None] = key(
        None, "Helix angle; 0 if absent", "°", (0, 80), usual=True
    )
    diametral_pitch: float | None = key(
        None, "Teeth per inch of diameter, in place of the module", "", (0.254, 508)
    )
    herringbone: bool = key(False, "Herringbone teeth")
    addendum: Each[float | None] = key(None, "Addendum in modules; 1 if absent", "", (0.1, 2))
    dedendum: Each[float] = key(1.25, "Dedendum in modules", "", (0.2, 2.5))
    root_radius: Each[float | None] = key(
        None, "Tip radius of the cutter in modules; 0.38 if absent", "", (0, 1)
    )


class GearKeys(ToothKeys, BodyKeys):
    optional_keys: ClassVar[frozenset[str]] = frozenset(BodyKeys.model_fields) - {"style"} | {
        "hand",
        "span_teeth",
        "tip_relief_length",
        "cutter_teeth",
        "outer_diameter",
        "aim",
    }

    shift: Each[float | Literal["auto"] | None] = key(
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


class RingKeys(GearKeys):
    outer_diameter: float | None = key(None, "Outside diameter of an internal gear", "mm", SIZE)
    cutter_teeth: int | None = key(
        None, "Teeth of the shaper cutter of an internal gear", "", (6, 500)
    )
