"""The keys that every kind has, and those of every kind with teeth in mesh."""

from collections.abc import Mapping
from typing import Any, ClassVar, Literal

from gearcad.errors import fault_in, missing, refusal
from gearcad.language import Phrase
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import (
    CIRCULAR_PITCH,
    DIAMETRAL_PITCH,
    MODULES,
    Each,
    Key,
    Keys,
    key,
    keys_of,
    pick,
)
from gearcad.model.load_keys import LoadKeys

Format = Literal["step", "stl", "dxf", "pdf", "html", "3mf", "cut", "docx"]
Shift = float | Literal["auto"] | None

GEARS = Phrase("Single gears and racks")
GEARS_IN_MESH = Phrase("Gears in mesh")
CHAINS_AND_BELTS = Phrase("Chains and belts")
BEYOND_THE_INVOLUTE = Phrase("Beyond the involute")
MECHANISMS = Phrase("Cams and whole drives")


class MakingKeys(Keys):
    process: Literal["fdm", "resin", "machined"] | None = key(
        None, "Sets the allowances of the meshes; solids and drawings stay nominal"
    )
    bore_allowance: float | None = key(None, "Added to the bore of the meshes", "mm", (0, 5))
    edge_relief: float | None = key(None, "Sets the meshes' first layers back", "mm", (0, 5))
    nozzle: float | None = key(None, "Thinnest wall that the printer makes", "mm", (0, 5))
    kerf: float = key(0.0, "Width of the cut, for cutting outlines", "mm", (0, 20))
    tool_diameter: float | None = key(None, "End mill that will cut the outline", "mm", (0.01, 500))


