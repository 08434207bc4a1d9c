"""Deal in, documents out. The package's `__all__` lists what is public."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from pathlib import Path
from threading import Lock

from assembler.assembly.draft import as_draft
from assembler.assembly.filling import fill
from assembler.assembly.plan import Plan, compile_plan
from assembler.assembly.values import deal_values
from assembler.assembly.variant import Variant, variant_of
from assembler.deal.loading import AnyPath
from assembler.deal.model import Deal, Payment
from assembler.faults import AssemblerError, Fault, Faults, refusal
from assembler.files.writing import file_name, write_files
from assembler.library.approvals import Approvals
from assembler.library.folder import Library, copy_bundled, open_library
from assembler.pricing.deadlines import DueDates, due_dates
from assembler.pricing.debt import knows_later_debts
from assembler.pricing.periods import ONE_DAY
from assembler.pricing.schedule import Schedule, compute_schedule, periods_of
from assembler.render import Filled, Format, Writer, writer_for
from assembler.render.quote import Quote, steps_of

_PLANS_KEPT = 512


@dataclass(frozen=True)
class _Compiled:
    """A plan, with the writers that have been prepared for it."""

    plan: Plan
    library: Library
    unapproved: tuple[Fault, ...]
    _writers: dict[Format, Writer] = field(default_factory=dict)
    _writing: Lock = field(default_factory=Lock)

    def write(self, format: Format, filled: Filled) -> bytes:
        with self._writing:
            if format not in self._writers:
                writer = writer_for(format, self.plan, self.library.templates)
                self.library.require_unchanged("templates")
                self._writers[format] = writer
            return self._writers[format](filled)


@dataclass(frozen=True, slots=True)
class _Facts:
    """What a register lists. `names` start with the policyholder's; a payment that is not yet priced has no amount."""

    product: str
    form_name: str
    names: list[str]
    loan_number: str
    clause_numbers: dict[str, str]
    payments: list[tuple[date, Decimal | None]]
    has_application: bool


@dataclass(frozen=True)
class Contract:
    """An assembled contract, policy or application. Get one from `Assembler.assemble`.

    `schedule` holds the periods that the document prints: all of them, or the first.
    """

    deal: Deal
    schedule: Schedule
    notices: tuple[Fault, ...]
    _assembler: "Assembler" = field(repr=False)
    _compiled: _Compiled = field(repr=False)
    _filled: Filled = field(repr=False)

    @property
    def form(self) -> str:
        """The id of the form that the deal was given."""
        return str(self._compiled.plan.form.id)

    @property
    def unapproved(self) -> tuple[Fault, ...]:
        """What lawyers have not approved in this document. If there is anything, it is marked «ПРОЕКТ»."""
        return self._compiled.unapproved

    @cached_property
    def application(self) -> "Contract":
        """The application for this insurance, with the consents to process personal data."""
        return self._assembler._assemble(self.deal, "application")

    @cached_property
    def _facts(self) -> _Facts:
        library, plan, deal = self._compiled.library, self._compiled.plan, self.deal
        days = due_dates(self.schedule, deal.signed, library.tariff.first_payment_working_days).days
        payments: list[tuple[date, Decimal | None]] = [
            *zip(days, (each.premium for each in self.schedule.periods), strict=True)
        ]
        payments += [(span[0].start - ONE_DAY, None) for span in periods_of(deal)[len(days) :]]
        return _Facts(
            library.product_name,
            plan.form.name,
            [str(person.name) for person in self._filled.values["signers"]],
            deal.loan.number,
            {each.anchor: each.label.cited for each in plan.document.paragraphs() if each.anchor and each.label},
            payments,
            any(form.annex == "application" for form in library.product.forms.values()),
        )

    def render(self, format: Format = "docx") -> bytes:
        return self._compiled.write(format, self._filled)

    def dossier(self, rules: AnyPath | None = None) -> bytes:
        """One PDF with every annex. `rules` is the insurer's Rules as a PDF; by default, `insurer.rules_file`."""
        from assembler.render.dossier import bind, read_rules

        def separate_annex(annex: str) -> bytes:
            if annex != "rules":
                return self._assembler._assemble(self.deal, annex).render("pdf")
            if (path := rules or self.deal.insurer.rules_file) is None:
                message = "для досье нужны Правила страховщика в PDF: укажите файл в этом поле или в --rules"
                raise refusal(message, field="insurer.rules_file")
            return read_rules(Path(path))

        return bind(self._filled, partial(self._compiled.write, "pdf"), separate_annex)

    def save(
        self,
        folder: AnyPath,
        formats: Iterable[Format] = ("docx",),
        *,
        application: bool = False,
        dossier: bool = False,
        rules: AnyPath | None = None,
        overwrite: bool = False,
    ) -> list[Path]:
        """Write a file per format, named after the contract's number, or refuse and write none."""
        number, files = self.deal.number, {}
        documents = [self, self.application] if application else [self]
        for format in formats:
            for document in documents:
                name = file_name(number, document._compiled.plan.form.annex, format)
                files[Path(folder) / name] = document.render(format)
        if dossier:
            files[Path(folder) / file_name(number, "dossier", "pdf")] = self.dossier(rules)
        write_files(files, overwrite=overwrite)
        return list(files)


