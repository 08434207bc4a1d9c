"""The places in a form's text that a clerk must fill in or choose at."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from assembler.intake.importing.mapping import Option
from assembler.intake.importing.proposals import Proposals
from assembler.intake.paragraphs import ITALIC, Paragraph

_UNIT = r"(?:«\s*_+\s*»|20\s?_+|_{2,})"
_BRACKETS = r"\((?:[^()]|\([^()]*\))*\)"
_BLANK = re.compile(rf"{_UNIT}(?: ?(?:{_UNIT}|\(_+\)))*(?:(?<=\)) рублей)?")
_YEAR_WORD = re.compile(r" ?(?:года|г\.)")
_HINT_WORD = re.compile(r"\b(?:указать|указыва[ею]тся|с указанием|вписать|заполняется)\b", re.I)
_SLASH = re.compile(r"(?<=[а-яё)])(?: / |/)(?=[А-Яа-яЁё])(?<!\bи/)")
_CONDITION = r" ?\((при [^()]+)\)"
_SMALL_WORDS = {
    "и",
    "в",
    "на",
    "по",
    "с",
    "со",
    "к",
    "о",
    "от",
    "для",
    "при",
    "или",
    "не",
    "из",
    "за",
    "до",
    "под",
    "г",
}


@dataclass(frozen=True, slots=True)
class Blank:
    """A gap with its hint, or a hint alone. `words` name it, and `from_hint` says where they came from."""

    start: int
    end: int
    words: str
    is_gap: bool
    from_hint: bool


@dataclass(frozen=True, slots=True)
class Alternative:
    start: int
    end: int
    proposal: tuple[Option, ...] | None


def name_from(words: str, count: int = 3) -> str:
    """An identifier that a lawyer can read, and that no renumbering changes."""
    found = [word for word in re.findall(r"[а-яa-z]+", words.lower().replace("ё", "е")) if word not in _SMALL_WORDS]
    return "_".join(found[:count])[:60]


def blanks_in(paragraph: Paragraph, above: str) -> list[Blank]:
    """`above` is the text before the paragraph, which names a gap that opens it."""
    text = paragraph.text
    hints = {found.start(): found for found in re.finditer(_BRACKETS, text) if _is_hint(paragraph, found)}
    blanks: list[Blank] = []
    for gap in _BLANK.finditer(text):
        if any(hint.start() < gap.start() < hint.end() for hint in hints.values()):
            continue
        year = _YEAR_WORD.match(text, gap.end()) if "20" in gap[0] else None
        end = year.end() if year else gap.end()
        if hint := hints.pop(end + 1, None) or hints.pop(end, None):
            blanks.append(Blank(gap.start(), hint.end(), _hint_words(hint[0]), True, True))
        else:
            before = re.findall(r"[А-Яа-яЁё]{2,}|№", text[blanks[-1].end if blanks else 0 : gap.start()] or above)
            words = " ".join(word for word in before if word.lower() not in _SMALL_WORDS).replace("№", "номер")
            blanks.append(Blank(gap.start(), end, " ".join(words.split()[-2:]) or "пропуск", True, False))
    blanks += (Blank(hint.start(), hint.end(), _hint_words(hint[0]), False, True) for hint in hints.values())
    return sorted(blanks, key=lambda blank: blank.start)


def _is_hint(paragraph: Paragraph, found: re.Match[str]) -> bool:
    is_aside = (paragraph.looks_all(ITALIC, *found.span()) or found[0] == paragraph.text) and len(found[0].split()) > 3
    return bool(_HINT_WORD.search(found[0]) or (is_aside and not found[0].startswith(("(при ", "(далее"))))


def _hint_words(hint: str) -> str:
    return " ".join(_HINT_WORD.sub("", hint[1:-1], count=1).replace("Ф.И.О.", "ФИО").split())


def alternatives_in(paragraph: Paragraph, proposals: Proposals) -> Iterator[Alternative]:
    done = 0
    for slash in _SLASH.finditer(paragraph.text):
        if slash.start() >= done and (
            found := _conditional(paragraph, slash, done, proposals) or _plain(paragraph, slash, done, proposals)
        ):
            done = found.end
            yield found


def _conditional(paragraph: Paragraph, slash: re.Match[str], done: int, proposals: Proposals) -> Alternative | None:
    """«премия (при единовременной уплате) / первый взнос (при уплате в рассрочку)»."""
    text = paragraph.text
    before = re.search(f"{_CONDITION}$", text[: slash.start()])
    after = re.compile(f"([^()/]{{1,80}}?){_CONDITION}").match(text, slash.end())
    if not before or not after:
        return None
    start = _italic_run(paragraph, before.start() - 1)[0]
    if start == before.start() - 1 or start < done:
        start = _words_back(text, before.start(), len(after[1].split()))
    texts, conditions = (
        (text[start : before.start()], after[1]),
        proposals.for_rivals([before[1], after[2]], every_value=True),
    )
    options = conditions and tuple(Option(when=when, text=own) for when, own in zip(conditions, texts, strict=True))
    return Alternative(start, after.end(), options or None)


def _plain(paragraph: Paragraph, slash: re.Match[str], done: int, proposals: Proposals) -> Alternative | None:
    text = paragraph.text
    for count, loosely in ((1, False), (2, False), (3, False), (1, True)):
        start, end = _words_back(text, slash.start(), count), _words_on(text, slash.end(), count)
        texts = text[start : slash.start()], text[slash.end() : end]
        if (
            start >= done
            and "/" not in "".join(texts)
            and (conditions := proposals.for_rivals(texts, loosely=loosely, every_value=True))
        ):
            return Alternative(
                start, end, tuple(Option(when=when, text=own) for when, own in zip(conditions, texts, strict=True))
            )
    start, end = _italic_run(paragraph, slash.start() - 1)
    if start < done or end <= slash.end() or text.count("/", start, end) > 1:
        start, end = _words_back(text, slash.start(), 1), _words_on(text, slash.end(), 1)
    return (
        Alternative(start, end, None) if min(slash.start() - start, end - slash.end()) > 2 and start >= done else None
    )


def _italic_run(paragraph: Paragraph, index: int) -> tuple[int, int]:
    start = end = index
    while paragraph.looks[index] & ITALIC and start and paragraph.looks[start - 1] & ITALIC:
        start -= 1
    while end < len(paragraph.text) and paragraph.looks[end] & ITALIC:
        end += 1
    return start, end


def _words_back(text: str, end: int, count: int) -> int:
    found = re.search(rf"(?:[\w.-]+ ){{0,{count - 1}}}(?:[\w.-]+|\(\w+\))$", text[max(0, end - 120) : end])
    return end - len(found[0]) if found else end


def _words_on(text: str, start: int, count: int) -> int:
    found = re.compile(rf"[А-Яа-яЁё-]+(?: [А-Яа-яЁё-]+){{0,{count - 1}}}").match(text, start)
    return found.end() if found else start
