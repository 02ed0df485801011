"""Gears, racks, sprockets, pulleys, cams and whole drives as solids, meshes and drawings."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gearcad.errors import DesignError, GearcadError
    from gearcad.kinds import (
        BeltDrive,
        BevelPair,
        Cam,
        ChainDrive,
        CompoundGear,
        CycloidDrive,
        CycloidPair,
        Gear,
        GearPair,
        Mate,
        NoncircularPair,
        Planetary,
        Pulley,
        Rack,
        RackPinion,
        Sprocket,
        Train,
        WormPair,
        load,
    )

__all__ = [
    "BeltDrive",
    "BevelPair",
    "Cam",
    "ChainDrive",
    "CompoundGear",
    "CycloidDrive",
    "CycloidPair",
    "DesignError",
    "Gear",
    "GearPair",
    "GearcadError",
    "Mate",
    "NoncircularPair",
    "Planetary",
    "Pulley",
    "Rack",
    "RackPinion",
    "Sprocket",
    "Train",
    "WormPair",
    "load",
]

if not TYPE_CHECKING:  # If mypy saw this, it would take any misspelt name.

    def __getattr__(name: str) -> object:
        """The names load when they are first used, so that the command can start before them."""
        if name not in __all__:
            raise AttributeError(f"module 'gearcad' has no attribute {name!r}")
        home = "gearcad.errors" if name.endswith("Error") else "gearcad.kinds"
        return getattr(import_module(home), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
