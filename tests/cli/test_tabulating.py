import pytest

from gearcad.cli import tabulating, terminal
from gearcad.cli.tabulating import print_table, print_with_rich


@pytest.mark.parametrize("columns", ["20", "21", "22", "160"])
@pytest.mark.parametrize("cell", ["12.5", "", "Ø40 мм", "one\ntwo", "歯車", "и\u0306", "[bold]"])
def test_a_table_looks_the_same_with_rich_and_without(capsys, monkeypatch, columns, cell):
    monkeypatch.setenv("COLUMNS", columns)
    cells = [["kind", "one", "other"], ["module", "2", cell], ["z", "1000", ""]]
    print_table(cells)
    found = capsys.readouterr().out
    print_with_rich(cells)
    assert found == capsys.readouterr().out


@pytest.mark.parametrize("language", ["en", "uk"])
def test_the_numbers_look_the_same_with_rich_and_without(run, monkeypatch, language):
    line = ("gear-pair", "--module", 2, "--teeth", 20, 40, "--calc", "--lang", language)
    found = run(*line)
    monkeypatch.setattr(terminal, "print_table", tabulating.print_with_rich)
    assert found == run(*line)
