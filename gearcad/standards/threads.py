"""The threads of set screws."""

from __future__ import annotations

from fractions import Fraction
from typing import Literal, NamedTuple, get_args

from gearcad.standards.sizes import INCH

InchThread = Literal[
    "#4-40", "#4-48", "#6-32", "#6-40", "#8-32", "#8-36", "#10-24", "#10-32", "1/4-20", "1/4-28",
    "5/16-18", "5/16-24", "3/8-16", "3/8-24", "7/16-14", "7/16-20", "1/2-13", "1/2-20", "5/8-11",
    "3/4-10", "7/8-9", "1-8",
]  # fmt: skip
"""Each size's coarse thread comes first."""
COARSE_PITCHES = {1.6: 0.35, 2: 0.4, 2.5: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1.0, 8: 1.25, 10: 1.5,
                  12: 1.75, 14: 2.0, 16: 2.0, 20: 2.5, 24: 3.0}  # fmt: skip
"""The coarse pitch of each metric thread."""


class ScrewThread(NamedTuple):
    diameter: float
    pitch: float
    inch_name: str = ""
    """With its series, as in #10-32 UNF; empty for a metric thread."""

    @property
    def tap_drill(self) -> float:
        return round(self.diameter - self.pitch, 2)


def inch_thread(name: str) -> ScrewThread:
    size, per_inch = name.split("-")
    inches = 0.06 + 0.013 * int(size[1:]) if size.startswith("#") else float(Fraction(size))
    coarse = next(other for other in get_args(InchThread) if other.startswith(f"{size}-"))
    series = "UNC" if name == coarse else "UNF"
    return ScrewThread(round(inches * INCH, 9), INCH / int(per_inch), f"{name} {series}")
