"""Typical densities, in g/cm³, found from the words in a material's name."""

from __future__ import annotations

import re

STEEL = 7.85
_DENSITIES = (
    (r"bronze|бронз|\bбр[оак]|\bcusn|\bcual", 8.8),
    (r"brass|латун|\bлс\d|\bcuzn", 8.5),
    (r"cast iron|чугун|чавун|\b[св]ч ?\d|\bgj[ls]", 7.2),
    (r"alumin|алюмин|алюмін|дюрал|\bд16|\b(6061|6082|7075)", 2.75),
    (r"\bpla\b", 1.24),
    (r"\bpet-?g\b", 1.27),
    (r"\b(abs|asa)\b", 1.05),
    (r"nylon|polyamide|\bpa ?\d|капролон|полиамид|поліамід", 1.14),
    (r"\bpom\b|acetal|delrin|полиацетал|поліацетал", 1.41),
    (r"resin|acrylic|pmma|смола|оргстекло|оргскло", 1.18),
    (r"текстолит|текстоліт|textolite", 1.35),
    (r"steel|сталь|\bст\.? ?\d|\b\d\d[хx]|crmo|mncr|\bc\d\d|aisi", STEEL),
)


def density_of(material: str) -> float | None:
    return next((d for words, d in _DENSITIES if re.search(words, material.lower())), None)
