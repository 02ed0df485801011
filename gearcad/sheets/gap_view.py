"""The enlarged view of one gap between two teeth that are made of lines and arcs."""

from __future__ import annotations

import math

import numpy as np

from gearcad.drafting.items import Layer
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.view import View
from gearcad.geometry.arrays import as_point, polar
from gearcad.geometry.segments import Arc, Segment, spun, whole_tooth
from gearcad.language import Phrase
from gearcad.model.part import TurnedPart
from gearcad.sheets.body_views import UP, caption_for
from gearcad.sheets.section import break_line

PROFILE = Phrase("Tooth profile")


def gap_view(part: TurnedPart, side: list[Segment], main: View, least: float, gap: float) -> View:
    """The gap is at the top, with its radii. A pitch is `least` long on paper or more.

    `side` runs from the middle of a gap up to the tooth on +X, and `gap` is about its width.
    """
    sheet = part.worksheet
    half = math.pi / part.teeth
    scale = max(enlarged(sheet.get("t") or sheet["p"], least), main.scale)
    view = View(scale, main.language, "free", caption_for(PROFILE.say(main.language), scale, main))
    for turn in (UP - half, UP + half):
        view.segments(spun(whole_tooth(side), turn))
    root = sheet["d_f"] / 2
    left, right = (as_point(polar(root, UP + way * 2 * half)) for way in (1, -1))
    floor = min(root - 0.3 * gap, left[1] - 0.15 * gap)
    view.line(
        [left, *break_line((left[0], floor), (right[0], floor), 0.8 / scale), right], Layer.THIN
    )
    view.segments([Arc((0, 0), sheet["d"] / 2, UP - 2 * half, 4 * half)], Layer.CENTER)
    view.axis((0, floor), (0, sheet["d"] / 2))
    for piece in spun(side, UP + half):
        if isinstance(piece, Arc):
            view.radius(piece)
    return view


def finish_flank(view: View, flank: Segment, teeth: int, roughness: float) -> None:
    """`flank` is a piece of the side."""
    (shown,) = spun([flank], UP - math.pi / teeth)
    points = shown.at(np.array([0.2, 0.5, 0.8]))
    ahead = shown.at(np.array([0.21, 0.51, 0.81])) - points
    view.roughness(roughness, view.spots_on(points, ahead[:, ::-1] * (1, -1)))
