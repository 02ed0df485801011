"""The assembly drawing of a planetary set, cut through its first planet."""

from __future__ import annotations

import math
from dataclasses import replace

from gearcad.bodies.disc import DiscPart
from gearcad.drafting.items import Layer
from gearcad.drafting.view import View
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.sheets.assembly import add_gear_face, teeth_rows
from gearcad.geometry.arrays import as_point, turned
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.sheets.assembly import Assembly, Items, plain_section
from gearcad.sheets.scene import Scene, moving
from gearcad.sheets.tables import row_of

_NO_CARRIER = Phrase("The carrier is not shown in the end view.")


def planetary_assembly(design: Design, language: Language) -> Assembly:
    gears, (carrier,), sheet = (
        design.model.of_type(GearPart),
        design.model.of_type(DiscPart),
        design.model.worksheet,
    )
    planets = [gear for gear in gears if gear.name.startswith("planet")]
    items, distance = Items.on_shafts([*gears, carrier], [gears[0], planets[0]]), sheet["a_w"]
    outer = max(
        max(gear.outer_diameter for gear in gears),
        carrier.diameter,
        2 * distance + planets[0].worksheet["d_a"],
    )
    # Shafts have no shoulders here: they run through the carrier and the gears alike.
    first, last = (
        carrier.placements[0][2, 3],
        max(g.placements[0][2, 3] + g.body.length for g in gears),
    )
    for name, stub in items.stubs.items():
        start = design.model.parts[name].placements[0][2, 3]
        items.stubs[name] = replace(
            stub, through=(first - start - (0 if name == "planet" else stub.radius), last - start)
        )

    def views(scale: float) -> list[View]:
        main, side = Scene(View(scale, language)), Scene(View(scale, language, "right"))
        for gear in sorted(gears, key=lambda gear: (gear.tooth.sign < 0, gear in planets)):
            z, is_planet = gear.placements[0][2, 3], gear in planets
            hatch = 1 + 2 * planets.index(gear) if is_planet else 4 * (gear.name == "ring2")
            items.add_wheel(main, gear, moving(to=(z, distance * is_planet)), hatch)
            for placement in gear.placements:
                add_gear_face(side, gear, as_point(turned(placement[:2, 3], math.pi / 2)))
        items.add_wheel(main, carrier, moving(to=(first, 0)), 2)
        if sheet["n"] % 2 == 0:
            for gear in planets:
                below = plain_section(gear).mapped(moving(to=(gear.placements[0][2, 3], -distance)))
                main.add(below, hatch=1 + 2 * planets.index(gear))
        for gear, y in ((gears[0], 0.0), (planets[0], distance)):
            if gear.name not in items.stubs:
                main.view.axis((first, y), (last, y))
        side.view.circle((0, 0), distance, Layer.CENTER)
        side.view.linear((0, 0), (0, distance), "right")
        main.overall("bottom")
        side.overall("right")
        return [main.view, side.view]

    rows = [*teeth_rows(gears), row_of(sheet, "n"), row_of(sheet, "i")]
    return Assembly(
        items, views, (outer + last - first, outer), gears[0].worksheet["h"], rows, [_NO_CARRIER]
    )
