"""A stage's keys as the train completes them, and the link that they give."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

from gearcad.bodies.added import largest_bore, ring_flange
from gearcad.bodies.torsion import Grip, bore_for
from gearcad.drives.belt.rating import EFFICIENCY as BELT_EFFICIENCY
from gearcad.drives.belt.steps import BELT_DRIVE
from gearcad.drives.bevel.rating import EFFICIENCY as BEVEL_EFFICIENCY
from gearcad.drives.bevel.steps import BEVEL_PAIR
from gearcad.drives.chain.rating import EFFICIENCY as CHAIN_EFFICIENCY
from gearcad.drives.chain.steps import CHAIN_DRIVE
from gearcad.drives.cylindrical.geometry.parts import PairDrive
from gearcad.drives.cylindrical.keys import GearPairKeys
from gearcad.drives.cylindrical.rating.drive import EFFICIENCY as GEAR_EFFICIENCY
from gearcad.drives.cylindrical.steps import GEAR_PAIR, GEAR_PART
from gearcad.drives.planetary.geometry.placing import extent_of
from gearcad.drives.planetary.geometry.running import facing
from gearcad.drives.planetary.steps import PLANETARY
from gearcad.drives.rack.steps import RACK_PINION
from gearcad.drives.train.geometry.flow import Passage
from gearcad.drives.train.keys import StageKeys, TrainKeys
from gearcad.drives.worm.rating import CHURNING
from gearcad.drives.worm.steps import WORM_PAIR
from gearcad.errors import DesignError, refusal
from gearcad.geometry.arrays import translation
from gearcad.language import Phrase, Words
from gearcad.making.loaded import Sized
from gearcad.making.product import Product
from gearcad.making.steps import DISC, Steps
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.keys import keys_of
from gearcad.model.load_keys import LoadKeys
from gearcad.model.part import TurnedPart
from gearcad.model.stock import added_key_pressure
from gearcad.rating import terms
from gearcad.rating.hubs import rate_key
from gearcad.rating.plan import Changes, Loading, changed
from gearcad.rating.record import Rating
from gearcad.rating.shafts import before_bores
from gearcad.rating.sheet import RatingSheet
from gearcad.standards.grades import read_material
from gearcad.standards.sizes import tidy

K = TypeVar("K", bound=DesignKeys)
_CROSSED_EFFICIENCY = 0.8
_WITH_OIL = Phrase("that of the mesh, times {share} for stirring the oil", share=CHURNING)
_OF_THE_SET = Phrase("from the stage's own calculation")
_SHARED = ("process", "bore_allowance", "edge_relief", "nozzle", "kerf", "tool_diameter",
           "tolerance", "density", "preferred_sizes", "formats")  # fmt: skip
_DRIVEN_BETWEEN = ("gear-pair", "bevel-pair", "worm-pair")
_DRIVING_BETWEEN = ("gear-pair", "worm-pair", "rack-pinion")
"""The kinds whose driven part, or whose driver, lies between its bearings."""
_MATERIALS = {"material", "hardness", "contact_limit", "bending_limit"}
_NOT_FOR_STAGES = {"torque", "power", "rpm", "title"}


def _flanged_pair(keys: GearPairKeys) -> PairDrive:
    """A pair whose internal wheel gets a flange, by which it sits on a shaft."""
    drive = GEAR_PAIR.drive(keys)
    ring = drive.wheel
    if not ring.body.holes:
        cause = Phrase("in a train an internal wheel is bolted to a flange")
        raise refusal("holes", keys.holes, cause, Phrase("give 3 or more, or leave it out"))
    torque = (
        keys.load.torque_at(keys.loaded_rpm) * drive.worksheet["u"] if keys.load.is_given else 0
    )
    grip = Grip(torque, added_key_pressure(keys))
    bore = min(
        bore_for(grip, 0.0 if torque else 0.15 * ring.outer_diameter),
        largest_bore(2 * ring.seat_radius),
    )
    face = extent_of([ring])[0]
    depth = tidy(face - extent_of(drive.parts.values())[0] + ring.tooth.rack.module, "up")
    flange = ring_flange(keys, "flange", ring, depth, bore, grip)
    on_ring = translation(z=-ring.placements[0][2, 3]) @ ring.placements[0]
    flange.placements, flange.speed = [on_ring @ facing(-1, face, flange.top)], ring.speed
    drive.parts[flange.name] = flange
    return drive


def _flanged_loading() -> Loading[GearPairKeys, PairDrive]:
    assert GEAR_PAIR.loading
    loading = GEAR_PAIR.loading()

    def rate(keys: GearPairKeys, drive: PairDrive, rating: Rating) -> None:
        loading.rate(keys, drive, rating)
        sheet, flange = rating.sheets[()], drive.parts["flange"]
        assert isinstance(sheet, RatingSheet) and isinstance(flange, TurnedPart)
        rate_key(sheet, flange, "T_2")

    return replace(loading, rate=rate)


_FLANGED_PAIR = replace(
    GEAR_PAIR, drive=_flanged_pair, parts=[GEAR_PART, DISC], loading=_flanged_loading
)
STEPS: dict[str, Steps[Any, Any]] = {
    steps.keys.kind: steps
    for steps in (GEAR_PAIR, BEVEL_PAIR, WORM_PAIR, PLANETARY, CHAIN_DRIVE, BELT_DRIVE, RACK_PINION)
}


def steps_for(keys: DesignKeys) -> Steps[Any, Any]:
    return _FLANGED_PAIR if getattr(keys, "internal", False) else STEPS[keys.kind]


def inherited(train: TrainKeys, index: int, is_loaded: bool) -> DesignKeys:
    """A stage's keys over those that the train gives all stages. It has no load's size yet."""
    own = train.stages[index].own
    assert own
    given = train.given()
    keys = {name: given[name] for name in _SHARED if name in given} | own.given()
    for table, declared in (("drawing", None), ("load", keys_of(LoadKeys))):
        shared = {
            name: value
            for name, value in given.get(table, {}).items()
            if name not in _NOT_FOR_STAGES and (declared is None or name in declared)
        }
        if not _takes_material(train, own):
            shared = {name: value for name, value in shared.items() if name not in _MATERIALS}
        keys[table] = shared | keys.get(table, {})
    keys["load"] = _mounting(train.stages, index) | keys["load"]
    if not is_loaded:
        del keys["load"]
    return type(own)(**keys | _needed(own))


def _mounting(stages: Sequence[StageKeys], index: int) -> Changes:
    """Two gears between one pair of bearings are both off the middle."""
    own = stages[index].own
    if not isinstance(own, GearPairKeys):
        return {}
    if own.internal:
        return {"mounting": "overhung"}
    before, after = stages[max(index - 1, 0) : index], stages[index + 1 : index + 2]
    beside = [stage for stage in before if stage.kind in _DRIVEN_BETWEEN]
    beside += [stage for stage in after if stage.kind in _DRIVING_BETWEEN]
    is_offset = any(not getattr(stage.own, "internal", False) for stage in beside)
    return {"mounting": "offset"} if is_offset else {}


def _takes_material(train: TrainKeys, own: DesignKeys) -> bool:
    """Not a stage that names its own. Nor does a worm pair or a pulley take the gears' steel."""
    if own.load.material or own.drawing.material:
        return False
    named = train.load.material or train.drawing.material
    grade = read_material(named).grade if isinstance(named, str) else None
    is_plastic = bool(named) and (grade is None or grade.is_plastic)
    return is_plastic or own.kind not in ("worm-pair", "belt-drive")


