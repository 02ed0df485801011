"""The steps of the kind `noncircular-pair`."""

from __future__ import annotations

from functools import partial

from gearcad.drives.noncircular.geometry.drive import noncircular_drive
from gearcad.drives.noncircular.geometry.motion_table import motion_table
from gearcad.drives.noncircular.geometry.parts import LobedGear, NoncircularPair
from gearcad.drives.noncircular.keys import NoncircularPairKeys
from gearcad.drives.plane.check import turn_plane_pair
from gearcad.drives.plane.shape import outline_flat, outline_shape
from gearcad.making.steps import PartSteps, Steps
from gearcad.sheets.drawings import Drawings


def _drawings() -> Drawings[NoncircularPair]:
    from gearcad.drives.noncircular.sheets import pages, theory

    return Drawings({LobedGear: pages.gear_page}, pages.lobed_assembly, theory.PAIR_THEORY)


_GEAR = PartSteps(
    LobedGear, outline_shape, outline_flat, lambda part: {"motion": partial(motion_table, part)}
)
NONCIRCULAR_PAIR = Steps(
    NoncircularPairKeys, noncircular_drive, [_GEAR], _drawings, turn_plane_pair
)
