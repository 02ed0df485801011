"""Printing, cutting, and the check that a drive turns."""

import json
import math
import re
import shutil
import subprocess
import tomllib
import zipfile
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import shapely
import trimesh
from support.sheets import dimensions
from support.solids import gaps_over_a_pitch, manifold, read_report, read_step, read_stl

from gearcad import (
    BevelPair,
    Cam,
    DesignError,
    Gear,
    GearPair,
    Planetary,
    Rack,
    RackPinion,
    Sprocket,
    WormPair,
)
from gearcad.checking.turning import Member, turn_pair
from gearcad.drives.cam.check import follow
from gearcad.files.designs import templates
from gearcad.kinds import make_design

SEGMENTS = ["100:18:cycloidal", "50", "130:-18:harmonic", "80"]


PLANE = ("cycloid-pair", "cycloid-drive", "noncircular-pair", "mate")
STEEL_TRAINS = ("train", "train-bevel", "train-worm")
"""They are turned in test_train_files.py."""


@pytest.mark.parametrize("name", [name for name in templates() if name not in STEEL_TRAINS])
def test_every_template_prints_and_turns(name, tmp_path):
    keys = tomllib.loads(templates()[name]) | {"process": "fdm"}
    if "load" in keys:  # A torque for steel would make a printed pair huge.
        keys["load"] = {"torque": 1, "rpm": 100}
    design = make_design(keys)
    design.write(tmp_path, ["stl"])
    for part in design.parts:
        read_stl(tmp_path / f"{part}.stl")
    warned = {warning.code for warning in design.warnings} - {"tool-too-large"}
    expected = {"cam-snail": {"one-way"}, "gear-pair-sized": {"estimate"}}
    assert warned == expected.get(name, set())
    findings = design.findings()
    assert bool(findings) == (name not in ("gear", "compound-gear", "rack"))
    for finding in findings:
        assert not finding.fault
        if "transmission_error" in finding.values:
            assert finding.values["backlash"] == pytest.approx(0.2, abs=0.04)
            assert finding.values["transmission_error"] < 0.02
            # Flat sections, which the plane kinds are turned as, have no face.
            assert name in PLANE or finding.values["contact_across_face"] > 0.7


@pytest.mark.parametrize(
    ("wrong", "fault"),
    [({}, ""), ({"shift": 0.1}, "the pair jams"), ({"hand": "right"}, "the pair jams")],
)
def test_the_check_goes_by_the_meshes(wrong, fault):
    keys = {"module": 2, "helix_angle": 15, "backlash": 0.1, "tolerance": 0.0025}
    pair = GearPair(teeth=(20, 30), **keys).product.parts
    wheel = Gear(**keys | {"teeth": 30, "hand": "left"} | wrong).product.parts["gear"]
    members = [
        Member(name, mesh, pair[name].model.placements[0], pair[name].model.speed, teeth)
        for name, mesh, teeth in (("wheel", wheel.mesh, 30), ("pinion", pair["pinion"].mesh, 20))
    ]
    assert turn_pair(*members, keys["tolerance"]).fault == fault


