"""The page's own words."""

from gearcad.language import Phrase

WORDS = {
    "more": Phrase("More keys", "Інші ключі", "Другие ключи"),
    "drawing": Phrase("Title block and sheet", "Основний напис і аркуш", "Основная надпись и лист"),
    "allNumbers": Phrase("All numbers", "Усі числа", "Все числа"),
    "model": Phrase("In mesh", "Модель", "Модель"),
    "sheets": Phrase("Drawings", "Кресленики", "Чертежи"),
    "charts": Phrase("Charts", "Графіки", "Графики"),
    "files": Phrase("Files", "Файли", "Файлы"),
    "zip": Phrase("Download all", "Завантажити все", "Скачать всё"),
    "open": Phrase("Open", "Відкрити", "Открыть"),
    "save": Phrase("Save design.toml", "Зберегти design.toml", "Сохранить design.toml"),
    "turn": Phrase("Turn", "Обертати", "Вращать"),
    "fit": Phrase("Fit", "Вписати", "Вписать"),
    "addSegment": Phrase("Add a segment", "Додати фазу", "Добавить фазу"),
    "drive": Phrase("drive", "передача", "передача"),
    "angle": Phrase("angle, °", "кут, °", "угол, °"),
    "lift": Phrase("lift", "хід", "ход"),
    "law": Phrase("law", "закон", "закон"),
    "blend": Phrase("blend", "розгін", "разгон"),
    "lifts": Phrase(
        "lifts, with spaces between", "переміщення через пробіл", "перемещения через пробел"
    ),
    "angles": Phrase("their angles, °", "їхні кути, °", "их углы, °"),
    "remove": Phrase("Remove", "Вилучити", "Удалить"),
    "working": Phrase("Working…", "Обчислюю…", "Считаю…"),
    "contour": Phrase(
        "Click in the limiting contour to set the shifts.",
        "Клацніть у блокувальному контурі, щоб задати зміщення.",
        "Щёлкните в блокирующем контуре, чтобы задать смещения.",
    ),
    "offline": Phrase(
        "gearcad does not answer. Is `gearcad serve` still running?",
        "gearcad не відповідає. Чи працює ще `gearcad serve`?",
        "gearcad не отвечает. Работает ли ещё `gearcad serve`?",
    ),
    "noWebGL": Phrase(
        "This browser cannot show 3D.",
        "Цей браузер не показує 3D.",
        "Этот браузер не показывает 3D.",
    ),
    "badLink": Phrase(
        "The link holds no design, so this is an example.",
        "Посилання не містить конструкції, тому це приклад.",
        "Ссылка не содержит конструкции, поэтому это пример.",
    ),
}
PARTS = {
    "gear": Phrase("gear", "колесо", "колесо"),
    "pinion": Phrase("pinion", "шестерня", "шестерня"),
    "wheel": Phrase("wheel", "колесо", "колесо"),
    "rack": Phrase("rack", "рейка", "рейка"),
    "sun": Phrase("sun", "сонце", "солнце"),
    "planet": Phrase("planet", "сателіт", "сателлит"),
    "planet2": Phrase("planet 2", "сателіт 2", "сателлит 2"),
    "ring": Phrase("ring", "корона", "корона"),
    "ring2": Phrase("ring 2", "корона 2", "корона 2"),
    "carrier": Phrase("carrier", "водило", "водило"),
    "worm": Phrase("worm", "черв'як", "червяк"),
    "center": Phrase("centre", "центр", "центр"),
    "sprocket": Phrase("sprocket", "зірочка", "звёздочка"),
    "driver": Phrase("driver", "ведуча", "ведущая"),
    "driven": Phrase("driven", "ведена", "ведомая"),
    "cam": Phrase("cam", "кулачок", "кулачок"),
    "assembly": Phrase("assembly", "складальний", "сборочный"),
    "specification": Phrase("specification", "специфікація", "спецификация"),
    "theory": Phrase("theory", "теорія", "теория"),
}
