"""A turned part without teeth: the centre of a worm wheel, or a planet carrier."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from gearcad.bodies.values import body_values
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.segments import Line, Segment, circle
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.language import Language
from gearcad.model.part import TurnedPart

if TYPE_CHECKING:
    from gearcad.drafting.page import Page
    from gearcad.sheets.section import Section


@dataclass(eq=False)
class DiscPart(TurnedPart):
    diameter: float
    zone: str
    """The fit of the outside, if it has one."""

    def drawing_key(self, name: str) -> Any:
        """Lists of one value a part do not reach this part, so it takes only a common value."""
        value = getattr(self.design.drawing, name)
        return (
            None if isinstance(value, tuple) or name in ("title", "hardness", "material") else value
        )

    def sizes(self) -> dict[str, Any]:
        width = self.body.rim[1] - self.body.rim[0]
        return {"outer_diameter": self.diameter, "width": width, **body_values(self.body)}

    def _outline(self) -> list[Segment]:
        radius, (low, high) = self.diameter / 2, self.body.rim
        return [Line((radius, low), (radius, high)), *self.body.outline(radius, radius)]

    def build_shape(self) -> Shape:
        return turned_shape(self._outline(), 2e-6 * self.diameter, self.body.cuts())

    def build_flat(self) -> Flat | None:
        return (
            None
            if self.zone
            else Flat(Contour(circle((0, 0), self.diameter / 2)), self.body.contours())
        )

    def section(self) -> Section:
        from gearcad.sheets.section import wheel_section

        return wheel_section(self._outline(), [], self.body)

    def page(self, language: Language) -> Page:
        from gearcad.drafting.page import Page
        from gearcad.drafting.view import View
        from gearcad.sheets import body_views

        section, body, radius = self.section(), self.body, self.diameter / 2
        low, high = body.rim

        def views(scale: float) -> list[View]:
            view = View(scale, language)
            section.draw(view)
            view.axis((0, 0), (body.length, 0))
            view.linear((high, -radius), (high, radius), "right", "Ø", self.zone)
            view.linear((low, -radius), (high, -radius), "bottom")
            body_views.size_body(view, body, radius)
            outside = view.spots((high, radius), (low, radius), "top", 2)
            if self.zone:
                view.roughness(1.6, outside)
            if self.zone and body.bore:
                body_views.add_runout(view, self, self.diameter, outside)
            return [view, *body_views.side_views(view, body, radius)]

        extent = (body.length + self.diameter * bool(body.spokes), self.diameter)
        return Page(views, extent, 0.05 * self.diameter, notes=body_views.body_notes(body))
