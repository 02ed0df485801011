"""A file that the page uploads comes back as keys, so that no design names a path."""

from __future__ import annotations

import warnings
from typing import Any

from gearcad.design import Design
from gearcad.errors import DesignError, GearcadWarning, warning_words
from gearcad.files.attached import TableUse, outline_keys, table_keys
from gearcad.files.designs import nested
from gearcad.files.tables import TableRow, merged_keys, table_rows
from gearcad.kinds import kind_named
from gearcad.language import Language, say

_VARIANTS = "variants-"


def uploaded(use: str, data: bytes, language: Language) -> dict[str, Any]:
    """`use` is `outline`, `segment`, `turn` for a cam's one segment, or `variants-<kind>`.

    For a rocker, `segment` and `turn` end in `-swinging`.
    """
    if use.startswith(_VARIANTS):
        return _variants(kind_named(use.removeprefix(_VARIANTS)), data, language)
    if use == "outline":
        keys, remarks = outline_keys(data)
    else:
        table = TableUse(use.startswith("turn"), use.endswith("-swinging"))
        keys, remarks = table_keys(data, table)
    return {"keys": keys, "remarks": [remark.say(language) for remark in remarks]}


def _variants(kind: type[Design], data: bytes, language: Language) -> dict[str, Any]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", GearcadWarning)
        rows = table_rows(data, kind)
    ours = [each.message for each in caught if isinstance(each.message, GearcadWarning)]
    return {
        "variants": [{"name": row.name, **_variant(kind, row, language)} for row in rows],
        "remarks": [say(warning_words(warning), language) for warning in ours],
    }


def _variant(kind: type[Design], row: TableRow, language: Language) -> dict[str, Any]:
    if row.error:
        return {"error": say(row.error, language)}
    try:
        return {"keys": nested(kind, merged_keys(kind, {}, row.keys))}
    except DesignError as error:
        return {"error": say(error.text, language)}
