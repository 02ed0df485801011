import html
import math
import re
import tomllib

import pytest
from scipy.optimize import brentq

from gearcad import Gear
from gearcad.files.designs import templates
from gearcad.kinds import make_design


def of_degrees(function):
    return lambda angle: function(math.radians(angle))


def in_degrees(function):
    return lambda value: math.degrees(function(value))


CALCULATOR = {
    **{name: of_degrees(getattr(math, name)) for name in ("sin", "cos", "tan")},
    **{name: in_degrees(getattr(math, name)) for name in ("asin", "acos", "atan")},
    "inv": of_degrees(lambda angle: math.tan(angle) - angle),
    "arcinv": in_degrees(lambda x: brentq(lambda a: math.tan(a) - a - x, 0, 1.5)),
    "π": math.pi,
    "sqrt": math.sqrt,
}


def as_python(text):
    return (
        html.unescape(text)
        .replace("<sup>", "**")
        .replace("</sup>", "")
        .translate(str.maketrans({"·": "*", "−": "-", ",": ".", ";": ",", "√": "sqrt"}))
    )


@pytest.mark.parametrize(
    ("name", "more"),
    [
        *((name, {}) for name in templates() if name not in ("cam-barrel", "cam-snail")),
        ("gear-pair", {"shift": None, "center_distance": 88, "helix_angle": 12, "backlash": 0.1}),
        ("gear-pair", {"internal": True, "teeth": [20, 50], "shift": "auto"}),
        ("gear-pair", {"shaft_angle": 90}),
        ("worm-pair", {"flank": "ZI", "center_distance": 102}),
        ("bevel-pair", {"spiral_angle": 35, "backlash": 0.1}),
    ],
)
def test_each_substitution_gives_the_result_shown(name, more, tmp_path):
    make_design(tomllib.loads(templates()[name]) | more).revised(tolerance=0.2).write(
        tmp_path, ["html"], "ru" if more else "en"
    )
    page = (tmp_path / "report.html").read_text("utf-8")
    steps = re.findall(
        r'<span class="numbers">(.*?)</span>.*?<span class="value">(.*?)</span>', page, re.DOTALL
    )
    assert len(steps) >= 3
    for numbers, result in steps:
        assert eval(as_python(numbers), dict(CALCULATOR)) == pytest.approx(
            float(as_python(result)), rel=2e-5, abs=1.5e-4
        ), numbers
    assert not re.search(r'(src|href)="(?!data:)', page)
    assert ("<svg" in page) == (
        name.startswith("cam") or (name == "gear-pair" and "shaft_angle" not in more)
    )


def test_warnings_and_users_text_in_the_report(tmp_path):
    Gear(module=2, teeth=12, drawing={"title": "<script>x</script>", "author": "A & B"}).write(
        tmp_path, ["html"], "uk"
    )
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "<script>" not in page
    assert "A &amp; B" in page
    assert "зубці підрізано; x ≥ 0,3" in page
