"""The triangles inside a face's boundary, and handing them on to faces of the same shape."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, Chart, cross, norm, unit
from gearcad.geometry.surfaces import tangents

# Where each triangle is probed: the middles of its sides, its centre, and towards its corners.
_SHARES = np.array([
    [1, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 1], [2, 2, 1], [1, 2, 2], [2, 1, 2],
    [3, 1, 0], [1, 3, 0], [0, 3, 1], [0, 1, 3], [1, 0, 3], [3, 0, 1],
])  # fmt: skip
PROBES = _SHARES / _SHARES.sum(axis=1, keepdims=True)
_ALIKE = 1e-4
_SLACK = 0.004
"""In tolerances: how far apart two faces may lie and yet count as congruent."""


class Rim(NamedTuple):
    """A counter-clockwise loop on a chart."""

    chart: Chart
    uv: Array
    points: Array


class Filling(NamedTuple):
    uv: Array
    """Of the points that are added."""
    triangles: Array
    """They index the rim's points and then those."""
    lifts: Array | None = None
    """How far the added points stand off the surface, along its normal."""

    def added(self, chart: Chart) -> Array:
        if not len(self.uv):
            return np.empty((0, 3))
        if self.lifts is None:
            return chart(*self.uv.T)
        points, du, dv = tangents(chart, *self.uv.T)
        return np.asarray(points + self.lifts[:, None] * unit(cross(du, dv)))


class _Pattern(NamedTuple):
    """A filling with its rim starting at the lowest point, from which its uv count too."""

    filling: Filling
    measures: Array
    landmarks: Array


class Patterns:
    """Fillings by their rim's shape. A worm's turns repeat, and a tooth's flanks are twins."""

    def __init__(self, tolerance: float) -> None:
        self._slack = _SLACK * tolerance
        self._by_length: dict[int, list[_Pattern]] = defaultdict(list)

    def remember(self, rim: Rim, filling: Filling) -> None:
        order, measures = _shape(rim.uv, rim.points)
        triangles = _renumbered(filling.triangles, np.argsort(order))
        own = Filling(filling.uv - rim.uv[order[0]], triangles, filling.lifts)
        self._by_length[len(order)].append(_Pattern(own, measures, _landmarks(rim, order, filling)))

    def fitting(self, rim: Rim) -> Filling | None:
        """That of a congruent face, whose v may run the other way."""
        known = self._by_length[len(rim.uv)]
        for way in (1, -1) if known else ():
            order, measures = _shape(rim.uv[::way] * (1, way), rim.points[::way])
            order = np.arange(len(order))[::way][order]
            alike = (each for each in known if np.abs(each.measures - measures).max() < _ALIKE)
            for pattern in alike:
                for filling in _carried_over(pattern.filling, rim, order, way):
                    if _misfit(_landmarks(rim, order, filling), pattern.landmarks) <= self._slack:
                        return filling
        return None


def _carried_over(filling: Filling, rim: Rim, order: Array, way: int) -> list[Filling]:
    """To a face that is the other one moved, or else its mirror image."""
    uv = rim.uv[order[0]] + filling.uv * (1, way)
    triangles = _renumbered(filling.triangles, order)[:, ::way]
    if filling.lifts is None:
        return [Filling(uv, triangles)]
    return [Filling(uv, triangles, side * filling.lifts) for side in (way, -way)]


def _landmarks(rim: Rim, order: Array, filling: Filling) -> Array:
    """The mesh's points, and the surface over each triangle's middle."""
    middles = np.concatenate([rim.uv, filling.uv])[filling.triangles].mean(axis=1)
    return np.concatenate([rim.points[order], filling.added(rim.chart), rim.chart(*middles.T)])


def _misfit(one: Array, other: Array) -> float:
    """The largest distance between two sets of points, once one is laid on the other."""
    one, other = one - one.mean(axis=0), other - other.mean(axis=0)
    left, _, right = np.linalg.svd(one.T @ other)
    return float(norm(one @ left @ right - other).max())


def _shape(uv: Array, points: Array) -> tuple[Array, Array]:
    """The loop's points in their order from its lowest, and what tells it from other loops."""
    first = int(np.lexsort(np.round(uv - uv.min(axis=0), 6).T)[0])
    order = np.roll(np.arange(len(uv)), -first)
    return order, np.append(uv[order] - uv[first], norm(points[order] - points[first]))


def _renumbered(triangles: Array, of_rim: Array) -> Array:
    is_on_rim = triangles < len(of_rim)
    return np.where(is_on_rim, of_rim.take(triangles, mode="clip"), triangles)
