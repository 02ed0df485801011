"""A kind's steps, run on a design's keys."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import TYPE_CHECKING, Any, Generic, NamedTuple

from gearcad.checking.findings import Finding
from gearcad.errors import DesignError, refusal
from gearcad.language import Language, Phrase
from gearcad.making import limits
from gearcad.making.allowances import allowances_of, with_allowance
from gearcad.making.notices import body_notices, cutting_notices, density_notices, nozzle_notices
from gearcad.making.part import MadePart
from gearcad.making.remedies import tried_notice, tried_refusal
from gearcad.making.steps import D, K, Steps
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.labels import label_parts
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel, TurnedPart
from gearcad.model.worksheet import Step, Worksheet
from gearcad.solids.mesh import Mesh

if TYPE_CHECKING:
    from gearcad.making.loaded import Loaded, Sized
    from gearcad.sheets.bound_set import BoundSet


class Stage(NamedTuple):
    """A product that is a stage of a larger one."""

    title: Phrase
    product: AnyProduct
    names: Mapping[str, str]
    """What its parts are called there."""


class Product(Generic[K, D]):
    """The drive is computed at once. Shapes, sheets and the check wait until they are asked for."""

    stages: Sequence[Stage] = ()
    """Of a train."""
    shaft_sheets: Sequence[tuple[Phrase, Worksheet]] = ()

    def __init__(self, steps: Steps[K, D], keys: K, sized: Sized | None = None) -> None:
        self.steps = steps
        self.loaded = loaded = _loaded(steps, keys, sized) if keys.load.is_given else None
        self.keys = keys = loaded.keys if loaded else keys
        self._sized_by, self.drive = (
            (loaded.sized_by, loaded.drive) if loaded else steps.computed(keys)
        )
        self.labels = label_parts(keys, self.drive)
        self.allowances = allowances_of(keys)
        looser = self._looser_drive()
        self.parts = {
            name: self._made(part, looser.parts[name]) for name, part in self.drive.parts.items()
        }
        self.untried_notices = self.drive.notices + density_notices(self.labels)
        for part in self.parts.values():
            self.untried_notices += body_notices(part.model, is_assembled=len(self.parts) > 1)
            self.untried_notices += nozzle_notices(part.printed, self.allowances.nozzle)
            self.untried_notices += cutting_notices(keys, part)
        self._sheets: dict[Language, BoundSet[D]] = {}

    @classmethod
    def of(cls, steps: Steps[K, D], keys: K, sized: Sized | None = None) -> Product[K, D]:
        """As the class itself, but a refusal's advice has been tried."""
        try:
            return cls(steps, keys, sized)
        except DesignError as error:
            raise tried_refusal(error, keys, partial(_trial, steps)) from None

    @cached_property
    def notices(self) -> list[Notice]:
        trial = partial(_trial, self.steps)
        found = [tried_notice(notice, self.keys, trial) for notice in self.untried_notices]
        return found + (self.loaded.notices() if self.loaded else [])

    def drive_values(self) -> dict[str, Any]:
        return self.drive.values() | (self.loaded.values() if self.loaded else {})

    @property
    def runners_up(self) -> list[dict[str, Any]]:
        """Other drives that pass, where this one was sized."""
        return self.loaded.runners_up() if self.loaded else []

    def verdict(self) -> list[Phrase]:
        """What was chosen under a load, and where the drive is weakest."""
        return self.loaded.verdict() if self.loaded else []

    def conclusion(self) -> list[Phrase]:
        """The same as a report has it."""
        return self.loaded.conclusion() if self.loaded else []

    def rated_steps(self, part: str | None) -> list[Step]:
        """What the rating reports of a part, or of the drive."""
        return self.loaded.rating.steps_of(part) if self.loaded else []

    def sheets(self, language: Language | None = None) -> BoundSet[D]:
        """In the design's own language, unless another is given."""
        from gearcad.sheets.bound_set import BoundSet

        language = language or self.keys.drawing.lang
        if language not in self._sheets:
            parts = self.parts
            self._sheets[language] = BoundSet(
                self.steps.drawings(),
                self.drive,
                self.keys.title,
                self.keys.drawing,
                self.labels,
                lambda part: parts[part.name].mass,
                language,
            )
        return self._sheets[language]

    def refuse_huge_meshes(self) -> None:
        """For all parts at once, so that no time goes on the first if the second is too large."""
        fewest = {
            name: partial(part.steps.fewest_triangles, part.model)
            for name, part in self.parts.items()
        }
        limits.refuse_counts(fewest, self.keys.tolerance)
        shapes = {name: part.printed_shape for name, part in self.parts.items()}
        limits.refuse_huge_meshes(shapes, self.keys.tolerance)

    def findings(self) -> list[Finding]:
        """What `gearcad check` finds."""
        self.refuse_huge_meshes()
        return self.steps.check(self.keys, self.drive, cache(self.mesh_of))

    def mesh_of(self, part: PartModel, tolerance: float) -> Mesh:
        return self.parts[part.name].mesh_within(tolerance)

    def _looser_drive(self) -> D:
        """The drive again with the process's backlash, for the meshes."""
        backlash = self.allowances.backlash
        if not backlash:
            return self.drive
        try:
            return self.steps.drive(self._sized_by.revised(**self.drive.settled, backlash=backlash))
        except DesignError as error:
            cause = Phrase("its backlash is too much for these teeth ({why})", why=error.text)
            raise refusal(
                "process", self.keys.process, cause, Phrase("give backlash yourself")
            ) from None

    def _made(self, part: PartModel, printed: PartModel) -> MadePart:
        if self.allowances.bore_allowance and isinstance(printed, TurnedPart):
            printed = replace(
                printed, body=with_allowance(printed.body, self.allowances.bore_allowance)
            )
        return MadePart(
            part,
            printed,
            self.steps.of_part(part),
            self.labels[part.name].density,
            self.keys.tolerance,
            self.allowances.edge_relief,
            {step.term.key: step.value for step in self.rated_steps(part.name)},
        )


def _loaded(steps: Steps[K, D], keys: K, sized: Sized | None) -> Loaded[K, D]:
    from gearcad.making.loaded import Loaded

    return Loaded(steps, keys, sized)


def _trial(steps: Steps[Any, Any], keys: DesignKeys) -> list[Notice]:
    return Product(steps, keys).untried_notices


AnyProduct = Product[DesignKeys, Drive]
