"""What may be wrong with a non-circular pair that can still be made."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from gearcad.drives.noncircular.geometry.centrodes import Lobe
from gearcad.drives.noncircular.geometry.cutting import ADDENDUM, Tool
from gearcad.drives.noncircular.geometry.laws import Law
from gearcad.drives.noncircular.geometry.parts import LobedGear
from gearcad.drives.plane.geometry.contacts import STEEPEST
from gearcad.geometry.arrays import Array, placed, stack
from gearcad.language import Phrase, at_least, at_most, joined
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet

_SCALED = 1e-3
_MOST_SPANS = 3
_EACH_TOOTH, _CORNERS_A_TOOTH = 2, 12
"""Positions at which the lobes are tried against each other, and the points that are tried."""

_ROUNDER = Phrase("more teeth, or a ratio that varies less, avoid it")
_UNDERCUT = Phrase("the teeth are undercut where it has turned by {spans}")
_HOLLOW = Phrase(
    "the centrode is hollow where it has turned by {spans}, so no rack or hob can cut it; the "
    "teeth are those of a shaper cutter with {teeth} teeth"
)
_RELIEVED = Phrase(
    "the mate's tips would run into what the cutter leaves, so up to {depth:g} mm more is taken "
    "away; cut this gear from its outline or its solid"
)
_SPAN = Phrase("{first:g}° to {last:g}°")
_STEEP = Phrase(
    "the pressure angle reaches {angle:g}°, so the teeth may wedge; let the ratio vary more gently"
)
_LOW_CONTACT = Phrase("the contact ratio falls to about {ratio:g}")
_CLASH = Phrase("the teeth run into each other when the driver has turned by {angle:g}°")
_CLOSED = Phrase(
    "this law does not close, so all its ratios are multiplied by {scale:.4g}; with {first} and "
    "{second} lobes, a table closes only at a mean ratio of {second}/{first}"
)


def contact_ratio(first: LobedGear, second: LobedGear, tool: Tool) -> float:
    sin, cos = math.sin(tool.pressure_angle), math.cos(tool.pressure_angle)
    height = ADDENDUM * tool.module

    def to_tip(own: Array, other: Array) -> Array:
        """Along the line of action, and no further than the other gear's base circle."""
        rise = 2 * height + own * height**2
        length = rise / (sin + np.sqrt(np.maximum(sin**2 + own * rise, 0)))
        return np.asarray(np.minimum(length, sin / np.maximum(other, 1e-9)))

    one, other = first.lobe.curvatures, second.lobe.curvatures
    return float((to_tip(one, other) + to_tip(other, one)).min()) / (math.pi * tool.module * cos)


def gear_notices(gear: LobedGear, tool: Tool) -> Iterator[Notice]:
    name, lobe = gear.name, gear.lobe
    if depth := gear.worksheet.get("Delta_f"):
        yield Notice("relieved", name, "teeth", _RELIEVED.fill(depth=at_least(depth, 3)))
    if spans := _spans(lobe, lobe.curvatures * tool.least_curvature_radius > 1):
        yield Notice(
            "undercut", name, "teeth", joined("; ", [_UNDERCUT.fill(spans=spans), _ROUNDER])
        )
    if tool.teeth and (spans := _spans(lobe, lobe.curvatures < 0)):
        yield Notice("hollow", name, "teeth", _HOLLOW.fill(spans=spans, teeth=tool.teeth))


def _spans(lobe: Lobe, holds: Array) -> Phrase | None:
    """Within its first lobe; one that passes 0° starts below it."""
    if holds.all():
        return _SPAN.fill(first=0, last=360)
    angles, changes = np.degrees(lobe.angles), np.diff(holds[:-1].astype(int), append=holds[0])
    starts, ends = angles[1:][changes > 0], angles[1:][changes < 0]
    if holds[0]:
        starts = np.append(starts[-1] - angles[-1], starts[:-1])
    spans = [_SPAN.fill(first=round(a), last=round(b)) for a, b in zip(starts, ends, strict=True)]
    return joined(", ", spans[:_MOST_SPANS]) if spans else None


def pair_notices(sheet: Worksheet, law: Law, key: str) -> Iterator[Notice]:
    """`key` is the one that gives the law."""
    if abs(law.scale - 1) > _SCALED:
        first, second = law.lobes
        text = _CLOSED.fill(scale=law.scale, first=first, second=second)
        yield Notice("ratios-scaled", None, "ratios", text)
    if sheet["alpha_max"] > STEEPEST:
        yield Notice("steep", None, key, _STEEP.fill(angle=round(sheet["alpha_max"])))
    if sheet["epsilon"] < 1:
        text = joined("; ", [_LOW_CONTACT.fill(ratio=at_most(sheet["epsilon"])), _ROUNDER])
        yield Notice("low-contact-ratio", None, "teeth", text)


def clash_notices(first: LobedGear, second: LobedGear) -> Iterator[Notice]:
    """A deep lobe may strike its mate far from the pitch point."""
    import shapely

    depth = 20 * first.profile.accuracy
    steps = _EACH_TOOTH * first.teeth // first.profile.contour.count
    turns = np.arange(steps) / (_EACH_TOOTH * first.teeth)
    for own, other in ((first, second), (second, first)):
        core = shapely.Polygon(other.profile.points).buffer(-depth, quad_segs=1)
        shapely.prepare(core)
        stride = max(len(own.profile.points) // (_CORNERS_A_TOOTH * own.teeth), 1)
        edge = stack(*own.profile.points[::stride].T, 0.0)
        for turn in turns:
            points = placed(edge, np.linalg.inv(other.pose(turn)) @ own.pose(turn))
            if shapely.contains_xy(core, points[:, 0], points[:, 1]).any():
                text = joined("; ", [_CLASH.fill(angle=round(360 * turn)), _ROUNDER])
                yield Notice("interference", None, "teeth", text)
                return
