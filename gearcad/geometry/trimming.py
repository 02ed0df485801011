"""What a tool leaves of a part: its envelopes, with every loop trimmed.

The edge of all that a tool sweeps lies on its envelopes, and these lie nowhere else but inside what
it sweeps. So the part is the one cell, of all that they divide the plane into, that holds its axis.
A ring is the cell that lies outside them all.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from gearcad.errors import BuildError
from gearcad.geometry.arrays import TAU, Array, Point, azimuth, norm, polar, turned
from gearcad.language import Phrase

_WEDGE_FROM = 8
"""With so many pitches or more, only a wedge round one of them is looked at."""
_SPARE = 1.5
"""Pitches in the wedge on each side, for teeth that overhang."""
_WELD = 2e-5
"""In mm: by less than this, the ends of a pitch that was read from a file may miss."""


class Cut(NamedTuple):
    """A line of points that the tool passes through."""

    points: Array
    is_joint: Array
    """Whether one smooth stretch ends there, and the next begins."""

    @classmethod
    def along_circle(cls, radius: float, count: int, sag: float) -> Cut:
        """One pitch of the blank's own edge."""
        steps = math.ceil(TAU / count / math.sqrt(8 * sag / radius))
        return cls(polar(radius, np.linspace(0, TAU / count, steps + 1)), np.zeros(steps + 1, bool))

    def runs_where(self, is_wanted: Array) -> Iterator[Cut]:
        """The chords that have a wanted point at either end."""
        changes = np.diff(np.concatenate([[0], is_wanted[:-1] | is_wanted[1:], [0]]))
        for first, last in zip(
            np.flatnonzero(changes > 0), np.flatnonzero(changes < 0), strict=True
        ):
            yield Cut(self.points[first : last + 1], self.is_joint[first : last + 1])


def trimmed(cuts: Sequence[Cut], count: int, is_ring: bool = False) -> Cut:
    """One pitch of the part's edge, counter-clockwise, from the cuts of one of `count` pitches."""
    import shapely

    pitch = TAU / count
    points = np.concatenate([cut.points for cut in cuts])
    radii = norm(points)
    # No other cut can hide the one that goes deepest.
    start = points[radii.argmax() if is_ring else radii.argmin()]
    far = 3 * radii.max()
    if count < _WEDGE_FROM:
        copies = [_turned(cut, index * pitch) for cut in cuts for index in range(count)]
        fence = polar(far, np.linspace(0, TAU, 9))
    else:
        ends = _wedge_ends(start, count)
        copies = [copy for cut in cuts for copy in _copies_between(cut, *ends, count)]
        fence = _wedge(ends, far)
    lines = _welded([fence, *(copy.points for copy in copies)], _WELD + 1e-9 * far)
    cells = shapely.get_parts(
        shapely.polygonize([shapely.union_all(list(map(shapely.LineString, lines)))])
    )
    inside = start * (1.5 if is_ring else 0.5)
    cell = shapely.orient_polygons(cells[shapely.contains_xy(cells, *inside)][0])

    border = cell.exterior
    if is_ring and count < _WEDGE_FROM:  # A loop that only touches the edge is a hole of its own.
        border = max(cell.interiors, key=shapely.length)
    edge = _one_pitch(shapely.get_coordinates(border)[:: -1 if is_ring else 1], start, count)
    joints = np.concatenate([copy.points[copy.is_joint] for copy in copies])
    return Cut(edge, np.isin(_keys(edge, far), _keys(joints, far)))


def overlaid(outline: Array, count: int, is_hole: bool) -> Cut:
    """One pitch of all the material that a polygon has in `count` even turns about the origin."""
    import shapely

    radii = norm(outline)
    start = outline[radii.argmin() if is_hole else radii.argmax()]
    copies = [shapely.Polygon(turned(outline, TAU * index / count)) for index in range(count)]
    if count >= _WEDGE_FROM:
        wedge = shapely.Polygon(_wedge(_wedge_ends(start, count), 3 * radii.max()))
        copies = [copy & wedge for copy in copies]
    joined = (shapely.intersection_all if is_hole else shapely.union_all)(copies)
    cell = shapely.orient_polygons(max(shapely.get_parts(joined), key=shapely.area))
    edge = _one_pitch(shapely.get_coordinates(cell.exterior), start, count)
    return Cut(edge, np.zeros(len(edge), bool))


def _wedge_ends(start: Array, count: int) -> Point:
    bearing, pitch = float(azimuth(start)), TAU / count
    return bearing - _SPARE * pitch, bearing + (1 + _SPARE) * pitch


def _wedge(ends: Point, radius: float) -> Array:
    return np.concatenate([[(0, 0)], polar(radius, np.linspace(*ends, 9)), [(0, 0)]])


def _one_pitch(border: Array, start: Array, count: int) -> Array:
    """Of a closed line that runs counter-clockwise from `start`."""
    edge = np.roll(border[:-1], -norm(border[:-1] - start).argmin(), axis=0)
    if math.dist(edge[0], start) > 0.01 * math.hypot(*start):
        raise BuildError(Phrase("the tool's envelope does not close"))
    end = turned(edge[0], TAU / count)
    last = norm(edge - end).argmin() if count > 1 else len(edge)
    return np.concatenate([edge[:last], [end]])


def _turned(cut: Cut, angle: float) -> Cut:
    return cut._replace(points=turned(cut.points, angle))


def _copies_between(cut: Cut, first: float, last: float, count: int) -> list[Cut]:
    pitch = TAU / count
    angles = np.unwrap(azimuth(cut.points))
    lowest = math.floor((first - angles.max()) / pitch)
    highest = math.ceil((last - angles.min()) / pitch)
    return [
        _turned(cut, index * pitch) for index in range(lowest, min(highest + 1, lowest + count))
    ]


def _welded(lines: Sequence[Array], gap: float) -> list[Array]:
    """Ends that all but meet become one point, or the cell would leak between them."""
    ends = np.array([line[end] for line in lines for end in (0, -1)])
    first_alike = (norm(ends[:, None] - ends) < gap).argmax(axis=1)
    pairs = ends[first_alike].reshape(-1, 2, 2)
    return [
        np.concatenate([[a], line[1:-1], [b]]) for line, (a, b) in zip(lines, pairs, strict=True)
    ]


def _keys(points: Array, size: float) -> Array:
    """One number for each point, by which it can be looked up."""
    cells = np.round(points / size * 2**28).astype(np.int64)
    return np.asarray(cells[:, 0] * 2**30 + cells[:, 1])
