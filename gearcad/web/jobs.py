"""What people come to do. The page opens with these, and so does the command's help."""

from typing import NamedTuple

from gearcad.language import Phrase


class Job(NamedTuple):
    title: Phrase
    summary: Phrase
    lead: Phrase
    """Stands above the form, and says what to do there."""
    picture: str
    """The kind whose picture it shows."""
    groups: tuple[str, ...]
    """Of keys: those that come first, and stand open."""
    purpose: str = ""
    """Of the files that it offers first."""


JOBS = {
    "make": Job(
        Phrase("Make a part"),
        Phrase("A gear, a pair, a sprocket, a pulley or a cam, to print, cut or machine."),
        Phrase("Type the sizes that you know. An empty field shows in grey what gearcad chose."),
        "gear-pair",
        ("teeth", "body", "making"),
    ),
    "replace": Job(
        Phrase("Replace a broken gear"),
        Phrase("Count its teeth and measure it, to find the standard gear that it was."),
        Phrase(
            "Give the old gear's width and bore, then take the files. The drawing thins the teeth "
            "by its accuracy grade, unless you give a backlash."
        ),
        "gear",
        ("teeth", "body", "making"),
    ),
    "size": Job(
        Phrase("Size a drive from its load"),
        Phrase("From a torque, a speed and a ratio to the smallest drive that carries them."),
        Phrase("Give the load and the ratio. What you leave empty is sized, and shown in grey."),
        "train",
        ("load", "teeth"),
    ),
    "course": Job(
        Phrase("Do a course assignment"),
        Phrase("ESKD drawings, a specification and the written calculation for your variant."),
        Phrase("Enter your variant and your name, look through the drawings, then take the files."),
        "worm-pair",
        ("teeth", "body", "drawing"),
        "hand-in",
    ),
}
