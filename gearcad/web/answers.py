"""The answers to the page's requests. They are worked out in worker processes."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from gearcad.design import Design
from gearcad.errors import DesignError, GearcadError
from gearcad.files.numbers import Table, drive_table, part_table
from gearcad.identify import Measurements, candidate_table, conclusions, identify
from gearcad.kinds import make_design
from gearcad.language import say
from gearcad.model.value_labels import spelled
from gearcad.web import downloads, panels
from gearcad.web.asking import Answer, Request, failure
from gearcad.web.chosen import form_values
from gearcad.web.notes import refusal_note, verdict_lines, warning_notes
from gearcad.web.uploads import uploaded
from gearcad.workers import Abandoned


@lru_cache(maxsize=2)
def _design(keys: str) -> Design:
    return make_design(json.loads(keys))


def answer(request: Request) -> Answer:
    try:
        return Answer(200, _answer(request))
    except DesignError as error:
        keys = json.loads(request.design)
        note = refusal_note(error, keys, request.language, request.route == "numbers")
        return Answer(422, {"error": note["message"], "key": error.key, "note": note})
    except GearcadError as error:
        return failure(500, error.text, request.language)
    except Abandoned:
        _design.cache_clear()  # Whatever was half made goes with its design.
        raise


def _answer(request: Request) -> dict[str, Any] | bytes:
    if request.route == "upload":
        return uploaded(request.name, request.data, request.language)
    if request.route == "identify":
        return _identified(request)
    return _ROUTES[request.route](_design(request.design), request)


def _identified(request: Request) -> dict[str, Any]:
    found = identify(Measurements(**json.loads(request.design)))
    header, rows = candidate_table(found)
    language = request.language
    return {
        "header": [say(words, language) for words in header],
        "candidates": [
            {"keys": candidate.keys, "cells": [spelled(cell, language) for cell in row]}
            for candidate, row in zip(found, rows, strict=True)
        ],
        "conclusions": [line.say(language) for line in conclusions(found)],
    }


def _numbers(design: Design, request: Request) -> dict[str, Any]:
    def listed(table: Table) -> dict[str, Any]:
        return {"columns": table.columns, "rows": [row._asdict() for row in table.rows]}

    product, language = design.product, request.language
    keys = json.loads(request.design)
    return {
        "tables": [listed(part_table(product, language)), listed(drive_table(product, language))],
        "verdict": verdict_lines(design, keys, language),
        "warnings": warning_notes(design, keys, language, is_a_copy=request.name == "replace"),
        "fields": form_values(product, language),
    }


_ROUTES: dict[str, Callable[[Design, Request], dict[str, Any] | bytes]] = {
    "numbers": _numbers,
    "preview": panels.preview,
    "sheet": panels.sheet,
    "charts": panels.charts,
    "check": panels.check,
    "files": downloads.listing,
    "file": downloads.one_file,
    "zip": downloads.archive,
}
