"""Cubic splines through evenly spaced values. SciPy's take a second to import."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from gearcad.geometry.arrays import Array, stack

_BY_POWER = np.array([[1, 4, 1, 0], [-3, 0, 3, 0], [3, -6, 3, 0], [-1, 3, -3, 1]]) / 6
"""The four uniform B-splines of a span, as polynomials."""
_FOUR = np.arange(4)


def _coefficients(values: Array) -> Array:
    """Along the first axis. The two spans at each end are one cubic ("not a knot")."""
    count = len(values)
    system = np.zeros((count + 2, count + 2))
    for row in range(count):
        system[row, row : row + 3] = _BY_POWER[0, :3]
    system[-2, :5] = system[-1, -5:] = 1, -4, 6, -4, 1
    return np.linalg.solve(system, np.concatenate([values, np.zeros_like(values[:2])]))


def _weights(nodes: Array, at: Array) -> tuple[Array, Array]:
    """Which coefficients count at each place, and by how much."""
    place = (np.asarray(at) - nodes[0]) / (nodes[1] - nodes[0])
    span = np.fmin(np.fmax(place, 0), len(nodes) - 2).astype(int)  # NaN gives 0.
    t = place - span
    return span[..., None] + _FOUR, stack(1.0, t, t * t, t * t * t) @ _BY_POWER


def cubic_through(nodes: Array, values: Array) -> Callable[[Array], Array]:
    coefficients = _coefficients(values)

    def at(x: Array) -> Array:
        places, weights = _weights(nodes, x)
        return np.asarray(np.einsum("...i,...i", coefficients[places], weights))

    return at


def bicubic_through(rows: Array, columns: Array, values: Array) -> Callable[[Array, Array], Array]:
    coefficients = _coefficients(_coefficients(values).T).T

    def at(x: Array, y: Array) -> Array:
        (row, by_row), (column, by_column) = _weights(rows, x), _weights(columns, y)
        block = coefficients[row[..., None], column[..., None, :]]
        return np.asarray(by_row[..., None, :] @ block @ by_column[..., None])[..., 0, 0]

    return at
