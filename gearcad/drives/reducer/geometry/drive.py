"""From the keys of a cycloidal drive to the set."""

from __future__ import annotations

import math

from gearcad.advice import Advice, give_at_most, give_between
from gearcad.bodies import terms as body_terms
from gearcad.bodies.added import RING_BOLTS, added_keys, bolt_hole
from gearcad.bodies.steps import enter_size
from gearcad.drives.plane.geometry.blank import ring_body
from gearcad.drives.plane.geometry.parts import OutlinePart
from gearcad.drives.reducer.geometry import terms
from gearcad.drives.reducer.geometry.gearing import disc_profile, gearing_sheet, ring_profile
from gearcad.drives.reducer.geometry.parts import CycloidSet, Eccentric
from gearcad.drives.reducer.geometry.shafts import (
    make_carrier,
    make_eccentric,
    make_pin,
    pin_deviation,
)
from gearcad.drives.reducer.keys import CycloidDriveKeys
from gearcad.errors import DesignError, refusal
from gearcad.geometry.arrays import TAU, rotation, translation
from gearcad.geometry.bodies import Body, Holes
from gearcad.geometry.bores import Bore
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.drive import by_name
from gearcad.model.part import Orbit
from gearcad.model.part_keys import given_or
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

_OUTPUT_PINS = (6, 8, 4)
_USUAL_HOLE, _LARGEST_HOLE = 0.65, 0.76
"""Of the room that a hole has between the bore and the roots, and to the next hole."""
_MOST_PLAY = 0.15
"""Of that room."""
_THINNEST_PIN = 0.035
"""Of the pin circle."""
_GAP = 0.006
"""Of the pin circle: beside each disc, and over its tips."""


def cycloid_set(keys: CycloidDriveKeys) -> CycloidSet:
    sheet = gearing_sheet(keys)
    gap = max(round(_GAP * keys.pin_circle, 1), 0.2)
    disc_sheet = _disc_sheet(keys, sheet)
    width = disc_sheet["b"]
    eccentric = make_eccentric(keys, sheet["e"], disc_sheet["d_f"], width, gap)
    eccentric.placements = [translation()]
    body = _disc_body(keys, sheet, disc_sheet, eccentric)
    assert body.holes
    discs = _discs(keys, sheet, disc_sheet, body, width + gap)
    ring = _ring(keys, sheet, disc_sheet["d_a"] + 2 * (sheet["e"] + gap), eccentric.height)
    ring.mates = tuple(disc.name for disc in discs)

    pins = body.holes._replace(diameter=sheet["d_w"])
    carrier = make_carrier(keys, pins, eccentric.worksheet["d_s"], gap)
    head = at_most(sheet["d_w"] + 2 * sheet["e"], 1)
    pin = make_pin(carrier, sheet["d_w"], head, eccentric.height + gap)
    shafts = {
        "bore": eccentric.worksheet["d_s"],
        "eccentric_diameter": eccentric.worksheet["d_e"],
        "output_pin_diameter": sheet["d_w"],
        "carrier_bore": carrier.worksheet["d_s"],
    }
    return CycloidSet(
        parts=by_name(discs[0], ring, eccentric, carrier, *discs[1:], pin),
        discs=discs,
        ring=ring,
        eccentric=eccentric,
        carrier=carrier,
        pin=pin,
        worksheet=sheet,
        backlash=keys.backlash,
        settled=shafts,
        left_open=shafts | _bore_and_bolts(eccentric, ring) | {"disc_bore": disc_sheet["d_s"]},
    )


def _bore_and_bolts(eccentric: Eccentric, ring: OutlinePart) -> dict[str, object]:
    """The disc has a bore and holes too, but the keys mean these."""
    bore, bolts = eccentric.body.bore, ring.body.holes
    assert bore
    values: dict[str, object] = {"keyway": bore.has_keyway, "holes": bolts.number if bolts else 0}
    return values | {
        "bore_shape": "" if bore.has_keyway else bore.shape,
        "hole_diameter": bolts.diameter if bolts else "",
    }


def _disc_sheet(keys: CycloidDriveKeys, gearing: Worksheet) -> Worksheet:
    sheet = Worksheet()
    sheet.recall_from(gearing, "N", "D", "e", "d_p", "j_n")
    sheet.step("z", "N - 1", terms.LOBES)
    sheet.step("d_a", "D + 2 * e - d_p - j_n", common.TIP_DIAMETER)
    sheet.step("d_f", "D - 2 * e - d_p - j_n", common.ROOT_DIAMETER)
    sheet.taken("b", "D / 10", keys.width or tidy(keys.pin_circle / 10), common.WIDTH, keys.width)
    return sheet


def _second_turn(lobes: int, holes: int) -> float | None:
    """The turn of a disc that moves it by half a lobe, and its holes on to each other."""
    steps = (step for step in range(holes) if 2 * step * lobes % (2 * holes) == holes)
    return next((TAU * step / holes for step in steps), None)


