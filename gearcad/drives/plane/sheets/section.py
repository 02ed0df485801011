"""A part with any plane outline, in section and from its end. Drawings have its +X at the top."""

from __future__ import annotations

import math

import numpy as np
import shapely

from gearcad.drives.plane.geometry.parts import OutlinePart, Rim
from gearcad.geometry.arrays import turned
from gearcad.geometry.segments import Line, Segment, path, rectangle
from gearcad.sheets.body_views import UP
from gearcad.sheets.scene import Circles, disc, face
from gearcad.sheets.section import Section, from_halves, wheel_section

_SAG = 1e-4
"""Of a part's radius: at most a twentieth of a line's width on paper."""


def outline_section(part: OutlinePart) -> Section:
    upper, lower = part.rim_at(0.0), part.rim_at(math.pi)
    section = from_halves(_whole(part, upper), _whole(part, lower))
    if upper.root == upper.tip and not part.encloses:
        section.lines |= _behind(part, section)
    return section


def smallest_detail(part: OutlinePart) -> float:
    """The depth of its teeth; without any, a share of its size."""
    rim = part.rim_at(0.0)
    return abs(rim.tip - rim.root) or 0.1 * part.reach


def _whole(part: OutlinePart, rim: Rim) -> Section:
    """As if it had this rim all round."""
    low, high = part.body.rim
    outline: list[Segment] = [Line((rim.root, low), (rim.root, high))]
    if part.encloses:
        outline = rectangle(rim.root, low, part.reach, high)
    else:
        outline += part.body.outline(rim.root, rim.root)
    teeth = path([(rim.root, low), (rim.tip, low), (rim.tip, high), (rim.root, high)])
    pitch = [Line((rim.pitch, low), (rim.pitch, high))] if rim.pitch else []
    return wheel_section(outline, [teeth] if rim.root != rim.tip else [], part.body, pitch)


def _behind(part: OutlinePart, section: Section) -> shapely.Geometry:
    """What stands out behind the cutting plane."""
    x, y = turned(part.profile.points, UP).T
    low, high = part.body.rim
    least = part.profile.least
    behind = shapely.box(low, y[x >= 0].min(), high, y[x >= 0].max()).boundary
    return behind - shapely.box(low - 1, -least, high + 1, least) - section.cut.buffer(1e-6)


def outline_face(part: OutlinePart) -> Section:
    """Seen from above, with every tooth."""
    line = part.pitch_line()
    pitch = part.rim_at(0.0).pitch if line is None else 0.0
    edge = shapely.LineString(part.profile.points).simplify(_SAG * part.reach)
    seen = face(part.body, Circles(part.reach, pitch), UP, True, [shapely.get_coordinates(edge)])
    if line is not None:
        seen.axes.append(turned(line, UP))
    if part.encloses:
        seen.lines |= disc(part.reach).exterior
    else:
        x0, y0, x1, y1 = seen.lines.bounds
        seen.axes[:2] = [np.array([(x0, 0), (x1, 0)]), np.array([(0, y0), (0, y1)])]
    return seen
