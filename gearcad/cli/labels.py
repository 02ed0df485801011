"""The words for the values of a report or a check that no worksheet step names."""

from __future__ import annotations

from gearcad.language import Phrase, Words
from gearcad.model.part_names import part_name

_LABELS = {
    label.en: label
    for label in (
        Phrase("bore", "value"),
        Phrase("flat", "value"),
        Phrase("keyway_width", "value"),
        Phrase("keyway_depth", "value"),
        Phrase("keyway_angle", "value"),
        Phrase("spline_teeth", "value"),
        Phrase("spline_width", "value"),
        Phrase("spline_diameter", "value"),
        Phrase("hub_diameter", "value"),
        Phrase("hub_length", "value"),
        Phrase("edge_chamfer", "value"),
        Phrase("web_diameter", "value"),
        Phrase("web_thickness", "value"),
        Phrase("holes", "value"),
        Phrase("hole_diameter", "value"),
        Phrase("hole_circle", "value"),
        Phrase("spokes", "value"),
        Phrase("spoke_width", "value"),
        Phrase("set_screw", "value"),
        Phrase("chamfer", "value"),
        Phrase("outer_diameter", "value"),
        Phrase("width", "value"),
        Phrase("shaft_diameter", "value"),
        Phrase("shaft_end_diameter", "value"),
        Phrase("hand", "value"),
        Phrase("cutter_teeth", "value"),
        Phrase("cutter_shift", "value"),
        Phrase("sector_teeth", "value"),
        Phrase("sector_angle", "value"),
        Phrase("blunted_tip_diameter", "value"),
        Phrase("flank", "value"),
        Phrase("chain", "value"),
        Phrase("profile", "value"),
        Phrase("cutter_diameter", "value"),
        Phrase("sized_by", "value"),
        Phrase("impacts", "value"),
        Phrase("angle", "value"),
        Phrase("kind", "value"),
        Phrase("max_tool_diameter", "value"),
        Phrase("speed", "value"),
        Phrase("mass", "value"),
        Phrase("drive", "value"),
        Phrase("shift_aim", "value"),
        Phrase("chosen_shift", "value"),
        Phrase("input", "value"),
        Phrase("output", "value"),
        Phrase("fixed", "value"),
        Phrase("speeds", "value"),
        Phrase("self_locking", "value"),
        Phrase("contact_ratio", "value"),
        Phrase("meshes", "value"),
        Phrase("parts", "value"),
        Phrase("working_pressure_angle", "value"),
        Phrase("candidates", "value"),
        Phrase("teeth", "value"),
        Phrase("ratio", "value"),
        Phrase("cone_distance", "value"),
        Phrase("center_distance", "value"),
        Phrase("jams", "value"),
        Phrase("interference", "value"),
        Phrase("backlash", "value"),
        Phrase("largest_backlash", "value"),
        Phrase("transmission_error", "value"),
        Phrase("transmission_error_arcmin", "value"),
        Phrase("contact_across_face", "value"),
        Phrase("seat_clearance", "value"),
        Phrase("swing_clearance", "value"),
        Phrase("lift_error", "value"),
        Phrase("table_error", "value"),
        Phrase("total_contact_ratio", "value"),
        Phrase("slack", "value"),
        Phrase("sag", "value"),
    )
}


def label(key: str) -> Words:
    """In English a value goes by its key in the report. Some values are listed by part."""
    return _LABELS.get(key) or part_name(key)
