"""One cylindrical gear from its keys: its tooth on its body, with its warnings."""

from __future__ import annotations

from dataclasses import replace

from gearcad.advice import Advice, give_at_least, give_at_most
from gearcad.bodies import terms as body_terms
from gearcad.bodies.added import RING_BOLTS
from gearcad.bodies.hub import collar_notices
from gearcad.bodies.keys import ShaftPartKeys
from gearcad.bodies.seat import TOOTH_CHAMFER, WIDEST_COLLAR, Seat, tooth_chamfer
from gearcad.bodies.shaft import pinion_shaft
from gearcad.bodies.sizing import make_body
from gearcad.bodies.steps import enter_shaft, enter_size
from gearcad.bodies.web import make_holes
from gearcad.drives.cylindrical.geometry import notices, terms
from gearcad.drives.cylindrical.geometry.flaws import refuse_impossible
from gearcad.drives.cylindrical.geometry.inspection import add_inspection
from gearcad.drives.cylindrical.geometry.internal import InternalTooth
from gearcad.drives.cylindrical.geometry.parts import GearPart, Groove
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    GROOVE_UNDER_ROOTS,
    enter_width,
    groove_width,
    hand_of,
    least_shift,
    longest_addendum,
    make_tooth,
    rack_notices,
    tooth_size,
)
from gearcad.drives.cylindrical.keys import GearPartKeys, RingPartKeys
from gearcad.geometry.bodies import Body
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, at_least, at_most, joined
from gearcad.model import terms as common
from gearcad.model.notices import THIN_TIP, Notice, shift_against_undercut, undercut
from gearcad.model.part_keys import given_or
from gearcad.model.worksheet import Topic, Worksheet

GEAR = Phrase("Gear")
PINION = Phrase("Pinion")
ON_SHAFT = Phrase("Pinion shaft")
RING = Phrase("Internal gear")
_MOST_TURNS = 20
"""How often a helix may wind round its gear."""
_RING_RIM = 3
"""In modules, behind the roots; the handbooks give a rim 1.5 to 3."""
_RING_RIM_SHARE = 0.08
"""Of the root radius, which keeps a large ring stiff."""


def lone_gear(keys: GearPartKeys, title: Phrase, teeth: int) -> GearPart:
    return make_gear(keys, title, *lone_tooth(keys, teeth))


def lone_tooth(keys: GearPartKeys, teeth: int) -> tuple[Tooth, int]:
    """An external tooth whose shift owes nothing to a mate, and its hand."""
    helix = given_or(keys.helix_angle, 0.0)
    shift = least_shift(keys, helix, teeth) if keys.shift == "auto" else given_or(keys.shift, 0.0)
    return make_tooth(keys, teeth, shift, helix), hand_of(keys, helix)


def make_gear(keys: GearPartKeys, title: Phrase, tooth: Tooth, hand: int) -> GearPart:
    part = bare_rim(keys, title, tooth, hand)
    seat = Seat(part.seat_radius, part.width, tooth.rack.module, widest_hub=WIDEST_COLLAR)
    seat = seat._replace(is_at_roots=not part.groove)
    part.shaft = pinion_shaft(keys, seat) if isinstance(keys, ShaftPartKeys) else None
    part.body = (
        part.shaft.blank(part.width) if part.shaft else make_body(keys, seat, part.worksheet)
    )
    if part.shaft and isinstance(keys, ShaftPartKeys):
        enter_shaft(part.worksheet, part.shaft, keys.shaft_diameter)
    part.title = ON_SHAFT if part.shaft else title
    part.covered = covered_by_hub(part.body, tooth.tip_radius - part.chamfer)
    part.notices = rack_notices(keys, tooth.rack) + tooth_notices(keys, part)
    part.notices += collar_notices(part.name, part.body, tooth.root_radius)
    return part


def covered_by_hub(body: Body, radius: float) -> tuple[bool, bool]:
    """Whether the hub hides the lower face of the rim out to a radius, and the upper."""
    is_wide = bool(body.hub and body.hub.diameter / 2 > radius)
    return is_wide and body.rim[0] > 0, is_wide and body.length > body.rim[1]


def make_ring(keys: RingPartKeys, tooth: InternalTooth, hand: int) -> GearPart:
    part = bare_rim(keys, RING, tooth, hand)
    if keys.addendum is None and tooth.rack.addendum != 1:
        part.worksheet.chosen("k_a", terms.SHORTENED)
    is_bolted = _is_bolted(keys)
    part.outer_diameter = _outer_diameter(
        keys, module=tooth.rack.module, roots=part.seat_radius, is_bolted=is_bolted
    )
    with part.worksheet.under(Topic.BODY):
        given = keys.outer_diameter or keys.rim_thickness
        rims = (f"d_f + 2 * {count * _RING_RIM} * m" for count in (1, 2))
        enter_size(part.worksheet, "D_o", part.outer_diameter, body_terms.OUTSIDE, given, *rims)
    usual_holes = RING_BOLTS if is_bolted else 0
    holes = make_holes(keys, part.seat_radius, part.outer_diameter / 2, 0.4, usual_holes)
    part.body = replace(part.body, holes=holes)
    part.notices = tooth_notices(keys, part)
    if keys.addendum is None and tooth.rack.addendum == longest_addendum(tooth):
        text = notices.SHORT_TIPS.fill(addendum=tooth.rack.addendum)
        part.notices.append(Notice("short-addendum", part.name, "addendum", text))
    return part


