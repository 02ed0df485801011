"""Triangles for one curved face: as few as keep within the tolerance.

The face's boundary is triangulated in its chart, stretched so that equal lengths sag equally.
Points are then added where a triangle strays furthest, keeping the triangulation Delaunay.
A face that needs many of them gets only its start that way, and is then relaxed.
"""

from __future__ import annotations

import numpy as np
from manifold3d import triangulate

from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array, Chart, cross, norm, unit
from gearcad.geometry.surfaces import tangents
from gearcad.language import Phrase
from gearcad.solids.fillings import PROBES, Filling, Patterns, Rim
from gearcad.solids.relaxing import COARSER, relaxed

_SIDE_PROBES = np.array([[0, 7, 8], [1, 9, 10], [2, 11, 12]])
"""The rows of `PROBES` that lie on each side."""
_TRIANGLE = 2.6
"""The area of the largest triangle that keeps within the tolerance, in the stretched chart."""
_MANY, _MANY_BY_RIM = 200, 2
"""A face is worth relaxing if it holds more of those: in all, and for each point of its rim."""


def triangulate_face(rim: Rim, tolerance: float, patterns: Patterns, is_free: bool) -> Filling:
    """Only on a free surface may the added points stand off it."""
    if known := patterns.fitting(rim):
        return known
    stretch = _stretch(*rim, tolerance)
    found = None
    if is_free and _area(rim.uv @ stretch) / _TRIANGLE > max(_MANY, _MANY_BY_RIM * len(rim.uv)):
        found = relaxed(rim, _refined(rim, stretch, COARSER * tolerance), tolerance)
    found = found or _refined(rim, stretch, tolerance)
    patterns.remember(rim, found)
    return found


def _area(loop: Array) -> float:
    x, y = loop.T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def _refined(rim: Rim, stretch: Array, tolerance: float) -> Filling:
    chart, boundary, points = rim
    mesh, shrink, given = _Delaunay(boundary @ stretch), np.linalg.inv(stretch), len(points)
    passed: set[tuple[int, int, int]] = set()
    for _ in range(400):
        triangles = mesh.triangles()
        uv = np.array(mesh.points) @ shrink
        if len(uv) > len(points):
            points = np.concatenate([points, chart(*uv[len(points) :].T)])
        fresh = [triangle for triangle in triangles if triangle not in passed]
        worst, by_side = _misses(chart, uv, points, np.array(fresh), given, tolerance)
        if worst.max() <= tolerance:
            return Filling(uv[given:], np.array(triangles))
        passed.update(fresh[index] for index in np.flatnonzero(worst <= tolerance))
        for index in np.argsort(-worst)[: int((worst > tolerance).sum())]:
            mesh.refine(fresh[index], by_side[index].tolist())
    raise BuildError(Phrase("a face cannot be meshed within {tolerance:g} mm", tolerance=tolerance))


def _misses(
    chart: Chart, uv: Array, points: Array, triangles: Array, given: int, tolerance: float
) -> tuple[Array, Array]:
    """How far each triangle strays at worst, and in the middle of each of its sides."""
    errors = _errors(chart, uv[triangles], points[triangles])
    # The boundary's chords are settled, and may seem worse here than they are.
    on_boundary = (triangles < given) & ((triangles + 1) % given == np.roll(triangles, -1, axis=1))
    settled = (errors[:, _SIDE_PROBES].max(axis=2) * on_boundary).max(axis=1)
    return errors.max(axis=1) * tolerance / np.maximum(1.05 * settled, tolerance), errors[:, :3]


def _errors(chart: Chart, uv: Array, corners: Array) -> Array:
    probes = PROBES @ uv
    exact, du, dv = tangents(chart, probes[..., 0], probes[..., 1])
    return np.asarray(np.abs(((PROBES @ corners - exact) * unit(cross(du, dv))).sum(axis=-1)))


