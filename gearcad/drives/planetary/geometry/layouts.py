"""The three layouts, the rules that their tooth counts must keep, and a search for counts."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from gearcad.drives.planetary.keys import PARTS
from gearcad.geometry.arrays import Array, Values


class Layout(NamedTuple):
    """Two central gears, each in mesh with its step of the planet."""

    parts: tuple[str, ...]
    first_sign: int
    """1 where the first central gear is a sun, and -1 where it is a ring. The second is a ring."""
    is_stepped: bool
    """Whether the planet has a rim of its own for each central gear."""

    @property
    def members(self) -> tuple[str, str, str]:
        return self.parts[0], self.parts[2], "carrier"


LAYOUTS = {
    "simple": Layout(PARTS["simple"], first_sign=1, is_stepped=False),
    "stepped": Layout(PARTS["stepped"], first_sign=1, is_stepped=True),
    "differential": Layout(PARTS["differential"], first_sign=-1, is_stepped=True),
}
_FEWEST = 18
"""Teeth of the smallest gear that a search tries: the fewest that need no shift."""
_FEWEST_IN_RING = 40
_FEWEST_ACROSS = 16
"""Twice the centre distance, in modules."""
MOST_MISS = 0.03
"""The share by which teeth that are searched for may miss the ratio."""


def ratio_formula(layout: Layout, driver: str, driven: str) -> str:
    """By Willis, in terms of `i_0`: the first central gear's turns for one of the second's."""
    first, second, carrier = layout.members
    formulas = {
        (first, second): "i_0",
        (first, carrier): "1 - i_0",
        (second, carrier): "1 - 1 / i_0",
    }
    return formulas.get((driver, driven)) or f"1 / ({formulas[driven, driver]})"


def assembles(layout: Layout, teeth: tuple[Array, ...] | tuple[int, ...], planets: int) -> Array:
    """Whether like planets fit at equal spacing. `teeth` are central, planet, central, planet."""
    first, one, second, two = teeth
    return np.asarray(
        (layout.first_sign * first * two + second * one) % (planets * np.gcd(one, two)) == 0
    )


def neighbour_gap(distance: Values, tip_diameter: Values, planets: int) -> Values:
    return 2 * distance * math.sin(math.pi / planets) - tip_diameter if planets > 1 else math.inf


def most_planet_teeth(layout: Layout) -> int:
    """That a search tries."""
    return 80 if layout.is_stepped else 130


def search(
    layout: Layout, formula: str, wanted: float, planets: int, count: int = 5
) -> tuple[list[tuple[list[int], float]], float | None]:
    """Unshifted tooth counts with their ratios; exact and small ones come first.

    There are none where no set comes near. The nearest ratio of all the sets is returned too.
    """
    steps = np.arange(_FEWEST, most_planet_teeth(layout) + 1)
    first: Array
    one: Array
    two: Array
    across: Array
    if not layout.is_stepped:
        first, one = np.meshgrid(np.arange(_FEWEST, 201), steps)
        two, across = one, first + one
    else:
        across, one, two = np.meshgrid(np.arange(_FEWEST_ACROSS, 151), steps, steps)
        first = across - layout.first_sign * one
    second = across + two
    held = -layout.first_sign * one * second / np.maximum(first * two, 1)
    works = (
        (first >= _FEWEST)
        & (held != 1)
        & (across >= _FEWEST_ACROSS)
        & assembles(layout, (first, one, second, two), planets)
    )
    works &= neighbour_gap(across / 2, np.maximum(one, two) + 2.0, planets) > 0.5
    works &= (second >= _FEWEST_IN_RING) & ((first >= _FEWEST_IN_RING) | (layout.first_sign > 0))
    counts = np.stack([teeth[works] for teeth in (first, one, second, two)], axis=1)
    ratios = eval(formula, {"__builtins__": {}}, {"i_0": held[works]})
    errors = np.abs((np.abs(ratios) if wanted > 0 else ratios) / wanted - 1)
    # A miss of 0.1 % weighs as much as four more teeth across the set.
    size = np.maximum(counts.max(axis=1), (across + np.maximum(one, two))[works])
    order = np.lexsort((size, np.where(errors < 1e-9, 0.0, 40 + 4000 * errors) + size))
    is_near = errors[order] <= MOST_MISS
    best = order[is_near.argmax() :][:count] if is_near.any() else order[:0]
    nearest = float(ratios[errors.argmin()]) if len(errors) else None
    return [(counts[i, : len(layout.parts)].tolist(), float(ratios[i])) for i in best], nearest
