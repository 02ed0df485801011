"""A face's mesh whose points move and whose sides flip and split, all of them at once.

It takes a side's sag from the normals at its ends. Sags, lifts and distances are in tolerances.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, cross, dot, norm, unit
from gearcad.geometry.surfaces import tangents
from gearcad.solids.fillings import PROBES, Filling, Rim

_OWN, _NEXT, _LAST = [0, 1, 2], [1, 2, 0], [2, 0, 1]
"""A triangle's corners. Each side runs from one to the next."""
_BY_LIFTS = PROBES.T
_BY_SAGS = -4 * _BY_LIFTS * _BY_LIFTS[_NEXT]
"""With these, a triangle's lifts and sags give its distances from the surface at the probes."""
_MOST_LIFT = 0.98
_RIM_SAG = 0.92
"""The rim's chords are settled, and may seem worse here than they are."""
_LIFT_PACE, _MOMENTUM = 0.3, 0.5
"""A lift's step as a share of Newton's, and the share of each step that carries on to the next."""
_MOST_SHRINKING = 0.3
"""Of a triangle's area, by one step of one corner."""
_UPRIGHT = 0.7
"""The least cosine that is wanted between a triangle's normal and the surface's."""
_TINY = 1e-9


class _Points(NamedTuple):
    uv: Array
    lifts: Array
    exact: Array
    du: Array
    dv: Array
    normals: Array
    lifted: Array

    def areas(self, triangles: Array) -> Array:
        """In the chart, and doubled."""
        a, b, c = self.uv.take(triangles.T, axis=0)
        return _wedge(b - a, c - a)

    def uprightness(self, triangles: Array) -> Array:
        a, b, c = self.lifted.take(triangles.T, axis=0)
        normals = self.normals.take(triangles.T, axis=0).sum(axis=0)
        return dot(unit(cross(b - a, c - a)), unit(normals))


class _Pairs(NamedTuple):
    """For each inner side, the triangles (a, b, c) to its left and (b, a, d) to its right."""

    left: Array
    right: Array
    a: Array
    b: Array
    c: Array
    d: Array


