"""A product: its selectors, tariff, forms and clauses, read from one folder of the library."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from assembler.faults import Faults, Place, refusal
from assembler.files.located import LocatedText
from assembler.files.reading import MEGABYTE
from assembler.files.structured import read_structured
from assembler.files.validation import Model, ModelT, validated
from assembler.library.conditions import Selector, check_condition
from assembler.library.nodes import ClauseFile, Conditional, Decisions, Excused, Form, Identifier, Node, Term
from assembler.pricing.tariff import Tariff

MAX_FILE_SIZE = MEGABYTE

T = TypeVar("T")


class ProductFile(Model):
    selectors: dict[str, Selector]
    settings: dict[str, str] = {}
    rules: dict[str, str] = {}
    outside_terms: tuple[str, ...] = ()
    fields: dict[Identifier, str] = {}


@dataclass(frozen=True)
class Product:
    selectors: Mapping[str, Selector]
    settings: Mapping[str, str]
    rules: Mapping[str, str]
    outside_terms: tuple[str, ...]
    fields: Mapping[str, str]
    forms: Mapping[str, Form]
    clauses: Mapping[str, Node]
    terms: Mapping[str, Term]
    footnotes: Mapping[str, Term]
    decisions: tuple[Decisions, ...]
    excused: tuple[Excused, ...]
    place: Place

    @cached_property
    def units(self) -> dict[str, Conditional]:
        """Every named piece of wording, as «clause money» or «term creditor»."""
        kinds: dict[str, Mapping[str, Conditional]] = {
            "form": self.forms,
            "clause": self.clauses,
            "term": self.terms,
            "footnote": self.footnotes,
        }
        return {f"{kind} {name}": whole for kind, named in kinds.items() for name, whole in named.items()}


def read_model(model: type[ModelT], path: Path) -> ModelT:
    data = read_structured(path, MAX_FILE_SIZE)
    if not isinstance(data, dict):
        raise refusal(f"ожидаются ключи: {', '.join(model.model_fields)}", Place(str(path), 1))
    return validated(model, data)


def load_tariff(folder: Path) -> Tariff:
    return read_model(Tariff, folder / "tariff.yaml")


def load_product(folder: Path) -> Product:
    """Every YAML file of the folder but `product.yaml` and `tariff.yaml` is a clause file."""
    faults = Faults()
    with faults.gathering():
        declared = read_model(ProductFile, folder / "product.yaml")
    files = []
    for path in sorted(folder.rglob("*.y*ml")):
        if path.name not in ("product.yaml", "tariff.yaml") and not path.name.startswith("."):
            with faults.gathering():
                files.append(read_model(ClauseFile, path))
    faults.refuse_if_any()

    shared = [node for file in files for node in file.clauses]
    for node in shared:
        if node.id is None:
            faults.add("у записи в clauses должен быть id: по нему ее включают в форму", node.place)
    product = Product(
        declared.selectors,
        declared.settings,
        declared.rules,
        declared.outside_terms,
        {str(name): title for name, title in declared.fields.items()},
        forms=_by_name(((form.id, form) for file in files for form in file.forms), faults, "duplicate-id"),
        clauses=_by_name(((node.id, node) for node in shared if node.id), faults, "duplicate-id"),
        terms=_by_name((pair for file in files for pair in file.terms.items()), faults, "term-defined-twice"),
        footnotes=_by_name((pair for file in files for pair in file.footnotes.items()), faults, "term-defined-twice"),
        decisions=tuple(group for file in files for group in file.decisions),
        excused=tuple(each for file in files for each in file.excused),
        place=Place(str(folder / "product.yaml")),
    )
    for part in (part for whole in product.units.values() for part in whole.parts()):
        check_condition(part.when, product.selectors, faults)
    faults.refuse_if_any()
    return product


def _by_name(pairs: Iterable[tuple[LocatedText, T]], faults: Faults, rule: str) -> dict[str, T]:
    named: dict[str, T] = {}
    places: dict[str, Place] = {}
    for name, value in pairs:
        if name in named:
            faults.add(f"имя «{name}» уже занято ({places[name]})", name.place, rule=rule)
        else:
            named[name], places[name] = value, name.place
    return named
