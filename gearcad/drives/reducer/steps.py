"""The steps of the kind `cycloid-drive`."""

from __future__ import annotations

from gearcad.bodies.disc import DiscPart
from gearcad.bodies.shaft_part import ShaftPart
from gearcad.drives.plane.geometry.parts import OutlinePart
from gearcad.drives.plane.steps import OUTLINE_PART
from gearcad.drives.reducer.check import turn_discs
from gearcad.drives.reducer.geometry.drive import cycloid_set
from gearcad.drives.reducer.geometry.parts import CycloidSet, Eccentric
from gearcad.drives.reducer.keys import CycloidDriveKeys
from gearcad.drives.reducer.shape import eccentric_flat, eccentric_shape
from gearcad.making.steps import DISC, SHAFT, PartSteps, Steps
from gearcad.sheets.drawings import Drawings, Pages


def _drawings() -> Drawings[CycloidSet]:
    from gearcad.drives.reducer.sheets import assembly, pages
    from gearcad.sheets.disc import disc_page
    from gearcad.sheets.shaft_views import shaft_page

    by_part: Pages = {
        OutlinePart: pages.disc_or_ring_page,
        Eccentric: pages.eccentric_page,
        DiscPart: disc_page,
        ShaftPart: shaft_page,
    }
    return Drawings(by_part, assembly.set_assembly)


_ECCENTRIC = PartSteps(Eccentric, eccentric_shape, eccentric_flat)
CYCLOID_DRIVE = Steps(
    CycloidDriveKeys, cycloid_set, [OUTLINE_PART, _ECCENTRIC, DISC, SHAFT], _drawings, turn_discs
)