class MovingMesh:
    """Moves and flips lower the sum of the distances to a `power`, such as 4 or 16."""

    def __init__(self, rim: Rim, start: Filling, tolerance: float) -> None:
        self._rim, self._tolerance = rim, tolerance
        uv = np.concatenate([rim.uv, start.uv])
        self._points, self._triangles = self._at(uv, np.zeros(len(uv))), start.triangles.copy()
        self._steps = np.zeros((len(uv), 3))

    def filling(self) -> Filling:
        given = len(self._rim.uv)
        lifts = self._tolerance * self._points.lifts[given:]
        return Filling(self._points.uv[given:], self._triangles.copy(), lifts)

    def misses(self) -> Array:
        """How far each triangle seems to stray."""
        return np.asarray(np.abs(self._distances(self._triangles)).max(axis=1))

    def folded(self) -> Array:
        return self._points.uprightness(self._triangles) < _UPRIGHT / 2

    def move(self, power: int, pace: float) -> None:
        old, triangles = self._points, self._triangles
        steps = pace * self._newton_steps(power) + _MOMENTUM * self._steps
        steps[: len(self._rim.uv)] = 0
        corners, areas = old.uv.take(triangles, axis=0), old.areas(triangles)
        lost = _wedge(steps.take(triangles, axis=0), corners[:, _LAST] - corners[:, _NEXT])
        shrinking = np.full(len(steps), _MOST_SHRINKING)
        np.maximum.at(shrinking, triangles.ravel(), (lost / (areas[:, None] + 1e-300)).ravel())
        steps[:, :2] *= _MOST_SHRINKING / shrinking[:, None]
        uv = (old.uv + steps[:, :2]).clip(self._rim.uv.min(axis=0), self._rim.uv.max(axis=0))
        new = self._at(uv, (old.lifts + steps[:, 2]).clip(-_MOST_LIFT, _MOST_LIFT))
        steps[_take_back_spoilers(old, new, triangles)] = 0
        self._points, self._steps = new, steps

    def flip(self, power: int) -> None:
        left, right, a, b, c, d = self._pairs()
        ones, others = np.column_stack([a, d, c]), np.column_stack([b, c, d])
        one, other = self._points.areas(ones), self._points.areas(others)
        is_convex = np.minimum(one, other) > 0.05 * (one + other)
        left, right, ones, others = (each[is_convex] for each in (left, right, ones, others))
        every = np.concatenate([self._triangles, ones, others])
        costs = _raised(self._distances(every), power).sum(axis=1)
        costs += 1e3 * np.maximum(_UPRIGHT - self._points.uprightness(every), 0)
        flipped = costs[len(self._triangles) :].reshape(2, -1).sum(axis=0)
        chosen = _apart(left, right, costs[left] + costs[right] - flipped - _TINY)
        self._triangles[left[chosen]] = ones[chosen]
        self._triangles[right[chosen]] = others[chosen]

    def split(self, misses: Array, most: int) -> None:
        """Halve long sides of the triangles that miss worst."""
        pairs, old = self._pairs(), self._points
        bends, chords = (each[pairs.b] - each[pairs.a] for each in (old.normals, old.exact))
        # A side on a saddle can be long and yet have no sag.
        sags = np.abs(dot(bends, chords)) / (8 * self._tolerance)
        lengths = np.sqrt(norm(bends) * norm(chords) / (8 * self._tolerance))
        beside = misses[pairs.left], misses[pairs.right]
        gains = (np.maximum(*beside) > 1) * sum(beside) * (sags + lengths)
        chosen = _apart(pairs.left, pairs.right, gains)[:most]
        left, right, a, b, c, d = (each[chosen] for each in pairs)
        uv, lifts = (np.concatenate([x, (x[a] + x[b]) / 2]) for x in (old.uv, old.lifts))
        new = np.arange(len(old.uv), len(uv))
        self._triangles[left] = np.column_stack([a, new, c])
        self._triangles[right] = np.column_stack([new, b, c])
        added = np.column_stack([b, new, d]), np.column_stack([new, a, d])
        self._triangles = np.concatenate([self._triangles, *added])
        self._points, self._steps = self._at(uv, lifts), np.zeros((len(uv), 3))

    def _at(self, uv: Array, lifts: Array) -> _Points:
        exact, du, dv = tangents(self._rim.chart, *uv.T)
        normals = unit(cross(du, dv))
        lifted = exact + self._tolerance * lifts[:, None] * normals
        return _Points(uv, lifts, exact, du, dv, normals, lifted)

    def _distances(self, triangles: Array) -> Array:
        points, given = self._points, len(self._rim.uv)
        sags = dot(_along_sides(points.normals, triangles), _along_sides(points.exact, triangles))
        sags /= 8 * self._tolerance
        is_on_rim = (triangles < given) & ((triangles + 1) % given == triangles[:, _NEXT])
        sags = np.where(is_on_rim, sags.clip(-_RIM_SAG, _RIM_SAG), sags)
        return np.asarray(points.lifts[triangles] @ _BY_LIFTS + sags @ _BY_SAGS)

    def _newton_steps(self, power: int) -> Array:
        """In u, v and lift, for each point as if the others stood still."""
        points, triangles = self._points, self._triangles
        distances = self._distances(triangles)
        slopes = _raised(distances, power) / (distances + 1e-300)
        weights = (power - 1) * slopes / (distances + 1e-300) + _TINY
        pulls, stiffness = slopes @ _BY_SAGS.T, weights @ _BY_SAGS.T**2
        # Moving a side's end changes its sag by a quarter of the move along the normals' change.
        bends = _along_sides(points.normals, triangles) / (4 * self._tolerance)
        du, dv = points.du.take(triangles, axis=0), points.dv.take(triangles, axis=0)
        terms = np.zeros((5, *triangles.shape))
        for side, sign in ((_OWN, -1), (_LAST, 1)):
            u, v = dot(bends[:, side], du), dot(bends[:, side], dv)
            pull, stiff = sign * pulls[:, side], stiffness[:, side]
            terms += [pull * u, pull * v, stiff * u * u, stiff * u * v, stiff * v * v]
        by_u, by_v, uu, uv, vv, by_lift, lift_lift = (
            np.asarray(np.bincount(triangles.ravel(), each.ravel()), float)
            for each in (*terms, slopes @ _BY_LIFTS.T, weights @ _BY_LIFTS.T**2)
        )
        uv *= 0.98  # It keeps a point from running off along a straight direction.
        moves = np.array([vv * by_u - uv * by_v, uu * by_v - uv * by_u])
        moves /= uu * vv - uv * uv + 1e-300
        return -np.column_stack([*moves, _LIFT_PACE * by_lift / lift_lift])

    def _pairs(self) -> _Pairs:
        a, b, c = (self._triangles[:, corners].ravel() for corners in (_OWN, _NEXT, _LAST))
        sides = np.minimum(a, b) * len(self._points.uv) + np.maximum(a, b)
        order = np.argsort(sides, kind="stable")
        twice = np.flatnonzero(np.diff(sides[order]) == 0)
        left, right = order[twice], order[twice + 1]
        return _Pairs(left // 3, right // 3, a[left], b[left], c[left], c[right])


def _take_back_spoilers(old: _Points, new: _Points, triangles: Array) -> Array:
    """Put the corners of triangles that collapse or tilt back, and tell which points those are."""
    least_area = np.minimum(areas := old.areas(triangles), 0.1 * areas)
    least_cosine = np.minimum(old.uprightness(triangles), _UPRIGHT) - _TINY
    is_held = np.zeros(len(old.uv), bool)
    while True:
        spoilt = (new.areas(triangles) < least_area) | (new.uprightness(triangles) < least_cosine)
        corners = triangles[spoilt].ravel()
        if is_held[corners].all():
            return is_held
        is_held[corners] = True
        for now, before in zip(new, old, strict=True):
            now[corners] = before[corners]


def _along_sides(values: Array, triangles: Array) -> Array:
    return np.asarray(values.take(triangles[:, _NEXT], axis=0) - values.take(triangles, axis=0))


def _wedge(a: Array, b: Array) -> Array:
    return np.asarray(a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0])


def _raised(values: Array, power: int) -> Array:
    """By squaring, which is many times quicker."""
    return _raised(values * values, power // 2) if power > 1 else values


def _apart(left: Array, right: Array, gains: Array) -> Array:
    """The pairs that gain, from the most down, but for those that overlap an earlier one."""
    best = np.argsort(-gains, kind="stable")[: np.count_nonzero(gains > 0)]
    used: set[int] = set()
    chosen = []
    for index, *both in zip(best.tolist(), left[best].tolist(), right[best].tolist(), strict=True):
        if used.isdisjoint(both):
            used.update(both)
            chosen.append(index)
    return np.array(chosen, int)
