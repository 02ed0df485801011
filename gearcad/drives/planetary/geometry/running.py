"""What a set needs to run: pins, the carrier's hub, and the rings' bolts and flanges."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from gearcad.advice import give_at_most
from gearcad.bodies import terms as body_terms
from gearcad.bodies.added import (
    RING_BOLTS,
    bolt_hole,
    holding,
    hub_under,
    largest_bore,
    ring_flange,
)
from gearcad.bodies.disc import DiscPart
from gearcad.bodies.shaft_part import Seated, ShaftPart, seated_shaft
from gearcad.bodies.torsion import Grip, bore_for
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth_sizing import tooth_size
from gearcad.drives.cylindrical.keys import RingPartKeys
from gearcad.drives.planetary.geometry.kinematics import roles
from gearcad.drives.planetary.geometry.parts import Gears, Running
from gearcad.drives.planetary.geometry.placing import axial_play, extent_of
from gearcad.drives.planetary.geometry.sides import ABOVE, Sides, sides_of
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import Array, rotation, translation
from gearcad.geometry.bodies import Holes
from gearcad.geometry.shafts import Step
from gearcad.language import Phrase
from gearcad.model.notices import Notice
from gearcad.model.part_keys import given_or
from gearcad.model.part_names import part_name
from gearcad.model.stock import added_key_pressure, added_material
from gearcad.model.worksheet import Worksheet
from gearcad.standards.fits import PIN_ZONE, SHAFT_ZONE
from gearcad.standards.sizes import tidy

CARRIER, _PIN = Phrase("Carrier"), Phrase("Planet pin")
_PRESSED = "p6"
_BORE_ROOM = 0.8
"""Of a gear's roots: what `largest_bore` may count on as a hub."""
_SHOULDER = 1.25
"""The next step of a pin, in its diameters."""
_HELD_INSIDE = Phrase(
    "the turning parts shut the {member} in, so it needs a hollow shaft to hold it; gearcad makes "
    "none. Draw one, or hold a ring"
)


def settle_running(
    keys: PlanetaryKeys, own: Sequence[RingPartKeys], teeth: Sequence[int]
) -> set[str]:
    """Fill in open bores and bolt holes. Returns the parts that got a bore."""
    module = tooth_size(own[0]).module
    roots = {each.name: module * (count - 2.5) for each, count in zip(own, teeth, strict=True)}
    planets = [each for each in own if each.name.startswith("planet")]
    given = {each.bore for each in planets} - {None}
    if len(given) > 1 or 0 in given:
        cause = Phrase("a running set's planets sit on pins")
        raise refusal(
            "bore", keys.bore, cause, Phrase("give all planets one bore, or leave it out")
        )
    smallest = min(roots[each.name] for each in planets)
    pin = (
        given.pop() if given else largest_bore(_BORE_ROOM * min(smallest, 1.3 * roots[own[0].name]))
    )
    chosen = set()
    for each in own:
        if each.name.startswith("ring"):
            _settle_bolts(each, roots[each.name])
            continue
        if each.bore is None and not each.spline:
            each.settle(
                bore=pin if each in planets else largest_bore(_BORE_ROOM * roots[each.name])
            )
            chosen.add(each.name)
        if each in planets and len(planets) == 1:
            each.settle(keyway=given_or(each.keyway, False))
        elif each.bore:
            each.settle(**holding(each, each.bore))
    return chosen


def _settle_bolts(ring: RingPartKeys, roots: float) -> None:
    is_rim_open = not (ring.outer_diameter or ring.rim_thickness or ring.hole_circle)
    if ring.holes == 0:
        cause = Phrase("a running set's ring is bolted")
        raise ring.refusal("holes", 0, cause, Phrase("give 3 or more, or leave it out"))
    ring.settle(holes=ring.holes or RING_BOLTS)
    if is_rim_open:
        ring.settle(hole_diameter=ring.hole_diameter or bolt_hole(roots))


