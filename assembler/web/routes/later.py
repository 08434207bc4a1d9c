"""An issued contract's later documents: worked out and shown first, kept on a second press."""

import hashlib
import json
from datetime import date
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Response

from assembler.deal.lender_schedule import MAX_FILE_SIZE
from assembler.faults import AssemblerError, Fault, refusal
from assembler.files.located import plain_data
from assembler.files.structured import parse_json
from assembler.life.history import Event
from assembler.register.accounts import Role
from assembler.register.events import Events
from assembler.russian.dates import short_date
from assembler.web.access import Admission, Officer, Visit
from assembler.web.answers import Id, found, go, page
from assembler.web.form.completion import control_of
from assembler.web.form.later import Action, actions_of, controls_for, event_of
from assembler.web.form.paper import as_html
from assembler.web.uploads import uploaded_balances

router = APIRouter(prefix="/contracts/{contract_id}")

Submitting = Annotated[Visit, Depends(Admission(Role.OFFICER, upload_limit=2 * MAX_FILE_SIZE))]


@router.get("/later/{action}")
@router.post("/later/{action}")
def later(visit: Submitting, contract_id: Id, action: Action) -> Response:
    row = found(visit.site.register.get(contract_id))
    events = Events(visit.site.database, row)
    history, seen = events.history(visit.edition.issuing)
    if visit.text("keep") and visit.text("seen") != str(seen):  # a double click, or another officer was first
        raise HTTPException(409, "По договору уже оформлен новый документ. Откройте договор и проверьте его.")
    title, controls = found(actions_of(history).get(action)), controls_for(history, action)
    typed = {name: visit.text(name) for name in controls if name != "balances"}
    event, rows, faults = None, None, list[Fault]()
    if visit.request.method == "GET":
        typed["date"] = short_date(date.today())
        visit.record("открыт договор", row.number)
    else:
        try:
            rows = _balances(visit)
            event = event_of(history, action, typed, rows)
            if visit.text("keep") == _digest(event):
                events.add(visit.actor, event, seen)
                return go(f"/contracts/{row.id}")
            if visit.text("keep"):
                raise refusal("данные изменились после расчета; проверьте новый расчет и оформите еще раз")
        except AssemblerError as error:
            faults = list(error.faults)
    errors = {name: fault.message for fault in faults if (name := control_of(fault, controls))}
    return page(
        visit,
        "later.html",
        422 if faults else 200,
        contract=row,
        title=title,
        seen=seen,
        controls=controls,
        typed=typed,
        rows=rows and json.dumps(rows),
        row_count=len(rows or ()),
        errors=errors,
        problems=[fault.message for fault in faults if not control_of(fault, controls)],
        event=event,
        digest=event and _digest(event),
        document=event and as_html(event._document._filled.document, ()),
    )


@router.post("/blanks")
def blank(visit: Officer, contract_id: Id) -> Response:
    events = Events(visit.site.database, found(visit.site.register.get(contract_id)))
    history, seen = events.history(visit.edition.issuing)
    events.add(visit.actor, history.blank(visit.text("name")), seen)
    return go(f"/contracts/{contract_id}")


def _balances(visit: Visit) -> Any:
    """Those just uploaded, or else those that the page has kept from the calculation."""
    if getattr(visit.form.get("balances"), "filename", None):
        return uploaded_balances(visit.site, visit.upload("balances").file, "balances")
    rows = plain_data(parse_json(visit.text("rows"), "")) if visit.text("rows") else None
    return rows if isinstance(rows, list) else None  # a text would be taken for a file's name


def _digest(event: Event) -> str:
    """What is kept must be what the officer has read."""
    return hashlib.sha256(event.render("txt")).hexdigest()
