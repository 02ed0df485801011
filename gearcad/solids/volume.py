"""The volume of a shape without a CAD kernel, from integrals round its faces."""

from __future__ import annotations

from collections import Counter

import numpy as np

from gearcad.geometry.arrays import Array, cross
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Face, Skin, Use
from gearcad.geometry.surfaces import Plane, Revolved, tangents
from gearcad.solids.mesh import skin_mesh, without

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)
_NODES, _WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2
_STEP = 1e-6
_PAIRS = np.stack([_NODES - _STEP, _NODES + _STEP], axis=1).ravel()


def volume(shape: Shape) -> float:
    total = _enclosed(shape.skin)
    if shape.cuts:
        # Both terms come from one mesh, so its error away from the cuts cancels.
        tolerance = 100 * shape.accuracy
        body = skin_mesh(shape.core.skin if shape.core else shape.skin, tolerance).manifold()
        total -= body.volume() - without(body, shape, tolerance).volume()
    return total


def _enclosed(skin: Skin) -> float:
    """A third of the flux of the position vector through the skin."""
    return sum(_flux(face) * (skin.count if face.repeats else 1) for face in skin.faces) / 3


def _flux(face: Face) -> float:
    # A face that passes along one edge in several pitches is symmetric about Z.
    uses = Counter(Use(u.edge, u.forward, 0, u.trace) for loop in face.loops for u in loop)
    surface = face.surface
    signs = np.array([times if use.forward else -times for use, times in uses.items()])
    rows: list[Array] = []
    for use in uses:
        if isinstance(surface, Plane):
            rows.append(use.edge.at(_PAIRS))
        elif isinstance(surface, Revolved):
            rows.append(surface.locate(use.edge.at(_PAIRS)))
        elif use.trace:
            rows.append(use.trace(_PAIRS))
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
