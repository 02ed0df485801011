"""What a rating finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from gearcad.bodies.torsion import Grip
from gearcad.geometry.arrays import Array
from gearcad.language import Phrase, Words, joined
from gearcad.model.notices import Notice
from gearcad.model.part import TurnedPart
from gearcad.model.worksheet import Step, Worksheet
from gearcad.rating.duty import Duty

Point = Literal["contact", "bending", "heat", "joints", "breaking", "key"]
NOT_RATED, OUTSIDE, OVERLOADED = "not-rated", "outside-table", "overloaded"


class Margin(NamedTuple):
    """One check. It holds at a safety of 1 or more."""

    part: str | None
    point: Point
    value: Step
    limit: Step
    ratio: Step

    @property
    def safety(self) -> float:
        return self.ratio.value

    @property
    def holds(self) -> bool:
        return self.safety > 1 - 1e-9


class Hub(NamedTuple):
    """A part that passes a torque to its shaft."""

    part: TurnedPart
    torque: Step
    allowable: float
    """The stress on its key, over the application factor."""

    @property
    def grip(self) -> Grip:
        return Grip(self.torque.value, self.allowable)


@dataclass
class Rating:
    duty: Duty
    sheets: dict[tuple[str, ...], Worksheet] = field(default_factory=dict)
    """The drive's under (), and each mesh's under its parts where there are several."""
    margins: list[Margin] = field(default_factory=list)
    unchecked: list[tuple[str, Step]] = field(default_factory=list)
    """Stresses that have no allowable, and other values of one part."""
    notices: list[Notice] = field(default_factory=list)
    hubs: dict[str, Hub] = field(default_factory=dict)
    curves: dict[str, Array] = field(default_factory=dict)
    used_factors: set[str] = field(default_factory=set)
    known_factors: list[str] = field(default_factory=list)

    @property
    def weakest(self) -> Margin | None:
        return min(self.margins, key=lambda margin: margin.safety, default=None)

    @property
    def holds(self) -> bool:
        return all(margin.holds for margin in self.margins)

    @property
    def doubts(self) -> int:
        """How often the method is used beyond what its tables cover."""
        return sum(notice.code == OUTSIDE for notice in self.notices)

    def warn(self, code: str, part: str | None, key: str, *reasons: Words) -> None:
        notice = Notice(code, part, key, joined("; ", reasons))
        if notice not in self.notices:
            self.notices.append(notice)

    def leave_out(self, key: str, cause: Phrase) -> None:
        self.warn(NOT_RATED, None, key, cause, Phrase("the teeth are not rated"))

    def steps_of(self, part: str | None) -> list[Step]:
        """Those that the report has, of a part or of the drive. Of several meshes, the worst's."""
        by_safety = sorted(self.margins, key=lambda margin: margin.safety)
        owned = [(m.part, step) for m in by_safety for step in (m.value, m.limit, m.ratio)]
        owned += sorted(self.unchecked, key=lambda pair: -pair[1].value)
        steps = [step for owner, step in owned if owner == part]
        if part is None:
            of_parts = {step.term.key for owner, step in owned if owner}
            every = (step for sheet in self.sheets.values() for step in sheet.steps)
            steps = [step for step in every if step.term.key not in of_parts]
        first = {step.term.key: step for step in reversed(steps) if step.term.key}
        return sorted((step for step in steps if first.get(step.term.key) is step), key=_topic)

    def values_of(self, part: str | None) -> dict[str, float]:
        return {step.term.key: step.value for step in self.steps_of(part)}


def _topic(step: Step) -> int:
    return step.topic
