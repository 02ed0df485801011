"""The kind `cam`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from gearcad.drives.cam.geometry.blank import CAM
from gearcad.drives.cam.geometry.drive import cam_drive
from gearcad.drives.cam.geometry.parts import CamDrive, CamPart
from gearcad.drives.cam.keys import CamKeys
from gearcad.language import Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.sheets.drawings import Drawings

if TYPE_CHECKING:
    from gearcad.checking.turning import Finding


class Cam(CamKeys, Design):
    """A cam from its follower's law of motion, sized if its radius is left open."""

    kind: ClassVar[str] = "cam"
    title: ClassVar[Phrase] = CAM

    def _compute(self) -> Drive:
        return cam_drive(self)

    def drawings(self) -> Drawings[CamDrive]:
        from gearcad.drives.cam.sheets import pages, theory

        return Drawings({CamPart: pages.cam_page}, theory=theory.CAM_THEORY)

    def findings(self) -> list[Finding]:
        from gearcad.drives.cam.check import follow

        (part,) = self.model.of_type(CamPart)
        return follow(part, part.mesh, self.tolerance)
