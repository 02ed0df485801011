"""The theory-of-machines sheet of a planetary set: its scheme, and the diagrams of its speeds."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from gearcad.drafting.items import Layer, arrow
from gearcad.drafting.page import Page, diagram_page
from gearcad.drafting.sheet import reduced, scale_text
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.sheets.scheme import PITCH, draw_set, rolling_radii
from gearcad.geometry.arrays import Array, Point
from gearcad.language import Language, Phrase, in_full
from gearcad.model.part_names import PARTS
from gearcad.sheets import scheme
from gearcad.sheets.drawings import Theory
from gearcad.sheets.scheme import Axis
from gearcad.sheets.tables import row_of

_TEETH = Phrase("Number of teeth: {member}")
_SPEED = Phrase("Speed, 1/min: {member}")
_LINEAR = Phrase("Linear speeds")
_ANGULAR = Phrase("Speeds of rotation")
_NOTES = (
    Phrase("Radii are drawn at {scale}. One mm is {linear} m/s, or {angular} 1/min."),
    Phrase("Each link's speeds lie on one line, which meets its mate's at their pitch point."),
    Phrase("The rays from P are parallel to those lines."),
)
_HIGHEST = 150.0
"""On paper, of the set's largest radius."""
_WIDEST, _LONGEST_RAY, _POLE = 90.0, 100.0, 55.0
"""On paper: the largest linear speed and speed of rotation, and the pole's greatest depth."""


class _Link(NamedTuple):
    label: str
    member: str
    rpm: float
    points: list[Point]
    """Each as a speed in m/s and a radius."""


def _links(drive: PlanetaryDrive) -> list[_Link]:
    rpms = {member: drive.rpm * speed for member, speed in drive.extras["speeds"].items()}

    def on(member: str, radius: float) -> Point:
        return math.pi * rpms[member] * radius / 30_000, radius

    numbers = {gear.name: str(number) for number, gear in enumerate(drive.gears.distinct, 1)}
    pitch_points = {gear.name: on(gear.name, r) for gear, r in rolling_radii(drive).items()}
    pin = on("carrier", drive.worksheet["a_w"])
    found = [_Link(numbers[n], n, rpms[n], [(0, 0), point]) for n, point in pitch_points.items()]
    along_planet = sorted([*pitch_points.values(), pin], key=lambda point: point[1])
    found.append(_Link(numbers["planet"], "planet", rpms["planet"], along_planet))
    return [*sorted(found), _Link("H", "carrier", rpms["carrier"], [(0, 0), pin])]


class _Scales(NamedTuple):
    length: float
    linear: float
    """In m/s a mm."""
    angular: float

    @classmethod
    def of(cls, found: list[_Link]) -> _Scales:
        points = np.abs([point for link in found for point in link.points])
        fastest = max(abs(link.rpm) for link in found)
        radii = points[points[:, 1] > 0, 1]
        pin = found[-1].points[-1][1]
        # With no ring, a planet reaches furthest.
        length = reduced(max(radii.max(), 2 * pin - radii.min()), _HIGHEST)
        linear = _round_up(points[:, 0].max() / _WIDEST)
        for_pole = 30_000 * linear * length / (math.pi * _POLE)
        angular = _round_up(max(fastest / _LONGEST_RAY, for_pole))
        return cls(length, linear, angular)

    @property
    def pole(self) -> float:
        """Its depth, at which rays parallel to the links' lines mark off their speeds."""
        return 30_000 * self.linear * self.length / (math.pi * self.angular)


def _round_up(value: float) -> float:
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in (1, 2, 2.5, 4, 5, 10) if step * decade >= value)


def _page(drive: PlanetaryDrive, language: Language) -> Page:
    found = _links(drive)
    scales = _Scales.of(found)
    rows = [
        Row(_TEETH.fill(member=PARTS[gear.name]), f"z_{number}", gear.teeth)
        for number, gear in enumerate(drive.gears.distinct, 1)
    ]
    rows += [row_of(drive.worksheet, "n", "k"), row_of(drive.worksheet, "i")]
    speeds = [
        Row(_SPEED.fill(member=PARTS[link.member]), f"n_{link.label}", round(link.rpm, 2) + 0.0)
        for link in found
    ]
    figures = {name: in_full(getattr(scales, name)) for name in ("linear", "angular")}
    notes = [_NOTES[0].fill(scale=scale_text(scales.length, language), **figures), *_NOTES[1:]]
    views = _charts(drive, language)
    return diagram_page(lambda _: views, [1.0], [rows, speeds], notes)


def _charts(drive: PlanetaryDrive, language: Language) -> list[View]:
    found = _links(drive)
    scales = _Scales.of(found)
    main = View(1.0, language, caption=_LINEAR.say(language))
    _draw_scheme(main, drive, scales.length)
    _draw_linear(main, found, scales)
    return [main, _angular_view(found, scales, language)]


def _draw_scheme(view: View, drive: PlanetaryDrive, scale: float) -> None:
    axis = Axis(np.zeros(2), np.array([1.0, 0.0]), np.array([0.0, 1.0]))
    drawn = draw_set(view, axis, drive, scale, halves=(1,))
    for member, joint in drawn.joints.items():
        end = PITCH * (0.5 + 3.5 * drive.sides.shafts[member])
        scheme.shaft(view, axis, joint, end)
        scheme.bearing(view, axis.moved(end - 4 * drive.sides.shafts[member]))
    labels = {gear.name: str(number) for number, gear in enumerate(drive.gears.distinct, 1)}
    for member, point in drawn.points.items():
        view.tag(labels.get(member, "H"), point, (-1, 0.3))


def _draw_linear(view: View, found: list[_Link], scales: _Scales) -> None:
    speeds = [speed / scales.linear for link in found for speed, _ in link.points]
    x = 6 * PITCH - min(speeds)

    def on_paper(points: list[Point]) -> Array:
        return np.array(points) * (1 / scales.linear, scales.length) + (x, 0)

    corners = on_paper(sorted({point for link in found for point in link.points}))
    top = corners[:, 1].max() + 8
    view.thin([(x, -4), (x, top)])
    for speed, y in corners[corners[:, 1] > 0]:
        view.line([(3.5 * PITCH, y), (min(x, speed), y)], Layer.HIDDEN)
        view.thin([(x, y), (speed, y)])
        if abs(speed - x) > 4:
            view.items.append(arrow(np.array([speed, y]), np.array([np.sign(speed - x), 0])))
    for link in found:
        line = on_paper(link.points)
        view.line(line)
        view.tag(link.label, 0.3 * line[0] + 0.7 * line[-1], (1, 0.2))


def _angular_view(found: list[_Link], scales: _Scales, language: Language) -> View:
    view = View(1.0, language, "free", _ANGULAR.say(language))
    ends = [link.rpm / scales.angular for link in found]
    view.thin([(min(*ends, 0) - 5, 0), (max(*ends, 0) + 5, 0)])
    pole = (0.0, -scales.pole)
    view.thin([pole, (0, 0)])
    view.tag("P", pole, (0, -1))
    for link, x in zip(found, ends, strict=True):
        view.line([pole, (x, 0)])
        view.tag(link.label, (x, 0), (0, 1))
    return view


SET_THEORY: Theory[PlanetaryDrive] = Theory(
    lambda _: Phrase("Kinematics of a planetary set"), _page, _charts
)
