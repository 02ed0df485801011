"""The parameter tables of gears (GOST 2.403) and racks (GOST 2.404)."""

from __future__ import annotations

from gearcad.drafting.tables import Row
from gearcad.drives.cylindrical.geometry import terms
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth import BasicRack
from gearcad.drives.rack.geometry.parts import RackPart
from gearcad.language import Phrase, angle, decimal
from gearcad.model import terms as common
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet
from gearcad.sheets.tables import (
    HAND,
    HANDS,
    accuracy_row,
    gost,
    mate_rows,
    proportion_rows,
    row_of,
)

_RACK = Phrase("Basic rack")
_HERRINGBONE = Phrase("Herringbone")
_SECTOR_TEETH = Phrase("Teeth of the sector")
_BALLS = Phrase("Size over balls")
_BETWEEN_BALLS = Phrase("Size between balls")
_BALL = Phrase("Ball diameter")
_DEVIATIONS = Phrase("Deviations of the span")
_THICKNESS = Phrase("Tooth thickness")
_MEASURING_HEIGHT = Phrase("Measuring height")
_PITCH = Phrase("Diametral pitch")


def _module_rows(part: PartModel) -> list[Row]:
    pitch = getattr(part.design, "diametral_pitch", None)
    module = Row(common.MODULE.name, "m", decimal(f"{part.worksheet['m']:.5g}"))
    return [module, Row(_PITCH, "P", pitch)] if pitch else [module]


def _helix_rows(sheet: Worksheet, hand: int, herringbone: bool) -> list[Row]:
    if not sheet["beta"]:
        return []
    direction = _HERRINGBONE if herringbone else HANDS[hand]
    return [Row(terms.HELIX_ANGLE.name, "β", angle(sheet["beta"])), Row(HAND, "", direction)]


def _rack_rows(rack: BasicRack, any_radius: bool = False) -> list[Row]:
    standard = BasicRack(rack.module, root_radius=rack.root_radius if any_radius else 0.38)
    if rack == standard:
        return [Row(_RACK, "", gost("13755-81" if rack.module >= 1 else "9587-81"))]
    return proportion_rows(rack.pressure_angle, rack.addendum, rack.dedendum, rack.root_radius)


def gear_table(part: GearPart) -> list[list[Row]]:
    sheet, tooth = part.worksheet, part.tooth
    making = [
        *_module_rows(part),
        row_of(sheet, "z"),
        *_helix_rows(sheet, part.hand, part.herringbone),
        *_rack_rows(tooth.rack, tooth.sign < 0),
        Row(
            common.SHIFT.name,
            "x",
            decimal(f"{round(tooth.shift, 4):+g}") if round(tooth.shift, 4) else "0",
        ),
        accuracy_row(part, *(("1643-81", "8-B") if sheet["m"] >= 1 else ("9178-81", "8-F"))),
    ]
    reference = [row_of(sheet, "d"), row_of(sheet, "d_f")]
    if part.sector:
        reference.append(Row(_SECTOR_TEETH, "", part.sector.teeth))
    return [making, _inspection_rows(part), [*reference, *mate_rows(part)]]


def _inspection_rows(part: GearPart) -> list[Row]:
    """The span where it can be taken, and otherwise the next best size."""
    sheet, rows = part.worksheet, []
    if part.span_fits and not (part.sector and sheet["k"] > part.sector.teeth):
        rows = [row_of(sheet, "W"), row_of(sheet, "k", "z_n")]
        limits = [part.drawing_key(name) for name in ("span_upper", "span_lower")]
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


def rack_table(part: RackPart) -> list[list[Row]]:
    sheet = part.worksheet
    making = [
        *_module_rows(part),
        *_helix_rows(sheet, part.hand, part.herringbone),
        *_rack_rows(part.rack),
        accuracy_row(part, *(("10242-81", "8-B") if sheet["m"] >= 1 else ("13506-81", "8-F"))),
    ]
    inspection = [
        Row(_THICKNESS, "s_y", sheet["s_y"]),
        Row(_MEASURING_HEIGHT, "h_ay", sheet["h_ay"]),
    ]
    return [making, inspection, [row_of(sheet, "z"), row_of(sheet, "p_n"), *mate_rows(part)]]