def make_running(
    keys: PlanetaryKeys, gears: Gears, sheet: Worksheet, speeds: dict[str, float]
) -> tuple[DiscPart, Running]:
    """The carrier, and the rest. The gears have their places; `speeds` give the torques."""
    sides = sides_of(keys)
    maker = _Maker(keys, gears, sheet["a_w"], sides, speeds)
    carrier, pin = maker.carrier_and_pin()
    around = [*gears.distinct, carrier, pin]
    flanges: dict[str, DiscPart] = {}
    for ring in (gear for gear in gears.distinct if gear.encloses and gear.name in sides.shafts):
        name = "flange2" if flanges else "flange"
        flanges[ring.name] = maker.flange(name, ring, extent_of(around))
    return carrier, Running(pin, flanges)


def running_notices(keys: PlanetaryKeys) -> Iterator[Notice]:
    sides = sides_of(keys)
    if sides.is_held_inside:
        text = _HELD_INSIDE.fill(member=part_name(sides.held))
        yield Notice("held-inside", sides.held, "fixed", text)


def facing(side: int, face: float, height: float) -> Array:
    """The place of a part whose top, `height` up, lies at `face` and looks back from a side."""
    turn = rotation("x", math.pi * (side == ABOVE))
    return translation(z=face) @ turn @ translation(z=-height)


