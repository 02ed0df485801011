"""The kinds `gear`, `gear-pair`, `rack` and `rack-pinion`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from gearcad.drives.cylindrical.geometry.contour import Aim
from gearcad.drives.cylindrical.geometry.crossed import crossed_pair
from gearcad.drives.cylindrical.geometry.gear import (
    GEAR,
    PINION,
    RING,
    GearPart,
    as_sector,
    make_gear,
)
from gearcad.drives.cylindrical.geometry.pair import parallel_pair
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    hand_of,
    least_shift,
    make_internal_tooth,
    make_tooth,
    tooth_count,
)
from gearcad.drives.cylindrical.keys import TEETH, GearKeys, RingKeys, ToothKeys
from gearcad.drives.rack.geometry.drive import make_rack, rack_drive
from gearcad.errors import refusal
from gearcad.language import Language, Phrase
from gearcad.model.design import Drive
from gearcad.model.keys import SIZE, PartKeys, key

if TYPE_CHECKING:
    from gearcad.drafting.sheet import Sheet
    from gearcad.drafting.view import View
    from gearcad.sheets.assembly import Assembly


def _external_gear(design: ToothKeys, keys: PartKeys, title: Phrase, teeth: int) -> GearPart:
    helix, shift = keys.get("helix_angle", 0.0), keys.get("shift", 0.0)
    if shift == "auto":
        shift = least_shift(design, keys, helix, teeth)
    tooth = make_tooth(design, keys, teeth, shift, helix)
    return make_gear(design, keys, title, tooth, hand_of(design, keys, helix))


class Gear(RingKeys):
    """One spur, helical or herringbone gear: external, internal or a sector."""

    kind: ClassVar[str] = "gear"
    title: ClassVar[Phrase] = GEAR

    internal: bool = key(False, "Internal teeth")
    sector_teeth: int | None = key(
        None, "Teeth of a sector; teeth is then that of the full wheel", "", (1, TEETH[1])
    )
    sector_angle: float | None = key(
        None, "Angle of the sector, in place of teeth", "°", (0.1, 359.9)
    )

    @property
    def part_names(self) -> tuple[str, ...]:
        return ("gear",)

    def _compute(self) -> Drive:
        keys = self._part_keys(0)
        teeth = (
            self._sector_wheel(keys, self.sector_angle) if self.sector_angle else tooth_count(keys)
        )
        if self.internal:
            helix, shift = keys.get("helix_angle", 0.0), keys.get("shift", 0.0)
            if shift == "auto":
                raise refusal(
                    "shift",
                    shift,
                    "an internal gear's shift follows from its pinion; use a gear-pair",
                )
            tooth = make_internal_tooth(self, keys, teeth, shift, helix)
            part = make_gear(self, keys, RING, tooth, hand_of(self, keys, helix))
        else:
            part = _external_gear(self, keys, GEAR, teeth)
        if self.sector_teeth:
            as_sector(part, keys, self.sector_teeth)
        return Drive({part.name: part}, notices=part.notices)

    def _sector_wheel(self, keys: PartKeys, angle: float) -> int:
        if not self.sector_teeth:
            raise refusal("sector_angle", angle, "give sector_teeth as well")
        exact = self.sector_teeth * 360 / angle
        teeth: int = keys.get("teeth", min(max(round(exact), TEETH[0]), TEETH[1]))
        if abs(exact - teeth) > 0.01:
            nearest = f"{self.sector_teeth * 360 / teeth:.4f}"
            reason = f"{self.sector_teeth} teeth of a wheel of {teeth} take {nearest}°; give that"
            raise refusal("sector_angle", angle, reason)
        return teeth


class GearPair(RingKeys):
    """A pinion and a wheel: external, internal, or on crossed axes."""

    kind: ClassVar[str] = "gear-pair"
    title: ClassVar[Phrase] = Phrase("Gear pair")

    center_distance: float | None = key(
        None, "Centre distance; the shifts follow from it", "mm", SIZE, usual=True
    )
    aim: Aim = key("least-shift", "What the shifts that are left open should serve")
    internal: bool = key(False, "The wheel has internal teeth")
    shaft_angle: float = key(0.0, "Angle between crossed axes", "°", (0, 160))

    @property
    def part_names(self) -> tuple[str, ...]:
        return ("pinion", "wheel")

    def _compute(self) -> Drive:
        make = crossed_pair if self.shaft_angle else parallel_pair
        return make(self, *self.pair_keys())

    def pair_keys(self) -> tuple[PartKeys, PartKeys]:
        return self._part_keys(0), self._part_keys(1)

    def _settled(self) -> dict[str, Any]:
        shifts = [part.worksheet["x"] for part in self.model.parts.values()]
        return {} if self.shaft_angle else {"shift": shifts, "center_distance": None}

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.cylindrical.sheets.assembly import pair_assembly

        return pair_assembly(self, language)

    @property
    def _has_theory(self) -> bool:
        return not self.shaft_angle

    def _theory(self, language: Language) -> Sheet:
        from gearcad.drives.cylindrical.sheets.theory import pair_theory

        return pair_theory(self, language)

    def charts(self, language: Language) -> list[View]:
        from gearcad.drives.cylindrical.sheets.charts import pair_charts

        return pair_charts(self, language) if self._has_theory else []


class _RackKeys(ToothKeys):
    height: float | None = key(None, "From the rack's back to its tips", "mm", SIZE, usual=True)


class Rack(_RackKeys):
    """A straight, helical or herringbone rack that ends in the middle of a gap."""

    kind: ClassVar[str] = "rack"
    title: ClassVar[Phrase] = Phrase("Rack")
    optional_keys: ClassVar[frozenset[str]] = frozenset({"hand"})

    holes: int | None = key(None, "Number of mounting holes across the rack", "", (0, 72))
    hole_diameter: float | None = key(None, "Diameter of those holes", "mm", SIZE)

    @property
    def part_names(self) -> tuple[str, ...]:
        return ("rack",)

    def _compute(self) -> Drive:
        keys = self._part_keys(0)
        helix = keys.get("helix_angle", 0.0)
        part = make_rack(self, keys, helix, hand_of(self, keys, helix))
        return Drive({part.name: part}, notices=part.notices)


class RackPinion(_RackKeys, GearKeys):
    """A pinion and its rack. Shift, body and tooth modifications are the pinion's."""

    kind: ClassVar[str] = "rack-pinion"
    title: ClassVar[Phrase] = Phrase("Rack and pinion")

    @property
    def part_names(self) -> tuple[str, ...]:
        return ("pinion", "rack")

    def _compute(self) -> Drive:
        first, second = self._part_keys(0), self._part_keys(1)
        helix = first.get("helix_angle", 0.0)
        if second.get("helix_angle", helix) != helix:
            raise refusal("helix_angle", self.helix_angle, "both are equal; give one angle")
        if isinstance(self.shift, tuple) and self.shift[1:] not in ((), (0,), ("auto",)):
            raise refusal("shift", self.shift, "a rack has no shift; give the pinion's alone")
        pinion = _external_gear(self, first, PINION, tooth_count(first))
        return rack_drive(pinion, make_rack(self, second, helix, -pinion.hand))

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.cylindrical.sheets.assembly import rack_assembly

        return rack_assembly(self, language)
