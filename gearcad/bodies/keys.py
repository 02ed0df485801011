"""The keys that describe a wheel's body."""

from typing import Literal

from gearcad.model.keys import SIZE, SIZE_OR_NONE, Each, Keys, key
from gearcad.model.part_keys import PartKeys
from gearcad.standards.threads import InchThread

Style = Literal["plain", "hub", "web", "spoked"]
KeyStandard = Literal["gost", "ansi"]
BoreShape = Literal["round", "d-flat", "double-d", "hexagon", "splined"]


class BodyKeys(Keys):
    style: Each[Style] = key(
        "plain", "Body; all but plain fill in handbook sizes, keyway and chamfers", usual=True
    )
    bore: Each[float | None] = key(
        None,
        "Bore diameter; across the flats of a hexagon; 0 for none",
        "mm",
        SIZE_OR_NONE,
        usual=True,
    )
    bore_shape: Each[BoreShape | None] = key(None, "Shape of the bore; round if absent")
    keyway: Each[bool | None] = key(None, "Keyway")
    key_standard: Each[KeyStandard | None] = key(None, "Standard of the key; gost if absent")
    keyway_width: Each[float | None] = key(None, "Width of the keyway", "mm", (0.05, 1000))
    keyway_depth: Each[float | None] = key(
        None, "Depth of the keyway, beyond the bore on its centre line", "mm", (0.02, 1000)
    )
    flat: Each[float | None] = key(
        None, "Size of a bore across its flat, or its two flats", "mm", SIZE
    )
    spline: Each[str | None] = key(
        None, "Spline, such as 6x23x26x6 or DIN 5480 30x2x14", "", (0, 60)
    )
    set_screw: Each[float | InchThread | None] = key(
        None, "Thread of a set screw in the hub, such as M3 or #10-32; 0 for none", "mm", (0, 24)
    )
    hub_diameter: Each[float | None] = key(None, "Hub diameter", "mm", SIZE)
    hub_length: Each[float | None] = key(None, "Length through the bore, rim included", "mm", SIZE)
    hub_sides: Each[int | None] = key(
        None, "Whether the hub stands out on one side or on two", "", (1, 2)
    )
    chamfer: Each[float | None] = key(None, "Chamfer at the ends of the teeth", "mm", (0, 1000))
    edge_chamfer: Each[float | None] = key(None, "Chamfer of the bore and the hub", "mm", (0, 1000))
    rim_thickness: Each[float | None] = key(None, "Rim under the roots", "mm", SIZE)
    web_thickness: Each[float | None] = key(None, "Thickness of the web or the spokes", "mm", SIZE)
    holes: Each[int | None] = key(None, "Number of lightening or bolt holes", "", (0, 72))
    hole_diameter: Each[float | None] = key(None, "Diameter of those holes", "mm", SIZE)
    hole_circle: Each[float | None] = key(None, "Diameter of their circle", "mm", SIZE)
    spokes: Each[int | None] = key(None, "Number of spokes", "", (3, 24))
    spoke_width: Each[float | None] = key(None, "Width of a spoke", "mm", SIZE)


BODY_KEYS = frozenset(BodyKeys.model_fields)
"""A part reads these only where its form and its other keys give them a meaning."""


class ShaftKeys(Keys):
    """Of a cylindrical gear that may be one piece with its shaft."""

    shaft_diameter: Each[float | None] = key(
        None, "Journals of a gear in one piece with its shaft; 0 for none", "mm", SIZE_OR_NONE
    )
    shaft_length: Each[float | None] = key(None, "From the teeth to each journal", "mm", SIZE)


class BodyPartKeys(PartKeys):
    style: Style
    bore: float | None
    bore_shape: BoreShape | None
    keyway: bool | None
    key_standard: KeyStandard | None
    keyway_width: float | None
    keyway_depth: float | None
    flat: float | None
    spline: str | None
    set_screw: float | InchThread | None
    hub_diameter: float | None
    hub_length: float | None
    hub_sides: int | None
    chamfer: float | None
    edge_chamfer: float | None
    rim_thickness: float | None
    web_thickness: float | None
    holes: int | None
    hole_diameter: float | None
    hole_circle: float | None
    spokes: int | None
    spoke_width: float | None

    @property
    def is_plain(self) -> bool:
        return self.style == "plain"

    @property
    def has_hub_sizes(self) -> bool:
        """These give a plain body a hub too."""
        return bool(self.hub_diameter or self.hub_length)

    @property
    def has_web(self) -> bool:
        return self.style in ("web", "spoked")


class ShaftPartKeys(BodyPartKeys):
    shaft_diameter: float | None
    shaft_length: float | None
