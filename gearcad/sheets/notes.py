"""Technical requirements that the sheets of several families have."""

from __future__ import annotations

from gearcad.language import Phrase

REFERENCE_SIZES = Phrase("* Sizes for reference.")
CROWNING = Phrase("Crowning {size} mm on each flank.")
TIP_ROUNDING = Phrase("Round the tip edges to R{size}.")
