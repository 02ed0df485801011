"""The assembly drawing of a worm pair, with the worm above the wheel."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
import shapely

from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.worm.geometry import terms
from gearcad.drives.worm.geometry.parts import WormDrive
from gearcad.drives.worm.sheets.section import wheel_cut, worm_section
from gearcad.geometry.arrays import TAU, polar
from gearcad.geometry.segments import flatten, spun
from gearcad.language import Language
from gearcad.model.part import TurnedPart
from gearcad.sheets.assembly import Assembly, Items
from gearcad.sheets.disc import disc_section
from gearcad.sheets.scene import Scene, disc, face, moving
from gearcad.sheets.section import Section
from gearcad.sheets.stubs import shaft_end
from gearcad.sheets.tables import row_of


def worm_assembly(drive: WormDrive, language: Language) -> Assembly:
    worm, wheel, center = drive.worm, drive.wheel, drive.center
    pair, own = drive.worksheet, worm.worksheet
    distance = pair["a_w"]
    carried = center or wheel
    items = Items.on_shafts(list(drive.parts.values()), [worm, carried])
    outer = wheel.worksheet["d_aM"] / 2

    def views(scale: float) -> list[View]:
        main, side = Scene(View(scale, language)), Scene(View(scale, language, "right"))
        # The worm is cut across, and its thread is in front of the wheel's teeth.
        core = disc(own["d_f"] / 2)
        thread = disc(own["d_a"] / 2) - core
        if worm.body.bore:
            core -= shapely.Polygon(flatten(spun(worm.body.bore.outline(), math.pi / 2)))
        reach = own["d_a"] / 2
        axes = [np.array([(-reach, 0), (reach, 0)]), np.array([(0, -distance), (0, reach)])]
        axes.append(polar(own["d"] / 2 + pair["x"] * own["m"], np.linspace(0, TAU, 181)))
        main.add(Section(core, thread, axes=axes).mapped(moving(to=(0, distance))), hatch=1)
        for hatch, (part, section) in zip((0, 3), _layers(drive), strict=False):
            section.axes = [axis for axis in section.axes if len(axis) == 2 or axis[0, 1] < 0]
            items.add_wheel(main, part, section, moving((part.middle, 0)), hatch)
        if center:
            x, seat = wheel.worksheet["b"] / 2, center.diameter / 2
            main.view.linear((x, -seat), (x, seat), "right", "Ø", "H7/s6")
        along = moving((worm.middle, 0), to=(0, distance))
        if worm.body.bore:
            items.add_wheel(side, worm, worm_section(worm.without_chamfers()), along, 1)
        else:
            outside = worm_section(worm, is_opened=False).mapped(along)
            side.add(outside, hatch=1)
            side.view.item_number(
                items.number(worm), [(-0.25 * own["b"], distance + 0.3 * own["d_f"])]
            )
        side.view.axis((-worm.middle, distance), (worm.body.length - worm.middle, distance))
        cover = shapely.box(-own["b"] / 2, distance - reach, own["b"] / 2, distance + reach)
        side.add(Section(shapely.Polygon()), cover)
        side.add(shaft_end(carried.body))
        seen = face(carried.body, outer, wheel.worksheet["d"] / 2)
        seen.lines |= disc(center.diameter / 2).exterior if center else seen.lines
        side.view.edges(seen.lines & cover)
        side.add(seen)
        main.view.linear((0, 0), (0, distance), "left")
        main.overall("bottom")
        side.overall("bottom", "right")
        return [main.view, side.view]

    rows = [
        row_of(own, "m"),
        row_of(own, "z_1"),
        Row(terms.WHEEL_TEETH.name, "z_2", pair["z_2"]),
        row_of(own, "q"),
        row_of(pair, "u"),
    ]
    extent = (
        carried.body.length + max(2 * outer, worm.body.length),
        outer + distance + own["d_a"] / 2,
    )
    return Assembly(items, views, extent, own["h"], rows)


def _layers(drive: WormDrive) -> Iterator[tuple[TurnedPart, Section]]:
    """What sits on the wheel's shaft, from the inside out."""
    if drive.center:
        yield drive.center, disc_section(drive.center.without_chamfers())
    yield drive.wheel, wheel_cut(drive.wheel.without_chamfers())
