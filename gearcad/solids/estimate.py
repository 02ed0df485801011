"""How many triangles a mesh will have, found without making it.

One face of each kind is meshed coarsely. The points on a face's edges then grow with the square
root of the fineness, and those inside it with the fineness itself.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, norm
from gearcad.geometry.prisms import Prism
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Face, Skin
from gearcad.geometry.surfaces import Plane
from gearcad.solids.mesh import Mesher, coarsest

_SAMPLE_FINENESS = 10_000
"""A sample's tolerance is its face's size over this, which gives it a few hundred triangles."""


class _Sample(NamedTuple):
    copies: int
    tolerance: float
    on_edges: int
    inside: int
    """Triangles that the points on its edges account for, and the rest."""


def most_triangles(shape: Shape, tolerance: float) -> float:
    """A bound that takes no time: no face bends by more than a turn each way."""
    if isinstance(shape.skin, Prism):
        return 0.0
    sizes = (_size(face) * face.copies for face in _curved(shape.skin))
    return sum(sizes) / min(tolerance, coarsest(shape))


def triangle_count(shape: Shape, tolerance: float) -> Callable[[float], float]:
    """The estimate as a function of the tolerance, from `tolerance` upwards."""
    skin = shape.skin
    assert isinstance(skin, Skin)
    kinds: dict[tuple[Any, ...], list[Face]] = {}
    for face in _curved(skin):
        kinds.setdefault((type(face.surface), face.copies, *_outline(face)), []).append(face)
    samples = []
    for first, *others in kinds.values():
        coarse = min(max(tolerance, _size(first) / _SAMPLE_FINENESS), coarsest(shape))
        mesher = Mesher(skin, coarse)
        triangles = mesher.face(first)
        copies = first.copies
        one = triangles[: len(triangles) // copies]
        inside = 2 * (len(one) + 2 - len(np.unique(one)))
        samples.append(_Sample(copies * (1 + len(others)), coarse, len(one) - inside, inside))

    def count(wanted: float) -> float:
        finer = np.array([s.tolerance for s in samples]) / min(wanted, coarsest(shape))
        copies, _, on_edges, inside = np.array(samples).T
        return float(copies @ (on_edges * np.sqrt(finer) + inside * finer))

    return count


def _curved(skin: Skin) -> list[Face]:
    """The faces that can take many triangles. One that borders all the teeth is a plain cone."""
    return [f for f in skin.faces if not isinstance(f.surface, Plane) and len(f.loops[0]) < 12]


def _corners(face: Face) -> Array:
    return np.array([use.first.vertex.point for use in face.loops[0]])


def _size(face: Face) -> float:
    """A face that goes all round has its corners on one seam."""
    points = _corners(face)
    if not face.repeats:
        middles = [use.edge.at(np.array([0.5]))[0] for use in face.loops[0]]
        points = np.concatenate([points, middles])
    return float(norm(np.ptp(points, axis=0)))


def _outline(face: Face) -> list[float]:
    """What tells one kind of face from another, wherever it stands along its helix."""
    corners = _corners(face)
    measures = (*norm(corners[:, :2]), *(corners[:, 2] - corners[:, 2].min()))
    return sorted(float(f"{round(measure, 4):.3g}") for measure in measures)
