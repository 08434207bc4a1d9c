"""Text as words that can be compared."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import groupby

from assembler.assembly.expressions import Expression
from assembler.assembly.tree import AnnexNumber, Footnote, Inline, Reference
from assembler.render.report import Change, Span

# A figure is one word, so that a changed amount is never shown as a few changed digits.
_WORD = re.compile(r"\d+(?:[\u00a0.,:/]\d+)*|\w+(?:-\w+)*|\s+|.", re.S)


@dataclass(frozen=True, slots=True)
class Word:
    """Words with one `key` are the same wording. A reference keeps its key when its number changes."""

    key: object
    span: Span

    @classmethod
    def of(cls, text: str, *, bold: bool = False) -> "Word":
        return cls((text.replace("\u00a0", " "), bold), Span(text, bold))


Words = tuple[Word, ...]


def words_of(inlines: Iterable[Inline], name_slot: Callable[[Expression], str]) -> Words:
    """`name_slot` describes a slot that no deal has filled."""
    words: list[Word] = []
    for inline in inlines:
        if isinstance(inline, Footnote):
            words.append(Word(("footnote", inline.name), Span(f"[{inline.number}]", link=f"footnote:{inline.name}")))
        elif isinstance(inline, Reference):
            words.append(Word(("clause", inline.target), Span(inline.text, inline.bold, link=inline.target)))
        elif isinstance(inline, AnnexNumber):
            words.append(Word(("annex", inline.annex), Span(inline.text, inline.bold)))
        elif inline.slot and not inline.text:
            name = name_slot(inline.slot)
            words.append(Word((name, inline.bold), Span(name, inline.bold, "field")))
        else:
            words += (Word.of(text, bold=inline.bold) for text in _WORD.findall(inline.text))
    return tuple(words)


def keys_of(words: Words) -> tuple[object, ...]:
    return tuple(word.key for word in words)


def text_of(words: Words) -> str:
    return "".join(word.span.text for word in words)


def likeness(old: Words, new: Words) -> float:
    """From 0 to 1, by the words that they share."""
    one, other = ([word.key for word in words if word.span.text.strip(" \u00a0.,;")] for words in (old, new))
    return SequenceMatcher(None, one, other, autojunk=False).ratio()


def edits(old: Words, new: Words) -> list[tuple[slice, slice]]:
    """The stretches that differ. Two with only a space or a short word between them are one."""
    matcher = SequenceMatcher(None, keys_of(old), keys_of(new), autojunk=False)
    found: list[tuple[slice, slice]] = []
    for tag, start, end, new_start, new_end in matcher.get_opcodes():
        if tag != "equal":
            if found and len(text_of(old[found[-1][0].stop : start]).strip()) <= 1:
                start, new_start = (stretch.start for stretch in found.pop())
            found.append((slice(start, end), slice(new_start, new_end)))
    return found


def redlined(old: Words, new: Words) -> tuple[Span, ...]:
    spans: list[Span] = []
    done = new_done = 0
    for gone, come in [*edits(old, new), (slice(len(old), len(old)), slice(len(new), len(new)))]:
        for before, after in zip(old[done : gone.start], new[new_done : come.start], strict=True):
            spans += [after.span] if before.span.text == after.span.text else _renumbered(before.span, after.span)
        spans += (*changed(old[gone], "deleted"), *changed(new[come], "inserted"))
        done, new_done = gone.stop, come.stop
    return joined(replace(span, link=None) for span in spans)


def _renumbered(old: Span, new: Span) -> Iterator[Span]:
    """Also a space that has become non-breaking: that is no change of wording either."""
    yield replace(old, change="deleted", renumbering=True)
    yield replace(new, change="inserted", renumbering=True)


def changed(words: Words, change: Change) -> tuple[Span, ...]:
    return joined(replace(word.span, change=change, link=None) for word in words)


def joined(spans: Iterable[Span]) -> tuple[Span, ...]:
    runs = groupby(spans, key=lambda span: replace(span, text=""))
    return tuple(replace(look, text="".join(span.text for span in run)) for look, run in runs)


def with_differences_marked(texts: Sequence[Words]) -> list[tuple[Span, ...]]:
    """In each text, the words that some other text lacks."""
    marked = []
    for own in texts:
        stretches = (stretch for other in texts if other is not own for stretch, _ in edits(own, other))
        differing = {index for stretch in stretches for index in range(stretch.start, stretch.stop)}
        marked.append(
            joined(replace(word.span, look="differs") if n in differing else word.span for n, word in enumerate(own))
        )
    return marked
