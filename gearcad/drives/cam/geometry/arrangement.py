"""Which follower a cam has, and whether it can follow the cam at all."""

from __future__ import annotations

import math

import numpy as np

from gearcad.drives.cam.geometry.follower import AnyFollower, AxialFollower, Follower
from gearcad.drives.cam.geometry.motion import Motion
from gearcad.drives.cam.geometry.sizing import Free, Limits
from gearcad.drives.cam.keys import CamKeys, CamPartKeys
from gearcad.errors import fault_in, missing, refusal
from gearcad.geometry.arrays import TAU, norm
from gearcad.language import Phrase, Words, alternatives

_FOLLOWERS = {
    "face": ("roller",),
    "barrel": ("roller",),
    "wedge": ("roller", "knife", "mushroom"),
    "conjugate": ("roller", "flat", "mushroom"),
    "constant-breadth": ("roller", "flat", "mushroom"),
}
_WIDEST_SWING = 100
LOCKING_ANGLE = 85
"""Both are degrees; the second is a pressure angle."""


def refuse_combination(keys: CamKeys, motion: Motion) -> None:
    allowed = _FOLLOWERS.get(keys.form, (keys.follower,))
    if keys.follower not in allowed:
        followers: Words = allowed[0]
        for other in allowed[1:]:
            followers = alternatives([followers, other])
        reason = Phrase("a {form} cam takes {followers}", form=keys.form, followers=followers)
        raise refusal("follower", keys.follower, reason)
    if keys.is_swinging and motion.stroke > math.radians(_WIDEST_SWING):
        reason = Phrase(
            "a rocker's lifts are degrees, and its swing is {most} at most", most=_WIDEST_SWING
        )
        raise fault_in("segments", reason)
    takes_corners = keys.form == "plate" and keys.follower != "flat"
    if motion.drops and not takes_corners:
        cause = Phrase("only a knife, a roller or a mushroom on a plate can drop")
        raise fault_in("segments", cause, Phrase("give the return an angle and a law"))
    if motion.hard_impacts and not takes_corners and keys.follower != "knife":
        cause = Phrase(
            "the velocity jumps at cam angle {angles}, which this follower cannot follow, whatever "
            "the radius",
            angles=", ".join(f"{angle:g}°" for angle in motion.hard_impacts),
        )
        raise fault_in("segments", cause, Phrase("give the uniform motion a blend, such as 0.1"))
    if keys.form == "constant-breadth":
        _refuse_changing_breadth(keys, motion)


def _refuse_changing_breadth(keys: CamKeys, motion: Motion) -> None:
    if keys.is_swinging:
        reason = Phrase('a constant-breadth cam drives a translating yoke; try form = "conjugate"')
        raise refusal("motion", "swinging", reason)
    if keys.offset and keys.follower != "flat":
        reason = Phrase("two rollers on one cam have to be in line with its axis; give 0")
        raise refusal("offset", keys.offset, reason)
    angles = np.linspace(0, math.pi, 721)
    miss = np.abs(motion.at(angles)[0] + motion.at(angles + math.pi)[0] - motion.stroke)
    if miss.max() > 1e-6 * motion.stroke:
        cause = Phrase(
            "at cam angle {angle:g}° the breadth is off by {miss:.3g}",
            angle=math.degrees(angles[miss.argmax()]),
            miss=miss.max(),
        )
        remedy = Phrase("the second half turn has to repeat the first with its lifts negated")
        raise fault_in("segments", cause, remedy)


def open_follower(keys: CamKeys, own: CamPartKeys, stroke: float) -> tuple[AnyFollower, Free]:
    """The follower without its radius, and which of its other sizes is to be found."""
    sense = 1 if keys.rotation == "ccw" else -1
    is_flat = keys.follower == "flat"
    arm = 0.0
    if keys.is_swinging and not is_flat:
        if own.arm_length is None:
            raise missing("arm_length", Phrase("give the rocker's length from pivot to tip"))
        arm = own.arm_length
    if keys.form in ("barrel", "wedge"):
        return AxialFollower(1.0, sense, stroke, arm), None
    offset = 0.0 if arm else own.offset
    if offset == "auto":
        if is_flat:
            reason = Phrase("a flat face has no best offset; give a number, or leave it out")
            raise refusal("offset", "auto", reason)
        return Follower(1.0, sense), "offset"
    if not keys.is_swinging:
        return Follower(1.0, sense, is_flat, offset), None
    if own.pivot_distance:
        return Follower(1.0, sense, is_flat, offset, arm, own.pivot_distance), None
    if is_flat:
        raise missing("pivot_distance", Phrase("a flat rocker needs it"))
    return Follower(1.0, sense, arm=arm, pivot=arm), "pivot"


def flaw_of(limits: Limits, follower: AnyFollower) -> Phrase | None:
    """Why the follower cannot follow this cam, or nothing."""
    if math.isnan(follower.start):
        return Phrase("the follower cannot reach so small or so large a circle")
    dead_point = math.pi / 2 if follower.is_flat else math.pi
    if follower.pivot and follower.start + limits.motion.stroke > dead_point:
        return Phrase("the rocker would swing past its dead point")
    for (side, motion), load in zip(limits.sides(follower), limits.loads(follower), strict=True):
        at, bending = motion.largest(load.bending)
        if bending * (limits.roller + 1e-3 * follower.radius) >= 1:
            return Phrase(
                "the profile is undercut at cam angle {angle:.1f}°", angle=math.degrees(at)
            )
        at, pressure = motion.largest(load.contact.pressure)
        if pressure > math.radians(LOCKING_ANGLE):
            return Phrase("the follower locks at cam angle {angle:.1f}°", angle=math.degrees(at))
        # At a corner the loop is trimmed, and the profile is judged then.
        if limits.roller and not motion.hard_impacts and (flaw := _gouge(limits, side, motion)):
            return flaw
    return None


def _gouge(limits: Limits, follower: AnyFollower, motion: Motion) -> Phrase | None:
    """Every two degrees, no wall may come nearer to the roller's path than its radius."""
    angles = np.linspace(0, TAU, 180, endpoint=False)
    path, walls = follower.on_cam(angles, motion.at(angles), np.array([[0.0], [limits.roller]]))
    if limits.is_groove:
        walls = np.concatenate([walls, 2 * path - walls])
    squares = (norm(path) ** 2 - 2 * walls @ path.T).min(axis=1) + norm(walls) ** 2
    if squares.min() < 0.9998 * limits.roller**2:
        angle = 2 * int(squares.argmin()) % 360
        return Phrase(
            "the roller cuts into the profile of cam angle {angle}° from elsewhere", angle=angle
        )
    return None
