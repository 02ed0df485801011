"""The families of drives. A new kind is one class in `KINDS`."""

from gearcad.drives.common.design import Design
from gearcad.drives.cylindrical.design import Gear, GearPair, Rack, RackPinion

KINDS: dict[str, type[Design]] = {kind.kind: kind for kind in (Gear, GearPair, Rack, RackPinion)}
