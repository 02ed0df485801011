"""The bore that a part's keys describe."""

from __future__ import annotations

import re
from dataclasses import replace

from gearcad.advice import Advice, give_at_most
from gearcad.bodies.keys import BodyPartKeys, BoreShape
from gearcad.bodies.seat import Seat
from gearcad.geometry.bores import Bore, Slots
from gearcad.language import Phrase, at_least, at_most
from gearcad.model.part_keys import given_or
from gearcad.standards.shafts import KEYED_SHAFTS, SPLINES, Spline, key_for
from gearcad.standards.sizes import tidy

_USUAL_FLAT = 0.9
"""Across the flat of a D-shaped bore, in its diameters."""
_NEEDS_BORE = Phrase("it needs a bore; give bore as well")


def make_bore(keys: BodyPartKeys, seat: Seat) -> Bore | None:
    spline = _named_spline(keys)
    diameter = given_or(keys.bore, spline.inner if spline else _usual_diameter(keys, seat))
    shape = _shape(keys, spline, diameter)
    if not diameter:
        return None
    least = 0.02 * seat.module
    if diameter < least:
        raise keys.refusal(
            "bore", diameter, Advice(Phrase("give 0 for none, or {least:g} or more"), least=least)
        )
    bore = Bore(diameter, shape)
    if shape == "d-flat":
        bore = replace(bore, flat=_flat(keys, diameter))
    elif shape == "splined":
        bore = replace(bore, slots=_spline_slots(keys, spline, diameter))
    elif shape == "round":
        bore = replace(bore, slots=_keyway(keys, diameter))
    _refuse_breakthrough(keys, seat, bore)
    return bore


def _usual_diameter(keys: BodyPartKeys, seat: Seat) -> float:
    """A shaft grows more slowly than its wheel."""
    return 0.0 if keys.is_plain else tidy(min(0.7 * seat.radius, 1.4 * seat.radius**0.8), "down")


def _shape(keys: BodyPartKeys, spline: Spline | None, diameter: float) -> BoreShape:
    """A spline or a flat implies its shape. Refuses keys that contradict it."""
    implied: BoreShape = "d-flat" if keys.flat else "round"
    shape = keys.bore_shape or ("splined" if spline else implied)
    for key, value, needed in (
        ("keyway", keys.keyway, "round"),
        ("flat", keys.flat, "d-flat"),
        ("spline", keys.spline, "splined"),
    ):
        if value and not diameter:
            raise keys.refusal(key, value, _NEEDS_BORE)
        if value and shape != needed:
            reason = Phrase(
                'it needs bore_shape = "{needed}", not "{shape}"', needed=needed, shape=shape
            )
            raise keys.refusal(key, value, reason)
    if shape != "round" and not diameter:
        raise keys.refusal("bore_shape", shape, _NEEDS_BORE)
    return shape


def _flat(keys: BodyPartKeys, diameter: float) -> float:
    flat = given_or(keys.flat, round(_USUAL_FLAT * diameter, 2))
    least, most = 0.6 * diameter, 0.99 * diameter
    if not least <= flat <= most:
        remedy = Advice(
            Phrase("for bore {bore:g} give {least:g} to {most:g}").fill(bore=diameter),
            least=at_least(least),
            most=at_most(most),
        )
        raise keys.refusal("flat", flat, remedy)
    return flat


def _named_spline(keys: BodyPartKeys) -> Spline | None:
    text = given_or(keys.spline, "auto")
    if text in ("", "auto"):
        return None
    spelled = re.sub(r"\s*[xх×*]\s*", "x", text.lower().replace(",", "."))
    for spline in SPLINES:
        if spelled in (str(spline), str(spline).rpartition("x")[0]):
            return spline
    sizes = ", ".join(map(str, SPLINES))
    raise keys.refusal("spline", text, Phrase("the standard sizes are {sizes}", sizes=sizes))


def _spline_slots(keys: BodyPartKeys, named: Spline | None, diameter: float) -> Slots:
    splines = [named] if named else SPLINES
    for spline in splines:
        if spline.inner == diameter:
            return Slots(spline.teeth, spline.width, spline.outer / 2)
    sizes = ", ".join(f"{size:g}" for size in sorted({spline.inner for spline in splines}))
    reason = Phrase("a splined bore is its inner diameter: {sizes}", sizes=sizes)
    raise keys.refusal("bore", diameter, reason)


def _standard_keyway(diameter: float) -> Slots | None:
    key = key_for(diameter)
    return Slots(1, key.width, diameter / 2 + key.hub_depth) if key else None


def _keyway(keys: BodyPartKeys, diameter: float) -> Slots | None:
    slot = _standard_keyway(diameter)
    if keys.keyway and slot is None:
        least, most = KEYED_SHAFTS
        cause = Phrase(
            "standard keys fit bores from {least} to {most}, not {bore:g}",
            least=least,
            most=most,
            bore=diameter,
        )
        raise keys.refusal("keyway", True, cause, Phrase('give bore_shape = "d-flat" in its place'))
    return slot if given_or(keys.keyway, not keys.is_plain) else None


def _refuse_breakthrough(keys: BodyPartKeys, seat: Seat, bore: Bore) -> None:
    room = seat.radius - seat.least_wall
    if bore.reach <= room:
        return
    cause = Phrase("{what} reaches Ø{reach:.2f} and leaves no wall under the roots at Ø{roots:.2f}")
    if bore.reach >= seat.radius:
        cause = Phrase("{what} reaches Ø{reach:.2f} and breaks through the roots at Ø{roots:.2f}")
    what = Phrase("its keyway") if bore.has_keyway else Phrase("it", "the bore")
    cause = cause.fill(what=what, reach=2 * bore.reach, roots=2 * seat.radius)
    most = _largest_bore(bore, room)
    remedy: Phrase = give_at_most(most)
    if bore.shape == "splined":
        remedy = Phrase("give a smaller spline, or another bore_shape")
    elif most < (KEYED_SHAFTS[0] if bore.has_keyway else 0.1):
        remedy = Phrase("give keyway = false or a smaller bore")
    raise keys.refusal("bore", bore.diameter, cause, remedy)


def _largest_bore(bore: Bore, reach: float) -> float:
    """Of the same shape, in tenths; a keyway's depth changes with its shaft."""
    if not bore.has_keyway:
        narrowed = bore.diameter - 2 * (bore.reach - reach)
        scaled = bore.diameter * reach / bore.reach
        return at_most(min(narrowed, scaled), 1)
    for tenths in range(int(min(20 * reach, 10 * bore.diameter)), 0, -1):
        size = tenths / 10
        slot = _standard_keyway(size)
        if slot and replace(bore, diameter=size, slots=slot).reach <= reach:
            return size
    return 0.0
