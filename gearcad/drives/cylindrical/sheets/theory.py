"""The theory-of-machines sheet of a pair: the mesh, the cutting of the pinion, and the charts."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.view import View
from gearcad.drives.cylindrical.geometry.parts import GearPart, PairDrive
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.drives.cylindrical.shape import tooth_pieces
from gearcad.drives.cylindrical.sheets.charts import SHIFT_CHART, pair_charts
from gearcad.geometry.arrays import TAU, Array, azimuth, norm, polar, turned
from gearcad.geometry.flat import Contour
from gearcad.geometry.segments import Corner, flatten, path
from gearcad.language import Language, Phrase
from gearcad.sheets.body_views import caption_for
from gearcad.sheets.drawings import Theory
from gearcad.sheets.tables import row_of

_CUTTING = Phrase("The rack cutting the pinion")
_NOTES = (
    Phrase("N1N2 is the line of action, AB its active part, and P the pitch point."),
    Phrase("ab is the pinion's arc of contact. Double lines mark the active flanks."),
    Phrase("All is in the transverse section."),
)
_UP = math.pi / 2


def _teeth(tooth: Tooth, middle: float, count: int) -> Array:
    """The outline of `count` teeth on each side of the one at the angle `middle`."""
    one = Contour(tooth_pieces(tooth)).pitch(1e-3 * tooth.rack.module)
    count = min(count, (tooth.teeth - 1) // 2)
    turns = middle + np.arange(-count, count + 1)[:, None] * TAU / tooth.teeth
    return turned(one, turns).reshape(-1, 2)


def _page(drive: PairDrive, language: Language) -> Page:
    sheet = drive.worksheet
    module = sheet["m"]
    gears = {1: drive.pinion.worksheet, 2: drive.wheel.worksheet}
    rows = [
        row_of(gears[1], "m"),
        *(row_of(gear, "z", f"z_{number}") for number, gear in gears.items()),
        *(row_of(gear, "x", f"x_{number}") for number, gear in gears.items()),
        row_of(sheet, "a_w"),
        row_of(sheet, "alpha_w", "α_w"),
        row_of(sheet, "epsilon_alpha", "ε_α"),
    ]
    sliding, pressure, contour = pair_charts(drive, language)
    to_far_end = 1.1 * sheet["g"] * sheet["z_2"] / (sheet["z_1"] + sheet["z_2"])
    reach = min(max(6.0 * module / sheet.trial("cos(beta)"), to_far_end), 8 * module)

    def views(scale: float) -> list[View]:
        main = _mesh_view(View(scale, language), drive, reach)
        return [main, contour, _cutting_view(drive.pinion.tooth, main), sliding, pressure]

    return Page(views, (2 * reach, 9 * module), 0.25 * module, [rows], _NOTES, None, "A2", 170)


class _Window(NamedTuple):
    """The part of the mesh that is shown. The pitch point is its origin."""

    view: View
    box: shapely.Polygon

    def draw(self, points: Array, layer: Layer) -> shapely.Geometry:
        shown = shapely.clip_by_rect(shapely.LineString(points), *self.box.bounds)
        self.view.edges(shown, layer)
        return shown


def _mesh_view(view: View, drive: PairDrive, reach: float) -> View:
    """One pair of flanks touches at the pitch point. The pinion is below it."""
    pinion, wheel, sheet = drive.pinion, drive.wheel, drive.worksheet
    below, above = -5 * sheet["m"], 4 * sheet["m"]
    window = _Window(view, shapely.box(-reach, below, reach, above))
    sign = wheel.tooth.sign
    radius = pinion.working_diameter / 2
    centers = np.array([(0.0, -radius), (0.0, sign * wheel.working_diameter / 2)])
    alpha = math.radians(sheet["alpha_w"])
    way = polar(1.0, alpha)
    near = -radius * math.sin(alpha) * way
    far = near + sign * sheet["g"] * way
    active = near + np.outer([sheet["rho_p"], sheet["rho_a"]], way)

    # The pinion's tooth lies on the left of the pitch point, and the wheel's on the right.
    _draw_teeth(window, pinion, centers[0], active, side=1)
    _draw_circles(window, pinion, centers[0], number=1)
    _draw_teeth(window, wheel, centers[1], active, side=sign)
    _draw_circles(window, wheel, centers[1], number=2)
    line_of_action = np.array([near, far, *active])
    window.draw(line_of_action[np.argsort(line_of_action[:, 0])], Layer.THIN)
    window.draw(np.array([(0, below), (0, above)]), Layer.CENTER)
    view.line(active)
    turns = (active @ way) / pinion.tooth.base_radius
    arc = polar(radius, _UP - np.linspace(turns[0], turns[1], 40)) + centers[0]
    view.line(arc)
    points = {"N1": near, "N2": far, "A": active[0], "B": active[1], "P": np.zeros(2)}
    for name, point in (points | {"a": arc[0], "b": arc[-1]}).items():
        if window.box.contains(shapely.Point(point)):
            view.circle(point, 0.7 / view.scale)
            view.tag(name, point, (0, -1) if name.islower() else (-0.5, 1))
    for center, foot in zip(centers, (near, far), strict=True):
        window.draw(np.array([foot, center]), Layer.THIN)
    return view


def _draw_teeth(window: _Window, gear: GearPart, center: Array, active: Array, side: int) -> None:
    """A second line marks the flank that touches between the two `active` points."""
    tooth = gear.tooth
    half_tooth = float(tooth.involute_at(tooth.roll(gear.working_diameter / 2))[1])
    middle = float(azimuth(-center)) + side * half_tooth
    window.draw(_teeth(tooth, middle, 4) + center, Layer.OUTLINE)
    first, last = tooth.roll(norm(active - center))
    radii, halves = tooth.involute_at(np.linspace(first, last, 30))
    inset = 1.2 / window.view.scale / radii
    window.draw(polar(radii, middle - side * (halves - inset)) + center, Layer.THIN)


def _draw_circles(window: _Window, gear: GearPart, center: Array, number: int) -> None:
    """The pinion's are named on the left, and the wheel's on the right."""
    tooth = gear.tooth
    circles = {
        "rb": (tooth.base_radius, Layer.THIN),
        "rw": (gear.working_diameter / 2, Layer.CENTER),
        "ra": (tooth.tip_radius, Layer.THIN),
        "rf": (tooth.root_radius, Layer.THIN),
    }
    if abs(gear.worksheet["d"] - gear.working_diameter) > 2e-6:
        circles["r"] = gear.worksheet["d"] / 2, Layer.CENTER
    reach = window.box.bounds[2]
    towards = -1 if number == 1 else 1
    for name, (radius, layer) in circles.items():
        spread = min(1.6 * reach / radius, 1.4)
        angles = float(azimuth(-center)) + np.linspace(-spread, spread, 121)
        points = shapely.get_coordinates(window.draw(polar(radius, angles) + center, layer))
        if len(points):
            end = points[(towards * points[:, 0]).argmax()]
            window.view.tag(f"{name}{number}", end, (towards, 0))


def _cutting_view(tooth: Tooth, main: View) -> View:
    """One tooth of the rack in successive positions, and the gap that it leaves."""
    rack, sheet, module = tooth.rack, tooth.sheet, tooth.rack.module
    scale = min(main.scale, enlarged(module, 12))
    view = View(scale, main.language, "free", caption_for(_CUTTING.say(main.language), scale, main))
    radius = sheet["d"] / 2
    slope = sheet.trial("tan(alpha)")
    half = rack.cutter_half_thickness(tooth.backlash)
    datum = radius + tooth.shift * module
    rounding = min(rack.root_radius, rack.largest_root_radius - 0.001) * module
    corners = [
        Corner(side * (half + height * slope), datum + height, radius=rounding * (height < 0))
        for side, height in (
            (-1, 1.1 * module),
            (-1, -rack.dedendum * module),
            (1, -rack.dedendum * module),
            (1, 1.1 * module),
        )
    ]
    cutter = flatten(path(corners), 0.2) * (sheet.trial("1 / cos(beta)"), 1)
    window = shapely.box(
        -3.8 * module,
        tooth.root_radius - 1.5 * module,
        3.8 * module,
        tooth.tip_radius + 1.2 * module,
    )
    travel = min(4.5 * module / sheet.trial("tan(alpha_t)") / 2, 1.1 * radius)
    for shift in np.linspace(-travel, travel, 15):
        view.edges(
            shapely.LineString(turned(cutter + (shift, 0), shift / radius)) & window, Layer.THIN
        )
    view.edges(shapely.LineString(_teeth(tooth, _UP - math.pi / tooth.teeth, 2)) & window)
    view.edges(
        shapely.LineString(polar(radius, np.linspace(0, math.pi, 361))) & window, Layer.CENTER
    )
    return view


PAIR_THEORY: Theory[PairDrive] = Theory(
    lambda _: Phrase("Involute gearing"),
    _page,
    pair_charts,
    applies=lambda drive: not drive.shaft_angle,
    shift_chart=SHIFT_CHART,
)
