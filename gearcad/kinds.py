"""The public class of each kind, and the registry that the front ends read."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, Unpack

from gearcad.design import Design
from gearcad.drives.belt.keys import BeltDriveKeys, PulleyKeys
from gearcad.drives.bevel.keys import BevelPairKeys
from gearcad.drives.cam.keys import CamKeys
from gearcad.drives.chain.keys import ChainDriveKeys, SprocketKeys
from gearcad.drives.compound.keys import CompoundGearKeys
from gearcad.drives.cycloid.keys import CycloidPairKeys
from gearcad.drives.cylindrical.keys import GearKeys, GearPairKeys
from gearcad.drives.noncircular.keys import NoncircularPairKeys
from gearcad.drives.plane.keys import MateKeys
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.drives.rack.keys import RackKeys, RackPinionKeys
from gearcad.drives.reducer.keys import CycloidDriveKeys
from gearcad.drives.train.keys import TrainKeys
from gearcad.drives.worm.keys import WormPairKeys
from gearcad.errors import DesignError, missing, refusal
from gearcad.files.attached import with_files_read
from gearcad.files.designs import FORMAT, overridden, read_design
from gearcad.files.text import decode
from gearcad.files.toml import has_decimal_comma, parse
from gearcad.language import Phrase, joined
from gearcad.making.product import AnyProduct
from gearcad.making.steps import late_steps
from gearcad.model.doubts import doubts_about_lists
from gearcad.model.slips import did_you_mean, nearest

if TYPE_CHECKING:
    from gearcad import arguments

T = TypeVar("T", bound=type[Design])
KINDS: dict[str, type[Design]] = {}


def _registered(kind: T) -> T:
    KINDS[kind.kind] = kind
    return kind


@_registered
class Gear(GearKeys, Design):
    """One spur, helical or herringbone gear: external, internal or a sector."""

    steps = late_steps("gearcad.drives.cylindrical.steps", "GEAR")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.GearArguments]) -> None: ...


@_registered
class GearPair(GearPairKeys, Design):
    """A pinion and a wheel: external, internal, or on crossed axes."""

    steps = late_steps("gearcad.drives.cylindrical.steps", "GEAR_PAIR")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.GearPairArguments]) -> None: ...


@_registered
class CompoundGear(CompoundGearKeys, Design):
    """Two to four rims in one piece. A tooth key takes a value for each, from the bottom up."""

    steps = late_steps("gearcad.drives.compound.steps", "COMPOUND_GEAR")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.CompoundGearArguments]) -> None: ...


@_registered
class Rack(RackKeys, Design):
    """A straight, helical or herringbone rack, by its teeth or its length."""

    steps = late_steps("gearcad.drives.rack.steps", "RACK")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.RackArguments]) -> None: ...


@_registered
class RackPinion(RackPinionKeys, Design):
    """A pinion and its rack. Shift, body and tooth modifications are the pinion's."""

    steps = late_steps("gearcad.drives.rack.steps", "RACK_PINION")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.RackPinionArguments]) -> None: ...


@_registered
class Planetary(PlanetaryKeys, Design):
    """A planetary set, from its tooth counts or from its ratio."""

    steps = late_steps("gearcad.drives.planetary.steps", "PLANETARY")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.PlanetaryArguments]) -> None: ...


@_registered
class BevelPair(BevelPairKeys, Design):
    """A straight, spiral or zerol bevel pinion and wheel."""

    steps = late_steps("gearcad.drives.bevel.steps", "BEVEL_PAIR")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.BevelPairArguments]) -> None: ...


@_registered
class WormPair(WormPairKeys, Design):
    """A cylindrical worm, and the wheel that its hob would cut."""

    steps = late_steps("gearcad.drives.worm.steps", "WORM_PAIR")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.WormPairArguments]) -> None: ...


@_registered
class CycloidPair(CycloidPairKeys, Design):
    """A pinion and a wheel with cycloidal or clock teeth, or a lantern pinion and its wheel."""

    steps = late_steps("gearcad.drives.cycloid.steps", "CYCLOID_PAIR")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.CycloidPairArguments]) -> None: ...


@_registered
class CycloidDrive(CycloidDriveKeys, Design):
    """A cycloid-pin reducer, as a set that can be printed and put together."""

    steps = late_steps("gearcad.drives.reducer.steps", "CYCLOID_DRIVE")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.CycloidDriveArguments]) -> None: ...


@_registered
class NoncircularPair(NoncircularPairKeys, Design):
    """Elliptical, oval or lobed gears, or a pair that follows a table of ratios."""

    steps = late_steps("gearcad.drives.noncircular.steps", "NONCIRCULAR_PAIR")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.NoncircularPairArguments]) -> None: ...


