"""What the server says of a form: its examples, its grey values, its idle fields and its advice."""

import json
import random
import re

import pytest
from support.advice import advised, faults, mistyped

from gearcad.files.designs import templates
from gearcad.files.toml import parse
from gearcad.kinds import KINDS, make_design
from gearcad.model.keys import keys_of
from gearcad.standards.grades import read_material
from gearcad.web.answers import answer
from gearcad.web.asking import Request
from gearcad.web.choices import CHOICES
from gearcad.web.forms import forms
from gearcad.web.places import place_of

FORMS = forms("en")
EXAMPLES = FORMS["jobs"]["make"]["examples"]
SINGLE = [name for name in KINDS if name != "train"]
PAIR = EXAMPLES["gear-pair"]


def ask(design, language="en"):
    return answer(Request("numbers", language, json.dumps(design)))


def notes(design):
    status, body = ask(design)
    return body["warnings"] if status == 200 else [body["note"]]


def fields(kind):
    groups = FORMS["kinds"][kind]["groups"]
    return [field for group in groups for fold in group["folds"] for field in fold["fields"]]


def sizes(design):
    """Every number of its parts. A backlash or pins, once given, change how it is inspected."""
    parts = make_design(design).product.parts
    return {
        (name, key, index): value
        for name, part in parts.items()
        for key, values in part.values().items()
        if not re.search("_(upper|lower)$|^nominal_", key)
        for index, value in enumerate(values if isinstance(values, list) else [values])
        if isinstance(value, int | float)
    }


@pytest.mark.parametrize("job", ["make", "size", "course"])
def test_no_example_has_a_refusal_or_a_warning(job):
    for design in FORMS["jobs"][job]["examples"].values():
        assert notes(design) == [], design


def test_a_natural_first_edit_is_no_error():
    edits = [
        *({"module": module} for module in (0.5, 1, 10)),
        *({"form": form} for form in keys_of(KINDS["cam"])["form"].choices),
        *({"chain": chain} for chain in ("25", "32B")),
        {"belt": "GT2"},
        {"follower": "flat"},
        {"internal": True},
        {"helix_angle": 15},
        {"process": "fdm"},
        {"style": "plain"},
        {"style": "hub"},
    ]
    for name in SINGLE:
        example, declared = EXAMPLES[name], keys_of(KINDS[name])
        own = [edit for edit in edits if edit.keys() <= declared.keys()]
        # A non-circular pair takes its distance in place of its module.
        if "center_distance" in declared and name != "noncircular-pair":
            own.append(
                {"center_distance": round(make_design(example).drive["center_distance"] + 1)}
            )
        for edit in own:
            assert ask(example | edit).status == 200, (name, edit)


STYLED = ("gear-pair", "worm-pair", "belt-drive", "planetary", "cam-barrel")
SHOWN = [EXAMPLES[name] for name in SINGLE] + [parse(templates()[name]) for name in STYLED]
SHOWN.append(PAIR | {"teeth": [20, 90], "style": ["hub", "spoked"], "helix_angle": 10})
SHOWN.append(EXAMPLES["cam"] | {"motion": "swinging", "arm_length": 90, "pivot_distance": 110})
IN_PLACE_OF = re.compile("not both|in its place|one of the two|leave one out")


LEFT_OPEN = ("outer_diameter", "rim_thickness", "hole_circle", "bore_shape")
"""A running set widens its ring for larger bolts, and keys a bore, only if these are not given."""


@pytest.mark.parametrize("design", SHOWN, ids=lambda design: design["kind"])
def test_typing_a_grey_value_changes_nothing(design):
    before, typed = sizes(design), 0
    for name, shown in ask(design).body["fields"].items():
        place = place_of(design, name)
        if not place or place.is_set(design) or (design.get("running") and name in LEFT_OPEN):
            continue
        parts = place.parts or [None]
        for part, chosen, is_idle in zip(parts, shown["chosen"], shown["idle"], strict=False):
            if chosen and not is_idle:
                changed = place.changed(design, chosen, part)
                try:
                    after = sizes(changed)
                except ValueError as error:
                    assert IN_PLACE_OF.search(str(error)) or name == "ratio", str(error)
                    continue
                typed += 1
                shared = {key: after.get(key) for key in before}
                assert shared == pytest.approx(before, rel=1e-3, abs=2e-3), (name, part, chosen)
    assert typed > 10


