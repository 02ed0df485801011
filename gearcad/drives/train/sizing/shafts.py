"""The diameters of a train's shafts, and so the bores of the parts on them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from gearcad.bodies.added import holding
from gearcad.bodies.keys import BODY_KEYS, BodyPartKeys
from gearcad.bodies.keyway import with_key
from gearcad.bodies.torsion import Grip, bore_for, hub_for, least_diameter
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.train.geometry.links import Member, link_of
from gearcad.drives.train.geometry.stepping import ShaftSizes
from gearcad.drives.train.keys import TrainKeys, in_stage
from gearcad.drives.train.sizing.links import LinkKeys, steps_for
from gearcad.drives.worm.geometry.parts import WormPart
from gearcad.errors import DesignError, refusal
from gearcad.geometry.bodies import Body
from gearcad.geometry.bores import Bore
from gearcad.language import Phrase
from gearcad.model.keys import keys_of, pick
from gearcad.model.part import TurnedPart
from gearcad.model.stock import STEEL_HUB, Stock, stock_named, stocks_of
from gearcad.model.worksheet import Worksheet
from gearcad.rating.plan import Changes
from gearcad.rating.shafts import MOST_REACH, OWN_JOURNAL, before_bores, bores_from, with_part
from gearcad.standards.shafts import BEARINGS, SHAFT_SIZES, end_length, key_for
from gearcad.standards.sizes import tidy

_STEP_UP = 1.05
_UNLOADED = 0.25
"""Without a load: the least shaft, in root diameters of the smallest part on it."""
_THINNEST = 3.0
_RODS = (3, 4, 5, 6, 8, 10, 12, 15, *(size for size in BEARINGS if size >= 20))
"""Ground rod that bearings are made for."""
_LONG_END = 2.2
"""In diameters, as the long ends of GOST 12080 are."""
_LEAST_END = 0.75
"""In diameters of the journal."""
_FLAT = 0.9
"""Across a coupling's flat, in its diameters."""


class ShaftPlan(NamedTuple):
    sizes: ShaftSizes
    coupling: Body | None
    """The bore and the length of each coupling on it."""
    least: float
    """From torsion; 0 without a load."""
    is_chosen: bool = True


@dataclass(eq=False)
class _Wheel:
    """A member that is a part, with the keys that the train gives it."""

    link: LinkKeys
    member: Member
    part: TurnedPart
    torque: float
    is_driver: bool
    changes: Changes = field(default_factory=dict)
    bore: float | None = None
    """0 once it is one piece with its shaft."""

    @property
    def keyed_name(self) -> str:
        return self.part.has_bore_of or self.part.name

    @property
    def own(self) -> BodyPartKeys | None:
        """None for a part that its stage adds, and sizes itself."""
        names = self.link.keys.part_names
        is_named = self.keyed_name in names
        return BodyPartKeys(self.link.keys, names.index(self.keyed_name)) if is_named else None

    @property
    def given_bore(self) -> float | None:
        own, bore = self.own, self.part.body.bore
        is_given = own is None or own.bore or own.spline
        return bore.diameter if bore and is_given else None

    @property
    def given_journal(self) -> float | None:
        keys = self.link.keys
        is_own = self.own and keys.has_own_shaft(keys.part_names.index(self.keyed_name))
        index = keys.part_names.index(self.keyed_name) if is_own else 0
        return pick(vars(keys)["shaft_diameter"], index) if is_own else None

    @property
    def can_be_shaft(self) -> bool:
        return isinstance(self.part, GearPart | WormPart | BevelPart) and not self.given_bore

    @property
    def stock(self) -> Stock:
        keys = self.link.keys
        stocks = stocks_of(keys) if keys.load.is_given else {}
        return stocks.get(self.part.name) or stock_named(self.part.usual_material, stocks.values())

    @property
    def is_plastic(self) -> bool:
        return self.stock.is_plastic or self.link.keys.process in ("fdm", "resin")

    @property
    def wants_shaft(self) -> bool:
        own = self.own
        is_worm = isinstance(self.part, WormPart) and not self.is_plastic
        is_asked = self.given_journal or (own and own.bore == 0)
        return self.can_be_shaft and bool(is_asked or is_worm)

    @property
    def grip(self) -> Grip:
        return Grip(self.torque, self.stock.key_pressure / self.link.keys.load.application_factor)

    def take_bore(self, least: float) -> bool:
        """The smallest from `least` up whose key holds, if the part has room for it."""
        own = self.own
        assert own
        for found in islice(bores_from(own, self.part, self.grip, least), 1):
            return self._try(float(found["bore"]))
        return False

    def _try(self, bore: float) -> bool:
        own = self.own
        assert own
        changes: Changes = {"bore": bore} | holding(own, bore)
        try:
            body = self._body_with(changes)
            key = body.bore.key if body.bore else None
            needed = hub_for(self.grip, bore, key) if key and not own.hub_length else None
            if needed and needed > body.length:
                changes["hub_length"] = needed
                self._body_with(changes)
        except DesignError:
            return False
        self.changes, self.bore = changes, bore
        return True

    def take_largest_bore(self, most: float, may_be_shaft: bool) -> None:
        """Where none carries the torque. The rating and the shaft's check then say so."""
        room = 2 * MOST_REACH * min(self.part.body.seat_radius, self.member.widest / 2)
        for size in sorted((s for s in SHAFT_SIZES if s <= min(most, room)), reverse=True):
            if self._try(size):
                return
        if self._try(tidy(min(most, 0.6 * room), "down")):
            return
        if not may_be_shaft:
            cause = Phrase("it has no room for a shaft")
            error = refusal("bore", "auto", cause, Phrase("give it more teeth or a larger module"))
            raise in_stage(error, self.link.number)
        self.become_shaft()

    def keep_bore(self) -> None:
        self.bore = self.given_bore
        if (own := self.own) and self.bore:
            if not own.spline:
                self._try(self.bore)
            self.changes.pop("bore", None)

    def become_shaft(self) -> None:
        """Of its body only the chamfer of its teeth is left."""
        chamfer = self.part.blank.blunted if isinstance(self.part, BevelPart) else self.part.chamfer
        given = self.link.keys.model_fields_set
        self.changes = dict.fromkeys(given & (BODY_KEYS | {"shaft_diameter", "shaft_length"}))
        self.changes |= {"style": "plain", "bore": 0, "chamfer": chamfer or None}
        self.bore = 0.0

    def _body_with(self, own: Changes) -> Body:
        keys = self.link.keys
        keys = before_bores(keys.revised(**link_changes([(self, own)])))
        part = steps_for(keys).computed(keys)[1].parts[self.part.name]
        assert isinstance(part, TurnedPart)
        return part.body


