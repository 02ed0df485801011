import json

import cadquery
import numpy as np
import pytest
from support.scripts import assert_script_passes
from support.solids import read_report, read_stl

import gearcad
from gearcad.files import results
from gearcad.kinds import KINDS

PAIR = ("gear-pair", "--module", "4", "--teeth", "14", "28", "--bore", "18", "22", "--style", "hub")


def test_the_main_job_and_its_design_build_the_same_folder(run, tmp_path):
    status, out, err = run(*PAIR, "--lang", "uk")
    first = tmp_path / "outputs/gear-pair"
    assert (status, "undercut" in err, "center_distance" in out) == (0, True, True)
    sheets = [
        f"{name}.{suffix}"
        for name in ("pinion", "wheel", "assembly", "specification", "theory")
        for suffix in ("dxf", "pdf")
    ]
    others = [
        "pinion.step",
        "wheel.step",
        "assembly.step",
        "pinion.stl",
        "wheel.stl",
        "sheets.pdf",
        "report.html",
        "report.json",
        "design.toml",
        ".gearcad.json",
    ]
    assert sorted(path.name for path in first.iterdir()) == sorted(sheets + others)
    assert run("build", first / "design.toml", "-o", "again")[0] == 0
    for path in first.iterdir():
        if path.suffix not in (".step", ".dxf") and path.name != ".gearcad.json":
            assert path.read_bytes() == (tmp_path / "again/design" / path.name).read_bytes(), (
                path.name
            )
    assert json.loads(run("calc", first / "design.toml", "--json")[1]) == read_report(first)


def test_the_assembly_is_named_and_placed(tmp_path):
    gearcad.Planetary(module=1, teeth=(18, 18, 54)).write(tmp_path, ["step", "stl"])
    assembly, parts = (
        cadquery.Assembly.importStep(str(tmp_path / "assembly.step")),
        read_report(tmp_path)["parts"],
    )
    assert sorted(child.name for child in assembly.children) == [
        "carrier",
        "planet-1",
        "planet-2",
        "planet-3",
        "ring",
        "sun",
    ]
    for child in assembly.children:
        name, _, copy = child.name.partition("-")
        move = child.loc.wrapped.Transformation()
        expected = parts[name]["placements"][int(copy) - 1] if copy else parts[name]["placement"]
        assert np.array(
            [[move.Value(row, column) for column in range(1, 5)] for row in range(1, 4)]
        ) == pytest.approx(np.array(expected)[:3])


def test_flags_take_decimal_commas_negatives_and_switches(run, tmp_path):
    flags = (
        "--module",
        "2,5",
        "--teeth",
        "20",
        "30",
        "--shift",
        "0,3",
        "-0,3",
        "--helix_angle=20",
        "--herringbone",
        "--bore",
        "10",
        "--keyway",
        "yes",
        "no",
    )
    assert run("gear-pair", *flags, "--formats", "stl", "--name", "Моя пара")[0] == 0
    assert read_report(tmp_path / "outputs/Моя пара")["design"] == {
        "kind": "gear-pair",
        "module": 2.5,
        "teeth": [20, 30],
        "shift": [0.3, -0.3],
        "helix_angle": 20,
        "herringbone": True,
        "bore": 10,
        "keyway": [True, False],
        "formats": ["stl"],
    }
    assert run("cam", "--segments", "120:10,5:harmonic", "240:-10,5", "--formats", "stl")[0] == 0
    assert read_report(tmp_path / "outputs/cam")["parts"]["cam"]["stroke"] == pytest.approx(10.5)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("gear", "--modul", "2"), 'did you mean "--module"'),
        (("gear", "--module", "nan", "--teeth", "20"), "module = "),
        (("gear", "--module", "-2", "--teeth", "20"), "0.05 to 100"),
        (("gear", "--module", "2"), "teeth is missing"),
        (("gear-pair", "--module", "2", "--teeth", "14,28"), "spaces"),
        ((*PAIR, "--name", "../up"), "names a folder"),
        ((*PAIR, "--formats", "stp"), 'did you mean "step"'),
        (("biuld",), 'did you mean "build"'),
        (("build", "none.toml"), "cannot read"),
        (("new", "worm"), "worm-pair"),
        (("serve", "--port", "70000"), "--port"),
    ],
)
def test_bad_input_is_status_2_and_writes_nothing(arguments, words, run, tmp_path):
    status, _, err = run(*arguments)
    assert (status, words in err, list(tmp_path.iterdir())) == (2, True, []), err


@pytest.mark.parametrize("kind", KINDS)
def test_new_calc_and_help(kind, run, capsys):
    assert run("new", kind)[0] == 0
    assert run("new", kind)[0] == 2
    status, out, err = run("calc", f"{kind}.toml")
    assert (status, "mass, kg" in out, err) == (0, True, "")
    with pytest.raises(SystemExit):
        run(kind, "--help")
    assert "--tolerance" in capsys.readouterr().out


@pytest.mark.parametrize("failure", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_a_failed_run_leaves_the_earlier_files_and_the_users(failure, tmp_path, monkeypatch):
    gearcad.Gear(module=2, teeth=20).write(tmp_path, ["stl"])
    (tmp_path / "mine.txt").write_text("mine")
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}

    def fail(_):
        raise failure

    monkeypatch.setattr(results, "design_text", fail)
    with pytest.raises(type(failure)):
        gearcad.Gear(module=3, teeth=30).write(tmp_path, ["stl"])
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_the_users_own_design_file_is_not_overwritten(run, tmp_path):
    source = tmp_path / "design/design.toml"
    source.parent.mkdir()
    source.write_text(text := '# mine\nkind = "gear"\nmodule = 2\nteeth = 20\n')
    assert run("build", source, "-o", ".", "--formats", "stl")[0] == 0
    assert source.read_text() == text
    read_stl(tmp_path / "design/gear.stl")


def test_identify_writes_a_design_and_keeps_earlier_ones(run, tmp_path):
    for name in ("identified.toml", "identified-2.toml"):
        status, out, _ = run(
            "identify",
            "--teeth",
            "23",
            "--tip-diameter",
            "75,01",
            "--span",
            "23,1",
            "--span-teeth",
            "3",
        )
        assert (status, name in out) == (0, True)
        assert gearcad.load(tmp_path / name).parts["gear"].tip_diameter == 75


def test_numbers_and_drawings_do_not_load_the_kernel(tmp_path):
    script = (
        "import sys; from gearcad.cli.main import main\n"
        "assert main(['new', 'gear-pair']) == main(['calc', 'gear-pair.toml']) == "
        "main(['--help']) == 0\n"
        "assert not {'scipy', 'shapely', 'ezdxf', 'trimesh'} & set(sys.modules)\n"
        "assert main(['build', 'gear-pair.toml', '--formats', 'dxf,pdf,stl']) == 0\n"
        "assert not {'OCP', 'cadquery'} & set(sys.modules)"
    )
    assert_script_passes(script, tmp_path)


def test_a_command_loads_no_other_kinds_geometry(tmp_path):
    script = (
        "import sys; from gearcad.cli.main import main\n"
        "assert main(['new', 'gear-pair']) == main(['calc', 'gear-pair.toml']) == 0\n"
        "drives = [name.split('.') for name in sys.modules if name.startswith('gearcad.drives')]\n"
        "assert {name[2] for name in drives if 'geometry' in name} == {'cylindrical'}"
    )
    assert_script_passes(script, tmp_path)


@pytest.mark.parametrize("kind", KINDS.values())
def test_a_kind_names_the_steps_of_its_own_keys(kind):
    assert kind.steps.keys is kind.__bases__[0]
