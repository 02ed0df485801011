"""Measured tables, three-arc, snail and heart cams, and the motion that a given outline gives."""

import csv
import math
import random
import re

import ezdxf
import numpy as np
import pytest
import shapely
from support.cams import edges_at, face_heights, heights_of
from support.sheets import all_text, assert_clean_sheets, dimensions
from support.solids import read_part
from support.sweeps import LAWS, seeds

import gearcad
from gearcad import Cam, DesignError

ANGLES = np.radians(np.arange(360.0))


def written(cam, folder):
    """The solid, and the outline of its lower face."""
    cam.write(folder, ["step", "stl", "dxf"])
    assert_clean_sheets(folder)
    assert [finding.fault for finding in cam.findings()] == [""]
    solid, _ = read_part(folder, "cam")
    return solid, edges_at(solid, 0)[-1]


def codes(cam):
    return [warning.code for warning in cam.warnings]


def reported_lifts(folder):
    """At whole degrees."""
    with (folder / "cam-profile.csv").open() as file:
        return np.array([float(row["lift"]) for row in csv.DictReader(file)])[:-1:2]


def dial_readings():
    """A rise and a return of 7 by the 3-4-5 law, over 80° each, read each degree to 0.01."""
    share = 1 - np.abs(np.arange(161) - 80) / 80
    return (7 * share**3 * (10 - 15 * share + 6 * share**2)).round(2)


@pytest.mark.parametrize("from_file", [False, True])
def test_a_table_from_a_dial_gauge(from_file, tmp_path):
    readings = dial_readings()
    table = f'angle = 160, law = "table", lifts = {readings.tolist()}'
    if from_file:
        rows = (f"{angle};{lift}".replace(".", ",") for angle, lift in enumerate(readings))
        (tmp_path / "lift.csv").write_text("\n".join(["Кут, °;Підйом, мм", *rows]), "cp1251")
        table = 'file = "lift.csv"'
    keys = 'kind = "cam"\nfollower = "flat"\nprime_radius = 20\n'
    (tmp_path / "cam.toml").write_text(f"{keys}segments = [{{{table}}}, {{angle = 200}}]")
    cam = gearcad.load(tmp_path / "cam.toml")
    assert codes(cam) == ([] if from_file else ["table-smoothed"])

    solid, outline = written(cam, tmp_path / "out")
    misses = np.abs(face_heights(outline, ANGLES) - 20 - np.pad(readings, (0, 199)))
    assert misses.max() < 0.01
    assert misses[160:].max() < 1e-4
    assert cam.parts["cam"].table_departure == pytest.approx(misses.max(), abs=5e-4)
    assert cam.parts["cam"].min_curvature_radius == pytest.approx(5.78, abs=0.15)
    assert "CYLINDER" in {face.geomType() for face in solid.Faces()}
    (tmp_path / "lift.csv").unlink(missing_ok=True)
    assert gearcad.load(tmp_path / "out/design.toml").report()["parts"] == cam.report()["parts"]


def test_a_rounded_table_that_builds_keeps_its_readings():
    def cam(**more):
        return Cam(segments=[{"angle": 160, "lifts": dial_readings()} | more, {"angle": 200}])

    assert (codes(cam()), codes(cam(smoothing=0))) == (["rough-table"], [])
    assert cam().parts["cam"].prime_radius == cam(smoothing=0).parts["cam"].prime_radius


@seeds(25)
def test_smoothing_keeps_to_the_band_and_finds_the_dwells(seed):
    """The whole turn is read from anywhere, by a gauge that flickers."""
    rng = random.Random(seed)
    lift, rise, fall = rng.choice((5, 12, 30)), rng.randint(60, 120), rng.randint(60, 120)
    segments = f"{rise}:{lift}:{rng.choice(LAWS)} 50 {fall}:{-lift}:{rng.choice(LAWS)}"
    law = Cam(segments=f"{segments} {310 - rise - fall}").product.drive.cam.motion
    start, angles = rng.uniform(0, 6), np.radians(np.arange(0, 360, rng.choice((0.5, 1, 2))))
    flicker = np.random.default_rng(seed).uniform(-0.003, 0.003, len(angles))
    readings = (law.at(angles + start)[0] + flicker).round(2)
    lifts = np.append(readings - readings[0], 0).round(2)
    cam = Cam(segments=[{"angle": 360, "lifts": lifts, "smoothing": 0.01}])
    motion = cam.product.drive.cam.motion

    assert np.ptp(motion.at(angles)[0] - readings) <= 0.02 + 1e-6
    assert motion.stroke == pytest.approx(lift, abs=0.011)
    assert not cam.parts["cam"].impacts
    dwells = np.radians([rise + 12, rise + 38, rise + fall + 65, 345]) - start
    assert not motion.at(dwells)[1:].any()
    peaks = [np.abs(each.samples[1][2]).max() for each in (motion, law)]
    assert peaks[0] < 1.5 * peaks[1]


