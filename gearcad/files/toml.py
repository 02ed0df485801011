"""TOML as people type it. A line that does not parse is shown as it should be."""

from __future__ import annotations

import contextlib
import json
import re
import tomllib
from collections.abc import Callable
from typing import Any, NamedTuple

from gearcad.errors import DesignError, shown
from gearcad.language import Phrase, Words, joined

_DEEPEST = 8
_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_ENDLESS_KEY = re.compile(rf"(?:\.[ \t]*+{_KEY_PART}[ \t]*+){{200}}")
"""The parser's time and memory grow with the square of a dotted key's parts."""
_LONGEST_LINE = 500
_TEXT_OR_COMMENT = r"""(?<![\w°'])(?:"[^"]*"|'[^']*')|#.*"""
_NOT_A_DESIGN = Phrase("this is not a design file; `gearcad new KIND` writes one")


_SYNTAX_FAULTS = (
    Phrase("Invalid value"),
    Phrase("Invalid statement"),
    Phrase("Expected newline or end of document after a statement"),
    Phrase("Expected '=' after a key in a key/value pair"),
    Phrase("Cannot overwrite a value"),
    Phrase("Unclosed array"),
)


def _syntax_fault(error: tomllib.TOMLDecodeError) -> Words:
    """The parser speaks English; its commonest complaints, and their places, are translated."""
    found = re.fullmatch(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)", str(error))
    if found is None:
        return str(error)
    cause = next((known for known in _SYNTAX_FAULTS if known.en == found[1]), found[1])
    if found[2] is None:
        return Phrase("{cause} (at end of document)", cause=cause)
    return Phrase(
        "{cause} (at line {line}, column {column})", cause=cause, line=found[2], column=found[3]
    )


class _Slip(NamedTuple):
    pattern: str
    mend: str | Callable[[re.Match[str]], str]
    advice: Phrase


_SLIPS = (
    _Slip("[“”„«»]", '"', Phrase("use straight quotes in place of {found}")),
    _Slip("[‘’]", "'", Phrase("use straight quotes in place of {found}")),
    _Slip(
        r"[\u00a0\u2000-\u200b\u202f\ufeff]",
        " ",
        Phrase("the line holds a non-breaking or invisible space"),
    ),
    _Slip("[−–—]", "-", Phrase("use the plain minus in place of {found}")),
    _Slip(r"^(\w+)\s*:", r"\1 =", Phrase("use = in place of a colon")),
    _Slip(r"(?<=[\w\]]);(?=.*\])", ",", Phrase("put commas between values, in place of {found}")),
    _Slip(r"(?<=[\s=\[,-])\.(?=\d)", "0.", Phrase("put a 0 before the point")),
    _Slip(r"(?<=\d)\.(?=[\s,\]]|$)", "", Phrase("put a digit after the point, or leave it out")),
    _Slip(
        r"(?<=teeth)\s*=\s*(\d+(?:(?: *, *| +)\d+)+)",
        lambda found: _listed(found[1]),
        Phrase("put a list in brackets"),
    ),
    _Slip(
        r"(=\s*-?\d+),(?=\d+\s*$)",
        r"\1.",
        Phrase("write a decimal point in place of the comma, or a list in brackets"),
    ),
    _Slip(
        r"\s*=\s*(-?[\d.]+(?:(?: *, *| +)-?[\d.]+)+)(?=\s*$)",
        lambda found: _listed(found[1]),
        Phrase("put a list in brackets"),
    ),
    _Slip(
        r"\b(True|False|TRUE|FALSE)\b",
        lambda found: found[0].lower(),
        Phrase("write true and false in lower case"),
    ),
    _Slip(
        r"(?<=[=\[,])(\s*)([^=\[\]{},\s](?:[^=\[\]{},]|(?<=\d),(?=\d))*?)(?=\s*([\]}]|,(?!\d)|$))",
        lambda found: found[1] + _quoted(found[2]),
        Phrase("put {found} in quotes"),
    ),
)
"""In the order that they are tried. Each leaves texts in quotes, and comments, alone."""


def parse(text: str) -> dict[str, Any]:
    if _ENDLESS_KEY.search(text):
        raise DesignError(_NOT_A_DESIGN)
    try:
        table = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        found = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(found[1]) - 1] if found else text.rstrip().rpartition("\n")[2]
        quoted = joined("; ", [shown(line.strip()), *_advice(line.strip())])
        raise DesignError(quoted).within(_syntax_fault(error)) from None
    except (RecursionError, ValueError):
        raise DesignError(_NOT_A_DESIGN) from None
    if _is_deeper(table, _DEEPEST):
        raise DesignError(_NOT_A_DESIGN)
    return table


def has_decimal_comma(text: str, key: str | None) -> bool:
    """Whether a key's list looks as [0,5] or [0,3, -0,3] does."""
    line = re.search(rf"^[ \t]*{re.escape(key or '')}[ \t]*=[ \t]*\[[^\n#\"']*", text, re.MULTILINE)
    return bool(line and re.search(r"\d,\d.*, |, .*\d,\d|\[-?\d+,\d\]", line[0]))


def _is_deeper(value: Any, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    items = value.values() if isinstance(value, dict) else value
    return not levels or any(_is_deeper(item, levels - 1) for item in items)


def _advice(line: str) -> list[Phrase]:
    """What is wrong with a line, and the line as it should be; or nothing."""
    if len(line) > _LONGEST_LINE or re.search(r"[\x00-\x08\x0a-\x1f\x7f-\x9f]", line):
        return []
    advice = []
    for slip in _SLIPS:
        if _parses(line):
            break
        line, found = _mended(line, slip)
        if found:
            advice.append(slip.advice.fill(found=found))
    if not advice or not _parses(line):
        return []
    return [*advice, Phrase("the line should be: {line}", line=line)]


def _mended(line: str, slip: _Slip) -> tuple[str, str]:
    """The line without a slip, and the first text that had it."""
    pieces = re.split(f"({_TEXT_OR_COMMENT})", line)
    first = ""
    for index in range(0, len(pieces), 2):
        for found in re.finditer(slip.pattern, pieces[index]):
            mended = found.expand(slip.mend) if isinstance(slip.mend, str) else slip.mend(found)
            if mended != found[0]:
                first = first or found[0].strip() or " "
        pieces[index] = re.sub(slip.pattern, slip.mend, pieces[index])
    return "".join(pieces), first


def _parses(line: str) -> bool:
    """A line may also be one entry of a list that spans several."""
    for text in (line, f"list = [\n{line}\n]"):
        with contextlib.suppress(ValueError, RecursionError):
            tomllib.loads(text)
            return True
    return False


def _listed(values: str) -> str:
    return f" = [{', '.join(re.split('[ ,]+', values))}]"


def _quoted(value: str) -> str:
    is_kept = value.startswith(("'", '"')) or _parses(f"value = {value}")
    return value if is_kept else json.dumps(value, ensure_ascii=False)
