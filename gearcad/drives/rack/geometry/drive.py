"""From the keys of a rack, or of a rack with its pinion, to its drive."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.advice import Advice, give_at_least, give_at_most, give_between, give_zero_or_between
from gearcad.drives.cylindrical.geometry import meshing
from gearcad.drives.cylindrical.geometry import terms as gear_terms
from gearcad.drives.cylindrical.geometry.accuracy import add_accuracy
from gearcad.drives.cylindrical.geometry.collars import collar_in_the_way
from gearcad.drives.cylindrical.geometry.gear import PINION, lone_gear
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth import LEAST_ROUNDING
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    GROOVE_UNDER_ROOTS,
    basic_rack,
    enter_width,
    groove_width,
    hand_of,
    rack_notices,
    share_helix,
    tooth_size,
)
from gearcad.drives.cylindrical.keys import TEETH
from gearcad.drives.rack.geometry import terms
from gearcad.drives.rack.geometry.parts import RackPart, RackPinionDrive
from gearcad.drives.rack.keys import PinionPartKeys, RackKeys, RackPartKeys, RackPinionKeys
from gearcad.errors import give_only_one, missing, refusal
from gearcad.geometry.arrays import rotation, translation
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.drive import Drive, by_name, in_mesh
from gearcad.model.notices import Notice
from gearcad.model.part_keys import given_or
from gearcad.model.tooth_size import tooth_count
from gearcad.model.worksheet import Topic, Worksheet
from gearcad.standards.sizes import tidy

RACK = Phrase("Rack")
_USUAL_HEIGHT = 2.5
"""In depths of a tooth, unless the rack is wider than that."""
# Where the rack's flank ends on the line of action.
_RACK_TIP = "d_1 * sin(alpha_t) / 2 - (h_N - x_1 * m) / sin(alpha_t)"
_RACK_FORM = "d_1 * sin(alpha_t) / 2 + (h_l + x_1 * m) / sin(alpha_t)"


def rack_drive(keys: RackKeys) -> Drive:
    own = RackPartKeys(keys, 0)
    helix = given_or(own.helix_angle, 0.0)
    rack = _make_rack(own, helix, hand_of(own, helix))
    return Drive(parts=by_name(rack), notices=rack.notices, records=[own])


def rack_pinion_drive(keys: RackPinionKeys) -> RackPinionDrive:
    first = PinionPartKeys(keys, 0)
    second = RackPartKeys(keys, 1)
    if keys.length and not (isinstance(keys.teeth, tuple) and len(keys.teeth) > 1):
        second.settle(teeth=None)  # The one count is the pinion's.
    helix = given_or(first.helix_angle, 0.0)
    if second.helix_angle not in (None, helix):
        raise refusal("helix_angle", keys.helix_angle, Phrase("both are equal; give one angle"))
    share_helix([first, second], helix)
    if isinstance(keys.shift, tuple) and keys.shift[1:] not in ((), (0,), (None,), ("auto",)):
        raise refusal("shift", keys.shift, Phrase("a rack has no shift; give the pinion's alone"))
    pinion = lone_gear(first, PINION, tooth_count(first))
    rack = _make_rack(second, helix, -pinion.hand)
    sheet = _start_mesh(pinion, rack)
    found = _finish_mesh(sheet, pinion, rack) + add_accuracy(keys, [pinion])
    _place(sheet, pinion, rack)
    return RackPinionDrive(
        parts=by_name(pinion, rack),
        pinion=pinion,
        rack=rack,
        worksheet=sheet,
        notices=[*pinion.notices, *rack.notices, *found],
        records=[first, second],
        backlash=keys.backlash,
        contact_ratios=in_mesh(pinion, rack, partial(_moved_contact_ratio, sheet)),
    )


def _make_rack(keys: RackPartKeys, helix_angle: float, hand: int) -> RackPart:
    rack = basic_rack(keys)
    sheet = Worksheet()
    rack.enter(sheet, helix_angle)
    enter_width(keys, sheet)
    sheet.given("j_n", keys.backlash, common.BACKLASH)
    sheet.step("p_n", "pi * m", terms.NORMAL_PITCH)
    sheet.step("p_t", "p_n / cos(beta)", terms.TRANSVERSE_PITCH)
    _enter_length(keys, sheet)
    sheet.step("h_a", "k_a * m", common.ADDENDUM)
    sheet.step("h_f", "k_f * m", common.DEDENDUM)
    depth = sheet.step("h", "h_a + h_f", common.DEPTH)
    sheet.step("s_y", "p_n / 2 - j_n / (2 * cos(alpha))", common.CHORD)
    sheet.step("h_ay", "h_a", common.CHORD_HEIGHT)
    if sheet.step("s_a", "s_y - 2 * h_a * tan(alpha)", common.TIP_THICKNESS) < 0.01 * rack.module:
        most = at_most(sheet.trial("(s_y - 0.01 * m) / (2 * m * tan(alpha))"))
        cause = Phrase("the rack's teeth are pointed")
        backlash = at_most(sheet.trial("j_n + 2 * (s_a - 0.01 * m) * cos(alpha)"), 3)
        if backlash > 0:
            raise refusal("backlash", keys.backlash, cause, give_at_most(backlash))
        raise keys.refusal("addendum", rack.addendum, cause, give_at_most(most))
    if sheet.trial("h - k_rho * m * (1 - sin(alpha))") < 0.02 * rack.module:
        raise keys.refusal("root_radius", rack.root_radius, Phrase("it leaves no flank; give less"))
    height = given_or(keys.height, keys.rounded(max(sheet["b"], _USUAL_HEIGHT * depth), "up"))
    groove = groove_width(keys, rack.module, sheet["b"])
    least = depth + (0.1 + GROOVE_UNDER_ROOTS * bool(groove)) * rack.module
    if height < least:
        cause = Phrase("it includes the teeth")
        raise keys.refusal("height", height, cause, give_at_least(at_least(least)))
    sheet.taken("H", f"max(b, {_USUAL_HEIGHT} * h)", height, terms.HEIGHT, keys.height)
    sheet.step("H_p", "H - h_a", terms.PITCH_HEIGHT)
    part = RackPart(keys.name, RACK, sheet, rack, hand, keys.herringbone, tooth_size(keys))
    part.groove = groove
    part.tip_rounding = _tip_rounding(keys, sheet)
    part.notices = rack_notices(keys, rack)
    if count := given_or(keys.holes, 2 if keys.hole_diameter else 0):
        _add_holes(part, keys, count)
    return part


def _enter_length(keys: RackPartKeys, sheet: Worksheet) -> None:
    """A rack of a given length starts in the middle of a gap, and is cut off where it ends."""
    if keys.length is None:
        if keys.teeth is None:
            raise missing("teeth", Phrase("give the rack's number of teeth, or its length"))
        sheet.given("z", keys.teeth, common.TEETH)
        sheet.step("L", "z * p_t", common.LENGTH)
        return
    if keys.teeth is not None:
        raise refusal("length", keys.length, give_only_one("teeth"))
    least, most = (count * sheet["p_t"] for count in TEETH)
    if not least <= keys.length <= most:
        raise refusal("length", keys.length, give_between(at_least(least), at_most(most)))
    sheet.given("L", keys.length, common.LENGTH)
    # A tooth counts once its whole tip is there.
    sheet.found("z", math.floor(sheet.trial("L / p_t + 0.25")), common.TEETH)


def _tip_rounding(keys: RackPartKeys, sheet: Worksheet) -> float:
    radius = keys.tip_rounding
    least = LEAST_ROUNDING * sheet["m"]
    on_land = sheet.trial("(s_a / 2 - 0.004 * m) / tan(45 - alpha / 2)")
    on_flank = sheet.trial("(h - 0.02 * m) / (1 - sin(alpha)) - k_rho * m")
    most = min(on_land, on_flank)
    if radius and not least <= radius <= most:
        remedy = give_zero_or_between(at_least(least, 3), at_most(most, 3))
        raise keys.refusal("tip_rounding", radius, remedy)
    return radius


def _add_holes(part: RackPart, keys: RackPartKeys, count: int) -> None:
    """Across the width, half a spacing from each end, so that butted racks keep the spacing.

    Preferred sizes give that up for round ones.
    """
    back = part.floor
    spacing = part.worksheet["L"] / count
    most = 0.85 * min(back, spacing)
    if keys.preferred_sizes:
        most = min(most, 1.7 * (back - tidy(back / 2)), 1.7 * tidy(back / 2))
    part.hole_diameter = given_or(keys.hole_diameter, tidy(0.5 * most, "down"))
    if not 0 < part.hole_diameter <= most:
        reason = Advice(
            Phrase("{count} holes in this rack's back can be {most:g} at most").fill(count=count),
            most=at_most(most),
        )
        raise keys.refusal("hole_diameter", part.hole_diameter, reason)
    height = round(back / 2, 1 if back > 2 else 3)
    first = spacing / 2
    if keys.preferred_sizes:
        height = tidy(height)
        spacing = tidy(spacing, "down")
        first = tidy((part.worksheet["L"] - (count - 1) * spacing) / 2)
    part.holes = [(first + index * spacing, height) for index in range(count)]


def _start_mesh(pinion: GearPart, rack: RackPart) -> Worksheet:
    own = rack.worksheet
    sheet = Worksheet()
    sheet.recall_from(pinion.worksheet, "m", "beta", "alpha", "alpha_t")
    sheet.recall(d_1=pinion.worksheet["d"], x_1=pinion.worksheet["x"], H_p2=own["H_p"])
    sheet.recall(h_a2=own["h_a"], h_f2=own["h_f"])
    sheet.topic = Topic.MESH
    sheet.step("s", "pi * d_1", terms.TRAVEL)
    sheet.step("a_w", "d_1 / 2 + x_1 * m", terms.AXIS_HEIGHT)
    sheet.step("A", "a_w + H_p2", terms.MOUNTING)
    sheet.step("alpha_w", "alpha_t", gear_terms.WORKING_ANGLE)
    sheet.given("rho_k", rack.tip_rounding, terms.TIP_ROUNDING)
    sheet.step("h_N", "h_a2 - rho_k * (1 - sin(alpha))", terms.FLANK_TOP)
    sheet.step("h_l", f"h_f2 - {own['k_rho']:.9f} * m * (1 - sin(alpha))", terms.FLANK_FOOT)
    meshing.recall_circles(sheet, pinion.tooth, 1)
    return sheet


def _finish_mesh(sheet: Worksheet, pinion: GearPart, rack: RackPart) -> list[Notice]:
    """Add the contact ratios, and return what is wrong with the mesh."""
    tooth = pinion.tooth
    module = sheet["m"]
    addendum = rack.rack.addendum
    clearance = rack.worksheet["h_f"] - tooth.rack.addendum * module
    meshing.refuse_no_clearance(pinion, clearance, rack.name)
    most = tooth.rack.dedendum - meshing.LEAST_CLEARANCE
    if addendum > most:
        cause = Phrase("the rack's tips would hit the roots")
        raise refusal("addendum", addendum, cause, give_at_most(at_most(most)))

    pinion_form, pinion_tip = meshing.unrolled("l1"), meshing.unrolled("a1")
    sheet.step("rho_p", max(_RACK_TIP, pinion_form, key=sheet.trial), gear_terms.CONTACT_START)
    sheet.step("rho_a", min(_RACK_FORM, pinion_tip, key=sheet.trial), gear_terms.CONTACT_END)
    widths = pinion.width, rack.worksheet["b"]
    width = meshing.shared_helix(widths, [pinion.groove_width, rack.groove], pinion.herringbone)
    found = meshing.contact_notices(sheet, width)

    found += collar_in_the_way(pinion, widths[1], sheet["a_w"] - rack.worksheet["h_a"])
    clear_addendum = pinion.worksheet["k_l"] + meshing.GRAZE * sheet.trial("sin(alpha_t)")
    if sheet["h_N"] / module > clear_addendum:
        found.append(meshing.interference(pinion.name, rack.name, at_most(clear_addendum)))
    overrun = sheet.trial(pinion_tip) - sheet.trial(_RACK_FORM)
    if overrun > meshing.GRAZE * module:
        slope = math.sin(math.acos(tooth.base_radius / tooth.tip_radius))
        shorter = at_most(tooth.rack.addendum - overrun * slope / module)
        found.append(meshing.interference(rack.name, pinion.name, shorter))
    return found


def _moved_contact_ratio(sheet: Worksheet, apart: float) -> float:
    shift = sheet["x_1"] + apart / sheet["m"]
    ends = (sheet.trial(end, x_1=shift) for end in (_RACK_TIP, _RACK_FORM))
    return meshing.contact_between(sheet, *ends)


def _place(sheet: Worksheet, pinion: GearPart, rack: RackPart) -> None:
    """The rack's middle gap stands round the tooth on the pinion's +X."""
    middle_gap = rack.teeth // 2 * rack.worksheet["p_t"]
    stand = translation(sheet["A"], -middle_gap, pinion.middle - rack.middle)
    pinion.placements = [np.eye(4)]
    rack.placements = [stand @ rotation("z", math.pi / 2)]
    rack.speed = sheet["s"]
    pinion.mesh_with(rack)
