"""The speed, the power and the torque of every shaft of a train."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from gearcad.drives.train.geometry import terms
from gearcad.drives.train.keys import TrainKeys, TrainLoadKeys
from gearcad.errors import give_only_one, missing, refusal
from gearcad.language import Phrase, Words
from gearcad.model.worksheet import Topic, Worksheet

_MOTORS = (0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15,
           18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 160, 200, 250, 315)  # fmt: skip
"""In kW."""
_STANDARD_MOTOR = Phrase("the next of IEC 60072")
_AS_BELOW = Phrase("from the stage's own calculation")
_AMOUNTS = ("torque", "power", "output_torque", "output_power", "drum_force")
_NO_DRUM = Phrase("give it in mm, with drum_force and drum_speed")
_DRUM_RPM = "60000 * v_d / (pi * D_d)"


class Passage(NamedTuple):
    """What one link does to the turning."""

    label: str
    """The number of its stage, and of its mesh where there are idlers."""
    ratio: float
    efficiency: float
    source: Words = ""
    """Of the efficiency; empty where it is given."""
    is_bought: bool = False


def load_amount(load: TrainLoadKeys) -> tuple[str, float] | None:
    """The key that says how large the load is, and its value. A train may have speeds alone."""
    if load.force:
        raise refusal(
            "force", load.force, Phrase("give torque, power, output_torque or drum_force")
        )
    given = [(name, value) for name in _AMOUNTS if (value := getattr(load, name))]
    if len(given) > 1:
        raise refusal(*given[1], give_only_one(given[0][0]))
    if (load.drum_force or load.drum_speed) and not load.drum_diameter:
        raise missing("drum_diameter", _NO_DRUM)
    return given[0] if given else None


def wanted_output_rpm(load: TrainLoadKeys) -> float | None:
    if load.drum_speed and load.output_rpm:
        raise refusal("output_rpm", load.output_rpm, give_only_one("drum_speed"))
    if load.drum_speed and load.drum_diameter:
        return 60_000 * load.drum_speed / (math.pi * load.drum_diameter)
    return load.output_rpm


def wanted_ratio(keys: TrainKeys) -> float | None:
    """The train's own, or that of its two speeds."""
    output = wanted_output_rpm(keys.load)
    of_speeds = keys.load.rpm / output if keys.load.rpm and output else None
    if keys.ratio and of_speeds and abs(keys.ratio / of_speeds - 1) > 1e-3:
        cause = Phrase("the speeds under [load] give {ratio:.4g}", ratio=of_speeds)
        raise refusal("ratio", keys.ratio, cause, Phrase("leave out the ratio, or one speed"))
    return keys.ratio or of_speeds


def makes_shaft(passages: Sequence[Passage], index: int) -> bool:
    """One between a bought stage and the motor, the machine or another such is theirs."""
    return any(not passage.is_bought for passage in passages[max(index - 1, 0) : index + 1])


def flow_sheet(keys: TrainKeys, passages: Sequence[Passage], shafts: int) -> Worksheet:
    """With n, and under a load P and T, for each shaft from 1. A rack's passage drives none."""
    sheet = Worksheet(topic=Topic.KINEMATICS)
    is_loaded = load_amount(keys.load) is not None
    _enter_task(keys, sheet)
    losses = _enter_passages(keys, sheet, passages[: shafts - 1], passages)
    if not _enter_input_speed(keys, sheet, is_loaded):
        return sheet
    for number in range(2, shafts + 1):
        sheet.step(f"n_{number}", f"n_{number - 1} / u_{number - 1}", terms.of_shaft("n", number))
    if "D_d" in sheet:
        sheet.step("v_t", f"pi * D_d * n_{shafts} / 60000", terms.TRUE_DRUM_SPEED)
    if is_loaded:
        _enter_powers(keys.load, sheet, losses)
    return sheet


def _enter_task(keys: TrainKeys, sheet: Worksheet) -> None:
    load = keys.load
    for symbol, value, quantity in (
        ("F_d", load.drum_force, terms.DRUM_FORCE),
        ("v_d", load.drum_speed, terms.DRUM_SPEED),
        ("D_d", load.drum_diameter, terms.DRUM),
        ("T_w", load.output_torque, terms.WANTED_TORQUE),
        ("P_w", load.output_power, terms.WANTED_POWER),
        ("n_w", load.output_rpm, terms.WANTED_RPM),
        ("n_1", load.rpm, terms.of_shaft("n", 1)),
        ("u_0", keys.ratio, terms.WANTED_RATIO),
    ):
        if value:
            sheet.given(symbol, value, quantity)
    if load.drum_speed:
        sheet.step("n_w", _DRUM_RPM, terms.WANTED_RPM)
    if load.drum_force:
        sheet.step("T_w", "F_d * D_d / 2000", terms.WANTED_TORQUE)
    if "u_0" not in sheet and "n_w" in sheet and load.rpm:
        sheet.step("u_0", "n_1 / n_w", terms.WANTED_RATIO)


