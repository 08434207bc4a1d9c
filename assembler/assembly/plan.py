"""The plan of one variant: its whole document, with slots where the deal's values go."""

from dataclasses import dataclass
from functools import cached_property

from assembler.assembly.expressions import Values
from assembler.assembly.layout import Layout
from assembler.assembly.numbering import Numbering
from assembler.assembly.selection import Selecting
from assembler.assembly.tree import Document, Footnote, Text
from assembler.assembly.variant import Variant
from assembler.assembly.wording import Resolver
from assembler.faults import Faults
from assembler.library.nodes import Form
from assembler.library.product import Product


@dataclass(frozen=True, eq=False)
class Plan:
    """`units` names the forms, clauses, terms and footnotes that went into it, as `Product.units` does."""

    form: Form
    document: Document
    units: frozenset[str]

    @cached_property
    def open_paragraphs(self) -> frozenset[int]:
        """The `id` of each paragraph that a deal's values may change."""
        return frozenset(
            id(paragraph)
            for paragraph in self.document.paragraphs()
            if any(isinstance(each, Footnote) or (isinstance(each, Text) and each.slot) for each in paragraph.inlines)
        )


def compile_plan(product: Product, constants: Values, variant: Variant) -> Plan:
    form, faults = variant.form, Faults()
    selecting = Selecting(product, variant, faults)
    nodes = selecting.nodes(form.content)
    # A clause lost to a fault would make every reference to it look wrong as well.
    faults.refuse_if_any()
    numbering = Numbering(nodes, faults)
    resolver = Resolver(product, constants, variant.selection, numbering, faults)
    title = resolver.inlines(form.title)
    header = resolver.inlines(form.header) if form.header else ()
    parts = tuple(Layout(resolver, numbering, faults).parts())
    faults.refuse_if_any()
    units = {f"form {form.id}", *(f"clause {name}" for name in selecting.included), *resolver.units}
    return Plan(form, Document(title, header, parts), frozenset(units))
