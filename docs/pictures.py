"""Draws the pictures of the README, the manual and the page. Needs pdftoppm and Chromium.

python docs/pictures.py
"""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import gearcad
from gearcad.files.calculation import design_picture
from gearcad.kinds import KINDS

ROOT = Path(__file__).parent.parent
GALLERY = ROOT / "outputs/gallery"


def draw_kinds() -> None:
    for kind in KINDS:
        design = gearcad.load(ROOT / f"gearcad/templates/{kind}.toml")
        (ROOT / f"gearcad/web/static/kinds/{kind}.png").write_bytes(
            design_picture(design.product, (160, 96))
        )
        (GALLERY / f"kinds/{kind}.png").write_bytes(design_picture(design.product, (300, 200)))


def draw_pair() -> None:
    design = gearcad.load(ROOT / "gearcad/templates/gear-pair.toml")
    (GALLERY / "solid.png").write_bytes(design_picture(design.product, (900, 636)))
    with tempfile.TemporaryDirectory() as folder:
        design.write(folder, ["pdf"])
        subprocess.run(
            [
                "pdftoppm",
                "-r",
                "90",
                "-gray",
                "-png",
                "-singlefile",
                f"{folder}/pinion.pdf",
                GALLERY / "sheet",
            ],
            check=True,
        )


def draw_page() -> None:
    command = [sys.executable, "-m", "gearcad", "serve", "--port", "0"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as driver,
    ):
        try:
            assert server.stdout
            page = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page(
                viewport={"width": 1280, "height": 860}
            )
            page.goto(server.stdout.readline().split()[1])
            page.click("#job-make")
            page.click("#kind-gear-pair")
            page.wait_for_selector("canvas")
            page.wait_for_selector("#busy", state="hidden")
            page.wait_for_timeout(1000)
            page.screenshot(path=GALLERY / "page.png")
        finally:
            server.terminate()


if __name__ == "__main__":
    (GALLERY / "kinds").mkdir(parents=True, exist_ok=True)
    draw_kinds()
    draw_pair()
    draw_page()
