"""A closed band of faces, such as a cam's profile or groove."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gearcad.geometry.segments import Segment
from gearcad.geometry.skin import (
    End,
    Face,
    Skin,
    Strip,
    Use,
    Vertex,
    edge_on,
    reverse,
    straight_trace,
)
from gearcad.geometry.surfaces import Plane
from gearcad.geometry.teeth import RingFaces

_LOW, _HIGH = straight_trace((0, 0), (1, 0)), straight_trace((0, 1), (1, 1))
_BEHIND, _AHEAD = straight_trace((0, 0), (0, 1)), straight_trace((1, 0), (1, 1))


@dataclass(frozen=True, eq=False)
class Band:
    """Layers of strips. u goes counter-clockwise round the part, and v along its outline."""

    layers: Sequence[Sequence[Strip]]
    stand_in: Sequence[Segment]
    """A turned outline in (r, z) that may take the band's place while the body is cut."""
    count: int = 1
    """How often the strips repeat about Z."""


def band_faces(layers: Sequence[Sequence[Strip]], count: int = 1) -> RingFaces:
    lap = int(count > 1)
    rows = [(layers[0], 0.0, _LOW), *((layer, 1.0, _HIGH) for layer in layers)]
    corners = [
        [End(Vertex(strip.at(np.array(0.0), np.array(v)), count)) for strip in layer]
        for layer, v, _ in rows
    ]
    for row in corners:
        row.append(End(row[0].vertex, lap))
    rounds = [
        [Use(edge_on(s.at, trace, row[i], row[i + 1])) for i, s in enumerate(layer)]
        for (layer, _, trace), row in zip(rows, corners, strict=True)
    ]
    faces = []
    for j, layer in enumerate(layers):
        posts = [
            edge_on(s.at, _BEHIND, corners[j][i], corners[j + 1][i]) for i, s in enumerate(layer)
        ]
        ahead = [*map(Use, posts[1:]), Use(posts[0], turn=lap)]
        for i, strip in enumerate(layer):
            loop = [
                Use(rounds[j][i].edge, trace=_LOW),
                ahead[i]._replace(trace=_AHEAD),
                Use(rounds[j + 1][i].edge, False, trace=_HIGH),
                Use(posts[i], False, trace=_BEHIND),
            ]
            faces.append(strip.face(loop, flipped=False, repeats=count > 1))
    return RingFaces(faces, rounds[0], rounds[-1])


def capped(layers: Sequence[Sequence[Strip]]) -> Skin:
    """The solid inside a band whose two ends lie in planes square to Z."""
    ring = band_faces(layers)
    caps = [
        Face(Plane(loop[0].first.vertex.point, np.array([0.0, 0.0, sign])), [loop])
        for loop, sign in ((reverse(ring.start), -1.0), (ring.end, 1.0))
    ]
    return Skin(ring.faces + caps)
