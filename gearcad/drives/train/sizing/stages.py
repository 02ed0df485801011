"""Each stage gets its share of the ratio, and is sized for the load that reaches it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from gearcad.drives.cylindrical.geometry.tooth_sizing import face_width
from gearcad.drives.cylindrical.keys import GearPairKeys, PairPartKeys
from gearcad.drives.train.geometry.flow import (
    Passage,
    bearing_pairs,
    flow_sheet,
    load_amount,
    wanted_ratio,
)
from gearcad.drives.train.geometry.ratios import out_of_reach, own_ratio, ratio_of_sizes, shares
from gearcad.drives.train.keys import StageKeys, TrainKeys, in_stage
from gearcad.drives.train.sizing import teeth as counts
from gearcad.drives.train.sizing.idlers import idler_links
from gearcad.drives.train.sizing.links import LinkKeys, inherited, steps_for, under_load
from gearcad.errors import DesignError, missing, refusal
from gearcad.language import Phrase
from gearcad.making.loaded import holds, sized_teeth
from gearcad.model.design_keys import DesignKeys
from gearcad.model.worksheet import Worksheet
from gearcad.rating.plan import Changes

_FIRST_EFFICIENCY = {"worm-pair": 0.75, "chain-drive": 0.93, "belt-drive": 0.95}
_OTHER_EFFICIENCY = 0.97
_MOST_PASSES = 5
_OVERSIZED = 1.1
"""A first pass for this many times the true load is done again."""
COMPOUND_GAP = 1.0
"""In mm, between the wheels of compound gears."""


@contextmanager
def within_stage(number: int) -> Iterator[None]:
    try:
        yield
    except DesignError as error:
        raise in_stage(error, number) from None


def shaft_count(links: Sequence[LinkKeys]) -> int:
    return len(links) + (links[-1].stage.kind != "rack-pinion")


def sized_links(keys: TrainKeys) -> tuple[list[LinkKeys], Worksheet]:
    """The links under their true loads, and the flow of power through them.

    A load on the output is known at the input only when the stages are, so this may take passes.
    """
    train = _Train(keys)
    guess = train.first_flow()
    distance = None
    for attempt in range(_MOST_PASSES):
        links = train.sized(guess, distance)
        if distance is None and (distance := train.common_distance(links)):
            links = train.sized(guess, distance)
        flow = flow_sheet(keys, [link.passage for link in links], shaft_count(links))
        if flow.get("n_1") != guess.get("n_1"):
            links = _under(links, flow)  # A worm's efficiency depends on its speed.
            flow = flow_sheet(keys, [link.passage for link in links], shaft_count(links))
        links = _under(links, flow)
        excess = guess["T_1"] / flow["T_1"] if "T_1" in flow else 1.0
        is_oversized = not attempt and excess > _OVERSIZED
        if not is_oversized and (excess >= 1 - 1e-9 or all(map(_holds, links))):
            break
        guess, distance = flow, None
    return links, flow


def _under(links: Sequence[LinkKeys], flow: Worksheet) -> list[LinkKeys]:
    return [link.loaded(flow.get(f"n_{n}"), flow.get(f"T_{n}")) for n, link in enumerate(links, 1)]


def _holds(link: LinkKeys) -> bool:
    """Whether what was chosen for a guess of the load carries the true one."""
    is_sized = link.asked and link.asked.load.is_given and (link.sized or "module" in link.found)
    return not is_sized or holds(steps_for(link.keys), link.keys, link.drive)


class _Train:
    def __init__(self, keys: TrainKeys) -> None:
        self._keys = keys
        self._stages = keys.stages
        self._is_loaded = load_amount(keys.load) is not None
        self._total = wanted_ratio(keys)
        self._ratios: list[float | None] = []
        for number, stage in enumerate(keys.stages, 1):
            with within_stage(number):
                self._ratios.append(own_ratio(stage))
        self._found: list[Changes] = [{} for _ in keys.stages]
        self._refuse_open_ratios()
        if keys.exact_ratio or keys.change_gears or (keys.coaxial and not self._is_loaded):
            self._find_teeth()

    @property
    def _open(self) -> list[int]:
        return [index for index, ratio in enumerate(self._ratios) if ratio is None]

    @property
    def _left(self) -> float:
        return (self._total or 1.0) / math.prod(filter(None, self._ratios))

    def _shares(self, total: float, indices: Sequence[int]) -> list[float]:
        stages = [self._stages[index] for index in indices]
        return shares(total, stages, self._keys.compound) if stages else []

    def _refuse_open_ratios(self) -> None:
        if self._open and not self._total:
            remedy = Phrase(
                "give the train's, or both its speeds under [load], or the ratio or the teeth of "
                "stage {number}",
                number=self._open[0] + 1,
            )
            raise missing("ratio", remedy)
        load, stages = self._keys.load, [self._stages[index] for index in self._open]
        named = ("ratio", self._keys.ratio) if self._keys.ratio else ("rpm", load.rpm)
        if stages and (error := out_of_reach(named[0], named[1] or 0.0, self._left, stages)):
            raise error

    def _find_teeth(self) -> None:
        """Stages with a ratio of their own come first, and those that any teeth do not suit."""
        keys, stages = self._keys, self._stages
        rest = [index for index in self._open if counts.has_counts(stages[index])]
        open_shares = self._shares(self._left, self._open)
        wanted = dict(zip(self._open, open_shares, strict=True))
        for index, stage in enumerate(stages):
            if index in rest or not stage.own or ratio_of_sizes(stage.own):
                continue
            ratio = stage.ratio or _rounded(wanted[index])
            with within_stage(index + 1):
                if counts.has_counts(stage):
                    self._take([index], counts.exact_teeth(ratio, [ratio], [stage]))
                else:
                    self._found[index] = {"ratio": ratio}
                    drive = LinkKeys(stage, index + 1, _for_ratio(stage, ratio)).drive
                    self._ratios[index] = abs(drive.values()["ratio"])
        for index in set(self._open) - set(rest):
            self._ratios[index] = _rounded(wanted[index]) if rest else self._left
        own = [stages[index] for index in rest]
        if own and keys.change_gears:
            self._take(rest, counts.teeth_from_stock(keys, self._left, own))
        elif own:
            is_coaxial = keys.coaxial and rest == self._offset_pairs
            self._take(
                rest,
                counts.exact_teeth(self._left, self._shares(self._left, rest), own, is_coaxial),
            )

    def _take(self, indices: Sequence[int], teeth: Sequence[tuple[int, int]]) -> None:
        for index, pair in zip(indices, teeth, strict=True):
            self._found[index] = counts.as_changes(self._stages[index], pair)
            self._ratios[index] = pair[1] / pair[0]

    @property
    def _offset_pairs(self) -> list[int]:
        """The two gear pairs that have to have one centre distance, if the train is such."""
        offset = [
            i for i, s in enumerate(self._stages) if s.kind not in (None, "bought", "planetary")
        ]
        stages = [self._stages[index] for index in offset]
        is_pair = all(stage.kind == "gear-pair" and not stage.idlers for stage in stages)
        return offset if len(offset) == 2 and is_pair else []

    def common_distance(self, links: Sequence[LinkKeys]) -> float | None:
        """The one that both pairs of a coaxial train are made for, where theirs differ."""
        pairs = [link for link in links if link.number - 1 in self._offset_pairs]
        distances = [link.drive.worksheet["a_w"] for link in pairs]
        if not self._keys.coaxial or not pairs or abs(distances[0] - distances[1]) < 1e-6:
            return None
        is_pinned = [bool(vars(link.asked)["center_distance"]) for link in pairs]
        pinned = [size for size, is_given in zip(distances, is_pinned, strict=True) if is_given]
        return pinned[0] if pinned else max(distances)

    def first_flow(self) -> Worksheet:
        """From the shares, and the usual efficiencies."""
        guesses = iter(self._shares(self._left, self._open))
        passages = []
        for stage, ratio in zip(self._stages, self._ratios, strict=True):
            usual = _FIRST_EFFICIENCY.get(stage.kind or "", _OTHER_EFFICIENCY)
            efficiency = stage.efficiency or usual ** (1 + len(stage.idlers))
            passages.append(Passage("", ratio or next(guesses), efficiency, "", not stage.own))
        return flow_sheet(
            self._keys, passages, len(passages) + (self._stages[-1].kind != "rack-pinion")
        )

    def sized(self, flow: Worksheet, distance: float | None) -> list[LinkKeys]:
        """In their order, so that each stage makes up for what those before it missed."""
        rpm, torque = flow.get("n_1"), flow.get("T_1")
        ratios = list(self._ratios)
        kinds = [
            Passage("", 1, 1, "", not s.own) for s in self._stages for _ in range(1 + len(s.idlers))
        ]
        links: list[LinkKeys] = []
        for index in range(len(self._stages)):
            still_open = [i for i, ratio in enumerate(ratios) if ratio is None]
            left = (self._total or 1.0) / math.prod(filter(None, ratios))
            ratio = ratios[index] or self._shares(left, still_open)[0]
            with within_stage(index + 1):
                own = self._links_of(index, ratio, rpm, torque, distance)
                for link in own:
                    loss = self._keys.load.bearing_efficiency ** bearing_pairs(kinds, len(links))
                    rpm = rpm and rpm / link.passage.ratio
                    torque = torque and torque * link.passage.ratio * link.passage.efficiency * loss
                    links.append(link)
            ratios[index] = math.prod(link.passage.ratio for link in own)
        return links

    def _links_of(
        self,
        index: int,
        ratio: float,
        rpm: float | None,
        torque: float | None,
        distance: float | None,
    ) -> list[LinkKeys]:
        stage, found = self._stages[index], dict(self._found[index])
        if not stage.own:
            return [LinkKeys(stage, index + 1, None, bought_ratio=ratio)]
        keys = inherited(self._keys, index, self._is_loaded)
        keys = under_load(keys, rpm, torque).revised(**found)
        is_native = stage.kind in ("planetary", "belt-drive")
        if "ratio" not in found and not ratio_of_sizes(keys):
            if is_native or (self._is_loaded and not stage.idlers):
                keys = keys.revised(ratio=stage.ratio or _rounded(ratio))
                found |= counts.roomy_pulley(keys, torque)
            else:
                found |= counts.as_changes(stage, counts.usual_teeth(stage, ratio))
        if distance and index in self._offset_pairs and not vars(keys)["center_distance"]:
            found["center_distance"] = distance
        if self._follows_wheel(index) and isinstance(keys, GearPairKeys):
            found |= self._hand(index, keys)
        keys = keys.revised(**found)
        if stage.idlers:
            assert isinstance(keys, GearPairKeys)
            return idler_links(LinkKeys(stage, index + 1, keys, found=found), rpm, torque)
        try:
            sized = sized_teeth(steps_for(keys), keys) if self._is_loaded else None
            link = LinkKeys(stage, index + 1, keys, sized, found)
            _ = link.drive  # Teeth that cannot be made are refused here.
        except DesignError as error:
            if error.key != "center_distance" or "center_distance" not in found:
                raise
            cause = Phrase(
                "its teeth do not reach the other stage's {size:g} mm", size=distance or 0.0
            )
            remedy = Phrase("leave its teeth to be found, or give both stages one sum of teeth")
            raise refusal("coaxial", True, cause, remedy) from None
        return [self._widened(link) if self._keys.compound and self._follows_wheel(index) else link]

    def _follows_wheel(self, index: int) -> bool:
        """Whether it is a gear pair whose pinion shares a shaft with the wheel of another."""
        kinds = [stage.kind for stage in self._stages[max(index - 1, 0) : index + 1]]
        return kinds == ["gear-pair", "gear-pair"]

    def _hand(self, index: int, keys: GearPairKeys) -> Changes:
        """Two gears of one hand on a shaft thrust against each other."""
        if "hand" in keys.model_fields_set:
            return {}
        hand = 1
        for stage in self._stages[: index + 1]:
            own = stage.own
            if not isinstance(own, GearPairKeys):
                hand = 1
                continue
            if "hand" in own.model_fields_set:
                hand = 1 if own.hand == "right" else -1
            if stage is not self._stages[index]:
                hand *= (-1) ** (len(stage.idlers) + (not own.internal and not own.shaft_angle))
        return {"hand": "left"} if hand < 0 else {}

    def _widened(self, link: LinkKeys) -> LinkKeys:
        """A compound gear's pinion reaches across the gap to its wheel, and so needs no support."""
        keys = link.keys
        assert isinstance(keys, GearPairKeys) and link.asked
        if vars(link.asked)["width"] or keys.internal:
            return link
        wheel = face_width(PairPartKeys(keys, 1), link.drive.worksheet["m"])
        widths = {"width": [wheel + 2 * (self._keys.gap or COMPOUND_GAP), wheel]}
        if link.sized:
            return replace(link, sized=link.sized.with_changes(widths))
        return replace(link, asked=link.asked.revised(**widths), found=link.found | widths)


def _rounded(ratio: float) -> float:
    return float(f"{ratio:.4g}")


def _for_ratio(stage: StageKeys, ratio: float) -> DesignKeys:
    """For its ratio alone, which owes nothing to its size."""
    assert stage.own
    size = {"module": 1.0, "diametral_pitch": None, "circular_pitch": None}
    plain = {
        key: vars(stage.own)[key]
        for key in ("belt", "diameter", "layout", "planets", "fixed", "input")
        if vars(stage.own).get(key)
    }
    return type(stage.own)(**plain, ratio=ratio, **size if stage.kind == "planetary" else {})