@pytest.mark.parametrize(
    ("error", "status", "backlash"),
    [
        ("0,2", 0, 0.1 + 0.4 * math.sin(math.pi / 9)),
        ("-0.3", 1, 0.1 - 0.6 * math.sin(math.pi / 9)),
        ("-0.19", 1, 0.1 - 0.38 * math.sin(math.pi / 9)),  # Too slight for the first meshes.
        ("5", 1, None),
    ],
)
def test_a_misplaced_shaft(error, status, backlash, run, tmp_path):
    (tmp_path / "pair.toml").write_text(
        'kind = "gear-pair"\nmodule = 2\nteeth = [20, 30]\nbacklash = 0.1\n'
    )
    found, out, _ = run("check", "pair.toml", "--json", "--center-distance-error", error)
    assert found == status
    assert json.loads(out)["meshes"][0].get("backlash") == (
        backlash and pytest.approx(backlash, abs=0.02)
    )
    assert (tmp_path / "outputs/pair/check.png").exists() == bool(backlash)


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({"center_distance_error": 2.5}, "contact is not continuous"),  # A contact ratio of 0.53.
        ({"addendum": 0.42}, "contact is not continuous"),  # 0.73
        ({"center_distance_error": 1.4}, "contact is not continuous"),  # 0.97
        ({"center_distance_error": 1.2}, ""),
        ({"addendum": 0.42, "helix_angle": 20}, ""),
        ({"tip_relief": 0.04, "crowning": 0.02}, ""),
    ],
)
def test_teeth_that_hand_over_on_their_tips(keys, fault):
    assert GearPair(module=2, teeth=(20, 30), **keys).findings()[0].fault == fault


def test_a_worm_pair_without_backlash_is_not_taken_for_a_jam():
    """Both of its flanks are hollow one way, so both meshes stand a little proud."""
    (finding,) = WormPair(module=2, teeth=30, starts=2).findings()
    assert (finding.fault, finding.values["interference"]) == ("", pytest.approx(0, abs=0.005))


def test_the_check_fails_a_cam_with_another_law():
    right, wrong = (
        Cam(segments=s, prime_radius=40).product.parts["cam"]
        for s in (SEGMENTS, ["100:18:polynomial-345", *SEGMENTS[1:]])
    )
    assert [follow(right.model, part.mesh, 0.01)[0].fault for part in (right, wrong)] == [
        "",
        "the follower leaves its law",
    ]


def test_allowances_change_the_meshes_alone(tmp_path):
    GearPair(module=2, teeth=(20, 30), bore=10, process="fdm", bore_allowance=0.3).write(
        tmp_path, ["step", "stl", "dxf"]
    )
    assert read_report(tmp_path)["allowances"] == {
        "backlash": 0.2,
        "bore_allowance": 0.3,
        "edge_relief": 0.15,
        "nozzle": 0.4,
    }
    assert gaps_over_a_pitch(tmp_path, "pinion", "wheel", 0.2) == pytest.approx(0.1, abs=0.02)
    solid = manifold(read_stl(tmp_path / "pinion.stl"))
    (bore, outside), (low_bore, low_outside) = (
        sorted(map(shapely.Polygon, solid.slice(z).to_polygons()), key=lambda p: p.area)
        for z in (5, 0.1)
    )
    assert [ring.bounds[2] for ring in (bore, low_bore, outside, low_outside)] == pytest.approx(
        [5.15, 5.3, 22, 21.85], abs=0.012
    )
    nominal = GearPair(module=2, teeth=(20, 30), bore=10).parts["pinion"]
    assert read_step(tmp_path / "pinion.step").Volume() == pytest.approx(
        nominal.solid().Volume(), rel=1e-5
    )
    assert ("Ø10H7()", pytest.approx(10)) in dimensions(ezdxf.readfile(tmp_path / "pinion.dxf"))


def test_a_given_backlash_overrides_the_process_and_thin_tips_are_warned_of():
    design = Gear(module=0.5, teeth=20, process="fdm", backlash=0.05)
    assert design.report()["allowances"]["backlash"] == 0
    assert [warning.code for warning in design.warnings] == ["thinner-than-nozzle"]
    assert not design.revised(nozzle=0.25).warnings


def test_the_plate_has_units_and_named_parts_flat_and_apart(tmp_path):
    Planetary(module=1, teeth=(18, 18, 54)).write(tmp_path, ["3mf"])
    model = ElementTree.fromstring(zipfile.ZipFile(tmp_path / "plate.3mf").read("3D/3dmodel.model"))
    assert model.get("unit") == "millimeter"
    assert {item.get("name") for item in model.iterfind(".//{*}object")} == {
        "sun",
        "planet-1",
        "planet-2",
        "planet-3",
        "ring",
        "carrier",
    }
    meshes = trimesh.load_scene(tmp_path / "plate.3mf").dump()
    boxes = [shapely.box(*mesh.bounds[:, :2].ravel()) for mesh in meshes]
    assert all(mesh.is_watertight and abs(mesh.bounds[0, 2]) < 1e-6 for mesh in meshes)
    assert min(a.distance(b) for i, a in enumerate(boxes) for b in boxes[:i]) > 4


