"""The answers to the page's requests. They are worked out in worker processes."""

from __future__ import annotations

import base64
import gc
import io
import json
import tempfile
import zipfile
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from gearcad.design import Design
from gearcad.drafting.svg import sheet_svg
from gearcad.errors import DesignError, GearcadError, refusal
from gearcad.files.attached import TableUse, outline_keys, table_keys
from gearcad.files.designs import design_text
from gearcad.files.report import HEADLINE
from gearcad.files.results import result_writers
from gearcad.kinds import make_design
from gearcad.language import Phrase, number, unit_words
from gearcad.model.worksheet import Step
from gearcad.reports.calculation import chart_svg


class Request(NamedTuple):
    route: str
    design: str
    """As JSON."""
    name: str = ""
    data: bytes = b""
    """Of a file that is uploaded."""


class Answer(NamedTuple):
    status: int
    body: dict[str, Any] | bytes


@lru_cache(maxsize=2)
def _design(keys: str) -> Design:
    return make_design(json.loads(keys))


def answer(request: Request) -> Answer:
    try:
        if request.route == "upload":
            return Answer(200, _uploaded(request.name, request.data))
        return Answer(200, _ROUTES[request.route](_design(request.design), request.name))
    except DesignError as error:
        return Answer(422, {"error": str(error), "key": error.key})
    except GearcadError as error:
        return Answer(500, {"error": str(error)})


def _uploaded(use: str, data: bytes) -> dict[str, Any]:
    """The keys that a file gives, as an `outline`, a `segment`, or the one segment of a `turn`.

    For a rocker, the last two end in `-swinging`.
    """
    if use == "outline":
        keys, remarks = outline_keys(data)
    else:
        keys, remarks = table_keys(
            data, TableUse(use.startswith("turn"), use.endswith("-swinging"))
        )
    return {"keys": keys, "remarks": [remark.in_every_language() for remark in remarks]}


def _numbers(design: Design, _: str) -> dict[str, Any]:
    language = design.drawing.lang
    product = design.product
    drive = product.drive
    columns = {
        name: sheet.steps + product.rated_steps(name)
        for part in drive.parts.values()
        for name, sheet in part.calculations().items()
        if sheet.steps
    }

    def rows(by_column: list[list[Step]]) -> list[dict[str, Any]]:
        values = [{step.term.key: step.value for step in steps} for steps in by_column]
        terms = {
            step.term.key: step.term for steps in by_column[::-1] for step in steps if step.term.key
        }
        return [
            {
                "key": key,
                "name": term.name.say(language),
                "unit": unit_words(term.unit).say(language),
                "usual": key in HEADLINE,
                "values": [
                    number(found[key], language) if key in found else "" for found in values
                ],
            }
            for key, term in terms.items()
        ]

    return {
        "parts": list(columns),
        "rows": rows(list(columns.values())),
        "drive": rows([drive.worksheet.steps + product.rated_steps(None)]),
        "verdict": [line.say(language) for line in product.verdict()],
        "warnings": [
            {"key": w.key, "part": w.part, "message": w.text.say(language)} for w in design.warnings
        ],
    }


def _preview(design: Design, _: str) -> dict[str, Any]:
    def packed(array: np.ndarray, kind: str) -> str:
        return base64.b64encode(array.astype(kind).tobytes()).decode()

    design.product.refuse_huge_meshes()
    return {
        "parts": [
            {
                "vertices": packed(part.mesh.vertices, "<f4"),
                "triangles": packed(part.mesh.triangles, "<u4"),
                "placements": [
                    matrix.ravel().tolist() for matrix in part.model.placements or [np.eye(4)]
                ],
                "speed": part.model.speed,
                "orbit": part.model.orbit
                and [part.model.orbit.placement.ravel().tolist(), part.model.orbit.speed],
                "slides": part.model.slides,
                "companions": part.steps.companions(part.model),
            }
            for part in design.product.parts.values()
        ]
    }


def _sheet(design: Design, name: str) -> dict[str, Any]:
    makers = design.product.sheets().makers
    name = name if name in makers else next(iter(design.parts))
    return {"names": list(makers), "name": name, "svg": sheet_svg(makers[name]())}


def _charts(design: Design, _: str) -> dict[str, Any]:
    charts = [chart_svg(view) for view in design.product.sheets().charts()]
    theory = design.steps.drawings().theory
    contour = theory.shift_chart if theory and charts else None
    return {"charts": charts[::-1], "contour": contour._asdict() if contour else None}


def _with_every_format(design: Design) -> Design:
    is_flat = any(part.flat for part in design.product.parts.values())
    return design.with_output(
        ["step", "stl", "dxf", "pdf", "3mf", "docx", *["cut"] * is_flat], None
    )


def _files(design: Design, _: str) -> dict[str, Any]:
    return {"names": sorted(result_writers(_with_every_format(design).product))}


def _file(design: Design, name: str) -> bytes:
    """The name is only ever looked up among the design's own files."""
    if name == "design.toml":
        return design_text(design.product.keys).encode()
    writers = result_writers(design.product)
    writers = writers if name in writers else result_writers(_with_every_format(design).product)
    if name not in writers:
        raise refusal("name", name, Phrase("the files are {files}", files=", ".join(writers)))
    with tempfile.TemporaryDirectory() as folder:
        writers[name](path := Path(folder, name))
        return path.read_bytes()


def _zip(design: Design, _: str) -> bytes:
    packed = io.BytesIO()
    with (
        tempfile.TemporaryDirectory() as folder,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive,
    ):
        for path in design.write(folder):
            archive.write(path, path.name)
    gc.collect()
    return packed.getvalue()


_ROUTES: dict[str, Callable[[Design, str], dict[str, Any] | bytes]] = {
    "numbers": _numbers,
    "preview": _preview,
    "sheet": _sheet,
    "charts": _charts,
    "files": _files,
    "file": _file,
    "zip": _zip,
}
