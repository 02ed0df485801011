"""What a family draws, and what it is handed to draw it. No drafting library is loaded here."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeAlias, TypeVar

from gearcad.language import Language, Phrase
from gearcad.model.drawing_keys import DrawingKeys, PartDrawingKeys
from gearcad.model.drive import Drive
from gearcad.model.part import PartModel
from gearcad.standards.roughness import FLANK_RA, flank_ra

if TYPE_CHECKING:
    from gearcad.drafting.page import Page
    from gearcad.drafting.view import View
    from gearcad.sheets.assembly import Assembly, AssemblyBrief

D = TypeVar("D", bound=Drive)
THEORY_CODE = Phrase("TD", "code of a theory sheet")


class Brief(NamedTuple):
    """All that a working drawing needs besides its part."""

    language: Language
    keys: PartDrawingKeys
    drawing: DrawingKeys
    """Of the whole design."""
    mates: Sequence[str] = ()
    """The designations of the parts that it meshes with."""

    def flank_ra(self, is_worm: bool = False) -> float:
        """Of teeth that have an accuracy grade."""
        return self.keys.flank_roughness or flank_ra(self.drawing.grade, is_worm)

    @property
    def profile_ra(self) -> float:
        """Of a working surface that has none."""
        return self.keys.flank_roughness or FLANK_RA


Pages: TypeAlias = "Mapping[type[PartModel], Callable[[Any, Brief], Page]]"
"""The working drawing of each type of part."""


class Theory(NamedTuple, Generic[D]):
    """A sheet for a course in the theory of machines, and the charts that the report repeats."""

    title: Callable[[D], Phrase]
    page: Callable[[D, Language], Page]
    charts: Callable[[D, Language], list[View]]
    applies: Callable[[D], bool] = lambda _: True
    shift_chart: ShiftChart | None = None


class Diagram(NamedTuple):
    """A sheet that shows how a drive works, and has a code of its own."""

    file: str
    code: Phrase
    document: Phrase
    page: Callable[[Language], Page]


class ShiftChart(NamedTuple):
    """The square axes of a last chart in which a click can choose two shifts."""

    span: tuple[float, float]
    size: float


@dataclass(frozen=True)
class Drawings(Generic[D]):
    pages: Pages
    assembly: Callable[[D, AssemblyBrief], Assembly] | None = None
    theory: Theory[D] | None = None
    diagrams: Callable[[D], Iterable[Diagram]] = lambda _: ()
