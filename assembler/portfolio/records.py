"""A portfolio's rows as the data of deals, whatever they were saved in."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from assembler.deal.loading import MAX_FILE_SIZE, read_deal_data, tidied
from assembler.faults import AssemblerError, Fault, Faults, Place, refusal, shown
from assembler.files.located import plain_data
from assembler.files.reading import MEGABYTE, check_size, text_lines
from assembler.files.spreadsheets import Row, Sheet, read_sheets
from assembler.files.structured import parse_json
from assembler.portfolio.cells import Repair, checked, repair_for
from assembler.portfolio.columns import Catalogue, Column, nested, simplified

MAX_PORTFOLIO_SIZE = 2000 * MEGABYTE

_DEAL_FILES = (".yaml", ".yml", ".json")
_ROW_COUNTERS = ("", "п п", "пп", "n", "no", "index", "unnamed 0")


@dataclass(slots=True)
class Record:
    """`faults` were met in reading it. `headings` gives the user's own title of each renamed column."""

    place: Place
    data: dict[str, Any]
    faults: list[Fault] = field(default_factory=list)
    headings: dict[str, str] = field(default_factory=dict)


def read_records(path: Path, catalogue: Catalogue, ignored: Collection[str], skip: Path | None) -> Iterator[Record]:
    """`skip` is the file of defaults, which may lie among the deals of a folder."""
    if path.is_dir():
        files = [file for file in sorted(path.iterdir()) if _is_deal(file) and not (skip and file.samefile(skip))]
        yield from map(_file_record, files)
    elif path.suffix.lower() in (".jsonl", ".ndjson"):
        check_size(path, MAX_PORTFOLIO_SIZE)
        lines = enumerate(text_lines(path), 1)
        yield from (_json_record(line, Place(str(path), number)) for number, line in lines if line.strip())
    else:
        found = False
        for sheet in read_sheets(path, lambda row: _is_header(row, catalogue), MAX_PORTFOLIO_SIZE):
            found = True
            yield from _sheet_records(sheet, catalogue, {simplified(name) for name in ignored})
        if not found:
            message = "не найдена строка заголовков, например number и loan.amount; образец создает assembler portfolio"
            raise refusal(message, Place(str(path)))


def _is_deal(file: Path) -> bool:
    """Not a hidden file, nor a schedule that `assembler schedule` saved beside its deal."""
    return file.suffix.lower() in _DEAL_FILES and not file.name.startswith(".") and ".schedule." not in file.name


def _file_record(file: Path) -> Record:
    try:
        return Record(Place(str(file)), read_deal_data(file))
    except AssemblerError as error:
        return Record(Place(str(file)), {}, list(error.faults))


def _json_record(line: str, place: Place) -> Record:
    try:
        if len(line) > MAX_FILE_SIZE:
            raise refusal(f"строка длиннее допустимых {MAX_FILE_SIZE} знаков")
        if not isinstance(data := parse_json(line, place.file), dict):
            raise refusal(f"в строке {shown(data)}, а ожидается объект с полями сделки")
        data = tidied(nested(data) if any("." in key for key in data) else data)
    except AssemblerError as error:
        return Record(place, {}, [Fault(fault.message) for fault in error.faults])
    return Record(place, plain_data(data))


def _is_header(row: Row, catalogue: Catalogue) -> bool:
    known = [bool(catalogue.find(cell)) for cell in row.cells if cell]
    return sum(known) > 2 or (len(known) > 1 and all(known))


def _sheet_records(sheet: Sheet, catalogue: Catalogue, ignored: set[str]) -> Iterator[Record]:
    columns = _header_columns(sheet.header, catalogue, ignored)
    headings = {column.name: sheet.header.cells[index] for index, (column, _) in columns.items()}
    headings = {name: heading for name, heading in headings.items() if heading != name}
    untitled = {index for index, heading in enumerate(sheet.header.cells) if index and not heading}
    for row in sheet.rows:
        flat, faults = {}, []
        for index, cell in enumerate(row.cells):
            if cell and index in columns:
                column, repair = columns[index]
                try:
                    if value := checked(cell):
                        flat[column.name] = repair(value) if repair else value
                except ValueError as error:
                    faults.append(Fault(str(error), field=column.name))
            elif cell and (index in untitled or index >= len(sheet.header.cells)):
                message = f"{shown(cell)} стоит в столбце {index + 1} без заголовка; возможно, строка сдвинута"
                faults.append(Fault(message))
        try:
            yield Record(row.place, nested(flat), faults, headings)
        except AssemblerError as error:
            yield Record(row.place, {}, [*faults, *error.faults], headings)


def _header_columns(header: Row, catalogue: Catalogue, ignored: set[str]) -> dict[int, tuple[Column, Repair | None]]:
    """An unknown column stops the run: it may hold a rate or a term, and every document would then be wrong."""
    faults, columns = Faults(), {}
    taken: dict[str, str] = {}
    for index, heading in enumerate(header.cells):
        if simplified(heading) in ignored or simplified(heading) in _ROW_COUNTERS:
            continue
        if (column := catalogue.find(heading)) is None:
            hint = catalogue.suggestion_for(heading)
            faults.add(f"неизвестный столбец {shown(heading)}{hint}; лишний столбец назовите в --ignore", header.place)
        elif column.name in taken:
            faults.add(f"столбцы {shown(taken[column.name])} и {shown(heading)} означают одно и то же", header.place)
        else:
            taken[column.name], columns[index] = heading, (column, repair_for(column))
    faults.refuse_if_any()
    return columns
