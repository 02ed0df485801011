"""A design's numbers as tables of words, for the page and for a notebook."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from gearcad.files.report import HEADLINE
from gearcad.language import Language, number, say
from gearcad.making.product import AnyProduct
from gearcad.model.part_names import part_name
from gearcad.model.value_labels import label
from gearcad.model.worksheet import Step

_USUAL = {*HEADLINE, "module", "helix_angle"}


class Row(NamedTuple):
    key: str
    name: str
    """With its unit."""
    values: list[str]
    is_usual: bool


class Table(NamedTuple):
    columns: list[str]
    rows: list[Row]


def part_table(product: AnyProduct, language: Language, only: str = "") -> Table:
    """A column for each part, or for each of its rims."""
    columns = {
        say(part_name(name), language): sheet.steps + product.rated_steps(name)
        for part in product.drive.parts.values()
        for name, sheet in part.calculations().items()
        if sheet.steps and only in ("", part.name)
    }
    return _table(columns, language)


def drive_table(product: AnyProduct, language: Language) -> Table:
    steps = product.drive.worksheet.steps + product.rated_steps(None)
    return _table({say(label("drive"), language): steps}, language)


def _table(columns: Mapping[str, Sequence[Step]], language: Language) -> Table:
    values = [{step.term.key: step.value for step in steps} for steps in columns.values()]
    # The first part's words name a row.
    terms = {step.term.key: step.term for steps in [*columns.values()][::-1] for step in steps}
    rows = [
        Row(
            key,
            term.name_with_unit.say(language),
            [number(found[key], language) if key in found else "" for found in values],
            key in _USUAL,
        )
        for key, term in terms.items()
        if key
    ]
    return Table(list(columns), rows)
