"""Windows, macOS and other Pythons, by imitation."""

import builtins
import os
import runpy
import signal
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import gearcad

ROOT = Path(__file__).parents[2]


def test_redirected_output_is_utf_8(tmp_path):
    command = [sys.executable, "-m", "gearcad", "new", "chain-drive", "-o", "-"]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    (tmp_path / "a.toml").write_bytes(subprocess.check_output(command, env=environment))
    assert gearcad.load(tmp_path / "a.toml").chain.startswith("ПР")


def test_a_pattern_that_the_shell_left(run, tmp_path):
    for name in ("a[1]", "b"):
        (tmp_path / f"{name}.toml").write_text('kind = "gear"\nmodule = 2\nteeth = 20')
    assert run("build", "*.toml", "--formats", "stl")[0] == 0
    assert sorted(path.name for path in (tmp_path / "outputs").iterdir()) == ["a[1]", "b"]
    assert "no file matches *.tml" in run("build", "*.tml")[2]


@pytest.mark.parametrize("module", ["numpy", "gearcad.design", "gearcad.cli.designs"])
def test_ctrl_c_while_the_command_loads(module):
    script = f"""
import runpy, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(
    lambda event, what: event == "exec" and {module.replace(".", os.sep)!r} in what[0].co_filename
    and signal.raise_signal(signal.SIGINT)
)
sys.argv = ["gearcad", "calc", "none.toml"]
runpy.run_module("gearcad", run_name="__main__")
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=False)
    assert (done.returncode, b"Traceback" in done.stderr) == (130, False)


@pytest.fixture
def launcher():
    main = runpy.run_path(ROOT / "run.py")["main"]
    main.__globals__["install"] = lambda extras: None
    previous = signal.getsignal(signal.SIGINT)
    yield main
    signal.signal(signal.SIGINT, previous)


def test_on_windows_the_launcher_leaves_ctrl_c_to_the_command(launcher, monkeypatch):
    def call(command):
        signal.raise_signal(signal.SIGINT)
        return 7

    signal.signal(signal.SIGINT, signal.default_int_handler)
    launcher.__globals__["os"] = type("Windows", (), {"name": "nt"})
    monkeypatch.setattr(subprocess, "call", call)
    assert launcher(["--help"]) == 7


def test_the_launcher_refuses_a_python_that_cannot_install(launcher, monkeypatch):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert project["requires-python"] == ">=3.11,<3.15"
    monkeypatch.setattr(sys, "version_info", (3, 15, 0))
    with pytest.raises(SystemExit, match=r"3\.11 to 3\.14"):
        launcher(["--help"])


@pytest.mark.parametrize(
    ("cause", "advice"),
    [
        ("libGL.so.1: cannot open shared object file", "libgl1"),
        ("cannot import name 'TColgp_Array1OfPnt' from 'OCP.TColgp'", "cadquery-ocp>=7.9,<8"),
    ],
)
def test_the_advice_fits_why_the_kernel_does_not_load(cause, advice, monkeypatch):
    def load(name, *rest, real=builtins.__import__):
        if name == "gearcad.solids.brep":
            raise ImportError(cause)
        return real(name, *rest)

    part = gearcad.Gear(module=2, teeth=20).parts["gear"]
    with monkeypatch.context() as patch, pytest.raises(gearcad.GearcadError) as caught:
        patch.setattr(builtins, "__import__", load)
        part.solid()
    assert advice in str(caught.value)
    assert ("libgl1" in str(caught.value)) == (advice == "libgl1")
    assert advice in (ROOT / "pyproject.toml").read_text() + (ROOT / ".ci/run").read_text()


def test_strict_lib3mf_reads_a_plate(tmp_path):
    lib3mf = pytest.importorskip("lib3mf", reason="lib3mf has no wheel for this machine")
    gearcad.Planetary(module=1, teeth=(18, 18, 54)).write(tmp_path, ["3mf"])
    model = lib3mf.get_wrapper().CreateModel()
    reader = model.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(str(tmp_path / "plate.3mf"))
    meshes, closed = model.GetMeshObjects(), {}
    while meshes.MoveNext():
        mesh = meshes.GetCurrentMeshObject()
        closed[mesh.GetName()] = mesh.IsManifoldAndOriented()
    names = ("sun", "planet-1", "planet-2", "planet-3", "ring", "carrier")
    assert (reader.GetWarningCount(), closed) == (0, dict.fromkeys(names, True))
