"""The library as a script, a notebook and a type checker see it."""

import base64
import copy
import io
import pickle
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import html
from PIL import Image

import gearcad

ROOT = Path(__file__).parent.parent
TYPED = """
from pathlib import Path
from typing import assert_type

import gearcad

teeth: list[int] = [20, 45]
pair = gearcad.GearPair(module=2, teeth=teeth, bore=["3/8 in", None], shift=[0.2, "auto"])
gear = gearcad.Gear(module=2, teeth=20, style="hub", formats=["stl"], drawing={"lang": "uk"})
gearcad.Cam(segments=[{"angle": 180, "lift": 5}, {"angle": 180, "lift": -5}])
gearcad.Cam(outline=Path("cam.dxf"))
gearcad.Train(stages=[{"kind": "gear-pair"}], ratio=4, load={"torque": 5, "rpm": 900})
gearcad.Gear(module=2, teeth=20, drawing=gear.drawing)
assert_type(pair.parts["wheel"].pitch_diameter, float)
assert_type(pair.parts["wheel"].teeth, int)
assert_type(pair.drive["center_distance"], float)
assert_type(gear.drawing.author, str)
gear.drawing("uk").saveas("gear.dxf")
gearcad.Gear(modul=2)  # type: ignore[call-arg]
gearcad.Gear(style="hubb")  # type: ignore[arg-type]
gearcad.WormPair(teeth=[1, 40])  # type: ignore[arg-type]
gearcad.Train(ratio=4)  # type: ignore[call-arg]
"""


def test_a_repr_holds_the_given_keys_and_makes_the_design_again():
    pair = gearcad.GearPair(module=2, teeth=(20, 45), drawing={"author": "O'Neil 2.0"})
    assert repr(pair) == str(pair)
    assert repr(pair) == """GearPair(module=2, teeth=[20, 45], drawing={'author': "O'Neil 2.0"})"""
    assert eval(repr(pair), {"GearPair": gearcad.GearPair}) == pair
    lifts = [0, 1, 3, 6, 8, 9, 8, 6, 3, 1, 0]
    cam = gearcad.Cam(segments=[{"angle": 360, "law": "table", "lifts": lifts}])
    assert "[0, 1, 3, 6, 8, 9, 8, 6, ...]" in repr(cam)


def test_a_notebook_gets_a_picture_the_numbers_and_the_warnings():
    pair = gearcad.GearPair(module=2, teeth=(12, 45), tolerance=0.1, drawing={"title": "<b>$x$"})
    whole, wheel = (html.fromstring(each._repr_html_()) for each in (pair, pair.parts["wheel"]))
    assert "Centre distance, mm57" in whole.text_content()
    assert "undercut" in whole.text_content()
    assert "undercut" not in wheel.text_content()
    assert [cell.text for cell in wheel.iter("th")] == [None, "wheel"]
    assert wheel.find("b").text == "<b>$x$"
    for shown in (whole, wheel):
        data = base64.b64decode(shown.find(".//img").get("src").partition(",")[2])
        assert len(Image.open(io.BytesIO(data)).getcolors(10**6)) > 20


def test_a_design_of_one_part_stands_for_that_part():
    gear = gearcad.Gear(module=2, teeth=20, width=5, drawing={"author": "Me"})
    assert gear.solid().Volume() == pytest.approx(gear.mesh().volume, rel=0.003)
    assert gear.mesh().extents[[0, 2]] == pytest.approx([44, 5], abs=0.01)
    texts = {text.dxf.text for text in gear.drawing("uk").modelspace().query("TEXT")}
    assert {"Me", "Модуль"} <= texts


@pytest.mark.parametrize("method", ["solid", "mesh", "drawing"])
def test_a_pair_says_how_to_take_a_part(method):
    with pytest.raises(gearcad.GearcadError, match=rf'parts\["pinion"\].{method}\(\)'):
        getattr(gearcad.GearPair(module=2, teeth=(20, 45)), method)()


def test_the_drawing_is_still_its_keys():
    gear = gearcad.Gear(module=2, teeth=20, drawing={"author": "Me"})
    drawing = gear.drawing
    assert (drawing.author, drawing.lang) == ("Me", "en")
    assert drawing == gear.drawing == pickle.loads(pickle.dumps(drawing)) == copy.deepcopy(drawing)
    assert drawing != gearcad.Gear(module=2, teeth=20).drawing
    assert len({gear, gearcad.Gear(module=2, teeth=20, drawing=drawing)}) == 1
    assert gear.model_dump()["drawing"]["author"] == "Me"


def test_the_arguments_are_those_of_the_keys():
    source = runpy.run_path(ROOT / "tools/arguments.py")["source"]()
    assert source == (ROOT / "gearcad/arguments.py").read_text("utf-8"), "python tools/arguments.py"


def test_a_script_passes_the_type_checker_and_its_slips_do_not(tmp_path):
    pytest.importorskip("mypy", reason="mypy is not installed, so a script's types are not tested")
    (script := tmp_path / "script.py").write_text(TYPED)
    command = [sys.executable, "-m", "mypy", script]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout
