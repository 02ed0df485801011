"""A cam from a table of lifts stays within that table."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import make_interp_spline
from support.solids import read_part

from gearcad import Cam
from gearcad.drives.cam.geometry import segment_laws
from gearcad.drives.cam.geometry.laws import LawPiece
from gearcad.drives.cam.geometry.table import table_law

SPARSE = {
    "angle": 360,
    "angles": [0, 15, 30, 45, 60, 75, 90, 105, 120, 360],
    "lifts": [0, 1.5, 4.6, 7.2, 8, 7.2, 4.6, 1.5, 0, 0],
}


def spline_law(x, y):
    rest = [(1, 0.0), (2, 0.0)]
    spline = make_interp_spline(x, y, k=5, bc_type=(rest, rest))
    return [LawPiece(0.0, 1.0, lambda at: np.array([spline(at, order) for order in range(4)]))]


def test_a_sparse_table_keeps_its_stroke_and_its_base_circle(tmp_path):
    cam = Cam(roller_radius=8, prime_radius=32, segments=[SPARSE])
    cam.write(tmp_path, ["step", "stl"])
    solid, mesh = read_part(tmp_path, "cam")
    radii = np.hypot(*mesh.vertices[:, :2].T)
    assert cam.parts["cam"].stroke == pytest.approx(8, abs=1e-9)
    assert (radii.min(), radii.max()) == pytest.approx((24, 32), abs=1e-4)
    assert "CYLINDER" in {face.geomType() for face in solid.Faces()}
    (finding,) = cam.findings()
    assert (finding.fault, finding.values["table_error"] < 0.011) == ("", True)


def test_the_check_sees_a_law_that_leaves_the_table(monkeypatch):
    monkeypatch.setattr(segment_laws, "table_law", spline_law)
    (finding,) = Cam(roller_radius=8, prime_radius=32, segments=[SPARSE]).findings()
    assert finding.fault == "the follower leaves its table"
    assert finding.values["lift_error"] < 0.011 < 0.08 < finding.values["table_error"]


def test_a_spline_that_does_not_swing_is_kept():
    x = np.linspace(0, 1, 9)
    y = 10 * x**3 - 15 * x**4 + 6 * x**5 + 0.004 * np.sin(np.pi * x) ** 4
    at = np.linspace(0, 1, 200)
    (piece,), (spline,) = table_law(x, y), spline_law(x, y)
    assert piece.at(at) == pytest.approx(spline.at(at), abs=1e-7)


@given(
    st.lists(
        st.tuples(st.sampled_from([0.5, 3, 15, 100]), st.sampled_from([0, 0.01, 1, 9, -0.02, -4])),
        min_size=2,
        max_size=30,
    )
)
def test_any_table_is_followed_smoothly_and_never_left(steps):
    x, y = np.cumsum([(0, 0), *steps], axis=0, dtype=float).T
    x /= x[-1]
    pieces = table_law(x, y)
    for piece in pieces:
        at = np.linspace(piece.start, piece.end, 2001)
        after = np.searchsorted(x, at).clip(1, len(x) - 1)
        lift, neighbours = piece.at(at)[0], np.array([y[after - 1], y[after]])
        assert (neighbours.min(axis=0) - 1e-5 <= lift).all()
        assert (lift <= neighbours.max(axis=0) + 1e-5).all()
        assert piece.is_dwell == (np.ptp(lift) == 0)
    for index, place in enumerate(x):
        sides = [p.at(np.array(place))[:3] for p in pieces if p.start <= place <= p.end]
        assert sides[0][0] == pytest.approx(y[index], abs=1e-9)
        assert sides[0] == pytest.approx(sides[-1], rel=1e-6, abs=1e-4)
