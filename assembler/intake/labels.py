"""The number or letter with which a paragraph begins."""

import re
from dataclasses import dataclass
from typing import Literal

ALPHABET = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"

Path = tuple[int, ...]

_NUMBER = re.compile(
    r"(?:(?P<word>раздел|глава|статья|§) ?)?"
    r"(?:(?P<digits>[1-9]\d{0,2}(?:\.[1-9]\d{0,2}){0,7})|(?P<roman>(?-i:[IVX]{1,6})))"
    r"(?P<dot>\.(?!\d))?(?(dot) ?|(?: |$))",
    re.I,
)
_ITEM = re.compile(r"\(?(?:(?P<letter>[а-яёa-z])|(?P<count>[1-9]\d?))\) ?")
_ROMAN = [
    tens + ones for tens in ("", "X", "XX") for ones in ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
]


@dataclass(frozen=True, slots=True)
class Label:
    """`length` is what it takes of the text. A `doubtful` one, such as «1.5 млн», counts only where it fits."""

    kind: Literal["number", "letter", "count"]
    path: Path
    text: str
    length: int
    word: str = ""
    doubtful: bool = False


def label_of(text: str) -> Label | None:
    if item := _ITEM.match(text):
        if item["count"]:
            return Label("count", (int(item["count"]),), item["count"], item.end())
        return Label("letter", (), item["letter"], item.end())
    found = _NUMBER.match(text)
    if not found or (found["roman"] and found["roman"] not in _ROMAN):
        return None
    path = (_ROMAN.index(found["roman"]),) if found["roman"] else tuple(map(int, found["digits"].split(".")))
    opens_a_sentence = not text[found.end() :][:1].islower()
    if not (found["dot"] or len(path) > 1 or (found["word"] and opens_a_sentence)):
        return None
    doubtful = bool(found["roman"]) or not (found["dot"] or opens_a_sentence)
    return Label("number", path, dotted(path), found.end(), (found["word"] or "").lower(), doubtful)


def dotted(path: Path) -> str:
    return ".".join(map(str, path))


def successors(path: Path) -> list[Path]:
    """What may come next: the next of the same level, a first sub-clause, or the next of a level above."""
    above = [(*path[:depth], path[depth] + 1) for depth in reversed(range(len(path)))]
    return [*above[:1], (*path, 1), *above[1:]]
