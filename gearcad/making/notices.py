"""Warnings that every kind has: of its body, of a nozzle or a cutter, and of a guessed mass."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from gearcad.advice import Advice, give_at_most
from gearcad.language import Phrase, at_most, joined
from gearcad.making.part import MadePart
from gearcad.model.design_keys import DesignKeys
from gearcad.model.labels import PartLabel
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel, TurnedPart
from gearcad.standards.shafts import key_length

_THIN = Phrase(
    "{what} only {size} mm thick, under the nozzle's {nozzle} mm; give {remedy}, or print with a "
    "finer nozzle"
)
_TIPS = Phrase("the tips are")
_WALL = Phrase("the wall round the bore is")
_WEB = Phrase("the web is")
_THICKER = {
    _TIPS: Phrase("larger teeth, more of them or less shift"),
    _WALL: Phrase("a smaller bore"),
    _WEB: Phrase("a larger web_thickness"),
}
_TOOL = Phrase("an end mill of Ø{tool} leaves up to {left} mm in the roots")
_KERF = Phrase("a cut {tool} mm wide leaves up to {left} mm in the roots")
_REACHES = Phrase("one of {most:g} mm reaches all of them")
_SHARP_ROOTS = Phrase("they have sharp corners, so a smaller one only leaves less")
_NOT_FLAT = Phrase("this part is not flat, so it gets no cutting outline")
_SHORT_HUB = Phrase(
    "the hub is too short for a standard key of {width}×{height}, which has to be cut down"
)
_IN_CHAMFER = Phrase("the holes cut into the bore's chamfer")
_LEAST_HOLE_WALL = 0.15
"""In diameters of a hole."""
_THIN_WALL = Phrase(
    "only {wall} mm is left between the bore and the holes; a larger hole_circle or smaller holes "
    "leave more"
)
_USUAL_SCREW = 0.8
"""The largest, in diameters of the bore."""
_LARGE_SCREW = Phrase(
    "the screw is nearly as thick as its Ø{bore} shaft, or thicker; file a flat on the shaft for "
    "it, or give a smaller one"
)
_DENSITY = Phrase(
    'the density of "{material}" is not known, so the mass is that of steel; give {key}'
)


def density_notices(labels: Mapping[str, PartLabel]) -> list[Notice]:
    return [
        Notice(
            "density",
            name,
            label.density_key,
            _DENSITY.fill(material=label.material, key=label.density_key),
        )
        for name, label in labels.items()
        if label.density is None
    ]


def body_notices(part: PartModel, is_assembled: bool) -> list[Notice]:
    """`is_assembled` is whether the part has an assembly, whose specification lists its key."""
    if not isinstance(part, TurnedPart):
        return []
    short = _short_hub(part) if is_assembled else ()
    return [*short, *_holes_in_chamfer(part), *_thin_wall(part), *_large_screw(part)]


def _short_hub(part: TurnedPart) -> Iterator[Notice]:
    key = part.body.bore.key if part.body.bore else None
    if key and (shortest := key_length(key, part.body.length)) > part.body.length:
        remedy = Advice(
            Phrase("give hub_length = {least:g} or more"),
            otherwise=Phrase("give a longer hub or a smaller bore"),
            least=shortest,
        )
        text = joined("; ", [_SHORT_HUB.fill(width=key.width, height=key.height), remedy])
        yield Notice("short-hub", part.name, "hub_length", text)


def _holes_in_chamfer(part: TurnedPart) -> Iterator[Notice]:
    bore, holes = part.body.bore, part.body.holes
    if not bore or not holes:
        return
    room = (holes.circle - holes.diameter) / 2 - bore.radius
    if room < bore.chamfer:
        text = joined("; ", [_IN_CHAMFER, give_at_most(at_most(room))])
        yield Notice("holes-in-chamfer", part.name, "edge_chamfer", text)


def _thin_wall(part: TurnedPart) -> Iterator[Notice]:
    bore, holes = part.body.bore, part.body.holes
    if not bore or not holes or part.body.hub:
        return
    wall = (holes.circle - holes.diameter) / 2 - replace(bore, chamfer=0.0).reach
    if wall < _LEAST_HOLE_WALL * holes.diameter:
        yield Notice("thin-wall", part.name, "hole_circle", _THIN_WALL.fill(wall=round(wall, 2)))


def _large_screw(part: TurnedPart) -> Iterator[Notice]:
    bore, screw = part.body.bore, part.body.set_screw
    if bore and screw and screw.thread.diameter > _USUAL_SCREW * bore.diameter:
        yield Notice(
            "large-set-screw", part.name, "set_screw", _LARGE_SCREW.fill(bore=bore.diameter)
        )


def nozzle_notices(printed: PartModel, nozzle: float) -> list[Notice]:
    sizes = {_TIPS: printed.thinnest_tip} if printed.thinnest_tip else {}
    if isinstance(printed, TurnedPart):
        body = printed.body
        if body.bore:
            sizes[_WALL] = body.wall_radius - body.bore.reach
        if body.web:
            sizes[_WEB] = body.web.thickness
    texts = [
        _THIN.fill(what=what, size=at_most(size), nozzle=nozzle, remedy=_THICKER[what])
        for what, size in sizes.items()
        if nozzle and size < nozzle
    ]
    return [Notice("thinner-than-nozzle", printed.name, "nozzle", text) for text in texts]


def cutting_notices(keys: DesignKeys, part: MadePart) -> list[Notice]:
    found = []
    for key, tool, words in (
        ("tool_diameter", keys.tool_diameter, _TOOL),
        ("kerf", keys.kerf, _KERF),
    ):
        if tool and part.flat and (largest := part.flat.largest_tool) and tool > largest + 1e-9:
            cause = words.fill(tool=tool, left=part.flat.left_by(tool))
            text = joined("; ", [cause, Advice(_REACHES, most=at_most(largest, 3))])
            found.append(Notice("tool-too-large", part.name, key, text))
    if (tool := keys.tool_diameter) and part.flat and part.flat.has_sharp_roots:
        text = joined("; ", [_TOOL.fill(tool=tool, left=part.flat.left_by(tool)), _SHARP_ROOTS])
        found.append(Notice("tool-too-large", part.name, "tool_diameter", text))
    if "cut" in keys.formats and part.flat is None:
        found.append(Notice("not-flat", part.name, "formats", _NOT_FLAT))
    return found
