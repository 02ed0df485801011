"""From the keys of a cam to its drive: its size, its refusals and its warnings."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from gearcad.advice import Advice
from gearcad.drives.cam.geometry import terms
from gearcad.drives.cam.geometry.analysis import from_shape
from gearcad.drives.cam.geometry.arrangement import flaw_of, open_follower, refuse_combination
from gearcad.drives.cam.geometry.blank import make_cam
from gearcad.drives.cam.geometry.corners import cornered_outline
from gearcad.drives.cam.geometry.follower import AnyFollower, Follower
from gearcad.drives.cam.geometry.motion import Motion, make_motion
from gearcad.drives.cam.geometry.notices import impact_notices, limit_notices, off_law
from gearcad.drives.cam.geometry.numbers import add_numbers
from gearcad.drives.cam.geometry.parts import CamDrive, CamPart
from gearcad.drives.cam.geometry.sizing import Free, Limits, smallest, with_radius
from gearcad.drives.cam.geometry.tracing import lowered, traced_motion
from gearcad.drives.cam.geometry.usual import limits_of, stroke_at_tip, tip_radius
from gearcad.drives.cam.keys import CamKeys, CamPartKeys, Segment
from gearcad.errors import DesignError, fault_in, refusal
from gearcad.geometry.arrays import TAU
from gearcad.geometry.readings import FINEST_READING, table_error
from gearcad.geometry.roots import boundary
from gearcad.geometry.through_points import Stretch
from gearcad.language import Phrase, at_least
from gearcad.model.drive import by_name
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import preferred, tidy

_LARGEST_RADIUS = 20_000
"""In mm, as the key allows."""
_PREFERRED_TRIALS = 4

_SMOOTHED = Phrase(
    "no cam passes through every rounded reading, so the table is smoothed and left by up to "
    "{departure}; give its segment smoothing = {error:g} to say so yourself"
)
_ROUGH = Phrase(
    "the law passes through every rounded reading, which makes the profile ripple; give the "
    "table's segment smoothing = {error:g}, or 0 to keep the ripples"
)
_LARGER = Phrase("{key} = {least:g} keeps the limits")
_GENTLER = Phrase("no size keeps the limits with this follower; give less lift over more angle")


def cam_drive(keys: CamKeys) -> CamDrive:
    own = CamPartKeys(keys, 0)
    if keys.load.is_given:
        own.settle(rpm=keys.loaded_rpm if keys.follower_mass else None)
        own.read.update(("rpm", "follower_mass"))
    cam, found = _from_tables(keys, own) if keys.source == "segments" else from_shape(keys, own)
    return CamDrive(parts=by_name(cam), cam=cam, notices=found, records=[own])


def _from_tables(keys: CamKeys, own: CamPartKeys) -> tuple[CamPart, list[Notice]]:
    """A measured table is followed reading by reading, unless that leaves no cam."""
    segments = tuple(
        s.revised(smoothing=own.smoothing) if _is_open(s) and own.smoothing is not None else s
        for s in keys.segments
    )
    errors = [table_error(s.lifts) if _is_open(s) else 0.0 for s in segments]
    if not any(errors):
        return _from_law(keys, own, segments)
    try:
        cam, found = _from_law(keys, own, segments)
    except DesignError:
        pairs = zip(segments, errors, strict=True)
        smoothed = [s.revised(smoothing=error) if error else s for s, error in pairs]
        cam, found = _from_law(keys, own, tuple(smoothed))
        text = _SMOOTHED.fill(error=max(errors), departure=cam.worksheet["Delta"])
        return cam, [Notice("table-smoothed", own.name, "segments", text), *found]
    if max(errors) > FINEST_READING:
        found.append(Notice("rough-table", own.name, "segments", _ROUGH.fill(error=max(errors))))
    return cam, found


def _is_open(segment: Segment) -> bool:
    """Whether it is a table that does not say how far it may be smoothed."""
    return bool(segment.lifts) and segment.smoothing is None


def _from_law(
    keys: CamKeys, own: CamPartKeys, segments: tuple[Segment, ...]
) -> tuple[CamPart, list[Notice]]:
    motion = make_motion(segments, math.pi / 180 if keys.is_swinging else 1.0)
    refuse_combination(keys, motion)
    unsized, free = open_follower(keys, own, motion.stroke)
    stroke = stroke_at_tip(keys, unsized, motion.stroke)
    sizing = _Sizing(
        limits_of(keys, own, motion, tip_radius(keys, own, stroke), stroke), unsized, free
    )
    limits = sizing.limits
    sheet = Worksheet()
    follower, extras = _sized(keys, own, sizing, sheet)
    size = round(follower.radius * sizing.per_radius, 3)
    if flaw := flaw_of(limits, follower):
        raise refusal(sizing.key, size, flaw, sizing.remedy())

    extremes = add_numbers(sheet, keys, own, limits, follower)
    found = limit_notices(own.name, sizing.key, limits, follower, extremes, sizing.remedy)
    found += impact_notices(own.name, "segments", motion)
    outline: list[Stretch] = []
    if motion.drops or (motion.hard_impacts and limits.roller):
        outline, real = _with_corners(limits, follower)
        found += _enter_departure(own.name, sheet, motion, real, stroke) if limits.roller else []
        limits = replace(limits, motion=real)
    cam = make_cam(keys, own, sheet, extremes, limits, follower, stroke, outline)
    cam.extras = extras | {"impacts": motion.impacts}
    return cam, found


def _enter_departure(
    part: str, sheet: Worksheet, law: Motion, real: Motion, stroke: float
) -> list[Notice]:
    angles, state = law.samples
    misses = np.abs(real.at(angles)[0] - state[0]) * stroke / law.stroke
    miss = sheet.found("Delta_s", float(misses.max()), terms.OFF_LAW)
    return [off_law(part, miss, angles[misses.argmax()])] if miss > FINEST_READING else []


def _with_corners(limits: Limits, follower: AnyFollower) -> tuple[list[Stretch], Motion]:
    """The outline, and the motion that the follower really has on it."""
    assert isinstance(follower, Follower)
    outline = cornered_outline(limits.motion, follower, limits.roller)
    if outline and not limits.roller:
        return outline, limits.motion
    real = traced_motion(outline, follower, limits.roller) if outline else None
    if outline and real:
        return outline, lowered(real, follower.start, limits.motion.stroke)
    cause = Phrase("the law's corners leave no profile for this follower")
    remedy = Phrase("give a smaller roller_radius or a larger prime_radius, or blend the corners")
    raise fault_in("segments", cause, remedy)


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

    def works(self, follower: AnyFollower) -> bool:
        return self.limits.margin(follower) >= 0 and not flaw_of(self.limits, follower)

    def preferred(self, least: AnyFollower) -> AnyFollower:
        """The next standard size up that keeps the limits, with the follower's sizes round too."""
        size = least.radius * self.per_radius
        for _ in range(_PREFERRED_TRIALS):
            size = preferred(size, "up")
            sized = with_radius(*self, size / self.per_radius)
            if isinstance(sized, Follower) and self.free == "pivot":
                sized = replace(sized, pivot=tidy(sized.pivot))
            elif isinstance(sized, Follower) and self.free == "offset":
                sized = replace(sized, offset=math.copysign(tidy(abs(sized.offset)), sized.offset))
            if self.works(sized):
                return sized
            size *= 1.001
        return least

    def smallest(self) -> AnyFollower | None:
        """The limits leave a spring's return free, but the follower must not lock there either."""

        def works(radius: float) -> bool:
            return self.works(with_radius(*self, radius))

        found = smallest(*self)
        if found is None or not flaw_of(self.limits, found):
            return found
        for low, high in pairwise(found.radius * 1.3 ** np.arange(30)):
            if high < _LARGEST_RADIUS and works(high):
                return with_radius(*self, at_least(boundary(works, high, low, 10), 1))
        return None


