"""The steps of the kinds `pulley` and `belt-drive`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gearcad.drives.belt.check import seat_belts, span_belt
from gearcad.drives.belt.geometry.drive import belt_drive, pulley_drive
from gearcad.drives.belt.geometry.parts import Pulleys, ToothedPart, VeePart
from gearcad.drives.belt.keys import BeltDriveKeys, PulleyKeys
from gearcad.drives.belt.shape import belt_lines, toothed_flat, toothed_shape, vee_shape
from gearcad.making.steps import PartSteps, Steps
from gearcad.sheets.drawings import Drawings

if TYPE_CHECKING:
    from gearcad.rating.plan import Loading


def _loading() -> Loading[BeltDriveKeys, Pulleys]:
    from gearcad.drives.belt.rating import rate_belt
    from gearcad.rating.plan import Loading

    return Loading(rate_belt)


def _pulley_drawings() -> Drawings[Pulleys]:
    from gearcad.drives.belt.sheets import pages

    return Drawings({VeePart: pages.vee_page, ToothedPart: pages.toothed_page})


def _belt_drive_drawings() -> Drawings[Pulleys]:
    from gearcad.drives.belt.sheets import assembly

    return Drawings(_pulley_drawings().pages, assembly.belt_assembly)


_PARTS = (
    PartSteps(VeePart, vee_shape, companions=belt_lines),
    PartSteps(ToothedPart, toothed_shape, toothed_flat, companions=belt_lines),
)

PULLEY = Steps(PulleyKeys, pulley_drive, _PARTS, _pulley_drawings, seat_belts)
BELT_DRIVE = Steps(BeltDriveKeys, belt_drive, _PARTS, _belt_drive_drawings, span_belt, _loading)
