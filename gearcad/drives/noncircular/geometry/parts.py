"""The records of a non-circular gear, and of a pair of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gearcad.drives.noncircular.geometry.centrodes import Lobe
from gearcad.drives.noncircular.geometry.cutting import ADDENDUM, DEDENDUM
from gearcad.drives.plane.geometry.parts import OutlinePart, PlanePair, Rim
from gearcad.geometry.arrays import TAU, Array, Values, azimuth, norm, polar
from gearcad.geometry.rolling import PitchCurve


@dataclass(eq=False, kw_only=True)
class LobedGear(OutlinePart):
    centrode: PitchCurve
    lobe: Lobe

    def pitch_radius(self, bearings: Values) -> Array:
        points = self.centrode.points[:-1]
        return np.asarray(np.interp(bearings, azimuth(points), norm(points), period=TAU))

    def rim_at(self, bearing: float) -> Rim:
        pitch, module = float(self.pitch_radius(bearing)), self.worksheet["m"]
        return Rim(pitch - DEDENDUM * module, pitch + ADDENDUM * module, pitch)

    def pitch_line(self) -> Array:
        bearings = np.linspace(0, TAU, 361)
        return polar(self.pitch_radius(bearings), bearings)


@dataclass(kw_only=True)
class NoncircularPair(PlanePair):
    first: LobedGear
    second: LobedGear
