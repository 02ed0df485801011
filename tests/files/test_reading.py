"""Design files and tables as people save them."""

import json
from pathlib import Path

import openpyxl
import pytest

import gearcad
from gearcad.files.tables import read_table

DESIGN = 'kind = "gear"\nmodule = 2.5\nteeth = 20\n[drawing]\nmaterial = "{}"\n'
TABLE = [
    ["variant", "m", "z1", "z2", "bore1"],
    ["Первый", "2.5", "20", "40", "12"],
    ["2", "4", "18", "30", ""],
]
EXPECTED = [
    ("Первый", {"module": "2.5", "teeth": {0: "20", 1: "40"}, "bore": {0: "12"}}),
    ("2", {"module": "4", "teeth": {0: "18", 1: "30"}}),
]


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


def test_a_row_of_sums_is_no_design(tmp_path):
    (tmp_path / "t.csv").write_text("variant,m,z1,z2,Remarks\n1,2,20,40,x\nTotal,2,20,40,\n")
    first, second = read_table(tmp_path / "t.csv", gearcad.GearPair)
    assert (first.error, "looks like a sum" in str(second.error)) == ("", True)


def rows_of(path):
    rows = read_table(path, gearcad.GearPair)
    return [(row.name, row.keys | {"module": row.keys["module"].replace(",", ".")}) for row in rows]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("mark", [",", ";", "\t"])
def test_saved_tables(mark, encoding, tmp_path):
    header, *rows = (
        [cell.replace(".", "." if mark == "," else ",") for cell in row] for row in TABLE
    )
    lines = [
        ["Задание, группа 21"],
        [],
        [f" {cell.upper()} " for cell in header],
        [""] * 5,
        *rows,
        [],
    ]
    (tmp_path / "t.csv").write_bytes("\r\n".join(map(mark.join, lines)).encode(encoding))
    assert rows_of(tmp_path / "t.csv") == EXPECTED


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (
        ["Group 21"],
        ["Вариант", "m, мм", "Z1", "z₂", "bore_1"],
        ["Первый", 2.5, 20, 40.0, 12],
        [2.0, 4, 18, 30],
    ):
        sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    assert rows_of(tmp_path / "t.xlsx") == EXPECTED


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("variant,m,z1,z2,bor1\n1,2,20,30,5", 'did you mean "bore"'),
        ("variant,m,module\n1,2,3", "earlier column"),
        ("1,2,3\n4,5,6", "no row names the columns"),
        ("variant,m\n", "0 rows"),
    ],
)
def test_unclear_tables_are_refused(text, words, tmp_path):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(gearcad.DesignError, match=words):
        read_table(tmp_path / "t.csv", gearcad.GearPair)


def test_an_unquoted_decimal_comma_is_not_misread(tmp_path):
    (tmp_path / "t.csv").write_text("variant,m,z1,z2\n1,2,5,20,40\n")
    assert "no heading" in str(read_table(tmp_path / "t.csv", gearcad.GearPair)[0].error)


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
        assert_holds(
            json.loads(path.with_suffix(".json").read_text("utf-8")), gearcad.load(path).report()
        )
