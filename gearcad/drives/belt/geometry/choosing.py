"""The teeth or the diameters that a belt drive leaves to its ratio."""

from __future__ import annotations

from collections.abc import Sequence

from gearcad.drives.belt.keys import TEETH, BeltDriveKeys, PulleyPartKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.standards.belts import VEE_DIAMETERS, Belt, TimingBelt

_USUAL_TEETH = 20
_OVER_LEAST = 1.2
"""The smaller V-belt pulley, in the least diameter of its section: the belt lasts far longer."""
_NEAR_STANDARD = 0.02


def size_key(belt: Belt) -> str:
    return "teeth" if isinstance(belt, TimingBelt) else "diameter"


def usual_smaller(belt: Belt) -> float:
    if isinstance(belt, TimingBelt):
        return max(_USUAL_TEETH, belt.fewest_teeth)
    return min(size for size in VEE_DIAMETERS if size >= _OVER_LEAST * belt.least_diameter)


def settle_sizes(keys: BeltDriveKeys, own: Sequence[PulleyPartKeys], belt: Belt) -> list[int]:
    """Returns the places of the pulleys that it chose. Beside a ratio, one size is the driver's."""
    if not keys.ratio:
        return []
    key = size_key(belt)
    sizes = [getattr(each, key) for each in own]
    if not isinstance(getattr(keys, key), tuple):
        sizes[1] = None
    chosen = [index for index, size in enumerate(sizes) if not size]
    if not any(sizes):
        sizes[keys.ratio < 1] = usual_smaller(belt)
    sizes[0] = sizes[0] or _rounded(belt, sizes[1] / keys.ratio)
    sizes[1] = sizes[1] or _rounded(belt, sizes[0] * keys.ratio)
    if key == "teeth" and not TEETH[0] <= min(sizes) <= max(sizes) <= TEETH[1]:
        cause = Phrase("a pulley has {least} to {most} teeth", least=TEETH[0], most=TEETH[1])
        raise refusal("ratio", keys.ratio, cause, Phrase("give a ratio nearer to 1"))
    for each, size in zip(own, sizes, strict=True):
        each.settle(**{key: size})
    return chosen


def _rounded(belt: Belt, size: float) -> float:
    """A standard diameter where one is near, and else a whole number."""
    nearest = min(VEE_DIAMETERS, key=lambda standard: abs(standard - size))
    is_standard = not isinstance(belt, TimingBelt) and abs(nearest / size - 1) <= _NEAR_STANDARD
    return nearest if is_standard else max(round(size), 1)