def link_changes(wheels: Sequence[tuple[_Wheel, Changes]]) -> Changes:
    changes: Changes = {}
    for wheel, own in wheels:
        keys = wheel.link.keys
        for key, value in own.items():
            default = keys_of(type(keys))[key].default
            changes[key] = with_part(
                keys, changes, key, wheel.keyed_name, default if value is None else value
            )
    return changes


def plan_shafts(
    keys: TrainKeys, links: Sequence[LinkKeys], flow: Worksheet, count: int
) -> tuple[list[ShaftPlan], list[Changes]]:
    """Each shaft's plan, and the keys that each link gains."""
    ends = [_wheels(link, flow.get(f"T_{number}") or 0.0) for number, link in enumerate(links, 1)]
    given = _given_journals(keys, count)
    plans = []
    for index in range(count):
        driven = ends[index - 1][1] if index else None
        driver = ends[index][0] if index < len(links) else None
        torque = flow.get(f"T_{index + 1}") or 0.0
        shaft = _Shaft(keys, torque, given[index], [wheel for wheel in (driven, driver) if wheel])
        if driven and driver and driver.link.mesh > 1:
            shaft.wheels.pop()
            plans.append(shaft.plan(has_coupling=False))
            driver.changes = driven.changes
        elif keys.compound and driven and driver and _can_join(driven) and _can_join(driver):
            plans.append(shaft.axle())
        else:
            plans.append(shaft.plan(has_coupling=not (driven and driver)))
    changes = [link_changes([(wheel, wheel.changes) for wheel in pair if wheel]) for pair in ends]
    return plans, changes


def _wheels(link: LinkKeys, torque: float) -> tuple[_Wheel | None, _Wheel | None]:
    """The driven one's key is rated without the link's losses, but for a worm's."""
    if not link.asked:
        return None, None
    members = link_of(link.drive)
    gain = link.passage.ratio * (
        link.drive.worksheet.get("eta") or 1.0 if link.stage.kind == "worm-pair" else 1.0
    )
    driver, driven = (
        _Wheel(link, member, member.part, own, member is members.driver)
        if member and member.part
        else None
        for member, own in ((members.driver, torque), (members.driven, torque * gain))
    )
    return driver, driven


def _can_join(wheel: _Wheel) -> bool:
    return isinstance(wheel.part, GearPart) and not wheel.member.is_overhung


def _given_journals(keys: TrainKeys, count: int) -> list[float | None]:
    given = keys.journal_diameter
    if len(given) not in (0, 1, count):
        remedy = Phrase("give one value, or one for each of the {count} shafts", count=count)
        raise refusal("journal_diameter", given, remedy)
    return list(given) if len(given) == count else [given[0] if given else None] * count


def _from(sizes: Sequence[float], least: float) -> float:
    return float(next((size for size in sizes if size >= least - 1e-9), tidy(least, "up")))


def _up_to(sizes: Sequence[float], most: float) -> float:
    return float(max((size for size in sizes if size <= most + 1e-9), default=most))


