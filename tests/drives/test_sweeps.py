"""Every kind over its whole range: valid files that mesh, clean sheets, or a clear refusal."""

import numpy as np
import pytest
from support import sold, sweeps
from support.cutting import rack_cut
from support.sheets import assert_clean_sheets
from support.solids import assert_meshes_with_backlash, read_part, read_report, spline_points
from support.sweeps import first_valid, seeds

import gearcad

FILES = ("step", "stl", "dxf")


def written(kind, draw, seed, folder):
    first_valid(kind, draw, seed).write(folder, FILES)
    assert_clean_sheets(folder)
    report = read_report(folder)
    return report, {name: read_part(folder, name) for name in report["parts"]}


@seeds(8)
def test_gears_match_a_brute_force_rack_cut(seed, tmp_path):
    report, parts = written(gearcad.Gear, sweeps.gear, seed, tmp_path)
    (solid, mesh), values = parts["gear"], report["parts"]["gear"]
    radii = np.hypot(*mesh.vertices[:, :2].T)
    assert radii.max() < values["tip_diameter"] / 2 * (1 + 1e-6)
    rim = mesh.vertices[radii > values["root_diameter"] / 2 * (1 + 1e-5), 2]
    middle = np.array([0, 0, (rim.min() + rim.max()) / 2])
    misses = rack_cut(spline_points(solid) - middle, report["design"], values)
    assert np.abs(misses).max() < max(0.001, 0.0002 * values["module"])

    facing = np.einsum(
        "ij,ij->i", mesh.face_normals[:, :2], mesh.triangles_center[:, :2]
    ) / np.hypot(*mesh.triangles_center[:, :2].T)
    sideways = 1 - facing**2 - mesh.face_normals[:, 2] ** 2
    on_flank = (sideways > 0.05) & (
        np.hypot(*mesh.triangles_center[:, :2].T) > values["root_diameter"] / 2
    )
    rng = np.random.default_rng(seed)
    corners = mesh.triangles[rng.choice(np.flatnonzero(on_flank), 300)]
    points = np.einsum("ij,ijk->ik", rng.dirichlet((1, 1, 1), 300), corners)
    assert np.abs(rack_cut(points - middle, report["design"], values)).max() < 0.01


@seeds(4)
def test_internal_gears(seed, tmp_path):
    report, parts = written(gearcad.Gear, sweeps.ring, seed, tmp_path)
    radii = np.hypot(*parts["gear"][1].vertices[:, :2].T)
    assert abs(2 * radii.min() / report["parts"]["gear"]["tip_diameter"] - 1) < 1e-6


@seeds(3)
def test_sectors(seed, tmp_path):
    report, parts = written(gearcad.Gear, sweeps.sector, seed, tmp_path)
    values, vertices = report["parts"]["gear"], parts["gear"][1].vertices
    toothed = vertices[np.hypot(*vertices[:, :2].T) > values["root_diameter"] / 2 * 0.999]
    bearings = np.degrees(np.arctan2(toothed[:, 1], toothed[:, 0]))
    assert abs(np.ptp(bearings) - 360 * values["sector_teeth"] / values["teeth"]) < 0.01


@seeds(6)
def test_pairs_turn(seed, tmp_path):
    written(gearcad.GearPair, sweeps.pair, seed, tmp_path)
    assert_meshes_with_backlash(tmp_path, "pinion", "wheel")


@seeds(4)
def test_internal_pairs_turn_or_warn(seed, tmp_path):
    written(gearcad.GearPair, sweeps.internal_pair, seed, tmp_path)
    assert_meshes_with_backlash(tmp_path, "pinion", "wheel", positions=9)


@seeds(4)
def test_crossed_pairs_turn(seed, tmp_path):
    written(gearcad.GearPair, sweeps.crossed_pair, seed, tmp_path)
    assert_meshes_with_backlash(tmp_path, "pinion", "wheel")


@seeds(4)
def test_racks_slide(seed, tmp_path):
    written(gearcad.RackPinion, sweeps.rack_pinion, seed, tmp_path)
    assert_meshes_with_backlash(tmp_path, "pinion", "rack")


@seeds(3)
def test_every_planet_meshes_twice(seed, tmp_path):
    report, _ = written(gearcad.Planetary, sweeps.planetary, seed, tmp_path)
    for mesh in report["drive"]["meshes"]:
        for copy in range(report["design"]["planets"]):
            assert_meshes_with_backlash(tmp_path, *mesh["parts"].split("-"), positions=2, copy=copy)


@seeds(4)
def test_bevel_pairs_turn(seed, tmp_path):
    written(gearcad.BevelPair, sweeps.bevel, seed, tmp_path)
    assert_meshes_with_backlash(tmp_path, "pinion", "wheel")


@seeds(3)
def test_worm_pairs_turn(seed, tmp_path):
    written(gearcad.WormPair, sweeps.worm, seed, tmp_path)
    assert_meshes_with_backlash(tmp_path, "worm", "wheel", positions=3)


@seeds(6)
def test_sprockets(seed, tmp_path):
    report, parts = written(gearcad.Sprocket, sweeps.sprocket, seed, tmp_path)
    solid, mesh = parts["sprocket"]
    assert (
        abs(
            2
            * np.hypot(*mesh.vertices[:, :2].T).max()
            / report["parts"]["sprocket"]["tip_diameter"]
            - 1
        )
        < 1e-6
    )
    assert "BSPLINE" not in {face.geomType() for face in solid.Faces()}


@seeds(2)
def test_chain_drives(seed, tmp_path):
    report, _ = written(gearcad.ChainDrive, sweeps.chain_drive, seed, tmp_path)
    assert report["drive"]["links"] % 2 == 0


@seeds(12)
def test_cams(seed, tmp_path):
    written(gearcad.Cam, sweeps.cam, seed, tmp_path)
    assert [finding.fault for finding in gearcad.load(tmp_path / "design.toml").findings()] == [""]


@seeds(1)
@pytest.mark.parametrize("kind", sold.DRAWS, ids=lambda kind: kind.kind)
def test_parts_as_they_are_sold(kind, seed, tmp_path):
    written(kind, sold.DRAWS[kind], seed, tmp_path)
    design = gearcad.load(tmp_path / "design.toml")
    warned = {warning.code for warning in design.warnings}
    if not warned & {"interference", "low-contact-ratio"}:
        assert not any(finding.fault for finding in design.findings())
