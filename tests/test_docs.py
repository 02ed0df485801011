"""The examples in the README and the docs run, and the key reference is the code's."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

import gearcad

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_and_links(page, run, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for link in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / link).exists(), link
    for text in blocks(page, "toml"):
        (tmp_path / "design.toml").write_text(text, "utf-8")
        assert gearcad.load(tmp_path / "design.toml").parts
    for line in (
        line for text in blocks(page, "sh") for line in text.replace("\\\n", "").splitlines()
    ):
        words = shlex.split(
            line.removeprefix("python3 run.py ").removeprefix("gearcad "), comments=True
        )
        if line.startswith(("gearcad ", "python3 run.py ")) and words[0] not in (
            "serve",
            "batch",
            "test",
        ):
            is_build = (
                words[0] not in ("new", "calc", "check", "identify") and "--formats" not in words
            )
            assert run(*words, *["--formats", "stl"] * is_build)[0] == 0, line
    tables = set()
    for text in blocks(page, "csv"):
        (tmp_path / "t.csv").write_text(text, "utf-8")
        assert run("batch", "t.csv", "--kind", "gear-pair", "--formats", "stl")[0] == 0
        tables.add(gearcad.load(tmp_path / "outputs/1/design.toml"))
    assert len(tables) <= 1
    for text in blocks(page, "python"):
        exec(text, {})


def test_the_key_reference_is_current():
    assert runpy.run_path(ROOT / "docs/keys.py")["reference"]() == (
        ROOT / "docs/keys.md"
    ).read_text("utf-8")
