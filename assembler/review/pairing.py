"""Which item of an old sequence became which item of a new one."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import TypeVar

T = TypeVar("T")
Pair = tuple[T | None, T | None]

# Past this, a gap's items are shown as removed and added, since weighing every pair would take too long.
_MAX_WEIGHED_PAIRS = 5000


def paired(
    old: Sequence[T], new: Sequence[T], keys: Sequence[Callable[[T], Hashable | None]], score: Callable[[T, T], float]
) -> Iterator[Pair[T]]:
    """In the order of both. Items pair by the first of `keys`, those between by the next, and the rest by `score`.

    A key of None matches nothing, and neither does a score of 0.
    """
    if not keys or not old or not new:
        yield from _by_score(old, new, score)
        return
    one, other = ([object() if (key := keys[0](item)) is None else key for item in items] for items in (old, new))
    done = new_done = 0
    for start, new_start, size in SequenceMatcher(None, one, other, autojunk=False).get_matching_blocks():
        yield from paired(old[done:start], new[new_done:new_start], keys[1:], score)
        done, new_done = start + size, new_start + size
        yield from zip(old[start:done], new[new_start:new_done], strict=True)


def _by_score(old: Sequence[T], new: Sequence[T], score: Callable[[T, T], float]) -> Iterator[Pair[T]]:
    """The best pair, then the same on each side of it."""
    weighed = old if len(old) * len(new) <= _MAX_WEIGHED_PAIRS else ()
    scores = [(score(one, other), -i, -j) for i, one in enumerate(weighed) for j, other in enumerate(new)]
    chosen: list[tuple[int, int]] = []
    for value, minus_i, minus_j in sorted(scores, reverse=True):
        if value and all((-minus_i - i) * (-minus_j - j) > 0 for i, j in chosen):
            chosen.append((-minus_i, -minus_j))
    done = new_done = 0
    for i, j in [*sorted(chosen), (len(old), len(new))]:
        yield from ((item, None) for item in old[done:i])
        yield from ((None, item) for item in new[new_done:j])
        yield from [(old[i], new[j])] if i < len(old) else ()
        done, new_done = i + 1, j + 1
