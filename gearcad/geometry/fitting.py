"""B-splines with few control points, and polylines with few corners, through exact curves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array, Chart, Curve, norm, unit
from gearcad.language import Phrase

_NODES = (1 - np.cos(np.linspace(0, np.pi, 25))) / 2
_HIGHEST_SINGLE_SPAN = 8
_DEGREE = 5
_MOST_SPANS = 600
_FEW_SPANS = 12
_CURVE_AIMS = (0.6,) * 6
"""The share of the tolerance by which each span is meant to miss, in each round of thinning."""
_SURFACE_AIMS = (0.6, 0.6, 0.8, 0.8, 1.0, 1.0, 1.2, 1.2)
"""A surface tries for fewer spans still, as each costs it a whole row of control points."""
_BOTH_WAYS = 0.9
"""The share by which a surface may miss its samples. The rest covers what lies between them."""


@dataclass(frozen=True)
class Basis:
    """A clamped B-spline basis on [0, 1] with simple knots at `breaks`."""

    degree: int
    breaks: tuple[float, ...] = (0.0, 1.0)

    @cached_property
    def samples(self) -> Array:
        """The parameters at which a curve is fitted and checked; far more than the unknowns."""
        if len(self.breaks) == 2:
            return _NODES
        spans = len(self.breaks) - 1
        return np.interp(np.arange(8 * spans + 1) / 8, np.arange(spans + 1), self.breaks)

    @cached_property
    def matrix(self) -> Array:
        return self.functions(self.samples)

    def functions(self, at: Array) -> Array:
        """The basis functions at some parameters, by the Cox-de Boor recursion."""
        knots = np.concatenate([[0.0] * self.degree, self.breaks, [1.0] * self.degree])
        t = np.minimum(at, 1 - 1e-16)[:, None]
        values = ((knots[:-1] <= t) & (t < knots[1:])).astype(float)
        for order in range(1, self.degree + 1):
            width = knots[order:] - knots[:-order]
            rise = (t - knots[:-order]) / np.where(width > 0, width, 1.0)
            values = rise[:, :-1] * values[:, :-1] + (1 - rise[:, 1:]) * values[:, 1:]
        return np.asarray(values)

    @cached_property
    def projector(self) -> Array:
        """Takes samples to control points: least squares, with both ends met exactly."""
        rows, count = self.matrix.shape
        result = np.zeros((count, rows))
        result[0, 0] = result[-1, -1] = 1
        inner = self.matrix[:, 1:-1]
        if count > 2:
            result[1:-1] = np.linalg.solve(inner.T @ inner, inner.T)
            result[1:-1, [0, -1]] -= result[1:-1] @ self.matrix[:, [0, -1]]
        return result

    def smoothed(self, points: Array) -> Array:
        """The fit at the samples; `points` has the samples on its first axis."""
        return np.asarray(self.matrix @ (self.projector @ _flat(points))).reshape(points.shape)


_basis = lru_cache(maxsize=64)(Basis)


@cache
def _single_span_errors() -> Array:
    """For each degree, what takes points at the nodes to the errors of their fit."""
    bases = map(_basis, range(1, _HIGHEST_SINGLE_SPAN + 1))
    return np.array([basis.matrix @ basis.projector - np.eye(len(_NODES)) for basis in bases])


class _Task(NamedTuple):
    """A curve to fit, or a row of curves that lie side by side on a surface."""

    curve: Curve
    tolerance: float
    across: Basis | None = None
    """What fits the row the other way, within half of the tolerance."""

    def misses(self, fitted: Array, points: Array) -> Array:
        """The largest at each sample, in tolerances."""
        misses = norm(fitted - points)
        if self.across:  # Half is always ours, and so is what the other way leaves unused.
            both_ways = self.across.matrix @ (self.across.projector @ fitted)
            misses = np.minimum(2 * misses, norm(both_ways - points) / _BOTH_WAYS)
        return np.asarray(_flat(misses).max(axis=1) / self.tolerance)

    def span_misses(self, basis: Basis, points: Array) -> Array:
        misses = self.misses(basis.smoothed(points), points)
        return np.asarray(misses[:-1].reshape(len(basis.breaks) - 1, -1).max(axis=1))


def _choose_basis(task: _Task, at_nodes: Array) -> tuple[Basis, Array]:
    """The lowest degree that fits in one span, or else as few spans as halving finds."""
    left_over = (_single_span_errors() @ _flat(at_nodes)).reshape(-1, *at_nodes.shape)
    by_degree = _flat(norm(left_over)).max(axis=1) / task.tolerance
    for degree, miss in enumerate(by_degree.tolist(), 1):
        if miss <= 1 and (not task.across or task.span_misses(_basis(degree), at_nodes)[0] <= 1):
            return _basis(degree), at_nodes
    spans = min(math.ceil(4 * max(by_degree[-1], 1) ** (1 / 7)), 32)
    basis = _basis(_DEGREE, tuple(np.linspace(0, 1, spans + 1).tolist()))
    while len(basis.breaks) <= _MOST_SPANS:
        points = task.curve(basis.samples)
        misses = task.span_misses(basis, points)
        if misses.max() <= 1:
            return _thinned(task, basis, points)
        breaks = np.array(basis.breaks)
        halves = ((breaks[:-1] + breaks[1:]) / 2)[misses > max(1, misses.max() / 30)]
        if not len(halves) or np.diff(breaks).min() < 1e-7:
            break
        basis = _basis(_DEGREE, tuple(np.union1d(breaks, halves).tolist()))
    reason = Phrase("no spline fits a curve within {tolerance:g} mm", tolerance=task.tolerance)
    raise BuildError(reason)


def _thinned(task: _Task, close: Basis, close_points: Array) -> tuple[Basis, Array]:
    """Halving leaves most spans far too short, so they are spaced anew to miss equally."""
    best = basis, points = close, close_points
    misses = task.span_misses(basis, points)
    aims = _SURFACE_AIMS if task.across else _CURVE_AIMS
    for aim in aims if len(close.breaks) > _FEW_SPANS else ():
        # A span's miss grows with the sixth power of its length.
        shares = np.maximum((misses / aim) ** (1 / 6), 0.4)
        basis = Basis(_DEGREE, _respaced(basis.breaks, shares))
        points = task.curve(basis.samples)
        misses = task.span_misses(basis, points)
        if len(basis.breaks) < len(best[0].breaks) and misses.max() <= 1:
            # The new samples may pass over a bend that the close ones met.
            fitted = basis.functions(close.samples) @ basis.projector @ _flat(points)
            if task.misses(fitted.reshape(close_points.shape), close_points).max() <= 1:
                best = basis, points
    return best


def _respaced(breaks: Sequence[float], shares: Array) -> tuple[float, ...]:
    """Breaks between which the shares are equal. They have few digits, as files spell them out."""
    reached = np.concatenate([[0], np.cumsum(shares)])
    spans = max(math.ceil(reached[-1]), 2)
    found = np.interp(np.linspace(0, reached[-1], spans + 1), reached, breaks)
    decimals = 2 - math.floor(math.log10(np.diff(found).min()))
    return tuple(np.round(found, decimals).tolist())


def _flat(points: Array) -> Array:
    return points.reshape(len(points), -1)


def fit_curve(curve: Curve, tolerance: float) -> tuple[Basis, Array]:
    """A spline that keeps within `tolerance` of the curve at equal parameters."""
    basis, points = _choose_basis(_Task(curve, tolerance), curve(_NODES))
    return basis, basis.projector @ points


def fit_surface(chart: Chart, tolerance: float) -> tuple[Basis, Basis, Array]:
    """A spline surface that keeps within `tolerance` of the chart on the unit square."""
    by_u = _Task(lambda u: chart(u[:, None], _NODES), tolerance / 2)
    along_u, grid = _choose_basis(by_u, chart(_NODES[:, None], _NODES))
    by_v = _Task(lambda v: chart(along_u.samples, v[:, None]), tolerance, along_u)
    along_v, grid = _choose_basis(by_v, grid.swapaxes(0, 1))
    rows = np.tensordot(along_v.projector, grid, 1)
    return along_u, along_v, np.tensordot(along_u.projector, rows, (1, 1))


_ORDERS = np.arange(len(_NODES))
_TO_SERIES = np.linalg.inv(np.cos(np.arccos(2 * _NODES[:, None] - 1) * _ORDERS))


def tabulated(curve: Curve) -> Curve:
    """A quick stand-in for a smooth curve that is slow to evaluate: its Chebyshev series."""
    series = _TO_SERIES @ curve(_NODES)
    return lambda t: np.cos(np.arccos(np.clip(2 * t - 1, -1, 1))[..., None] * _ORDERS) @ series


def divide(curve: Curve, tolerance: float) -> Array:
    """Parameters of a polyline whose chords keep within `tolerance`, with equal sag in each."""
    t = np.linspace(0, 1, 33)
    sags = _sags(curve, t)
    if sags.max() < 1e-7 * tolerance:
        return t[[0, -1]]
    for attempt in range(60):
        # A chord's sag grows with the square of its length.
        share = np.concatenate([[0], np.cumsum(np.sqrt(sags / tolerance) + 1e-4 / len(sags))])
        count = max(math.ceil(share[-1]), 1) if attempt < 2 else len(t)
        if attempt >= 2:
            count = max(math.ceil(1.01 * count), math.ceil(share[-1]))
        t = np.interp(np.linspace(0, share[-1], count + 1), share, t)
        sags = _sags(curve, t)
        if sags.max() <= tolerance:
            return t
    raise BuildError(
        Phrase("no polyline fits a curve within {tolerance:g} mm", tolerance=tolerance)
    )


_PROBES = np.linspace(0, 1, 7)


def _sags(curve: Curve, t: Array) -> Array:
    points = curve(t[:-1, None] + np.diff(t)[:, None] * _PROBES)
    offsets = points - points[:, :1]
    direction = unit(offsets[:, -1:])
    along = (offsets * direction).sum(axis=-1, keepdims=True)
    return np.asarray(norm(offsets - along * direction).max(axis=1))
