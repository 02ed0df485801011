import random
import re
import shutil
import subprocess
import tomllib

import docx
import lxml.html
import pypdf
import pytest
from support import ordinary, sold
from support.mathematics import equations, work_through
from support.sweeps import made, seeds

from gearcad import Gear, GearPair
from gearcad.files.calculation import calculation_note
from gearcad.files.designs import templates
from gearcad.kinds import make_design
from gearcad.reports.calculation import render


def starter(name, **more):
    return make_design(tomllib.loads(templates()[name]) | more).revised(tolerance=0.2)


def page_of(design, folder, language="en"):
    design.write(folder, ["html"], language)
    return (folder / "report.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "more"),
    [
        *((name, {}) for name in templates()),
        ("gear-pair", {"shift": None, "center_distance": 88, "helix_angle": 12, "backlash": 0.1}),
        ("gear-pair", {"internal": True, "teeth": [20, 50], "shift": "auto"}),
        ("gear-pair", {"shaft_angle": 90, "drawing": {"accuracy": "ISO 7", "thickness": "cd25"}}),
        ("worm-pair", {"flank": "ZI", "center_distance": 102, "preferred_sizes": False}),
        ("bevel-pair", {"spiral_angle": 35, "backlash": 0.1}),
    ],
)
def test_each_substitution_gives_the_result_shown(name, more, tmp_path):
    page = page_of(starter(name, **more), tmp_path, "ru" if more else "en")
    assert work_through(page) >= (1 if name in ("cam-snail", "cam-three-arc") else 3)
    assert not re.search(r'(src|href)="(?!data:)', page)
    assert ("<svg" in page) == (
        name.startswith(("cam", "planetary", "mate", "noncircular"))
        or (name.startswith("gear-pair") and "shaft_angle" not in more)
    )
    assert not re.search(r"\babs\b|\bsqrt\b|\batan\b|arcinv|\*\*|\^", page.split("<body>")[1])


@seeds(3)
@pytest.mark.parametrize("draws", [ordinary.DRAWS, sold.DRAWS], ids=["ordinary", "sold"])
def test_every_kind_can_be_worked_through(draws, seed, monkeypatch):
    monkeypatch.setattr("gearcad.files.calculation.design_picture", lambda _: b"")
    worked = 0
    for kind, draw in draws.items():
        keys = draw(random.Random(f"calculation {kind.kind} {seed}"))
        if design := made(kind, keys | {"preferred_sizes": seed % 2 == 1}):
            worked += work_through(render(calculation_note(design.product)))
    assert worked > 100


def test_a_spur_pair_reads_as_a_student_writes_it(tmp_path):
    pair = GearPair(module=4, teeth=(20, 40), style="hub", bore=(25, 30), tolerance=0.2)
    page = page_of(pair, tmp_path)
    headings = [heading.text for heading in lxml.html.fromstring(page).iter("h2")]
    assert headings[:3] == ["1 Task", "2 Main sizes", "3 Main sizes. Pinion"]
    assert {"11 Body. Pinion", "14 Key. Gear"} <= set(headings)
    written = {"=".join(sides).replace("known", "").replace("'", "") for sides in equations(page)}
    assert {
        "[d_1]=[m]*[z_1]=4*20=80",
        "[h_a2]=[h_a_*]*[m]=1*4=4",
        "[b_1]=6*[m]=6*4=24",
        "[d_h1]=1.6*[d_s1]=1.6*25=40",
        "[l_k2]=[l_h2]-5=45-5=40",
    } <= written
    assert not [line for line in written if re.search(r"β|α_t|\[x_[12]|Δy|j_n\]", line)]


def test_a_worm_pair_has_formulas_for_its_length_and_its_width(tmp_path):
    found = list(equations(page_of(starter("worm-pair"), tmp_path)))
    lengths = [sides[-2:] for sides in found if sides[0] in ("known['b_1']", "known['b_2']")]
    assert lengths == [["0.75*48", "36"], ["(11+0.06*40)*4+4*4", "69.6"], ["known['b_1']", "71"]]


def test_warnings_and_users_text_in_the_report(tmp_path):
    drawing = {"title": "<script>x</script>", "author": "A & B", "material": "<b>", "lang": "uk"}
    Gear(module=2, teeth=12, density=7, drawing=drawing).write(tmp_path, ["html", "docx"])
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "<script>" not in page
    assert "<b>" not in page
    assert "A &amp; B" in page
    assert "зубці підрізано; x ≥ 0,3" in page
    text = "\n".join(p.text for p in docx.Document(tmp_path / "report.docx").paragraphs)
    assert "A & B" in text
    assert "<script>x</script>: зубці підрізано" in text


def test_the_word_document_has_the_same_formulas_on_a4(tmp_path):
    starter("gear-pair", helix_angle=12).write(tmp_path, ["html", "docx"], "uk")
    document = docx.Document(tmp_path / "report.docx")
    (section,) = document.sections
    sides = ("page_width", "page_height", "left_margin", "right_margin", "top_margin")
    assert [round(getattr(section, side).mm) for side in sides] == [210, 297, 30, 15, 20]
    assert len(document.inline_shapes) == 4

    def letters(text):
        return re.sub(r"[\s()|\u2061\u200b]", "", text).translate(str.maketrans("−·", "-∙"))

    page = lxml.html.fromstring((tmp_path / "report.html").read_text("utf-8"))
    in_word = [
        letters("".join(run.text or "" for run in formula.iter("{*}t")))
        for formula in document.element.iter("{*}oMath")
    ]
    assert in_word == [letters(formula.text_content()) for formula in page.iter("math")]
    assert all(list(document.element.iter(f"{{*}}{tag}")) for tag in ("f", "rad", "sSub", "sSup"))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_sets_every_formula_within_the_margins(tmp_path):
    starter("worm-pair").write(tmp_path, ["docx"], "ru")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "report.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=240)
    text, starts = "", []
    for page in pypdf.PdfReader(tmp_path / "report.pdf").pages:
        text += page.extract_text(
            visitor_text=lambda words, _, place, *__: words.strip() and starts.append(place[4])
        )
    assert "Принимаем" in text
    assert "arctg" in text
    assert "69,6" in text
    assert "¿" not in text  # LibreOffice's mark for a formula that it cannot read.
    assert max(starts) < (210 - 15) / 25.4 * 72
