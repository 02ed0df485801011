"""A ring of teeth: two flanks, trimmed by the turned outline of the blank.

Chamfers, throats and side rounding are solved for on one tooth, with no boolean operation.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from gearcad.errors import BuildError
from gearcad.geometry.arrays import TAU, Array, Curve, Values, azimuth, meridian, stack, unit
from gearcad.geometry.fitting import tabulated
from gearcad.geometry.roots import polish, root, solve
from gearcad.geometry.segments import Line, Segment
from gearcad.geometry.skin import (
    End,
    Face,
    Loop,
    Strip,
    Use,
    Vertex,
    arc_about_z,
    edge_on,
    reverse,
    straight_trace,
)
from gearcad.geometry.surfaces import revolved
from gearcad.language import Phrase

_MOST_TWIST = 1.6
"""Radians that one face may wind through."""


def accuracy_for(module: float) -> float:
    """At most half of what flanks are promised: 0.001 mm up to module 5, and 0.0002 m above."""
    return min(2e-4 * module, max(4e-4, 1e-4 * module))


def levels_for(twist: float, halves: int = 1) -> list[float]:
    """Where to split teeth that wind through `twist` radians; a herringbone has two halves."""
    bands = halves * max(int(np.ceil(abs(twist) / halves / _MOST_TWIST)), 1)
    return [band / bands for band in range(1, bands)]


class RingFaces(NamedTuple):
    """One pitch of a ring, with the edges that it leaves open at each end, counter-clockwise."""

    faces: list[Face]
    start: Loop
    end: Loop


@dataclass(frozen=True, eq=False)
class Teeth:
    """Teeth between two parallel end faces (planes or cones) of a blank.

    On each strip u climbs from the root towards the tip. v runs from 0 on the end face where the
    blank's outline arrives to 1 where it leaves, and is constant on faces parallel to those.
    """

    count: int
    rising: Sequence[Strip]
    """The flank that is met first when going counter-clockwise, from the root up."""
    falling: Sequence[Strip]
    crest: Sequence[Segment]
    """The blank's outline over the tips, in (r, z)."""
    root: Segment
    """The outline along the roots."""
    has_root_land: bool = True
    """False where the two flanks of a gap meet each other."""
    levels: Sequence[float] = ()
    """Values of v at which all faces are split, such as the middle of a herringbone."""

    @cached_property
    def _frame(self) -> Array:
        up = unit(np.subtract(self.crest[0].start, self.root.start))
        across = np.array([-up[1], up[0]])
        return np.array([up, across / (np.subtract(self.root.end, self.root.start) @ across)]).T

    def height_and_level(self, points: Array) -> tuple[Array, Array]:
        """For points (r, z): the distance along the end faces from the root, and v."""
        local = (points - self.root.start) @ self._frame
        return local[..., 0], local[..., 1]

    def build(self, accuracy: float) -> RingFaces:
        levels = [0.0, *self.levels, 1.0]
        pieces = self._crest_pieces(levels, accuracy)
        rising = _Flank(self, self.rising, pieces, levels, accuracy, None)
        twin = None if self.has_root_land else rising
        falling = _Flank(self, self.falling, pieces, levels, accuracy, twin)
        faces = rising.faces(flipped=False) + falling.faces(flipped=True)

        tips = [self._arc(a, b) for a, b in zip(rising.corners, falling.corners, strict=True)]
        for index, piece in enumerate(pieces):
            loop = [tips[index], *falling.crest[index], tips[index + 1].flip()]
            loop += reverse(rising.crest[index])
            faces.append(Face(revolved(piece.segment), [loop], repeats=True))

        ends = [
            [*rising.ribs[band], tips[tip], *reverse(falling.ribs[band])]
            for band, tip in ((0, 0), (-1, -1))
        ]
        if self.has_root_land:
            roots = [
                self._arc(falling.vertex(0, v), End(rising.vertex(0, v).vertex, 1)) for v in levels
            ]
            for band, (low, high) in enumerate(pairwise(roots)):
                ahead = rising.root_rails[band]._replace(turn=1)
                loop = [low, ahead, high.flip(), falling.root_rails[band].flip()]
                faces.append(Face(revolved(self.root), [loop], repeats=True))
            ends[0].append(roots[0])
            ends[1].append(roots[-1])
        return RingFaces(faces, ends[0], ends[1])

    def _arc(self, start: End, end: End) -> Use:
        pitch = TAU / self.count
        sweep = float(azimuth(end.vertex.point) + end.turn * pitch - azimuth(start.vertex.point))
        if sweep % TAU > pitch:
            raise BuildError(Phrase("the two flanks of a tooth or of a gap cross each other"))
        return Use(arc_about_z(start, end, sweep % TAU))

    def _crest_pieces(self, levels: list[float], accuracy: float) -> list[_Piece]:
        """The crest, cut at the levels."""
        snap = accuracy / self.root.length
        pieces: list[_Piece] = []
        for segment in self.crest:

            def level(t: Values, segment: Segment = segment) -> Array:
                return self.height_and_level(segment.at(t))[1]

            v0, v1 = (
                next((v for v in levels if abs(v - found) < snap), float(found))
                for found in level(np.array([0.0, 1.0]))
            )
            v0 = pieces[-1].v1 if pieces else v0
            inside = [v for v in levels if v0 < v < v1]
            cuts = solve(lambda t: level(t) - inside, 0.0, 1.0).tolist() if inside else []  # noqa: B023
            for (t0, a), (t1, b) in pairwise(
                zip([0.0, *cuts, 1.0], [v0, *inside, v1], strict=True)
            ):
                band = sum(v <= a for v in levels) - 1
                pieces.append(_Piece(segment.between(t0, t1), a, b, band))
        return pieces


