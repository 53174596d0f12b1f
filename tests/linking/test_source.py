"""The files of `tailarea source`, compiled with a program's own compiler and flags."""

import re

import every_routine
import imsl_caller
import pytest
import stats_caller

from support import MODULE_NAMES, PROGRAMS, run
from tailarea import _cli
from tailarea._relink.signatures import IMSL, ROUTINES


@pytest.fixture
def build(tmp_path):
    """Compile the library, with no warning, and return what links and runs a program."""

    def library(*command):
        assert _cli.main(["source", str(tmp_path), "--imsl"]) == 0
        assert run(*command, "-c", "tailarea.f90", "wang.f", "imsl.f90", cwd=tmp_path).stderr == ""

        def output(program):
            run(*command, program, "tailarea.o", "wang.o", "imsl.o", cwd=tmp_path)
            return run(tmp_path / "a.out", env={}).stdout

        return output

    return library


def test_the_prebuilt_library_gives_the_same_values(link):
    assert set(ROUTINES) < set(every_routine.true_values())
    every_routine.assert_right(run(link(every_routine.SOURCE)).stdout)


def slow(flags):
    return pytest.param(flags, marks=pytest.mark.portability)


@pytest.mark.parametrize(
    "flags",
    [
        "-O0",
        "-O2",
        "-fdefault-integer-8",
        "-fdefault-real-8",
        "-fdefault-real-8 -fdefault-double-8",
        "-fno-underscoring",
        "-fno-automatic",
        slow("-finteger-4-integer-8 -freal-4-real-8"),
        slow("-ff2c -fsecond-underscore -fdec -std=legacy -finit-local-zero -fcheck=bounds"),
        slow("-O3 -march=native -fdefault-integer-8 -fdefault-real-8 -fno-automatic"),
    ],
)
def test_under_a_flag(build, flags, tmp_path):
    output = build("gfortran", *flags.split())
    every_routine.assert_right(output(every_routine.SOURCE))
    imsl_caller.assert_right(output(imsl_caller.write(tmp_path)))


@pytest.mark.portability
@pytest.mark.parametrize(
    ("flags", "limits"),
    [
        ("-Ofast", {1e2: 1e-11, 1e4: 1e-9, 1e6: 1e-7}),
        ("-Ofast -fprotect-parens", dict.fromkeys([1e2, 1e4, 1e6, 1e12], 1e-11)),
    ],
)
def test_what_ofast_costs(build, link, tmp_path, flags, limits):
    """With -s it prints the figures of docs/relinking.md, by the largest df."""
    every_routine.assert_right(build("gfortran", *flags.split())(every_routine.SOURCE), 1e-12)
    caller = stats_caller.write(tmp_path)
    run("gfortran", "-c", caller, cwd=tmp_path)
    run("gfortran", "stats_caller.o", "tailarea.o", cwd=tmp_path)
    programs = (tmp_path / "a.out", link(caller))
    for most_df, limit in limits.items():
        samples = [stats_caller.drawn(seed, most_df) for seed in range(5)]
        pairs = [[stats_caller.results(p, columns=sample) for p in programs] for sample in samples]
        change, name = max(stats_caller.worst_change(*pair) for pair in pairs)
        print(f"{flags}, df to {most_df:g}: {change:.0e} in {name}")
        assert change <= limit, name


@pytest.mark.portability
@pytest.mark.parametrize(
    "flags", ["-O0", "-O2", "-w -fdefault-integer-8", "-w -fdefault-real-8 -fdefault-double-8"]
)
def test_under_flang(build, flags, tmp_path):
    """Under a kind flag, flang warns of any use of iso_fortran_env."""
    output = build("flang-new-19", *flags.split())
    every_routine.assert_right(output(every_routine.SOURCE))
    assert " ".join(output(PROGRAMS / "module_names.f90").split()) == MODULE_NAMES
    imsl_caller.assert_right(output(imsl_caller.write(tmp_path)))


def test_the_files_need_no_preprocessor_and_no_c(tmp_path):
    _cli.main(["source", str(tmp_path / "new" / "folder")])
    texts = {path.name: path.read_text() for path in tmp_path.glob("new/folder/*")}
    assert set(texts) == {"tailarea.f90", "wang.f"}
    assert not re.search(r"^#|^ *include |ta_simd_level", "".join(texts.values()), re.MULTILINE)


@pytest.mark.parametrize("name", ROUTINES)
def test_a_routine_can_be_left_out(tmp_path, name):
    assert _cli.main(["source", str(tmp_path), "--without", name.upper()]) == 0
    text = "".join(path.read_text() for path in tmp_path.iterdir())
    headings = r"^(?:recursive .*(?:function|subroutine)| {6}SUBROUTINE) (\w+)\("
    defined = {found.lower() for found in re.findall(headings, text, re.MULTILINE)}
    assert set(ROUTINES) - defined == {name}


def test_each_of_imsls_names_can_be_left_out(tmp_path):
    for name in IMSL:
        assert _cli.main(["source", str(tmp_path), "--imsl", "--without", name]) == 0
        text = (tmp_path / "imsl.f90").read_text()
        defined = re.findall(r"^recursive .*(?:function|subroutine) (\w+)\(", text, re.MULTILINE)
        assert set(IMSL) - set(defined) == {name}


def test_only_our_own_files_are_replaced(tmp_path, capsys):
    assert [_cli.main(["source", str(tmp_path)]) for _ in range(2)] == [0, 0]
    (tmp_path / "wang.f").write_text("C     MINE\n")
    assert _cli.main(["source", str(tmp_path)]) == 2
    assert "wang.f is there already" in capsys.readouterr().err
    assert (tmp_path / "wang.f").read_text() == "C     MINE\n"


@pytest.mark.parametrize(
    ("words", "cause"),
    [([], "DIR"), ([__file__], "File exists"), ([".", "--without", "e04ucf"], "no routine E04UCF")],
)
def test_a_mistake_is_named(words, cause, capsys):
    assert _cli.main(["source", *words]) == 2
    assert cause in capsys.readouterr().err
