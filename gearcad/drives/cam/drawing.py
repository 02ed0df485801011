"""The working drawing of a cam. A disc cam is turned so that its keyway is at the top."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from itertools import accumulate, pairwise

import numpy as np
import shapely

from gearcad.drafting.items import Layer, moved
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import SCALES
from gearcad.drafting.tables import Row, grid, row_of
from gearcad.drafting.view import View
from gearcad.drives.cam.follower import AxialFollower
from gearcad.drives.cam.part import CamPart
from gearcad.drives.common import body_views
from gearcad.drives.common.body_views import UP, caption_for, chamfers
from gearcad.drives.common.part_sheet import REFERENCE_SIZES
from gearcad.drives.common.section import Section, wheel_section
from gearcad.geometry.arrays import TAU, Array, azimuth, norm, polar, turned
from gearcad.geometry.segments import Arc, Segment, path
from gearcad.language import Language, Phrase, angle, number
from gearcad.standards.fits import fit

_FOLLOWER = Phrase("Follower", "Штовхач", "Толкатель")
FOLLOWERS = {
    "roller": Phrase("Roller", "Роликовий", "Роликовый"),
    "knife": Phrase("Knife", "Гострий", "Заострённый"),
    "flat": Phrase("Flat face", "Тарілчастий", "Тарельчатый"),
    "mushroom": Phrase("Mushroom", "Грибоподібний", "Грибовидный"),
}
_ROTATION = Phrase("Rotation, as drawn", "Обертання на кресленику", "Вращение на чертеже")
_SENSES = {
    1: Phrase("Counter-clockwise", "Проти год. стрілки", "Против час. стрелки"),
    -1: Phrase("Clockwise", "За год. стрілкою", "По час. стрелке"),
}
_PHASES = {
    1: Phrase("Rise of {lift}, {law}", "Віддалення на {lift}, {law}", "Удаление на {lift}, {law}"),
    -1: Phrase(
        "Return of {lift}, {law}", "Наближення на {lift}, {law}", "Приближение на {lift}, {law}"
    ),
    0: Phrase("Dwell", "Вистій", "Выстой"),
}
_LAWS = {
    "uniform": Phrase("uniform", "рівномірний закон", "равномерный закон"),
    "parabolic": Phrase("parabolic", "параболічний закон", "параболический закон"),
    "harmonic": Phrase("harmonic", "косинусоїдний закон", "косинусоидальный закон"),
    "cycloidal": Phrase("cycloidal", "синусоїдний закон", "синусоидальный закон"),
    "modified-sine": Phrase(
        "modified sine", "модифікована синусоїда", "модифицированная синусоида"
    ),
    "modified-trapezoid": Phrase(
        "modified trapezoid", "модифікована трапеція", "модифицированная трапеция"
    ),
    "polynomial-345": Phrase("polynomial 3-4-5", "поліном 3-4-5", "полином 3-4-5"),
    "polynomial-4567": Phrase("polynomial 4-5-6-7", "поліном 4-5-6-7", "полином 4-5-6-7"),
    "table": Phrase("tabulated", "табличний закон", "табличный закон"),
}
_DEVELOPMENT = Phrase(
    "Development of the outside", "Розгортка зовнішньої поверхні", "Развёртка наружной поверхности"
)
_CAPTIONS = {
    "profile": Phrase("Profile", "Профіль", "Профиль"),
    "second": Phrase("Second profile", "Другий профіль", "Второй профиль"),
    "path": Phrase("Middle of the groove", "Середина паза", "Середина паза"),
}
_POLAR = Phrase(
    "φ is the cam angle; θ is measured from the top, against the rotation.",
    "φ — кут повороту кулачка; θ відлічувати згори проти обертання.",
    "φ — угол поворота кулачка; θ отсчитывать сверху против вращения.",
)
_LINEAR = Phrase(
    "φ is the cam angle; x is measured from the left end, and h from the base.",
    "φ — кут повороту кулачка; x відлічувати від лівого краю, h — від основи.",
    "φ — угол поворота кулачка; x отсчитывать от левого края, h — от основания.",
)
_SMOOTH = Phrase(
    "Join the tabulated points with a smooth curve.",
    "Точки таблиці з'єднати плавною кривою.",
    "Точки таблицы соединить плавной кривой.",
)
_MOST_PHASES = 12


def view_turn(part: CamPart) -> float:
    return (
        UP - part.body.angle
        if part.body.angle or (part.body.bore and part.body.bore.slots)
        else 0.0
    )


def _on_ray(points: Array, side: int) -> float:
    """How far a closed curve lies from the axis, straight up or down."""
    ray = shapely.LineString([(0, 0), (0, side * 2 * norm(points).max())])
    return float(np.abs(shapely.get_coordinates(shapely.LineString(points) & ray)[:, 1]).min())


def cam_section(part: CamPart) -> Section:
    upper, lower = (wheel_section(_half_outline(part, side), [], part.body) for side in (1, -1))
    top = shapely.box(-1e6, 0, 1e6, 1e6)
    section = Section((upper.cut & top) | (lower.cut - top), thin=upper.thin, axes=upper.axes)
    section.lines = (upper.lines & top) | (lower.lines - top)
    if part.form in ("face", "barrel"):
        return section
    # What of each plate stands out behind the cutting plane.
    for second, (low, high) in enumerate(part.plates()):
        x, y = turned(part.outline_points(part.limits.roller, bool(second)), view_turn(part)).T
        behind = shapely.box(low, y[x >= 0].min(), high, y[x >= 0].max())
        section.lines |= (
            behind.boundary
            - shapely.box(low - 1, -part.least, high + 1, part.least)
            - section.cut.buffer(1e-6)
        )
    return section


def _half_outline(part: CamPart, side: int) -> list[Segment]:
    sheet, roller, (low, high), c = part.worksheet, part.limits.roller, part.body.rim, part.chamfer

    def radius(inward: float, second: bool = False) -> float:
        return _on_ray(turned(part.outline_points(inward, second), view_turn(part)), side)

    if part.form == "face":
        outer, floor, far, near = (
            sheet["D_o"] / 2,
            high - sheet["t"],
            radius(-roller),
            radius(roller),
        )
        corners = [
            (outer, low),
            (outer, high),
            (far, high),
            (far, floor),
            (near, floor),
            (near, high),
        ]
    elif isinstance(part.follower, AxialFollower):
        outer, inner, (angles, state) = sheet["D_o"] / 2, part.follower.radius, part.motion.samples

        def height(at: float, pin: float) -> tuple[float, float]:
            points = part.follower.on_barrel(angles, state, at, pin)  # type: ignore[union-attr]
            bearing = side * UP - view_turn(part)
            return at, float(
                np.interp(bearing, azimuth(points), points[:, 2], period=TAU)
            ) + part.groove_middle

        corners = [
            (outer, low),
            height(outer, -roller),
            height(inner, -roller),
            height(inner, roller),
            height(outer, roller),
            (outer, high),
        ]
    else:
        corners = []
        for second, (bottom, top) in enumerate(part.plates()):
            corners += [(part.spacer, bottom - part.gap), (part.spacer, bottom)] * second
            r = radius(roller, bool(second))
            corners += [(r - c, bottom), (r, bottom + c), (r, top - c), (r - c, top)]
    return [*path(corners), *part.body.outline(corners[-1][0], corners[0][0])]


def phase_angles(part: CamPart) -> list[float]:
    """In radians, from 0 to a full turn."""
    segments = part.design.segments  # type: ignore[attr-defined]
    return [math.radians(total) for total in accumulate((s.angle for s in segments), initial=0.0)]


def cam_page(part: CamPart, language: Language) -> Page:
    sheet, design = part.worksheet, part.design.given()
    making = [Row(_FOLLOWER, "", FOLLOWERS[design.get("follower", "roller")])]
    making += [Row(_ROTATION, "", _SENSES[part.follower.sense])] * (
        not isinstance(part.follower, AxialFollower)
    )
    symbols = {
        "h": "h",
        "R_0": "R_0",
        "r": "r",
        "e": "e",
        "l": "l",
        "D": "L",
        "s_c": "s",
        "psi_c": "ψ",
    }
    making += [row_of(sheet, symbol, shown) for symbol, shown in symbols.items() if symbol in sheet]
    phases = []
    for index, segment in enumerate(part.design.segments, 1):  # type: ignore[attr-defined]
        law, lift = segment.law_name, segment.total_lift
        amount = angle(abs(lift)) if design.get("motion") == "swinging" else abs(lift)
        name = (
            _PHASES[1 if lift >= 0 else -1].fill(lift=amount, law=_LAWS[law]) if law else _PHASES[0]
        )
        phases.append(Row(name, f"φ_{index}", angle(segment.angle)))
    reference = [Row(row_of(sheet, "theta").name, "α", angle(round(sheet["theta"], 1)))]
    reference += [row_of(sheet, "rho", "ρ")] if "rho" in sheet else []
    is_axial = isinstance(part.follower, AxialFollower)
    notes = [
        REFERENCE_SIZES,
        _LINEAR if is_axial else _POLAR,
        _SMOOTH,
        *body_views.body_notes(part.body),
    ]
    size = np.ptp(part.outline_points(-part.limits.roller * (part.form == "face")), axis=0)
    if part.form == "wedge":
        extent, draw = (size[0] + sheet["b"], size[1] + sheet["H"]), _wedge_views
    elif part.form == "barrel":
        extent, draw = (part.body.length, sheet["D_o"]), _barrel_views
    else:
        extent, draw = (size.max() + part.body.length, size.max()), _disc_views
    table = [making, phases, reference]
    return Page(
        partial(draw, part, language), extent, 0.3 * part.stroke, table, notes, smallest="A3"
    )


def _coordinates(
    part: CamPart, language: Language, caption: str, inward: float, second: bool = False
) -> View:
    """Every 10° of the cam's turn, or closer on a short stroke, and at each phase's ends."""
    moving = sum(p.end - p.start for p in part.motion.pieces if not p.is_dwell)
    step = next(s for s in (1, 2, 2.5, 5, 10) if math.degrees(moving) / s <= 36 or s == 10)
    degrees = np.arange(0, 360, step)
    degrees = degrees[np.abs(part.motion.at(np.radians(degrees))[1:3]).max(axis=0) > 0]
    degrees = np.unique(np.round([*degrees, *np.degrees(phase_angles(part)[:-1])], 6))
    points = part.curve(np.radians(degrees), inward, second)
    if isinstance(part.follower, AxialFollower):
        if part.form == "barrel":
            points = _developed(part, np.radians(degrees), 0.0)
        header, columns = ["φ, °", "x", "h"], points.T
    else:
        bearing = -part.follower.sense * (azimuth(points) + view_turn(part) - UP)
        header, columns = (
            ["φ, °", "θ, °", "R"],
            np.array([np.round(np.degrees(bearing), 2) % 360, norm(points)]),
        )
    rows = [
        [number(value, language, 2) for value in row] for row in zip(degrees, *columns, strict=True)
    ]
    view = View(1.0, language, "free", _CAPTIONS[caption].say(language))
    blocks = 2 if len(rows) <= 40 else 3
    length = math.ceil(len(rows) / blocks)
    for block in range(blocks):
        if chunk := rows[block * length : (block + 1) * length]:
            view.items += moved(grid(header, chunk, (12, 15, 15), 4.5), (42 * block, 0))
    return view


def _disc_views(part: CamPart, language: Language, scale: float) -> list[View]:
    view, sheet, roller, body = View(scale, language), part.worksheet, part.limits.roller, part.body
    turn, sides = view_turn(part), range(len(part.plates()))
    profiles = [turned(part.outline_points(roller, bool(second)), turn) for second in sides]
    view.line(profiles[-1])
    if part.gap:
        front = shapely.Polygon(profiles[1])
        view.edges(shapely.line_merge(shapely.LineString(profiles[0]) - front))
        view.edges(shapely.line_merge(shapely.LineString(profiles[0]) & front), Layer.HIDDEN)
    centre = turned(part.outline_points(0.0), turn)
    reach = max(float(norm(points).max()) for points in [*profiles, centre])
    if part.form == "face":
        view.line(turned(part.outline_points(-roller), turn))
        view.circle((0, 0), reach := sheet["D_o"] / 2)
    if roller:
        view.line(centre, Layer.CENTER)
    everything = np.concatenate(
        [*profiles, centre, polar(reach, np.arange(4) * UP)[: 4 * (part.form == "face")]]
    )
    (x0, y0), (x1, y1) = everything.min(axis=0), everything.max(axis=0)
    view.axis((x0, 0), (x1, 0))
    view.axis((0, y0), (0, y1))
    body_views.draw_face(view, body, turn + body.angle, from_top=True)
    body_views.size_spokes(view, body)
    _phases(view, part, centre, reach)
    low_dwell = [p for p in part.motion.pieces if p.is_dwell and p.at(np.array(p.start))[0] < 1e-9]
    for piece in low_dwell[:1]:
        lowest = turned(part.curve(np.array([(piece.start + piece.end) / 2]), roller), turn)[0]
        span = 0.8 * (piece.end - piece.start)
        view.radius(Arc((0, 0), float(norm(lowest)), float(azimuth(lowest)) - span / 2, span))
    picks = np.arange(20, len(profiles[-1]) - 1, 60)
    ahead = (
        (profiles[-1][picks + 1] - profiles[-1][picks - 1])[:, ::-1]
        * (1, -1)
        * -part.follower.sense
    )
    view.roughness(
        part.drawing_key("flank_roughness"),
        view.spots_on(profiles[-1][picks], ahead),
        on_leader=True,
    )

    side, section = View(scale, language, "right"), cam_section(part)
    _size_section(side, part, section)
    if part.gap:
        (low, high), (start, _) = part.plates()
        for a, b in ((low, high), (start, body.rim[1])):
            side.linear((a, part.least), (b, part.least), "top")
        side.linear((start, -part.spacer), (start, part.spacer), "right", "Ø")
    if part.chamfer:
        top = (
            section.cut & shapely.box(body.rim[1] - part.chamfer - 1e-6, 0, body.rim[1], 1e6)
        ).bounds[3]
        corner = (body.rim[1], top - part.chamfer)
        side.linear(
            (body.rim[1] - part.chamfer, top),
            corner,
            "top",
            "",
            "×45°",
            under=chamfers(side, 2 * len(sides)),
        )
    if part.form == "face":
        far = _on_ray(turned(part.outline_points(-roller), turn), 1)
        side.linear((body.rim[1] - sheet["t"], far), (body.rim[1], sheet["D_o"] / 2), "top")
        index = int(np.argmax(np.abs(centre[:, 0])))
        walls = [turned(part.outline_points(inward), turn)[index] for inward in (roller, -roller)]
        across = (walls[1] - walls[0])[::-1] * (1, -1) / (2 * roller)
        view.linear(
            walls[0], walls[1], across, fit=fit(2 * roller, "H9"), across=[float(walls[0] @ across)]
        )
    tables = (
        [_coordinates(part, language, "path", 0.0)]
        if part.form == "face"
        else [
            _coordinates(part, language, ("profile", "second")[second], roller, bool(second))
            for second in sides
        ]
    )
    return [view, side, *tables, *body_views.bore_views(side, body, in_projection=False)]


def _phases(view: View, part: CamPart, centre: Array, reach: float) -> None:
    """The follower's own ray at the start of each phase, as the inversion turns it."""
    phases, sense = phase_angles(part), part.follower.sense
    if not 2 < len(phases) <= _MOST_PHASES + 1:
        return
    bearings = float(azimuth(centre[0])) - sense * np.array(phases)
    rays = [polar(np.array([0.0, reach]), bearing) for bearing in bearings]
    for ray in rays[:-1]:
        view.line(ray, Layer.THIN)
    radii = [reach * view.scale + 9 + 7 * step for step in range(5)]
    for pair in pairwise(rays):
        first, second = pair[::-sense]
        view.angle((0, 0), first, second, after="*", radii=radii)


