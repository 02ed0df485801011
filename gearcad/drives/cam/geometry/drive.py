"""A cam from its keys: its size, its numbers, its refusals and its warnings."""

from __future__ import annotations

import math
from dataclasses import replace
from operator import itemgetter
from typing import TYPE_CHECKING, Any

import numpy as np

from gearcad.drives.cam.geometry import terms
from gearcad.drives.cam.geometry.blank import make_cam, room_for_body
from gearcad.drives.cam.geometry.follower import AnyFollower, AxialFollower, Follower
from gearcad.drives.cam.geometry.motion import Motion, make_motion
from gearcad.drives.cam.geometry.sizing import Limits, smallest, tuned
from gearcad.errors import DesignError, refusal
from gearcad.geometry.arrays import TAU, norm
from gearcad.language import Phrase, at_least
from gearcad.model import terms as common
from gearcad.model.drive import Drive
from gearcad.model.keys import KeysByName
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drives.cam.design import Cam

_FOLLOWERS = {
    "face": ("roller",),
    "barrel": ("roller",),
    "wedge": ("roller", "knife", "mushroom"),
    "conjugate": ("roller", "flat", "mushroom"),
    "constant-breadth": ("roller", "flat", "mushroom"),
}
_STEEP = Phrase(
    "the pressure angle reaches {angle}° at cam angle {at}°, over the limit of {limit}°; {remedy}"
)
_SHARP = Phrase(
    "the profile's radius falls to {radius} mm at cam angle {at}°, under the limit of "
    "{limit} mm; {remedy}"
)
_LARGER = Phrase("{key} = {size} keeps the limits")
_GENTLER = Phrase("no radius keeps the limits with this arm and pivot")
_HARD = Phrase(
    "the velocity jumps at {angles}°, which is a hard impact; give the uniform motion a blend"
)


def cam_drive(design: Cam, keys: KeysByName) -> Drive:
    is_swinging = design.motion == "swinging"
    motion = make_motion(design.segments, math.pi / 180 if is_swinging else 1.0)
    _refuse_combination(design, motion)
    follower, free = _open_follower(design, keys, motion)
    stroke = motion.stroke * (
        follower.arm or getattr(follower, "pivot", 0.0) or (50.0 if is_swinging else 1.0)
    )
    roller = 0.0
    if design.follower in ("roller", "mushroom"):
        roller = keys.get(
            "roller_radius", tidy(stroke * (0.4 if design.follower == "roller" else 1.0))
        )
    limits = Limits(
        motion,
        roller,
        math.radians(design.max_pressure_angle or (45 if is_swinging else 30)),
        design.min_curvature_radius or 0.1 * stroke,
        room_for_body(design, keys, stroke, roller),
        design.form,
    )
    size_key, per_radius = ("length", TAU) if design.form == "wedge" else ("prime_radius", 1.0)

    def remedy() -> Phrase:
        best = smallest(limits, follower, free)
        return (
            _LARGER.fill(key=size_key, size=at_least(best.radius * per_radius))
            if best
            else _GENTLER
        )

    sizes: dict[str, Any] = {}
    if given := keys.get(size_key):
        sized = replace(follower, radius=given / per_radius)
        sized = tuned(limits, sized, free) if free and isinstance(sized, Follower) else sized
    elif found := smallest(limits, follower, free):
        sized, margins = found, limits.margins(found)
        sizes["sized_by"] = margins._fields[int(np.argmin(margins))]
    else:
        name = (
            "pivot_distance"
            if design.pivot_distance
            else "arm_length"
            if follower.arm
            else "max_pressure_angle"
        )
        reason = (
            "no radius keeps the pressure angle and the curvature; leave pivot_distance out, or "
            "give"
        )
        raise refusal(
            name,
            getattr(design, name) or math.degrees(limits.pressure),
            f"{reason} less lift over more angle",
        )
    flaw = _flaw(limits, sized)
    if flaw:
        raise refusal(size_key, round(sized.radius * per_radius, 3), f"{flaw}; {remedy().en}")
    sheet, angles = _worksheet(design, keys, limits, sized)
    notices = []
    if sheet["theta"] > math.degrees(limits.pressure) + 0.005:
        text = _STEEP.fill(
            angle=round(sheet["theta"], 1),
            at=angles[0],
            limit=math.degrees(limits.pressure),
            remedy=remedy(),
        )
        notices.append(Notice("pressure-angle", keys.name, size_key, text))
    if "rho" in sheet and sheet["rho"] < 0.995 * limits.curvature - 1e-3:
        text = _SHARP.fill(
            radius=round(sheet["rho"], 2), at=angles[1], limit=limits.curvature, remedy=remedy()
        )
        notices.append(Notice("curvature", keys.name, size_key, text))
    sizes |= {"impacts": motion.impacts}
    if hard := [f"{impact['angle']:g}" for impact in sizes["impacts"] if impact["kind"] == "hard"]:
        notices.append(
            Notice("hard-impact", keys.name, "segments", _HARD.fill(angles="°, ".join(hard)))
        )
    part = make_cam(design, keys, sheet, limits, sized, stroke, sizes)
    return Drive(parts={part.name: part}, notices=notices)


