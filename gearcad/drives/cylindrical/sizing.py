"""The standard pairs of cylindrical gears that are tried for a load."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gearcad.drives.cylindrical.keys import TEETH, GearPairKeys, ToothKeys, ToothPartKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.drive import Drive
from gearcad.model.keys import pick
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
    wider,
    with_grade,
)
from gearcad.rating.sheet import RatingSheet
from gearcad.standards.sizes import CENTER_DISTANCES, FIRST_MODULES, preferred

_SMALL_DISTANCES = (16, 18, 20, 22, 25, 28, 32, 36)
"""Below the standard's, for plastic gears."""
_FEWEST = 17
_MODULE_SHARES = (0.01, 0.0315)
"""Of the centre distance. Plastic teeth are as coarse as their count allows."""
_USUAL_SHARE = {False: 0.014, True: 0.02}
_WIDTH_SHARE = {False: 0.4, True: 0.315}
"""The module and the width in centre distances, for soft teeth and for hard ones."""
_DIAMETER_SHARE = {False: 0.8, True: 0.6}
"""The width in diameters of the smallest gear, where the teeth are settled."""
_PLASTIC_WIDTH = 10
"""In modules, at most: a wider plastic tooth does not bear all along."""
_PINION_WIDER = 5.0
_HELICES = {False: (8, 12, 20), True: (25, 30, 40)}
"""The least, the usual and the most, of helical teeth and of a herringbone."""
_MOST_SHIFT = 1.0
"""In modules, by which shifts may move a pair to its centre distance."""
_MOST_RATIO = 12.5
_SIZE_FACTOR = term("", "", "Constant of the centre distance")
_PSI = term("", "", "Face width in centre distances")


class _Pair(NamedTuple):
    module: float
    teeth: tuple[int, int]
    helix: float
    distance: float
    """That it is made for. Shifts make up what the teeth miss it by."""


def has_tooth_size(keys: ToothKeys) -> bool:
    return bool(sizes_given(keys) or keys.transverse_module)


def pair_plan(keys: GearPairKeys, duty: Duty) -> Plan | None:
    is_whole = has_both(keys.teeth) or (keys.teeth and not keys.ratio)
    if has_tooth_size(keys) and (is_whole or not keys.ratio):
        return None
    need_ratio(keys.ratio, keys.teeth)
    refuse_steep(keys.ratio, _MOST_RATIO)
    if keys.transverse_module:
        reason = Phrase("sizing works with the normal module; give module, or the teeth too")
        raise refusal("transverse_module", keys.transverse_module, reason)
    pairs = _Pairs(keys, duty)
    return Plan(
        list(pairs.rungs()), keys.part_names, ["pinion"], pairs.explain, is_by_distance=True
    )


