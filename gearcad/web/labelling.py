"""A message as the page says it: with the form's labels where it names keys and their choices."""

from __future__ import annotations

import re

from gearcad.language import Language, Phrase, Words, say
from gearcad.model.key_labels import SECTIONS
from gearcad.web.choices import CHOICES
from gearcad.web.words import MEASUREMENTS

_LABELS = MEASUREMENTS | {
    key: label for section in SECTIONS[::-1] for key, label in section.labels.items()
}
_PIECE = re.compile(
    r'`[^`]*`|"(?P<choice>[^"]*)"|(?P<table>\[load\])'
    r"|(?<![\w./-])(?P<word>[a-z][a-z0-9_]*)(?![\w/-]|\.\w)(?P<is_set>(?= = | is missing))?"
)
_TRUTHS = ("true", "false")


def with_labels(words: Words, language: Language) -> str:
    """A command stays as it is. In English, a key that is a plain word reads well in a sentence."""

    def labelled(piece: re.Match[str]) -> str:
        word = piece["word"]
        if piece["table"]:
            return _quoted(Phrase("Load"), language)
        if piece["choice"] in CHOICES:
            return _quoted(CHOICES[piece["choice"]], language)
        if word in _TRUTHS and piece.string.endswith("= ", 0, piece.start()):
            return CHOICES[word].say(language)
        is_key = word and (language != "en" or "_" in word or piece["is_set"] is not None)
        if not is_key or word not in _LABELS:
            return piece[0]
        is_before_value = piece["is_set"] is not None
        return _LABELS[word].say(language) if is_before_value else _quoted(_LABELS[word], language)

    return _PIECE.sub(labelled, say(words, language))


def _quoted(words: Phrase, language: Language) -> str:
    return Phrase("“{words}”", "in quotes", words=words).say(language)
