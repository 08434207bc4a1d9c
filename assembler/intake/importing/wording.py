"""A paragraph's text as clause text: the same words, with live references, fields and choices."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from assembler.deal.conditions import Condition, describe
from assembler.intake.importing.blocks import both
from assembler.intake.importing.mapping import Binding, Decisions
from assembler.intake.importing.places import Blank, alternatives_in, blanks_in, name_from
from assembler.intake.importing.proposals import Proposals
from assembler.intake.importing.targets import Placed, Targets
from assembler.intake.labels import dotted
from assembler.intake.paragraphs import BOLD, SUPERSCRIPTS, Paragraph
from assembler.intake.references import Reference, references_in

_MARK = re.compile(f"(?<!\\bм)(?<!\\dм)[{SUPERSCRIPTS}]+")

Edit = tuple[int, int, str]


@dataclass
class Wording:
    """Collects the terms, fields and footnotes that the texts need. Without `proposals` the document is no form."""

    targets: Targets
    decisions: Decisions
    proposals: Proposals | None
    kind: str | None
    notes: list[Paragraph]
    terms: dict[str, Any] = field(default_factory=dict)
    fields: dict[str, str] = field(default_factory=dict)
    footnotes: dict[Paragraph, str] = field(default_factory=dict)
    cited: list[tuple[int, str, str]] = field(default_factory=list)
    _blank_names: dict[str, str] = field(default_factory=dict)
    _above: str = ""

    def text(self, placed: Placed, start: int = 0, *, live: bool = True, bold: bool = True) -> str:
        """From `start` on. Unless `live`, its references are to another outline than the library's."""
        paragraph = placed.entry.paragraph
        edits: list[Edit] = []

        def is_free(begin: int, end: int) -> bool:
            return begin >= start and all(end <= other[0] or other[1] <= begin for other in edits)

        for key, binding in sorted(self.decisions.mapping.alternatives.items(), key=lambda pair: -len(pair[0])):
            line, words = re.fullmatch(r"(?:(\d+): )?(.*)", key, re.S).groups()  # type: ignore[union-attr]
            for found in re.finditer(_pattern(words), paragraph.text) if line in (None, str(paragraph.line)) else ():
                self.decisions.ask("alternatives", key, paragraph.line, "")
                if is_free(*found.span()) and not self._inside_a_hint(paragraph, found.start()):
                    edits.append(
                        (
                            *found.span(),
                            self._bound(binding, key, placed, found.start())
                            if binding is not None
                            else _literal(found[0]),
                        )
                    )
        for blank in blanks_in(paragraph, self._above):
            if is_free(blank.start, blank.end) and (text := self._blank(blank, placed)) is not None:
                edits.append((blank.start, blank.end, text))
        edits += self._proposed(placed, [*edits, (0, start, "")])
        edits += (
            edit
            for edit in (self._references(placed, paragraph.text, 0, placed.when) if live else ())
            if is_free(*edit[:2])
        )
        edits += (edit for edit in self._marks(paragraph, is_free))
        self._above = paragraph.text
        return _edited(paragraph, start, edits, bold=bold)

    def _inside_a_hint(self, paragraph: Paragraph, index: int) -> bool:
        return any(blank.start < index < blank.end for blank in blanks_in(paragraph, ""))

    def _proposed(self, placed: Placed, taken: Sequence[Edit]) -> Iterator[Edit]:
        paragraph = placed.entry.paragraph
        for found in alternatives_in(paragraph, self.proposals) if self.proposals else ():
            if all(found.end <= start or end <= found.start for start, end, _ in taken):
                key, line = paragraph.text[found.start : found.end], paragraph.line_at(found.start)
                is_new = key not in self.decisions.asked["alternatives"]
                self.decisions.ask("alternatives", key, line, paragraph.excerpt(found.start, found.end), found.proposal)
                if found.proposal:
                    yield found.start, found.end, self._bound(found.proposal, key, placed, found.start)
                if is_new:
                    reading = "; ".join(
                        f"«{each.text}», если {describe(each.when, self.targets.selectors)}"
                        for each in found.proposal or ()
                    )
                    message = (
                        f"предложено: {reading}; проверьте"
                        if reading
                        else f"«{key}» похоже на выбор и оставлено как есть"
                    )
                    self.decisions.report(line, f"{message} (alternatives)")

    def _bound(self, binding: Binding, key: str, placed: Placed, offset: int) -> str:
        """An option that repeats the form's own words is the form's text; any other is the person's clause text."""
        if not isinstance(binding, tuple):
            return binding or ""
        variants = []
        for option in binding:
            if self.targets.can_meet(placed.when, option.when):
                is_own = option.text in placed.entry.paragraph.text
                edits = self._references(placed, option.text, offset, both(placed.when, option.when)) if is_own else ()
                text = _edited(Paragraph.of([(option.text, 0)], 0), 0, list(edits)) if is_own else option.text
                variants.append({"when": option.when, "text": text})
        if len(variants) == 1 and both(placed.when, binding[0].when).keys() == placed.when.keys():
            return str(variants[0]["text"])
        name = next((name for name, term in self.terms.items() if term["variants"] == variants), None)
        name = name or self.targets.unique(f"выбор_{name_from(key, 2)}")
        self.terms[name] = {"variants": variants}
        return f"{{{{ {name} }}}}"

    def _blank(self, blank: Blank, placed: Placed) -> str | None:
        """None leaves a hint as it is. Blanks with one hint are one field; others are each their own."""
        paragraph, words = placed.entry.paragraph, name_from(blank.words, 4) or "пропуск"
        if blank.from_hint and blank.words not in self._blank_names:
            self._blank_names[blank.words] = self.targets.unique(words + " ").replace(" ", "")
        name = self._blank_names[blank.words] if blank.from_hint else self.targets.unique(words + " ").replace(" ", "")
        line, typed = paragraph.line_at(blank.start), paragraph.text[blank.start : blank.end]
        self.decisions.ask("blanks", name, line, paragraph.excerpt(blank.start, blank.end))
        if (binding := self.decisions.mapping.blanks.get(name)) is not None:
            return self._bound(binding, name, placed, blank.start)
        if not blank.is_gap:
            self.decisions.report(line, f"пояснение {name} оставлено в тексте (blanks)")
            return None
        self.fields.setdefault(name, blank.words[:80])
        self.decisions.report(line, f"пропуск не связан со сделкой и стал полем fields.{name} (blanks)")
        return f"{{{{ fields.{name} or {json.dumps(typed, ensure_ascii=False)} }}}}"

    def _references(self, placed: Placed, text: str, offset: int, when: Condition) -> Iterator[Edit]:
        for reference in references_in(text, self.kind):
            typed, line = (
                text[reference.start : reference.end],
                placed.entry.paragraph.line_at(offset + reference.start),
            )
            if reference.scope not in ("own", "unsaid"):
                continue
            if reference.kind == "annex":
                if name := self.targets.annexes.get(reference.path[0]):
                    yield reference.start, reference.end, f'{{{{ annex("{name}") }}}}'
            elif reference.kind == "letter" and text[reference.end : reference.end + 1] != ")":
                self.decisions.report(line, f"ссылка на подпункт «{typed}» оставлена текстом")
            elif name := self._target(reference, placed, when, f"{line}: {typed}"):
                self.cited.append((line, typed, name))
                yield reference.start, reference.end + (reference.kind == "letter"), f'{{{{ ref("{name}") }}}}'
            else:
                self.decisions.ask(
                    "references",
                    f"{line}: {typed}",
                    line,
                    placed.entry.paragraph.excerpt(offset + reference.start, offset + reference.end),
                )
                self.decisions.report(
                    line, f"пункта {typed} нет или он есть не во всех вариантах; ссылка оставлена текстом (references)"
                )

    def _target(self, reference: Reference, placed: Placed, when: Condition, key: str) -> str | None:
        if reference.kind == "letter":
            return self.targets.found(
                self.targets.letters.get((reference.path or placed.clause, reference.letter), ()), when
            )
        meant = dotted(reference.path)
        if key in self.decisions.mapping.references:
            self.decisions.ask("references", key, 0, "")
            meant = self.decisions.mapping.references[key] or meant
        candidates = next((own for path, own in self.targets.clauses.items() if dotted(path) == meant.rstrip(".")), [])
        possible = [each for each in candidates if self.targets.can_meet(when, each.when)]
        if len({each.id for each in possible}) > 1:
            self.decisions.report(
                placed.entry.paragraph.line, f"номер {meant} есть у нескольких пунктов; ссылка ведет на первый"
            )
        return self.targets.found(possible, when)

    def _marks(self, paragraph: Paragraph, is_free: Any) -> Iterator[Edit]:
        """A mark belongs to the nearest footnote that bears it."""
        for mark in () if paragraph.footnote else _MARK.finditer(paragraph.text):
            notes = [note for note in self.notes if note.footnote == mark[0]]
            if (note := min(notes, key=lambda note: abs(note.line - paragraph.line), default=None)) and is_free(
                *mark.span()
            ):
                if note.line in self.decisions.mapping.omit:
                    yield *mark.span(), ""
                    continue
                if note not in self.footnotes:
                    self.footnotes[note] = self.targets.unique(f"сноска_{name_from(note.text, 2)}")
                yield *mark.span(), f'{{{{ footnote("{self.footnotes[note]}") }}}}'


