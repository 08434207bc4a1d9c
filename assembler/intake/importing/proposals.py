"""Which selector a form's phrase speaks of, judged by the Russian names of the selectors' values."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from assembler.deal.conditions import Condition, Selector

_COMMON_SHARE = 0.3
_NEGATION = re.compile(r"\b(?:не|кроме|без|исключени\w+|отсутстви\w+)\b", re.I)


def _roots(text: str) -> set[str]:
    return {word[:4] for word in re.findall("[а-я]{4,}", text.lower().replace("ё", "е"))}


class Proposals:
    """A name made only of words that fill the document, such as «договор», tells nothing."""

    def __init__(self, selectors: Mapping[str, Selector], texts: Sequence[str]) -> None:
        seen = Counter(root for text in texts for root in _roots(text))
        self._common = {root for root, times in seen.items() if times > max(len(texts) * _COMMON_SHARE, 3)}
        self._names = {
            name: {value: _roots(title) for value, title in selector.values.items() if value != "none"}
            for name, selector in selectors.items()
            if "true" not in selector.values
        }

    def for_phrase(self, phrase: str) -> Condition | None:
        found = None if _NEGATION.search(phrase) else self.for_rivals([phrase])
        return found[0] if found else None

    def for_rivals(
        self, texts: Sequence[str], *, loosely: bool = False, every_value: bool = False
    ) -> list[Condition] | None:
        """If there is just one selector of which each text names its own value. `loosely`, without common words."""
        found: list[list[Condition]] = []
        for name, values in self._names.items():
            named = [
                [
                    value
                    for value, roots in values.items()
                    if roots - self._common and (roots - self._common if loosely else roots) <= _roots(text)
                ]
                for text in texts
            ]
            own = {each[0] for each in named if len(each) == 1}
            if len(own) == len(texts) and not (every_value and len(own) < len(values)):
                found.append([{name: (each[0],)} for each in named])
        return found[0] if len(found) == 1 else None
