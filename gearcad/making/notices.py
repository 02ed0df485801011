"""Warnings of what a nozzle or a cutter cannot make, and of a mass that is a guess."""

from __future__ import annotations

from collections.abc import Mapping

from gearcad.language import Phrase, at_most
from gearcad.making.part import MadePart
from gearcad.model.design_keys import DesignKeys
from gearcad.model.labels import PartLabel
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel, TurnedPart

_THIN = Phrase(
    "{what} only {size} mm thick, under the nozzle's {nozzle} mm; give a larger module, less shift "
    "or a smaller bore, or print with a finer nozzle"
)
_TIPS = Phrase("the tips are")
_WALL = Phrase("the wall round the bore is")
_WEB = Phrase("the web is")
_TOOL = Phrase(
    "an end mill of Ø{tool} leaves up to {left} mm in the roots; Ø{largest} reaches all of them"
)
_KERF = Phrase(
    "a cut {tool} mm wide leaves up to {left} mm in the roots; one of {largest} mm reaches "
    "all of them"
)
_NOT_FLAT = Phrase("this part is not flat, so it gets no cutting outline")
_DENSITY = Phrase(
    'the density of "{material}" is not known, so the mass is that of steel; give density'
)


def density_notices(labels: Mapping[str, PartLabel]) -> list[Notice]:
    return [
        Notice("density", name, "density", _DENSITY.fill(material=label.material))
        for name, label in labels.items()
        if label.density is None
    ]


def nozzle_notices(printed: PartModel, nozzle: float) -> list[Notice]:
    sizes = {_TIPS: printed.thinnest_tip} if printed.thinnest_tip else {}
    if isinstance(printed, TurnedPart):
        body = printed.body
        if body.bore:
            sizes[_WALL] = body.wall_radius - body.bore.reach
        if body.web:
            sizes[_WEB] = body.web.thickness
    texts = [
        _THIN.fill(what=what, size=at_most(size), nozzle=nozzle)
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
        if tool and part.flat and (largest := part.flat.largest_tool) and tool > largest:
            text = words.fill(tool=tool, left=part.flat.left_by(tool), largest=at_most(largest, 3))
            found.append(Notice("tool-too-large", part.name, key, text))
    if "cut" in keys.formats and part.flat is None:
        found.append(Notice("not-flat", part.name, "formats", _NOT_FLAT))
    return found
