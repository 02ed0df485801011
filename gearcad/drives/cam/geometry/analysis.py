"""A cam of a given shape, with the motion that its follower has on it."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from gearcad.drives.cam.geometry.arrangement import LOCKING_ANGLE, open_follower
from gearcad.drives.cam.geometry.blank import make_cam
from gearcad.drives.cam.geometry.follower import Follower
from gearcad.drives.cam.geometry.given import given_outline
from gearcad.drives.cam.geometry.motion import Motion
from gearcad.drives.cam.geometry.notices import impact_notices, limit_notices
from gearcad.drives.cam.geometry.numbers import add_numbers
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.drives.cam.geometry.sizing import Limits
from gearcad.drives.cam.geometry.tracing import lowered, traced_motion
from gearcad.drives.cam.geometry.usual import limits_of, stroke_at_tip, tip_radius
from gearcad.drives.cam.keys import CamKeys, CamPartKeys
from gearcad.errors import fault_in, missing, refusal
from gearcad.geometry.arrays import norm
from gearcad.geometry.through_points import Stretch, points_along
from gearcad.language import Phrase
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet

_AS_GIVEN = Phrase("the shape is given, so only another follower or a wider limit changes that")


def from_shape(keys: CamKeys, own: CamPartKeys) -> tuple[CamPart, list[Notice]]:
    sheet = Worksheet()
    outline = given_outline(keys, own, sheet)
    rise = float(np.ptp(norm(points_along(outline, 7200))))
    if rise < 0.01:
        raise fault_in(
            keys.source, Phrase("it is a circle about the axis, and lifts nothing; give a cam")
        )
    roller = tip_radius(keys, own, rise)
    follower, motion = _followed(keys, own, outline, roller)
    stroke = stroke_at_tip(keys, follower, motion.stroke)
    limits = limits_of(keys, own, motion, roller, stroke)
    _refuse_jam(keys, limits, follower)

    extremes = add_numbers(sheet, keys, own, limits, follower)
    found = limit_notices(own.name, keys.source, limits, follower, extremes, lambda: _AS_GIVEN)
    found += impact_notices(own.name, keys.source, motion)
    cam = make_cam(keys, own, sheet, extremes, limits, follower, stroke, outline)
    cam.extras = {"impacts": motion.impacts}
    return cam, found


def _followed(
    keys: CamKeys, own: CamPartKeys, outline: Sequence[Stretch], roller: float
) -> tuple[Follower, Motion]:
    follower, free = open_follower(keys, own, 0.0)
    assert isinstance(follower, Follower)
    if free == "offset":
        raise refusal("offset", "auto", Phrase("on a given cam it is the machine's; give a number"))
    if free == "pivot":
        raise missing("pivot_distance", Phrase("a rocker on a given cam needs it"))
    traced = traced_motion(outline, follower, roller)
    if traced is None:
        key, value = (
            ("pivot_distance", follower.pivot) if follower.pivot else ("offset", follower.offset)
        )
        cause = Phrase("the follower cannot reach all round this cam")
        raise refusal(key, value, cause, Phrase("give the machine's own sizes"))
    places = traced.samples[1][0]
    lowest, highest = -traced.largest(-places)[1], traced.largest(places)[1]
    if stroke_at_tip(keys, follower, highest - lowest) < 0.01:
        raise refusal(
            "follower", keys.follower, Phrase("it bridges every hollow; give a sharper one")
        )
    return follower.starting_at(lowest), lowered(traced, lowest, highest - lowest)


def _refuse_jam(keys: CamKeys, limits: Limits, follower: Follower) -> None:
    """At a step that faces the follower, or on a rise as steep as one."""
    motion = limits.motion
    angles, state = motion.samples
    climbs = state[0] - np.roll(state[0], 1)
    is_joint = np.append(True, np.diff(angles) < 1e-12)
    is_step = is_joint & (climbs > motion.precision * motion.stroke)
    locks = is_step | (limits.loads(follower)[0].pressure > math.radians(LOCKING_ANGLE))
    if locks.any():
        at = math.degrees(angles[locks.argmax()])
        cause = Phrase("the follower locks at cam angle {angle:.1f}°", angle=at)
        remedy = Phrase("give the other rotation, or a larger roller")
        raise refusal("rotation", keys.rotation, cause, remedy)
