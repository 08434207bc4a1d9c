import gc
import shutil
import subprocess

import pytest
from hypothesis import settings

from assembler import Assembler, approve_library, init_library
from tests import postgres
from tests.support import deal, lightened, require, tiny_library

gc.set_threshold(100_000)  # as the command does
settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def engine():
    return Assembler()


@pytest.fixture(scope="session")
def approved_original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("approved")
    init_library(folder)
    approve_library(lightened(folder), by="Образцова В. И.")
    return folder


@pytest.fixture
def approved(approved_original, tmp_path):
    """An approved, lightened copy of the bundled library, free to edit."""
    return shutil.copytree(approved_original, tmp_path / "library")


@pytest.fixture
def assemble(tmp_path):
    """Push a few lines of a clause file through the real pipeline."""
    return lambda clauses, name="apartment-instalments", **changes: tiny_library(tmp_path, clauses).assemble(
        deal(name, **changes)
    )


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    """Convert named files in one run of LibreOffice, which recomputes numbers and fields to make a PDF."""
    program = shutil.which("soffice")
    require(program, "LibreOffice is not installed")
    profile = f"-env:UserInstallation={tmp_path_factory.mktemp('profile').as_uri()}"

    def convert(files, target, source="docx"):
        folder = tmp_path_factory.mktemp("office")
        paths = [folder / f"{index}.{source}" for index in range(len(files))]
        for path, content in zip(paths, files.values(), strict=True):
            path.write_bytes(content)
        command = [program, profile, "--headless", "--convert-to", target, "--outdir", folder / "out", *paths]
        subprocess.run(command, check=True, capture_output=True, timeout=400)
        suffix = target.partition(":")[0]
        return {name: (folder / "out" / f"{index}.{suffix}").read_bytes() for index, name in enumerate(files)}

    return convert


@pytest.fixture(scope="session")
def postgres_server():
    with postgres.started() as server:
        yield server


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request):
    """Of a new, empty database. SQLite needs none."""
    return request.getfixturevalue("postgres_server").new_database() if request.param == "postgresql" else None
