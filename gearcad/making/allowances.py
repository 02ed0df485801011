"""Allowances for printing, and what a nozzle or an end mill cannot make."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from gearcad.errors import refusal
from gearcad.geometry.bodies import Body
from gearcad.language import Phrase, at_most
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel

if TYPE_CHECKING:
    from gearcad.model.design import Design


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
_THIN = Phrase(
    "{what} only {size} mm thick, under the nozzle's {nozzle} mm; give a larger module, less shift "
    "or a smaller bore, or print with a finer nozzle"
)
_TIPS = Phrase("the tips are")
_WALL = Phrase("the wall round the bore is")
_WEB = Phrase("the web is")
_TOOL = Phrase(
    "an end mill of Ø{tool} leaves up to {left} mm in the roots; Ø{largest} reaches all of them"
)
_KERF = Phrase(
    "a cut {tool} mm wide leaves up to {left} mm in the roots; one of {largest} mm reaches "
    "all of them"
)
_NOT_FLAT = Phrase("this part is not flat, so it gets no cutting outline")


def allowances_of(design: Design) -> Allowances:
    """A backlash that the design gives itself is nominal, and takes the place of the process's."""
    usual = PROCESSES.get(design.process or "", Allowances())
    given = {
        name: value for name in usual._fields[1:] if (value := getattr(design, name)) is not None
    }
    is_open = design.is_backlash_open
    return usual._replace(backlash=usual.backlash if is_open else 0.0, **given)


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
    if wider.reach > 0.995 * body.wall_radius:
        most = at_most(1.4 * (0.995 * body.wall_radius - bore.reach))
        raise refusal(
            "bore_allowance",
            allowance,
            f"the bore would break through its wall; give {most:g} or less",
        )
    return replace(body, bore=wider)


def making_notices(design: Design, part: PartModel) -> list[Notice]:
    found, nozzle = [], allowances_of(design).nozzle
    if nozzle:
        printed, sizes = part.printed, []
        body: Body | None = getattr(printed, "body", None)
        if tip := printed.worksheet.values().get(
            "inner_tip_thickness"
        ) or printed.worksheet.values().get("tip_thickness"):
            sizes.append((_TIPS, tip))
        sizes += [(_WALL, body.wall_radius - body.bore.reach)] if body and body.bore else []
        sizes += [(_WEB, body.web.thickness)] if body and body.web else []
        found = [
            Notice(
                "thinner-than-nozzle",
                part.name,
                "nozzle",
                _THIN.fill(what=what, size=at_most(size), nozzle=nozzle),
            )
            for what, size in sizes
            if size < nozzle
        ]
    for name, words in (("tool_diameter", _TOOL), ("kerf", _KERF)):
        tool = getattr(design, name)
        if tool and part.flat and (largest := part.flat.largest_tool) and tool > largest:
            text = words.fill(tool=tool, left=part.flat.left_by(tool), largest=at_most(largest, 3))
            found.append(Notice("tool-too-large", part.name, name, text))
    if "cut" in design.formats and part.flat is None:
        found.append(Notice("not-flat", part.name, "formats", _NOT_FLAT))
    return found
