"""The assembly drawing and the specification of a drive."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from gearcad.drafting.layout import compose
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import Sheet
from gearcad.drafting.specification import Line, in_pages
from gearcad.drafting.title_block import Title
from gearcad.language import Phrase, at_least, at_most, say
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.drive import Drive
from gearcad.sheets.assembly import Assembly, Entry
from gearcad.sheets.notes import REFERENCE_SIZES

ASSEMBLY_CODE = Phrase("AD", "code of an assembly drawing")
ASSEMBLY_DRAWING = Phrase("Assembly drawing")
_DOCUMENTS = Phrase("Documents")
_PARTS = Phrase("Parts")
_STANDARD = Phrase("Standard items")
_NO_DRAWING = Phrase("ND", "code of a part with no drawing")
_BACKLASH = Phrase("Normal backlash {j} mm.")
_BACKLASH_RANGE = Phrase("Normal backlash {least}...{most} mm.")


def assembly_drawing(assembly: Assembly, title: Title, drive: Drive) -> Sheet:
    """`title` is that of the whole drive, with its mass."""
    notes = [REFERENCE_SIZES] * assembly.has_overall_sizes + list(assembly.notes)
    values = drive.values()
    if "min_backlash" in values:
        least, most = at_most(values["min_backlash"]), at_least(values["max_backlash"])
        notes.append(_BACKLASH_RANGE.fill(least=least, most=most))
    elif drive.backlash:
        notes.append(_BACKLASH.fill(j=drive.backlash))
    # The clearance in the mesh has to show, and it is far smaller than a tooth.
    detail = 0.6 * assembly.detail
    page = Page(assembly.views, assembly.extent, detail, [assembly.rows], notes, None, "A3")
    page = replace(page, least_view=assembly.least_view)
    document = ASSEMBLY_DRAWING.say(title.language)
    return compose(page, replace(title, designation=_designation(title), document=document))


def _designation(title: Title) -> str:
    return f"{title.designation} {ASSEMBLY_CODE.say(title.language)}"


class Document(NamedTuple):
    size: str
    code: Phrase
    name: Phrase


def specification_rows(
    entries: Sequence[Entry], documents: Sequence[Document], title: Title, keys: DrawingKeys
) -> list[list[Line | str]]:
    """Of each page."""
    language = title.language
    made, bought = [], []
    for index, entry in enumerate(entries):
        row = Line(
            item=str(index + 1),
            name=say(entry.name, language),
            quantity=str(entry.quantity),
            note=say(entry.note, language),
        )
        if entry.is_standard:
            bought.append(row)
        else:
            size = entry.sheet_size or _NO_DRAWING.say(language)
            designation = keys.part_designation(index, len(entries))
            made.append(row._replace(size=size, designation=designation))
    listed = [
        Line(size, "", f"{title.designation} {code.say(language)}", name.say(language))
        for size, code, name in documents
    ]
    sections = {_DOCUMENTS: listed, _PARTS: made, _STANDARD: bought}
    return in_pages([(name.say(language), rows) for name, rows in sections.items() if rows])
