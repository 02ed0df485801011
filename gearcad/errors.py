"""The errors that gearcad raises, and how they show a key and its value."""

from pathlib import Path

from gearcad.advice import addressed
from gearcad.language import Phrase, Words, joined

_OS_CAUSES = {
    cause.en: cause
    for cause in (
        Phrase("No such file or directory"),
        Phrase("Permission denied"),
        Phrase("Is a directory"),
        Phrase("Not a directory"),
        Phrase("File exists"),
        Phrase("No space left on device"),
    )
}


class GearcadError(Exception):
    """Base of every error that gearcad raises on purpose. `str(error)` is English."""

    def __init__(self, message: Words = "") -> None:
        super().__init__(str(message))
        self.text = message


class DesignError(GearcadError, ValueError):
    """The input is refused. The message names the key, the value and what would work."""

    def __init__(self, message: Words, key: str | None = None, part: str | None = None) -> None:
        if key and isinstance(message, Phrase):
            message = addressed(message, key, part)
        super().__init__(message)
        self.key = key
        self.part = part

    def within(self, place: Words) -> "DesignError":
        """The same error, with the file or the like that it was found in."""
        return DesignError(joined(": ", [place, self.text]), self.key, self.part)


class BuildError(GearcadError):
    """A valid design could not be turned into a solid, a mesh or a sheet."""


class FileInUseError(GearcadError, PermissionError):
    """A file of the result folder cannot be replaced, and so none is."""

    def __init__(self, path: Path) -> None:
        reason = Phrase(
            "{path} cannot be replaced; close the program that has it open, or check that you may "
            "write it. Nothing in the folder has changed"
        )
        super().__init__(reason.fill(path=str(path)))


class GearcadWarning(UserWarning):
    """About files, where a design's own warnings do not serve. Its one argument is a `Phrase`."""


def warning_words(warning: Warning | str) -> Words:
    arguments = warning.args if isinstance(warning, Warning) else ()
    return next((words for words in arguments if isinstance(words, Phrase)), str(warning))


def refusal(key: str, value: object, *reasons: Words) -> DesignError:
    """The error for a key's value, in the form `key = value: cause; remedy`."""
    return DesignError(joined("; ", reasons), key).within(setting(key, value))


def fault_in(key: str, *reasons: Phrase) -> DesignError:
    """The error for a key that has no one value to show."""
    return DesignError(joined("; ", reasons), key).within(key)


def missing(key: str, remedy: Phrase) -> DesignError:
    return DesignError(Phrase("{key} is missing: {remedy}", key=key, remedy=remedy), key)


def give_only_one(other_key: str) -> Phrase:
    return Phrase("give this or {other}, not both", other=other_key)


def os_cause(error: OSError) -> Words:
    """The system's own words for a failure, or gearcad's for the common ones."""
    return _OS_CAUSES.get(error.strerror or "", str(error.strerror))


def setting(key: str, value: object) -> Phrase:
    return joined(" = ", [key, shown(value)])


def shown(value: object) -> Words:
    """Spell a value as it would stand in a design file."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, list | tuple):
        return Phrase("[{items}]", items=joined(", ", map(shown, value[:8])))
    if isinstance(value, int) and value.bit_length() > 200:
        return Phrase("a number of more than 60 digits")
    text = str(value)
    text = text if len(text) <= 60 else text[:57] + "..."
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
    return f'"{text}"' if isinstance(value, str) else text
