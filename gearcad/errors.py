"""The errors that gearcad raises."""


class GearcadError(Exception):
    """Base of every error that gearcad raises on purpose."""


class DesignError(GearcadError, ValueError):
    """The input is refused. The message names the key, the value and what would work."""

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key


class BuildError(GearcadError):
    """A valid design could not be turned into a solid, a mesh or a sheet."""


def refusal(key: str, value: object, reason: str) -> DesignError:
    """Make the error for one key in the form `key = value: reason`."""
    return DesignError(f"{key} = {shown(value)}: {reason}", key)


def shown(value: object) -> str:
    """Spell a value as it would stand in a design file."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(shown(item) for item in value[:8]) + "]"
    if isinstance(value, int) and value.bit_length() > 200:
        return "a number of more than 60 digits"
    text = str(value)
    text = text if len(text) <= 60 else text[:57] + "..."
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
    return f'"{text}"' if isinstance(value, str) else text
