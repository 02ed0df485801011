"""One cylindrical gear: its tooth on its body, with its warnings."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

from gearcad.bodies.sizing import Seat, body_values, make_body, make_holes, tooth_chamfer
from gearcad.drives.cylindrical.geometry import notices, terms
from gearcad.drives.cylindrical.geometry.inspection import add_inspection, span_fits
from gearcad.drives.cylindrical.geometry.internal import InternalTooth
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    face_width,
    rack_notices,
    refuse_impossible,
)
from gearcad.drives.cylindrical.keys import ToothKeys
from gearcad.drives.cylindrical.shape import gear_flat, gear_shape
from gearcad.errors import refusal
from gearcad.geometry.bodies import Body
from gearcad.geometry.flat import Flat
from gearcad.geometry.roots import boundary
from gearcad.geometry.shape import Shape
from gearcad.language import Language, Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.keys import PartKeys
from gearcad.model.notices import UNDERCUT, Notice
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drafting.page import Page
    from gearcad.sheets.section import Section

GEAR = Phrase("Gear")
PINION = Phrase("Pinion")
RING = Phrase("Internal gear")
SECTOR = Phrase("Gear sector")
THIN_TIP = 0.25


class Sector(NamedTuple):
    teeth: int
    start: float
    """Radians from +X to the first side, which lies in the middle of a gap."""
    sweep: float
    boss: float
    """The diameter of the disc that is left round the bore."""


@dataclass(eq=False)
class GearPart(PartModel):
    tooth: Tooth
    body: Body
    chamfer: float
    hand: int
    """1 for right-hand teeth and -1 for left; on a herringbone, of the upper half."""
    herringbone: bool
    outer_diameter: float = 0.0
    """Of an internal gear."""
    sector: Sector | None = None
    notices: list[Notice] = field(default_factory=list)

    @property
    def width(self) -> float:
        return self.worksheet["b"]

    @property
    def middle(self) -> float:
        """The height of the rim's middle plane."""
        return sum(self.body.rim) / 2

    @property
    def clear_width(self) -> float:
        """The width of one helix between the chamfers."""
        return self.width / 2 - self.chamfer if self.herringbone else self.width - 2 * self.chamfer

    def sizes(self) -> dict[str, Any]:
        sizes: dict[str, Any] = {"chamfer": self.chamfer, **body_values(self.body)}
        if self.tooth.helix_angle:
            sizes["hand"] = "right" if self.hand > 0 else "left"
        if isinstance(self.tooth, InternalTooth):
            sizes["outer_diameter"] = self.outer_diameter
            sizes["cutter_teeth"] = self.tooth.cutter_teeth
            sizes["cutter_shift"] = self.tooth.cutter_shift
        if self.sector:
            sizes["sector_teeth"] = self.sector.teeth
            sizes["sector_angle"] = math.degrees(self.sector.sweep)
        return sizes

    def build_shape(self) -> Shape:
        return gear_shape(self)

    def build_flat(self) -> Flat | None:
        return None if self.tooth.helix_angle else gear_flat(self)

    def section(self) -> Section:
        from gearcad.drives.cylindrical.sheets.pages import gear_section

        return gear_section(self)

    def page(self, language: Language) -> Page:
        from gearcad.drives.cylindrical.sheets.pages import gear_page

        return gear_page(self, language)


def make_gear(
    design: ToothKeys, keys: PartKeys, title: Phrase, tooth: Tooth, hand: int
) -> GearPart:
    refuse_impossible(keys, tooth)
    module = tooth.rack.module
    sheet = Worksheet(list(tooth.sheet.steps))
    sheet.recall(**{step.symbol: step.value for step in sheet.steps})
    width = sheet.given("b", face_width(keys, module), common.WIDTH)
    if (twist := sheet.trial("b * tan(beta) / (pi * d)")) > 20:
        reason = f"the teeth would wind {twist:.0f} times round the gear; 20 is the most"
        raise keys.refusal("width", width, reason)
    sheet.found("d_l", 2 * tooth.form_radius, terms.FORM_DIAMETER)
    sheet.found("s_a", tooth.tip_thickness, common.TIP_THICKNESS)
    add_inspection(keys, tooth, sheet)
    chamfer = tooth_chamfer(keys, module, width, sheet["h"])
    if tooth.sign > 0:
        outer, body = 0.0, make_body(keys, Seat(tooth.root_radius, width, module))
    else:
        outer, body = _ring_body(keys, tooth, width)
    part = GearPart(
        design, keys.name, title, sheet, tooth, body, chamfer, hand, design.herringbone, outer
    )
    part.notices = _notices(keys, part)
    return part


