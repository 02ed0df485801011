"""What a design puts into its calculation report."""

from __future__ import annotations

import numpy as np

from gearcad.language import Phrase, say
from gearcad.model.design import Design
from gearcad.reports.calculation import render
from gearcad.reports.picture import picture

_MESH = Phrase("Mesh {number}")


def design_picture(design: Design, size: tuple[int, int] = (720, 480)) -> bytes:
    """The parts as they stand in the drive."""
    return picture(
        [
            [
                (mesh := part.mesh.at(place)).vertices[mesh.triangles]
                for place in part.placements or [np.eye(4)]
            ]
            for part in design.model.parts.values()
        ],
        size,
    )


def calculation_html(design: Design) -> str:
    language, drive = design.drawing.lang, design.model
    names = {
        name: f"{say(label.title, language)} {label.designation}"
        for name, label in design.labels.items()
    }
    sections = [(design.title.say(language), drive.worksheet.steps)]
    sections += [
        (_MESH.fill(number=n).say(language), sheet.steps) for n, sheet in enumerate(drive.meshes, 1)
    ]
    sections += [(names[name], part.worksheet.steps) for name, part in drive.parts.items()]
    warnings = [
        (f"{names[w.part]}: " if w.part else "") + w.text.say(language) + "." for w in drive.notices
    ]
    sheets = design.sheets(language)
    return render(sheets.title, sections, warnings, sheets.charts(), design_picture(design))
