"""The tooth that a design's keys describe, and the refusal of one that cannot be made."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from gearcad.drives.cylindrical.geometry import notices
from gearcad.drives.cylindrical.geometry.internal import InternalTooth, with_cutter
from gearcad.drives.cylindrical.geometry.tooth import BasicRack, Modifications, Tooth
from gearcad.drives.cylindrical.keys import ToothKeys
from gearcad.errors import DesignError, refusal
from gearcad.geometry.roots import boundary
from gearcad.language import at_least, at_most
from gearcad.model.keys import PartKeys
from gearcad.model.notices import Notice
from gearcad.standards.sizes import INCH, tidy

_LARGEST = 30_000


def normal_module(design: ToothKeys) -> float:
    if design.module and design.diametral_pitch:
        raise refusal("diametral_pitch", design.diametral_pitch, "give this or module, not both")
    if design.diametral_pitch:
        return INCH / design.diametral_pitch
    if design.module is None:
        raise DesignError("module is missing: give module in mm, or diametral_pitch", "module")
    return design.module


def tooth_count(keys: PartKeys) -> int:
    count: int | None = keys.get("teeth")
    if count is None:
        raise DesignError(f"teeth is missing: give the {keys.name}'s number of teeth", "teeth")
    return count


def basic_rack(design: ToothKeys, keys: PartKeys, internal: bool = False) -> BasicRack:
    rack = BasicRack(
        normal_module(design),
        design.pressure_angle,
        keys.get("addendum", 1.0),
        keys.get("dedendum"),
        keys.get("root_radius", 0.38),
    )
    largest = rack.largest_root_radius
    if internal or rack.root_radius <= largest + 1e-4:
        return rack
    if largest < 0.02:
        most = at_most((math.pi / 4 - 0.02) / math.tan(math.radians(rack.pressure_angle)))
        reason = f"at {rack.pressure_angle:g}° the cutter's tip is pointed; give {most:g} or less"
        raise keys.refusal("dedendum", rack.dedendum, reason)
    if keys.get("root_radius") is not None:
        reason = f"it does not fit on the cutter's tip; give {at_most(largest, 3):g} or less"
        raise keys.refusal("root_radius", rack.root_radius, reason)
    return replace(rack, root_radius=at_most(largest - 0.002))


def rack_notices(keys: PartKeys, rack: BasicRack) -> list[Notice]:
    if keys.get("root_radius") is None and rack.root_radius != 0.38:
        text = notices.ROOT_RADIUS.fill(radius=rack.root_radius)
        return [Notice("root-radius", keys.name, "root_radius", text)]
    return []


def face_width(keys: PartKeys, module: float) -> float:
    width: float = keys.get("width", tidy(6 * module))
    if not 0.02 * module <= width <= 1000 * module:
        limits = f"{0.02 * module:g} to {1000 * module:g}"
        raise keys.refusal("width", width, f"for module {module:g} give {limits}")
    return width


def hand_of(design: ToothKeys, keys: PartKeys, helix_angle: float) -> int:
    if design.herringbone and not helix_angle:
        raise refusal("herringbone", True, "it needs a helix_angle; 25 to 40 is usual")
    return -1 if helix_angle and keys.get("hand") == "left" else 1


def make_tooth(
    design: ToothKeys,
    keys: PartKeys,
    teeth: int,
    shift: float,
    helix_angle: float,
    shortening: float = 0.0,
) -> Tooth:
    rack = basic_rack(design, keys)
    changes = _modifications(keys, rack.module)
    return Tooth(rack, teeth, shift, helix_angle, design.backlash, shortening, changes)


def make_internal_tooth(
    design: ToothKeys,
    keys: PartKeys,
    teeth: int,
    shift: float,
    helix_angle: float,
    mate: int = 0,
    addendum: float | None = None,
) -> InternalTooth:
    """A cutter with at least the mate's teeth leaves a fillet that the mate's tips clear."""
    rack = basic_rack(design, keys, internal=True)
    rack = replace(rack, addendum=addendum or rack.addendum)
    changes = _modifications(keys, rack.module)
    bare = InternalTooth(rack, teeth, shift, helix_angle, design.backlash, 0.0, changes)
    given = keys.get("cutter_teeth")
    usual = max(mate, min(25, teeth - 12))
    counts = sorted(range(6, teeth - 1), key=lambda z: (z < usual, abs(z - usual)))[:60]
    tooth = with_cutter(bare, [given] if given else counts) if (given or 0) < teeth else None
    if tooth is None and given:
        reason = f"no such cutter can cut this gear; give 6 to {teeth - 2}, or leave it out"
        raise keys.refusal("cutter_teeth", given, reason)
    if tooth is None:
        reason = "every shaper cutter that fits inside would be pointed; give more teeth, or less"
        raise keys.refusal("teeth", teeth, f"{reason} dedendum or pressure_angle")
    largest = tooth.largest_root_radius
    radius = keys.get("root_radius", min(0.38, at_most(0.9 * largest)))
    if radius > largest:
        reason = f"it does not fit on the shaper cutter's tip; give {at_most(largest):g} or less"
        raise keys.refusal("root_radius", radius, reason)
    return replace(tooth, rack=replace(rack, root_radius=radius))


def _modifications(keys: PartKeys, module: float) -> Modifications:
    relief = keys.get("tip_relief")
    length = keys.get("tip_relief_length", 0.45 * module) if relief else 0.0
    return Modifications(keys.get("tip_chamfer"), relief, length, keys.get("crowning"))


def _flaw(tooth: Tooth) -> str:
    """Why a tooth cannot be made, or nothing."""
    module = tooth.rack.module
    if tooth.root_radius < 0.1 * module:
        return "the roots reach the axis"
    if tooth.tip_radius < 1.0001 * tooth.base_radius:
        return "the tip circle lies inside the base circle, where there is no involute"
    if tooth.sign * (tooth.tip_radius - tooth.form_radius) < 0.02 * module:
        return "the fillet leaves no involute"
    radii, angles = tooth.fillet_at(np.linspace(0, tooth.fillet_end, 40))
    if (angles * radii).min() < 0.01 * module:
        return "the undercut cuts the teeth off"
    if tooth.tip_thickness < 0.01 * module:
        return "the flanks meet below the tip circle"
    if (tooth.sign * np.diff(radii)).min() < -1e-9 or abs(radii[-1] - radii[0]) < 1e-3 * module:
        return "the cutter's corner leaves no fillet"
    return ""


def refuse_impossible(keys: PartKeys, tooth: Tooth) -> None:
    if tooth.sheet["d"] > _LARGEST:
        reason = f"the gear would be Ø{tooth.sheet['d']:.0f}; Ø{_LARGEST} is the most"
        raise keys.refusal("teeth", tooth.teeth, reason)
    if flaw := _flaw(tooth):
        if not _flaw(replace(tooth, backlash=0.0)):
            most = boundary(lambda j: not _flaw(replace(tooth, backlash=j)), 0, tooth.backlash, 14)
            raise refusal("backlash", tooth.backlash, f"{flaw}; give {at_most(most, 3):g} or less")
        shift = _nearest_shift(tooth, lambda trial: not _flaw(trial))
        remedy = "give more teeth, or less addendum or dedendum"
        if shift is not None:
            remedy = f"x {'≥' if shift > tooth.shift else '≤'} {shift:g} works"
        if keys.get("shift") == "auto":
            reason = f"it comes to {tooth.shift:.3g}, at which {flaw}; {remedy}"
            raise keys.refusal("shift", "auto", reason)
        raise keys.refusal("shift", tooth.shift, f"with {tooth.teeth} teeth {flaw}; {remedy}")
    _refuse_modifications(keys, tooth)


def _nearest_shift(tooth: Tooth, holds: Callable[[Tooth], bool]) -> float | None:
    """The shift nearest to the tooth's own, in hundredths, at which something holds."""

    def works(shift: float) -> bool:
        trial = replace(tooth, shift=shift)
        if isinstance(trial, InternalTooth):
            trial = replace(trial, cutter_shift=min(trial.cutter_shift, shift))
        return holds(trial)

    nearby = sorted(np.arange(-1.5, 2.01, 0.1).tolist(), key=lambda x: abs(x - tooth.shift))
    good = next(filter(works, nearby), None)
    if good is None:
        return None
    edge = boundary(works, good, tooth.shift, 14)
    return at_least(edge) if good > tooth.shift else at_most(edge)


