"""Flags over a design file, numbers straight from flags, progress, and the grouped help."""

import io
import json
import shlex
import threading

import pytest

import gearcad
from gearcad.cli import progress
from gearcad.cli.terminal import Terminal
from gearcad.kinds import KINDS
from gearcad.model.key_groups import entries_of
from gearcad.model.key_labels import SECTIONS

PAIR = 'kind = "gear-pair"\nmodule = 2\nteeth = [20, 40]\nbore = 99\n[drawing]\nauthor = "Me"\n'


@pytest.fixture(autouse=True)
def pair(tmp_path):
    (tmp_path / "pair.toml").write_text(PAIR)


def numbers(run, line):
    status, out, error = run(*shlex.split(line), "--json")
    assert status == 0, error
    return json.loads(out)


@pytest.mark.parametrize(
    "line",
    [
        "calc pair.toml --bore 8 --teeth 20 60 --checker You",
        "calc --checker=You --bore 8 --teeth 20 60 pair.toml",
        "calc --teeth 20 60 --lang en pair.toml --bore 8 --checker You",
        "calc gear-pair --module 2 --bore 8 --teeth 20 60 --checker You --author Me",
        "calc --module 2 --bore 8 --teeth 20 60 gear-pair --checker You --author Me",
        "gear-pair --module 2 --bore 8 --teeth 20 60 --checker You --author Me",
    ],
)
def test_flags_override_a_file_that_is_refused_without_them(line, run, tmp_path):
    report = numbers(run, line)
    assert (report["drive"]["ratio"], report["parts"]["wheel"]["bore"]) == (3, 8)
    assert report["design"]["drawing"] == {"author": "Me", "checker": "You"}
    assert [path.name for path in tmp_path.iterdir()] == ["pair.toml"]


def test_a_flag_takes_a_key_away_and_takes_a_negative_number(run):
    line = "calc pair.toml --bore auto --module auto --diametral_pitch 12.7 --shift 0.2 -0,2"
    design = numbers(run, line)["design"]
    assert (design["shift"], {"bore", "module"} & set(design)) == ([0.2, -0.2], set())


def test_a_hardness_keeps_its_scale(run):
    line = "calc pair.toml --bore 8 --hardness 240...280 HB"
    assert numbers(run, line)["design"]["drawing"]["hardness"] == "240...280 HB"


def test_a_flag_reaches_the_table_in_which_the_file_has_its_key(run, tmp_path):
    load = "[load]\nrpm = 900\ntorque = 3\n"
    (tmp_path / "worm.toml").write_text(f'kind = "worm-pair"\nmodule = 4\nteeth = 40\n{load}')
    assert numbers(run, "calc worm.toml --rpm 700")["design"]["load"] == {"rpm": 700, "torque": 3}
    (tmp_path / "pair.toml").write_text(PAIR + load)
    design = numbers(run, "calc pair.toml --bore 0 --material POM")["design"]
    assert (design["load"]["material"], design["drawing"]) == ("POM", {"author": "Me"})


def test_a_file_that_a_flag_names_counts_from_where_the_command_runs(run, tmp_path):
    (tmp_path / "lift.csv").write_text("angle,lift\n0,0\n90,4\n180,8\n270,4\n")
    (tmp_path / "cams").mkdir()
    (tmp_path / "cams/cam.toml").write_text('kind = "cam"\n')
    report = numbers(run, "calc cams/cam.toml --segments lift.csv")
    assert report["parts"]["cam"]["stroke"] == pytest.approx(8, abs=0.5)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("calc pair.toml --modul 3", '"--module"'),
        ("build pair.toml --formts stl", '"--formats"'),
        ("check pair.toml --planets 3", "--planets: no such flag"),
        ("calc pair.toml --bore 500", "bore = 500"),
        ("calc pair.toml --formats stl", "is for `gearcad build`"),
        ("calc pair.toml --diametral_pitch 8", "--module auto takes away"),
        ("calc gearpair --module 2", '"gear-pair"'),
        ("gear-pair pair.toml", "gearcad build pair.toml"),
        ("calc pair.toml --author Ann Lee", "in quotes"),
        ("build pair.toml gear --name both", "give one design"),
    ],
)
def test_a_bad_flag_is_named(line, words, run):
    status, _, error = run(*line.split())
    assert (status, words in error) == (2, True), error


def test_build_and_check_take_flags_and_leave_the_file(run, tmp_path):
    flags = ("--bore", 8, "--width", 4, "--tolerance", 0.05, "--backlash", 0.3, "--name", "thin")
    assert run("build", "pair.toml", *flags, "--formats", "stl")[0] == 0
    assert gearcad.load("outputs/thin/design.toml").parts["wheel"].width == 4
    status, out, _ = run("check", "pair.toml", *flags, "--json")
    assert (status, (tmp_path / "outputs/thin/check.png").exists()) == (0, True)
    assert json.loads(out)["meshes"][0]["backlash"] == pytest.approx(0.3, abs=0.1)
    assert (tmp_path / "pair.toml").read_text() == PAIR


def test_a_results_own_design_says_where_it_writes_and_how_to_write_in_place(run, tmp_path):
    run("gear", "--module", 2, "--teeth", 20, "--formats", "stl", "--name", "my gear")
    stl, stored = tmp_path / "outputs/my gear/gear.stl", "outputs/my gear/design.toml"
    stl.unlink()
    note = run("build", stored)[2]
    assert "This writes outputs/design;" in note
    assert ((tmp_path / "outputs/design/gear.stl").exists(), stl.exists()) == (True, False)
    in_place = shlex.split(note.partition("add: ")[2])
    assert (run("build", stored, *in_place)[2], stl.exists()) == ("", True)
    before = stl.read_bytes()
    assert "no longer match" in run("build", stored, *in_place, "--teeth", 30)[2]
    assert stl.read_bytes() == before


class Screen(io.StringIO):
    def __init__(self):
        super().__init__()
        self.has_step = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "[second]" in text:
            self.has_step.set()
        return super().write(text)


def test_only_long_work_shows_progress(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr("sys.stderr", screen := Screen())
    monkeypatch.setattr(progress, "QUIET_SECONDS", 600)
    with progress.working(Terminal(), "first") as step:
        step("[second]")
    assert screen.getvalue() == ""
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    with progress.working(Terminal(), "first") as step:
        step("[second]")
        assert screen.has_step.wait(60)


def test_every_key_has_a_short_label_and_a_flag_in_its_group(run, capsys):
    for kind in KINDS.values():
        entries = entries_of(kind)
        assert {entry.spec.name for entry in entries} == set(kind.flat_keys())
        assert [entry.spec.name for entry in entries if entry.label is entry.spec.help] == []
    assert max(len(label.en.split()) for s in SECTIONS for label in s.labels.values()) == 3
    with pytest.raises(SystemExit):
        run("gear-pair", "--help")
    text = capsys.readouterr().out
    marks = "\nTeeth: --shift \nBody: --bore \nLoad: --torque \nMaking: --kerf \nDrawing: --author"
    places = [text.index(mark) for mark in marks.split(" ")]
    assert places == sorted(places)
