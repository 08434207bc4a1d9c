"""A Word shell, opened once and made ready for every contract of one plan."""

import copy
import io
import re
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from docx.document import Document as WordDocument
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part as PackagePart
from docx.oxml.ns import nsdecls, qn
from docx.section import Section as WordSection
from docxtpl import DocxTemplate
from jinja2 import Template, TemplateSyntaxError, nodes
from lxml import etree

from assembler.assembly.expressions import environment, parse, paths_in
from assembler.assembly.tree import Document, Part
from assembler.faults import Place, refusal
from assembler.files.reading import MEGABYTE, read_bytes
from assembler.render.word.body import Section
from assembler.render.word.styles import Styles

MAX_SHELL_SIZE = 20 * MEGABYTE
OWN_TAGS = ("title", "header", "body")

_JINJA = environment(autoescape=True)
_BODY_TAG = re.compile(r"\{\{p\s+body\s*\}\}")
_MAY_HOLD_TAGS = (CONTENT_TYPE.WML_DOCUMENT_MAIN, CONTENT_TYPE.WML_HEADER, CONTENT_TYPE.WML_FOOTER)
_SEPARATORS = "".join(
    f'<w:footnote w:type="{kind}" w:id="{number}"><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>'
    for number, kind in ((-1, "separator"), (0, "continuationSeparator"))
)


@dataclass(frozen=True, slots=True)
class TaggedPart:
    tree: nodes.Template
    template: Template
    paths: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Shell:
    """`files` is the whole package; `tagged` are those of its files that hold docxtpl tags."""

    place: Place
    files: dict[str, bytes]
    tagged: dict[str, TaggedPart]
    footnotes_file: str
    properties_file: str
    styles: Styles
    sections: tuple[Section, ...]


def prepare_shell(path: Path, plan: Document) -> Shell:
    place = Place(str(path))
    template = DocxTemplate(io.BytesIO(read_bytes(path, MAX_SHELL_SIZE)))
    try:
        word: WordDocument = template.get_docx()
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, etree.XMLSyntaxError) as error:
        raise refusal("файл поврежден или не является документом DOCX", place) from error
    if sum(bool(_BODY_TAG.fullmatch(paragraph.text.strip())) for paragraph in word.paragraphs) != 1:
        raise refusal("в шаблоне должен быть ровно один абзац, в котором стоит только {{p body }}", place)
    if word.element.xpath("//w:footnoteReference"):
        raise refusal("в шаблоне есть сноска; сноски задаются в библиотеке, иначе их номера разойдутся", place)

    styles = Styles(word, place, (paragraph.label for paragraph in plan.paragraphs() if paragraph.label))
    sections = _set_up_sections(word, plan.parts)
    footnotes = _footnotes_part(word)
    word.core_properties.language = "ru-RU"  # also creates the part in a shell that lacks it
    package = word.part.package
    properties = package.part_related_by(RELATIONSHIP_TYPE.CORE_PROPERTIES)

    saved = io.BytesIO()
    word.save(saved)
    with zipfile.ZipFile(saved) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    tagged = {
        part.partname.membername: _compile(template.patch_xml(xml), place)
        for part in package.iter_parts()
        if part.content_type in _MAY_HOLD_TAGS and "{" in (xml := files[part.partname.membername].decode())
    }
    return Shell(place, files, tagged, footnotes.partname.membername, properties.partname.membername, styles, sections)


def _compile(xml: str, place: Place) -> TaggedPart:
    tree = parse(xml, place)
    try:
        return TaggedPart(tree, _JINJA.from_string(tree), tuple(paths_in(tree)))
    except TemplateSyntaxError as error:
        raise refusal(f"ошибка в теге шаблона: {error.message}", place) from error


def _set_up_sections(word: WordDocument, parts: tuple[Part, ...]) -> tuple[Section, ...]:
    """Each part gets the shell's page set-up, turned if need be. The shell keeps the last part's."""
    original: Any = word.element.body.get_or_add_sectPr()
    sections = []
    for part in parts:
        properties = copy.deepcopy(original)
        page = WordSection(properties, word.part)
        if part is not parts[0]:
            # An annex starts a page, goes on with the page numbers, and does not repeat the letterhead.
            page.different_first_page_header_footer = False
            for restart in properties.findall(qn("w:type")) + properties.findall(qn("w:pgNumType")):
                properties.remove(restart)
        if part.landscape and (page.page_width or 0) < (page.page_height or 0):
            page.page_width, page.page_height = page.page_height, page.page_width
            properties.pgSz.set(qn("w:orient"), "landscape")
        width = (page.page_width or 0) - (page.left_margin or 0) - (page.right_margin or 0)
        sections.append(Section(etree.tostring(properties, encoding="unicode"), width // 635))  # EMU to twips
    original.getparent().replace(original, properties)
    return tuple(sections)


def _footnotes_part(word: WordDocument) -> PackagePart:
    """Word and LibreOffice drop this part from a file that has no footnotes."""
    try:
        return word.part.part_related_by(RELATIONSHIP_TYPE.FOOTNOTES)
    except KeyError:
        xml = f'<?xml version="1.0" encoding="UTF-8"?><w:footnotes {nsdecls("w")}>{_SEPARATORS}</w:footnotes>'
        part = PackagePart(PackURI("/word/footnotes.xml"), CONTENT_TYPE.WML_FOOTNOTES, xml.encode(), word.part.package)
        word.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
        return part
