"""Keyways of any size, flats, involute splines, collars and set screws, on the written files."""

import math

import ezdxf
import numpy as np
import pytest
import shapely
from support.sheets import all_text, assert_clean_sheets, dimensions
from support.solids import face_points, outlines, read_part, read_stl

from gearcad import CompoundGear, DesignError, Gear, GearPair, RackPinion, Sprocket, WormPair

FILES = ["step", "stl", "dxf"]


def codes(design):
    return [warning.code for warning in design.warnings]


def written(design, folder):
    design.write(folder, FILES)
    assert_clean_sheets(folder)
    return read_part(folder, next(iter(design.parts)))


def keyway_of(hole, bore):
    """Its width, and the distance from its bottom to the far side of the bore."""
    beyond = hole & shapely.box(bore / 2 + 0.01, -99, 99, 99)
    return beyond.bounds[3] - beyond.bounds[1], hole.bounds[2] + bore / 2


def test_a_mini_lathes_change_gear(tmp_path):
    gear = Gear(module=1, teeth=21, width=8, bore=12, keyway_width=3, keyway_depth=1.4)
    _, mesh = written(gear, tmp_path)
    assert keyway_of(outlines(mesh, 4)[0], 12) == pytest.approx((3, 13.4))
    sizes = {text for text, _ in dimensions(ezdxf.readfile(tmp_path / "gear.dxf"))}
    assert {"3JS9(±0.012)", "13.4"} <= sizes


def test_a_lathes_stud_gear_takes_an_inch_key(tmp_path):
    keys = {"diametral_pitch": 18, "teeth": 16, "pressure_angle": 14.5, "bore": "9/16 in"}
    with pytest.raises(DesignError, match=r'breaks through.*key_standard = "ansi"'):
        Gear(keyway=True, **keys)
    _, mesh = written(Gear(key_standard="ansi", **keys), tmp_path)
    hole, teeth = outlines(mesh, 4)
    assert keyway_of(hole, 14.2875)[0] == pytest.approx(3.175)
    assert round(2 * hole.bounds[2], 1) == 17.4
    assert teeth.exterior.distance(hole) > 0.6


@pytest.mark.parametrize("keys", [{"key_standard": "ansi"}, {"keyway_width": "1/4 in"}])
def test_the_handbooks_depth_for_an_inch_shaft(keys):
    gear = Gear(module=2, teeth=30, bore="1 in", **keys).parts["gear"]
    assert round(1 + gear.keyway_depth / 25.4, 3) == 1.114


def test_the_specification_lists_the_keys_that_fit(tmp_path):
    keys = {"bore": ("3/4 in", 20), "key_standard": ("ansi", ""), "keyway_width": ("", 4.5)}
    GearPair(module=2, teeth=(20, 30), width=20, **keys).write(tmp_path, ["dxf"])
    text = " ".join(all_text(ezdxf.readfile(tmp_path / "specification.dxf")))
    assert "Key 3/16×3/16×11/16 in, ANSI B17.1" in text
    assert "Key 4.5×4.5×18" in text


def test_a_bore_under_the_standards_takes_a_keyway_by_its_width():
    with pytest.raises(DesignError, match="give keyway_width"):
        Gear(module=1, teeth=20, bore=5, keyway=True)
    assert Gear(module=1, teeth=20, bore=5, keyway_width=2).parts["gear"].keyway_depth == 1


def space_misses(points, module, teeth, angle, space):
    """Along the normal, from involutes that are unwound from the base circle."""
    base = module * teeth / 2 * math.cos(math.radians(angle))
    pressure = np.arccos(base / np.hypot(points[:, 0], points[:, 1]))
    half = space / (module * teeth) + math.tan(math.radians(angle)) - math.radians(angle)
    pitch = 2 * math.pi / teeth
    from_middle = np.abs((np.arctan2(points[:, 1], points[:, 0]) + pitch / 2) % pitch - pitch / 2)
    return base * (half - np.tan(pressure) + pressure - from_middle)


