"""A portfolio run, from the file to the report."""

import os
import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import islice
from pathlib import Path

from assembler.api import Assembler
from assembler.deal.loading import AnyPath, read_deal_data
from assembler.faults import Fault, printable
from assembler.portfolio.catalogues import Catalogues
from assembler.portfolio.folder import OutputFolder, locked
from assembler.portfolio.manifest import Entry
from assembler.portfolio.outcome import Outcome, Status
from assembler.portfolio.pools import Pending, Pool, open_pool
from assembler.portfolio.records import read_records
from assembler.portfolio.renewals import Renewals
from assembler.portfolio.report import Line, write_report
from assembler.portfolio.scratch import Shelf, scratch
from assembler.portfolio.staging import Staged, Staging
from assembler.portfolio.version import program_version
from assembler.portfolio.worker import Job
from assembler.render import FORMATS, Format

# About a quarter of a second of work: long enough to hide the sending, short enough to stop quickly.
_CHUNK_ROWS, _PDF_CHUNK_ROWS = 50, 4
_FAULTS_KEPT = 100


@dataclass(frozen=True, slots=True)
class BatchResult:
    """Counts of rows by what became of them. `faults` are the first hundred; the report has them all.

    `drafts` counts the rows whose documents are marked «ПРОЕКТ»; `skipped`, those with no invoice in the month.
    """

    written: int
    unchanged: int
    checked: int
    failed: int
    report: Path
    faults: tuple[Fault, ...]
    notices: tuple[Fault, ...]
    drafts: int
    skipped: int = 0


def run_batch(
    portfolio: AnyPath,
    output: AnyPath,
    *,
    formats: Iterable[Format] = ("docx",),
    defaults: AnyPath | None = None,
    balances: AnyPath | None = None,
    ignore: Iterable[str] = (),
    library: AnyPath | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    dry_run: bool = False,
    overwrite: bool = False,
    require_approved: bool = False,
    untrusted: bool = False,
    renewals: Renewals | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> BatchResult:
    """A document per row, and a report. A bad row is counted; a fault of the whole run raises `AssemblerError`.

    With `renewals`, the documents are invoices, in a folder of their own inside `output`.
    An `untrusted` portfolio file cannot name other files, and has a lower limit of rows.
    `progress` is told the rows done and the rows in all. With more than one job, call this under
    `if __name__ == "__main__"`, as `multiprocessing` requires.
    """
    wanted = sorted(set(formats), key=FORMATS.index)
    assembler, source, folder = Assembler(library), Path(portfolio), Path(output)
    shared = read_deal_data(Path(defaults)) if defaults else {}
    shared.pop("number", None)  # rows cannot share one
    catalogues = Catalogues(assembler._library, str(shared.get("product", "")))
    folder /= renewals._ending if renewals else ""
    library_path = None if library is None else str(Path(library).resolve())
    job = Job(
        library_path,
        assembler.library_hash,
        assembler._approvals.hash,
        require_approved,
        program_version(),
        shared,
        () if dry_run else tuple(wanted),
        renewals,
    )
    dated = {"renewals": [renewals._ending, str(renewals._asked.date or date.today())]} if renewals else {}
    chunk_rows = _PDF_CHUNK_ROWS if "pdf" in job.formats else _CHUNK_ROWS

    with scratch() as database:
        staging = Staging(database, source, shared | dated, untrusted=untrusted)
        staging.read_schedules(Path(balances) if balances else None)
        staging.add_all(read_records(source, catalogues, list(ignore), Path(defaults) if defaults else None))
        lines: Shelf[Line] = Shelf(database, "lines")
        counts: Counter[Status] = Counter()
        faults: list[Fault] = []
        drafts = 0
        workers = min(jobs or _cores(), -(-len(staging.rows) // chunk_rows))
        with open_pool(workers, scheduler) as pool, locked(folder):
            files = None if dry_run else OutputFolder(folder, database, job, overwrite)
            for chunk in _worked(iter(staging.rows), chunk_rows, job, pool, files):
                for line in chunk:
                    lines.add(line)
                    counts[line.status] += 1
                    drafts += line.draft
                    faults += line.faults[: _FAULTS_KEPT - len(faults)]
                if progress:
                    progress(len(lines), len(staging.rows))
            if files:
                files.manifest.compact()
            report = folder / ("report-dry-run.xlsx" if dry_run else "report.xlsx")
            write_report(report, lines, staging.unused_schedules(), of_invoices=bool(renewals))
        notices = tuple(islice(staging.unused_schedules(), _FAULTS_KEPT))
    totals = (counts["written"], counts["unchanged"], counts["checked"], counts["failed"])
    return BatchResult(*totals, report, tuple(faults), notices, drafts, counts["skipped"])


def _cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 61)  # the most that Windows can wait for


def _worked(
    rows: Iterator[Staged], size: int, job: Job, pool: Pool, files: OutputFolder | None
) -> Iterator[list[Line]]:
    """Chunks come back in the portfolio's order, whichever worker finishes first."""
    in_flight: deque[tuple[list[tuple[Staged, Entry | None]], Pending]] = deque()
    while chunk := list(islice(rows, size)):
        marked = [(row, files.finished(row) if files and not row.record.faults else None) for row in chunk]
        deals = [row.record.data for row, entry in marked if entry is None]
        in_flight.append((marked, pool.submit(job, deals) if deals else list))
        if len(in_flight) >= pool.window:
            yield _settled(*in_flight.popleft(), files)
    while in_flight:
        yield _settled(*in_flight.popleft(), files)


def _settled(marked: Sequence[tuple[Staged, Entry | None]], pending: Pending, files: OutputFolder | None) -> list[Line]:
    worked = list(zip((row for row, entry in marked if entry is None), pending(), strict=True))
    for row, outcome in worked:
        if read := row.record.faults:
            # A cell that could not be read was left out, and validation would only repeat that it is missing.
            more = [
                fault for fault in outcome.faults if row.record.data and all(fault.field != own.field for own in read)
            ]
            outcome.faults, outcome.files = (*read, *more), {}
    if files:
        files.store(worked)
    fresh = (_line(row, outcome, files) for row, outcome in worked)
    return [
        Line(
            row.record.place,
            entry.number,
            "unchanged",
            tuple(entry.files),
            entry.figures,
            (),
            entry.notices,
            entry.draft,
        )
        if entry
        else next(fresh)
        for row, entry in marked
    ]


def _line(row: Staged, outcome: Outcome, files: OutputFolder | None) -> Line:
    place, number = row.record.place, row.number or printable(row.record.data.get("number", ""))
    if not (outcome.faults or outcome.figures):
        return Line(place, number, "skipped")
    if not outcome.faults:
        return Line(
            place,
            number,
            "written" if files else "checked",
            tuple(outcome.files),
            outcome.figures,
            (),
            outcome.notices,
            outcome.draft,
        )
    left = files.leftovers(row.number) if files and row.number else []
    notices = (f"в папке остались файлы прошлого запуска: {', '.join(left)}",) if left else ()
    return Line(
        place, number, "failed", faults=tuple(_located(fault, row) for fault in outcome.faults), notices=notices
    )


def _located(fault: Fault, row: Staged) -> Fault:
    """At the user's own row and column."""
    balance = re.fullmatch(r"loan\.balances\.(\d+)\.(.+)", fault.field or "")
    if balance and row.balance_places:
        return Fault(fault.message, row.balance_places[int(balance[1]) - 1], balance[2])
    return Fault(
        fault.message, fault.place or row.record.place, row.record.headings.get(fault.field or "", fault.field)
    )
