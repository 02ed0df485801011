"""One flag for each key of a kind."""

from __future__ import annotations

import argparse
import re
from typing import Any

from gearcad.cli.parser import Parser
from gearcad.errors import refusal, shown
from gearcad.language import Phrase, joined, unit_words
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.key_groups import groups_of
from gearcad.model.keys import Key, Keys, keys_of

_PREFIX = "key:"
_LISTS = Phrase(
    "Where a flag takes several values, give one for all parts or one for each. Put a text with "
    "spaces in quotes."
)
_SCALES = ("HB", "HRC", "HV")


def add_output_flags(parser: Parser) -> None:
    parser.add("-o", "--output", default="outputs", metavar="DIR", help=Phrase("default: outputs"))
    unchanged = Phrase("remove an earlier build's other files, unless they were changed")
    parser.add("--clean", action="store_true", help=unchanged)
    add_flag(parser, keys_of(DesignKeys)["formats"])
    add_flag(parser, keys_of(DrawingKeys)["lang"])


def add_key_flags(parser: Parser, kind: type[DesignKeys]) -> None:
    """In the page's groups. The formats and the language are among the output flags."""
    said = parser.terminal.say
    lead: str | None = said(_LISTS)
    flat = kind.flat_keys()
    for group in groups_of(kind):
        for title, entries in group.folds:
            heading = joined(" / ", [group.title, title]) if title else group.title
            listed = parser.add_argument_group(said(heading), lead)
            lead = None
            for _, spec, _ in entries:
                if spec is flat[spec.name] and spec.name not in ("formats", "lang"):
                    add_flag(parser, spec, listed)


def flag_of(key: str) -> str:
    return "--" + key.replace("_", "-")


def add_flag(parser: Parser, spec: Key, group: Any = None) -> None:
    count = "+" if spec.is_list and spec.name != "formats" else None
    placeholder = "N" if spec.is_number else "TEXT"
    if bool in spec.types:
        count, placeholder = "*", placeholder if spec.is_number else "yes|no"
    parser.add(
        flag_of(spec.name),
        help=_help(spec),
        group=group,
        dest=_PREFIX + spec.name,
        default=argparse.SUPPRESS,
        nargs=count,
        metavar=placeholder,
    )


def _help(spec: Key) -> Phrase:
    text = spec.help
    if spec.shown_unit.strip("°"):
        text = joined(", ", [text, unit_words(spec.unit)])
    if spec.choices and not spec.is_number:
        text = joined(": ", [text, ", ".join(spec.choices)])
    if spec.default not in (None, "", False, ()):
        listed = spec.default if isinstance(spec.default, tuple) else [shown(spec.default)]
        default = ("," if spec.choices else " ").join(map(str, listed))
        text = Phrase("{meaning} (default {default})", meaning=text, default=default)
    if spec.table:
        text = Phrase("{meaning}, each as {form}", meaning=text, form=spec.table.text_form)
    return text


def _with_scales(words: list[str]) -> list[str]:
    """`--hardness 240...280 HB` is one hardness, and not one for each of two parts."""
    texts: list[str] = []
    for word in words:
        if texts and word.upper() in _SCALES:
            texts[-1] += f" {word}"
        else:
            texts.append(word)
    return texts


def given_keys(kind: type[Keys], arguments: argparse.Namespace) -> dict[str, Any]:
    """The keys that flags have set, flat, and still as text."""
    declared = keys_of(DrawingKeys) | keys_of(kind)
    if issubclass(kind, DesignKeys):
        declared = kind.flat_keys()
    keys = {}
    for name, value in vars(arguments).items():
        if name.startswith(_PREFIX):
            spec = declared[name.removeprefix(_PREFIX)]
            if spec.name == "hardness":
                value = _with_scales(value)
            if isinstance(value, list) and spec.items is None and len(value) < 2:
                value = value[0] if value else True
            if (
                int in spec.types
                and isinstance(value, str)
                and re.fullmatch(r"\d+(,[1-9]\d*)+", value)
            ):
                raise refusal(
                    spec.name, value, Phrase("put spaces between the values, as in 14 28")
                )
            keys[spec.name] = value
    return keys
