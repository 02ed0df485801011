from gearcad.drives.cylindrical.design import Gear, GearPair, Rack, RackPinion