def _pattern(key: str) -> str:
    """Whole words, with any spaces around a slash; «…» stands for any words."""
    pieces = (re.sub(r"(?:\\ )*/(?:\\ )*", " ?/ ?", re.escape(" ".join(piece.split()))) for piece in key.split("…"))
    return r"(?<!\w)" * key[:1].isalnum() + ".{0,600}?".join(pieces) + r"(?![^\W\d⁰¹²³⁴-⁹])" * key[-1:].isalnum()


def _literal(text: str) -> str:
    return re.sub(r"\{(?=[{%#]|$)", '{{ "{" }}', text).replace("*", "\\*")


def _edited(paragraph: Paragraph, start: int, edits: list[Edit], *, bold: bool = True) -> str:
    pieces: list[tuple[str, bool]] = []

    def keep(begin: int, end: int) -> None:
        looks = bytes(bool(look & BOLD) and bold for look in paragraph.looks[begin:end])
        for run in re.finditer(rb"\x00+|\x01+", looks):
            pieces.append((_literal(paragraph.text[begin + run.start() : begin + run.end()]), bool(run[0][0])))

    for begin, end, text in sorted(edits):
        # What is taken out takes its space with it.
        keep(start, begin - (not text and begin > start and paragraph.text[begin - 1] == " "))
        pieces.append((text, bool(paragraph.looks[begin] & BOLD) and bold))
        start = end
    keep(start, len(paragraph.text))
    return "".join(f"**{text}**" if is_bold and text else text for text, is_bold in pieces).replace("****", "").strip()
