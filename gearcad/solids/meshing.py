"""Turns two meshes against each other. It knows triangles, placements and speeds, and no formula.

The gear stands still while its mate goes round it. Circles about the gear's axis cross both
meshes, and the angles between the crossings are the free play on each flank.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, Array, azimuth, cross, norm, rotation, unit
from gearcad.solids.mesh import Mesh

_SLICES, _CIRCLES = 25, 90
_APART = 16.0
"""Added to the angles of each further circle, so that one sorted list holds them all."""


class Turning(NamedTuple):
    play: Array
    """At each position, the gear's free turn ahead and back in radians; inf with no contact."""
    gaps: Array
    """The same as distances square to the flanks, in mm."""
    overlap: float
    """The mean thickness, in mm, of the largest overlap in the middle of the play."""
    pattern: Array
    """By height and radius, the least gap on the flank ahead while that flank is in contact."""
    heights: Array
    radii: Array


class _Spans(NamedTuple):
    """Where circles run inside a mesh: both ends, as angle + `_APART` * circle, and the levers."""

    start: Array
    end: Array
    start_lever: Array
    end_lever: Array


def turn_against(gear: Mesh, mate: Mesh, poses: Sequence[Array], pitch: float) -> Turning:
    """`poses` place the mate in the gear's frame, and `pitch` is the gear's, in radians."""
    outer, bottom, top = (
        norm(gear.vertices[:, :2]).max(),
        gear.vertices[:, 2].min(),
        gear.vertices[:, 2].max(),
    )
    placed = [mate.at(pose) for pose in poses]
    near = [_within(mesh, outer) for mesh in placed]
    heights, radii = np.linspace(bottom, top, 62)[1:-1], np.linspace(0, outer, 202)[1:-1]
    if len(near[0]):
        reach = np.concatenate([corners.reshape(-1, 3) for corners in near])
        low, high = max(reach[:, 2].min(), bottom), min(reach[:, 2].max(), top)
        heights = np.linspace(low, high, 42)[1:-1]
        radii = np.linspace(0.7 * norm(reach[:, :2]).min(), outer, 202)[1:-1]
    own = gear.vertices[gear.triangles]
    # A first look finds where the teeth are, and the second is spent there.
    rough = (
        np.minimum(*_fields([_spans(own, z, radii) for z in heights], near[0], heights, radii)[0])
        < pitch / 3
    )
    if rough.any():
        heights, radii = (
            np.linspace(axis[max(hit[0] - 1, 0)], axis[min(hit[-1] + 1, len(axis) - 1)], count)
            for axis, hit, count in (
                (heights, np.flatnonzero(rough.any(axis=1)), _SLICES),
                (radii, np.flatnonzero(rough.any(axis=0)), _CIRCLES),
            )
        )
    still = [_spans(own, z, radii) for z in heights]
    play, gaps, pattern = [], [], np.full((len(heights), len(radii)), np.inf)
    for corners in near:
        angles, levers = _fields(still, corners, heights, radii)
        play.append(angles.min(axis=(1, 2)))
        gaps.append((angles * levers).min(axis=(1, 2)))
        if np.isfinite(play[-1][0]):
            pattern = np.minimum(pattern, (angles[0] - play[-1][0]) * levers[0])
    solid, overlap = gear.manifold(), 0.0
    for mesh, (ahead, back) in list(zip(placed, play, strict=True))[:: max(len(poses) // 4, 1)]:
        middle = (ahead - back) / 2 if ahead + back < pitch else 0.0
        common = solid ^ mesh.at(rotation("z", -middle)).manifold()
        lumps = [
            2 * lump.volume() / lump.surface_area()
            for lump in common.decompose()
            if lump.volume() > 0
        ]
        overlap = max([overlap, *lumps])
    return Turning(np.array(play), np.array(gaps), overlap, pattern, heights, radii)


def _within(mesh: Mesh, radius: float) -> Array:
    """The corners of the triangles that may come within a radius of the Z axis."""
    corners = mesh.vertices[mesh.triangles]
    flat = corners[..., :2]
    size = norm(flat - np.roll(flat, 1, axis=1)).max(axis=1)
    return np.asarray(corners[norm(flat).min(axis=1) - size < radius])


def _fields(still: list[_Spans], mate: Array, heights: Array, radii: Array) -> tuple[Array, Array]:
    """The play ahead and back at each height and radius, and the levers that make it mm."""
    angles = np.full((2, len(heights), len(radii)), np.inf)
    levers = np.ones_like(angles)
    for row, (teeth, z) in enumerate(zip(still, heights, strict=True)):
        other = _spans(mate, z, radii)
        if not len(teeth.start) or not len(other.start):
            continue
        middles = (other.start + other.end) / 2
        circle = np.round(middles / _APART).astype(int)
        after = np.searchsorted((teeth.start + teeth.end) / 2, middles)
        before, after = np.maximum(after - 1, 0), np.minimum(after, len(teeth.start) - 1)
        sides = (
            (other.start - teeth.end[before], teeth.end_lever[before], teeth.end[before] - middles),
            (
                teeth.start[after] - other.end,
                teeth.start_lever[after],
                middles - teeth.start[after],
            ),
        )
        for side, (gap, lever, depth) in enumerate(sides):
            # Flanks only: a tip or a root, which a circle grazes, does not stop the turn.
            kept = np.flatnonzero(
                (np.abs(depth) < 3)
                & (np.abs(middles - circle * _APART) <= math.pi)
                & (lever > 0.05 * radii[circle])
            )
            kept = kept[np.argsort(-gap[kept])]
            angles[side, row, circle[kept]], levers[side, row, circle[kept]] = (
                gap[kept],
                lever[kept],
            )
    return angles, levers


def _spans(corners: Array, z: float, radii: Array) -> _Spans:
    above = corners[..., 2] > z
    corners = corners[above.any(axis=1) & ~above.all(axis=1)]
    above, ahead = corners[..., 2] > z, np.roll(corners, -1, axis=1)
    crosses = above != np.roll(above, -1, axis=1)
    first, last = corners[crosses], ahead[crosses]
    ends = (first + (last - first) * ((z - first[:, 2]) / (last[:, 2] - first[:, 2]))[:, None])[
        :, :2
    ]
    start, step = ends[::2], ends[1::2] - ends[::2]
    normals = unit(cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
    # Each segment is split where it is nearest to the axis, so that its radius only grows.
    length = np.maximum((step * step).sum(axis=1), 1e-30)
    foot = -(start * step).sum(axis=1) / length
    nearest = norm(start + step * np.clip(foot, 0, 1)[:, None])
    low = np.searchsorted(radii, np.tile(nearest, 2))
    counts = np.maximum(
        np.searchsorted(radii, np.concatenate([norm(ends[::2]), norm(ends[1::2])])) - low, 0
    )
    half = np.repeat(np.arange(len(counts)), counts)
    circle = low[half] + np.arange(len(half)) - np.repeat(np.cumsum(counts) - counts, counts)
    index, way = half % max(len(start), 1), np.where(half < len(start), -1, 1)
    base = start[index] + step[index] * foot[index, None]
    along = np.sqrt(np.maximum(radii[circle] ** 2 - (base * base).sum(axis=1), 0) / length[index])
    points = base + step[index] * (way * along)[:, None]
    lever = points[:, 0] * normals[index, 1] - points[:, 1] * normals[index, 0]
    places = np.concatenate([azimuth(points) + _APART * circle + lap for lap in (-TAU, 0, TAU)])
    keep = np.abs(places - _APART * np.tile(circle, 3)) < 2 * math.pi
    order = np.argsort(places[keep])
    places, lever = places[keep][order], np.tile(lever, 3)[keep][order]
    enters = np.flatnonzero((lever[:-1] < 0) & (lever[1:] > 0) & (np.diff(places) < 3))
    return _Spans(places[enters], places[enters + 1], -lever[enters], lever[enters + 1])
