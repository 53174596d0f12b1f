"""The error contract, in Fortran (in a subprocess, since it may stop) and in Python."""

import pickle

import mpmath as mp
import pytest

import tailarea as ta
from support import PROGRAMS, run

# routine, tail, reals, IFAIL, the argument at fault
FAULTS = [
    ("g01eaf", "X", [1], 1, "tail"),
    ("g01ebf", "X", [1, 0.5], 1, "tail"),
    ("g01ebf", "L", [1, 0.999], 2, "df"),
    ("g01ecf", "S", [1, 1], 1, "tail"),
    ("g01ecf", "L", [-1, 0], 2, "x"),
    ("g01ecf", "U", [1, 0], 3, "df"),
    ("g01edf", "C", [1, 1, 1], 1, "tail"),
    ("g01edf", "L", [-1e-300, 1, 1], 2, "f"),
    ("g01edf", "L", [1, 0, 1], 3, "df1"),
    ("g01edf", "L", [1, 1, -2], 3, "df2"),
    ("g01faf", "X", [0.5], 1, "tail"),
    ("g01faf", "L", [0], 2, "p"),
    ("g01faf", "C", [1], 2, "p"),
    ("g01fbf", "X", [0.5, 2], 1, "tail"),
    ("g01fbf", "U", [1, 2], 2, "p"),
    ("g01fbf", "U", [0.5, 0.9], 3, "df"),
    ("g01fcf", "", [1, 2], 1, "p"),
    ("g01fcf", "", [0, 0], 2, "df"),
    ("g01fdf", "", [-0.1, 2, 2], 1, "p"),
    ("g01fdf", "", [0.5, 2, 0], 2, "df2"),
    ("g01cef", "", [0], 1, "p"),
    ("g01eef", "", [1.1, 1, 1], 1, "x"),
    ("g01eef", "", [0.5, 0, 1], 2, "a"),
    ("g01eef", "", [0.5, 1, 1.1e6], 2, "b"),
]
NOT_IN_PYTHON = [
    ("g01ebe", "L", [1, 0.5], 2, "df"),
    ("g01baf", "", [1, 0], 1, "idf"),
    ("g01bcf", "", [-1, 0], 1, "n"),
    ("g01bcf", "", [-1, 1], 2, "x"),
    ("g01caf", "", [0, 0], 1, "p"),
    ("g01caf", "", [0.5, -3], 2, "n"),
    ("g01ccf", "", [1, 0], 1, "p"),
    ("g01ccf", "", [0, 0], 2, "n"),
    ("g01bkf", "", [0, -1], 1, "rlamda"),
    ("g01bkf", "", [2e6, -1], 2, "k"),
    ("g01bkf", "", [2e6, 0], 3, "rlamda"),
    ("g01eff", "S", [-1, 0, 0], 1, "tail"),
    ("g01eff", "L", [-1, 0, 0], 2, "g"),
    ("g01eff", "L", [1, 0, 1], 3, "a"),
    ("g01eff", "U", [1, 1, 0], 3, "b"),
    ("g01fff", "", [1, 0, 0], 1, "p"),
    ("g01fff", "", [0, -1, 1], 2, "a"),
    ("g01fff", "", [0, 1, 0], 2, "b"),
    ("s14aaf", "", [171.63], 1, "x"),
    ("s14aaf", "", [-171.5], 2, "x"),
    ("s14aaf", "", [0], 3, "x"),
    ("s14aaf", "", [-1e-309], 3, "x"),
    ("s14aaf", "", [-3], 4, "x"),
    ("s14abf", "", [0], 1, "x"),
    ("s14abf", "", [1e306], 2, "x"),
    ("s14baf", "", [-1, 0], 1, "a"),
    ("s14baf", "", [-1, 1], 2, "x"),
]


@pytest.fixture(scope="module")
def fortran(link):
    program = link(PROGRAMS / "nag_call.f", wang=False)

    def call(name, tail, reals, ifail, unit=0):
        x, a, b = [*reals, 1, 1][:3]
        return run(program, input=f"{unit} {name} '{tail}' {x} {a} {b} {ifail}\n", check=False)

    return call


def outcome(done):
    value, ifail, _ = done.stdout.partition("RESULT")[2].split()
    return done.returncode, float(value), int(ifail)


def assert_message(text, name, code, argument):
    assert all(line.startswith(" ** ") and len(line) <= 80 for line in text.splitlines())
    for words in ("ABNORMAL EXIT", name.upper(), f"IFAIL = {code}", f"{argument.upper()} must be"):
        assert words in text


@pytest.mark.parametrize(("name", "tail", "reals", "code", "argument"), FAULTS + NOT_IN_PYTHON)
def test_a_fault_in_fortran(fortran, name, tail, reals, code, argument):
    silent = fortran(name, tail, reals, 1)
    assert (outcome(silent), silent.stderr) == ((0, 0, code), "")
    noisy = fortran(name, tail, reals, -1)
    assert outcome(noisy) == (0, 0, code)
    assert_message(noisy.stderr, name, code, argument)
    for ifail in (0, 12345):
        stopped = fortran(name, tail, reals, ifail)
        assert (stopped.returncode, stopped.stdout, stopped.stderr) == (1, "", noisy.stderr)


@pytest.mark.parametrize("ifail", [0, 1, -1, 12345])
@pytest.mark.parametrize(
    ("tail", "printed"), [("L", 0.7973), ("s", 0.4054), ("c", 0.5946), ("Upper", 0.2027)]
)
def test_a_valid_call_succeeds_whatever_ifail_holds(fortran, tail, printed, ifail):
    for name in ("g01ebf", "g01ebe"):
        status, value, code = outcome(fortran(name, tail, [0.85, 20], ifail))
        assert (status, round(value, 4), code) == (0, printed, 0)


@pytest.mark.parametrize(
    ("name", "true", "x"),
    [
        *(("s14aaf", mp.gamma, x) for x in (171.624376956302, -170.5, 5.563e-309, -5.563e-309)),
        *(("s14abf", mp.loggamma, x) for x in (2.559e305, 5e-324)),
    ],
)
def test_the_gamma_function_holds_up_to_its_limits(fortran, name, true, x):
    expected = pytest.approx(float(true(x)), rel=2e-14, abs=0)
    assert outcome(fortran(name, "", [x], 0)) == (0, expected, 0)


def test_x04aaf_moves_and_silences_the_message(fortran):
    moved = fortran("g01ebf", "L", [1, 0.5], -1, unit=6)
    assert (moved.stderr, moved.stdout.split()[-1]) == ("", "6")
    assert " ** DF = 5.0000000000000000E-001 on entry." in moved.stdout
    silenced = fortran("g01ebf", "L", [1, 0.5], 0, unit=-1)
    assert (silenced.returncode, silenced.stdout, silenced.stderr) == (1, "", "")


@pytest.mark.parametrize(("name", "tail", "reals", "code", "argument"), FAULTS)
def test_a_fault_in_python(name, tail, reals, code, argument, capfd):
    routine, arguments = getattr(ta, name), [*tail, *reals]
    expected = (*[0.0] * (3 if name == "g01eef" else 1), code)
    assert routine(*arguments, ifail=1) == expected
    with pytest.warns(ta.DomainWarning, match=f"{name}: {argument} must"):
        assert routine(*arguments, ifail=-1) == expected
    for ifail in (None, 0, 12345):
        with pytest.raises(ta.IfailError, match=f"{name}: {argument} must") as caught:
            routine(*arguments, ifail=ifail)
        assert pickle.loads(pickle.dumps(caught.value)).ifail == code
    assert capfd.readouterr() == ("", "")
