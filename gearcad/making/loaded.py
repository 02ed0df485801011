"""A design under its load: sized where it leaves sizes open, rated, and told what would mend it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any, Generic, NamedTuple

from gearcad.errors import DesignError
from gearcad.language import Phrase, joined
from gearcad.making.steps import D, K, Steps
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.keys import keys_of, pick
from gearcad.model.notices import Notice, ratio_notices
from gearcad.model.part_keys import UNUSED
from gearcad.model.worksheet import Worksheet
from gearcad.rating import choices, terms, verdict
from gearcad.rating.duty import Duty
from gearcad.rating.hubs import rate_alone
from gearcad.rating.plan import Changes, Loading, Plan, changed
from gearcad.rating.record import Margin, Rating
from gearcad.rating.remedies import stronger
from gearcad.rating.search import Sizing, Trial, size
from gearcad.rating.shafts import enter_shafts, open_hubs, warn_of_loose_hubs
from gearcad.rating.sheet import RatingSheet

_SYMBOLS = {
    "module": ("m", "m_e"),
    "teeth": ("z",),
    "starts": ("z_1",),
    "diameter_factor": ("q",),
    "helix_angle": ("beta",),
    "center_distance": ("a_w",),
    "shift": ("x",),
    "width": ("b",),
    "bore": ("d_s",),
    "shaft_diameter": ("d_j",),
    "hub_length": ("l_h",),
    "chamfer": ("c_z",),
    "chain": ("t", "n", "D", "b_c", "h_c", "A"),
}
"""The steps that would say that a key was given, though sizing chose it."""
_LIMITING = (
    *("center_distance", "module", "chain", "width", "teeth", "rows"),
    *("bore", "hub_length", "hub_diameter"),
)
"""The keys that may keep sizing from a drive that passes."""
_OF_SHAFTS = ("bore", "keyway", "shaft_diameter", "hub_length")
_MOST_TRIES = 12
_CHOSEN = Phrase("Sized for the load: {keys}.")
_RUNNER_UP = Phrase("Also passes, with a margin of {safety}: {keys}.")
_CRAMPED = Phrase("The teeth alone would pass with {keys}, which leaves no room for the shafts.")
_NO_FACTOR = Phrase("this rating has no factor {symbol}; it has {symbols}")


def _loading(steps: Steps[K, D]) -> Loading[K, D]:
    return steps.loading() if steps.loading else Loading(rate_alone)


def _rated(steps: Steps[K, D], keys: K, drive: D, duty: Duty) -> Rating:
    rating = Rating(duty)
    _loading(steps).rate(keys, drive, rating)
    return rating


def holds(steps: Steps[K, D], keys: K, drive: D) -> bool:
    """Whether all but the keys carry the load."""
    margins = _rated(steps, keys, drive, Duty.of(keys)).margins
    return all(margin.holds for margin in margins if margin.point != "key")


class Sized(NamedTuple):
    plan: Plan
    sizing: Sizing

    @property
    def changes(self) -> Changes:
        return self.sizing.chosen.changes

    def with_changes(self, more: Changes) -> Sized:
        return self._with(self.changes | more)

    def _with(self, changes: Changes) -> Sized:
        chosen = self.sizing.chosen._replace(changes=changes)
        return Sized(self.plan, self.sizing._replace(chosen=chosen))

    def without_shafts(self) -> Sized:
        return self._with({k: v for k, v in self.changes.items() if k not in _OF_SHAFTS})


def sized_teeth(steps: Steps[K, D], keys: K) -> Sized | None:
    """They have room for shafts, which the caller then chooses."""
    sized = _sized(steps, _bare(keys), with_others=False)
    return sized and sized.without_shafts()


def _bare(keys: K) -> K:
    return keys.revised(formats=None, drawing=keys.drawing.revised(lang=None))


@lru_cache(maxsize=32)
def _sized(steps: Steps[K, D], keys: K, with_others: bool = True) -> Sized | None:
    """A design is made again for each language and each set of formats, and is sized once."""

    def trial(changed_keys: K) -> tuple[D, Rating]:
        drive = steps.computed(changed_keys)[1]
        return drive, _rated(steps, changed_keys, drive, Duty.of(changed_keys))

    plan = _loading(steps).plan(keys, Duty.of(keys))
    return Sized(plan, size(keys, plan, trial, with_others)) if plan else None


class Loaded(Generic[K, D]):
    """`keys` are the design's with all that sizing chose, so that they build this drive again."""

    def __init__(self, steps: Steps[K, D], keys: K, sized: Sized | None = None) -> None:
        """It sizes what the keys leave open, unless that is `sized` already."""
        self._steps = steps
        self._asked = keys
        sized = sized or _sized(steps, _bare(keys))
        self._plan = sized.plan if sized else Plan(())
        self.sizing = sized.sizing if sized else None
        self.whole_load: tuple[str, float] | None = None
        """The key and the value of a larger drive's load, of which this one's is a share."""
        self.keys = changed(keys, self.sizing.chosen.changes) if self.sizing else keys
        self.sized_by, self.drive = steps.computed(self.keys)
        self.rating = _rated(steps, self.keys, self.drive, Duty.of(self.keys))
        self.drive.curves = self.rating.curves
        if self.sizing:
            self._show_sizing(self.sizing)

    def _show_sizing(self, sizing: Sizing) -> None:
        sheet = self.rating.sheets[()]
        assert isinstance(sheet, RatingSheet)
        if ratio := self._asked.wanted_ratio:
            sheet.given("u_0", ratio, terms.WANTED_RATIO)
        self._plan.explain(sheet)
        enter_shafts(sheet, open_hubs(self._asked, self.rating))
        warn_of_loose_hubs(self._asked, self.rating)
        mark_chosen(self.drive, sizing.chosen.changes, self._asked)

    @cached_property
    def largest_share(self) -> float:
        return verdict.largest_share(self.rating, self._at_share)

    def _at_share(self, share: float) -> Rating:
        duty = self.rating.duty
        return _rated(self._steps, self.keys, self.drive, duty._replace(amount=share * duty.amount))

    def values(self) -> dict[str, Any]:
        """Of the drive as a whole."""
        values: dict[str, Any] = self.rating.values_of(None)
        values["method"] = self.rating.duty.method
        if weakest := self.rating.weakest:
            values["safety"] = weakest.safety
            values["weakest_point"] = weakest.point
            values |= {"weakest_part": weakest.part} if weakest.part else {}
        if weakest and "torque" in values:
            values["max_torque"] = verdict.rounded_down(self.largest_share * values["torque"], 4)
        return values

    def runners_up(self) -> list[Changes]:
        trials = self.sizing.runners_up if self.sizing else []
        return [self._typed(trial) | {"safety": trial.weakest.safety} for trial in trials]

    def _typed(self, trial: Trial) -> Changes:
        return trial.keys(self._plan.is_by_distance)

    def conclusion(self) -> list[Phrase]:
        """The verdict as a report has it."""
        outcome = verdict.outcome_words(self.rating.holds, bool(self.rating.notices))
        return [outcome] * bool(self.rating.margins) + self.in_words()

    def in_words(self, with_others: bool = True) -> list[Phrase]:
        return self.verdict(choices.in_words, with_others)

    def _strength(self) -> Iterator[Phrase]:
        if weakest := self.rating.weakest:
            yield verdict.weakest_words(weakest)
        if weakest and (torque := self.values().get("max_torque")):
            limiting = self._at_share(self.largest_share).weakest or weakest
            yield verdict.largest_words(torque, limiting, weakest)

    def verdict(
        self, said: Callable[[Changes], Phrase] = choices.as_keys, with_others: bool = True
    ) -> list[Phrase]:
        """What was chosen, where the drive is weakest, and what else would pass."""
        lines = [joined(" ", self._strength())] if self.rating.margins else []
        if not self.sizing:
            return lines
        lines.insert(0, _CHOSEN.fill(keys=said(self._typed(self.sizing.chosen))))
        if cramped := self.sizing.cramped:
            lines.append(_CRAMPED.fill(keys=said(self._typed(cramped))))
        for trial in self.sizing.runners_up if with_others else ():
            safety = verdict.margin_words(trial.weakest)
            lines.append(_RUNNER_UP.fill(keys=said(self._typed(trial)), safety=safety))
        return lines

    def notices(self) -> list[Notice]:
        """Those of an overload take trials, so they wait until they are asked for."""
        overloads = [
            verdict.overload_notice(worst, list(self._remedies(worst)))
            for worst, *_ in verdict.overloads(self.rating)
        ]
        of_sizing = self.sizing.notices if self.sizing else []
        return [*overloads, *of_sizing, *self.rating.notices, *self._key_notices()]

    def _key_notices(self) -> Iterator[Notice]:
        rating = self.rating
        for key in rating.duty.unread():
            yield Notice("unused-key", None, key, UNUSED.fill(key=key))
        known = ", ".join(dict.fromkeys(rating.known_factors))
        for symbol in (name for name in rating.duty.factors if name not in rating.used_factors):
            yield Notice(
                "unused-key", None, "factors", _NO_FACTOR.fill(symbol=symbol, symbols=known)
            )
        yield from ratio_notices(self.drive.values().get("ratio", 0.0), self.keys.wanted_ratio)

    def _remedies(self, worst: Margin) -> Iterator[tuple[str, object]]:
        if self.sizing:
            limiting = (key for key in _LIMITING if key in self._asked.model_fields_set)
            yield from ((key, None) for key in limiting if self._mended(worst, key, None))
        else:
            family = _loading(self._steps).stronger(self.keys, self.drive, worst.safety)
            for key, values in stronger(self.keys, self.drive, self.rating, worst, family):
                yield from self._first_working(worst, key, values[:_MOST_TRIES])
        duty = self.rating.duty
        key, amount = self.whole_load or (duty.given_as, duty.amount)
        most = verdict.rounded_down(self.largest_share * amount)
        limits = keys_of(type(duty.keys))[duty.given_as].limits
        if limits and most >= limits[0]:
            yield key, most

    def _first_working(
        self, worst: Margin, key: str, values: Sequence[object]
    ) -> Iterator[tuple[str, object]]:
        """A larger module may need a finer grade, which is then said. No width goes off a table."""
        for value in values:
            rating = self._mended(worst, key, value)
            if rating and (key != "width" or rating.doubts <= self.rating.doubts):
                yield key, choices.spelled(value)
                return

    def _mended(self, worst: Margin, key: str, value: object) -> Rating | None:
        """The rating with that value, if the check and its like then hold."""
        try:
            if key in keys_of(type(self._asked)):
                keys = self._asked.revised(**{key: value})
            else:
                keys = self._asked.revised(load=self._asked.load.revised(**{key: value}))
            rating = Loaded(self._steps, keys).rating
        except DesignError:
            return None
        alike = [m for m in rating.margins if verdict.mended_with(m) == verdict.mended_with(worst)]
        return rating if alike and all(margin.holds for margin in alike) else None


def mark_chosen(drive: Drive, keys: Iterable[str], asked: DesignKeys) -> None:
    """Say that gearcad chose these keys' values, for each part that `asked` gives none."""
    # The drive's sheet goes by the first part's keys, and an added part's by the last's.
    last = len(asked.part_names) - 1
    parts = enumerate(drive.parts.values())
    sheets = [(0, drive.worksheet), *((min(i, last), part.worksheet) for i, part in parts)]
    for key in _SYMBOLS.keys() & keys:
        given = getattr(asked, key) if key in asked.model_fields_set else None
        for index, own in sheets:
            if pick(given, index) is None:
                _mark_chosen(own, _SYMBOLS[key])


def _mark_chosen(sheet: Worksheet, symbols: Sequence[str]) -> None:
    for symbol in symbols:
        if symbol in sheet and any(s.symbol == symbol and s.is_given for s in sheet.steps):
            sheet.chosen(symbol, terms.SIZED)
