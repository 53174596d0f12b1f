"""tools/need.sh, on a PATH that holds only a made-up package manager and the basic commands."""

import shutil

import pytest

from support import ROOT, run


@pytest.fixture
def machine(tmp_path):
    def add(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    for name in "sh", "cp":
        (tmp_path / name).symlink_to(shutil.which(name))
    add("id", "echo 0")
    add(
        "python3.12",
        'case $2 in *version_info*) echo python3.12 ;; *) test -f "$PATH/done" ;; esac',
    )
    return add


def need(folder, *things, python="python3.12"):
    env = {"PATH": str(folder), "PYTHON": python}
    return run(ROOT / "tools" / "need.sh", *things, env=env, check=False)


def test_it_installs_for_the_python_that_is_named(machine, tmp_path):
    machine("apt-get", '[ "$1" = update ] || echo "$@" > "$PATH/done"')
    assert need(tmp_path, "venv").returncode == 0
    assert (tmp_path / "done").read_text() == "install -y python3.12-venv\n"


@pytest.mark.parametrize("thing", ["venv", "gfortran"])
def test_an_install_that_did_not_help_is_a_failure(machine, tmp_path, thing):
    machine("apt-get", "true")
    done = need(tmp_path, thing)
    assert (done.returncode, f"Still missing after that: {thing}." in done.stderr) == (1, True)


def test_an_install_that_fails_gives_its_command(machine, tmp_path):
    machine("apt-get", "false")
    done = need(tmp_path, "cp", "gfortran")
    assert (done.returncode, done.stderr.endswith("install -y gfortran\n")) == (1, True)


def test_a_python_that_is_not_there_is_named(machine, tmp_path):
    machine("apt-get", 'echo > "$PATH/done"')
    done = need(tmp_path, "venv", python="python3.99")
    assert (done.returncode, "no python3.99 here" in done.stderr) == (1, True)
    assert not (tmp_path / "done").exists()
