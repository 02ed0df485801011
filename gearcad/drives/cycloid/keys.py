"""The keys of the kind `cycloid-pair`."""

from collections.abc import Mapping
from typing import ClassVar, Literal

from gearcad.bodies.keys import BODY_KEYS
from gearcad.drives.plane.keys import PlanePartKeys, ToothedPairKeys
from gearcad.language import Phrase
from gearcad.model.keys import SIZE, Each, key

ToothForm = Literal["cycloid", "clock", "pin"]
LeafTip = Literal["round", "medium-ogive", "high-ogive"]
_FORM_KEYS = {"pin_diameter", "rolling_diameter", "leaf_tip", "addendum", "dedendum"}


class CycloidPairKeys(ToothedPairKeys):
    kind: ClassVar[str] = "cycloid-pair"
    title: ClassVar[Phrase] = Phrase("Cycloidal pair")
    summary: ClassVar[Phrase] = Phrase(
        "Cycloidal teeth, clock teeth, or a wheel and a lantern pinion."
    )
    usual_parts: ClassVar[tuple[str, ...]] = ("pinion", "wheel")
    own_labels: ClassVar[Mapping[str, Phrase]] = {
        "module": Phrase("Module", "label"),
        "teeth": Phrase("Teeth", "label"),
        "profile": Phrase("Profile", "label"),
        "pin_diameter": Phrase("Pin diameter", "label"),
        "leaf_tip": Phrase("Leaf tips", "label"),
    }
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS | _FORM_KEYS

    teeth: Each[int] = key(..., "Number of teeth, leaves or pins", "", (5, 600), usual=True)
    profile: ToothForm = key("cycloid", "Tooth form; with pin, the pinion has the pins", usual=True)
    backlash: float = key(
        0.0,
        "Backlash along the pitch circles, beyond that of clock teeth",
        "mm",
        (0, 100),
        usual=True,
    )
    pin_diameter: float | None = key(
        None, "Diameter of the pins; 1.25 modules if absent", "mm", SIZE
    )
    leaf_tip: LeafTip | None = key(
        None, "Tips of a clock pinion; the usual for its leaves if absent"
    )
    rolling_diameter: Each[float | None] = key(
        None,
        "Circle that draws a part's flanks and its mate's faces; half its own if absent",
        "mm",
        SIZE,
    )
    addendum: float | None = key(
        None, "Addendum in modules; 1, or with pins what the contact needs, if absent", "", (0.3, 3)
    )
    dedendum: float | None = key(
        None, "Dedendum in modules; 0.25 more than the addendum if absent", "", (0.3, 3.5)
    )


class CycloidPartKeys(PlanePartKeys):
    teeth: int
    pin_diameter: float | None
    leaf_tip: LeafTip | None
    rolling_diameter: float | None
    addendum: float | None
    dedendum: float | None
