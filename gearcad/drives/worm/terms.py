"""The quantities of worm drives."""

from gearcad.geometry.worksheet import term

# fmt: off
STARTS = term("starts", "", "Number of starts", "Число витків", "Число витков")
WHEEL_TEETH = term("", "", "Teeth of the wheel", "Число зубців колеса", "Число зубьев колеса")
FACTOR = term("diameter_factor", "", "Diameter factor", "Коефіцієнт діаметра черв'яка", "Коэффициент диаметра червяка")
WORM_SHIFT = term("shift", "", "Shift coefficient of the worm", "Коефіцієнт зміщення черв'яка", "Коэффициент смещения червяка")
LEAD_ANGLE = term("lead_angle", "°", "Lead angle", "Ділильний кут підйому", "Делительный угол подъёма")
WORKING_LEAD = term("working_lead_angle", "°", "Working lead angle", "Початковий кут підйому", "Начальный угол подъёма")
BASE_LEAD = term("base_lead_angle", "°", "Base lead angle", "Основний кут підйому", "Основной угол подъёма")
LEAD = term("lead", "mm", "Lead", "Хід витка", "Ход витка")
AXIAL_PITCH = term("axial_pitch", "mm", "Axial pitch", "Розрахунковий крок", "Расчётный шаг")
THREAD_HEIGHT = term("whole_depth", "mm", "Thread height", "Висота витка", "Высота витка")
THREADED = term("length", "mm", "Threaded length", "Довжина нарізаної частини", "Длина нарезанной части")
CLEARANCE = term("", "", "Clearance coefficient", "Коефіцієнт радіального зазору", "Коэффициент радиального зазора")
ROOT_FILLET = term("root_fillet", "mm", "Root fillet", "Радіус перехідної кривої", "Радиус переходной кривой")
TIP_ROUNDING = term("tip_rounding", "mm", "Tip rounding", "Радіус притуплення", "Радиус притупления")
LARGEST = term("largest_diameter", "mm", "Largest diameter", "Найбільший діаметр", "Наибольший диаметр")
THROAT = term("throat_radius", "mm", "Throat radius", "Радіус виїмки", "Радиус выемки")
WRAP = term("wrap_angle", "°", "Wrap angle", "Умовний кут обхвату", "Условный угол обхвата")
FRICTION = term("friction", "", "Coefficient of friction", "Коефіцієнт тертя", "Коэффициент трения")
FRICTION_ANGLE = term("friction_angle", "°", "Friction angle", "Кут тертя", "Угол трения")
SLIDING = term("sliding_speed", "m/s", "Sliding speed", "Швидкість ковзання", "Скорость скольжения")
BACK_EFFICIENCY = term("reverse_efficiency", "", "Efficiency when the wheel drives", "ККД, коли веде колесо", "КПД при ведущем колесе")
# fmt: on