class _Pairs:
    def __init__(self, keys: GearPairKeys, duty: Duty) -> None:
        self._keys, self._duty = keys, duty
        self._sign = -1 if keys.internal else 1
        self._is_plastic = duty.method == "plastic"
        self._modules = [size.module for size in sizes_given(keys)[:1]] or modules_for(duty)
        self._teeth = given_pair(keys.teeth, keys.ratio)
        self._helix = ToothPartKeys(keys, 0).helix_angle

    def rungs(self) -> Iterator[Rung]:
        keys = self._keys
        if self._teeth and not keys.center_distance:
            helix = self._helix or _HELICES[True][1] * keys.herringbone
            for module in self._modules:
                distance = module * self._across(self._teeth) / (2 * _cos(helix))
                yield Rung(module, [[self._changes(_Pair(module, self._teeth, helix, distance))]])
            return
        distances = (*_SMALL_DISTANCES * self._is_plastic, *CENTER_DISTANCES)
        for distance in [keys.center_distance] if keys.center_distance else distances:
            groups = [self._at(distance, helix) for helix in self._helices()]
            yield Rung(distance, [list(map(self._changes, group)) for group in groups])

    def _helices(self) -> list[float | None]:
        """None is an angle that is found for the centre distance. Spur teeth come first."""
        if self._helix is not None:
            return [self._helix]
        if self._keys.herringbone:
            return [None]
        return [0.0] if self._is_plastic or self._keys.internal else [0.0, None]

    def _across(self, teeth: Sequence[int]) -> int:
        return teeth[1] + self._sign * teeth[0]

    def _at(self, distance: float, helix: float | None) -> list[_Pair]:
        """The handbook's modules, or all that fit where the design leaves none of those."""
        fitting = (self._fitted(distance, module, helix) for module in self._modules)
        pairs = [pair for pair in fitting if pair]
        if self._is_plastic:
            return pairs[::-1][:4]
        least, most = (share * distance for share in _MODULE_SHARES)
        usual = [pair for pair in pairs if least <= pair.module <= most]
        wanted = _USUAL_SHARE[self._duty.is_hard] * distance

        def order(pair: _Pair) -> tuple[bool, bool, float]:
            is_second = pair.module not in FIRST_MODULES
            return self._is_shifted(pair), is_second, abs(math.log(pair.module / wanted))

        return sorted(usual or pairs[-3:], key=order)

    def _fitted(self, distance: float, module: float, helix: float | None) -> _Pair | None:
        least, usual, most = _HELICES[self._keys.herringbone]
        across = 2 * distance * _cos(usual if helix is None else helix) / module
        teeth = self._teeth or self._shared(math.floor(across + 1e-6))
        if not teeth:
            return None
        plain = module * self._across(teeth) / 2
        if helix is None:
            helix = math.degrees(math.acos(min(plain / distance, 1)))
            return _Pair(module, teeth, helix, distance) if least <= helix <= most else None
        is_near = abs(plain / _cos(helix) - distance) <= _MOST_SHIFT * module
        return _Pair(module, teeth, helix, distance) if is_near else None

    def _shared(self, across: int) -> tuple[int, int] | None:
        ratio = self._keys.ratio or 1.0
        first = round(across / (ratio + self._sign)) if ratio + self._sign > 0 else 0
        second = across - self._sign * first
        is_in_range = min(first, second) >= _FEWEST and max(first, second) <= TEETH[1]
        return (first, second) if is_in_range and not misses(second / first, ratio) else None

    def _is_shifted(self, pair: _Pair) -> bool:
        plain = pair.module * self._across(pair.teeth) / (2 * _cos(pair.helix))
        return abs(plain - pair.distance) > 1e-6

    def _changes(self, pair: _Pair) -> Changes:
        keys = self._keys
        changes: Changes = {} if has_tooth_size(keys) else {"module": pair.module}
        changes["teeth"] = list(pair.teeth)
        if self._helix is None and pair.helix:
            changes["helix_angle"] = pair.helix
        is_open = not all(isinstance(pick(keys.shift, index), float) for index in (0, 1))
        # With the distance given, a shift frees the fewest teeth from their slight undercut.
        is_shift_wanted = keys.shift or min(pair.teeth) == _FEWEST
        would_move = self._is_shifted(pair) or (is_shift_wanted and not self._teeth)
        if would_move and is_open and not keys.center_distance:
            changes["center_distance"] = float(pair.distance)
        diameters = [pair.module * teeth / _cos(pair.helix) for teeth in pair.teeth]
        if keys.width is None:
            changes["width"] = self._widths(pair, min(diameters))
        speed = math.pi * diameters[0] * self._duty.rpm / 60_000
        return changes | with_grade(self._duty, course.grade_for(speed, bool(pair.helix)))

    def _widths(self, pair: _Pair, diameter: float) -> list[float] | float:
        duty = self._duty
        reach = pair.module * sum(pair.teeth) / (2 * _cos(pair.helix))
        widest = course.widest_share(duty.keys.mounting or "symmetric", duty.is_hard)
        width = min(_WIDTH_SHARE[duty.is_hard] * reach, widest * diameter)
        if self._is_plastic:
            return preferred(min(width, _PLASTIC_WIDTH * pair.module), "down")
        width = preferred(width, "down")
        return [width + min(_PINION_WIDER, round(width / 8)), width]

    def explain(self, sheet: RatingSheet) -> None:
        is_free = not self._teeth and not self._keys.center_distance
        if not is_free or self._duty.method != "course" or not course.enter_first_allowable(sheet):
            return
        with sheet.under(Topic.SIZING):
            sheet.found("K_a", 43 if sheet["beta"] else 49.5, _SIZE_FACTOR, terms.HANDBOOK)
            sheet.found("psi_ba", _WIDTH_SHARE[self._duty.is_hard], _PSI, terms.HANDBOOK)
            sheet.found("K_0", sheet.trial("K_A * K_Hbeta"), terms.FIRST_FACTOR, terms.HANDBOOK)
            spread = f"(u_0 {'+' if self._sign > 0 else '-'} 1)"
            formula = f"K_a * {spread} * cbrt(1000 * T_1 * K_0 / (psi_ba * u_0 * sigma_HP0**2))"
            sheet.step("a_0", formula, terms.FIRST_DISTANCE)
            sheet.found("a_s", sheet["a_w"], terms.STANDARD_SIZE, terms.SMALLEST)


def _cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def face_and_grade(
    keys: ToothKeys, duty: Duty, module: float, fewest: int, teeth_a_minute: float
) -> Changes:
    """For a kind whose teeth are settled. `fewest` are those of its smallest gear."""
    helix = ToothPartKeys(keys, 0).helix_angle or 0.0
    listed = course.widest_share(duty.keys.mounting or "symmetric", duty.is_hard)
    widest = min(_DIAMETER_SHARE[duty.is_hard], listed)
    share = min(widest * fewest, _PLASTIC_WIDTH if duty.method == "plastic" else math.inf)
    width = {} if keys.width else {"width": preferred(share * module, "down")}
    speed = math.pi * module * teeth_a_minute / (60_000 * _cos(helix))
    return width | with_grade(duty, course.grade_for(speed, bool(helix)))


def stronger_teeth(keys: ToothKeys, drive: Drive, safety: float) -> Iterator[Stronger]:
    first, second, *_ = (part.worksheet for part in drive.parts.values())
    yield wider(min(first["b"], second["b"]), safety)
    yield larger_teeth(keys, safety)
