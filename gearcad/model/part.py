"""A part of a design: its numbers, and its solid, mesh and drawing on demand."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Self

import numpy as np

from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array
from gearcad.geometry.bodies import Body
from gearcad.geometry.flat import Flat
from gearcad.geometry.segments import Corner, Segment, path
from gearcad.geometry.shape import Shape
from gearcad.language import Language, Phrase, Words
from gearcad.model.worksheet import Worksheet
from gearcad.solids.mesh import Mesh, build_mesh
from gearcad.solids.plate import relieved
from gearcad.solids.volume import volume
from gearcad.standards.materials import STEEL

if TYPE_CHECKING:
    import cadquery
    import trimesh
    from ezdxf.document import Drawing

    from gearcad.model.design import Design

STEEL_45 = Phrase("Steel 45 GOST 1050-2013")


class Part:
    """One part of a design. Its values in the report are also its attributes."""

    def __init__(self, model: PartModel) -> None:
        self._model = model

    @property
    def name(self) -> str:
        return self._model.name

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name == "mass":
            return self._model.mass
        values = self._model.values()
        if name not in values:
            raise AttributeError(f"the {self.name} has no {name}; it has {', '.join(values)}, mass")
        return values[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._model.values(), "mass"]

    def __repr__(self) -> str:
        return f"<Part {self.name}>"

    def solid(self) -> cadquery.Solid:
        """A new B-rep solid, as the STEP file holds it."""
        solid = self._model.solid()
        import cadquery

        return cadquery.Solid(solid)

    def mesh(self) -> trimesh.Trimesh:
        """A closed mesh, as the STL file holds it."""
        import trimesh

        mesh = self._model.mesh
        return trimesh.Trimesh(mesh.vertices.copy(), mesh.triangles.copy(), process=False)

    def drawing(self, lang: Language | None = None) -> Drawing:
        """The working drawing, in the design's language unless another is given."""
        from gearcad.drafting.dxf import to_dxf

        drawing = self._model.design.drawing
        return to_dxf(
            self._model.design.sheets(
                (drawing.revised(lang=lang) if lang else drawing).lang
            ).makers[self.name]()
        )


@dataclass(eq=False)
class PartModel(ABC):
    """What a family knows of one of its parts."""

    name: str
    title: Phrase
    worksheet: Worksheet
    design: Design = field(default=None, kw_only=True)  # type: ignore[assignment]
    usual_material: Words = field(default=STEEL_45, kw_only=True)
    """What it is made of, unless the drawing's keys name another."""
    placements: list[Array] = field(default_factory=list, kw_only=True)
    """Where the part stands in the drive; a planet stands in several places."""
    speed: float = field(default=1.0, kw_only=True)
    mates: tuple[str, ...] = field(default=(), kw_only=True)

    slides: ClassVar[bool] = False
    """Whether the part moves along its X axis instead of turning."""

    @property
    def teeth(self) -> int:
        """In a full turn; a worm's are its starts."""
        return 0

    @property
    def encloses(self) -> bool:
        """Whether its teeth are internal or a rack's, and so can mesh with external ones alone."""
        return False

    @property
    def thinnest_tip(self) -> float | None:
        return None

    def mesh_with(self, mate: PartModel) -> None:
        self.mates += (mate.name,)
        mate.mates += (self.name,)

    @abstractmethod
    def build_shape(self) -> Shape: ...

    def sizes(self) -> dict[str, Any]:
        """Values for the report that no worksheet step gives."""
        return {}

    def companions(self) -> list[list[Any]]:
        """Lines that move with the part in a preview, each as points at equal steps of a turn."""
        return []

    def tables(self) -> dict[str, Callable[[], str]]:
        """Further CSV files, by name."""
        return {}

    @cached_property
    def shape(self) -> Shape:
        return self.build_shape()

    @cached_property
    def mass(self) -> float:
        """In kg."""
        return volume(self.shape) * (self.design.labels[self.name].density or STEEL) * 1e-6

    @cached_property
    def printed(self) -> PartModel:
        """The part with the allowances that its mesh gets."""
        return self.design.printed_part(self.name)

    @cached_property
    def mesh(self) -> Mesh:
        mesh, relief = (
            build_mesh(self.printed.shape, self.design.tolerance),
            self.design.allowances.edge_relief,
        )
        return relieved(mesh, relief, self.design.tolerance) if relief else mesh

    @cached_property
    def flat(self) -> Flat | None:
        """None where the part cannot be cut from sheet."""
        return self.build_flat()

    def build_flat(self) -> Flat | None:
        return None

    def with_body(self, body: Body) -> PartModel:
        """A copy on another body, of a part that has one."""
        return replace(self, body=body)  # type: ignore[call-arg]

    def solid(self) -> Any:
        try:
            from gearcad.solids.brep import build_solid
        except ImportError as error:
            raise BuildError(
                f"the CAD kernel does not load ({error}). On Debian or Ubuntu it needs "
                "`apt-get install libgl1`; STL, DXF and PDF work without it"
            ) from error
        return build_solid(self.shape)

    def values(self) -> dict[str, Any]:
        values = self.worksheet.values() | self.sizes()
        if self.flat and self.flat.largest_tool:
            values["max_tool_diameter"] = self.flat.largest_tool
        if self.placements:
            matrices = [(np.round(matrix, 15) + 0.0).tolist() for matrix in self.placements]
            values |= {"placement": matrices[0], "speed": self.speed}
            if len(matrices) > 1:
                values["placements"] = matrices
        return values


@dataclass(eq=False, kw_only=True)
class TurnedPart(PartModel):
    """A part on a body of revolution."""

    body: Body
    chamfer: float = 0.0
    """At the ends of the teeth or of the profile."""

    @property
    def middle(self) -> float:
        """The height of the rim's middle plane."""
        return sum(self.body.rim) / 2

    def crest_between(self, root: float, tip: float, first: float, last: float) -> list[Segment]:
        """In (r, z), the chamfered outline over cylindrical tips, from one face to the other."""
        corners = [Corner(tip, z, self.chamfer) for z in (first, last)]
        return path([(root, first), *corners, (root, last)])[1:-1]

    def without_chamfers(self) -> Self:
        """As an assembly drawing shows it."""
        return replace(self, body=self.body.without_chamfers(), chamfer=0.0)


def hand_name(hand: int) -> str:
    return "right" if hand > 0 else "left"
