"""The envelope of any plane outline that rolls on a part, with its loops still in it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, Point, azimuth, norm, off_chords, polar, turned, unit
from gearcad.geometry.fitting import divide
from gearcad.geometry.rolling import Centrode, Rolling
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.through_points import Stretch, point_at, tangent_at

_ROW_TURN = 0.15
"""The most, in radians, that the normal turns between two rows of an arc or a corner."""
_SMOOTH = 1e-7
"""In radians: a smaller turn at a joint is no corner."""
_ROUNDS, _MOST_PARTS = 12, 24
_ROLL = 0.05
"""The most, in radians, that the tool turns on the part between two points of an envelope."""


class Cutter(NamedTuple):
    """An outline with its material on the left, as rows that are joined by arcs.

    A corner is rows with one point, whose outward normals fan round it.
    """

    points: Array
    bearings: Array
    is_joint: Array
    """Whether a stretch or a corner ends at a row."""

    @classmethod
    def of(cls, pieces: Sequence[Stretch], last_bearing: float, accuracy: float) -> Cutter:
        """It ends with the corner that turns its normal to `last_bearing`, give or take turns."""
        places = [_row_places(piece, accuracy) for piece in pieces]
        runs = [
            (point_at(piece, t), np.unwrap(azimuth(tangent_at(piece, t))) - math.pi / 2)
            for piece, t in zip(pieces, places, strict=True)
        ]
        points, bearings, joints = [runs[0][0][:1]], [runs[0][1][:1]], [0]
        following = [*(own[0] for _, own in runs[1:]), last_bearing]
        for (own_points, own_bearings), onward in zip(runs, following, strict=True):
            points.append(own_points[1:])
            bearings.append(own_bearings[1:] - own_bearings[0] + bearings[-1][-1])
            joints.append(joints[-1] + len(own_points) - 1)
            corner = math.remainder(onward - bearings[-1][-1], math.tau)
            if abs(corner) > _SMOOTH:
                count = math.ceil(abs(corner) / _ROW_TURN)
                points.append(np.repeat(own_points[-1:], count, axis=0))
                bearings.append(bearings[-1][-1] + corner * np.arange(1, count + 1) / count)
                joints.append(joints[-1] + count)
        is_joint = np.isin(np.arange(joints[-1] + 1), joints)
        return cls(np.concatenate(points), np.concatenate(bearings), is_joint)

    @classmethod
    def of_pitch(cls, pieces: Sequence[Stretch], turn: float, accuracy: float) -> Cutter:
        """Of pieces that repeat after a `turn` about the origin; a rack's is 0."""
        first = float(azimuth(tangent_at(pieces[0], 0.0))) - math.pi / 2
        cutter = cls.of(pieces, first + turn, accuracy)
        # So that the next pitch goes on from the very same normal.
        cutter.bearings[-1] -= math.remainder(cutter.bearings[-1] - first - turn, math.tau)
        return cutter

    def grown(self, distance: float) -> Cutter:
        return self._replace(points=self.points + polar(distance, self.bearings))

    def repeated(self, centrode: Centrode, travels: Array) -> Cutter:
        """One pitch again and again, moved along its own centrode."""
        start, stations = centrode.at(0.0), centrode.at(travels[:, None])
        points = stations.point + turned(self.points - start.point, stations.turn)
        columns = points, self.bearings + stations.turn, np.tile(self.is_joint, (len(travels), 1))
        return Cutter(*(np.concatenate([*rows[:, :-1], rows[-1, -1:]]) for rows in columns))

    def at(self, places: Array) -> Cutter:
        """The rows at these places, which count rows and may lie between them."""
        row = np.minimum(places.astype(int), len(self.points) - 2)
        share = places - row
        sweep = self.bearings[row + 1] - self.bearings[row]
        chord = self.points[row + 1] - self.points[row]
        length = share * np.sinc(share * sweep / math.tau) / np.sinc(sweep / math.tau)
        points = self.points[row] + turned(chord * length[:, None], (share - 1) * sweep / 2)
        is_joint = self.is_joint[np.round(places).astype(int)] & (places % 1 == 0)
        return Cutter(points, self.bearings[row] + share * sweep, is_joint)


def _row_places(piece: Stretch, accuracy: float) -> Array:
    if isinstance(piece, Line):
        return np.linspace(0, 1, 3)
    if isinstance(piece, Arc):
        return np.linspace(0, 1, 2 + math.ceil(abs(piece.sweep) / _ROW_TURN))
    places = divide(piece, 2 * accuracy)
    for _ in range(_ROUNDS):
        # Where the curvature changes fast, an arc between two rows would leave the curve.
        halves = (places[:-1] + places[1:]) / 2
        sweeps = np.diff(np.unwrap(azimuth(tangent_at(piece, places))))
        points = piece(places)
        chords = np.diff(points, axis=0)
        on_arcs = points[:-1] + turned(chords, -sweeps / 4) / (2 * np.cos(sweeps / 4))[:, None]
        misses = np.abs((unit(chords)[:, ::-1] * (1, -1) * (piece(halves) - on_arcs)).sum(axis=1))
        if misses.max() < accuracy / 8:
            break
        places = np.union1d(places, halves[misses >= accuracy / 8])
    return places


class Envelope(NamedTuple):
    """For each row of the cutter, when and where it touches the part."""

    cutter: Cutter
    travels: Array
    points: Array


def envelope(
    cutter: Cutter,
    rolling: Rolling,
    sag: float,
    way: int = 1,
    radii: Point = (0.0, math.inf),
    step: float = math.inf,
) -> Envelope:
    """Between the two radii, its chords keep within `sag` and span at most that `step` of travel.

    A normal crosses a pitch circle twice, and `way` says which crossing is meant. Every point is
    one that the tool passes through, be it a true contact or not.
    """

    def touching(places: Array) -> Envelope:
        rows = cutter.at(places)
        travels = rolling.tool.crossing(rows.points, rows.bearings, way)
        return Envelope(rows, travels, rolling.carried(rows.points, travels))

    places = np.arange(len(cutter.points), dtype=float)
    found = touching(places)
    for _ in range(_ROUNDS):
        middles = touching((places[:-1] + places[1:]) / 2).points
        distances = norm(found.points)
        away = np.maximum(radii[0] - distances, distances - radii[1])
        allowed = np.maximum(sag, 0.2 * np.minimum(away[:-1], away[1:]))
        rolled = rolling.part.at(found.travels).turn - rolling.tool.at(found.travels).turn
        sags = off_chords(middles - found.points[:-1], np.diff(found.points, axis=0))
        misses = norm(sags) / allowed
        for_sag = np.sqrt(misses) * np.where(misses > 1, 1.1, 1)
        for_step = abs(np.diff(found.travels)) / step * (allowed == sag)
        parts = np.max([for_sag, for_step, abs(np.diff(rolled)) / _ROLL], axis=0)
        if parts.max() <= 1:
            break
        counts = np.clip(np.ceil(parts), 1, _MOST_PARTS).astype(int)
        reached = np.append(0, np.cumsum(counts))
        places = np.interp(np.arange(reached[-1] + 1), reached, places)
        found = touching(places)
    return found
