"""The assembly drawing of a bevel pair. The common apex is the origin."""

from __future__ import annotations

import math

import numpy as np
from shapely import Polygon

from gearcad.drafting.view import View
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.geometry.arrays import polar
from gearcad.language import Language
from gearcad.model.design import Design
from gearcad.sheets.assembly import Assembly, Items, plain_section, teeth_row
from gearcad.sheets.scene import Scene, add_outside, disc, face, moving
from gearcad.sheets.section import Section
from gearcad.sheets.tables import row_of


def bevel_assembly(design: Design, language: Language) -> Assembly:
    pinion, wheel = parts = design.model.of_type(BevelPart)
    pair, items = design.model.worksheet, Items.on_shafts(parts, parts, collar_above=False)
    sigma = math.radians(pair["Sigma"])
    sections = list(map(plain_section, parts))
    changes = [
        moving((part.blank.cones.apex, 0), turn)
        for part, turn in zip(parts, (0.0, sigma), strict=True)
    ]

    def views(scale: float) -> list[View]:
        main, side = Scene(View(scale, language)), Scene(View(scale, language, "right"))
        bases = []
        for hatch, (part, section, change) in enumerate(zip(parts, sections, changes, strict=True)):
            items.add_wheel(main, part, change, hatch, section)
            start, apex = change(np.array([(0.0, 0.0), (part.blank.cones.apex, 0.0)]))
            main.view.axis(start, apex)
            edge = part.body.hub.diameter / 2 if part.body.hub else part.blank.back[0]
            way = 1 if part is pinion else -1
            bases.append(change(np.array([(part.blank.base, way * edge)]))[0])
            main.view.linear(
                bases[-1], (0, 0), polar(way, math.pi / 2 + (0 if part is pinion else sigma))
            )
        rays = [polar(np.array([0, 0.5 * pair["R_i"]]), math.pi + turn) for turn in (0.0, sigma)]
        main.view.angle(
            (0, 0),
            rays[0],
            rays[1],
            "*",
            radii=[pair["R_i"] * scale * k for k in (0.35, 0.5, 0.25, 0.65, 0.15)],
        )
        if stub := items.stubs.get(pinion.name):
            collar = disc(stub.collar.bounds[3])
            side.add(Section(Polygon(), lines=collar.exterior), collar)
        tip = pinion.blank.crest()[0].start[0]
        side.add(face(pinion.body, tip, pinion.worksheet["d_e"] / 2), disc(tip))
        upright = moving((wheel.blank.cones.apex * math.sin(sigma), 0), math.pi / 2)
        stub = items.stubs.get(wheel.name)
        add_outside(
            side,
            Section(sections[1].cut | (stub.collar if stub else Polygon()), sections[1].teeth),
            upright,
            sigma - math.pi / 2,
        )
        side.view.axis((0, 0), (0, -wheel.blank.cones.apex * math.sin(sigma)))
        main.overall("bottom")
        side.overall("bottom", "right")
        return [main.view, side.view]

    low, high = (
        np.array([s.mapped(c).edges.bounds for s, c in zip(sections, changes, strict=True)])[
            :, i : i + 2
        ]
        for i in (0, 2)
    )
    width, height = high.max(axis=0) - low.min(axis=0)
    rows = [row_of(pinion.worksheet, "m_e"), *map(teeth_row, parts), row_of(pair, "u")]
    return Assembly(
        items, views, (width + wheel.worksheet["d_ae"], height), pinion.worksheet["h_e"], rows
    )
