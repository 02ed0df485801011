"""The page in headless Chromium, against `gearcad serve`."""

import math
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect, sync_playwright
from support.solids import read_step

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
def page(browser_and_address):
    browser, address = browser_and_address
    page, faults = browser.new_page(viewport={"width": 1200, "height": 900}), []
    page.set_default_timeout(90_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "request",
        lambda request: None if address[:-1] in request.url else faults.append(request.url),
    )
    page.goto(address)
    page.uncheck("#turn")
    expect(page.locator("#value-center_distance")).to_contain_text("84")
    yield page
    page.close()
    assert not faults


def test_edit_meet_an_error_mend_it_and_download(page, tmp_path):
    page.fill("#key-module-0", "2,5")
    page.fill("#key-bore-0", "30")
    expect(page.locator('[data-key="bore"] .error')).to_contain_text("breaks through the roots")
    expect(page.locator("#zip")).to_be_disabled()
    page.fill("#key-bore-0", "12")
    page.fill("#key-shift-0", "0")
    expect(page.locator('[data-key="shift"] .note')).to_contain_text("undercut")
    expect(page.locator(".error")).to_have_count(0)
    with page.expect_download() as download:
        page.click("#zip")
    zipfile.ZipFile(download.value.path()).extractall(tmp_path)
    assert read_step(tmp_path / "pinion.step").BoundingBox().xlen == pytest.approx(40, abs=0.2)


def test_the_address_and_a_saved_file_restore_the_design(page):
    page.fill("#key-teeth-1", "42")
    page.select_option("#language", "uk")
    expect(page.locator("#value-ratio")).to_have_text("Передатне число3")
    page.reload()
    expect(page.locator("#value-ratio")).to_have_text("Передатне число3")
    with page.expect_download() as download:
        page.click("#save")
    page.click("#kind-sprocket")
    expect(page.locator("#key-chain-0")).to_have_value("08B")
    page.set_input_files("#upload", download.value.path())
    expect(page.locator("#key-teeth-1")).to_have_value("42")


def test_a_click_in_the_contour_sets_the_shifts(page):
    page.click("#tab-charts")
    contour = page.locator(".contour")
    x, y = contour.evaluate(
        "svg => "
        "{ const p = new DOMPoint(67.5, -54).matrixTransform(svg.getScreenCTM()); "
        "return [p.x, p.y]; }"
    )
    page.mouse.click(x, y)
    assert [float(page.input_value(f"#key-shift-{part}")) for part in (0, 1)] == pytest.approx(
        [0.5, 0.2], abs=0.02
    )


def test_the_segment_editor(page):
    page.click("#kind-cam")
    page.click("#tab-charts")
    page.fill("#key-segments-3-angle", "50")
    expect(page.locator('[data-key="segments"] .error')).to_contain_text("sum to 320")
    page.click("#add-segment")
    expect(page.locator(".error")).to_have_count(0)
    expect(page.locator("#charts svg")).to_contain_text("Pressure angle")


def test_a_trains_stages_are_edited_added_and_removed(page):
    page.click("#kind-train")
    page.fill("#key-stages-1-ratio-0", "0")
    expect(page.locator('[data-key="stages"] .error')).to_contain_text("stage 2: ratio")
    page.fill("#key-stages-1-ratio-0", "3")
    page.click("#add-stage")
    page.select_option("#key-stages-2-kind-0", "chain-drive")
    expect(page.locator("#numbers")).to_contain_text("3-driven")
    page.click("fieldset:nth-of-type(1) legend button")
    expect(page.locator("#numbers")).to_contain_text("2-driven")


def test_a_stale_answer_never_replaces_a_newer_one(page):
    held = []
    page.route("**/api/numbers", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/numbers"):
        page.fill("#key-teeth-1", "56")
    page.fill("#key-teeth-1", "70")
    page.evaluate(
        "window.seen = []; new MutationObserver(() => "
        "seen.push(numbers.textContent)).observe(numbers, {childList: true})"
    )
    held[0].continue_()
    expect(page.locator("#value-ratio")).to_have_text("Ratio5")
    assert not any("Ratio4" in text for text in page.evaluate("seen"))


def test_users_text_stays_text(page):
    page.fill("#key-module-0", "<img src=x onerror=alert(1)>")
    expect(page.locator(".error")).to_contain_text("<img src=x")
    expect(page.locator("#form img")).to_have_count(0)
    page.fill("#key-module-0", "4")
    page.click("text=Title block")
    page.fill("#key-title-0", "</text><script>")
    page.click("#tab-sheets")
    expect(page.locator("#sheet")).not_to_have_js_property("naturalWidth", 0)


def test_a_blank_is_what_its_label_says_and_units_are_read(page):
    page.fill("#key-shift-0", "0.2")
    page.fill("#key-shift-1", "")
    page.fill("#key-bore-0", '1/2"')
    page.fill("#key-module-0", "3 мм")
    expect(page.locator("#value-pitch_diameter td + td")).to_have_text(["42", "84"])
    expect(page.locator("#value-shift td + td")).to_have_text(["0.2", "0"])


def test_a_cam_from_an_uploaded_outline_and_a_gear_of_three_rims(page, tmp_path):
    rows = (f"{a},{20 + 3 * math.cos(math.radians(a)):.3f}" for a in range(0, 360, 5))
    (path := tmp_path / "cam.csv").write_text("\n".join(["angle,radius", *rows]))
    page.click("#kind-cam")
    page.click("text=More keys")
    page.set_input_files("#key-outline-0", path)
    expect(page.locator("#value-stroke td + td")).to_have_text(re.compile(r"^(6|6.00\d|5.99\d)$"))
    page.click("#kind-compound-gear")
    for key, value in (("teeth-2", "30"), ("width-2", "9")):
        page.fill(f"#key-{key}", value)
    expect(page.locator("#value-pitch_diameter td + td")).to_have_text(["84", "40", "60"])


def test_a_load_rates_the_pair_and_a_ratio_sizes_it(page):
    page.click("summary:text-is('Load')")
    page.fill("#key-load-torque-0", "500")
    page.fill("#key-load-rpm-0", "500")
    expect(page.locator(".verdict")).to_contain_text("Weakest point")
    expect(page.locator('[data-key="module"] .note')).to_contain_text("the load is too high")
    for key in ("module-0", "teeth-0", "teeth-1", "width-0", "width-1", "bore-0", "bore-1"):
        page.fill(f"#key-{key}", "")
    page.fill("#key-ratio-0", "3")
    expect(page.locator(".verdict").first).to_contain_text("Sized for the load")
    expect(page.locator("#value-contact_safety")).to_contain_text("1.")
    expect(page.locator(".error, .note")).to_have_count(0)
