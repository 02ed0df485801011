"""The parameter table of a gear (GOST 2.403), and the rows that a rack's shares with it."""

from __future__ import annotations

from gearcad.drafting.tables import Row
from gearcad.drives.cylindrical.geometry import terms
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth import STANDARD_ROOT_RADIUS, BasicRack
from gearcad.language import Phrase, angle, decimal
from gearcad.model import terms as common
from gearcad.model.tooth_size import ToothSize
from gearcad.model.worksheet import Worksheet
from gearcad.sheets.drawings import Brief
from gearcad.sheets.tables import (
    HAND,
    HANDS,
    accuracy_row,
    gost,
    mate_rows,
    proportion_rows,
    row_of,
    size_rows,
)

_RACK = Phrase("Basic rack")
_HERRINGBONE = Phrase("Herringbone")
_SECTOR_TEETH = Phrase("Teeth of the sector")
_BALLS = Phrase("Size over balls")
_BETWEEN_BALLS = Phrase("Size between balls")
_BALL = Phrase("Ball diameter")
_DEVIATIONS = Phrase("Deviations of the span")


def module_rows(size: ToothSize) -> list[Row]:
    return [Row(common.MODULE.name, "m", decimal(f"{size.module:.5g}")), *size_rows(size)]


def helix_rows(sheet: Worksheet, hand: int, herringbone: bool) -> list[Row]:
    if not sheet["beta"]:
        return []
    direction = _HERRINGBONE if herringbone else HANDS[hand]
    return [Row(terms.HELIX_ANGLE.name, "β", angle(sheet["beta"])), Row(HAND, "", direction)]


def is_fine(module: float) -> bool:
    """Teeth under module 1 have standards of their own."""
    return module < 1


def basic_rack_rows(rack: BasicRack, any_radius: bool = False) -> list[Row]:
    radius = rack.root_radius if any_radius else STANDARD_ROOT_RADIUS
    if rack == BasicRack(rack.module, root_radius=radius):
        return [Row(_RACK, "", gost("9587-81" if is_fine(rack.module) else "13755-81"))]
    return proportion_rows(rack.pressure_angle, rack.addendum, rack.dedendum, rack.root_radius)


def gear_table(part: GearPart, brief: Brief) -> list[list[Row]]:
    sheet = part.worksheet
    shift = round(part.tooth.shift, 4)
    standard, usual_grade = ("9178-81", "8-F") if is_fine(sheet["m"]) else ("1643-81", "8-B")
    making = [
        *module_rows(part.size),
        row_of(sheet, "z"),
        *helix_rows(sheet, part.hand, part.herringbone),
        *basic_rack_rows(part.tooth.rack, any_radius=part.encloses),
        Row(common.SHIFT.name, "x", decimal(f"{shift:+g}") if shift else "0"),
        accuracy_row(brief, standard, usual_grade),
    ]
    reference = [row_of(sheet, "d"), row_of(sheet, "d_f")]
    if part.sector:
        reference.append(Row(_SECTOR_TEETH, "", part.sector.teeth))
    return [making, _inspection_rows(part, brief), [*reference, *mate_rows(brief)]]


def _inspection_rows(part: GearPart, brief: Brief) -> list[Row]:
    """The span where it can be taken, and otherwise the next best size."""
    sheet = part.worksheet
    rows = []
    if part.span_fits and not (part.sector and sheet["k"] > part.sector.teeth):
        rows = [row_of(sheet, "W"), row_of(sheet, "k", "z_n")]
        limits = [brief.keys.span_upper, brief.keys.span_lower]
        if limits != [None, None]:
            text = " / ".join(f"{limit:+g}" if limit else "0" for limit in limits)
            rows.insert(1, Row(_DEVIATIONS, "", decimal(text)))
    elif part.inspection.has_constant_chord:
        rows = [row_of(sheet, "s_c"), row_of(sheet, "h_c")]
    if part.inspection.has_pins and not part.sector and (not rows or part.inspection.prefers_pins):
        pins = [row_of(sheet, "M"), row_of(sheet, "D")]
        if sheet["beta"]:
            size = _BALLS if part.tooth.sign > 0 else _BETWEEN_BALLS
            pins = [pins[0]._replace(name=size), pins[1]._replace(name=_BALL)]
        rows += pins
    return rows or [row_of(sheet, "s_n")]
