"""One sprocket from its keys."""

from __future__ import annotations

from gearcad.advice import Advice, give_at_most, give_between
from gearcad.bodies.seat import Seat
from gearcad.bodies.sizing import make_body
from gearcad.drives.chain.geometry import profile, terms
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.drives.chain.keys import SprocketPartKeys, ToothForm
from gearcad.geometry.bodies import Body
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, at_least, at_most, joined
from gearcad.model import terms as common
from gearcad.model.notices import Notice
from gearcad.model.tooth_size import tooth_count
from gearcad.model.worksheet import Worksheet
from gearcad.standards.chains import Chain
from gearcad.standards.sizes import tidy

_SMOOTH_TEETH = 13
"""The fewest on which a chain runs without a warning."""
_FILLET, _LARGE_FILLET, _LARGE_PITCH = 1.6, 2.5, 35
"""In mm, between the rows, after GOST 591."""
_MOST_PLAY = 0.3
"""Of the room between two rollers."""
_SNUG = 0.96
"""Of the width between the plates; the standards' teeth take 0.95 at most."""
_SNUG_TEETH = Phrase("the teeth all but fill the {inner} mm between the plates, and may bind")
_WIDE_HUB = Phrase("the chain's plates come down to Ø{plates}, and may touch the hub")
_SIDE = Phrase(
    "the standard's side rounding does not fit on these teeth, so it starts {depth} mm below the "
    "tips; give side_depth to choose it yourself"
)
_TIP = Phrase(
    "the standard's teeth would be pointed, so their tips are at Ø{diameter}; give tip_diameter to "
    "choose it yourself"
)
_FEW_TEETH = Phrase("with {teeth} teeth the chain's speed ripples by {ripple} %; {remedy}")
_SMOOTHER = Phrase("{least:g} or more run smoother")


def make_sprocket(keys: SprocketPartKeys, title: Phrase, chain: Chain, rows: int) -> SprocketPart:
    form: ToothForm = keys.profile or ("gost" if chain.standard.startswith("GOST") else "iso")
    sheet = _worksheet(keys, form, chain, rows)
    found = _settle_tip(keys, form, sheet) + _settle_side(keys, sheet)
    if tooth_count(keys) < _SMOOTH_TEETH:
        ripple = round(100 * sheet.trial("1 - cos(180 / z)"), 1)
        remedy = Advice(
            _SMOOTHER, otherwise=_SMOOTHER.fill(least=_SMOOTH_TEETH), least=_SMOOTH_TEETH
        )
        text = _FEW_TEETH.fill(teeth=tooth_count(keys), ripple=ripple, remedy=remedy)
        found.append(Notice("few-teeth", keys.name, "teeth", text))
    root = sheet["d_f"] / 2
    shroud = tidy(min(sheet["D_c"], 2 * root - 0.1 * chain.pitch), "down")
    if shroud < 0.3 * chain.pitch:
        cause = Phrase("the chain's plates leave no room for a body")
        raise keys.refusal("teeth", keys.teeth, cause, Phrase("give more teeth"))
    fillet = _LARGE_FILLET if chain.pitch > _LARGE_PITCH else _FILLET
    if rows > 1:
        room = min(0.9 * (root - shroud / 2), 0.45 * (sheet["A"] - sheet["b"]))
        fillet = min(fillet, tidy(room, "down"))
    is_recessed = rows > 1 or keys.has_web
    seat = Seat(shroud / 2 if is_recessed else root, sheet["B"], chain.pitch / 6, shroud / 2)
    seat = seat._replace(widest_hub=2 * root - 0.1 * chain.roller, is_at_roots=not is_recessed)
    body = make_body(keys, seat, sheet)
    found += _clearance_notices(keys.name, sheet, body, shroud - seat.least_wall)
    return SprocketPart(keys.name, title, sheet, chain, form, shroud, fillet, found, body=body)


def _worksheet(keys: SprocketPartKeys, form: ToothForm, chain: Chain, rows: int) -> Worksheet:
    sheet = Worksheet()
    sheet.given("z", tooth_count(keys), common.TEETH)
    sheet.given("t", chain.pitch, terms.PITCH)
    sheet.given("D", chain.roller, terms.ROLLER)
    sheet.given("b_c", chain.inner_width, terms.INNER_WIDTH)
    sheet.given("h_c", chain.plate_height, terms.PLATE)
    sheet.given("n", rows, terms.ROWS)
    sheet.step("d", "t / sin(180 / z)", common.PITCH_DIAMETER)
    if form == "iso":
        profile.enter_iso(sheet)
    else:
        profile.enter_gost(sheet, form == "gost-offset")
    _enter_own_sizes(keys, form, sheet)
    if sheet["z"] % 2:
        chord = "d * cos(90 / z) - (d - d_f)" + (" - e * sin(90 / z)" if sheet["e"] else "")
        sheet.step("L_x", chord, terms.CHORD)
    if rows > 1:
        sheet.given("A", chain.row_spacing, terms.ROW_SPACING)
    sheet.step("B", "(n - 1) * A + b" if rows > 1 else "b", common.WIDTH)
    return sheet


