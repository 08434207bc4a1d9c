"""The mark of a document that lawyers have not approved. It is part of the tree, so no template can leave it out."""

from dataclasses import replace

from assembler.assembly.plan import Plan
from assembler.assembly.tree import Paragraph, Text
from assembler.library.nodes import Style

MARK = "ПРОЕКТ"


def as_draft(plan: Plan) -> Plan:
    """The mark opens the document, and stands in the running head of every page."""
    document, mark = plan.document, Text(MARK, bold=True)
    main, *annexes = document.parts
    main = replace(main, blocks=(Paragraph(Style.RIGHT, (mark,), keep_with_next=True), *main.blocks))
    header = (mark, Text("  |  "), *document.header) if document.header else (mark,)
    return replace(plan, document=replace(document, header=header, parts=(main, *annexes)))
