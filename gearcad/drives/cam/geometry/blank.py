"""The blank that carries a cam's profile or groove, and its body."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from gearcad.bodies.sizing import Seat, make_body, make_bore
from gearcad.drives.cam.geometry import terms
from gearcad.drives.cam.geometry.follower import AnyFollower, AxialFollower
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.drives.cam.geometry.sizing import Limits
from gearcad.geometry.arrays import TAU, azimuth, norm
from gearcad.geometry.bodies import Body
from gearcad.language import at_least, at_most
from gearcad.model.keys import KeysByName, pick
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drives.cam.design import Cam


def room_for_body(design: Cam, keys: KeysByName, stroke: float, roller: float) -> float:
    """The least prime radius that leaves a wall round the bore and clears the hub."""
    if design.form == "wedge":
        return 0.05 * stroke
    needed = 0.1 * stroke
    if keys.get("bore") and (bore := make_bore(keys, Seat(1e6, 1.0, 0.0))):
        needed = max(needed, 1.2 * bore.reach, 0.0 if keys.is_plain else 0.85 * bore.diameter)
    needed = max(needed, 0.53 * keys.get("hub_diameter", 0.0))
    return (
        max(needed, 1.5 * roller)
        if design.form == "barrel"
        else needed + roller + (pick(design.chamfer, 0) or 0.0)
    )


def make_cam(
    design: Cam,
    keys: KeysByName,
    sheet: Worksheet,
    limits: Limits,
    follower: AnyFollower,
    stroke: float,
    sizes: dict[str, Any],
) -> CamPart:
    angles, state = limits.motion.samples
    roller, form = limits.roller, design.form
    width = design.width or tidy(
        max(0.25 * follower.radius, 0.5 * stroke) if form != "wedge" else stroke
    )
    least = follower.radius
    if form == "wedge":
        sheet.given("H", keys.get("height", tidy(stroke)), terms.HEIGHT)
    elif form == "barrel":
        width = _barrel(keys, sheet, limits, follower, design.width)
    else:
        least = min(
            norm(side.on_cam(m.samples[0], m.samples[1], roller)).min()
            for side, m in limits.sides(follower)
        )
        if least < 0.02 * stroke:
            raise keys.refusal(
                "prime_radius",
                follower.radius,
                f"nothing is left inside the roller; give {at_least(limits.radius):g} or more",
            )
    if form == "face":
        depth = keys.get(
            "groove_depth", tidy(min(1.2 * roller, 0.65 * width) if design.width else 1.2 * roller)
        )
        width = design.width or tidy(1.6 * depth, "up")
        if depth > 0.95 * width:
            raise keys.refusal(
                "groove_depth",
                depth,
                f"it has to leave a floor; give {at_most(0.95 * width):g} or less",
            )
        sheet.given("t", depth, terms.GROOVE_DEPTH)
        sheet.found(
            "D_o",
            tidy(2 * norm(follower.on_cam(angles, state, -roller)).max() + 1.2 * roller, "up"),
            terms.OUTER,
        )
    sheet.found("b", width, terms.WIDTH)
    gap = tidy(0.25 * width, "up") if form == "conjugate" else 0.0
    body, chamfer = Body(width, (0.0, width)), 0.0
    if form != "wedge":
        if (
            form != "plate"
            and form != "constant-breadth"
            and keys.get("style") in ("web", "spoked")
        ):
            raise keys.refusal("style", keys.get("style"), f'a {form} cam has no web; give "hub"')
        body = make_body(keys, Seat(0.97 * least, 2 * width + gap if gap else width, least / 20))
        if body.bore and (
            body.bore.slots
            or not body.bore.is_turned
            or body.holes
            or body.set_screw
            or body.spokes
        ):
            body = replace(
                body, bore=replace(body.bore, angle=math.radians(keys.get("keyway_angle")))
            )
    if form in ("plate", "conjugate", "constant-breadth") and (chamfer := keys.get("chamfer", 0.0)):
        inside = max(
            body.bore.reach if body.bore else 0.0, body.hub.diameter / 2 if body.hub else 0.0
        )
        inside = max(
            inside,
            body.web.diameter / 2 if body.web else 0.0,
            (body.holes.circle + body.holes.diameter) / 2 if body.holes else 0.0,
        )
        most = min(
            0.45 * width, 0.8 * sheet["rho"] if "rho" in sheet else 0.0, 0.9 * (least - inside)
        )
        if not 0.01 <= chamfer <= most:
            raise keys.refusal(
                "chamfer", chamfer, f"on this profile it can be {at_most(most):g} at most"
            )
    cutter = (
        2 * roller
        if form == "barrel"
        else keys.get("cutter_diameter", 2 * roller or tidy(0.5 * stroke))
    )
    part = CamPart(
        keys.name,
        design.title,
        sheet,
        limits,
        follower,
        body,
        least - chamfer,
        chamfer,
        gap,
        cutter,
        stroke,
        sizes,
    )
    part.speed = 0.0 if form == "wedge" else follower.sense
    _refuse_large_cutter(keys, part)
    return part


def _barrel(
    keys: KeysByName, sheet: Worksheet, limits: Limits, follower: AnyFollower, given: float | None
) -> float:
    """Add the groove's sizes, and return the barrel's length."""
    assert isinstance(follower, AxialFollower)
    (angles, state), roller = limits.motion.samples, limits.roller
    point = follower.path(state)[0]
    if np.abs(point[:, 0]).max() + roller > 0.9 * follower.radius:
        least = at_least((np.abs(point[:, 0]).max() + roller) / 0.9)
        raise keys.refusal(
            "prime_radius",
            follower.radius,
            f"the pin would leave the barrel; give {least:g} or more",
        )
    sheet.given("t", keys.get("groove_depth", tidy(1.2 * roller)), terms.GROOVE_DEPTH)
    sheet.step("D_o", "2 * (R_0 + t)", terms.OUTER)
    for pin in (roller, -roller):
        steps = np.diff(np.unwrap(azimuth(follower.on_barrel(angles, state, follower.radius, pin))))
        if (wrong := steps * follower.sense).max() > 1e-9:
            reason = (
                "the wall is undercut at cam angle "
                f"{math.degrees(angles[wrong.argmax()] % TAU):.1f}°"
            )
            raise keys.refusal(
                "prime_radius",
                follower.radius,
                f"{reason}; give {at_least(1.15 * follower.radius):g} or more",
            )
    groove = float(np.ptp(point[:, 1])) + 2 * roller
    if given and given < 1.02 * groove:
        raise keys.refusal(
            "width",
            given,
            f"the groove takes {groove:.2f} of the barrel's length; give "
            f"{at_least(1.02 * groove):g} or more",
        )
    return given or tidy(groove + 1.6 * roller, "up")


def _refuse_large_cutter(keys: KeysByName, part: CamPart) -> None:
    """A cutter has to fit into every hollow of the profile; by default it is made to."""
    limits, follower = part.limits, part.follower
    if limits.form == "barrel":
        return
    hollow = max(
        -side.contact(motion.samples[1]).curvature.min() for side, motion in limits.sides(follower)
    )
    most = 2 * limits.roller + (
        0.0 if limits.form == "face" else 2 / hollow if hollow > 0 else math.inf
    )
    if part.cutter > most + 1e-9:
        if keys.get("cutter_diameter"):
            raise keys.refusal(
                "cutter_diameter",
                part.cutter,
                f"it does not fit the profile; give {at_most(most):g} or less",
            )
        part.cutter = tidy(most, "down")
