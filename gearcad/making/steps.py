"""How a family ties its steps together: keys, then the drive, then shapes, sheets and check."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast

from gearcad.bodies.disc import DiscPart, disc_flat, disc_shape
from gearcad.bodies.shaft_part import ShaftPart, shaft_shape
from gearcad.checking.findings import Finding, MeshOf
from gearcad.errors import DesignError
from gearcad.geometry.flat import Flat
from gearcad.geometry.shape import Shape
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel
from gearcad.model.part_keys import unused_keys
from gearcad.sheets.drawings import Drawings

if TYPE_CHECKING:
    from gearcad.rating.plan import Loading

K = TypeVar("K", bound=DesignKeys)
D = TypeVar("D", bound=Drive)
P = TypeVar("P", bound=PartModel)

_NOT_PREFERRED = Phrase(
    "preferred sizes leave no room for this {key}, so the design has the usual ones; change it, or "
    "remove preferred_sizes"
)


@dataclass(frozen=True)
class PartSteps(Generic[P]):
    """What is made from one type of part."""

    part: type[P]
    shape: Callable[[P], Shape]
    flat: Callable[[P], Flat | None] = lambda _: None
    """The outline for cutting from sheet, of a part that is flat."""
    tables: Callable[[P], dict[str, Callable[[], str]]] = lambda _: {}
    """Further CSV files, by name."""
    companions: Callable[[P], list[list[Any]]] = lambda _: []
    """Lines that move with the part in a preview, each as points at equal steps of a turn."""
    fewest_triangles: Callable[[P, float], float] = lambda *_: 0.0
    """At a tolerance, where the shape is too slow to make just to find its mesh too large."""


@dataclass(frozen=True, eq=False)
class Steps(Generic[K, D]):
    """One kind of design."""

    keys: type[K]
    drive: Callable[[K], D]
    parts: Sequence[PartSteps[Any]]
    drawings: Callable[[], Drawings[D]]
    """It imports the family's sheets, so that numbers alone never load the drafting libraries."""
    check: Callable[[K, D, MeshOf], list[Finding]]
    loading: Callable[[], Loading[K, D]] | None = None
    """It imports the family's rating, for a design with a load. A lone part needs none."""

    def computed(self, keys: K) -> tuple[K, D]:
        """The drive, and the keys that gave it: preferred sizes never cause a refusal."""
        try:
            return keys, self._drive_with_unused(keys)
        except DesignError as error:
            if not keys.preferred_sizes:
                raise
            plain = keys.revised(preferred_sizes=False)
            drive = self._drive_with_unused(plain)
            text = _NOT_PREFERRED.fill(key=error.key or "")
            drive.notices.append(Notice("not-preferred", error.part, "preferred_sizes", text))
            return plain, drive

    def _drive_with_unused(self, keys: K) -> D:
        drive = self.drive(keys)
        drive.notices = drive.notices + unused_keys(keys, drive.records)
        return drive

    def of_part(self, part: PartModel) -> PartSteps[Any]:
        return next(steps for steps in self.parts if steps.part is type(part))


class _LateSteps:
    def __init__(self, module: str, name: str) -> None:
        self._module, self._name = module, name

    def __get__(self, *_: object) -> object:
        return getattr(import_module(self._module), self._name)


def late_steps(module: str, name: str) -> Steps[Any, Any]:
    """A class's `steps`, imported when they are read, so a command loads no other kind's."""
    return cast("Steps[Any, Any]", _LateSteps(module, name))


DISC = PartSteps(DiscPart, disc_shape, disc_flat)
SHAFT = PartSteps(ShaftPart, shaft_shape)