def _refuse_modifications(keys: PartKeys, tooth: Tooth) -> None:
    changes, module = tooth.modifications, tooth.rack.module
    flank = abs(tooth.tip_radius - tooth.form_radius) - 0.01 * module
    length = changes.tip_relief_length
    if changes.tip_relief and not changes.tip_chamfer + 0.01 * module < length < flank:
        limits = f"{at_least(changes.tip_chamfer + 0.011 * module, 3):g} to {at_most(flank, 3):g}"
        raise keys.refusal(
            "tip_relief_length", length, f"it has to lie on the flank; give {limits}"
        )
    if changes.tip_chamfer and not 0.002 * module <= changes.tip_chamfer < flank:
        limits = f"{0.002 * module:g} to {at_most(flank, 3):g}"
        raise keys.refusal("tip_chamfer", changes.tip_chamfer, f"give 0, or {limits}")
    per_depth = tooth.tip_radius * float(tooth.angle_of(1.0))
    left = (
        tooth.tip_radius * float(tooth.involute_at(tooth.roll(tooth.tip_radius))[1])
        - 0.004 * module
    )
    for name, rate in (("tip_chamfer", 1.0), ("tip_relief", per_depth), ("crowning", per_depth)):
        size = getattr(changes, name)
        if size * rate > left:
            most = at_most(left / rate, 3)
            raise keys.refusal(name, size, f"it leaves no tip; give {most:g} or less")
        left -= size * rate
    if changes.crowning and tooth.table[1].min() <= tooth.angle_of(
        changes.crowning + 0.002 * module
    ):
        raise keys.refusal("crowning", changes.crowning, "it cuts the teeth off; give less")
    if changes.crowning and not tooth.has_root_land:
        reason = "crowning needs a flat between the fillets; give 0.01 less"
        raise keys.refusal("root_radius", tooth.rack.root_radius, reason)


def least_shift(design: ToothKeys, keys: PartKeys, helix_angle: float, teeth: int = 0) -> float:
    """The smallest shift, from 0 up and in thousandths, that avoids undercut."""
    tooth = Tooth(basic_rack(design, keys), teeth or tooth_count(keys), helix_angle=helix_angle)
    return max(at_least(tooth.sheet["x_min"], 3), 0.0)
