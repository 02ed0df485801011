"""The assembly drawing of a chain drive."""

from __future__ import annotations

from gearcad.drives.chain.geometry.parts import SprocketPart, Sprockets
from gearcad.drives.chain.sheets.pages import sprocket_circles, sprocket_section
from gearcad.drives.chain.sheets.tables import chain_name
from gearcad.language import Phrase, Words
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Entry, Items
from gearcad.sheets.loop_assembly import LoopWheel, loop_assembly
from gearcad.sheets.tables import row_of
from gearcad.standards.chains import mass_per_metre

_CHAIN = Phrase("Chain {name}")
_LINKS = Phrase("{n} links")


def chain_entry(drive: Sprockets) -> Entry:
    driver, sheet = drive.sprockets[0], drive.worksheet
    name = _CHAIN.fill(name=_name_with_standard(driver))
    mass = mass_per_metre(driver.chain) * len(driver.rows()) * sheet["l"] / 1000
    return Entry(name, 1, is_standard=True, note=_LINKS.fill(n=sheet["L"]), mass=mass)


def sprocket_wheel(part: SprocketPart) -> LoopWheel:
    section = sprocket_section(part.without_chamfers())
    return LoopWheel(part, section, sprocket_circles(part), [sum(row) / 2 for row in part.rows()])


def chain_assembly(drive: Sprockets, brief: AssemblyBrief) -> Assembly:
    parts, sheet = drive.sprockets, drive.worksheet
    items = Items.on_shafts(brief, parts, parts, [chain_entry(drive)], collar_above=False)
    rows = [row_of(parts[0].worksheet, "t"), *map(items.teeth_row, parts)]
    rows += [row_of(sheet, "u"), row_of(sheet, "L")]
    wheels = list(map(sprocket_wheel, parts))
    return loop_assembly(wheels, sheet, items, brief, 0.6 * sheet["t"], rows)


def _name_with_standard(part: SprocketPart) -> Words:
    chain = part.chain
    if not chain.name:
        return f"t = {chain.pitch:g}"
    if not chain.standard:
        return chain_name(part)
    issuer, number = chain.standard.split(" ", 1)
    return Phrase(
        "{name} {issuer} {number}",
        name=chain_name(part),
        issuer=Phrase("GOST") if issuer == "GOST" else issuer,
        number=number,
    )
