"""The calculation of each shaft of a train, its values for the report, and its warnings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from gearcad.bodies import terms as body_terms
from gearcad.bodies.steps import enter_keyed_end
from gearcad.bodies.torsion import LEAST_DIAMETER, TWIST
from gearcad.drives.train.geometry import terms
from gearcad.drives.train.geometry.links import Link
from gearcad.drives.train.geometry.parts import TrainShaft
from gearcad.drives.train.geometry.placing import member_names
from gearcad.drives.train.geometry.reactions import Force, enter_reactions, link_forces
from gearcad.drives.train.keys import TrainKeys
from gearcad.drives.train.sizing.shafts import ShaftPlan
from gearcad.language import Phrase, at_least
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Topic, Worksheet
from gearcad.rating import terms as rating_terms
from gearcad.rating.hubs import enter_key_stress
from gearcad.rating.record import OVERLOADED
from gearcad.rating.shafts import ALLOWABLE_TWIST, LEAST_END

_FROM_THE_FLOW = Phrase("from the flow of power")
_STANDARD_END = Phrase("the next of GOST 12080 whose key holds")
_BEARING = Phrase("the bore of a standard bearing")
_TOO_THIN = Phrase(
    "its torque needs Ø{least}, and it has Ø{diameter} between the parts on it; leave out their "
    "bores and journal_diameter, or give those parts more teeth or a larger module"
)
_ROUND_SEAT = Phrase(
    "its seat on the shaft is left round, at the bore's smallest size; mill it yourself, or give "
    "the part a key or a flat"
)


def shaft_forces(
    keys: TrainKeys,
    links: Sequence[Link],
    shafts: Sequence[TrainShaft],
    rated: Sequence[Mapping[str, float]],
) -> list[list[Force]]:
    """On each shaft, in its own coordinates. `rated` has those of the link that each drives."""
    forces: list[list[Force]] = [[] for _ in shafts]
    sense = 1 if keys.sense == "cw" else -1
    for index, (shaft, values) in enumerate(zip(shafts, rated, strict=False)):
        spin = sense * shaft.laid.mounted[-1].sign * (1 if shaft.speed > 0 else -1)
        pair = link_forces(links[index + 1], values, spin) if values else None
        for own, on, force in zip(forces[index:], shafts[index:], pair or (), strict=False):
            own.append(force.at(np.linalg.inv(on.laid.frame) @ shaft.laid.link_frame))
    return forces


def enter_shaft(
    keys: TrainKeys, shaft: TrainShaft, plan: ShaftPlan, torque: float, forces: Sequence[Force]
) -> None:
    sheet = shaft.worksheet
    sheet.topic = Topic.SIZES
    if torque:
        sheet.found("T", torque, terms.TORQUE, _FROM_THE_FLOW)
        sheet.found("tau_P", TWIST, ALLOWABLE_TWIST, rating_terms.HANDBOOK)
        sheet.step("d_min", LEAST_DIAMETER.format(T="T"), LEAST_END)
    coupling = plan.coupling
    if coupling and coupling.bore:
        source = _STANDARD_END if torque else body_terms.BY_PROPORTION
        sheet.found("d_s", coupling.bore.diameter, body_terms.END, source)
        sheet.found("l_s", coupling.length, body_terms.END_LENGTH, body_terms.BY_PROPORTION)
    for symbol, journal in zip(("d_A", "d_B"), dict.fromkeys(plan.sizes.journals), strict=False):
        sheet.found(
            symbol,
            journal,
            terms.JOURNAL,
            _BEARING if plan.is_chosen else rating_terms.ON_THE_SHEET,
        )
    wheels = (each for each in shaft.laid.mounted if each.member.part and each.bore)
    for number, wheel in enumerate(wheels, 1):
        assert wheel.bore
        sheet.found(f"d_h{number}", wheel.bore.diameter, terms.SEAT, rating_terms.ON_THE_SHEET)
    if coupling and coupling.bore and coupling.bore.key:
        enter_keyed_end(sheet, coupling.bore.key, coupling.length)
        if torque:
            enter_key_stress(sheet, keys.load.application_factor)
    if forces:
        enter_reactions(sheet, forces, shaft.laid.bearings)


def shaft_values(
    keys: TrainKeys, shaft: TrainShaft, flow: Worksheet, number: int
) -> dict[str, Any]:
    """Its sense is that seen from the end of the axis that the `axis` points away from."""
    values: dict[str, Any] = {"part": shaft.own.part.name} if shaft.own else {}
    for key, symbol in (("rpm", "n"), ("torque", "T"), ("power", "P")):
        if f"{symbol}_{number}" in flow:
            values[key] = flow[f"{symbol}_{number}"]
    axis = shaft.laid.frame[:3, 2].round(12)
    way = np.sign(next(axis[index] for index in (2, 0, 1) if axis[index]))
    speed = float(way * shaft.speed)
    values["speed"] = speed
    values["sense"] = "cw" if (speed > 0) == (keys.sense == "cw") else "ccw"
    values["axis"] = (way * axis + 0.0).tolist()
    if shaft.shaft:
        values["journals"] = [shaft.laid.diameter_at(sum(span) / 2) for span in shaft.laid.bearings]
    if shaft.shaft and "T_1" in flow:
        sheet = shaft.worksheet
        values["bearing_forces"] = [sheet.get("R_A") or 0.0, sheet.get("R_B") or 0.0]
        values["axial_force"] = sheet.get("F_a") or 0.0
    return values


def shaft_notices(shaft: TrainShaft, plan: ShaftPlan, links: Sequence[Link]) -> Iterator[Notice]:
    if not shaft.own:
        return
    mounted = shaft.laid.mounted
    start, end = mounted[0].span[1], mounted[-1].span[0]
    twisted = [
        step for step in shaft.laid.steps if step.high >= start - 1e-6 and step.low <= end + 1e-6
    ]
    thinnest = min((step.diameter for step in twisted), default=np.inf)
    if thinnest < plan.least:
        text = _TOO_THIN.fill(least=at_least(plan.least, 1), diameter=thinnest)
        yield Notice(OVERLOADED, shaft.own.part.name, "journal_diameter", text)
    for name, each in zip(member_names(links), mounted, strict=False):
        if each.bore and each.bore.shape in ("hexagon", "splined"):
            yield Notice("round-seat", name, "bore_shape", _ROUND_SEAT)
