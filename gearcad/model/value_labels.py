"""The names of a report's or a check's values that no worksheet step has, and their spelling."""

from __future__ import annotations

from typing import Any

from gearcad.language import Language, Phrase, Words, decimal, number, say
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
        Phrase("spline_module", "value"),
        Phrase("spline_pin_diameter", "value"),
        Phrase("spline_between_pins", "value"),
        Phrase("set_screw_pitch", "value"),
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
        Phrase("groove_width", "value"),
        Phrase("groove_diameter", "value"),
        Phrase("gap", "value"),
        Phrase("neck_diameter", "value"),
        Phrase("sector_teeth", "value"),
        Phrase("sector_angle", "value"),
        Phrase("blunted_tip_diameter", "value"),
        Phrase("flank", "value"),
        Phrase("chain", "value"),
        Phrase("belt", "value"),
        Phrase("flanges", "value"),
        Phrase("approximate", "value"),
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
        Phrase("rpms", "value"),
        Phrase("rpm", "value"),
        Phrase("sense", "value"),
        Phrase("torque", "value"),
        Phrase("power", "value"),
        Phrase("journals", "value"),
        Phrase("bearing_forces", "value"),
        Phrase("axial_force", "value"),
        Phrase("part", "value"),
        Phrase("output_rpm", "value"),
        Phrase("output_torque", "value"),
        Phrase("output_power", "value"),
        Phrase("carrier_speed", "value"),
        Phrase("length", "value"),
        Phrase("diameters", "value"),
        Phrase("lengths", "value"),
        Phrase("recess_diameter", "value"),
        Phrase("recess_depth", "value"),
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
        Phrase("min_backlash", "value"),
        Phrase("max_backlash", "value"),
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
        Phrase("method", "value"),
        Phrase("safety", "value"),
        Phrase("weakest_point", "value"),
        Phrase("weakest_part", "value"),
        Phrase("max_torque", "value"),
    )
}


def label(key: str) -> Words:
    """In English a value goes by its key in the report. Some values are listed by part."""
    return _LABELS.get(key) or part_name(key)


def spelled(value: Any, language: Language = "en") -> str:
    if isinstance(value, bool):
        return (Phrase("yes") if value else Phrase("no")).say(language)
    if isinstance(value, float):
        is_small = 1e-9 <= abs(value) < 0.01
        return decimal(f"{value:.3g}").say(language) if is_small else number(value, language, 4)
    comma = Phrase(", ", "between numbers in a list").say(language)
    if isinstance(value, dict):
        items = (
            f"{say(label(key), language)} {spelled(item, language)}" for key, item in value.items()
        )
        return comma.join(items)
    if isinstance(value, list):
        joint = "\n" if value and isinstance(value[0], dict) else comma
        return joint.join(spelled(item, language) for item in value) or Phrase("none").say(language)
    if isinstance(value, Phrase):
        return value.say(language)
    return "" if value is None else str(value)