def _size_section(view: View, part: CamPart, section: Section) -> None:
    body, (low, high) = part.body, part.body.rim
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    corner = -(section.cut & shapely.box(low - 1e-6, -1e6, low + 1e-6, 0)).bounds[1]
    far = -(section.cut & shapely.box(high - 1e-6, -1e6, high + 1e-6, 0)).bounds[1]
    view.linear((low, -corner), (high, -far), "bottom")
    body_views.size_body(view, body, corner)
    if "D_o" in part.worksheet:
        outer = part.worksheet["D_o"] / 2
        view.linear((high, -outer), (high, outer), "right", "Ø")
    if body.bore:
        face = view.spots((low, -(body.bore.reach + corner) / 2), (low, -corner), "left", 1)
        body_views.add_runout(view, part, 2 * corner, face)


def _developed(part: CamPart, angles: Array, pin: float) -> Array:
    """A wall, or the groove's middle, on the unrolled outside; x runs with the cam angle."""
    follower, outer = part.follower, part.worksheet["D_o"] / 2
    assert isinstance(follower, AxialFollower)
    start = follower.on_barrel(np.zeros(1), part.motion.at(np.zeros(1)), outer, 0.0)
    points = follower.on_barrel(angles, part.motion.at(angles), outer, pin)
    lag = (azimuth(points) - azimuth(start) + follower.sense * angles + math.pi) % TAU - math.pi
    return np.column_stack(
        [outer * (angles - follower.sense * lag), points[:, 2] + part.groove_middle]
    )


