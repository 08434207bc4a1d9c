"""A form's table as a ruled grid, or as the schedule if the mapping says what its columns hold."""

from collections.abc import Sequence
from itertools import groupby, takewhile
from typing import Any

from assembler.intake.importing.targets import Placed
from assembler.intake.importing.wording import Wording

Node = dict[str, Any]
Row = dict[int, list[Placed]]

_MARGINS, _LONG_TEXT = 3, 160


def table_of(cells: Sequence[Placed], wording: Wording, *, live: bool) -> Node:
    rows: list[Row] = []
    width = 0
    for _, row in groupby(cells, key=lambda placed: placed.entry.paragraph.cell and placed.entry.paragraph.cell.row):
        rows.append({})
        for placed in row:
            cell = placed.entry.paragraph.cell
            assert cell
            width = max(width, cell.of)
            if placed.entry.paragraph.text:
                rows[-1].setdefault(cell.column, []).append(placed)
    first, decisions = cells[0].entry.paragraph, wording.decisions
    header = list(takewhile(lambda row: not _opens_with_a_count(row), rows))
    is_empty = 0 < len(header) < len(rows) and all(row.keys() <= {0} for row in rows[len(header) :])
    if is_empty or str(first.line) in decisions.mapping.tables:
        decisions.ask("tables", str(first.line), first.line, f"столбцов: {width}")
        values = decisions.mapping.tables.get(str(first.line))
        if values and len(values) == width:
            columns = _columns(header, range(width), values, wording)
            return {"table": {"each": {"period": "schedule.periods"}, "columns": columns}}
        decisions.report(
            first.line, f"пустая таблица оставлена как есть; для графика укажите значения ее {width} столбцов (tables)"
        )
    texts = [[each.entry.paragraph.text for row in rows for each in row.get(column, ())] for column in range(width)]
    grid_rows = [{"cells": [_cell(row.get(column, []), wording, live) for column in range(width)]} for row in rows]
    widths = [_width(own) for own in texts]
    return {"grid": {"ruled": True, "widths": widths, "rows": grid_rows}}


def _width(texts: list[str]) -> int:
    """Room for its longest word, and a little more for long texts."""
    longest_word = max((len(word) for text in texts for word in text.split()), default=0)
    return _MARGINS + longest_word + min(max(map(len, texts), default=0), _LONG_TEXT) // 8


def _opens_with_a_count(row: Row) -> bool:
    return 0 in row and row[0][0].entry.paragraph.text.strip(".…").isdigit()


def _cell(paragraphs: list[Placed], wording: Wording, live: bool) -> str | Node:
    texts = ["– " * each.entry.paragraph.is_bullet + wording.text(each, live=live) for each in paragraphs]
    return {"content": texts} if len(texts) > 1 else "".join(texts)


def _columns(header: Sequence[Row], span: range, values: Sequence[str], wording: Wording) -> list[Node]:
    """A title spans the empty cells to its right."""
    starts = [column for column in span if column in header[0] or column == span.start]
    columns = []
    for start, stop in zip(starts, [*starts[1:], span.stop], strict=True):
        title = " ".join(wording.text(each) for each in header[0].get(start, ()))
        if any(column in row for row in header[1:] for column in range(start, stop)):
            columns.append({"title": title, "columns": _columns(header[1:], range(start, stop), values, wording)})
        else:
            columns += ({"title": title, "value": values[column], "align": "center"} for column in range(start, stop))
    return columns
