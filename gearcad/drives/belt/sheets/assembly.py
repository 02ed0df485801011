"""The assembly drawing of a belt drive."""

from __future__ import annotations

from gearcad.drives.belt.geometry.parts import PulleyPart, Pulleys
from gearcad.drives.belt.sheets.pages import pulley_circles, pulley_section
from gearcad.language import Phrase
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Entry, Items
from gearcad.sheets.loop_assembly import LoopWheel, loop_assembly
from gearcad.sheets.tables import row_of

_VEE = Phrase("V-belt {name}-{length}")
_TIMING = Phrase("Timing belt {name}, {length}×{width}")
_TEETH = Phrase("{n} teeth")


def belt_entry(drive: Pulleys) -> Entry:
    driver, sheet = drive.pulleys[0], drive.worksheet
    name, length = driver.sizes()["belt"], round(sheet["L"], 1)
    if not driver.teeth:
        return Entry(_VEE.fill(name=name, length=length), len(driver.tracks), is_standard=True)
    words = _TIMING.fill(name=name, length=length, width=driver.worksheet["b_b"])
    return Entry(words, 1, is_standard=True, note=_TEETH.fill(n=sheet["z_b"]))


def pulley_wheel(part: PulleyPart) -> LoopWheel:
    section = pulley_section(part.without_chamfers())
    return LoopWheel(part, section, pulley_circles(part), part.tracks)


def belt_assembly(drive: Pulleys, brief: AssemblyBrief) -> Assembly:
    parts, sheet = drive.pulleys, drive.worksheet
    own = parts[0].worksheet
    items = Items.on_shafts(brief, parts, parts, [belt_entry(drive)], collar_above=False)
    rows = [row_of(own, "n")] if "n" in own else [row_of(own, "p"), *map(items.teeth_row, parts)]
    rows += [row_of(sheet, "u"), row_of(sheet, "L")]
    detail = own.get("h_f") or own["p"]
    return loop_assembly(list(map(pulley_wheel, parts)), sheet, items, brief, detail, rows)
