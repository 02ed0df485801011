"""The volume of a shape without a CAD kernel, from integrals round its faces."""

from __future__ import annotations

from collections import Counter

import numpy as np

from gearcad.geometry.arrays import Array, Curve, cross, turned
from gearcad.geometry.prisms import Prism
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Edge, Face, Skin, seen_from
from gearcad.geometry.surfaces import Patch, Plane, tangents
from gearcad.solids.mesh import skin_mesh, uncut, without

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)
_NODES, _WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2
_STEP = 1e-6
_PAIRS = np.stack([_NODES - _STEP, _NODES + _STEP], axis=1).ravel()


def volume(shape: Shape) -> float:
    total = shape.skin.volume if isinstance(shape.skin, Prism) else _enclosed(shape.skin)
    total += sum(map(_enclosed, shape.joined))
    if shape.all_cuts:
        # Both terms come from one coarse mesh, so its error away from the cuts cancels.
        if shape.core:
            body = skin_mesh(shape.core.skin, 300 * shape.accuracy).manifold()
        else:
            body = uncut(shape, 40 * shape.accuracy)
        total -= body.volume() - without(body, shape, 10 * shape.accuracy).volume()
    return total


def _enclosed(skin: Skin) -> float:
    """A third of the flux of the position vector through the skin."""
    return sum(_flux(face) * face.copies for face in skin.faces) / 3


def _flux(face: Face) -> float:
    surface = face.surface
    passes: Counter[tuple[Edge, float, Curve | None]] = Counter()
    for use in (use for loop in face.loops for use in loop):
        passes[*seen_from(surface, use), use.trace] += 1 if use.forward else -1
    signs = np.array(list(passes.values()))
    rows: list[Array] = []
    for edge, angle, trace in passes:
        if isinstance(surface, Patch):
            rows += [trace(_PAIRS)] if trace else []
        else:
            points = turned(edge.at(_PAIRS), angle)
            rows.append(points if isinstance(surface, Plane) else surface.locate(points))
    pairs = np.array(rows).reshape(len(rows), len(_NODES), 2, -1)
    place, rate = pairs.mean(axis=2), (pairs[:, :, 1] - pairs[:, :, 0]) / (2 * _STEP)
    if isinstance(surface, Plane):
        area = signs @ (cross(place, rate) @ surface.normal) @ _WEIGHTS / 2
        return float(area * (surface.origin @ surface.normal))
    # Green's theorem: integrate along v from the face's low side, then round the boundary.
    low = place[..., 1].min()
    span = place[..., 1] - low
    point, du, dv = tangents(surface.at, place[..., :1], low + span[..., None] * _NODES)
    inner = (point * cross(du, dv)).sum(axis=-1) @ _WEIGHTS * span
    return float(-signs @ (inner * rate[..., 0]) @ _WEIGHTS)
