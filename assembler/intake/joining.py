"""Lines into paragraphs: across wrapping, page breaks, and footnotes that stand in between."""

import re
from statistics import quantiles

from assembler.intake.documents import may_open_a_document
from assembler.intake.instructions import bare_condition, instruction_in
from assembler.intake.labels import label_of
from assembler.intake.paragraphs import SUPERSCRIPTS, Paragraph

_WIDEST_WRAPPING = 140
_SURELY_PROSE = 160
_ENDED = re.compile(rf"[.;:!?…][»\")]*[{SUPERSCRIPTS}]*$")
_BROKEN_OFF = re.compile(r"(?:[,(«/]|\s[–—-]|\w-|\b(?:в|во|на|с|со|к|о|об|от|по|за|из|до|для|при|и|или|не|что))$")
_AWAITS_A_NUMBER = re.compile(
    r"(?:\b(?:(?:под)?пункт\w*|раздел\w*|стать\w+|(?<!т\.)(?<!т\. )п?п\.|ст\.)|№|\d\.\d+\.?(?:,| и| или| ?[–—-]))$",
    re.I,
)
_PAGE_NUMBER = re.compile(r"(?:стр(?:\.|аница) ?)?[-– ]*\d{1,3}(?: из \d+)?[-– ]*", re.I)


def rejoined(lines: list[Paragraph]) -> list[Paragraph]:
    lengths = [len(line.text) for line in lines if not line.cell]
    usual = quantiles(lengths, n=20)[-1] if len(lengths) > 1 else 0
    is_wrapped = usual < _WIDEST_WRAPPING and sum(length > 0.8 * usual for length in lengths) > max(len(lengths) / 4, 3)
    joining = _Joining(usual if is_wrapped else None, sum(line.is_apart for line in lines) > len(lines) / 10)
    for line in lines:
        joining.take(line)
    return joining.paragraphs


class _Joining:
    """`width` is that of a full line, if the text is wrapped. With `gaps`, paragraphs stand apart from each other."""

    def __init__(self, width: float | None, gaps: bool) -> None:
        self._width, self._gaps = width, gaps
        self.paragraphs: list[Paragraph] = []
        self._open: Paragraph | None = None
        self._previous: Paragraph | None = None  # what the last line became a part of
        self._last_length = 0

    def take(self, line: Paragraph) -> None:
        last, self._previous = self._previous, line
        line.is_page_number = bool(line.is_apart and not line.cell and _PAGE_NUMBER.fullmatch(line.text))
        if line.footnote or line.is_page_number:
            self.paragraphs.append(line)
        elif last and last.footnote and not (line.is_apart or line.cell or _is_numbered(line)):
            last.extend(line)
            self._previous = last
        elif self._open and self._goes_on(self._open, line, interrupted=last is not self._open):
            self._open.extend(line)
            self._previous, self._last_length = self._open, len(line.text)
        else:
            self.paragraphs.append(line)
            self._open, self._last_length = None if line.cell else line, len(line.text)

    def _goes_on(self, above: Paragraph, line: Paragraph, *, interrupted: bool) -> bool:
        if line.cell or line.is_heading or above.is_heading or instruction_in(line):
            return False
        if may_open_a_document(line) and (line.is_apart or not self._width):
            return False
        if instruction_in(above) and (line.is_apart or above.text.endswith(":") or not self._width):
            return False
        if label := label_of(line.text):
            return label.kind == "number" and not line.is_bullet and bool(_AWAITS_A_NUMBER.search(above.text))
        is_ended, is_broken = bool(_ENDED.search(above.text)), bool(_BROKEN_OFF.search(above.text))
        is_long = len(above.text) > _SURELY_PROSE or (interrupted and len(above.text) > _SURELY_PROSE / 3)
        if line.is_bullet:  # recognition takes the top of a page for a list's item
            return line.is_apart and _is_numbered(above) and not is_ended and (is_broken or is_long)
        if line.text[:1].islower():
            return not is_ended or (above.text.endswith(".") and not line.is_apart)
        if line.is_apart or interrupted:
            return not is_ended and (is_broken or is_long) and not bare_condition(line)
        return is_broken or self._is_wrapped(above, line, is_ended=is_ended)

    def _is_wrapped(self, above: Paragraph, line: Paragraph, *, is_ended: bool) -> bool:
        if above.text.count("(") > above.text.count(")") and len(above.text) < _SURELY_PROSE * 4:
            return True
        if self._width:
            would_not_fit = self._last_length + len(line.text.partition(" ")[0]) > 0.8 * self._width
            return would_not_fit and (self._gaps or not is_ended)
        return bool(re.match(r"_{2,}[, ]", line.text) and re.search("[а-я]:?$", above.text))


def _is_numbered(paragraph: Paragraph) -> bool:
    return (label := label_of(paragraph.text)) is not None and label.kind == "number"
