"""Cycloidal, clock and pin teeth, and the cycloid-pin reducer."""

import math
import re
from itertools import combinations

import ezdxf
import numpy as np
import pytest
import shapely
from support import plane
from support.sheets import assert_clean_sheets, faults
from support.solids import manifold, read_part, read_report, read_step, spin, spline_points
from support.sweeps import first_valid, seeds

import gearcad

FILES = ("step", "stl", "dxf", "cut")


def distances(points, curve):
    line = shapely.LineString(np.column_stack([curve.real, curve.imag]))
    return shapely.distance(line, shapely.points(points.real, points.imag))


def test_faces_and_flanks_are_the_cycloids_of_one_circle(tmp_path):
    gearcad.CycloidPair(module=3, teeth=(15, 40), rolling_diameter=18).write(tmp_path, ["step"])
    points = spline_points(read_step(tmp_path / "pinion.step"), 60) @ (1, 1j, 0)
    pitch, small, half = 22.5, 9, math.pi / 15
    from_middle = np.abs((np.angle(points) + half) % (2 * half) - half)
    folded = np.abs(points) * np.exp(1j * (half / 2 - from_middle))
    roll = np.linspace(0, 0.6, 6000)
    for radius, turn, side in ((small, roll, 1), (-small, -roll, -1)):
        curve = (pitch + radius) * np.exp(1j * turn) - radius * np.exp(
            1j * turn * (pitch / radius + 1)
        )
        own = folded[side * (np.abs(folded) - pitch) > 0]
        assert len(own) > 100
        assert distances(own, curve).max() < 0.001


@pytest.mark.parametrize(
    ("teeth", "addendum", "radius"), [((6, 18), 1.259, 1.855), ((8, 64), 1.475, 2.173)]
)
def test_a_clock_wheel_has_the_standards_addendum(teeth, addendum, radius):
    wheel = gearcad.CycloidPair(module=1, teeth=teeth, profile="clock").parts["wheel"]
    assert (wheel.addendum, wheel.tip_radius) == pytest.approx((addendum, radius), abs=6e-4)
    tips = np.hypot(*wheel.mesh().vertices[:, :2].T).max()
    assert tips == pytest.approx(teeth[1] / 2 + addendum, abs=6e-4)


def test_a_clock_pairs_ripple_is_that_of_its_meshes(tmp_path):
    design = gearcad.CycloidPair(module=5, teeth=(7, 42), profile="clock", tolerance=0.0005)
    design.write(tmp_path, ["stl"])
    parts = read_report(tmp_path)["parts"]
    pinion, wheel = (plane.section(tmp_path, name, 1) for name in parts)
    turns, true_turns = np.linspace(0, math.tau / 42, 25), []
    for turn in turns:
        even = plane.standing(pinion, parts["pinion"], -6 * turn)
        lag = plane.free_turn(plane.standing(wheel, parts["wheel"], turn), even, (0, 0), 0.13)[0]
        true_turns.append(6 * turn - lag)
    ratios = np.diff(true_turns) / np.diff(turns)
    # The extremes are at the ends of a contact, and these steps are a 24th of it.
    spread = design.drive["max_ratio"] - design.drive["min_ratio"]
    assert (
        design.drive["min_ratio"] - 0.01 < ratios.min() < design.drive["min_ratio"] + 0.3 * spread
    )
    assert (
        design.drive["max_ratio"] + 0.01 > ratios.max() > design.drive["max_ratio"] - 0.3 * spread
    )
    assert design.drive["ratio_ripple"] == pytest.approx(100 * spread / 6)


def test_a_clock_pairs_play_is_that_of_its_meshes():
    design = gearcad.CycloidPair(module=12, teeth=(23, 34), profile="clock", tolerance=0.002)
    assert design.findings()[0].values["backlash"] == pytest.approx(
        design.drive["backlash"], abs=0.01
    )


def test_a_pin_wheel_is_pointed_at_the_known_height():
    design = gearcad.CycloidPair(module=1, teeth=(8, 48), profile="pin", pin_diameter=1.05)
    assert design.parts["wheel"].pointed_height == pytest.approx(2.158, abs=5e-4)
    with pytest.raises(gearcad.DesignError, match=r"pointed below it; give 2\.14 or less"):
        design.revised(addendum=2.2)


