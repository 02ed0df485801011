"""What a point of a circle draws as that rolls outside a pitch circle, or inside it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from gearcad.geometry.arrays import Array, Values, azimuth, turned
from gearcad.geometry.plane_splines import PlaneSpline
from gearcad.geometry.rolling import PitchCircle, Rolling


@dataclass(frozen=True)
class Roulette:
    """On the lower side of a tooth on +X: a face outside, or a flank inside.

    It is followed from the pitch circle, by the `roll` of the small circle in radians.
    """

    pitch_radius: float
    radius: float
    half_angle: float
    """Of the tooth, on the pitch circle."""
    is_face: bool

    @property
    def _rolling(self) -> Rolling:
        part = -self.pitch_radius if self.is_face else self.pitch_radius
        return Rolling(PitchCircle(self.radius), PitchCircle(part))

    def _in_place(self, points: Array) -> Array:
        return turned(points, math.pi * self.is_face - self.half_angle)

    def at(self, roll: Values) -> Array:
        return self._in_place(
            self._rolling.carried(np.array([self.radius, 0.0]), -self.radius * roll)
        )

    def pitch_point(self, roll: Values) -> Array:
        """Its normal passes through this."""
        return self._in_place(self._rolling.part.at(-self.radius * roll).point)

    def angle_at(self, roll: float) -> float:
        return float(azimuth(self.at(roll)))

    def roll_to(self, radius: float) -> float:
        """Half a turn, if it never comes to that radius."""
        sign = 1 if self.is_face else -1
        centers = self.pitch_radius + sign * self.radius
        cos = sign * (centers**2 + self.radius**2 - radius**2) / (2 * centers * self.radius)
        return math.acos(min(max(cos, -1.0), 1.0))

    def spline(self, roll: float, accuracy: float) -> PlaneSpline:
        """Upwards. It goes by length, since the point stands still at the pitch circle."""

        def curve(t: Array) -> Array:
            share = t if self.is_face else 1 - t
            return self.at(2 * np.arccos(1 - share * (1 - math.cos(roll / 2))))

        return PlaneSpline.fitted(curve, accuracy / 2)