@pytest.mark.parametrize("design", SHOWN, ids=lambda design: design["kind"])
def test_a_hidden_field_would_change_nothing(design):
    before, hidden = sizes(design), 0
    for name, shown in ask(design).body["fields"].items():
        place = place_of(design, name)
        if not place or place.is_set(design):
            continue
        spec = place.spec
        value = spec.choices[-1] if spec.choices else True if bool in spec.types else 2
        if spec.is_number:
            value = min(max(2, spec.limits[0]), spec.limits[1])
        for part, is_idle in zip(place.parts or [None], shown["idle"], strict=False):
            if is_idle:
                hidden += 1
                try:
                    assert sizes(place.changed(design, value, part)) == before, (name, part)
                except ValueError:
                    continue
    assert hidden or design["kind"] == "cycloid-drive"  # Each of its keys has one part.


def test_a_rack_has_no_bore_and_a_spur_gear_no_hand():
    shown = ask(EXAMPLES["rack-pinion"]).body["fields"]
    assert [shown[key]["idle"] for key in ("bore", "crowning", "width")] == [
        [False, True],
        [False, True],
        [False, False],
    ]
    assert (shown["hand"]["idle"], shown["height"]["owner"]) == ([True], "rack")
    assert ask(PAIR | {"helix_angle": 10}).body["fields"]["hand"]["idle"] == [False]


@pytest.mark.parametrize("name", SINGLE)
def test_every_advised_value_is_a_button_that_mends(name):
    kind, rng = KINDS[name], random.Random(name)
    example = {key: value for key, value in EXAMPLES[name].items() if key != "kind"}
    buttons = 0
    for _ in range(12):
        keys = mistyped(kind, example, rng)
        for fault, note in zip(faults(kind, keys), notes({"kind": name, **keys}), strict=True):
            offered = [fix["design"] for fix in note["fixes"]]
            for key, value, _ in advised(kind, fault):
                given = [design.get(key) for design in offered]
                entries = [
                    e for each in given for e in (each if isinstance(each, list) else [each])
                ]
                assert value in entries, (fault.text, given)
            for fix in note["fixes"]:
                buttons += 1
                mended = {key: value for key, value in fix["design"].items() if key != "kind"}
                assert fault.kind not in [each.kind for each in faults(kind, mended)], fix
    assert buttons


@pytest.mark.parametrize(
    ("edit", "field", "label", "mended"),
    [
        ({"teeth": [12, 40]}, "shift", "Profile shift = 0.3 (pinion)", {"shift": [0.3, ""]}),
        ({"bore": ['1/4"', 90]}, "bore", "Clear bore (wheel)", {"bore": ['1/4"', ""]}),
        ({"diametral_pitch": 12}, "diametral_pitch", "Clear module", {"module": None}),
        ({"spokes": 5}, "spokes", "Clear spokes", {"spokes": None}),
        ({"colour": "red"}, "colour", "Clear colour", {"colour": None}),
        (
            {"module": None, "diametral_pitch": 16, "width": ["0,5", 9]},
            "width",
            'Width = ["0.5in", 9]',
            {"width": ["0.5in", 9]},
        ),
    ],
)
def test_a_button_changes_its_key_alone(edit, field, label, mended):
    def without_none(keys):
        return {key: value for key, value in keys.items() if value is not None}

    design = without_none(PAIR | edit)
    note = next(note for note in notes(design) if note["field"] == field)
    fixes = {fix["label"]: fix["design"] for fix in note["fixes"]}
    assert fixes[label] == without_none(design | mended)


def test_an_overload_offers_each_remedy_in_its_own_table():
    note = notes(PAIR | {"load": {"torque": 15, "rpm": 900}})[-1]
    fixes = {fix["label"].partition(" = ")[0]: fix["design"] for fix in note["fixes"]}
    assert fixes["Module"]["module"] > 2
    assert fixes["Material"]["load"]["material"] == "40X induction"
    assert fixes["Input torque"]["load"]["torque"] < 15


def test_a_message_speaks_of_fields_by_their_labels():
    message = ask(PAIR | {"style": "web", "module": 1, "bore": 9}, "uk").body["error"]
    assert message.startswith("Конструкція = «маточина й диск» (шестерня): ")
    assert not re.search("[a-z]", message)
    assert "under “Load”" in ask(PAIR | {"ratio": 3}).body["error"]
    assert 'did you mean "bore_shape"' in ask(PAIR | {"bore_shap": "round"}).body["error"]


