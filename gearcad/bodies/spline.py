"""The spline that a part's keys name: a straight-sided one, or an involute one."""

from __future__ import annotations

import re
from dataclasses import replace

from gearcad.bodies.keys import BodyPartKeys
from gearcad.geometry.bores import Bore, Slots
from gearcad.geometry.splines import SplineGap
from gearcad.language import Phrase
from gearcad.model.part_keys import given_or
from gearcad.standards.shafts import SPLINES, Spline
from gearcad.standards.splines import EXAMPLES, InvoluteSpline, SplineError, involute_spline


def named_spline(keys: BodyPartKeys) -> Spline | InvoluteSpline | None:
    text = given_or(keys.spline, "auto")
    if text in ("", "auto"):
        return None
    if involute := _involute(keys, text):
        return involute
    spelled = re.sub(r"\s*[xх×*]\s*", "x", text.lower().replace(",", "."))
    for spline in SPLINES:
        if spelled in (str(spline), str(spline).rpartition("x")[0]):
            return spline
    sizes = ", ".join(map(str, SPLINES))
    straight = Phrase("the standard sizes are {sizes}", sizes=sizes)
    others = Phrase("give an involute spline as in {examples}", examples=EXAMPLES)
    raise keys.refusal("spline", text, straight, others)


def _straight_slots(keys: BodyPartKeys, named: Spline | None, diameter: float) -> Slots:
    splines = [named] if named else SPLINES
    for spline in splines:
        if spline.inner == diameter:
            return Slots(spline.teeth, spline.width, spline.outer / 2)
    sizes = ", ".join(f"{size:g}" for size in sorted({spline.inner for spline in splines}))
    reason = Phrase("a splined bore is its inner diameter: {sizes}", sizes=sizes)
    raise keys.refusal("bore", diameter, reason)


def splined(keys: BodyPartKeys, bore: Bore, named: Spline | InvoluteSpline | None) -> Bore:
    if not isinstance(named, InvoluteSpline):
        return replace(bore, slots=_straight_slots(keys, named, bore.diameter))
    if abs(bore.diameter - named.minor) > 0.005:
        cause = Phrase("a splined bore is its inner diameter: {sizes}", sizes=f"{named.minor:g}")
        raise keys.refusal("bore", bore.diameter, cause, Phrase("leave it out"))
    return bore.with_spline(named)


def _involute(keys: BodyPartKeys, text: str) -> InvoluteSpline | None:
    try:
        spline = involute_spline(text)
    except SplineError as error:
        raise keys.refusal("spline", text, error.args[0]) from None
    if spline and not SplineGap(spline).is_whole:
        reason = Phrase("so few teeth leave no whole flanks; give a finer module and more teeth")
        raise keys.refusal("spline", text, reason)
    return spline
