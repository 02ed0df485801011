"""Errors, the summary and the help follow --lang; what programs read stays English."""

import json
import pickle
import re

import pytest

import gearcad
from gearcad.files.designs import templates
from gearcad.kinds import KINDS

TRANSLATED = pytest.mark.parametrize("language", ["uk", "ru"])
COMMANDS = ("new", "build", "calc", "check", "batch", "identify", "serve")
CYRILLIC = re.compile("[а-я]", re.IGNORECASE)
PROSE = re.compile(r"(?<![\w-])(the|of|and|is|give|default|usage|options)(?![\w-])")
GEAR = ("gear", "--module", 2, "--teeth", 20, "--formats", "stl")


def assert_in(language, text):
    assert CYRILLIC.search(text), text
    assert not PROSE.search(text), text
    assert not re.search("[ыэъё]" if language == "uk" else "[іїє]", text), text


@TRANSLATED
def test_every_help(language, run, capsys):
    assert_in(language, run("--help", "--lang", language)[1])
    assert run("--lang", language)[1] == run("help", f"--lang={language.upper()}")[1]
    for command in (*COMMANDS, *KINDS):
        with pytest.raises(SystemExit):
            run(command, "--help", "--lang", language)
        assert_in(language, capsys.readouterr().out)


@TRANSLATED
@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ((*GEAR, "--bore", 50), "bore = 50"),
        ((*GEAR, "--style", "hubb"), '"hub"'),
        ((*GEAR, "--modul", 2), "--module"),
        ((*GEAR, "3mf"), "3mf"),
        ((*GEAR, "--name", "a/b"), "a/b"),
        (("gear", "--module"), "--module"),
        (("gear", "--teeth", 20), "module"),
        (("cam", "--segments", "90:10", "200:-10"), "290"),
        (("sprocket", "--chain", "bicycle", "--teeth", 16), "bicycle"),
        (("build", "absent.toml"), "absent.toml"),
        (("calc", "broken.toml"), "module = 2,5"),
        (("calc",), "DESIGN.toml"),
        (("serve", "--port", "x"), "--port"),
        (("identify", "--teeth", 20, "--tip-diameter", 9000), "tip_diameter = 9000"),
        (("bild",), '"build"'),
    ],
)
def test_errors(arguments, named, language, run, tmp_path):
    (tmp_path / "broken.toml").write_text('kind = "gear"\nmodule = 2,5\n')
    status, _, error = run(*arguments, "--lang", language)
    assert (status, error[:7], named in error) == (2, "error: ", True)
    assert_in(language, error)


def test_advice_can_be_typed_as_it_stands(run):
    error = run(*GEAR, "--bore", 50, "--lang", "uk")[2]
    most = re.search(r"задайте (\d+\.\d) або менше", error)[1]
    assert run(*GEAR, "--bore", most)[0] == 0


@pytest.mark.parametrize("name", templates())
def test_every_row_of_a_summary_has_its_words(name, run):
    run("new", name)
    english, translated = (run("calc", f"{name}.toml", *lang)[1] for lang in ((), ("--lang", "uk")))
    assert not CYRILLIC.search(re.sub(r"ПР|Бр\w+", "", english))  # Names of chains and bronzes
    assert_in("uk", translated)
    assert re.findall(r"(?m)^[a-z_]+ ", translated) == []


@TRANSLATED
def test_a_build_and_its_check(language, run, tmp_path):
    pair = ("gear-pair", "--module", 2, "--teeth", 12, 20, "--formats", "stl")
    status, out, warned = run("--lang", language, *pair)
    assert (status, warned[:19]) == (0, "warning [undercut] ")
    assert_in(language, out + warned)
    report = json.loads((tmp_path / "outputs/gear-pair/report.json").read_text("utf-8"))
    assert report["warnings"][0]["message"].startswith("the teeth are undercut")
    check = ("check", "outputs/gear-pair/design.toml", "--center-distance-error", -1)
    status, out, failed = run(*check, "--lang", language)
    assert (status, "failed: " in failed) == (1, True)
    assert_in(language, out + failed)
    assert not CYRILLIC.search(run(*check, "--json", "--lang", language)[1])


def test_a_batch_keeps_its_summary_file_english(run, tmp_path):
    (tmp_path / "t.csv").write_text("variant,m,z,bore\n1,2,20,50\n1,2,20,5\n")
    status, out, errors = run("batch", "t.csv", "--kind", "gear", "--lang", "ru", "--jobs", 1)
    assert (status, errors.count("error: строка")) == (2, 2)
    assert_in("ru", out + errors)
    assert not CYRILLIC.search((tmp_path / "outputs/batch-summary.csv").read_text("utf-8"))


def test_an_unknown_language_is_refused_in_english(run):
    for command in (GEAR, ("new", "gear")):
        status, _, error = run(*command, "--lang", "xx")
        assert (status, error.startswith('error: lang = "xx": give "en", "uk"')) == (2, True)


def test_an_error_in_python_is_english():
    with pytest.raises(gearcad.DesignError) as caught:
        gearcad.Gear(module=2, teeth=20, bore=50, drawing={"lang": "uk"})
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert (error.key, error.args) == ("bore", (str(error),))
        assert str(error).startswith("bore = 50 (gear): it reaches")
