"""The keys of the kinds `pulley` and `belt-drive`."""

from collections.abc import Mapping
from typing import ClassVar, Literal

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys
from gearcad.language import Phrase
from gearcad.model.design_keys import CHAINS_AND_BELTS, DesignKeys
from gearcad.model.keys import SIZE, Each, key

GrooveForm = Literal["iso", "gost"]
TEETH = (8, 1000)
_OF_VEE = {"diameter", "grooves", "profile", "groove_angle"}
_OF_TIMING = {"teeth", "belt_width", "flanges", "flange_diameter", "flange_thickness"}


class BeltKeys(DesignKeys, BodyKeys):
    shelf: ClassVar[Phrase] = CHAINS_AND_BELTS
    first_group: ClassVar[Phrase] = Phrase("Belt and pulleys", "group of keys")
    synonyms: ClassVar[Mapping[str, str]] = {
        **DesignKeys.synonyms,
        "width": "belt_width",
        "backlash": "play",
        "section": "belt",
        "length": "belt_length",
    }
    optional_keys: ClassVar[frozenset[str]] = (
        BODY_KEYS | _OF_VEE | _OF_TIMING | {"tip_diameter", "play"}
    )

    belt: str = key(..., "Belt, such as GT2, HTD 5M, T5, XL, A or SPA", "", (0, 40), usual=True)
    teeth: Each[int | None] = key(None, "Teeth of a timing pulley", "", TEETH, usual=True)
    belt_width: float | None = key(
        None, "Width of a timing belt; its usual one if absent", "mm", (1, 500), usual=True
    )
    flanges: Each[bool | int | None] = key(
        None, "Flanges of a timing pulley; 2 if absent, but 0 on the larger of two", "", (0, 2)
    )
    flange_diameter: Each[float | None] = key(None, "Diameter of the flanges", "mm", SIZE)
    flange_thickness: Each[float | None] = key(None, "Thickness of a flange", "mm", (0.2, 100))
    tip_diameter: Each[float | None] = key(
        None, "Tip diameter; the standard's if absent", "mm", SIZE
    )
    play: Each[float] = key(
        0.0, "Added to the width of each groove of a timing pulley", "mm", (0, 5)
    )
    diameter: Each[float | None] = key(
        None, "Datum diameter of a V-belt pulley", "mm", (10, 5000), usual=True
    )
    grooves: int = key(1, "Grooves of a V-belt pulley", "", (1, 12), usual=True)
    profile: GrooveForm = key("iso", "V-grooves to ISO 4183, or to GOST 20889")
    groove_angle: Each[float | None] = key(
        None, "Angle of the V-grooves; by the diameter if absent", "°", (30, 42)
    )


class PulleyKeys(BeltKeys):
    kind: ClassVar[str] = "pulley"
    title: ClassVar[Phrase] = Phrase("Pulley")
    summary: ClassVar[Phrase] = Phrase("A timing pulley, or a pulley for V-belts.")
    usual_parts: ClassVar[tuple[str, ...]] = ("pulley",)


class BeltDriveKeys(BeltKeys):
    kind: ClassVar[str] = "belt-drive"
    title: ClassVar[Phrase] = Phrase("Belt drive")
    summary: ClassVar[Phrase] = Phrase("Two pulleys, and the belt that joins them.")
    usual_parts: ClassVar[tuple[str, ...]] = ("driver", "driven")

    ratio: float | None = key(
        None, "Ratio to find the teeth or the diameters for", "", (0.05, 20), usual=True
    )
    center_distance: float | None = key(
        None,
        "Centre distance to aim for; the sum of the diameters if absent",
        "mm",
        SIZE,
        usual=True,
    )
    belt_length: float | None = key(
        None, "Pitch or datum length of the belt, in place of the distance", "mm", SIZE, usual=True
    )
    rpm: float = key(1450.0, "Speed of the driving pulley", "1/min", (0.001, 100_000))
    center_distance_error: float = key(
        0.0, "How far apart `gearcad check` moves the shafts", "mm", (-100, 100)
    )


class PulleyPartKeys(BodyPartKeys):
    teeth: int | None
    belt_width: float | None
    flanges: bool | int | None
    flange_diameter: float | None
    flange_thickness: float | None
    tip_diameter: float | None
    play: float
    diameter: float | None
    grooves: int
    profile: GrooveForm
    groove_angle: float | None
