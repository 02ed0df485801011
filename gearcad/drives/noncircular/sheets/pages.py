"""The working drawing of a non-circular gear, and the assembly drawing of a pair."""

from __future__ import annotations

import numpy as np

from gearcad.drafting.page import Page
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.noncircular.geometry.parts import LobedGear, NoncircularPair
from gearcad.drives.plane.sheets.assembly import IN_PHASE, pair_assembly, seen_whole
from gearcad.drives.plane.sheets.pages import outline_page
from gearcad.language import Language, Phrase
from gearcad.sheets.assembly import Assembly, AssemblyBrief
from gearcad.sheets.coordinates import coordinate_view
from gearcad.sheets.drawings import Brief
from gearcad.sheets.tables import mate_rows, row_of

_CENTRODE = Phrase("Centrode")
_CUTTER = Phrase("Cutter")
_RACK, _SHAPER = Phrase("Rack or hob"), Phrase("Shaper cutter")
_ROLLED = Phrase(
    "The teeth are those that the cutter leaves as it rolls on the centrode. Make them from the "
    "solid model; their limit deviations are ±IT10/2."
)
_RELIEVED = Phrase("The solid model also has the roots relieved for the mate's tips.")
_POLAR = Phrase("θ is measured clockwise from the upper centre line.")
_REPEATS = Phrase("The tabulated centrode repeats {count} times round the axis.")
_MOST_ROWS = 36


def gear_page(part: LobedGear, brief: Brief) -> Page:
    count = part.lobe.count
    notes = [
        _ROLLED,
        *[_RELIEVED] * ("Delta_f" in part.worksheet),
        _POLAR,
        *[_REPEATS.fill(count=count)] * (count > 1),
    ]
    return outline_page(
        part, brief, _table(part, brief), notes, lambda _: [_centrode(part, brief.language)]
    )


def _table(part: LobedGear, brief: Brief) -> list[list[Row]]:
    sheet = part.worksheet
    cutter = (
        [Row(_CUTTER, "", _SHAPER), row_of(sheet, "z_0")]
        if "z_0" in sheet
        else [Row(_CUTTER, "", _RACK)]
    )
    making = [row_of(sheet, "m"), row_of(sheet, "z"), *cutter, row_of(sheet, "alpha", "α")]
    making += [row_of(sheet, "h_a"), row_of(sheet, "h_f")]
    reference = [row_of(sheet, symbol) for symbol in ("n", "r_min", "r_max", "L")]
    return [making, [*reference, *mate_rows(brief)]]


def _centrode(part: LobedGear, language: Language) -> View:
    lobe = 360 / part.lobe.count
    step = next(step for step in (1, 2, 2.5, 5, 10) if lobe / step <= _MOST_ROWS)
    degrees = np.arange(0, lobe - 1e-9, step)
    radii = part.pitch_radius(-np.radians(degrees))
    return coordinate_view(_CENTRODE, ["θ, °", "R"], [degrees, radii], language, 3)


def lobed_assembly(drive: NoncircularPair, brief: AssemblyBrief) -> Assembly:
    sheet = drive.worksheet
    ratios = [row_of(sheet, symbol) for symbol in ("u", "u_min", "u_max")]
    return pair_assembly(
        drive, brief, seen_whole(drive.first), [row_of(sheet, "m")], ratios, [IN_PHASE]
    )
