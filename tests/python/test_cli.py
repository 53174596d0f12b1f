import importlib.metadata
import shlex
import sys

import pytest

import tailarea as ta
from support import run
from tailarea import _cli, classic
from tailarea._relink import installed


@pytest.fixture
def command(capsys):
    def call(line):
        return _cli.main(line.split()), *capsys.readouterr()

    return call


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("probt 10 -2.228", [ta.probt(10, -2.228)]),
        ("G01EBF u -1.5D-03 inf", [ta.g01ebf("U", -1.5e-3, float("inf"))]),
        ("g01fcf .01 20", [ta.g01fcf(0.01, 20)]),
        ("g01eef .75 1.5 1.5", ta.g01eef(0.75, 1.5, 1.5)),
        ("g01eef .75 1.5 1.5 0", ta.g01eef(0.75, 1.5, 1.5)),
        ("boyd_bounds 2", classic.boyd_bounds(2)),
        ("pinkham-wilk 5 20 2", classic.pinkham_wilk(5, 20, 2)),
        ("wallace_t 2 3", [classic.wallace_t(2, 3)]),
        ("wallace_t 2 3 u2", [classic.wallace_t(2, 3, "u2")]),
    ],
)
def test_a_routine_prints_its_values_alone(command, line, values):
    assert command(line) == (0, " ".join(map(repr, values)) + "\n", "")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "usage: tailarea"),
        ("go1ebf U 1 2", "Did you mean g01ebf"),
        ("chekc", "Did you mean check"),
        ("zzz", "--help lists them"),
        ("probt 10", "usage: tailarea probt V T"),
        ("probt 10 1 1", "usage: tailarea probt V T"),
        ("probt ten 1", "v must be a number, not 'ten'"),
        ("probt -1 1", "v must be above 0"),
        ("g01ebf X 1 2", "IFAIL = 1"),
        ("wallace_t 1 2 u9", "form must be one of"),
        ("flags --nag", "flags takes only --wang"),
    ],
)
def test_a_mistake_is_named_and_exits_2(command, line, words):
    status, out, err = command(line)
    assert (status, out) == (2, "")
    assert words in err


def test_help_lists_every_routine(command):
    status, out, _ = command("--help")
    assert status == 0
    for name in (*classic.__all__, "probc", "g01cef", "s15acf", "check", "flags"):
        assert name in out
    assert command("g01edf --help")[1].startswith("usage: tailarea g01edf TAIL F DF1 DF2\n")


def test_the_version_as_a_module():
    version = importlib.metadata.version("tailarea")
    assert run(sys.executable, "-m", "tailarea", "--version").stdout == f"tailarea {version}\n"


def test_flags_keep_an_awkward_path_whole(command, monkeypatch):
    monkeypatch.setattr(installed, "lib_dir", lambda: "/my work; $HOME/tailarea/lib")
    assert shlex.split(command("flags")[1])[1] == "-L/my work; $HOME/tailarea/lib"
