"""The worm wheel from its keys: a blank that keeps its teeth whole out to the faces."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from gearcad.bodies.disc import DiscPart
from gearcad.bodies.sizing import Seat, make_body, tooth_chamfer
from gearcad.drives.worm.geometry import terms
from gearcad.drives.worm.geometry.hobbing import Hob
from gearcad.drives.worm.geometry.parts import WheelPart, throated
from gearcad.drives.worm.geometry.thread import Thread
from gearcad.errors import refusal
from gearcad.geometry.bodies import Body
from gearcad.geometry.bores import Bore
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.keys import KeysByName
from gearcad.model.notices import UNDERCUT, Notice, low_contact
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drives.worm.design import WormPair

_WHEEL = Phrase("Worm wheel")
_RIM = Phrase("Worm wheel rim")
_CENTER = Phrase("Wheel centre")
_BRONZE = Phrase("Bronze CuAl9Fe3")
_IRON = Phrase("Cast iron GJL-150")
_LEAST_TIP = 0.05
"""In modules: the thinnest that the tips may get anywhere across the face."""


def make_wheel(
    design: WormPair, keys: KeysByName, pair: Worksheet, thread: Thread, hand: int
) -> tuple[WheelPart, DiscPart | None, list[Notice]]:
    sheet, module = Worksheet(), design.module
    sheet.recall(**{name: pair[name] for name in ("c", "d_1", "z_1")})
    sheet.given("m", module, common.MODULE)
    sheet.given("z", design.teeth, common.TEETH)
    sheet.given("x", pair["x"], terms.WORM_SHIFT)
    sheet.step("d", "z * m", common.PITCH_DIAMETER)
    sheet.step("h_a", "(1 + x) * m", common.ADDENDUM)
    sheet.step("h_f", "(1 + c - x) * m", common.DEDENDUM)
    sheet.step("d_a", "d + 2 * h_a", common.TIP_DIAMETER)
    sheet.step("d_f", "d - 2 * h_f", common.ROOT_DIAMETER)
    sheet.step("R", "d_1 / 2 - m", terms.THROAT)
    hob = Hob(
        thread.hob(), pair["a_w"] - sheet["d_f"] / 2, 0.2 * module, pair["a_w"], sheet["d"] / 2
    )
    chamfer = _settle_blank(design, keys, sheet, hob)
    found = _middle_plane(pair, sheet, hob, keys.name)
    root, width, center = sheet["d_f"] / 2, sheet["b"], None
    if design.rim == "fitted":
        seat = tidy(2 * (root - keys.get("rim_thickness", 2 * module)), "down")
        if seat < 4 * module:
            raise keys.refusal(
                "rim_thickness", keys.get("rim_thickness"), "it leaves no centre; give less"
            )
        body = Body(
            width,
            (0.0, width),
            Bore(
                seat,
                chamfer=0.0
                if keys.is_plain
                else tidy(min(0.3 * module, 0.2 * (2 * root - seat)), "down"),
            ),
        )
        inner = make_body(keys, Seat(seat / 2, width, 0.8 * module))
        center = DiscPart(
            "center",
            _CENTER,
            Worksheet(),
            seat,
            "s6",
            body=inner,
            usual_material=keys.get("center_material") or _IRON,
        )
    else:
        body = make_body(keys, Seat(root, width, module))
    return (
        WheelPart(
            keys.name,
            _RIM if center else _WHEEL,
            sheet,
            hob,
            hand,
            chamfer,
            body,
            usual_material=_BRONZE,
        ),
        center,
        found,
    )


def _settle_blank(design: WormPair, keys: KeysByName, sheet: Worksheet, hob: Hob) -> float:
    """Add the width and the largest diameter, and return the chamfer.

    Left open, both take the handbook's largest value at which the teeth keep their height and
    their tips at the faces.
    """
    module, throat, least = sheet["m"], sheet["R"], sheet["d_a"] / 2 + 0.02 * sheet["m"]

    def widest(outer: float, depth: float) -> float:
        """The width at whose faces the teeth are still `depth` high."""
        return 2 * math.sqrt(max(hob.tip**2 - (hob.distance - outer + depth) ** 2, 0.0))

    def thinnest(outer: float, width: float, chamfer: float) -> float:
        crest = throated(hob, throat, outer, width, chamfer)
        radius, height = np.concatenate([s.at(np.linspace(0, 1, 7)) for s in crest]).T
        gaps = hob.half_gap(np.array([radius, radius]), np.array([height, -height])).sum(axis=0)
        return float(((2 * math.pi / design.teeth - gaps) * radius).min())

    given = design.largest_diameter
    outer = given / 2 if given else tidy(sheet.trial("d_a + 6 * m / (z_1 + 2)"), "down") / 2
    if outer < least:
        raise refusal(
            "largest_diameter",
            given,
            f"the throat is Ø{sheet['d_a']:g}; give {at_least(2 * least):g} or more",
        )
    usual = sheet.trial(f"{0.75 if design.starts < 4 else 0.67} * (d_1 + 2 * m)")
    for _ in range(4):
        width = design.width or tidy(min(usual, widest(outer, 0.8 * module)), "down")
        most = min(widest(outer, 0.1 * module), 0.85 * 2 * hob.tip, sheet.trial("d_1 + m"))
        if not 0.5 * module <= width <= most:
            reason = (
                f"the hob does not cut teeth so far out; give {0.5 * module:g} to "
                f"{at_most(most, 1):g}"
            )
            raise refusal("width", width, reason)
        chamfer = tooth_chamfer(keys, module, width, outer - float(hob.root(width / 2)))
        flat = max(min(width / 2 - chamfer - 0.05 * module, throat), 0.0)
        cap = hob.distance - math.sqrt(throat**2 - flat**2)

        def is_blunt(radius: float, width: float = width, chamfer: float = chamfer) -> bool:
            return thinnest(radius, width, chamfer) >= _LEAST_TIP * module

        if outer <= cap and is_blunt(outer):
            break
        if cap < least:
            raise refusal(
                "width", width, "the face is too narrow for a throat; give more, or less chamfer"
            )
        if not is_blunt(least):
            raise refusal(
                "shift",
                sheet["x"],
                "the wheel's teeth are pointed; give less shift or backlash, or more teeth",
            )
        most = 2 * (
            cap if outer > cap and is_blunt(cap) else boundary(is_blunt, least, min(outer, cap), 9)
        )
        if given:
            reason = "the tips would be pointed, or the throat would run off the faces"
            raise refusal("largest_diameter", given, f"{reason}; give {at_most(most):g} or less")
        outer = (
            max(
                tidy(most - 1e-6, "down") if most > 2 * least + module else at_most(most - 1e-6),
                2 * least,
            )
            / 2
        )
    else:
        raise refusal("width", width, "no rim keeps its tips at this width; give a narrower face")
    sheet.found("b", width, common.WIDTH)
    sheet.found("d_aM", 2 * outer, terms.LARGEST)
    sheet.found("s_a", thinnest(outer, width, chamfer), common.TIP_THICKNESS)
    return chamfer


def _middle_plane(pair: Worksheet, sheet: Worksheet, hob: Hob, name: str) -> list[Notice]:
    """Undercut and contact ratio in the middle plane, where the worm is all but a straight rack."""
    pair.recall(alpha_x=math.degrees(math.atan(-float(hob.thread.section(hob.thread.radius)[1]))))
    sheet.recall(
        alpha_x=pair["alpha_x"], k_l=(hob.corner.start[0] - hob.thread.radius) / sheet["m"]
    )
    least = sheet.step("x_min", "k_l - z * sin(alpha_x)**2 / 2", common.MIN_SHIFT)
    approach = "min((1 - x) / sin(alpha_x), z_2 * sin(alpha_x) / 2)"
    recess = "(sqrt((z_2 + 2 + 2 * x)**2 - (z_2 * cos(alpha_x))**2) - z_2 * sin(alpha_x)) / 2"
    ratio = pair.step(
        "epsilon", f"({approach} + {recess}) / (pi * cos(alpha_x))", common.CONTACT_RATIO
    )
    radii = np.linspace(sheet["d_f"] / 2, sheet["d_a"] / 2, 12)
    if (hob.half_gap(radii, np.zeros(1)) > 0.9 * math.pi / sheet["z"])[:8].any():
        raise refusal(
            "teeth",
            int(sheet["z"]),
            "the undercut cuts the wheel's teeth off; give more teeth or shift",
        )
    found = low_contact(ratio, 1.0)
    if sheet["x"] < least:
        found.append(Notice("undercut", name, "shift", UNDERCUT.fill(shift=at_least(least))))
    return found
