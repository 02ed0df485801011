"""The quantities of bevel gears."""

from gearcad.geometry.worksheet import term

# fmt: off
OUTER_MODULE = term("module", "mm", "Outer transverse module", "Зовнішній коловий модуль", "Внешний окружной модуль")
MEAN_MODULE = term("mean_module", "mm", "Mean transverse module", "Середній коловий модуль", "Средний окружной модуль")
SPIRAL_ANGLE = term("spiral_angle", "°", "Mean spiral angle", "Середній кут нахилу зубця", "Средний угол наклона зуба")
CUTTER = term("cutter_diameter", "mm", "Cutter diameter", "Діаметр зуборізної головки", "Диаметр зуборезной головки")
CROWN_TEETH = term("crown_teeth", "", "Teeth of the crown gear", "Число зубців плоского колеса", "Число зубьев плоского колеса")
CONE_DISTANCE = term("cone_distance", "mm", "Outer cone distance", "Зовнішня конусна відстань", "Внешнее конусное расстояние")
MEAN_DISTANCE = term("mean_cone_distance", "mm", "Mean cone distance", "Середня конусна відстань", "Среднее конусное расстояние")
INNER_DISTANCE = term("inner_cone_distance", "mm", "Inner cone distance", "Внутрішня конусна відстань", "Внутреннее конусное расстояние")
PITCH_ANGLE = term("pitch_angle", "°", "Pitch cone angle", "Кут ділильного конуса", "Угол делительного конуса")
TIP_ANGLE = term("tip_angle", "°", "Tip cone angle", "Кут конуса вершин", "Угол конуса вершин")
ROOT_ANGLE = term("root_angle", "°", "Root cone angle", "Кут конуса западин", "Угол конуса впадин")
ADDENDUM_ANGLE = term("addendum_angle", "°", "Addendum angle", "Кут головки", "Угол головки")
DEDENDUM_ANGLE = term("dedendum_angle", "°", "Dedendum angle", "Кут ніжки", "Угол ножки")
THICKNESS_SHIFT = term("thickness_shift", "", "Thickness shift coefficient", "Коефіцієнт зміни товщини", "Коэффициент изменения толщины")
MEAN_DIAMETER = term("mean_diameter", "mm", "Mean pitch diameter", "Середній ділильний діаметр", "Средний делительный диаметр")
OUTER_DEPTH = term("whole_depth", "mm", "Outer whole depth", "Зовнішня висота зубця", "Внешняя высота зуба")
APEX_TO_TIPS = term("apex_to_tip_plane", "mm", "From the apex to the plane of the tip circle", "Відстань від вершини до площини кола вершин", "Расстояние от вершины до плоскости окружности вершин")
MOUNTING = term("mounting_distance", "mm", "Mounting distance", "Базова відстань", "Базовое расстояние")
SMALL_END_TIP = term("inner_tip_thickness", "mm", "Tip thickness at the small end", "Товщина вершини на внутрішньому торці", "Толщина вершины на внутреннем торце")
MEASURING_DISTANCE = term("measuring_distance", "mm", "From the back cone to the measuring section", "Відстань до вимірювального перерізу", "Расстояние до измерительного сечения")
MEASURED_CHORD = term("measured_chord", "mm", "Chord in the measuring section", "Товщина по хорді у вимірювальному перерізі", "Толщина по хорде в измерительном сечении")
MEASURED_HEIGHT = term("measured_chord_height", "mm", "Height to that chord", "Висота до цієї хорди", "Высота до этой хорды")
# fmt: on
