"""Gears, racks, bevel and worm pairs, sprockets and cams as solids, meshes and drawings."""

from gearcad.errors import DesignError, GearcadError
from gearcad.kinds import (
    BevelPair,
    Cam,
    ChainDrive,
    Gear,
    GearPair,
    Planetary,
    Rack,
    RackPinion,
    Sprocket,
    WormPair,
    load,
)

__all__ = [
    "BevelPair",
    "Cam",
    "ChainDrive",
    "DesignError",
    "Gear",
    "GearPair",
    "GearcadError",
    "Planetary",
    "Rack",
    "RackPinion",
    "Sprocket",
    "WormPair",
    "load",
]
