"""Standard modules and pitches, and the rounding of sizes that a design leaves open."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal

FIRST_MODULES = (0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25,
                 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)  # fmt: skip
SECOND_MODULES = (0.055, 0.07, 0.09, 0.11, 0.14, 0.18, 0.22, 0.28, 0.35, 0.45, 0.55, 0.7, 0.9,
                  1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36,
                  45)  # fmt: skip
DIAMETRAL_PITCHES = (1, 2, 2.25, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 32, 40, 48,
                     64, 80, 96, 120, 150, 200)  # fmt: skip
CENTER_DISTANCES = (40, 50, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315,
                    355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600,
                    1800, 2000, 2240, 2500)  # fmt: skip
"""Both rows of GOST 2185."""
INCH = 25.4
_RA_40 = (1, 1.05, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.1, 2.2, 2.4, 2.5, 2.6, 2.8, 3,
          3.2, 3.4, 3.6, 3.8, 4, 4.2, 4.5, 4.8, 5, 5.3, 5.6, 6, 6.3, 6.7, 7.1, 7.5, 8, 8.5, 9,
          9.5)  # fmt: skip
"""Without 1.15 and 1.25, which are not in every decade."""
_EDGES = (1, 1.6, 2, 2.5, 3, 4, 5, 6, 8)
Way = Literal["nearest", "up", "down"]


def tidy(size: float, way: Way = "nearest") -> float:
    """Round to whole millimetres, or more finely where that would be too coarse."""
    step = 1.0 if size >= 5 else 0.5 if size >= 1.5 else 0.1 if size >= 0.3 else 0.01
    steps = size / step
    counts = {"nearest": steps + 0.5, "up": math.ceil(steps - 1e-9), "down": steps + 1e-9}
    return round(math.floor(counts[way]) * step, 2)


def preferred(size: float, way: Way = "nearest") -> float:
    """A normal linear size of GOST 6636, of the series Ra40; under 20 mm, a tidy one."""
    return _in_series(size, _RA_40, way) if size > 20 else tidy(size, way)


def sizes_between(least: float, most: float) -> list[float]:
    """The preferred ones, from the smallest up."""
    sizes = [preferred(least, "up")]
    while sizes[-1] <= most:
        sizes.append(preferred(sizes[-1] * 1.02 + 0.01, "up"))
    return sizes[:-1]


def preferred_edge(size: float, way: Way = "nearest") -> float:
    """A chamfer or a fillet of GOST 10948."""
    return _in_series(size, _EDGES, way)


def _in_series(size: float, series: Sequence[float], way: Way) -> float:
    if size <= 0:
        return 0.0
    decade = math.floor(math.log10(size))
    sizes = [round(step * 10.0 ** (decade + more), 9) for more in (-1, 0, 1) for step in series]
    if way == "up":
        return min(each for each in sizes if each >= size * (1 - 1e-9))
    if way == "down":
        return max(each for each in sizes if each <= size * (1 + 1e-9))
    return min(sizes, key=lambda each: abs(each - size))
