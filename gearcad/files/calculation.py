"""What a design puts into its calculation report."""

from __future__ import annotations

import numpy as np

from gearcad.language import Phrase, say
from gearcad.making.product import AnyProduct
from gearcad.model.part_names import PARTS
from gearcad.reports.calculation import render
from gearcad.reports.picture import picture

_MESH = Phrase("Mesh {number}")


def design_picture(product: AnyProduct, size: tuple[int, int] = (720, 480)) -> bytes:
    """The parts as they stand in the drive."""
    parts = []
    for part in product.parts.values():
        meshes = [part.mesh.at(place) for place in part.model.placements or [np.eye(4)]]
        parts.append([mesh.vertices[mesh.triangles] for mesh in meshes])
    return picture(parts, size)


def calculation_html(product: AnyProduct) -> str:
    language = product.keys.drawing.lang
    drive = product.drive
    names = {
        name: f"{say(label.title, language)} {label.designation}"
        for name, label in product.labels.items()
    }
    sections = [(product.keys.title.say(language), drive.worksheet.steps)]
    sections += [
        (_MESH.fill(number=n).say(language), sheet.steps) for n, sheet in enumerate(drive.meshes, 1)
    ]
    for name, part in drive.parts.items():
        for own, sheet in part.calculations().items():
            rim = "" if own == name else f", {PARTS[own].say(language)}"
            sections.append((names[name] + rim, sheet.steps))
    warnings = [
        (f"{names[w.part]}: " if w.part else "") + w.text.say(language) + "."
        for w in product.notices
    ]
    sheets = product.sheets()
    return render(sheets.title, sections, warnings, sheets.charts(), design_picture(product))