def bare_rim(keys: GearPartKeys, title: Phrase, tooth: Tooth, hand: int) -> GearPart:
    """The teeth with their sizes, on a solid disc."""
    refuse_impossible(keys, tooth)
    module = tooth.rack.module
    sheet = Worksheet(list(tooth.sheet.steps))
    sheet.recall(**{step.symbol: step.value for step in sheet.steps})
    width = enter_width(keys, sheet)
    turns = sheet.trial("b * tan(beta) / (pi * d)")
    if turns > _MOST_TURNS:
        reason = Phrase(
            "the teeth would wind {turns:.0f} times round the gear, and {most} is the most"
        )
        remedy = give_at_most(at_most(width * _MOST_TURNS / turns, 1))
        raise keys.refusal("width", width, reason.fill(turns=turns, most=_MOST_TURNS), remedy)
    sheet.found("d_l", 2 * tooth.form_radius, terms.FORM_DIAMETER)
    sheet.found("s_a", tooth.tip_thickness, common.TIP_THICKNESS)
    if tooth.shift and not isinstance(keys.shift, float):
        sheet.chosen("x", terms.CHOSEN_SHIFT)
    with sheet.under(Topic.INSPECTION):
        inspection = add_inspection(keys, tooth, sheet)
    groove = _groove(keys, tooth, width)
    row_width = (width - groove.width) / 2 if groove else width
    chamfer = tooth_chamfer(keys, module, row_width, sheet["h"])
    if chamfer:
        with sheet.under(Topic.BODY):
            usual = f"{TOOTH_CHAMFER} * m"
            enter_size(sheet, "c_z", chamfer, body_terms.CHAMFER, keys.chamfer, usual)
    return GearPart(
        keys.name,
        title,
        sheet,
        tooth=tooth,
        hand=hand,
        herringbone=keys.herringbone,
        inspection=inspection,
        size=tooth_size(keys),
        working_diameter=sheet["d"],
        body=Body(width, (0.0, width)),
        chamfer=chamfer,
        groove=groove,
    )


def _groove(keys: GearPartKeys, tooth: Tooth, face: float) -> Groove | None:
    width = groove_width(keys, tooth.rack.module, face)
    return Groove(width, run_out_diameter(tooth)) if width else None


def run_out_diameter(tooth: Tooth) -> float:
    """Of a groove that a cutter can run out into: a round size, a little behind the roots."""
    module = tooth.rack.module
    depth = min(GROOVE_UNDER_ROOTS * module, 0.2 * tooth.root_radius)
    floor = tooth.sign * 2 * tooth.root_radius - 2 * depth
    return abs(at_most(floor, 1 if module >= 0.5 else 3))


def _is_bolted(keys: RingPartKeys) -> bool:
    is_implied = bool(not keys.is_plain or keys.hole_diameter or keys.hole_circle)
    return is_implied if keys.holes is None else keys.holes > 0


def _outer_diameter(keys: RingPartKeys, module: float, roots: float, is_bolted: bool) -> float:
    rim = max(_RING_RIM * module, _RING_RIM_SHARE * roots)
    if is_bolted:
        rim = max(2 * rim, 2.2 * given_or(keys.hole_diameter, 0.0))
    if keys.outer_diameter:
        outer = keys.outer_diameter
    elif keys.rim_thickness:
        outer = 2 * (roots + keys.rim_thickness)
    else:
        outer = keys.rounded(2 * (roots + rim), "up")
    least = 2 * roots + 0.2 * module
    if outer < least:
        cause = Phrase("it has to clear the roots")
        if not keys.outer_diameter:
            remedy = give_at_least(at_least(least / 2 - roots))
            raise keys.refusal("rim_thickness", keys.rim_thickness, cause, remedy)
        raise keys.refusal("outer_diameter", outer, cause, give_at_least(at_least(least)))
    return outer


def tooth_notices(keys: GearPartKeys, part: GearPart) -> list[Notice]:
    tooth = part.tooth
    module = tooth.rack.module
    found = []

    def warn(code: str, key: str, text: Phrase) -> None:
        found.append(Notice(code, part.name, key, text))

    if tooth.is_undercut:
        found.append(undercut(part.name, shift_against_undercut(at_least(part.worksheet["x_min"]))))
    if tooth.tip_thickness < THIN_TIP * module - 1e-9:
        thickness = round(tooth.tip_thickness / module, 2)
        remedy = Advice(
            notices.BLUNTER,
            key="addendum",
            part=part.name,
            otherwise=notices.LESS_SHIFT,
            most=_blunt_addendum(tooth),
        )
        text = joined("; ", [notices.THIN_TIPS.fill(thickness=thickness), remedy])
        warn("thin-tip", "shift", text)
    if isinstance(tooth, InternalTooth) and tooth.is_trimmed_by_cutter:
        warn("cutter-trims-tips", "cutter_teeth", notices.TRIMMED.fill(teeth=tooth.cutter_teeth))
    if tooth.sign > 0 and keys.span_teeth and not part.span_fits:
        needed = at_least(part.span_width, 1)
        warn("span-off-face", "span_teeth", notices.SPAN_OFF_FACE.fill(width=needed))
    bore = part.body.bore
    if bore and (wall := part.seat_radius - bore.reach) < module:
        warn("thin-rim", "bore", notices.THIN_RIM.fill(wall=round(wall, 2), least=round(module, 2)))
    return found


def _blunt_addendum(tooth: Tooth) -> float:
    """The largest addendum at which the tip is not thin."""

    def is_blunt(addendum: float) -> bool:
        trial = replace(tooth, rack=replace(tooth.rack, addendum=addendum))
        return trial.tip_thickness >= THIN_TIP * tooth.rack.module

    return at_most(boundary(is_blunt, 0.0, tooth.rack.addendum, 14))
