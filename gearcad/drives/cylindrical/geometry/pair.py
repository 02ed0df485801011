"""A pair of gears on parallel axes, external or internal."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from gearcad.drives.cylindrical.geometry import meshing, terms
from gearcad.drives.cylindrical.geometry.contour import Contour
from gearcad.drives.cylindrical.geometry.gear import GEAR, PINION, RING, GearPart, make_gear
from gearcad.drives.cylindrical.geometry.internal import InternalTooth
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    basic_rack,
    face_width,
    hand_of,
    make_internal_tooth,
    make_tooth,
    tooth_count,
)
from gearcad.errors import refusal
from gearcad.model.design import Drive
from gearcad.model.keys import PartKeys
from gearcad.model.worksheet import Worksheet

if TYPE_CHECKING:
    from gearcad.drives.cylindrical.design import GearPair


def parallel_pair(design: GearPair, first: PartKeys, second: PartKeys) -> Drive:
    helix = first.get("helix_angle", second.get("helix_angle", 0.0))
    if second.get("helix_angle", helix) != helix:
        reason = "on parallel axes both are equal; give one angle, or shaft_angle for crossed axes"
        raise refusal("helix_angle", design.helix_angle, reason)
    teeth, sign = (tooth_count(first), tooth_count(second)), -1 if design.internal else 1
    if design.internal and teeth[1] <= teeth[0]:
        raise refusal("teeth", design.teeth, "an internal wheel needs more teeth than its pinion")
    sheet = meshing.start_mesh(basic_rack(design, first), helix, teeth, sign)
    shifts, extras = _shifts(design, (first, second), sheet)
    hand = hand_of(design, first, helix)
    one = make_tooth(design, first, teeth[0], shifts[0], helix, sheet["Delta_y"])
    pinion = make_gear(design, first, PINION, one, hand)
    if design.internal:
        ring = make_internal_tooth(design, second, teeth[1], shifts[1], helix, teeth[0])
        wheel = make_gear(design, second, RING, ring, hand)
    else:
        two = make_tooth(design, second, teeth[1], shifts[1], helix, sheet["Delta_y"])
        wheel = make_gear(design, second, GEAR, two, -hand)
    found = meshing.finish_mesh(sheet, pinion, wheel)
    for part in (pinion, wheel):
        part.worksheet.recall(alpha_w=sheet["alpha_w"])
        part.worksheet.step("d_w", "d_b / cos(alpha_w)", terms.WORKING_DIAMETER)
    return pair_drive(pinion, wheel, sheet, 0.0, found, extras)


def pair_drive(
    pinion: GearPart,
    wheel: GearPart,
    sheet: Worksheet,
    tilt: float,
    found: list[Any],
    extras: dict[str, Any],
) -> Drive:
    pinion.placements, pinion.mates = [np.eye(4)], (wheel.name,)
    wheel.placements = [meshing.wheel_placement(pinion, wheel, sheet["a_w"], tilt)]
    wheel.speed, wheel.mates = -wheel.tooth.sign / sheet["u"], (pinion.name,)
    found = [*pinion.notices, *wheel.notices, *found]
    return Drive({pinion.name: pinion, wheel.name: wheel}, sheet, found, extras)


def contour_of(design: GearPair, keys: tuple[PartKeys, PartKeys], sheet: Worksheet) -> Contour:
    helix = sheet["beta"]
    one = make_tooth(design, keys[0], int(sheet["z_1"]), 0.0, helix)
    two: Tooth
    if design.internal:
        rack = basic_rack(design, keys[1], internal=True)
        two = InternalTooth(rack, int(sheet["z_2"]), 0.0, helix, design.backlash)
    else:
        two = make_tooth(design, keys[1], int(sheet["z_2"]), 0.0, helix)
    width = min(face_width(k, sheet["m"]) for k in keys) / (2 if design.herringbone else 1)
    overlap = sheet.trial("b * sin(beta) / (pi * m)", b=width)
    return Contour(one, two, meshing.least_contact_ratio(overlap))


def _shifts(
    design: GearPair, keys: tuple[PartKeys, PartKeys], sheet: Worksheet
) -> tuple[tuple[float, float], dict[str, Any]]:
    """Settle the shifts and the centre distance, and say what was chosen."""
    distance, sign = design.center_distance, sheet["sign"]
    given = [k.get("shift", "auto" if distance else 0.0) for k in keys]
    x1, x2 = (None if x == "auto" else x for x in given)
    if x1 is not None and x2 is not None:
        meshing.from_shifts(sheet, (x1, x2))
        if distance and abs(sheet["a_w"] - distance) > 0.002 * min(sheet["m"], 1):
            reason = (
                f'the shifts give {sheet["a_w"]:.4f}; leave one out, as in shift = [{x1:g}, "auto"]'
            )
            raise refusal("center_distance", distance, reason)
        return (x1, x2), {}
    line = None
    if distance:
        meshing.from_distance(sheet, distance)
        total = sheet["x_Sigma"]
        if x1 is not None:
            return (x1, total - sign * x1), {}
        if x2 is not None:
            return (sign * (total - x2), x2), {}
    contour = contour_of(design, keys, sheet)
    free = contour.candidates(contour.pinion if x1 is None else contour.wheel, 1)
    if distance:
        line = free, total - sign * free
    elif x1 is not None:
        line = np.full_like(free, x1), free
    elif x2 is not None:
        line = free, np.full_like(free, x2)
    aim = keys[0].get("aim")
    chosen = contour.best(aim, line) or Contour(contour.pinion, contour.wheel, 1.0).best(aim, line)
    if chosen is None and distance and keys[0].get("shift") is None:
        # No split is free of faults. Share the sum evenly, and let the warnings say what is wrong.
        return (sign * total / 2, total / 2), {}
    if chosen is None:
        raise refusal(
            "shift",
            design.shift,
            "no shifts keep this pair free of undercut, thin tips and interference with a contact "
            "ratio of 1; give more teeth or another addendum, or give the shifts yourself",
        )
    if not distance:
        meshing.from_shifts(sheet, chosen)
    return chosen, {"shift_aim": aim, "chosen_shift": list(chosen)}
