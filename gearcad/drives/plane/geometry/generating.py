"""A part from the envelopes of its tool."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from gearcad.drives.plane.geometry.parts import Profile
from gearcad.geometry.arrays import Array, Point, norm
from gearcad.geometry.cutters import Envelope
from gearcad.geometry.flat import Contour
from gearcad.geometry.refitting import stretches_of
from gearcad.geometry.trimming import Cut, trimmed

SAG = 0.25
"""Of an envelope's chords, in accuracies."""


def cuts_within(found: Envelope, radii: Point) -> list[Cut]:
    """The part has no edge beyond these radii."""
    distances = norm(found.points)
    is_within = (radii[0] <= distances) & (distances <= radii[1])
    return list(Cut(found.points, found.cutter.is_joint).runs_where(is_within))


def profile_left_by(
    cuts: Sequence[Cut], count: int, accuracy: float, is_ring: bool = False
) -> Profile:
    pieces = stretches_of(trimmed(cuts, count, is_ring), count, accuracy)
    return Profile(Contour(pieces, count, is_ring), accuracy)


def survives(points: Array, profile: Profile) -> Array:
    """Which points of an envelope are left on the part."""
    import shapely

    edge = shapely.LinearRing(profile.contour.points(profile.accuracy / 2))
    shapely.prepare(edge)
    return np.asarray(shapely.dwithin(edge, shapely.points(points), 2 * profile.accuracy))