class DesignKeys(MakingKeys):
    """A design's keys, each within its own limits. They know nothing of what is made from them."""

    kind: ClassVar[str]
    title: ClassVar[Phrase]
    summary: ClassVar[Phrase]
    """One sentence for the command's help."""
    shelf: ClassVar[Phrase] = GEARS
    """The heading that the page and the help list it under."""
    first_group: ClassVar[Phrase] = Phrase("Teeth", "group of keys")
    """The title of the keys that give its working surfaces."""
    own_labels: ClassVar[Mapping[str, Phrase]] = {}
    """Keys that this group opens with, though other kinds have them elsewhere."""
    usual_parts: ClassVar[tuple[str, ...]] = ()
    """The parts that a list of one value a part refers to, in order."""
    takes_load: ClassVar[bool] = True
    load_amounts: ClassVar[tuple[str, ...]] = ("torque", "power")
    """The keys that may say how large its load is."""
    headings: ClassVar[Mapping[str, str]] = {}
    """Column headings, without their spacing, that mean another key here than in other kinds."""
    is_top_level: ClassVar[bool] = True

    first_part_keys: ClassVar[frozenset[str]] = frozenset()
    """Keys of a part whose one value is the first part's, from which the other's follows."""
    optional_keys: ClassVar[frozenset[str]] = frozenset()
    """Keys that are warned of when they are set and no part reads them."""

    synonyms: ClassVar[Mapping[str, str]] = {
        "m": "module",
        "z": "teeth",
        "x": "shift",
        "b": "width",
        "q": "diameter_factor",
        "alpha": "pressure_angle",
        "beta": "helix_angle",
        "dp": "diametral_pitch",
        "cp": "circular_pitch",
        "od": "tip_diameter",
        "face_width": "width",
        "thickness": "width",
        "profile_shift": "shift",
        "number_of_teeth": "teeth",
        "clearance": "backlash",
        "hole": "bore",
        "shaft": "bore",
        "aw": "center_distance",
    }

    tolerance: float = key(
        0.01, "Largest distance of a mesh from the true surface", "mm", (0.0005, 5)
    )

    density: Each[float | None] = key(
        None, "Density; found from the material if absent", "g/cm³", (0.01, 25)
    )

    preferred_sizes: bool = key(
        False, "Round the sizes that are left open to standard ones, as a course manual does"
    )

    formats: tuple[Format, ...] = key(
        ("step", "stl", "dxf", "pdf"), "Files to write", items=(1, 12)
    )

    drawing: DrawingKeys = key(DrawingKeys(), "Drawing")

    load: LoadKeys = key(LoadKeys(), "Load")

    def __init__(self, /, **given: Any) -> None:
        self._refuse_misplaced(given.get("load"))
        super().__init__(**given)
        self._check_lists(self)
        self._check_lists(self.drawing)
        self._check_lists(self.load)
        self.drawing.check(len(self.part_names))
        if self.load.is_given and not self.takes_load:
            cause = Phrase("gearcad has no method to rate a {kind}", kind=self.kind)
            raise fault_in("load", cause, Phrase("remove its keys"))
        if self.wanted_ratio and not self.load.is_given:
            remedy = Phrase("give torque and rpm under [load], or give the teeth in its place")
            raise refusal("ratio", self.wanted_ratio, Phrase("a drive is sized for a load"), remedy)

    @classmethod
    def _refuse_misplaced(cls, load: object) -> None:
        """A key that is added at the end of a file lands in its last table."""
        for name, value in load.items() if isinstance(load, Mapping) else ():
            if name in keys_of(cls) and name not in cls.load_keys():
                raise refusal(name, value, Phrase("this key belongs above the first table"))

    @classmethod
    def load_keys(cls) -> dict[str, Key]:
        """Those of its [load], which a train adds to."""
        return keys_of(keys_of(cls)["load"].table or LoadKeys)

    @classmethod
    def flat_keys(cls) -> dict[str, Key]:
        """As flags and columns name them. Of two with one name, the kind's own counts."""
        declared = cls.load_keys() | keys_of(DrawingKeys) | keys_of(cls)
        return {name: spec for name, spec in declared.items() if not spec.is_section}

    @classmethod
    def usual_material(cls, index: int) -> str:
        """Of a part that is rated, where the design names none."""
        return "45"

    @property
    def wanted_ratio(self) -> float | None:
        """That sizing finds the teeth of a pair for."""
        return None

    @property
    def loaded_rpm(self) -> float:
        """A kind that has an `rpm` of its own may give it there, and not under [load]."""
        own: float | None = vars(self)["rpm"] if "rpm" in self.model_fields_set else None
        speed = self.load.rpm or own
        if speed is None:
            raise missing("rpm", Phrase("give the first part's speed in 1/min under [load]"))
        if own not in (None, speed):
            reason = Phrase("under [load] it is {rpm:g}; give one of the two", rpm=speed)
            raise refusal("rpm", own, reason)
        return speed

    @classmethod
    def parts_by_layout(cls) -> Mapping[str, tuple[str, ...]]:
        """For a form or a table, before there is a design."""
        return {"simple": cls.usual_parts}

    @classmethod
    def own_places(cls, key: str) -> tuple[str, ...]:
        """What the entries of a key's list may refer to, where that is not the parts."""
        return ()

    def listed_for(self, key: str) -> tuple[str, ...]:
        """What the entries of a key's list refer to in this design."""
        return self.part_names

    @property
    def part_names(self) -> tuple[str, ...]:
        return self.usual_parts

    @property
    def is_backlash_open(self) -> bool:
        """Whether a process may give the meshes a backlash of its own."""
        return False

    def given(self) -> dict[str, Any]:
        """A form sends an empty [load] where there is none."""
        return {key: value for key, value in super().given().items() if key != "load" or value}

    def has_own_shaft(self, index: int) -> bool:
        """Whether the keys make that part one piece with its shaft."""
        spec = keys_of(type(self)).get("shaft_diameter")
        is_its_key = spec is not None and (spec.per_part or not index)
        return is_its_key and bool(pick(vars(self)["shaft_diameter"], index))

    def for_part(self, key: str, value: Any, part: str | None) -> Any:
        """What a key has to be for one part to get a value, while the others keep theirs."""
        names = self.listed_for(key)
        is_listed = keys_of(type(self))[key].per_part and key not in self.first_part_keys
        if not is_listed or part is None or len(names) == 1:
            return value
        # A part that gearcad adds takes the keys of the last one that has any.
        place = names.index(part) if part in names else len(names) - 1
        old = getattr(self, key)
        return [value if index == place else pick(old, index) for index in range(len(names))]

    def _check_lists(self, table: Keys) -> None:
        for name, spec in keys_of(type(table)).items():
            value = getattr(table, name)
            if not spec.per_part or not isinstance(value, tuple):
                continue
            names = self.listed_for(name)
            # A form or a table has room for every place, and leaves those that are not used.
            is_padded = len(value) == len(self.own_places(name))
            if is_padded and set(value[len(names) :]) <= {spec.default}:
                continue
            if len(value) not in (1, len(names)):
                remedy = Phrase(
                    "give one value, or one for each of {parts}", parts=", ".join(names)
                )
                raise refusal(name, value, remedy if len(names) > 1 else Phrase("give one value"))


class RatioKeys(DesignKeys):
    """Of a pair that can be sized for a load."""

    ratio: float | None = key(
        None, "Ratio to size the drive for, under a load", "", (0.05, 200), usual=True
    )

    @property
    def wanted_ratio(self) -> float | None:
        return self.ratio


class MeshingKeys(DesignKeys):
    """The keys of every design with teeth that mesh."""

    module: float | None = key(None, "Normal module", "mm", MODULES, usual=True)
    diametral_pitch: float | None = key(
        None, "Teeth per inch of diameter, in place of the module", "", DIAMETRAL_PITCH
    )
    circular_pitch: float | None = key(
        None, "Circular pitch, in place of the module", "mm", CIRCULAR_PITCH
    )
    backlash: float = key(
        0.0,
        "Normal backlash of the pair; each part is thinned by half of it",
        "mm",
        (0, 100),
        usual=True,
    )
    hand: Literal["right", "left"] = key("right", "Hand of the first part's teeth")
    pressure_angle: float = key(20.0, "Normal pressure angle", "°", (10, 35))
    center_distance_error: float = key(
        0.0, "How far apart `gearcad check` moves the shafts", "mm", (-100, 100)
    )

    @property
    def is_backlash_open(self) -> bool:
        return "backlash" not in self.model_fields_set