def _needed(own: DesignKeys) -> Changes:
    """Without these a stage could not sit on its shafts."""
    if own.kind == "planetary":
        return {"running": True}
    is_unbolted = isinstance(own, GearPairKeys) and own.internal and own.holes is None
    return {"holes": [None, 6]} if is_unbolted else {}


@dataclass(frozen=True, eq=False)
class LinkKeys:
    """One link before its parts have their bores. A bought stage has no `asked` keys."""

    stage: StageKeys
    number: int
    asked: DesignKeys | None
    """What the design and the train give, with the load that reaches the link."""
    sized: Sized | None = None
    found: Changes = field(default_factory=dict)
    """Keys among the `asked` that the train chose."""
    mesh: int = 0
    """Which of several it is, in a stage with idlers, from 1."""
    bought_ratio: float = 1.0

    @property
    def chosen(self) -> Changes:
        return self.sized.changes if self.sized else {}

    @cached_property
    def keys(self) -> DesignKeys:
        assert self.asked
        return changed(self.asked, self.chosen)

    @cached_property
    def drive(self) -> Drive:
        """Its parts may lack their bores."""
        keys = before_bores(self.keys)
        try:
            drive: Drive = steps_for(keys).computed(keys)[1]
        except DesignError:
            Product.of(steps_for(keys), keys)  # It refuses too, with advice that has been tried.
            raise
        return drive

    @cached_property
    def passage(self) -> Passage:
        label = f"{self.number}{'abcde'[self.mesh - 1] if self.mesh else ''}"
        if not self.asked:
            return Passage(label, self.bought_ratio, self.stage.efficiency or 1.0, is_bought=True)
        ratio = abs(self.drive.values().get("ratio", 1.0))
        if self.stage.efficiency:
            return Passage(
                label, ratio, self.stage.efficiency ** (1 / (1 + len(self.stage.idlers)))
            )
        return Passage(label, ratio, *_efficiency(self.keys, self.drive))

    def loaded(self, rpm: float | None, torque: float | None) -> LinkKeys:
        return replace(self, asked=self.asked and under_load(self.asked, rpm, torque))

    @property
    def names(self) -> Mapping[str, str]:
        """Of its parts in the train."""
        own = {name: name for name in self.drive.parts}
        count = len(self.stage.idlers)
        for name, idler in (("pinion", self.mesh - 1), ("wheel", self.mesh)):
            if self.mesh and 1 <= idler <= count:
                own[name] = "idler" if count == 1 else f"idler{idler}"
        return {name: f"{self.number}-{new}" for name, new in own.items()}


