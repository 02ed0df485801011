"""A solid as a STEP file holds it: a skin whose curves and surfaces have been given their forms."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, Curve, stack
from gearcad.geometry.plane_splines import PlaneSpline
from gearcad.geometry.segments import Arc
from gearcad.geometry.skin import Edge, Face, Loop, Skin
from gearcad.solids.forms import (
    Circle,
    CurveForm,
    Frame,
    Knots,
    Spline,
    Straight,
    SurfaceForm,
    Triple,
    fitted_curve,
    fitted_surface,
)


@dataclass(eq=False)
class Facet:
    form: SurfaceForm
    loops: list[Loop]
    points_inwards: bool = False
    """Whether the form's normal points into the material."""
    copies: int = 1
    """Evenly spaced about Z."""


class Boundary(NamedTuple):
    facets: list[Facet]
    curves: dict[Edge, CurveForm]


@dataclass
class Chord:
    """A curve that is known to be straight, and so need not be fitted."""

    start: Triple
    end: Triple

    def __call__(self, t: Array) -> Array:
        return np.asarray(self.start + t[..., None] * np.subtract(self.end, self.start))

    @property
    def form(self) -> Straight:
        length = math.dist(self.start, self.end)
        (x0, y0, z0), (x1, y1, z1) = self.start, self.end
        return Straight(self.start, ((x1 - x0) / length, (y1 - y0) / length, (z1 - z0) / length))


@dataclass
class Bow:
    """The same for an arc in a plane square to Z."""

    arc: Arc
    height: float

    def __call__(self, t: Array) -> Array:
        return stack(*np.moveaxis(self.arc.at(t), -1, 0), self.height)

    @property
    def form(self) -> Circle:
        arc = self.arc
        start = math.cos(arc.start_angle), math.sin(arc.start_angle), 0.0
        axis = 0.0, 0.0, math.copysign(1, arc.sweep)
        return Circle(Frame((*arc.center, self.height), axis, start), arc.radius)


@dataclass
class Wave:
    """The same for a spline in such a plane."""

    spline: PlaneSpline
    height: float

    def __call__(self, t: Array) -> Array:
        return stack(*np.moveaxis(self.spline(t), -1, 0), self.height)

    @property
    def form(self) -> Spline:
        poles = stack(*self.spline.poles.T, self.height)
        return Spline(Knots.of(self.spline.basis), poles.tolist())


def skin_facets(skin: Skin, accuracy: float) -> dict[Face, Facet]:
    facets = {}
    for face in skin.faces:
        surface = fitted_surface(face, accuracy)
        inwards = surface.points_inwards(face)
        facets[face] = Facet(surface.form, list(face.loops), inwards, face.copies)
    return facets


def edges_of(facets: list[Facet]) -> list[Edge]:
    uses = (use for facet in facets for loop in facet.loops for use in loop)
    return list(dict.fromkeys(use.edge for use in uses))


def curve_forms(edges: list[Edge], tolerance: float) -> dict[Edge, CurveForm]:
    def form(curve: Curve) -> CurveForm:
        return (
            curve.form
            if isinstance(curve, Chord | Bow | Wave)
            else fitted_curve(curve, tolerance).form
        )

    return {edge: form(edge.at) for edge in edges}
