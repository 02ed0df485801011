"""The section of each type of part that a train may have, as its own family draws it."""

from __future__ import annotations

from dataclasses import replace

from gearcad.bodies.disc import DiscPart
from gearcad.drives.belt.geometry.parts import PulleyPart
from gearcad.drives.belt.sheets.assembly import pulley_wheel
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.drives.bevel.sheets.pages import bevel_section
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.drives.chain.sheets.assembly import sprocket_wheel
from gearcad.drives.compound.geometry.parts import CompoundPart
from gearcad.drives.compound.sheets.pages import compound_section
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.sheets.assembly import plain_section
from gearcad.drives.worm.geometry.parts import WheelPart, WormPart
from gearcad.drives.worm.sheets.section import wheel_cut, worm_section
from gearcad.geometry.shafts import Shaft
from gearcad.model.part import PartModel
from gearcad.sheets.disc import disc_section
from gearcad.sheets.loop_assembly import LoopWheel
from gearcad.sheets.section import Section


def loop_wheel(part: PartModel) -> LoopWheel:
    if isinstance(part, SprocketPart):
        return sprocket_wheel(part)
    assert isinstance(part, PulleyPart)
    return pulley_wheel(part)


def _unmilled(shaft: Shaft | None) -> Shaft | None:
    return shaft and replace(shaft, keyseats=(), flats=())


def section_of(part: PartModel, has_mate_below: bool) -> Section:
    """One that is a shaft too is drawn without its keyseats, which get local sections."""
    if isinstance(part, GearPart):
        return plain_section(replace(part, shaft=_unmilled(part.shaft)), has_mate_below)
    if isinstance(part, WormPart):
        return worm_section(replace(part.without_chamfers(), shaft=_unmilled(part.shaft)))
    if isinstance(part, BevelPart):
        blank = replace(part.blank, shaft=_unmilled(part.blank.shaft))
        return bevel_section(replace(part.without_chamfers(), blank=blank))
    if isinstance(part, WheelPart):
        return wheel_cut(part.without_chamfers())
    if isinstance(part, DiscPart):
        return disc_section(part.without_chamfers())
    if isinstance(part, CompoundPart):
        return compound_section(part)
    return loop_wheel(part).section
