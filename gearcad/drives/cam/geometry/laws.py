"""Laws of motion for unit lift over unit angle, with exact derivatives."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from gearcad.drives.cam.keys import LawName
from gearcad.geometry.arrays import Array


class LawPiece(NamedTuple):
    """A smooth piece of a law."""

    start: float
    end: float
    at: Callable[[Array], Array]
    """Gives position, velocity, acceleration and jerk along a new first axis."""
    is_dwell: bool = False
    spans: int = 1
    """How many steps of a table it covers."""


def _piece(
    start: float,
    end: float,
    terms: Sequence[float],
    size: float = 0,
    rate: float = 1,
    phase: float = 0,
) -> LawPiece:
    """A polynomial plus a sine, both in the distance from the piece's start."""
    derivatives = np.zeros((4, len(terms)))
    for order, power in product(range(4), range(len(terms))):
        if power >= order:
            derivatives[order, power - order] = terms[power] * math.perm(power, order)

    def at(x: Array) -> Array:
        x = x - start
        values = np.moveaxis(
            np.asarray(x)[..., None] ** np.arange(len(terms)) @ derivatives.T, -1, 0
        )
        if size:
            sin, cos = size * np.sin(rate * x + phase), size * np.cos(rate * x + phase)
            values += np.array([sin, rate * cos, -(rate**2) * sin, -(rate**3) * cos])
        return values

    return LawPiece(start, end, at)


def _integrated(
    breaks: Sequence[float], accelerations: Sequence[tuple[float, float]], scale: float = 1.0
) -> list[LawPiece]:
    """From rest, where each piece's acceleration is sin(rate * x + phase), scaled to unit lift."""
    pieces = []
    position = velocity = 0.0
    for (start, end), (rate, phase) in zip(pairwise(breaks), accelerations, strict=True):
        if rate:
            size = -scale / rate**2
            terms = [position - size * math.sin(phase), velocity - size * rate * math.cos(phase)]
            pieces.append(_piece(start, end, terms, size, rate, phase))
        else:
            pieces.append(
                _piece(start, end, [position, velocity, scale * round(math.sin(phase)) / 2])
            )
        position, velocity = pieces[-1].at(np.array(end))[:2]
    return (
        pieces
        if abs(position - 1) < 1e-12
        else _integrated(breaks, accelerations, scale / position)
    )


@lru_cache(maxsize=64)
def law(name: LawName, blend: float = 0.0) -> list[LawPiece]:
    """`blend` is the share of a uniform motion at each end that has constant acceleration."""
    pi = math.pi
    up, down, coast = (0.0, pi / 2), (0.0, -pi / 2), (0.0, 0.0)
    match name:
        case "uniform" if not blend:
            return [_piece(0, 1, [0, 1])]
        case "uniform" if blend < 0.5:
            return _integrated([0, blend, 1 - blend, 1], [up, coast, down])
        case "uniform" | "parabolic":
            return _integrated([0, 0.5, 1], [up, down])
        case "harmonic":
            return _integrated([0, 1], [(pi, pi / 2)])
        case "cycloidal":
            return _integrated([0, 1], [(2 * pi, 0)])
        case "modified-sine":
            return _integrated(
                [0, 1 / 8, 7 / 8, 1], [(4 * pi, 0), (4 * pi / 3, pi / 2), (4 * pi, -pi / 2)]
            )
        case "modified-trapezoid":
            waves = [(4 * pi, 0), up, (4 * pi, pi / 2), down, (4 * pi, -pi / 2)]
            return _integrated([0, 1 / 8, 3 / 8, 5 / 8, 7 / 8, 1], waves)
        case "polynomial-345":
            return [_piece(0, 1, [0, 0, 0, 10, -15, 6])]
        case _:
            return [_piece(0, 1, [0, 0, 0, 0, 35, -84, 70, -20])]


def standing(level: float, at: Array) -> Array:
    """The state of a dwell."""
    return np.array([level + 0 * at, 0 * at, 0 * at, 0 * at])
