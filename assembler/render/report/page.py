"""A report as HTML."""

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from assembler.render.report import Line, Report

_JINJA = Environment(
    loader=PackageLoader(__package__ or "", "."),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_JINJA.tests["line"] = lambda block: isinstance(block, Line)


def write_page(report: Report) -> bytes:
    """One file that needs no other."""
    return _JINJA.get_template("page.html").render(report=report).encode()


def page_body(report: Report) -> Markup:
    """For a page that links to `report.css` by itself."""
    return Markup(_JINJA.get_template("body.html").render(report=report))
