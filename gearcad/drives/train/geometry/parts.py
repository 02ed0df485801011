"""The records of a train and of one of its shafts."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from gearcad.drives.train.geometry.joining import Stand
from gearcad.drives.train.geometry.layout import Laid
from gearcad.drives.train.geometry.links import Link
from gearcad.geometry.shafts import Shaft
from gearcad.model.drive import Drive
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet


class OnShaft(NamedTuple):
    part: PartModel
    stand: Stand


@dataclass(eq=False)
class TrainShaft:
    laid: Laid
    speed: float
    """About its own Z, for one turn of the input."""
    worksheet: Worksheet
    shaft: Shaft | None = None
    own: OnShaft | None = None
    """The part that it is, alone or with teeth; None between bought things: they have theirs."""
    compound: OnShaft | None = None


@dataclass(kw_only=True)
class TrainDrive(Drive):
    links: list[Link]
    """From the motor's coupling on. Shaft k lies between the links k and k + 1."""
    shafts: list[TrainShaft]
