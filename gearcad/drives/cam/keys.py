"""The keys of the kind `cam`, and of its segments."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, Literal, Self

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys
from gearcad.errors import DesignError, refusal
from gearcad.language import Phrase, Words, alternatives
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import LIFT_UNIT, SIZE, Keys, key
from gearcad.model.values import read_quantity

Form = Literal["plate", "face", "conjugate", "constant-breadth", "barrel", "wedge"]
Tip = Literal["roller", "knife", "flat", "mushroom"]
LawName = Literal[
    "uniform",
    "parabolic",
    "harmonic",
    "cycloidal",
    "modified-sine",
    "modified-trapezoid",
    "polynomial-345",
    "polynomial-4567",
    "table",
]


class Segment(Keys):
    """A rise, a dwell or a return."""

    text_form: ClassVar[Words] = alternatives(["ANGLE", "ANGLE:LIFT:LAW"])

    angle: float = key(..., "Cam angle that it takes", "°", (0.1, 360))
    lift: float | None = key(
        None, "Signed lift, in mm or degrees of swing; absent in a dwell", LIFT_UNIT, (-5000, 5000)
    )
    law: LawName | None = key(None, "Law; cycloidal if absent")
    blend: float = key(0.0, "Share of a uniform motion that is blended at each end", "", (0, 0.5))
    lifts: tuple[float, ...] = key(
        (), "A table's lifts from the segment's start", LIFT_UNIT, (-5000, 5000), items=(0, 721)
    )
    angles: tuple[float, ...] = key(
        (), "Their angles; evenly spaced if absent", "°", (0, 360), items=(0, 721)
    )

    @classmethod
    def from_text(cls, text: str) -> Self:
        """ANGLE, or ANGLE:LIFT:LAW, or ANGLE:LIFT:uniform:BLEND."""
        values = text.split(":")
        if len(values) > 4 or not read_quantity(values[0], "°"):
            remedy = Phrase("give each as ANGLE or ANGLE:LIFT:LAW, as in 90:20:cycloidal")
            raise refusal("segments", text, remedy)
        keys: dict[str, Any] = dict(zip(("angle", "lift", "law", "blend"), values, strict=False))
        return cls(**keys)

    @property
    def total_lift(self) -> float:
        return self.lifts[-1] if self.lifts else self.lift or 0.0

    @property
    def law_name(self) -> LawName | None:
        """None in a dwell."""
        if self.lifts:
            return "table"
        return (self.law or "cycloidal") if self.lift else None


class CamKeys(DesignKeys, BodyKeys):
    kind: ClassVar[str] = "cam"
    title: ClassVar[Phrase] = Phrase("Cam")
    summary: ClassVar[Phrase] = Phrase(
        "A cam from its follower's law of motion, sized if its radius is left open."
    )
    usual_parts: ClassVar[tuple[str, ...]] = ("cam",)
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS | {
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

    segments: tuple[Segment, ...] = key(
        ..., "Rises, dwells and returns, in order", usual=True, items=(1, 48)
    )
    form: Form = key("plate", "Form of the cam", usual=True)
    follower: Tip = key("roller", "What touches the cam", usual=True)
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

    def __init__(self, /, **given: Any) -> None:
        super().__init__(**given)
        for text in _lift_texts(given["segments"]):
            self._refuse_other_unit(text)

    @property
    def is_swinging(self) -> bool:
        return self.motion == "swinging"

    def _refuse_other_unit(self, lift: str) -> None:
        found = read_quantity(lift, "mm" if self.is_swinging else "°")
        if found and found.unit:
            reason = Phrase('give a length, or an angle with motion = "swinging"')
            if self.is_swinging:
                reason = Phrase("a rocker's lift is its swing; give it in degrees")
            raise DesignError(refusal("lift", lift, reason).text, "segments")


def _lift_texts(segments: Any) -> Iterator[str]:
    """The lifts that are given as text, and so may name a unit."""
    for segment in segments.split() if isinstance(segments, str) else segments:
        lifts: list[Any] = []
        if isinstance(segment, str):
            lifts = segment.split(":")[1:2]
        elif isinstance(segment, Mapping):
            table = segment.get("lifts")
            listed = table if isinstance(table, list | tuple) else ()
            lifts = [segment.get("lift"), *(table.split() if isinstance(table, str) else listed)]
        yield from (lift for lift in lifts if isinstance(lift, str))


class CamPartKeys(BodyPartKeys):
    width: float | None
    roller_radius: float | None
    prime_radius: float | None
    offset: float | Literal["auto"]
    arm_length: float | None
    pivot_distance: float | None
    keyway_angle: float
    groove_depth: float | None
    length: float | None
    height: float | None
    cutter_diameter: float | None
    rpm: float | None
    follower_mass: float | None
