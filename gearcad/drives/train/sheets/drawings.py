"""All that is drawn of a train. Its parts' sheets are those of their own families."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from gearcad.drives.belt.steps import BELT_DRIVE
from gearcad.drives.bevel.steps import BEVEL_PAIR
from gearcad.drives.chain.steps import CHAIN_DRIVE
from gearcad.drives.compound.steps import COMPOUND_GEAR
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.sheets.theory import SET_THEORY
from gearcad.drives.planetary.steps import PLANETARY
from gearcad.drives.rack.steps import RACK_PINION
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.drives.train.sheets.assembly import train_assembly
from gearcad.drives.train.sheets.kinematic import kinematic_page
from gearcad.drives.worm.steps import WORM_PAIR
from gearcad.language import Phrase, joined
from gearcad.sheets.drawings import THEORY_CODE, Diagram, Drawings

_CODE = Phrase("K3", "code of a kinematic diagram")
_KINEMATIC = Phrase("Kinematic diagram")
_FAMILIES = (PLANETARY, BEVEL_PAIR, WORM_PAIR, CHAIN_DRIVE, BELT_DRIVE, RACK_PINION, COMPOUND_GEAR)


def train_drawings() -> Drawings[TrainDrive]:
    pages = {part: page for steps in _FAMILIES for part, page in steps.drawings().pages.items()}
    return Drawings(pages, train_assembly, diagrams=_diagrams)


def _diagrams(drive: TrainDrive) -> Iterator[Diagram]:
    yield Diagram("kinematic", _CODE, _KINEMATIC, partial(kinematic_page, drive))
    for link in drive.links:
        if isinstance(link.drive, PlanetaryDrive):
            code = joined("", [THEORY_CODE, str(link.stage)])
            page = partial(SET_THEORY.page, link.drive)
            yield Diagram(f"{link.stage}-theory", code, SET_THEORY.title(link.drive), page)
