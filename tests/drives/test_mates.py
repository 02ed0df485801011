"""The general envelope, and the mate of a given outline."""

import math
import random
import re

import ezdxf
import numpy as np
import pytest
import shapely
from support import plane
from support.sheets import all_text, assert_clean_sheets
from support.solids import face_points, read_part, read_report, read_step
from support.sweeps import first_valid, seeds

import gearcad
from gearcad.drives.plane.geometry.parts import turns_at_joints
from gearcad.geometry.flat import Contour
from gearcad.geometry.refitting import stretches_of
from gearcad.geometry.trimming import Cut


def wall_points(path, count=9):
    """On the upright faces of a STEP file, in its plane."""
    faces = [face for face in read_step(path).Faces() if face.BoundingBox().zlen > 0.1]
    chosen = np.random.default_rng(0).permutation(len(faces))[:80]
    return np.concatenate([face_points(faces[index], count)[::count] for index in chosen]) @ (
        1,
        1j,
        0,
    )


def star(lobes=10, tips=24, roots=16, bulge=0.15):
    angles = np.arange(2 * lobes) * math.pi / lobes
    radii = np.tile([tips, roots], lobes)
    x, y = radii * np.cos(angles), radii * np.sin(angles)
    return {"outline_x": x, "outline_y": y, "outline_bulges": [bulge] * 2 * lobes}


def involute(angle):
    return np.tan(angle) - angle


@pytest.mark.parametrize("internal", [False, True])
def test_an_involute_gear_gets_the_involute_mate(internal, tmp_path):
    module, teeth, mates, sign = 2, 24, 60, -1 if internal else 1
    gearcad.Gear(module=module, teeth=teeth, tolerance=0.0005).write(tmp_path / "gear", ["cut"])
    gearcad.Mate(
        outline=str(tmp_path / "gear/gear-cut.dxf"),
        ratio=mates / teeth,
        center_distance=module * (mates + sign * teeth) / 2,
        internal=internal,
    ).write(tmp_path, ["step"])
    points = wall_points(tmp_path / "mate.step")
    pitch = module * mates / 2
    points = points[np.abs(np.abs(points) - pitch) < 0.65 * module]
    base, half = pitch * math.cos(math.radians(20)), math.pi / mates
    # A gap lies on -X of an external mate, and on +X of a ring.
    from_gap = np.abs((np.angle(-sign * points) + half) % (2 * half) - half)
    turn = involute(np.arccos(base / np.abs(points))) - involute(math.radians(20))
    assert len(points) > 80
    assert np.abs(base * (from_gap - half / 2 - sign * turn)).max() < 0.002


def test_a_radial_line_gets_an_epicycloid(tmp_path):
    """Its rolling circle has half the line's pitch radius."""
    count, own, other = 10, 20, 40
    angles = np.repeat(
        np.radians([36 * tooth + side for tooth in range(count) for side in (-9, 9)]), 2
    )
    radii = np.tile([13, own, own, 13], count)
    gearcad.Mate(
        outline_x=radii * np.cos(angles),
        outline_y=radii * np.sin(angles),
        outline_bulges=[0] * 4 * count,
        ratio=2,
        center_distance=own + other,
    ).write(tmp_path, ["step"])
    points = wall_points(tmp_path / "mate.step", 15)
    points = points[(np.abs(points) > other + 0.2) & (np.abs(points) < other + 3)]
    roll, small = np.linspace(0, 0.5, 4000), own / 2
    curve = (other + small) * np.exp(1j * roll) - small * np.exp(
        1j * roll * (other + small) / small
    )
    from_gap = np.abs((np.angle(-points) + math.pi / 20) % (math.pi / 10) - math.pi / 20)
    folded = np.abs(points) * np.exp(1j * (from_gap - math.pi / 40))
    folded = folded[folded.imag > 0]  # The rest is the floor of the gap.
    line = shapely.LineString(np.column_stack([curve.real, curve.imag]))
    assert len(points) > 60
    assert shapely.distance(line, shapely.points(folded.real, folded.imag)).max() < 0.001


