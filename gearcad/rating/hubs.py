"""The pressure on the sides of a parallel key."""

from __future__ import annotations

from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart
from gearcad.model.stock import STEEL_HUB, stock_named
from gearcad.model.worksheet import Topic, Worksheet, term
from gearcad.rating import terms
from gearcad.rating.record import Hub, Rating
from gearcad.rating.sheet import RatingSheet, indexed
from gearcad.rating.start import loaded_sheet

_LEAST_BEARING = 0.3
"""Of a hub's length, where a key is cut down to it."""
_CAUTIOUS = Phrase("a cautious estimate")
_OF_THE_DRIVE = Phrase("that of the whole drive")
_CUT_DOWN = Phrase("of a key that is cut down to its hub")
_LENGTH = term("", "mm", "Working length of the key")
_STRESS = term("key_stress", "MPa", "Crushing stress of the key")
_ALLOWABLE = term("allowable_key_stress", "MPa", "Allowable crushing stress")
_SAFETY = term("key_safety", "", "Margin of safety of the key")


def rate_key(sheet: RatingSheet, part: TurnedPart, torque: str) -> None:
    """Of a part that passes the torque with this symbol to its shaft, with a key or without."""
    stocks = sheet.duty.stocks
    stock = stocks.get(part.name) or stock_named(part.usual_material, stocks.values())
    usual = stock.key_pressure
    source = terms.RECALLED if stock.is_steel or stock.group == "iron" else _CAUTIOUS
    hub = Hub(part, sheet.step_of(torque), usual / sheet["K_A"])
    sheet.rating.hubs[part.has_bore_of or part.name] = hub
    own = part.worksheet
    if "l_k" not in own:
        return
    number = sheet.parts.index(part.name) + 1 if len(sheet.parts) > 1 else ""
    names = ("d_s", "l_k", "b_k", "h_k", "t_s", "l_p", "sigma_k", "sigma_kP", "s_k")
    bore, length, width, height, sunk, bearing, *checked = (indexed(n, number) for n in names)
    sheet.recall(**{indexed(name, number): own[name] for name in names[:5]})
    key = part.body.bore.key if part.body.bore else None
    has_round_ends = key is None or key.standard == "gost"
    seat = part.body.length if key else own["l_s"]
    with sheet.under(Topic.KEY_STRENGTH):
        if own["l_k"] > seat:
            cut = max(seat - own["b_k"] * has_round_ends, _LEAST_BEARING * seat)
            sheet.found(bearing, cut, _LENGTH, _CUT_DOWN)
        else:
            sheet.step(bearing, f"{length} - {width}" if has_round_ends else length, _LENGTH)
        formula = f"2000 * K_A * {torque} / ({bore} * {bearing} * ({height} - {sunk}))"
        sheet.step(checked[0], formula, _STRESS)
        sheet.factor(checked[1], _ALLOWABLE, usual, source)
        sheet.check(part.name, "key", _SAFETY, *checked)


def enter_key_stress(sheet: Worksheet, application_factor: float) -> None:
    """Under a steel coupling, on the sheet of a shaft that holds its torque T and its key."""
    with sheet.under(Topic.KEY_STRENGTH):
        sheet.found("K_A", application_factor, terms.APPLICATION, _OF_THE_DRIVE)
        sheet.step("l_p", "l_k - b_k", _LENGTH)
        sheet.step("sigma_k", "2000 * K_A * T / (d_s * l_p * (h_k - t_s))", _STRESS)
        sheet.found("sigma_kP", STEEL_HUB.key_pressure, _ALLOWABLE, terms.RECALLED)
        sheet.step("s_k", "sigma_kP / sigma_k", _SAFETY)


def rate_alone(_: DesignKeys, drive: Drive, rating: Rating) -> None:
    """A part without its mate: a gear or a sprocket has its key checked."""
    sheet = loaded_sheet(rating, drive, 0)  # Without an index, n is a sprocket's rows.
    (part,) = drive.parts.values()
    rating.leave_out("kind", Phrase("this design has no mate for the part"))
    if isinstance(part, TurnedPart) and "d" in part.worksheet:
        sheet.recall_from(part.worksheet, "d")
        sheet.step("F_t", "2000 * T_0 / d", terms.TANGENTIAL)
        sheet.step("v", "pi * d * n_0 / 60000", terms.LINE_SPEED)
        rate_key(sheet, part, "T_0")
