"""STEP files (AP214) of single solids and of named assemblies.

The kernel's own writer takes longer to load than a whole build, and its time grows with the square
of the teeth.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from gearcad.geometry.arrays import Array
from gearcad.solids.boundary import Boundary
from gearcad.solids.forms import Frame, SplinePatch
from gearcad.solids.step_geometry import Entities, listed, real, solid_entity

_HEAD = """\
ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('{name}'),'2;1');
FILE_NAME('{name}','{time}',(''),(''),'gearcad','gearcad','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));
ENDSEC;
DATA;
"""
_FOOT = "ENDSEC;\nEND-ISO-10303-21;\n"
_UNITS = (
    "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))",
    "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))",
    "(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())",
)
_ORIGIN = Frame((0.0, 0.0, 0.0), (0.0, 0.0, 1.0), (1.0, 0.0, 0.0))
_TIGHT = 1e-5
_LONG_LIST = re.compile(r".{72,}?,")
_LONGEST_LINE = 250
"""Some readers take a file line by line, into a buffer."""


class Component(NamedTuple):
    name: str
    """One of gearcad's own, which needs no escapes."""
    boundary: Boundary
    accuracy: float
    placements: Sequence[Array] = ()

    @property
    def fitted_within(self) -> float:
        """0 where all its faces are exact."""
        is_fitted = any(isinstance(facet.form, SplinePatch) for facet in self.boundary.facets)
        return self.accuracy if is_fitted else 0.0

    @property
    def uncertainty(self) -> float:
        """The widest gap between an edge and a face that it bounds."""
        return 3 * self.fitted_within or _TIGHT


class _Product(NamedTuple):
    definition: str
    representation: str


def write_step(path: Path, components: Sequence[Component]) -> None:
    """Write one solid as it stands, or components at their placements as an assembly."""
    file = _File()
    products = [file.part(component) for component in components]
    if components[0].placements:
        file.assemble(path.stem, components, products)
    with path.open("w", encoding="ascii", newline="\n") as stream:
        time = datetime.now().isoformat(timespec="seconds")
        stream.write(_HEAD.format(name=path.stem, time=time))
        stream.writelines(map(_folded, file.data.lines))
        stream.write(_FOOT)


def _folded(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else _LONG_LIST.sub("\\g<0>\n", line)


class _File:
    def __init__(self) -> None:
        self.data = data = Entities()
        application = data.add(
            "APPLICATION_CONTEXT('core data for automotive mechanical design processes')"
        )
        protocol = f"'international standard','automotive_design',2000,{application}"
        data.add(f"APPLICATION_PROTOCOL_DEFINITION({protocol})")
        self._mechanical = data.add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self._design = data.add(
            f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"
        )
        self._units = [data.add(unit) for unit in _UNITS]
        self._origin = data.frame(_ORIGIN)

    def part(self, component: Component) -> _Product:
        solid = solid_entity(self.data, component.boundary, component.fitted_within)
        items = listed([self._origin, solid])
        space = self._space(component.uncertainty)
        shape = self.data.add(f"ADVANCED_BREP_SHAPE_REPRESENTATION('',{items},{space})")
        return self._product(component.name, shape)

    def assemble(
        self, name: str, components: Sequence[Component], products: Sequence[_Product]
    ) -> None:
        copies = []
        for (own, _, _, placements), product in zip(components, products, strict=True):
            for number, placement in enumerate(placements, 1):
                start, _, axis, origin = placement[:3].T.tolist()
                place = self.data.frame(Frame(origin, axis, start))
                copies.append((own if len(placements) == 1 else f"{own}-{number}", product, place))
        places = listed(dict.fromkeys([self._origin, *(place for _, _, place in copies)]))
        space = self._space(min(component.uncertainty for component in components))
        whole = self._product(name, self.data.add(f"SHAPE_REPRESENTATION('',{places},{space})"))
        for number, (own, product, place) in enumerate(copies, 1):
            self._occurrence(f"'{number}','{own}'", whole, product, place)

    def _space(self, gap: float) -> str:
        length = f"LENGTH_MEASURE({real(gap)}),{self._units[0]}"
        uncertainty = self.data.add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT({length},'distance_accuracy_value','')"
        )
        return self.data.add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)"
            f"GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({uncertainty}))"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT({listed(self._units)})"
            "REPRESENTATION_CONTEXT('','3D'))"
        )

    def _product(self, name: str, representation: str) -> _Product:
        add = self.data.add
        product = add(f"PRODUCT('{name}','{name}','',({self._mechanical}))")
        add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        version = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = add(f"PRODUCT_DEFINITION('design','',{version},{self._design})")
        shape = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
        return _Product(definition, representation)

    def _occurrence(self, names: str, whole: _Product, part: _Product, place: str) -> None:
        add = self.data.add
        use = add(
            f"NEXT_ASSEMBLY_USAGE_OCCURRENCE({names},'',{whole.definition},{part.definition},$)"
        )
        shape = add(f"PRODUCT_DEFINITION_SHAPE('','',{use})")
        move = add(f"ITEM_DEFINED_TRANSFORMATION('','',{self._origin},{place})")
        relation = add(
            f"(REPRESENTATION_RELATIONSHIP('','',{part.representation},{whole.representation})"
            f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})"
            "SHAPE_REPRESENTATION_RELATIONSHIP())"
        )
        add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{shape})")
