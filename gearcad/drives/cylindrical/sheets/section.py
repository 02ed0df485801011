"""The axial section of a cylindrical gear."""

from __future__ import annotations

import math

from shapely import LineString, MultiLineString, Polygon, box

from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.geometry.segments import Line, Segment
from gearcad.geometry.shafts import Shaft
from gearcad.sheets.scene import Circles
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.sheets.shaft_lines import shaft_lines


def root_outline(part: GearPart) -> list[Segment]:
    return part.rim_outline(lambda row: row.root)


def tooth_rows(part: GearPart) -> list[list[Segment]]:
    return [
        [Line(root.start, crest[0].start), *crest, Line(crest[-1].end, root.end)]
        for root, crest in part.rows()
    ]


def pitch_line(part: GearPart) -> Line:
    return Line(*((part.worksheet["d"] / 2, z) for z in part.body.rim))


def gear_circles(part: GearPart) -> Circles:
    return Circles(part.tooth.tip_radius, part.worksheet["d"] / 2, part.tooth.root_radius)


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
    beside = shaft.below[-1]
    shoulder = beside.diameter / 2
    depth = min(part.worksheet["h"], 0.4 * shoulder)
    more = min(depth, 0.4 * (beside.high - beside.low))
    low, high = part.body.rim[0] - more, part.body.rim[1] + more
    floor = shoulder - 0.6 * depth
    edge = break_line((low + more / 2, floor), (high - more / 2, floor), 0.12 * depth)
    far = part.body.length + part.tooth.tip_radius
    window = Polygon([(low, far), (low, shoulder), *edge, (high, shoulder), (high, far)])
    lower_teeth = section.teeth & box(-far, -far, far, 0)
    section.cut, section.teeth = section.cut | lower_teeth, section.teeth - lower_teeth
    section.broken = box(-far, -far, far, far) - window

    ends = (end for row in part.rows() for piece in row.crest for end in (piece.start, piece.end))
    circles = MultiLineString([[(z, -r), (z, r)] for r, z in set(ends)])
    section.lines = (shaft_lines(shaft) | circles) - window
