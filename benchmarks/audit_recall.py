"""How many seeded defects `audit` finds in the text files given, one at a time, and how many remarks each brings."""

import random
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from assembler import audit_file

EACH_KIND = 12

_CLAUSE = r"^([\s#*-]*)(\d+(?:\.\d+)*\.)(\d+)(?=\.?[\s*]+[А-ЯЁа-яё«])"
_LETTER = r"^([\s*-]*)([в-д])\)"
_REFERENCE = r"(\b(?:пункт\w*|пп?\.) ?\d+\.)(\d+)(?=\.? (?:настоящ\w+ )?{own}\b(?! займа))"

Plant = tuple[str, Callable[[re.Match[str]], str]]


def plants(own: str) -> dict[str, Plant]:
    """`own` is how the document names itself in a reference."""
    return {
        "number skips": (_CLAUSE, lambda found: f"{found[1]}{found[2]}{int(found[3]) + 2}"),
        "number repeats": (_CLAUSE + r"(?<!\.1)", lambda found: f"{found[1]}{found[2]}{int(found[3]) - 1}"),
        "wrong level": (_CLAUSE, lambda found: f"{found[1]}{found[2]}{found[3]}.3"),
        "wrong section": (_CLAUSE, lambda found: f"{found[1]}2{found[2]}{found[3]}"),
        "letter skips": (_LETTER, lambda found: f"{found[1]}{chr(ord(found[2]) + 2)})"),
        "letter repeats": (_LETTER, lambda found: f"{found[1]}{chr(ord(found[2]) - 1)})"),
        "dead reference": (_REFERENCE.format(own=own), lambda found: f"{found[1]}{int(found[2]) + 60}"),
        "digits and words": (
            r"\b(\d+)(?=%? \((?:тр|дв|пят|дес|сем|одн)[а-я ]+\))",
            lambda found: str(int(found[1]) + 1),
        ),
        "latin letter": (r"(?<=[а-я]{2})о(?=[а-я]{2})", lambda found: "o"),
        "blank": (r"(?<=[а-я] )Страховщик\w*", lambda found: "_______"),
    }


def remarks_in(lines: list[str], folder: str) -> set[tuple[int, str]]:
    (path := Path(folder, "planted.txt")).write_text("\n".join(lines), "utf-8")
    return {(each.line, each.message) for document in audit_file(path) for each in document.remarks}


def measure(path: Path, each_kind: int, seed: int) -> Counter[tuple[str, str]]:
    """Counts of planted, found and cascading, by kind. Only the file's longest finished document is used."""
    lines, counts, draw = path.read_text("utf-8").split("\n"), Counter[tuple[str, str]](), random.Random(seed)
    main = max(
        (each for each in audit_file(path) if not each.is_form), key=lambda each: each.last_line - each.first_line
    )
    lines = lines[: main.last_line]
    own = "Правил" if "правила" in main.title.lower() else "Договора"
    with tempfile.TemporaryDirectory() as folder:
        before = remarks_in(lines, folder)
        for kind, (pattern, change) in plants(own).items():
            places = [n for n in range(main.first_line, len(lines) + 1) if re.search(pattern, lines[n - 1])]
            for number in draw.sample(places, min(each_kind, len(places))):
                changed = [*lines[: number - 1], re.sub(pattern, change, lines[number - 1], count=1), *lines[number:]]
                new = remarks_in(changed, folder) - before
                counts[kind, "planted"] += 1
                counts[kind, "found"] += any(line == number for line, _ in new)
                counts[kind, "with others"] += len(new) > 1
    return counts


def main() -> None:
    counts = sum((measure(Path(name), EACH_KIND, seed=11) for name in sys.argv[1:]), Counter[tuple[str, str]]())
    for kind in plants(""):
        print(f"{kind:18}", *(f"{column} {counts[kind, column]:3}" for column in ("planted", "found", "with others")))
    planted, found, more = (
        sum(n for (_, key), n in counts.items() if key == column) for column in ("planted", "found", "with others")
    )
    print(f"found at its own line: {found} of {planted}, {found / planted:.1%}; more than one remark: {more}")


if __name__ == "__main__":
    main()
