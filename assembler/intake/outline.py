"""A document's numbering, followed as a reader follows it: each slip is noted once, and the count goes on."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from assembler.intake.documents import Document
from assembler.intake.instructions import Instruction, bare_condition, instruction_in
from assembler.intake.labels import ALPHABET, Label, Path, dotted, label_of, successors
from assembler.intake.paragraphs import Paragraph

# Lists may skip these, as the standards for documents advise.
_SKIPPED_LETTERS = "ёйъыь"
_SKIPPED_BY_SOME = "зоч"
_MORE_MAY_BE_ADDED = re.compile(r"дополня\w+ (?:под)?пунктами")
_LATIN = "abcdefghijklmnopqrstuvwxyz"
_DIGIT_TWINS = {"б": "6", "з": "3"}
_TWINS = str.maketrans("aeocpxk", "аеосрхк")


@dataclass(eq=False)
class Entry:
    """`is_clause` is false for a number that belongs to a short list inside a clause, or to a table.

    `meant` is its true place, if the clauses around it show that its number is of the wrong depth.
    """

    paragraph: Paragraph
    label: Label | None
    instruction: Instruction | None = None
    is_clause: bool = False
    meant: Path = ()

    @property
    def path(self) -> Path:
        return self.meant or (self.label.path if self.label and self.is_clause else ())

    @property
    def body(self) -> str:
        return self.paragraph.text[self.label.length if self.label else 0 :]


@dataclass(frozen=True, slots=True)
class Slip:
    rule: str
    message: str
    entry: Entry


@dataclass
class Outline:
    """`known` holds every number that a reference may name, and those that a mistyped one stands in for."""

    document: Document
    entries: list[Entry]
    slips: list[Slip] = field(default_factory=list)
    known: set[Path] = field(default_factory=set)
    letters: dict[Path, set[str]] = field(default_factory=dict)


def outline_of(document: Document) -> Outline:
    entries = [Entry(each, _label(each), instruction_in(each)) for each in document.paragraphs]
    _find_bare_conditions(entries)
    outline = Outline(document, entries)
    _Numbers(outline).follow()
    _follow_lists(outline)
    for above, entry in pairwise(entries):
        if above.path and _MORE_MAY_BE_ADDED.search(entry.paragraph.text):
            outline.known |= {(*above.path[:-1], above.path[-1] + step) for step in range(1, 10)}
    return outline


def _label(paragraph: Paragraph) -> Label | None:
    label = None if paragraph.footnote or paragraph.in_contents else label_of(paragraph.text)
    is_figure = label and paragraph.cell and paragraph.cell.column and label.length >= len(paragraph.text)
    return None if is_figure else label


def _numbered(entries: list[Entry]) -> list[tuple[int, Label]]:
    return [(index, each.label) for index, each in enumerate(entries) if each.label and each.label.kind == "number"]


def _find_bare_conditions(entries: list[Entry]) -> None:
    """Two conditions in one section, the second of which takes the numbering back."""
    leading: list[tuple[Entry, Instruction, Path]] = []
    for index, label in _numbered(entries):
        above = next(
            (each for each in reversed(entries[max(0, index - 4) : index]) if not each.paragraph.footnote), None
        )
        if above and not above.label and (condition := above.instruction or bare_condition(above.paragraph)):
            leading.append((above, condition, label.path))
    for (first, its, path), (second, own, again) in pairwise(leading):
        if again <= path and again[0] == path[0]:
            first.instruction, second.instruction = its, own


class _Numbers:
    """`_current` is the last number. `_detours` are places that the count may go on from, after a variant or a slip."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self._current: Path = ()
        self._detours: list[Path] = []
        self._slipped: Path | None = None
        self._inner: Path = ()
        self._seen: set[Path] = set()

    def follow(self) -> None:
        entries, numbered = self._outline.entries, _numbered(self._outline.entries)
        worded = numbered and numbered[0][1].word
        for position, (index, label) in enumerate(numbered):
            since = entries[numbered[position - 1][0] + 1 if position else 0 : index]
            ahead = [each.path for _, each in numbered[position + 1 : position + 3]]
            entry = entries[index]
            is_inner = bool(worded and len(label.path) == 1 and not label.word)
            if self._continues_inner_list(label, ahead, is_inner):
                self._inner = label.path
            elif not self._take(entry, label, ahead, after_instruction=any(each.instruction for each in since)):
                entry.label = None
                continue
            self._outline.known.add(label.path)
            following = entries[index + 1].label if index + 1 < len(entries) else label
            if not entry.body and not entry.paragraph.cell and following and following.kind == "number":
                self._slip("empty-clause", f"в пункте {label.text} нет текста", entry)

    def _continues_inner_list(self, label: Label, ahead: list[Path], is_inner: bool) -> bool:
        if label.path == (1,) and self._current:
            return True
        if not self._inner or label.path not in successors(self._inner):
            return is_inner
        # «2.» may go on either count. It is the outline's if a sub-clause follows it.
        return is_inner or label.path not in successors(self._current) or ahead[:1] != [(*label.path, 1)]

    def _take(self, entry: Entry, label: Label, ahead: list[Path], *, after_instruction: bool) -> bool:
        path, current = label.path, self._current
        expected = [each for state in (current, *self._detours) for each in successors(state)]
        if path in expected or (not current and _is_first(path, ahead)):
            in_slip = (
                self._slipped and path[: len(self._slipped) - 1] == self._slipped[:-1] and path in successors(current)
            )
            self._detours = [each for each in self._detours if path <= each or (in_slip and len(path) > 1)]
        elif after_instruction and path in self._seen:
            self._detours.append(current)
            self._slipped = None
        elif label.doubtful or (entry.paragraph.cell and not self._seen):
            return False
        else:
            self._stumble(entry, path, ahead)
        entry.is_clause, self._current, self._inner = True, path, ()
        self._seen.add(path)
        return True

    def _stumble(self, entry: Entry, path: Path, ahead: list[Path]) -> None:
        current, number = self._current, dotted(path)
        goes_on = bool(ahead) and ahead[0] in successors(path)
        goes_on |= bool(ahead) and ahead[0] in successors(current) and path in successors(ahead[0])  # two have swapped
        meant = [each for each in successors(current) if ahead and ahead[0] in successors(each) and not goes_on]
        meant.sort(key=lambda each: (len(each) != len(path), each[-1] != path[-1]))
        entry.meant = meant[0] if meant and len(meant[0]) != len(path) else ()
        after = f"после пункта {dotted(current)}" if current else "в начале"
        if path == current or (path in self._seen and len(path) == len(current) and path[:-1] == current[:-1]):
            self._slip("numbering-repeat", f"номер {number} повторяется", entry)
        elif meant and ahead[0] == path:
            self._slip("numbering-repeat", f"номер {number} повторяется; здесь ожидается {dotted(meant[0])}", entry)
        elif meant and len(meant[0]) == len(path) and path[:-1] == meant[0][:-1]:
            self._slip("numbering-gap", f"{after} идет {number}, а ожидается {dotted(meant[0])}", entry)
        elif path > current and not meant and _skips_forward(current, path):
            missing = max(each for each in successors(current) if each < path)
            self._slip("numbering-gap", f"{after} идет {number}: нет пункта {dotted(missing)}", entry)
        else:
            self._slip("numbering-level", f"пункт {number} стоит не на своем месте: {after}", entry)
        # References to the number that it should have had are no slips of their own.
        repeated = successors(path)[:1] if path in self._seen else []
        too_deep = [path[:-1]] if path[:-1] in successors(current) and path[-1] > 1 and not goes_on else []
        self._outline.known.update(meant[:1], repeated, too_deep)
        self._detours += [current, path, *meant[:1], *(each for each in successors(current) if len(each) == len(path))]
        self._slipped = path

    def _slip(self, rule: str, message: str, entry: Entry) -> None:
        self._outline.slips.append(Slip(rule, message, entry))


