"""DOCX as it reads with every tracked change accepted. Paragraphs are counted as Word holds them, empty ones too."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from itertools import count
from typing import Any

import docx
from docx.exceptions import PythonDocxError
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from lxml import etree

from assembler.faults import Place, refusal
from assembler.files.reading import MEGABYTE
from assembler.intake.paragraphs import BOLD, ITALIC, Cell, Paragraph, raised
from assembler.intake.readers.markdown import BULLET
from assembler.intake.readers.word_lists import Lists, value_of

MAX_UNPACKED, MAX_MARKUP = 200 * MEGABYTE, 50 * MEGABYTE

_DAMAGE = (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, OpcError, PythonDocxError, RuntimeError, EOFError)
_GONE = {qn(f"w:{name}") for name in ("del", "moveFrom", "pPr", "txbxContent")}
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_CHARACTERS = {qn(f"w:{name}"): text for name, text in {"tab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}.items()}
_NOTES = {"footnote": RELATIONSHIP_TYPE.FOOTNOTES, "endnote": RELATIONSHIP_TYPE.ENDNOTES}
_OFF = (None, "0", "false", "off")


def read_word(content: bytes, place: Place) -> list[Paragraph]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = archive.infolist()
        markup = sum(member.file_size for member in members if member.filename.endswith(".xml"))
        if markup > MAX_MARKUP or sum(member.file_size for member in members) > MAX_UNPACKED:
            raise refusal(f"распакованный текст больше допустимых {MAX_MARKUP // MEGABYTE} МБ", place)
        word = docx.Document(io.BytesIO(content))
        return list(_Reading(word).blocks(word.element.body, None))
    except (*_DAMAGE, LookupError, ValueError, TypeError, AttributeError) as error:
        raise refusal("файл поврежден или не является документом DOCX", place) from error


class _Reading:
    def __init__(self, word: Any) -> None:
        self._styles = {style.get(qn("w:styleId")): style for style in word.styles.element.findall(qn("w:style"))}
        self._lists = Lists(_part(word, RELATIONSHIP_TYPE.NUMBERING), self._styles)
        self._notes = {
            (qn(f"w:{kind}Reference"), note.get(qn("w:id"))): note
            for kind, relation in _NOTES.items()
            for part in [_part(word, relation)]
            for note in ([] if part is None else part)
        }
        self._numbers, self._marks, self._rows = count(1), count(1), count(1)
        self._mentioned: list[tuple[str, Any]] = []

    def blocks(self, parent: Any, cell: Cell | None) -> Iterator[Paragraph]:
        carried: list[tuple[str, int]] = []
        for element in parent:
            if element.tag == qn("w:p"):
                number, runs = next(self._numbers), [*carried, *self._runs(element)]
                # A paragraph whose mark is deleted runs on into the next.
                is_merged = any(value_of(element, "pPr", "rPr", name) is not None for name in ("del", "moveFrom"))
                carried = runs if is_merged and element.getnext() is not None else []
                if runs and carried is not runs:
                    yield from self._paragraph(element, runs, number, cell)
                yield from (each for box in _text_boxes(element) for each in self.blocks(box, cell))
            elif element.tag == qn("w:tbl"):
                yield from self._table(element, cell)
            elif element.tag not in _GONE:  # a content control, for one
                yield from self.blocks(element, cell)

    def _table(self, table: Any, outer: Cell | None) -> Iterator[Paragraph]:
        for row in _parts_of(table, "tr"):
            if value_of(row, "trPr", "del") is not None:
                continue
            cells = [(cell, min(int(value_of(cell, "tcPr", "gridSpan") or 1), 63)) for cell in _parts_of(row, "tc")]
            number, column = outer.row if outer else next(self._rows), 0
            for element, span in cells:
                yield from self.blocks(element, outer or Cell(number, column, sum(span for _, span in cells)))
                column += span
        next(self._rows)

    def _paragraph(
        self, element: Any, runs: list[tuple[str, int]], number: int, cell: Cell | None
    ) -> Iterator[Paragraph]:
        style = value_of(element, "pPr", "pStyle")
        chain = [element, *self._ancestry(style)]

        def inherited(*path: str) -> str | None:
            return next((value for each in chain if (value := value_of(each, "pPr", *path)) is not None), None)

        level, list_id = inherited("numPr", "ilvl"), inherited("numPr", "numId")
        label = self._lists.next_label(list_id, int(level) if level else None, style) if list_id else ""
        paragraph = Paragraph.of([(label + " ", 0), *runs], number)
        if bullet := BULLET.match(paragraph.text):
            paragraph.is_bullet = paragraph.text[bullet.end() :] != ""
            paragraph.drop_start(bullet.end() * paragraph.is_bullet)
        name = (value_of(self._styles.get(style), "name") or "").lower()
        paragraph.cell, paragraph.in_contents = cell, bool(re.fullmatch(r"toc \d", name))
        paragraph.is_heading = name == "title" or inherited("outlineLvl") not in (None, "9")
        yield from [paragraph] if paragraph.text else ()
        mentioned, self._mentioned = self._mentioned, []
        for mark, note in mentioned:
            text = [run for each in note.iter(qn("w:p")) for run in (*self._runs(each), (" ", 0))]
            (footnote := Paragraph.of(text, number)).footnote = mark
            yield footnote

    def _ancestry(self, style: str | None) -> list[Any]:
        chain: list[Any] = []
        while style in self._styles and self._styles[style] not in chain:
            chain.append(self._styles[style])
            style = value_of(chain[-1], "basedOn")
        return chain

    def _runs(self, parent: Any) -> Iterator[tuple[str, int]]:
        for element in parent:
            if element.tag == qn("w:r"):
                yield from self._run(element)
            elif element.tag not in _GONE:
                yield from self._runs(element)
        if parent.tag == qn("w:p"):
            yield "", 0  # an empty paragraph still takes its number

    def _run(self, run: Any) -> Iterator[tuple[str, int]]:
        chain = [run, *self._ancestry(value_of(run, "rPr", "rStyle"))]

        def has(name: str) -> bool:
            return (
                next((value for each in chain if (value := value_of(each, "rPr", name)) is not None), None) not in _OFF
            )

        look, is_raised = BOLD * has("b") | ITALIC * has("i"), value_of(run, "rPr", "vertAlign") == "superscript"
        for element in [] if has("vanish") else run:
            if element.tag == qn("w:t"):
                yield raised(element.text or "") if is_raised else element.text or "", look
            elif element.tag in _CHARACTERS:
                yield _CHARACTERS[element.tag], look
            elif (note := self._notes.get((element.tag, element.get(qn("w:id"))))) is not None:
                self._mentioned.append((mark := raised(next(self._marks)), note))
                yield mark, 0


def _part(word: Any, relation: str) -> Any:
    try:
        return parse_xml(word.part.part_related_by(relation).blob)
    except KeyError:
        return None


def _parts_of(parent: Any, name: str) -> Iterator[Any]:
    """Its own rows or cells, also those wrapped in content controls."""
    for element in parent:
        yield from [element] if element.tag == qn(f"w:{name}") else _parts_of(element, name)


def _text_boxes(parent: Any) -> Iterator[Any]:
    for element in parent:
        if element.tag == qn("w:txbxContent"):
            yield element
        elif element.tag not in (*_GONE, _FALLBACK):
            yield from _text_boxes(element)
