"""The assembly drawings of a gear pair and of a rack with its pinion."""

from __future__ import annotations

import numpy as np
import shapely

from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.rack.geometry.parts import RackPart
from gearcad.geometry.arrays import Point
from gearcad.language import Language, Phrase, angle
from gearcad.model.design import Design
from gearcad.sheets.assembly import Assembly, Items, plain_section, teeth_row
from gearcad.sheets.scene import Scene, disc, face, inner_points, moving, shaft_end
from gearcad.sheets.section import Section, break_line
from gearcad.sheets.tables import row_of

_DEVELOPED = Phrase("The axes cross at {angle}; both gears are shown turned into one plane.")


def teeth_rows(gears: list[GearPart]) -> list[Row]:
    rows = list(map(teeth_row, gears))
    return [row_of(gears[0].worksheet, "m"), *rows]


def add_gear_face(scene: Scene, gear: GearPart, center: Point) -> None:
    """Both tip circles stay main lines in a mesh, so a gear seen from its end hides nothing."""
    change, sheet = moving(to=center), gear.worksheet
    scene.add(shaft_end(gear.body).mapped(change))
    seen = face(gear.body, gear.tooth.tip_radius, sheet["d_w" if "d_w" in sheet else "d"] / 2)
    if gear.outer_diameter:
        seen.lines |= disc(gear.outer_diameter / 2).exterior
        seen.axes[:2] = [axis * gear.outer_diameter / sheet["d"] for axis in seen.axes[:2]]
    scene.add(seen.mapped(change))


def add_hand(view: View, gear: GearPart, center: Point) -> None:
    """Three thin lines beside the axis, sloping as the teeth nearest the reader do."""
    if gear.tooth.helix_angle and gear.tooth.sign > 0:
        slope = -gear.hand * gear.worksheet.trial("tan(min(beta, 45))")
        half = min(0.3 * gear.width, 0.15 * gear.tooth.root_radius / max(abs(slope), 0.3))
        x = np.array([-half, 0, half])
        for step in (-1, 0, 1):
            y = slope * (np.abs(x) if gear.herringbone else x) + step * 1.5 / view.scale
            view.thin(np.column_stack([x, y]) + center)


def pair_assembly(design: Design, language: Language) -> Assembly:
    pinion, wheel = gears = design.model.of_type(GearPart)
    pair, items = design.model.worksheet, Items.on_shafts(gears, gears)
    distance = -pair["a_w"] * wheel.tooth.sign

    def views(scale: float) -> list[View]:
        main, side = Scene(View(scale, language)), Scene(View(scale, language, "right"))
        for hatch, (gear, y) in enumerate(((pinion, 0.0), (wheel, distance))):
            section = gear_in_mesh(gear)
            items.add_wheel(main, gear, moving((gear.middle, 0), to=(0, y)), hatch, section)
            if gear.name not in items.stubs:
                main.view.axis((-gear.middle, y), (gear.body.length - gear.middle, y))
            add_gear_face(side, gear, (0, y))
            if gear is pinion and gear.body.bore:
                add_hand(main.view, gear, (0, -0.45 * gear.body.bore.radius))
        side.view.linear((0, 0), (0, distance), "right")
        main.overall("bottom")
        side.overall("bottom", "right")
        return [main.view, side.view]

    outer = max(wheel.outer_diameter, 2 * wheel.tooth.tip_radius, 2 * pinion.tooth.tip_radius)
    height = (
        outer
        if wheel.outer_diameter
        else pair["a_w"] + pinion.tooth.tip_radius + wheel.tooth.tip_radius
    )
    notes = [_DEVELOPED.fill(angle=angle(pair["Sigma"]))] if "Sigma" in pair else []
    rows = [*teeth_rows(gears), row_of(pair, "u")]
    return Assembly(
        items, views, (outer + wheel.body.length, height), pinion.worksheet["h"], rows, notes
    )


def gear_in_mesh(gear: GearPart) -> Section:
    """The plain section, with the lines of the working pitch circle."""
    section, sheet = plain_section(gear), gear.worksheet
    if "d_w" in sheet:
        section.axes[:2] = [axis * (1, sheet["d_w"] / sheet["d"]) for axis in section.axes[:2]]
    return section


def rack_assembly(design: Design, language: Language) -> Assembly:
    (pinion,), (rack,) = design.model.of_type(GearPart), design.model.of_type(RackPart)
    pair, own, items = (
        design.model.worksheet,
        rack.worksheet,
        Items.on_shafts([pinion, rack], [pinion]),
    )
    back, half = -pair["A"], own["b"] / 2
    tips, roots, pitch = back + own["H"], back + own["H"] - own["h"], -pinion.worksheet["d"] / 2
    shown = min(own["L"], 1.6 * pinion.worksheet["d_a"]) / 2

    def views(scale: float) -> list[View]:
        main, side = Scene(View(scale, language)), Scene(View(scale, language, "right"))
        items.add_wheel(main, pinion, moving((pinion.middle, 0)), 0)
        cut = Section(shapely.box(-half, back, half, roots), shapely.box(-half, roots, half, tips))
        main.add(cut, hatch=1)
        main.view.item_number(rack.item, inner_points(cut.cut))
        add_gear_face(side, pinion, (0, 0))
        for y in (back, tips):
            side.view.line([(-shown, y), (shown, y)])
        for x in (-shown, shown):
            if 2 * shown < own["L"]:
                side.view.thin(break_line((x, back), (x, tips), 0.8 / scale))
            else:
                side.view.line([(x, back), (x, tips)])
        side.view.axis((-shown, pitch), (shown, pitch))
        side.view.linear((0, 0), (shown, back), "right")
        side.view.linear((-shown, back), (shown, back), "bottom", "", "*", size=own["L"])
        main.overall("bottom")
        side.overall("right")
        return [main.view, side.view]

    rows = [*teeth_rows([pinion]), teeth_row(rack), row_of(pair, "s")]
    extent = (2 * shown + pinion.body.length, pair["A"] + pinion.tooth.tip_radius)
    return Assembly(items, views, extent, own["h"], rows)
