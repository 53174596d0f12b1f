import re
from pathlib import Path

import pytest

from support import WITH_COMMAND, run
from tailarea import _cli


class Report:
    def __init__(self, status, out, err):
        self.status, self.out, self.err = status, out, err

    def under(self, title):
        """Return the lines of the section whose title holds some word."""
        found = re.search(rf"^(?=\S).*{title}.*:\n((?:  .*\n)+)", self.out, re.MULTILINE)
        return [line.strip() for line in found[1].splitlines()] if found else []

    def output(self, line=-1):
        assert self.status == 0, self.out
        command = f"{self.out.splitlines()[line]} && ./a.out".replace(" -O2 ", " ")  # for speed
        return run("sh", "-c", command, env=WITH_COMMAND).stdout.split()[-1]


@pytest.fixture
def scan(tmp_path, monkeypatch, capsys):
    """Write files, scan them, and check that the tree is as it was."""
    monkeypatch.chdir(tmp_path)

    def listing():
        return {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*")}

    def call(files, *words):
        for name, text in files.items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
        before = listing()
        status = _cli.main(["scan", *(words or ["."])])
        assert listing() == before
        return Report(status, *capsys.readouterr())

    return call
