"""The rules of layout, and the marks by which a part is inspected."""

import tomllib

import ezdxf
import numpy as np
import pytest
from support.layout import layout_faults
from support.sheets import all_text, assert_clean_sheets, dimensions

from gearcad import Cam, Gear, GearPair, WormPair
from gearcad.drafting.board import Board
from gearcad.drafting.items import marks
from gearcad.errors import GearcadWarning
from gearcad.files.designs import templates
from gearcad.kinds import make_design


def written(design, folder):
    design.write(folder, ["dxf"])
    assert_clean_sheets(folder)
    return {path.stem: ezdxf.readfile(path) for path in folder.glob("*.dxf")}


def starter(name, **more):
    return make_design(tomllib.loads(templates()[name]) | more)


def frames(document):
    """Each tolerance's value with its datum, if it has one."""
    text = [t.dxf.text for t in document.modelspace().query("TEXT[layer=='TEXT']")]
    drawn = text[next(i for i, word in enumerate(text) if "Unspecified limit" in word) :]
    found = []
    for word, following in zip(drawn, [*drawn[1:], ""], strict=True):
        if word.removeprefix("T ").removeprefix("Ø").startswith("0."):
            found.append(f"{word} {following}" if following in ("A", "B", "C", "A-B") else word)
    return found


def deviations(document):
    return {entity.dxf.text for entity in document.modelspace().query("DIMENSION")}


def test_the_audit_sees_each_fault_of_layout(tmp_path):
    document = written(GearPair(module=2, teeth=(20, 30), style="hub"), tmp_path)["assembly"]
    space = document.modelspace()
    leader = space.query("LWPOLYLINE[layer=='LEADERS']")[0].get_points("xy")
    middle = (ezdxf.math.Vec2(leader[0]) + leader[1]) / 2
    space.add_lwpolyline([middle - (0.3, 1), middle + (0.3, 1)], dxfattribs={"layer": "LEADERS"})
    dimension = next(d for d in space.query("DIMENSION") if d.dxf.angle == 0)
    on_line = dimension.dxf.defpoint.vec2 + (1, 0)
    space.add_lwpolyline([on_line - (0, 1), on_line + (0, 1)], dxfattribs={"layer": "LEADERS"})
    space.add_entity(dimension.copy())
    number = space.add_text("9", height=5, dxfattribs={"layer": "SYMBOLS"})
    number.set_placement((400, 150), align=ezdxf.enums.TextEntityAlignment.CENTER)
    for x in (30, 60):
        for radius in (2, 3, 4):
            space.add_circle((x, 20), radius, {"layer": "OUTLINE"})
    document.header["$LIMMAX"] = (1189, 841)
    for frame in space.query("LWPOLYLINE[layer ? 'FRAME.*']"):
        space.delete_entity(frame)
    found = " ".join(layout_faults(document))
    for fault in (
        "another",
        "a dimension line",
        "rows or columns",
        "share",
        "repeats",
        "of a large sheet",
    ):
        assert fault in found


def test_a_gear_has_the_handbooks_tolerances_of_form(tmp_path):
    keys = {"module": 3, "teeth": 41, "bore": 40, "style": "hub"}
    sheet = written(Gear(**keys, hub_sides=2), tmp_path)["gear"]
    assert sorted(frames(sheet)) == ["0.012", "0.02 A", "0.025 A", "0.025 A", "T 0.08 A"]
    short = written(Gear(**keys | {"style": "plain"}, drawing={"accuracy": "7-C"}), tmp_path)[
        "gear"
    ]
    assert sorted(frames(short)) == ["0.012", "0.016 A", "0.016 B", "0.02 A"]
    assert "Ra 0.8" in all_text(short)


def test_fits_are_keys(tmp_path):
    drawing = {"bore_fit": ("H8", "Js7"), "shaft_fit": ("h7", "р6")}
    pair = GearPair(module=3, teeth=(20, 41), bore=(20, 38), style="hub", drawing=drawing)
    sheets = written(pair, tmp_path)
    assert {"Ø20H8/h7", "Ø38JS7/p6"} <= set(all_text(sheets["assembly"]))
    assert r"%%c<>H8(\S+0.033^ ;)" in {
        text.replace(" H8", "H8") for text in deviations(sheets["pinion"])
    }
    assert "Ø38JS7(±0.012)" in all_text(sheets["wheel"])


