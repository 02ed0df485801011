"""The page in headless Chromium, against `gearcad serve`."""

import io
import json
import math
import re
import shutil
import subprocess
import sys
import zipfile
from urllib.parse import quote

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader
from support.solids import read_step, read_stl

import gearcad

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="Chromium is not installed, so the page is not tested"
)
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser_and_address():
    command = [sys.executable, "-m", "gearcad", "serve", "--port", "0"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as driver,
    ):
        try:
            yield (
                driver.chromium.launch(executable_path=CHROMIUM),
                server.stdout.readline().split()[1],
            )
        finally:
            server.terminate()


@pytest.fixture
def blank(browser_and_address, request):
    """As a new user first sees it. The model stands still."""
    browser, address = browser_and_address
    locale = getattr(request, "param", "en-GB")
    size = {"width": 1100, "height": 700}
    page = browser.new_page(viewport=size, locale=locale, reduced_motion="reduce", base_url=address)
    faults = []
    page.set_default_timeout(90_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda asked: address[:-1] in asked.url or faults.append(asked.url))
    page.goto("/")
    yield page
    page.close()
    assert not faults


@pytest.fixture
def page(blank):
    start(blank, "make", "gear-pair")
    expect(values(blank, "center_distance")).to_have_text(["60"])
    return blank


def start(page, job, kind):
    page.click(f"#job-{job}")
    page.click(f"#kind-{kind}")


def enter(page, **fields):
    """`teeth_1` is the second part's, and `load__rpm` is under [load]."""
    for name, text in fields.items():
        key, part = re.fullmatch(r"(.*?)(?:_(\d))?", name).groups("0")
        page.fill(f"#key-{key.replace('__', '-')}-{part}", str(text))


def values(page, key):
    return page.locator(f".value-{key} td + td")


def note(page, field):
    return page.locator(f'[data-field="{field}"] > .note')


