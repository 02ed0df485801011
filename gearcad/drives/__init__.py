"""The families of drives. A new kind is one class in `KINDS`."""

from gearcad.drives.bevel.design import BevelPair
from gearcad.drives.cam.design import Cam
from gearcad.drives.chain.design import ChainDrive, Sprocket
from gearcad.drives.cylindrical.design import Gear, GearPair, Rack, RackPinion
from gearcad.drives.planetary.design import Planetary
from gearcad.drives.worm.design import WormPair
from gearcad.model.design import Design

_ALL = (Gear, GearPair, Rack, RackPinion, Planetary, BevelPair, WormPair, Sprocket, ChainDrive, Cam)
KINDS: dict[str, type[Design]] = {kind.kind: kind for kind in _ALL}
