"""Dates as people type them."""

import re
from datetime import date

from assembler.deal.typed_numbers import unexpected
from assembler.russian.dates import month_number

FIRST_YEAR, LAST_YEAR = 1900, 2150

_TAIL = re.compile(r"(?:\s*(?:г\.?|года)|[ T]0?0:00(?::00(?:\.0+)?)?)$", re.I)
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})([-./])(?P<month>\d\d?)\2(?P<day>\d\d?)")
_DAY_FIRST = re.compile(r"(?P<day>\d\d?)(?P<gap>[-./])(?P<month>\d\d?)(?P=gap)(?P<year>\d{4})")
_MONTH_IN_WORDS = re.compile(r"[«\"]?(?P<day>\d\d?)[»\"]?[ -]?(?P<month>[а-я]+\.?)[ -](?P<year>\d{4})", re.I)
_EXPECTED = "дата, например 15.01.2027 или 15 января 2027 г."


def day(value: object) -> date:
    text = _TAIL.sub("", " ".join(str(value).split()))
    found = _YEAR_FIRST.fullmatch(text) or _DAY_FIRST.fullmatch(text) or _MONTH_IN_WORDS.fullmatch(text)
    month = found and (int(found["month"]) if found["month"].isdigit() else month_number(found["month"]))
    if not found or month is None:
        raise unexpected(value, _EXPECTED)
    try:
        result = date(int(found["year"]), month, int(found["day"]))
    except ValueError:
        raise unexpected(value, f"существующая {_EXPECTED}") from None
    # Dots mean the Russian order. Slashes may come from an American program.
    if found.groupdict().get("gap") in ("/", "-") and result.day <= 12 and result.day != result.month:
        raise unexpected(value, "дата с точками (день.месяц.год): здесь неясно, где день, а где месяц")
    if not FIRST_YEAR <= result.year <= LAST_YEAR:
        raise unexpected(value, f"дата с {FIRST_YEAR} по {LAST_YEAR} год")
    return result


def month(value: object) -> date:
    """«2028-01» or «01.2028», as its first day."""
    found = re.fullmatch(r"(20[0-9]{2})-([0-9]{2})|([0-9]{2})[./](20[0-9]{2})", str(value).strip())
    if not found or not 1 <= int(found[2] or found[3]) <= 12:
        raise unexpected(value, "месяц, например 2028-01 или 01.2028")
    return date(int(found[1] or found[4]), int(found[2] or found[3]), 1)
