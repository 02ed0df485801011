"""Root finding on whole arrays.

SciPy has these, but importing it would double the time that `calc` takes to answer.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from gearcad.geometry.arrays import Array, Values


def solve(function: Callable[[Array], Array], low: Values, high: Values) -> Array:
    """Roots of `function` between `low` and `high`, by false position with the Illinois step.

    Where the signs at the two ends agree, the end nearer to zero is returned.
    """
    a, b = np.asarray(low, float), np.asarray(high, float)
    fa, fb = function(a), function(b)
    a, b, fa, fb = np.broadcast_arrays(a, b, fa, fb)
    precision = 1e-13 * np.abs(b - a)
    done = fa * fb >= 0
    b = np.where(done & (np.abs(fa) < np.abs(fb)), a, b)
    for _ in range(200):
        if done.all():
            break
        c = np.where(done, b, b - fb * (b - a) / np.where(done, 1.0, fb - fa))
        fc = function(c)
        crossed = fc * fb < 0
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa / 2)
        done = done | (np.abs(c - b) <= precision) | (fc == 0)
        b, fb = c, fc
    return np.asarray(b)


def root(function: Callable[[float], Values], low: float, high: float) -> float:
    """One root of a function of one number; see `solve`."""
    return float(solve(lambda x: np.asarray(function(float(x))), low, high))


def polish(function: Callable[[Array], Array], guess: Array, step: float = 1e-4) -> Array:
    """Roots near `guess`, by the secant method."""
    a, b = guess, guess + step
    fa = function(a)
    for _ in range(40):
        fb = function(b)
        moving = (np.abs(b - a) > 1e-8 * abs(step)) & (fb != fa)
        if not moving.any():
            break
        a, fa, b = b, fb, np.where(moving, b - fb * (b - a) / np.where(moving, fb - fa, 1.0), b)
    return b


def boundary(holds: Callable[[float], bool], good: float, bad: float, steps: int = 40) -> float:
    """The last value from `good` towards `bad` at which `holds` is true, by bisection."""
    for _ in range(steps):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def peak(function: Callable[[Array], Array], low: float, high: float) -> tuple[float, float]:
    """Where a smooth function is largest on an interval, and its value there."""
    for count in (257, 33, 33, 33):
        x = np.linspace(low, high, count)
        values = function(x)
        best = int(np.argmax(values))
        low, high = x[max(best - 1, 0)], x[min(best + 1, count - 1)]
    return float(x[best]), float(values[best])
