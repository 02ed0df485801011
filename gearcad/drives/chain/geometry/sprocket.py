"""One sprocket from its keys, and its shape."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from gearcad.bodies.sizing import Seat, body_values, make_body
from gearcad.drives.chain.geometry import profile, terms
from gearcad.geometry.bodies import Body
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.roots import boundary
from gearcad.geometry.segments import Arc, Corner, Line, Segment, backwards, mirrored, path
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import extruded
from gearcad.geometry.teeth import Teeth
from gearcad.language import Language, Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.keys import KeysByName
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet
from gearcad.standards.chains import Chain
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drafting.page import Page
    from gearcad.model.design import Design
    from gearcad.sheets.section import Section

SPROCKET = Phrase("Sprocket")
_SIDE = Phrase(
    "the standard's side rounding does not fit on these teeth, so it starts {depth} mm below the "
    "tips; give side_depth to choose it yourself"
)
_FEW_TEETH = Phrase(
    "with {teeth} teeth the chain's speed ripples by {ripple} %; 13 or more run smoother"
)


@dataclass(eq=False)
class SprocketPart(PartModel):
    chain: Chain
    form: str
    body: Body
    shroud: float
    """The diameter between the rows."""
    fillet: float
    notices: list[Notice] = field(default_factory=list)
    chain_path: list[Any] = field(default_factory=list)
    """The middle line of the chain, on the driver of a drive."""

    @property
    def middle(self) -> float:
        return sum(self.body.rim) / 2

    @property
    def side(self) -> list[Segment]:
        return profile.tooth_side(self.worksheet, self.worksheet["d_a"] / 2)

    def rows(self) -> list[tuple[float, float]]:
        """The heights of the two faces of each row of teeth."""
        starts = [
            self.body.rim[0] + row * self.chain.row_spacing
            for row in range(int(self.worksheet["n"]))
        ]
        return [(low, low + self.worksheet["b"]) for low in starts]

    def crest(self, low: float, high: float) -> list[Segment]:
        """The outline over one row's tips, in (r, z)."""
        sheet = self.worksheet
        tip, radius, depth = sheet["d_a"] / 2, sheet["r_3"], sheet["h_3"]
        if not depth:
            return [Line((tip, low), (tip, high))]
        sweep = math.asin(depth / radius)
        lower = Arc((tip - depth, low + radius), radius, -math.pi / 2, sweep)
        upper = Arc((tip - depth, high - radius), radius, math.pi / 2 - sweep, sweep)
        return [lower, Line((tip, lower.end[1]), (tip, upper.start[1])), upper]

    def after_rows(self) -> list[list[Segment]]:
        """The outline that follows each row: a groove, or at last the body."""
        root = self.worksheet["d_f"] / 2
        grooves = [
            path(
                [
                    (root, high),
                    *(Corner(self.shroud / 2, z, radius=self.fillet) for z in (high, low)),
                    (root, low),
                ]
            )
            for (_, high), (low, _) in pairwise(self.rows())
        ]
        return [*grooves, self.body.outline(root, root)]

    def sizes(self) -> dict[str, Any]:
        return {"chain": self.chain.name, "profile": self.form, **body_values(self.body)}

    def build_shape(self) -> Shape:
        sheet, side = self.worksheet, self.side
        root = sheet["d_f"] / 2
        outline: list[Segment | Teeth] = []
        for (low, high), following in zip(self.rows(), self.after_rows(), strict=True):
            rising, falling = (
                [extruded(s, low, high) for s in pieces]
                for pieces in (side, backwards(mirrored(side)))
            )
            roots = Line((root, low), (root, high))
            outline += [
                Teeth(int(sheet["z"]), rising, falling, self.crest(low, high), roots, False),
                *following,
            ]
        return turned_shape(outline, 2e-5 * sheet["t"], self.body.cuts())

    def build_flat(self) -> Flat | None:
        teeth = Contour(profile.tooth_outline(self.side), int(self.worksheet["z"]))
        return Flat(teeth, self.body.contours()) if self.worksheet["n"] == 1 else None

    def companions(self) -> list[list[Any]]:
        return [[self.chain_path]] if self.chain_path else []

    def section(self) -> Section:
        from gearcad.drives.chain.sheets.pages import sprocket_section

        return sprocket_section(self)

    def page(self, language: Language) -> Page:
        from gearcad.drives.chain.sheets.pages import sprocket_page

        return sprocket_page(self, language)


