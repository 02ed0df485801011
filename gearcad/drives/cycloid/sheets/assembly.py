"""The assembly drawing of a cycloidal pair."""

from __future__ import annotations

import shapely

from gearcad.drives.cycloid.geometry.parts import CycloidGear, Lantern
from gearcad.drives.cycloid.sheets.lantern import cut_across, lantern_section
from gearcad.drives.plane.geometry.parts import PlanePair
from gearcad.drives.plane.sheets.assembly import Seen, pair_assembly, seen_whole
from gearcad.language import Phrase
from gearcad.sheets.assembly import Assembly, AssemblyBrief
from gearcad.sheets.section import Section
from gearcad.sheets.tables import row_of

_NO_FLANGE = Phrase("The end view shows the pinion without its upper flange.")
_WHEEL_DRIVES = Phrase("The wheel drives.")
_BACKLASH = Phrase("Backlash along the pitch circles {j} mm.")


def cycloid_assembly(drive: PlanePair, brief: AssemblyBrief) -> Assembly:
    pinion, sheet = drive.first, drive.worksheet
    notes = []
    if isinstance(pinion, Lantern):
        cut = cut_across(pinion)
        face = Section(shapely.Polygon(), lines=cut.edges, axes=cut.axes)
        seen = Seen(face, shapely.Polygon(), lantern_section(pinion.without_chamfers()))
        notes += [_NO_FLANGE, _WHEEL_DRIVES]
    else:
        assert isinstance(pinion, CycloidGear)
        seen = seen_whole(pinion)
        notes += [_WHEEL_DRIVES] * (pinion.form == "clock")
    if backlash := sheet.get("j_t") or sheet["j"]:
        notes.append(_BACKLASH.fill(j=round(backlash, 3)))
    module = row_of(drive.second.worksheet, "m")
    return pair_assembly(drive, brief, seen, [module], [row_of(sheet, "u")], notes)