@pytest.mark.skipif(not shutil.which("prusa-slicer"), reason="PrusaSlicer is not installed")
@pytest.mark.parametrize(
    "design",
    [
        Gear(module=1.5, teeth=20, helix_angle=20, bore=8, keyway=True, process="fdm"),
        BevelPair(module=1.5, teeth=(16, 20), spiral_angle=30, style="hub", bore=8),
        WormPair(module=1.5, teeth=24, process="fdm"),
    ],
    ids=lambda design: design.kind,
)
def test_a_real_slicer_needs_no_repair(design, tmp_path):
    design.write(tmp_path, ["stl", "3mf"])
    for name in design.parts:
        slicer = ["prusa-slicer", "--datadir", tmp_path / "settings"]
        for suffix in ("stl", "3mf"):
            info = subprocess.run(
                [*slicer, "--info", tmp_path / f"{name}.{suffix}"],
                capture_output=True,
                text=True,
                check=True,
            ).stdout
            assert "manifold = yes" in info
            assert re.search(r"number_of_parts = +1\b", info)
            assert not re.search("fixed|removed|reversed|degenerate|backwards|open_edges", info)
        subprocess.run(
            [*slicer, "--export-gcode", "-o", tmp_path / "part.gcode", tmp_path / f"{name}.stl"],
            capture_output=True,
            check=True,
        )
        assert (tmp_path / "part.gcode").read_text().count("\nG1 ") > 1000


def read_cut(path):
    """The material that the outlines enclose, and each polyline's turns where its pieces meet."""
    space, region, kinks = ezdxf.readfile(path).modelspace(), shapely.Polygon(), []
    assert space.doc.units == 4
    for polyline in space:
        assert polyline.dxftype() == "LWPOLYLINE"
        assert polyline.closed
        x, y, bulge = np.array(polyline.get_points("xyb")).T
        start, quarter = x + 1j * y, np.arctan(bulge)
        chord, t = np.roll(start, -1) - start, np.linspace(0, 1, 120, endpoint=False)[:, None]
        along = np.where(
            bulge == 0,
            t,
            np.expm1(4j * quarter * t) / np.expm1(4j * np.where(bulge == 0, 1, quarter)),
        )
        points = (start + chord * along).T.ravel()
        region ^= shapely.Polygon(np.column_stack([points.real, points.imag])).simplify(1e-4)
        kinks.append(
            (
                polyline.dxf.layer,
                np.abs(
                    np.angle(
                        chord * np.exp(-2j * quarter) / np.roll(chord * np.exp(2j * quarter), 1)
                    )
                ),
            )
        )
    return region, kinks


def furthest(a, b):
    return max(
        shapely.distance(one.boundary, shapely.points(shapely.get_coordinates(other))).max()
        for one, other in ((a, b), (b, a))
    )


FLAT = [
    Gear(module=2, teeth=11, bore=6, keyway=True),
    Gear(module=1, teeth=40, internal=True, holes=4),
    Gear(module=2, teeth=60, sector_teeth=8, bore=10),
    Rack(module=2, teeth=8, holes=2),
    Sprocket(chain="08B", teeth=13, bore=12, holes=3),
    Cam(segments=SEGMENTS, bore=10, bore_shape="hexagon"),
]


