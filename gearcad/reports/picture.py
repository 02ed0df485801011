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
    corners = np.concatenate([copy for part in parts for copy in part]) @ view.T
    owners = np.repeat(np.arange(len(parts)), [sum(map(len, part)) for part in parts])
    normals = unit(cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    zoom = 0.94 * min(width / (high - low)[0], height / (high - low)[1])
    facing = normals[:, 2] > 1e-6
    corners = (corners[facing] - (low + high) / 2) * zoom + (width / 2, height / 2, 0)
    normals, owners = normals[facing], owners[facing]
    nearest, depth = _rasterise(corners, normals, width, height)
    colours = (
        _COLOURS[owners % len(_COLOURS)] * (0.42 + 0.66 * np.maximum(normals @ _LIGHT, 0))[:, None]
    )
    pixels = np.append(np.minimum(colours, 255), [(255, 255, 255)], axis=0).astype(np.uint8)[
        nearest
    ]
    seen = np.append(normals, [(0, 0, -1)], axis=0).astype(np.float32)[nearest]
    for axis in (0, 1):
        creased = (seen * np.roll(seen, 1, axis)).sum(axis=-1) < 0.85
        stepped = np.abs(2 * depth - np.roll(depth, 1, axis) - np.roll(depth, -1, axis)) > 8
        pixels[creased | stepped] //= 2
    file = io.BytesIO()
    Image.fromarray(pixels[::-1]).resize(size, Image.Resampling.LANCZOS).save(file, "PNG")
    return file.getvalue()


def _counted(starts: Array, counts: Array) -> tuple[Array, Array]:
    """For runs of whole numbers: the run that each belongs to, and the number."""
    runs = np.repeat(np.arange(len(counts)), counts)
    return runs, starts[runs] + np.arange(len(runs)) - np.repeat(np.cumsum(counts) - counts, counts)


def _rasterise(corners: Array, normals: Array, width: int, height: int) -> tuple[Array, Array]:
    """The nearest triangle at each pixel, or -1, and its depth."""
    first = np.ceil(corners[..., 1].min(axis=1)).astype(int)
    triangle, y = _counted(first, np.ceil(corners[..., 1].max(axis=1)).astype(int) - first)
    a, row = corners[triangle], y[:, None]
    b = np.roll(a, -1, axis=1)
    crosses = (a[..., 1] <= row) != (b[..., 1] <= row)
    x = a[..., 0] + (b[..., 0] - a[..., 0]) * (row - a[..., 1]) / np.where(
        crosses, b[..., 1] - a[..., 1], 1
    )
    left, right = (
        np.ceil(x.min(axis=1, where=crosses, initial=width)),
        np.ceil(x.max(axis=1, where=crosses, initial=0)),
    )
    span, x = _counted(left.astype(int), np.maximum(right - left, 0).astype(int))
    triangle, y = triangle[span], y[span]
    slopes = normals[:, :2] / normals[:, 2:]
    level = corners[:, 0, 2] + (slopes * corners[:, 0, :2]).sum(axis=1)
    z = level[triangle] - slopes[triangle, 0] * x - slopes[triangle, 1] * y
    depth, nearest, pixel = (
        np.full(width * height, -1e6),
        np.full(width * height, -1),
        y * width + x,
    )
    np.maximum.at(depth, pixel, z)
    in_front = z == depth[pixel]
    nearest[pixel[in_front]] = triangle[in_front]
    return nearest.reshape(height, width), depth.reshape(height, width)
