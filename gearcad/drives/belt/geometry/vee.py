"""A pulley for V-belts from its keys."""

from __future__ import annotations

from gearcad.advice import give_at_least
from gearcad.bodies.seat import Seat
from gearcad.bodies.sizing import make_body
from gearcad.drives.belt.geometry import terms
from gearcad.drives.belt.geometry.parts import VeePart
from gearcad.drives.belt.keys import PulleyPartKeys
from gearcad.errors import missing, refusal
from gearcad.language import Phrase, Words, at_least, joined
from gearcad.model import terms as common
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet
from gearcad.standards.belts import GOST_GROOVES, VeeBelt

_GOST = Phrase("GOST 20889-88")
_LEAST_CORE = 4.0
"""In mm, the diameter that has to stay under the grooves."""
_MODULES_IN_DEPTH = 3
"""A body's walls are measured in modules, for which a third of the groove's depth stands."""
_TOO_SMALL = Phrase("a belt of section {belt} wears fast on so small a pulley")


def make_vee(keys: PulleyPartKeys, title: Phrase, belt: VeeBelt) -> VeePart:
    if not keys.diameter:
        remedy = Phrase("give the datum diameter in mm; a V-belt's pulley has no teeth")
        raise missing("diameter", remedy)
    least = 2 * belt.below + _LEAST_CORE
    if keys.diameter < least:
        cause = Phrase("the grooves would leave no body")
        raise keys.refusal("diameter", keys.diameter, cause, give_at_least(at_least(least)))
    standard = _GOST if keys.profile == "gost" else "ISO 4183"
    sheet = _worksheet(keys, keys.diameter, belt, standard)
    seat = Seat(sheet["d_f"] / 2, sheet["B"], belt.below / _MODULES_IN_DEPTH, is_at_roots=False)
    body = make_body(keys, seat._replace(widest_hub=sheet["d"]), sheet)
    part = VeePart(keys.name, title, sheet, belt, body=body, standard=standard)
    if keys.diameter < belt.least_diameter:
        text = joined("; ", [_TOO_SMALL.fill(belt=belt.name), give_at_least(belt.least_diameter)])
        part.notices.append(Notice("small-pulley", keys.name, "diameter", text))
    return part


def _worksheet(keys: PulleyPartKeys, diameter: float, belt: VeeBelt, standard: Words) -> Worksheet:
    above, usual_angle = belt.above, 34 if diameter <= belt.steep_to else 38
    if keys.profile == "gost":
        if belt.name not in GOST_GROOVES:
            cause = Phrase("its table here has the sections {belts}", belts=", ".join(GOST_GROOVES))
            raise refusal("profile", "gost", cause, Phrase("give {wanted}", wanted='"iso"'))
        above, largest = GOST_GROOVES[belt.name]
        usual_angle = 34 + 2 * sum(diameter > size for size in largest)
    sheet = Worksheet()
    sheet.given("d", diameter, terms.DATUM_DIAMETER)
    sheet.given("n", keys.grooves, terms.GROOVES)
    sheet.found("l_p", belt.datum_width, terms.DATUM_WIDTH, standard)
    sheet.found("h_a", above, terms.ABOVE, standard)
    sheet.found("h_f", belt.below, terms.BELOW, standard)
    sheet.found("e", belt.pitch, terms.GROOVE_PITCH, standard)
    sheet.found("f", belt.edge, terms.EDGE, standard)
    if keys.groove_angle:
        sheet.given("alpha", keys.groove_angle, terms.GROOVE_ANGLE)
    else:
        sheet.found("alpha", usual_angle, terms.GROOVE_ANGLE, standard)
    sheet.step("d_a", "d + 2 * h_a", terms.OUTSIDE)
    sheet.step("d_f", "d - 2 * h_f", common.ROOT_DIAMETER)
    sheet.step("b_g", "l_p + 2 * h_a * tan(alpha / 2)", terms.MOUTH)
    sheet.step("B", "(n - 1) * e + 2 * f", common.WIDTH)
    return sheet
