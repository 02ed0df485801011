"""The rises, dwells and returns of a motion that follows from a cam's shape."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gearcad.drives.cam.geometry.motion import Motion
from gearcad.drives.cam.keys import LawName

_LEAST_CRAWL = 200
"""In tenths of a degree: a shorter one is a slow turn, and no dwell."""


class Phase(NamedTuple):
    """A rise, a dwell or a return, in the design's own units."""

    angle: float
    lift: float
    law: LawName | None = None
    """None in a dwell, and where the motion follows from the cam's shape."""


def found_phases(motion: Motion, per_lift: float) -> list[Phase]:
    """A crawl is under a hundredth of the peak velocity."""
    angles = np.radians(np.arange(3600) / 10 + 0.05)
    velocity = motion.at(angles)[1]
    ways = np.sign(velocity) * (np.abs(velocity) > 0.01 * np.abs(velocity).max())
    starts = [0, *(np.flatnonzero(np.diff(ways)) + 1).tolist()]
    runs = [
        (a, b)
        for a, b in pairwise([*starts, len(ways)])
        if ways[a] or b - a > _LEAST_CRAWL or not velocity[(a + b) // 2]
    ]
    exact = [round(math.degrees(piece.start), 2) for piece in motion.pieces]

    def between(end: int, start: int) -> float:
        """In degrees: the nearest joint of two pieces, if the change of phase is all but there."""
        found = round((end + start) / 20, 1)
        nearest = min(exact, key=lambda angle: abs(angle - found))
        return nearest if abs(nearest - found) < 1 else found

    marks = [0.0, *(between(a[1], b[0]) for a, b in pairwise(runs)), 360.0]
    phases = []
    for (first, _), span in zip(runs, pairwise(marks), strict=True):
        low, high = motion.at(np.radians(np.add(span, (1e-4, -1e-4))))[0]
        phases.append(Phase(span[1] - span[0], float((high - low) * per_lift * abs(ways[first]))))
    return [phase for phase in phases if phase.angle > 0]