@pytest.mark.parametrize("kerf", [0, 0.3])
@pytest.mark.parametrize(
    "design", FLAT, ids=["spur", "internal", "sector", "rack", "sprocket", "cam"]
)
def test_cutting_outlines_are_the_solids_section(design, kerf, tmp_path):
    design.revised(kerf=kerf).write(tmp_path, ["cut"])
    ((name, part),) = design.revised(tolerance=0.0005).parts.items()
    mesh, section = part.mesh(), shapely.Polygon()
    for ring in manifold(mesh).slice(mesh.bounds[1, 2] / 2).to_polygons():
        section ^= shapely.Polygon(ring)
    region, kinks = read_cut(tmp_path / f"{name}-cut.dxf")
    assert furthest(region, section.buffer(kerf / 2, quad_segs=32)) < 0.01
    assert [layer for layer, _ in kinks] == ["HOLES"] * len(section.interiors) + ["OUTLINE"]
    turns = np.concatenate([turn for _, turn in kinks])
    assert not ((turns > 0.002) & (turns < 0.15)).any()
    assert len(turns) < 30 * (getattr(part, "teeth", 0) + 2)
    svg = ElementTree.parse(tmp_path / f"{name}-cut.svg").getroot()
    assert float(svg.get("width").removesuffix("mm")) == pytest.approx(
        region.bounds[2] - region.bounds[0] + 2, abs=0.05
    )
    assert len(svg.findall(".//{*}path")) == len(kinks)


@pytest.mark.parametrize("kind", [Gear, Rack])
def test_the_largest_end_mill_reaches_every_root(kind, tmp_path):
    design = kind(module=3, teeth=18, tolerance=0.001)
    design.write(tmp_path, ["cut"])
    region = read_cut(tmp_path / f"{kind.kind}-cut.dxf")[0]
    largest = design.parts[kind.kind].max_tool_diameter
    left = [
        furthest(region, region.buffer(tool / 2, quad_segs=64).buffer(-tool / 2, quad_segs=64))
        for tool in (largest, 4)
    ]
    assert left[0] < 0.003
    assert not design.revised(tool_diameter=0.99 * largest).warnings
    (warning,) = design.revised(tool_diameter=4).warnings
    assert float(re.search(r"up to ([\d.]+)", warning.message)[1]) == pytest.approx(
        left[1], abs=0.01
    )


def test_a_helical_gear_has_no_cutting_outline(tmp_path):
    with pytest.raises(DesignError, match="no part is flat"):
        Gear(module=2, teeth=20, helix_angle=10).write(tmp_path / "out", ["cut"])
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    "make",
    [
        lambda: GearPair(module=2, teeth=(20, 30), helix_angle=10),
        lambda: GearPair(module=2, teeth=(20, 30), shaft_angle=60, width=20),
        lambda: RackPinion(module=2, teeth=20),
        lambda: BevelPair(module=2, teeth=(20, 30)),
        lambda: WormPair(module=2, teeth=30),
    ],
)
def test_the_checks_contact_ratio_is_the_reports_and_falls_as_the_shafts_part(make):
    design = make()
    (ratio,) = design.product.drive.contact_ratios.values()
    reported = design.drive["contact_ratio"] + design.drive.get("overlap_ratio", 0)
    assert ratio(0) == pytest.approx(reported)
    assert 0.02 < ratio(0) - ratio(0.2) < 0.11


def test_a_ring_loses_contact_as_its_centre_distance_shrinks():
    keys = {"module": 2, "teeth": (20, 60), "internal": True, "addendum": (1, 0.7)}
    (ratio,) = GearPair(**keys).product.drive.contact_ratios.values()
    working = math.acos(40 * math.cos(math.radians(20)) / 39.5)
    bases = [teeth * math.cos(math.radians(20)) for teeth in (20, 60)]
    path = math.sqrt(22**2 - bases[0] ** 2) - math.sqrt(58.6**2 - bases[1] ** 2)
    assert ratio(-0.5) == pytest.approx(
        (path + 39.5 * math.sin(working)) / (math.pi * bases[0] / 10)
    )
