"""A copy of the data folder, taken while the server runs, and its restoring."""

import os
import shutil
import sqlite3
import zipfile
import zlib
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from assembler.faults import Place, refusal
from assembler.files.writing import writing_to
from assembler.register.database import FILE_NAME, Database, private_folder

LIBRARY_FOLDER = "library"


def back_up(folder: Path, target: Path) -> None:
    """The register and the folder's own library. Portfolio runs are left out: they can be run again."""
    if not (folder / FILE_NAME).is_file():
        raise refusal("здесь нет реестра SQLite; реестр в PostgreSQL копирует pg_dump", Place(str(folder)))
    if os.path.lexists(target):
        raise refusal("файл уже есть; прежняя копия не заменяется", Place(str(target)))
    with writing_to(target), TemporaryDirectory(dir=target.parent) as scratch:
        copy, packed = Path(scratch, FILE_NAME), Path(scratch, "backup.zip")
        with closing(sqlite3.connect(folder / FILE_NAME)) as source, closing(sqlite3.connect(copy)) as destination:
            source.backup(destination)
        packed.touch(0o600)
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            archive.write(copy, FILE_NAME)
            for path in sorted((folder / LIBRARY_FOLDER).rglob("*")):
                archive.write(path, path.relative_to(folder))
        packed.replace(target)


def restore(backup: Path, folder: Path) -> None:
    """Only into a new or empty folder, so that nothing is ever overwritten."""
    with writing_to(folder):
        if folder.exists() and any(folder.iterdir()):
            raise refusal("папка не пуста; восстановите копию в новую папку", Place(str(folder)))
        private_folder(folder)
    with writing_to(folder), TemporaryDirectory(dir=folder) as scratch:
        try:
            with zipfile.ZipFile(backup) as archive:
                archive.getinfo(FILE_NAME)
                archive.extractall(scratch)
        except (zipfile.BadZipFile, zlib.error, KeyError, FileNotFoundError) as error:
            raise refusal("файл не найден, поврежден или не является копией реестра", Place(str(backup))) from error
        Database(Path(scratch)).close()
        for path in Path(scratch).iterdir():
            shutil.move(path, folder)
