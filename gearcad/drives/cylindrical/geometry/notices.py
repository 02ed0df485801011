"""The wording of the cylindrical family's warnings."""

from gearcad.advice import Advice
from gearcad.language import Phrase

THIN_TIPS = Phrase("the tip is only {thickness} modules thick")
BLUNTER = Phrase("less shift, or addendum ≤ {most}, gives 0.25")
LESS_SHIFT = Phrase("give less shift or more teeth")
SHORT_TIPS = Phrase(
    "full tips would reach inside the base circle, so the addendum is {addendum}; give addendum "
    "to choose it yourself"
)
ROOT_RADIUS = Phrase(
    "the usual root radius of 0.38 does not fit on this cutter's tip, so {radius} is used; "
    "give root_radius to choose it yourself"
)
TRIMMED = Phrase(
    "a shaper cutter of {teeth} teeth would trim the tips, which the solid does not show; "
    "give more shift, less addendum or other cutter_teeth"
)
SPAN_OFF_FACE = Phrase(
    "the span needs a clear face {width} mm wide; give fewer span_teeth, or measure over pins"
)
THIN_RIM = Phrase(
    "only {wall} mm is left between the bore and the roots; a bore that leaves {least} mm is safer"
)
INTERFERENCE = Phrase(
    "the tips of the {mate} run into this part's fillets, so the pair may jam; {remedy}"
)
SHORTER_TIPS = Phrase("addendum ≤ {most} on the {mate} avoids it")
OTHER_TEETH = Phrase("give the wheel more teeth")
MORE_SHIFT = Advice(
    Phrase('give the wheel more teeth, or shift = "{value}"'),
    key="shift",
    otherwise=OTHER_TEETH,
    value="auto",
)
TIP_INTERFERENCE = Phrase("the tips collide as they leave the mesh, so the pair jams; {remedy}")
RADIAL_ASSEMBLY = Phrase(
    "the pinion cannot be moved into mesh radially; slide it in along its axis, or {remedy}"
)
COLLAR_HITS_HUB = Phrase("the hub runs into the mate's hub or shaft")
COLLAR_HITS = Phrase(
    "the mate is wider than these teeth, so it runs into the hub; give it a width of {width:g} or "
    "less, or mount it further along"
)
