"""A part as it is made. Its shape, mass, mesh and solid wait until they are asked for."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array
from gearcad.geometry.flat import Flat
from gearcad.geometry.shape import Shape
from gearcad.language import Phrase
from gearcad.making.limits import refuse_huge_meshes
from gearcad.making.steps import PartSteps
from gearcad.model.part import PartModel
from gearcad.solids.mesh import Mesh, build_mesh
from gearcad.solids.plate import relieved
from gearcad.solids.volume import volume
from gearcad.standards.materials import STEEL

if TYPE_CHECKING:
    from gearcad.solids.boundary import Boundary


@dataclass(eq=False)
class MadePart:
    model: PartModel
    printed: PartModel
    """The model with the allowances that its mesh gets; without any, the model itself."""
    steps: PartSteps[Any]
    density: float | None
    tolerance: float
    edge_relief: float
    rated: Mapping[str, Any]
    """Its stresses, under a load."""

    @property
    def name(self) -> str:
        return self.model.name

    @cached_property
    def shape(self) -> Shape:
        return self.steps.shape(self.model)

    @cached_property
    def printed_shape(self) -> Shape:
        return self.shape if self.printed is self.model else self.steps.shape(self.printed)

    @cached_property
    def mass(self) -> float:
        """In kg."""
        return volume(self.shape) * (self.density or STEEL) * 1e-6

    @cached_property
    def flat(self) -> Flat | None:
        """None where the part cannot be cut from sheet."""
        return self.steps.flat(self.model)

    @cached_property
    def mesh(self) -> Mesh:
        return self._mesh(self.tolerance)

    def mesh_within(self, tolerance: float) -> Mesh:
        return self.mesh if tolerance == self.tolerance else self._mesh(tolerance)

    def _mesh(self, tolerance: float) -> Mesh:
        refuse_huge_meshes({self.name: self.printed_shape}, tolerance)
        mesh = build_mesh(self.printed_shape, tolerance)
        return relieved(mesh, self.edge_relief, tolerance) if self.edge_relief else mesh

    def solid(self) -> Any:
        try:
            from gearcad.solids.brep import build_solid
        except (ImportError, AttributeError) as error:
            raise _kernel_error(error) from error
        return build_solid(self.shape)

    @cached_property
    def boundary(self) -> Boundary:
        """What its STEP file holds. Most parts need no kernel for it."""
        from gearcad.solids.own_boundary import own_boundary

        if own := own_boundary(self.shape):
            return own
        solid = self.solid()
        from gearcad.solids.kernel_boundary import kernel_boundary

        return kernel_boundary(solid)

    def values(self) -> dict[str, Any]:
        """For the report, but for the mass, which takes longer."""
        model = self.model
        values = model.worksheet.values() | model.sizes() | dict(self.rated)
        if self.flat and self.flat.largest_tool:
            values["max_tool_diameter"] = self.flat.largest_tool
        matrices = list(map(_listed, model.placements))
        if matrices:
            values |= {"placement": matrices[0], "speed": model.speed}
        if len(matrices) > 1:
            values["placements"] = matrices
        if model.orbit:
            values["carrier_placement"] = _listed(model.orbit.placement)
            values["carrier_speed"] = model.orbit.speed
        return values


def _listed(matrix: Array) -> Any:
    return (np.round(matrix, 15) + 0.0).tolist()


def _kernel_error(error: Exception) -> BaseException:
    if isinstance(error.__cause__ or error.__context__, KeyboardInterrupt):
        return KeyboardInterrupt()
    remedy = Phrase('Install the version that gearcad needs: `pip install "cadquery-ocp>=7.9,<8"`')
    if re.search(r"lib(GL|X|xcb)\w*\.so", str(error)):
        remedy = Phrase("On Debian or Ubuntu it needs `apt-get install libgl1`")
    reason = Phrase(
        "the CAD kernel does not load ({cause}). {remedy}; STL, DXF and PDF work without it"
    )
    return BuildError(reason.fill(cause=str(error), remedy=remedy))
