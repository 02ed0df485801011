"""The steps of the kind `mate`."""

from __future__ import annotations

from gearcad.drives.plane.check import turn_plane_pair
from gearcad.drives.plane.geometry.drive import MatePair, mate_drive
from gearcad.drives.plane.geometry.parts import OutlinePart
from gearcad.drives.plane.keys import MateKeys
from gearcad.drives.plane.shape import outline_flat, outline_shape
from gearcad.making.steps import PartSteps, Steps
from gearcad.sheets.drawings import Drawings


def _drawings() -> Drawings[MatePair]:
    from gearcad.drives.plane.sheets import assembly, pages, theory

    return Drawings({OutlinePart: pages.mate_page}, assembly.mate_assembly, theory.MATE_THEORY)


OUTLINE_PART = PartSteps(OutlinePart, outline_shape, outline_flat)
MATE = Steps(MateKeys, mate_drive, [OUTLINE_PART], _drawings, turn_plane_pair)
