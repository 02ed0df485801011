"""Warnings of a hub that is wider than its teeth, and so can run into the mate."""

from __future__ import annotations

from gearcad.advice import give_at_most
from gearcad.drives.cylindrical.geometry import notices
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.language import at_most, joined
from gearcad.model.notices import Notice


def collar_in_the_way(part: GearPart, mate_width: float, room: float) -> list[Notice]:
    """The mate stands in the middle of the part's teeth, with its tips `room` from their axis."""
    hub = part.body.hub
    if not hub or hub.diameter / 2 <= room or mate_width <= part.width:
        return []
    text = notices.COLLAR_HITS.fill(width=part.width)
    return [Notice("hub-hits-mate", part.name, "width", text)]


def collar_beside(part: GearPart, mate: GearPart, distance: float) -> list[Notice]:
    """Of an external gear, with its mate on a parallel axis."""
    found = collar_in_the_way(
        part, mate.width, mate.tooth.sign * (distance - mate.tooth.tip_radius)
    )
    hub = part.body.hub
    if found or not hub or hub.diameter / 2 <= part.tooth.root_radius or mate.encloses:
        return found
    room = distance - _beside_teeth(mate)
    if hub.diameter / 2 <= room:
        return []
    text = joined("; ", [notices.COLLAR_HITS_HUB, give_at_most(at_most(2 * room, 1))])
    return [Notice("hub-hits-mate", part.name, "hub_diameter", text)]


def _beside_teeth(gear: GearPart) -> float:
    """The radius of its hub, or else of its shaft."""
    if gear.shaft:
        return max(step.diameter for step in gear.shaft.steps) / 2
    return gear.body.hub.diameter / 2 if gear.body.hub else gear.body.bore_reach
