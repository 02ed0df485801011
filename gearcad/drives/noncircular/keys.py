"""The keys of the kind `noncircular-pair`."""

from collections.abc import Mapping
from typing import ClassVar

from gearcad.drives.plane.keys import ToothedPairKeys
from gearcad.language import Phrase
from gearcad.model.keys import SIZE, Each, key
from gearcad.model.outline_keys import POINTS

MOST_TEETH = 400


class NoncircularPairKeys(ToothedPairKeys):
    kind: ClassVar[str] = "noncircular-pair"
    title: ClassVar[Phrase] = Phrase("Non-circular pair")
    summary: ClassVar[Phrase] = Phrase(
        "Elliptical, oval or lobed gears, or any ratio from a table."
    )
    usual_parts: ClassVar[tuple[str, ...]] = ("driver", "driven")
    own_labels: ClassVar[Mapping[str, Phrase]] = {
        "module": Phrase("Module", "label"),
        "teeth": Phrase("Teeth", "label"),
        "eccentricity": Phrase("Eccentricity", "label"),
        "lobes": Phrase("Lobes", "label"),
    }

    teeth: int = key(..., "Number of the driver's teeth", "", (8, MOST_TEETH), usual=True)
    eccentricity: float | None = key(
        None, "Eccentricity of the driver's ellipse or oval", "", (0, 0.9), usual=True
    )
    lobes: Each[int | None] = key(
        None, "Lobes; 1 for an ellipse, or as the ratios need, if absent", "", (1, 12), usual=True
    )
    ratios: tuple[float, ...] = key(
        (),
        "Driver's speed over the driven's through a turn of the driver: a list, or a table's file",
        "",
        (0.02, 50),
        items=POINTS,
    )
    ratio_angles: tuple[float, ...] = key(
        (), "The driver's angle at each; equal steps if absent", "°", (0, 360), items=POINTS
    )
    center_distance: float | None = key(None, "Centre distance, in place of the module", "mm", SIZE)
    pressure_angle: float = key(20.0, "Pressure angle of the cutter", "°", (10, 30))
