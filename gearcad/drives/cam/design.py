"""The kind `cam`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

from gearcad.bodies.keys import BodyKeys
from gearcad.drives.cam.geometry.drive import cam_drive
from gearcad.drives.cam.geometry.motion import Segment
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.model.keys import SIZE, key

if TYPE_CHECKING:
    from gearcad.checking.turning import Finding
    from gearcad.drafting.sheet import Sheet
    from gearcad.drafting.view import View


class Cam(Design, BodyKeys):
    """A cam from its follower's law of motion, sized if its radius is left open."""

    kind: ClassVar[str] = "cam"
    title: ClassVar[Phrase] = Phrase("Cam")
    optional_keys: ClassVar[frozenset[str]] = frozenset(
        {
            *BodyKeys.model_fields,
            "roller_radius",
            "offset",
            "arm_length",
            "pivot_distance",
            "length",
            "height",
            "groove_depth",
            "keyway_angle",
            "rpm",
            "follower_mass",
            "prime_radius",
            "cutter_diameter",
        }
    )

    segments: tuple[Segment, ...] = key(
        ..., "Rises, dwells and returns, in order", usual=True, items=(1, 48)
    )
    form: Literal["plate", "face", "conjugate", "constant-breadth", "barrel", "wedge"] = key(
        "plate", "Form of the cam", usual=True
    )
    follower: Literal["roller", "knife", "flat", "mushroom"] = key(
        "roller", "What touches the cam", usual=True
    )
    motion: Literal["translating", "swinging"] = key(
        "translating", "How the follower moves", usual=True
    )
    roller_radius: float | None = key(
        None, "Radius of the roller, or of a mushroom's face", "mm", (0.05, 5000), usual=True
    )
    prime_radius: float | None = key(
        None,
        "Least radius of the roller's centre, or of a barrel's groove; sized if absent",
        "mm",
        (0.1, 20_000),
        usual=True,
    )
    width: float | None = key(
        None, "Width of the cam; length of a barrel", "mm", (0.05, 10_000), usual=True
    )
    offset: float | Literal["auto"] = key(
        0.0,
        "Follower's line from the axis; a flat rocker's face from its pivot",
        "mm",
        (-10_000, 10_000),
    )
    arm_length: float | None = key(None, "Length of a rocker's arm", "mm", SIZE)
    pivot_distance: float | None = key(
        None, "From the axis to a rocker's pivot; the best is found if absent", "mm", SIZE
    )
    max_pressure_angle: float | None = key(
        None, "Limit of the pressure angle; 30, or 45 for a rocker, if absent", "°", (1, 80)
    )
    min_curvature_radius: float | None = key(
        None, "Limit of the convex radius; a tenth of the stroke if absent", "mm", SIZE
    )
    rotation: Literal["ccw", "cw"] = key("ccw", "Sense of rotation, seen from +Z")
    keyway_angle: float = key(
        90.0, "From +X to the keyway; the follower is at 90, or at 0 on a barrel", "°", (-360, 360)
    )
    groove_depth: float | None = key(None, "Depth of a groove", "mm", SIZE)
    length: float | None = key(None, "Length of a wedge; sized if absent", "mm", (0.5, 100_000))
    height: float | None = key(None, "Least height of a wedge", "mm", SIZE)
    cutter_diameter: float | None = key(
        None, "End mill whose path is tabulated; the roller's size if absent", "mm", SIZE
    )
    rpm: float | None = key(None, "Speed, for the spring force", "1/min", (0.001, 100_000))
    follower_mass: float | None = key(
        None, "Moving mass at the follower's tip", "kg", (1e-6, 100_000)
    )

    usual_parts: ClassVar[tuple[str, ...]] = ("cam",)

    def _compute(self) -> Drive:
        return cam_drive(self, self._part_keys(0))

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
