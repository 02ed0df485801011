"""The kind `worm-pair`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

from gearcad.drives.common.body_keys import BodyKeys
from gearcad.drives.common.design import Drive, MeshingDesign
from gearcad.drives.common.keys import MODULES, SIZE, SIZE_OR_NONE, key
from gearcad.drives.worm.geometry import worm_drive
from gearcad.drives.worm.thread import FlankName
from gearcad.language import Language, Phrase

if TYPE_CHECKING:
    from gearcad.drives.common.assembly import Assembly


class WormPair(MeshingDesign, BodyKeys):
    """A cylindrical worm, and the wheel that its hob would cut."""

    kind: ClassVar[str] = "worm-pair"
    title: ClassVar[Phrase] = Phrase("Worm pair", "Передача черв'ячна", "Передача червячная")
    optional_keys: ClassVar[frozenset[str]] = frozenset(
        {*BodyKeys.model_fields, "shaft_length", "grinder_diameter", "center_material"}
    )

    module: float = key(
        ..., "Axial module", "Осьовий модуль", "Осевой модуль", "mm", MODULES, usual=True
    )
    starts: int = key(
        1,
        "Starts of the worm",
        "Число витків черв'яка",
        "Число витков червяка",
        "",
        (1, 6),
        usual=True,
    )
    teeth: int = key(
        ...,
        "Teeth of the wheel",
        "Число зубців колеса",
        "Число зубьев колеса",
        "",
        (10, 2000),
        usual=True,
    )
    diameter_factor: float | None = key(
        None,
        "Worm's pitch diameter in modules; 10 if absent",
        "Коефіцієнт діаметра черв'яка; без нього 10",
        "Коэффициент диаметра червяка; без него 10",
        "",
        (5, 40),
        usual=True,
    )
    flank: FlankName = key("ZA", "Type of worm", "Вид черв'яка", "Вид червяка", usual=True)
    shift: float | None = key(
        None,
        "Shift coefficient; 0 if absent",
        "Коефіцієнт зміщення; без нього 0",
        "Коэффициент смещения; без него 0",
        "",
        (-1, 1),
        usual=True,
    )
    worm_diameter: float | None = key(
        None,
        "Worm's pitch diameter, in place of the factor",
        "Ділильний діаметр черв'яка замість коефіцієнта",
        "Делительный диаметр червяка вместо коэффициента",
        "mm",
        SIZE,
    )
    center_distance: float | None = key(
        None,
        "Centre distance; the shift follows from it",
        "Міжосьова відстань; зміщення випливає з неї",
        "Межосевое расстояние; смещение следует из него",
        "mm",
        SIZE,
    )
    length: float | None = key(
        None,
        "Threaded length of the worm",
        "Довжина нарізаної частини черв'яка",
        "Длина нарезанной части червяка",
        "mm",
        SIZE,
    )
    width: float | None = key(
        None, "Face width of the wheel", "Ширина вінця колеса", "Ширина венца колеса", "mm", SIZE
    )
    largest_diameter: float | None = key(
        None,
        "Largest diameter of the wheel",
        "Найбільший діаметр колеса",
        "Наибольший диаметр колеса",
        "mm",
        SIZE,
    )
    rim: Literal["solid", "fitted"] = key(
        "solid",
        "A wheel in one piece, or a rim pressed on to a centre",
        "Суцільне колесо або вінець, напресований на центр",
        "Цельное колесо или венец, напрессованный на центр",
    )
    center_material: str | None = key(
        None,
        "Material of that centre; cast iron if absent",
        "Матеріал центра; без нього чавун",
        "Материал центра; без него чугун",
        "",
        (0, 80),
    )
    shaft_diameter: float | None = key(
        None,
        "Journals of a worm in one piece with its shaft; 0 for none",
        "Діаметр цапф вала-черв'яка; 0 без вала",
        "Диаметр цапф вала-червяка; 0 без вала",
        "mm",
        SIZE_OR_NONE,
    )
    shaft_length: float | None = key(
        None,
        "From the thread to each journal",
        "Відстань від витків до кожної цапфи",
        "Расстояние от витков до каждой цапфы",
        "mm",
        SIZE,
    )
    grinder_diameter: float | None = key(
        None,
        "Grinding wheel of a ZK worm; 60 modules if absent",
        "Діаметр шліфувального круга для ZK; без нього 60 модулів",
        "Диаметр шлифовального круга для ZK; без него 60 модулей",
        "mm",
        SIZE,
    )
    friction: float = key(
        0.08, "Coefficient of friction", "Коефіцієнт тертя", "Коэффициент трения", "", (0, 0.5)
    )
    rpm: float = key(
        1450.0,
        "Speed of the worm",
        "Частота обертання черв'яка",
        "Частота вращения червяка",
        "1/min",
        (0.001, 100_000),
    )

    @property
    def part_names(self) -> tuple[str, ...]:
        return ("worm", "wheel")

    def _compute(self) -> Drive:
        return worm_drive(self, self._part_keys(0), self._part_keys(1))

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.worm.assembly import worm_assembly

        return worm_assembly(self, language)
