"""The refusal of a mesh too large to make, before any work on it."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from gearcad.advice import give_at_least
from gearcad.errors import refusal
from gearcad.geometry.shape import Shape
from gearcad.language import Phrase
from gearcad.model.part_names import part_name
from gearcad.solids.estimate import most_triangles, triangle_count

MOST_TRIANGLES = 16_000_000
"""In one part's mesh, by estimate. Its STL file would be 800 MB."""


def refuse_huge_meshes(shapes: Mapping[str, Shape], tolerance: float) -> None:
    counts = {
        name: triangle_count(shape, tolerance)
        for name, shape in shapes.items()
        if most_triangles(shape, tolerance) > MOST_TRIANGLES
    }
    refuse_counts(counts, tolerance)


def refuse_counts(counts: Mapping[str, Callable[[float], float]], tolerance: float) -> None:
    """`counts` give each part's triangles at a tolerance."""
    largest = max(counts, key=lambda name: counts[name](tolerance), default=None)
    if largest is None or counts[largest](tolerance) <= MOST_TRIANGLES:
        return
    cause = Phrase(
        "the {part}'s mesh would have {count:.0f} million triangles or more, and "
        "{most:.0f} million is the most",
        part=part_name(largest),
        count=counts[largest](tolerance) / 1e6,
        most=MOST_TRIANGLES / 1e6,
    )
    remedy: Phrase = Phrase("make it smaller, or ask only for the formats step and dxf")
    for coarser in (step * 10.0**power for power in range(-3, 1) for step in (1, 2, 5)):
        # An estimate can be as low as a third of the true count.
        if all(count(coarser) < MOST_TRIANGLES / 3 for count in counts.values()):
            remedy = give_at_least(coarser)
            break
    raise refusal("tolerance", tolerance, cause, remedy)
