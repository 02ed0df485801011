import re
import tomllib

import ezdxf
import pypdf
import pytest
import shapely
from support.sheets import all_text, assert_clean_sheets, dimensions, faults

from gearcad import BevelPair, DesignError, Gear, GearPair, WormPair
from gearcad.drives.bevel.sheets.pages import bevel_section
from gearcad.files.designs import templates
from gearcad.kinds import KINDS, make_design

# Symbols, fits, units and the names of standards read the same in every language.
NEUTRAL = re.compile(r"HTD|SPA|Ra|ISO|ABCD|H[BR]C?|IT|JS|js|Z[AINK]|ay|ab|AB|min|max|[IV]+")


@pytest.mark.parametrize("language", ["en", "uk", "ru"])
@pytest.mark.parametrize("kind", KINDS)
def test_the_whole_set_is_clean_and_in_one_language(kind, language, tmp_path):
    make_design(tomllib.loads(templates()[kind])).write(tmp_path, ["dxf"], language)
    assert_clean_sheets(tmp_path)
    text = " ".join(" ".join(all_text(ezdxf.readfile(path))) for path in tmp_path.glob("*.dxf"))
    if language == "en":
        assert not re.search("[а-яі]", text)
    else:
        assert not [
            word for word in re.findall(r"[A-Za-z]{2,}", text) if not NEUTRAL.fullmatch(word)
        ]
        assert not re.search("[ыэъё]" if language == "uk" else "[іїє]", text)
        assert not re.search(r"(?<![\d.])\d+\.\d+(?![\d.])", re.sub(r"ABCD\.\d+", "", text))


def test_the_audit_sees_each_kind_of_fault():
    document = Gear(module=2, teeth=20).parts["gear"].drawing()
    assert not faults(document)
    for at in ((19, 150), (300, 400), (300, 400.5)):
        document.modelspace().add_text("Wrong", height=3.5).set_placement(at)
    assert set(faults(document)) == {
        "Wrong touches Wrong",
        "Wrong crosses a line",
        "Wrong leaves the frame",
    }


def test_a_reduced_sheet_reads_true_sizes_and_prints_to_scale(tmp_path):
    Gear(module=5, teeth=80, bore=60, style="hub").write(tmp_path, ["dxf", "pdf"])
    document = ezdxf.readfile(tmp_path / "gear.dxf")
    assert (document.units, "1:2" in all_text(document)) == (4, True)
    assert ("Ø410h11()", pytest.approx(410)) in dimensions(document)
    assert any(
        "-0.4;" in entity.dxf.text and "%%c<>" in entity.dxf.text
        for entity in document.modelspace().query("DIMENSION")
    )
    assert {"OUTLINE", "CENTER", "HATCH", "DIMENSIONS", "SYMBOLS", "TEXT", "FRAME"} <= {
        entity.dxf.layer for entity in document.modelspace()
    }
    (page,) = pypdf.PdfReader(tmp_path / "gear.pdf").pages
    assert [side / 72 * 25.4 for side in page.mediabox[2:]] == pytest.approx([420, 297], abs=0.01)
    assert "Module" in page.extract_text()


def test_users_text_stays_text_and_fits(tmp_path):
    hostile = r"50%%c \P{a} ^J \U+0041 <b>&"
    drawing = {
        "title": "Ш" * 80,
        "material": "Щ Ж " * 20,
        "organization": "W" * 60,
        "author": "Ю" * 24,
        "designation": "Ж" * 32,
        "accuracy": "Ш" * 20,
        "notes": [hostile, "слово " * 33],
        "span_upper": -0.05,
        "span_lower": -0.12,
    }
    GearPair(module=2, teeth=(20, 30), density=7, drawing=drawing).write(tmp_path)
    assert_clean_sheets(tmp_path)
    raw = [
        entity.dxf.text
        for entity in ezdxf.readfile(tmp_path / "wheel.dxf").modelspace().query("TEXT")
    ]
    assert r"3. 50%%%%%%c \U+005CP{a} ^ J \U+005CU+0041 <b>&" in raw
    assert {"-0.05", "-0.12"} <= set(raw)
    assert hostile in pypdf.PdfReader(tmp_path / "wheel.pdf").pages[0].extract_text()


def test_a_chosen_sheet_and_scale_are_kept_or_refused(tmp_path):
    text = all_text(
        Gear(module=2, teeth=20, drawing={"sheet": "A2", "scale": "2,5:1"}).parts["gear"].drawing()
    )
    assert {"Size A2", "2.5:1"} <= set(text)
    with pytest.raises(DesignError, match=r'scale = "20:1".*does not fit; A\d at'):
        Gear(module=2, teeth=200, drawing={"scale": "20:1"}).write(tmp_path, ["dxf"])


def test_designations_and_items_agree_across_the_set(tmp_path):
    WormPair(
        module=4,
        teeth=40,
        rim="fitted",
        style="hub",
        bore=(0, 40),
        drawing={"designation": "KP.12.000"},
    ).write(tmp_path, ["dxf", "pdf"], "ru")
    text = {path.stem: all_text(ezdxf.readfile(path)) for path in tmp_path.glob("*.dxf")}
    for name, own, mates in (
        ("worm", "KP.12.001", {"KP.12.002"}),
        ("wheel", "KP.12.002", {"KP.12.001"}),
        ("center", "KP.12.003", set()),
    ):
        assert {word for word in text[name] if word.startswith("KP.")} == {own, *mates}
        assert text[name].count(own) == 2
        assert text["specification"][text["specification"].index(own) - 1] == own[-1]
    assert "KP.12.000 СБ" in set(text["assembly"]) & set(text["specification"])
    assert "Шпонка 12×8×50" in " ".join(text["specification"])
    shelves = ezdxf.readfile(tmp_path / "assembly.dxf").modelspace().query("TEXT[layer=='SYMBOLS']")
    assert sorted(entity.dxf.text for entity in shelves) == list("12345")
    assert len(pypdf.PdfReader(tmp_path / "sheets.pdf").pages) == 5


def test_a_keyway_leaves_the_lines_beyond_its_hub_whole():
    part = BevelPair(module=4, teeth=(18, 36), style="hub").product.drive.parts["pinion"]
    radius, z = part.blank.crest()[-1].end
    front = shapely.LineString([(z, -radius), (z, radius)])
    assert (front - bevel_section(part).edges.buffer(1e-3)).length == 0


def test_a_size_with_an_upper_deviation_stays_on_its_line():
    keys = {"kind": "cam", "profile": "three-arc", "base_radius": 90, "nose_radius": 18.5}
    keys |= {"lift": 28.7, "duration": 122, "follower": "knife", "bore": 36, "style": "hub"}
    texts = {}
    for entity in (document := make_design(keys).parts["cam"].drawing()).query("DIMENSION"):
        (text,) = document.blocks[entity.dxf.geometry].query("MTEXT")
        if entity.dimtype == 0 and text.dxf.rotation == 90:
            texts[text.text] = entity.dxf.defpoint.x - text.dxf.insert.x
    assert any("39.3" in text for text in texts)
    assert list(texts.values()) == pytest.approx([3.6] * len(texts), abs=0.01)
