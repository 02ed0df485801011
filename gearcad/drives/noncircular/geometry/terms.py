"""The quantities of non-circular gears."""

from gearcad.language import Phrase
from gearcad.model.worksheet import term

ON_CENTRODE = Phrase("measured on the centrode")
BY_CURVATURE = Phrase("the least, for round gears of the same curvature")

ECCENTRICITY = term("eccentricity", "", "Eccentricity")
LOBES = term("lobes", "", "Number of lobes")
PERIMETER = term("perimeter", "mm", "Length of the centrode")
SHAPE = term("", "", "Length of the driver's centrode, in centre distances")
LEAST_RADIUS = term("min_pitch_radius", "mm", "Least radius of the centrode")
MOST_RADIUS = term("max_pitch_radius", "mm", "Largest radius of the centrode")
CURVATURE = term("min_curvature_radius", "mm", "Least radius of curvature")
HOLLOW = term("hollow_radius", "mm", "Radius of the deepest hollow")
SHAPER = term("cutter_teeth", "", "Teeth of the shaper cutter")
MEAN_RATIO = term("ratio", "", "Mean ratio")
STEEPEST = term("max_pressure_angle", "°", "Largest pressure angle")
RELIEF = term("relief", "mm", "Depth taken away for the mate's tips")
