"""Portfolios: upload, check, run, download."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Response
from fastapi.responses import FileResponse

from assembler.faults import AssemblerError, printable
from assembler.files.validation import validated
from assembler.life.requests import Billing
from assembler.portfolio.blank import write_blank_portfolio
from assembler.portfolio.columns import nested
from assembler.register.accounts import Role
from assembler.web.access import Admission, Officer, Visit
from assembler.web.answers import MEDIA_TYPES, Id, download, found, go, page
from assembler.web.runs import Run
from assembler.web.uploads import MAX_PORTFOLIO, check_unpacked_size

router = APIRouter(prefix="/portfolios")

Uploading = Annotated[Visit, Depends(Admission(Role.OFFICER, upload_limit=MAX_PORTFOLIO))]


@router.get("")
def portfolios(visit: Officer) -> Response:
    return _listing(visit, [])


def _listing(visit: Visit, problems: list[str]) -> Response:
    runs, products = visit.site.runs.of(visit.actor.login), visit.edition.library.products
    return page(visit, "portfolios.html", 422 if problems else 200, runs=runs, products=products, problems=problems)


@router.get("/blank.xlsx")
def blank(visit: Officer, product: str | None = None) -> Response:
    with TemporaryDirectory() as folder:
        write_blank_portfolio(path := Path(folder, "blank.xlsx"), product=product, library=visit.site.editions.folder)
        return download("Портфель.xlsx", path.read_bytes())


@router.post("")
def upload(visit: Uploading) -> Response:
    try:
        file = visit.upload("portfolio")
        check_unpacked_size(file.file)
        product, month = visit.edition.library.at(visit.text("product")).product_name, visit.text("month").strip()
        validated(Billing, {"month": month or None})
    except AssemblerError as error:
        return _listing(visit, [fault.message for fault in error.faults])
    ignore = [name for name in visit.text("ignore").split(";") if name.strip()]
    run = visit.site.runs.add(visit.actor.login, printable(file.filename), ignore, file.file, month, product)
    return _start(visit, run, [], "загружен портфель")


@router.get("/{run_id}")
def portfolio(visit: Officer, run_id: Id) -> Response:
    return page(visit, "portfolio.html", run=_run(visit, run_id))


@router.post("/{run_id}/run")
def start(visit: Officer, run_id: Id) -> Response:
    formats: list[str] = [format for format in ("docx", "pdf") if format in visit.form.getlist("format")]
    return _start(visit, _run(visit, run_id), formats or ["docx"], "запущен портфель")


@router.get("/{run_id}/report.xlsx")
def report(visit: Officer, run_id: Id) -> Response:
    run = _run(visit, run_id, "checked", "done")
    visit.record("скачан отчет портфеля", run.id)
    return download("Отчет.xlsx", visit.site.runs.folder(run.id).report(run).read_bytes())


@router.get("/{run_id}/documents.zip")
def documents(visit: Officer, run_id: Id) -> Response:
    run = _run(visit, run_id, "done")
    visit.record("скачаны документы портфеля", run.id)
    return FileResponse(visit.site.runs.folder(run.id).archive, media_type=MEDIA_TYPES["zip"], filename="Документы.zip")


@router.post("/{run_id}/delete")
def delete(visit: Officer, run_id: Id) -> Response:
    visit.site.runs.remove(_run(visit, run_id).id)
    visit.record("удален портфель", run_id)
    return go("/portfolios")


def _run(visit: Visit, run_id: str, *statuses: str) -> Run:
    run = found(visit.site.runs.get(visit.actor.login, run_id))
    if statuses and run.status not in statuses:
        raise HTTPException(404)
    return run


def _start(visit: Visit, run: Run, formats: list[str], action: str) -> Response:
    site, product = visit.site, visit.edition.library.at(run.product).product_name
    options = {
        "defaults": {**nested(site.parties(product)), "product": product},
        "library": str(site.editions.folder.resolve()),
        "require_approved": site.options.require_approved,
    }
    site.runs.start(run.id, formats, options)
    visit.record(action, run.id)
    return go(f"/portfolios/{run.id}")
