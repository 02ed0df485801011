"""The files of trains, as read back."""

import re
import tomllib

import cadquery
import ezdxf
import numpy as np
import pytest
import shapely
from support.assemblies import assert_no_overlap, placed_solids
from support.sheets import all_text, assert_clean_sheets
from support.solids import outlines, read_report, read_step, read_stl
from support.sweeps import first_valid, seeds
from support.trains import train

from gearcad import Train
from gearcad.drafting.dxf import to_dxf
from gearcad.files.designs import templates
from gearcad.kinds import make_design

SPUR = {"kind": "gear-pair", "module": 2, "teeth": [24, 50], "backlash": 0.1}


def starter(name, **more):
    return make_design(tomllib.loads(templates()[name]) | {"tolerance": 0.05} | more)


@pytest.mark.parametrize("name", ["train-bevel", "train-worm", "train-printed"])
def test_a_starters_sheets_are_clean(name, tmp_path):
    """The first starter is among those of every kind."""
    starter(name).write(tmp_path, ["dxf"], "uk")
    assert_clean_sheets(tmp_path)


@pytest.mark.parametrize("name", ["train", "train-bevel", "train-worm"])
def test_a_starter_turns_whole(name):
    design = starter(name)
    findings = design.findings()
    assert (design.warnings, [finding.fault for finding in findings if finding.fault]) == ([], [])
    assert str(findings[-1].name) == "all parts - each other"


@seeds(8)
def test_no_two_parts_of_any_train_overlap(seed, tmp_path):
    design = first_valid(Train, train, seed)
    design.write(tmp_path, ["stl"])
    assert_no_overlap(tmp_path, turns=(0, 0.23))


@seeds(1)
def test_any_train_is_drawn_cleanly(seed, tmp_path):
    first_valid(Train, lambda rng: train(rng, 3), seed + 100).write(tmp_path, ["dxf"])
    assert_clean_sheets(tmp_path)


def test_the_assembly_holds_each_solid_where_the_report_has_it(tmp_path):
    bevels = {"kind": "bevel-pair", "module": 2, "teeth": [14, 20]}
    design = Train(stages=[bevels, SPUR | {"teeth": [18, 21]}])
    design.write(tmp_path, "step stl")
    solids = cadquery.importers.importStep(str(tmp_path / "assembly.step")).val().Solids()
    assert len(solids) == len(design.parts)
    for solid, (name, (mesh,)) in zip(solids, placed_solids(tmp_path).items(), strict=True):
        assert read_step(tmp_path / f"{name}.step").Volume() == pytest.approx(
            mesh.volume(), rel=0.01
        )
        low, high = np.reshape(mesh.bounding_box(), (2, 3))
        assert solid.BoundingBox().center.toTuple() == pytest.approx((low + high) / 2, abs=0.2)


def test_each_keyseat_faces_its_keyway_and_each_hub_stands_against_a_shoulder(tmp_path):
    design = Train(stages=[SPUR | {"style": "hub"}] * 2, load={"torque": 10, "rpm": 100})
    design.write(tmp_path, ["stl"])
    solids = placed_solids(tmp_path, turns=0.4)
    for name, number in (("1-pinion", 1), ("1-wheel", 2), ("2-pinion", 2), ("2-wheel", 3)):
        part, (gear,), (shaft,) = design.parts[name], solids[name], solids[f"shaft-{number}"]
        _, _, low, _, _, high = gear.bounding_box()
        rings = (gear + shaft).slice((low + high) / 2).to_polygons()
        hole = max(sorted(map(shapely.Polygon, rings), key=shapely.area)[:-1], key=shapely.area)
        # The two slots make one hole for the key, which is about as high as it is wide.
        assert hole.buffer(-0.42 * part.keyway_width).area > 0
        pressed = [(shaft ^ gear.translate((0, 0, way))).volume() for way in (-0.5, 0.5)]
        assert max(pressed) > 10 * min(pressed) + 10


def test_a_flat_on_a_rod_fits_its_bore(tmp_path):
    starter("train-printed", process=None).write(tmp_path, ["stl"])
    rod, pinion = (read_stl(tmp_path / f"{name}.stl") for name in ("shaft-1", "1-pinion"))
    assert rod.extents[:2] == pytest.approx((5, 5), abs=0.05)
    end, bore = outlines(rod, rod.bounds[1, 2] - 2)[0], outlines(pinion, 2)[0]
    assert end.hausdorff_distance(bore) < 0.06


def test_a_compound_gear_has_the_teeth_of_both_its_stages(tmp_path):
    design = starter("train-printed")
    design.write(tmp_path, ["stl"])
    report = read_report(tmp_path)
    assert report["drive"]["ratio"] == 100
    name = "1-wheel-2-pinion"
    mesh = read_stl(tmp_path / f"{name}.stl")
    for height, teeth in zip(
        (3, mesh.bounds[1, 2] - 3), report["parts"][name]["teeth"], strict=True
    ):
        bore, rim = outlines(mesh, height)
        tips = rim - shapely.Point(0, 0).buffer(teeth / 2, quad_segs=200)
        assert len(tips.geoms) == teeth
        assert bore.bounds[2] == pytest.approx(2.6, abs=0.05)
    assert report["parts"][name]["gap"] == [0]
    mates = [text for text in all_text(design.parts[name].drawing()) if text.startswith("GC.")]
    assert (mates.count("GC.01.001"), mates.count("GC.01.003")) == (1, 1)


def test_check_finds_a_stage_that_is_out_of_phase():
    design = Train(stages=[SPUR] * 2, tolerance=0.03)
    assert [str(f.name) for f in design.findings() if not f.fault] == [
        "1-pinion - 1-wheel",
        "2-pinion - 2-wheel",
        "all parts - each other",
    ]
    design.product.drive.parts["2-wheel"].speed *= 1.01
    assert "2-pinion - 2-wheel" in {str(f.name) for f in design.findings() if f.fault}


def test_the_diagram_and_the_specification_list_every_element(tmp_path):
    stages = [SPUR | {"module": m, "style": "hub"} for m in (1.5, 2, 2.5, 3, 4, 5)]
    design = Train(stages=stages, load={"rpm": 1000})
    makers = design.product.sheets().makers
    assert {"specification", "specification-2", "assembly", "kinematic"} <= makers.keys()
    shown = all_text(to_dxf(makers["kinematic"]()))
    assert shown.count("z = 24") == shown.count("z = 50") == 6
    assert all(shown.count(number) == 2 for number in ("I", "IV", "VII", "13"))
    assert "GC.01.000 K3" in shown

    pages = design.product.sheets()._specification(is_blank=True)
    items = [int(row.item) for page in pages for row in page if getattr(row, "item", "")]
    numbered = ezdxf.groupby.groupby(
        to_dxf(makers["assembly"]()).modelspace().query("TEXT"), "height"
    )
    on_drawing = {int(t.dxf.text) for t in numbered[5] if t.dxf.layer == "SYMBOLS"}
    assert items == list(range(1, len(items) + 1)) == sorted(on_drawing)


def test_one_calculation_runs_from_the_task_to_the_last_key(tmp_path):
    starter("train").write(tmp_path, ["html"])
    headings = re.findall(r"<h2>\d* ?(.*?)</h2>", (tmp_path / "report.html").read_text("utf-8"))
    wanted = ["Task", "Speeds, powers and torques", "Stage 1. Sizing", "Stage 2. Check of the keys"]
    wanted += ["Shaft 3. Check of the keys", "Shaft 3. Forces at the bearings", "Conclusion"]
    assert [heading for heading in headings if heading in wanted] == wanted