@seeds(6)
def test_pairs_turn_with_their_backlash(seed, tmp_path):
    design = first_valid(gearcad.CycloidPair, plane.cycloid_pair, seed)
    design.write(tmp_path, FILES)
    assert_clean_sheets(tmp_path)
    parts = read_report(tmp_path)["parts"]
    for name in parts:
        read_part(tmp_path, name)
    height = parts["wheel"]["placement"][2][3] + design.product.drive.second.middle
    pinion, wheel = (plane.section(tmp_path, name, height) for name in parts)
    # Without backlash the facets overlap, so both give way by the tolerance.
    pinion, wheel = (region.buffer(-0.01, join_style="mitre") for region in (pinion, wheel))
    radius, center = parts["wheel"]["pitch_diameter"] / 2, (design.drive["center_distance"], 0)
    plays = []
    for turn in np.linspace(0, math.tau / parts["pinion"]["teeth"], 5, endpoint=False):
        first = plane.standing(pinion, parts["pinion"], turn)
        second = plane.standing(wheel, parts["wheel"], parts["wheel"]["speed"] * turn)
        assert not first.intersects(second)
        plays.append(
            radius * sum(plane.free_turn(first, second, center, 1.5 * design.module / radius))
        )
    wanted = design.drive.get("backlash", design.backlash)
    assert min(plays) > wanted
    if not design.warnings:
        # A pin's backlash is square to the flank, and a clock pair's is the least in a pitch.
        beyond = {"cycloid": 1.0, "pin": 1.25, "clock": 1.1}[design.profile]
        assert min(plays) < beyond * wanted + 0.09
        assert not design.findings()[0].fault


def test_a_keyed_lantern_keeps_its_core(tmp_path):
    design = gearcad.CycloidPair(module=4, teeth=(32, 48), profile="pin", style="spoked")
    design.write(tmp_path, FILES)
    assert_clean_sheets(tmp_path)
    mesh = read_part(tmp_path, "pinion")[1]
    radii = np.hypot(*mesh.vertices[:, :2].T)
    core = design.parts["pinion"].core_diameter
    assert design.parts["pinion"].keyway_width
    assert core > 115
    assert 2 * radii[radii < 61].max() == pytest.approx(core, abs=1e-3)


def test_a_large_narrow_lantern_is_drawn(tmp_path):
    pinion = gearcad.CycloidPair(module=3, teeth=(280, 20), profile="pin", style="hub").parts[
        "pinion"
    ]
    pinion.drawing().saveas(tmp_path / "pinion.dxf")
    assert not faults(ezdxf.readfile(tmp_path / "pinion.dxf"))


def test_a_clock_pair_is_given_pinion_first():
    with pytest.raises(gearcad.DesignError, match=r"^teeth = \[40, 12\].*smaller number first"):
        gearcad.CycloidPair(module=1, teeth=(40, 12), profile="clock")


def test_check_fails_a_pair_whose_shafts_are_too_close():
    design = gearcad.CycloidPair(module=2, teeth=(12, 36), center_distance_error=-0.4)
    assert design.findings()[0].fault == "the pair jams"


def test_the_published_reducer(tmp_path):
    design = gearcad.CycloidDrive(pins=11, pin_circle=200, pin_diameter=16, eccentricity=7)
    assert design.drive["ratio"] == 10
    assert design.drive["shortening"] == pytest.approx(0.77)
    assert design.drive["min_curvature_radius"] == pytest.approx(25.221, abs=5e-4)
    design.write(tmp_path, ["step"])
    solid = read_step(tmp_path / "disc.step")
    radii = [math.hypot(*vertex.toTuple()[:2]) for vertex in solid.Vertices()]
    assert sorted({round(radius, 3) for radius in radii})[-2:] == [85, 99]
    roll = np.linspace(0, math.tau, 20_000)
    path = 100 * np.exp(1j * roll) - 7 * np.exp(11j * roll)
    assert np.abs(distances(spline_points(solid) @ (1, 1j, 0), path) - 8).max() < 0.001


