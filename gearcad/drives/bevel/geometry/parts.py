"""The records of a bevel gear and of a pair of them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from gearcad.bodies.values import body_values, shaft_values
from gearcad.drives.bevel.geometry.blank import Blank
from gearcad.drives.bevel.geometry.tooth import SphericalTooth, Trace
from gearcad.geometry.arrays import Values
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart, hand_name
from gearcad.model.tooth_size import ToothSize
from gearcad.model.worksheet import Worksheet


@dataclass(eq=False)
class BevelPart(TurnedPart):
    tooth: SphericalTooth
    blank: Blank
    trace: Trace
    hand: int
    crowning: float
    pair: Worksheet
    """The calculation of the pair that it belongs to."""
    size: ToothSize

    @property
    def teeth(self) -> int:
        return self.tooth.teeth

    @property
    def thinnest_tip(self) -> float:
        return self.worksheet["s_ai"]

    @property
    def is_curved(self) -> bool:
        return bool(self.trace.cutter_radius)

    def normal_share(self, distance: Values) -> Values:
        """The share of a move round the axis that is square to the flank."""
        sine = self.trace.sine(distance)
        return 1 / np.sqrt(1 / math.cos(self.tooth.pressure_angle) ** 2 + sine**2 / (1 - sine**2))

    @cached_property
    def least_lever(self) -> float:
        """The least move square to the flank, anywhere on the face, for a radian of the crown."""
        distances = np.linspace(self.worksheet["R_i"], self.worksheet["R_e"], 33)
        return float((self.normal_share(distances) * distances).min())

    def thinning(self, distance: Values, from_middle: Values) -> Values:
        """The turn of each flank for backlash and crowning; `from_middle` is ±1 at the ends.

        Backlash turns the whole flank alike, so that it still bears along the whole face. The gap
        is the one asked for where it is narrowest, and widens towards the large end.
        """
        crown = self.crowning * from_middle**2 / (self.normal_share(distance) * distance)
        backlash = self.worksheet["j_n"] / 4 / self.least_lever
        return (backlash + crown) / math.sin(self.tooth.pitch_angle)

    def tip_thickness(self, distance: float) -> float:
        """Square to the tooth, at either end of the face."""
        rise = math.atan(self.blank.cones.tip_height(distance) / distance)
        half = self.tooth.half_angle(self.tooth.pitch_angle + rise) - self.thinning(distance, 1.0)
        across = 2 * half * self.blank.cones.tip(distance)[0]
        return float(across * math.sqrt(1 - self.trace.sine(distance) ** 2))

    def sizes(self) -> dict[str, Any]:
        sizes: dict[str, Any] = body_values(self.body)
        if self.blank.blunted:
            sizes |= {
                "chamfer": self.blank.blunted,
                "blunted_tip_diameter": 2 * self.blank.crest()[0].start[0],
            }
        if self.is_curved:
            sizes["hand"] = hand_name(self.hand)
        return sizes | (shaft_values(self.blank.shaft) if self.blank.shaft else {})


@dataclass(kw_only=True)
class BevelDrive(Drive):
    pinion: BevelPart
    wheel: BevelPart
