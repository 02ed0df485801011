"""The assembly drawing of a planetary set, cut through its first planet."""

from __future__ import annotations

import math
from dataclasses import replace

from gearcad.drafting.items import Layer
from gearcad.drafting.view import View
from gearcad.drives.cylindrical.sheets.assembly import add_gear_face, plain_section, teeth_rows
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive, Running
from gearcad.drives.planetary.geometry.placing import extent_of
from gearcad.geometry.arrays import as_point, turned
from gearcad.language import Phrase
from gearcad.model.part import PartModel
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Items
from gearcad.sheets.disc import disc_section
from gearcad.sheets.scene import Scene, moving, standing
from gearcad.sheets.seated import add_shaft
from gearcad.sheets.tables import row_of
from gearcad.standards.fits import PIN_ZONE

_AS_ONE = Phrase(
    "Join items {first} and {second} so that they turn as one, with a tooth of each in one axial "
    "plane."
)
_NO_CARRIER = Phrase("The carrier is not shown in the end view.")


def planetary_assembly(drive: PlanetaryDrive, brief: AssemblyBrief) -> Assembly:
    sheet, carrier = drive.worksheet, drive.carrier
    first, planet, last, step, middle = drive.gears
    gears = drive.gears.distinct
    distance = sheet["a_w"]
    left, right = extent_of(drive.parts.values())
    running = drive.running
    items = _running_items(drive, running, brief) if running else _items(drive, brief, left, right)
    discs = [carrier, *(running.flanges.values() if running else ())]
    # From the front to the back. Planets take odd hatchings, and a second ring or sun its own.
    is_second = middle or first.encloses == last.encloses
    hatches = {first: 0, middle: 0, step: 3, planet: 1, last: 4 if is_second else 0}
    order = sorted(gears, key=lambda gear: (gear.encloses, gear in (planet, step)))

    def views(scale: float) -> list[View]:
        main, side = Scene(View(scale, brief.language)), Scene(View(scale, brief.language, "right"))
        if running:
            items.add_shaft(main, running.pin, standing(running.pin.placements[0]), 4)
        for gear in order:
            change = moving(to=(_height(gear), distance if gear in (planet, step) else 0.0))
            items.add_wheel(main, gear, plain_section(gear), change, hatches[gear])
            for placement in gear.placements:
                add_gear_face(side, gear, as_point(turned(placement[:2, 3], math.pi / 2)))
        for disc, hatch in zip(discs, (2, 5, 3), strict=False):
            section = disc_section(disc.without_chamfers())
            items.add_wheel(main, disc, section, standing(disc.placements[0]), hatch)
        if sheet["n"] % 2 == 0:
            if running:
                upper = standing(running.pin.placements[0])
                add_shaft(main, running.pin.shaft, lambda p: upper(p) * (1, -1), 4)
            for gear in drive.gears.planets:
                below = plain_section(gear).mapped(moving(to=(_height(gear), -distance)))
                main.add(below, hatch=hatches[gear])
        for gear, y in ((first, 0.0), (planet, distance)):
            if not gear.body.bore:
                main.view.axis((left, y), (right, y))
        side.view.circle((0, 0), distance, Layer.CENTER)
        side.view.linear((0, 0), (0, distance), "right", fit=brief.center_limits(sheet))
        main.overall("bottom")
        side.overall("right")
        return [main.view, side.view]

    over_planets = 2 * distance + max(rim.worksheet["d_a"] for rim in drive.gears.planets)
    outer = max(*(gear.outer_diameter for gear in gears), carrier.diameter, over_planets)
    rows = [*teeth_rows(items, gears), row_of(sheet, "n"), row_of(sheet, "i")]
    notes = [_NO_CARRIER]
    if step is not planet and not running:
        notes.append(_AS_ONE.fill(first=items.number(planet), second=items.number(step)))
    extent = (outer + right - left, outer)
    return Assembly(items, views, extent, first.worksheet["h"], rows, notes)


def _height(part: PartModel) -> float:
    """Of a part's lowest face, along the common axis."""
    return float(part.placements[0][2, 3])


def _running_items(drive: PlanetaryDrive, running: Running, brief: AssemblyBrief) -> Items:
    """A sun's shaft runs out past all else on its side."""
    parts = list(drive.parts.values())
    ends = {drive.on_shaft(member): side for member, side in drive.sides.shafts.items()}
    items = Items.on_shafts(brief, parts, list(ends), collar_above=False)
    items.shafts[running.pin.name] = running.pin.shaft
    for sun in (gear for gear in drive.gears.distinct if gear.name in items.stubs):
        stub, is_above = items.stubs[sun.name], ends[sun] > 0
        far = extent_of(parts)[is_above] + ends[sun] * stub.radius - _height(sun)
        through = (0.0, far) if is_above else (far, sun.body.length)
        items.stubs[sun.name] = replace(stub, through=through, is_sized_below=not is_above)
    return items


def _items(drive: PlanetaryDrive, brief: AssemblyBrief, left: float, right: float) -> Items:
    """Shafts have no shoulders here: they run through the carrier and the gears alike."""
    first, planet, last, step, _ = drive.gears
    ends = {first: (left, right), planet: (left, right)}
    if not last.encloses:
        # Each of two suns has a shaft of its own, which leaves on its side.
        ends |= {first: (left, _height(first) + first.body.length), last: (_height(last), right)}
    items = Items.on_shafts(brief, [*drive.gears.distinct, drive.carrier], list(ends))
    for gear, (start, end) in ends.items():
        if stub := items.stubs.get(gear.name):
            start -= stub.radius * (gear is first)
            end += stub.radius * (gear is last)
            through = (start - _height(gear), end - _height(gear))
            items.stubs[gear.name] = replace(
                stub,
                through=through,
                is_pin=gear is planet,
                is_sized_below=gear is first and not last.encloses,
            )
    # Planets have to turn on their pins, so a fit that is given for all shafts is not theirs.
    own = (
        brief.parts[planet.name].shaft_zone if isinstance(brief.drawing.shaft_fit, tuple) else None
    )
    if planet.name in items.stubs:
        items.stubs[planet.name] = replace(items.stubs[planet.name], shaft_zone=own or PIN_ZONE)
    pin = items.stubs.get(planet.name)
    if pin and step is not planet and step.body.bore and step.body.bore.radius == pin.radius:
        items.stubs[planet.name] = replace(pin, second=(step.body, _height(step) - _height(planet)))
    return items
