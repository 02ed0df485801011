"""The profile of a plate whose law has corners or drops, which no envelope closes by itself.

Where the velocity jumps down, the roller's envelope makes a loop, which is trimmed to a point.
Where it jumps up, the roller sits in an arc of its own radius. A drop is a straight step.
"""

from __future__ import annotations

import math

import numpy as np

from gearcad.drives.cam.geometry.follower import Follower
from gearcad.drives.cam.geometry.motion import Motion, Piece
from gearcad.geometry.arrays import Array, Point, as_point, azimuth, norm
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.through_points import (
    Stretch,
    part_of,
    point_at,
    points_along,
    reversed_outline,
)


def cornered_outline(motion: Motion, follower: Follower, roller: float) -> list[Stretch] | None:
    """Counter-clockwise. None if the corners leave no simple outline."""
    import shapely

    pieces = motion.pieces
    edges = [_edge(piece, follower, roller) for piece in pieces]
    kept = [[0.0, 1.0] for _ in pieces]
    joints: list[list[Stretch]] = [[] for _ in pieces]
    for index, piece in enumerate(pieces):
        ahead = (index + 1) % len(pieces)
        arriving = piece.at(np.array(piece.end))
        jump = pieces[ahead].at(np.array(pieces[ahead].start)) - arriving
        ends = as_point(point_at(edges[index], 1.0)), as_point(point_at(edges[ahead], 0.0))
        if math.dist(*ends) < 1e-5:
            continue
        if jump[0] < -1e-5 * motion.stroke:
            joints[index] = [Line(*ends)]
        elif jump[1] > 0:
            centre = follower.on_cam(np.array(piece.end), arriving)
            joints[index] = [Arc.joining(as_point(centre), *ends)]
        elif crossing := _crossing(edges[index], edges[ahead]):
            kept[index][1], kept[ahead][0] = crossing
        else:
            return None
    if any(start >= end for start, end in kept):
        return None
    outline = [
        stretch
        for edge, span, joint in zip(edges, kept, joints, strict=True)
        for stretch in (part_of(edge, *span), *joint)
    ]
    if not shapely.LinearRing(points_along(outline)).is_simple:
        return None
    return reversed_outline(outline) if follower.sense > 0 else outline


def _edge(piece: Piece, follower: Follower, roller: float) -> Stretch:
    """The envelope over one piece of the motion, in the order of the cam angles."""

    def at(t: Array) -> Array:
        angles = piece.start + (piece.end - piece.start) * np.asarray(t)
        return follower.on_cam(angles, piece.at(angles), roller)

    if not piece.is_dwell:
        return at
    start = at(np.array(0.0))
    sweep = -follower.sense * (piece.end - piece.start)
    return Arc((0, 0), float(norm(start)), float(azimuth(start)), sweep)


def _crossing(first: Stretch, second: Stretch) -> Point | None:
    """The parameters at which two curves cross near the first's end, by Newton's method."""
    places = np.array([1.0, 0.0])
    for _ in range(30):
        ends = [
            point_at(edge, t + np.array([0, 1e-7]))
            for edge, t in zip((first, second), places, strict=True)
        ]
        miss = ends[1][0] - ends[0][0]
        if norm(miss) < 1e-10:
            return as_point(places) if (places >= 0).all() and (places <= 1).all() else None
        rates = np.array([ends[0][1] - ends[0][0], ends[1][0] - ends[1][1]]).T / 1e-7
        places = np.clip(places + np.linalg.lstsq(rates, miss)[0], -0.1, 1.1)
    return None
