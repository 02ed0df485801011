"""A shaded picture of meshes, drawn without a graphics card."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence

import numpy as np
from PIL import Image

from gearcad.geometry.arrays import Array, cross, rotation, unit

_COLOURS = np.array(
    [(214, 164, 84), (138, 166, 196), (150, 182, 140), (196, 140, 132), (170, 170, 176)]
)
_LIGHT = unit(np.array([-0.45, 0.55, 0.7]))


def picture(
    parts: Sequence[Sequence[Array]],
    size: tuple[int, int] = (720, 480),
    tilt: float = 58.0,
    turn: float = -28.0,
) -> bytes:
    """A PNG of parts, each given as the triangles' corners of its copies, seen from above."""
    width, height = (round(1.5 * side) for side in size)
    view = (rotation("x", -math.radians(tilt)) @ rotation("z", math.radians(turn)))[:3, :3]
    corners = np.concatenate([copy for part in parts for copy in part])
    corners = (view @ corners.reshape(-1, 3).T).reshape(3, -1, 3)  # By axis, triangle and corner.
    low, high = corners.min(axis=(1, 2)), corners.max(axis=(1, 2))
    zoom = 0.94 * min(width / (high - low)[0], height / (high - low)[1])
    sides = corners[..., 1:] - corners[..., :1]
    normals = unit(cross(sides[..., 0].T, sides[..., 1].T))
    facing = normals[:, 2] > 1e-6
    shift = (width / 2, height / 2, 0) - zoom * (low + high) / 2
    corners, normals = corners[:, facing] * zoom + shift[:, None, None], normals[facing]
    owners = np.repeat(np.arange(len(parts)), [sum(map(len, part)) for part in parts])[facing]
    nearest, depth = _rasterise(corners, normals, width, height)
    shades = 0.42 + 0.66 * np.maximum(normals @ _LIGHT, 0)
    colours = np.minimum(_COLOURS[owners % len(_COLOURS)] * shades[:, None], 255)
    pixels = np.append(colours, [(255, 255, 255)], axis=0).astype(np.uint8).take(nearest, axis=0)
    normals = np.append(normals, [(0, 0, -1)], axis=0)
    for step in (width, 1):
        pixels[_on_edges(nearest, depth, normals, step)] //= 2
    image = Image.fromarray(pixels.reshape(height, width, 3)[::-1])
    file = io.BytesIO()
    image.resize(size, Image.Resampling.LANCZOS).save(file, "PNG", compress_level=4)
    return file.getvalue()


def _on_edges(nearest: Array, depth: Array, normals: Array, step: int) -> Array:
    """The pixels at a crease or a jump from their neighbours, which are `step` away."""
    changes = nearest[step:] != nearest[:-step]
    at = np.flatnonzero(changes[step:] | changes[:-step]) + step
    is_creased = np.einsum("ij,ij->i", normals[nearest[at]], normals[nearest[at - step]]) < 0.85
    jumps = np.abs(2 * depth[at] - depth[at - step] - depth[at + step]) > 8
    return np.asarray(at[is_creased | jumps])


def _counted(starts: Array, counts: Array) -> Array:
    """Runs of whole numbers, one after another."""
    return np.arange(counts.sum()) + np.repeat(starts + counts - np.cumsum(counts), counts)


def _rasterise(corners: Array, normals: Array, width: int, height: int) -> tuple[Array, Array]:
    """The nearest triangle at each pixel, row after row, or -1, and its depth."""
    order = np.argsort(corners[1], axis=1)
    xs, ys = (np.take_along_axis(axis, order, axis=1).T for axis in corners[:2])
    first, _, last = np.ceil(ys).astype(int)
    triangle, y = np.repeat(np.arange(len(first)), last - first), _counted(first, last - first)

    def along_side(start: int, end: int) -> Array:
        slopes = (xs[end] - xs[start]) / np.maximum(ys[end] - ys[start], 1e-12)
        return np.asarray(xs[start][triangle] + slopes[triangle] * (y - ys[start][triangle]))

    bent = np.where(y < ys[1][triangle], along_side(0, 1), along_side(1, 2))
    ends = np.ceil([along_side(0, 2), bent]).astype(int)
    left, counts = np.minimum(*ends), np.abs(ends[1] - ends[0])
    by_x, by_y = (normals[:, :2] / normals[:, 2:]).T
    level = corners[2, :, 0] + by_x * corners[0, :, 0] + by_y * corners[1, :, 0]
    x, pixel = _counted(left, counts), _counted(y * width + left, counts)
    z = (
        np.repeat(level[triangle] - by_y[triangle] * y, counts)
        - np.repeat(by_x[triangle], counts) * x
    )
    depth, nearest = np.full(width * height, -1e6), np.full(width * height, -1)
    np.maximum.at(depth, pixel, z)
    in_front = z == depth[pixel]
    nearest[pixel[in_front]] = np.repeat(triangle, counts)[in_front]
    return nearest, depth
