"""The records of a sprocket and of a chain drive."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from gearcad.bodies.values import body_values
from gearcad.drives.chain.geometry import profile
from gearcad.drives.chain.keys import ToothForm
from gearcad.geometry.segments import Arc, Corner, Line, Segment, path
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.model.part import TurnedPart
from gearcad.standards.chains import Chain


@dataclass(eq=False)
class SprocketPart(TurnedPart):
    chain: Chain
    form: ToothForm
    shroud: float
    """The diameter between the rows."""
    fillet: float
    notices: list[Notice] = field(default_factory=list)
    chain_path: list[Any] = field(default_factory=list)
    """The middle line of the chain, on the driver of a drive."""

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def thinnest_tip(self) -> float:
        return self.worksheet["s_a"]

    @property
    def has_chord(self) -> bool:
        """With odd teeth no gap faces another, so the roots are measured by a chord."""
        return self.teeth % 2 == 1

    @property
    def side(self) -> list[Segment]:
        return profile.tooth_side(self.worksheet, self.form, self.worksheet["d_a"] / 2)

    def rows(self) -> list[tuple[float, float]]:
        """The heights of the two faces of each row of teeth."""
        starts = [
            self.body.rim[0] + row * self.chain.row_spacing
            for row in range(int(self.worksheet["n"]))
        ]
        return [(low, low + self.worksheet["b"]) for low in starts]

    def crest(self, low: float, high: float) -> list[Segment]:
        """The outline over one row's tips, in (r, z)."""
        sheet = self.worksheet
        tip = sheet["d_a"] / 2
        radius, depth = sheet["r_3"], sheet["h_3"]
        if not depth:
            return [Line((tip, low), (tip, high))]
        sweep = math.asin(depth / radius)
        lower = Arc((tip - depth, low + radius), radius, -math.pi / 2, sweep)
        upper = Arc((tip - depth, high - radius), radius, math.pi / 2 - sweep, sweep)
        return [lower, Line((tip, lower.end[1]), (tip, upper.start[1])), upper]

    def after_rows(self) -> list[list[Segment]]:
        """The outline that follows each row: a groove, or at last the body."""
        root = self.worksheet["d_f"] / 2
        grooves = []
        for (_, start), (end, _) in pairwise(self.rows()):
            floor = [Corner(self.shroud / 2, z, radius=self.fillet) for z in (start, end)]
            grooves.append(path([(root, start), *floor, (root, end)]))
        return [*grooves, self.body.outline(root, root)]

    def sizes(self) -> dict[str, Any]:
        return {"chain": self.chain.name, "profile": self.form, **body_values(self.body)}


@dataclass(kw_only=True)
class Sprockets(Drive):
    """One sprocket, or a driver and a driven one."""

    sprockets: list[SprocketPart]