def _along(view: View, part: CamPart, marks: Sequence[Array], as_angles: bool) -> None:
    """The phases of a development or of a wedge, at the points where they begin."""
    if len(marks) > _MOST_PHASES + 1:
        return
    for first, last, span in zip(marks, marks[1:], np.diff(phase_angles(part)), strict=False):
        view.line([(last[0], 0), last], Layer.THIN)
        size = math.degrees(span) if as_angles else 0.0
        view.linear(
            (first[0], 0), (last[0], 0), "bottom", "", "°*" if as_angles else "*", size=size
        )


def _barrel_views(part: CamPart, language: Language, scale: float) -> list[View]:
    view, sheet, roller, section = (
        View(scale, language),
        part.worksheet,
        part.limits.roller,
        cam_section(part),
    )
    _size_section(view, part, section)
    inner, (low, high) = part.follower.radius, part.body.rim
    floors = [
        (section.cut.boundary & shapely.box(-1e6, y - 1e-6, 1e6, y + 1e-6)).bounds[2]
        for y in (-inner, inner)
    ]
    view.linear((floors[0], -inner), (floors[1], inner), "right", "Ø")
    length = math.pi * sheet["D_o"]
    small = min(scale, max(s for s in SCALES if s * length <= 260))
    flat = View(small, language, "free", caption_for(_DEVELOPMENT.say(language), small, view))
    flat.edges(shapely.box(0, low, length, high))
    angles = np.linspace(0, TAU - 1e-9, 361)
    for pin, layer in ((roller, Layer.OUTLINE), (-roller, Layer.OUTLINE), (0.0, Layer.CENTER)):
        flat.line(_developed(part, angles, pin), layer)
    _along(
        flat, part, list(_developed(part, np.minimum(phase_angles(part), TAU - 1e-9), 0.0)), True
    )
    middle = _developed(part, np.zeros(1), 0.0)[0, 1]
    flat.linear((0, middle - roller), (0, middle + roller), "left", fit=fit(2 * roller, "H9"))
    flat.linear((length, 0), (length, middle), "right")
    wall = _developed(part, angles[30::40], -roller)
    flat.roughness(
        part.drawing_key("flank_roughness"),
        flat.spots_on(wall, np.tile([0.0, 1.0], (len(wall), 1))),
        on_leader=True,
    )
    return [
        view,
        *body_views.bore_views(view, part.body),
        flat,
        _coordinates(part, language, "path", 0.0),
    ]


