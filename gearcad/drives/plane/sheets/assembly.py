"""The assembly drawing of two parts that turn together in a plane."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from gearcad.drafting.page import LEAST_VIEW
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.plane.geometry.drive import MatePair
from gearcad.drives.plane.geometry.parts import OutlinePart, PlanePair
from gearcad.drives.plane.sheets.section import outline_face, outline_section, smallest_detail
from gearcad.geometry.arrays import turned
from gearcad.language import Phrase
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Items
from gearcad.sheets.body_views import UP
from gearcad.sheets.scene import Scene, moving
from gearcad.sheets.section import Section
from gearcad.sheets.stubs import shaft_end
from gearcad.sheets.tables import row_of

IN_PHASE = Phrase("Put the parts together in the position shown.")
_TOOTH_ON_PAPER, _LONGEST_VIEW = 7.0, 260.0
"""In mm: every tooth is drawn, and is to be so deep unless the views would be longer than that."""


class Seen(NamedTuple):
    face: Section
    cover: shapely.Geometry
    """What the face hides of a part behind it."""
    section: Section


def seen_whole(part: OutlinePart) -> Seen:
    plain = part.without_chamfers()
    cover = shapely.Polygon() if part.encloses else shapely.Polygon(turned(part.profile.points, UP))
    return Seen(outline_face(plain), cover, outline_section(plain))


def mate_assembly(drive: MatePair, brief: AssemblyBrief) -> Assembly:
    rows = [row_of(drive.worksheet, "u")]
    return pair_assembly(drive, brief, seen_whole(drive.first), [], rows, [IN_PHASE])


def pair_assembly(
    drive: PlanePair,
    brief: AssemblyBrief,
    first: Seen,
    rows_before: Sequence[Row],
    rows_after: Sequence[Row],
    notes: Sequence[Phrase],
) -> Assembly:
    """The rows stand round those of the teeth."""
    parts = [drive.first, drive.second]
    seen = [first, seen_whole(drive.second)]
    heights = [0.0, float(drive.second.placements[0][0, 3])]
    items = Items.on_shafts(brief, parts, parts, collar_above=False)

    def views(scale: float) -> list[View]:
        front, side = (
            Scene(View(scale, brief.language)),
            Scene(View(scale, brief.language, "right")),
        )
        for hatch, (part, own, y) in enumerate(zip(parts, seen, heights, strict=True)):
            items.add_wheel(side, part, own.section, moving((part.middle, 0), to=(0, y)), hatch)
            if part.name not in items.stubs:
                side.view.axis((-part.middle, y), (part.body.length - part.middle, y))
        for part, own, y in list(zip(parts, seen, heights, strict=True))[::-1]:
            change = moving(to=(0, y))
            front.add(shaft_end(part.body, scale).mapped(change))
            hidden = shapely.transform(own.cover, change).buffer(-0.02 / scale)
            front.add(own.face.mapped(change), hidden)
        front.view.linear((0, 0), (0, heights[1]), "left", fit=brief.center_limits(drive.worksheet))
        front.overall("bottom")
        side.overall("bottom", "right")
        return [front.view, side.view]

    boxes = np.array(
        [np.add(own.face.lines.bounds, (0, y, 0, y)) for own, y in zip(seen, heights, strict=True)]
    )
    width, height = boxes[:, 2:].max(axis=0) - boxes[:, :2].min(axis=0)
    detail = smallest_detail(drive.second)
    rows = [*rows_before, *map(items.teeth_row, parts), *rows_after]
    extent = (width + drive.second.body.length, height)
    least = min(max(extent) * _TOOTH_ON_PAPER / detail, _LONGEST_VIEW)
    return Assembly(items, views, extent, detail, rows, notes, least_view=max(least, LEAST_VIEW))
