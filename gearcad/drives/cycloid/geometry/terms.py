"""The quantities of cycloidal, clock and pin teeth."""

from gearcad.language import Phrase
from gearcad.model.worksheet import term

BS_978 = "BS 978-2"
BY_TURNING = Phrase("found by turning the outlines against each other")

BACKLASH = term("", "mm", "Backlash along the pitch circles", is_common=True)
PLAY = term("backlash", "mm", "Least play along the pitch circles")
ROLLING = term("rolling_diameter", "mm", "Diameter of the circle that draws the flanks")
FACE_ROLLING = term("", "mm", "Diameter of the circle that draws the faces")
ROOT_FILLET = term("fillet_radius", "mm", "Root fillet radius")
POINTED = term("pointed_height", "mm", "Height at which the two curves of a tooth meet")
TIP_RADIUS = term("tip_radius", "mm", "Radius of the addendum arcs")
RIPPLE = term("ratio_ripple", "%", "Ripple of the ratio")
PINS = term("teeth", "", "Number of pins")
PIN_LENGTH = term("pin_length", "mm", "Length of the pins between the flanges")
FLANGE = term("flange_diameter", "mm", "Diameter of the flanges")
FLANGE_THICKNESS = term("flange_thickness", "mm", "Thickness of a flange")
CORE = term("core_diameter", "mm", "Diameter of the core")
ARC_OF_ACTION = term("", "°", "Turn of a rolling circle while a face is in contact")
