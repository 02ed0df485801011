"""A law of motion through a table of lifts, which never swings beyond two neighbouring lifts.

Each step of the table is a quintic, set by the lift, velocity and acceleration at its ends. Those
are chosen for the least jerk, which gives the quintic spline. Where that would swing, they are
moved towards values that cannot, and the rest are solved for again.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from gearcad.drives.cam.geometry.laws import LawPiece
from gearcad.geometry.arrays import Array

_SHARES = np.linspace(0, 1, 65)
_QUINTIC = np.linalg.inv(
    [
        [math.perm(power, order) * end ** max(power - order, 0) for power in range(6)]
        for end in (0.0, 1.0)
        for order in range(3)
    ]
)
"""Takes the lift and two derivatives at 0 and at 1 to the coefficients of the powers."""
_STEEPEST_SAFE = 1.25
"""In a step's mean velocities: with no acceleration at its ends, a quintic cannot swing."""
_ROUNDS = 12
"""In which a point's values go all the way to the safe ones."""


def table_law(places: Sequence[float], lifts: Sequence[float]) -> list[LawPiece]:
    """It starts and ends at rest. Equal neighbours are a dwell, and a peak is a turning point."""
    x, y = np.array(places), np.array(lifts)
    coefficients = _coefficients(x, y, _derivatives(x, y))
    ways = np.sign(np.diff(y))
    breaks = [0, *(np.flatnonzero(np.diff(ways)) + 1).tolist(), len(ways)]
    return [
        LawPiece(
            float(x[first]),
            float(x[last]),
            partial(_state, x[first : last + 1], coefficients[first:last]),
            is_dwell=not ways[first],
            spans=last - first,
        )
        for first, last in pairwise(breaks)
    ]


def _derivatives(x: Array, y: Array) -> Array:
    """The velocity and the acceleration at each point."""
    means = np.diff(y) / np.diff(x)
    before, after = np.append(0.0, means), np.append(means, 0.0)
    is_passing = before * after > 0
    slower = np.minimum(np.abs(before), np.abs(after))
    speed = np.minimum(np.abs(before + after) / 2, _STEEPEST_SAFE * slower)
    safe = np.stack([np.where(is_passing, np.sign(after) * speed, 0.0), 0 * x], axis=1)
    is_held = np.stack([~is_passing, (before == 0) | (after == 0)], axis=1)
    values = np.zeros_like(safe)
    rounds_left = np.full(len(x), _ROUNDS)
    least_jerk = _solver(x, y)
    while True:
        values = least_jerk(values, is_held)
        swings = _swings(x, y, values)
        moved = (np.append(swings, False) | np.append(False, swings)) & (rounds_left > 0)
        if not moved.any():
            return values
        values[moved] += (safe - values)[moved] / rounds_left[moved, None]
        rounds_left[moved] -= 1
        is_held[moved] = True


def _solver(x: Array, y: Array) -> Callable[[Array, Array], Array]:
    """Gives the values with those that are not held chosen for the least squared jerk."""
    from scipy.sparse import coo_array
    from scipy.sparse.linalg import spsolve

    steps = np.diff(x)
    cubed = np.array([math.perm(power, 3) for power in range(6)])
    powers = np.arange(6)
    squares = np.outer(cubed, cubed) / np.maximum(powers[:, None] + powers - 5, 1)
    scales = steps[:, None] ** np.tile(np.arange(3), 2)
    blocks = (_QUINTIC.T @ squares @ _QUINTIC) * scales[:, :, None] * scales[:, None, :]
    blocks /= steps[:, None, None] ** 5
    index = 3 * np.arange(len(steps))[:, None] + powers
    rows, columns = np.broadcast_arrays(index[:, :, None], index[:, None, :])
    energy = coo_array((blocks.ravel(), (rows.ravel(), columns.ravel()))).tocsr()

    def solve(values: Array, is_held: Array) -> Array:
        state = np.column_stack([y, np.where(is_held, values, 0.0)]).ravel()
        free = np.flatnonzero(np.column_stack([np.zeros(len(x), bool), ~is_held]))
        if len(free):
            state[free] = spsolve(energy[free][:, free], -(energy[free] @ state))
        return state.reshape(-1, 3)[:, 1:]

    return solve


def _coefficients(x: Array, y: Array, derivatives: Array) -> Array:
    """Of each step, in the share of that step."""
    scales = np.diff(x)[:, None] ** np.array([1, 2])
    ends = [0 * y[1:], derivatives[:-1] * scales, np.diff(y), derivatives[1:] * scales]
    coefficients = np.column_stack(ends) @ _QUINTIC.T
    coefficients[:, 0] = y[:-1]
    return np.asarray(coefficients)


def _swings(x: Array, y: Array, derivatives: Array) -> Array:
    """For each step, whether the lift ever moves against the table's way."""
    velocity = polyval(_SHARES, polyder(_coefficients(x, y, derivatives).T))
    rise = np.diff(y)[:, None]
    return np.asarray((velocity * rise < -1e-9 * rise**2).any(axis=1))


def _state(x: Array, coefficients: Array, at: Array) -> Array:
    step = np.clip(np.searchsorted(x, at) - 1, 0, len(x) - 2)
    length = np.diff(x)[step]
    own = np.moveaxis(coefficients[step], -1, 0)
    share = (at - x[step]) / length
    return np.array(
        [polyval(share, polyder(own, order), tensor=False) / length**order for order in range(4)]
    )
