"""Where and when a given outline touches its mate, and where it cannot drive it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gearcad.drives.plane.geometry.generating import survives
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.geometry.arrays import TAU, Array, Point, norm, polar
from gearcad.geometry.cutters import Envelope
from gearcad.geometry.rolling import levers

STEEPEST = 60
"""In degrees: at a larger pressure angle, a flank wedges more than it drives."""
_MOMENTS = 1440


class Contacts(NamedTuple):
    """One row for each point of the given outline, at one crossing of its normal."""

    given: Array
    bearings: Array
    turns: Array
    """In radians, counter-clockwise: the given part's, when that point is due to touch."""
    pushes: Array
    """The cosine of the pressure angle; negative where it drives clockwise. Beyond 1 the normal
    misses the pitch circle."""
    is_nearer: Array
    """Whether this is the crossing of the pitch circle that lies nearer to the point."""
    is_left: Array
    """Whether the mate keeps the point that it would touch."""

    @classmethod
    def of(cls, found: Envelope, way: int, radius: float, mate: Profile) -> Contacts:
        points, bearings, _ = found.cutter
        pushes = levers(points, bearings) / radius
        is_nearer = way * (points * polar(1.0, bearings)).sum(axis=1) >= 0
        is_left = (np.abs(pushes) <= 1) & survives(found.points, mate)
        turns = -found.travels / radius
        return cls(points, bearings, turns, pushes, is_nearer, is_left)

    @property
    def lengths(self) -> Array:
        return norm(np.diff(self.given, axis=0))

    def can_drive(self, sense: int) -> Array:
        least = math.cos(math.radians(STEEPEST))
        return np.asarray((least <= sense * self.pushes) & (sense * self.pushes <= 1))


def _at_both_ends(rows: Array) -> Array:
    return np.asarray(rows[:-1] & rows[1:])


def working_share(both: Sequence[Contacts]) -> float:
    """Of the outline's length. A point counts once, though it may touch at both its crossings."""
    places = (np.arange(_MOMENTS) + 0.5) / _MOMENTS
    is_working = np.zeros(_MOMENTS, bool)
    for contacts in both:
        reached = np.cumsum(contacts.lengths)
        is_working |= _at_both_ends(contacts.is_left)[
            np.searchsorted(reached, places * reached[-1])
        ]
    return float(is_working.mean())


def driving_contacts(both: Sequence[Contacts], count: int, sense: int) -> Array:
    """How many points drive, at equal steps through one of the given part's `count` pitches."""
    step = TAU / count / _MOMENTS
    total = np.zeros(_MOMENTS, int)
    for contacts in both:
        drives = _at_both_ends(contacts.is_left & contacts.can_drive(sense))
        moments = np.round(contacts.turns / step).astype(int)
        spans = np.sort([moments[:-1][drives], moments[1:][drives]], axis=0)
        for first, last in spans.T[spans[0] < spans[1]].tolist():
            total[np.arange(first, last) % _MOMENTS] += 1
    return total


def longest_lapse(counts: Array, period: float) -> Point:
    """The angles between which nothing drives for longest. The counts span one `period`."""
    if not counts.any():
        return 0.0, period
    driven = np.flatnonzero(counts)
    lapses = np.diff(driven, append=driven[0] + len(counts))
    first = driven[lapses.argmax()] + 1
    return first * period / len(counts), (first + lapses.max() - 1) * period / len(counts)


def undercut_points(both: Sequence[Contacts], radius: float, is_ring: bool, least: float) -> Array:
    """Of flanks beyond the pitch circle, where the mate is cut away before they come.

    None are given if all of them together are shorter than `least`.
    """
    found, length = [], 0.0
    for contacts in both:
        is_flank = contacts.can_drive(1) | contacts.can_drive(-1)
        stands_out = (norm(contacts.given) > radius) != is_ring
        is_lost = _at_both_ends(is_flank & stands_out & contacts.is_nearer & ~contacts.is_left)
        found.append(contacts.given[1:][is_lost & (contacts.lengths > 0)])
        length += float(contacts.lengths @ is_lost)
    return np.concatenate(found) if length > least else np.empty((0, 2))
