"""Roller chains of GOST 13568, ISO 606, ANSI B29.1 and vehicles, by the names that people type."""

from __future__ import annotations

import difflib
import math
import re
from typing import NamedTuple

from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.standards.materials import STEEL


class Chain(NamedTuple):
    name: str
    standard: str
    pitch: float
    roller: float
    inner_width: float
    plate_height: float
    row_spacing: float
    """0 where the chain is made in one row only."""


def _table(standard: str, text: str) -> list[Chain]:
    rows = (line.split() for line in text.strip().splitlines())
    return [Chain(name, standard, *map(float, sizes)) for name, *sizes in rows]


# name, pitch, roller, inner width, plate height, row spacing
_GOST = _table("GOST 13568-97", """
    ПР-8-4,6        8       5.00   3.00   7.5   0
    ПР-9,525-9,1    9.525   6.35   5.72   8.5   0
    ПР-12,7-10-1    12.7    7.75   2.40   10.0  0
    ПР-12,7-9       12.7    7.75   3.30   10.0  0
    ПР-12,7-18,2-1  12.7    8.51   5.40   11.8  0
    ПР-12,7-18,2    12.7    8.51   7.75   11.8  13.92
    ПР-15,875-23-1  15.875  10.16  6.48   14.8  0
    ПР-15,875-23    15.875  10.16  9.65   14.8  16.59
    ПР-19,05-31,8   19.05   11.91  12.70  18.2  22.78
    ПР-25,4-60      25.4    15.88  15.88  24.2  29.29
    ПР-31,75-89     31.75   19.05  19.05  30.2  35.76
    ПР-38,1-127     38.1    22.23  25.40  36.2  45.44
    ПР-44,45-172,4  44.45   25.40  25.40  42.4  48.87
    ПР-50,8-227     50.8    28.58  31.75  48.3  58.55
    ПР-63,5-354     63.5    39.68  38.10  60.4  0
""")  # fmt: skip
_ISO = _table("ISO 606", """
    05B  8       5.00   3.00   7.11   5.64
    06B  9.525   6.35   5.72   8.26   10.24
    08B  12.7    8.51   7.75   11.81  13.92
    10B  15.875  10.16  9.65   14.73  16.59
    12B  19.05   12.07  11.68  16.13  19.46
    16B  25.4    15.88  17.02  21.08  31.88
    20B  31.75   19.05  19.56  26.42  36.45
    24B  38.1    25.40  25.40  33.40  48.36
    28B  44.45   27.94  30.99  37.08  59.56
    32B  50.8    29.21  30.99  42.29  58.55
    08A  12.7    7.95   7.85   12.07  14.38
    10A  15.875  10.16  9.40   15.09  18.11
    12A  19.05   11.91  12.57  18.08  22.78
    16A  25.4    15.88  15.75  24.13  29.29
    20A  31.75   19.05  18.90  30.18  35.76
    24A  38.1    22.23  25.22  36.20  45.44
    28A  44.45   25.40  25.22  42.24  48.87
    32A  50.8    28.58  31.55  48.26  58.55
    081  12.7    7.75   3.30   9.91   0
    082  12.7    7.75   2.38   9.91   0
""")  # fmt: skip
_ANSI = _table("ANSI B29.1", """
    25   6.35    3.30   3.18   6.00   6.40
    35   9.525   5.08   4.77   9.00   10.13
    41   12.7    7.77   6.25   9.91   11.95
""")  # fmt: skip
# Motorcycle and kart chains. Makers' plates differ, so these are 0.95 of the pitch.
_VEHICLE = _table("", """
    415  12.7    7.77   4.76   12.07  0
    420  12.7    7.77   6.35   12.07  0
    428  12.7    8.51   7.75   12.07  0
    520  15.875  10.16  6.35   15.08  0
    525  15.875  10.16  7.95   15.08  0
    530  15.875  10.16  9.53   15.08  0
    630  19.05   11.91  9.53   18.10  0
    219  7.774   4.59   5.00   7.39   0
    T8F  8       4.70   4.60   7.60   0
""")  # fmt: skip
CHAINS = (*_GOST, *_ISO, *_ANSI, *_VEHICLE)
_SAME_SPROCKETS = {"25H": "25", "04C": "25", "410": "081", "1/2X1/8": "081", "1/2X3/32": "082"}
"""Chains that are sold under another name, or run on another's sprockets."""
_MASSES = {
    "ПР-12,7-18,2": 0.75, "ПР-15,875-23": 1.0, "ПР-19,05-31,8": 1.9, "ПР-25,4-60": 2.6,
    "ПР-31,75-89": 3.8, "ПР-38,1-127": 5.5, "ПР-44,45-172,4": 7.5, "ПР-50,8-227": 9.7,
}  # fmt: skip
"""In kg/m."""
_EARLIER_LOADS = {12.7: 9, 15.875: 22.7, 25.4: 56.7, 31.75: 88.5, 50.8: 226.8, 63.5: 353.8}
"""In kN, by pitch: as earlier editions of the standard rated the same chains."""
_LOADS_OF_A_ROW = {12.7: (15.9, 15.13), 25.4: (57,)}
"""In kN, by pitch: where chains of several rows are rated lower than that many single ones."""


