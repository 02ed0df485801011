"""What report.json holds."""

from __future__ import annotations

import json
from typing import Any

from gearcad.files.designs import FORMAT, design_table
from gearcad.making.product import AnyProduct

HEADLINE = (
    "teeth",
    "shift",
    "pitch_diameter",
    "tip_diameter",
    "root_diameter",
    "width",
    "bore",
    "span",
    "span_upper",
    "span_lower",
    "span_teeth",
    "pitch_angle",
    "lead_angle",
    "stroke",
    "length",
    "prime_radius",
    "max_pressure_angle",
    "min_curvature_radius",
    "ratio",
    "eccentricity",
    "output_pins",
    "min_ratio",
    "max_ratio",
    "ratio_ripple",
    "driving_share",
    "rpms",
    "center_distance",
    "min_backlash",
    "max_backlash",
    "cone_distance",
    "contact_ratio",
    "efficiency",
    "motor_power",
    "motor_rating",
    "drum_speed",
    "links",
    "belt_length",
    "teeth_in_mesh",
    "approximate",
    "travel_per_turn",
    "shift_aim",
    "tangential_force",
    "radial_force",
    "axial_force",
    "contact_safety",
    "bending_safety",
    "key_safety",
    "joint_safety",
    "breaking_safety",
    "oil_temperature",
    "heat_safety",
    "mass",
)
"""The values that a summary shows."""


def report(product: AnyProduct) -> dict[str, Any]:
    allowances = product.allowances
    return {
        "format": FORMAT,
        "design": design_table(product.keys),
        "drive": product.drive_values(),
        "parts": {
            name: part.values() | {"mass": part.mass} for name, part in product.parts.items()
        },
        **({"runners_up": product.runners_up} if product.runners_up else {}),
        **({"allowances": allowances._asdict()} if any(allowances) else {}),
        "warnings": [
            {"code": w.code, "part": w.part, "key": w.key, "message": w.message}
            for w in product.notices
        ],
    }


def report_text(product: AnyProduct) -> str:
    return json.dumps(report(product), indent=2, ensure_ascii=False, allow_nan=False) + "\n"
