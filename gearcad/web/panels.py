"""What the page's panels show: the model, the sheets, the charts and the check."""

from __future__ import annotations

import base64
import io
from typing import Any

import numpy as np

from gearcad.checking.findings import NO_MATE, WITHIN, outcome
from gearcad.design import Design
from gearcad.drafting.svg import sheet_svg
from gearcad.language import Name, Phrase, Words, joined, say
from gearcad.model.part_names import part_name
from gearcad.model.value_labels import label, spelled
from gearcad.reports.calculation import chart_svg
from gearcad.reports.plots import write_plots
from gearcad.web.asking import Request
from gearcad.web.labelling import with_labels
from gearcad.web.words import SHEETS

_IN_MM = Phrase("lengths in mm")


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def preview(design: Design, _: Request) -> dict[str, Any]:
    design.product.refuse_huge_meshes()
    return {
        "parts": [
            {
                "vertices": _base64(part.mesh.vertices.astype("<f4").tobytes()),
                "triangles": _base64(part.mesh.triangles.astype("<u4").tobytes()),
                "placements": [
                    matrix.ravel().tolist() for matrix in part.model.placements or [np.eye(4)]
                ],
                "speed": part.model.speed,
                "lead": None if (lead := part.model.lead) is None else lead[::10].round(7).tolist(),
                "orbit": part.model.orbit
                and [part.model.orbit.placement.ravel().tolist(), part.model.orbit.speed],
                "slides": part.model.slides,
                "companions": part.steps.companions(part.model),
            }
            for part in design.product.parts.values()
        ]
    }


def sheet(design: Design, request: Request) -> dict[str, Any]:
    makers = design.product.sheets().makers
    name = request.name if request.name in makers else next(iter(design.parts))
    titles = {each: _sheet_title(each).say(request.language) for each in makers}
    return {"titles": list(titles.items()), "name": name, "svg": sheet_svg(makers[name]())}


def _sheet_title(name: str) -> Name:
    stem, dash, page = name.partition("-")
    return Name(name, joined(dash, [SHEETS[stem], page])) if stem in SHEETS else part_name(name)


def charts(design: Design, request: Request) -> dict[str, Any]:
    drawn = [chart_svg(view) for view in design.product.sheets(request.language).charts()]
    theory = design.steps.drawings().theory
    contour = theory.shift_chart if theory and drawn else None
    return {"charts": drawn[::-1], "contour": contour._asdict() if contour else None}


def check(design: Design, request: Request) -> dict[str, Any]:
    """What `gearcad check` prints and draws."""
    language = request.language
    findings = design.findings()
    if not findings:
        return {"outcome": NO_MATE.fill(kind=design.kind).say(language), "tables": [], "lines": []}
    picture = io.BytesIO()
    if rows := [finding.plots for finding in findings if finding.plots]:
        write_plots(picture, rows, language)
    flaws = [joined(": ", [finding.name, finding.flaw]) for finding in findings if finding.flaw]
    tables = [
        [
            [finding.name.say(language), _IN_MM.say(language)],
            *([_said(label(k), language), spelled(v, language)] for k, v in finding.values.items()),
        ]
        for finding in findings
    ]
    return {
        "outcome": outcome(findings).say(language),
        "fails": bool(flaws),
        "lines": [
            with_labels(line, language)
            for line in [*flaws, WITHIN.fill(tolerance=design.tolerance)]
        ],
        "tables": tables,
        "picture": _base64(picture.getvalue()),
    }


def _said(words: Words, language: str) -> str:
    """In English a value goes by its key in the report."""
    text = say(words, language).replace("_", " ")
    return text[:1].upper() + text[1:]
