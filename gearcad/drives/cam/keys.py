"""The keys of the kind `cam`, and of its segments."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, Literal, Self

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys
from gearcad.errors import DesignError, fault_in, give_only_one, missing, refusal
from gearcad.language import Phrase, Words, alternatives
from gearcad.model.design_keys import MECHANISMS, DesignKeys
from gearcad.model.keys import LIFT_UNIT, SIZE, Keys, key
from gearcad.model.outline_keys import POINTS, OutlineKeys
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
    "drop",
]


class Segment(Keys):
    """A rise, a dwell or a return."""

    text_form: ClassVar[Words] = alternatives(["ANGLE", "ANGLE:LIFT:LAW", "FILE.csv"])

    angle: float = key(..., "Cam angle that it takes", "°", (0, 360))
    lift: float | None = key(
        None, "Signed lift, in mm or degrees of swing; absent in a dwell", LIFT_UNIT, (-5000, 5000)
    )
    law: LawName | None = key(None, "Law; cycloidal if absent")
    blend: float = key(0.0, "Share of a uniform motion that is blended at each end", "", (0, 0.5))
    lifts: tuple[float, ...] = key(
        (), "A table's lifts from the segment's start", LIFT_UNIT, (-5000, 5000), items=POINTS
    )
    angles: tuple[float, ...] = key(
        (), "Their angles; evenly spaced if absent", "°", (0, 360), items=POINTS
    )

    file: str | None = key(
        None, "File with a table of angle and lift, in place of those", "", (1, 4096), is_file=True
    )
    smoothing: float | None = key(
        None, "The most that the law may leave the table", LIFT_UNIT, (0, 100)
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


class CamKeys(DesignKeys, BodyKeys, OutlineKeys):
    kind: ClassVar[str] = "cam"
    shelf: ClassVar[Phrase] = MECHANISMS
    first_group: ClassVar[Phrase] = Phrase("Profile", "group of keys")
    title: ClassVar[Phrase] = Phrase("Cam")
    summary: ClassVar[Phrase] = Phrase(
        "A cam from its follower's law of motion, or that motion from a given cam."
    )
    usual_parts: ClassVar[tuple[str, ...]] = ("cam",)
    load_amounts: ClassVar[tuple[str, ...]] = ("force",)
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
        "base_radius",
        "nose_radius",
        "lift",
        "duration",
        "smoothing",
    }

    segments: tuple[Segment, ...] = key(
        (), "Rises, dwells and returns, in order", usual=True, items=(0, 48)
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
    max_return_pressure_angle: float | None = key(
        None,
        "Limit on the return; if absent, none with a spring, and otherwise the rise's",
        "°",
        (1, 80),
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
    profile: Literal["three-arc"] | None = key(None, "A profile of arcs, in place of the segments")
    base_radius: float | None = key(None, "Base radius of that profile", "mm", (0.1, 20_000))
    nose_radius: float | None = key(None, "Nose radius of that profile", "mm", (0.01, 20_000))
    lift: float | None = key(None, "Lift of that profile", "mm", (0.01, 5000))
    duration: float | None = key(None, "Cam angle over which that profile lifts", "°", (10, 340))
    outline: str | None = key(
        None,
        "File with a given outline, in place of the segments: a DXF or a table of points",
        "",
        (1, 4096),
        is_file=True,
    )
    smoothing: float | None = key(
        None, "The most that a curve may leave those points, or a table", "mm", (0, 100)
    )

    def __init__(self, /, **given: Any) -> None:
        super().__init__(**given)
        for text in _lift_texts(given.get("segments") or ()):
            self._refuse_other_unit(text)

    @property
    def source(self) -> str:
        """The key that the cam comes from."""
        ways = {
            "segments": self.segments,
            "profile": self.profile,
            "outline": self.outline_x or self.outline_y or self.outline_bulges,
        }
        given = [name for name, value in ways.items() if value]
        if not given:
            raise missing(
                "segments", Phrase('give [[segments]] tables, profile = "three-arc" or outline')
            )
        if len(given) > 1:
            raise fault_in(given[1], give_only_one(given[0]))
        return given[0]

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
    base_radius: float | None
    nose_radius: float | None
    lift: float | None
    duration: float | None
    smoothing: float | None
