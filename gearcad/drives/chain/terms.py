"""The quantities of sprockets and chain drives."""

from gearcad.geometry.worksheet import term

# fmt: off
PITCH = term("pitch", "mm", "Chain pitch", "Крок ланцюга", "Шаг цепи")
ROLLER = term("roller_diameter", "mm", "Roller diameter", "Діаметр ролика", "Диаметр ролика")
INNER_WIDTH = term("inner_width", "mm", "Width between the inner plates", "Відстань між внутрішніми пластинами", "Расстояние между внутренними пластинами")
PLATE = term("plate_height", "mm", "Height of the inner plate", "Ширина внутрішньої пластини", "Ширина внутренней пластины")
ROWS = term("rows", "", "Number of rows", "Число рядів", "Число рядов")
ROW_SPACING = term("row_spacing", "mm", "Row spacing", "Відстань між рядами", "Расстояние между рядами")
HEIGHT_FACTOR = term("", "", "Tooth height coefficient", "Коефіцієнт висоти зубця", "Коэффициент высоты зуба")
SEAT_RADIUS = term("seat_radius", "mm", "Seat radius", "Радіус западини", "Радиус впадины")
SEAT_ANGLE = term("", "°", "Half the seat angle", "Половина кута западини", "Половина угла впадины")
FLANK_RADIUS = term("flank_radius", "mm", "Flank radius", "Радіус спряження", "Радиус сопряжения")
FLANK_ANGLE = term("", "°", "Flank angle", "Кут спряження", "Угол сопряжения")
TOOTH_ANGLE = term("", "°", "Half the tooth angle", "Половина кута зубця", "Половина угла зуба")
HEAD_RADIUS = term("head_radius", "mm", "Head radius", "Радіус головки", "Радиус головки")
OFFSET = term("seat_offset", "mm", "Offset of the seat centres", "Зміщення центрів дуг западин", "Смещение центров дуг впадин")
CHORD = term("largest_chord", "mm", "Largest chord", "Найбільша хорда", "Наибольшая хорда")
TOOTH_WIDTH = term("tooth_width", "mm", "Tooth width", "Ширина зубця", "Ширина зуба")
SIDE_RADIUS = term("side_radius", "mm", "Radius of the side rounding", "Радіус закруглення зубця", "Радиус закругления зуба")
SIDE_DEPTH = term("side_depth", "mm", "From the tip to the centres of that rounding", "Відстань від вершини до лінії центрів дуг", "Расстояние от вершины до линии центров дуг")
SHROUD = term("shroud_diameter", "mm", "Largest shroud diameter", "Найбільший діаметр обода", "Наибольший диаметр обода")
WANTED_DISTANCE = term("", "mm", "Centre distance asked for", "Бажана міжосьова відстань", "Желаемое межосевое расстояние")
LINKS_NEEDED = term("", "", "Links for that distance", "Розрахункове число ланок", "Расчётное число звеньев")
LINKS = term("links", "", "Number of links", "Число ланок", "Число звеньев")
CHAIN_LENGTH = term("chain_length", "mm", "Length of the chain", "Довжина ланцюга", "Длина цепи")
DRIVER_WRAP = term("driver_wrap_angle", "°", "Wrap on the driver", "Кут обхвату ведучої зірочки", "Угол обхвата ведущей звёздочки")
DRIVEN_WRAP = term("driven_wrap_angle", "°", "Wrap on the driven sprocket", "Кут обхвату веденої зірочки", "Угол обхвата ведомой звёздочки")
CHAIN_SPEED = term("chain_speed", "m/s", "Mean chain speed", "Середня швидкість ланцюга", "Средняя скорость цепи")
RIPPLE = term("speed_ripple", "", "Ripple of the chain speed", "Нерівномірність швидкості ланцюга", "Неравномерность скорости цепи")
# fmt: on
