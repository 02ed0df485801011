"""Follows the advice in a message as a user would: from its English text alone."""

import re
from typing import NamedTuple

import gearcad
from gearcad.model.keys import keys_of

N = r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)"
FOR_OWN_KEY = (
    rf"give (?:about )?{N}(?: or less| or more|$|,? or (?!\d))",
    rf"(?:give|be|or) {N} to {N}",
    rf"or {N} or more",
    rf"be {N} at most",
    rf"{N} makes it a flat",
    rf"the nearest is {N}(?!\.?\d| DP)",
    rf"; {N} does not$",
    rf"take {N}°; give that",
    rf"one of {N} mm reaches",
    rf"; {N} or more run",
)
ALIASES = {"x": "shift"}


class Fault(NamedTuple):
    """A refusal or a warning."""

    code: str
    key: str
    part: str | None
    text: str

    @property
    def kind(self):
        return self.code, self.key, self.part


def faults(kind, keys):
    try:
        design = kind(**keys)
    except gearcad.DesignError as error:
        part = re.match(r"[^:]* \((\w+)(?:, by default)?\):", str(error))
        return [Fault("refused", error.key, part and part[1], str(error))]
    return [Fault(w.code, w.key, _rim_of(w) or w.part, w.message) for w in design.warnings]


def _rim_of(warning):
    found = re.match(r"rim (\d): ", warning.message)
    return found and f"rim{found[1]}"


def advised(kind, fault):
    """Each key, value and part that a message names as a remedy."""
    text = fault.text.partition(": ")[2] if fault.code == "refused" else fault.text
    if inner := re.search(r"\((\w+) = (.*)\); give", text):
        yield from advised(kind, Fault("refused", inner[1], None, inner[2]))
        return
    # These need a further value of the user's own, or name what the design has already.
    text = re.sub(
        r"as with style.*|keyway = false or.*|it needs bore_shape.*|it sets the.*", "", text
    )
    if found := re.search(rf"for inches, write ({N}in)", text):
        yield fault.key, found[1], fault.part
        return
    for pattern in FOR_OWN_KEY:
        for found in re.finditer(pattern, text):
            for value in filter(None, found.groups()):
                yield fault.key, float(value), fault.part
    if found := re.search(r"give ((?:\d+, )+\d+)$", text):
        yield from ((fault.key, int(value), fault.part) for value in found[1].split(", "))
    named = rf'(\w+) [=≥≤] (?:{N}|"([\w-]+)"|(false))(?: on the (\w+))?'
    for key, number, word, false, part in re.findall(named, text):
        if (key := ALIASES.get(key, key)) in keys_of(kind):
            part = "pinion" if "a pinion's shift" in text else part or fault.part
            yield (
                key,
                float(number) if number else word or false,
                None if word == "auto" and "wheel more" in text else part,
            )


def with_value(kind, keys, key, value, part):
    """A part's value goes into its own place in the list, and the others keep theirs."""
    spec = keys_of(kind)[key]
    names = kind.parts_by_layout().get(keys.get("layout"), kind.usual_parts)
    if kind is gearcad.CompoundGear:
        names = [f"rim{number}" for number, _ in enumerate(keys["teeth"], 1)]
    part = "wheel" if part == "center" else part
    is_mirrored = kind is gearcad.BevelPair and key == "shift"
    if is_mirrored:
        return keys | {key: value}
    is_pinions = kind is gearcad.RackPinion and key == "shift"
    if not spec.per_part or part not in names or len(names) == 1 or is_pinions:
        return keys | {key: value}
    old = keys.get(key, spec.default)
    values = list(old) if isinstance(old, list) else [old] * len(names)
    values[names.index(part)] = value
    return keys | {key: values}


def failed_advice(kind, keys):
    """For each piece of advice, what is wrong once it is taken; None where it works."""
    for fault in faults(kind, keys):
        for key, value, part in advised(kind, fault):
            changed = with_value(kind, keys, key, value, part)
            if fault.text.endswith("in its place"):
                del changed[fault.key]
            after = faults(kind, changed)
            left = [
                other
                for other in after
                if other.kind == fault.kind
                or (other.code, other.key, other.part or part) == ("refused", key, part)
            ]
            yield (fault.text, key, value, left[0].text) if left else None


def mistyped(kind, keys, rng):
    """The design with one or two of its numbers set to anything that their keys allow."""
    specs = [spec for spec in keys_of(kind).values() if spec.is_number and not spec.items]
    keys = dict(keys)
    for spec in rng.sample(specs, rng.choice((1, 1, 2))):
        low, high = spec.limits
        value = rng.uniform(low, high)
        if high > 200 or spec.unit == "mm":
            value = max(low, min(high, 0.03 * 10 ** rng.uniform(0, 4)))
        keys[spec.name] = round(value) if int in spec.types else float(f"{value:.3g}")
    return keys
