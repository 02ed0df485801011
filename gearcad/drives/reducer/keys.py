"""The keys of the kind `cycloid-drive`."""

from collections.abc import Mapping
from typing import ClassVar

from gearcad.bodies.keys import BoreShape
from gearcad.drives.plane.keys import WIDTHS, PlaneKeys
from gearcad.language import Phrase
from gearcad.model.keys import SIZE, key


class CycloidDriveKeys(PlaneKeys):
    kind: ClassVar[str] = "cycloid-drive"
    title: ClassVar[Phrase] = Phrase("Cycloidal drive")
    summary: ClassVar[Phrase] = Phrase("A cycloid-pin reducer: discs, ring, eccentric and carrier.")
    usual_parts: ClassVar[tuple[str, ...]] = ("disc", "ring", "eccentric", "carrier")
    synonyms: ClassVar[Mapping[str, str]] = {**PlaneKeys.synonyms, "ratio": "pins", "teeth": "pins"}
    first_group: ClassVar[Phrase] = Phrase("Pins and discs", "group of keys")
    own_labels: ClassVar[Mapping[str, Phrase]] = {
        "pins": Phrase("Pins", "label"),
        "pin_circle": Phrase("Pin circle", "label"),
        "pin_diameter": Phrase("Pin diameter", "label"),
        "eccentricity": Phrase("Eccentricity", "label"),
        "discs": Phrase("Discs", "label"),
    }

    pins: int = key(
        ..., "Number of the ring's pins; the ratio is one less", "", (4, 200), usual=True
    )
    pin_circle: float = key(..., "Diameter of their circle", "mm", (10, 5000), usual=True)
    pin_diameter: float | None = key(
        None, "Their diameter; chosen if absent", "mm", SIZE, usual=True
    )
    eccentricity: float | None = key(None, "Eccentricity; chosen if absent", "mm", SIZE, usual=True)
    discs: int = key(2, "Number of discs; two balance each other", "", (1, 2), usual=True)
    width: float | None = key(
        None, "Width of a disc; a tenth of the pin circle if absent", "mm", WIDTHS, usual=True
    )
    bore: float | None = key(
        None, "Bore of the eccentric, for the input shaft", "mm", (1, 1000), usual=True
    )
    bore_shape: BoreShape | None = key(
        None, "Shape of that bore; with a keyway, or a flat if it is small, if absent"
    )
    flat: float | None = key(None, "Size of a bore across its flat, or its two flats", "mm", SIZE)
    keyway: bool | None = key(None, "Keyway")
    disc_bore: float | None = key(
        None, "Bore of the discs, or outside of their bearings", "mm", SIZE
    )
    eccentric_diameter: float | None = key(
        None, "Diameter of the eccentric, or bore of the discs' bearings", "mm", SIZE
    )
    output_pins: int | None = key(None, "Number of the carrier's pins", "", (3, 24))
    output_pin_diameter: float | None = key(None, "Diameter of the carrier's pins", "mm", SIZE)
    carrier_bore: float | None = key(
        None, "Bore of the carrier, for the output shaft", "mm", (1, 1000)
    )
    outer_diameter: float | None = key(None, "Outside diameter of the ring", "mm", SIZE)
    holes: int | None = key(None, "Number of the ring's bolt holes; 6 if absent", "", (0, 72))
    hole_diameter: float | None = key(None, "Diameter of those holes", "mm", SIZE)
