"""The set screw in a hub."""

from __future__ import annotations

from gearcad.advice import Advice
from gearcad.bodies.keys import BodyPartKeys
from gearcad.geometry.bodies import Body, SetScrew
from gearcad.language import Phrase, at_least
from gearcad.standards.threads import COARSE_PITCHES, ScrewThread, inch_thread

_LARGEST = 0.8
"""In diameters of the hub, which has to keep a wall on each side of the thread."""


def screw_thread(keys: BodyPartKeys) -> ScrewThread | None:
    size = keys.set_screw
    if not size:
        return None
    if isinstance(size, str):
        return inch_thread(size)
    if size not in COARSE_PITCHES:
        sizes = ", ".join(f"{size:g}" for size in COARSE_PITCHES)
        metric = Phrase("the threads are {sizes}", sizes=sizes)
        raise keys.refusal("set_screw", size, metric, Phrase('give an inch one as in "1/4-20"'))
    return ScrewThread(size, COARSE_PITCHES[size])


def make_set_screw(keys: BodyPartKeys, body: Body, thread: ScrewThread) -> SetScrew:
    bore, hub = body.bore, body.hub
    if not hub or not bore:
        reason = Phrase('it needs a bore and a hub, as with style = "hub"')
        raise keys.refusal("set_screw", keys.set_screw, reason)
    if thread.diameter > _LARGEST * hub.diameter:
        cause = Phrase("a hub of Ø{hub:g} cannot hold it", hub=hub.diameter)
        remedy = Advice(
            Phrase("give a smaller screw, or hub_diameter = {least:g} or more"),
            key="hub_diameter",
            part=keys.name,
            otherwise=Phrase("give a smaller screw"),
            least=at_least(thread.diameter / _LARGEST, 1),
        )
        raise keys.refusal("set_screw", keys.set_screw, cause, remedy)

    below, above = body.rim[0], body.length - body.rim[1]
    free = above or below
    needed = 1.1 * thread.diameter + 2 * hub.chamfer
    if free < needed:
        longer = at_least(body.length + (needed - free) * (2 if below and above else 1), 1)
        cause = Phrase("the hub stands out only {free:g}", free=free)
        words = Phrase("give hub_length = {least:g} or more")
        remedy = Advice(words, key="hub_length", part=keys.name, least=longer)
        raise keys.refusal("set_screw", keys.set_screw, cause, remedy)
    # A hole as wide as the keyway would take its walls away.
    side = -1 if bore.slots and thread.tap_drill >= bore.slots.width else 1
    return SetScrew(thread, body.length - free / 2 if above else free / 2, side)
