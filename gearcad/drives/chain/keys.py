"""The keys of the kinds `sprocket` and `chain-drive`."""

from collections.abc import Mapping
from typing import ClassVar, Literal

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys
from gearcad.language import Phrase
from gearcad.model.design_keys import CHAINS_AND_BELTS, DesignKeys, RatioKeys
from gearcad.model.keys import SIZE, Each, key

ToothForm = Literal["gost", "gost-offset", "iso"]


class ChainKeys(DesignKeys, BodyKeys):
    shelf: ClassVar[Phrase] = CHAINS_AND_BELTS
    synonyms: ClassVar[Mapping[str, str]] = {
        **DesignKeys.synonyms,
        "width": "tooth_width",
        "thickness": "tooth_width",
        "backlash": "play",
    }
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS | {"row_spacing"}

    chain: str | None = key(
        None, "Chain, such as ПР-12,7-18,2, 08B-2, #40 or 520", "", (0, 60), usual=True
    )
    teeth: Each[int | None] = key(None, "Number of teeth", "", (6, 2000), usual=True)
    rows: int | None = key(
        None, "Rows; 1, or as the chain's name says, if absent", "", (1, 4), usual=True
    )
    profile: Each[ToothForm | None] = key(
        None, "Tooth form; gost for a GOST chain and iso for others if absent", usual=True
    )
    pitch: float | None = key(None, "Pitch of a chain of your own", "mm", (2, 500))
    roller_diameter: float | None = key(None, "Its roller diameter", "mm", SIZE)
    inner_width: float | None = key(None, "Its width between the inner plates", "mm", (0.5, 1000))
    plate_height: float | None = key(
        None, "Its plate height; 0.95 of the pitch if absent", "mm", SIZE
    )
    row_spacing: float | None = key(None, "Its row spacing", "mm", SIZE)
    tip_diameter: Each[float | None] = key(
        None, "Tip diameter; the standard's if absent", "mm", SIZE
    )
    tooth_width: Each[float | None] = key(
        None, "Tooth width; the standard's if absent", "mm", (0.1, 1000)
    )
    play: Each[float] = key(0.0, "Added to the diameter of each roller's seat", "mm", (0, 50))
    side_depth: Each[float | None] = key(
        None, "How far below the tips the side rounding starts; 0 for none", "mm", (0, 1000)
    )


class SprocketKeys(ChainKeys):
    kind: ClassVar[str] = "sprocket"
    title: ClassVar[Phrase] = Phrase("Sprocket")
    summary: ClassVar[Phrase] = Phrase("A sprocket for a roller chain, of one to four rows.")
    usual_parts: ClassVar[tuple[str, ...]] = ("sprocket",)


class ChainDriveKeys(ChainKeys, RatioKeys):
    kind: ClassVar[str] = "chain-drive"
    title: ClassVar[Phrase] = Phrase("Chain drive")
    summary: ClassVar[Phrase] = Phrase("Two sprockets, and the chain that joins them.")
    usual_parts: ClassVar[tuple[str, ...]] = ("driver", "driven")

    center_distance: float | None = key(
        None, "Centre distance to aim for; 40 pitches if absent", "mm", SIZE, usual=True
    )
    links: int | None = key(None, "Number of links, in place of the distance", "", (8, 20_000))
    rpm: float = key(100.0, "Speed of the driver", "1/min", (0.001, 100_000))
    center_distance_error: float = key(
        0.0, "How far apart `gearcad check` moves the shafts", "mm", (-100, 100)
    )


class SprocketPartKeys(BodyPartKeys):
    teeth: int | None
    profile: ToothForm | None
    tip_diameter: float | None
    tooth_width: float | None
    play: float
    side_depth: float | None
    row_spacing: float | None
