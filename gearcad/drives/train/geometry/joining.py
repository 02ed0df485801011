"""Parts of a train that are one piece: a gear with its shaft, or a middle shaft's two gears."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from gearcad.bodies.shaft_part import Seated, seated_shaft
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.drives.compound.geometry.drive import joined_rims
from gearcad.drives.cylindrical.geometry.gear import ON_SHAFT
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.train.geometry.layout import Laid
from gearcad.drives.train.geometry.stepping import Mounted, seats_of
from gearcad.drives.worm.geometry.parts import WormPart
from gearcad.geometry.arrays import Array, rotation, translation
from gearcad.geometry.bores import Bore
from gearcad.geometry.shafts import Shaft, Step
from gearcad.language import Phrase
from gearcad.model.part import TurnedPart

_BEVEL_SHAFT = Phrase("Bevel pinion shaft")


class Stand(NamedTuple):
    """Where on a shaft a part has its origin, and whether its Z is the shaft's (1) or not (-1)."""

    origin: float
    sign: int

    @property
    def matrix(self) -> Array:
        return translation(z=self.origin) @ rotation("x", math.pi * (self.sign < 0))

    def span(self, low: float, high: float) -> tuple[float, float]:
        """Of two places on the shaft, in the part's own Z."""
        first, last = sorted(round(self.sign * (z - self.origin), 6) for z in (low, high))
        return first, last


def own_shaft(laid: Laid, axle: Bore | None, teeth: Mounted | None) -> tuple[Shaft, Stand]:
    """The shaft as a part has it, from z = 0. One with `teeth` on an end has them at the top."""
    sign = 1
    if teeth:
        sign = -teeth.sign * teeth.member.exit if teeth.member.is_overhung else teeth.sign
    stand = Stand(laid.steps[0].low if sign > 0 else laid.steps[-1].high, sign)
    steps = [
        Step(s.role, s.diameter, *stand.span(s.low, s.high), s.zone) for s in laid.steps[::sign]
    ]
    seats = [
        Seated(s.bore, *stand.span(s.low, s.high)) for s in seats_of(laid.mounted, axle) if s.bore
    ]
    split = sum(step.high <= stand.span(*teeth.span)[0] + 1e-6 for step in steps) if teeth else None
    return seated_shaft(steps, seats[::sign], split), stand


def with_shaft(part: TurnedPart, shaft: Shaft, is_turned_over: bool) -> TurnedPart:
    """Of a part with a plain, solid body. Only a herringbone differs when it is turned over."""
    if isinstance(part, BevelPart):
        blank, lift = part.blank, shaft.below[-1].high
        back, front = ((radius, z + lift) for radius, z in (blank.back, blank.front))
        cones = replace(blank.cones, apex=blank.cones.apex + lift)
        blank = replace(blank, cones=cones, back=back, front=front, shaft=shaft)
        return replace(part, blank=blank, title=_BEVEL_SHAFT)
    body = shaft.blank(part.body.length)
    if isinstance(part, WormPart):
        return replace(part, shaft=shaft, body=body)
    assert isinstance(part, GearPart)
    return replace(_turned_over(part, is_turned_over), shaft=shaft, body=body, title=ON_SHAFT)


def _turned_over(gear: GearPart, is_turned: bool) -> GearPart:
    return replace(gear, hand=-gear.hand) if is_turned and gear.herringbone else gear


def compound_of(
    name: str, gears: Sequence[GearPart], mounted: Sequence[Mounted], bore: Bore
) -> tuple[TurnedPart, Stand]:
    """The larger gear is at the bottom, where it prints without support."""
    first, last = mounted
    sign = 1 if gears[0].tooth.tip_radius >= gears[1].tooth.tip_radius else -1
    rims = [
        _turned_over(gear, each.sign != sign) for gear, each in zip(gears, mounted, strict=True)
    ]
    gap = round(last.span[0] - first.span[1], 6)
    stand = Stand(first.span[0] if sign > 0 else last.span[1], sign)
    return joined_rims(name, rims[::sign], gap, bore), stand