class _Maker:
    def __init__(
        self,
        keys: PlanetaryKeys,
        gears: Gears,
        distance: float,
        sides: Sides,
        speeds: dict[str, float],
    ) -> None:
        self._keys, self._gears, self._distance = keys, gears, distance
        self._sides, self._speeds = sides, speeds
        self._play = axial_play(gears)

    def _grip(self, member: str) -> Grip:
        """Without losses. A set with nothing fixed has its speeds as if one member were held."""
        keys = self._keys
        torque = keys.load.torque_at(keys.loaded_rpm) if keys.load.is_given else 0.0
        return Grip(torque * self._gain(member), added_key_pressure(keys))

    def _gain(self, member: str) -> float:
        speeds = self._speeds
        if speeds[member]:
            return 1 / abs(speeds[member])
        return abs(1 / speeds[roles(self._keys).driven] - 1)

    def _bore(self, key: str, member: str, room: float) -> float:
        """Without a load, the shaft is as strong as the first gear's, or as a pin."""
        most = largest_bore(room)
        if given := getattr(self._keys, key):
            if given > most:
                raise refusal(key, given, Phrase("its hub would have no room"), give_at_most(most))
            return float(given)
        grip, least = self._grip(member), 0.0
        if not grip.torque:
            first, planet = self._gears.first, self._gears.planet
            like = first.body.bore or planet.body.bore
            assert like
            least = like.diameter * math.cbrt(min(self._gain(member) / self._gain(first.name), 8))
        return min(bore_for(grip, least), most)

    def carrier_and_pin(self) -> tuple[DiscPart, ShaftPart]:
        gears, side = self._gears, self._sides.carrier
        assert gears.planet.body.bore
        bore = gears.planet.body.bore.diameter
        is_stepped = gears.step is not gears.planet
        hole = tidy(_SHOULDER * bore, "up") if is_stepped else tidy(bore / _SHOULDER, "down")
        width = tidy(max(0.4 * gears.planet.width, 1.2 * hole), "up")
        carrier = self._carrier(hole, width)
        face = extent_of(gears.distinct)[side == ABOVE] + side * self._play
        carrier.placements = [facing(side, face, carrier.body.length)]
        pin = (
            self._turning_pin(hole, width, face)
            if is_stepped
            else self._fixed_pin(hole, width, face)
        )
        pin.speed = -side * gears.planet.speed * is_stepped
        return carrier, pin

    def _carrier(self, hole: float, width: float) -> DiscPart:
        keys, sheet = self._keys, Worksheet()
        room = 2 * self._distance - tidy(_SHOULDER**2 * hole, "up") - self._play
        if "carrier" in self._sides.shafts:
            bore = self._bore("carrier_bore", "carrier", room)
            body = hub_under(keys, bore, room, width, self._grip("carrier"), sheet)
        else:
            suns = (gear for gear in self._gears.distinct if gear.name.startswith("sun"))
            through = max((sun.body.bore_reach for sun in suns), default=0.0)
            bore = keys.carrier_bore or min(tidy(2.6 * through, "up") or room / 3, tidy(0.7 * room))
            body = hub_under(keys, tidy(min(bore, 0.7 * room)), room, width, None, sheet)
        if keys.carrier_bore:
            sheet.given("d_s", bore, body_terms.BORE)
        return DiscPart(
            "carrier",
            CARRIER,
            sheet,
            diameter=tidy(2 * self._distance + 1.8 * hole, "up"),
            zone="",
            body=replace(body, holes=Holes(keys.planets, hole, 2 * self._distance)),
            usual_material=added_material(keys),
            speed=0.0,
        )

    def _along_pin(self, start: float, gear: GearPart) -> list[float]:
        """The heights of a planet's two faces on a pin that starts behind the carrier."""
        return sorted(self._sides.carrier * (start - z) for z in extent_of([gear]))

    def _pin(self, steps: Sequence[Step], seats: Sequence[Seated], start: float) -> ShaftPart:
        pin = ShaftPart("pin", _PIN, Worksheet(), seated_shaft(steps, seats))
        for place in self._gears.planet.placements:
            on_axis = translation(z=-place[2, 3]) @ place
            pin.placements.append(on_axis @ facing(self._sides.carrier, start, 0.0))
        return pin

    def _fixed_pin(self, hole: float, width: float, face: float) -> ShaftPart:
        """It is pressed in up to its shoulder, and its head keeps the planet on."""
        planet = self._gears.planet
        assert planet.body.bore
        bore = planet.body.bore.diameter
        start = face + self._sides.carrier * width
        head = self._along_pin(start, planet)[1] + self._play / 2
        steps = [
            Step("seat", hole, 0.0, width, _PRESSED),
            Step("journal", bore, width, head, PIN_ZONE),
            Step("collar", tidy(_SHOULDER * bore, "up"), head, head + tidy(0.2 * bore + 1)),
        ]
        return self._pin(steps, [], start)

    def _turning_pin(self, hole: float, width: float, face: float) -> ShaftPart:
        """It turns in the carrier, and joins the planet's two steps."""
        head = tidy(0.2 * hole + 1)
        start = face + self._sides.carrier * (width + head + self._play / 2)
        seats = [
            Seated(planet.body.bore, *self._along_pin(start, planet))
            for planet in self._gears.planets
            if planet.body.bore
        ]
        first, last = min(seat.low for seat in seats), max(seat.high for seat in seats)
        steps = [
            Step("collar", tidy(_SHOULDER * hole, "up"), 0.0, head),
            Step("journal", hole, head, first, PIN_ZONE),
            Step("seat", seats[0].bore.diameter, first, last, SHAFT_ZONE),
        ]
        seats.sort(key=lambda seat: seat.low)
        return self._pin(steps, seats[:1] if seats[0].bore.flat else seats, start)

    def flange(self, name: str, ring: GearPart, extent: tuple[float, float]) -> DiscPart:
        """Its cup goes over all that stands within the `extent`."""
        side = self._sides.shafts[ring.name]
        face = extent_of([ring])[side == ABOVE]
        depth = tidy(abs(extent[side == ABOVE] - face) + self._play, "up")
        bore = self._bore("flange_bore", ring.name, 2 * ring.seat_radius)
        flange = ring_flange(self._keys, name, ring, depth, bore, self._grip(ring.name))
        if self._keys.flange_bore:
            flange.worksheet.given("d_s", bore, body_terms.BORE)
        on_ring = translation(z=-ring.placements[0][2, 3]) @ ring.placements[0]
        flange.placements = [on_ring @ facing(side, face, flange.top)]
        flange.speed = -side * ring.speed
        return flange
