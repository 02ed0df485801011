"""The keys of the kind `compound-gear`."""

from typing import ClassVar, Literal

from gearcad.bodies.keys import BODY_KEYS
from gearcad.drives.cylindrical.keys import TEETH, ExternalKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.keys import CIRCULAR_PITCH, DIAMETRAL_PITCH, MODULES, SIZE, Each, key, keys_of

RIMS = ("rim1", "rim2", "rim3", "rim4")
Hand = Literal["right", "left"]


class CompoundGearKeys(ExternalKeys):
    kind: ClassVar[str] = "compound-gear"
    title: ClassVar[Phrase] = Phrase("Compound gear")
    summary: ClassVar[Phrase] = Phrase("Two to four rims in one piece, counted from the bottom up.")
    usual_parts: ClassVar[tuple[str, ...]] = ("gear",)

    # What the gears of a pair have in common, each rim has for itself.
    module: Each[float | None] = key(None, "Normal module", "mm", MODULES, usual=True)  # type: ignore[assignment]
    diametral_pitch: Each[float | None] = key(  # type: ignore[assignment]
        None, "Teeth per inch of diameter, in place of the module", "", DIAMETRAL_PITCH
    )
    circular_pitch: Each[float | None] = key(  # type: ignore[assignment]
        None, "Circular pitch, in place of the module", "mm", CIRCULAR_PITCH
    )
    transverse_module: Each[float | None] = key(  # type: ignore[assignment]
        None, "Transverse module, in place of the normal one", "mm", MODULES
    )
    pressure_angle: Each[float] = key(20.0, "Normal pressure angle", "°", (10, 35))  # type: ignore[assignment]
    hand: Each[Hand] = key("right", "Hand of the teeth")  # type: ignore[assignment]
    herringbone: Each[bool] = key(False, "Herringbone teeth")  # type: ignore[assignment]

    teeth: Each[int | None] = key(..., "Number of teeth", "", TEETH, usual=True)
    tip_diameter: Each[float | None] = key(
        None, "Tip diameter; without a module it gives one", "mm", SIZE
    )
    gap: Each[float] = key(0.0, "Gap above a rim, up to the next", "mm", (0, 5000), usual=True)

    @classmethod
    def own_places(cls, key: str) -> tuple[str, ...]:
        spec = keys_of(cls).get(key)
        is_the_bodys = key in (BODY_KEYS - {"chamfer"}) | {"density"}
        if is_the_bodys or not spec or not spec.per_part:
            return ()
        return RIMS[:-1] if key == "gap" else RIMS

    def listed_for(self, key: str) -> tuple[str, ...]:
        if not self.own_places(key):
            return self.part_names
        return self.rim_names[:-1] if key == "gap" else self.rim_names

    @property
    def rim_names(self) -> tuple[str, ...]:
        counts = self.teeth if isinstance(self.teeth, tuple) else (self.teeth,)
        last = max((place for place, count in enumerate(counts, 1) if count), default=0)
        if not 2 <= last <= len(RIMS):
            reason = Phrase("give those of two to four rims, from the bottom up, as in [40, 15]")
            raise refusal("teeth", self.teeth, reason)
        return RIMS[:last]
