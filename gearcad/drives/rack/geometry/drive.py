"""A rack, and a rack with its pinion. It runs along +X with its back on y = 0 and teeth up +Y."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from gearcad.drives.cylindrical.geometry import meshing, terms
from gearcad.drives.cylindrical.geometry.gear import GearPart
from gearcad.drives.cylindrical.geometry.tooth import BasicRack
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    basic_rack,
    face_width,
    rack_notices,
    tooth_count,
)
from gearcad.drives.cylindrical.keys import ToothKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import Array, Point, rotation, translation
from gearcad.geometry.band import capped
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Corner, Line, Segment, circle, path
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Strip, extruded
from gearcad.geometry.teeth import accuracy_for
from gearcad.language import Language, Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.design import Drive
from gearcad.model.keys import PartKeys
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drafting.page import Page

RACK = Phrase("Rack")


@dataclass(eq=False)
class RackPart(PartModel):
    rack: BasicRack
    hand: int
    herringbone: bool
    holes: list[Point] = field(default_factory=list)
    hole_diameter: float = 0.0
    notices: list[Notice] = field(default_factory=list)

    slides: ClassVar[bool] = True

    @property
    def middle(self) -> float:
        return self.worksheet["b"] / 2

    def sizes(self) -> dict[str, Any]:
        sizes: dict[str, Any] = {}
        if self.worksheet["beta"]:
            sizes["hand"] = "right" if self.hand > 0 else "left"
        if self.holes:
            sizes |= {"holes": len(self.holes), "hole_diameter": self.hole_diameter}
        return sizes

    def profile(self, spare: int = 0) -> list[Segment]:
        """The normal section, counter-clockwise, with `spare` more teeth at each end."""
        sheet = self.worksheet
        pitch, tip = sheet["p_n"], sheet["H"]
        foot = tip - sheet["h"]
        half_tip = sheet["s_a"] / 2
        half_foot = sheet.trial("s_y / 2 + h_f * tan(alpha)")
        # A root flat of no length would leave two arcs that only just miss each other.
        radius = min(self.rack.root_radius, self.rack.largest_root_radius - 0.001) * sheet["m"]
        first, last = -spare, int(sheet["z"]) + spare
        corners = [Corner(first * pitch, 0), Corner(last * pitch, 0), Corner(last * pitch, foot)]
        for middle in ((tooth - 0.5) * pitch for tooth in range(last, first, -1)):
            corners += [
                Corner(middle + half_foot, foot, radius=radius),
                Corner(middle + half_tip, tip),
                Corner(middle - half_tip, tip),
                Corner(middle - half_foot, foot, radius=radius),
            ]
        return path([*corners, Corner(first * pitch, foot)], closed=True)

    def build_shape(self) -> Shape:
        sheet = self.worksheet
        width = sheet["b"]
        holes, accuracy = (
            [circle(center, self.hole_diameter / 2) for center in self.holes],
            accuracy_for(sheet["m"]),
        )
        if not sheet["beta"]:
            return Shape(Prism(self.profile(), 0.0, width, holes=holes), accuracy)
        # Seen from its teeth, a right-hand rack leans as a right-hand gear's top does.
        lean = -self.hand * sheet.trial("tan(beta)")
        spare = math.ceil(abs(lean) * width / 2 / sheet["p_t"] + 0.1)
        profile = self.profile(spare)
        bar = Prism(profile, 0.0, width, lean=lean, ends=(0.0, sheet["L"]))
        cuts = [Prism(hole, -1, width + 1) for hole in holes]
        if not self.herringbone:
            return Shape(bar, accuracy, cuts)
        bands = [(0.0, width / 2, -lean), (width / 2, width, lean)]
        layers = [
            [_swept(segment, bar.stretch, z0, z1, slope, width / 2) for segment in profile]
            for z0, z1, slope in bands
        ]
        return Shape(capped(layers), accuracy, [*cuts, *bar.end_cuts])

    def build_flat(self) -> Flat | None:
        holes = [
            Contour(circle(center, self.hole_diameter / 2), is_hole=True) for center in self.holes
        ]
        return (
            None
            if self.worksheet["beta"]
            else Flat(Contour(self.profile()), holes, 2e-4 * self.rack.module)
        )

    def page(self, language: Language) -> Page:
        from gearcad.drives.rack.sheets.pages import rack_page

        return rack_page(self, language)


def _swept(
    segment: Segment, stretch: float, z0: float, z1: float, slope: float, middle: float
) -> Strip:
    """A segment of the normal section, carried along the teeth."""
    start = slope * (z0 - middle)
    if isinstance(segment, Line):
        ends = [(x * stretch + start, y) for x, y in (segment.start, segment.end)]
        return extruded(Line(*ends), z0, z1, (slope * (z1 - z0), 0.0))
    upright = extruded(segment, z0, z1).at

    def at(u: Array, v: Array) -> Array:
        points = upright(u, v)
        points[..., 0] = points[..., 0] * stretch + slope * (points[..., 2] - middle)
        return points

    return Strip(at)


def make_rack(design: ToothKeys, keys: PartKeys, helix_angle: float, hand: int) -> RackPart:
    rack, sheet = basic_rack(design, keys), Worksheet()
    rack.enter(sheet, helix_angle)
    sheet.given("z", tooth_count(keys), common.TEETH)
    sheet.given("b", face_width(keys, rack.module), common.WIDTH)
    sheet.given("j_n", design.backlash, common.BACKLASH)
    sheet.step("p_n", "pi * m", terms.NORMAL_PITCH)
    sheet.step("p_t", "p_n / cos(beta)", terms.TRANSVERSE_PITCH)
    sheet.step("L", "z * p_t", common.LENGTH)
    sheet.step("h_a", "k_a * m", common.ADDENDUM)
    sheet.step("h_f", "k_f * m", common.DEDENDUM)
    depth = sheet.step("h", "h_a + h_f", common.DEPTH)
    sheet.step("s_y", "p_n / 2 - j_n / (2 * cos(alpha))", common.CHORD)
    sheet.step("h_ay", "h_a", common.CHORD_HEIGHT)
    if sheet.step("s_a", "s_y - 2 * h_a * tan(alpha)", common.TIP_THICKNESS) < 0.01 * rack.module:
        most = at_most(sheet.trial("(s_y - 0.01 * m) / (2 * m * tan(alpha))"))
        reason = f"the rack's teeth are pointed; give {most:g} or less, or less backlash"
        raise keys.refusal("addendum", rack.addendum, reason)
    if sheet.trial("h - k_rho * m * (1 - sin(alpha))") < 0.02 * rack.module:
        raise keys.refusal("root_radius", rack.root_radius, "it leaves no flank; give less")
    height = keys.get("height", tidy(max(sheet["b"], 2.5 * depth), "up"))
    if height < depth + 0.1 * rack.module:
        least = at_least(depth + 0.1 * rack.module)
        raise keys.refusal("height", height, f"it includes the teeth; give {least:g} or more")
    sheet.given("H", height, terms.HEIGHT)
    sheet.step("H_0", "H - h_a", terms.PITCH_HEIGHT)
    part = RackPart(design, keys.name, RACK, sheet, rack, hand, design.herringbone)
    part.notices = rack_notices(keys, rack)
    if count := keys.get("holes", 2 if keys.get("hole_diameter") else 0):
        _add_holes(part, keys, count)
    return part


def _add_holes(part: RackPart, keys: PartKeys, count: int) -> None:
    """Across the width, half a spacing from each end, so that butted racks keep the spacing."""
    back, spacing = part.worksheet.trial("H - h"), part.worksheet["L"] / count
    most = 0.85 * min(back, spacing)
    part.hole_diameter = keys.get("hole_diameter", tidy(0.5 * most, "down"))
    if not 0 < part.hole_diameter <= most:
        reason = f"{count} holes in this rack's back can be {at_most(most):g} at most"
        raise keys.refusal("hole_diameter", part.hole_diameter, reason)
    part.holes = [
        ((k + 0.5) * spacing, round(back / 2, 1 if back > 2 else 3)) for k in range(count)
    ]


def rack_drive(pinion: GearPart, rack: RackPart) -> Drive:
    tooth, own = pinion.tooth, rack.worksheet
    sheet = Worksheet()
    sheet.recall(**{name: pinion.worksheet[name] for name in ("m", "beta", "alpha_t", "d", "x")})
    sheet.recall(H_0=own["H_0"], k_a=own["k_a"], k_l=own.trial("k_f - k_rho * (1 - sin(alpha))"))
    sheet.recall(
        d_a1=2 * tooth.active_tip_radius, d_l1=2 * tooth.form_radius, d_b1=2 * tooth.base_radius
    )
    sheet.step("s", "pi * d", terms.TRAVEL)
    sheet.step("a_w", "d / 2 + x * m", terms.AXIS_HEIGHT)
    sheet.step("A", "a_w + H_0", terms.MOUNTING)
    sheet.step("alpha_w", "alpha_t", terms.WORKING_ANGLE)
    meshing.refuse_no_clearance(pinion, own["h_f"] - tooth.rack.addendum * sheet["m"], rack.name)
    if own["k_a"] > tooth.rack.dedendum - 0.005:
        most = at_most(tooth.rack.dedendum - 0.005)
        raise refusal(
            "addendum", own["k_a"], f"the rack's tips would hit the roots; give {most:g} or less"
        )
    first = "d * sin(alpha_t) / 2 - (k_a - x) * m / sin(alpha_t)"
    last = "d * sin(alpha_t) / 2 + (k_l + x) * m / sin(alpha_t)"
    form, tip = meshing.unrolled("l1"), meshing.unrolled("a1")
    sheet.step("rho_p", max(first, form, key=sheet.trial), terms.CONTACT_START)
    sheet.step("rho_a", min(last, tip, key=sheet.trial), terms.CONTACT_END)
    found = meshing.contact_notices(sheet, min(pinion.width, own["b"]), pinion.herringbone)
    graze = meshing.GRAZE * sheet.trial("sin(alpha_t)")
    if own["k_a"] > pinion.worksheet["k_l"] + graze:
        found.append(
            meshing.interference(pinion.name, rack.name, at_most(pinion.worksheet["k_l"] + graze))
        )
    if (over := sheet.trial(f"{tip} - ({last})")) > meshing.GRAZE * sheet["m"]:
        slope = math.sin(math.acos(tooth.base_radius / tooth.tip_radius))
        shorter = at_most(tooth.rack.addendum - over * slope / sheet["m"])
        found.append(meshing.interference(rack.name, pinion.name, shorter))
    pinion.placements, pinion.mates = [np.eye(4)], (rack.name,)
    gap = int(own["z"]) // 2 * own["p_t"]
    stand = translation(sheet["A"], -gap, pinion.middle - rack.middle)
    rack.placements, rack.mates = [stand @ rotation("z", math.pi / 2)], (pinion.name,)
    rack.speed = sheet["s"]
    return Drive(
        {pinion.name: pinion, rack.name: rack}, sheet, [*pinion.notices, *rack.notices, *found]
    )