def _disc_body(
    keys: CycloidDriveKeys, gearing: Worksheet, sheet: Worksheet, eccentric: Eccentric
) -> Body:
    """Its holes lie halfway between its bore and its roots. Backlash moves neither."""
    journal = eccentric.worksheet["d_e"]
    bore = keys.disc_bore or journal
    if bore < journal:
        cause = Phrase("the eccentric has to go into the discs")
        raise refusal("eccentric_diameter", journal, cause, give_at_most(bore))
    enter_size(sheet, "d_s", bore, body_terms.BORE, keys.disc_bore)
    alike = [
        count for count in _OUTPUT_PINS if keys.discs == 1 or _second_turn(keys.pins - 1, count)
    ]
    count = keys.output_pins or (alike or _OUTPUT_PINS)[0]
    roots = sheet["d_f"] + keys.backlash
    circle = round((bore + roots) / 2, 0 if roots > 30 else 1)
    room = min(circle - bore, roots - circle, circle * math.sin(math.pi / count))

    enter_size(gearing, "n_w", count, terms.OUTPUT_PINS, keys.output_pins)
    enter_size(
        gearing,
        "d_w",
        _output_pin(keys, gearing, room, roots),
        terms.OUTPUT_PIN,
        keys.output_pin_diameter,
    )
    enter_size(sheet, "D_q", circle, body_terms.HOLE_CIRCLE, None)
    sheet.recall_from(gearing, "d_w")
    holes = Holes(count, sheet.step("d_q", "d_w + 2 * e + j_n", body_terms.HOLE), circle)
    width = sheet["b"]
    return Body(width, (0.0, width), Bore(bore, "round"), holes=holes, seat_radius=sheet["d_f"] / 2)


def _output_pin(keys: CycloidDriveKeys, gearing: Worksheet, room: float, roots: float) -> float:
    """`room` is the diameter of a hole that would break through."""
    swing, least = 2 * gearing["e"], _THINNEST_PIN * keys.pin_circle
    most = _LARGEST_HOLE * room - swing
    if most < least:
        raise _no_room(keys, roots - 2 * (least + swing) / _LARGEST_HOLE - 1)
    if keys.backlash > (play := _MOST_PLAY * room):
        cause = Phrase("it leaves too little round the discs' holes")
        raise refusal("backlash", keys.backlash, cause, give_at_most(at_most(play, 3)))
    if not (given := keys.output_pin_diameter):
        return tidy(min(max(_USUAL_HOLE * room - swing, 1.5 * least), most), "down")
    if not least / 2 <= given <= most:
        cause = Phrase("their holes have to lie between the disc's bore and its roots")
        remedy = give_between(at_least(least), at_most(most))
        raise refusal("output_pin_diameter", given, cause, remedy)
    return given


def _no_room(keys: CycloidDriveKeys, largest_bore: float) -> DesignError:
    """For the key that most likely takes the room."""
    likely = ("disc_bore", "eccentric_diameter", "output_pins", "bore", "eccentricity", "pins")
    key = next(name for name in likely if getattr(keys, name))
    remedy = Phrase("give a smaller bore, disc_bore or eccentricity, or fewer output_pins")
    if key in likely[:2] and 0 < largest_bore < getattr(keys, key):
        remedy = Advice(
            Phrase("give {most:g} or less"), otherwise=remedy, most=at_most(largest_bore, 0)
        )
    cause = Phrase("the disc has no room for the holes of the carrier's pins")
    return refusal(key, getattr(keys, key), cause, remedy)


def _discs(
    keys: CycloidDriveKeys, gearing: Worksheet, sheet: Worksheet, body: Body, rise: float
) -> list[OutlinePart]:
    """The second stands opposite the first, half a lobe on."""
    holes = body.holes
    assert holes
    lobes, size = keys.pins - 1, gearing["e"]

    def disc(name: str, title: Phrase, turn: float) -> OutlinePart:
        part = OutlinePart(name, title, sheet, body=body, profile=disc_profile(gearing, turn))
        part.speed, part.orbit = -keys.pins / lobes, Orbit(translation(), 1.0)
        part.mates, part.pin_deviation = ("ring",), pin_deviation(holes)
        return part

    first = disc("disc", Phrase("Cycloidal disc"), 0.0)
    first.placements = [translation(size)]
    if keys.discs == 1:
        return [first]
    opposite = translation(-size, 0, rise)
    if turn := _second_turn(lobes, holes.number):
        first.placements.append(opposite @ rotation("z", turn))
        return [first]
    second = disc("disc2", Phrase("Second cycloidal disc"), math.pi / lobes)
    second.placements = [opposite]
    return [first, second]


def _ring(keys: CycloidDriveKeys, gearing: Worksheet, clear: float, height: float) -> OutlinePart:
    """Its wall lies beyond the diameter `clear`, and holds at least half of each pin."""
    sheet = Worksheet()
    sheet.recall_from(gearing, "N", "D", "d_p")
    sheet.step("z", "N", terms.RING_PINS)
    sheet.step("d", "D", terms.PIN_CIRCLE._replace(key="pitch_diameter"))
    sheet.step("d_a", "D - d_p", common.TIP_DIAMETER)
    roots = max(at_least(clear + keys.backlash, 1), keys.pin_circle)
    enter_size(sheet, "d_f", roots, common.ROOT_DIAMETER, None)
    enter_size(sheet, "b", height, common.WIDTH, None)
    holes = given_or(keys.holes, RING_BOLTS)
    bolt = keys.hole_diameter or bolt_hole(roots)
    wall = 2.2 * bolt if holes else 0.06 * roots
    is_narrow = keys.outer_diameter and keys.outer_diameter < roots + 2 * wall
    hole = bolt if holes and not is_narrow else keys.hole_diameter
    own = added_keys(keys, "ring", holes=holes, hole_diameter=hole)
    body = ring_body(own, roots / 2, keys.outer_diameter, wall, sheet)
    if holes and not keys.hole_diameter:
        sheet.chosen("d_q", body_terms.BY_PROPORTION)
    return OutlinePart(
        "ring",
        Phrase("Pin ring"),
        sheet,
        body=body,
        profile=ring_profile(gearing, roots / 2),
        outer_diameter=sheet["D_o"],
        placements=[translation()],
        speed=0.0,
    )
