"""The steps of the kind `compound-gear`."""

from __future__ import annotations

from gearcad.checking.turning import turn_drive
from gearcad.drives.compound.geometry.drive import compound_drive
from gearcad.drives.compound.geometry.parts import CompoundPart
from gearcad.drives.compound.keys import CompoundGearKeys
from gearcad.drives.compound.shape import compound_shape
from gearcad.making.steps import PartSteps, Steps
from gearcad.model.drive import Drive
from gearcad.sheets.drawings import Drawings


def _drawings() -> Drawings[Drive]:
    from gearcad.drives.compound.sheets.pages import compound_page

    return Drawings({CompoundPart: compound_page})


_COMPOUND = PartSteps(CompoundPart, compound_shape)
COMPOUND_GEAR = Steps(CompoundGearKeys, compound_drive, [_COMPOUND], _drawings, turn_drive)
