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


def volume(shape: Shape) -> float:
    total = sum(
        skin.volume if isinstance(skin, Prism) else _enclosed(skin, shape.panels)
        for skin in (shape.skin, *shape.joined)
    )
    if shape.all_cuts:
        # Both terms come from one coarse mesh, so its error away from the cuts cancels.
        if shape.core:
            body = skin_mesh(shape.core.skin, 300 * shape.accuracy).manifold()
        else:
            body = uncut(shape, 40 * shape.accuracy)
        total -= body.volume() - without(body, shape, 10 * shape.accuracy).volume()
    return total


def _enclosed(skin: Skin, panels: int) -> float:
    """A third of the flux of the position vector through the skin."""
    nodes = (np.arange(panels)[:, None] + _NODES).ravel() / panels
    places = np.stack([nodes - _STEP, nodes + _STEP], axis=1).ravel()
    weights = np.tile(_WEIGHTS, panels) / panels
    return sum(_flux(face, places, weights) * face.copies for face in skin.faces) / 3


def _flux(face: Face, places: Array, weights: Array) -> float:
    """`places` holds two along each edge for each weight, a small step apart."""
    surface = face.surface
    passes: Counter[tuple[Edge, float, Curve | None]] = Counter()
    for use in (use for loop in face.loops for use in loop):
        passes[*seen_from(surface, use), use.trace] += 1 if use.forward else -1
    signs = np.array(list(passes.values()))
    rows: list[Array] = []
    for edge, angle, trace in passes:
        if isinstance(surface, Patch):
            rows += [trace(places)] if trace else []
        else:
            points = turned(edge.at(places), angle)
            rows.append(points if isinstance(surface, Plane) else surface.locate(points))
    pairs = np.array(rows).reshape(len(rows), len(weights), 2, -1)
    place, rate = pairs.mean(axis=2), (pairs[:, :, 1] - pairs[:, :, 0]) / (2 * _STEP)
    if isinstance(surface, Plane):
        area = signs @ (cross(place, rate) @ surface.normal) @ weights / 2
        return float(area * (surface.origin @ surface.normal))
    # Green's theorem: integrate along v from the face's low side, then round the boundary.
    low = place[..., 1].min()
    span = place[..., 1] - low
    point, du, dv = tangents(surface.at, place[..., :1], low + span[..., None] * _NODES)
    inner = (point * cross(du, dv)).sum(axis=-1) @ _WEIGHTS * span
    return float(-signs @ (inner * rate[..., 0]) @ weights)
