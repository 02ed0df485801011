"""The steps of the kind `planetary`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gearcad.bodies.disc import DiscPart
from gearcad.bodies.shaft_part import ShaftPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.steps import GEAR_PART
from gearcad.drives.planetary.check import turn_set
from gearcad.drives.planetary.geometry.drive import planetary_drive
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.making.steps import DISC, SHAFT, Steps
from gearcad.sheets.drawings import Drawings, Pages

if TYPE_CHECKING:
    from gearcad.rating.plan import Loading


def _loading() -> Loading[PlanetaryKeys, PlanetaryDrive]:
    from gearcad.drives.cylindrical.sizing import stronger_teeth
    from gearcad.drives.planetary.rating import rate_set
    from gearcad.drives.planetary.sizing import set_plan
    from gearcad.rating.plan import Loading

    return Loading(rate_set, set_plan, stronger_teeth)


def _drawings() -> Drawings[PlanetaryDrive]:
    from gearcad.drives.cylindrical.sheets.pages import gear_page
    from gearcad.drives.planetary.sheets import assembly, theory
    from gearcad.sheets.disc import disc_page
    from gearcad.sheets.shaft_views import shaft_page

    pages: Pages = {GearPart: gear_page, DiscPart: disc_page, ShaftPart: shaft_page}
    return Drawings(pages, assembly.planetary_assembly, theory.SET_THEORY)


PLANETARY = Steps(
    PlanetaryKeys, planetary_drive, [GEAR_PART, DISC, SHAFT], _drawings, turn_set, _loading
)