def _ring_body(keys: PartKeys, tooth: Tooth, width: float) -> tuple[float, Body]:
    module, inner = tooth.rack.module, tooth.root_radius
    bolted = keys.get(
        "holes", not keys.is_plain or keys.get("hole_diameter") or keys.get("hole_circle")
    )
    rim = max(3 * module, 0.08 * inner)
    if bolted:
        rim = max(2 * rim, 2.2 * keys.get("hole_diameter", 0.0))
    outer = keys.get("outer_diameter")
    if outer is None:
        given = keys.get("rim_thickness")
        outer = 2 * (inner + given) if given else tidy(2 * (inner + rim), "up")
    if outer < 2 * inner + 0.2 * module:
        least = at_least(2 * inner + 0.2 * module)
        raise keys.refusal(
            "outer_diameter", outer, f"it has to clear the roots; give {least:g} or more"
        )
    holes = make_holes(keys, inner, outer / 2, 0.4, 6 if bolted else 0)
    return outer, Body(width, (0.0, width), holes=holes)


def _notices(keys: PartKeys, part: GearPart) -> list[Notice]:
    tooth, sheet, module = part.tooth, part.worksheet, part.tooth.rack.module
    found = rack_notices(keys, tooth.rack) if tooth.sign > 0 else []

    def warn(code: str, key: str, text: Phrase) -> None:
        found.append(Notice(code, part.name, key, text))

    if tooth.is_undercut:
        warn("undercut", "shift", UNDERCUT.fill(shift=at_least(sheet["x_min"])))
    if tooth.tip_thickness < THIN_TIP * module - 1e-9:

        def thick(addendum: float) -> bool:
            trial = replace(tooth, rack=replace(tooth.rack, addendum=addendum))
            return trial.tip_thickness >= THIN_TIP * module

        warn(
            "thin-tip",
            "shift",
            notices.THIN_TIP.fill(
                thickness=round(tooth.tip_thickness / module, 2),
                addendum=at_most(boundary(thick, 0.0, tooth.rack.addendum, 14)),
            ),
        )
    if isinstance(tooth, InternalTooth) and tooth.is_trimmed_by_cutter:
        warn("cutter-trims-tips", "cutter_teeth", notices.TRIMMED.fill(teeth=tooth.cutter_teeth))
    if tooth.sign > 0 and keys.get("span_teeth") and not span_fits(sheet, part.clear_width):
        needed = at_least(sheet.trial("W * sin(beta_b)"), 1)
        warn("span-off-face", "span_teeth", notices.SPAN_OFF_FACE.fill(width=needed))
    bore = part.body.bore
    if bore and (wall := tooth.root_radius - bore.reach) < module:
        warn("thin-rim", "bore", notices.THIN_RIM.fill(wall=round(wall, 2), least=round(module, 2)))
    return found


def as_sector(part: GearPart, keys: PartKeys, count: int) -> None:
    """Keep `count` teeth about +X, and a boss round the bore."""
    tooth, body = part.tooth, part.body
    if tooth.sign < 0 or body.web or body.holes:
        reason = 'a sector is an external gear; give style "plain" or "hub", and no holes'
        raise refusal("sector_teeth", count, reason)
    if count >= tooth.teeth:
        raise refusal("sector_teeth", count, f"the full wheel has {tooth.teeth}; give fewer")
    around = max(body.bore.reach * 1.35 if body.bore else 0.0, 0.08 * tooth.root_radius)
    boss = tidy(max(2 * around, 1.15 * body.hub.diameter if body.hub else 0.0), "up")
    if boss > 2 * tooth.root_radius - 0.5 * tooth.rack.module:
        reason = (
            f"the boss round the bore (Ø{boss:g}) reaches the roots; give a smaller bore or hub"
        )
        raise keys.refusal("bore", body.bore.diameter if body.bore else 0, reason)
    pitch = 2 * math.pi / tooth.teeth
    part.sector = Sector(count, -((count - 1) // 2 + 0.5) * pitch, count * pitch, boss)
    part.title = SECTOR
