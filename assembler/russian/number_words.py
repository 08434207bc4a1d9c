"""A number read back from its words, in any case and gender."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache
from itertools import product

from assembler.russian.grammar import Case, Gender
from assembler.russian.numerals import cardinal, ordinal

_SCALES = {"тысяч": 10**3, "тыс": 10**3, "миллион": 10**6, "млн": 10**6, "миллиард": 10**9}
_SCALE_ENDINGS = ("", "а", "и", "е", "у", "ей", "ью", "ам", "ами", "ах", "ов", "ом")
_PARTS = {"десят": 1, "сот": 2, "тысячн": 3, "десятитысячн": 4, "стотысячн": 5, "миллионн": 6}
_ADJECTIVE_ENDINGS = ("ая", "ой", "ую", "ых", "ым", "ыми", "ые")
_WHOLE = {"цел" + ending for ending in _ADJECTIVE_ENDINGS}


@cache
def _values() -> dict[str, int]:
    simple = [*range(20), *range(20, 100, 10), *range(100, 1000, 100)]
    forms = product(simple, (cardinal, ordinal), Case, Gender)
    return {
        **{spell(number, case, gender): number for number, spell, case, gender in forms},
        **{stem + ending: scale for stem, scale in _SCALES.items() for ending in _SCALE_ENDINGS},
        "нуль": 0,
        "восьмью": 8,
    }


def read_number(words: Sequence[str]) -> tuple[Decimal, Sequence[str]] | None:
    """The number with which the words begin, and the words after it. Expects lower case, and «е» for «ё»."""
    whole, rest = _integer(words)
    if whole is None:
        return None
    if not rest or rest[0] not in _WHOLE:
        return Decimal(whole), rest
    rest = rest[2:] if rest[1:2] == ["и"] else rest[1:]
    for index, word in enumerate(rest):
        places = [places for stem, places in _PARTS.items() if word.removeprefix(stem) in _ADJECTIVE_ENDINGS]
        part, unread = _integer(rest[:index])
        if places and part is not None and not unread:
            return whole + Decimal(part).scaleb(-places[0]), rest[index + 1 :]
    return Decimal(whole), rest


def _integer(words: Sequence[str]) -> tuple[int | None, Sequence[str]]:
    total = group = count = 0
    for word in words:
        if (value := _values().get(word)) is None:
            break
        if value >= 1000:
            total, group = total + (group or 1) * value, 0
        else:
            group += value
        count += 1
    return total + group if count else None, words[count:]
