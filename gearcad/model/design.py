"""The base of every kind of design."""

from __future__ import annotations

import os
from abc import abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import PrivateAttr

from gearcad.errors import DesignError, refusal
from gearcad.language import Language, Phrase
from gearcad.making.allowances import Allowances, allowances_of, making_notices, with_allowance
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.labels import PartLabel, label_parts
from gearcad.model.notices import Notice
from gearcad.model.part import Part, PartModel
from gearcad.sheets.drawings import Drawings

if TYPE_CHECKING:
    from gearcad.checking.turning import Finding
    from gearcad.sheets.bound_set import BoundSet

FORMAT = 1
"""The version of design files and reports."""

_DENSITY = Phrase(
    'the density of "{material}" is not known, so the mass is that of steel; give density'
)


class Design(DesignKeys):
    """A validated design. Making one computes its numbers; solids and sheets wait until asked."""

    kind: ClassVar[str]
    title: ClassVar[Phrase]

    _model: Drive = PrivateAttr()
    _looser: Design | None = PrivateAttr(None)

    def __init__(self, /, **keys: Any) -> None:
        super().__init__(**keys)
        self._model = self._compute()
        for part in self._model.parts.values():
            part.design = self
        self._model.notices += [
            Notice("density", name, "density", _DENSITY.fill(material=label.material))
            for name, label in self.labels.items()
            if label.density is None
        ]
        if backlash := self.allowances.backlash:
            try:
                self._looser = self.revised(**self._model.settled, backlash=backlash, process=None)
            except DesignError as error:
                reason = (
                    f"its backlash is too much for these teeth ({error}); give backlash yourself"
                )
                raise refusal("process", self.process, reason) from None
        for part in self._model.parts.values():
            if self.allowances.bore_allowance:
                self.printed_part(part.name)
            self._model.notices += making_notices(self, part)

    @abstractmethod
    def _compute(self) -> Drive: ...

    @property
    def parts(self) -> dict[str, Part]:
        return {name: Part(model) for name, model in self._model.parts.items()}

    @property
    def drive(self) -> dict[str, Any]:
        """The values of the drive as a whole, such as `ratio` and `center_distance`."""
        return self._model.worksheet.values() | self._model.extras

    @property
    def warnings(self) -> list[Notice]:
        """Each has a `code`, the `part` that it concerns, the `key` to change and a `message`."""
        return list(self._model.notices)

    def report(self) -> dict[str, Any]:
        """What report.json holds."""
        parts, allowances = self._model.parts, self.allowances
        return {
            "format": FORMAT,
            "design": {"kind": self.kind, **self.given()},
            "drive": self.drive,
            "parts": {name: part.values() | {"mass": part.mass} for name, part in parts.items()},
            **({"allowances": allowances._asdict()} if any(allowances) else {}),
            "warnings": [
                {"code": w.code, "part": w.part, "key": w.key, "message": w.message}
                for w in self.warnings
            ],
        }

    def write(
        self,
        folder: str | os.PathLike[str],
        formats: Sequence[str] | str | None = None,
        lang: Language | None = None,
    ) -> list[Path]:
        """Write the result folder and return its files. A failure leaves earlier files whole."""
        from gearcad.files.results import write_results

        return write_results(self.with_output(formats, lang), Path(folder))

    # What follows is for gearcad's own use, and no part of the stable interface.

    @property
    def model(self) -> Drive:
        return self._model

    @property
    def allowances(self) -> Allowances:
        return allowances_of(self)

    def printed_part(self, name: str) -> PartModel:
        part, allowance = (self._looser or self).model.parts[name], self.allowances.bore_allowance
        body = getattr(part, "body", None)
        return part.with_body(with_allowance(body, allowance)) if body and allowance else part

    def findings(self) -> list[Finding]:
        """What `gearcad check` finds."""
        from gearcad.checking.turning import turn_drive

        return turn_drive(self)

    @abstractmethod
    def drawings(self) -> Drawings[Any]: ...

    @property
    def labels(self) -> dict[str, PartLabel]:
        return label_parts(self, self._model)

    def sheets(self, language: Language) -> BoundSet[Any]:
        from gearcad.sheets.bound_set import BoundSet

        return BoundSet(
            self.drawings(),
            self._model,
            self.title,
            self.drawing,
            self.labels,
            lambda part: part.mass,
            language,
        )

    def with_output(self, formats: Sequence[str] | str | None, lang: Language | None) -> Self:
        changes: dict[str, Any] = {} if formats is None else {"formats": formats}
        if lang:
            changes["drawing"] = self.drawing.revised(lang=lang)
        return self.revised(**changes) if changes else self

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.__dict__ == other.__dict__

    def __hash__(self) -> int:
        return hash((type(self), *self.__dict__.values()))

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (type(self), self.given())


def _rebuild(kind: type[Design], keys: dict[str, Any]) -> Design:
    return kind(**keys)
