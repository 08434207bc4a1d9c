"""The names that clause text can use for a deal and its schedule."""

from collections.abc import Callable, Mapping
from functools import partial
from types import SimpleNamespace
from typing import Any, TypeVar

from assembler.deal.model import Application, Deal, DocumentKind
from assembler.deal.parties import InsuredPerson, Named, Signatory
from assembler.faults import Fault, Faults, refusal, shown, suggestion
from assembler.library.product import Product
from assembler.pricing.schedule import Schedule, maturity
from assembler.russian.grammar import Case, DeclensionError, Declinable
from assembler.russian.names import decline_name, declines_reliably
from assembler.russian.positions import decline_position

PersonT = TypeVar("PersonT", bound=Named)

_FACTS = ("persons", "yearly_rates", "title_rates_by_risk", "ends_with_loan")
LISTS = {"insured": "число застрахованных лиц", "signers": "число подписывающих лиц"}
DEAL_NAMES = frozenset({*Deal.model_fields, *_FACTS, "borrower", "signers", "rules", "schedule"})


def selector_values(deal: Deal) -> dict[str, Any]:
    """The deal's fields, and the facts derived from them that a selector may read."""
    if len(deal.insured) == 1:
        persons = "other" if _others(deal) else "policyholder"
    else:
        persons = "several" if deal.insured else "none"
    agreed = [part.rate for part in deal.insured]
    agreed += [deal.rates.property, deal.rates.house, deal.rates.land] if deal.cover.property else []
    agreed += [deal.rates.title] if deal.cover.title else []
    return {
        **dict(deal),
        "persons": persons,
        "yearly_rates": any(len(set(rates or ())) > 1 for rates in agreed),
        "title_rates_by_risk": deal.rates.title_loss is not None,
        "ends_with_loan": deal.end in (None, maturity(deal)),
    }


def list_lengths(deal: Deal) -> dict[str, int]:
    """The lists over which a clause may be repeated."""
    return {"insured": len(deal.insured), "signers": 1 + len(_others(deal))}


def deal_values(deal: Deal, schedule: Schedule, product: Product, notices: list[Fault]) -> dict[str, Any]:
    """Printing a doubtfully declined name adds to `notices`."""
    policyholder = _declinable(deal.policyholder, "policyholder", notices)
    signatory = _declinable(deal.insurer.signatory, "insurer.signatory", notices)
    borrower = deal.loan.borrower
    if deal.document is DocumentKind.POLICY and deal.insurer.details is None:
        notices.append(Fault("в полисе не будет ИНН и банковских реквизитов страховщика", field="insurer.details"))
    people = [
        _declinable(part, f"insured.{number}", notices) if isinstance(part, InsuredPerson) else policyholder
        for number, part in enumerate(deal.insured, 1)
    ]
    return {
        **selector_values(deal),
        "end": schedule.end,
        "title_end": deal.title_end or schedule.end,
        "schedule": schedule,
        "application": deal.application or Application.model_construct(number=deal.number, date=deal.signed),
        "rules": _with_own(
            product.rules, deal.insurer.rules_clauses, "insurer.rules_clauses", "такой ссылки на Правила"
        ),
        "fields": _with_own(dict.fromkeys(product.fields), deal.fields, "fields", "такого поля"),
        "insurer": deal.insurer.model_copy(update={"signatory": signatory}),
        "policyholder": policyholder,
        "borrower": _declinable(borrower, "loan.borrower", notices) if borrower else policyholder,
        "insured": tuple(
            SimpleNamespace(**{**dict(part), **dict(person)}, number=number, key=f"life_{number}")
            for number, (part, person) in enumerate(zip(deal.insured, people, strict=True), 1)
        ),
        "signers": (policyholder, *(person for person in people if person is not policyholder)),
    }


def _others(deal: Deal) -> list[InsuredPerson]:
    return [part for part in deal.insured if isinstance(part, InsuredPerson)]


def _with_own(usual: Mapping[str, str | None], own: Mapping[str, str], field: str, what: str) -> dict[str, str | None]:
    faults = Faults()
    for name in sorted(own.keys() - usual.keys()):
        faults.add(f"в библиотеке нет {what}{suggestion(name, usual)}", field=f"{field}.{name}")
    faults.refuse_if_any()
    return {**usual, **own}


def _declinable(person: PersonT, field: str, notices: list[Fault]) -> PersonT:
    def name_by_rules(case: Case) -> str:
        assert person.gender  # validation has found it or asked for it
        declined = decline_name(person.name, person.gender, case)
        if not declines_reliably(person.name, person.gender):
            message = f"проверьте склонение: «{declined}»; свою форму можно указать в name_cases.{case}"
            notices.append(Fault(message, field=f"{field}.name"))
        return declined

    update = {"name": _with_cases(person.name, person.name_cases, name_by_rules, f"{field}.name")}
    if isinstance(person, Signatory):
        by_rules = partial(decline_position, person.position)
        update["position"] = _with_cases(person.position, person.position_cases, by_rules, f"{field}.position")
    return person.model_copy(update=update)


def _with_cases(text: str, own: Mapping[Case, str], by_rules: Callable[[Case], str], field: str) -> Declinable:
    def decline(case: Case) -> str:
        try:
            return text if case is Case.NOMINATIVE else own.get(case) or by_rules(case)
        except DeclensionError as error:
            message = f"указано {shown(text)}: {error}; впишите нужную форму в {field}_cases.{case}"
            raise refusal(message, field=field) from error

    return Declinable(decline)
