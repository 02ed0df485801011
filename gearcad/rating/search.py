"""The search for the smallest standard drive that passes its own rating."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Generic, NamedTuple

from gearcad.errors import DesignError, fault_in
from gearcad.language import Phrase, at_least
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.rating.plan import FASTEST_GAIN, Changes, K, Plan, Rung, changed, narrower
from gearcad.rating.record import NOT_RATED, OVERLOADED, Margin, Rating
from gearcad.rating.shafts import before_bores, least_end, longer_hubs, mountings, open_hubs

_FLAWS = {"undercut", "interference", "tip-interference", "low-contact-ratio", "thin-tip"}
_HOPELESS = 0.9
"""Of the safety of the flanks or the oil, which another module would not make up."""
_LONGEST_CLIMB = 2
"""As a factor on the size. Plastic that overheats has next to no safety at a size near its own."""
_FOR_SPEED = ("accuracy", "material")
_RUNNERS_UP, _RUNNER_RUNGS = 4, 4
_NO_ROOM = Phrase(
    "the torque needs a shaft of Ø{diameter} or more, and no size that the other keys allow has "
    "room for that with its key; leave out the module, the teeth, center_distance or the hub's "
    "sizes, or give bore"
)


class Trial(NamedTuple):
    changes: Changes
    drive: Drive
    rating: Rating

    @property
    def weakest(self) -> Margin:
        """Keys come later, with the bores."""
        return min((m for m in self.rating.margins if m.point != "key"), key=lambda m: m.safety)

    @property
    def doubts(self) -> int:
        return self.rating.doubts

    def keys(self, is_by_distance: bool) -> Changes:
        """What was chosen, as a person would type it."""
        keys = {"center_distance": self.drive.values()["center_distance"]} if is_by_distance else {}
        keys |= self.changes
        return {k: round(v, 4) if isinstance(v, float) else v for k, v in keys.items()}


class Sizing(NamedTuple):
    chosen: Trial
    runners_up: list[Trial]
    notices: list[Notice]
    cramped: Trial | None = None
    """The smallest drive whose teeth pass, where that has no room for its shafts."""


@dataclass
class _Search(Generic[K]):
    keys: K
    plan: Plan
    rated: Callable[[K], tuple[Drive, Rating]]
    is_strict: bool
    """Whether teeth with a flaw are passed over."""
    tried: list[Trial] = field(default_factory=list)
    errors: list[DesignError] = field(default_factory=list)
    cramped: dict[float, Trial] = field(default_factory=dict)
    """By their size, those that pass but for their shafts."""

    def trial(self, changes: Changes) -> Trial | None:
        try:
            drive, rating = self.rated(before_bores(changed(self.keys, changes)))
        except DesignError as error:
            self.errors.append(error)
            return None
        if all(margin.point == "key" for margin in rating.margins):
            raise _not_rated(rating)
        if self.is_strict and _FLAWS & {notice.code for notice in drive.notices}:
            return None
        return Trial(changes, drive, rating)

    def passing(self, group: Sequence[Changes]) -> Iterator[Trial]:
        for trial in filter(None, map(self.trial, group)):
            self.tried.append(trial)
            weakest = trial.weakest
            if weakest.holds:
                yield trial
            elif weakest.point in ("contact", "heat") and weakest.safety < _HOPELESS:
                return

    def trimmed(self, trial: Trial) -> Trial:
        """With the narrowest standard face that passes."""
        faces = narrower(trial.changes)
        while faces:
            middle = len(faces) // 2
            other = self.trial(faces[middle])
            if other and other.weakest.holds and other.doubts <= trial.doubts:
                trial, faces = other, faces[middle + 1 :]
            else:
                faces = faces[:middle]
        return trial

    def mounted(self, trial: Trial) -> Trial | None:
        """With a shaft for each part that the design leaves without one."""
        keys = changed(self.keys, trial.changes)
        own = {hub.part.name for hub in open_hubs(keys, trial.rating).values()}
        for shafts in mountings(keys, trial.rating, self.plan):
            found = self.trial(trial.changes | shafts)
            if found and (hubs := longer_hubs(keys.revised(**shafts), found.rating)):
                found = self.trial(found.changes | hubs) or found
            if found and all(
                m.holds for m in found.rating.margins if m.point == "key" and m.part in own
            ):
                return found
        return None

    def best_on(self, rung: Rung) -> tuple[Trial | None, float]:
        """The first drive that passes and has room for its shafts, and else the best safety."""
        start = len(self.tried)
        for group in rung.groups:
            for trial in self.passing(group):
                if self.mounted(trial):
                    return trial, 1.0
                self.cramped.setdefault(rung.size, trial)
        return None, max((trial.weakest.safety for trial in self.tried[start:]), default=1.0)

    def lowest(self, rungs: Sequence[Rung]) -> tuple[int, Trial] | None:
        """It climbs as far as a failure's safety says, and steps back while smaller ones pass."""
        sizes = [rung.size for rung in rungs]
        look = cache(lambda index: self.best_on(rungs[index]))
        index = 0
        while index < len(rungs) and not look(index)[0]:
            safety = min(max(look(index)[1], _LONGEST_CLIMB**-FASTEST_GAIN), 1.0)
            least = sizes[index] / safety ** (1 / FASTEST_GAIN)
            index = max(index + 1, bisect_right(sizes, least) - 1 if least else 0)
        if index == len(rungs):
            return None
        trial = look(index)[0]
        assert trial
        while index and (lower := look(index - 1)[0] or self.made_alike(rungs[index - 1], trial)):
            index, trial = index - 1, lower
        return index, trial

    def made_alike(self, rung: Rung, larger: Trial) -> Trial | None:
        """A smaller drive may pass with the grade or the bronze that a larger one's speed needs."""
        finer = {key: value for key, value in larger.changes.items() if key in _FOR_SPEED}
        groups = [
            [own | (finer | own) for own in group if finer.keys() - own.keys()]
            for group in rung.groups
        ]
        return self.best_on(Rung(rung.size, groups))[0]

    def smallest(self, with_others: bool) -> Sizing | None:
        rungs = [rung for rung in self.plan.rungs if any(rung.groups)]
        if not (lowest := self.lowest(rungs)):
            return None
        index, trial = lowest
        chosen = self.mounted(self.trimmed(trial)) or self.mounted(trial)
        assert chosen
        is_wanted = with_others or chosen.doubts
        others = self.runners_up(chosen, rungs[index : index + _RUNNER_RUNGS]) if is_wanted else []
        for place, other in enumerate(others):
            # A drive that passes within the method's tables goes before one that passes beyond.
            if other.doubts < chosen.doubts and (surer := self.mounted(other)):
                return Sizing(surer, others[place + 1 :], [])
        smaller = [size for size in self.cramped if size < rungs[index].size]
        return Sizing(chosen, others, [], self.cramped[min(smaller)] if smaller else None)

    def runners_up(self, chosen: Trial, rungs: Sequence[Rung]) -> list[Trial]:
        """The first of each group, on this size and the next ones."""

        def is_other(changes: Changes) -> bool:
            return any(chosen.changes.get(k) != v for k, v in changes.items() if k != "width")

        found: list[Trial] = []
        for group in (group for rung in rungs for group in rung.groups):
            first = next(self.passing(list(filter(is_other, group))), None)
            found += [self.trimmed(first)] if first else []
            if len(found) == _RUNNERS_UP:
                break
        return found

    def strongest(self) -> Sizing:
        """Where none passes. The rating then says what is overloaded."""
        best = max(self.tried, key=lambda trial: min(trial.weakest.safety, 1.0))
        if mounted := self.mounted(best):
            return Sizing(mounted, [], [])
        name, hub = next(iter(open_hubs(self.keys, best.rating).items()))
        text = _NO_ROOM.fill(diameter=at_least(least_end(hub), 1))
        return Sizing(best, [], [Notice(OVERLOADED, name, "bore", text)])


def size(
    keys: K, plan: Plan, rated: Callable[[K], tuple[Drive, Rating]], with_others: bool
) -> Sizing:
    """The runners-up take half the time, and are found only `with_others`, or if they may win."""
    for is_strict in (True, False):
        search = _Search(keys, plan, rated, is_strict)
        if found := search.smallest(with_others):
            return found
        if search.tried:
            return search.strongest()
    for error in search.errors:
        if error.key in keys.model_fields_set | keys.load.model_fields_set:
            raise error
    cause = Phrase("no standard drive has it together with the other keys")
    raise next(iter(search.errors), fault_in("ratio", cause, Phrase("leave some of those out")))


def _not_rated(rating: Rating) -> DesignError:
    first = next(notice for notice in rating.notices if notice.code == NOT_RATED)
    remedy = Phrase("what is not rated cannot be sized, so give the teeth and their size yourself")
    return fault_in(first.key, first.text, remedy)
