"""The keys of the kinds `rack` and `rack-pinion`."""

from typing import ClassVar

from gearcad.bodies.keys import ShaftKeys, ShaftPartKeys
from gearcad.drives.cylindrical.keys import ExternalKeys, GearPartKeys, ToothKeys, ToothPartKeys
from gearcad.language import Phrase
from gearcad.model.design_keys import GEARS_IN_MESH
from gearcad.model.keys import SIZE, key


class _BarKeys(ToothKeys):
    height: float | None = key(None, "From the rack's back to its tips", "mm", SIZE, usual=True)
    length: float | None = key(None, "Length of the rack, in place of its teeth", "mm", SIZE)


class RackKeys(_BarKeys):
    kind: ClassVar[str] = "rack"
    title: ClassVar[Phrase] = Phrase("Rack")
    summary: ClassVar[Phrase] = Phrase(
        "A straight, helical or herringbone rack, by its teeth or its length."
    )
    usual_parts: ClassVar[tuple[str, ...]] = ("rack",)

    optional_keys: ClassVar[frozenset[str]] = frozenset({"hand"})

    holes: int | None = key(None, "Number of mounting holes across the rack", "", (0, 72))

    hole_diameter: float | None = key(None, "Diameter of those holes", "mm", SIZE)


class RackPinionKeys(_BarKeys, ExternalKeys, ShaftKeys):
    kind: ClassVar[str] = "rack-pinion"
    shelf: ClassVar[Phrase] = GEARS_IN_MESH
    title: ClassVar[Phrase] = Phrase("Rack and pinion")
    summary: ClassVar[Phrase] = Phrase("A pinion and the rack that it moves.")
    usual_parts: ClassVar[tuple[str, ...]] = ("pinion", "rack")
    load_amounts: ClassVar[tuple[str, ...]] = ("force", "torque", "power")
    first_part_keys: ClassVar[frozenset[str]] = frozenset({"shift"})


class PinionPartKeys(GearPartKeys, ShaftPartKeys):
    """Of a rack's pinion."""


class RackPartKeys(ToothPartKeys):
    height: float | None
    length: float | None
    holes: int | None
    hole_diameter: float | None
