"""The keys of the kind `planetary`."""

from collections.abc import Mapping
from typing import ClassVar, Literal, get_args

from gearcad.drives.cylindrical.keys import RingKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.design_keys import GEARS_IN_MESH
from gearcad.model.keys import key

Member = Literal["sun", "sun2", "ring", "ring2", "carrier"]
LayoutName = Literal["simple", "stepped", "differential", "wolfrom", "two-sun"]
PARTS = {
    "simple": ("sun", "planet", "ring"),
    "stepped": ("sun", "planet", "ring", "planet2"),
    "differential": ("ring", "planet", "ring2", "planet2"),
    "wolfrom": ("sun", "planet", "ring", "planet2", "ring2"),
    "two-sun": ("sun", "planet", "sun2", "planet2"),
}
MOST_PLANETS = 12
_SPEEDS = (-100_000, 100_000)


class PlanetaryKeys(RingKeys):
    kind: ClassVar[str] = "planetary"
    shelf: ClassVar[Phrase] = GEARS_IN_MESH
    title: ClassVar[Phrase] = Phrase("Planetary set")
    summary: ClassVar[Phrase] = Phrase("A planetary set, from its tooth counts or from its ratio.")
    usual_parts: ClassVar[tuple[str, ...]] = PARTS["simple"]

    ratio: float | None = key(
        None, "Ratio to find the teeth for", "", (-10_000, 10_000), usual=True
    )
    planets: int = key(3, "Number of planets", "", (1, MOST_PLANETS), usual=True)
    layout: LayoutName = key(
        "simple",
        "Sun and ring; the same with a stepped planet; two rings; a sun and two rings; two suns",
        usual=True,
    )
    fixed: Member | Literal["none"] | None = key(
        None, "Member that stands still; the layout's usual one if absent", usual=True
    )
    running: bool = key(
        False, "Add what it needs to run: pins, a hub on the carrier, and bolt holes", usual=True
    )
    carrier_bore: float | None = key(None, "Bore of a running set's carrier", "mm", (1, 1000))
    flange_bore: float | None = key(
        None, "Bore of the flange on a ring that turns", "mm", (1, 1000)
    )
    sun_rpm: float | None = key(None, "With nothing fixed: speed of the sun", "1/min", _SPEEDS)
    sun2_rpm: float | None = key(None, "That of the second sun", "1/min", _SPEEDS)
    ring_rpm: float | None = key(None, "That of the ring", "1/min", _SPEEDS)
    ring2_rpm: float | None = key(None, "That of the second ring", "1/min", _SPEEDS)
    carrier_rpm: float | None = key(None, "That of the carrier", "1/min", _SPEEDS)
    input: Member | None = key(None, "Member that drives; the faster one if absent")
    mesh_efficiency: tuple[float, ...] = key(
        (0.98, 0.99),
        "Efficiency of an external and of an internal mesh",
        "",
        (0.5, 1),
        items=(2, 2),
    )

    @classmethod
    def parts_by_layout(cls) -> Mapping[str, tuple[str, ...]]:
        return PARTS

    @property
    def given_speeds(self) -> dict[str, float]:
        """By member. The one that drives comes first: the `input`, or else the faster."""
        speeds = {member: getattr(self, f"{member}_rpm") for member in get_args(Member)}
        given = [member for member, speed in speeds.items() if speed is not None]
        given.sort(key=lambda member: (member != self.input, -abs(speeds[member])))
        return {member: speeds[member] for member in given}

    @property
    def is_free(self) -> bool:
        return self.fixed == "none" or bool(self.given_speeds)

    @property
    def loaded_rpm(self) -> float:
        if not self.given_speeds:
            return super().loaded_rpm
        member, speed = next(iter(self.given_speeds.items()))
        if self.load.rpm not in (None, abs(speed)):
            reason = Phrase(
                "under [load] it is {rpm:g}; give one of the two", rpm=self.load.rpm or 0
            )
            raise refusal(f"{member}_rpm", speed, reason)
        return abs(speed)

    @property
    def part_names(self) -> tuple[str, ...]:
        return PARTS[self.layout]
