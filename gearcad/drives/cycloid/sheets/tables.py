"""The parameter tables of cycloidal, clock and pin gears."""

from __future__ import annotations

from gearcad.drafting.tables import Row
from gearcad.drives.cycloid.geometry import terms
from gearcad.drives.cycloid.geometry.parts import CycloidGear, Lantern
from gearcad.language import Phrase, Words
from gearcad.sheets.drawings import Brief
from gearcad.sheets.gap_view import PROFILE
from gearcad.sheets.tables import mate_rows, row_of

_FORMS: dict[str, Words] = {
    "cycloid": Phrase("Cycloidal"),
    "clock": terms.BS_978,
    "pin": Phrase("For pins"),
}
_MATES_PINS = Phrase("Diameter of the mate's pins")


def gear_table(part: CycloidGear, brief: Brief) -> list[list[Row]]:
    sheet = part.worksheet
    making = [row_of(sheet, "m"), row_of(sheet, "z"), Row(PROFILE, "", _FORMS[part.form])]
    if part.form == "cycloid":
        making += [row_of(sheet, "d_r"), row_of(sheet, "d_c")]
    if part.form == "pin":
        making.append(Row(_MATES_PINS, "d_p", sheet["d_p1"]))
    inspection = [row_of(sheet, "s" if "s" in sheet else "s_a")]
    reference = [row_of(sheet, symbol) for symbol in ("d", "h_a", "h_f")]
    return [making, inspection, [*reference, *mate_rows(brief)]]


def lantern_table(part: Lantern, brief: Brief) -> list[list[Row]]:
    sheet = part.worksheet
    return [[row_of(sheet, "m"), row_of(sheet, "z")], mate_rows(brief)]
