"""A solid's geometry and topology as entities of a STEP file (ISO 10303-21 and -42)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cache, lru_cache

from gearcad.geometry.arrays import TAU
from gearcad.geometry.skin import Edge, End, Loop, Vertex
from gearcad.solids.boundary import Boundary, Facet
from gearcad.solids.forms import (
    Circle,
    Cone,
    CurveForm,
    Cylinder,
    Ellipse,
    Extrusion,
    Frame,
    Knots,
    Planar,
    Spline,
    SplinePatch,
    Straight,
    SurfaceForm,
    Torus,
    Triple,
)

Turn = tuple[float, float]
"""The cosine and the sine of a turn about Z."""
_UNTURNED = (1.0, 0.0)
_EXACT, _DIRECTIONS = ".9f", ".13f"
_POLE_DECIMALS = 6
_COARSE = 1e-3
"""From this accuracy up, a pole with a decimal less is off by under a hundredth of it."""
_FLAG = {True: ".T.", False: ".F."}


@lru_cache(maxsize=4096)
def real(value: float, digits: str = _DIRECTIONS) -> str:
    return format(value + 0.0, digits).rstrip("0")


def listed(items: Iterable[str]) -> str:
    return f"({','.join(items)})"


class Entities:
    """The data of one file. Each method adds entities, and gives the reference to the last."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self._pole_decimals = _POLE_DECIMALS
        self._shared: dict[str, str] = {}
        self._known_poles: dict[str, str] = {}

    def start_solid(self, accuracy: float) -> None:
        self._pole_decimals = _POLE_DECIMALS - 1 if accuracy >= _COARSE else _POLE_DECIMALS
        self._known_poles.clear()

    def add(self, entity: str) -> str:
        reference = f"#{len(self.lines) + 1}"
        self.lines.append(f"{reference}={entity};\n")
        return reference

    def shared(self, entity: str) -> str:
        if entity not in self._shared:
            self._shared[entity] = self.add(entity)
        return self._shared[entity]

    def point(self, point: Triple, turn: Turn = _UNTURNED) -> str:
        return self.shared(f"CARTESIAN_POINT('',{_triple(point, turn, _EXACT)})")

    def vertex(self, point: Triple, turn: Turn) -> str:
        """Its point serves the splines that end there, too."""
        reference = self.point(point, turn)
        (as_pole,) = _pole_entities([point], turn, self._pole_decimals)
        self._known_poles.setdefault(as_pole, reference)
        return self.add(f"VERTEX_POINT('',{reference})")

    def frame(self, frame: Frame, turn: Turn = _UNTURNED) -> str:
        origin = self.point(frame.origin, turn)
        axis, start = self._direction(frame.axis, turn), self._direction(frame.start, turn)
        return self.shared(f"AXIS2_PLACEMENT_3D('',{origin},{axis},{start})")

    def curve(self, form: CurveForm, turn: Turn) -> str:
        match form:
            case Straight(origin, direction):
                entity = f"LINE('',{self.point(origin, turn)},{self._vector(direction, turn)})"
            case Circle(frame, radius):
                entity = f"CIRCLE('',{self.frame(frame, turn)},{real(radius, _EXACT)})"
            case Ellipse(frame, major, minor):
                entity = f"ELLIPSE('',{self.frame(frame, turn)},{real(major)},{real(minor)})"
            case Spline(knots, poles):
                shape = f"{knots.degree},{self._poles(poles, turn)},.UNSPECIFIED.,.F.,.F."
                entity = f"B_SPLINE_CURVE_WITH_KNOTS('',{shape},{_knots(knots)},.UNSPECIFIED.)"
        return self.add(entity)

    def surface(self, form: SurfaceForm, turn: Turn) -> str:
        match form:
            case Planar(frame):
                entity = f"PLANE('',{self.frame(frame, turn)})"
            case Cylinder(frame, radius):
                entity = f"CYLINDRICAL_SURFACE('',{self.frame(frame, turn)},{real(radius, _EXACT)})"
            case Cone(frame, radius, angle):
                sizes = f"{real(radius, _EXACT)},{real(angle)}"
                entity = f"CONICAL_SURFACE('',{self.frame(frame, turn)},{sizes})"
            case Torus(frame, major, minor):
                torus = f"'',{self.frame(frame, turn)},{real(major, _EXACT)},{real(minor, _EXACT)}"
                entity = f"TOROIDAL_SURFACE({torus})"
                if minor > major:  # It runs through its own axis, and the outer sheet is meant.
                    entity = f"DEGENERATE_TOROIDAL_SURFACE({torus},.T.)"
            case Extrusion(curve, direction):
                swept = f"{self.curve(curve, turn)},{self._vector(direction, turn)}"
                entity = f"SURFACE_OF_LINEAR_EXTRUSION('',{swept})"
            case SplinePatch(by_u, by_v, rows):
                poles = listed(self._poles(row, turn) for row in rows)
                shape = f"{by_u.degree},{by_v.degree},{poles},.UNSPECIFIED.,.F.,.F.,.F."
                knots = _knots(by_u, by_v)
                entity = f"B_SPLINE_SURFACE_WITH_KNOTS('',{shape},{knots},.UNSPECIFIED.)"
        return self.add(entity)

    def _direction(self, direction: Triple, turn: Turn) -> str:
        return self.shared(f"DIRECTION('',{_triple(direction, turn, _DIRECTIONS)})")

    def _vector(self, direction: Triple, turn: Turn) -> str:
        return self.shared(f"VECTOR('',{self._direction(direction, turn)},1.)")

    def _poles(self, poles: Iterable[Triple], turn: Turn) -> str:
        """They are most of a file. Neighbouring curves and surfaces have many in common."""
        known, entities = self._known_poles, _pole_entities(poles, turn, self._pole_decimals)
        return listed([known.get(e) or known.setdefault(e, self.add(e)) for e in entities])


