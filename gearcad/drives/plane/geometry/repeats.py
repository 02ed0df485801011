"""How often an outline repeats about its axis."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from gearcad.drives.plane.geometry.generating import SAG
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.geometry.arrays import TAU, Array, all_round, norm, turned
from gearcad.geometry.flat import Contour
from gearcad.geometry.prisms import corners_of
from gearcad.geometry.refitting import stretches_of
from gearcad.geometry.through_points import Stretch, point_at
from gearcad.geometry.trimming import overlaid

_ALONG = np.linspace(0, 1, 5)
_SAME = 2e-6
"""In mm: a file's rounding."""


def lobes_of(points: Array, tolerance: float) -> int:
    """Of a closed polygon, which may stray by the tolerance from one lobe to the next."""
    import shapely

    edge = shapely.LineString(points)
    shapely.prepare(edge)
    lengths = np.append(0, np.cumsum(norm(np.diff(points, axis=0))))
    places = np.linspace(0, lengths[-1], 8192, endpoint=False)
    radii = np.hypot(*(np.interp(places, lengths, coordinate) for coordinate in points.T))
    if np.ptp(radii) < tolerance:
        return 1
    # The strongest wave round it is the lobes' own, or a multiple of theirs.
    waves = 1 + int(np.abs(np.fft.rfft(radii))[1:].argmax())
    for count in (count for count in range(waves, 1, -1) if waves % count == 0):
        if shapely.dwithin(edge, shapely.points(turned(points, TAU / count)), tolerance).all():
            return count
    return 1


def one_pitch(pieces: Sequence[Stretch], lobes: int) -> tuple[Sequence[Stretch], int]:
    """The pieces that are copied exactly all round, and how often; else all of them, once."""
    if len(pieces) % lobes:
        return pieces, 1
    size = len(pieces) // lobes
    points = np.array([point_at(piece, _ALONG) for piece in pieces])
    misses = norm(turned(points, TAU / lobes) - np.roll(points, -size, axis=0))
    return (pieces[:size], lobes) if misses.max() < _SAME else (pieces, 1)


def as_tool(given: Profile, count: int) -> Profile:
    """The outline as its mate meets it, in `count` like pitches.

    Each gap of the mate meets several lobes in turn, and has to clear the fullest of them.
    """
    contour, accuracy = given.contour, given.accuracy
    if contour.count == count:
        return given
    outline = all_round(corners_of(contour.pieces, SAG * accuracy), contour.count)
    pieces = stretches_of(overlaid(outline, count, contour.is_hole), count, accuracy)
    return Profile(Contour(pieces, count, contour.is_hole), accuracy)
