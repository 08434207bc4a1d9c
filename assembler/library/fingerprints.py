"""What an approval fixes, as hashes: every entry with its condition, the figures, and the templates.

Comments, line breaks and the file in which an entry stands change no fingerprint.
"""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from assembler.deal.conditions import Condition
from assembler.faults import Place
from assembler.library.folder import Library
from assembler.library.nodes import Conditional, Varying


@dataclass(frozen=True, slots=True)
class Fingerprint:
    """`name` is the id of the entry, or of the nearest one above it. `when` includes the conditions above it."""

    name: str
    digest: str
    when: Condition = field(default_factory=dict)
    place: Place | None = None


def units_of(library: Library) -> list[str]:
    return [*library.product.units, *figures_and_templates(library)]


def figures_and_templates(library: Library) -> list[str]:
    return ["tariff", "settings", "rules", "deal", *(name for name in library.digests if name.startswith("templates/"))]


def fingerprints(library: Library, unit: str) -> list[Fingerprint]:
    """In the order of the text, since an entry that has moved makes another document."""
    product = library.product
    if unit in product.units:
        return list(_flattened(product.units[unit], unit.partition(" ")[2], {}, ""))
    if unit in library.digests:
        return [Fingerprint(unit, library.digests[unit].hex(), place=Place(str(library.folder / unit)))]
    place = library.tariff_place if unit == "tariff" else product.place
    return [Fingerprint(unit, _digest(figures_of(library)[unit]), place=place)]


def figures_of(library: Library) -> dict[str, object]:
    """What decides a document's numbers besides its deal. Declared fields do, by their defaults and limits."""
    declared = library.declared.model_dump(include={"deal", "impossible"}, exclude_defaults=True, warnings=False)
    product, tariff = library.product, _with_text_keys(library.tariff.model_dump(warnings=False))
    return {"tariff": tariff, "settings": product.settings, "rules": product.rules, "deal": declared}


def _with_text_keys(data: object) -> object:
    return {str(key): _with_text_keys(value) for key, value in data.items()} if isinstance(data, dict) else data


def own_keys(part: Conditional) -> dict[str, object]:
    """What the part says by itself, without its condition and the parts inside it."""
    skipped = {"place", "when", "variants", "binding", *(key for key, _ in part.children())}
    return {
        key: " ".join(filter(None, value.replace("\n", " ").split(" "))) + _edges(value)
        if isinstance(value, str)
        else value
        for key, value in vars(part).items()
        if key not in skipped and value != type(part).model_fields[key].get_default(call_default_factory=True)
    }


def _edges(text: str) -> str:
    """A term may begin or end with a space that matters."""
    return "<" * text.startswith(" ") + ">" * text.endswith(" ")


def _flattened(part: Conditional, name: str, above: Condition, position: str) -> Iterator[Fingerprint]:
    own = {
        key: tuple(value for value in values if value in above.get(key, values)) for key, values in part.when.items()
    }
    when = {**above, **own}
    if isinstance(part, Varying) and part.variants:
        for variant in part.variants:
            yield from _flattened(part.overlaid(variant), name, when, position)
        return
    name = getattr(part, "id", None) or name
    yield Fingerprint(str(name), _digest([position, own_keys(part)]), when, part.place)
    for index, (key, child) in enumerate(part.children()):
        # A cell that drops out keeps its column.
        yield from _flattened(child, name, when, f"{position}/{key}{index if key == 'cells' else ''}")


def _digest(data: object) -> str:
    def exact(number: Decimal) -> str:
        return f"{number.normalize():f}"

    return hashlib.sha256(json.dumps(data, sort_keys=True, default=exact).encode()).hexdigest()
