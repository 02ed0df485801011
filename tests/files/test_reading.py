"""Design files as people save them."""

import json
from pathlib import Path

import pytest

import gearcad

PAIR = 'kind = "gear-pair"\nmodule = 2\nteeth = [20, 40]\n'
DESIGN = 'kind = "gear"\nmodule = 2.5\nteeth = 20\n[drawing]\nmaterial = "{}"\n'


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866", "koi8-r"],
)
def test_encodings_and_line_ends(encoding, newline, tmp_path):
    for material in (
        "Сталь 45",
        "Сталь 40Х ГОСТ 4543-2016",
        "Чугун СЧ20",
        "БрАЖ9-4",
        "БрО10Ф1",
        "Бронза",
        "Иванов",
    ):
        (tmp_path / "a.toml").write_bytes(
            DESIGN.format(material).replace("\n", newline).encode(encoding)
        )
        assert gearcad.load(tmp_path / "a.toml") == gearcad.Gear(
            module=2.5, teeth=20, drawing={"material": material}
        )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Їжакевич І. Є.", "cp1251"), ("АБВГ.721312", "cp1251"), ("Müller Stahl Ø", "cp1252")],
)
def test_other_alphabets(text, encoding, tmp_path):
    (tmp_path / "a.toml").write_bytes(DESIGN.format(text).encode(encoding))
    assert gearcad.load(tmp_path / "a.toml").drawing.material == text


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b'kind = "gear"\nmodule = 2,5\n', "line 2.*decimal point"),
        (b"kind = gear\n", "in quotes"),
        (b"", "kind is missing"),
        ('# Сталь 45\nkind = "gear" # '.encode() + b"\xe9", "line 2 is not UTF-8"),
        (b'kind = "gears"\n', 'did you mean "gear"'),
        (b'format = 2\nkind = "gear"\n', "reads format 1"),
        (b"a = " + b"[" * 5000, "not a design file"),
        pytest.param(b"a." * 20_000 + b"a = 1", "not a design file", id="endless-key"),
        pytest.param(b'"a" . ' * 20_000 + b"a = 1", "not a design file", id="quoted-key"),
        pytest.param(b"a = {" + b"a." * 150 + b"a = 1}", "not a design file", id="deep-key"),
        (bytes(range(256)) * 3, "not a text file"),
    ],
)
def test_bad_files_are_explained(data, words, tmp_path):
    (tmp_path / "a.toml").write_bytes(data)
    with pytest.raises(gearcad.DesignError, match=words):
        gearcad.load(tmp_path / "a.toml")


def test_a_doubtful_code_page_is_named(run, tmp_path):
    (tmp_path / "a.toml").write_bytes(DESIGN.format("Сталь 淡涵").encode("gbk"))
    status, _, err = run("calc", "a.toml")
    assert status == 0
    assert "warning: the file is not UTF-8" in err


@pytest.mark.parametrize(
    "folder", sorted((Path(__file__).parent / "stored").iterdir()), ids=lambda path: path.name
)
def test_stored_designs_still_give_their_reports(folder):

    def assert_holds(stored, now):
        if isinstance(stored, dict):
            for name in stored.keys() - {"message"}:
                assert_holds(stored[name], now[name])
        elif isinstance(stored, list):
            for one, other in zip(stored, now, strict=True):
                assert_holds(one, other)
        elif not isinstance(stored, float):
            assert now == stored
        else:
            assert now == pytest.approx(stored, rel=1e-3, abs=1e-6)

    for path in folder.glob("*.toml"):
        report = json.loads(path.with_suffix(".json").read_text("utf-8"))
        if path.stem == "worm-pair":
            report["parts"]["wheel"]["mass"] *= 7.6 / 8.8  # It was weighed as tin bronze.
        assert_holds(report, gearcad.load(path).report())


@pytest.mark.parametrize(
    ("line", "named", "mended"),
    [
        ("shift = [0.3, −0.3]", "−", "shift = [0.3, -0.3]"),
        ("width = .5", "a 0 before", "width = 0.5"),
        ("helix_angle = 20°", "20°", 'helix_angle = "20°"'),
        ("helix_angle = 15°30'", "quotes", 'helix_angle = "15°30\'"'),
        ("style = “hub”", "“", 'style = "hub"'),
        ("width = 12,5  # mm", "comma", "width = 12.5  # mm"),
        ("bore = 10, 12", "brackets", "bore = [10, 12]"),
        ("span_teeth = 3,4", "brackets", "span_teeth = [3, 4]"),
        ("bore = [10mm, 12]", "10mm", 'bore = ["10mm", 12]'),
        ("internal = False", "lower case", "internal = false"),
        ("width\u00a0= 12", "non-breaking", "width = 12"),
    ],
)
def test_a_line_is_shown_as_it_should_be(line, named, mended, tmp_path):
    (path := tmp_path / "a.toml").write_text(PAIR + line, "utf-8")
    with pytest.raises(gearcad.DesignError, match=named) as caught:
        gearcad.load(path)
    assert str(caught.value).endswith(f"the line should be: {mended}")
    path.write_text(PAIR + mended, "utf-8")
    assert gearcad.load(path).parts


def test_a_list_that_may_be_a_decimal(tmp_path):
    def load(line):
        (tmp_path / "a.toml").write_text(PAIR + line)
        return gearcad.load(tmp_path / "a.toml")

    (warning,) = load("width = [20,5]").with_output("stl", None).warnings
    assert (warning.code, warning.key) == ("ambiguous-value", "width")
    assert "two values; write 20.5" in warning.message
    assert load("width = [20, 5]").warnings == load("width = [20,15]").warnings == []
    with pytest.raises(gearcad.DesignError, match="a decimal takes a point"):
        load("shift = [0,3, -0,3]")
