"""How a family is rated, and which standard drives it offers for a load."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from gearcad.errors import missing, refusal
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.keys import pick
from gearcad.model.tooth_size import SizeKeys
from gearcad.rating.duty import Duty
from gearcad.rating.record import Rating
from gearcad.rating.sheet import RatingSheet
from gearcad.standards.sizes import DIAMETRAL_PITCHES, FIRST_MODULES, SECOND_MODULES, sizes_between

K = TypeVar("K", bound=DesignKeys)
D = TypeVar("D", bound=Drive)
Changes = dict[str, Any]
"""Values for keys that the design leaves open, under the names that flags give them."""
FASTEST_GAIN = 3
"""A safety grows with this power of a drive's size at most."""
_FINEST, _FINEST_MOULDED = 1.0, 0.5
"""Modules, of a drive that carries power."""
_WIDEST = 4
"""Of the width that a design has, in a remedy."""
_NARROWEST = 0.6
"""Of the handbook's width."""


class Rung(NamedTuple):
    """One standard size, and the ways to make a drive of it."""

    size: float
    """A length that the whole drive scales with; 0 where there is none."""
    groups: Sequence[Sequence[Changes]]
    """The preferred first. Within a group the flanks and the heat are much alike."""


class Plan(NamedTuple):
    rungs: Sequence[Rung]
    """From the smallest up."""
    between_bearings: Sequence[str] = ()
    """The parts that sit there, on a thicker step. The others sit on the ends of their shafts."""
    may_be_shafts: Sequence[str] = ()
    """The parts that become one piece with their shafts where a bore has no room."""
    explain: Callable[[RatingSheet], None] = lambda _: None
    """Adds the handbook's first estimate to the finished rating."""
    are_shafts: Sequence[str] = ()
    """The parts that are one piece with their shafts wherever they can be."""
    is_by_distance: bool = False
    """Whether people know such a drive by its centre distance."""


class Stronger(NamedTuple):
    """A key, and values of it that may carry a load, in the order in which to try them."""

    key: str
    values: Sequence[Any]


@dataclass(frozen=True)
class Loading(Generic[K, D]):
    rate: Callable[[K, D, Rating], None]
    plan: Callable[[K, Duty], Plan | None] = lambda *_: None
    """None where the design leaves nothing to size."""
    stronger: Callable[[K, D, float], Iterable[Stronger]] = lambda *_: ()
    """For teeth that have this safety."""


def changed(keys: K, changes: Changes) -> K:
    own = dict(changes)
    if "accuracy" in own:
        own["drawing"] = keys.drawing.revised(accuracy=own.pop("accuracy"))
    if "material" in own:
        own["load"] = keys.load.revised(material=own.pop("material"))
    return keys.revised(**own)


def need_ratio(ratio: float | None, teeth: object, size_key: str = "module") -> None:
    if not ratio and not teeth:
        remedy = Phrase("give it to have the drive sized, or give {key} and teeth", key=size_key)
        raise missing("ratio", remedy)


def refuse_steep(ratio: float | None, most: float) -> None:
    if ratio and max(ratio, 1 / ratio) > most:
        reason = Phrase("one such stage takes {most} at most; use two", most=most)
        raise refusal("ratio", ratio, reason)


def narrower(changes: Changes) -> list[Changes]:
    """The same drive with each narrower standard face, from the widest down."""
    width = changes.get("width")
    if not width:
        return []
    widths = width if isinstance(width, list) else [width]
    least = min(widths)
    sizes = sizes_between(_NARROWEST * least, 0.99 * least)[::-1]
    faces = [[size + each - least for each in widths] for size in sizes]
    return [changes | {"width": face if len(face) > 1 else face[0]} for face in faces]


def given_pair(teeth: Any, ratio: float | None) -> tuple[int, int] | None:
    """Both counts, where the design gives one or both. Beside a ratio, one count is the first's."""
    first, second = pick(teeth, 0), pick(teeth, 1)
    if ratio and not (isinstance(teeth, tuple) and len(teeth) == 2):
        second = None
    if ratio and first and not second:
        second = round(first * ratio)
    elif ratio and second and not first:
        first = round(second / ratio)
    return (first, second) if first and second else None


def has_both(teeth: Any) -> bool:
    return isinstance(teeth, tuple) and len(teeth) == 2 and all(teeth)


def modules_for(duty: Duty) -> list[float]:
    """The standard ones that such a drive is made with."""
    is_fine = duty.method == "plastic" and not duty.is_printed
    least = _FINEST_MOULDED if is_fine else _FINEST
    return sorted(float(m) for m in (*FIRST_MODULES, *SECOND_MODULES) if m >= least)


def with_grade(duty: Duty, grade: int) -> Changes:
    """A finer accuracy than the usual one, where the speed needs it and the design names none."""
    drawing = duty.drawing
    if drawing.accuracy or grade >= drawing.grade or duty.method == "plastic":
        return {}
    return {"accuracy": f"{grade}-B"}


def wider(width: float, safety: float) -> Stronger:
    """A safety grows no faster than the width does."""
    return Stronger("width", sizes_between(width / safety, _WIDEST * width))


def larger_teeth(
    keys: SizeKeys, safety: float, modules: Sequence[float] = FIRST_MODULES
) -> Stronger:
    """In the key that the design has for their size."""
    least = safety ** (-1 / FASTEST_GAIN)
    if pitch := keys.diametral_pitch:
        return Stronger(
            "diametral_pitch", [p for p in DIAMETRAL_PITCHES[::-1] if p <= pitch / least]
        )
    return Stronger("module", [m for m in modules if keys.module and m >= least * keys.module])
