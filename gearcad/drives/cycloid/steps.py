"""The steps of the kind `cycloid-pair`."""

from __future__ import annotations

from gearcad.drives.cycloid.geometry.drive import cycloid_drive
from gearcad.drives.cycloid.geometry.parts import CycloidGear, Lantern
from gearcad.drives.cycloid.keys import CycloidPairKeys
from gearcad.drives.cycloid.shape import lantern_shape
from gearcad.drives.plane.check import turn_plane_pair
from gearcad.drives.plane.geometry.parts import PlanePair
from gearcad.drives.plane.shape import outline_flat, outline_shape
from gearcad.making.steps import PartSteps, Steps
from gearcad.sheets.drawings import Drawings, Pages


def _drawings() -> Drawings[PlanePair]:
    from gearcad.drives.cycloid.sheets import assembly, lantern, pages

    by_part: Pages = {CycloidGear: pages.gear_page, Lantern: lantern.lantern_page}
    return Drawings(by_part, assembly.cycloid_assembly)


_GEAR = PartSteps(CycloidGear, outline_shape, outline_flat)
_LANTERN = PartSteps(Lantern, lantern_shape)
CYCLOID_PAIR = Steps(CycloidPairKeys, cycloid_drive, [_GEAR, _LANTERN], _drawings, turn_plane_pair)
