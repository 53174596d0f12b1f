import json
from pathlib import Path

import pytest

import tailarea as ta
from tailarea._crosscheck.command import main


@pytest.fixture
def save(tmp_path):
    """Write text or bytes to a file, and return its path."""

    def write(content, name="table.txt"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def check(save):
    """Check text or bytes as a file."""
    return lambda content, **options: ta.check(save(content), **options)


@pytest.fixture
def command(capsys):
    """Run `tailarea check`, and return its status, output and error output."""

    def run(*words):
        status = main([str(word) for word in words])
        return (status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def published():
    """The folder of published tables in the checkout."""
    return Path(__file__).parents[2] / "legacy_data"


@pytest.fixture
def found(command):
    """Return the results of a file in order, each with its verdict."""

    def results(path):
        report = json.loads(command(path, "--json")[1])
        rows = report["rows"] + [row | {"verdict": "unchecked"} for row in report["unchecked"]]
        return sorted(rows, key=lambda row: (row["line"], row.get("column", 999)))

    return results
