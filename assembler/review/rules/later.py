"""References from a contract's later documents into the contract itself."""

from collections.abc import Iterator

from jinja2 import nodes

from assembler.assembly.blanks import path_of
from assembler.assembly.variant import SET_BY_FORM
from assembler.faults import Place
from assembler.review.explain import conditions_of
from assembler.review.rules import Defect, Defects
from assembler.review.space import Variants
from assembler.review.survey import Survey


def cited_clauses_are_in_the_contract(survey: Survey) -> Defects:
    space, cited = survey.space, dict[tuple[str, str, Place], Variants]()
    for key, where in _citations(survey):
        cited[key] = cited.get(key, space.nothing) | where
    for (kind, name, place), where in cited.items():
        spots = survey.by_id.get(name, []) if kind == "clause" else [s for annex, s in survey.annexes if annex == name]
        present = space.union(spot.where for spot in spots if spot.labels or kind != "clause")
        for form in (form for form in survey.product.forms.values() if not form.annex):
            if not (citing := space.narrowed(where, form.when)):
                continue
            for lacking in conditions_of(space, survey.forms[form.id] - present, survey.forms[form.id]):
                of_deal = {key: values for key, values in lacking.items() if not key.startswith(SET_BY_FORM)}
                if absent := space.narrowed(citing, of_deal):
                    what = "пункта с номером" if kind == "clause" else "приложения"
                    yield Defect("reference", f"в самом договоре нет {what} «{name}»", place, absent)


def _citations(survey: Survey) -> Iterator[tuple[tuple[str, str, Place], Variants]]:
    for _, _, where, reading in survey.readings():
        for slot in (slot for slot in reading.slots() if {"clause", "annex_of"} & set(slot.names)):
            for node in (slot.node, *slot.node.find_all((nodes.Getitem, nodes.Getattr))):
                match path_of(node):
                    case ("clause" | "annex_of" as kind, str(name)):
                        yield (kind, name, slot.source.place_of(name)), where