@pytest.mark.parametrize(
    ("spline", "sizes", "minor", "major"),
    [
        ("DIN 5480 30x2x14", (2, 14, 30, 3.0261), 26, 30),
        ("INT 25z x 1m x 30P x 5H ISO 4156", (1, 25, 30, 1.5708), 24.09, 26.5),
    ],
)
def test_involute_splines(spline, sizes, minor, major, tmp_path):
    gear = Gear(module=3, teeth=18, width=10, spline=spline, edge_chamfer=0.3, tolerance=0.002)
    solid, mesh = written(gear, tmp_path)
    hole = outlines(mesh, 5)[0]
    radii = np.hypot(*shapely.get_coordinates(hole).T)
    assert (2 * radii.min(), 2 * radii.max()) == pytest.approx((minor, major), abs=0.006)

    walls = [face for face in solid.Faces() if face.geomType() == "CYLINDER"]
    points = np.concatenate([face_points(face) for face in walls[::5]])
    radii = np.hypot(points[:, 0], points[:, 1])
    flanks = points[(radii > minor / 2 + 0.01) & (radii < major / 2 - 0.15 * sizes[0])]
    assert len(flanks) > 100
    assert np.abs(space_misses(flanks, *sizes)).max() < 0.001

    # A pin is pushed into the gap on +X until it touches.
    part = gear.parts["gear"]
    centre = shapely.LineString([(0, 0), (major, 0)]) & hole.buffer(-part.spline_pin_diameter / 2)
    across = 2 * centre.bounds[2] * (math.cos(math.pi / 2 / sizes[1]) if sizes[1] % 2 else 1)
    assert across - part.spline_pin_diameter == pytest.approx(part.spline_between_pins, abs=0.015)
    table = all_text(ezdxf.readfile(tmp_path / "gear.dxf"))
    assert f"{round(part.spline_between_pins, 3):g}" in table


@pytest.mark.parametrize(
    ("spline", "teeth", "space", "major"),
    [
        ("N 30×2×30×14×9H DIN 5480", 14, 3.026, 30),
        ("din5480-W120x3x38x8f", 38, 6.271, 120),
        ("DIN 5480 25x2", 11, 3.603, 25),
        ("50×2×9H/9g ГОСТ 6033-80", 24, 3.026, 50),
        ("GOST 6033 25х1,25", 18, 2.613, 25),
        ("ISO 4156 24x2x30R", 24, 3.142, 51.6),
        ("ISO 4156 1m x 40z x 45", 40, 1.571, 41.2),
    ],
)
def test_splines_as_people_write_them(spline, teeth, space, major):
    part = Gear(module=5, teeth=40, spline=spline).parts["gear"]
    found = part.spline_teeth, part.spline_width, part.spline_diameter
    assert found == pytest.approx((teeth, space, major), abs=0.001)


@pytest.mark.parametrize(
    ("spline", "words"),
    [
        ("DIN 5480 30x2", "30x2x13 or DIN 5480 30x2x14"),
        ("DIN 5480 30x2x20", "count its teeth"),
        ("DIN 5480", "as in DIN 5480 30x2x14"),
        ("DIN 5480 30x0", "as in DIN 5480 30x2x14"),
        ("ISO 4156 1x25", "6 to 120 teeth"),
        ("ISO 4156 25x1x20P", "as in ISO 4156"),
        ("30x2x14", "as in DIN 5480"),
    ],
)
def test_a_spline_that_is_not_settled_is_refused(spline, words):
    with pytest.raises(DesignError, match=f"^spline = .*{words}"):
        Gear(module=5, teeth=40, spline=spline)


def test_a_printed_spline_is_wider_all_round(tmp_path):
    def hole(allowance):
        keys = {"spline": "DIN 5480 30x2x14", "bore_allowance": allowance}
        Gear(module=3, teeth=18, **keys).write(tmp_path, ["stl"])
        return outlines(read_stl(tmp_path / "gear.stl"), 5)[0]

    assert hole(0.3).exterior.distance(hole(0)) == pytest.approx(0.15, abs=0.012)


def test_a_motor_pinion_with_a_collar_wider_than_its_teeth(tmp_path):
    gear = Gear(module=0.5, teeth=13, width=5, bore=3.175, hub_diameter=9, set_screw="M3")
    _, mesh = written(gear, tmp_path)
    assert outlines(mesh, 4.99)[-1].area == pytest.approx(outlines(mesh, 1)[-1].area, rel=1e-4)
    assert outlines(mesh, 5.01)[-1].area == pytest.approx(math.pi * 4.5**2, rel=0.003)
    assert mesh.euler_number == -2
    assert {"wide-hub", "large-set-screw"} <= set(codes(gear))


