"""Sharing a build between cores."""

import os
import re
import subprocess
import sys
import time

import pytest

import gearcad
from gearcad.forks import shared_out

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the command forks only on Linux")
STAMPS = re.compile(rb"FILE_NAME.*|\$TD\w+\n.*\n.*|\{[-0-9A-F]{36}\}|[\d.]+ @ 20.*")
"""The times and the random names that STEP and DXF files carry."""
BUILD = """
import os, sys, time
from pathlib import Path
import gearcad
from gearcad.files import results

folder, helpers, fault = Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
parent, write_stl = os.getpid(), results.write_stl

def faulty(path, mesh):
    if fault == "full":
        raise OSError(28, "No space left on device")
    if fault == "dies" and os.getpid() != parent:
        os._exit(9)
    write_stl(path, mesh)

results.write_stl = faulty
drawing = {"sheet": "A4", "scale": "2.5:1"}
design = gearcad.Gear(module=2, teeth=24, bore=12, keyway=True, drawing=drawing)
# Holds this process back, so that the helpers take the jobs.
os.register_at_fork(after_in_parent=lambda: time.sleep(0.1))
results.write_results(design.product, folder, helpers=helpers)
"""


def built(folder, helpers, fault=""):
    command = [sys.executable, "-c", BUILD, folder, str(helpers), fault]
    environment = os.environ | {"PYTHONHASHSEED": "0"}
    done = subprocess.run(command, capture_output=True, text=True, check=False, env=environment)
    files = {file.name: STAMPS.sub(b"", file.read_bytes()) for file in folder.glob("[!.]*")}
    return done.returncode, re.findall(r"GearcadWarning: .*", done.stderr), files


def test_helpers_change_no_file_and_lose_no_warning(tmp_path):
    status, warnings, files = alone = built(tmp_path / "alone", 0)
    assert (status, len(warnings), len(files)) == (0, 1, 7)
    assert built(tmp_path / "shared", 2) == alone
    assert built(tmp_path / "shared", 2, "dies") == alone
    assert built(tmp_path / "shared", 2, "full")[::2] == (1, files)
    assert not list((tmp_path / "shared").glob(".gearcad-*"))


def meeting(folder, then=os.getpid):
    """A job that waits until another process has one too."""

    def job():
        (folder / str(os.getpid())).touch()
        while len(list(folder.iterdir())) < 2:
            time.sleep(0.01)
        return then()

    return job


def test_each_job_is_done_once_and_both_processes_work(tmp_path):
    done = shared_out([meeting(tmp_path)] * 6, 1, lambda _: None)
    assert (sorted(done), len(set(done.values()))) == (list(range(6)), 2)


@pytest.mark.parametrize("fault", [lambda: os._exit(9), lambda: 1 / 0, lambda: lambda: None])
def test_what_a_helper_cannot_deliver_is_left_undone(fault, tmp_path):
    parent = os.getpid()
    job = meeting(tmp_path, lambda: parent if os.getpid() == parent else fault())
    assert list(shared_out([job] * 2, 1, lambda _: None).values()) == [parent]


def test_an_interrupt_ends_the_helpers(tmp_path):
    parent = os.getpid()

    def stop():
        if os.getpid() == parent:
            raise KeyboardInterrupt
        time.sleep(600)

    with pytest.raises(KeyboardInterrupt):
        shared_out([meeting(tmp_path, stop)] * 2, 1, lambda _: None)
    (helper,) = {int(file.name) for file in tmp_path.iterdir()} - {parent}
    with pytest.raises(ProcessLookupError):
        os.kill(helper, 0)


def test_the_library_starts_no_process(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fork", lambda: pytest.fail("it forked"))
    assert len(gearcad.Gear(module=2, teeth=20).write(tmp_path, ["step", "stl"])) == 4
