"""Pairs whose ratio varies."""

import math
import re

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid
from support import plane
from support.cutting import to_rack_tooth
from support.sheets import assert_clean_sheets
from support.solids import face_points, read_part, read_report, read_step
from support.sweeps import first_valid, seeds

import gearcad
from gearcad.drives.plane.check import turn_plane_pair

ELLIPSES = {"module": 2, "teeth": 31, "eccentricity": 0.3}


def motion(folder, name="driven"):
    return np.loadtxt(folder / f"{name}-motion.csv", delimiter=",", skiprows=1).T


def codes(**keys):
    return {warning.code for warning in gearcad.NoncircularPair(**keys).warnings}


@pytest.mark.parametrize(
    ("keys", "distance"),
    [(ELLIPSES, 63.453), ({"module": 1, "teeth": 42, "eccentricity": 0.2, "lobes": 2}, 41.2)],
)
def test_known_centre_distances(keys, distance):
    design = gearcad.NoncircularPair(**keys)
    least = (1 - design.eccentricity) / (1 + design.eccentricity)
    assert design.drive["center_distance"] == pytest.approx(distance, abs=5e-4)
    assert (design.drive["min_ratio"], design.drive["max_ratio"]) == pytest.approx(
        (least, 1 / least)
    )
    again = design.revised(module=None, center_distance=design.drive["center_distance"])
    assert again.drive["module"] == pytest.approx(keys["module"])
    first, second = (part.mesh().volume for part in design.parts.values())
    assert first == pytest.approx(second, rel=1e-4)


def test_the_teeth_are_those_of_a_rack_rolled_round_an_ellipse(tmp_path):
    """By brute force, on an ellipse given by its axes, with few enough teeth to be undercut."""
    module, teeth, eccentricity = 2, 17, 0.5
    gearcad.NoncircularPair(module=module, teeth=teeth, eccentricity=eccentricity).write(
        tmp_path, ["step"]
    )
    walls = [
        face for face in read_step(tmp_path / "driver.step").Faces() if face.BoundingBox().zlen > 1
    ]
    points = np.concatenate([face_points(face, 4)[::4] for face in walls]) @ (1, 1j, 0)

    angles = np.linspace(0, math.tau, 12_001)
    ellipse = np.cos(angles) + eccentricity + 1j * math.sqrt(1 - eccentricity**2) * np.sin(angles)
    tangents = -np.sin(angles) + 1j * math.sqrt(1 - eccentricity**2) * np.cos(angles)
    rolled = cumulative_trapezoid(np.abs(tangents), angles, initial=0)
    pitch = math.pi * module
    size = pitch * teeth / rolled[-1]
    on_rack = (points[:, None] - size * ellipse) * np.abs(tangents) / tangents + size * rolled
    across, height = np.abs(on_rack.real % pitch - pitch / 2), -on_rack.imag
    to_teeth = to_rack_tooth(
        across, height, pitch / 4, 1.25 * module, 0.38 * module, math.radians(20)
    )
    nearest = np.minimum(to_teeth, module - height).min(axis=1)
    assert len(points) > 300
    assert np.abs(nearest).max() < 0.001


def gaps_through_a_turn(folder, height):
    parts = read_report(folder)["parts"]
    driver, driven = (plane.section(folder, name, height) for name in parts)
    angles, turns, _ = np.radians(motion(folder))[:, ::13]
    return [
        plane.gap(
            plane.standing(driver, parts["driver"], one),
            plane.standing(driven, parts["driven"], -other),
        )
        for one, other in zip(angles, turns, strict=True)
    ]


@seeds(3)
def test_pairs_turn_with_their_backlash(seed, tmp_path):
    design = first_valid(gearcad.NoncircularPair, plane.noncircular_pair, seed)
    design.write(tmp_path, ["step", "stl", "dxf"])
    assert_clean_sheets(tmp_path)
    for name in design.parts:
        read_part(tmp_path, name)
    gaps = gaps_through_a_turn(tmp_path, design.product.drive.first.middle)
    assert min(gaps) > design.backlash / 2 - 0.02
    if not {warning.code for warning in design.warnings} & {"undercut", "low-contact-ratio"}:
        assert max(gaps) < design.backlash / 2 + 0.02
        assert not design.findings()[0].fault