def test_a_copy_of_an_old_gear_is_offered_no_shift():
    design = json.dumps({"kind": "gear", "module": 2, "teeth": 12})
    for job, count in (("make", 1), ("replace", 0)):
        (note,) = answer(Request("numbers", "en", design, job)).body["warnings"]
        assert ("undercut" in note["message"], len(note["fixes"])) == (True, count)


def test_a_runner_up_can_be_taken():
    *_, line = ask(FORMS["jobs"]["size"]["examples"]["worm-pair"]).body["verdict"]
    taken = make_design(line["design"])
    assert f"teeth {taken.teeth};" in line["text"]
    of_teeth = min(m.safety for m in taken.product.loaded.rating.margins if m.point != "key")
    assert f"margin of {of_teeth - 0.005:.2f}" in line["text"]


def test_an_advised_bore_leaves_room_for_the_printers_allowance():
    design = PAIR | {"module": 1, "teeth": [12, 36], "style": "plain", "process": "fdm"}
    fixes = notes(design | {"bore": [15, 8], "bore_shape": ["d-flat", "round"]})[0]["fixes"]
    assert fixes[0]["label"].startswith("Bore = ")
    assert [ask(fix["design"]).status for fix in fixes] == [200] * len(fixes)


def test_a_stage_has_its_own_notes_and_grey_values():
    first = {"kind": "gear-pair", "module": 2, "teeth": [12, 40]}
    train = {
        "kind": "train",
        "ratio": 10,
        "stages": [first, {"kind": "chain-drive", "chain": "08B"}],
    }
    body = ask(train).body
    (note,) = (note for note in body["warnings"] if "undercut" in note["message"])
    assert note["field"] == "stages-0-shift"
    assert note["fixes"][0]["design"]["stages"][0] == first | {"shift": [0.3, ""]}
    driver, driven = map(int, body["fields"]["stages-1-teeth"]["chosen"])
    assert driven / driver == pytest.approx(3, rel=0.04)
    train["stages"][1]["teeth"] = 2
    assert ask(train).body["note"]["field"] == "stages-1-teeth"


@pytest.mark.parametrize("kind", FORMS["stages"])
def test_a_stage_that_is_added_needs_no_further_key(kind):
    stage = {"kind": kind} | FORMS["stages"][kind]["example"] | FORMS["stages"][kind]["withoutLoad"]
    stage |= {} if kind == "rack-pinion" else {"ratio": 10 if kind == "worm-pair" else 4}
    status, body = ask({"kind": "train", "stages": [stage]})
    assert status == 200, body["error"]


def test_every_choice_has_words():
    own_names = {"lang", "sheet", "fixed", "input"}
    for kind in KINDS:
        for field in fields(kind):
            for each in [field, *(field["fields"] or [])]:
                assert each["name"] in own_names or set(each["choices"]) <= set(CHOICES), each


def test_what_the_lists_offer_is_known():
    picks = FORMS["picks"]
    for pick in picks["chains"]:
        assert ask({"kind": "sprocket", "chain": pick["value"], "teeth": 20}).status == 200
    for pick in picks["belts"]:
        assert ask({"kind": "belt-drive", "belt": pick["value"], "ratio": 2}).status == 200
    for pick in picks["rated"]:
        reading = read_material(pick["value"])
        assert reading.treatment in reading.grade.treatments, pick
    for pick in picks["named"]:
        names = pick["value"].values() if isinstance(pick["value"], dict) else [pick["value"]]
        assert len({read_material(name).grade.name for name in names}) == 1
        for name in names:
            assert notes(PAIR | {"drawing": {"material": name}}) == []


@pytest.mark.parametrize(
    "keys",
    [
        {"kind": "nothing"},
        {"kind": ["gear"]},
        {"kind": "gear", "drawing": 5, "load": [1]},
        {"kind": "gear", "module": 2, "teeth": 20, "load": "heavy", "bore": {"a": 1}},
        {"kind": "planetary", "layout": [], "teeth": [[1]]},
        {"kind": "train", "stages": ["gear-pair:module=2:teeth=12/40:bore=90"]},
        {"kind": "train", "stages": [5, {"kind": "gear-pair", "module": "x"}]},
        {"kind": "train", "stages": {"kind": "gear-pair"}},
        {"kind": "cam", "segments": [{"angle": "wide"}]},
    ],
)
def test_a_design_of_any_shape_gets_a_note(keys):
    status, body = ask(keys, "uk")
    assert (status, bool(re.search("[а-я]", body["note"]["message"]))) == (422, True)