def _enter_passages(
    keys: TrainKeys, sheet: Worksheet, driving: Sequence[Passage], every: Sequence[Passage]
) -> list[str]:
    """Returns the formula for what each leaves of the power, its bearings' loss included."""
    for number, passage in enumerate(driving, 1):
        quantity = terms.of_stage("u", passage.label)
        if passage.is_bought:
            sheet.given(f"u_{number}", passage.ratio, quantity)
        else:
            sheet.found(f"u_{number}", passage.ratio, quantity, _AS_BELOW)
    sheet.step("u", " * ".join(f"u_{n}" for n in range(1, len(driving) + 1)) or "1", terms.RATIO)
    if "u_0" in sheet:
        sheet.step("Delta_u", "100 * (u - u_0) / u_0", terms.MISS)
    losses, bearings = [], 0
    if "bearing_efficiency" in keys.load.model_fields_set:
        sheet.given("eta_b", keys.load.bearing_efficiency, terms.BEARINGS)
    else:
        sheet.found(
            "eta_b", keys.load.bearing_efficiency, terms.BEARINGS, Phrase("Chernavsky's handbook")
        )
    for number, passage in enumerate(driving, 1):
        quantity = terms.of_stage("eta", passage.label)
        if passage.source:
            sheet.found(f"eta_{number}", passage.efficiency, quantity, passage.source)
        else:
            sheet.given(f"eta_{number}", passage.efficiency, quantity)
        own = bearing_pairs(every, number - 1)
        losses.append(f"eta_{number}{_times_bearings(own)}")
        bearings += own
    stages = " * ".join(f"eta_{number}" for number in range(1, len(driving) + 1)) or "1"
    sheet.step("eta", stages + _times_bearings(bearings), terms.EFFICIENCY)
    return losses


def bearing_pairs(passages: Sequence[Passage], index: int) -> int:
    """A passage bears the loss of the shaft that it drives, and the first that of the input too."""
    return makes_shaft(passages, index + 1) + (index == 0 and makes_shaft(passages, 0))


def _times_bearings(pairs: int) -> str:
    return {0: "", 1: " * eta_b"}.get(pairs, f" * eta_b**{pairs}")


def _enter_input_speed(keys: TrainKeys, sheet: Worksheet, is_needed: bool) -> bool:
    if "n_1" not in sheet and "n_w" in sheet:
        sheet.step("n_1", "n_w * u_0" if keys.ratio else "n_w * u", terms.of_shaft("n", 1))
    if "n_1" not in sheet and is_needed:
        raise missing("rpm", Phrase("give the first part's speed in 1/min under [load]"))
    return "n_1" in sheet


def _enter_powers(load: TrainLoadKeys, sheet: Worksheet, losses: Sequence[str]) -> None:
    last = len(losses) + 1
    if load.torque:
        sheet.given("T_1", load.torque, terms.of_shaft("T", 1))
        sheet.step("P_1", "pi * T_1 * n_1 / 30000", terms.MOTOR_POWER)
    elif load.power:
        sheet.given("P_1", load.power, terms.MOTOR_POWER)
    else:
        if "P_w" not in sheet:
            sheet.step("P_w", f"pi * T_w * n_{last} / 30000", terms.WANTED_POWER)
        sheet.step("P_1", "P_w / eta", terms.MOTOR_POWER)
    if _MOTORS[0] / 2 < sheet["P_1"] <= _MOTORS[-1]:
        rated = min(size for size in _MOTORS if size >= sheet["P_1"] * (1 - 1e-9))
        sheet.found("P_m", rated, terms.MOTOR, _STANDARD_MOTOR)
    for number, loss in enumerate(losses, 2):
        sheet.step(f"P_{number}", f"P_{number - 1} * {loss}", terms.of_shaft("P", number))
    for number in range(1 + bool(load.torque), last + 1):
        formula = f"30000 * P_{number} / (pi * n_{number})"
        sheet.step(f"T_{number}", formula, terms.of_shaft("T", number))
