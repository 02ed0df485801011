"""V-belts and timing belts, the grooves that they run in, and their names as people type them."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from gearcad.errors import refusal
from gearcad.language import Phrase


class VeeBelt(NamedTuple):
    """A section, with its groove to ISO 4183."""

    name: str
    datum_width: float
    above: float
    below: float
    """The groove's depth on each side of the datum diameter."""
    pitch: float
    edge: float
    """From the middle of a groove to the next one's, and to the rim's face."""
    steep_to: float
    """The largest datum diameter whose grooves have 34°; larger ones have 38°."""
    least_diameter: float


class GostGroove(NamedTuple):
    """Where GOST 20889 differs from ISO 4183."""

    above: float
    largest: tuple[float, float, float]
    """The datum diameters up to which the grooves have 34°, 36° and 38°; then they have 40°."""


class Trapezoid(NamedTuple):
    """A groove or a belt's tooth with straight flanks."""

    depth: float
    width: float
    """Between the sharp corners at its narrow end, unless it `is_top_width`."""
    flank: float
    """Degrees, from its middle line."""
    end_radius: float
    land_radius: float
    is_top_width: bool = False


class Ogive(NamedTuple):
    """One with a round end, and flanks that are arcs about points of the land."""

    depth: float
    end_radius: float
    flank_radius: float
    land_radius: float


Form = Trapezoid | Ogive


class TimingBelt(NamedTuple):
    name: str
    standard: str
    """Of the grooves; empty where they are a maker's secret."""
    pitch: float
    cord: float
    """How much larger the pitch diameter is than the outside one."""
    usual_width: float
    flange_height: float
    tooth: Form
    grooves: dict[int, Form]
    """By the fewest teeth of a pulley that has each."""
    oversize: tuple[int, tuple[float, ...]] = (0, ())
    """From these teeth up, what is added to the outside diameter."""

    @property
    def fewest_teeth(self) -> int:
        return min(self.grooves)

    def groove(self, teeth: int) -> Form:
        return self.grooves[max(n for n in self.grooves if n <= max(teeth, self.fewest_teeth))]

    def added(self, teeth: int) -> float:
        first, sizes = self.oversize
        return sizes[teeth - first] if 0 <= teeth - first < len(sizes) else 0.0


Belt = VeeBelt | TimingBelt


def _round_bottomed(
    depth: float, flat: float, radius: float, flank: float, land: float
) -> Trapezoid:
    """As ISO 13050 gives a groove: by half of its flat bottom, and the arc beside that."""
    width = 2 * (flat + radius * math.tan(math.radians(45 - flank / 2)))
    return Trapezoid(depth, width, flank, radius, land)


def _htd(table: dict[int, tuple[float, float, float, float, float]]) -> dict[int, Form]:
    return {teeth: _round_bottomed(*sizes) for teeth, sizes in table.items()}


def _t_grooves(
    radii: tuple[float, float], few: tuple[float, float], many: tuple[float, float]
) -> dict[int, Form]:
    sizes = {10: few, 21: many}
    return {teeth: Trapezoid(*own, 25, *radii, is_top_width=True) for teeth, own in sizes.items()}


