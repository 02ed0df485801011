"""The quantities of cams."""

from gearcad.language import Phrase
from gearcad.model.worksheet import term

STROKE = term("stroke", "mm", "Stroke")
SWING = term("swing", "°", "Swing")
PRIME = term("prime_radius", "mm", "Prime radius")
LENGTH = term("length", "mm", "Length of the wedge")
ROLLER = term("roller_radius", "mm", "Roller radius")
FACE = term("roller_radius", "mm", "Radius of the follower's face")
BASE = term("base_radius", "mm", "Least radius of the cam")
OFFSET = term("offset", "mm", "Offset")
ARM = term("arm_length", "mm", "Arm length")
PIVOT = term("pivot_distance", "mm", "Pivot distance")
START_HEIGHT = term("start_height", "mm", "Lowest position of the follower")
START_ANGLE = term("start_angle", "°", "Least angle of the arm")
PRESSURE = term("max_pressure_angle", "°", "Largest pressure angle")
RISE_PRESSURE = term("rise_pressure_angle", "°", "Largest pressure angle of the rise")
RETURN_PRESSURE = term("return_pressure_angle", "°", "Largest pressure angle of the return")
CURVATURE = term("min_curvature_radius", "mm", "Least radius of curvature")
LARGEST_ROLLER = term("max_roller_radius", "mm", "Largest usable roller radius")
FACE_WIDTH = term("min_face_width", "mm", "Least width of the follower's face")
VELOCITY = term("peak_velocity", "mm/rad", "Peak velocity")
ACCELERATION = term("peak_acceleration", "mm/rad²", "Peak acceleration")
JERK = term("peak_jerk", "mm/rad³", "Peak jerk")
DECELERATION = term("", "mm/rad²", "Largest deceleration")
MASS = term("follower_mass", "kg", "Moving mass")
SPRING = term("spring_force", "N", "Spring force that keeps contact")
SPACING = term("follower_spacing", "mm", "Between the two followers")
ARM_SPREAD = term("arm_spread", "°", "Between the two arms")
GROOVE_DEPTH = term("groove_depth", "mm", "Groove depth")
OUTER = term("outer_diameter", "mm", "Outside diameter")
HEIGHT = term("height", "mm", "Least height of the wedge")
WIDTH = term("width", "mm", "Width")
OFF_LAW = term("law_departure", "mm", "Largest departure of the follower from the law")
BASE_ARC = term("", "mm", "Base radius")
NOSE = term("nose_radius", "mm", "Nose radius")
NOSE_LIFT = term("lift", "mm", "Height of the nose above the base circle")
NOSE_CENTRE = term("nose_distance", "mm", "From the axis to the nose's centre")
DURATION = term("duration", "°", "Duration")
FLANK = term("flank_radius", "mm", "Flank radius")
LEAST_PRIME = term("", "mm", "Least prime radius that keeps the limits")
LEAST_LENGTH = term("", "mm", "Least length that keeps the limits")
RISE = term("", "°", "Angle of a rise")
RETURN = term("", "°", "Angle of a return")
PHASE_LIFT = term("", "mm", "Lift in this phase")
DWELL = term("", "°", "Angle of a dwell")
PRESSURE_LIMIT = term("", "°", "Largest pressure angle allowed")
CURVATURE_LIMIT = term("", "mm", "Least radius of curvature allowed")
VELOCITY_FACTOR = term("", "", "Velocity factor")
ACCELERATION_FACTOR = term("", "", "Acceleration factor")
PHASE_VELOCITY = term("", "mm/rad", "Largest velocity of this phase")
PHASE_ACCELERATION = term("", "mm/rad²", "Largest acceleration of this phase")

LAWS = {
    "uniform": Phrase("uniform"),
    "parabolic": Phrase("parabolic"),
    "harmonic": Phrase("harmonic"),
    "cycloidal": Phrase("cycloidal"),
    "modified-sine": Phrase("modified sine"),
    "modified-trapezoid": Phrase("modified trapezoid"),
    "polynomial-345": Phrase("polynomial 3-4-5"),
    "polynomial-4567": Phrase("polynomial 4-5-6-7"),
    "table": Phrase("tabulated"),
}
