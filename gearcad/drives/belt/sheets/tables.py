"""The parameter tables of pulleys."""

from __future__ import annotations

from gearcad.drafting.tables import Row
from gearcad.drives.belt.geometry.parts import ToothedPart, VeePart
from gearcad.language import Phrase
from gearcad.sheets.tables import row_of

_BELT = Phrase("Belt")
_SECTION = Phrase("Section of the belt")
_GROOVES = Phrase("Profile of the grooves")
_APPROXIMATE = Phrase("Approximate")


def vee_table(part: VeePart) -> list[list[Row]]:
    making = [Row(_SECTION, "", part.belt.name), Row(_GROOVES, "", part.standard)]
    return [[*making, row_of(part.worksheet, "n", "z")]]


def toothed_table(part: ToothedPart) -> list[list[Row]]:
    sheet = part.worksheet
    making = [row_of(sheet, "z"), Row(_BELT, "", part.belt.name), row_of(sheet, "p")]
    making.append(Row(_GROOVES, "", part.belt.standard or _APPROXIMATE))
    making += [row_of(sheet, "j")] if "j" in sheet else []
    return [making, [row_of(sheet, "d"), row_of(sheet, "d_f"), row_of(sheet, "b_b")]]
