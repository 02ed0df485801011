"""One shaft's steps, from what sits on it. Its Z runs from the driven part to the driving one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from gearcad.bodies.shaft import ZONES
from gearcad.drives.train.geometry.links import Member
from gearcad.geometry.arrays import Point
from gearcad.geometry.bores import Bore
from gearcad.geometry.shafts import Role, Step
from gearcad.standards.fits import PIN_ZONE
from gearcad.standards.sizes import preferred, tidy

_SHOULDER = 1.2
"""A collar, in diameters of what it holds."""
_LEAST_SHOULDER = 1.05
_ROD_ZONE = "h6"
_MINIATURE = 10
"""Bearings under this bore are of another make."""


class ShaftSizes(NamedTuple):
    journals: tuple[float, float]
    axle: Bore | None = None
    """That of the compound gear, where the shaft's two gears are one."""
    is_rod: bool = False
    """Whether it is cut from ground rod, and so has no collars."""


class Mounted(NamedTuple):
    """A member on the shaft."""

    member: Member
    origin: float
    sign: int
    """1 where its Z is the shaft's."""

    @property
    def span(self) -> Point:
        low, high = sorted((self.origin, self.origin + self.sign * self.member.body.length))
        return low, high

    @property
    def bore(self) -> Bore | None:
        """None where it is one piece with the shaft."""
        return self.member.body.bore


class Seat(NamedTuple):
    """A stretch that a hub, or teeth of the shaft's own, take up."""

    low: float
    high: float
    bore: Bore | None
    widest: float
    is_loose: bool = False


def bearing_width(journal: float) -> float:
    """Between those of the light and of the medium series."""
    return tidy(0.3 * journal + 7 if journal >= _MINIATURE else 0.6 * journal + 1.5, "up")


def bearing_radius(journal: float) -> float:
    return 0.9 * journal + 3 if journal >= _MINIATURE else 1.3 * journal


def overhang(journal: float) -> float:
    """From a bearing to the part beyond it: room for a cover and a seal."""
    return tidy(0.6 * journal + 6 if journal >= _MINIATURE else 0.5 * journal + 1, "up")


def seats_of(mounted: Sequence[Mounted], axle: Bore | None) -> list[Seat]:
    """A compound gear takes one seat with both its rims."""
    seats = [Seat(*each.span, each.bore, each.member.widest) for each in mounted]
    if not axle:
        return seats
    return [Seat(seats[0].low, seats[1].high, axle, min(seat.widest for seat in seats), True)]


def shaft_steps(
    mounted: Sequence[Mounted], bearings: tuple[Point, Point], sizes: ShaftSizes
) -> list[Step]:
    """They leave out the teeth of a gear that is one piece with the shaft."""
    first, last = mounted[0], mounted[-1]
    inner = seats_of([each for each in mounted if not each.member.is_overhung], sizes.axle)
    near, far = sizes.journals
    start, end = bearings[0][1], bearings[1][0]
    steps = _between_bearings(inner, start, end, sizes.journals)
    if inner and inner[0].bore and steps[0].role == "seat":
        start = inner[0].low
    if inner and inner[-1].bore and steps[-1].role == "seat":
        end = inner[-1].high
    before = _end(first if first.member.is_overhung else None, 1, near, bearings[0][0], start)
    after = _end(last if last.member.is_overhung else None, -1, far, bearings[1][1], end)
    steps = [*before, *steps, *after[::-1]]
    return _as_rod(steps, min(near, far)) if sizes.is_rod else steps


def _as_rod(steps: Sequence[Step], diameter: float) -> list[Step]:
    """Only a seat that needs another size is left as a step."""
    merged: list[Step] = []
    for step in steps:
        if step.diameter == diameter or (step.role == "collar" and step.diameter > diameter):
            step = Step("journal", diameter, step.low, step.high, _ROD_ZONE)
        if merged and step.zone == merged[-1].zone == _ROD_ZONE and step.low == merged[-1].high:
            step = step._replace(low=merged.pop().low)
        merged.append(step)
    return merged


def _step(role: Role, diameter: float, one: float, other: float) -> Step:
    low, high = sorted((round(one, 6), round(other, 6)))
    return Step(role, diameter, low, high, ZONES[role])


def _end(
    overhung: Mounted | None, way: int, journal: float, outer: float, inner: float
) -> list[Step]:
    """From an end of the shaft inwards, which is along Z times `way`, as far as `inner`."""
    if not overhung:
        return [_step("journal", journal, outer, inner)]
    tip, face = overhung.span[::way]
    member, bore = overhung.member, overhung.bore
    inside, room = member.tunnel
    steps = []
    if bore:
        face += way * inside * (journal > room)
        steps.append(_step("seat", bore.diameter, tip, face))
    elif journal > min(room, member.widest):
        neck = min(max(inside, tidy(0.2 * journal)), abs(outer - face))
        steps.append(
            _step("collar", tidy(min(room, member.widest), "down"), face, face + way * neck)
        )
        face += way * neck
    return [*steps, _step("journal", journal, face, inner)]


def _between_bearings(
    seats: Sequence[Seat], start: float, end: float, journals: tuple[float, float]
) -> list[Step]:
    """A hub slides on over a journal, which then reaches up to it, and stands against a collar."""
    if not seats:
        return [_step("collar", _shoulder(max(journals)), start, end)]
    first, last = seats[0], seats[-1]
    has_collar = [not first.bore, not last.bore]
    if len(seats) == 1 and first.bore:
        is_blocked = [journal > first.bore.diameter for journal in journals]
        has_collar[
            is_blocked[1] or (not is_blocked[0] and end - last.high >= first.low - start)
        ] = True
    steps = [_collar([first], journals[0], start, first.low)] * has_collar[0]
    steps += _seat_step(first)
    if last is not first:
        steps += _middle(first, last, max(journals)) + _seat_step(last)
    return steps + [_collar([last], journals[1], last.high, end)] * has_collar[1]


def _seat_step(seat: Seat) -> list[Step]:
    if not seat.bore:
        return []
    step = _step("seat", seat.bore.diameter, seat.low, seat.high)
    return [step._replace(zone=PIN_ZONE) if seat.is_loose else step]


def _shoulder(diameter: float) -> float:
    return preferred(_SHOULDER * diameter, "up")


def _collar(seats: Sequence[Seat], journal: float, low: float, high: float) -> Step:
    bores = [seat.bore.diameter for seat in seats if seat.bore]
    room = tidy(min(0.98 * seat.widest for seat in seats), "down")
    diameter = max([min(_shoulder(max([journal, *bores])), room), *bores])
    return _step("collar", diameter, low, high)


def _middle(first: Seat, last: Seat, journal: float) -> list[Step]:
    """Beside teeth whose roots are too small for the hub's collar, it steps down to a neck."""
    whole = _collar([first, last], journal, first.high, last.low)
    held = [seat.bore.diameter for seat in (first, last) if seat.bore]
    if len(held) == 2 or whole.diameter >= _LEAST_SHOULDER * held[0]:
        return [whole]
    middle = first.high + tidy((last.low - first.high) / 2)
    return [
        _collar([first], journal, first.high, middle),
        _collar([last], journal, middle, last.low),
    ]
