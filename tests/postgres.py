"""A PostgreSQL server of the tests' own, on a socket in a temporary folder."""

import os
import shutil
import subprocess
import tempfile
import uuid
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tests.support import require


@dataclass
class Server:
    programs: Path
    folder: str

    def run(self, program, *arguments, **options):
        return subprocess.run([self.programs / program, *arguments], check=True, capture_output=True, **options)

    def new_database(self):
        name = f"test_{uuid.uuid4().hex}"
        self.run("createdb", "-h", self.folder, "-U", "assembler", name)
        return f"postgresql://assembler@/{name}?host={self.folder}"


@contextmanager
def started():
    initdb = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None) or shutil.which("initdb")
    require(initdb, "PostgreSQL is not installed")
    with tempfile.TemporaryDirectory() as folder:
        server, data = Server(Path(initdb).resolve().parent, folder), f"{folder}/data"
        as_user = {"cwd": folder}
        if os.geteuid() == 0:  # it refuses to run as root
            shutil.chown(folder, "nobody")
            as_user["user"] = "nobody"
        server.run(
            "initdb", data, "-U", "assembler", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync", **as_user
        )
        options = f"-k {folder} -c listen_addresses='' -c fsync=off"
        server.run("pg_ctl", "start", "-D", data, "-w", "-l", f"{folder}/log", "-o", options, **as_user)
        try:
            yield server
        finally:
            server.run("pg_ctl", "stop", "-D", data, "-m", "immediate", **as_user)
