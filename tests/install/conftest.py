import shutil
import sys

import pytest

from support import ROOT, run


@pytest.fixture
def checkout(tmp_path):
    """A new git repository that holds the working tree as it is now."""
    copy = tmp_path / "checkout"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__"))
    author = ["-c", "user.name=tailarea", "-c", "user.email=tests@example.invalid"]
    for command in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "Copy"]):
        run("git", *command, cwd=copy)
    return copy


@pytest.fixture
def environment(tmp_path):
    """Make a virtual environment, install things in it, and return its folder of commands."""

    def make(*requirements, python=sys.executable):
        commands = tmp_path / "environment" / "bin"
        run(python, "-m", "venv", "--without-pip", commands.parent)
        pip = [sys.executable, "-m", "pip", "--python", commands / "python"]
        run(*pip, "install", "--no-compile", *requirements, cwd=tmp_path, timeout=900)
        return commands

    return make
