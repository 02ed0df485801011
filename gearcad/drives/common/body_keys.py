"""The keys that describe a wheel's body."""

from __future__ import annotations

from typing import Literal

from gearcad.drives.common.keys import SIZE, SIZE_OR_NONE, Each, Keys, key


class BodyKeys(Keys):
    style: Each[Literal["plain", "hub", "web", "spoked"]] = key(
        "plain",
        "Body; all but plain fill in handbook sizes, keyway and chamfers",
        "Тіло; усі, крім plain, беруть розміри, паз і фаски з довідника",
        "Тело; все, кроме plain, берут размеры, паз и фаски из справочника",
        usual=True,
    )
    bore: Each[float | None] = key(
        None,
        "Bore diameter; across the flats of a hexagon; 0 for none",
        "Діаметр отвору; для шестигранника розмір під ключ; 0 без отвору",
        "Диаметр отверстия; для шестигранника размер под ключ; 0 без отверстия",
        "mm",
        SIZE_OR_NONE,
        usual=True,
    )
    bore_shape: Each[Literal["round", "d-flat", "hexagon", "splined"] | None] = key(
        None,
        "Shape of the bore; round if absent",
        "Форма отвору; без неї круглий",
        "Форма отверстия; без неё круглое",
    )
    keyway: Each[bool | None] = key(
        None, "Keyway of GOST 23360", "Шпонковий паз за ГОСТ 23360", "Шпоночный паз по ГОСТ 23360"
    )
    flat: Each[float | None] = key(
        None,
        "Size of a D-shaped bore across its flat",
        "Розмір отвору по лисці",
        "Размер отверстия по лыске",
        "mm",
        SIZE,
    )
    spline: Each[str | None] = key(
        None,
        "Straight-sided spline, such as 6x23x26x6",
        "Прямобічні шліци, наприклад 6x23x26x6",
        "Прямобочные шлицы, например 6x23x26x6",
        "",
        (0, 30),
    )
    set_screw: Each[float | None] = key(
        None,
        "Metric thread of a set screw in the hub; 0 for none",
        "Метрична різь установного гвинта в маточині; 0 без нього",
        "Метрическая резьба установочного винта в ступице; 0 без него",
        "mm",
        (0, 24),
    )
    hub_diameter: Each[float | None] = key(
        None, "Hub diameter", "Діаметр маточини", "Диаметр ступицы", "mm", SIZE
    )
    hub_length: Each[float | None] = key(
        None,
        "Length through the bore, rim included",
        "Довжина отвору разом із вінцем",
        "Длина отверстия вместе с венцом",
        "mm",
        SIZE,
    )
    hub_sides: Each[int | None] = key(
        None,
        "Whether the hub stands out on one side or on two",
        "Маточина виступає з одного боку чи з двох",
        "Ступица выступает с одной стороны или с двух",
        "",
        (1, 2),
    )
    chamfer: Each[float | None] = key(
        None,
        "Chamfer at the ends of the teeth",
        "Фаска на торцях зубців",
        "Фаска на торцах зубьев",
        "mm",
        (0, 1000),
    )
    edge_chamfer: Each[float | None] = key(
        None,
        "Chamfer of the bore and the hub",
        "Фаска отвору та маточини",
        "Фаска отверстия и ступицы",
        "mm",
        (0, 1000),
    )
    rim_thickness: Each[float | None] = key(
        None,
        "Rim under the roots",
        "Товщина обода під западинами",
        "Толщина обода под впадинами",
        "mm",
        SIZE,
    )
    web_thickness: Each[float | None] = key(
        None,
        "Thickness of the web or the spokes",
        "Товщина диска або спиць",
        "Толщина диска или спиц",
        "mm",
        SIZE,
    )
    holes: Each[int | None] = key(
        None,
        "Number of lightening or bolt holes",
        "Кількість отворів у диску",
        "Число отверстий в диске",
        "",
        (0, 72),
    )
    hole_diameter: Each[float | None] = key(
        None, "Diameter of those holes", "Діаметр цих отворів", "Диаметр этих отверстий", "mm", SIZE
    )
    hole_circle: Each[float | None] = key(
        None,
        "Diameter of their circle",
        "Діаметр кола їхніх центрів",
        "Диаметр окружности их центров",
        "mm",
        SIZE,
    )
    spokes: Each[int | None] = key(
        None, "Number of spokes", "Кількість спиць", "Число спиц", "", (3, 24)
    )
    spoke_width: Each[float | None] = key(
        None, "Width of a spoke", "Ширина спиці", "Ширина спицы", "mm", SIZE
    )
