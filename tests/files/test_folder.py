"""A result folder changes wholly or not at all."""

import os
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from gearcad import Gear, GearPair
from gearcad.errors import GearcadWarning
from gearcad.storage import tidy_up, write_folder

GEAR = ("gear", "--teeth", 20, "--formats", "stl,html", "--name", "a", "-o", ".", "--module")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("held", ["gear.stl", "report.json", "design.toml"])
def test_a_file_that_a_viewer_holds_open(held, run, tmp_path, monkeypatch):
    """Windows neither moves nor replaces such a file."""
    run(*GEAR, 2)
    before, replace = contents(tmp_path / "a"), os.replace

    def replace_unless_open(source, target):
        if Path("a", held) in (source, target):
            raise PermissionError(13, "Access is denied", str(source), None, str(target))
        replace(source, target)

    monkeypatch.setattr(os, "replace", replace_unless_open)
    status, _, err = run(*GEAR, 3)
    assert (status, f"{Path('a', held)} cannot be replaced; close" in err) == (2, True)
    assert contents(tmp_path / "a") == before


def test_a_failure_half_way_in_moves_everything_back(tmp_path, monkeypatch):
    (tmp_path / "a").write_text("old")
    replace = os.replace

    def replace_but_c(source, target):
        if target == tmp_path / "c":
            raise OSError(28, "No space left on device")
        replace(source, target)

    monkeypatch.setattr(os, "replace", replace_but_c)
    with pytest.raises(OSError, match="No space") as caught:
        write_folder(tmp_path, dict.fromkeys("abc", lambda path: path.write_text("new")))
    assert (contents(tmp_path), caught.value.filename) == ({"a": b"old"}, str(tmp_path / "c"))


@pytest.mark.parametrize(("moves", "text"), [(0, b"old"), (1, b"new"), (3, b"new")])
def test_the_next_run_clears_up_after_a_killed_one(moves, text, tmp_path):
    for name in "ab":
        (tmp_path / name).write_text("old")
    (tmp_path / ".gearcad-settings").mkdir()
    script = f"""
import itertools, os, pathlib
from gearcad.storage import write_folder
count, replace = itertools.count(), os.replace
os.replace = lambda *paths: os._exit(9) if next(count) == {moves} else replace(*paths)
write = lambda path: path.write_text("new") if {moves} else os._exit(9)
write_folder(pathlib.Path("."), dict.fromkeys("ab", write))
"""
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=False).returncode == 9
    write_folder(tmp_path, {})
    (tmp_path / ".gearcad-settings").rmdir()
    assert contents(tmp_path) == {"a": text, "b": text}


def test_a_running_builds_staging_is_kept_and_is_not_private(tmp_path):
    def write(path):
        tidy_up(tmp_path)
        modes = {stat.S_IMODE(folder.stat().st_mode) for folder in path.parents[:2]}
        path.write_text(str(modes))

    (tmp_path / "plain").mkdir()
    (written,) = write_folder(tmp_path, {"a": write})
    assert written.read_text() == str({stat.S_IMODE((tmp_path / "plain").stat().st_mode)})


def test_files_of_an_earlier_design_are_named_and_cleaned(run, tmp_path):
    GearPair(module=2, teeth=(20, 30)).write(folder := tmp_path / "a", ["stl", "3mf"])
    (folder / "mine.stl").write_text("mine")
    (folder / "wheel.stl").write_text("changed")
    err = run(*GEAR, 2)[2]
    assert "pinion.3mf, pinion.stl, plate.3mf, wheel.3mf, wheel.stl; --clean" in err
    assert ": wheel.stl; delete" in run(*GEAR, 2, "--clean")[2]
    assert {path.name for path in folder.glob("*.[s3]*")} == {"gear.stl", "mine.stl", "wheel.stl"}


def test_without_a_ledger_files_are_named_and_kept(tmp_path):
    GearPair(module=2, teeth=(20, 30)).write(tmp_path, ["stl"])
    (tmp_path / ".gearcad.json").unlink()
    with pytest.warns(GearcadWarning, match="pinion.stl, wheel.stl"):
        Gear(module=2, teeth=20).write(tmp_path, ["stl"], clean=True)
    assert (tmp_path / "pinion.stl").exists()
