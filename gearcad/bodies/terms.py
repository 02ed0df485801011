"""The quantities of bodies, shafts and keys. The report has them from `values.py`."""

from gearcad.language import Phrase
from gearcad.model.worksheet import term

BY_PROPORTION = Phrase("chosen in proportion to the part")

BORE = term("", "mm", "Bore diameter")
HUB_DIAMETER = term("", "mm", "Hub diameter")
HUB_LENGTH = term("", "mm", "Hub length")
RIM_INSIDE = term("", "mm", "Inside diameter of the rim")
WEB = term("", "mm", "Thickness of the web or the spokes")
HOLE_CIRCLE = term("", "mm", "Diameter of the holes' circle")
HOLE = term("", "mm", "Diameter of the holes")
CHAMFER = term("", "mm", "Chamfer at the ends of the teeth")
OUTSIDE = term("", "mm", "Outside diameter")
COLLAR = term("", "mm", "Diameter of the shaft's shoulder")
JOURNAL = term("", "mm", "Diameter of the journals")
END = term("", "mm", "Diameter of the shaft's end")
END_LENGTH = term("", "mm", "Length of the shaft's end")
KEY_WIDTH = term("", "mm", "Width of the key")
KEY_HEIGHT = term("", "mm", "Height of the key")
KEY_LENGTH = term("", "mm", "Length of the key")
SHAFT_DEPTH = term("", "mm", "Depth of the keyway in the shaft")
HUB_DEPTH = term("", "mm", "Depth of the keyway in the hub")
OVER_KEYWAY = term("", "mm", "Size of the bore over the keyway")
UNDER_KEYWAY = term("", "mm", "Size of the shaft under the keyway")
