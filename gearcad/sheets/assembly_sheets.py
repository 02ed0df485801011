"""The assembly drawing and the specification of a drive."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import TYPE_CHECKING

from gearcad.drafting.layout import compose
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import Sheet
from gearcad.drafting.specification import Line, specification
from gearcad.language import Language, Phrase, say
from gearcad.sheets.assembly import Assembly
from gearcad.sheets.part_sheet import REFERENCE_SIZES, title_for

if TYPE_CHECKING:
    from gearcad.model.design import Design

_CODE = Phrase("AD", "code of an assembly drawing")
_DRAWING = Phrase("Assembly drawing")
_DOCUMENTS = Phrase("Documents")
_PARTS = Phrase("Parts")
_STANDARD = Phrase("Standard items")
_NO_DRAWING = Phrase("ND", "code of a part with no drawing")
_BACKLASH = Phrase("Normal backlash {j} mm.")


def assembly_sheets(design: Design, language: Language) -> dict[str, Callable[[], Sheet]]:
    assembly = design.assembly(language)
    if assembly is None:
        return {}
    drawing = cache(partial(_drawing, design, assembly, language))
    return {
        "specification": cache(lambda: _specification(design, assembly, drawing())),
        "assembly": drawing,
    }


def _designation(design: Design, language: Language) -> str:
    return f"{design.drawing.stem} {_CODE.say(language)}"


def _drawing(design: Design, assembly: Assembly, language: Language) -> Sheet:
    notes = [REFERENCE_SIZES, *assembly.notes]
    if backlash := getattr(design, "backlash", 0.0):
        notes.append(_BACKLASH.fill(j=backlash))
    # The clearance in the mesh has to show, and it is far smaller than a tooth.
    page = Page(
        assembly.views, assembly.extent, 0.6 * assembly.detail, [assembly.rows], notes, None, "A3"
    )
    # The shafts are shown in part only, so the mass is that of the parts that have drawings.
    mass = sum(part.mass * len(part.placements) for part in design.model.parts.values())
    title = title_for(
        design,
        language,
        _designation(design, language),
        design.title,
        mass=mass,
        document=_DRAWING.say(language),
    )
    return compose(page, title)


def _specification(design: Design, assembly: Assembly, drawing: Sheet) -> Sheet:
    language, entries = drawing.language, assembly.items.entries()
    made, bought = [], []
    for index, entry in enumerate(entries):
        row = Line(
            "",
            str(index + 1),
            "",
            say(entry.name, language),
            str(entry.quantity),
            say(entry.note, language),
        )
        if entry.is_standard:
            bought.append(row)
        else:
            size = entry.part.sheet(language).size if entry.part else _NO_DRAWING.say(language)
            made.append(
                row._replace(
                    size=size, designation=design.drawing.part_designation(index, len(entries))
                )
            )
    documents = [Line(drawing.size, "", _designation(design, language), _DRAWING.say(language))]
    sections = [
        (name.say(language), rows)
        for name, rows in ((_DOCUMENTS, documents), (_PARTS, made), (_STANDARD, bought))
        if rows
    ]
    return specification(title_for(design, language, design.drawing.stem, design.title), sections)
