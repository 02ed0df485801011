"""One part of a design, as a program sees it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from gearcad.language import Language
from gearcad.making.product import AnyProduct

if TYPE_CHECKING:
    import cadquery
    import trimesh
    from ezdxf.document import Drawing


class Part:
    """One part of a design. Its values in the report are also its attributes.

    The usual ones are typed here. A part has those that its form gives it, and a compound gear has
    a list for each value of its rims.
    """

    teeth: int
    module: float
    shift: float
    helix_angle: float
    pitch_diameter: float
    tip_diameter: float
    root_diameter: float
    base_diameter: float
    width: float
    bore: float
    hub_diameter: float
    hub_length: float
    span: float
    span_teeth: int
    pitch_angle: float
    lead_angle: float
    length: float
    stroke: float
    prime_radius: float
    contact_safety: float
    bending_safety: float
    speed: float
    mass: float
    placement: list[list[float]]

    def __init__(self, product: AnyProduct, name: str) -> None:
        self._product = product
        self._made = product.parts[name]

    @property
    def name(self) -> str:
        return self._made.name

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name == "mass":
            return self._made.mass
        values = self._made.values()
        if name not in values:
            raise AttributeError(f"the {self.name} has no {name}; it has {', '.join(values)}, mass")
        return values[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._made.values(), "mass"]

    def __repr__(self) -> str:
        return f"<Part {self.name}>"

    def _repr_html_(self) -> str:
        from gearcad.files.notebook import notebook_html

        return notebook_html(self._product, self.name)

    def solid(self) -> cadquery.Solid:
        """A new B-rep solid, as the STEP file holds it."""
        solid = self._made.solid()
        import cadquery

        return cadquery.Solid(solid)

    def mesh(self) -> trimesh.Trimesh:
        """A closed mesh, as the STL file holds it."""
        import trimesh

        mesh = self._made.mesh
        return trimesh.Trimesh(mesh.vertices.copy(), mesh.triangles.copy(), process=False)

    def drawing(self, lang: Language | None = None) -> Drawing:
        """The working drawing, in the design's language unless another is given."""
        from gearcad.drafting.dxf import to_dxf

        drawing = self._product.keys.drawing
        language = (drawing.revised(lang=lang) if lang else drawing).lang
        return to_dxf(self._product.sheets(language).makers[self.name]())
