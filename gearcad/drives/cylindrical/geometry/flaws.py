"""The refusal of a tooth that cannot be made."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from gearcad.advice import Advice, give_at_most, give_between, give_zero_or_between
from gearcad.drives.cylindrical.geometry.internal import InternalTooth
from gearcad.drives.cylindrical.geometry.tooth import LEAST_ROUNDING, Tooth
from gearcad.drives.cylindrical.keys import GearPartKeys
from gearcad.errors import DesignError, refusal
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, at_least, at_most

_LARGEST = 30_000
_LEAST_HALF_TIP = 0.004
"""In modules."""


def refuse_impossible(keys: GearPartKeys, tooth: Tooth) -> None:
    if tooth.sheet["d"] > _LARGEST:
        cause = Phrase("the gear would be Ø{diameter:.0f}, and Ø{most} is the most")
        remedy = give_at_most(int(tooth.teeth * _LARGEST / tooth.sheet["d"]))
        raise keys.refusal(
            "teeth", tooth.teeth, cause.fill(diameter=tooth.sheet["d"], most=_LARGEST), remedy
        )
    if flaw := _flaw(tooth):
        raise _refusal_of(flaw, keys, tooth)
    _refuse_rounding(keys, tooth)
    _refuse_off_flank(keys, tooth)
    _refuse_too_deep(keys, tooth)


def _flaw(tooth: Tooth) -> Phrase | None:
    """Why a tooth cannot be made, or nothing."""
    module = tooth.rack.module
    if tooth.root_radius < 0.1 * module:
        return Phrase("the roots reach the axis")
    if tooth.tip_radius < 1.0001 * tooth.base_radius:
        return Phrase("the tip circle lies inside the base circle, where there is no involute")
    if tooth.sign * (tooth.tip_radius - tooth.form_radius) < 0.02 * module:
        return Phrase("the fillet leaves no involute")
    radii, angles = tooth.fillet_at(np.linspace(0, tooth.fillet_end, 40))
    if (angles * radii).min() < 0.01 * module:
        return Phrase("the undercut cuts the teeth off")
    if tooth.tip_thickness < 0.01 * module:
        return Phrase("the flanks meet below the tip circle")
    if (tooth.sign * np.diff(radii)).min() < -1e-9 or abs(radii[-1] - radii[0]) < 1e-3 * module:
        return Phrase("the cutter's corner leaves no fillet")
    return None


def _refusal_of(flaw: Phrase, keys: GearPartKeys, tooth: Tooth) -> DesignError:
    """The backlash is at fault if the tooth is whole without it, and otherwise the shift."""
    if not _flaw(replace(tooth, backlash=0.0)):
        most = boundary(lambda j: not _flaw(replace(tooth, backlash=j)), 0, tooth.backlash, 14)
        return refusal("backlash", tooth.backlash, flaw, give_at_most(at_most(most, 3)))
    shift = _nearest_shift(tooth, lambda trial: not _flaw(trial))
    remedy = Phrase("give more teeth, or less addendum or dedendum")
    if shift is not None and shift > tooth.shift:
        remedy = Advice(Phrase("x ≥ {least:g} works"), otherwise=remedy, least=shift)
    elif shift is not None:
        remedy = Advice(Phrase("x ≤ {most:g} works"), otherwise=remedy, most=shift)
    if keys.shift == "auto":
        cause = Phrase("it comes to {shift:.3g}, at which {flaw}", shift=tooth.shift, flaw=flaw)
        return keys.refusal("shift", "auto", cause, remedy)
    cause = Phrase("with {teeth} teeth {flaw}", teeth=tooth.teeth, flaw=flaw)
    return keys.refusal("shift", tooth.shift, cause, remedy)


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


def _refuse_rounding(keys: GearPartKeys, tooth: Tooth) -> None:
    """It has to leave some of the tip land, and some of the involute."""
    module, radius = tooth.rack.module, tooth.modifications.tip_rounding

    def fits(size: float) -> bool:
        trial = replace(tooth, modifications=replace(tooth.modifications, tip_rounding=size))
        flank = tooth.sign * (trial.active_tip_radius - tooth.form_radius)
        is_on_involute = tooth.tip_radius - tooth.sign * size > tooth.base_radius
        has_land = trial.rounded_half_tip > _LEAST_HALF_TIP * module
        return is_on_involute and has_land and flank > 0.01 * module and trial.tip_loss < size

    least = LEAST_ROUNDING * module
    if radius and not (radius >= least and fits(radius)):
        most = at_most(boundary(fits, least, 2 * module, 16), 3)
        raise keys.refusal("tip_rounding", radius, give_zero_or_between(at_least(least, 3), most))


def _refuse_off_flank(keys: GearPartKeys, tooth: Tooth) -> None:
    """A relief and a tip chamfer have to end on the involute."""
    changes = tooth.modifications
    module = tooth.rack.module
    flank = abs(tooth.tip_radius - tooth.form_radius) - 0.01 * module
    length = changes.tip_relief_length
    if changes.tip_relief and not tooth.tip_loss + 0.01 * module < length < flank:
        least = at_least(tooth.tip_loss + 0.011 * module, 3)
        remedy = give_between(least, at_most(flank, 3))
        raise keys.refusal(
            "tip_relief_length", length, Phrase("it has to lie on the flank"), remedy
        )
    if changes.tip_chamfer and not 0.002 * module <= changes.tip_chamfer < flank:
        remedy = give_zero_or_between(0.002 * module, at_most(flank, 3))
        raise keys.refusal("tip_chamfer", changes.tip_chamfer, remedy)


def _refuse_too_deep(keys: GearPartKeys, tooth: Tooth) -> None:
    """Together the modifications have to leave some of the tip, the neck and the root's flat."""
    changes = tooth.modifications
    module = tooth.rack.module
    per_depth = tooth.tip_radius * float(tooth.angle_of(1.0))
    half_tip = tooth.tip_radius * float(tooth.involute_at(tooth.roll(tooth.tip_radius))[1])
    if changes.tip_rounding:
        half_tip = tooth.rounded_half_tip
    left = half_tip - _LEAST_HALF_TIP * module
    for key, size, rate in (
        ("tip_chamfer", changes.tip_chamfer, 1.0),
        ("tip_relief", changes.tip_relief, per_depth),
        ("crowning", changes.crowning, per_depth),
    ):
        if size * rate > left:
            remedy = give_at_most(at_most(left / rate, 3))
            raise keys.refusal(key, size, Phrase("it leaves no tip"), remedy)
        left -= size * rate
    if not changes.crowning:
        return
    if tooth.table[1].min() <= tooth.angle_of(changes.crowning + 0.002 * module):
        raise keys.refusal("crowning", changes.crowning, Phrase("it cuts the teeth off; give less"))
    if not tooth.has_root_land:
        reason = Phrase("crowning needs a flat between the fillets; give 0.01 less")
        raise keys.refusal("root_radius", tooth.rack.root_radius, reason)