def _refuse_combination(design: Cam, motion: Motion) -> None:
    allowed = _FOLLOWERS.get(design.form, (design.follower,))
    if design.follower not in allowed:
        raise refusal(
            "follower", design.follower, f"a {design.form} cam takes {' or '.join(allowed)}"
        )
    if design.motion == "swinging" and motion.stroke > math.radians(100):
        raise DesignError(
            "segments: a rocker's lifts are degrees, and its swing is 100 at most", "segments"
        )
    hard = [impact["angle"] for impact in motion.impacts if impact["kind"] == "hard"]
    if hard and design.follower != "knife":
        raise DesignError(
            "segments: the velocity jumps at cam angle "
            f"{', '.join(f'{a:g}°' for a in hard)}, which only "
            "a knife can follow, whatever the radius; give the uniform motion a blend, such "
            "as 0.1",
            "segments",
        )
    if design.form != "constant-breadth":
        return
    if design.motion == "swinging":
        raise refusal(
            "motion",
            "swinging",
            'a constant-breadth cam drives a translating yoke; try form = "conjugate"',
        )
    if design.offset and design.follower != "flat":
        raise refusal(
            "offset",
            design.offset,
            "two rollers on one cam have to be in line with its axis; give 0",
        )
    angles = np.linspace(0, math.pi, 721)
    miss = np.abs(motion.at(angles)[0] + motion.at(angles + math.pi)[0] - motion.stroke)
    if miss.max() > 1e-6 * motion.stroke:
        raise DesignError(
            f"segments: at cam angle {math.degrees(angles[miss.argmax()]):g}° the breadth is "
            "off by "
            f"{miss.max():.3g}; the second half turn has to repeat the first with its lifts "
            "negated",
            "segments",
        )


def _open_follower(design: Cam, keys: KeysByName, motion: Motion) -> tuple[AnyFollower, str]:
    """The follower without its radius, and which of its sizes is to be found."""
    sense, is_flat, arm = 1 if design.rotation == "ccw" else -1, design.follower == "flat", 0.0
    if design.motion == "swinging" and not is_flat and not (arm := keys.get("arm_length", 0.0)):
        raise DesignError(
            "arm_length is missing: give the rocker's length from pivot to tip", "arm_length"
        )
    if design.form in ("barrel", "wedge"):
        return AxialFollower(1.0, sense, motion.stroke, arm), ""
    offset = keys.get("offset") if not arm else 0.0
    if offset == "auto" and is_flat:
        raise refusal(
            "offset", "auto", "a flat face has no best offset; give a number, or leave it out"
        )
    if design.motion == "translating":
        return Follower(1.0, sense, is_flat, 0.0 if offset == "auto" else offset), "offset" * (
            offset == "auto"
        )
    pivot = keys.get("pivot_distance")
    if is_flat and not pivot:
        raise DesignError("pivot_distance is missing: a flat rocker needs it", "pivot_distance")
    return Follower(1.0, sense, is_flat, offset, arm, pivot or arm), "" if pivot else "pivot"


def _flaw(limits: Limits, follower: AnyFollower) -> str:
    """Why the follower cannot follow this cam, or nothing."""
    if math.isnan(follower.start):
        return "the follower cannot reach so small or so large a circle"
    if (
        isinstance(follower, Follower)
        and follower.pivot
        and follower.start + limits.motion.stroke > (math.pi / 2 if follower.is_flat else math.pi)
    ):
        return "the rocker would swing past its dead point"
    for (side, motion), load in zip(limits.sides(follower), limits.loads(follower), strict=True):
        at, bending = motion.largest(load.bending)
        if bending * (limits.roller + 1e-3 * follower.radius) >= 1:
            return f"the profile is undercut at cam angle {math.degrees(at):.1f}°"
        at, pressure = motion.largest(load.contact.pressure)
        if pressure > math.radians(85):
            return f"the follower locks at cam angle {math.degrees(at):.1f}°"
        if limits.roller:
            angles = np.linspace(0, TAU, 180, endpoint=False)
            path, walls = side.on_cam(angles, motion.at(angles), np.array([[0.0], [limits.roller]]))
            if limits.form in ("face", "barrel"):
                walls = np.concatenate([walls, 2 * path - walls])
            squares = (norm(path) ** 2 - 2 * walls @ path.T).min(axis=1) + norm(walls) ** 2
            if squares.min() < 0.9998 * limits.roller**2:
                return (
                    "the roller cuts into the profile of cam angle "
                    f"{2 * squares.argmin() % 360}° from elsewhere"
                )
    return ""


