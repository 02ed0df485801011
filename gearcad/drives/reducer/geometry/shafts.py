"""What carries the discs: the eccentric on the input, and the pins of the output's carrier."""

from __future__ import annotations

import math
from dataclasses import replace

from gearcad.advice import give_at_least, give_at_most
from gearcad.bodies import terms as body_terms
from gearcad.bodies.added import added_keys, holding, hub_under, largest_bore
from gearcad.bodies.disc import DiscPart
from gearcad.bodies.keys import BodyPartKeys
from gearcad.bodies.seat import Seat
from gearcad.bodies.shaft_part import ShaftPart, seated_shaft
from gearcad.bodies.sizing import make_body
from gearcad.bodies.steps import enter_size
from gearcad.bodies.torsion import Grip
from gearcad.drives.reducer.geometry import terms
from gearcad.drives.reducer.geometry.parts import Eccentric, Journal
from gearcad.drives.reducer.keys import CycloidDriveKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import TAU, rotation, translation
from gearcad.geometry.bodies import Holes
from gearcad.geometry.shafts import Step
from gearcad.language import Phrase, at_least, at_most
from gearcad.model.part import Orbit
from gearcad.model.stock import added_key_pressure
from gearcad.model.worksheet import Worksheet
from gearcad.standards.fits import PIN_ZONE, tolerance
from gearcad.standards.sizes import tidy

_INPUT_ROOM = 0.3
"""Of the disc's root diameter: what `largest_bore` may count on as a hub."""
_WALL = 0.15
"""Of the input shaft's diameter: the eccentric at its thinnest."""
_NECK = 0.97
"""Of the largest circle that lies inside both journals."""
_SHOULDER = 1.25
"""A pin's journal, in diameters of its pressed end."""
_PRESSED, _UNDER_BEARING = "p6", "k6"


def make_eccentric(
    keys: CycloidDriveKeys, size: float, roots: float, width: float, gap: float
) -> Eccentric:
    """`size` is the eccentricity, and `roots` the disc's root diameter."""
    sheet = Worksheet()
    given = keys.eccentric_diameter or keys.disc_bore
    length = keys.discs * (width + gap) - gap

    def least_round(shaft: float) -> float:
        free = make_body(_input_keys(keys, shaft), Seat(10 * shaft, length, 0.1 * shaft))
        return 2 * ((free.bore_reach + _WALL * shaft / 2) / _NECK + size)

    shaft = keys.bore or max(largest_bore(_INPUT_ROOM * roots), 1.0)
    if given and not keys.bore and given < least_round(shaft):
        shaft = max(min(largest_bore(given - 2 * size), shaft), 1.0)
    least = least_round(shaft)
    if given and given < least:
        key = "eccentric_diameter" if keys.eccentric_diameter else "disc_bore"
        cause = Phrase("it leaves no wall round a bore of Ø{bore:g}", bore=shaft)
        raise refusal(key, given, cause, give_at_least(at_least(least, 1)))
    diameter = given or tidy(least + _WALL * shaft, "up")
    enter_size(sheet, "d_e", diameter, terms.JOURNAL, given)
    neck = at_most(_NECK * (diameter - 2 * size), 1)
    if keys.discs > 1:
        enter_size(sheet, "d_n", neck, terms.NECK, None)
    own = _input_keys(keys, shaft)
    body = make_body(own, Seat(neck / 2, length, 0.1 * shaft, is_at_roots=False), sheet)
    if not keys.bore:
        sheet.chosen("d_s", body_terms.BY_PROPORTION)
    starts = [index * (width + gap) for index in range(keys.discs)]
    journals = [Journal(size * (-1) ** index, low, low + width) for index, low in enumerate(starts)]
    has_bearings = bool(keys.disc_bore and keys.disc_bore > diameter)
    zone = _UNDER_BEARING if has_bearings else PIN_ZONE
    return Eccentric(
        "eccentric", Phrase("Eccentric"), sheet, body=body, journals=journals, zone=zone
    )


def _input_keys(keys: CycloidDriveKeys, shaft: float) -> BodyPartKeys:
    given = {"bore_shape": keys.bore_shape, "flat": keys.flat, "keyway": keys.keyway}
    own = added_keys(keys, "eccentric", bore=shaft, **given)
    own.settle(**holding(own, shaft))
    return own


def pin_deviation(holes: Holes) -> float | None:
    """Either way, from the axis to each pin: a half of IT7."""
    band = tolerance(holes.circle / 2, 7)
    return band and band / 2


def make_carrier(keys: CycloidDriveKeys, pins: Holes, shaft: float, gap: float) -> DiscPart:
    """It lies under the discs, with its hub downwards. `shaft` is the input's diameter."""
    sheet, seat = Worksheet(), tidy(pins.diameter / _SHOULDER, "down")
    room = pins.circle - _SHOULDER * pins.diameter
    most = largest_bore(room)
    if keys.carrier_bore and keys.carrier_bore > most:
        cause = Phrase("its hub would have no room")
        raise refusal("carrier_bore", keys.carrier_bore, cause, give_at_most(most))
    # As strong as the input shaft, under the larger torque.
    bore = keys.carrier_bore or min(most, largest_bore(2 * shaft * math.cbrt(keys.pins - 1)))
    width = tidy(max(1.2 * seat, 0.08 * pins.circle), "up")
    body = hub_under(keys, bore, room, width, Grip(0.0, added_key_pressure(keys)), sheet)
    if keys.carrier_bore:
        sheet.given("d_s", bore, body_terms.BORE)
    return DiscPart(
        "carrier",
        Phrase("Carrier"),
        sheet,
        diameter=tidy(pins.circle + 2 * seat, "up"),
        zone="",
        pin_deviation=pin_deviation(pins),
        body=replace(body, holes=pins._replace(diameter=seat)),
        placements=[translation(z=-gap - body.length)],
        speed=-1 / (keys.pins - 1),
    )


def make_pin(carrier: DiscPart, diameter: float, head: float, top: float) -> ShaftPart:
    """It is pressed into the carrier through the discs, and its head, at `top`, keeps them on."""
    holes, (low, high) = carrier.body.holes, carrier.body.rim
    assert holes
    width, start = high - low, float(carrier.placements[0][2, 3]) + low
    steps = [
        Step("seat", holes.diameter, 0.0, width, _PRESSED),
        Step("journal", diameter, width, top - start, PIN_ZONE),
        Step("collar", head, top - start, top - start + tidy(0.3 * diameter, "up")),
    ]
    places = [
        rotation("z", TAU * index / holes.number) @ translation(holes.circle / 2, 0, start)
        for index in range(holes.number)
    ]
    orbit = Orbit(translation(), carrier.speed)
    shaft = seated_shaft(steps, [])
    return ShaftPart(
        "pin", Phrase("Output pin"), Worksheet(), shaft, placements=places, speed=0.0, orbit=orbit
    )
