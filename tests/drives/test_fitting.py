"""Splines and rings of triangles, measured far more closely than they were made."""

import random

import numpy as np
import pytest
from scipy.interpolate import BSpline, RectBivariateSpline
from support.sweeps import seeds

from gearcad.geometry.arrays import meridian, stack
from gearcad.geometry.cubics import bicubic_through
from gearcad.geometry.fitting import fit_curve, fit_surface
from gearcad.geometry.segments import Corner, path
from gearcad.geometry.shape import turned_shape
from gearcad.solids.mesh import Mesher, build_mesh


@seeds(12)
def test_a_rounding_keeps_within_the_tolerance(seed):
    """A stepped ring, with roundings that are hollow and full, and face in and out."""
    rng = random.Random(seed)
    radius = 10 ** rng.uniform(-0.5, 1)
    bore, step = radius * 10 ** rng.uniform(-0.3, 1.3), 3 * radius
    tolerance = radius / 10 ** rng.uniform(1, 2.5)
    corners = [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]
    outline = path([Corner(bore + r * step, z * step, radius=radius) for r, z in corners], True)
    shape = turned_shape(outline, tolerance / 10)
    assert build_mesh(shape, tolerance).manifold().genus() == 1
    weights = np.array([(a, b, 8 - a - b) for a in range(9) for b in range(9 - a)]) / 8
    misses = []
    for face in shape.skin.faces:
        if center := getattr(getattr(face.surface, "segment", None), "center", None):
            mesher = Mesher(shape.skin, tolerance)
            points = meridian(weights @ mesher.vertices(mesher.face(face)))
            misses.append(np.abs(np.linalg.norm(points - center, axis=-1) - radius).max())
    assert len(misses) == 6
    assert 0.5 * tolerance < max(misses) <= tolerance


@seeds(6)
def test_a_long_spline_keeps_within_the_tolerance(seed):
    rng = random.Random(seed)
    place, sharpness, waves = rng.random(), rng.uniform(20, 200), rng.uniform(10, 40)

    def curve(t):
        return stack(np.sin(waves * t), np.tanh(sharpness * (t - place)))

    basis, poles = fit_curve(curve, 1e-4)
    knots = [0] * basis.degree + list(basis.breaks) + [1] * basis.degree
    t = np.linspace(0, 1, 20001)
    misses = np.linalg.norm(BSpline(knots, poles, basis.degree)(t) - curve(t), axis=-1)
    assert misses.max() < 1.05e-4


@seeds(8)
def test_a_surface_keeps_within_the_tolerance_both_ways(seed):
    rng = random.Random(seed)
    place, sharpness, waves = rng.random(), rng.uniform(2, 40), rng.uniform(1, 6)
    tolerance = 10 ** rng.uniform(-4, -2.5)

    def chart(u, v):
        return stack(u, v, np.sin(waves * u + v) + (1 + u) * np.tanh(sharpness * (v - place)))

    by_u, by_v, poles = fit_surface(chart, tolerance)
    u, v = np.linspace(0, 1, 201), np.linspace(0, 1, 2001)
    fitted = by_v.functions(v) @ np.tensordot(by_u.functions(u), poles, 1)
    assert np.linalg.norm(fitted - chart(u[:, None], v), axis=-1).max() < tolerance


def test_a_table_is_read_as_scipy_reads_it():
    rng = np.random.default_rng(0)
    rows, columns, values = np.linspace(0, 1, 7), np.linspace(-3, 5, 11), rng.random((7, 11))
    x, y = rng.random((40, 1)), rng.uniform(-3, 5, 30)
    expected = RectBivariateSpline(rows, columns, values).ev(x, y)
    assert bicubic_through(rows, columns, values)(x, y) == pytest.approx(expected, abs=1e-12)
