"""A solid as a STEP file holds it: a skin whose curves and surfaces have been given their forms."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from gearcad.geometry.skin import Edge, Face, Loop, Skin
from gearcad.solids.forms import CurveForm, SurfaceForm, fitted_curve, fitted_surface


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
    return {edge: fitted_curve(edge.at, tolerance).form for edge in edges}
