"""Every text in the code has its translation, with the same fields."""

import ast
import runpy
from pathlib import Path
from string import Formatter

import pytest
from babel.messages.pofile import read_po

from gearcad.language import CATALOGUES, LANGUAGES, Phrase

ROOT = Path(__file__).parent.parent
TOOL = runpy.run_path(ROOT / "tools/catalogues.py")
TRANSLATED = pytest.mark.parametrize("language", LANGUAGES[1:])


def by_text(catalogue):
    return {(message.context, message.id): message for message in catalogue if message.id}


def messages(language):
    with (CATALOGUES / f"{language}.po").open("rb") as file:
        return by_text(read_po(file, abort_invalid=True))


def fields(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def calls(*names):
    """Outside language.py, which puts phrases together from other phrases."""
    for file in sorted((ROOT / "gearcad").rglob("*.py")):
        if file.name != "language.py":
            for node in ast.walk(ast.parse(file.read_text("utf-8"))):
                if isinstance(node, ast.Call) and ast.unparse(node.func) in names:
                    yield f"{file.name}:{node.lineno}", node


def test_the_released_languages_are_found():
    assert {"en", "uk", "ru"} <= set(LANGUAGES)


@TRANSLATED
def test_none_is_missing_and_none_is_left_over(language):
    found = messages(language)
    assert found.keys() == by_text(TOOL["template"]()).keys(), "run python tools/catalogues.py"
    assert [text for text, message in found.items() if not message.string or message.fuzzy] == []


@TRANSLATED
def test_the_fields_match(language):
    for (_, text), message in messages(language).items():
        assert fields(message.string) == fields(text), text


def test_every_text_is_a_literal_that_the_catalogues_can_find():
    computed = [
        place.partition(":")[0]
        for place, call in calls(*TOOL["TEXT_ARGUMENT"])
        if not isinstance(call.args[TOOL["TEXT_ARGUMENT"][call.func.id]], ast.Constant)
    ]
    # `key` and `term` each hand their own literal on.
    assert sorted(computed) == ["keys.py", "worksheet.py"]


def test_a_phrase_that_is_given_values_is_given_its_own():
    for place, call in calls("Phrase"):
        if call.keywords:
            wanted = {name for name, _ in fields(call.args[0].value)}
            assert {keyword.arg for keyword in call.keywords} == wanted, place


def test_a_figure_to_be_typed_keeps_its_point():
    phrase = Phrase("{said} {typed:g} {own}", said=0.5, typed=0.5, own="{0.5}")
    assert (phrase.say("uk"), str(phrase)) == ("0,5 0.5 {0.5}", "0.5 0.5 {0.5}")


def test_no_error_is_raised_with_bare_english():
    for place, call in calls("DesignError", "BuildError", "CrowdedError"):
        assert not isinstance(call.args[0], ast.Constant | ast.JoinedStr), place
