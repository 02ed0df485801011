"""What joins a hub to its shaft: parallel keys and straight-sided splines."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import NamedTuple

from gearcad.standards.sizes import INCH


class Key(NamedTuple):
    """A parallel key. Both depths are on its centre line."""

    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    standard: str = "gost"
    """Empty for a key that follows none."""


KEYED_SHAFTS = {"gost": (6, 230), "ansi": (7.94, 165.1)}
_KEYS = {
    8: Key(2, 2, 1.2, 1.0), 10: Key(3, 3, 1.8, 1.4), 12: Key(4, 4, 2.5, 1.8),
    17: Key(5, 5, 3.0, 2.3), 22: Key(6, 6, 3.5, 2.8), 30: Key(8, 7, 4.0, 3.3),
    38: Key(10, 8, 5.0, 3.3), 44: Key(12, 8, 5.0, 3.3), 50: Key(14, 9, 5.5, 3.8),
    58: Key(16, 10, 6.0, 4.3), 65: Key(18, 11, 7.0, 4.4), 75: Key(20, 12, 7.5, 4.9),
    85: Key(22, 14, 9.0, 5.4), 95: Key(25, 14, 9.0, 5.4), 110: Key(28, 16, 10.0, 6.4),
    130: Key(32, 18, 11.0, 7.4), 150: Key(36, 20, 12.0, 8.4), 170: Key(40, 22, 13.0, 9.4),
    200: Key(45, 25, 15.0, 10.4), 230: Key(50, 28, 17.0, 11.4),
}  # fmt: skip
_KEY_LENGTHS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90,
                100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320)  # fmt: skip
_LENGTHS_BY_WIDTH: dict[float, tuple[int, int]] = {
    2: (6, 20), 3: (6, 36), 4: (8, 45), 5: (10, 56), 6: (14, 70), 8: (18, 90), 10: (22, 110),
    12: (28, 140), 14: (36, 160), 16: (45, 180), 18: (50, 200), 20: (56, 220), 22: (63, 250),
    25: (70, 280), 28: (80, 320), 32: (90, 360), 36: (100, 400), 40: (100, 400), 45: (110, 450),
    50: (125, 500),
}  # fmt: skip
KEY_SHORTER = 5
"""In mm, than its hub."""


def key_for(shaft: float) -> Key | None:
    if shaft < KEYED_SHAFTS["gost"][0]:
        return None
    return next((key for limit, key in _KEYS.items() if shaft <= limit), None)


_INCH_KEYS = {
    7 / 16: 3 / 32, 9 / 16: 1 / 8, 7 / 8: 3 / 16, 1.25: 1 / 4, 1.375: 5 / 16, 1.75: 3 / 8,
    2.25: 1 / 2, 2.75: 5 / 8, 3.25: 3 / 4, 3.75: 7 / 8, 4.5: 1, 5.5: 1.25, 6.5: 1.5,
}  # fmt: skip
"""The square keys of ANSI B17.1, by the largest shaft that takes each; both are inches."""
_INCH_CLEARANCE = 0.005 * INCH
"""Over the key."""


def standard_key(shaft: float, standard: str) -> Key | None:
    if standard == "gost":
        return key_for(shaft)
    if shaft < KEYED_SHAFTS["ansi"][0]:
        return None
    widths = (width for limit, width in _INCH_KEYS.items() if shaft <= limit * INCH + 1e-3)
    width = next(widths, None)
    return key_of_width(shaft, round(width * INCH, 9), "ansi") if width else None


def key_of_width(shaft: float, width: float, standard: str | None) -> Key:
    """The section that has this width, in either standard if none is named; or else a square."""
    for key in _KEYS.values() if standard != "ansi" else ():
        if key.width == width:
            return key
    # A square key is half in each part, measured at its sides.
    sag = (shaft - math.sqrt(shaft**2 - width**2)) / 2
    is_inch = any(abs(width - size * INCH) < 0.006 for size in _INCH_KEYS.values())
    depths = width / 2 + sag, width / 2 - sag + min(_INCH_CLEARANCE, 0.1 * width)
    return Key(width, width, *depths, "ansi" if is_inch else "")


def in_inches(size: float) -> str:
    """To the nearest 32nd, as in 1 1/4."""
    whole, rest = divmod(Fraction(round(32 * size / INCH), 32), 1)
    return " ".join(str(piece) for piece in (whole, rest) if piece)


def is_inch_size(size: float) -> bool:
    """Whether it is whole sixteenths of an inch, and not whole millimetres."""
    return abs(math.remainder(size, INCH / 16)) < 0.006 and size != round(size)


def key_length(key: Key, hub_length: float) -> float:
    """The longest of the section that is 5 mm shorter than the hub, or else its shortest.

    Other keys than GOST's are cut from bar, to any length.
    """
    if key.standard != "gost":
        step = INCH / 16 if key.standard == "ansi" else 1.0
        return round(step * math.floor(0.9 * hub_length / step), 9) or hub_length
    shortest, longest = _LENGTHS_BY_WIDTH[key.width]
    most = min(hub_length - KEY_SHORTER, longest)
    return max((size for size in _KEY_LENGTHS if shortest <= size <= most), default=shortest)


def keyway_depth_tolerance(shaft: float) -> float:
    return 0.1 if shaft <= 22 else 0.2 if shaft <= 130 else 0.3


INCH_DEPTH_TOLERANCE = 0.25


def inch_width_tolerance(width: float) -> float:
    """0.002 in up to a width of 1/2, and 0.003 beyond."""
    return 0.05 if width <= INCH / 2 else 0.075


SMALL_BEARINGS = (3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 17)
"""The bores of rolling bearings under 20 mm."""
BEARINGS = (*SMALL_BEARINGS, *range(20, 111, 5), *range(120, 201, 10), *range(220, 501, 20))
SHAFT_SIZES = (2, 3, 4, 5, 6, 8, 10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 36, 38,
               40, 42, 45, 48, 50, 55, 60, 63, 65, 70, 75, 80, 85, 90, 95, 100, 110, 120, 125, 130,
               140, 150, 160, 170, 180, 190, 200, 220, 240, 250, 260, 280, 300, 320, 340, 360, 380,
               400, 420, 440, 450, 460, 480, 500)  # fmt: skip
"""Both rows of GOST 12080, and the sizes of ground rod below them."""
_ENDS = {
    6: 16, 7: 16, 8: 20, 9: 20, 10: 20, 11: 20, 12: 25, 14: 25, 16: 28, 18: 28, 20: 36, 22: 36,
    25: 42, 28: 42, 32: 58, 36: 58, 40: 82, 45: 82, 50: 82, 55: 82, 60: 105, 70: 105, 80: 130,
    90: 130, 100: 165, 110: 165, 125: 165, 140: 200, 160: 240, 180: 240, 200: 280,
}  # fmt: skip
"""The cylindrical shaft ends of GOST 12080: the first row of diameters, with the short lengths."""


def standard_end(wanted: float, journal: float) -> tuple[float, float] | None:
    """The diameter and the length of the next end up that a bearing still slides over."""
    under = [size for size in _ENDS if 0.7 * journal <= size < journal]
    if not under:
        return None
    size = min((size for size in under if size >= wanted), default=under[-1])
    return float(size), float(_ENDS[size])


def end_length(diameter: float) -> float:
    """That of the next standard end up, and three diameters of a thinner one."""
    if diameter < min(_ENDS):
        return float(round(3 * diameter))
    lengths = (length for size, length in _ENDS.items() if size >= diameter)
    return float(next(lengths, round(1.4 * diameter)))


class Spline(NamedTuple):
    """A straight-sided spline of GOST 1139 and ISO 14."""

    teeth: int
    inner: float
    outer: float
    width: float

    @property
    def minor(self) -> float:
        return self.inner

    def __str__(self) -> str:
        return "x".join(f"{size:g}" for size in self)


SPLINES = tuple(Spline(*sizes) for sizes in (
    # Light series
    (6, 23, 26, 6), (6, 26, 30, 6), (6, 28, 32, 7), (8, 32, 36, 6), (8, 36, 40, 7),
    (8, 42, 46, 8), (8, 46, 50, 9), (8, 52, 58, 10), (8, 56, 62, 10), (8, 62, 68, 12),
    # Medium series
    (6, 11, 14, 3), (6, 13, 16, 3.5), (6, 16, 20, 4), (6, 18, 22, 5), (6, 21, 25, 5),
    (6, 23, 28, 6), (6, 26, 32, 6), (6, 28, 34, 7), (8, 32, 38, 6), (8, 36, 42, 7),
    (8, 42, 48, 8), (8, 46, 54, 9), (8, 52, 60, 10),
))  # fmt: skip