def _is_first(path: Path, ahead: list[Path]) -> bool:
    """A document may have no numbered sections, or be an extract that begins in the middle of one."""
    return set(path) == {1} or (len(path) == 1 and path[0] > 2 and bool(ahead))


def _skips_forward(current: Path, path: Path) -> bool:
    """Numbers are missing at one level, and below it the count starts afresh or nearly so."""
    depth = next((depth for depth, step in enumerate(path) if current[depth : depth + 1] != (step,)), 0)
    return depth >= len(path) - 1 or all(step == 1 for step in path[depth + 1 : -1])


def _follow_lists(outline: Outline) -> None:
    clause: Path = ()
    last: dict[str, list[str]] = {}
    is_excused = False
    for entry in outline.entries:
        label = entry.label
        is_excused |= entry.instruction is not None
        if entry.is_clause:
            clause, last, is_excused = entry.path, {}, False
        elif label and label.kind != "number":
            own = label.text
            if label.kind == "letter" and (own.translate(_TWINS) in _after(last.get("letter", [])) or own == "a"):
                own = own.translate(_TWINS)
            if _DIGIT_TWINS.get(own) in _after(last.get("count", [])) and own not in _after(last.get("letter", [])):
                outline.slips.append(
                    Slip("list-gap", f"в списке стоит буква {own}) вместо цифры {_DIGIT_TWINS[own]})", entry)
                )
                last["count"], entry.label = [_DIGIT_TWINS[own]], None
                continue
            earlier = last.get(label.kind, [])
            if own not in ("а", "a", "1", *_after(earlier)) and not is_excused:
                outline.slips.append(_list_slip(entry, own, earlier))
                # The list may go on from this item, from the one before, or from the one that was meant.
                last[label.kind] = [own, *earlier[:1], *(_after(earlier[:1])[:1] or ["1" if own.isdigit() else "а"])]
            else:
                last[label.kind] = [own, *(["a"] if label.text == "a" else [])]
            outline.letters.setdefault(clause, set()).update(last[label.kind])
            is_excused = False


def _after(items: list[str]) -> list[str]:
    following = []
    for item in items:
        if item.isdigit():
            following.append(str(int(item) + 1))
            continue
        alphabet = ALPHABET if item in ALPHABET else _LATIN
        rest = alphabet[alphabet.index(item) + 1 :]
        optional = len(rest) - len(rest.lstrip(_SKIPPED_LETTERS + _SKIPPED_BY_SOME))
        following += sorted(rest[: optional + 1], key=lambda letter: letter in _SKIPPED_LETTERS)
    return following


def _list_slip(entry: Entry, own: str, earlier: list[str]) -> Slip:
    if not earlier:
        return Slip("list-gap", f"список начинается с {own})", entry)
    if own == earlier[0]:
        return Slip("list-repeat", f"в списке повторяется {own})", entry)
    return Slip("list-gap", f"в списке после {earlier[0]}) идет {own})", entry)
