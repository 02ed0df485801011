"""The kind `cam`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from gearcad.drives.cam.geometry.blank import CAM
from gearcad.drives.cam.geometry.drive import cam_drive
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.drives.cam.keys import CamKeys
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive

if TYPE_CHECKING:
    from gearcad.checking.turning import Finding
    from gearcad.drafting.sheet import Sheet
    from gearcad.drafting.view import View


class Cam(CamKeys, Design):
    """A cam from its follower's law of motion, sized if its radius is left open."""

    kind: ClassVar[str] = "cam"
    title: ClassVar[Phrase] = CAM

    def _compute(self) -> Drive:
        return cam_drive(self)

    def findings(self) -> list[Finding]:
        from gearcad.drives.cam.check import follow

        (part,) = self.model.of_type(CamPart)
        return follow(part, part.mesh, self.tolerance)

    @property
    def _has_theory(self) -> bool:
        return True

    def _theory(self, language: Language) -> Sheet:
        from gearcad.drives.cam.sheets.theory import cam_theory

        return cam_theory(self, language)

    def charts(self, language: Language) -> list[View]:
        from gearcad.drives.cam.sheets.charts import cam_charts

        return cam_charts(self, language)
