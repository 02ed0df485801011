"""The keys of the kind `planetary`."""

from collections.abc import Mapping
from typing import ClassVar, Literal

from gearcad.drives.cylindrical.keys import RingKeys
from gearcad.language import Phrase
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


class PlanetaryKeys(RingKeys):
    kind: ClassVar[str] = "planetary"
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
    fixed: Member | None = key(
        None, "Member that stands still; the layout's usual one if absent", usual=True
    )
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
    def part_names(self) -> tuple[str, ...]:
        return PARTS[self.layout]
