"""The wording of the cylindrical family's warnings."""

from gearcad.language import Phrase

THIN_TIP = Phrase(
    "the tip is only {thickness} modules thick; less shift, or addendum ≤ {addendum}, gives 0.25",
    "товщина вершини лише {thickness} модуля; менше зміщення або addendum ≤ {addendum} дає 0,25",
    "толщина вершины лишь {thickness} модуля; меньшее смещение или addendum ≤ {addendum} даёт 0,25",
)
ROOT_RADIUS = Phrase(
    "the usual root radius of 0.38 does not fit on this cutter's tip, so {radius} is used; "
    "give root_radius to choose it yourself",
    "звичайний радіус 0,38 не вміщується на вершині інструмента, тому взято {radius}; "
    "задайте root_radius, щоб вибрати його самостійно",
    "обычный радиус 0,38 не помещается на вершине инструмента, поэтому взят {radius}; "
    "задайте root_radius, чтобы выбрать его самостоятельно",
)
TRIMMED = Phrase(
    "a shaper cutter of {teeth} teeth would trim the tips, which the solid does not show; "
    "give more shift, less addendum or other cutter_teeth",
    "довбач із {teeth} зубцями зріже вершини, чого модель не показує; "
    "збільште зміщення, зменште addendum або змініть cutter_teeth",
    "долбяк с {teeth} зубьями срежет вершины, чего модель не показывает; "
    "увеличьте смещение, уменьшите addendum или измените cutter_teeth",
)
SPAN_OFF_FACE = Phrase(
    "the span needs a clear face {width} mm wide; give fewer span_teeth, or measure over pins",
    "для спільної нормалі потрібен вінець завширшки {width} мм; зменште span_teeth або "
    "міряйте по роликах",
    "для общей нормали нужен венец шириной {width} мм; уменьшите span_teeth или измеряйте "
    "по роликам",
)
THIN_RIM = Phrase(
    "only {wall} mm is left between the bore and the roots; a bore that leaves {least} mm is safer",
    "між отвором і западинами лишається {wall} мм; безпечніший отвір, що лишає {least} мм",
    "между отверстием и впадинами остаётся {wall} мм; надёжнее отверстие, оставляющее {least} мм",
)
INTERFERENCE = Phrase(
    "the tips of the {mate} run into this part's fillets, so the pair may jam; {remedy}",
    "вершини деталі {mate} врізаються в перехідні криві цієї деталі, пару може заклинити; {remedy}",
    "вершины детали {mate} врезаются в переходные кривые этой детали, пару может заклинить; "
    "{remedy}",
)
SHORTER_TIPS = Phrase(
    "addendum ≤ {addendum} on the {mate} avoids it",
    "addendum ≤ {addendum} для {mate} усуває це",
    "addendum ≤ {addendum} для {mate} устраняет это",
)
MORE_SHIFT = Phrase(
    'give the wheel more shift or more teeth, or try shift = "auto"',
    'збільште зміщення чи число зубців колеса або спробуйте shift = "auto"',
    'увеличьте смещение или число зубьев колеса либо попробуйте shift = "auto"',
)
TIP_INTERFERENCE = Phrase(
    "the tips collide as they leave the mesh, so the pair jams; {remedy}",
    "вершини зубців стикаються на виході із зачеплення, пару заклинює; {remedy}",
    "вершины зубьев сталкиваются на выходе из зацепления, пару заклинивает; {remedy}",
)
RADIAL_ASSEMBLY = Phrase(
    "the pinion cannot be moved into mesh radially; slide it in along its axis, or {remedy}",
    "шестерню не можна ввести в зачеплення радіально; вставляйте її вздовж осі або {remedy}",
    "шестерню нельзя ввести в зацепление радиально; вставляйте её вдоль оси или {remedy}",
)
