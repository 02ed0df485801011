"""The assembly drawing of a cycloidal drive, cut through the eccentricity."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.plane.sheets.section import outline_face, outline_section
from gearcad.drives.reducer.geometry.parts import CycloidSet
from gearcad.drives.reducer.sheets.pages import eccentric_section
from gearcad.geometry.arrays import Array, as_point, turned
from gearcad.geometry.segments import flatten, spun
from gearcad.language import Phrase
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Entry, Items
from gearcad.sheets.body_views import UP
from gearcad.sheets.disc import disc_section
from gearcad.sheets.scene import Change, Scene, disc, inner_points, moving, standing
from gearcad.sheets.seated import add_shaft
from gearcad.sheets.section import Section, both_sides
from gearcad.sheets.tables import row_of
from gearcad.standards.fits import BORE_ZONE

_BEARING = Phrase("Bearing {inner}×{outer}×{width}")
_PRESSED = Phrase("Pass items {pin} through the discs, and press them into item {carrier}.")
_HALF_A_LOBE = Phrase("The discs stand half a lobe apart, with their holes on the same pins.")
_UPPER_DISC = Phrase("The end view shows only the upper disc.")


def _at(placement: Array) -> Change:
    """For the section of a part that stands off the axis along X."""
    return moving(to=(placement[2, 3], placement[0, 3]))


def set_assembly(drive: CycloidSet, brief: AssemblyBrief) -> Assembly:
    sheet, ring, eccentric = drive.worksheet, drive.ring, drive.eccentric
    own = drive.discs[0].worksheet
    bearing = _BEARING.fill(inner=2 * eccentric.radius, outer=own["d_s"], width=own["b"])
    bought = [Entry(bearing, len(eccentric.journals), is_standard=True)] * drive.has_bearings
    items = Items.on_shafts(brief, list(drive.parts.values()), [eccentric, drive.carrier], bought)
    # The two shafts meet in the middle, so their fits stand at their outer ends.
    items.stubs["eccentric"] = replace(items.stubs["eccentric"], is_sized_below=False)
    items.stubs["carrier"] = replace(
        items.stubs["carrier"], collar_above=False, is_sized_below=True
    )
    items.shafts[drive.pin.name] = drive.pin.shaft

    def views(scale: float) -> list[View]:
        front, side = (
            Scene(View(scale, brief.language)),
            Scene(View(scale, brief.language, "right")),
        )
        _draw_front(front, drive)
        _draw_section(side, drive, items)
        offset, _, top = eccentric.journals[-1]
        ends = [(top, offset + way * eccentric.radius) for way in (-1, 1)]
        bore = "L0" if drive.has_bearings else BORE_ZONE
        side.view.linear(ends[0], ends[1], "right", "Ø", f"{bore}/{eccentric.zone}")
        front.view.linear((-ring.reach, 0), (-own["d_a"] / 2, offset), "left")
        side.overall("bottom")
        front.view.linear((0, -ring.reach), (0, ring.reach), "right", "Ø", "*")
        return [front.view, side.view]

    rows: list[Row] = [row_of(own, "z"), *(row_of(sheet, symbol) for symbol in ("N", "e", "u"))]
    notes = [_PRESSED.fill(pin=items.number(drive.pin), carrier=items.number(drive.carrier))]
    notes += [_HALF_A_LOBE, _UPPER_DISC] * (len(eccentric.journals) > 1)
    extent = (ring.outer_diameter + drive.pin.height + drive.carrier.height, ring.outer_diameter)
    return Assembly(items, views, extent, 2 * sheet["e"], rows, notes)


def _draw_front(scene: Scene, drive: CycloidSet) -> None:
    eccentric, upper = drive.eccentric, drive.discs[-1]
    head = drive.pin.shaft.steps[-1].diameter / 2
    heads = shapely.union_all(
        [disc(head, as_point(turned(place[:2, 3], UP))) for place in drive.pin.placements]
    )
    scene.add(Section(shapely.Polygon(), lines=heads.boundary), heads)
    place = upper.placements[-1]
    center = (0.0, float(place[0, 3]))
    lines = [
        shapely.LineString(flatten(spun(outline, UP))) for outline in eccentric.body.hole_outlines()
    ]
    lines += [disc(eccentric.radius, center).exterior] * drive.has_bearings
    scene.add(Section(shapely.Polygon(), lines=shapely.union_all(lines)))
    seen = outline_face(upper).mapped(
        moving(turn=float(np.arctan2(place[1, 0], place[0, 0])), to=center)
    )
    seen.axes = [np.array([(-upper.reach, center[1]), (upper.reach, center[1])])]
    scene.add(seen)
    scene.add(outline_face(drive.ring))


def _draw_section(scene: Scene, drive: CycloidSet, items: Items) -> None:
    upper = standing(drive.pin.placements[0])
    items.add_shaft(scene, drive.pin, upper, 4)
    if len(drive.pin.placements) % 2 == 0:
        add_shaft(scene, drive.pin.shaft, lambda points: upper(points) * (1, -1), 4)
    items.add_wheel(scene, drive.eccentric, eccentric_section(drive.eccentric), moving(), 2)
    if drive.has_bearings:
        _draw_bearings(scene, drive, items)
    for part in drive.discs:
        section = outline_section(part)
        first, *others = part.placements
        items.add_wheel(scene, part, section, _at(first), 1 if part is drive.discs[0] else 3)
        for place in others:
            scene.add(section.mapped(_at(place)), hatch=1)
    items.add_wheel(scene, drive.ring, outline_section(drive.ring), moving(), 0)
    carrier = drive.carrier
    items.add_wheel(
        scene, carrier, disc_section(carrier.without_chamfers()), _at(carrier.placements[0]), 0
    )
    scene.view.axis((float(carrier.placements[0][2, 3]), 0), (drive.eccentric.height, 0))


def _draw_bearings(scene: Scene, drive: CycloidSet, items: Items) -> None:
    """As outlines with their diagonals (GOST 2.420)."""
    inner, outer = drive.eccentric.radius, drive.discs[0].worksheet["d_s"] / 2
    for number, (offset, low, high) in enumerate(drive.eccentric.journals):
        rings = both_sides(shapely.box(low, inner, high, outer))
        diagonals = both_sides(
            shapely.MultiLineString([[(low, inner), (high, outer)], [(low, outer), (high, inner)]])
        )
        change = moving(to=(0, offset))
        seen = Section(shapely.Polygon(), lines=rings.boundary, thin=diagonals)
        scene.add(seen.mapped(change), shapely.transform(rings, change), 0)
        if not number:
            scene.view.item_number(
                items.bought_number(0), inner_points(shapely.transform(rings, change))
            )