def test_a_disc_with_deep_roots_has_its_meshs_volume():
    disc = gearcad.CycloidDrive(pins=24, pin_circle=180, eccentricity=3.3).parts["disc"]
    assert disc.mass == pytest.approx(disc.mesh().volume * 7.85e-6, rel=5e-4)
    assert disc.solid().Volume() == pytest.approx(disc.mesh().volume, rel=3e-3)


def test_an_undercut_disc_is_refused_with_two_ways_out():
    keys = {"pins": 21, "pin_circle": 100, "pin_diameter": 11, "eccentricity": 2.2}
    with pytest.raises(gearcad.DesignError, match="undercut") as caught:
        gearcad.CycloidDrive(**keys)
    pin, eccentricity = map(float, re.findall(r"([\d.]+) or less", str(caught.value)))
    for key, value in (("pin_diameter", pin), ("eccentricity", eccentricity)):
        design = gearcad.CycloidDrive(**keys | {key: value})
        assert 0.97 < design.drive["pin_diameter"] / 2 / design.drive["min_curvature_radius"] < 1


def test_a_bearing_that_leaves_no_room_is_refused_with_one_that_does():
    keys = {"pins": 20, "pin_circle": 60, "bore": 8, "eccentric_diameter": 25, "process": "fdm"}
    with pytest.raises(gearcad.DesignError, match=r"^disc_bore = 47") as caught:
        gearcad.CycloidDrive(**keys, disc_bore=47)
    most = float(re.search(r"give ([\d.]+) or less", str(caught.value))[1])
    assert gearcad.CycloidDrive(**keys, disc_bore=most).drive["output_pin_diameter"] >= 2


def test_no_end_mill_is_said_to_reach_a_sharp_corner():
    design = gearcad.CycloidDrive(pins=12, pin_circle=60, tool_diameter=3)
    assert "max_tool_diameter" not in design.report()["parts"]["ring"]
    assert [(each.code, each.part) for each in design.warnings] == [("tool-too-large", "ring")]


def copies_at(report, solids, turns):
    for name, part in report["parts"].items():
        carried = spin(math.tau * part.get("carrier_speed", 0) * turns)
        for place in part.get("placements", [part["placement"]]):
            yield (
                name,
                solids[name].transform(
                    (carried @ place @ spin(math.tau * part["speed"] * turns))[:3]
                ),
            )


@seeds(3)
def test_a_reducer_goes_together_and_turns(seed, tmp_path):
    design = first_valid(gearcad.CycloidDrive, plane.cycloid_drive, seed)
    design.write(tmp_path, FILES)
    assert_clean_sheets(tmp_path)
    report = read_report(tmp_path)
    solids = {name: manifold(read_part(tmp_path, name)[1]) for name in report["parts"]}
    half = design.backlash / 2
    assert report["parts"]["carrier"]["speed"] == -1 / (design.pins - 1)
    for turns in (0.13, 2.61):
        copies = list(copies_at(report, solids, turns))
        assert sum(name.startswith("disc") for name, _ in copies) == design.discs
        for (name, one), (other_name, other) in combinations(copies, 2):
            for lump in (one ^ other).decompose():
                assert 2 * lump.volume() < 0.02 * lump.surface_area() + 1e-9, (name, other_name)
            if {name[:4], other_name[:4]} in ({"disc", "ring"}, {"disc", "pin"}):
                height = sum((one if name.startswith("disc") else other).bounding_box()[2::3]) / 2
                flat = (plane.region(each.slice(height)) for each in (one, other))
                assert plane.gap(*flat) == pytest.approx(half, abs=0.02)
    assert not any(finding.fault for finding in design.findings())


def test_discs_differ_only_where_their_holes_have_to():
    keys = {"pins": 16, "pin_circle": 100}
    assert len(gearcad.CycloidDrive(**keys).parts["disc"].placements) == 2
    design = gearcad.CycloidDrive(**keys, output_pins=5, process="fdm")
    assert "disc2" in design.parts
    assert not any(finding.fault for finding in design.findings())
