"""The quantities of plane gearing."""

from gearcad.language import Phrase
from gearcad.model.worksheet import term

FROM_OUTLINE = Phrase("measured on the outline")
FROM_ENVELOPE = Phrase("measured on the envelope")

REPEATS = term("teeth", "", "Number of teeth or lobes")
OUTSIDE = term("outer_diameter", "mm", "Outside diameter")
WORKING_SHARE = term("working_share", "", "Share of the outline that touches the mate")
DRIVING_SHARE = term("driving_share", "", "Share of a turn in which the outline drives")
MIN_RATIO = term("min_ratio", "", "Least ratio")
MAX_RATIO = term("max_ratio", "", "Largest ratio")
GIVEN_PITCH = term("", "mm", "Pitch diameter of the given part")
MATE_PITCH = term("", "mm", "Pitch diameter of the mate")
