"""The product of a train."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from gearcad.bodies.shaft_part import ShaftPart
from gearcad.checking.findings import Finding
from gearcad.drives.compound.geometry.parts import CompoundPart
from gearcad.drives.compound.steps import COMPOUND_GEAR
from gearcad.drives.train.check import turn_train
from gearcad.drives.train.geometry.flow import load_amount
from gearcad.drives.train.geometry.links import Link, coupled, link_of
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.drives.train.geometry.placing import put_together
from gearcad.drives.train.keys import TrainKeys
from gearcad.drives.train.product import shafts as shaft_results
from gearcad.drives.train.product.arranging import lay_out
from gearcad.drives.train.product.saying import stage_notices, stored_keys, train_notices
from gearcad.drives.train.sizing.links import LinkKeys, steps_for
from gearcad.drives.train.sizing.shafts import ShaftPlan, plan_shafts
from gearcad.drives.train.sizing.stages import shaft_count, sized_links, within_stage
from gearcad.language import Phrase, joined
from gearcad.making.allowances import allowances_of, with_allowance
from gearcad.making.loaded import mark_chosen
from gearcad.making.notices import density_notices
from gearcad.making.part import MadePart
from gearcad.making.product import Product, Stage
from gearcad.making.steps import SHAFT, Steps
from gearcad.model.labels import PartLabel
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel
from gearcad.model.stock import shaft_stock
from gearcad.model.worksheet import Step
from gearcad.rating import verdict
from gearcad.rating.plan import Changes
from gearcad.rating.record import OVERLOADED

_STAGE = Phrase("Stage {number}")
_SHAFT = Phrase("Shaft {number}")
_IDLER = Phrase("Idler gear")


class TrainProduct(Product[TrainKeys, TrainDrive]):
    def __init__(self, steps: Steps[TrainKeys, TrainDrive], keys: TrainKeys) -> None:
        self.steps, self.loaded = steps, None
        self._sheets = {}
        self.allowances = allowances_of(keys)
        self._links, flow = sized_links(keys)
        self._plans, gained = plan_shafts(keys, self._links, flow, shaft_count(self._links))
        self._stages = [_stage(keys, *each) for each in zip(self._links, gained, strict=True)]
        self.stages = [stage for stage in self._stages if stage]
        self.keys = stored_keys(keys, self._links)

        links = _links(self._links, self._stages, self._plans)
        sizes = [plan.sizes for plan in self._plans]
        laid = lay_out(keys, self._links, links, sizes)
        parts, shafts = put_together(links, laid, sizes)
        self.drive = TrainDrive(parts=parts, worksheet=flow, links=links, shafts=shafts)
        self._enter_shafts()
        self.labels = self._labels()
        printed = put_together(_as_printed(links, self._stages), laid, sizes)[0]
        self.parts = {name: self._made_part(part, printed[name]) for name, part in parts.items()}
        self.untried_notices = list(train_notices(keys, self.drive, self._plans))
        own = {name: self.labels[name] for name, p in parts.items() if isinstance(p, ShaftPart)}
        self.untried_notices += density_notices({n: own[n] for n in own if n.startswith("shaft")})

    def _enter_shafts(self) -> None:
        drive = self.drive
        loaded = (stage and stage.product.loaded for stage in self._stages)
        rated = [each.rating.values_of(None) if each else {} for each in loaded]
        forces = shaft_results.shaft_forces(self.keys, drive.links, drive.shafts, rated)
        self.shaft_sheets = []
        for index, (shaft, plan) in enumerate(zip(drive.shafts, self._plans, strict=True)):
            if shaft.own:
                torque = drive.worksheet.get(f"T_{index + 1}") or 0.0
                shaft_results.enter_shaft(self.keys, shaft, plan, torque, forces[index])
                self.shaft_sheets.append((_SHAFT.fill(number=index + 1), shaft.worksheet))

    @cached_property
    def _origins(self) -> dict[str, tuple[Stage, str]]:
        """By a part's name in the train: its stage, and its name there. An idler's is its first."""
        found = [(new, (stage, old)) for stage in self.stages for old, new in stage.names.items()]
        return dict(reversed(found))

    def _origins_of(self, part: PartModel) -> list[tuple[Stage, str]]:
        names = [rim.name for rim in part.rims] if isinstance(part, CompoundPart) else [part.name]
        return [self._origins[name] for name in names if name in self._origins]

    def _labels(self) -> dict[str, PartLabel]:
        keys, parts = self.keys, self.drive.parts
        labels = {}
        for index, part in enumerate(parts.values()):
            designation = keys.drawing.part_designation(index, len(parts))
            if not (origins := self._origins_of(part)):
                labels[part.name] = _shaft_label(keys, part, designation)
                continue
            stage, name = origins[-1]
            label = stage.product.labels[name]
            title = _IDLER if "idler" in part.name else label.drawing.title or part.title
            own = stage.product.keys.drawing
            labels[part.name] = label._replace(
                designation=designation, title=title, stage_drawing=own
            )
        return labels

    def _made_part(self, part: PartModel, printed: PartModel) -> MadePart:
        made = [stage.product.parts[name] for stage, name in self._origins_of(part)]
        if not made:
            density = self.labels[part.name].density
            return MadePart(part, part, SHAFT, density, self.keys.tolerance, 0.0, {})
        if not isinstance(printed, CompoundPart):
            is_nominal = made[0].printed is made[0].model
            return replace(made[0], model=part, printed=part if is_nominal else printed)
        allowance = self._origins_of(part)[-1][0].product.allowances.bore_allowance
        printed = replace(printed, body=with_allowance(printed.body, allowance))
        rated = {key: [rim.rated.get(key) for rim in made] for each in made for key in each.rated}
        steps = COMPOUND_GEAR.of_part(part)
        return replace(made[-1], model=part, printed=printed, steps=steps, rated=rated)

    @cached_property
    def notices(self) -> list[Notice]:
        of_stages = stage_notices(self.keys, self._links, self._stages, self.drive)
        return [*self.untried_notices, *of_stages]

    def drive_values(self) -> dict[str, Any]:
        flow, shafts = self.drive.worksheet, self.drive.shafts
        values: dict[str, Any] = flow.values()
        each = [shaft_results.shaft_values(self.keys, s, flow, n) for n, s in enumerate(shafts, 1)]
        values |= {
            f"output_{key}": each[-1][key] for key in ("rpm", "torque", "power") if key in each[-1]
        }
        return values | self._strength() | {"stages": list(self._stage_values()), "shafts": each}

    def _strength(self) -> dict[str, Any]:
        rated = [(stage, stage.product.loaded) for stage in self.stages]
        weakest = [
            (stage, own, own.rating.weakest) for stage, own in rated if own and own.rating.weakest
        ]
        if not weakest:
            return {}
        stage, _, margin = min(weakest, key=lambda each: each[2].safety)
        share = min(own.largest_share for _, own, _ in weakest)
        values: dict[str, Any] = {"safety": margin.safety, "weakest_point": margin.point}
        values |= {"weakest_part": stage.names[margin.part]} if margin.part else {}
        return values | {"max_torque": verdict.rounded_down(share * self.drive.worksheet["T_1"], 4)}

    def _stage_values(self) -> Iterator[dict[str, Any]]:
        """Each stage's own `drive`. One with idlers has that of each mesh under `meshes`."""
        for number, keys in enumerate(self.keys.stages, 1):
            own = [
                each
                for each in zip(self._links, self._stages, strict=True)
                if each[0].number == number
            ]
            meshes = [stage.product.drive_values() for _, stage in own if stage]
            values = meshes[0] if len(meshes) == 1 else {"meshes": meshes} if meshes else {}
            whole = {
                "kind": keys.kind or "bought",
                "ratio": math.prod(link.passage.ratio for link, _ in own),
                "efficiency": math.prod(link.passage.efficiency for link, _ in own),
            }
            yield whole | values

    def rated_steps(self, part: str | None) -> list[Step]:
        if part not in self._origins:
            return []
        stage, name = self._origins[part]
        return stage.product.rated_steps(name)

    def verdict(self) -> list[Phrase]:
        """Of each stage, what was chosen and where it is weakest. Runners-up would be too many."""
        return [
            joined(". ", [stage.title, line])
            for stage in self.stages
            for line in (
                stage.product.loaded.verdict(with_others=False) if stage.product.loaded else []
            )
        ]

    def conclusion(self) -> list[Phrase]:
        ratings = [stage.product.loaded for stage in self.stages if stage.product.loaded]
        if not ratings:
            return []
        holds = OVERLOADED not in {notice.code for notice in self.notices}
        outcome = verdict.outcome_words(holds, any(own.rating.notices for own in ratings))
        lines = (
            joined(". ", [stage.title, line])
            for stage in self.stages
            if stage.product.loaded
            for line in stage.product.loaded.in_words(with_others=False)
        )
        return [outcome, *lines]

    def findings(self) -> list[Finding]:
        self.refuse_huge_meshes()
        return turn_train(self.stages, self.drive, cache(self.mesh_of), self.keys.tolerance)


