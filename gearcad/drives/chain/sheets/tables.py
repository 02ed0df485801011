"""The parameter table of a sprocket (GOST 2.408)."""

from __future__ import annotations

from gearcad.drafting.tables import Row
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.language import Phrase
from gearcad.sheets.drawings import Brief
from gearcad.sheets.gap_view import PROFILE
from gearcad.sheets.tables import gost, row_of

_CHAIN = Phrase("Chain")
_CENTRES = Phrase("Centres of the seat arcs")
_OFFSETS = {
    "gost": Phrase("Not offset"),
    "gost-offset": Phrase("Offset", "centres of a sprocket's seats"),
}
_GROUP = Phrase("Accuracy group")


def chain_name(part: SprocketPart) -> str:
    """With its number of rows; empty for a chain that has no name."""
    name, rows = part.chain.name, part.worksheet["n"]
    return f"{name}-{rows}" if name and rows > 1 and "ПР" not in name[1:] else name


def sprocket_table(part: SprocketPart, brief: Brief) -> list[list[Row]]:
    sheet = part.worksheet
    making = [row_of(sheet, "z"), *([Row(_CHAIN, "", chain_name(part))] if part.chain.name else [])]
    making += [row_of(sheet, "t"), row_of(sheet, "D")]
    making.append(Row(PROFILE, "", "ISO 606" if part.form == "iso" else gost("591-69")))
    making.append(row_of(sheet, "alpha", "α"))
    if part.form != "iso":
        making += [
            row_of(sheet, "beta", "β"),
            Row(_CENTRES, "", _OFFSETS[part.form]),
            Row(_GROUP, "", brief.drawing.accuracy or "B"),
        ]
    if sheet.values().get("play"):
        making.append(row_of(sheet, "j"))
    inspection = [row_of(sheet, "d_f", "D_i"), *([row_of(sheet, "L_x")] if part.has_chord else [])]
    reference = [row_of(sheet, "d"), row_of(sheet, "h_c", "h"), row_of(sheet, "b_c", "b_3")]
    reference += [row_of(sheet, "A"), row_of(sheet, "n")] if sheet["n"] > 1 else []
    return [making, inspection, reference]
