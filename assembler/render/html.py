"""One self-contained HTML page."""

from pathlib import Path

from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from assembler.faults import Place, refusal
from assembler.files.reading import MEGABYTE, read_text
from assembler.render import Filled
from assembler.render.outline import as_data

_JINJA = ImmutableSandboxedEnvironment(
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)


class HtmlWriter:
    def __init__(self, template: Path) -> None:
        self._file = str(template)
        try:
            self._template = _JINJA.from_string(read_text(template, MEGABYTE))
        except TemplateSyntaxError as error:
            raise refusal(f"ошибка в шаблоне HTML: {error.message}", Place(self._file, error.lineno)) from error

    def __call__(self, filled: Filled) -> bytes:
        try:
            return self._template.render(document=as_data(filled.document), keywords=filled.keywords).encode()
        except TemplateError as error:
            raise refusal(f"ошибка в шаблоне HTML: {error.message}", Place(self._file)) from error