def test_a_three_arc_cam(tmp_path):
    sizes = {"base_radius": 6.35, "nose_radius": 1.6, "lift": 2.032, "duration": 120}
    solid, outline = written(Cam(profile="three-arc", follower="flat", **sizes), tmp_path)
    walls = [face for face in solid.Faces() if face.geomType() != "PLANE"]
    radii = sorted(face._geomAdaptor().Cylinder().Radius() for face in walls)
    assert radii == pytest.approx([1.6, 6.35, 14.971, 14.971], abs=5e-4)
    lifts = face_heights(outline, ANGLES) - 6.35
    assert lifts == pytest.approx(reported_lifts(tmp_path), abs=1e-4)
    assert (lifts[60], lifts[120:].max()) == pytest.approx((2.032, 0), abs=1e-4)
    assert lifts[10] == pytest.approx((14.971 - 6.35) * (1 - math.cos(ANGLES[10])), abs=1e-4)
    sizes = {text for text, _ in dimensions(ezdxf.readfile(tmp_path / "cam.dxf"))}
    assert {"R1.6", "R6.35", "R14.97"} <= sizes


def test_a_three_arc_cam_that_lifts_too_soon():
    sizes = {"base_radius": 6.35, "nose_radius": 1.6, "lift": 2.032, "follower": "flat"}
    with pytest.raises(DesignError, match=r"duration = 80.*give 91\.2 or more"):
        Cam(profile="three-arc", duration=80, **sizes)


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
def test_a_snail_cam(rotation, tmp_path):
    segments = ["360:15:uniform", "0:-15:drop"]
    cam = Cam(follower="knife", prime_radius=15, segments=segments, rotation=rotation, bore=6)
    solid, outline = written(cam, tmp_path)
    angles = (ANGLES + 0.01) * (1 if rotation == "ccw" else -1)
    spiral = 15 + 15 * np.abs(angles) / (2 * math.pi)
    assert heights_of(outline, angles, 0, 20) == pytest.approx(spiral, abs=1e-3)
    (step,) = (f for f in solid.Faces() if f.geomType() == "PLANE" and abs(f.normalAt().z) < 0.1)
    box = step.BoundingBox()
    assert (box.xmin, box.xmax, box.ymin, box.ymax) == pytest.approx((0, 0, 15, 30), abs=1e-4)
    assert codes(cam) == ["one-way"]
    assert "turns only" in " ".join(all_text(ezdxf.readfile(tmp_path / "cam.dxf")))