@_registered
class Mate(MateKeys, Design):
    """Any given outline, and the part that turns with it."""

    steps = late_steps("gearcad.drives.plane.steps", "MATE")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.MateArguments]) -> None: ...


@_registered
class Sprocket(SprocketKeys, Design):
    """A sprocket for a roller chain, of one to four rows."""

    steps = late_steps("gearcad.drives.chain.steps", "SPROCKET")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.SprocketArguments]) -> None: ...


@_registered
class ChainDrive(ChainDriveKeys, Design):
    """Two sprockets, and the chain that joins them."""

    steps = late_steps("gearcad.drives.chain.steps", "CHAIN_DRIVE")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.ChainDriveArguments]) -> None: ...


@_registered
class Pulley(PulleyKeys, Design):
    """A timing pulley, or a pulley for V-belts."""

    steps = late_steps("gearcad.drives.belt.steps", "PULLEY")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.PulleyArguments]) -> None: ...


@_registered
class BeltDrive(BeltDriveKeys, Design):
    """Two pulleys, and the belt that joins them."""

    steps = late_steps("gearcad.drives.belt.steps", "BELT_DRIVE")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.BeltDriveArguments]) -> None: ...


@_registered
class Cam(CamKeys, Design):
    """A cam from its follower's law of motion, or that motion from a given cam."""

    steps = late_steps("gearcad.drives.cam.steps", "CAM")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.CamArguments]) -> None: ...


@_registered
class Train(TrainKeys, Design):
    """Up to six stages from a motor to a load, on their shafts."""

    steps = late_steps("gearcad.drives.train.steps", "TRAIN")

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Unpack[arguments.TrainArguments]) -> None: ...

    @classmethod
    def product_of(cls, keys: Any) -> AnyProduct:
        from gearcad.drives.train.steps import product_of

        return product_of(keys)


def load(path: str | os.PathLike[str]) -> Design:
    """Read a design file."""
    return load_with(Path(path), lambda _: {})


def load_with(path: Path, flags: Callable[[type[Design]], Mapping[str, Any]]) -> Design:
    """`flags` gives the flat keys that override the file's, once its kind is known."""
    data = read_design(path)
    with _within(path):
        text = decode(data)
        kind, keys = _kind_and_keys(parse(text))
    given, remarks = with_files_read(kind, flags(kind), Path())
    with _within(path), _with_comma_hint(text):
        design = kind.in_folder(overridden(kind, keys, given), path.parent)
    doubts = [doubt for doubt in doubts_about_lists(design, text) if doubt.key not in given]
    design.add_warnings([*remarks, *doubts])
    return design


@contextmanager
def _within(path: Path) -> Iterator[None]:
    try:
        yield
    except DesignError as error:
        raise error.within(str(path)) from None


@contextmanager
def _with_comma_hint(text: str) -> Iterator[None]:
    try:
        yield
    except DesignError as error:
        if not has_decimal_comma(text, error.key):
            raise
        hint = Phrase("a decimal takes a point, as in 2.5")
        raise DesignError(joined("; ", [error.text, hint]), error.key) from None


def shelves() -> dict[Phrase, list[type[Design]]]:
    """The kinds under their headings."""
    found: dict[Phrase, list[type[Design]]] = {}
    for kind in KINDS.values():
        found.setdefault(kind.shelf, []).append(kind)
    return found


def kind_named(name: object) -> type[Design]:
    word = str(name).strip().lower().replace("_", "-")
    if word not in KINDS:
        listed = Phrase("the kinds are {kinds}", kinds=", ".join(KINDS))
        raise refusal("kind", name, listed, *did_you_mean(word, KINDS))
    return KINDS[word]


def make_design(table: Mapping[str, Any], folder: Path | None = None) -> Design:
    """The design that the keys of a file describe. Without a `folder` they may name no file."""
    kind, keys = _kind_and_keys(table)
    return kind.in_folder(keys, folder)


def _kind_and_keys(table: Mapping[str, Any]) -> tuple[type[Design], dict[str, Any]]:
    keys = dict(table)
    if (version := keys.pop("format", FORMAT)) != FORMAT:
        reason = Phrase("this gearcad reads format {known}; a later one may read it", known=FORMAT)
        raise refusal("format", version, reason)
    if "kind" not in keys:
        remedy = Phrase("give one of {kinds}", kinds=", ".join(KINDS))
        slip = next((name for name in keys if nearest(name, ["kind"])), None)
        if slip is None:
            raise missing("kind", remedy)
        reason = Phrase('kind is missing ("{slip}" is not it): {remedy}', slip=slip, remedy=remedy)
        raise DesignError(reason, "kind")
    return kind_named(keys.pop("kind")), keys