def test_a_table_gives_its_ratios_but_for_one_factor(run, tmp_path):
    angles, ratios = [0, 50, 120, 200, 290], [1.6, 2, 2.7, 2.1, 1.8]
    rows = "".join(
        f"{angle};{ratio}\n".replace(".", ",") for angle, ratio in zip(angles, ratios, strict=True)
    )
    (tmp_path / "law.csv").write_text(f"Кут;Відношення\n{rows}", "utf-8")
    status, _, errors = run(
        *[
            "noncircular-pair",
            "--module",
            "2",
            "--teeth",
            "30",
            "--ratios",
            "law.csv",
            "--formats",
            "stl",
        ]
    )
    assert status == 0
    factor = float(re.search(r"multiplied by ([\d.]+)", errors)[1])
    folder = tmp_path / "outputs/noncircular-pair"
    turns = motion(folder)[1]
    assert turns[-1] == pytest.approx(180)
    speeds = np.gradient(turns, edge_order=2)[angles]
    assert 1 / speeds == pytest.approx(factor * np.array(ratios), rel=1e-3)
    (tmp_path / "law.csv").unlink()
    assert gearcad.load(folder / "design.toml").parts["driven"].teeth == 60


def test_hollows_and_undercut_begin_where_they_should():
    """An oval is convex up to e = 1/3, and a rack undercuts below a radius of 8.55 modules."""
    ovals = {"module": 1, "teeth": 90, "lobes": 2}
    assert "hollow" not in codes(**ovals, eccentricity=0.33)
    assert "hollow" in codes(**ovals, eccentricity=0.34)
    assert "undercut" in codes(module=1, teeth=17, eccentricity=0)
    assert "undercut" not in codes(module=1, teeth=18, eccentricity=0)


def test_tips_in_a_hollow_get_room():
    design = gearcad.NoncircularPair(
        module=8, teeth=29, pressure_angle=14.5, lobes=(1, 4), eccentricity=0.34
    )
    assert 0.04 < design.parts["driver"].relief < 0.2
    assert not design.findings()[0].values["jams"]


def test_tips_in_a_hollow_keep_the_backlash_all_round(tmp_path):
    keys = {"teeth": 37, "pressure_angle": 14.5, "lobes": (1, 4), "eccentricity": 0.41}
    gearcad.NoncircularPair(**keys, module=10, backlash=2).write(tmp_path, ["stl"])
    assert min(gaps_through_a_turn(tmp_path, 1)) > 1 - 0.02


def test_a_small_centrode_gets_fewer_numbered_points(tmp_path):
    design = gearcad.NoncircularPair(module=2, teeth=20, lobes=(1, 12), eccentricity=0.05)
    design.write(tmp_path, ["dxf"])
    assert_clean_sheets(tmp_path)


def test_check_goes_through_the_whole_turn():
    """One stretch of the motion is spoilt, far from where the first teeth meet."""
    design = gearcad.NoncircularPair(**ELLIPSES, backlash=0.1)
    product = design.product
    (sound,) = design.findings()
    assert not sound.fault
    assert sound.values["backlash"] == pytest.approx(0.1, abs=0.02)
    lead = product.drive.second.lead
    lead[len(lead) * 3 // 4 :][:100] += 0.001
    assert turn_plane_pair(product.keys, product.drive, product.mesh_of)[0].fault == "the pair jams"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"lobes": (2, 1)}, "no whole number of teeth; give 32"),
        ({"eccentricity": 0.9, "teeth": 8}, "too tight"),
        ({"lobes": 4, "teeth": 24, "eccentricity": 0.2}, "no shaper cutter is small enough"),
        ({"ratios": (1, 2, 1.5)}, "give this or ratios"),
        ({"center_distance": 60}, "give this or module"),
        ({"eccentricity": None, "ratios": (1, 2, 1.5), "lobes": 2}, "do not repeat 2 times"),
        (
            {"eccentricity": None, "ratios": (1, 2, 1.5), "ratio_angles": (0, 90, 360)},
            "give the same",
        ),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(gearcad.DesignError, match=words):
        gearcad.NoncircularPair(**ELLIPSES | keys)
