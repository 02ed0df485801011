"""The theory-of-machines sheet of a pair: the mesh, the cutting of the pinion, and the charts."""

from __future__ import annotations

import math

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.view import View
from gearcad.drives.cylindrical.geometry.parts import PairDrive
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


def _mesh_view(view: View, drive: PairDrive, reach: float) -> View:
    """One pair of flanks touches at the pitch point, the origin. The pinion is below it."""
    gears = drive.pinion, drive.wheel
    sheet = drive.worksheet
    module = sheet["m"]
    alpha = math.radians(sheet["alpha_w"])
    sign = drive.wheel.tooth.sign
    window = shapely.box(-reach, -5 * module, reach, 4 * module)
    way = polar(1.0, alpha)
    radii = [gear.working_diameter / 2 for gear in gears]
    centers = np.array([(0.0, -radii[0]), (0.0, sign * radii[1])])
    start = -radii[0] * math.sin(alpha) * way
    ends = start + np.outer([sheet["rho_p"], sheet["rho_a"]], way)

    def draw(points: Array, layer: Layer) -> shapely.Geometry:
        shown = shapely.clip_by_rect(shapely.LineString(points), *window.bounds)
        view.edges(shown, layer)
        return shown

    for number, gear, center, radius in zip((1, 2), gears, centers, radii, strict=True):
        tooth = gear.tooth
        bearing = float(azimuth(-center))
        # The pinion's tooth lies on the left of the pitch point, and the wheel's on the right.
        side = 1 if gear is gears[0] else sign
        middle = bearing + side * float(tooth.involute_at(tooth.roll(radius))[1])
        draw(_teeth(tooth, middle, 4) + center, Layer.OUTLINE)
        first, last = tooth.roll(norm(ends - center))
        rolls = np.linspace(first, last, 30)
        flank, half = tooth.involute_at(rolls)
        draw(polar(flank, middle - side * (half - 1.2 / view.scale / flank)) + center, Layer.THIN)
        circles = {
            "rb": (tooth.base_radius, Layer.THIN),
            "rw": (radius, Layer.CENTER),
            "ra": (tooth.tip_radius, Layer.THIN),
            "rf": (tooth.root_radius, Layer.THIN),
        }
        if abs(gear.worksheet["d"] / 2 - radius) > 1e-6:
            circles["r"] = gear.worksheet["d"] / 2, Layer.CENTER
        for name, (size, layer) in circles.items():
            spread = min(1.6 * reach / size, 1.4)
            shown = draw(polar(size, bearing + np.linspace(-spread, spread, 121)) + center, layer)
            if not shown.is_empty:
                points = shapely.get_coordinates(shown)
                towards = -1 if gear is gears[0] else 1
                view.tag(f"{name}{number}", points[(towards * points[:, 0]).argmax()], (towards, 0))
    far = start + sign * sheet["g"] * way
    draw(np.array([start, far, *ends])[np.argsort(np.array([start, far, *ends])[:, 0])], Layer.THIN)
    draw(np.array([(0, -5 * module), (0, 4 * module)]), Layer.CENTER)
    view.line(ends)
    turns = (ends @ way) / gears[0].tooth.base_radius
    arc = polar(radii[0], _UP - np.linspace(turns[0], turns[1], 40)) + centers[0]
    view.line(arc)
    points = {
        "N1": start,
        "N2": far,
        "A": ends[0],
        "B": ends[1],
        "P": np.zeros(2),
        "a": arc[0],
        "b": arc[-1],
    }
    for name, point in points.items():
        if window.contains(shapely.Point(point)):
            view.circle(point, 0.7 / view.scale)
            view.tag(name, point, (0, -1) if name.islower() else (-0.5, 1))
    for center, foot in zip(centers, (start, far), strict=True):
        draw(np.array([foot, center]), Layer.THIN)
    return view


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
    Phrase("Involute gearing"),
    _page,
    pair_charts,
    applies=lambda drive: not drive.shaft_angle,
    shift_chart=SHIFT_CHART,
)