class _Piece(NamedTuple):
    segment: Segment
    v0: float
    v1: float
    band: int


class _Stretch(NamedTuple):
    """A stretch of the crest that lies on one strip; `place` counts strips and u together."""

    strip: int
    band: int
    v0: float
    v1: float
    place0: float
    place1: float


class _Flank:
    """The faces of one flank: the cells between strips and levels, cut off by the crest."""

    def __init__(
        self,
        teeth: Teeth,
        strips: Sequence[Strip],
        pieces: list[_Piece],
        levels: list[float],
        accuracy: float,
        twin: _Flank | None,
    ) -> None:
        self._teeth, self._strips, self._accuracy, self._twin = teeth, strips, accuracy, twin
        self._vertices: dict[tuple[float, float], End] = {}
        self._cells: dict[tuple[int, int], list[Use]] = defaultdict(list)
        self._stretches: list[_Stretch] = []
        self.crest = [self._follow(piece) for piece in pieces]
        self.corners = [uses[0].first for uses in self.crest] + [self.crest[-1][-1].flip().first]
        self.root_rails: list[Use] = []
        self._add_rails()
        self.ribs = [self._add_ribs(band, v, len(levels)) for band, v in enumerate(levels)]

    def vertex(self, place: float, v: float) -> End:
        if place == 0 and self._twin:
            return End(self._twin.vertex(0, v).vertex, 1)
        if (place, v) not in self._vertices:
            strip = min(int(place), len(self._strips) - 1)
            point = self._strips[strip].at(np.array(place - strip), np.array(v))
            self._vertices[place, v] = End(Vertex(point, self._teeth.count))
        return self._vertices[place, v]

    def faces(self, flipped: bool) -> list[Face]:
        faces = []
        for (strip, _), uses in self._cells.items():
            following = {use.first: use for use in uses}
            while following:
                loop = [following.pop(next(iter(following)))]
                while (end := loop[-1].flip().first) != loop[0].first:
                    loop.append(following.pop(end))
                loop = reverse(loop) if flipped else loop
                faces.append(self._strips[strip].face(loop, flipped, repeats=True))
        return faces

    def _clearance(self, strip: int, u: Values, crest: Array) -> Array:
        """How far the crest's points stand above the strip's points at u."""
        height, v = self._teeth.height_and_level(crest)
        points = meridian(self._strips[strip].at(np.asarray(u), v))
        return np.asarray(height - self._teeth.height_and_level(points)[0])

    def _place(self, crest: Array) -> float:
        """Where on the flank a point of the crest lies."""
        last = len(self._strips) - 1
        for strip in range(last, -1, -1):
            low, high = self._clearance(strip, np.array([0.0, 1.0]), crest)
            if strip == last and abs(high) < self._accuracy / 100:
                return strip + 1.0
            if strip and abs(low) < self._accuracy / 2:
                return float(strip)
            if low > 0:
                return strip + root(lambda u: self._clearance(strip, u, crest), 0, 1)  # noqa: B023
        raise BuildError(Phrase("the blank's outline dips below the roots of the teeth"))

    def _follow(self, piece: _Piece) -> list[Use]:
        """The edges along which one piece of the crest cuts the flank."""
        segment = piece.segment
        t = np.linspace(0, 1, 17)
        crest = segment.at(t)
        start = self._stretches[-1].place1 if self._stretches else self._place(crest[0])
        stops = [(0.0, piece.v0, start), (1.0, piece.v1, self._place(crest[-1]))]
        for strip in range(1, len(self._strips)):
            above = self._clearance(strip, 0.0, crest)
            clear = np.flatnonzero(np.abs(above) >= self._accuracy / 2)
            for i, j in pairwise(clear):
                if above[i] * above[j] < 0:
                    at = root(lambda s: self._clearance(strip, 0.0, segment.at(s)), t[i], t[j])  # noqa: B023
                    v = float(self._teeth.height_and_level(segment.at(at))[1])
                    stops.append((at, v, float(strip)))
        uses = []
        for (t0, v0, place0), (t1, v1, place1) in pairwise(sorted(stops)):
            middle = (place0 + place1) / 2
            if place0 == place1 and middle.is_integer() and middle < len(self._strips):
                middle = self._place(segment.at((t0 + t1) / 2))
            strip = min(int(middle), len(self._strips) - 1)
            stretch = _Stretch(strip, piece.band, v0, v1, place0, place1)
            trace = self._trace(stretch, segment.between(t0, t1))
            ends = self.vertex(place0, v0), self.vertex(place1, v1)
            uses.append(Use(edge_on(self._strips[strip].at, trace, *ends), trace=trace))
            self._cells[strip, piece.band].append(uses[-1])
            self._stretches.append(stretch)
        return uses

    def _trace(self, stretch: _Stretch, segment: Segment) -> Curve:
        """The (u, v) of the crest on a strip.

        It is sought square to the chord between its ends, because neither u nor v alone is a
        smooth parameter where the crest grazes the flank.
        """
        u0, rise = stretch.place0 - stretch.strip, stretch.place1 - stretch.place0

        def miss(s: Array, aside: Values) -> Array:
            crest = segment.at(s - rise * aside)
            return self._clearance(stretch.strip, u0 + rise * s + aside, crest)

        def exact(s: Array) -> Array:
            aside = polish(lambda aside: miss(s, aside), np.zeros_like(s))
            v = self._teeth.height_and_level(segment.at(s - rise * aside))[1]
            return stack(u0 + rise * s + aside, v)

        probes = np.array([0.2, 0.5, 0.8])
        if isinstance(segment, Line) and np.abs(miss(probes, 0.0)).max() < self._accuracy / 100:
            return straight_trace((u0, stretch.v0), (u0 + rise, stretch.v1))
        return tabulated(exact)

    def _add_rails(self) -> None:
        """The edges between neighbouring strips, wherever the crest has left them."""
        for strip, surface in enumerate(self._strips):
            for (band, standing), group in groupby(
                self._stretches,
                lambda s, strip=strip: (s.band, s.strip >= strip),  # type: ignore[misc]
            ):
                if not standing:
                    continue
                run = list(group)
                v0, v1 = run[0].v0, run[-1].v1
                trace = straight_trace((0.0, v0), (0.0, v1))
                if strip == 0 and self._twin:
                    use = Use(self._twin.root_rails[band].edge, turn=1, trace=trace)
                else:
                    ends = self.vertex(strip, v0), self.vertex(strip, v1)
                    use = Use(edge_on(surface.at, trace, *ends), trace=trace)
                self._cells[strip, band].append(use.flip())
                if strip:
                    below = straight_trace((1.0, v0), (1.0, v1))
                    self._cells[strip - 1, band].append(use._replace(trace=below))
                else:
                    self.root_rails.append(use)

    def _add_ribs(self, band: int, v: float, level_count: int) -> list[Use]:
        """The edges across the flank at one level, from the root up."""
        top = next((s.place0 for s in self._stretches if s.v0 == v), self._stretches[-1].place1)
        ribs = []
        for strip in range(int(np.ceil(top))):
            place = min(strip + 1, top)
            trace = straight_trace((0.0, v), (place - strip, v))
            edge = edge_on(
                self._strips[strip].at, trace, self.vertex(strip, v), self.vertex(place, v)
            )
            ribs.append(Use(edge, trace=trace))
            if band < level_count - 1:
                self._cells[strip, band].append(ribs[-1])
            if band:
                self._cells[strip, band - 1].append(ribs[-1].flip())
        return ribs
