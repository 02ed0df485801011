"""The thin front that every public class has: a design, and one of its parts."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from itertools import filterfalse
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import PrivateAttr

from gearcad.checking.findings import Finding
from gearcad.files.attached import with_files_read
from gearcad.files.report import report
from gearcad.files.results import write_results
from gearcad.language import Language
from gearcad.making.product import AnyProduct, Product
from gearcad.making.steps import Steps
from gearcad.model.design_keys import DesignKeys
from gearcad.model.doubts import AMBIGUOUS, doubts_about
from gearcad.model.notices import Notice

if TYPE_CHECKING:
    import cadquery
    import trimesh
    from ezdxf.document import Drawing


class Part:
    """One part of a design. Its values in the report are also its attributes."""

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


class Design(DesignKeys):
    """A validated design. Making one computes its numbers; solids and sheets wait until asked."""

    steps: ClassVar[Steps[Any, Any]]
    _product: AnyProduct = PrivateAttr()

    def __init__(self, /, **keys: Any) -> None:
        keys, remarks = with_files_read(type(self), keys, Path())
        super().__init__(**keys)
        plain_keys = self.steps.keys.model_construct(self.model_fields_set, **self.__dict__)
        self._product = self.product_of(plain_keys)
        self.add_warnings([*remarks, *doubts_about(self, keys)])

    @property
    def parts(self) -> dict[str, Part]:
        return {name: Part(self._product, name) for name in self._product.parts}

    @property
    def drive(self) -> dict[str, Any]:
        """The values of the drive as a whole, such as `ratio` and `center_distance`."""
        return self._product.drive_values()

    @property
    def warnings(self) -> list[Notice]:
        """Each has a `code`, the `part` that it concerns, the `key` to change and a `message`."""
        return list(self._product.notices)

    def report(self) -> dict[str, Any]:
        """What report.json holds."""
        return report(self._product)

    def write(
        self,
        folder: str | os.PathLike[str],
        formats: Sequence[str] | str | None = None,
        lang: Language | None = None,
        *,
        clean: bool = False,
    ) -> list[Path]:
        """Write the result folder and return its files. A failure leaves earlier files whole.

        `clean` removes the files of earlier builds that this one does not write and no one changed.
        """
        return write_results(self.with_output(formats, lang).product, Path(folder), clean=clean)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.__dict__ == other.__dict__

    def __hash__(self) -> int:
        return hash((type(self), *self.__dict__.values()))

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (type(self), self.given())

    # What follows is for gearcad's own use, and no part of the stable interface.

    @classmethod
    def product_of(cls, keys: Any) -> AnyProduct:
        return Product.of(cls.steps, keys)

    @property
    def product(self) -> AnyProduct:
        return self._product

    def findings(self) -> list[Finding]:
        return self._product.findings()

    @classmethod
    def in_folder(cls, keys: Mapping[str, Any], folder: Path | None) -> Self:
        """Files that the keys name count from `folder`. With None, no file may be named."""
        read, remarks = with_files_read(cls, keys, folder)
        design = cls(**read)
        design.add_warnings(remarks)
        return design

    def add_warnings(self, notices: Iterable[Notice]) -> None:
        """Those that come from how the keys were written, and not from their values."""
        self._product.untried_notices[:0] = notices

    def revised(self, **changes: Any) -> Self:
        """Doubts about a key come from how it was first written, so they stay while it does."""

        def stays(warning: Notice) -> bool:
            return warning.code == AMBIGUOUS and warning.key not in changes

        design = super().revised(**changes)
        found = design.product.untried_notices
        found[:] = [*filter(stays, self._product.untried_notices), *filterfalse(stays, found)]
        return design

    def with_output(self, formats: Sequence[str] | str | None, lang: Language | None) -> Self:
        changes: dict[str, Any] = {} if formats is None else {"formats": formats}
        if lang:
            changes["drawing"] = self.drawing.revised(lang=lang)
        return self.revised(**changes) if changes else self


def _rebuild(kind: type[Design], keys: dict[str, Any]) -> Design:
    return kind(**keys)
