"""The warnings of a cam."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from gearcad.drives.cam.geometry.follower import AnyFollower
from gearcad.drives.cam.geometry.motion import Motion
from gearcad.drives.cam.geometry.parts import Extremes
from gearcad.drives.cam.geometry.sizing import Limits
from gearcad.language import Phrase
from gearcad.model.notices import Notice

_STEEP = Phrase(
    "the pressure angle reaches {angle}° at cam angle {at}°, over the limit of {limit}°; {remedy}"
)

_SHARP = Phrase(
    "the profile's radius falls to {radius} mm at cam angle {at}°, under the limit of "
    "{limit} mm; {remedy}"
)

_HARD = Phrase(
    "the velocity jumps at {angles}°, which is a hard impact; give the uniform motion a blend"
)


_ONE_WAY = Phrase(
    "the follower drops at cam angle {angles}°, so the cam turns one way only; turned back, it jams"
)
_OFF_LAW = Phrase(
    "the follower cannot follow the law's corners, and leaves it by up to {size} mm at cam angle "
    "{at}°; a smaller roller_radius leaves less"
)
_CORNERS = Phrase("the velocity jumps at {angles}°, which is a hard impact; turn the cam slowly")
_MOST_NAMED = 8


def limit_notices(
    part: str,
    key: str,
    limits: Limits,
    follower: AnyFollower,
    extremes: Extremes,
    remedy: Callable[[], Phrase],
) -> list[Notice]:
    """`key` is the one that the remedy changes."""
    found = []
    motion = limits.motion
    load = max(limits.loads(follower), key=lambda load: load.steepness.max())
    limit = float(limits.pressure_limit(motion.samples[1][1] >= -1e-9)[load.steepness.argmax()])
    at, share = motion.largest(load.steepness)
    if math.degrees((share - 1) * limit) > 0.005:
        text = _STEEP.fill(
            angle=round(math.degrees(share * limit), 1),
            at=round(math.degrees(at), 1),
            limit=math.degrees(limit),
            remedy=remedy(),
        )
        found.append(Notice("pressure-angle", part, key, text))
    radius = extremes.least_radius
    if radius is not None and radius < 0.995 * limits.curvature - 1e-3:
        text = _SHARP.fill(
            radius=round(radius, 2),
            at=extremes.sharpest_at,
            limit=limits.curvature,
            remedy=remedy(),
        )
        found.append(Notice("curvature", part, key, text))
    return found


def impact_notices(part: str, key: str, motion: Motion) -> list[Notice]:
    """`key` is the one that the cam comes from."""

    def listed(angles: Sequence[float]) -> str:
        return "°, ".join(f"{round(angle, 2):g}" for angle in angles[:_MOST_NAMED])

    found = []
    if motion.drops:
        found.append(Notice("one-way", part, key, _ONE_WAY.fill(angles=listed(motion.drops))))
    if corners := [angle for angle in motion.hard_impacts if angle not in motion.drops]:
        words = _HARD if key == "segments" else _CORNERS
        found.append(Notice("hard-impact", part, key, words.fill(angles=listed(corners))))
    return found


def off_law(part: str, size: float, at: float) -> Notice:
    text = _OFF_LAW.fill(size=size, at=round(math.degrees(at), 1))
    return Notice("leaves-law", part, "roller_radius", text)
