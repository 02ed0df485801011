"""Helical gears on crossed axes, which touch at a point and mesh through one common rack."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

from gearcad.drives.cylindrical.geometry import meshing, terms
from gearcad.drives.cylindrical.geometry.gear import GEAR, PINION, GearPart, make_gear
from gearcad.drives.cylindrical.geometry.pair import pair_drive
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    least_shift,
    make_tooth,
    normal_module,
    tooth_count,
)
from gearcad.errors import refusal
from gearcad.geometry.envelope import involute
from gearcad.geometry.roots import root
from gearcad.language import at_most
from gearcad.model import terms as common
from gearcad.model.design import Drive
from gearcad.model.keys import PartKeys
from gearcad.model.notices import Notice, low_contact
from gearcad.model.worksheet import Worksheet

if TYPE_CHECKING:
    from gearcad.drives.cylindrical.design import GearPair

_STEEPEST = math.radians(80)


class _Mesh(NamedTuple):
    """The tight mesh of two gears whose helix angles, in radians, are alike in sign and hand."""

    helices: tuple[float, float]
    working_angle: float
    """In the normal section."""
    shaft_angle: float
    distance: float
    """In modules."""


def _mesh(
    alpha: float, teeth: tuple[int, int], helices: tuple[float, float], total: float
) -> _Mesh:
    bases = [math.asin(math.sin(beta) * math.cos(alpha)) for beta in helices]

    def transverse(normal: float) -> list[float]:
        return [math.asin(math.sin(normal) / math.cos(base)) for base in bases]

    def unwound(normal: float) -> float:
        return sum(z * float(involute(a)) for z, a in zip(teeth, transverse(normal), strict=True))

    wanted = unwound(alpha) + 2 * total * math.tan(alpha)
    working = root(lambda a: unwound(a) - wanted, 0.0, math.pi / 2 - max(map(abs, bases)) - 1e-3)
    radii = [
        z * math.cos(alpha) / (2 * math.cos(base) * math.cos(angle))
        for z, base, angle in zip(teeth, bases, transverse(working), strict=True)
    ]
    shaft = sum(math.asin(math.sin(base) / math.cos(working)) for base in bases)
    return _Mesh(helices, working, shaft, sum(radii))


def _mesh_at_shaft_angle(design: GearPair, keys: tuple[PartKeys, PartKeys], total: float) -> _Mesh:
    """The mesh for a sum of shifts, with the helix angles that are left open solved for."""
    alpha, shaft = math.radians(design.pressure_angle), math.radians(design.shaft_angle)
    teeth = tooth_count(keys[0]), tooth_count(keys[1])
    one, two = (None if (b := k.get("helix_angle")) is None else math.radians(b) for k in keys)

    def with_open(beta: float) -> _Mesh:
        if one is None:
            return _mesh(alpha, teeth, (beta, beta if two is None else two), total)
        return _mesh(alpha, teeth, (one, beta), total)

    if one is not None and two is not None:
        for helices in ((one, two), (one, -two), (-one, two)):
            mesh = _mesh(alpha, teeth, helices, total)
            if abs(mesh.shaft_angle - shaft) < 1e-5:
                return mesh
    mesh = with_open(root(lambda beta: with_open(beta).shaft_angle - shaft, -_STEEPEST, _STEEPEST))
    if abs(mesh.shaft_angle - shaft) > 1e-9:
        reason = (
            "the other gear would need a helix angle above 80°; give about half the shaft angle"
        )
        raise refusal("helix_angle", design.helix_angle, reason)
    return mesh


def crossed_pair(design: GearPair, first: PartKeys, second: PartKeys) -> Drive:
    for name in ("internal", "herringbone"):
        if getattr(design, name):
            raise refusal(name, True, "it needs parallel axes; remove it or shaft_angle")
    keys, module = (first, second), normal_module(design)
    shifts = _shifts(design, keys, module)
    mesh = _mesh_at_shaft_angle(design, keys, sum(shifts))
    helices = [round(math.degrees(beta), 9) for beta in mesh.helices]
    if abs(second.get("helix_angle", abs(helices[1])) - abs(helices[1])) > 1e-6:
        reason = f"at shaft_angle {design.shaft_angle:g} these shifts need {abs(helices[1]):.4f}"
        raise refusal(
            "helix_angle", design.helix_angle, f'{reason} on the wheel; give that, or "auto"'
        )
    if mesh.working_angle < 0.02:
        raise refusal("shift", shifts, "the teeth are too thin to mesh; give more shift")

    sheet = Worksheet()
    sheet.recall(m=module, alpha=design.pressure_angle, x_1=shifts[0], x_2=shifts[1])
    sheet.recall(
        z_1=tooth_count(first), z_2=tooth_count(second), beta_1=helices[0], beta_2=helices[1]
    )
    sheet.step("u", "z_2 / z_1", common.RATIO)
    sheet.given("Sigma", design.shaft_angle, common.SHAFT_ANGLE)
    sheet.step("a", "m * (z_1 / cos(beta_1) + z_2 / cos(beta_2)) / 2", terms.REFERENCE_DISTANCE)
    sheet.found("alpha_w", math.degrees(mesh.working_angle), terms.WORKING_ANGLE)
    sheet.found("a_w", mesh.distance * module, common.CENTER_DISTANCE)
    sheet.step("Delta_y", "x_1 + x_2 - (a_w - a) / m", terms.SHORTENING)
    hand = (1 if first.get("hand") == "right" else -1) * (-1 if helices[0] < 0 else 1)
    pinion, wheel = (
        make_gear(
            design,
            k,
            title,
            make_tooth(design, k, tooth_count(k), x, abs(beta), sheet["Delta_y"]),
            -hand if beta < 0 else hand,
        )
        for k, title, x, beta in zip(keys, (PINION, GEAR), shifts, helices, strict=True)
    )
    found = _contact(sheet, pinion, wheel)
    return pair_drive(pinion, wheel, sheet, -hand * mesh.shaft_angle, found, {})


def _shifts(
    design: GearPair, keys: tuple[PartKeys, PartKeys], module: float
) -> tuple[float, float]:
    distance = design.center_distance
    x1, x2 = (k.get("shift", "auto" if distance else 0.0) for k in keys)
    if not distance:
        helices = _mesh_at_shaft_angle(design, keys, 0.0).helices
        x1, x2 = (
            least_shift(design, k, abs(math.degrees(beta))) if x == "auto" else x
            for k, x, beta in zip(keys, (x1, x2), helices, strict=True)
        )
        return x1, x2

    def miss(total: float) -> float:
        return _mesh_at_shaft_angle(design, keys, total).distance * module - distance

    total = root(miss, -1.5, 3.0) if "auto" in (x1, x2) else x1 + x2
    if abs(miss(total)) > 0.002 * min(module, 1):
        reason = f"these gears sit at {miss(0.0) + distance:.3f} without shift; stay near that"
        raise refusal("center_distance", distance, f"{reason}, and leave a shift open")
    if x1 == "auto":
        x1 = total / 2 if x2 == "auto" else total - x2
    return x1, total - x1


def _contact(sheet: Worksheet, pinion: GearPart, wheel: GearPart) -> list[Notice]:
    """The contact ratio along the straight path of the point of contact."""
    found, module = [], sheet["m"]
    reaches, forms, faces = [], [], []
    for part in (pinion, wheel):
        tooth, base_helix = part.tooth, math.radians(part.worksheet["beta_b"])
        working = math.tan(math.asin(sheet.trial("sin(alpha_w)") / math.cos(base_helix)))
        scale = tooth.base_radius / math.cos(base_helix)
        reaches.append(scale * (float(tooth.roll(tooth.active_tip_radius)) - working))
        forms.append(scale * (working - float(tooth.roll(tooth.form_radius))))
        faces.append(part.width / 2 / max(math.sin(base_helix), 1e-9))
        part.worksheet.found(
            "d_w", 2 * tooth.base_radius * math.hypot(1, working), terms.WORKING_DIAMETER
        )
    for part, mate, reach, form in zip(
        (pinion, wheel), (wheel, pinion), reaches, forms[::-1], strict=True
    ):
        gap = sheet["a_w"] - part.tooth.tip_radius - mate.tooth.root_radius
        meshing.refuse_no_clearance(part, gap, mate.name)
        # A tip that stays within the straight flank of the mate's cutter cannot reach its fillet.
        spare = mate.worksheet["k_l"] - part.tooth.rack.addendum
        overrun = reach - form > meshing.GRAZE * module
        if overrun and (not mate.tooth.is_undercut or spare < -1e-3 or sheet["Delta_y"] > 1e-6):
            shorter = part.tooth.rack.addendum - (reach - form) / module * math.sin(
                math.acos(part.tooth.base_radius / part.tooth.tip_radius)
            )
            found.append(
                meshing.interference(
                    mate.name, part.name, at_most(shorter) if shorter > 0.3 else None
                )
            )
    path = sum(min(reach, form, *faces) for reach, form in zip(reaches, forms[::-1], strict=True))
    sheet.found("g_n", path, terms.CONTACT_PATH)
    ratio = sheet.step("epsilon", "g_n / (pi * m * cos(alpha))", terms.NORMAL_CONTACT_RATIO)
    return low_contact(ratio, 1.2) + found
