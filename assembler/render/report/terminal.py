"""What changed in a report, for a terminal: in colour, or marked as `git diff --word-diff` marks it."""

from collections.abc import Iterable, Iterator

from rich.text import Text

from assembler.render.report import Block, Line, Report, Span

_BRACKETS = {"inserted": ("{+", "+}"), "deleted": ("[-", "-]")}
_COLOURS = {"inserted": "green underline", "deleted": "red strike"}


def terminal_lines(report: Report, *, in_colour: bool) -> Iterator[Text]:
    """A report with a summary is a whole document, and only its reworded paragraphs follow the summary."""
    yield from (text for text, _ in _texts(report.summary, in_colour))
    for text, reworded in _texts(report.blocks, in_colour):
        if reworded or not report.summary:
            yield Text("\n") + text if report.summary else text


def _texts(blocks: Iterable[Block], in_colour: bool) -> Iterator[tuple[Text, bool]]:
    for block in blocks:
        for cells in [[(block,)]] if isinstance(block, Line) else ([c.lines for c in row.cells] for row in block.rows):
            text = Text(" | ").join(Text("; ").join(_line(line, in_colour) for line in cell) for cell in cells)
            yield text, any(line.is_reworded for cell in cells for line in cell)


def _line(line: Line, in_colour: bool) -> Text:
    text = Text(
        "\n" if line.role in ("chapter", "entry") else "", style="bold" if line.role in ("chapter", "entry") else ""
    )
    for span in (*line.label, Span(" "), *line.spans) if line.label else line.spans:
        if span.change is None:
            text.append(span.text)
        elif span.renumbering:  # the summary lists the old numbers
            text.append(span.text if span.change == "inserted" else "", "blue")
        elif in_colour:
            text.append(span.text, _COLOURS[span.change])
        else:
            text.append(span.text.join(_BRACKETS[span.change]))
    return text
