"""Files that came over HTTP, handed to readers that expect a path."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

from assembler.api import Contract
from assembler.deal.lender_schedule import MAX_FILE_SIZE, read_balances
from assembler.deal.loan import LoanBalance
from assembler.faults import AssemblerError, Fault, Faults, refusal
from assembler.files.located import plain_data
from assembler.files.reading import MEGABYTE
from assembler.files.validation import validated
from assembler.web.site import RULES, Site, setting_of

MAX_PORTFOLIO, MAX_UNPACKED = 20 * MEGABYTE, 200 * MEGABYTE


@contextmanager
def as_file(site: Site, content: bytes, field: str) -> Iterator[Path]:
    """The reader's faults stand at `field`, and name a line but no path on the server."""
    with TemporaryDirectory(dir=site.options.data) as folder:
        (path := Path(folder, "upload")).write_bytes(content)
        try:
            yield path
        except AssemblerError as error:
            raise AssemblerError(*(_at_field(fault, folder, field) for fault in error.faults)) from error


def _at_field(fault: Fault, folder: str, field: str) -> Fault:
    if not (fault.place and fault.place.file.startswith(folder)):
        return fault
    return Fault(f"строка {fault.place.line}: {fault.message}" if fault.place.line else fault.message, field=field)


def uploaded_balances(site: Site, file: BinaryIO, field: str) -> list[dict[str, str]]:
    with as_file(site, file.read(MAX_FILE_SIZE + 1), field) as path:
        rows, faults = read_balances(path), Faults()
        for row in rows:
            with faults.gathering():
                validated(LoanBalance, row)
        faults.refuse_if_any()
    plain: list[dict[str, str]] = plain_data(rows)
    return plain


def check_unpacked_size(file: BinaryIO) -> None:
    """`zipfile` never unpacks more than a member declares."""
    with suppress(zipfile.BadZipFile, ValueError, NotImplementedError), zipfile.ZipFile(file) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
            raise refusal(f"распакованная книга больше допустимых {MAX_UNPACKED // MEGABYTE} МБ")
    file.seek(0)


def dossier_of(site: Site, contract: Contract) -> bytes | None:
    """None until the insurer's Rules are uploaded."""
    if (rules := site.settings.get(setting_of(contract._compiled.library.product_name, RULES))) is None:
        return None
    with as_file(site, rules, RULES) as path:
        return contract.dossier(path)