def under_load(keys: K, rpm: float | None, torque: float | None) -> K:
    """A train with speeds alone gives them to those kinds that have a key for theirs."""
    limits = keys_of(LoadKeys)["rpm"].limits or (0, 0)
    if rpm and not limits[0] <= rpm <= limits[1]:
        cause = Phrase("its input would turn at {rpm:.3g} 1/min", rpm=rpm)
        remedy = Phrase(
            "give speeds that keep it within {least:g} to {most:g}", least=limits[0], most=limits[1]
        )
        raise DesignError(Phrase("rpm: {cause}; {remedy}", cause=cause, remedy=remedy), "rpm")
    if torque:
        return keys.revised(load=keys.load.revised(torque=torque, rpm=rpm))
    return keys.revised(rpm=rpm) if rpm and "rpm" in keys_of(type(keys)) else keys


def _efficiency(keys: DesignKeys, drive: Drive) -> tuple[float, Words]:
    if keys.kind == "worm-pair":
        return CHURNING * drive.worksheet["eta"], _WITH_OIL
    if keys.kind == "planetary":
        if not drive.worksheet["eta"]:
            cause = Phrase("the set locks itself when that member drives")
            raise refusal("input", drive.extras["input"], cause, Phrase("give the other member"))
        return drive.worksheet["eta"], _OF_THE_SET
    if keys.kind == "belt-drive":
        return BELT_EFFICIENCY["p" in drive.worksheet], terms.RECALLED
    if isinstance(keys, GearPairKeys) and keys.shaft_angle:
        return _CROSSED_EFFICIENCY, terms.USUAL
    usual = {"bevel-pair": BEVEL_EFFICIENCY, "chain-drive": CHAIN_EFFICIENCY}
    return usual.get(keys.kind, GEAR_EFFICIENCY), terms.HANDBOOK