def _plain(name: str) -> str:
    text = name.upper().translate(str.maketrans("ПРАВ,–—−", "PRAB.---"))
    text = re.sub(
        r"(ГОСТ|GOST|ДСТУ)\s*13568\S*|(ISO|DIN)\s*(606|8187|8188)?|ANSI|ASA|NO\.|[#№]", "", text
    )
    return re.sub(r"(?<=PR)(?=\d)|[\s_-]+", "-", text.strip()).strip("-")


_BY_NAME = {_plain(chain.name): chain for chain in CHAINS}
# The ANSI number of an ISO A chain is five times its own.
_BY_NAME |= {
    (number := str(5 * int(chain.name[:2]))): chain._replace(name=number, standard="ANSI B29.1")
    for chain in _ISO
    if chain.name.endswith("A")
}


def find_chain(name: str) -> tuple[Chain, int | None]:
    """The chain, and its number of rows where the name gives it."""
    text = _plain(name)
    if text in _BY_NAME:
        return _BY_NAME[text], None
    bare = re.sub(
        r'^(D\.?I\.?D|RK|EK|JT|KMC|REGINA)|BICYCLE|BIKE|[-"″]|IN$',
        "",
        text.translate(str.maketrans("×Х*", "XXX")),
    )
    if bare in _SAME_SPROCKETS:
        return _BY_NAME[_SAME_SPROCKETS[bare]], None
    # Letters after a motorcycle chain's number name its plates or seals, as in 428H and 520VX.
    for plain in _VEHICLE:
        if re.fullmatch(rf"{plain.name}([A-Z]{{1,5}}\d?)?", bare):
            return plain, None
    if text in ("BICYCLE", "BIKE"):
        remedy = Phrase('give "1/2x1/8" for a single speed, or "1/2x3/32" for up to eight')
        raise refusal("chain", name, Phrase("there are two widths"), remedy)
    if match := re.fullmatch(r"(?:([2-4])-?)?PR-(\d+\.?\d*)-(\d+\.?\d*)(?:-([12]))?", text):
        rows, pitch, load = int(match[1] or 1), float(match[2]), float(match[3])
        # No chain holds 40 kN for each mm of its pitch, so such a load is in the older kgf.
        load /= 100 if load > 40 * pitch else 1
        chain = _in_rows(rows, pitch, load) if rows > 1 else _single(pitch, load, match[4] == "1")
        if chain:
            return chain, rows if rows > 1 else None
    if match := re.fullmatch(r"(\d+)-?([AB]?)(?:-?([1-4]))?", text):
        size = match[1].zfill(2) + match[2]
        if size in _BY_NAME:
            return _BY_NAME[size], int(match[3]) if match[3] else None
    nearest = [_BY_NAME[key].name for key in difflib.get_close_matches(text, _BY_NAME, 4, 0.0)]
    remedy = Phrase(
        "the nearest are {nearest}. For a chain of your own give pitch, roller_diameter and "
        "inner_width",
        nearest="; ".join(nearest),
    )
    raise refusal("chain", name, Phrase("no such chain"), remedy)


def _load(chain: Chain) -> float:
    return float(_plain(chain.name).split("-")[2])


def _single(pitch: float, load: float, is_narrow: bool) -> Chain | None:
    for chain in _GOST:
        is_alike = chain.pitch == pitch and chain.name.endswith("-1") == is_narrow
        if is_alike and round(load, 2) in (_load(chain), _EARLIER_LOADS.get(pitch)):
            return chain
    return None


def _in_rows(rows: int, pitch: float, load: float) -> Chain | None:
    """A load that no listed chain has may belong to wider rows, so their spacing is not known."""
    for chain in _GOST:
        if chain.pitch == pitch and chain.row_spacing and 0.75 < load / rows / _load(chain) < 1.2:
            loads = (_load(chain), *_LOADS_OF_A_ROW.get(pitch, ()))
            is_known = any(abs(load / rows / known - 1) < 0.02 for known in loads)
            name = f"{rows}ПР-{pitch:g}-{load:g}".replace(".", ",")
            return chain._replace(name=name, row_spacing=chain.row_spacing if is_known else 0.0)
    return None


def mass_per_metre(chain: Chain) -> float:
    """In kg, of one row. Without a listed mass it is that of solid rollers and usual plates."""
    rollers = math.pi / 4 * chain.roller**2 * chain.inner_width / chain.pitch
    plates = 0.18 * chain.plate_height * (chain.pitch + chain.plate_height)
    return _MASSES.get(chain.name, STEEL * (rollers + plates) / 1000)
