"""The axial section of a cylindrical gear."""

from __future__ import annotations

import math

from shapely import LineString, MultiLineString, Polygon, box

from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.geometry.segments import Line, Segment
from gearcad.geometry.shafts import Shaft
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.sheets.shaft_views import shaft_lines


def root_outline(part: GearPart) -> list[Segment]:
    return part.rim_outline(lambda row: row.root)


def tooth_rows(part: GearPart) -> list[list[Segment]]:
    return [
        [Line(root.start, crest[0].start), *crest, Line(crest[-1].end, root.end)]
        for root, crest in part.rows()
    ]


def pitch_line(part: GearPart) -> Line:
    return Line(*((part.worksheet["d"] / 2, z) for z in part.body.rim))


def gear_section(part: GearPart) -> Section:
    outline = [*root_outline(part), *part.body_outline()]
    section = wheel_section(outline, tooth_rows(part), part.body, [pitch_line(part)])
    if part.shaft:
        _close_up(section, part, part.shaft)
    if part.sector:
        kept = box(-1e6, -part.sector.boss / 2, 1e6, 1e6)
        section.cut, section.teeth = section.cut & kept, section.teeth & kept
        section.lines &= kept
        section.axes = [axis for axis in section.axes if axis[0, 1] > kept.bounds[1]]
        # Behind the plane, the sector may reach further down than its boss.
        lowest = part.tooth.tip_radius * math.cos(min(-part.sector.start, math.pi))
        if lowest < kept.bounds[1]:
            low, high = part.body.rim
            top = kept.bounds[1]
            section.lines |= LineString([(low, top), (low, lowest), (high, lowest), (high, top)])
    return section


def _close_up(section: Section, part: GearPart, shaft: Shaft) -> None:
    """A shaft is not cut lengthwise, so only its upper teeth stay open, in a local section."""
    low, high = part.body.rim
    depth = min(part.worksheet["h"], 0.5 * part.seat_radius)
    floor = part.seat_radius - depth
    edge = break_line((low, floor), (high, floor), 0.12 * depth)
    far = part.body.length + part.tooth.tip_radius
    window = Polygon([*edge, (high, far), (low, far)])
    lower_teeth = section.teeth & box(-far, -far, far, 0)
    section.cut, section.teeth = section.cut | lower_teeth, section.teeth - lower_teeth
    section.broken = box(-far, -far, far, far) - window

    corners = {
        end for row in part.rows() for piece in row.crest for end in (piece.start, piece.end)
    }
    circles = MultiLineString([[(z, -r), (z, r)] for r, z in corners])
    section.lines = shaft_lines(shaft) | (circles - window)
