"""Teeth in the terms that parts are sold in, measured on the written files."""

import functools
import math

import ezdxf
import numpy as np
import pytest
import shapely
from support.sheets import all_text, assert_clean_sheets
from support.solids import assert_meshes_with_backlash, manifold, outlines, read_part, read_stl

from gearcad import BevelPair, DesignError, Gear, GearPair, Planetary, Rack, RackPinion, WormPair

FILES = ["step", "stl", "dxf"]


def across(mesh):
    return 2 * np.hypot(*mesh.vertices[:, :2].T).max()


def sheet_text(folder, name):
    return all_text(ezdxf.readfile(folder / f"{name}.dxf"))


def test_mitre_gears_of_16_dp(tmp_path):
    BevelPair(diametral_pitch=16, teeth=24, backlash=0.1).write(tmp_path, ["stl", "dxf"])
    # As catalogues give it: the pitch diameter, and twice the addendum times cos 45°.
    tips = 25.4 * (1.5 + 2 / 16 * math.sqrt(0.5))
    assert across(read_stl(tmp_path / "wheel.stl")) == pytest.approx(tips, abs=0.002)
    assert_meshes_with_backlash(tmp_path, "pinion", "wheel", positions=2)
    assert {"Diametral pitch", "16"} <= set(sheet_text(tmp_path, "pinion"))


def test_a_worm_pair_of_16_dp(tmp_path):
    pair = WormPair(diametral_pitch=16, teeth=30, worm_diameter="5/8 in", backlash=0.1)
    pair.write(tmp_path, ["stl"])
    assert across(read_stl(tmp_path / "worm.stl")) == pytest.approx(25.4 * 0.75, abs=0.002)
    assert pair.drive["center_distance"] == pytest.approx(25.4 * 1.25)
    assert_meshes_with_backlash(tmp_path, "worm", "wheel", positions=2)


@pytest.mark.parametrize(
    ("kind", "teeth"),
    [
        (Gear, 20),
        (GearPair, (20, 30)),
        (Rack, 20),
        (RackPinion, 20),
        (Planetary, (18, 18, 54)),
        (BevelPair, (20, 30)),
        (WormPair, 30),
    ],
)
def test_every_toothed_kind_takes_each_pitch_but_only_one(kind, teeth):
    def numbers(**size):
        parts = kind(teeth=teeth, **size).product.drive.parts.values()
        return [value for part in parts for value in part.worksheet.values().values()]

    metric = numbers(module=2)
    assert numbers(diametral_pitch=12.7) == pytest.approx(metric)
    assert numbers(circular_pitch=2 * math.pi) == pytest.approx(metric)
    with pytest.raises(DesignError, match=r"circular_pitch = 5.*or module, not both"):
        numbers(module=2, circular_pitch=5)
    with pytest.raises(DesignError, match="module is missing"):
        numbers()


def test_a_transverse_module_gives_round_diameters():
    pair = GearPair(transverse_module=2, teeth=(20, 40), helix_angle=[21.5, "auto"])
    assert [part.pitch_diameter for part in pair.parts.values()] == pytest.approx([40, 80])
    assert pair.drive["center_distance"] == pytest.approx(60)


def test_a_rack_of_circular_pitch_5_and_60_long(tmp_path):
    Rack(circular_pitch=5, length=60).write(tmp_path, FILES)
    _, mesh = read_part(tmp_path, "rack")
    assert mesh.bounds[:, 0] == pytest.approx([0, 60])
    tips = np.unique(mesh.vertices[mesh.vertices[:, 1] > mesh.bounds[1, 1] - 1e-6, 0])
    assert tips.reshape(-1, 2).mean(axis=1) == pytest.approx(np.arange(2.5, 60, 5), abs=1e-4)
    assert "Circular pitch" in sheet_text(tmp_path, "rack")


@pytest.mark.parametrize(
    ("length", "keys"),
    [
        (60, {}),
        (61.2, {"holes": 2}),
        (62.6, {}),
        (200, {}),
        (60, {"helix_angle": 20}),
        (60, {"helix_angle": 30, "herringbone": True}),
    ],
)
def test_a_rack_is_cut_off_at_any_length(length, keys, tmp_path):
    Rack(module=1, length=length, **keys).write(tmp_path, FILES)
    solid, mesh = read_part(tmp_path, "rack")
    assert mesh.bounds[:, 0] == pytest.approx([0, length], abs=1e-4)
    assert solid.BoundingBox().xlen == pytest.approx(length, abs=0.01)
    assert_clean_sheets(tmp_path)


def test_beside_a_length_the_one_count_is_the_pinions():
    parts = RackPinion(module=2, teeth=20, length=100).parts
    assert (parts["pinion"].teeth, parts["rack"].teeth, parts["rack"].length) == (20, 16, 100)


