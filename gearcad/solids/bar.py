"""A helical rack, face by face: a leaning prism with square ends, and no boolean.

The outline runs along its flat back, up one end, and back over a top that never overhangs. Seen
from above, each piece of that top sweeps a band, which the rack's rectangle clips. A place on the
top is (w, h): its x in the middle plane, and its height above that plane.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, Curve, Point, stack
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.skin import Edge, End, Use, Vertex
from gearcad.solids.boundary import Boundary, Chord, Facet
from gearcad.solids.forms import CurveForm, Ellipse, Extrusion, Frame, Planar, Triple, fitted_curve

Corner = tuple[float, float, float]
FITTED = 1e-5
"""How far the edge may stray in which an end cuts a fillet."""
_SLIVER = 1e-3


class Flat(NamedTuple):
    corners: list[Corner]
    normal: Triple


class Stop(NamedTuple):
    """A corner of a fillet. Its angle runs clockwise from +X, round the hollow."""

    angle: float
    height: float
    corner: Corner


class Fillet(NamedTuple):
    arc: Arc
    stops: list[Stop]

    @property
    def corners(self) -> list[Corner]:
        return [stop.corner for stop in self.stops]

    @property
    def sides(self) -> list[list[Stop]]:
        """Each towards the larger angle."""
        return [sorted(side) for side in pairwise([*self.stops, self.stops[0]])]


def squared_bar(prism: Prism) -> Bar | None:
    """None with rounded tips, or where a band only grazes a corner: a boolean copes with those."""
    assert prism.ends
    pieces = [piece for piece in prism.outline[2:-1] if isinstance(piece, Line | Arc)]
    if any(isinstance(piece, Arc) and piece.sweep > 0 for piece in pieces):
        return None
    joints = [pieces[0].start, *(piece.end for piece in pieces)]
    levels = {x * prism.stretch: y for x, y in joints}
    half = prism.high - prism.middle
    corners = [x - prism.lean * h for x in prism.ends for h in (-half, half)]
    if np.abs(np.subtract.outer(list(levels), corners)).min() < _SLIVER:
        return None
    return Bar(prism, pieces, levels)


def _clipped(places: Sequence[Point], x: float, side: int, lean: float) -> list[Point]:
    """The part of a band on one side of an end."""
    kept = []
    for a, b in pairwise([*places, *places[:1]]):
        here, there = (side * (w + lean * h - x) > 0 for w, h in (a, b))
        if here:
            kept.append(a)
        if here != there:
            kept.append((a[0], (x - a[0]) / lean) if a[0] == b[0] else (x - lean * a[1], a[1]))
    return kept


class Bar:
    def __init__(self, prism: Prism, pieces: list[Line | Arc], levels: dict[float, float]) -> None:
        assert prism.ends
        self.prism, self._levels, self._ends = prism, levels, prism.ends
        self.flats: list[Flat] = []
        self.fillets: list[Fillet] = []
        for piece, span in zip(pieces, pairwise(levels), strict=True):
            self._add_top(piece, *span)
        self._add_sides()

    def ellipse(self, arc: Arc, height: float) -> Ellipse:
        """The section of a fillet, whose parameter is the angle."""
        prism = self.prism
        center = arc.center[0] * prism.stretch + prism.lean * height, arc.center[1]
        frame = Frame((*center, prism.middle + height), (0.0, 0.0, -1.0), (1.0, 0.0, 0.0))
        return Ellipse(frame, arc.radius * prism.stretch, arc.radius)

    def swept(self, arc: Arc) -> Extrusion:
        """Its u is the angle, and its v the distance along the teeth."""
        prism = self.prism
        return Extrusion(self.ellipse(arc, 0.0), (prism.lean / prism.stretch, 0, 1 / prism.stretch))

    def on_end(self, arc: Arc, first: Stop, last: Stop) -> tuple[Curve, Curve]:
        """The edge in which an end cuts a fillet, and its trace on that fillet."""
        prism, x = self.prism, first.corner[0]

        def trace(t: Array) -> Array:
            u = first.angle + (last.angle - first.angle) * t
            height = (x - prism.stretch * (arc.center[0] + arc.radius * np.cos(u))) / prism.lean
            return stack(u, height * prism.stretch)

        def point(t: Array) -> Array:
            u, v = trace(t).T
            return stack(
                x, arc.center[1] - arc.radius * np.sin(u), prism.middle + v / prism.stretch
            )

        return point, trace

    def boundary(self) -> Boundary:
        end = cache(lambda corner: End(Vertex(np.array(corner))))
        uses: dict[tuple[Corner, Corner], Use] = {}
        curves: dict[Edge, CurveForm] = {}

        def use(a: Corner, b: Corner, form: CurveForm | None = None) -> Use:
            """Straight unless it is first asked for with a form."""
            if (a, b) not in uses:
                edge = Edge(end(a), end(b), chord := Chord(a, b))
                curves[edge] = form or chord.form
                uses[a, b], uses[b, a] = Use(edge), Use(edge, False)
            return uses[a, b]

        def loops(corners: list[Corner]) -> list[list[Use]]:
            return [[use(a, b) for a, b in pairwise([*corners, corners[0]])]]

        facets = []
        for fillet in self.fillets:
            for first, last in fillet.sides:
                use(first.corner, last.corner, self._form(fillet.arc, first, last))
            facets.append(Facet(self.swept(fillet.arc), loops(fillet.corners)))
        for corners, normal in self.flats:
            frame = Frame(corners[0], normal, Chord(*corners[:2]).form.direction)
            facets.append(Facet(Planar(frame), loops(corners)))
        return Boundary(facets, curves)

    def _form(self, arc: Arc, first: Stop, last: Stop) -> CurveForm | None:
        if first.angle == last.angle:
            return None
        if first.height == last.height:
            return self.ellipse(arc, first.height)
        return fitted_curve(self.on_end(arc, first, last)[0], FITTED / 4).form

    def _add_top(self, piece: Line | Arc, first: float, last: float) -> None:
        prism, half = self.prism, self.prism.high - self.prism.middle
        places = [(first, -half), (last, -half), (last, half), (first, half)]
        slack = abs(prism.lean) * half
        if min(first, last) - slack <= self._ends[0] or max(first, last) + slack >= self._ends[1]:
            for x, side in zip(self._ends, (1, -1), strict=True):
                places = _clipped(places, x, side, prism.lean)
        if not places:
            return
        corners = [(w + prism.lean * h, self._level(piece, w), prism.middle + h) for w, h in places]
        if isinstance(piece, Arc):
            stops = zip(places, corners, strict=True)
            self.fillets.append(
                Fillet(piece, [Stop(self._angle(piece, w), h, at) for (w, h), at in stops])
            )
            return
        rise = piece.end[1] - piece.start[1]
        normal = rise, first - last, -rise * prism.lean
        self.flats.append(Flat(corners, [part / math.hypot(*normal) for part in normal]))

    def _add_sides(self) -> None:
        """The back, and the four faces between it and the edges of the top."""
        (x0, x1), z0, z1 = self._ends, self.prism.low, self.prism.high
        back = [(x0, 0.0, z0), (x1, 0.0, z0), (x1, 0.0, z1), (x0, 0.0, z1)]
        tops = [face.corners for face in self.flats] + [face.corners for face in self.fillets]
        rim = dict.fromkeys(corner for corners in tops for corner in corners)
        normals = (0, 0, -1), (1, 0, 0), (0, 0, 1), (-1, 0, 0)
        for (a, b), normal in zip(pairwise([*back, back[0]]), normals, strict=True):
            across, along = (2, 0) if normal[2] else (0, 2)
            chain = [corner for corner in rim if abs(corner[across] - a[across]) < 1e-9]
            chain.sort(key=lambda corner: abs(corner[along] - a[along]))
            self.flats.append(Flat([b, a, *chain], normal))
        self.flats.append(Flat(back, (0, -1, 0)))

    def _level(self, piece: Line | Arc, w: float) -> float:
        if w in self._levels:
            return self._levels[w]
        if isinstance(piece, Arc):
            return piece.center[1] - piece.radius * math.sin(self._angle(piece, w))
        (x0, y0), (x1, y1) = piece.start, piece.end
        return y0 + (y1 - y0) * (w / self.prism.stretch - x0) / (x1 - x0)

    def _angle(self, arc: Arc, w: float) -> float:
        return math.acos((w / self.prism.stretch - arc.center[0]) / arc.radius)
