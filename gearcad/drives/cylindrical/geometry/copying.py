"""A gear that is given by its tip diameter: what follows from it depends on what else is given."""

from __future__ import annotations

import math
from collections.abc import Callable

from gearcad.advice import give_between
from gearcad.drives.cylindrical.geometry.tooth_sizing import least_shift, normal_module
from gearcad.drives.cylindrical.keys import CopiedPartKeys
from gearcad.language import Phrase, at_least, at_most
from gearcad.model.keys import MODULES
from gearcad.model.notices import Notice
from gearcad.model.part_keys import given_or
from gearcad.model.tooth_size import sizes_given
from gearcad.standards.sizes import DIAMETRAL_PITCHES, FIRST_MODULES, INCH, SECOND_MODULES

_NEAR = 0.004
"""The share by which a measured module may miss a standard one, and still be taken for it."""
_SHIFTS = (-1.0, 2.0)
_ADDENDA = (0.1, 2.0)
"""The ranges, in modules, in which a tip diameter may put them."""
_LONG = Phrase(
    "these tips stand {addendum} modules high, and would hit a mate's roots; for a shifted gear "
    'give shift = "auto"'
)
_ODD = Phrase(
    "these tips give a module of {module:.4f}, which is no standard one; the nearest is {nearest}. "
    "A worn or shifted gear misleads, so try `gearcad identify`"
)


def copy_tips(keys: CopiedPartKeys, teeth: int, sign: int = 1) -> list[Notice]:
    """Settle the module, the shift or the addendum. `sign` is -1 for an internal gear."""
    tip = keys.tip_diameter
    if tip is None:
        return []
    across = teeth / math.cos(math.radians(given_or(keys.helix_angle, 0.0)))
    addendum = given_or(keys.addendum, 1.0)
    if not (sizes_given(keys) or keys.transverse_module):
        return _settle_module(keys, tip, across + 2 * sign * addendum, teeth)

    module = normal_module(keys)
    height = (tip / module - across) / 2

    def within(found: float, least: float, most: float, diameter: Callable[[float], float]) -> None:
        if not least <= found <= most:
            low, high = sorted(module * (across + 2 * diameter(end)) for end in (least, most))
            cause = Phrase("it is far from what these teeth have")
            raise keys.refusal(
                "tip_diameter", tip, cause, give_between(at_least(low), at_most(high))
            )

    if keys.shift == "auto" or (keys.shift is None and keys.addendum is not None):
        shift = height - sign * addendum
        within(shift, *_SHIFTS, lambda x: x + sign * addendum)
        keys.settle(shift=round(shift, 12))
        return []
    if keys.addendum is not None:
        reason = Phrase("shift and addendum settle the tips already; leave one of the three out")
        raise keys.refusal("tip_diameter", tip, reason)
    shift = given_or(keys.shift, 0.0)
    addendum = sign * (height - shift)
    within(addendum, *_ADDENDA, lambda k: shift + sign * k)
    keys.settle(addendum=round(addendum, 12))
    if addendum < keys.dedendum:
        return []
    return [Notice("long-addendum", keys.name, "tip_diameter", _LONG.fill(addendum=addendum))]


def _settle_module(keys: CopiedPartKeys, tip: float, in_modules: float, teeth: int) -> list[Notice]:
    """`in_modules` is the tip diameter without any shift."""
    shift = given_or(keys.shift, 0.0)
    if shift == "auto":
        keys.settle(module=1.0)  # The least shift is the same at any module.
        shift = least_shift(keys, given_or(keys.helix_angle, 0.0), teeth)
    in_modules += 2 * shift
    if in_modules < 1:
        raise keys.refusal("shift", shift, Phrase("it leaves no gear; give one nearer to 0"))
    module = tip / in_modules
    if not MODULES[0] <= module <= MODULES[1]:
        remedy = give_between(at_least(MODULES[0] * in_modules), at_most(MODULES[1] * in_modules))
        raise keys.refusal("tip_diameter", tip, remedy)
    keys.settle(module=module)
    standard = {m: Phrase("module {size:g}", size=m) for m in (*FIRST_MODULES, *SECOND_MODULES)}
    standard |= {INCH / p: Phrase("{size:g} DP", size=p) for p in DIAMETRAL_PITCHES}
    nearest = min(standard, key=lambda size: abs(size / module - 1))
    if abs(nearest / module - 1) < _NEAR:
        return []
    text = _ODD.fill(module=module, nearest=standard[nearest])
    return [Notice("odd-module", keys.name, "tip_diameter", text)]