def _sized(
    keys: CamKeys, own: CamPartKeys, sizing: _Sizing, sheet: Worksheet
) -> tuple[AnyFollower, dict[str, Any]]:
    """Also returns, for the report, the limit that set the size."""
    if given := own.length if keys.form == "wedge" else own.prime_radius:
        return with_radius(*sizing, given / sizing.per_radius), {}
    if found := sizing.smallest():
        margins = sizing.limits.margins(found)
        extras = {"sized_by": margins._fields[int(np.argmin(margins))]}
        if keys.preferred_sizes:
            least = terms.LEAST_LENGTH if keys.form == "wedge" else terms.LEAST_PRIME
            sheet.found(
                "L_min" if keys.form == "wedge" else "R_min",
                found.radius * sizing.per_radius,
                least,
            )
            found = sizing.preferred(found)
        return found, extras
    cause = Phrase("no radius keeps the pressure angle and the curvature")
    remedy = Phrase("leave pivot_distance out, or give less lift over more angle")
    if keys.pivot_distance:
        raise refusal("pivot_distance", keys.pivot_distance, cause, remedy)
    if sizing.follower.arm:
        raise refusal("arm_length", keys.arm_length, cause, remedy)
    raise refusal("max_pressure_angle", math.degrees(sizing.limits.pressure), cause, remedy)
