"""Parties as the wording reads them: their names decline, and their own references into the Rules win."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TypeVar

from assembler.deal.parties import Company, Named, Signatory, Underwriter
from assembler.faults import Fault, Faults, refusal, shown, suggestion
from assembler.russian.grammar import Case, DeclensionError, Declinable
from assembler.russian.names import decline_name, declines_reliably
from assembler.russian.positions import decline_position

PersonT = TypeVar("PersonT", bound=Named)
SigningT = TypeVar("SigningT", bound=Company | Underwriter)


def with_signatory(party: SigningT, field: str, notices: list[Fault]) -> SigningT:
    signatory = declinable(party.signatory, f"{field}.signatory", notices)
    return party.model_copy(update={"signatory": signatory})  # type: ignore[return-value]


def with_own(usual: Mapping[str, str | None], own: Mapping[str, str], field: str, what: str) -> dict[str, str | None]:
    faults = Faults()
    for name in sorted(own.keys() - usual.keys()):
        faults.add(f"в библиотеке нет {what}{suggestion(name, usual)}", field=f"{field}.{name}")
    faults.refuse_if_any()
    return {**usual, **own}


def declinable(person: PersonT, field: str, notices: list[Fault]) -> PersonT:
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
