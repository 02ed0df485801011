"""The diagrams of a cam: lift, velocity, acceleration, pressure angle and curvature."""

from __future__ import annotations

import numpy as np

from gearcad.drafting.chart import Axis, Chart
from gearcad.drafting.view import View
from gearcad.drives.cam.geometry.parts import CamDrive
from gearcad.language import Language, Phrase

_MM, _RAD = Phrase("mm"), Phrase("rad")
_TITLES = (
    Phrase("Lift s, {unit}"),
    Phrase("Velocity s', {unit}/{rad}"),
    Phrase("Acceleration s'', {unit}/{rad}²"),
    Phrase("Pressure angle, °"),
    Phrase("Curvature of the profile, 1/m"),
)
_ANGLE = Phrase("Cam angle φ, °")


def cam_charts(drive: CamDrive, language: Language) -> list[View]:
    part = drive.cam
    angles, state = part.motion.samples
    contact = part.follower.contact(state)
    view = View(1.0, language, "free")
    curvature = 1000 * contact.curvature / (1 - part.limits.roller * contact.curvature)
    series = [*(state[:3] * part.per_lift), np.degrees(contact.pressure), curvature]
    unit = "°" if part.is_swinging else _MM
    for row, (title, values) in enumerate(zip(_TITLES, series, strict=True)):
        x = Axis(_ANGLE.say(language) if row == 4 else "", 0, 360, range(0, 361, 30))
        y = Axis.around(title.fill(unit=unit, rad=_RAD).say(language), values)
        Chart(view, (0, -54.0 * row), (150, 38), x, y).plot(np.degrees(angles), values)
    return [view]
