"""The standard bevel pairs that are tried for a load."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from gearcad.drives.bevel.geometry.cones import USUAL_FACE
from gearcad.drives.bevel.geometry.parts import BevelDrive
from gearcad.drives.bevel.keys import BevelPairKeys
from gearcad.model.notices import misses
from gearcad.model.tooth_size import sizes_given
from gearcad.model.worksheet import Topic, term
from gearcad.rating import course, terms
from gearcad.rating.duty import Duty
from gearcad.rating.plan import (
    Changes,
    Plan,
    Rung,
    Stronger,
    given_pair,
    has_both,
    larger_teeth,
    modules_for,
    need_ratio,
    refuse_steep,
    with_grade,
)
from gearcad.rating.sheet import RatingSheet
from gearcad.standards.sizes import FIRST_MODULES, preferred

_DIAMETERS = (50, 63, 80, 100, 125, 160, 200, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710,
              800, 900, 1000, 1250, 1600)  # fmt: skip
"""The larger gear's outer pitch diameters of GOST 12289."""
_TEETH, _USUAL_TEETH = range(17, 33), 21
"""Of the smaller gear."""
_MOST_RATIO = 8
_PSI = term("", "", "Face width in outer cone distances")
_ESTIMATE = term("", "mm", "Outer pitch diameter of the wheel, as a first estimate")


class _Option(NamedTuple):
    module: float
    teeth: tuple[int, int]


def bevel_plan(keys: BevelPairKeys, duty: Duty) -> Plan | None:
    sizes = sizes_given(keys)
    if sizes and (has_both(keys.teeth) or not keys.ratio):
        return None
    need_ratio(keys.ratio, keys.teeth)
    ratio = keys.ratio or 1.0
    refuse_steep(ratio, _MOST_RATIO)
    changes = partial(_changes, keys, duty)
    modules = [size.module for size in sizes[:1]] or modules_for(duty)
    if teeth := given_pair(keys.teeth, keys.ratio):
        rungs = [Rung(module, [[changes(module, teeth)]]) for module in modules]
    elif sizes:
        pairs = (
            _pair(count, round(count * max(ratio, 1 / ratio)), ratio) for count in range(18, 120)
        )
        rungs = [Rung(sum(pair), [[changes(modules[0], pair)]]) for pair in pairs]
    else:
        rungs = [
            Rung(size, [[changes(*option) for option in _of_diameter(size, ratio, modules)]])
            for size in _DIAMETERS
        ]
    explain = _explain if not teeth and not sizes and ratio >= 1 else lambda _: None
    return Plan(rungs, ["wheel"], ["pinion"], explain)


def _pair(fewer: int, more: int, ratio: float) -> tuple[int, int]:
    return (fewer, more) if ratio >= 1 else (more, fewer)


def _of_diameter(diameter: float, ratio: float, modules: list[float]) -> list[_Option]:
    """Standard modules first. The handbook lets a bevel gear have any, as its cutters do."""
    steep = max(ratio, 1 / ratio)
    options = []
    for fewer in _TEETH:
        nearest = round(steep * fewer)
        for more in range(max(fewer, nearest - 4), nearest + 5):
            module = diameter / more
            is_usual = module in modules or more == nearest
            if is_usual and module >= modules[0] and not misses(more / fewer, steep):
                options.append(_Option(module, _pair(fewer, more, ratio)))

    def order(option: _Option) -> tuple[bool, bool, int]:
        off_usual = abs(min(option.teeth) - _USUAL_TEETH)
        return option.module not in modules, option.module not in FIRST_MODULES, off_usual

    options.sort(key=order)
    # Where the roots are weakest, the coarsest teeth may pass when those fail.
    coarsest = sorted(options, key=lambda option: -option.module)[:1]
    return list(dict.fromkeys(options[:3] + coarsest))


def _changes(keys: BevelPairKeys, duty: Duty, module: float, teeth: tuple[int, int]) -> Changes:
    changes: Changes = {} if sizes_given(keys) else {"module": module}
    changes["teeth"] = list(teeth)
    cone = module * math.hypot(*teeth) / 2
    mean = module * (1 - USUAL_FACE / 2)
    if keys.width is None:
        widest = course.widest_share(duty.keys.mounting or "overhung", duty.is_hard)
        changes["width"] = preferred(min(USUAL_FACE * cone, widest * mean * min(teeth)), "down")
    # A narrower face puts its middle further out.
    speed = math.pi * module * teeth[0] * duty.rpm / 60_000
    return changes | with_grade(duty, course.grade_for(speed, is_helical=False))


def _explain(sheet: RatingSheet) -> None:
    if sheet.duty.method != "course" or not course.enter_first_allowable(sheet):
        return
    with sheet.under(Topic.SIZING):
        sheet.found("psi_bR", USUAL_FACE, _PSI, terms.HANDBOOK)
        sheet.found("K_0", sheet.trial("K_A * K_Hbeta"), terms.FIRST_FACTOR, terms.HANDBOOK)
        face = "psi_bR * (1 - 0.5 * psi_bR)**2"
        sheet.step(
            "d_e0", f"99 * cbrt(1000 * T_1 * K_0 * u_0**2 / (sigma_HP0**2 * {face}))", _ESTIMATE
        )
        size = sheet.trial("d_2 * (1 + b / (2 * R))")
        sheet.found("d_es", round(size, 6), terms.STANDARD_SIZE, terms.SMALLEST)


def stronger_bevels(keys: BevelPairKeys, _: BevelDrive, safety: float) -> Iterator[Stronger]:
    yield larger_teeth(keys, safety)
