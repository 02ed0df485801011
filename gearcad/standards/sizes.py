"""Standard modules and pitches, and the rounding of sizes that a design leaves open."""

from __future__ import annotations

import math
from typing import Literal

FIRST_MODULES = (0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25,
                 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)  # fmt: skip
SECOND_MODULES = (0.055, 0.07, 0.09, 0.11, 0.14, 0.18, 0.22, 0.28, 0.35, 0.45, 0.55, 0.7, 0.9,
                  1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36,
                  45)  # fmt: skip
DIAMETRAL_PITCHES = (1, 2, 2.25, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 32, 40, 48,
                     64, 80, 96, 120, 150, 200)  # fmt: skip
INCH = 25.4


def tidy(size: float, way: Literal["nearest", "up", "down"] = "nearest") -> float:
    """Round to whole millimetres, or more finely where that would be too coarse."""
    step = 1.0 if size >= 5 else 0.5 if size >= 1.5 else 0.1 if size >= 0.3 else 0.01
    steps = size / step
    counts = {"nearest": steps + 0.5, "up": math.ceil(steps - 1e-9), "down": steps + 1e-9}
    return round(math.floor(counts[way]) * step, 2)
