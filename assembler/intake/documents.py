"""A file's paragraphs as the documents that it holds, each with its contents page set aside."""

import re
from dataclasses import dataclass, field

from assembler.intake.labels import label_of
from assembler.intake.paragraphs import BOLD, Paragraph

# How each kind of document is named in a reference to it, by how its title begins.
KINDS = {
    "договор": r"договор\w*",
    "контракт": r"контракт\w*",
    "полис": r"полис\w*",
    "правила": r"правил\w*",
    "дополнительные условия": r"(?:дополнительн\w+ )?услови\w+",
    "общие условия": r"(?:общи\w+ )?услови\w+",
    "условия": r"услови\w+",
    "дополнительное соглашение": r"(?:дополнительн\w+ )?соглашени\w+",
    "соглашение": r"соглашени\w+",
    "положение": r"положени\w+",
    "оферта": r"оферт\w+",
    "заявление": r"заявлени\w+",
    "согласие": r"согласи\w+",
    "анкета": r"анкет\w+",
}

ANNEX_HEADING = re.compile(r"приложение\s*(?:№|N)?\s*(?P<number>\d+|_+)(?:\.?$|\.? (?=к |от |(?-i:[А-Я])))", re.I)
_ALSO_HEADINGS = ("условия", "общие условия", "положение")
_TITLE = re.compile(rf"(?P<before>(?:[а-я]+(?:ый|ой|ий) )?)(?P<kind>{'|'.join(KINDS)})\b", re.I)
_FORM = re.compile(r"(?:типовая форма|образец|шаблон)\b", re.I)
_CONTENTS = re.compile(r"(?:содержание|оглавление)\W*", re.I)
_LEADER = re.compile(r"(?:[.…_ ]{4,}|…)\s*\d{1,3}$")
_LONGEST_TITLE = 250


@dataclass(eq=False)
class Document:
    """`annex` is its number as an annex. `parent` is the last document before it that is none."""

    paragraphs: list[Paragraph] = field(default_factory=list)
    kind: str | None = None
    title: Paragraph | None = None
    annex: str | None = None
    says_it_is_a_form: bool = False
    parent: "Document | None" = None

    @property
    def has_begun(self) -> bool:
        """Anything more than a cover and a heading."""
        return any(label_of(each.text) or each.cell for each in self.paragraphs) or len(self.paragraphs) > 25


def split(paragraphs: list[Paragraph]) -> list[Document]:
    _mark_contents(paragraphs)
    documents = [Document()]
    for index, paragraph in enumerate(paragraphs):
        title = _title(paragraph, is_first=len(documents) == 1 and not documents[0].title)
        annex = _annex_heading(paragraph, paragraphs[index + 1 : index + 2] + paragraphs[max(index - 1, 0) : index])
        is_form = bool(not paragraph.cell and len(paragraph.text) < 2 * _LONGEST_TITLE and _FORM.match(paragraph.text))
        if title or annex or is_form:
            if _opens_another(documents[-1], paragraphs[index:], is_plain=bool(annex or is_form)):
                documents.append(Document(parent=next(each for each in reversed(documents) if not each.annex)))
            current = documents[-1]
            if title and not current.title:
                current.kind, current.title = title["kind"].lower(), paragraph
            current.annex = current.annex or (annex["number"] if annex and not current.has_begun else None)
            current.says_it_is_a_form |= is_form
        documents[-1].paragraphs.append(paragraph)
    return documents


def may_open_a_document(line: Paragraph) -> bool:
    is_capitalised = line.text[:1].isupper()
    return is_capitalised and bool(
        _FORM.match(line.text) or ANNEX_HEADING.match(line.text) or _title(line, is_first=False)
    )


def _title(paragraph: Paragraph, *, is_first: bool) -> re.Match[str] | None:
    text = paragraph.text
    found = _TITLE.match(text)
    if not found or not text[0].isupper() or len(text) > _LONGEST_TITLE or text.endswith((":", ";")):
        return None
    if paragraph.in_contents or paragraph.footnote or paragraph.is_bullet:
        return None
    if not is_first and (paragraph.cell or found["kind"].lower() in _ALSO_HEADINGS):
        return None
    stands_out = found["kind"].isupper() or paragraph.is_heading or paragraph.looks_all(BOLD)
    is_numbered = re.match(r"(?: [а-я-]+){0,5} №", text[found.end() :]) and text[-1] != "."
    return found if stands_out or is_numbered else None


def _annex_heading(paragraph: Paragraph, neighbours: list[Paragraph]) -> re.Match[str] | None:
    """Not an item in a list of annexes."""
    found = ANNEX_HEADING.match(paragraph.text)
    if not found or not paragraph.text[0].isupper() or len(paragraph.text) > _LONGEST_TITLE:
        return None
    is_listed = any(re.match(r"приложени[яе](?:\W*$| к \w+:| ?№? ?\d)", each.text, re.I) for each in neighbours)
    return None if is_listed or paragraph.is_bullet or paragraph.in_contents else found


def _opens_another(current: Document, rest: list[Paragraph], *, is_plain: bool) -> bool:
    """A title in the midst of a numbering that goes on after it is only a heading, and so is one after a cover."""
    if not current.has_begun:
        return False
    earlier = (each for each in reversed(current.paragraphs) if not each.in_contents)
    last, following = (
        next((label.path for each in side if (label := label_of(each.text)) and label.kind == "number"), None)
        for side in (earlier, rest)
    )
    if last is None:
        return is_plain or current.parent is not None
    return is_plain or following is None or following <= last


def _mark_contents(paragraphs: list[Paragraph]) -> None:
    """A run of numbered titles, most of which come again later under the same numbers."""
    entries = [_entry(each) for each in paragraphs]
    last_seen = {entry: index for index, entry in enumerate(entries) if entry}
    start = 0
    while start < len(paragraphs):
        end = _end_of_run(paragraphs, start)
        sections = [index for index in range(start, end) if entries[index]]
        repeated = sum(last_seen[entries[index] or ("", "")] >= end for index in sections)
        is_announced = start > 0 and bool(_CONTENTS.fullmatch(paragraphs[start - 1].text))
        with_pages = sum(bool(_LEADER.search(each.text)) for each in paragraphs[start:end])
        if len(sections) >= 3 - is_announced and (is_announced or max(repeated, with_pages) > len(sections) * 0.6):
            for paragraph in paragraphs[start:end]:
                paragraph.in_contents = True
        start = max(end, start + 1)


def _end_of_run(paragraphs: list[Paragraph], start: int) -> int:
    last: tuple[int, ...] = ()
    for index in range(start, len(paragraphs)):
        paragraph, label = paragraphs[index], label_of(paragraphs[index].text)
        if label and label.kind == "number" and (label.path > last if last else label.path == (1,)):
            last = label.path
            if len(paragraph.text) < _LONGEST_TITLE and (
                len(last) == 1 or not paragraph.text.endswith((".", ":", ";"))
            ):
                continue
        elif last and not label and (_LEADER.search(paragraph.text) or (paragraph.text[:1] and not paragraph.is_apart)):
            continue
        return index
    return len(paragraphs)


def _entry(paragraph: Paragraph) -> tuple[str, str] | None:
    label = label_of(paragraph.text)
    if not label or label.kind != "number":
        return None
    return label.text, re.sub("[^а-я]", "", paragraph.text[label.length :].lower())[:12]