def _stage(train: TrainKeys, link: LinkKeys, gained: Changes) -> Stage | None:
    """`gained` are the keys of its bores."""
    if not link.asked:
        return None
    keys = link.asked.revised(**gained)
    with within_stage(link.number):
        product = Product.of(steps_for(keys), keys, link.sized)
    if product.loaded:
        product.loaded.whole_load = load_amount(train.load)
    assert link.stage.own
    mark_chosen(product.drive, [*gained, *link.found], link.stage.own)
    return Stage(_STAGE.fill(number=link.passage.label), product, link.names)


def _links(
    keys: Sequence[LinkKeys], stages: Sequence[Stage | None], plans: Sequence[ShaftPlan]
) -> list[Link]:
    """With the motor's coupling before them, and after them the machine's."""
    links = [coupled(None, plans[0].coupling)]
    for index, (own, stage) in enumerate(zip(keys, stages, strict=True)):
        if stage:
            link = replace(link_of(stage.product.drive), names=stage.names, has_idler=own.mesh > 1)
        else:
            link = coupled(plans[index].coupling, plans[index + 1].coupling, own.bought_ratio)
        links.append(replace(link, stage=own.number))
    return [*links, coupled(plans[-1].coupling, None)] if len(plans) > len(keys) else links


def _as_printed(links: Sequence[Link], stages: Sequence[Stage | None]) -> list[Link]:
    """The same links, with the parts that have the allowances of a process."""
    printed = list(links)
    for index, stage in enumerate(stages, 1):
        if stage:
            parts = {name: stage.product.parts[name].printed for name in links[index].parts}
            printed[index] = replace(links[index], parts=parts)
    return printed


def _shaft_label(keys: TrainKeys, part: PartModel, designation: str) -> PartLabel:
    stock = shaft_stock(keys.shaft_material)
    drawing = keys.drawing.of_added_part()
    hardness = stock.note if load_amount(keys.load) else None
    return PartLabel(
        designation, part.title, stock.title, stock.density, "shaft_material", drawing, hardness
    )
