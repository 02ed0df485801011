"""Edges that take their control points from a surface, so that a file holds those once."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from gearcad.geometry.skin import Edge, Use
from gearcad.solids.boundary import Facet
from gearcad.solids.forms import CurveForm, Spline, SplinePatch

_SAME = 1e-9
_PROBES = np.linspace(0, 1, 5)


def borrowed_sides(facets: Sequence[Facet], curves: Mapping[Edge, CurveForm]) -> dict[Edge, Spline]:
    """For each spline between two spline surfaces that is a whole side of one of them."""
    beside: dict[Edge, list[tuple[SplinePatch, Use]]] = defaultdict(list)
    for facet in facets:
        if isinstance(facet.form, SplinePatch):
            for use in facet.loops[0]:
                beside[use.edge].append((facet.form, use))
    return {
        edge: side
        for edge, patches in beside.items()
        if len(patches) == 2 and isinstance(curve := curves[edge], Spline)
        for patch, use in patches
        for side in _sides_along(patch, use)
        if all(math.dist(side.poles[end], curve.poles[end]) < _SAME for end in (0, -1))
    }


def _sides_along(patch: SplinePatch, use: Use) -> Iterator[Spline]:
    """Those that run along the same parameter as the edge, if it keeps to one."""
    if use.trace is None or use.turn:
        return
    keeps_u, keeps_v = np.ptp(use.trace(_PROBES), axis=0) < _SAME
    for end in (0, -1):
        if keeps_u:
            yield Spline(patch.by_v, patch.poles[end])
        if keeps_v:
            yield Spline(patch.by_u, [row[end] for row in patch.poles])
