"""The boundary of a shape, found without the CAD kernel."""

from __future__ import annotations

from gearcad.geometry.plane_splines import Piece, PlaneSpline
from gearcad.geometry.prisms import Prism
from gearcad.geometry.shape import Shape
from gearcad.solids.bar import squared_bar
from gearcad.solids.boundary import Boundary, Facet, curve_forms, edges_of, skin_facets
from gearcad.solids.forms import Frame, Planar
from gearcad.solids.openings import TurnedBody, UnusualCutError
from gearcad.solids.sides import borrowed_sides
from gearcad.solids.walls import pierced

_CUT_EDGES = 1e-6
"""How far the spline of a cut's edge may stray."""


def own_boundary(shape: Shape) -> Boundary | None:
    """None where the shape needs the kernel."""
    if shape.joined or (shape.cuts and not shape.core):
        return None
    if isinstance(shape.skin, Prism):
        return _of_prism(shape.skin)
    whole = skin_facets(shape.skin, shape.accuracy)
    facets = list(whole.values())
    uncut = set(edges_of(facets))
    if shape.core:
        try:
            facets = TurnedBody(whole, shape.core).without(shape.cuts)
        except UnusualCutError:
            return None
    edges = edges_of(facets)
    curves = curve_forms([edge for edge in edges if edge in uncut], shape.accuracy / 2)
    curves |= curve_forms([edge for edge in edges if edge not in uncut], _CUT_EDGES)
    return Boundary(facets, curves | borrowed_sides(facets, curves))


def _of_prism(prism: Prism) -> Boundary | None:
    if prism.ends:
        bar = squared_bar(prism)
        return bar.boundary() if bar else None
    loops = [[piece for piece in loop if isinstance(piece, Piece)] for loop in prism.loops]
    if loops != list(map(list, prism.loops)) or prism.lean or prism.placement is not None:
        return None
    below, above = (
        Facet(Planar(Frame((0, 0, z), (0, 0, up), (1, 0, 0))), [])
        for z, up in ((prism.low, -1), (prism.high, 1))
    )
    facets = [below, above]
    for loop in loops:  # The air round an outline is an opening too.
        facets += pierced(
            list(map(_backwards, reversed(loop))), below, above, (prism.low, prism.high)
        )
    return Boundary(facets, curve_forms(edges_of(facets), _CUT_EDGES))


def _backwards(piece: Piece) -> Piece:
    return piece.backwards() if isinstance(piece, PlaneSpline) else piece.between(1, 0)
