"""A trimmed edge as lines, arcs and smooth curves, each of which becomes one face."""

from __future__ import annotations

import math
from bisect import bisect, insort
from functools import partial
from itertools import pairwise

import numpy as np

from gearcad.geometry.arrays import TAU, Array, as_point, azimuth, dot, norm, stack, turned, unit
from gearcad.geometry.fitting import divide
from gearcad.geometry.plane_splines import PlaneSpline
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.through_points import Stretch, bulged, part_of, point_at, tangent_at
from gearcad.geometry.trimming import Cut

_SHARP, _KINK = 0.4, 0.02
"""In radians: a point is a corner if the edge turns there by the first, or by the second and by far
more than at its neighbours."""
_SHORTEST_AT_CORNER, _SHORTEST = 8, 60
"""In accuracies: the length of a face between two sharp corners, and of any other."""
_MOST_TURN = 2.4
"""Radians that one face may bend through."""


def stretches_of(edge: Cut, count: int, accuracy: float) -> list[Stretch]:
    """They keep within half the accuracy of one pitch of an edge, and begin at a joint."""
    pitch = TAU / count
    points, is_joint = _unfolded(_thinned(edge, accuracy / 10), pitch, accuracy / 4)
    before = turned(points[-2], -pitch)
    headings = np.unwrap(azimuth(np.diff([before, *points], axis=0)))
    turns = np.abs(np.diff(headings))
    lengths = np.append(0, np.cumsum(norm(np.diff(points, axis=0))))
    breaks = _breaks(turns, is_joint[:-1], lengths / accuracy)

    size = len(turns)
    points = np.concatenate([points[:-1], turned(points, pitch)])
    bent = np.cumsum(np.tile(turns, 2))
    stops = [breaks[0]]
    for first, last in pairwise([*breaks, breaks[0] + size]):
        parts = math.ceil((bent[last - 1] - bent[first]) / _MOST_TURN)
        levels = np.linspace(bent[first], bent[last - 1], parts + 1)[1:-1]
        stops += [*np.unique(np.searchsorted(bent, levels)).tolist(), last]

    spans = list(pairwise(stops))
    are_round = [_onto_circle(points, first, last, accuracy) for first, last in spans]
    # Of the two ends, which are one point a pitch apart, a circle may have moved either.
    if are_round[-1]:
        points[stops[0]] = turned(points[stops[-1]], -pitch)
    points[stops[-1]] = turned(points[stops[0]], pitch)
    return [
        Arc.joining((0, 0), as_point(points[first]), as_point(points[last]))
        if is_round
        else _stretch(points[first : last + 1], accuracy)
        for (first, last), is_round in zip(spans, are_round, strict=True)
    ]


def in_faces(piece: Stretch, accuracy: float) -> list[Stretch]:
    """A given curve, as splines of which none bends far."""
    if isinstance(piece, Line | Arc):
        return [piece]
    places = divide(piece, 10 * accuracy)
    bent = np.append(0, np.cumsum(np.abs(np.diff(np.unwrap(azimuth(tangent_at(piece, places)))))))
    levels = np.linspace(0, bent[-1], math.ceil(bent[-1] / _MOST_TURN) + 1)[1:-1]
    stops = [0.0, *np.interp(levels, bent, places).tolist(), 1.0]
    return [
        PlaneSpline.fitted(partial(point_at, part_of(piece, *ends)), accuracy / 8)
        for ends in pairwise(stops)
    ]


def _thinned(edge: Cut, least: float) -> Cut:
    """So short a step has no direction to speak of."""
    is_kept = np.append(norm(np.diff(edge.points, axis=0)) > least, True)
    kept = np.flatnonzero(is_kept)
    is_joint = np.logical_or.reduceat(edge.is_joint, np.append(0, kept[:-1] + 1))
    is_joint[0] |= is_joint[-1]
    points = edge.points[kept]
    points[0] = edge.points[0]
    return Cut(points, is_joint)


def _unfolded(edge: Cut, pitch: float, width: float) -> Cut:
    """Where it doubles back and goes on again within this width, faces would cross each other."""
    ways = unit(np.diff([turned(edge.points[-2], -pitch), *edge.points], axis=0))
    for cusp in np.flatnonzero(dot(ways[:-1], ways[1:]) < 0).tolist():
        points = np.concatenate([edge.points[cusp:], turned(edge.points[1 : cusp + 1], pitch)])
        along, aside = turned(points - points[0], -azimuth(ways[cusp])).T
        onward = int((along > 0).argmax())
        if onward > 1 and np.abs(aside[:onward]).max() < width:
            is_joint = np.append(edge.is_joint[cusp:], edge.is_joint[1 : cusp + 1])
            kept = [0, *range(onward, len(points))]
            return _unfolded(Cut(points[kept], is_joint[kept]), pitch, width)
    return edge


def _breaks(turns: Array, is_joint: Array, lengths: Array) -> list[int]:
    """The sharpest first, and none too near another. `lengths` are in accuracies."""
    beside = np.maximum(np.roll(turns, 1), np.roll(turns, -1))
    is_corner = (turns > _SHARP) | ((turns > _KINK) & (turns > 3 * beside))
    wanted = np.flatnonzero(is_corner | is_joint)
    taken: list[float] = [-math.inf, math.inf]
    breaks = []
    for index in wanted[np.argsort(-turns[wanted], kind="stable")].tolist():
        here = lengths[index]
        place = bisect(taken, here)
        room = min(here - taken[place - 1], taken[place] - here)
        if room > (_SHORTEST_AT_CORNER if turns[index] > _SHARP else _SHORTEST):
            breaks.append(index)
            for lap in (-1, 0, 1):
                insort(taken, here + lap * lengths[-1])
    return sorted(breaks) or [0]


def _onto_circle(points: Array, first: int, last: int, accuracy: float) -> bool:
    """Whether a run is an arc about the axis. If so, its ends move from their chords on to it."""
    radii = norm(points[first : last + 1])
    if np.ptp(radii) > accuracy / 3 or len(radii) < 3:
        return False
    points[[first, last]] = radii.max() * unit(points[[first, last]])
    return True


def _stretch(points: Array, accuracy: float) -> Stretch:
    start, end = points[0], points[-1]
    way = unit(end - start)
    aside = (points - start) @ (way[1], -way[0])
    if np.abs(aside).max() < accuracy / 8:
        return Line(as_point(start), as_point(end))
    apex = points[np.abs(aside).argmax()]
    half_sweep = math.remainder(float(azimuth(end - apex) - azimuth(apex - start)), TAU)
    arc = bulged(start, end, math.tan(half_sweep / 2))
    is_arc = isinstance(arc, Arc) and np.ptp(norm(points - arc.center)) < accuracy / 2
    if is_arc and len(points) > 4:
        return arc
    lengths = np.append(0, np.cumsum(norm(np.diff(points, axis=0))))
    shares = lengths / lengths[-1]
    return PlaneSpline.fitted(
        lambda t: stack(np.interp(t, shares, points[:, 0]), np.interp(t, shares, points[:, 1])),
        accuracy / 2,
    )
