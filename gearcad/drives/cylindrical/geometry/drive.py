"""From the keys of a gear or of a pair to its drive."""

from __future__ import annotations

from gearcad.drives.cylindrical.geometry.accuracy import add_accuracy
from gearcad.drives.cylindrical.geometry.backlash import Mesh, add_backlash
from gearcad.drives.cylindrical.geometry.copying import copy_tips
from gearcad.drives.cylindrical.geometry.crossed import crossed_pair
from gearcad.drives.cylindrical.geometry.gear import GEAR, lone_gear, make_ring
from gearcad.drives.cylindrical.geometry.pair import parallel_pair
from gearcad.drives.cylindrical.geometry.parts import GearPart, PairDrive
from gearcad.drives.cylindrical.geometry.sector import as_sector, full_wheel_teeth
from gearcad.drives.cylindrical.geometry.tooth_sizing import hand_of, make_internal_tooth
from gearcad.drives.cylindrical.keys import (
    GearKeys,
    GearPairKeys,
    LonePartKeys,
    PairPartKeys,
    RingPartKeys,
)
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.drive import Drive, by_name
from gearcad.model.part_keys import given_or
from gearcad.model.tooth_size import tooth_count


def gear_drive(keys: GearKeys) -> Drive:
    own = LonePartKeys(keys, 0)
    if keys.sector_angle:
        teeth = full_wheel_teeth(own.teeth, keys.sector_teeth, keys.sector_angle)
    else:
        teeth = tooth_count(own)
    found = copy_tips(own, teeth, -1 if keys.internal else 1)
    gear = _lone_ring(own, teeth) if keys.internal else lone_gear(own, GEAR, teeth)
    if keys.sector_teeth:
        gear = as_sector(gear, own, keys.sector_teeth)
    found += gear.notices + add_accuracy(keys, [gear])
    return Drive(parts=by_name(gear), notices=found, records=[own])


def pair_drive(keys: GearPairKeys) -> PairDrive:
    first, second = PairPartKeys.of_parts(keys)
    make_pair = crossed_pair if keys.shaft_angle else parallel_pair
    drive = make_pair(keys, first, second)
    drive.notices += add_accuracy(keys, [drive.pinion, drive.wheel])
    mesh = Mesh(drive.worksheet, drive.pinion, drive.wheel, is_crossed=bool(keys.shaft_angle))
    drive.notices += add_backlash(keys.drawing, drive.worksheet, [mesh])
    drive.records = [first, second]
    return drive


def _lone_ring(keys: RingPartKeys, teeth: int) -> GearPart:
    if keys.shift == "auto":
        reason = Phrase("an internal gear's shift follows from its pinion; use a gear-pair")
        raise refusal("shift", "auto", reason)
    helix = given_or(keys.helix_angle, 0.0)
    tooth = make_internal_tooth(keys, teeth, given_or(keys.shift, 0.0), helix)
    return make_ring(keys, tooth, hand_of(keys, helix))