def _stretch(chart: Chart, boundary: Array, points: Array, tolerance: float) -> Array:
    """The square root of the face's mean curvature tensor, as a map of its chart."""
    centre = boundary.mean(axis=0)
    samples = centre + 0.8 * (boundary[:: max(len(boundary) // 12, 1)] - centre)
    step = 1e-3 * np.ptp(boundary, axis=0)
    u, v = (samples + np.array([[[0, 0]], [[1, 0]], [[0, 1]]]) * step).transpose(2, 0, 1)
    _, du, dv = tangents(chart, u, v)
    normal = unit(cross(du[0], dv[0]))
    bends = (du[1] - du[0]) / step[0], (du[2] - du[0]) / step[1], (dv[2] - dv[0]) / step[1]
    uu, uv, vv = ((bend * normal).sum(axis=-1) for bend in bends)
    # Eigenvalues are compared in mm, so that the scale of the parameters does not matter.
    lengths = np.array([norm(du[0]).mean(), norm(dv[0]).mean()])
    scales = np.outer(lengths, lengths)
    values, vectors = np.linalg.eigh(np.array([[uu, uv], [uv, vv]]).transpose(2, 0, 1) / scales)
    metric = ((vectors * np.abs(values)[:, None]) @ vectors.transpose(0, 2, 1)).mean(axis=0)
    # Along a straight direction, the whole face counts as a fraction of one step.
    flat = np.eye(2) * tolerance / norm(np.ptp(points, axis=0)) ** 2
    return np.asarray(np.linalg.cholesky((metric + flat) * scales / tolerance))


class _Delaunay:
    """A constrained Delaunay triangulation, kept as the apex left of each directed side."""

    def __init__(self, polygon: Array) -> None:
        self.points: list[list[float]] = polygon.tolist()
        self._apex: dict[tuple[int, int], int] = {}
        for a, b, c in triangulate([polygon], allow_convex=False).tolist():
            self._add(a, b, c)
        self._restore([side for side in self._apex if side[0] < side[1]])

    def triangles(self) -> list[tuple[int, int, int]]:
        return [(a, b, c) for (a, b), c in self._apex.items() if a < b and a < c]

    def refine(self, triangle: tuple[int, int, int], side_errors: list[float]) -> None:
        """Split the triangle's worst inner side, unless an earlier split has replaced it."""
        a, b, c = triangle
        if self._apex.get((a, b)) != c:
            return
        sides = [
            (error, p, q)
            for error, (p, q) in zip(side_errors, ((a, b), (b, c), (c, a)), strict=True)
            if (q, p) in self._apex
        ]
        if sides and max(sides)[0] > max(side_errors) / 4:
            _, a, b = max(sides)
            c, d = self._apex.pop((a, b)), self._apex.pop((b, a))
            parents, ring = [a, b], [(b, c), (c, a), (a, d), (d, b)]
        else:
            parents, ring = [a, b, c], [(a, b), (b, c), (c, a)]
        self.points.append([sum(self.points[p][k] for p in parents) / len(parents) for k in (0, 1)])
        for p, q in ring:
            self._add(p, q, len(self.points) - 1)
        self._restore(ring)

    def _add(self, a: int, b: int, c: int) -> None:
        self._apex[a, b], self._apex[b, c], self._apex[c, a] = c, a, b

    def _restore(self, sides: list[tuple[int, int]]) -> None:
        apex, points = self._apex, self.points
        while sides:
            a, b = sides.pop()
            c, d = apex.get((a, b)), apex.get((b, a))
            if c is None or d is None:
                continue
            x, y = points[d]
            ax, ay = points[a][0] - x, points[a][1] - y
            bx, by = points[b][0] - x, points[b][1] - y
            cx, cy = points[c][0] - x, points[c][1] - y
            bc, ca = bx * cy - by * cx, cx * ay - cy * ax
            inside = (ax * ax + ay * ay) * bc + (bx * bx + by * by) * ca
            if (
                bc > 0
                and ca > 0
                and inside * (1 - 1e-9) > (cx * cx + cy * cy) * (ay * bx - ax * by)
            ):
                del apex[a, b], apex[b, a]
                self._add(a, d, c)
                self._add(b, c, d)
                sides += [(a, d), (d, b), (b, c), (c, a)]
