"""The keys of the kinds `rack` and `rack-pinion`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from gearcad.drives.cylindrical.keys import ExternalKeys, ToothKeys, ToothPartKeys
from gearcad.model.keys import SIZE, key


class _BarKeys(ToothKeys):
    height: float | None = key(None, "From the rack's back to its tips", "mm", SIZE, usual=True)


class RackKeys(_BarKeys):
    usual_parts: ClassVar[tuple[str, ...]] = ("rack",)

    optional_keys: ClassVar[frozenset[str]] = frozenset({"hand"})

    holes: int | None = key(None, "Number of mounting holes across the rack", "", (0, 72))

    hole_diameter: float | None = key(None, "Diameter of those holes", "mm", SIZE)


class RackPinionKeys(_BarKeys, ExternalKeys):
    usual_parts: ClassVar[tuple[str, ...]] = ("pinion", "rack")


@dataclass(frozen=True)
class RackPartKeys(ToothPartKeys):
    height: float | None
    holes: int | None
    hole_diameter: float | None