def _enter_own_sizes(keys: SprocketPartKeys, form: ToothForm, sheet: Worksheet) -> None:
    if keys.play:
        most = _MOST_PLAY * (sheet["t"] - sheet["D"])
        if keys.play > most:
            cause = Phrase("it leaves too little of the teeth")
            raise keys.refusal("play", keys.play, cause, give_at_most(at_most(most)))
        profile.enter_play(sheet, form, keys.play)
    if width := keys.tooth_width:
        least, most = 0.02 * sheet["t"], sheet["b_c"]
        if not least <= width <= most:
            cause = Phrase("the teeth go between plates {inner:g} apart", inner=most)
            raise keys.refusal("tooth_width", width, cause, give_between(at_least(least), most))
        sheet.given("b", width, terms.TOOTH_WIDTH)


def _clearance_notices(name: str, sheet: Worksheet, body: Body, free_hub: float) -> list[Notice]:
    """`free_hub` is the largest hub that gearcad would choose itself."""
    found = []
    if sheet["b"] > _SNUG * sheet["b_c"]:
        remedy = give_at_most(at_most(0.93 * sheet["b_c"]))
        text = joined("; ", [_SNUG_TEETH.fill(inner=sheet["b_c"]), remedy])
        found.append(Notice("snug-teeth", name, "tooth_width", text))
    if body.hub and body.hub.diameter > free_hub:
        plates = sheet.trial("t / tan(180 / z) - h_c")
        text = joined(
            "; ", [_WIDE_HUB.fill(plates=round(plates, 1)), give_at_most(at_most(free_hub, 1))]
        )
        found.append(Notice("wide-hub", name, "hub_diameter", text))
    return found


def _settle_tip(keys: SprocketPartKeys, form: ToothForm, sheet: Worksheet) -> list[Notice]:
    if given := keys.tip_diameter:
        sheet.given("d_a", given, common.TIP_DIAMETER)
    elif keys.preferred_sizes:
        sheet.take("d_a", at_most(sheet["d_a"], 1))
    least = sheet["d_f"] + 0.6 * sheet["D"]

    def is_blunt(diameter: float) -> bool:
        return profile.tip_thickness(sheet, form, diameter / 2) > 0.005 * sheet["t"]

    found = []
    if (tip := sheet["d_a"]) < least or not is_blunt(tip):
        most = at_most(boundary(is_blunt, least, least + 4 * sheet["t"], 24))
        if given or tip < least or not is_blunt(least):
            cause = Phrase("the teeth are pointed below it")
            if tip < least:
                cause = Phrase("the teeth would not hold the rollers")
            remedy = give_between(at_least(least), most)
            raise keys.refusal("tip_diameter", round(tip, 3), cause, remedy)
        tip = sheet.found("d_a", most, common.TIP_DIAMETER)
        found.append(Notice("short-addendum", keys.name, "tip_diameter", _TIP.fill(diameter=tip)))
    sheet.found("s_a", profile.tip_thickness(sheet, form, tip / 2), common.TIP_THICKNESS)
    return found


def _settle_side(keys: SprocketPartKeys, sheet: Worksheet) -> list[Notice]:
    """The rounding has to end above the roots and to leave a fifth of the tooth's width."""
    most = min(
        sheet.trial("0.49 * (d_a - d_f)"),
        sheet.trial("sqrt(r_3**2 - max(r_3 - 0.4 * b, 0.1 * r_3)**2)"),
    )
    given = keys.side_depth
    if given is not None:
        if given > most or 0 < given < 0.05 * sheet["t"]:
            remedy = Advice(
                Phrase("give 0 for square sides, or {least:g} to {most:g}"),
                least=at_least(0.05 * sheet["t"]),
                most=at_most(most),
            )
            raise keys.refusal("side_depth", given, remedy)
        sheet.given("h_3", given, terms.SIDE_DEPTH)
    elif sheet["h_3"] > most:
        depth = sheet.found("h_3", at_most(most, 1), terms.SIDE_DEPTH)
        return [Notice("side-rounding", keys.name, "side_depth", _SIDE.fill(depth=depth))]
    return []
