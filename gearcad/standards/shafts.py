"""What joins a hub to its shaft: parallel keys, straight-sided splines and set screws."""

from __future__ import annotations

from typing import NamedTuple


class Key(NamedTuple):
    """A parallel key of GOST 23360."""

    width: float
    height: float
    shaft_depth: float
    hub_depth: float


KEYED_SHAFTS = (6, 230)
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


def key_for(shaft: float) -> Key | None:
    if shaft < KEYED_SHAFTS[0]:
        return None
    return next((key for limit, key in _KEYS.items() if shaft <= limit), None)


def key_length(key: Key, hub_length: float) -> float:
    """The longest of the section that is 5 mm shorter than the hub, or else its shortest."""
    shortest, longest = _LENGTHS_BY_WIDTH[key.width]
    most = min(hub_length - 5, longest)
    return max((size for size in _KEY_LENGTHS if shortest <= size <= most), default=shortest)


def keyway_depth_tolerance(shaft: float) -> float:
    return 0.1 if shaft <= 22 else 0.2 if shaft <= 130 else 0.3


class Spline(NamedTuple):
    """A straight-sided spline of GOST 1139 and ISO 14."""

    teeth: int
    inner: float
    outer: float
    width: float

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

COARSE_PITCHES = {2: 0.4, 2.5: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1.0, 8: 1.25, 10: 1.5, 12: 1.75,
                  16: 2.0, 20: 2.5, 24: 3.0}  # fmt: skip
"""The coarse pitch of each metric thread."""
