"""Tangent arcs and lines through a finely sampled curve, for cutting machines."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from gearcad.geometry.arrays import Array, as_point, azimuth, norm, unit
from gearcad.geometry.segments import Arc, Line, Segment

_CORNER = math.radians(9)


def fit_arcs(points: Array, before: Array, after: Array, tolerance: float) -> list[Segment]:
    """Arcs and lines that share their tangents, except at the curve's own corners.

    `before` and `after` are the points next to the two ends, where the curve goes on.
    """
    steps = np.diff([before, *points, after], axis=0)
    lengths, ways = norm(steps)[:, None], unit(steps)
    tangents = unit(ways[:-1] * lengths[1:] + ways[1:] * lengths[:-1])
    # Beside a far shorter step, a long one is straight, and the curve leaves it along itself.
    tangents = np.where(lengths[:-1] > 4 * lengths[1:], ways[:-1], tangents)
    tangents = np.where(lengths[1:] > 4 * lengths[:-1], ways[1:], tangents)
    is_corner = (ways[:-1] * ways[1:]).sum(axis=1) < math.cos(_CORNER)
    segments: list[Segment] = []
    for first, last in pairwise(sorted({0, *np.flatnonzero(is_corner).tolist(), len(points) - 1})):
        own = tangents[first : last + 1].copy()
        for end, inner, way in ((0, 1, ways[first + 1]), (-1, -2, ways[last])):
            if is_corner[last if end else first]:
                own[end] = way if len(own) == 2 else 2 * (own[inner] @ way) * way - own[inner]
        segments += _smooth_run(points[first : last + 1], own, tolerance)
    return segments


def _smooth_run(points: Array, tangents: Array, tolerance: float) -> list[Segment]:
    segments: list[Segment] = []
    start = 0
    # The middle of a long step has to be met as well as its ends.
    probes = np.stack(
        [
            np.interp(np.arange(0, len(points) - 0.9, 0.25), np.arange(len(points)), c)
            for c in points.T
        ],
        axis=1,
    )
    while start < len(points) - 1:
        good, bad = start + 1, len(points)
        end = bad - 1
        while bad - good > 1:
            trial = _biarc(points[start], tangents[start], points[end], tangents[end])
            misses = np.min([_distance(s, probes[4 * start : 4 * end + 1]) for s in trial], axis=0)
            fits = misses.max() <= tolerance and sum(s.length for s in trial) < 1.5 * math.dist(
                points[start], points[end]
            )
            good, bad = (end, bad) if fits else (good, end)
            end = (good + bad) // 2
        segments += _biarc(points[start], tangents[start], points[good], tangents[good])
        start = good
    return segments


def _biarc(start: Array, leaving: Array, end: Array, arriving: Array) -> list[Segment]:
    chord = end - start
    if not chord.any():
        return [Line(as_point(start), as_point(end))]
    if norm(2 * (leaving @ unit(chord)) * unit(chord) - leaving - arriving) < 1e-5:
        return [_arc(start, leaving, end)]
    along, spread = chord @ (leaving + arriving), 2 * (1 - leaving @ arriving)
    reach = (chord @ chord) / max(
        along + math.sqrt(along**2 + max(spread, 0) * (chord @ chord)), 1e-12
    )
    joint = (start + end + reach * (leaving - arriving)) / 2
    return [_arc(start, leaving, joint), _arc(end, -arriving, joint).between(1, 0)]


def _arc(start: Array, leaving: Array, end: Array) -> Segment:
    chord, left = end - start, np.array([-leaving[1], leaving[0]])
    sweep = 2 * math.atan2(chord @ left, chord @ leaving)
    if abs(sweep) < 1e-5 or abs(chord @ left) < 1e-12:
        return Line(as_point(start), as_point(end))
    radius = (chord @ chord) / (2 * chord @ left)
    return Arc(as_point(start + radius * left), abs(radius), float(azimuth(-radius * left)), sweep)


def _distance(segment: Segment, points: Array) -> Array:
    if not segment.length:
        return norm(points - segment.start)
    return norm(points - segment.at(np.clip(segment.locate(points), 0, 1)))
