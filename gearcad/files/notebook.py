"""How a design or a part shows itself in a notebook: a picture, its usual numbers, its warnings."""

from __future__ import annotations

import base64

import jinja2

from gearcad.errors import DesignError
from gearcad.files.calculation import design_picture
from gearcad.files.numbers import drive_table, part_table
from gearcad.language import say
from gearcad.making.product import AnyProduct
from gearcad.model.part_names import part_name
from gearcad.reports.picture import picture

_SIZE = (420, 280)
_PAGE = jinja2.Template(
    """\
<div class="tex2jax_ignore mathjax_ignore"><b>{{ title }}</b>
<div style="display: flex; flex-wrap: wrap; gap: 1em; align-items: flex-start">
{% if picture %}<img alt="{{ title }}" src="data:image/png;base64,{{ picture }}">{% endif %}
{% for table in tables if table.rows | selectattr("is_usual") | list %}
<table cellpadding="3" style="text-align: right">
<tr><th></th>{% for name in table.columns %}<th>{{ name }}</th>{% endfor %}</tr>
{% for row in table.rows if row.is_usual %}
<tr><td>{{ row.name }}</td>{% for value in row.values %}<td>{{ value }}</td>{% endfor %}</tr>
{% endfor %}</table>
{% endfor %}</div>
{% for line in lines %}<p>{{ line }}</p>{% endfor %}</div>
""",
    autoescape=True,
    trim_blocks=True,
)


def notebook_html(product: AnyProduct, part: str = "") -> str:
    language = product.keys.drawing.lang
    tables = [part_table(product, language, part)]
    lines = []
    if not part:
        tables.append(drive_table(product, language))
        lines += [line.say(language) for line in product.verdict()]
    for notice in product.notices:
        if not part or notice.part == part:
            owner = f"{part_name(notice.part).say(language)}: " if notice.part else ""
            lines.append(f"⚠ {owner}{notice.text.say(language)}")
    try:
        image = _picture(product, part)
    except DesignError as error:  # The meshes are too large, and the numbers still hold.
        image = b""
        lines.append(say(error.text, language))
    return _PAGE.render(
        title=say(product.labels[part].title if part else product.keys.title, language),
        picture=base64.b64encode(image).decode(),
        tables=tables,
        lines=lines,
    )


def _picture(product: AnyProduct, part: str) -> bytes:
    if not part:
        product.refuse_huge_meshes()
        return design_picture(product, _SIZE)
    mesh = product.parts[part].mesh
    return picture([[mesh.vertices[mesh.triangles]]], _SIZE)
