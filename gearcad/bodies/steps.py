"""The steps of the calculation that show how a body, a shaft and their key were sized."""

from __future__ import annotations

from gearcad.bodies import terms
from gearcad.bodies.hub import STAND_OUT
from gearcad.bodies.keys import BodyPartKeys
from gearcad.bodies.seat import Seat
from gearcad.bodies.shaft import END
from gearcad.bodies.web import RIM, WEB_THICKNESS
from gearcad.geometry.bodies import Body
from gearcad.geometry.shafts import Shaft
from gearcad.language import Phrase, Words
from gearcad.model.worksheet import Term, Topic, Worksheet
from gearcad.standards.shafts import KEY_SHORTER, Key, key_length

_ROUNDING = 0.07
"""The widest step between two preferred sizes."""
_ROUNDING_OF_SMALL = 1.0
"""In mm."""
_TO_FIT = Phrase("then changed to fit the rest of the part")
_KEY_SOURCES: dict[str, Words] = {
    "gost": Phrase("GOST 23360-78"),
    "ansi": "ANSI B17.1",
    "": terms.BY_PROPORTION,
}


def enter_size(
    sheet: Worksheet, symbol: str, value: float, quantity: Term, given: object, *formulas: str
) -> None:
    """A size, with whichever of the handbook's formulas set it, unless the design gives it."""
    if given:
        sheet.given(symbol, value, quantity)
    elif formulas:
        # Of those that are within rounding, the first.
        nearest = min(formulas, key=lambda f: max(abs(sheet.trial(f) / value - 1), _ROUNDING))
        is_far = abs(sheet.trial(nearest) - value) > max(2 * _ROUNDING * value, _ROUNDING_OF_SMALL)
        sheet.taken(symbol, nearest, value, quantity, source=_TO_FIT if is_far else "")
    else:
        sheet.found(symbol, value, quantity, terms.BY_PROPORTION)


def enter_body(sheet: Worksheet, keys: BodyPartKeys, seat: Seat, body: Body) -> None:
    bore = body.bore
    with sheet.under(Topic.BODY):
        if bore:
            enter_size(sheet, "d_s", bore.diameter, terms.BORE, keys.bore or keys.spline)
        if body.hub:
            _enter_hub(sheet, keys, seat, body, body.hub.diameter)
        if body.web:
            _enter_web(sheet, keys, seat, body.web.diameter, body.web.thickness)
        if holes := body.holes:
            between = ["(D_r + d_h) / 2"] if body.web else []
            enter_size(sheet, "D_q", holes.circle, terms.HOLE_CIRCLE, keys.hole_circle, *between)
            enter_size(sheet, "d_q", holes.diameter, terms.HOLE, keys.hole_diameter)
    if bore and bore.key:
        with sheet.under(Topic.KEY):
            _enter_section(sheet, bore.key)
            sheet.found("t_h", bore.key.hub_depth, terms.HUB_DEPTH, _KEY_SOURCES[bore.key.standard])
            sheet.step("d_k", "d_s + t_h", terms.OVER_KEYWAY)
            seats = [s for s in ("l_h", "b", "B") if sheet.get(s) == body.length]
            _enter_key_length(sheet, bore.key, key_length(bore.key, body.length), *seats[:1])


def _enter_hub(sheet: Worksheet, keys: BodyPartKeys, seat: Seat, body: Body, size: float) -> None:
    diameters, lengths = [], []
    if body.bore:
        diameters = [f"{seat.hub_proportions.diameter} * d_s"]
        lengths = [f"{seat.hub_proportions.length} * d_s"]
        for width in [s for s in ("b", "B") if sheet.get(s) == seat.width][:1]:
            lengths += [width, f"{width} + {STAND_OUT} * d_s"]
    enter_size(sheet, "d_h", size, terms.HUB_DIAMETER, keys.hub_diameter, *diameters)
    enter_size(sheet, "l_h", body.length, terms.HUB_LENGTH, keys.hub_length, *lengths)


def _enter_web(
    sheet: Worksheet, keys: BodyPartKeys, seat: Seat, diameter: float, thickness: float
) -> None:
    is_under_roots = sheet.get("d_f") == 2 * seat.radius and sheet.get("m") == seat.module
    rims = [f"d_f - 2 * {RIM} * m"] * is_under_roots
    enter_size(sheet, "D_r", diameter, terms.RIM_INSIDE, keys.rim_thickness, *rims)
    webs = [f"{WEB_THICKNESS} * b"] * (sheet.get("b") == seat.width)
    enter_size(sheet, "b_d", thickness, terms.WEB, keys.web_thickness, *webs)


def enter_shaft(sheet: Worksheet, shaft: Shaft, given: object, *collars: str) -> None:
    """`collars` are the handbook's formulas for the diameter beside the teeth."""
    end, journal, *collar = shaft.below
    with sheet.under(Topic.BODY):
        if collar:
            enter_size(sheet, "d_c", collar[0].diameter, terms.COLLAR, None, *collars)
        enter_size(sheet, "d_j", journal.diameter, terms.JOURNAL, given)
        enter_size(sheet, "d_s", end.diameter, terms.END, None, f"{END} * d_j")
        enter_size(sheet, "l_s", end.high, terms.END_LENGTH, None)
    for key, low, high in shaft.keyseats:
        with sheet.under(Topic.KEY):
            _enter_section(sheet, key)
            sheet.step("d_k", "d_s - t_s", terms.UNDER_KEYWAY)
            _enter_key_length(sheet, key, high - low, "l_s")


def enter_keyed_end(sheet: Worksheet, key: Key, length: float) -> None:
    """Of a shaft's end that is this long, and whose d_s and l_s the sheet holds."""
    with sheet.under(Topic.KEY):
        _enter_section(sheet, key)
        _enter_key_length(sheet, key, key_length(key, length), "l_s")


def _enter_section(sheet: Worksheet, key: Key) -> None:
    source = _KEY_SOURCES[key.standard]
    sheet.found("b_k", key.width, terms.KEY_WIDTH, source)
    sheet.found("h_k", key.height, terms.KEY_HEIGHT, source)
    sheet.found("t_s", key.shaft_depth, terms.SHAFT_DEPTH, source)


def _enter_key_length(sheet: Worksheet, key: Key, length: float, *seats: str) -> None:
    """`seats` holds the symbol of the length that the key lies in, if the sheet has one."""
    rule = f"{{}} - {KEY_SHORTER}" if key.standard == "gost" else "0.9 * {}"
    enter_size(sheet, "l_k", length, terms.KEY_LENGTH, None, *map(rule.format, seats))
