"""Gears, racks, bevel and worm pairs, sprockets and cams as solids, meshes and drawings."""

from gearcad.drives.bevel.design import BevelPair
from gearcad.drives.cam.design import Cam
from gearcad.drives.chain.design import ChainDrive, Sprocket
from gearcad.drives.cylindrical.design import Gear, GearPair, Rack, RackPinion
from gearcad.drives.planetary.design import Planetary
from gearcad.drives.worm.design import WormPair
from gearcad.errors import DesignError, GearcadError
from gearcad.files.designs import load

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
