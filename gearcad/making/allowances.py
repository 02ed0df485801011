"""The allowances that a process gives the meshes."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

from gearcad.advice import give_at_most
from gearcad.errors import refusal
from gearcad.geometry.bodies import Body
from gearcad.language import Phrase, at_most
from gearcad.model.design_keys import DesignKeys
from gearcad.model.part_keys import given_or
from gearcad.standards.splines import InvoluteSpline


class Allowances(NamedTuple):
    backlash: float = 0.0
    bore_allowance: float = 0.0
    edge_relief: float = 0.0
    nozzle: float = 0.0


PROCESSES = {
    "fdm": Allowances(0.2, 0.2, 0.15, 0.4),
    "resin": Allowances(0.08, 0.08, 0.1, 0.15),
    "machined": Allowances(0.05),
}


def allowances_of(keys: DesignKeys) -> Allowances:
    """A backlash that the design gives itself is nominal, and takes the place of the process's."""
    usual = PROCESSES[keys.process] if keys.process else Allowances()
    return Allowances(
        backlash=usual.backlash if keys.is_backlash_open else 0.0,
        bore_allowance=given_or(keys.bore_allowance, usual.bore_allowance),
        edge_relief=given_or(keys.edge_relief, usual.edge_relief),
        nozzle=given_or(keys.nozzle, usual.nozzle),
    )


def with_allowance(body: Body, allowance: float) -> Body:
    """The body with its bore widened all round."""
    bore = body.bore
    if bore is None or not allowance:
        return body
    slots = bore.slots and bore.slots._replace(
        width=bore.slots.width + allowance, reach=bore.slots.reach + allowance / 2
    )
    chamfer = bore.chamfer - allowance / 2
    wider = replace(
        bore,
        diameter=bore.diameter + allowance,
        flat=bore.flat and bore.flat + allowance,
        slots=slots,
        chamfer=chamfer if chamfer > 0.01 else 0.0,
    )
    if bore.gap:
        wider = wider.with_spline(_wider_spline(bore.gap.spline, allowance))
    if wider.gap and not wider.gap.is_whole:
        cause = Phrase("it leaves the spline no teeth")
        raise refusal("bore_allowance", allowance, cause, give_at_most(at_most(allowance / 2, 3)))
    if wider.reach > 0.995 * body.wall_radius:
        most = at_most(1.4 * (0.995 * body.wall_radius - bore.reach))
        cause = Phrase("the bore would break through its wall")
        raise refusal("bore_allowance", allowance, cause, give_at_most(most))
    return replace(body, bore=wider)


def _wider_spline(spline: InvoluteSpline, allowance: float) -> InvoluteSpline:
    """Each flank goes back by half the allowance, square to itself, as the two circles do."""
    return spline._replace(
        space=spline.space + allowance / math.cos(math.radians(spline.pressure_angle)),
        minor=spline.minor + allowance,
        major=spline.major + allowance,
    )
