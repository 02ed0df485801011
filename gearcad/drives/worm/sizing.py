"""The standard worm pairs that are tried for a load (GOST 2144)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import NamedTuple

from gearcad.drives.worm.geometry.parts import WormDrive
from gearcad.drives.worm.keys import DIAMETER_FACTORS, WormPairKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.keys import pick
from gearcad.model.notices import misses
from gearcad.model.tooth_size import sizes_given
from gearcad.model.worksheet import Topic, term
from gearcad.rating import terms
from gearcad.rating.duty import Duty
from gearcad.rating.plan import Changes, Plan, Rung, Stronger, larger_teeth, need_ratio, with_grade
from gearcad.rating.sheet import RatingSheet
from gearcad.standards.grades import TIN_BRONZE

_DISTANCES = (40, 50, 63, 80, 100, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500)
_MODULES = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5, 16, 20, 25)
_FACTORS = (8, 10, 12.5, 16, 20)
_STARTS = {14: 4, 30: 2, math.inf: 1}
"""Up to these ratios."""
_LEAST_RATIO = 7
_FASTEST_TIN_FREE, _FASTEST_GRADE_8 = 5, 7.5
"""In m/s of sliding."""
_FIRST_LOAD_FACTOR = 1.2
_OPTIONS = 6
_SLENDERNESS = term("", "", "Diameter of the wheel in those of the worm, for a first estimate")
_FIRST_TORQUE = term("", "N·m", "Torque on the wheel, for a first estimate")


class _Pair(NamedTuple):
    module: float
    factor: float
    teeth: int
    shift: float


def worm_plan(keys: WormPairKeys, duty: Duty) -> Plan | None:
    if sizes_given(keys) and (keys.teeth or not keys.ratio):
        return None
    need_ratio(keys.ratio, keys.teeth)
    starts = _starts(keys)
    if keys.ratio and not keys.teeth and keys.ratio * starts < 4 * _LEAST_RATIO - 2:
        cause = Phrase("the wheel would have too few teeth")
        raise refusal("ratio", keys.ratio, cause, Phrase("give more starts, or use a gear pair"))
    modules = [size.module for size in sizes_given(keys)[:1]] or _MODULES
    if keys.shift is not None and not keys.center_distance:
        pairs = sorted(_pairs(keys, starts, modules, None), key=_distance)
        rungs = [Rung(_distance(pair), [[_changes(keys, duty, starts, pair)]]) for pair in pairs]
    else:
        rungs = []
        for size in [keys.center_distance] if keys.center_distance else _DISTANCES:
            pairs = sorted(_pairs(keys, starts, modules, size), key=partial(_order, keys, starts))
            rungs.append(Rung(size, [[_changes(keys, duty, starts, p)] for p in pairs[:_OPTIONS]]))
    explain = _explain if not keys.center_distance and keys.shift is None else lambda _: None
    return Plan(rungs, ["wheel"], explain=explain, are_shafts=["worm"], is_by_distance=True)


def _starts(keys: WormPairKeys) -> int:
    if "starts" in keys.model_fields_set or not keys.ratio:
        return keys.starts
    if keys.teeth:
        return min(max(round(keys.teeth / keys.ratio), 1), 6)
    return next(starts for most, starts in _STARTS.items() if keys.ratio <= most)


def _distance(pair: _Pair) -> float:
    return pair.module * ((pair.factor + pair.teeth) / 2 + pair.shift)


def _pairs(
    keys: WormPairKeys,
    starts: int,
    modules: tuple[float, ...] | list[float],
    distance: float | None,
) -> Iterator[_Pair]:
    """Without a distance, those that have the design's own shift."""
    counts = [keys.teeth] if keys.teeth else []
    if keys.ratio and not counts:
        nearest = round(keys.ratio * starts)
        near = range(nearest - 2, nearest + 3) if distance else [nearest]
        counts = [count for count in near if not misses(count / starts, keys.ratio)]
    for module, teeth in product(modules, counts):
        given = keys.diameter_factor or (keys.worm_diameter and keys.worm_diameter / module)
        # A worm much thinner than a quarter of its wheel bends too much.
        stiff = [q for q in _FACTORS if q >= min(teeth / 5, _FACTORS[-1])]
        usual = stiff if distance else stiff[:1]
        for factor in [given] if given else usual:
            shift = distance / module - (factor + teeth) / 2 if distance else keys.shift or 0.0
            if abs(shift) <= 1 and DIAMETER_FACTORS[0] <= factor <= DIAMETER_FACTORS[1]:
                yield _Pair(module, factor, teeth, shift)


def _order(keys: WormPairKeys, starts: int, pair: _Pair) -> float:
    error = abs(pair.teeth / starts / keys.ratio - 1) if keys.ratio else 0.0
    return 25 * error + abs(pair.shift) / 2 + abs(math.log(4 * pair.factor / pair.teeth))


def _changes(keys: WormPairKeys, duty: Duty, starts: int, pair: _Pair) -> Changes:
    chosen = {
        "module": None if sizes_given(keys) else float(pair.module),
        "starts": starts,
        "teeth": pair.teeth,
        "diameter_factor": None if keys.worm_diameter else float(pair.factor),
        "center_distance": round(_distance(pair), 9) if pair.shift and keys.shift is None else None,
    }
    changes: Changes = {k: v for k, v in chosen.items() if v and k not in keys.model_fields_set}
    sliding = math.pi * pair.module * math.hypot(pair.factor + 2 * pair.shift, starts) * duty.rpm
    sliding /= 60_000
    is_open = not pick(keys.load.material, 1) and not pick(keys.drawing.material, 1)
    if is_open and sliding > _FASTEST_TIN_FREE and duty.method == "course":
        changes["material"] = [pick(keys.load.material, 0) or "", f"{TIN_BRONZE.name} chill cast"]
    return changes | with_grade(duty, 7 if sliding > _FASTEST_GRADE_8 else 8)


def _explain(sheet: RatingSheet) -> None:
    if "sigma_HP2" not in sheet:
        return
    with sheet.under(Topic.SIZING):
        sheet.found("T_20", sheet["T_2"], _FIRST_TORQUE, terms.AS_BELOW)
        sheet.found("sigma_HP0", sheet["sigma_HP2"], terms.FIRST_ALLOWABLE, terms.AS_BELOW)
        sheet.found("k_0", sheet["k"], _SLENDERNESS, terms.SIZED)
        sheet.found("K_0", _FIRST_LOAD_FACTOR * sheet["K_A"], terms.FIRST_FACTOR, terms.HANDBOOK)
        formula = "(k_0 + 1) * cbrt((170 / (k_0 * sigma_HP0))**2 * 1000 * T_20 * K_0)"
        sheet.step("a_0", formula, terms.FIRST_DISTANCE)
        sheet.found("a_s", sheet["a_w"], terms.STANDARD_SIZE, terms.SMALLEST)


def stronger_worm(keys: WormPairKeys, _: WormDrive, safety: float) -> Iterator[Stronger]:
    yield larger_teeth(keys, safety, _MODULES)
