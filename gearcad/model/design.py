"""The base of every kind of design."""

from __future__ import annotations

import os
from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self, TypeVar

from pydantic import PrivateAttr

from gearcad.errors import DesignError, refusal
from gearcad.language import Language, Phrase
from gearcad.making.allowances import (
    Allowances,
    MakingKeys,
    allowances_of,
    making_notices,
    with_allowance,
)
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import Each, Keys, PartKeys, key, keys_of
from gearcad.model.notices import Notice
from gearcad.model.part import Part, PartModel
from gearcad.model.worksheet import Worksheet

if TYPE_CHECKING:
    from gearcad.checking.turning import Finding
    from gearcad.drafting.sheet import Sheet
    from gearcad.drafting.view import View
    from gearcad.sheets.assembly import Assembly

P = TypeVar("P")
FORMAT = 1
"""The version of design files and reports."""
Format = Literal["step", "stl", "dxf", "pdf", "html", "3mf", "cut"]

_UNUSED = Phrase("{key} has no effect on this design; remove it")
_NO_AIM = Phrase('aim has no shift to choose; give shift = "auto", or remove it')
_DENSITY = Phrase(
    'the density of "{material}" is not known, so the mass is that of steel; give density'
)


@dataclass
class Drive:
    """Everything that follows from a design's keys."""

    parts: dict[str, PartModel]
    worksheet: Worksheet = field(default_factory=Worksheet)
    notices: list[Notice] = field(default_factory=list)
    extras: dict[str, Any] = field(default_factory=dict)
    """Values for the report that no worksheet step gives."""
    meshes: list[tuple[str, Worksheet]] = field(default_factory=list)
    """The calculation of each mesh, by name, where there are several."""

    def of_type(self, kind: type[P]) -> list[P]:
        return [part for part in self.parts.values() if isinstance(part, kind)]


class Design(MakingKeys):
    """A validated design. Making one computes its numbers; solids and sheets wait until asked."""

    kind: ClassVar[str]
    title: ClassVar[Phrase]
    is_top_level: ClassVar[bool] = True
    optional_keys: ClassVar[frozenset[str]] = frozenset()
    """Keys that are warned of when they are set and no part reads them."""
    synonyms: ClassVar[Mapping[str, str]] = {
        "m": "module",
        "z": "teeth",
        "x": "shift",
        "b": "width",
        "q": "diameter_factor",
        "alpha": "pressure_angle",
        "beta": "helix_angle",
        "dp": "diametral_pitch",
        "face_width": "width",
        "thickness": "width",
        "profile_shift": "shift",
        "number_of_teeth": "teeth",
        "hole": "bore",
        "shaft": "bore",
        "aw": "center_distance",
    }

    tolerance: float = key(
        0.01, "Largest distance of a mesh from the true surface", "mm", (0.0005, 5)
    )
    density: Each[float | None] = key(
        None, "Density; found from the material if absent", "g/cm³", (0.01, 25)
    )
    formats: tuple[Format, ...] = key(
        ("step", "stl", "dxf", "pdf"), "Files to write", items=(1, 12)
    )
    drawing: DrawingKeys = key(DrawingKeys(), "Drawing")

    _model: Drive = PrivateAttr()
    _looser: Design | None = PrivateAttr(None)
    _used: set[str] = PrivateAttr(default_factory=set)

    def __init__(self, /, **keys: Any) -> None:
        super().__init__(**keys)
        self._check_lists(self)
        self._check_lists(self.drawing)
        self.drawing.check_span_limits(len(self.part_names))
        self._model = self._compute()
        unused = sorted(self.model_fields_set & self.optional_keys - self._used)
        self._model.notices += [
            Notice("unused-key", None, k, _NO_AIM if k == "aim" else _UNUSED.fill(key=k))
            for k in unused
        ]
        self._model.notices += [
            Notice("density", part.name, "density", _DENSITY.fill(material=part.material))
            for part in self._model.parts.values()
            if part.density is None
        ]
        if backlash := self.allowances.backlash:
            try:
                self._looser = self.revised(**self._settled(), backlash=backlash, process=None)
            except DesignError as error:
                reason = (
                    f"its backlash is too much for these teeth ({error}); give backlash yourself"
                )
                raise refusal("process", self.process, reason) from None
        for part in self._model.parts.values():
            if self.allowances.bore_allowance:
                self.printed_part(part.name)
            self._model.notices += making_notices(self, part)

    @property
    @abstractmethod
    def part_names(self) -> tuple[str, ...]:
        """The parts that a list of one value a part refers to, in order."""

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

    @classmethod
    def names_of_parts(cls, layout: object = "simple") -> tuple[str, ...]:
        """Before there is a design. Only a planetary set's parts depend on a key, its layout."""
        layouts = keys_of(cls)["layout"].choices if "layout" in keys_of(cls) else ()
        return cls.model_construct(layout=layout if layout in layouts else "simple").part_names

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

    def _settled(self) -> dict[str, Any]:
        """Keys that pin down what was chosen, so that more backlash cannot change the choice."""
        return {}

    def assembly(self, language: Language) -> Assembly | None:
        return None

    @property
    def _has_theory(self) -> bool:
        """Whether there is a sheet for a course in the theory of machines."""
        return False

    def _theory(self, language: Language) -> Sheet:
        raise NotImplementedError

    def charts(self, language: Language) -> list[View]:
        return []

    def findings(self) -> list[Finding]:
        """What `gearcad check` finds."""
        from gearcad.checking.turning import turn_drive

        return turn_drive(self)

    def sheet_makers(self, language: Language) -> dict[str, Callable[[], Sheet]]:
        """Every sheet by its file's name, in the order of the bound set."""
        from gearcad.sheets.assembly_sheets import assembly_sheets

        makers = assembly_sheets(self, language)
        makers |= {name: partial(part.sheet, language) for name, part in self._model.parts.items()}
        if self._has_theory:
            makers["theory"] = cache(lambda: self._theory(language))
        return makers

    def with_output(self, formats: Sequence[str] | str | None, lang: Language | None) -> Self:
        changes: dict[str, Any] = {} if formats is None else {"formats": formats}
        if lang:
            changes["drawing"] = self.drawing.revised(lang=lang)
        return self.revised(**changes) if changes else self

    def _part_keys(self, index: int) -> PartKeys:
        return PartKeys(self, index, self.part_names[index], self._used)

    def _check_lists(self, table: Keys) -> None:
        names = self.part_names
        for name, spec in keys_of(type(table)).items():
            value = getattr(table, name)
            if spec.per_part and isinstance(value, tuple) and len(value) not in (1, len(names)):
                each = f", or one for each of {', '.join(names)}" if len(names) > 1 else ""
                raise refusal(name, value, f"give one value{each}")

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.__dict__ == other.__dict__

    def __hash__(self) -> int:
        return hash((type(self), *self.__dict__.values()))

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (type(self), self.given())


class MeshingDesign(Design):
    """The keys of every design with teeth that mesh."""

    backlash: float = key(
        0.0,
        "Normal backlash of the pair; each part is thinned by half of it",
        "mm",
        (0, 100),
        usual=True,
    )
    hand: Literal["right", "left"] = key("right", "Hand of the first part's teeth")
    pressure_angle: float = key(20.0, "Normal pressure angle", "°", (10, 35))
    center_distance_error: float = key(
        0.0, "How far apart `gearcad check` moves the shafts", "mm", (-100, 100)
    )


def _rebuild(kind: type[Design], keys: dict[str, Any]) -> Design:
    return kind(**keys)
