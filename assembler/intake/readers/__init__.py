"""A file as paragraphs. Its kind is told by its content, never by its name."""

from pathlib import Path

from assembler.faults import Place, refusal
from assembler.files.reading import MEGABYTE, first_bytes, read_bytes, read_text
from assembler.intake.joining import rejoined
from assembler.intake.paragraphs import Paragraph
from assembler.intake.readers.markdown import read_lines

MAX_FILE_SIZE, MAX_TEXT_SIZE = 30 * MEGABYTE, 5 * MEGABYTE
MAX_PARAGRAPHS, LONGEST_PARAGRAPH = 50_000, 50_000

_AS_DOCX = "откройте его в Word и сохраните как DOCX"
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": f"это файл старого формата .doc или документ с паролем; {_AS_DOCX} без пароля",
    b"{\\rtf": f"это файл RTF; {_AS_DOCX}",
    **dict.fromkeys((b"<!doctype html", b"<html"), f"это страница HTML; {_AS_DOCX}"),
    **dict.fromkeys(
        (b"\x89png", b"\xff\xd8\xff", b"ii*\0", b"mm\0*"),
        "это изображение, и текста в нем нет; сначала распознайте его",
    ),
}

Span = tuple[int, int]


def read_paragraphs(path: Path, lines: Span | None = None) -> list[Paragraph]:
    """`lines` keeps only those lines of a text file, or those paragraphs of another, both ends included."""
    start, place = first_bytes(path, 1024), Place(str(path))
    if problem := next((words for mark, words in _UNREADABLE.items() if start.lower().startswith(mark)), None):
        raise refusal(problem, place)
    if start.startswith(b"PK\x03\x04"):
        from assembler.intake.readers.word import read_word

        paragraphs = _within(read_word(read_bytes(path, MAX_FILE_SIZE), place), lines, place)
    elif b"%PDF-" in start:
        from assembler.intake.readers.pdf import read_pdf

        paragraphs = rejoined(_within(read_pdf(read_bytes(path, MAX_FILE_SIZE), place), None, place))
        for number, paragraph in enumerate(paragraphs, 1):
            paragraph.starts = [(0, number)]
        paragraphs = _within(paragraphs, lines, place)
    else:
        text = read_text(path, MAX_TEXT_SIZE).split("\n")
        _check_limits(len(text) // 2, max(map(len, text)), place)
        paragraphs = rejoined(_within(read_lines(text), lines, place))
    return paragraphs


def _within(paragraphs: list[Paragraph], lines: Span | None, place: Place) -> list[Paragraph]:
    _check_limits(len(paragraphs), max((len(each.text) for each in paragraphs), default=0), place)
    kept = [each for each in paragraphs if not lines or lines[0] <= each.line <= lines[1]]
    if not any(each.text for each in kept):
        raise refusal(f"в строках {lines[0]}–{lines[1]} нет текста" if lines else "в файле нет текста", place)
    return kept


def _check_limits(count: int, longest: int, place: Place) -> None:
    if count > MAX_PARAGRAPHS:
        raise refusal(f"абзацев больше допустимых {MAX_PARAGRAPHS}; разделите файл", place)
    if longest > LONGEST_PARAGRAPH:
        raise refusal(f"в абзаце больше допустимых {LONGEST_PARAGRAPH} знаков", place)
