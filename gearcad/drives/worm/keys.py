"""The keys of the kind `worm-pair`."""

from collections.abc import Mapping
from typing import ClassVar, Literal

from gearcad.bodies.keys import BODY_KEYS, BodyKeys, BodyPartKeys
from gearcad.language import Phrase
from gearcad.model.design_keys import GEARS_IN_MESH, MeshingKeys, RatioKeys
from gearcad.model.keys import MODULES, SIZE, SIZE_OR_NONE, key
from gearcad.model.tooth_size import ToothSize, only_size, sizes_given
from gearcad.standards.grades import ALUMINIUM_BRONZE

FlankName = Literal["ZA", "ZI", "ZN", "ZK"]
DIAMETER_FACTORS = (5, 40)


class WormPairKeys(MeshingKeys, BodyKeys, RatioKeys):
    kind: ClassVar[str] = "worm-pair"
    shelf: ClassVar[Phrase] = GEARS_IN_MESH
    title: ClassVar[Phrase] = Phrase("Worm pair")
    summary: ClassVar[Phrase] = Phrase("A cylindrical worm, and the wheel that its hob would cut.")
    usual_parts: ClassVar[tuple[str, ...]] = ("worm", "wheel")
    optional_keys: ClassVar[frozenset[str]] = BODY_KEYS | {
        "shaft_length",
        "grinder_diameter",
        "center_material",
        "center_density",
    }
    headings: ClassVar[Mapping[str, str]] = {
        "z1": "starts",
        "z2": "teeth",
        "b1": "length",
        "b2": "width",
        "x2": "shift",
    }

    module: float | None = key(None, "Axial module", "mm", MODULES, usual=True)
    starts: int = key(1, "Starts of the worm", "", (1, 6), usual=True)
    teeth: int | None = key(None, "Teeth of the wheel", "", (10, 2000), usual=True)
    diameter_factor: float | None = key(
        None, "Worm's pitch diameter in modules; 10 if absent", "", DIAMETER_FACTORS, usual=True
    )
    flank: FlankName = key("ZA", "Type of worm", usual=True)
    shift: float | None = key(None, "Shift coefficient; 0 if absent", "", (-1, 1), usual=True)
    worm_diameter: float | None = key(
        None, "Worm's pitch diameter, in place of the factor", "mm", SIZE
    )
    center_distance: float | None = key(
        None, "Centre distance; the shift follows from it", "mm", SIZE
    )
    addendum: float | None = key(
        None, "Addendum of the worm in modules; 1 if absent", "", (0.4, 1.3)
    )
    dedendum: float | None = key(
        None,
        "Dedendum of the worm in modules; 0.2 more than its addendum if absent",
        "",
        (0.6, 1.6),
    )
    length: float | None = key(None, "Threaded length of the worm", "mm", SIZE)
    width: float | None = key(None, "Face width of the wheel", "mm", SIZE)
    largest_diameter: float | None = key(None, "Largest diameter of the wheel", "mm", SIZE)
    rim: Literal["solid", "fitted"] = key(
        "solid", "A wheel in one piece, or a rim pressed on to a centre"
    )
    center_material: str | None = key(
        None, "Material of that centre; cast iron if absent", "", (0, 80)
    )
    center_density: float | None = key(
        None, "Density of that centre; found from its material if absent", "g/cm³", (0.01, 25)
    )
    shaft_diameter: float | None = key(
        None, "Journals of a worm in one piece with its shaft; 0 for none", "mm", SIZE_OR_NONE
    )
    shaft_length: float | None = key(None, "From the thread to each journal", "mm", SIZE)
    grinder_diameter: float | None = key(
        None, "Grinding wheel of a ZK worm; 60 modules if absent", "mm", SIZE
    )
    friction: float = key(
        0.08, "Coefficient of friction; under a load, by the sliding speed if absent", "", (0, 0.5)
    )
    rpm: float = key(1450.0, "Speed of the worm", "1/min", (0.001, 100_000))

    @classmethod
    def usual_material(cls, index: int) -> str:
        return ALUMINIUM_BRONZE.name if index else "45 induction"

    @property
    def size(self) -> ToothSize:
        return only_size(sizes_given(self))


class WormPartKeys(BodyPartKeys):
    shaft_diameter: float | None
    shaft_length: float | None
    grinder_diameter: float | None


class WheelPartKeys(BodyPartKeys):
    teeth: int | None
    center_density: float | None
    center_material: str | None
