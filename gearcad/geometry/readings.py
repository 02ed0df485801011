"""Measured values: the step that they were read to, and a fit that keeps within bounds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from gearcad.geometry.arrays import Array, norm

FINEST_READING = 0.001
_FEWEST_READINGS = 20
_COARSEST = 0.02
"""Of the table's range."""


def reading_step(values: Sequence[float]) -> float:
    """The largest step that all values are whole numbers of, counted from the first."""
    counts = np.round((np.array(values) - values[0]) * 1e6).astype(np.int64)
    return int(np.gcd.reduce(counts)) / 1e6


def table_error(lifts: Sequence[float]) -> float:
    """The reading error of a table that was measured closely; 0 for one that was laid out."""
    step = max(reading_step(lifts), FINEST_READING)
    is_measured = len(lifts) >= _FEWEST_READINGS and step <= _COARSEST * np.ptp(lifts)
    return step if is_measured else 0.0


def bounded_fit(matrix: Array, target: Array, rules: Array, least: Array) -> Array | None:
    """The least-squares solution for which `rules @ x >= least`; None if there is none.

    After Lawson and Hanson: the nearest point of a polyhedron, found through its dual.
    """
    from scipy.linalg import solve_triangular
    from scipy.optimize import nnls

    orthogonal, upper = np.linalg.qr(matrix)
    free = solve_triangular(upper, orthogonal.T @ target)
    planes = solve_triangular(upper, rules.T, trans="T")
    system = np.vstack([planes, least - rules @ free])
    system /= np.maximum(norm(system.T), 1e-300)
    corner = np.eye(len(system))[-1]
    try:
        miss = system @ nnls(system, corner, maxiter=50 * len(system))[0] - corner
    except RuntimeError:
        return None
    if miss[-1] > -1e-12:
        return None
    return np.asarray(free - solve_triangular(upper, miss[:-1] / miss[-1]))
