"""From the keys of a cam to its drive: its size, its refusals and its warnings."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from gearcad.advice import Advice
from gearcad.drives.cam.geometry.arrangement import flaw_of, open_follower, refuse_combination
from gearcad.drives.cam.geometry.blank import make_cam, room_for_body
from gearcad.drives.cam.geometry.follower import AnyFollower
from gearcad.drives.cam.geometry.motion import Motion, make_motion
from gearcad.drives.cam.geometry.numbers import cam_sheet
from gearcad.drives.cam.geometry.parts import CamDrive, Extremes
from gearcad.drives.cam.geometry.sizing import Free, Limits, smallest, with_radius
from gearcad.drives.cam.keys import CamKeys, CamPartKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import TAU
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, at_least
from gearcad.model.drive import by_name
from gearcad.model.notices import Notice
from gearcad.model.part_keys import given_or, unused_keys
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

_PRESSURE_LIMIT, _ROCKER_PRESSURE_LIMIT = 30, 45
"""The handbooks' limits, in degrees."""
_LEAST_CURVATURE = 0.1
_USUAL_TIP_RADIUS = {"roller": 0.4, "mushroom": 1.0}
"""Both are in strokes."""
_LARGEST_RADIUS = 20_000
"""In mm, as the key allows."""
_NOMINAL_ARM = 50.0
"""In mm, for a rocker that has neither an arm nor a pivot distance to measure its stroke by."""

_STEEP = Phrase(
    "the pressure angle reaches {angle}° at cam angle {at}°, over the limit of {limit}°; {remedy}"
)
_SHARP = Phrase(
    "the profile's radius falls to {radius} mm at cam angle {at}°, under the limit of "
    "{limit} mm; {remedy}"
)
_LARGER = Phrase("{key} = {least:g} keeps the limits")
_GENTLER = Phrase("no size keeps the limits with this follower; give less lift over more angle")
_HARD = Phrase(
    "the velocity jumps at {angles}°, which is a hard impact; give the uniform motion a blend"
)


def cam_drive(keys: CamKeys) -> CamDrive:
    own = CamPartKeys(keys, 0)
    motion = make_motion(keys.segments, math.pi / 180 if keys.is_swinging else 1.0)
    refuse_combination(keys, motion)
    unsized, free = open_follower(keys, own, motion)
    stroke = motion.stroke
    if keys.is_swinging:
        stroke *= unsized.arm or unsized.pivot or _NOMINAL_ARM
    sizing = _Sizing(_limits(keys, own, motion, stroke), unsized, free)
    follower, extras = _sized(keys, own, sizing)
    if flaw := flaw_of(sizing.limits, follower):
        size = round(follower.radius * sizing.per_radius, 3)
        raise refusal(sizing.key, size, flaw, sizing.remedy())
    sheet, extremes = cam_sheet(keys, own, sizing.limits, follower)
    found = _notices(own.name, sheet, extremes, sizing)
    cam = make_cam(keys, own, sheet, extremes, sizing.limits, follower, stroke)
    cam.extras = extras | {"impacts": motion.impacts}
    return CamDrive(parts=by_name(cam), cam=cam, notices=found + unused_keys(keys, [own]))


def _limits(keys: CamKeys, own: CamPartKeys, motion: Motion, stroke: float) -> Limits:
    roller = 0.0
    if keys.follower in ("roller", "mushroom"):
        roller = given_or(own.roller_radius, tidy(stroke * _USUAL_TIP_RADIUS[keys.follower]))
    usual_pressure = _ROCKER_PRESSURE_LIMIT if keys.is_swinging else _PRESSURE_LIMIT
    return Limits(
        motion,
        roller,
        pressure=math.radians(keys.max_pressure_angle or usual_pressure),
        curvature=keys.min_curvature_radius or _LEAST_CURVATURE * stroke,
        radius=room_for_body(keys, own, stroke, roller),
        form=keys.form,
    )


class _Sizing(NamedTuple):
    """A cam whose size is still open. A wedge is sized by its length, and the rest by a radius."""

    limits: Limits
    follower: AnyFollower
    free: Free

    @property
    def key(self) -> str:
        return "length" if self.limits.form == "wedge" else "prime_radius"

    @property
    def per_radius(self) -> float:
        return TAU if self.limits.form == "wedge" else 1.0

    def remedy(self) -> Phrase:
        best = self.smallest()
        if best is None:
            return _GENTLER
        size = at_least(best.radius * self.per_radius)
        return Advice(_LARGER.fill(key=self.key), otherwise=_GENTLER, least=size)

    def smallest(self) -> AnyFollower | None:
        """The limits leave a spring's return free, but the follower must not lock there either."""

        def works(radius: float) -> bool:
            sized = with_radius(*self, radius)
            return self.limits.margin(sized) >= 0 and not flaw_of(self.limits, sized)

        found = smallest(*self)
        if found is None or not flaw_of(self.limits, found):
            return found
        for low, high in pairwise(found.radius * 1.3 ** np.arange(30)):
            if high < _LARGEST_RADIUS and works(high):
                return with_radius(*self, at_least(boundary(works, high, low, 10), 1))
        return None


def _sized(keys: CamKeys, own: CamPartKeys, sizing: _Sizing) -> tuple[AnyFollower, dict[str, Any]]:
    """Also returns, for the report, the limit that set the size."""
    if given := own.length if keys.form == "wedge" else own.prime_radius:
        return with_radius(*sizing, given / sizing.per_radius), {}
    if found := sizing.smallest():
        margins = sizing.limits.margins(found)
        return found, {"sized_by": margins._fields[int(np.argmin(margins))]}
    cause = Phrase("no radius keeps the pressure angle and the curvature")
    remedy = Phrase("leave pivot_distance out, or give less lift over more angle")
    if keys.pivot_distance:
        raise refusal("pivot_distance", keys.pivot_distance, cause, remedy)
    if sizing.follower.arm:
        raise refusal("arm_length", keys.arm_length, cause, remedy)
    raise refusal("max_pressure_angle", math.degrees(sizing.limits.pressure), cause, remedy)


def _notices(part: str, sheet: Worksheet, extremes: Extremes, sizing: _Sizing) -> list[Notice]:
    limits = sizing.limits
    found = []
    steepest = math.degrees(limits.pressure)
    if sheet["theta"] > steepest + 0.005:
        text = _STEEP.fill(
            angle=round(sheet["theta"], 1),
            at=extremes.steepest_at,
            limit=steepest,
            remedy=sizing.remedy(),
        )
        found.append(Notice("pressure-angle", part, sizing.key, text))
    radius = extremes.least_radius
    if radius is not None and radius < 0.995 * limits.curvature - 1e-3:
        text = _SHARP.fill(
            radius=round(radius, 2),
            at=extremes.sharpest_at,
            limit=limits.curvature,
            remedy=sizing.remedy(),
        )
        found.append(Notice("curvature", part, sizing.key, text))
    if corners := limits.motion.hard_impacts:
        text = _HARD.fill(angles="°, ".join(f"{angle:g}" for angle in corners))
        found.append(Notice("hard-impact", part, "segments", text))
    return found
