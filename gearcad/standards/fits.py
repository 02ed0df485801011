"""Tolerance zones of ISO 286."""

from __future__ import annotations

from bisect import bisect_left
from typing import NamedTuple

_SIZES = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500,
          630, 800, 1000, 1250, 1600, 2000, 2500, 3150)  # fmt: skip
_MICROMETRES = {
    7: (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63,
        70, 80, 90, 105, 125, 150, 175, 210),
    9: (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155,
        175, 200, 230, 260, 310, 370, 440, 540),
    11: (60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400,
         440, 500, 560, 660, 780, 920, 1100, 1350),
}  # fmt: skip


class Fit(NamedTuple):
    """A tolerance zone, such as H7, and its deviations in mm. A bare tolerance has no name."""

    zone: str
    upper: float
    lower: float


def tolerance(size: float, grade: int) -> float | None:
    """The standard tolerance in mm, or None above 3150 mm, where the standard ends."""
    row = bisect_left(_SIZES, round(size, 6))
    return _MICROMETRES[grade][row] / 1000 if row < len(_SIZES) else None


def fit(size: float, zone: str) -> Fit | None:
    """The deviations of a zone H, h or JS in grade 7, 9 or 11."""
    letters = zone.rstrip("0123456789")
    width = tolerance(size, int(zone[len(letters) :]))
    if width is None:
        return None
    # The standard rounds an odd JS tolerance down, so that both halves are whole micrometres.
    half = round(width * 1000) // 2 / 1000
    return Fit(zone, *{"H": (width, 0.0), "h": (0.0, -width), "JS": (half, -half)}[letters])


def tip_fit(diameter: float, module: float) -> Fit | None:
    """The coarsest of h11, h9 and h7 that takes no more than a tenth of a module."""
    fits = [fit(diameter, zone) for zone in ("h11", "h9", "h7")]
    return next((f for f in fits if f and -f.lower <= 0.1 * module), fits[-1])
