"""How far large triangles stray from a surface, to either side."""

from __future__ import annotations

import numpy as np

from gearcad.geometry.arrays import Array, cross, dot, norm, stack, unit
from gearcad.geometry.surfaces import tangents
from gearcad.solids.fillings import Filling, Rim

_SEARCHES = 6
_NEAR_ENOUGH = 0.3
"""In tolerances: how far beside the nearest point a distance may be taken."""


def _grid(steps: int) -> Array:
    """Evenly spread over a triangle, as the whole weights of its corners."""
    return np.array([(a, b, steps - a - b) for a in range(steps + 1) for b in range(steps + 1 - a)])


_POWERS = _grid(4)
_PROBES = _POWERS / 4


def _terms(places: Array) -> Array:
    return np.asarray((places[:, None] ** _POWERS).prod(axis=-1))


_BETWEEN = (_terms(_grid(12) / 12) @ np.linalg.inv(_terms(_PROBES))).T
"""Takes the distances at the probes to those on a close grid, by a quartic through them."""


def straying(rim: Rim, filling: Filling, tolerance: float) -> Array:
    """Each triangle's largest distance in tolerances. Its corners need not lie on the surface."""
    uv = np.concatenate([rim.uv, filling.uv])[filling.triangles]
    corners = np.concatenate([rim.points, filling.added(rim.chart)])[filling.triangles]
    places, points = (_PROBES @ uv).reshape(-1, 2), (_PROBES @ corners).reshape(-1, 3)
    distances = _distances(rim, places, points, _NEAR_ENOUGH * tolerance) / tolerance
    return np.asarray(np.abs(distances.reshape(len(uv), -1) @ _BETWEEN).max(axis=1))


def _distances(rim: Rim, places: Array, points: Array, near_enough: float) -> Array:
    """Along the normal. The nearest point of the surface is sought from `places`."""
    distances, sought = np.zeros(len(points)), np.arange(len(points))
    for _ in range(_SEARCHES):
        exact, du, dv = tangents(rim.chart, *places.T)
        normal, aside = cross(du, dv), points[sought] - exact
        distances[sought] = dot(aside, unit(normal))
        is_far = norm(cross(aside, unit(normal))) > near_enough
        if not is_far.any():
            break
        steps = stack(dot(cross(aside, dv), normal), dot(cross(du, aside), normal))
        places = places + steps / np.maximum(dot(normal, normal), 1e-300)[:, None]
        places, sought = places.clip(rim.uv.min(axis=0), rim.uv.max(axis=0))[is_far], sought[is_far]
    return distances
