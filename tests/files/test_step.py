"""STEP files, held to the kernel's booleans. A reader mends wrong senses, so the text is read."""

import re
from collections import Counter

import cadquery
import numpy as np
import pytest
from OCP.TopAbs import TopAbs_REVERSED
from scipy.interpolate import BSpline
from support.scripts import assert_script_passes
from support.solids import read_step

import gearcad
from gearcad.solids.own_boundary import own_boundary
from gearcad.solids.sides import borrowed_sides

GEAR = {"module": 2, "teeth": 12, "width": 10}
RACK = {"module": 2, "teeth": 6, "height": 20}
WHEEL = {"module": 12, "teeth": 20, "width": 60, "bore": 30}
OWN = {
    "keyway and chamfers": (gearcad.Gear, GEAR | {"style": "hub", "bore": 10}),
    "keyway alone": (gearcad.Gear, GEAR | {"bore": 10, "keyway": True}),
    "straight spline": (gearcad.Gear, WHEEL | {"style": "hub", "bore": None, "spline": "6x23x28"}),
    "flat": (gearcad.Gear, GEAR | {"bore": 6, "bore_shape": "d-flat"}),
    "hexagon": (gearcad.Gear, GEAR | {"bore": 6, "bore_shape": "hexagon"}),
    "holes in a web": (gearcad.Gear, WHEEL | {"style": "web", "holes": 4}),
    "keyseat": (gearcad.Gear, GEAR | {"shaft_diameter": 10}),
    "rack with holes": (gearcad.Rack, RACK | {"holes": 2}),
    "helical rack": (gearcad.Rack, RACK | {"helix_angle": 20}),
    "torus through its axis": (gearcad.Sprocket, {"chain": "08B", "teeth": 7, "bore": 6}),
}
OF_THE_KERNEL = {
    "set screw": (gearcad.Gear, GEAR | {"style": "hub", "bore": 8, "set_screw": 3}),
    "herringbone rack": (gearcad.Rack, RACK | {"helix_angle": 20, "herringbone": True}),
    "helical rack with holes": (gearcad.Rack, RACK | {"helix_angle": 20, "holes": 2}),
    "sector": (gearcad.Gear, GEAR | {"bore": 6, "sector_teeth": 5}),
}


@pytest.mark.parametrize("case", OWN | OF_THE_KERNEL)
def test_the_file_is_the_kernels_solid_and_needs_no_repair(case, tmp_path):
    kind, keys = (OWN | OF_THE_KERNEL)[case]
    design = kind(**keys)
    (part,) = design.product.parts.values()
    assert (own_boundary(part.shape) is not None) == (case in OWN)
    design.write(tmp_path, ["step"])
    path = tmp_path / f"{part.name}.step"
    written, built = read_step(path), cadquery.Shape.cast(part.solid())
    assert written.Volume() == pytest.approx(built.Volume(), rel=2e-6)
    assert written.Area() == pytest.approx(built.Area(), rel=2e-6)
    assert (written.Center() - built.Center()).Length < 1e-4
    assert {f.geomType() for f in written.Faces()} == {f.geomType() for f in built.Faces()}

    text = path.read_text("ascii").replace(",\n", ",")
    passes = Counter(re.findall(r"ORIENTED_EDGE\('',\*,\*,(#\d+),\.([TF])\.\)", text))
    edges = re.findall(r"(#\d+)=EDGE_CURVE", text)
    assert passes == Counter((edge, way) for edge in edges for way in "TF")
    senses = re.findall(r"ADVANCED_FACE\(.*\.([TF])\.\)", text)
    healed = ["F" if f.wrapped.Orientation() == TopAbs_REVERSED else "T" for f in written.Faces()]
    assert senses == healed
    assert not re.search(r"[(,]-?\d+(\.\d*)?e", text)
    assert max(map(len, path.read_text("ascii").splitlines())) <= 250


def test_a_worm_wheel_holds_each_control_point_once(tmp_path):
    design = gearcad.WormPair(module=4, starts=2, teeth=28)
    design.write(tmp_path, ["step"])
    written, built = read_step(tmp_path / "wheel.step"), design.parts["wheel"].solid()
    assert written.Volume() == pytest.approx(built.Volume(), rel=2e-6)
    points = re.findall(r"CARTESIAN_POINT.*", (tmp_path / "wheel.step").read_text("ascii"))
    assert len(points) == len(set(points))


def test_an_edge_that_is_a_side_of_a_surface_keeps_within_the_accuracy():
    part = gearcad.WormPair(module=4, starts=2, teeth=40).product.parts["wheel"]
    sides = borrowed_sides(*part.boundary)
    assert sides
    t = np.linspace(0, 1, 2001)
    for edge, (knots, poles) in sides.items():
        spline = BSpline(np.repeat(knots.values, knots.repeats), poles, knots.degree)
        assert np.linalg.norm(spline(t) - edge.at(t), axis=-1).max() < part.shape.accuracy


def test_the_usual_drives_are_written_without_the_kernel(tmp_path):
    script = (
        "import sys; from gearcad.cli.main import main\n"
        "for kind in ('gear-pair', 'bevel-pair', 'worm-pair', 'train'):\n"
        "    assert main(['new', kind]) == 0\n"
        "    assert main(['build', kind + '.toml', '--formats', 'step']) == 0\n"
        "assert not {'OCP', 'cadquery'} & set(sys.modules)"
    )
    assert_script_passes(script, tmp_path)