def _worksheet(
    design: Cam, keys: KeysByName, limits: Limits, follower: AnyFollower
) -> tuple[Worksheet, list[float]]:
    """Also returns the cam angles of the largest pressure angle and of the sharpest curve."""
    sheet, motion, is_swinging = Worksheet(), limits.motion, design.motion == "swinging"
    state, loads = motion.samples[1], limits.loads(follower)
    sheet.found(
        "h",
        math.degrees(motion.stroke) if is_swinging else motion.stroke,
        terms.SWING if is_swinging else terms.STROKE,
    )
    for order, (symbol, term) in enumerate(
        (("v", terms.VELOCITY), ("a", terms.ACCELERATION), ("j", terms.JERK)), 1
    ):
        value = motion.largest(np.abs(state[order]))[1]
        sheet.found(
            symbol,
            math.degrees(value) if is_swinging else value,
            term._replace(unit="°" + term.unit[2:]) if is_swinging else term,
        )
    if design.form == "wedge":
        sheet.found("L", TAU * follower.radius, terms.LENGTH)
    else:
        sheet.found("R_0", follower.radius, terms.PRIME)
    if limits.roller:
        sheet.given("r", limits.roller, terms.ROLLER if design.follower == "roller" else terms.FACE)
    if follower.arm:
        sheet.given("l", follower.arm, terms.ARM)
    if isinstance(follower, Follower):
        _add_layout(design, sheet, follower)
    for symbol, sign, term in (
        ("theta_r", 1, terms.RISE_PRESSURE),
        ("theta_f", -1, terms.RETURN_PRESSURE),
    ):
        sheet.found(
            symbol,
            math.degrees(motion.largest(loads[0].contact.pressure * (sign * state[1] >= -1e-9))[1]),
            term,
        )
    steepest = max((motion.largest(load.pressure) for load in loads), key=itemgetter(1))
    sharpest = max((motion.largest(load.bending) for load in loads), key=itemgetter(1))
    sheet.found("theta", math.degrees(steepest[1]), terms.PRESSURE)
    has_corner = any(impact["kind"] == "hard" for impact in motion.impacts)
    if sharpest[1] > 0 and not has_corner:
        sheet.found("rho", 1 / sharpest[1] - limits.roller, terms.CURVATURE)
    if limits.roller:
        sheet.recall(rho_min=limits.curvature)
        sheet.step("r_max", "max(rho + r - rho_min, 0)", terms.LARGEST_ROLLER)
    along = loads[0].contact.along_face
    if design.follower == "flat":
        sheet.found("w", float(np.ptp(along)), terms.FACE_WIDTH)
    if limits.has_spring and any([keys.get("rpm"), keys.get("follower_mass")]):
        if not design.rpm or not design.follower_mass or has_corner:
            reason = (
                "the spring force needs rpm and follower_mass, and a motion with no hard impact"
            )
            raise refusal(
                "rpm" if design.rpm else "follower_mass", design.rpm or design.follower_mass, reason
            )
        lever = follower.arm or (float(np.max(along)) if is_swinging else 1.0)
        sheet.given("n", design.rpm, common.RPM)
        sheet.given("M", design.follower_mass, terms.MASS)
        sheet.found("a_d", lever * motion.largest(-state[2])[1], terms.DECELERATION)
        sheet.step("F", "M * (pi * n / 30)**2 * a_d / 1000", terms.SPRING)
    return sheet, [round(math.degrees(found[0]), 1) for found in (steepest, sharpest)]


def _add_layout(design: Cam, sheet: Worksheet, follower: Follower) -> None:
    sheet.step("R_b", "R_0 - r" if "r" in sheet else "R_0", terms.BASE)
    if not follower.arm:
        sheet.found("e", follower.offset, terms.OFFSET)
    is_paired = design.form in ("conjugate", "constant-breadth")
    if follower.pivot:
        sheet.found("D", follower.pivot, terms.PIVOT)
        formula = (
            "asin((R_0 - e) / D)"
            if follower.is_flat
            else "acos((D**2 + l**2 - R_0**2) / (2 * D * l))"
        )
        sheet.step("psi_0", formula, terms.START_ANGLE)
        if is_paired:
            sheet.step("psi_c", "2 * psi_0 + h", terms.ARM_SPREAD)
    else:
        sheet.step("s_0", "R_0" if follower.is_flat else "sqrt(R_0**2 - e**2)", terms.START_HEIGHT)
        if is_paired:
            sheet.step("s_c", "2 * s_0 + h", terms.SPACING)
