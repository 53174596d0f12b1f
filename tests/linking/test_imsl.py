"""IMSL's names from the prebuilt library. test_source.py has them under the compiler's flags."""

import math

import imsl_caller
import pytest
from imsl_caller import CASES, TWINS

from support import IMSL_NAMES, PROGRAMS, TRAPS, run

# A function, its arguments, and the name, value and rule that the message must give.
FAULTS = [
    ("anorin", [0], "P", 0, "above 0 and below 1"),
    ("anorin", [1], "P", 1, "above 0 and below 1"),
    ("tdf", [1, 0.5], "DF", 0.5, "at least 1"),
    ("tin", [1.5, 0], "P", 1.5, "above 0 and below 1"),
    ("tin", [0.5, 0.75], "DF", 0.75, "at least 1"),
    ("chidf", [1, 0], "DF", 0, "above 0"),
    ("chiin", [0, 1], "P", 0, "above 0 and below 1"),
    ("chiin", [0.5, 0.25], "DF", 0.25, "at least 0.5"),
    ("fdf", [1, -1, 1], "DFN", -1, "above 0"),
    ("fdf", [1, 1, 0], "DFD", 0, "above 0"),
    ("fin", [1, 1, 1], "P", 1, "above 0 and below 1"),
    ("fin", [0.5, 1, -2], "DFD", -2, "above 0"),
    ("fin", [0.75, 1, 2**-10], "P", 0.75, "such that the result does not overflow"),
    ("betdf", [0.5, 0, 1], "PIN", 0, "above 0"),
    ("betai", [1.5, 1, 1], "X", 1.5, "at least 0 and at most 1"),
    ("betai", [0.5, 1, 0], "QIN", 0, "above 0"),
    ("betin", [0, 1, 1], "P", 0, "above 0 and below 1"),
    ("betin", [0.5, -1, 1], "PIN", -1, "above 0"),
    ("gamdf", [1, 0], "A", 0, "above 0"),
    ("alngam", [0], "X", 0, "other than 0, -1, -2"),
    ("alngam", [-7], "X", -7, "other than 0, -1, -2"),
]


@pytest.fixture(scope="module")
def imsl(link, tmp_path_factory):
    """Call UMACH, and then one function by its old name."""
    lines = ["use msimsl", "character(6) name", "real s(3)", "double precision d(3)"]
    lines += ["read *, n, nunit, name, d", "call umach(n, nunit)"]
    lines += ["if (name(1:1) /= 'd') s = real(d)", "if (name == 'unit') print *, nunit"]
    for name, (arguments, _) in CASES.items():
        for spelled, array in ((name, "s"), (TWINS[name], "d")):
            listed = ", ".join(f"{array}({i + 1})" for i in range(len(arguments)))
            lines.append(f"if (name == '{spelled}') print *, {spelled}({listed})")
    source = tmp_path_factory.mktemp("imsl") / "one.f90"
    source.write_text("\n".join([*lines, "end", ""]))
    program = link(source, wang=False, imsl=True)

    def call(name, arguments=(), umach="1 0"):
        values = " ".join(map(str, [*arguments, 1, 1, 1][:3]))
        return run(program, input=f"{umach} {name} {values}\n", check=False)

    return call


def test_every_name_in_every_style(link, tmp_path):
    assert set(CASES) == set(TWINS)
    program = link(imsl_caller.write(tmp_path), TRAPS, wang=False, imsl=True)
    imsl_caller.assert_right(run(program, env={}).stdout)


@pytest.mark.parametrize(("name", "arguments", "argument", "value", "rule"), FAULTS)
def test_a_bad_argument_stops_the_program(imsl, name, arguments, argument, value, rule):
    for spelled in (name, TWINS[name]):
        done = imsl(spelled, arguments)
        given, said, ending = done.stderr.splitlines()
        assert (done.returncode, done.stdout) == (1, "")
        assert (given.split()[1], float(given.split()[3])) == (argument, value)
        assert said.startswith(f" ** {argument} must be {rule}")
        assert ending == f" ** TERMINAL ERROR from tailarea routine {spelled.upper()}"


def test_a_deviate_may_overflow_in_real_alone(imsl):
    assert "does not overflow" in imsl("tin", [2**-140, 1]).stderr
    assert float(imsl("dtin", [2**-140, 1]).stdout) == pytest.approx(-(2**140) / math.pi, rel=1e-14)


@pytest.mark.parametrize(
    ("name", "x", "area"),
    [("chidf", -1, 0), ("fdf", -1, 0), ("gamdf", -1, 0), ("betdf", -1, 0), ("betdf", 2, 1)],
)
def test_an_area_beyond_the_support_is_no_error(imsl, name, x, area):
    assert [float(imsl(each, [x]).stdout) for each in (name, TWINS[name])] == [area, area]


def test_nan_gives_nan(imsl):
    assert all(imsl(name, ["NaN"]).stdout.split() == ["NaN"] for name in TWINS.values())


def test_umach(imsl):
    assert [int(imsl("unit", umach=f"{n} -1").stdout) for n in (1, 2, 3)] == [5, 6, 0]
    moved = imsl("anorin", [2], umach="-3 6")
    assert (moved.returncode, moved.stderr, "P must be" in moved.stdout) == (1, "", True)
    refused = imsl("unit", umach="4 0")
    assert (refused.returncode, "N = 4 on entry" in refused.stderr) == (1, True)


def test_a_programs_own_routine_wins(link):
    program = link(PROGRAMS / "imsl_names.f90", wang=False, imsl=True)
    assert " ".join(run(program).stdout.split()) == IMSL_NAMES


def test_only_a_program_that_asks_sees_the_modules(link):
    with pytest.raises(AssertionError, match="Cannot open module file"):
        link(PROGRAMS / "imsl_names.f90")
