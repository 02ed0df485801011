"""The quantities of a cycloidal drive."""

from gearcad.model.worksheet import term

PINS = term("pins", "", "Number of pins")
PIN_CIRCLE = term("pin_circle", "mm", "Diameter of the pins' circle")
ECCENTRICITY = term("eccentricity", "mm", "Eccentricity")
SHORTENING = term("shortening", "", "Shortening coefficient")
CURVATURE = term("min_curvature_radius", "mm", "Least radius of curvature of the pins' path")
LOBES = term("teeth", "", "Number of lobes")
RING_PINS = term("teeth", "", "Number of pins")
OUTPUT_PINS = term("output_pins", "", "Number of the carrier's pins")
OUTPUT_PIN = term("output_pin_diameter", "mm", "Diameter of the carrier's pins")
JOURNAL = term("eccentric_diameter", "mm", "Diameter of the eccentric")
NECK = term("neck_diameter", "mm", "Diameter of the neck")