def make_sprocket(design: Design, keys: KeysByName, chain: Chain, rows: int) -> SprocketPart:
    form = keys.get("profile", "gost" if chain.standard.startswith("GOST") else "iso")
    sheet = Worksheet()
    teeth = sheet.given("z", keys.get("teeth"), common.TEETH)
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
    if teeth % 2:
        chord = "d * cos(90 / z) - (d - d_f)" + (" - e * sin(90 / z)" if sheet["e"] else "")
        sheet.step("L_x", chord, terms.CHORD)
    if rows > 1:
        sheet.given("A", chain.row_spacing, terms.ROW_SPACING)
    sheet.step("B", "(n - 1) * A + b" if rows > 1 else "b", common.WIDTH)
    _settle_tip(keys, sheet)
    found = _settle_side(keys, sheet)
    if teeth < 13:
        ripple = round(100 * sheet.trial("1 - cos(180 / z)"), 1)
        found.append(
            Notice("few-teeth", keys.name, "teeth", _FEW_TEETH.fill(teeth=teeth, ripple=ripple))
        )
    root = sheet["d_f"] / 2
    shroud = tidy(min(sheet["D_c"], 2 * root - 0.1 * sheet["t"]), "down")
    if shroud < 0.3 * sheet["t"]:
        raise keys.refusal(
            "teeth", teeth, "the chain's plates leave no room for a body; give more teeth"
        )
    fillet = 2.5 if sheet["t"] > 35 else 1.6
    if rows > 1:
        fillet = min(
            fillet, tidy(min(0.9 * (root - shroud / 2), 0.45 * (sheet["A"] - sheet["b"])), "down")
        )
    is_recessed = rows > 1 or keys.get("style") in ("web", "spoked")
    seat = Seat(shroud / 2 if is_recessed else root, sheet["B"], sheet["t"] / 6, shroud / 2)
    return SprocketPart(
        keys.name, SPROCKET, sheet, chain, form, make_body(keys, seat), shroud, fillet, found
    )


def _settle_tip(keys: KeysByName, sheet: Worksheet) -> None:
    if given := keys.get("tip_diameter"):
        sheet.given("d_a", given, common.TIP_DIAMETER)
    tip, least = sheet["d_a"] / 2, sheet["d_f"] / 2 + 0.3 * sheet["D"]

    def is_blunt(radius: float) -> bool:
        return profile.tip_thickness(sheet, radius) > 0.005 * sheet["t"]

    if tip < least or not is_blunt(tip):
        most = at_most(2 * boundary(is_blunt, least, least + 2 * sheet["t"], 24))
        flaw = (
            "the teeth would not hold the rollers"
            if tip < least
            else "the teeth are pointed below it"
        )
        raise keys.refusal(
            "tip_diameter", round(2 * tip, 3), f"{flaw}; give {at_least(2 * least):g} to {most:g}"
        )
    sheet.found("s_a", profile.tip_thickness(sheet, tip), common.TIP_THICKNESS)


def _settle_side(keys: KeysByName, sheet: Worksheet) -> list[Notice]:
    """The rounding has to end above the roots and to leave a fifth of the tooth's width."""
    most = min(
        sheet.trial("0.49 * (d_a - d_f)"),
        sheet.trial("sqrt(r_3**2 - max(r_3 - 0.4 * b, 0.1 * r_3)**2)"),
    )
    given = keys.get("side_depth")
    if given is not None:
        if given > most or 0 < given < 0.05 * sheet["t"]:
            limits = f"{at_least(0.05 * sheet['t']):g} to {at_most(most):g}"
            raise keys.refusal("side_depth", given, f"give 0 for square sides, or {limits}")
        sheet.given("h_3", given, terms.SIDE_DEPTH)
    elif sheet["h_3"] > most:
        depth = sheet.found("h_3", at_most(most, 1), terms.SIDE_DEPTH)
        return [Notice("side-rounding", keys.name, "side_depth", _SIDE.fill(depth=depth))]
    return []
