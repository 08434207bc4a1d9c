"""The form's controls: one for each column of the deal, asked for when the choices call for it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from assembler.deal import typed_dates, typed_numbers, typed_text
from assembler.deal.asked import ASKED, OPTIONAL_GROUPS, PRICED, REQUIRED_WHEN_ASKED, AnyOf
from assembler.deal.model import MAX_INSURED
from assembler.deal.parties import LifeCover
from assembler.library.conditions import holds
from assembler.library.folder import Library
from assembler.portfolio.columns import Catalogue, Column
from assembler.russian.typography import capitalised

Values = Mapping[str, str]
Kind = Literal["text", "long", "date", "number", "flag", "choice", "upload"]

# Not a key of the deal: whether an insured person is the policyholder.
WHO = "who"
_WHO_OPTIONS = {"policyholder": "сам страхователь", "other": "другое лицо"}
_LONG = (
    "name",
    "address",
    "notice_address",
    "details",
    "rules",
    "issued_by",
    "permitted_use",
    "category",
    "beneficiary",
)
_BY_YEAR = "Один тариф или на каждый год: 0,41; 0,44"
_NUMBERS = (typed_numbers.money, typed_numbers.area, typed_numbers.coefficient)


@dataclass(frozen=True, slots=True)
class Control:
    """It is asked for when each of `conditions` holds. `options` gives each choice its name.

    `person` is the number of the insured person whom it describes.
    """

    column: Column
    kind: Kind
    required: bool = False
    options: Mapping[str, str] | None = None
    conditions: tuple[AnyOf, ...] = ()
    hint: str = ""
    person: int = 0

    @property
    def name(self) -> str:
        return self.column.name

    @property
    def label(self) -> str:
        return capitalised(self.column.titles[-1])

    @property
    def default(self) -> str:
        """What an untouched choice holds."""
        if self.kind == "flag":
            return "false"
        return (
            "" if self.options is None or "" in self.options else str(self.column.default or next(iter(self.options)))
        )

    @property
    def is_rare(self) -> bool:
        """Most deals leave it alone, so it is folded away."""
        usual = self.required or self.kind in ("flag", "upload") or self.default or self.name.endswith(".share")
        return not usual

    @property
    def is_by_year(self) -> bool:
        return self.hint == _BY_YEAR


def asked_among(controls: Mapping[str, Control], values: Values) -> dict[str, Control]:
    met: dict[int, bool] = {}  # hundreds of controls share a few conditions

    def is_met(any_of: AnyOf) -> bool:
        if id(any_of) not in met:
            met[id(any_of)] = any(holds(condition, values) for condition in any_of)
        return met[id(any_of)]

    count = persons_in(values)
    return {name: each for name, each in controls.items() if each.person <= count and all(map(is_met, each.conditions))}


def controls_of(catalogue: Catalogue, library: Library) -> dict[str, Control]:
    controls: dict[str, Control] = {}
    for column in catalogue.columns.values():
        steps = column.name.split(".")
        above = (".".join(steps[:length]) for length in range(1, len(steps) + 1))
        control = _control(column, library, tuple(ASKED[path] for path in above if path in ASKED))
        for each in _of_a_person(control) if steps[0] == "insured" else _of_a_cover(control, library):
            controls.setdefault(each.name, each)
    return controls


def _control(column: Column, library: Library, conditions: tuple[AnyOf, ...]) -> Control:
    parser, (group, _, key) = column.parser, column.name.rpartition(".")
    required = (column.required and group not in OPTIONAL_GROUPS) or column.name in REQUIRED_WHEN_ASKED
    if isinstance(parser, typed_text.OneOf):
        if parser.choices == [True, False]:
            return Control(column, "flag", conditions=conditions)
        options = dict(zip(map(str, parser.choices), parser.usual_names, strict=True))
        if selector := library.product.selectors.get(column.name):
            options = {value: selector.values[value] for value in options if value in selector.values}
        elif not (column.required or column.default):
            options = {"": "определить автоматически", **options}
        return Control(column, "choice", required, options, conditions)
    if group.endswith("coefficients"):
        ranges = [
            each
            for each in library.tariff.coefficients[key].ranges
            if group == "coefficients" or "life" in each.objects
        ]
        priced = [PRICED[kind] for each in ranges for kind in each.objects if kind in PRICED]
        hint = "; ".join(dict.fromkeys(map(str, ranges)))
        return Control(column, "number", conditions=(*conditions, priced), hint=capitalised(hint))
    is_number = parser in _NUMBERS or isinstance(parser, typed_numbers.Percentage | typed_text.DigitCode)
    kind: Kind = "date" if parser is typed_dates.day else "number" if is_number else "long" if key in _LONG else "text"
    is_rate = (group == "rates" and "title_" not in key) or (key == "rate" and group != "loan")
    return Control(column, "upload" if key == "balances" else kind, required, None, conditions, _BY_YEAR * is_rate)


def _of_a_cover(control: Control, library: Library) -> Iterator[Control]:
    """The list of covers is a box for each one that the library knows."""
    if control.name != "cover":
        yield control
        return
    for name, selector in library.product.selectors.items():
        if name.startswith("cover."):
            yield Control(Column(name, (*control.column.titles, selector.title)), "flag")


def _of_a_person(control: Control) -> Iterator[Control]:
    _, number, key, *_ = control.name.split(".")
    who, title = f"insured.{number}.{WHO}", control.column.titles[0]
    named: tuple[AnyOf, ...] = () if key in LifeCover.model_fields else ([{who: ("other",)}],)
    column = Column(who, (title, "кто застрахован"))
    yield Control(column, "choice", True, _WHO_OPTIONS, control.conditions[:1], person=int(number))
    yield replace(control, conditions=(*control.conditions, *named), person=int(number))


def persons_in(values: Values) -> int:
    return next((n for n in range(MAX_INSURED) if f"insured.{n + 1}.{WHO}" not in values), MAX_INSURED)