def _wedge_views(part: CamPart, language: Language, scale: float) -> list[View]:
    view, sheet, roller = View(scale, language), part.worksheet, part.limits.roller
    profile = part.outline_points(roller)
    view.line([(profile[0, 0], 0), *profile, (profile[-1, 0], 0), (profile[0, 0], 0)])
    if roller:
        view.line(part.outline_points(0.0), Layer.CENTER)
    _along(view, part, list(part.curve(np.minimum(phase_angles(part), TAU - 1e-9), roller)), False)
    left = profile[profile[:, 0].argmin()]
    view.linear((left[0], 0), (profile[:, 0].max(), 0), "bottom")
    view.linear((left[0], 0), left, "left")
    points = profile[len(profile) // 8 :: len(profile) // 8][:7]
    view.roughness(
        part.drawing_key("flank_roughness"),
        view.spots_on(points, np.tile([0.0, 1.0], (len(points), 1))),
        on_leader=True,
    )
    end, top = View(scale, language, "right"), float(profile[:, 1].max())
    end.edges(shapely.box(0, 0, sheet["b"], top))
    if top > left[1] + 1e-6:
        end.line([(0, left[1]), (sheet["b"], left[1])])
    end.linear((0, 0), (sheet["b"], 0), "bottom")
    end.linear((sheet["b"], 0), (sheet["b"], top), "right", "", "*")
    return [view, end, _coordinates(part, language, "profile", roller)]
