"""What a spreadsheet has done to a value: undone where that is certain, refused where it is not."""

import re
from collections.abc import Callable
from datetime import date, timedelta

from assembler.deal import typed_dates, typed_text
from assembler.deal.typed_numbers import Percentage, unexpected
from assembler.portfolio.columns import Column

_EXCEL_DAY_ZERO = date(1899, 12, 30)
_ERROR = re.compile(r"#(?:[A-ZА-Я/0]+[!?]|N/A|Н/Д|#+)|Err:\d+")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d+")
_DASHES = ("-", "–", "—")

# Each code's length, and the least that is left of it without leading zeros.
_CODES: dict[object, tuple[int, int]] = {
    typed_text.snils: (11, 9),
    typed_text.inn: (10, 9),
    typed_text.kpp: (9, 8),
    typed_text.ogrn: (13, 13),
}

Repair = Callable[[str], str]


def checked(cell: str) -> str:
    """For every column. A dash means that nothing is given."""
    if cell[0] in "#E" and _ERROR.fullmatch(cell):
        raise unexpected(cell, "значение: в ячейке ошибка формулы")
    if "+" in cell and _EXPONENT.fullmatch(cell):
        raise unexpected(cell, "число целиком: таблица сократила его, и часть цифр могла пропасть")
    return "" if cell in _DASHES else cell


def repair_for(column: Column) -> Repair | None:
    parser = column.parser
    if parser is typed_dates.day:
        return _date_from_serial
    if parser in _CODES:
        return _with_zeros(*_CODES[parser])
    if isinstance(parser, typed_text.DigitCode):
        # A series starts with a region's code, 01 to 99, so it can have lost one zero only.
        return _with_zeros(parser.length, shortest=3)
    if isinstance(parser, Percentage):
        return _not_a_fraction(2 if parser.places > 4 else 0)
    return None


def _date_from_serial(cell: str) -> str:
    return str(_EXCEL_DAY_ZERO + timedelta(int(cell[:5]))) if re.fullmatch(r"[0-9]{5}(?:[.,]0+)?", cell) else cell


def _with_zeros(length: int, shortest: int) -> Repair:
    def repair(cell: str) -> str:
        found = re.fullmatch(r"([0-9]+)(?:[.,]0+)?", cell)
        return found[1].zfill(length) if found and len(found[1]) >= shortest else cell

    return repair


def _not_a_fraction(zeros: int) -> Repair:
    """A percent cell that has lost its format reads 0,125. Below 1%, or 0,01% for a tariff, the sign must be typed."""
    suspect = re.compile(rf"0[.,]0{{{zeros}}}\d*[1-9]\d*")

    def repair(cell: str) -> str:
        if suspect.fullmatch(cell):
            raise unexpected(cell, "число со знаком %: без него неясно, проценты это или доля единицы")
        return cell

    return repair
