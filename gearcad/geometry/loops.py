"""A chain or a belt round two wheels. The first stands at the origin, and the second on +X."""

from __future__ import annotations

import math

import numpy as np

from gearcad.geometry.arrays import TAU, Array, polar

LEAN = "asin((d_2 - d_1) / (2 * {a}))"
"""The formula for the slope of the strands."""


def loop_round(first: float, second: float, distance: float) -> Array:
    """The closed line round circles of these two radii."""
    lean = math.asin((second - first) / distance)
    around = np.linspace(-1, 1, 40)
    on_first = polar(first, math.pi + around * (math.pi / 2 - lean))
    on_second = polar(second, around * (math.pi / 2 + lean)) + (distance, 0)
    return np.concatenate([on_first, on_second, on_first[:1]])


def facing_turn(lean: float, distance: float, first: int, second: int) -> float:
    """The second wheel's turn at which whole pitches span the strand on +Y.

    The distance is in pitches, and the wheels have these teeth.
    """
    tangent = math.pi / 2 + lean
    pitches = distance * math.cos(lean) - tangent / (TAU / first)
    return (tangent + TAU / second * pitches) % (TAU / second)
