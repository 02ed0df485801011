"""The reverse job: how a follower moves on a given outline.

Each point of the outline, with its normal, gives one place of the follower and the cam angle at
which it is there. Where several points claim an angle, the follower rests on the highest.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from gearcad.drives.cam.geometry.follower import Follower
from gearcad.drives.cam.geometry.laws import standing
from gearcad.drives.cam.geometry.motion import Motion, Piece
from gearcad.geometry.arrays import TAU, Array, Values, azimuth, norm, polar, turned
from gearcad.geometry.roots import root
from gearcad.geometry.through_points import Stretch, point_at, tangent_at, turn_between

_LEAST_CORNER = math.radians(0.2)
"""A smaller turn between two pieces is the rounding of a file's numbers."""
_NODE_SPACING = 2e-3
"""In radians: closer nodes would only add noise to the derivatives."""
_PRECISION = 0.02


class _Branch(NamedTuple):
    """The follower's place by the cam angle, on one piece or one corner of the outline."""

    start: float
    end: float
    spline: Any
    lap: float = 0.0
    """What the spline's own angles are short of the cam's."""

    def at(self, angles: Values, order: int = 0) -> Array:
        return np.asarray(self.spline(angles - self.lap, order))


def traced_motion(outline: Sequence[Stretch], follower: Follower, roller: float) -> Motion | None:
    """Its lifts are the follower's height or its arm's angle. None if the follower cannot reach."""
    branches: list[_Branch] = []
    for points, normals in _touched(outline):
        angles, places = _follower_at(follower, points + roller * normals, normals)
        branches += _branches(angles, places, follower.sense)
    runs = _highest(branches)
    if runs is None:
        return None
    return Motion(tuple(_piece(*run) for run in runs), 0.0, _PRECISION)


def lowered(motion: Motion, base: float, stroke: float) -> Motion:
    """The motion with its lifts counted from `base`."""

    def moved(piece: Piece) -> Piece:
        def at(angles: Array) -> Array:
            state = piece.at(angles)
            state[0] -= base
            return state

        return piece._replace(at=at)

    return replace(motion, pieces=tuple(map(moved, motion.pieces)), stroke=stroke)


def _touched(outline: Sequence[Stretch]) -> Iterator[tuple[Array, Array]]:
    """Points and outward normals along each piece, and round each corner that stands out."""
    t = np.linspace(0, 1, 513)
    for piece, following in pairwise([*outline, outline[0]]):
        normals = tangent_at(piece, t)[:, ::-1] * (1, -1)
        points = point_at(piece, t)
        yield points, normals
        if (turn := turn_between(piece, following)) > _LEAST_CORNER:
            yield points[-1] + 0 * points, turned(normals[-1], turn * t)


def _follower_at(follower: Follower, centres: Array, normals: Array) -> tuple[Array, Array]:
    """The cam angles and the follower's places; NaN where it cannot reach."""
    offset, arm, pivot = follower.offset, follower.arm, follower.pivot
    with np.errstate(invalid="ignore"):
        if follower.is_flat:
            support = (centres * normals).sum(axis=-1)
            places = np.arcsin((support - offset) / pivot) if pivot else support
            bearing = math.pi / 2 - places * bool(pivot)
            return follower.sense * (bearing - np.unwrap(azimuth(normals))), places
        radii = norm(centres)
        if pivot:
            places = np.arccos((pivot**2 + arm**2 - radii**2) / (2 * pivot * arm))
            bearing = azimuth(polar(arm, math.pi - places) + (pivot, 0.0))
        else:
            places = np.sqrt(radii**2 - offset**2)
            bearing = np.arctan2(places, offset)
        return follower.sense * (bearing - np.unwrap(azimuth(centres))), places


def _branches(angles: Array, places: Array, sense: int) -> Iterator[_Branch]:
    """The stretches on which the follower goes onwards. In a tight hollow it would go back."""
    from scipy.interpolate import make_interp_spline

    is_onwards = -sense * np.diff(angles) > 1e-9
    edges = np.flatnonzero(np.diff(np.concatenate([[0], is_onwards, [0]])))
    for first, last in edges.reshape(-1, 2):
        count = min(
            max(int(abs(angles[last] - angles[first]) / _NODE_SPACING), 6), last - first + 1
        )
        nodes = np.linspace(first, last, count).round().astype(int)[::-sense]
        spline = make_interp_spline(angles[nodes], places[nodes], min(5, count - 1))
        start, end = angles[nodes[[0, -1]]]
        for lap in -TAU * np.arange(math.floor(start / TAU), math.floor(end / TAU) + 1):
            yield _Branch(max(start + lap, 0.0), min(end + lap, TAU), spline, lap)


def _highest(branches: Sequence[_Branch]) -> list[tuple[float, float, _Branch]] | None:
    """Each branch that carries the follower, with the cam angles between which it does."""
    ends = [end for branch in branches for end in branch[:2]]
    grid = np.unique([*np.linspace(0, TAU, 3601), *ends])
    middles = ((grid[:-1] + grid[1:]) / 2)[np.diff(grid) > 1e-5]
    heights = np.full(len(middles), -np.inf)
    winners = np.full(len(middles), -1)
    for number, branch in enumerate(branches):
        inside = np.arange(*np.searchsorted(middles, branch[:2]))
        own = branch.at(middles[inside])
        is_higher = own > heights[inside]
        heights[inside[is_higher]], winners[inside[is_higher]] = own[is_higher], number
    # A kink too small to be a corner leaves a gap, but a follower that cannot reach leaves more.
    middles, winners = middles[winners >= 0], winners[winners >= 0]
    if np.diff([0, *middles, TAU]).max() > 2 * _LEAST_CORNER:
        return None

    changes = np.flatnonzero(np.diff(winners))
    carriers = [branches[number] for number in winners[[0, *(changes + 1)]]]
    handovers = [
        _handover(*pair, middles[index], middles[index + 1])
        for pair, index in zip(pairwise(carriers), changes, strict=True)
    ]
    spans = pairwise([0.0, *handovers, TAU])
    return [(*span, branch) for span, branch in zip(spans, carriers, strict=True)]


def _handover(old: _Branch, new: _Branch, before: float, after: float) -> float:
    """Where two branches cross, or else where the one ends or the other begins."""
    low, high = max(before, new.start), min(after, old.end)
    if low >= high:
        return (low + high) / 2
    leads = [float(old.at(angle) - new.at(angle)) for angle in (low, high)]
    if leads[0] * leads[1] < 0:
        return root(lambda angle: old.at(angle) - new.at(angle), low, high)
    return high if leads[1] > 0 else low


def _piece(start: float, end: float, branch: _Branch) -> Piece:
    places = branch.at(np.linspace(start, end, 9))
    if end - start > 0.01 and np.ptp(places) < 1e-6 * abs(places[0]):
        return Piece(start, end, partial(standing, float(places.mean())), is_dwell=True)
    return Piece(
        start, end, lambda angles: np.array([branch.at(angles, order) for order in range(4)])
    )