@pytest.mark.parametrize(
    "keys",
    [
        {"hub_diameter": 11.5},
        {"hub_diameter": 14, "hub_sides": 2, "helix_angle": 20},
        {"hub_diameter": 15, "hub_sides": 2, "style": "hub"},
        {"hub_diameter": 16, "style": "hub", "set_screw": 6},
    ],
)
def test_a_collar_may_end_anywhere_among_the_teeth(keys, tmp_path):
    bare = Gear(module=1, teeth=14, width=6, bore=5, helix_angle=keys.get("helix_angle"))
    solid, mesh = written(bare.revised(hub_length=22, **keys), tmp_path)
    if "style" not in keys:
        collar = math.pi / 4 * (keys["hub_diameter"] ** 2 - 25) * 16
        assert solid.Volume() == pytest.approx(bare.parts["gear"].solid().Volume() + collar, 1e-4)
    assert outlines(mesh, 20)[-1].bounds[2] == pytest.approx(keys["hub_diameter"] / 2, abs=0.01)


def test_a_worm_takes_a_collar(tmp_path):
    keys = {"bore": (4, 6), "hub_diameter": (11, ""), "hub_length": (16, ""), "length": 10}
    WormPair(module=1, teeth=30, **keys).parts["worm"].mesh().export(tmp_path / "worm.stl")
    assert outlines(read_stl(tmp_path / "worm.stl"), 12)[-1].bounds[0] == pytest.approx(-5.5)


@pytest.mark.parametrize("kind", [GearPair, RackPinion])
def test_a_wider_mate_would_run_into_a_collar(kind):
    keys = {"module": 1, "teeth": 18, "bore": (5, ""), "hub_diameter": (24, "")}
    assert "hub-hits-mate" in codes(kind(width=(6, 8), **keys))
    assert "hub-hits-mate" not in codes(kind(width=6, **keys))


def test_a_collar_has_to_clear_the_mates_hub():
    pair = GearPair(module=1, teeth=18, bore=5, hub_diameter=(24, 14))
    assert "give 22 or less" in pair.warnings[-1].message
    assert "hub-hits-mate" not in codes(pair.revised(hub_diameter=(22, 14)))


@pytest.mark.parametrize("text", ["#10-32", "10-32 UNF"])
def test_an_inch_set_screw(text, tmp_path):
    gear = Gear(module=1, teeth=24, bore="1/4 in", style="hub", keyway=False, set_screw=text)
    radii = {
        face._geomAdaptor().Cylinder().Radius()
        for face in gear.parts["gear"].solid().Faces()
        if face.geomType() == "CYLINDER"
    }
    # The tap drill is a No. 21.
    assert 2 * min(radii) / 25.4 == pytest.approx(0.159, abs=0.001)
    assert "#10-32 UNF-2B" in all_text(gear.parts["gear"].drawing())


def test_a_screw_is_as_large_as_its_hub_can_hold():
    keys = {"module": 1, "teeth": 24, "bore": 4, "set_screw": 8}
    with pytest.raises(DesignError, match=r"cannot hold it.*hub_diameter = 10 or more"):
        Gear(hub_diameter=9, **keys)
    assert Gear(hub_diameter=10, **keys).parts["gear"].mesh().euler_number == -2


HERRINGBONE = {"module": 2, "teeth": 20, "helix_angle": 25, "herringbone": True}


@pytest.mark.parametrize(
    ("kind", "keys", "limit"),
    [
        (CompoundGear, {"module": 2, "teeth": [40, 20], "bore": 36}, "roots at Ø35.00"),
        (CompoundGear, {"module": 2, "teeth": [40, 20], "gap": 4, "bore": 34.5}, "body of Ø34.00"),
        (Gear, HERRINGBONE | {"bore": 40}, "roots at Ø39.14"),
        (Gear, HERRINGBONE | {"groove_width": 4, "bore": 38.5}, "body of Ø38.10"),
        (Sprocket, {"chain": "08B-2", "teeth": 15, "bore": 48}, "body of Ø46.00"),
        (WormPair, {"module": 4, "teeth": 40, "rim": "fitted", "bore": [0, 140]}, "body of Ø134"),
    ],
)
def test_only_a_bore_that_meets_the_roots_is_said_to(kind, keys, limit):
    with pytest.raises(DesignError, match=limit):
        kind(**keys)


@pytest.mark.parametrize("hub", [80, 140])
def test_a_screws_thread_and_place_leave_each_other_room(hub, tmp_path):
    gear = Gear(module=8, teeth=13, width=80, bore=50, hub_diameter=hub, set_screw="M16")
    gear.write(tmp_path, ["dxf"])
    assert_clean_sheets(tmp_path)
    assert {"M16-7H", "17", "Size A3"} <= set(all_text(ezdxf.readfile(tmp_path / "gear.dxf")))
