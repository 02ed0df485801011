"""A timing pulley from its keys."""

from __future__ import annotations

import math

from gearcad.advice import give_at_least, give_at_most, give_between
from gearcad.bodies.seat import WIDEST_COLLAR, Seat
from gearcad.bodies.sizing import make_body
from gearcad.bodies.steps import enter_size
from gearcad.drives.belt.geometry import terms
from gearcad.drives.belt.geometry.groove import half_groove
from gearcad.drives.belt.geometry.parts import ToothedPart
from gearcad.drives.belt.keys import PulleyPartKeys
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, Words, at_least, at_most, joined
from gearcad.model import terms as common
from gearcad.model.notices import Notice
from gearcad.model.part_keys import given_or
from gearcad.model.tooth_size import tooth_count
from gearcad.model.worksheet import Worksheet
from gearcad.standards.belts import TimingBelt
from gearcad.standards.sizes import tidy

_APPROXIMATE = Phrase("approximate, after the belt's tooth")
_USUAL = Phrase("usual for this belt")
_MOST_RESIZING = 0.1
"""In pitches, of the tip diameter."""
_LEAST_LAND, _MOST_PLAY = 0.01, 0.1
"""In pitches."""
_SIDE_PLAY = 0.1
"""Of the belt's width, and at least 1 mm."""
_LEAST_FLANGE = 1.5
"""In mm, over the tips."""
_FEW_TEETH = Phrase(
    "the grooves of {belt} are tabled from {teeth} teeth, and its cords tire on fewer"
)


def make_toothed(
    keys: PulleyPartKeys, title: Phrase, belt: TimingBelt, usual_flanges: int
) -> ToothedPart:
    standard: Words = belt.standard or _APPROXIMATE
    sheet = _worksheet(keys, belt, standard)
    flanges = 2 if keys.flanges is True else int(given_or(keys.flanges, usual_flanges))
    if flanges:
        _enter_flanges(keys, belt, sheet)
    sheet.step("B", ("b", "b + s_f", "b + 2 * s_f")[flanges], common.WIDTH)
    seat = Seat(sheet["d_f"] / 2, sheet["B"], belt.pitch / math.pi, widest_hub=WIDEST_COLLAR)
    body = make_body(keys, seat, sheet)
    part = ToothedPart(keys.name, title, sheet, belt, flanges, body=body, standard=standard)
    if part.teeth < belt.fewest_teeth:
        cause = _FEW_TEETH.fill(belt=belt.name, teeth=belt.fewest_teeth)
        text = joined("; ", [cause, give_at_least(belt.fewest_teeth)])
        part.notices.append(Notice("few-teeth", keys.name, "teeth", text))
    return part


def _worksheet(keys: PulleyPartKeys, belt: TimingBelt, standard: Words) -> Worksheet:
    teeth = tooth_count(keys)
    sheet = Worksheet()
    sheet.given("z", teeth, common.TEETH)
    sheet.given("p", belt.pitch, terms.PITCH)
    sheet.step("d", "z * p / pi", common.PITCH_DIAMETER)
    sheet.found("delta", belt.cord / 2, terms.CORD, belt.standard or _USUAL)
    added = f" + {belt.added(teeth)}" if belt.added(teeth) else ""
    sheet.step("d_a", f"d - 2 * delta{added}", common.TIP_DIAMETER)
    if given := keys.tip_diameter:
        least, most = (sheet["d_a"] + side * _MOST_RESIZING * belt.pitch for side in (-1, 1))
        if not least <= given <= most:
            cause = Phrase("the belt's teeth would not meet the grooves")
            remedy = give_between(at_least(least), at_most(most))
            raise keys.refusal("tip_diameter", given, cause, remedy)
        sheet.given("d_a", given, common.TIP_DIAMETER)
    _refuse_pointed(keys, belt, teeth, sheet["d_a"] / 2)
    sheet.found("h_g", belt.groove(teeth).depth, terms.GROOVE_DEPTH, standard)
    if keys.play:
        sheet.given("j", keys.play, terms.PLAY)
    sheet.step("d_f", "d_a - 2 * h_g" + " - j" * bool(keys.play), common.ROOT_DIAMETER)
    if keys.belt_width:
        width = sheet.given("b_b", keys.belt_width, terms.BELT_WIDTH)
    else:
        width = sheet.found("b_b", belt.usual_width, terms.BELT_WIDTH, _USUAL)
    face = tidy(width + max(_SIDE_PLAY * width, 1.0), "up")
    sheet.taken("b", f"b_b + max({_SIDE_PLAY} * b_b, 1)", face, terms.TOOTH_WIDTH)
    return sheet


def _refuse_pointed(keys: PulleyPartKeys, belt: TimingBelt, teeth: int, radius: float) -> None:
    def has_land(play: float) -> bool:
        x, y = half_groove(belt.groove(teeth), radius, play)[-1].end
        land = 2 * radius * (math.pi / teeth - math.atan2(y, x))
        return land > _LEAST_LAND * belt.pitch

    cause = Phrase("the grooves would leave nothing of the teeth's tips")
    if not has_land(0.0):
        raise keys.refusal("teeth", teeth, cause, give_at_least(max(belt.fewest_teeth, teeth + 1)))
    most = _MOST_PLAY * belt.pitch
    if keys.play > most or not has_land(keys.play):
        most = most if has_land(most) else boundary(has_land, 0.0, most, 16)
        cause = Phrase("it leaves too little of the teeth")
        raise keys.refusal("play", keys.play, cause, give_at_most(at_most(most)))


def _enter_flanges(keys: PulleyPartKeys, belt: TimingBelt, sheet: Worksheet) -> None:
    height = max(belt.flange_height, _LEAST_FLANGE)
    diameter = keys.flange_diameter or tidy(sheet["d_a"] + 2 * height, "up")
    least = sheet["d_a"] + 2 * belt.cord
    if diameter < least:
        cause = Phrase("a flange has to stand over the belt's cords")
        raise keys.refusal("flange_diameter", diameter, cause, give_at_least(at_least(least)))
    usual = f"d_a + 2 * {height}"
    enter_size(sheet, "D_f", diameter, terms.FLANGE_DIAMETER, keys.flange_diameter, usual)
    thickness = keys.flange_thickness or max(round(belt.pitch / 2) / 2, 1.0)
    enter_size(sheet, "s_f", thickness, terms.FLANGE_THICKNESS, keys.flange_thickness)