class _Shaft:
    def __init__(
        self, keys: TrainKeys, torque: float, journal: float | None, wheels: list[_Wheel]
    ) -> None:
        self.wheels = wheels
        self._torque = torque
        self._grip = Grip(torque, STEEL_HUB.key_pressure / keys.load.application_factor)
        self._given = journal or next(filter(None, (w.given_journal for w in wheels)), None)
        self._is_rod = bool(wheels) and all(wheel.is_plastic for wheel in wheels)
        smallest = min((_roots(wheel) for wheel in wheels), default=4 * _THINNEST)
        self._least = max(least_diameter(torque) if torque else _UNLOADED * smallest, _THINNEST)
        self._is_rod |= self._least < 6

    def _planned(self, sizes: ShaftSizes, coupling: Body | None = None) -> ShaftPlan:
        return ShaftPlan(sizes, coupling, least_diameter(self._torque), not self._given)

    def axle(self) -> ShaftPlan:
        """It carries no torque. That it is sized as if it did allows for its bending."""
        room = 1.2 * min(_roots(wheel) for wheel in self.wheels) / 2
        given = next(filter(None, (wheel.given_bore for wheel in self.wheels)), self._given)
        size = given or min(_from(_RODS, self._least), _up_to(_RODS, room))
        if size > 2 * MOST_REACH * room / 1.2:
            cause = Phrase("a compound gear on it has roots of Ø{roots:.1f}", roots=2 * room / 1.2)
            remedy = Phrase("give {most:g} or less", most=_up_to(_RODS, room))
            raise refusal(
                "journal_diameter" if size == self._given else "bore", size, cause, remedy
            )
        for wheel in self.wheels:
            wheel.become_shaft()
        journal = min(self._given or size, size)
        return self._planned(ShaftSizes((journal, journal), Bore(size), is_rod=True))._replace(
            least=0.0
        )

    def plan(self, has_coupling: bool) -> ShaftPlan:
        """From the ends up to the journals, and from those up to the seats between them."""
        outer = [wheel for wheel in self.wheels if wheel.member.is_overhung]
        inner = [wheel for wheel in self.wheels if not wheel.member.is_overhung]
        least = _from(_RODS, self._least) if self._is_rod else self._least
        for wheel in outer:
            self._mount(wheel, min(least, self._given or least), self._given)
        end = bore_for(self._grip, least, _LONG_END) if has_coupling else 0.0
        journal = self._journal([end, *(wheel.bore or 0.0 for wheel in outer)], inner)
        for wheel in sorted(inner, key=_roots):
            self._mount(wheel, journal * (1 if self._is_rod else _STEP_UP), None, journal)
        journal = min([journal, *(wheel.bore for wheel in inner if wheel.bore)])
        end = end and max(end, _from(SHAFT_SIZES, _LEAST_END * journal))
        if end >= journal or (end and self._is_rod):
            under = _up_to(SHAFT_SIZES, journal / _STEP_UP)
            end = under if under >= self._least and not self._is_rod else journal
        beside = [w.bore or 0.0 if w in outer else 0.0 for w in self.wheels]
        if has_coupling and self.wheels:
            beside.insert(0 if self.wheels[0].is_driver else 1, 0.0)
        near, far = (max(journal, size) for size in (beside or [0.0])[:1] + (beside or [0.0])[-1:])
        return self._planned(
            ShaftSizes((near, far), is_rod=self._is_rod),
            self._coupling(end) if has_coupling else None,
        )

    def _journal(self, ends: Sequence[float], inner: Sequence[_Wheel]) -> float:
        if self._given:
            return self._given
        worms = (w for w in inner if isinstance(w.part, WormPart) and w.wants_shaft)
        least = max(self._least, *(OWN_JOURNAL * w.part.worksheet["d_f"] for w in worms), 0.0)
        step = 1 if self._is_rod else _STEP_UP
        journal = _from(_RODS if self._is_rod else BEARINGS, max(least, step * max(ends)))
        for bore in filter(None, (wheel.given_bore for wheel in inner)):
            under = _up_to(BEARINGS, bore / step)
            journal = min(journal, under if under >= least else _up_to(BEARINGS, bore))
        return journal

    def _mount(
        self, wheel: _Wheel, least: float, most: float | None, fallback: float = 0.0
    ) -> None:
        """On a bore of `least` or more. Else in one piece with the shaft, or on a smaller bore."""
        is_free = wheel.can_be_shaft and not any(other.bore == 0 for other in self.wheels)
        if wheel.given_bore:
            wheel.keep_bore()
        elif is_free and wheel.wants_shaft:
            wheel.become_shaft()
        elif wheel.take_bore(least) and (wheel.bore or 0.0) <= (most or wheel.bore or 0.0):
            return
        elif is_free and not most and not wheel.is_plastic:
            wheel.become_shaft()
        elif not (fallback and wheel.take_bore(fallback)):
            wheel.take_largest_bore(most or max(least, fallback), is_free)

    def _coupling(self, diameter: float) -> Body:
        key = key_for(diameter)
        bore = (
            with_key(Bore(diameter), key)
            if key
            else Bore(diameter, "d-flat", round(_FLAT * diameter, 2))
        )
        needed = hub_for(self._grip, diameter, key) if key else None
        length = max(end_length(diameter), needed or 0.0)
        return Body(length, (0.0, length), bore)


def _roots(wheel: _Wheel) -> float:
    sheet = wheel.part.worksheet
    return sheet.get("d_f") or 2 * wheel.part.body.seat_radius
