"""Filling the templates, so that every value stays text."""

import re
from typing import Any

import jinja2
from markupsafe import Markup

from hullproof import __version__
from hullproof.report import coverage, layout, wording
from hullproof.suite.comparison import Verdict
from hullproof.suite.golden import Basis
from hullproof.suite.signature import SIGNATURE

_MARKDOWN_SPECIAL = re.compile(r"[\\`*\[\]<>|#~$!&@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|^[-+=](?!\d)")


def markdown_text(value: object) -> str:
    r"""A value on one line, with whatever Markdown would act on escaped.

    >>> print(markdown_text("a_b | *c* <d>"))
    a_b \| \*c\* \<d\>
    """
    return _MARKDOWN_SPECIAL.sub(r"\\\g<0>", " ".join(wording.printable(str(value)).split()))


def _html_text(value: object) -> object:
    return wording.printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def render(template: str, **values: Any) -> str:
    """Fill a template. Every value is escaped for the template's language, unless it is marked safe."""
    html = template.endswith(".html")
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("hullproof.report"),
        autoescape=html,
        finalize=_html_text if html else lambda value: value if isinstance(value, Markup) else markdown_text(value),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["cells"] = wording.cells
    modules = {"coverage": coverage, "layout": layout, "wording": wording}
    return environment.get_template(template).render(
        modules, Verdict=Verdict, Basis=Basis, version=__version__, signature=SIGNATURE, **values
    )
