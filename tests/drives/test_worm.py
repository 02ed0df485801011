import math

import cadquery
import numpy as np
import pytest
import trimesh
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from support.cutting import least_over, to_rack_tooth
from support.solids import face_points, manifold, read_step, spline_points

from gearcad import WormPair

RISE, RADIUS = 6.0, 20.0


def flank_points(flank, tmp_path, **keys):
    """Radii and half thicknesses along the axis, from the written flanks of m 4, 3 starts."""
    design = WormPair(module=4, starts=3, teeth=40, flank=flank, **keys)
    cadquery.exporters.export(design.parts["worm"].solid(), str(tmp_path / "worm.step"))
    faces = [
        face for face in read_step(tmp_path / "worm.step").Faces() if face.geomType() == "BSPLINE"
    ]
    x, y, z = np.concatenate([face_points(face) for face in faces]).T
    pitch = 4 * math.pi
    half = np.abs(
        (z - design.parts["worm"].length / 2 - RISE * np.arctan2(y, x) + pitch / 2) % pitch
        - pitch / 2
    )
    working = np.abs(np.hypot(x, y) - RADIUS) < 3.6
    return np.hypot(x, y)[working], half[working]


def test_za_is_straight_in_the_axial_section_even_when_long(tmp_path):
    radius, half = flank_points("ZA", tmp_path, length=450)
    assert np.abs(half - math.pi + (radius - RADIUS) * math.tan(math.pi / 9)).max() < 0.002


def test_zi_is_an_involute_in_the_transverse_section(tmp_path):
    radius, half = flank_points("ZI", tmp_path)
    base = RISE / math.tan(math.acos(math.cos(math.pi / 9) * math.cos(math.atan(0.3))))
    pressure = np.arccos(base / radius)
    assert np.ptp(half / RISE + np.tan(pressure) - pressure) * base < 0.002


def test_zn_is_straight_square_to_the_thread(tmp_path):
    radius, half = flank_points("ZN", tmp_path)
    lead, angle = math.atan(0.3), np.zeros_like(radius)
    for _ in range(60):
        angle -= (radius * np.sin(angle) + (half + RISE * angle) * math.tan(lead)) / (
            radius + RISE * math.tan(lead)
        )
    across = (half + RISE * angle) / math.cos(lead)
    assert np.ptp(across + radius * np.cos(angle) * math.tan(math.pi / 9)) < 0.002


def test_zk_is_what_a_cone_grinds(tmp_path):
    """Screwed past the cone by brute force, every point comes equally near to it."""
    radius, half = (
        column[:, None] for column in flank_points("ZK", tmp_path, grinder_diameter=200)
    )
    lead, alpha = math.atan(0.3), math.pi / 9

    def distance(angle):
        x, y, z = (
            radius * np.cos(angle) - RADIUS - 100,
            radius * np.sin(angle),
            half + RISE * angle - 2 * math.pi,
        )
        along_axis, across = (
            z * math.cos(lead) - y * math.sin(lead),
            y * math.cos(lead) + z * math.sin(lead),
        )
        return -along_axis * math.cos(alpha) + (np.hypot(x, across) - 100) * math.sin(alpha)

    assert np.ptp(least_over(distance, -0.6 + 0 * radius, 0.6 + 0 * radius)) < 0.002
    assert np.ptp(half + radius * math.tan(alpha)) > 0.02  # and it is not a ZA flank


@pytest.mark.parametrize(
    "keys",
    [
        {"starts": 2},
        {"starts": 4, "shift": -0.6, "teeth": 28},
        {"starts": 1, "shift": 0.8, "hand": "left"},
    ],
)
def test_the_wheel_matches_a_brute_force_hobbing(keys):
    design = WormPair(**{"module": 4, "teeth": 40} | keys)
    wheel, rise = design.parts["wheel"], 2 * keys["starts"] * (-1 if "hand" in keys else 1)
    x, y, z = (spline_points(wheel.solid(), 8, 11) - (0, 0, wheel.width / 2)).T[..., None]
    pitch = 2 * math.pi / wheel.teeth
    from_gap = np.arctan2(y, x) % pitch - pitch / 2

    def distance(at):
        depth = design.drive["center_distance"] - np.hypot(x, y) * np.cos(at)
        along = (
            np.hypot(x, y) * np.sin(at)
            - (at - from_gap) * wheel.pitch_diameter / 2
            - rise * np.arctan2(z, depth)
        )
        along = (along + 2 * math.pi) % (4 * math.pi) - 2 * math.pi
        return to_rack_tooth(along, RADIUS - np.hypot(depth, z), math.pi, 4.8, 0.8, math.pi / 9)

    assert np.abs(least_over(distance, -0.7 + 0 * x, 0.7 + 0 * x, 1500)).max() < 0.004


def test_contact_runs_along_a_line_across_the_face():
    design = WormPair(module=3, starts=2, teeth=30, flank="ZI", backlash=0.1)
    worm, wheel = design.parts.values()

    stand = np.linalg.inv(np.array(wheel.placement))
    pressed = trimesh.transformations.rotation_matrix(0.07 / 0.92 / 45, (0, 0, 1))
    common = manifold(wheel.mesh()).transform(pressed[:3]) ^ manifold(worm.mesh()).transform(
        stand[:3]
    )
    spans = [lump.bounding_box()[5] - lump.bounding_box()[2] for lump in common.decompose()]
    assert max(spans) > 0.7 * wheel.width


def test_a_roller_at_the_reported_size_just_touches():
    worm = WormPair(module=4, starts=2, teeth=40, flank="ZN").parts["worm"]
    center = cadquery.Vertex.makeVertex(
        (worm.over_pins - worm.pin_diameter) / 2, 0, worm.length / 2 + 2 * math.pi
    )
    distance = BRepExtrema_DistShapeShape(center.wrapped, worm.solid().Shells()[0].wrapped).Value()
    assert distance == pytest.approx(worm.pin_diameter / 2, abs=0.001)


def test_efficiency_and_self_locking():
    steep, flat = (
        WormPair(module=4, teeth=40, starts=starts, diameter_factor=q, friction=0.1).drive
        for starts, q in ((4, 8), (1, 12.5))
    )
    assert steep["efficiency"] == pytest.approx((1 - 0.1 * 0.5) / (1 + 0.1 / 0.5))
    assert steep["reverse_efficiency"] == pytest.approx((1 - 0.1 / 0.5) / (1 + 0.1 * 0.5))
    assert (steep["self_locking"], flat["self_locking"], flat["reverse_efficiency"]) == (
        False,
        True,
        0,
    )
