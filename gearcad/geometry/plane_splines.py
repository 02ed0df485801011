"""A curve in a plane that has been fitted once, so that faces and edges need not fit it again."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from gearcad.geometry.arrays import Array, Curve, Point, as_point, norm
from gearcad.geometry.fitting import Basis, divide, fit_curve
from gearcad.geometry.segments import Segment


@dataclass(frozen=True, eq=False)
class PlaneSpline:
    basis: Basis
    poles: Array

    @classmethod
    def fitted(cls, curve: Curve, tolerance: float) -> PlaneSpline:
        return cls(*fit_curve(curve, tolerance))

    def __call__(self, t: Array) -> Array:
        """It goes on smoothly beyond its ends, where tangents are taken."""
        breaks, powers = self._spans
        t = np.asarray(t, float)
        if len(powers) == 1:
            return np.asarray((2 * t - 1)[..., None] ** np.arange(powers.shape[1]) @ powers[0])
        span = np.searchsorted(breaks[1:-1], t)
        local = 2 * (t - breaks[span]) / (breaks[span + 1] - breaks[span]) - 1
        terms = local[..., None, None] ** np.arange(powers.shape[1])
        return np.asarray((terms @ powers[span])[..., 0, :])

    @property
    def start(self) -> Point:
        return as_point(self.poles[0])

    def backwards(self) -> PlaneSpline:
        breaks = tuple(1 - place for place in reversed(self.basis.breaks))
        return PlaneSpline(Basis(self.basis.degree, breaks), self.poles[::-1])

    def divided(self, tolerance: float) -> Array:
        """Parameters of a polyline within the tolerance. On one span they are equal steps."""
        breaks, powers = self._spans
        if len(breaks) > 2:
            return divide(self, tolerance)
        orders = np.arange(powers.shape[1])
        most_bend = (orders * (orders - 1)) @ norm(powers[0])
        return np.linspace(0, 1, 2 + int(math.sqrt(most_bend / (2 * tolerance))))

    @cached_property
    def _spans(self) -> tuple[Array, Array]:
        """The ends of the spans, and each span as a polynomial from -1 to 1."""
        breaks, degree = np.array(self.basis.breaks), self.basis.degree
        conversion = _single_span(degree) if len(breaks) == 2 else _to_powers(self.basis)
        return breaks, conversion @ self.poles


Piece = Segment | PlaneSpline
"""A stretch of an outline that has a form of its own in a STEP file."""


def _to_powers(basis: Basis) -> Array:
    breaks, terms = np.array(basis.breaks), basis.degree + 1
    nodes = np.cos(np.pi * (np.arange(terms) + 0.5) / terms)
    places = breaks[:-1, None] + np.diff(breaks)[:, None] * (nodes + 1) / 2
    values = basis.functions(places.ravel()).reshape(len(places), terms, -1)
    return np.asarray(np.linalg.inv(np.vander(nodes, increasing=True)) @ values)


@cache
def _single_span(degree: int) -> Array:
    return _to_powers(Basis(degree))