@pytest.mark.parametrize(
    ("keys", "values", "warnings"),
    [
        ({"tip_diameter": 44}, {"module": 2}, []),
        ({"tip_diameter": 45.1}, {"module": 2.05}, ["odd-module"]),
        ({"tip_diameter": 46, "shift": 0.5}, {"module": 2}, []),
        ({"tip_diameter": 43.8, "module": 2}, {"shift": 0, "addendum": 1.9}, []),
        ({"tip_diameter": 45.2, "module": 2}, {"shift": 0}, ["long-addendum"]),
        ({"tip_diameter": 45.2, "module": 2, "shift": "auto"}, {"shift": 0.3}, []),
        ({"tip_diameter": 44, "helix_angle": 60}, {"module": 44 / 42}, ["odd-module"]),
    ],
)
def test_a_gear_is_copied_from_its_tips(keys, values, warnings, tmp_path):
    gear = Gear(teeth=20, **keys)
    gear.write(tmp_path, ["stl"])
    assert across(read_stl(tmp_path / "gear.stl")) == pytest.approx(keys["tip_diameter"], abs=1e-4)
    assert {key: getattr(gear.parts["gear"], key) for key in values} == pytest.approx(values)
    assert [warning.code for warning in gear.warnings] == warnings


def test_a_ring_is_copied_from_its_tips():
    assert Gear(teeth=60, internal=True, tip_diameter=116).parts["gear"].module == pytest.approx(2)


def section(mesh, height):
    return outlines(mesh, height)[-1]


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        (Gear, {"teeth": 14, "chamfer": 0.6}),
        (Gear, {"teeth": 50, "internal": True}),
        (Rack, {"teeth": 4}),
    ],
)
def test_rounded_tips_are_what_a_ball_rolled_inside_sharp_ones_leaves(kind, keys, tmp_path):
    def metal(design):
        (name,) = design.parts
        design.write(tmp_path, ["step", "stl"])
        rings = manifold(read_part(tmp_path, name)[1]).slice(6).to_polygons()
        return functools.reduce(shapely.symmetric_difference, map(shapely.Polygon, rings))

    sharp = metal(kind(module=2, tolerance=0.002, **keys))
    rounded = metal(kind(module=2, tolerance=0.002, tip_rounding=0.5, **keys))
    rolled = sharp.buffer(-0.5, quad_segs=32).buffer(0.5, quad_segs=32)
    away_from_the_ends = shapely.box(1, 1, 24, 99) if kind is Rack else sharp.envelope
    assert ((rounded ^ rolled) & away_from_the_ends).buffer(-0.003).is_empty
    assert not (sharp - rounded).buffer(-0.03).is_empty


def test_rounded_tips_shorten_the_contact():
    def contact(kind, **keys):
        return kind(module=2, teeth=(20, 30), **keys).drive["contact_ratio"]

    # On a rack the arc takes r (1 - sin α) from the flank's height.
    lost = 0.5 * (1 - math.sin(math.radians(20))) / 2
    shorter = contact(RackPinion, addendum=(1, 1 - lost))
    assert contact(RackPinion, tip_rounding=(0, 0.5)) == pytest.approx(shorter)
    assert contact(GearPair, tip_rounding=0.5) < contact(GearPair) - 0.1


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        (GearPair, {"teeth": (14, 20), "shift": "auto", "style": "hub", "tip_rounding": 0.2}),
        (GearPair, {"teeth": (18, 50), "shift": "auto", "internal": True}),
        (RackPinion, {"teeth": (16, 8)}),
    ],
)
def test_a_groove_parts_the_halves_of_a_herringbone(kind, keys, tmp_path):
    teeth = {"module": 2, "helix_angle": 30, "herringbone": True, "width": 30, "backlash": 0.1}
    design = kind(groove_width=6, **teeth, **keys)
    design.write(tmp_path, FILES)
    mesh, _ = [read_part(tmp_path, name)[1] for name in design.parts]
    pinion = design.parts["pinion"]
    assert pinion.groove_diameter < pinion.root_diameter
    for height in (12.01, 17.99):
        assert section(mesh, height).area == pytest.approx(
            math.pi * pinion.groove_diameter**2 / 4, rel=0.003
        )
    assert (section(mesh, 5) ^ section(mesh, 25)).buffer(-0.01).is_empty
    assert design.drive["overlap_ratio"] == pytest.approx(12 * 0.5 / (2 * math.pi))
    assert_meshes_with_backlash(tmp_path, *design.parts, positions=2)
    assert_clean_sheets(tmp_path)


@pytest.mark.parametrize(
    ("keys", "heights", "warnings"),
    [
        ({"addendum": 0.9, "dedendum": 1.041, "pressure_angle": 25}, (0.9, 1.041, 0.9), []),
        ({"addendum": 0.8, "flank": "ZK"}, (0.8, 1, 0.8), []),
        (
            {"addendum": 1.157, "dedendum": 1.157, "pressure_angle": 14.5, "flank": "ZN"},
            (1.157, 1.157, 0.957),
            ["short-addendum"],
        ),
    ],
)
def test_a_worms_own_depths(keys, heights, warnings, tmp_path):
    pair = WormPair(module=2, teeth=44, length=20, backlash=0.1, **keys)
    pair.write(tmp_path, ["stl"])
    radii = np.hypot(*read_stl(tmp_path / "worm.stl").vertices[:, :2].T)
    measured = (radii.max() - 10) / 2, (10 - radii.min()) / 2, pair.parts["wheel"].addendum / 2
    assert measured == pytest.approx(heights, abs=0.005)
    assert [warning.code for warning in pair.warnings] == warnings
    assert_meshes_with_backlash(tmp_path, "worm", "wheel", positions=2)
