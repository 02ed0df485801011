"""The keys of the kind `train`, of its stages and of its load."""

import re
from collections.abc import Mapping
from typing import Any, ClassVar, Literal, Self

from pydantic import PrivateAttr

from gearcad.drives.belt.keys import BeltDriveKeys
from gearcad.drives.bevel.keys import BevelPairKeys
from gearcad.drives.chain.keys import ChainDriveKeys
from gearcad.drives.cylindrical.keys import TEETH, GearPairKeys
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.drives.rack.keys import RackPinionKeys
from gearcad.drives.worm.keys import WormPairKeys
from gearcad.errors import DesignError, missing, refusal, shown
from gearcad.language import Phrase, Words
from gearcad.model.design_keys import MECHANISMS, DesignKeys
from gearcad.model.doubts import doubts_about
from gearcad.model.keys import Keys, key, keys_of
from gearcad.model.load_keys import LoadKeys
from gearcad.model.notices import Notice

StageKind = Literal[
    "gear-pair",
    "bevel-pair",
    "worm-pair",
    "planetary",
    "chain-drive",
    "belt-drive",
    "rack-pinion",
    "bought",
]
STAGE_KEYS: dict[str, type[DesignKeys]] = {
    keys.kind: keys
    for keys in (
        GearPairKeys,
        BevelPairKeys,
        WormPairKeys,
        PlanetaryKeys,
        ChainDriveKeys,
        BeltDriveKeys,
        RackPinionKeys,
    )
}
MOST_STAGES = 6
RATIOS = (0.0001, 1_000_000)
STAGE = Phrase("stage {number}")
_OF_THE_TRAIN = ("formats", "tolerance", "kerf")
_FROM_THE_FLOW = ("torque", "power", "force", "rpm")
NOT_OF_A_STAGE = (*_OF_THE_TRAIN, *_FROM_THE_FLOW)
_FLOWS = Phrase("a stage takes its speed and its load from the train's [load]")
_INCH_FRACTION = re.compile(r'[\d-]+/\d+(in|")')


class StageKeys(Keys):
    """Besides its own keys it has any of its kind's."""

    text_form: ClassVar[Words] = "KIND:KEY=VALUE:KEY=FIRST/SECOND"

    kind: StageKind | None = key(None, "Kind of the stage, whose keys it then takes too")
    ratio: float | None = key(
        None, "Its ratio; a share of the train's if absent", "", (0.001, 10_000)
    )
    efficiency: float | None = key(None, "Its efficiency; the handbook's if absent", "", (0.01, 1))
    idlers: tuple[int, ...] = key(
        (), "Teeth of each idler between a pinion and its wheel", "", TEETH, items=(0, 4)
    )
    direction: float | None = key(
        None, "How far the line of the shafts bends at its input; 0 if absent", "°", (-180, 180)
    )
    _own: DesignKeys | None = PrivateAttr(None)
    _doubts: list[Notice] = PrivateAttr([])

    def __init__(self, /, **given: Any) -> None:
        declared = keys_of(type(self))
        others = {name: value for name, value in given.items() if name not in declared}
        super().__init__(**{name: value for name, value in given.items() if name in declared})
        if self.kind is None and (others or not self.efficiency):
            remedy = Phrase("give {wanted}", wanted=declared["kind"].expected())
            raise missing("kind", remedy)
        if self.idlers and self.kind != "gear-pair":
            raise refusal("idlers", self.idlers, Phrase("only a gear-pair has them; remove it"))
        if self.kind in (None, "bought"):
            self._check_bought(others)
            return
        self._own = STAGE_KEYS[self.kind](**others)
        self._doubts = doubts_about(self._own, others)
        self._check_own(self._own)

    def _check_bought(self, others: Mapping[str, Any]) -> None:
        for name, value in others.items():
            raise refusal(
                name, value, Phrase("a bought stage has only ratio and efficiency; remove it")
            )
        if not self.efficiency:
            raise missing("efficiency", Phrase("give the maker's, such as 0.8"))

    def _check_own(self, own: DesignKeys) -> None:
        for name in own.model_fields_set.intersection(_OF_THE_TRAIN):
            reason = Phrase("this key belongs above the first table")
            raise refusal(name, getattr(own, name), reason)
        for table in (own, own.load):
            for name in table.model_fields_set.intersection(_FROM_THE_FLOW):
                raise refusal(name, getattr(table, name), _FLOWS, Phrase("give it there"))
        if isinstance(own, PlanetaryKeys) and own.is_free:
            cause = Phrase("a stage has one input")
            raise refusal("fixed", "none", cause, Phrase("give a fixed member, and no speeds"))
        if self.kind == "rack-pinion" and self.ratio:
            raise refusal("ratio", self.ratio, Phrase("a rack has none; remove it"))

    @classmethod
    def from_text(cls, text: str) -> Self:
        kind, *settings = text.split(":")
        given: dict[str, Any] = {"kind": kind}
        for name, sign, value in (setting.partition("=") for setting in settings):
            if not sign:
                remedy = Phrase("give {wanted}", wanted="gear-pair:module=2:teeth=20/63")
                raise DesignError(remedy, "stages").within(shown(text))
            is_list = "/" in value and not _INCH_FRACTION.fullmatch(value) and name != "chain"
            name = name.replace("-", "_")
            table = given
            if name not in keys_of(STAGE_KEYS.get(kind, cls)) | keys_of(cls):
                table = given.setdefault("load", {}) if name in keys_of(LoadKeys) else given
            table[name] = value.split("/") if is_list else value
        return cls(**given)

    @property
    def own(self) -> DesignKeys | None:
        """Those of its kind, but for the ratio. A bought stage has none."""
        return self._own

    @property
    def doubts(self) -> list[Notice]:
        return self._doubts

    def given(self) -> dict[str, Any]:
        return super().given() | (self._own.given() if self._own else {})