class Assembler:
    """A clause library, with its compiled variants. Keep one for many deals; threads may share it."""

    def __init__(self, library: AnyPath | None = None, *, require_approved: bool = False) -> None:
        """`library` is a folder that holds `clauses/` and `templates/`; by default, the bundled one.

        With `require_approved`, a document that would be marked «ПРОЕКТ» is refused.
        """
        self._library = open_library(library)
        self._approvals = Approvals(self._library)
        self._require_approved = require_approved
        self._prepare = lru_cache(_PLANS_KEPT)(self._prepared)

    @property
    def library_hash(self) -> str:
        """SHA-256 over the clause files and templates, with their paths. Every document records it."""
        return self._library.hash

    def assemble(self, deal: Deal) -> Contract:
        return self._assemble(deal, None)

    def schedule(self, deal: Deal) -> Schedule:
        """Every period. Only the first, if later debts are unknown and the deal's form prints no more."""
        first_only = False
        if not knows_later_debts(deal):
            product = self._library.product
            with suppress(AssemblerError):  # a deal that has no form still has a schedule
                first_only = variant_of(product, deal).form.periods == "first"
        return self._schedule(deal, first_only)

    def due_dates(self, deal: Deal) -> DueDates:
        """The last day to pay for each period of `schedule(deal)`."""
        return due_dates(self.schedule(deal), deal.signed, self._library.tariff.first_payment_working_days)

    def quote(self, deal: Deal) -> Quote:
        first_only = not knows_later_debts(deal)
        ways = {way: self._schedule(deal.model_copy(update={"payment": way}), first_only) for way in Payment}
        finishing = bool(deal.cover.property and deal.property and deal.property.finishing)
        steps = steps_of(ways[deal.payment], self._library.tariff, finishing=finishing)
        return Quote(steps, ways[Payment.LUMP_SUM], ways[Payment.INSTALMENTS])

    def _schedule(self, deal: Deal, first_only: bool) -> Schedule:
        schedule = compute_schedule(deal, self._library.tariff, first_only=first_only)
        if schedule.is_whole:
            return schedule
        notice = Fault("без графика кредитора посчитан только первый период", field="loan.balances")
        return replace(schedule, notices=(*schedule.notices, notice))

    def _assemble(self, deal: Deal, annex: str | None) -> Contract:
        self._library.load()
        product, tariff, constants = self._library.product, self._library.tariff, self._library.constants
        faults, first_only = Faults(), True
        with faults.gathering():
            variant = variant_of(product, deal, annex)
            first_only = variant.form.periods == "first"
            compiled = self._compile(variant)
        with faults.gathering():
            schedule = compute_schedule(deal, tariff, first_only=first_only)
        faults.refuse_if_any()
        notices = list(schedule.notices)
        values = {**constants, **deal_values(deal, schedule, product, notices)}
        empty = (name for name in product.fields if name in compiled.plan.keys_read and name not in deal.fields)
        notices += (Fault("поле не заполнено: в документе остался пропуск", field=f"fields.{name}") for name in empty)
        filled = Filled(fill(compiled.plan, values), values, deal.signed, self.library_hash)
        return Contract(deal, schedule, tuple(dict.fromkeys(notices)), self, compiled, filled)

    def _compile(self, variant: Variant) -> _Compiled:
        if isinstance(compiled := self._prepare(variant), AssemblerError):
            raise AssemblerError(*compiled.faults)
        return compiled

    def _prepared(self, variant: Variant) -> _Compiled | AssemblerError:
        """A fault is returned, and so is remembered too: every row of a portfolio would otherwise compile it again."""
        try:
            plan = compile_plan(self._library.product, self._library.constants, variant)
        except AssemblerError as error:
            return error
        unapproved = self._approvals.unapproved(variant.form, plan.units, variant.selection)
        if unapproved and self._require_approved:
            return AssemblerError(*unapproved)
        return _Compiled(as_draft(plan) if unapproved else plan, self._library, unapproved)


def init_library(folder: AnyPath, *, overwrite: bool = False) -> None:
    """Write an editable copy of the bundled library. Files that were edited there are refused, not replaced."""
    copy_bundled(Path(folder), overwrite=overwrite)
