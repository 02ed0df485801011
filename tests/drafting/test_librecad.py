"""LibreCAD draws each dimension anew, from the header's settings alone."""

import math
import re
import shutil
import subprocess
import tomllib

import ezdxf
import pypdf
import pytest
from support.sheets import all_text

from gearcad.files.designs import templates
from gearcad.kinds import make_design


def built(name, folder):
    make_design(tomllib.loads(templates()[name])).write(folder, ["dxf"])
    return sorted(folder.glob("*.dxf"))


@pytest.mark.parametrize(
    "name", ["cam-barrel", "cam-valve", "sprocket", "rack-pinion", "worm-pair"]
)
def test_dimensions_read_the_same_from_the_header(name, tmp_path):
    for path in built(name, tmp_path):
        document = ezdxf.readfile(path)
        for entity in document.modelspace().query("DIMENSION"):
            text = entity.dxf.text
            if "<>" in text:
                size = entity.get_measurement() * document.header["$DIMLFAC"]
                text = text.replace("<>", f"{round(size, document.header['$DIMDEC']):g}")
            picture = document.blocks[entity.dxf.geometry].query("MTEXT")[0].text
            assert re.findall(r"[\d.]+", text) == re.findall(
                r"[\d.]+", re.sub(r"\\A1|\\H0.7x", "", picture)
            )
            assert entity.dimtype != 5, "LibreCAD leaves out an angle by three points"
    expected = {"cam-barrel": "140°*", "cam-valve": "200°*", "sprocket": "R4.37"}.get(name)
    assert not expected or expected in all_text(ezdxf.readfile(sorted(tmp_path.glob("*.dxf"))[0]))


def line_ends(page):
    """In mm from the paper's lower left corner."""
    ends = []

    def note(operator, arguments, matrix, _):
        if operator in (b"m", b"l"):
            x, y = map(float, arguments)
            a, b, c, d, e, f = matrix
            ends.append(((a * x + c * y + e) * 25.4 / 72, (b * x + d * y + f) * 25.4 / 72))

    page.extract_text(visitor_operand_before=note)
    return ends


@pytest.mark.skipif(not shutil.which("librecad"), reason="LibreCAD is not installed")
def test_sheets_print_at_full_size_with_texts_on_their_lines(tmp_path):
    paths = built("cam-barrel", tmp_path)
    environment = {"QT_QPA_PLATFORM": "offscreen", "HOME": str(tmp_path), "PATH": "/usr/bin:/bin"}
    for path, (width, height) in zip(paths, [(420, 297), (594, 420)], strict=True):
        command = [shutil.which("librecad"), "dxf2pdf", path.name]
        subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, check=True, timeout=120
        )
        (page,) = pypdf.PdfReader(path.with_suffix(".pdf")).pages
        assert [side / 72 * 25.4 for side in page.mediabox[2:]] == pytest.approx(
            [width, height], abs=0.3
        )
        ends = line_ends(page)
        for corner in ((20, 5), (width - 5, height - 5)):
            assert min(math.dist(corner, end) for end in ends) < 0.5
        document = ezdxf.readfile(path)
        for entity in document.modelspace().query("DIMENSION"):
            middle = document.blocks[entity.dxf.geometry].query("MTEXT")[0].dxf.insert
            assert sum(math.dist((middle.x, middle.y), end) < 3 for end in ends) >= 6