class TrainLoadKeys(LoadKeys):
    synonyms: ClassVar[Mapping[str, str]] = {
        **LoadKeys.synonyms,
        "belt_speed": "drum_speed",
        "pull": "drum_force",
        "output_speed": "output_rpm",
        "motor_rpm": "rpm",
        "input_rpm": "rpm",
        "input_torque": "torque",
        "input_power": "power",
    }

    output_torque: float | None = key(
        None, "Torque on the last shaft, in place of the first's", "N·m", (1e-6, 1e8)
    )
    output_power: float | None = key(None, "Power on the last shaft", "kW", (1e-9, 1e6))
    output_rpm: float | None = key(None, "Speed of the last shaft", "1/min", (1e-6, 100_000))
    drum_force: float | None = key(None, "Pull of a conveyor's drum or a winch's", "N", (1e-3, 1e8))
    drum_speed: float | None = key(None, "Speed of that belt or rope", "m/s", (1e-6, 100))
    drum_diameter: float | None = key(None, "Diameter of the drum", "mm", (5, 10_000))
    bearing_efficiency: float = key(0.99, "Efficiency of a shaft's bearings", "", (0.5, 1))

    @classmethod
    def _unknown(cls, name: str) -> list[Phrase]:
        """Here the output's load can be given, so a slip gets the nearest key."""
        return super(LoadKeys, cls)._unknown(name)


class TrainKeys(DesignKeys):
    kind: ClassVar[str] = "train"
    shelf: ClassVar[Phrase] = MECHANISMS
    first_group: ClassVar[Phrase] = Phrase("Ratio and stages", "group of keys")
    title: ClassVar[Phrase] = Phrase("Drive", "a whole train")
    summary: ClassVar[Phrase] = Phrase("Up to six stages from a motor to a load, on their shafts.")
    usual_parts: ClassVar[tuple[str, ...]] = ("all parts",)

    stages: tuple[StageKeys, ...] = key(
        ..., "The stages, from the input", usual=True, items=(1, MOST_STAGES)
    )
    ratio: float | None = key(
        None, "Whole ratio, shared among the stages that leave theirs open", "", RATIOS, usual=True
    )
    exact_ratio: bool = key(False, "Find teeth that give the ratio exactly", usual=True)
    change_gears: tuple[int, ...] = key(
        (), "Teeth of the gears that you have, to find them among", "", TEETH, items=(0, 40)
    )
    coaxial: bool = key(False, "The output is in line with the input", usual=True)
    compound: bool = key(
        False, "The two gears of a middle shaft are one part, on an axle", usual=True
    )
    sense: Literal["cw", "ccw"] = key("cw", "Sense of the input, as seen from the motor")
    journal_diameter: tuple[float | None, ...] = key(
        (), "Bore of the bearings, for all shafts or for each", "mm", (1, 1000), items=(0, 32)
    )
    shaft_material: str | None = key(
        None, "Material of the shafts; steel 45 if absent", "", (0, 80)
    )
    gap: float | None = key(None, "Least gap between parts that do not mesh", "mm", (0.2, 200))
    load: TrainLoadKeys = key(TrainLoadKeys(), "Load")

    def __init__(self, /, **given: Any) -> None:
        if isinstance(stages := given.get("stages"), list | tuple):
            given["stages"] = [_stage(number, own) for number, own in enumerate(stages, 1)]
        super().__init__(**given)
        for number, stage in enumerate(self.stages[:-1], 1):
            if stage.kind == "rack-pinion":
                cause = Phrase("a rack turns no further shaft")
                error = refusal("kind", stage.kind, cause, Phrase("give it as the last stage"))
                raise in_stage(error, number)

    @classmethod
    def _unknown(cls, name: str) -> list[Phrase]:
        if any(name in keys_of(keys) for keys in (StageKeys, *STAGE_KEYS.values())):
            return [Phrase("this key belongs under {table}", table="[[stages]]")]
        return super()._unknown(name)


class InStage(Phrase):
    """Names a stage in a message, and keeps the stage's own key and part as data."""

    def __init__(self, number: int, key: str | None, part: str | None) -> None:
        super().__init__("{stage}", stage=STAGE.fill(number=number))
        self.number = number
        self.key = key
        self.part = part


def in_stage(error: DesignError, number: int) -> DesignError:
    """The same error, as the train's. Its key is the train's own that holds the fault."""
    placed = error.within(InStage(number, error.key, error.part))
    placed.key, placed.part = "stages", None
    return placed


def _stage(number: int, given: object) -> object:
    """What is neither a table nor a text is left for the key's own refusal."""
    try:
        if isinstance(given, Mapping):
            _refuse_misplaced(given)
            return StageKeys(**{str(name): value for name, value in given.items()})
        return StageKeys.from_text(given) if isinstance(given, str) else given
    except DesignError as error:
        raise in_stage(error, number) from None


def _refuse_misplaced(stage: Mapping[str, Any]) -> None:
    """A key that is added at the end of a file lands in its last stage."""
    own = keys_of(STAGE_KEYS.get(str(stage.get("kind")), DesignKeys)) | keys_of(StageKeys)
    for name, value in stage.items():
        if name in keys_of(TrainKeys) and name not in own:
            raise refusal(name, value, Phrase("this key belongs above the first table"))
