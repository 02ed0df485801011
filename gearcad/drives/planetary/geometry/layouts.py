"""The layouts, and the rules that their tooth counts must keep."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from gearcad.drives.planetary.keys import PARTS
from gearcad.geometry.arrays import Array, Values


class Counts(NamedTuple):
    """Teeth, or arrays of them. A planet that is not stepped is its own second step."""

    first: Any
    planet: Any
    last: Any
    step: Any
    middle: Any = 0
    """Of a third central gear."""


class Layout(NamedTuple):
    """A first and a last central gear, each in mesh with its step of the planet."""

    parts: tuple[str, ...]
    first_sign: int
    last_sign: int
    """1 for a sun, and -1 for a ring."""

    usual_fixed: str
    shifts_follow: bool = False
    """Whether a gear that is not coaxial gets its shift unasked, as such sets are seldom so."""

    @property
    def is_stepped(self) -> bool:
        """Whether the planet has two rims."""
        return len(self.parts) > 3

    @property
    def has_middle(self) -> bool:
        """Whether a ring runs round the planet's first step too. The carrier then only idles."""
        return len(self.parts) > 4

    @property
    def places(self) -> Counts:
        """Of each role among the parts."""
        if self.has_middle:
            return Counts(0, 1, 4, 3, 2)
        return Counts(0, 1, 2, 3 if self.is_stepped else 1, None)

    @property
    def members(self) -> tuple[str, str, str]:
        """What can be held, driven or loaded."""
        return self.parts[0], self.parts[2], self.parts[4] if self.has_middle else "carrier"

    def counts(self, teeth: Sequence[int]) -> Counts:
        return Counts(*(0 if place is None else teeth[place] for place in self.places))


LAYOUTS = {
    "simple": Layout(PARTS["simple"], 1, -1, "ring"),
    "stepped": Layout(PARTS["stepped"], 1, -1, "ring"),
    "differential": Layout(PARTS["differential"], -1, -1, "ring2"),
    "wolfrom": Layout(PARTS["wolfrom"], 1, -1, "ring", shifts_follow=True),
    "two-sun": Layout(PARTS["two-sun"], 1, 1, "sun", shifts_follow=True),
}
RELATIVE_SPEEDS = {"sun": "1", "ring": "w_3", "ring2": "w_5"}
"""Of three central gears, with the carrier held."""


def ratio_formula(layout: Layout, driver: str, driven: str) -> str:
    """By Willis, in terms of `i_0`: the first central gear's turns for one of the second's."""
    if layout.has_middle:
        return three_gear_ratio(RELATIVE_SPEEDS, driver, driven)
    first, second, carrier = layout.members
    formulas = {
        (first, second): "i_0",
        (first, carrier): "1 - i_0",
        (second, carrier): "1 - 1 / i_0",
    }
    return formulas.get((driver, driven)) or f"1 / ({formulas[driven, driver]})"


def three_gear_ratio(speeds: Mapping[str, str], driver: str, driven: str) -> str:
    (fixed,) = speeds.keys() - {driver, driven}
    return f"({speeds[driver]} - {speeds[fixed]}) / ({speeds[driven]} - {speeds[fixed]})"


def assembles(layout: Layout, teeth: Counts, planets: int) -> Array:
    """Whether like planets fit at equal spacing."""
    first = layout.first_sign * teeth.first * teeth.step
    last = layout.last_sign * teeth.last * teeth.planet
    fits = (first - last) % (planets * np.gcd(teeth.planet, teeth.step)) == 0
    if layout.has_middle:
        fits &= (teeth.first + teeth.middle) % planets == 0
    return np.asarray(fits)


def neighbour_gap(distance: Values, tip_diameter: Values, planets: int) -> Values:
    return 2 * distance * math.sin(math.pi / planets) - tip_diameter if planets > 1 else math.inf
