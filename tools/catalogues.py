"""Brings the catalogues in gearcad/locale into line with the code: python tools/catalogues.py

Name a language's code, as in `python tools/catalogues.py de`, to start its catalogue.
"""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from babel import localedata
from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

PACKAGE = Path(__file__).parent.parent / "gearcad"
TEXT_ARGUMENT = {"Phrase": 0, "key": 1, "term": 2}
"""The calls that take English words, and which of their arguments holds them."""
HEADER = """\
# The words of gearcad. Keep each {{field}} as it is, and leave keys, their values and commands in
# English. `python tools/catalogues.py` adds what is new in the code.

msgid ""
msgstr ""
"Language: {language}\\n"
"Content-Type: text/plain; charset=utf-8\\n"

"""


def texts_in(file: Path) -> Iterator[tuple[str | None, str]]:
    """Each text with its context, in the order of the file. One of fields alone needs no words."""
    nodes = ast.walk(ast.parse(file.read_text("utf-8")))
    calls = [n for n in nodes if isinstance(n, ast.Call) and isinstance(n.func, ast.Name)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if call.func.id not in TEXT_ARGUMENT:
            continue
        text = call.args[TEXT_ARGUMENT[call.func.id]]
        if not isinstance(text, ast.Constant):
            continue
        has_context = call.func.id == "Phrase" and len(call.args) > 1
        if has_context or re.search(r"[^\W\d]", re.sub(r"\{.*?\}", "", text.value)):
            yield call.args[1].value if has_context else None, text.value


def template() -> Catalog:
    """Every text in the code, untranslated."""
    found = Catalog()
    for file in sorted(PACKAGE.rglob("*.py")):
        place = file.relative_to(PACKAGE).as_posix()
        for context, text in texts_in(file):
            found.add(text, context=context, locations=[(place, None)])
    return found


def update(language: str) -> None:
    path = PACKAGE / "locale" / f"{language}.po"
    path.touch()
    with path.open("rb") as file:
        catalogue = read_po(file)
    catalogue.update(template(), no_fuzzy_matching=True)
    for message in catalogue:
        message.flags.discard("python-format")  # Babel takes a per cent sign for a field.
    with path.open("wb") as file:
        file.write(HEADER.format(language=language).encode())
        write_po(file, catalogue, width=100, omit_header=True, ignore_obsolete=True)
    missing = sum(1 for message in catalogue if message.id and not message.string)
    print(f"{path.name}: {missing} to translate")


if __name__ == "__main__":
    if not all(code != "en" and localedata.exists(code) for code in sys.argv[1:]):
        sys.exit(__doc__)
    for code in sys.argv[1:] or sorted(file.stem for file in PACKAGE.glob("locale/*.po")):
        update(code)
