"""The keys that hold a given outline, and the closed curve that they describe."""

import re
from itertools import compress

import numpy as np

from gearcad.errors import fault_in
from gearcad.geometry.arrays import norm, stack
from gearcad.geometry.through_points import Stretch, outline_through, points_along
from gearcad.language import Phrase
from gearcad.model.keys import Keys, key

POINTS = (0, 3601)
_COORDINATES = (-20_000, 20_000)
_FEWEST_POINTS = 8


class OutlineKeys(Keys):
    outline_x: tuple[float, ...] = key((), "X of its points", "mm", _COORDINATES, items=POINTS)
    outline_y: tuple[float, ...] = key((), "Y of its points", "mm", _COORDINATES, items=POINTS)
    outline_bulges: tuple[float | None, ...] = key(
        (),
        "From each point to the next, a DXF bulge; a smooth curve if absent",
        "",
        (-100, 100),
        items=POINTS,
    )

    @property
    def has_curves(self) -> bool:
        """Whether some of the outline is neither lines nor arcs, and so may be smoothed."""
        return not self.outline_bulges or None in self.outline_bulges


def read_outline(keys: OutlineKeys, band: float) -> tuple[list[Stretch], float]:
    """Counter-clockwise round the origin, with how far its curves leave the points."""
    import shapely

    count = len(keys.outline_x)
    bulges = keys.outline_bulges or (None,) * count
    if not len(keys.outline_y) == len(bulges) == count:
        raise fault_in(
            "outline", Phrase("give outline_x, outline_y and any outline_bulges for each point")
        )
    points = stack(np.array(keys.outline_x), np.array(keys.outline_y))
    is_apart = norm(np.roll(points, -1, axis=0) - points) > 1e-5
    bulges = tuple(compress(bulges, is_apart))
    if len(bulges) < (_FEWEST_POINTS if None in bulges else 2):
        raise fault_in(
            "outline", Phrase("give {count} different points or more", count=_FEWEST_POINTS)
        )
    outline, departure = outline_through(points[is_apart], bulges, band)

    region = shapely.Polygon(points_along(outline, max(720, 2 * count)))
    if not region.is_valid:
        place = re.findall(r"-?[\d.]+(?:e-?\d+)?", shapely.is_valid_reason(region)) or [0, 0]
        cause = Phrase(
            "it crosses itself near ({x:.2f}, {y:.2f})", x=float(place[0]), y=float(place[1])
        )
        raise fault_in("outline", cause, Phrase("give the points in their order round the part"))
    if not region.contains(shapely.Point(0, 0)):
        cause = Phrase("the part's axis is the origin, and that lies outside it")
        raise fault_in("outline", cause, Phrase("move the outline so that its axis is at (0, 0)"))
    return outline, departure
