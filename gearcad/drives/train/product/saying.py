"""What a train stores of its choices, and what it warns of."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from gearcad.drives.belt.geometry.parts import Pulleys
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.train.geometry.counts import is_exact
from gearcad.drives.train.geometry.flow import load_amount, wanted_ratio
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.drives.train.keys import InStage, TrainKeys
from gearcad.drives.train.product.shafts import shaft_notices
from gearcad.drives.train.sizing.links import LinkKeys
from gearcad.drives.train.sizing.shafts import ShaftPlan
from gearcad.language import Phrase, joined
from gearcad.making.product import Stage
from gearcad.model.keys import keys_of
from gearcad.model.load_keys import LoadKeys
from gearcad.model.notices import Notice, misses
from gearcad.model.part_keys import UNUSED
from gearcad.rating.plan import Changes, changed

_MISSED = Phrase(
    "the stages give a ratio of {found:.6g}, not {wanted:.6g}; leave out the ratio or the teeth of "
    "one, to have it make that up"
)
_NOT_EXACT = Phrase(
    "the nearest that the teeth come to {wanted:.8g} is {found:.8g}; one more stage, or more "
    "change gears, may come nearer"
)
_NEEDS_LOAD = Phrase("{key} has no effect without a torque, a power or a drum's force; give one")


def stored_keys(keys: TrainKeys, links: Sequence[LinkKeys]) -> TrainKeys:
    """With the teeth and the sizes that were chosen. The shafts follow from those and the load."""
    stages = []
    for number, stage in enumerate(keys.stages, 1):
        link = next(link for link in links if link.number == number)
        if not stage.own:
            stages.append(stage.revised(ratio=link.bought_ratio))
            continue
        choices = link.found | link.chosen | _sizes(link)
        choices.pop("ratio", None)
        if "hand" in link.found and not any(
            vars(part).get("hand") and part.worksheet.get("beta")
            for part in link.drive.parts.values()
        ):
            del choices["hand"]
        given = stage.given() | changed(stage.own, choices).given()
        stages.append(type(stage)(**{k: v for k, v in given.items() if v != {}}))
    return keys.revised(stages=stages)


def _sizes(link: LinkKeys) -> Changes:
    """Of the kinds that find their own teeth for a ratio."""
    drive = link.drive
    if isinstance(drive, PlanetaryDrive):
        return {"teeth": [gear.teeth for gear in drive.gears.distinct]}
    if isinstance(drive, Pulleys):
        key, symbol = ("teeth", "z") if drive.pulleys[0].teeth else ("diameter", "d")
        return {key: [pulley.worksheet[symbol] for pulley in drive.pulleys]}
    return {}


def train_notices(
    keys: TrainKeys, drive: TrainDrive, plans: Sequence[ShaftPlan]
) -> Iterator[Notice]:
    found, wanted = drive.worksheet["u"], wanted_ratio(keys)
    if wanted and (keys.exact_ratio or keys.change_gears) and not is_exact(found, wanted):
        yield Notice("ratio-missed", None, "ratio", _NOT_EXACT.fill(found=found, wanted=wanted))
    elif wanted and misses(found, wanted):
        yield Notice("ratio-missed", None, "ratio", _MISSED.fill(found=found, wanted=wanted))
    for index, (shaft, plan) in enumerate(zip(drive.shafts, plans, strict=True)):
        yield from shaft_notices(shaft, plan, drive.links[index : index + 2])
    if keys.compound and not any(shaft.compound for shaft in drive.shafts):
        yield Notice("unused-key", None, "compound", UNUSED.fill(key="compound"))
    if not load_amount(keys.load):
        tables = [keys.load, *(stage.own.load for stage in keys.stages if stage.own)]
        given = {name for table in tables for name in table.model_fields_set}
        for name in sorted(given & keys_of(LoadKeys).keys() - {"rpm"}):
            yield Notice("unused-key", None, name, _NEEDS_LOAD.fill(key=name))


def stage_notices(
    keys: TrainKeys, links: Sequence[LinkKeys], stages: Sequence[Stage | None], drive: TrainDrive
) -> Iterator[Notice]:
    """A key that the train gives all stages is unused only if none of them uses it."""
    made = [(link, stage) for link, stage in zip(links, stages, strict=True) if stage]
    unused = [{n.key for n in stage.product.notices if n.code == "unused-key"} for _, stage in made]
    joined_names = {rim: part.name for part in drive.parts.values() for rim in part.calculations()}
    shared = keys.model_fields_set | keys.load.model_fields_set | keys.drawing.model_fields_set
    unsaid = shared.intersection(*unused)
    for link, stage in made:
        own = link.stage.own
        assert own
        given = own.model_fields_set | own.load.model_fields_set | own.drawing.model_fields_set
        for notice in [*link.stage.doubts, *stage.product.notices]:
            is_shared = notice.key not in given
            if notice.code == "ratio-missed" and not link.stage.ratio:
                continue
            if notice.code == "unused-key" and is_shared:
                if notice.key in unsaid:
                    unsaid.remove(notice.key)
                    yield notice
                continue
            name = stage.names.get(notice.part or "")
            if name:
                yield notice._replace(part=joined_names.get(name, name))
            else:
                place = InStage(link.number, notice.key, notice.part)
                yield notice._replace(text=joined(": ", [place, notice.text]))
