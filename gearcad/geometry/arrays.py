"""Array types and the small coordinate changes that every layer uses. Angles are radians."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Values = Array | float
Point = tuple[float, float]
Curve = Callable[[Array], Array]
"""Maps parameters in [0, 1] to points; the coordinates run along the last axis."""
Chart = Callable[[Array, Array], Array]
"""Maps parameters (u, v), which broadcast against each other, to points in space."""

TAU = 2 * math.pi


def stack(*coordinates: Values) -> Array:
    """Join coordinates, broadcast against each other, along a new last axis."""
    result = np.empty((*np.broadcast(*coordinates).shape, len(coordinates)))
    for index, values in enumerate(coordinates):
        result[..., index] = values
    return result


def polar(radius: Values, angle: Values) -> Array:
    return stack(radius * np.cos(angle), radius * np.sin(angle))


def cylindrical(radius: Values, angle: Values, z: Values) -> Array:
    return stack(radius * np.cos(angle), radius * np.sin(angle), z)


def meridian(points: Array) -> Array:
    """The (r, z) of points in space."""
    return stack(np.hypot(points[..., 0], points[..., 1]), points[..., 2])


def azimuth(points: Array) -> Array:
    return np.asarray(np.arctan2(points[..., 1], points[..., 0]))


def turned(points: Array, angle: Values) -> Array:
    """Points of the plane or of space, turned about Z."""
    cos, sin = np.cos(angle), np.sin(angle)
    x, y = points[..., 0], points[..., 1]
    rest = (points[..., 2],) if points.shape[-1] == 3 else ()
    return stack(x * cos - y * sin, x * sin + y * cos, *rest)


def all_round(points: Array, count: int) -> Array:
    """The points of one pitch in a plane, repeated about the origin."""
    return turned(points, np.arange(count)[:, None] * TAU / count).reshape(-1, 2)


def dot(a: Array, b: Array) -> Array:
    return np.asarray(np.einsum("...i,...i", a, b))


def norm(vectors: Array) -> Array:
    return np.asarray(np.sqrt(np.einsum("...i,...i", vectors, vectors)))


def unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.maximum(norm(vectors), 1e-300)[..., None])


def cross(a: Array, b: Array) -> Array:
    """The cross product in space; several times quicker than NumPy's on short arrays."""
    return np.asarray(a[..., (1, 2, 0)] * b[..., (2, 0, 1)] - a[..., (2, 0, 1)] * b[..., (1, 2, 0)])


def off_chords(offsets: Array, chords: Array) -> Array:
    """From the nearest point of each chord to a point, whose offset from its start is given."""
    along = (chords * offsets).sum(axis=1) / np.maximum((chords * chords).sum(axis=1), 1e-300)
    return np.asarray(offsets - chords * np.clip(along, 0, 1)[:, None])


def as_point(values: Array) -> Point:
    return float(values[0]), float(values[1])


def rotation(axis: str, angle: float) -> Array:
    """The 4×4 matrix of a turn about "x", "y" or "z"."""
    i, j = {"x": (1, 2), "y": (2, 0), "z": (0, 1)}[axis]
    matrix = np.eye(4)
    matrix[i, i] = matrix[j, j] = math.cos(angle)
    matrix[j, i] = math.sin(angle)
    matrix[i, j] = -matrix[j, i]
    return matrix


def translation(x: float = 0, y: float = 0, z: float = 0) -> Array:
    matrix = np.eye(4)
    matrix[:3, 3] = x, y, z
    return matrix


def placed(points: Array, matrix: Array) -> Array:
    return np.asarray(points @ matrix[:3, :3].T + matrix[:3, 3])
