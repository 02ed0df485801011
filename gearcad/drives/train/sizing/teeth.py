"""The teeth of stages that sizing does not give them: for an exact ratio, or with no load."""

from __future__ import annotations

import math
from collections.abc import Sequence

from gearcad.bodies.torsion import Grip, bore_for
from gearcad.drives.belt.geometry.choosing import size_key, usual_smaller
from gearcad.drives.belt.keys import BeltDriveKeys
from gearcad.drives.cylindrical.keys import GearPairKeys
from gearcad.drives.train.geometry.counts import Teeth, Wish, change_gears, nearest_teeth
from gearcad.drives.train.keys import StageKeys, TrainKeys
from gearcad.drives.worm.keys import WormPairKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys, MeshingKeys
from gearcad.model.keys import Each, pick
from gearcad.model.stock import STEEL_HUB
from gearcad.model.tooth_size import sizes_given
from gearcad.rating.plan import Changes
from gearcad.standards.belts import VEE_DIAMETERS, TimingBelt, find_belt

_COUNTS = {
    "gear-pair": (range(18, 201), range(18, 201)),
    "bevel-pair": (range(18, 131), range(18, 131)),
    "chain-drive": (range(15, 121), range(15, 121)),
    "belt-drive": (range(18, 151), range(18, 151)),
    "worm-pair": ((1, 2, 4), range(28, 81)),
}
"""That are tried for the driver and for the driven part."""
_RING_ADDENDUM = 0.8
"""In modules. A ring's full tips would run into the fillets of its pinion."""
_PULLEY_TO_BORE = 2.0
_MOST_ON_SMALLER = 50
_MOST_CHANGE_STAGES = 4


def has_counts(stage: StageKeys) -> bool:
    """Whether any two counts make such a stage."""
    if isinstance(stage.own, BeltDriveKeys):
        return isinstance(find_belt(stage.own.belt), TimingBelt)
    return stage.kind in _COUNTS


def as_changes(stage: StageKeys, teeth: Teeth) -> Changes:
    if stage.kind == "worm-pair":
        return {"starts": teeth[0], "teeth": teeth[1]}
    own = stage.own
    if isinstance(own, GearPairKeys) and own.internal and own.addendum is None:
        return {"teeth": list(teeth), "addendum": [None, _RING_ADDENDUM]}
    return {"teeth": list(teeth)}


def _wish(stage: StageKeys, share: float) -> Wish:
    """A count that the stage gives is kept. One count alone is the driver's."""
    own = stage.own
    assert own and stage.kind
    counts: list[Sequence[int]] = list(_COUNTS[stage.kind])
    if isinstance(own, WormPairKeys):
        given = [own.starts if "starts" in own.model_fields_set else None, None]
    else:
        teeth: Each[int | None] = vars(own)["teeth"]
        given = [pick(teeth, 0), teeth[-1] if isinstance(teeth, tuple) and len(teeth) > 1 else None]
        if not any(given):
            counts[share < 1] = [count for count in counts[share < 1] if count <= _MOST_ON_SMALLER]
        else:
            counts = [range(8, 501)] * 2
    drivers, driven = ([one] if one else usual for one, usual in zip(given, counts, strict=True))
    sizes = sizes_given(own) if isinstance(own, MeshingKeys) else []
    return Wish(share, drivers, driven, sizes[0].module if sizes else 1.0)


def usual_teeth(stage: StageKeys, ratio: float) -> Teeth:
    """The fewest on the smaller part, and as many on its mate as come nearest."""
    wish = _wish(stage, ratio)
    if stage.kind == "worm-pair":
        starts = next((n for n in wish.drivers if n * ratio >= wish.driven[0]), wish.drivers[-1])
        return starts, max(round(starts * ratio), 10)
    if len(wish.drivers) == 1 or (ratio >= 1 and len(wish.driven) > 1):
        return wish.drivers[0], max(round(wish.drivers[0] * ratio), 3)
    return max(round(wish.driven[0] / ratio), 3), wish.driven[0]


def roomy_pulley(keys: DesignKeys, torque: float | None) -> Changes:
    """A belt is not rated, but its smaller pulley has to have room for its shaft."""
    if not isinstance(keys, BeltDriveKeys) or not torque or not keys.ratio:
        return {}
    belt = find_belt(keys.belt)
    bore = bore_for(Grip(torque * min(keys.ratio, 1), STEEL_HUB.key_pressure))
    if isinstance(belt, TimingBelt):
        size: float = math.ceil(math.pi * _PULLEY_TO_BORE * bore / belt.pitch)
    else:
        least = _PULLEY_TO_BORE * bore + 2 * belt.below
        size = min((each for each in VEE_DIAMETERS if each >= least), default=math.ceil(least))
    if getattr(keys, size_key(belt)) or size <= usual_smaller(belt):
        return {}
    return {size_key(belt): [size, None] if keys.ratio >= 1 else [None, size]}


def exact_teeth(
    ratio: float, shares: Sequence[float], stages: Sequence[StageKeys], is_coaxial: bool = False
) -> list[Teeth]:
    """Among like stages the smaller wheels come first, which clears the next shaft."""
    wishes = [_wish(*each) for each in zip(stages, shares, strict=True)]
    teeth = nearest_teeth(ratio, wishes, is_coaxial)
    return (
        sorted(teeth, key=lambda pair: pair[1]) if wishes.count(wishes[0]) == len(wishes) else teeth
    )


def teeth_from_stock(keys: TrainKeys, ratio: float, stages: Sequence[StageKeys]) -> list[Teeth]:
    gears = keys.change_gears
    if any(stage.kind != "gear-pair" for stage in stages) or len(stages) > _MOST_CHANGE_STAGES:
        cause = Phrase("they are shared among up to {most} gear pairs", most=_MOST_CHANGE_STAGES)
        raise refusal("change_gears", gears, cause, Phrase("give the other stages their teeth"))
    if len(gears) < 2 * len(stages):
        remedy = Phrase("give {count} or more, two for each open stage", count=2 * len(stages))
        raise refusal("change_gears", gears, remedy)
    found = change_gears(ratio, gears, len(stages))
    if found is None:
        cause = Phrase("in any order of them, a gear would run into a shaft")
        raise refusal("change_gears", gears, cause, Phrase("give more gears, or fewer stages"))
    return found
