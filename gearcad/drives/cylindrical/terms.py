"""The quantities of cylindrical gears."""

from gearcad.geometry.worksheet import term

# fmt: off
HELIX_ANGLE = term("helix_angle", "°", "Helix angle", "Кут нахилу", "Угол наклона")
BASE_HELIX = term("", "°", "Base helix angle", "Основний кут нахилу", "Основной угол наклона")
FORM_DEPTH = term("", "", "Depth of the cutter's straight flank", "Коефіцієнт висоти прямої кромки інструмента", "Коэффициент высоты прямой кромки инструмента")
FORM_DIAMETER = term("form_diameter", "mm", "Form diameter", "Діаметр межових точок", "Диаметр граничных точек")
SPAN = term("span", "mm", "Span", "Довжина спільної нормалі", "Длина общей нормали")
SPAN_TEETH = term("span_teeth", "", "Teeth in the span", "Число зубців у спільній нормалі", "Число зубьев в общей нормали")
PIN_ANGLE = term("", "°", "Pressure angle at the pin's centre", "Кут профілю в центрі ролика", "Угол профиля в центре ролика")
BETWEEN_PINS = term("between_pins", "mm", "Size between pins", "Розмір між роликами", "Размер между роликами")
REFERENCE_DISTANCE = term("reference_center_distance", "mm", "Reference centre distance", "Ділильна міжосьова відстань", "Делительное межосевое расстояние")
WORKING_ANGLE = term("working_pressure_angle", "°", "Working pressure angle", "Кут зачеплення", "Угол зацепления")
SHIFT_SUM = term("shift_sum", "", "Sum of the shifts", "Коефіцієнт суми зміщень", "Коэффициент суммы смещений")
SHIFT_DIFFERENCE = term("shift_difference", "", "Difference of the shifts", "Коефіцієнт різниці зміщень", "Коэффициент разности смещений")
DISTANCE_FACTOR = term("", "", "Centre distance modification", "Коефіцієнт сприйманого зміщення", "Коэффициент воспринимаемого смещения")
SHORTENING = term("tip_shortening", "", "Tip shortening coefficient", "Коефіцієнт зрівняльного зміщення", "Коэффициент уравнительного смещения")
WORKING_DIAMETER = term("working_diameter", "mm", "Working pitch diameter", "Початковий діаметр", "Начальный диаметр")
ACTION_LINE = term("", "mm", "Length of the line of action", "Довжина лінії зачеплення", "Длина линии зацепления")
CONTACT_START = term("", "mm", "Pinion's radius of curvature where contact begins", "Радіус кривини шестерні на початку зачеплення", "Радиус кривизны шестерни в начале зацепления")
CONTACT_END = term("", "mm", "Pinion's radius of curvature where contact ends", "Радіус кривини шестерні в кінці зачеплення", "Радиус кривизны шестерни в конце зацепления")
NORMAL_PITCH = term("normal_pitch", "mm", "Normal pitch", "Нормальний крок", "Нормальный шаг")
TRANSVERSE_PITCH = term("transverse_pitch", "mm", "Transverse pitch", "Торцевий крок", "Торцовый шаг")
HEIGHT = term("height", "mm", "Height", "Висота", "Высота")
PITCH_HEIGHT = term("pitch_height", "mm", "Height of the pitch line", "Висота ділильної прямої", "Высота делительной прямой")
TRAVEL = term("travel_per_turn", "mm", "Travel per turn", "Хід за оберт", "Ход за оборот")
AXIS_HEIGHT = term("center_distance", "mm", "From the axis to the rack's pitch line", "Відстань від осі до ділильної прямої рейки", "Расстояние от оси до делительной прямой рейки")
MOUNTING = term("mounting_distance", "mm", "From the axis to the rack's back", "Відстань від осі до основи рейки", "Расстояние от оси до основания рейки")
CONTACT_PATH = term("", "mm", "Length of the path of contact", "Довжина активної лінії зачеплення", "Длина активной линии зацепления")
NORMAL_CONTACT_RATIO = term("contact_ratio", "", "Contact ratio", "Коефіцієнт перекриття", "Коэффициент перекрытия")
# fmt: on
