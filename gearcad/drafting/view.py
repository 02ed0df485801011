"""One view of a drawing. It takes the part's own coordinates and places annotations by itself."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np
import shapely

from gearcad.drafting import symbols
from gearcad.drafting.choices import Choices, Offer
from gearcad.drafting.dimensions import Linear, angle_choices, in_line, round_choices
from gearcad.drafting.frames import Frame, Tolerance, datum_choices, frame_choices
from gearcad.drafting.item_numbers import choices_on_side, item_choices
from gearcad.drafting.items import (
    Box,
    Hatch,
    Item,
    Label,
    Layer,
    Place,
    Round,
    Stroke,
    Text,
    bounds,
    marks,
)
from gearcad.drafting.lettering import deviation_texts
from gearcad.drafting.placing import Annotation, Rank, annotated
from gearcad.drafting.symbols import Spot
from gearcad.geometry.arrays import Array, Point, azimuth, norm, unit
from gearcad.geometry.segments import Arc, Segment
from gearcad.language import Language, Phrase, Words, angle, number, say
from gearcad.standards.fits import Fit

Side = Literal["top", "bottom", "left", "right"]
Position = Literal["main", "right", "below", "free"]
"""Where a view stands: in projection with the main view, or wherever there is room."""
_SIDES = {"top": (0, 1), "bottom": (0, -1), "left": (-1, 0), "right": (1, 0)}
_FIRST, _TIER = 10.0, 8.0
_LETTERS = Phrase("ABCDEFGH", "letters of datums and views")


class View:
    def __init__(
        self, scale: float, language: Language, position: Position = "main", caption: str = ""
    ) -> None:
        self.scale, self.language, self.position, self.caption = scale, language, position, caption
        self.items: list[Item] = []
        self.anchor: Point | None = None
        """Where on the sheet its middle is wanted, on a page that is laid out beforehand."""
        self.numbers_on_both_sides = False
        """Whether its item numbers stand in two rows or columns, as a large assembly's do."""
        self._annotations: list[Annotation] = []
        self._item_points: dict[int, Array] = {}
        self._lettered = ["datum"]

    def letter(self, role: str = "datum") -> str:
        """The next letter for each new role. The main view names those of the other views too."""
        if role not in self._lettered:
            self._lettered.append(role)
        return _LETTERS.say(self.language)[self._lettered.index(role)]

    def paper(self, points: Place | Sequence[Place]) -> Array:
        return np.asarray(points, float) * self.scale

    # Drawing

    def line(self, points: Array | Sequence[Place], layer: Layer = Layer.OUTLINE) -> None:
        self.items.append(Stroke(self.paper(points), layer))

    def thin(self, points: Array | Sequence[Place]) -> None:
        self.line(points, Layer.THIN)

    def circle(self, center: Place, radius: float, layer: Layer = Layer.OUTLINE) -> None:
        self.items.append(Round(self.paper(center), radius * self.scale, layer))

    def segments(self, segments: Iterable[Segment], layer: Layer = Layer.OUTLINE) -> None:
        for s in segments:
            if isinstance(s, Arc):
                start, sweep = (
                    math.degrees(s.start_angle + min(s.sweep, 0)),
                    math.degrees(abs(s.sweep)),
                )
                self.items.append(
                    Round(self.paper(s.center), s.radius * self.scale, layer, start, sweep)
                )
            else:
                self.line([s.start, s.end], layer)

    def edges(self, shape: shapely.Geometry, layer: Layer = Layer.OUTLINE) -> None:
        """Every line of a shapely geometry, and the boundary of every area."""
        for part in shapely.get_parts(shape):
            if isinstance(part, shapely.Polygon):
                self.edges(part.boundary, layer)
            elif isinstance(part, shapely.LineString):
                if part.length * self.scale > 1e-3:
                    self.line(shapely.get_coordinates(part), layer)
            elif not isinstance(part, shapely.Point):
                self.edges(part, layer)

    def hatch(self, region: shapely.Geometry, slope: float = 45.0, spacing: float = 0.0) -> None:
        on_paper = shapely.transform(region, self.paper)
        if not spacing and on_paper.length:
            spacing = float(np.clip(round(on_paper.area / on_paper.length * 1.5) / 2, 1.5, 3.5))
        parts = [
            p for p in shapely.get_parts(on_paper) if isinstance(p, shapely.Polygon) and p.area
        ]
        self.items += [Hatch(part, slope, spacing) for part in parts]

    def axis(self, start: Place, end: Place, beyond: float = 3.0) -> None:
        ends = self.paper([start, end])
        self.items.append(
            Stroke(ends + np.outer([-beyond, beyond], unit(ends[1] - ends[0])), Layer.CENTER)
        )

    def cross(self, center: Place, radius: float) -> None:
        for step in np.eye(2) * radius:
            self.axis(center - step, center + step)

    # Dimensions

    def label(
        self, value: float, before: str = "", after: str = "", fit: Fit | None = None
    ) -> Label:
        is_fine = value < 1 or (fit is not None and fit.upper - fit.lower < 0.08)
        shown = number(value, self.language, 3 if is_fine else 2)
        if fit is None:
            return Label(before, shown, after)
        upper, lower = deviation_texts(fit, self.language)
        opening, closing = (f"{fit.zone}(", ")") if fit.zone else ("", "")
        if fit.upper == -fit.lower:
            return Label(before, shown, f"{opening}±{upper[1:]}{closing}{after}")
        return Label(before, shown, opening, upper, lower, closing + after)

    def linear(
        self,
        start: Place,
        end: Place,
        side: Side | Array,
        before: str = "",
        after: str = "",
        *,
        fit: Fit | None = None,
        under: str = "",
        datum: str = "",
        frame: Sequence[Tolerance] = (),
        name: str = "",
        near: bool = False,
        across: Sequence[float] = (),
        size: float = 0.0,
        is_optional: bool = False,
    ) -> None:
        """A size square to `side`, clear of the view or, if `near`, wherever there is room.

        `across` gives places along `side` where the line may cross the part itself.
        `size` is the true length where the view is broken.
        A `datum` and a `frame` stand in line with it, and so mean the axis or the middle plane.
        """
        outward = np.array(_SIDES[side], float) if isinstance(side, str) else unit(side)
        ends = self.paper([start, end])
        drawn = abs(float((ends[1] - ends[0]) @ (-outward[1], outward[0])))
        scale = drawn / size if size else self.scale
        size = drawn / scale
        label = self.label(size, before, after, fit)._replace(name=name)
        dimension = Linear((ends[0], ends[1]), outward, label, scale, under)

        def choices() -> Choices:
            if across:
                places = self.paper(np.array(across))
                crossings = [
                    self._crossing(dimension, at).choices([(at, 2.0 * rank)])
                    for rank, at in enumerate(places)
                ]
                return Choices.joined(crossings)
            own = float((ends @ outward).max())
            edge = max(float((self._extent @ outward).max()), own)
            offsets = [(edge + _FIRST + tier * _TIER, 7.0 * tier) for tier in range(12)]
            if near:
                offsets = [(o, cost + min((o - own) / 3, 25)) for o, cost in offsets]
                offsets += [(own + step, step / 3) for step in (7, 10, 13, 17, 22, 28, 36)]
            return dimension.choices(offsets)

        # Even the nearest place needs the start of both extension lines.
        reach = _FIRST if near else 600
        rays = [] if across else [np.array([end, end + reach * outward]) for end in ends]
        annotation = Annotation((Rank.NEAR_SIZE if near else Rank.OUTER_SIZE, size), choices, rays)
        annotation.is_optional = is_optional
        if datum:
            annotation.followers.append(lambda at: datum_choices(datum, in_line(at, at_feet=True)))
        if frame:
            drawn_frame = self._frame(frame)
            annotation.followers.append(
                lambda at: frame_choices(drawn_frame, in_line(at, at_feet=False))
            )
        self._annotations.append(annotation)

    @staticmethod
    def _crossing(dimension: Linear, at: float) -> Linear:
        first, last = (
            end + (at - end @ dimension.outward) * dimension.outward for end in dimension.ends
        )
        return replace(dimension, ends=(first, last))

    def radius(self, arc: Arc, before: str = "R", under: str = "", fit: Fit | None = None) -> None:
        angles = [
            math.degrees(arc.start_angle + t * arc.sweep) for t in (0.5, 0.35, 0.65, 0.2, 0.8)
        ]
        label = self.label(arc.radius, before, fit=fit)
        self._round(arc.center, arc.radius, angles, label, False, under)

    def diameter(
        self,
        center: Place,
        diameter: float,
        before: str = "Ø",
        fit: Fit | None = None,
        under: str = "",
        after: str = "",
    ) -> None:
        angles = [a + turn for a in (45, 30, 60, 18, 72) for turn in (0, 90, 270, 180)]
        self._round(
            center, diameter / 2, angles, self.label(diameter, before, after, fit), True, under
        )

    def _round(
        self,
        center: Place,
        radius: float,
        angles: Sequence[float],
        label: Label,
        whole: bool,
        under: str,
    ) -> None:
        self._later(
            Rank.ROUND_SIZE,
            partial(
                round_choices,
                self.paper(center),
                radius * self.scale,
                angles,
                label,
                self.scale,
                whole,
                under,
            ),
        )

    def angle(
        self,
        vertex: Place,
        first: Array | Sequence[Place],
        second: Array | Sequence[Place],
        after: str = "",
        radii: Sequence[float] = (),
        name: str = "",
    ) -> None:
        """The angle counter-clockwise from one drawn line to another; `radii` are on paper."""
        center, sides = self.paper(vertex), []
        for side in (first, second):
            rays = self.paper(side) - center
            sides.append(
                (float(azimuth(rays[norm(rays).argmax()])), norm(rays).min(), norm(rays).max())
            )
        label = Label("", angle(math.degrees(sides[1][0] - sides[0][0]) % 360), after, name=name)
        radii = radii or [max(side[2] for side in sides) + 8 + 7 * step for step in range(10)]
        self._later(
            Rank.NEAR_SIZE,
            partial(angle_choices, center, sides, radii, label, self.scale),
            math.inf,
        )

    # Signs and notes

    def spots(self, start: Place, end: Place, normal: Side | Array, beyond: int = 0) -> list[Spot]:
        """Points of a straight surface; `beyond` 1 adds its extension past `end`, and 2 both."""
        a, b = self.paper([start, end])
        out = np.array(_SIDES[normal], float) if isinstance(normal, str) else unit(normal)
        found = [Spot(a + t * (b - a), out, 2 * abs(t - 0.5)) for t in (0.5, 0.3, 0.7, 0.12, 0.88)]
        for edge, other in ((b, a), (a, b))[:beyond]:
            steps = (4, 8, 13, 19, 23, 27, 35, 45)
            found += [Spot(edge + s * unit(edge - other), out, 2 + s / 5, edge) for s in steps]
        return found

    def spots_on(self, points: Array, normals: Array) -> list[Spot]:
        return [Spot(p, n) for p, n in zip(self.paper(points), unit(normals), strict=True)]

    def roughness(
        self, value: float, spots: Sequence[Spot], first: bool = False, on_leader: bool = False
    ) -> None:
        text = f"Ra {number(value, self.language)}"
        rank = Rank.FIRST if first else Rank.ROUGHNESS
        self._later(rank, partial(symbols.roughness_choices, text, spots, on_leader))

    def frame(self, rows: Sequence[Tolerance], spots: Sequence[Spot]) -> None:
        """Tolerances of form and position for a surface."""
        if rows:
            self._later(Rank.FRAME, partial(frame_choices, self._frame(rows), spots))

    def _frame(self, rows: Sequence[Tolerance]) -> Frame:
        return Frame(rows, [number(row.value, self.language, 4) for row in rows])

    def datum(self, letter: str, spots: Sequence[Spot]) -> None:
        self._later(Rank.FRAME, partial(datum_choices, letter, spots))

    def note(self, text: Words, spots: Sequence[Spot]) -> None:
        self._later(Rank.NOTE, partial(symbols.note_choices, say(text, self.language), spots))

    def callout(self, number: str, data: Sequence[Words], points: Sequence[Place]) -> None:
        """The number of a diagram's element, with its data. It points at one of the points."""
        lines = [say(each, self.language) for each in data]
        choices = partial(symbols.callout_choices, number, lines, list(self.paper(points)))
        self._later(Rank.NOTE, choices, -len(lines))

    def view_arrow(self, letter: str, spots: Sequence[Spot]) -> None:
        self._later(Rank.NEAR_SIZE, partial(symbols.view_arrow_choices, letter, spots))

    def cutting_plane(self, letter: str, start: Place, end: Place, look: Side) -> None:
        way = np.array(_SIDES[look], float)
        self._later(
            Rank.FIRST,
            partial(symbols.cutting_plane_choices, letter, self.paper([start, end]), way),
        )

    def tag(self, text: str, point: Place, towards: Place = (1, 1)) -> None:
        """A short text near a point. An underscore starts an index."""
        bearing = float(azimuth(np.asarray(towards, float)))
        self._later(Rank.NOTE, partial(symbols.tag_choices, text, self.paper(point), bearing))

    def item_number(self, number: int, points: Sequence[Place]) -> None:
        """An item number that points at one of the points. All stand in one row or column."""
        if not self._item_points:
            for way in (1, -1) if self.numbers_on_both_sides else (0,):
                self._later(Rank.ITEM_NUMBERS, partial(self._item_choices, way))
        self._item_points[number] = self.paper(points)

    def _item_choices(self, way: int) -> Offer:
        if way:
            sizes = (each for each in self._annotations if each.rank[0] is Rank.OUTER_SIZE)
            rays = [ray for size in sizes for ray in size.reserved]
            return choices_on_side(self._item_points, self._extent, way, rays)
        return item_choices(self._item_points, self._extent)

    def _later(self, rank: Rank, choices: Callable[[], Offer], order: float = 0.0) -> None:
        self._annotations.append(Annotation((rank, order), choices))

    def outline_points(self) -> Array:
        """On paper, of the main lines."""
        solid = [m.points for m in marks(self.items) if m.layer in (Layer.OUTLINE, Layer.FRAME)]
        return np.concatenate(solid or [m.points for m in marks(self.items)])

    def least_box(self) -> Array:
        """What it takes at least, with the first row of its outer dimensions."""
        ends = [np.reshape(bounds(self.items), (2, 2))]
        for annotation in self._annotations:
            if annotation.rank[0] is Rank.OUTER_SIZE:
                ends += [ray[:1] + _FIRST * unit(ray[1] - ray[0]) for ray in annotation.reserved]
        points = np.concatenate(ends)
        return np.concatenate([points.min(axis=0), points.max(axis=0)])

    def alone(self) -> tuple[list[Item], Box]:
        """Finished, with the box of a picture of it."""
        items = self.finish()
        x0, y0, x1, y1 = bounds(items)
        return items, (x0 - 2, y0 - 2, x1 + 2, y1 + 2)

    def finish(self, is_strict: bool = False) -> list[Item]:
        """The view with every annotation in a free place, or else a `CrowdedError`.

        Unless it is strict, leaders may cross where nothing else helps.
        """
        self._extent = self.outline_points()
        items = annotated(self.items, self._annotations, is_strict)
        if self.caption:
            middle = (self._extent[:, 0].min() + self._extent[:, 0].max()) / 2
            items.append(Text(self.caption, np.array([middle, bounds(items)[3] + 4]), 5, "center"))
        return items
