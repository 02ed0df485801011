"""The words for the names of parts. A name that has none here stays as it is."""

from __future__ import annotations

from gearcad.language import Name, Phrase, joined

PARTS = {
    "gear": Phrase("gear"),
    "pinion": Phrase("pinion"),
    "wheel": Phrase("wheel"),
    "idler": Phrase("idler"),
    **{f"idler{n}": Phrase("idler {number}", number=n) for n in range(1, 5)},
    "shaft": Phrase("shaft"),
    "rack": Phrase("rack"),
    "sun": Phrase("sun"),
    "planet": Phrase("planet"),
    "planet2": Phrase("planet 2"),
    "ring": Phrase("ring"),
    "ring2": Phrase("ring 2"),
    "sun2": Phrase("sun 2"),
    "rim1": Phrase("rim 1"),
    "rim2": Phrase("rim 2"),
    "rim3": Phrase("rim 3"),
    "rim4": Phrase("rim 4"),
    "carrier": Phrase("carrier"),
    "pin": Phrase("pin", "of a planet"),
    "flange": Phrase("flange"),
    "flange2": Phrase("flange 2"),
    "worm": Phrase("worm"),
    "center": Phrase("centre"),
    "sprocket": Phrase("sprocket"),
    "pulley": Phrase("pulley"),
    "driver": Phrase("driver"),
    "driven": Phrase("driven"),
    "cam": Phrase("cam"),
    "disc": Phrase("disc"),
    "disc2": Phrase("disc 2"),
    "eccentric": Phrase("eccentric"),
    "given": Phrase("given", "part"),
    "mate": Phrase("mate", "part"),
    "chain": Phrase("chain"),
    "belt": Phrase("belt"),
    "follower": Phrase("follower"),
    "all parts": Phrase("all parts"),
    "each other": Phrase("each other"),
}


def part_name(name: str) -> Name:
    """Also of one of several copies, such as planet-2, and of a stage's part, such as 1-wheel."""
    return Name(name, joined("-", [PARTS.get(word, word) for word in name.split("-")]))