def downloaded(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.path()


def unzipped(page, button, folder):
    with zipfile.ZipFile(downloaded(page, button)) as archive:
        archive.extractall(folder)
        return set(archive.namelist())


def test_making_a_part(page, tmp_path):
    enter(page, module="1", teeth=12, teeth_1=36, bore=30)
    expect(note(page, "bore")).to_contain_text("breaks through the roots")
    expect(page.locator("#zip")).to_be_disabled()
    enter(page, bore=4)
    page.select_option("#key-process-0", label="filament printer, FDM")
    expect(page.locator("#key-width-0")).to_have_attribute("placeholder", "6")
    note(page, "shift").get_by_role("button", name="Profile shift = 0.3 (pinion)").click()
    expect(values(page, "shift")).to_have_text(["0.3", "0"])
    expect(note(page, "shift")).to_have_count(0)
    page.click("#tab-check")
    expect(page.locator("#check h2")).to_have_text("It turns.")
    page.click("#tab-files")
    names = unzipped(page, "#purpose-print .primary", tmp_path)
    assert names == {"pinion.stl", "wheel.stl", "pinion.3mf", "wheel.3mf", "plate.3mf"}
    assert read_stl(tmp_path / "wheel.stl").extents[0] == pytest.approx(38, abs=0.1)


def test_replacing_a_broken_gear(blank, tmp_path):
    blank.click("#job-replace")
    enter(blank, teeth=16, tip_diameter="25,35")
    expect(blank.locator("#found")).to_contain_text("cannot settle the pressure angle")
    enter(blank, span=6.51, span_1=10.8, span_teeth=2, span_teeth_1=3)
    best = blank.locator("#candidates tr").nth(1)
    expect(best).to_contain_text("18 DP14.5")
    best.get_by_role("button").click()
    enter(blank, width="3/8 in", bore='9/16"')
    expect(values(blank, "width")).to_have_text(["9.525"])
    names = unzipped(blank, "#zip", tmp_path)
    endings = "step stl 3mf dxf pdf"
    others = "gear-cut.dxf gear-cut.svg report.html report.docx report.json design.toml"
    assert names == {*(f"gear.{ending}" for ending in endings.split()), *others.split()}
    box = read_step(tmp_path / "gear.step").BoundingBox()
    assert (box.xlen, box.zlen) == pytest.approx((25.4, 9.525), abs=0.01)


def test_sizing_a_drive(blank, tmp_path):
    start(blank, "size", "gear-pair")
    enter(blank, ratio=3, load__power=11)
    expect(blank.locator("#key-load-torque-0")).to_have_value("")
    expect(blank.locator("#message")).to_contain_text("Input torque")
    expect(values(blank, "ratio")).to_have_text(re.compile(r"^(3|2\.9\d*|3\.[01]\d*)$"))
    expect(blank.locator(".verdict").first).to_contain_text("conditions of strength are met")
    module = blank.get_attribute("#key-module-0", "placeholder")
    design = gearcad.load(downloaded(blank, "#save"))
    assert (design.module, design.drive["power"]) == (float(module), 11)
    assert design.drive["safety"] >= 1
    enter(blank, module=1, teeth=20, teeth_1=60, width=10)
    expect(blank.locator("#notes")).to_contain_text("the load is too high")
    expect(blank.locator(".verdict.fails")).to_contain_text("not met")


@pytest.mark.parametrize("blank", ["uk-UA"], indirect=True)
def test_a_course_assignment_in_the_browsers_language(blank, tmp_path):
    (table := tmp_path / "group.csv").write_text(
        "Варіант;m;z1;z2\n6;5;18;50\n7;3;20;45\n", "cp1251"
    )
    start(blank, "course", "gear-pair")
    enter(blank, drawing__author="Петренко", module="три")
    expect(note(blank, "module")).to_contain_text("задайте")
    expect(blank.locator("#key-style-0 option:checked")).to_have_text("з маточиною")
    blank.set_input_files("#variant-table", table)
    blank.select_option("#variant", label="7")
    expect(values(blank, "center_distance")).to_have_text(["97,5"])
    expect(blank.locator("#sheet")).to_be_visible()
    blank.click("#tab-files")
    assert {"sheets.pdf", "report.docx"} < unzipped(blank, ".purpose .primary >> nth=0", tmp_path)
    text = PdfReader(tmp_path / "wheel.pdf").pages[0].extract_text()
    assert all(words in text for words in ("Петренко", "Модуль", "45"))


def test_edits_stay_with_their_kind_and_back_undoes(page):
    page.click("#group-drawing > summary")
    enter(page, teeth_1=60, drawing__author="Me", module=3)
    expect(values(page, "center_distance")).to_have_text(["120"])
    page.go_back()
    expect(values(page, "center_distance")).to_have_text(["80"])
    page.select_option("#kind", "sprocket")
    page.select_option("#key-chain-0", "520")
    expect(page.locator("#key-drawing-author-0")).to_have_value("Me")
    page.goto("/")
    start(page, "make", "gear-pair")
    expect(values(page, "center_distance")).to_have_text(["80"])
    page.click("#reset")
    expect(values(page, "center_distance")).to_have_text(["60"])
    page.select_option("#kind", "sprocket")
    expect(page.locator("#key-chain-0")).to_have_value("520")


def test_a_link_and_a_saved_file_restore_the_design(blank):
    keys = {"kind": "gear-pair", "module": 2, "teeth": [20, 60], "colour": "red"}
    blank.goto(f"/#{quote(json.dumps(keys))}")
    note(blank, "colour").get_by_role("button").click()
    blank.select_option("#language", "uk")
    expect(blank.locator(".value-ratio")).to_have_text("Передатне число3")
    blank.reload()
    expect(blank.locator(".value-ratio")).to_have_text("Передатне число3")
    saved = downloaded(blank, "#save")
    blank.goto("/#broken")
    expect(blank.locator("#message")).to_contain_text("не містить")
    blank.set_input_files("#upload", saved)
    expect(blank.locator("#key-teeth-1")).to_have_value("60")
    expect(blank.locator("#key-drawing-lang-0")).to_have_value("uk")


def test_only_the_fields_that_count_show(page):
    expect(page.locator("#key-hand-0")).to_be_hidden()
    enter(page, helix_angle=15)
    expect(page.locator("#key-hand-0")).to_be_visible()
    page.fill("#find", "spoke wid")
    expect(page.locator(".field:visible")).to_have_count(1)
    page.click(".field:visible .ask")
    expect(page.locator(".explanation:visible")).to_contain_text("spoke_width")
    page.select_option("#kind", "rack-pinion")
    expect(page.locator('[data-field="bore"] input:visible')).to_have_count(1)
    page.select_option("#kind", "compound-gear")
    expect(page.locator('[data-field="width"] input:visible')).to_have_count(2)
    enter(page, teeth_2=30)
    enter(page, module_2=1)
    expect(values(page, "pitch_diameter")).to_have_text(["84", "40", "30"])


def test_a_click_in_the_contour_sets_the_shifts(page):
    page.click("#tab-charts")
    x, y = page.locator(".contour").evaluate(
        "svg => "
        "{ const p = new DOMPoint(67.5, -54).matrixTransform(svg.getScreenCTM()); "
        "return [p.x, p.y]; }"
    )
    page.mouse.click(x, y)
    assert [float(page.input_value(f"#key-shift-{part}")) for part in (0, 1)] == pytest.approx(
        [0.5, 0.2], abs=0.02
    )


def test_a_cams_segments_are_edited_and_its_outline_uploaded(blank, tmp_path):
    start(blank, "make", "cam")
    blank.click("#tab-charts")
    enter(blank, segments__3__angle=20)
    expect(note(blank, "segments")).to_contain_text("sum to 320")
    blank.click("#add-segment")
    expect(blank.locator(".error")).to_have_count(0)
    expect(blank.locator("#charts svg")).to_contain_text("Pressure angle")
    rows = (f"{a},{20 + 3 * math.cos(math.radians(a)):.3f}" for a in range(0, 360, 5))
    (path := tmp_path / "cam.csv").write_text("\n".join(["angle,radius", *rows]))
    blank.set_input_files("#key-outline-0", path)
    expect(values(blank, "stroke")).to_have_text(re.compile(r"^(6|6.00\d|5.99\d)$"))


def test_a_trains_stages_are_edited_added_moved_and_removed(blank):
    start(blank, "make", "train")
    blank.click("#tab-files")
    enter(blank, stages__1__ratio=0)
    expect(note(blank, "stages-1-ratio")).to_contain_text("stage 2: Ratio")
    enter(blank, stages__1__ratio=3)
    blank.click("#add-stage")
    blank.select_option("#key-stages-2-kind-0", "chain-drive")
    expect(blank.locator("#numbers")).to_contain_text("3-driven")
    blank.click("#stage-0 .remove")
    blank.click("#stage-1 .earlier")
    expect(blank.locator("#numbers")).to_contain_text("1-driven")
    expect(blank.locator("#key-stages-1-ratio-0")).to_have_value("3")


def test_an_edit_hangs_up_on_the_work_that_it_outdates(blank):
    start(blank, "make", "worm-pair")
    with blank.expect_request(lambda asked: "/preview" in asked.url and "400" in asked.post_data):
        enter(blank, teeth=400)
    with blank.expect_event("requestfailed") as failure:
        enter(blank, teeth=30)
    assert "400" in failure.value.post_data
    expect(values(blank, "ratio")).to_have_text(["30"])
    expect(blank.locator("#busy")).to_be_hidden()


def test_the_model_and_a_sheet_fill_the_window_and_are_whole(blank):
    def margins():
        """Of what is drawn, as shares of the canvas."""
        picture = Image.open(io.BytesIO(blank.locator("#canvas").screenshot())).convert("L")
        drawn = np.array(picture)[2:-2, 8:-8] < 200
        lines = (drawn.any(axis=axis) for axis in (0, 1))
        return [ends.argmax() / len(ends) for line in lines for ends in (line, line[::-1])]

    start(blank, "make", "chain-drive")
    blank.click("#fill")
    expect(blank.locator("#numbers table").first).to_be_attached()
    expect(blank.locator("#busy")).to_be_hidden()
    assert blank.locator("#canvas").bounding_box()["width"] > 1050
    assert 0 < min(margins()) < 0.06
    blank.set_viewport_size({"width": 360, "height": 700})
    blank.drag_and_drop("#canvas", "#fill")
    assert 0 < min(margins()) < 0.06
    blank.click("#tab-sheets")
    expect(blank.locator("#sheet")).to_be_in_viewport(ratio=1)
    blank.keyboard.press("Escape")
    assert blank.evaluate("document.documentElement.scrollWidth") == 360


def test_users_text_stays_text(page):
    enter(page, module="<img src=x onerror=alert(1)>")
    expect(note(page, "module")).to_contain_text("<img src=x")
    expect(page.locator("#form img, #notes img")).to_have_count(0)
    page.click("#group-drawing > summary")
    page.select_option("#key-drawing-material-0", label="Another…")
    enter(page, module="3 мм", drawing__title="</text><script>", drawing__material="<i>Oak")
    page.click("#tab-sheets")
    expect(page.locator("#sheet")).to_be_visible()
    assert gearcad.load(downloaded(page, "#save")).drawing.material == ("<i>Oak", "")