_GT2, _GT3 = Ogive(0.75, 0.555, 1.0, 0.15), Ogive(1.14, 0.85, 1.52, 0.25)
# fmt: off
_VEE = (
    VeeBelt("Z", 8.5, 2, 7, 12, 8, 80, 50),
    VeeBelt("A", 11, 2.75, 8.7, 15, 10, 118, 75),
    VeeBelt("B", 14, 3.5, 10.8, 19, 12.5, 190, 125),
    VeeBelt("C", 19, 4.8, 14.3, 25.5, 17, 315, 200),
    VeeBelt("SPZ", 8.5, 2, 9, 12, 8, 80, 63),
    VeeBelt("SPA", 11, 2.75, 11, 15, 10, 118, 90),
    VeeBelt("SPB", 14, 3.5, 14, 19, 12.5, 190, 140),
    VeeBelt("SPC", 19, 4.8, 19, 25.5, 17, 315, 224),
)
GOST_GROOVES = {
    "Z": GostGroove(2.5, (71, 100, 160)),
    "A": GostGroove(3.3, (112, 160, 400)),
    "B": GostGroove(4.2, (160, 224, 500)),
    "C": GostGroove(5.7, (0, 315, 630)),
}
_TIMING = (
    TimingBelt("GT2", "", 2, 0.508, 6, 1.0, _GT2, {10: _GT2}),
    TimingBelt("GT3", "", 3, 0.762, 9, 1.6, _GT3, {10: _GT3}),
    TimingBelt("HTD 3M", "ISO 13050", 3, 0.762, 9, 1.6, _round_bottomed(1.21, 0, 0.86, 5, 0.3),
               _htd({10: (1.190, 0.029, 0.991, 15, 0.181), 14: (1.179, 0.112, 0.889, 9, 0.229),
                     26: (1.219, 0.028, 0.927, 8, 0.191), 81: (1.234, 0.074, 0.925, 4, 0.301)})),
    TimingBelt("HTD 5M", "ISO 13050", 5, 1.144, 15, 2.7, _round_bottomed(2.08, 0, 1.49, 5, 0.43),
               _htd({12: (1.989, 0.307, 1.265, 10, 0.432), 17: (2.009, 0.320, 1.270, 6, 0.508),
                     26: (2.052, 0.081, 1.438, 2, 0.488), 81: (2.056, 0.028, 1.552, 5, 0.569)})),
    TimingBelt("HTD 8M", "ISO 13050", 8, 1.372, 20, 4.1, _round_bottomed(3.38, 0, 2.46, 5, 0.76),
               _htd({22: (3.295, 0, 2.675, 11.3, 0.874), 28: (3.604, 0, 2.629, 7, 1.024),
                     90: (3.630, 0, 2.639, 6.6, 1.008)}),
               (28, (0.15, 0.15, 0.10, 0.08, 0.05, 0.03))),
    TimingBelt("T2.5", "ISO 17396", 2.5, 0.53, 6, 0.8, Trapezoid(0.7, 1.5, 20, 0.2, 0.2, True),
               _t_grooves((0.2, 0.3), (0.75, 1.75), (1.0, 1.83))),
    TimingBelt("T5", "ISO 17396", 5, 0.84, 10, 1.2, Trapezoid(1.2, 2.65, 20, 0.4, 0.4, True),
               _t_grooves((0.4, 0.6), (1.25, 2.96), (1.95, 3.32))),
    TimingBelt("T10", "ISO 17396", 10, 1.85, 25, 2.2, Trapezoid(2.5, 5.3, 20, 0.6, 0.6, True),
               _t_grooves((0.6, 0.8), (2.6, 6.02), (3.4, 6.57))),
    TimingBelt("MXL", "ISO 5294", 2.032, 0.508, 6.4, 0.5, Trapezoid(0.51, 0.76, 20, 0.13, 0.13),
               {10: Trapezoid(0.69, 0.84, 20, 0.25, 0.13)}),
    TimingBelt("XL", "ISO 5294", 5.08, 0.508, 9.5, 1.0, Trapezoid(1.27, 1.37, 25, 0.38, 0.38),
               {10: Trapezoid(1.65, 1.32, 25, 0.41, 0.64)}),
    TimingBelt("L", "ISO 5294", 9.525, 0.762, 19.1, 1.5, Trapezoid(1.91, 3.25, 20, 0.51, 0.51),
               {10: Trapezoid(2.67, 3.05, 20, 1.19, 1.17)}),
    TimingBelt("H", "ISO 5294", 12.7, 1.372, 25.4, 2.0, Trapezoid(2.29, 4.45, 20, 1.02, 1.02),
               {14: Trapezoid(3.05, 4.19, 20, 1.6, 1.6)}),
)
R20 = (100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710,
       800, 900)
# fmt: on
VEE_DIAMETERS = (50, 56, 63, 71, 80, 90, *R20, *(10 * size for size in R20[:9]))
VEE_LENGTHS = (*R20[12:], *(10 * size for size in R20), *(100 * size for size in R20[:6]))
"""The datum diameters of GOST 20889, and the datum lengths of GOST 1284.1."""
BELTS: dict[str, Belt] = {belt.name: belt for belt in (*_TIMING, *_VEE)}

_ALIASES = {
    "GT2": "2GT GT22MM GT22M 2MGT",
    "GT3": "3GT GT23MM GT23M GT33MM GT33M 3MGT",
    "HTD 3M": "3M HTD3 H3M 3MHTD",
    "HTD 5M": "5M HTD5 H5M 5MHTD",
    "HTD 8M": "8M HTD8 H8M 8MHTD",
    "Z": "О 0 Z(О) Z(0) Z(O)",
    "A": "A(А) A(A)",
    "B": "Б B(Б) В(Б)",
    "C": "C(В) C(B)",
    "SPZ": "УО XPZ",
    "SPA": "УА XPA",
    "SPB": "УБ XPB",
    "SPC": "УВ XPC",
}
_LOOK_ALIKE = str.maketrans("АСТМНХРО,", "ACTMHXPO.")
_TWO_MEANINGS = Phrase(
    "the Cyrillic letter names section C, though it looks like B; give the Latin B or C"
)


def _spelling(name: str) -> str:
    return re.sub(r"[\s_\-–]", "", name).upper().translate(_LOOK_ALIKE)


_BY_SPELLING = {
    _spelling(spelled): belt
    for name, belt in BELTS.items()
    for spelled in (name, *_ALIASES.get(name, "").split())
}


def find_belt(name: str) -> Belt:
    if _spelling(name) == "В":
        raise refusal("belt", name, _TWO_MEANINGS)
    if belt := _BY_SPELLING.get(_spelling(name)):
        return belt
    known = Phrase("give one of {belts}, without its length or width", belts=", ".join(BELTS))
    raise refusal("belt", name, Phrase("no such belt is known"), known)
