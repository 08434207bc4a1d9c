"""References in a text, and whether each points into its own document or elsewhere."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from assembler.intake.documents import KINDS
from assembler.intake.labels import Path

Scope = Literal["own", "unsaid", "this", "other"]

_WORD = (
    r"(?:под)?пункт[а-я]{0,3}|подп\.|п\. ?п\.?|пп\.?|п\."
    r"|(?:под)?раздел[а-я]{0,3}|разд\.|глав[а-я]{1,3}|гл\.|стать[а-я]{1,3}|ст\."
)
_NUMBER = r"\d{1,3}(?:\.\d{1,3})*(?![\d%])"
_LETTER = r"[«\"“][а-я]\)?[»\"”]|\(?[а-я]\)"
_ITEM = rf"(?:{_NUMBER}\)|{_NUMBER}|{_LETTER})"
_BETWEEN = r"\.?(?: ?[–—-] ?|, ?| (?:и|или|и/или|и \(или\)|по) )"
# A figure that only happens to follow: «по пункту 4.1, 10 дней».
_NOT_A_COUNT = r"(?!(?: ?\((?:[а-я]+ ?){1,3}\))? (?:рабоч|календ|дн[еяи]|месяц|лет\b|год|руб|проц|%)| \d{3})"
_GROUP = re.compile(
    rf"(?<![\w.])(?<!т\. )(?P<word>{_WORD}) ?(?:№ ?)?(?P<items>{_ITEM}(?:{_BETWEEN}{_ITEM}{_NOT_A_COUNT})*)", re.I
)
_ANNEX = re.compile(
    r"\bприложени[а-я]{1,3} ?(?:№ ?)?(?P<items>\d{1,2}(?:(?:, ?| и | ?[–-] ?)(?:№ ?)?\d{1,2}\b)*)(?![\d.]\d)", re.I
)
_CHAIN = re.compile(r"\.?(?:,? (?:и|или|а также|либо)(?: в)? |, ?| ?[–—-] ?| )")
_STATUTE = re.compile(
    r"ст\.|стать|ст \d|част[иь] \S+|ч\. ?\d|абз|(?-i:[А-Я]{2,4}\b)|\d+-ФЗ|(?:[а-я]+(?:ого|ой) ){0,2}"
    r"(?:кодекс|закон|фз\b|указани|постановлени|приказ|инструкци|стандарт|конвенци|конституци|регламент|устав)",
    re.I,
)
_ANY_DOCUMENT = re.compile(
    rf"(?:[а-я]+(?:ого|ых|их|ой|ому|ым) ){{0,2}}(?:{'|'.join(KINDS.values())}|приложени)|(?-i:[А-Я])", re.I
)
_THIS = re.compile(r"(?:настоящ|данн|эт)(?:его|их|ей|ему|им|ого|ых|ой|ому|ым) ", re.I)
_OF_ANOTHER_KIND = re.compile(r" (?:займа|залога|ипотеки|аренды|поручительства|купли|об? |№|от \d)")
_AFTER_A_STATUTE = re.compile(r"(?:\bст\.|\bстать\w+) ?\d[\d.]*,? ?\(?$|(?:ГК РФ|[Кк]одекс\w*|ФЗ),? \(?$")


@dataclass(frozen=True, slots=True)
class Reference:
    """One number or letter of a reference, and where it stands in the text.

    `path` of a letter is its clause, if that is named. `group` is the stretch of the whole reference.
    """

    kind: Literal["clause", "letter", "annex"]
    start: int
    end: int
    path: Path
    letter: str
    scope: Scope
    group: tuple[int, int]


def references_in(text: str, kind: str | None, *, has_articles: bool = False) -> Iterator[Reference]:
    """`kind` is that of the document which holds the text. «Статья» is a statute's, unless it `has_articles`."""
    groups = list(_GROUP.finditer(text))
    for index, group in enumerate(groups):
        last = index
        while last + 1 < len(groups) and _CHAIN.fullmatch(text, groups[last].end(), groups[last + 1].start()):
            last += 1
        chain = groups[index : last + 1]
        scope = _scope(text[chain[-1].end() :], kind)
        is_article = any(each["word"].lower().startswith("ст") for each in chain)
        if (is_article and not (has_articles and scope != "other")) or _AFTER_A_STATUTE.search(
            text[: group.start()][-30:]
        ):
            scope = "other"
        # In «подпункт 2 пункта 4.1» the first number counts inside the second.
        is_inside = len(chain) > 1 and text[group.end() : chain[1].start()] in (" ", ". ")
        owner = _path(re.split(r"[^\d.]", chain[1]["items"])[0]) if is_inside else ()
        yield from _items(group, owner, scope, (group.start(), chain[-1].end()))
    for group in _ANNEX.finditer(text):
        after = text[group.end() :]
        scope = _scope(after[2:], kind) if after.startswith(" к ") else "unsaid"
        for item in re.finditer(r"\d+", group["items"]):
            start = group.start("items") + item.start()
            yield Reference("annex", start, start + len(item[0]), (int(item[0]),), "", scope, group.span())


def _items(group: re.Match[str], owner: Path, scope: Scope, span: tuple[int, int]) -> Iterator[Reference]:
    for item in re.finditer(rf"{_NUMBER}|(?<![а-я])[а-я](?=\)|[»\"”])", group["items"]):
        start, end = (group.start("items") + edge for edge in item.span())
        if item[0].isalpha() or (owner and "." not in item[0]):
            yield Reference("letter", start, end, owner, item[0], scope, span)
        else:
            yield Reference("clause", start, end, _path(item[0]), "", scope, span)


def _scope(after: str, kind: str | None) -> Scope:
    """By the words that follow the numbers. `this` is «настоящих Правил» in a document of another kind."""
    if (
        after.startswith(". ")
        and not _is_own(after[2:], kind)
        and not re.match(r"Правил\b|Договора\b|[а-я]", after[2:])
    ):
        return "unsaid"  # the sentence has ended
    after = after.removeprefix(".").removeprefix(")").lstrip(" ")
    if this := _THIS.match(after):
        return "own" if kind is None or _is_own(after[this.end() :], kind) else "this"
    if _is_own(after, kind):
        return "own"
    return "other" if _STATUTE.match(after) or _ANY_DOCUMENT.match(after) else "unsaid"


def _is_own(words: str, kind: str | None) -> bool:
    found = re.match(KINDS[kind or "договор"], words, re.I)
    return found is not None and not _OF_ANOTHER_KIND.match(words, found.end())


def _path(number: str) -> Path:
    return tuple(int(step) for step in number.split(".") if step)
