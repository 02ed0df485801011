"""The record of a part, which each family extends with its own geometry."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from gearcad.geometry.arrays import TAU, Array, rotation, translation
from gearcad.geometry.bodies import Body
from gearcad.geometry.segments import Corner, Segment, path
from gearcad.language import Phrase, Words
from gearcad.model.worksheet import Worksheet
from gearcad.standards.grades import STEEL_45


class Orbit(NamedTuple):
    """The carrier that takes a part round with it."""

    placement: Array
    speed: float


@dataclass(eq=False)
class PartModel:
    """A part's numbers, and its place in its drive. It knows nothing of its shape or its sheet."""

    name: str
    title: Phrase
    worksheet: Worksheet
    usual_material: Words = field(default=STEEL_45.title, kw_only=True)
    """What it is made of, unless the drawing's keys name another."""
    own_density: tuple[str, float | None] | None = field(default=None, kw_only=True)
    """The key that gives its density, and that key's value, where it is not `density`."""
    has_bore_of: str = field(default="", kw_only=True)
    """The part whose keys describe this one's bore, as a wheel's do that of its centre."""
    placements: list[Array] = field(default_factory=list, kw_only=True)
    """Where the part stands in the drive; a planet stands in several places."""
    speed: float = field(default=1.0, kw_only=True)
    orbit: Orbit | None = field(default=None, kw_only=True)
    """With one, its `speed` is that relative to the carrier."""
    lead: Array | None = field(default=None, kw_only=True)
    """Where the ratio varies: the turns that it is ahead of its mean speed, at equal steps of the
    first part's turn."""
    mates: tuple[str, ...] = field(default=(), kw_only=True)

    slides: ClassVar[bool] = False
    """Whether the part moves along its X axis instead of turning."""

    @property
    def teeth(self) -> int:
        """In a full turn; a worm's are its starts."""
        return 0

    @property
    def encloses(self) -> bool:
        """Whether its teeth are internal or a rack's, and so can mesh with external ones alone."""
        return False

    @property
    def thinnest_tip(self) -> float | None:
        return None

    @property
    def height(self) -> float:
        """Along its axis, from z = 0, of a part that turns."""
        return 0.0

    @property
    def copy_names(self) -> list[str]:
        """One for each placement; they are numbered where there are several."""
        if len(self.placements) == 1:
            return [self.name]
        return [f"{self.name}-{number}" for number in range(1, len(self.placements) + 1)]

    def pose(self, turns: float, copy: int = 0) -> Array:
        """Where it stands when the drive's first part has made these turns."""
        amount = self.speed * turns
        if self.lead is not None:
            steps = np.arange(len(self.lead)) / len(self.lead)
            amount += float(np.interp(turns, steps, self.lead, period=1))
        own = translation(x=amount) if self.slides else rotation("z", TAU * amount)
        pose = self.placements[copy] @ own
        if self.orbit:
            carrier, speed = self.orbit
            pose = carrier @ rotation("z", TAU * speed * turns) @ np.linalg.inv(carrier) @ pose
        return np.asarray(pose)

    def mesh_with(self, mate: PartModel) -> None:
        self.mates += (mate.name,)
        mate.mates += (self.name,)

    def calculations(self) -> dict[str, Worksheet]:
        """By the name of what each is for: the part, or each of its rims."""
        return {self.name: self.worksheet}

    def sizes(self) -> dict[str, Any]:
        """Values for the report that no worksheet step gives."""
        return {}


@dataclass(eq=False, kw_only=True)
class TurnedPart(PartModel):
    """A part on a body of revolution."""

    body: Body
    chamfer: float = 0.0
    """At the ends of the teeth or of the profile."""

    @property
    def middle(self) -> float:
        """The height of the rim's middle plane."""
        return sum(self.body.rim) / 2

    @property
    def height(self) -> float:
        return self.body.length

    def crest_between(self, root: float, tip: float, first: float, last: float) -> list[Segment]:
        """In (r, z), the chamfered outline over cylindrical tips, from one face to the other."""
        corners = [Corner(tip, z, self.chamfer) for z in (first, last)]
        return path([(root, first), *corners, (root, last)])[1:-1]

    def without_chamfers(self) -> Self:
        """As an assembly drawing shows it."""
        return replace(self, body=self.body.without_chamfers(), chamfer=0.0)


def hand_name(hand: int) -> str:
    return "right" if hand > 0 else "left"
