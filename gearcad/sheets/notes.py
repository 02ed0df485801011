"""Technical requirements that the sheets of several families have."""

from __future__ import annotations

from gearcad.language import Phrase

REFERENCE_SIZES = Phrase("* Sizes for reference.")
CROWNING = Phrase("Crowning {size} mm on each flank.")
TIP_ROUNDING = Phrase("Round the tip edges to R{size}.")
FROM_THE_MODEL = Phrase(
    "Make the profile from the solid model, and check it by the table; its limit deviations are "
    "±IT10/2."
)