@seeds(6)
def test_a_mate_is_all_that_the_outline_leaves(seed, tmp_path):
    """The outline passes each point of it at half the backlash, and never nearer."""
    design = first_valid(gearcad.Mate, plane.mate, seed)
    design.write(tmp_path, ["step", "stl", "dxf", "cut"])
    assert_clean_sheets(tmp_path)
    report = read_report(tmp_path)
    for name in report["parts"]:
        read_part(tmp_path, name)
    given, mate = report["parts"].values()
    first, second = (plane.section(tmp_path, name, 0.1) for name in report["parts"])
    half, teeth = design.backlash / 2, mate["teeth"]

    # Against the given part at rest, a point of the mate comes round again after some turns.
    rings = sorted([second.exterior, *second.interiors], key=lambda ring: -ring.length)
    edge = second.interiors[0] if "outer_diameter" in mate else rings[0]
    points = shapely.get_coordinates(
        edge.interpolate(np.arange(12) / 12 / teeth, normalized=True)
    ) @ (1, 1j)
    points = points[:, None] * np.exp(1j * math.tau * np.arange(teeth) / teeth)
    step = math.tau / given["teeth"]
    center = mate["placement"][0][3]
    shapely.prepare(first)
    segments = shapely.STRtree(plane.sides_of(first))

    def gaps(starts, turns):
        there = (starts * np.exp(1j * mate["speed"] * turns) + center) * np.exp(-1j * turns)
        spots = shapely.points(there.real, there.imag).ravel()
        distances = segments.query_nearest(spots, return_distance=True, all_matches=False)[1]
        return np.where(shapely.contains(first, spots), -distances, distances).reshape(there.shape)

    turns = np.linspace(0, step, 41)
    rough = gaps(points[..., None], turns)
    likely = np.argsort(rough.reshape(12, -1), axis=1)[:, :12]
    tooth, moment = np.divmod(likely, len(turns))
    starts = np.take_along_axis(points, tooth, axis=1)[..., None]
    nearest = gaps(starts, turns[moment][..., None] + np.linspace(-1, 1, 101) * turns[1]).min(
        axis=(1, 2)
    )
    assert rough.min() > half - 0.02
    assert nearest.min() > half - 0.02
    assert nearest.max() < half + 0.03 + 2e-4 * given["tip_diameter"]
    (finding,) = design.findings()
    assert not finding.values["jams"]
    assert not finding.fault or "cannot-drive" in {warning.code for warning in design.warnings}


