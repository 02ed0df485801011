import math

import ezdxf
import numpy as np
import pytest
from support.cutting import least_over
from support.sheets import dimensions
from support.solids import assert_meshes_with_backlash, read_part, read_report, spline_points

from gearcad import BevelPair, DesignError, language


@pytest.mark.parametrize(("teeth", "shaft_angle"), [((20, 35), 90), ((9, 14), 60)])
def test_straight_teeth_match_a_brute_force_crown_cut(teeth, shaft_angle):
    """With a sharp crown gear, whose tooth is the space between two planes and a cone."""
    design = BevelPair(module=4, teeth=teeth, shaft_angle=shaft_angle, root_radius=0, shift=0.1)
    pinion, crown, alpha = design.parts["pinion"], design.drive["crown_teeth"], math.radians(20)
    x, y, z = (spline_points(pinion.solid()) - (0, 0, pinion.mounting_distance)).T[..., None]
    delta, half = math.radians(pinion.pitch_angle), (math.pi / 2 - 0.2 * math.tan(alpha)) / crown
    depth, pitch = (
        math.atan(pinion.dedendum / design.drive["cone_distance"]),
        2 * math.pi / teeth[0],
    )
    from_gap = np.arctan2(y, x) % pitch - pitch / 2

    def distance(turn):
        out, aside = (
            np.hypot(x, y) * np.cos(from_gap + turn),
            np.hypot(x, y) * np.sin(from_gap + turn),
        )
        along, up = (
            out * math.sin(delta) - z * math.cos(delta),
            out * math.cos(delta) + z * math.sin(delta),
        )
        longitude, flat = np.arctan2(aside, along) - turn * math.sin(delta), np.hypot(along, aside)
        to_flank = flat * np.sin(np.abs(longitude) - half) * math.cos(alpha) - up * math.sin(alpha)
        return np.maximum(to_flank, -up * math.cos(depth) - flat * math.sin(depth))

    assert np.abs(least_over(distance, -1 + 0 * x, 1 + 0 * x, 1500)).max() < 0.001


def test_spiral_teeth_follow_the_cutters_circle():
    design = BevelPair(
        module=3, teeth=(20, 40), width=20, spiral_angle=35, cutter_diameter=100, tolerance=0.001
    )
    wheel = design.parts["wheel"]
    mesh, delta = wheel.mesh(), math.radians(wheel.pitch_angle)
    points = mesh.vertices - (0, 0, wheel.mounting_distance)
    height = np.hypot(*points[:, :2].T) * math.cos(delta) + points[:, 2] * math.sin(delta)
    a, b = mesh.edges_unique[height[mesh.edges_unique].prod(axis=1) < 0].T
    on_cone = points[a] + (points[b] - points[a]) * (height[a] / (height[a] - height[b]))[:, None]
    distance, mean = np.linalg.norm(on_cone, axis=1), design.drive["mean_cone_distance"]
    # A left-hand wheel: its teeth turn counter-clockwise as they run outwards.
    center = mean - 50 * math.sin(math.radians(35)) + 50j * math.cos(math.radians(35))
    on_circle = np.angle(center) - np.arccos(
        (distance**2 + abs(center) ** 2 - 50**2) / (2 * distance * abs(center))
    )
    offset = (np.arctan2(on_cone[:, 1], on_cone[:, 0]) - on_circle / math.sin(delta)) % (
        math.pi / 40
    ) - math.pi / 80
    assert np.abs(offset * distance)[np.abs(distance - mean) < 9.5].max() < 0.005


@pytest.mark.parametrize(
    "keys",
    [
        {"teeth": (20, 20)},
        {"teeth": (20, 40), "shaft_angle": 120},
        {"teeth": (18, 25), "shaft_angle": 10},
        {"teeth": (25, 25), "shaft_angle": 170},
        {"teeth": (16, 30), "cutter_diameter": 70, "crowning": 0.02},
    ],
    ids=["mitre", "crown", "10", "170", "zerol"],
)
def test_the_ends_of_the_range_turn(keys, tmp_path):
    BevelPair(module=2, backlash=0.15, **keys).write(tmp_path, ["step", "stl"])
    parts = read_report(tmp_path)["parts"]
    for name in parts:
        read_part(tmp_path, name)
    assert_meshes_with_backlash(tmp_path, "pinion", "wheel")
    apexes = [
        np.array(part["placement"]) @ (0, 0, part["mounting_distance"], 1)
        for part in parts.values()
    ]
    assert apexes[0] == pytest.approx(apexes[1])


def test_the_sheets_sizes_are_the_solids(tmp_path):
    BevelPair(
        module=4, teeth=(20, 35), bore=(26, 35), style="hub", mounting_distance=(90, 80)
    ).write(tmp_path, ["step", "stl", "dxf"])
    for name, mounting, bore in (("pinion", 90, 26), ("wheel", 80, 35)):
        solid, _ = read_part(tmp_path, name)
        sizes = dimensions(ezdxf.readfile(tmp_path / f"{name}.dxf"))
        cones = [face._geomAdaptor().Cone() for face in solid.Faces() if face.geomType() == "CONE"]
        cylinders = {
            round(2 * face._geomAdaptor().Cylinder().Radius(), 6)
            for face in solid.Faces()
            if face.geomType() == "CYLINDER"
        }
        planes = {
            face.Center().z
            for face in solid.Faces()
            if face.geomType() == "PLANE" and abs(face.normalAt().z) > 0.99
        }
        assert {
            round(size, 6)
            for text, size in sizes
            if text.startswith("Ø") and not text.endswith("*")
        } == cylinders
        assert bore in cylinders
        drawn = [0, *(size for _, size in sizes)]
        assert all(min(abs(plane - size) for size in drawn) < 1e-7 for plane in planes)
        assert any(cone.Apex().Z() == pytest.approx(mounting) for cone in cones)
        assert (f"{mounting}*", pytest.approx(mounting)) in sizes
        angles = [size for text, size in sizes if "°" in text and "×" not in text]
        slopes = [math.degrees(cone.SemiAngle()) for cone in cones]
        assert all(pytest.approx(angle) in slopes for angle in angles)
        # An angle on a shelf is lines and a text.
        shelved = ezdxf.readfile(tmp_path / f"{name}.dxf").query("TEXT[layer=='DIMENSIONS']")
        texts = [entity.dxf.text for entity in shelved if "°" in entity.dxf.text]
        assert len(angles) + len(texts) == 2
        assert set(texts) <= set(map(language.angle, slopes))


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"teeth": (10, 30)}, "undercut"),
        ({"teeth": (20, 30), "width": 16}, "wide-face"),
        ({"teeth": (12, 30), "shift": 0.7}, "thin-tip"),
    ],
)
def test_warnings(keys, code):
    assert code in {warning.code for warning in BevelPair(module=2, **keys).warnings}


def test_an_internal_bevel_gear_is_refused():
    with pytest.raises(DesignError, match="120 makes it a flat crown gear"):
        BevelPair(module=2, teeth=(20, 40), shaft_angle=130)
