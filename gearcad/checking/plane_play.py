"""The gaps between two flat sections as they turn. It knows polygons and poses, and no formula."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from gearcad.geometry.arrays import Array, norm, off_chords, turned, unit

_FLANK = 0.15
"""The least sine of the angle between a flank's normal and the radius. A tip stops no turn."""
_AT_A_TIME = 500_000


class Play(NamedTuple):
    """At each pose. Gaps are negative in an overlap, and inf where nothing is within reach."""

    gaps: Array
    """Square to the flanks that stop the second part from turning clockwise, and the other way."""
    angles: Array
    """How far it can turn each way, in radians."""
    depths: Array
    """Of the deepest overlap."""


class _Section:
    def __init__(self, rings: Sequence[Array], reach: float) -> None:
        self.points = np.concatenate(rings)
        self.steps = np.concatenate([np.roll(ring, -1, axis=0) - ring for ring in rings])
        self.region = shapely.build_area(shapely.MultiLineString([[*r, r[0]] for r in rings]))
        self.near = self.region.buffer(reach, quad_segs=2)
        shapely.prepare([self.region, self.near])
        sides = np.stack([self.points, self.points + self.steps], axis=1)
        self._tree = shapely.STRtree(shapely.linestrings(sides))

    def gaps_to(self, points: Array) -> tuple[Array, Array]:
        """The distances of points outside it, and its outward normals there."""
        side = self._tree.nearest(shapely.points(points))
        steps, offsets = self.steps[side], points - self.points[side]
        away = off_chords(offsets, steps)
        signs = np.where(shapely.contains_xy(self.region, points), -1.0, 1.0)
        is_on_it = norm(away)[:, None] < 1e-9
        normals = np.where(is_on_it, steps[:, ::-1] * (1, -1), signs[:, None] * away)
        return signs * norm(away), unit(normals)


def play_between(
    first: Sequence[Array], second: Sequence[Array], poses: Array, reach: float
) -> Play:
    """The rings have their material on the left. `poses` put the first in the second's frame."""
    one, other = _Section(first, reach), _Section(second, reach)
    turns, shifts = np.arctan2(poses[:, 1, 0], poses[:, 0, 0]), poses[:, :2, 3]
    untouched = np.full((len(poses), 2), np.inf)
    play = Play(untouched, untouched.copy(), np.zeros(len(poses)))
    corners = len(one.points) + len(other.points)
    for chosen in np.array_split(np.arange(len(poses)), 1 + len(poses) * corners // _AT_A_TIME):
        turn, shift = turns[chosen, None], shifts[chosen, None]

        there = turned(one.points, turn) + shift
        pose, corner = np.nonzero(shapely.contains_xy(other.near, there[..., 0], there[..., 1]))
        gaps, normals = other.gaps_to(there[pose, corner])
        _note(play, chosen[pose], there[pose, corner], gaps, normals)

        here = turned(other.points - shift, -turn)
        pose, corner = np.nonzero(shapely.contains_xy(one.near, here[..., 0], here[..., 1]))
        gaps, normals = one.gaps_to(here[pose, corner])
        _note(play, chosen[pose], other.points[corner], gaps, -turned(normals, turn[pose, 0]))
    return play


def _note(play: Play, poses: Array, points: Array, gaps: Array, normals: Array) -> None:
    """Points and the second part's outward normals are in its own frame."""
    np.maximum.at(play.depths, poses, -gaps)
    levers = points[:, 0] * normals[:, 1] - points[:, 1] * normals[:, 0]
    on_flank = np.abs(levers) > _FLANK * norm(points)
    places = poses[on_flank], (levers[on_flank] > 0).astype(int)
    np.minimum.at(play.gaps, places, gaps[on_flank])
    np.minimum.at(play.angles, places, gaps[on_flank] / np.abs(levers[on_flank]))
