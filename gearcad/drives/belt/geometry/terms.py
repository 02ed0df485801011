"""The quantities of pulleys and belt drives."""

from gearcad.model.worksheet import term

PITCH = term("pitch", "mm", "Pitch of the belt", is_common=True)
CORD = term("", "mm", "From the belt's land to its pitch line", is_common=True)
BELT_WIDTH = term("belt_width", "mm", "Width of the belt", is_common=True)
GROOVE_DEPTH = term("groove_depth", "mm", "Depth of the groove")
PLAY = term("play", "mm", "Play in the groove", is_common=True)
TOOTH_WIDTH = term("tooth_width", "mm", "Width of the teeth")
FLANGE_DIAMETER = term("flange_diameter", "mm", "Diameter of the flanges")
FLANGE_THICKNESS = term("flange_thickness", "mm", "Thickness of a flange")

DATUM_DIAMETER = term("pitch_diameter", "mm", "Datum diameter")
OUTSIDE = term("tip_diameter", "mm", "Outside diameter")
GROOVES = term("grooves", "", "Number of grooves", is_common=True)
DATUM_WIDTH = term("datum_width", "mm", "Datum width of the groove", is_common=True)
ABOVE = term("", "mm", "Depth of the groove above its datum width", is_common=True)
BELOW = term("", "mm", "Depth of the groove below its datum width", is_common=True)
GROOVE_PITCH = term("groove_pitch", "mm", "Pitch of the grooves", is_common=True)
EDGE = term("", "mm", "From the first groove to the face", is_common=True)
GROOVE_ANGLE = term("groove_angle", "°", "Angle of the groove")
MOUTH = term("groove_width", "mm", "Width of the groove at its mouth")

WANTED_RATIO = term("", "", "Ratio asked for")
WANTED_DISTANCE = term("", "mm", "Centre distance asked for")
NEEDED_LENGTH = term("", "mm", "Length of belt for that distance")
LENGTH = term("belt_length", "mm", "Length of the belt")
BELT_TEETH = term("belt_teeth", "", "Teeth of the belt")
LEAN = term("", "°", "Slope of the strands")
DRIVER_WRAP = term("driver_wrap_angle", "°", "Wrap on the driving pulley")
DRIVEN_WRAP = term("driven_wrap_angle", "°", "Wrap on the driven pulley")
IN_MESH = term("teeth_in_mesh", "", "Teeth in mesh on the smaller pulley")
BELT_SPEED = term("belt_speed", "m/s", "Speed of the belt")
