"""Fonts, and how much room a text takes.

Text is laid out for DejaVu Sans at 0.8 of its width, which is wider than the drafting fonts, so
that it fits in whichever font a reader's program takes.
"""

from __future__ import annotations

import importlib.util
import math
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFError, TTFont

WIDTH_FACTOR = 0.8
SLANT = math.tan(math.radians(15))
_DRAFTING_FONTS = ("gost_bu.ttf", "isocpeur.ttf", "osifont.ttf")
_FONT_FOLDERS = (
    "~/.fonts",
    "~/.local/share/fonts",
    "/usr/share/fonts/truetype/osifont",
    "/usr/local/share/fonts",
    "C:/Windows/Fonts",
    "~/AppData/Local/Microsoft/Windows/Fonts",
    "~/Library/Fonts",
    "/Library/Fonts",
)


class Font(NamedTuple):
    face: Any
    capital: float
    """The height of a capital letter, in ems."""
    faulty: str = ""
    """Letters that the font has, but draws wrongly."""

    def width(self, text: str, height: float) -> float:
        return float(self.face.stringWidth(text, height / self.capital))

    def has(self, text: str) -> bool:
        return all(ord(c) in self.face.face.charToGlyph and c not in self.faulty for c in text)


def _load(path: Path) -> Font:
    face = TTFont(f"gearcad-{path.stem}", str(path))
    registerFont(face)
    # Fonts state their capital height loosely or not at all; the top of the H is reliable.
    data = face.face
    start = data.get_table_pos("glyf")[0] + data.glyphPos[data.charToGlyph[ord("H")]]
    # Debian's osifont has black boxes for two Russian letters, and capitals for two more.
    faulty = "эёЭЁзь" if path.stem == "osifont" else ""
    return Font(face, data.get_ushort(start + 8) / data.unitsPerEm, faulty)


@cache
def plain_font() -> Font:
    """matplotlib's DejaVu Sans, found without the cost of importing matplotlib."""
    spec = importlib.util.find_spec("matplotlib")
    assert spec and spec.origin
    return _load(Path(spec.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf")


@cache
def drafting_font() -> Font:
    """A drafting font where one is installed."""
    for name in _DRAFTING_FONTS:
        for folder in _FONT_FOLDERS:
            if (path := Path(folder).expanduser() / name).is_file():
                try:
                    return _load(path)
                except TTFError:
                    continue
    return plain_font()


@lru_cache(maxsize=4096)
def text_width(text: str, height: float) -> float:
    return WIDTH_FACTOR * plain_font().width(text, height)


def wrap(text: str, height: float, width: float) -> list[str]:
    """Break a text at its spaces, and inside a word only where the word is too long by itself."""
    lines = [""]
    for word in text.split(" "):
        joined = f"{lines[-1]} {word}".lstrip()
        if text_width(joined, height) <= width:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for character in word:
            if text_width(lines[-1] + character, height) > width:
                lines.append("")
            lines[-1] += character
    return lines
