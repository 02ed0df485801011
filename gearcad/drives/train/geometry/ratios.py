"""A stage's own ratio, and the share of the train's that it gets where it leaves that open."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from gearcad.drives.belt.geometry.choosing import size_key
from gearcad.drives.belt.keys import BeltDriveKeys
from gearcad.drives.cylindrical.keys import RingPartKeys
from gearcad.drives.planetary.geometry.drive import set_sheet, set_teeth
from gearcad.drives.planetary.geometry.kinematics import add_kinematics
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.drives.rack.keys import RackPinionKeys
from gearcad.drives.train.keys import StageKeys
from gearcad.drives.worm.keys import WormPairKeys
from gearcad.errors import DesignError, refusal
from gearcad.geometry.roots import root
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.standards.belts import find_belt


class Range(NamedTuple):
    """Of the ratio that one stage is made with."""

    least: float
    usual: float
    most: float


_RANGES = {
    "gear-pair": Range(1 / 8, 4, 10),
    "bevel-pair": Range(1 / 5, 3, 6.3),
    "worm-pair": Range(8, 25, 80),
    "chain-drive": Range(1 / 5, 2.5, 7),
    "belt-drive": Range(1 / 5, 2.5, 7),
    "bought": Range(1, 10, 10_000),
}
_PLANETARY = {
    "simple": Range(3, 5, 9),
    "stepped": Range(4, 9, 16),
    "differential": Range(10, 50, 500),
    "wolfrom": Range(20, 80, 500),
    "two-sun": Range(2, 20, 200),
}
_INTERNAL = Range(2, 4, 10)
_FASTER_TAKES = 1.29
"""Of two gear pairs in a row: the handbooks give the slower 0.88 of the root of their ratio."""


def range_of(stage: StageKeys) -> Range:
    own = stage.own
    if isinstance(own, PlanetaryKeys):
        return _PLANETARY[own.layout]
    return _INTERNAL if getattr(own, "internal", False) else _RANGES[stage.kind or "bought"]


def ratio_of_sizes(keys: DesignKeys) -> float | None:
    """None where the teeth, or the diameters, do not settle it."""
    if isinstance(keys, RackPinionKeys):
        return 1.0
    if isinstance(keys, WormPairKeys):
        return keys.teeth / keys.starts if keys.teeth else None
    if isinstance(keys, PlanetaryKeys):
        if keys.teeth is None and keys.ratio is None:
            return None
        sheet = set_sheet(keys, set_teeth(keys, RingPartKeys.of_parts(keys))[0])
        add_kinematics(keys, sheet)
        return abs(sheet["i"])
    sizes = getattr(
        keys, size_key(find_belt(keys.belt)) if isinstance(keys, BeltDriveKeys) else "teeth"
    )
    is_pair = isinstance(sizes, tuple) and len(sizes) == 2 and all(sizes)
    return sizes[1] / sizes[0] if is_pair else None


def own_ratio(stage: StageKeys) -> float | None:
    return (stage.own and ratio_of_sizes(stage.own)) or stage.ratio


def shares(total: float, stages: Sequence[StageKeys], is_even: bool = False) -> list[float]:
    """Each gets the same power of its usual ratio, as far as its range allows.

    Compound gears take even shares, so that each wheel clears the next axle.
    """
    ranges = []
    for index, stage in enumerate(stages):
        own = range_of(stage)
        if stage.kind == "gear-pair" and not is_even:
            before = [other.kind for other in stages[:index]].count("gear-pair")
            after = [other.kind for other in stages[index + 1 :]].count("gear-pair")
            own = own._replace(
                usual=own.usual * _FASTER_TAKES ** ((after - before) / max(after + before, 1) / 2)
            )
        ranges.append(own)

    def shared(power: float) -> list[float]:
        return [min(max(own.usual**power, own.least), own.most) for own in ranges]

    least, most = (math.prod(shared(power)) for power in (-9, 9))
    if not least < total < most:
        ends = shared(9 if total >= most else -9)
        return [end * (total / math.prod(ends)) ** (1 / len(ends)) for end in ends]
    return shared(root(lambda power: math.log(math.prod(shared(power)) / total), -9, 9))


def out_of_reach(
    key: str, value: float, left: float, stages: Sequence[StageKeys]
) -> DesignError | None:
    """`left` is what the `stages` have to give between them."""
    ranges = [range_of(stage) for stage in stages]
    least, most = math.prod(r.least for r in ranges), math.prod(r.most for r in ranges)
    if least * 0.999 <= left <= most * 1.001:
        return None
    cause = Phrase(
        "the open stages would have to give {left:.4g}, and are made for {least:.3g} to {most:.4g}",
        left=left,
        least=least,
        most=most,
    )
    remedy = Phrase("add a stage, or give the stages their own ratios")
    if left < least:
        remedy = Phrase("take a stage away, or give the stages their own ratios")
    return refusal(key, value, cause, remedy)