def test_a_worm_turns_on_both_its_journals(tmp_path):
    sheets = written(starter("worm-pair", drawing={"bore_fit": "H8"}), tmp_path)
    found = frames(sheets["worm"])
    assert found.count("Ø0.006 A-B") == found.count("0.02 A-B") == found.count("0.006") == 2
    assert {"0.012 C", "T 0.06 C"} <= set(found)
    limits = " ".join(deviations(sheets["worm"]) | deviations(sheets["center"]))
    for zone in (r"k6(\S+0.015^ +0.002;)", r"N9(\S^ -0.03;)", r"s6(\S+0.117^ +0.092;)", "H8("):
        assert zone in limits
    rim = " ".join(all_text(sheets["wheel"]))
    assert "18js10(±0.035)" in rim
    assert "Ø130H7" in rim
    assert "hob's tip radius of 0.8 mm" in rim
    given = WormPair(module=2, teeth=30, width=14, drawing={"middle_tolerance": 0.04})
    assert "7±0.04" in all_text(given.parts["wheel"].drawing())


def test_long_parts_are_broken_and_read_their_true_length(tmp_path):
    rack = written(starter("rack-pinion"), tmp_path / "rack")["rack"]
    assert "Size A3" in all_text(rack)
    assert ("282.74", pytest.approx(282.743, abs=1e-3)) in dimensions(rack)
    drive = starter("chain-drive")
    chain = written(drive, tmp_path / "chain")["assembly"]
    distance = drive.drive["center_distance"]
    assert chain.header["$LIMMAX"][0] <= 594
    assert (f"{distance:.2f}", pytest.approx(distance)) in dimensions(chain)


def test_a_large_cam_is_not_drawn_tiny_and_shows_its_keyway_once(tmp_path):
    segments = ["120:150:cycloidal", "60", "120:-150:cycloidal", "60"]
    cam = Cam(segments=segments, roller_radius=50, bore=80, style="hub")
    sheets = written(cam, tmp_path)
    assert {"1:2.5", "1:4", "1:5"} & set(all_text(sheets["cam"]))
    assert not [text for text in all_text(sheets["cam"]) if text.startswith("B")]


def test_the_theory_sheet_has_indices_and_the_working_angle(tmp_path):
    sheet = written(GearPair(module=5, teeth=(12, 24), shift=(0.5, 0.3)), tmp_path)["theory"]
    text = all_text(sheet)
    assert {"b1", "b2", "w1", "a2"} <= set(text)
    assert not [word for word in text if "rb1" in word or "_" in word]
    # inv α_w = inv 20° + 2 · 0.8 · tan 20° / 36 = 0.031081, which the tables give for 25°17'.
    assert [word for word in text if word.startswith("α=25°17'")]
    (caption,) = sheet.modelspace().query("TEXT[text=='Specific sliding']")
    assert caption.dxf.rotation == pytest.approx(25.28, abs=0.02)


def test_end_views_have_root_circles_and_spokes_centre_lines():
    gear = Gear(module=4, teeth=80, style="spoked", spokes=6, drawing={"scale": "1:2"})
    space = gear.parts["gear"].drawing().modelspace()
    (root,) = space.query("CIRCLE[layer=='THIN']")
    assert root.dxf.radius == pytest.approx(310 / 4)
    bearings = {
        round((line.dxf.end - line.dxf.start).angle_deg) % 180
        for line in space.query("LINE[layer=='CENTER']")
    }
    assert bearings == {0, 30, 90, 150}


def test_a_part_that_just_misses_its_sheet_is_drawn_on_the_next():
    gear = Gear(module=2, teeth=60, drawing={"sheet": "A3", "scale": "2.5:1"})
    with pytest.warns(GearcadWarning, match="drawn on A3 at 2:1"):
        assert "2:1" in all_text(gear.parts["gear"].drawing())


def test_sketches_change_no_choice(monkeypatch):
    def drawn():
        design = GearPair(module=2, teeth=(18, 30), style="hub", bore=12)
        sheets = [design.product.sheets().makers[name]() for name in ("wheel", "assembly")]
        return [mark.points.tolist() for sheet in sheets for mark in marks(sheet.items)]

    with_sketches = drawn()
    monkeypatch.setattr(Board, "_least_detours", lambda _, __, count: np.zeros(count))
    assert drawn() == with_sketches
