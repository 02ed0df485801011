"""The keys that all plane gearing has, and those of the kind `mate`."""

from collections.abc import Mapping
from typing import ClassVar

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys
from gearcad.language import Phrase
from gearcad.model.design_keys import BEYOND_THE_INVOLUTE, DesignKeys
from gearcad.model.keys import CIRCULAR_PITCH, DIAMETRAL_PITCH, MODULES, SIZE, Each, key
from gearcad.model.outline_keys import OutlineKeys

WIDTHS = (0.05, 5000)


class PlaneKeys(DesignKeys):
    shelf: ClassVar[Phrase] = BEYOND_THE_INVOLUTE
    takes_load: ClassVar[bool] = False

    backlash: float = key(0.0, "Normal backlash", "mm", (0, 100), usual=True)

    @property
    def is_backlash_open(self) -> bool:
        return "backlash" not in self.model_fields_set


class PlanePairKeys(PlaneKeys, BodyKeys):
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS

    width: Each[float | None] = key(
        None, "Face width; 6 modules if absent", "mm", WIDTHS, usual=True
    )
    center_distance_error: float = key(
        0.0, "How far apart `gearcad check` moves the shafts", "mm", (-100, 100)
    )


class ToothedPairKeys(PlanePairKeys):
    module: float | None = key(None, "Module", "mm", MODULES, usual=True)
    diametral_pitch: float | None = key(
        None, "Teeth per inch of diameter, in place of the module", "", DIAMETRAL_PITCH
    )
    circular_pitch: float | None = key(
        None, "Circular pitch, in place of the module", "mm", CIRCULAR_PITCH
    )


class MateKeys(PlanePairKeys, OutlineKeys):
    kind: ClassVar[str] = "mate"
    title: ClassVar[Phrase] = Phrase("Mate of an outline")
    summary: ClassVar[Phrase] = Phrase("The part that turns with any outline that you give.")
    usual_parts: ClassVar[tuple[str, ...]] = ("given", "mate")
    first_group: ClassVar[Phrase] = Phrase("Outlines", "group of keys")
    own_labels: ClassVar[Mapping[str, Phrase]] = {
        "outline": Phrase("Outline file", "label"),
        "tip_diameter": Phrase("Tip diameter", "label"),
    }
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS | {"smoothing", "outer_diameter"}

    outline: str | None = key(
        None,
        "File with the given outline: a DXF or a table of points",
        "",
        (1, 4096),
        usual=True,
        is_file=True,
    )
    ratio: float = key(
        1.0, "Turns of the given part to one of its mate", "", (0.02, 50), usual=True
    )
    center_distance: float | None = key(
        None, "Centre distance; the pitch circle halves the teeth if absent", "mm", SIZE, usual=True
    )
    internal: bool = key(
        False, "One turns inside the other; the slower one is the ring", usual=True
    )
    width: Each[float | None] = key(
        None, "Face width; a fifth of the outline's size if absent", "mm", WIDTHS, usual=True
    )
    tip_diameter: float | None = key(None, "Diameter at which the mate's tips end", "mm", SIZE)
    outer_diameter: float | None = key(None, "Outside diameter of the ring", "mm", SIZE)
    smoothing: float | None = key(
        None, "The most that a curve may leave the outline's points", "mm", (0, 100)
    )


class PlanePartKeys(BodyPartKeys):
    width: float | None


class MatePartKeys(PlanePartKeys):
    outer_diameter: float | None
    smoothing: float | None
