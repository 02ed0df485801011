"""Triangles for a rounding that goes all round a part, in staggered rings.

Such a face takes tens of thousands of them, and adding its points one by one would take seconds.
"""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from gearcad.geometry.arrays import TAU, Array, stack
from gearcad.geometry.segments import Arc

# As shares of the tolerance: the sag of a ring's chords, of the step to the next ring, and of the
# step from an edge, whose own chords take most of it. A triangle between two rings strays by
# (step + ring / 4)² / step.
_RING, _STEP, _FIRST_STEP = 0.69, 0.52, 0.08


def ring_places(arc: Arc, tolerance: float) -> Array:
    """Parameters along the arc, with both of its ends."""
    first, step = (math.sqrt(8 * arc.radius * share * tolerance) for share in (_FIRST_STEP, _STEP))
    first = min(first, arc.length / 3)
    count = math.ceil((arc.length - 2 * first) / step)
    return np.array([0.0, *np.linspace(first, arc.length - first, count + 1) / arc.length, 1.0])


def in_rings(arc: Arc, boundary: Array, tolerance: float) -> tuple[Array, Array]:
    """Fill a counter-clockwise loop of (u, v) that has a point of each ring on both its sides.

    Returns the added (u, v), and triangles that index the boundary's points and then those.
    """
    widest = float(arc.at(np.linspace(0, 1, 9))[:, 0].max())
    count = math.ceil(TAU / math.sqrt(8 * _RING * tolerance / widest))
    by_level = np.argsort(boundary[:, 1])
    levels = np.split(by_level, np.flatnonzero(np.diff(boundary[by_level, 1]) > 1e-7) + 1)
    rings = [level[np.argsort(boundary[level, 0])] for level in levels]
    points, total = [boundary], len(boundary)
    for index, (first, last) in enumerate(rings[1:-1], 1):
        steps = np.arange(0.5 if index % 2 else 1.0, count)
        points.append(stack(boundary[first, 0] + TAU * steps / count, boundary[first, 1]))
        rings[index] = np.array([first, *range(total, total + len(steps)), last])
        total += len(steps)
    uv = np.concatenate(points)
    strips = [_between(low, high, uv[:, 0]) for low, high in pairwise(rings)]
    return uv[len(boundary) :], np.concatenate(strips)


def _between(low: Array, high: Array, angles: Array) -> Array:
    """Each chord of one ring, with the point of the other that is nearest to its middle."""
    lower, upper = (angles[ring[:-1]] + angles[ring[1:]] for ring in (low, high))
    standing = low[:-1], low[1:], high[np.searchsorted(upper, lower, "left")]
    hanging = high[1:], high[:-1], low[np.searchsorted(lower, upper, "right")]
    return np.concatenate([np.column_stack(standing), np.column_stack(hanging)])
