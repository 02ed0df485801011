"""The kind `bevel-pair`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

from gearcad.drives.bevel.geometry import bevel_drive
from gearcad.drives.common.body_keys import BodyKeys
from gearcad.drives.common.design import Drive, MeshingDesign
from gearcad.drives.common.keys import MODULES, SIZE, SIZE_OR_NONE, Each, key
from gearcad.language import Language, Phrase

if TYPE_CHECKING:
    from gearcad.drives.common.assembly import Assembly


class BevelPair(MeshingDesign, BodyKeys):
    """A straight, spiral or zerol bevel pinion and wheel."""

    kind: ClassVar[str] = "bevel-pair"
    title: ClassVar[Phrase] = Phrase("Bevel pair", "Передача конічна", "Передача коническая")
    optional_keys: ClassVar[frozenset[str]] = frozenset(
        {*BodyKeys.model_fields, "hand", "shaft_length"}
    )

    module: float = key(
        ...,
        "Outer transverse module",
        "Зовнішній коловий модуль",
        "Внешний окружной модуль",
        "mm",
        MODULES,
        usual=True,
    )
    teeth: Each[int] = key(
        ..., "Number of teeth", "Число зубців", "Число зубьев", "", (5, 2000), usual=True
    )
    width: float | None = key(
        None,
        "Face width; 0.285 of the cone distance, at most 10 modules, if absent",
        "Ширина вінця; без неї 0,285 конусної відстані, до 10 модулів",
        "Ширина венца; без неё 0,285 конусного расстояния, до 10 модулей",
        "mm",
        (0.05, 5000),
        usual=True,
    )
    shaft_angle: float = key(
        90.0, "Shaft angle", "Міжосьовий кут", "Межосевой угол", "°", (10, 170), usual=True
    )
    spiral_angle: float = key(
        0.0,
        "Mean spiral angle",
        "Середній кут нахилу зубця",
        "Средний угол наклона зуба",
        "°",
        (0, 45),
        usual=True,
    )
    shift: Each[float | Literal["auto"] | None] = key(
        None,
        "Pinion's height shift; the wheel takes its negative",
        "Зміщення шестерні; колесо отримує протилежне",
        "Смещение шестерни; колесо получает противоположное",
        "",
        (-1, 1),
        usual=True,
    )
    thickness_shift: Each[float | None] = key(
        None,
        "Pinion's thickness shift; the wheel takes its negative",
        "Коефіцієнт зміни товщини шестерні; колесо отримує протилежний",
        "Коэффициент изменения толщины шестерни; колесо получает противоположный",
        "",
        (-0.6, 0.6),
    )
    proportions: Literal["gost", "gleason"] = key(
        "gost", "Tooth proportions", "Пропорції зубця", "Пропорции зуба"
    )
    tip_cone: Literal["parallel", "apex"] = key(
        "parallel",
        "Tips parallel to the mate's roots, or running to the apex",
        "Вершини паралельні западинам спряженого колеса або сходяться до вершини конуса",
        "Вершины параллельны впадинам сопряжённого колеса или сходятся к вершине конуса",
    )
    cutter_diameter: float | None = key(
        None,
        "Cutter diameter; with no spiral angle it gives zerol teeth",
        "Діаметр зуборізної головки; без кута нахилу дає зубці зерол",
        "Диаметр зуборезной головки; без угла наклона даёт зубья зерол",
        "mm",
        SIZE,
    )
    addendum: float | None = key(
        None,
        "Addendum in modules, before the shift",
        "Висота головки в модулях до зміщення",
        "Высота головки в модулях до смещения",
        "",
        (0.3, 1.5),
    )
    dedendum: float | None = key(
        None,
        "Dedendum in modules, before the shift",
        "Висота ніжки в модулях до зміщення",
        "Высота ножки в модулях до смещения",
        "",
        (0.3, 2),
    )
    root_radius: float = key(
        0.2,
        "Tip radius of the cutter in modules",
        "Радіус вершини інструмента в модулях",
        "Радиус вершины инструмента в модулях",
        "",
        (0, 0.6),
    )
    crowning: Each[float] = key(
        0.0,
        "How far each flank falls away at the ends",
        "Бочкоподібність на кожен бік зубця",
        "Бочкообразность на каждую сторону зуба",
        "mm",
        (0, 20),
    )
    mounting_distance: Each[float | None] = key(
        None,
        "From the apex to the hub's end",
        "Базова відстань від вершини до торця маточини",
        "Базовое расстояние от вершины до торца ступицы",
        "mm",
        SIZE,
    )
    shaft_diameter: Each[float | None] = key(
        None,
        "Journal of a shaft in one piece with the gear; 0 for none",
        "Діаметр цапфи вала-шестерні; 0 без вала",
        "Диаметр цапфы вала-шестерни; 0 без вала",
        "mm",
        SIZE_OR_NONE,
    )
    shaft_length: Each[float | None] = key(
        None, "Length of that journal", "Довжина цієї цапфи", "Длина этой цапфы", "mm", SIZE
    )

    @property
    def part_names(self) -> tuple[str, ...]:
        return ("pinion", "wheel")

    def _compute(self) -> Drive:
        return bevel_drive(self, (self._part_keys(0), self._part_keys(1)))

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.bevel.assembly import bevel_assembly

        return bevel_assembly(self, language)
