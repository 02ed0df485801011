"""One flag for each key of a kind."""

from __future__ import annotations

import argparse
import re
from typing import Any, NoReturn, get_args

from gearcad.design import Design
from gearcad.errors import DesignError, refusal, shown
from gearcad.language import Phrase, joined
from gearcad.model.design_keys import Format
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import Key, Keys, did_you_mean, keys_of

_PREFIX = "key:"


class Parser(argparse.ArgumentParser):
    """Takes `-0,3` for a number, and refuses bad flags as gearcad refuses bad keys."""

    def __init__(self, prog: str, description: str, add_help: bool = True) -> None:
        super().__init__(
            prog=f"gearcad {prog}", description=description, allow_abbrev=False, add_help=add_help
        )
        self._negative_number_matcher = re.compile(r"^-([.,]?\d|inf|nan)")

    def error(self, message: str) -> NoReturn:
        if message.startswith("unrecognized") and message.split()[-1] in get_args(Format):
            raise DesignError(f"{message}; join formats with commas, as in --formats stl,3mf")
        raise DesignError(f"{message}; see `{self.prog} --help`")

    def read(self, arguments: list[str]) -> argparse.Namespace:
        known = self._option_string_actions
        spelled = [
            re.sub(r"^--[\w-]+", lambda flag: flag[0].replace("_", "-"), a) for a in arguments
        ]
        for flag in (a.partition("=")[0] for a in spelled if re.match(r"--\w", a)):
            if flag not in known:
                meant = Design.synonyms.get(flag[2:].replace("-", "_"), flag[2:]).replace("_", "-")
                hint = did_you_mean(meant, (name[2:] for name in known), "--")
                remedies = hint or [Phrase("see `{command} --help`", command=self.prog)]
                raise DesignError(joined("; ", [Phrase("no such flag"), *remedies])).within(flag)
        return self.parse_args(spelled)


def add_output_flags(parser: Parser) -> None:
    parser.add_argument("-o", "--output", default="outputs", metavar="DIR", help="default: outputs")
    add_flag(parser, keys_of(Design)["formats"])
    add_flag(parser, keys_of(DrawingKeys)["lang"])


def add_key_flags(parser: Parser, kind: type[Design]) -> None:
    usual = parser.add_argument_group(
        "usual keys", "Where a flag takes several values, give one for all parts or one for each."
    )
    more, drawing = (parser.add_argument_group(title) for title in ("more keys", "drawing"))
    for spec in keys_of(kind).values():
        if spec.name not in ("formats", "drawing"):
            add_flag(usual if spec.usual else more, spec)
    for spec in keys_of(DrawingKeys).values():
        if spec.name != "lang":
            add_flag(drawing, spec)


def add_flag(group: Any, spec: Key) -> None:
    text = spec.help.en + (f", {spec.unit}" if spec.unit.strip("°") else "")
    if spec.choices and not spec.is_number:
        text += f": {', '.join(spec.choices)}"
    if spec.default not in (None, "", False, ()):
        listed = spec.default if isinstance(spec.default, tuple) else [shown(spec.default)]
        text += f" (default {(',' if spec.choices else ' ').join(map(str, listed))})"
    if spec.table:
        text += ", each as ANGLE or ANGLE:LIFT:LAW"
    is_switch, is_listed = bool in spec.types, spec.is_list and spec.name != "formats"
    group.add_argument(
        "--" + spec.name.replace("_", "-"),
        dest=_PREFIX + spec.name,
        default=argparse.SUPPRESS,
        nargs="*" if is_switch else "+" if is_listed else None,
        help=text.replace("%", "%%"),
        metavar="yes|no" if is_switch else "N" if spec.is_number else "TEXT",
    )


def given_keys(kind: type[Keys], arguments: argparse.Namespace) -> dict[str, Any]:
    """The keys that flags have set, flat, and still as text."""
    declared, keys = keys_of(DrawingKeys) | keys_of(kind), {}
    for name, value in vars(arguments).items():
        if name.startswith(_PREFIX):
            spec = declared[name.removeprefix(_PREFIX)]
            if isinstance(value, list) and spec.items is None and len(value) < 2:
                value = value[0] if value else True
            if (
                int in spec.types
                and isinstance(value, str)
                and re.fullmatch(r"\d+(,[1-9]\d*)+", value)
            ):
                raise refusal(spec.name, value, "put spaces between the values, as in 14 28")
            keys[spec.name] = value
    return keys