def test_a_heart_cam(tmp_path):
    cam = Cam(segments="180:30:uniform 180:-30:uniform", roller_radius=5, prime_radius=25)
    _, outline = written(cam, tmp_path)
    short = 55 - np.abs(np.arange(360) - 180) / 6 - heights_of(outline, ANGLES, 5, 40)
    assert short.max() == pytest.approx(0.083, abs=1e-3)
    assert np.abs(np.delete(short, range(178, 183))).max() < 1e-3
    text = all_text(ezdxf.readfile(tmp_path / "cam.dxf"))
    point = re.search(r"corner at № (\d+);", " ".join(text))[1]
    assert [point, "180", "49.92"] in [text[i : i + 3] for i in range(len(text))]
    assert "0.083 mm" in next(w.message for w in cam.warnings if w.code == "leaves-law")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"segments": "360:-15:uniform 0:15:drop"}, "cannot climb a step"),
        ({"segments": "350:15:uniform 10:-15:drop"}, "takes no angle"),
        ({"segments": "360:15:uniform 0:-15:uniform"}, 'or 0 with law = "drop"'),
        ({"segments": "360:15:uniform 0:-15:drop", "form": "face"}, "on a plate can drop"),
        ({"segments": "180:9:uniform 180:-9:uniform", "follower": "flat"}, "a blend"),
        ({"segments": "180:9 180:-9", "profile": "three-arc"}, "this or segments"),
        ({"profile": "three-arc", "base_radius": 5}, "nose_radius is missing"),
        ({}, "segments is missing.*or outline"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(DesignError, match=words):
        Cam(**keys)


@pytest.mark.parametrize("form", ["plate", "face"])
def test_rise_and_return_have_limits_of_their_own(form):
    keys = {"form": form, "segments": "140:20 20 70:-20 130", "offset": "auto"}
    cam = Cam(max_pressure_angle=25, max_return_pressure_angle=42, **keys)
    part = cam.parts["cam"]
    # The smallest cam lies where the two limits cross.
    assert (part.rise_pressure_angle, part.return_pressure_angle) == pytest.approx(
        (25, 42), abs=0.02
    )
    fixed = cam.revised(offset=part.offset, prime_radius=part.prime_radius)
    (warning,) = fixed.revised(max_return_pressure_angle=35).warnings
    assert "reaches 42°" in warning.message and "limit of 35°" in warning.message


def drawn(path, draw):
    document = ezdxf.new(units=4)
    draw(document.modelspace())
    (path.parent / "given").mkdir()
    document.saveas(path := path.parent / "given" / path.name)
    return path


def test_an_eccentric_disc_lifts_a_flat_face_by_a_cosine(tmp_path):
    path = drawn(tmp_path / "disc.dxf", lambda space: space.add_circle((0, -4), 20))
    cam = Cam(outline=path, follower="flat", bore=8, style="hub", chamfer=0.5)
    written(cam, tmp_path)
    assert reported_lifts(tmp_path) == pytest.approx(4 * (1 - np.cos(ANGLES)), abs=1e-5)
    part = cam.parts["cam"]
    assert (part.peak_velocity, part.peak_acceleration) == pytest.approx((4, 4), rel=1e-5)
    assert (part.prime_radius, part.min_curvature_radius) == pytest.approx((16, 20), rel=1e-5)
    assert not part.impacts
    assert "Analysis of a cam" in " ".join(all_text(ezdxf.readfile(tmp_path / "theory.dxf")))


@pytest.mark.parametrize(
    "keys",
    [
        {"roller_radius": 6, "offset": 5, "rotation": "cw"},
        {"follower": "flat"},
        {"motion": "swinging", "arm_length": 70, "pivot_distance": 90, "roller_radius": 6},
        {"motion": "swinging", "follower": "flat", "pivot_distance": 120, "offset": 10},
    ],
)
def test_a_cams_own_outline_gives_its_law_back(keys, tmp_path):
    made = Cam(segments="120:9:cycloidal 40 130:-9:polynomial-345 70", prime_radius=45, **keys)
    made.write(tmp_path, ["cut"])
    law = made.product.drive.cam.motion.at(ANGLES)
    for name, within in (("cam-profile.csv", 0.002), ("cam-cut.dxf", 0.02)):
        found = Cam(outline=tmp_path / name, **keys).product.drive.cam
        per_mm = found.motion.stroke / found.stroke
        assert np.abs(found.motion.at(ANGLES)[0] - law[0]).max() < within * per_mm
        assert found.follower.radius == pytest.approx(45, abs=within)
    smooth = Cam(outline=tmp_path / "cam-profile.csv", **keys).product.drive.cam.motion.at(ANGLES)
    assert np.abs(smooth[2] - law[2]).max() < 0.15 * np.abs(law[2]).max()


def test_a_roller_bridges_a_notch_and_rolls_round_corners(tmp_path):
    corners = [(20, -2, 0), (17, 0, 0), (20, 2, 0.45), (0, 22, 0), (-16, 9, 0.9), (4, -19, 0.1)]
    path = drawn(
        tmp_path / "odd.dxf", lambda space: space.add_lwpolyline(corners, "xyb", close=True)
    )
    cam = Cam(outline=path, roller_radius=5)
    _, outline = written(cam, tmp_path)
    assert outline.exterior.distance(shapely.Point(17, 0)) < 1e-6
    heights = heights_of(outline, ANGLES, 5, 25)
    assert heights - cam.parts["cam"].prime_radius == pytest.approx(
        reported_lifts(tmp_path), abs=1e-3
    )
    assert "hard-impact" in codes(cam)


def test_a_given_snail_turns_one_way():
    angles = np.radians(np.arange(0, 361, 5))
    points = (15 + 15 * angles / math.tau)[:, None] * np.array([np.sin(angles), np.cos(angles)]).T
    cam = Cam(outline=points.tolist(), follower="knife")
    assert (codes(cam), cam.parts["cam"].stroke) == (["one-way"], pytest.approx(15, abs=0.002))
    with pytest.raises(DesignError, match=r"locks.*the other rotation"):
        cam.revised(rotation="cw")