@pytest.mark.parametrize("beyond", [[2e-5], [1e-3, 4e-4]])
@pytest.mark.parametrize("place", [1, 40, 400])
def test_a_fold_in_an_edge_leaves_no_face(place, beyond):
    angles = np.linspace(0, math.tau / 10, 401)
    angles = np.insert(angles, place, angles[place] + np.array(beyond))
    points = (20 + np.cos(10 * angles))[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    pieces = stretches_of(Cut(points, np.zeros(len(points), bool)), 10, 0.002)
    assert np.abs(turns_at_joints(Contour(pieces, 10))).max() < 0.1


def test_a_wavy_mate_has_its_meshs_mass():
    design = gearcad.Mate(**plane.mate(random.Random(1050)) | {"bore": None, "holes": 3})
    part = design.parts["mate"]
    assert part.mass == pytest.approx(part.mesh().volume * 7.85e-6, rel=5e-4)


def test_the_table_of_an_outline_from_points_follows_one_tooth():
    angles = np.arange(720) * math.tau / 720
    radii = 250 + 9 * np.cos(30 * angles)
    design = gearcad.Mate(outline_x=radii * np.cos(angles), outline_y=radii * np.sin(angles))
    cells = all_text(design.parts["given"].drawing())
    heights = [float(cell) for cell in cells if re.fullmatch(r"-?2[3-5]\d(\.\d+)?", cell)]
    assert len(heights) > 15
    assert min(heights) > 238


def test_a_polygon_has_as_many_lobes_as_corners():
    square = {
        "outline_x": [20, -20, -20, 20],
        "outline_y": [20, 20, -20, -20],
        "outline_bulges": [0] * 4,
    }
    assert gearcad.Mate(**square, ratio=1.5).parts["mate"].teeth == 6
    with pytest.raises(gearcad.DesignError, match="repeats 4 times"):
        gearcad.Mate(**square, ratio=1.1)


def test_a_lone_tooth_does_not_drive_all_round():
    """The mate has room for it in eleven places, but it is in only one at a time."""
    keys = star(tips=17)
    keys["outline_x"][0] = 24
    design = gearcad.Mate(**keys, ratio=1.1, center_distance=42)
    assert design.parts["mate"].teeth == 11
    assert 0.05 < design.drive["driving_share"] < 0.25


def test_teeth_that_differ_are_all_cleared():
    keys = star()
    keys["outline_x"][0] += 0.2
    design = gearcad.Mate(**keys, ratio=1.3, center_distance=44)
    assert (design.parts["given"].teeth, design.parts["mate"].teeth) == (10, 13)
    assert design.parts["mate"].root_diameter == pytest.approx(2 * (44 - 24.2), abs=0.002)
    assert not design.findings()[0].values["jams"]


def test_an_outline_that_cannot_drive_says_when():
    """A disc off its axis pushes only while it rises."""
    disc = {"outline_x": [23, -17], "outline_y": [0, 0], "outline_bulges": [1, 1]}
    design = gearcad.Mate(**disc, center_distance=40)
    (warning,) = (each for each in design.warnings if each.code == "cannot-drive")
    assert "100 % of the time" in warning.message
    assert design.drive["driving_share"] == 0
    assert gearcad.Mate(**star(), ratio=1.5, center_distance=48).drive["driving_share"] == 1


def test_undercut_is_found_where_an_involute_has_it(tmp_path):
    gearcad.Gear(module=2, teeth=60, tolerance=0.002).write(tmp_path, ["cut"])

    def codes(mates):
        outline = str(tmp_path / "gear-cut.dxf")
        design = gearcad.Mate(outline=outline, ratio=mates / 60, center_distance=60 + mates)
        return {warning.code for warning in design.warnings}

    assert "undercut" in codes(9)
    assert "undercut" not in codes(20)


def test_tips_end_where_they_are_told():
    design = gearcad.Mate(**star(), ratio=1.5, center_distance=48, tip_diameter=60)
    assert np.hypot(*design.parts["mate"].mesh().vertices[:, :2].T).max() == pytest.approx(
        30, abs=1e-3
    )


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"ratio": 1.52}, "repeats 10 times.*give 1.5"),
        ({"internal": True}, "at the same speed; give 1.1"),
        ({"center_distance": 24}, "sweeps over the mate's axis"),
        ({"tip_diameter": 30}, "leaves the mate no teeth"),
        ({"load": {"torque": 5, "rpm": 100}}, "no method to rate a mate"),
        ({"outline_x": star()["outline_x"] + 40}, "origin, and that lies outside it"),
        ({"outline_y": star()["outline_y"][[0, 3, 2, 1, *range(4, 20)]]}, "crosses itself"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(gearcad.DesignError, match=words):
        gearcad.Mate(**star() | keys)


def test_a_file_is_stored_with_its_design(run, tmp_path):
    document = ezdxf.new(units=1)
    corners = np.column_stack([star()["outline_x"], star()["outline_y"]]) / 25.4
    line = document.modelspace().add_lwpolyline(corners.tolist())
    document.saveas(tmp_path / "star.dxf")
    status, _, errors = run("mate", "--outline", "star.dxf", "--formats", "stl")
    assert status == 2
    assert "the outline is open at" in errors

    line.close()
    document.saveas(tmp_path / "star.dxf")
    status, _, errors = run("mate", "--outline", "star.dxf", "--formats", "stl")
    assert status == 0
    assert "unit is in" in errors
    (tmp_path / "star.dxf").unlink()
    design = gearcad.load(tmp_path / "outputs/mate/design.toml")
    assert design.parts["given"].tip_diameter == pytest.approx(48)