def _pole_entities(poles: Iterable[Triple], turn: Turn, decimals: int) -> list[str]:
    (cos, sin), digits = turn, f".{decimals}f"
    return [
        f"CARTESIAN_POINT('',({x * cos - y * sin:{digits}},{x * sin + y * cos:{digits}},"
        f"{real(z, digits)}))"
        for x, y, z in poles
    ]


def _triple(triple: Triple, turn: Turn, digits: str) -> str:
    (x, y, z), (cos, sin) = triple, turn
    x, y = x * cos - y * sin, x * sin + y * cos
    return f"({real(x, digits)},{real(y, digits)},{real(z, digits)})"


@lru_cache(maxsize=256)
def _knots(*each: Knots) -> str:
    repeats = (listed(map(str, knots.repeats)) for knots in each)
    values = (listed(map(real, knots.values)) for knots in each)
    return ",".join([*repeats, *values])


def _turn(pitches: int, count: int) -> Turn:
    return math.cos(pitches * TAU / count), math.sin(pitches * TAU / count)


def solid_entity(data: Entities, boundary: Boundary, accuracy: float) -> str:
    """Every pitch of a ring of teeth is written out, as STEP cannot repeat a face."""
    data.start_solid(accuracy)

    @cache
    def vertex(vertex: Vertex, pitch: int) -> str:
        return data.vertex(vertex.point.tolist(), _turn(pitch, vertex.count))

    def corner(end: End, pitch: int) -> str:
        return vertex(end.vertex, (pitch + end.turn) % end.vertex.count)

    @cache
    def edge(edge: Edge, pitch: int) -> str:
        ends = f"{corner(edge.start, pitch)},{corner(edge.end, pitch)}"
        curve = data.curve(boundary.curves[edge], _turn(pitch, edge.count))
        return data.add(f"EDGE_CURVE('',{ends},{curve},.T.)")

    def bound(loop: Loop, pitch: int) -> str:
        uses = []
        for use in loop:
            passed = edge(use.edge, (pitch + use.turn) % use.edge.count)
            uses.append(data.add(f"ORIENTED_EDGE('',*,*,{passed},{_FLAG[use.forward]})"))
        closed = data.add(f"EDGE_LOOP('',{listed(uses)})")
        return data.add(f"FACE_BOUND('',{closed},.T.)")

    def face(facet: Facet, pitch: int) -> str:
        bounds = listed([bound(loop, pitch) for loop in facet.loops])
        surface = data.surface(facet.form, _turn(pitch, facet.copies))
        return data.add(f"ADVANCED_FACE('',{bounds},{surface},{_FLAG[not facet.points_inwards]})")

    faces = [face(facet, pitch) for facet in boundary.facets for pitch in range(facet.copies)]
    shell = data.add(f"CLOSED_SHELL('',{listed(faces)})")
    return data.add(f"MANIFOLD_SOLID_BREP('',{shell})")
