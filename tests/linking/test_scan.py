"""`tailarea scan`. Whenever it says that a program links, its last line is run to prove it."""

from pathlib import Path

import pytest

from support import PROGRAMS, run
from tailarea import _cli
from tailarea._relink.signatures import ROUTINES

# G01EBF('L', 0.85, 20) in NAG's example.
AREA = "0.7973"


def program(declaration="DOUBLE PRECISION G01EBF", statement="P = G01EBF('L', T, DF, IFAIL)"):
    """Return text that suits both source forms. The declaration is line 3, and the call line 6."""
    lines = [
        "PROGRAM OLD",
        "DOUBLE PRECISION T, DF, P",
        declaration,
        "DATA T, DF /.85D0, 20D0/",
        "IFAIL = 0",
        statement,
        "PRINT '(F6.4)', P",
        "END",
    ]
    return "".join(f"      {line}\n" for line in "\n".join(lines).split("\n"))


both_forms = pytest.mark.parametrize("name", ["old.f", "old.f90"])
DOUBLE = "DOUBLE PRECISION G01EBF"


@both_forms
def test_a_right_program(scan, name):
    report = scan({name: program()})
    assert report.under("provides") == [f"{name}:6: G01EBF"]
    assert report.output() == AREA


def test_every_routine_is_found_and_fits(scan):
    report = scan({}, str(PROGRAMS / "every_routine.f"))
    assert {line.split()[-1].lower() for line in report.under("provides")} == set(ROUTINES)
    assert (report.status, report.under("Notes")) == (0, [])
    assert "-ltailarea_wang" in report.out.splitlines()[-1]


MISTAKES = [
    ("REAL G01EBF", "P = G01EBF('L', T, DF, IFAIL)", 3, "result is taken as REAL(4)"),
    ("LOGICAL L", "P = G01EBF('L', T, DF, IFAIL)", 6, "result is taken as REAL(4)"),
    (DOUBLE, "P = G01EBF('L', .85, DF, IFAIL)", 6, "argument T is REAL(4)"),
    (DOUBLE, "P = G01EBF('L', T, 20, IFAIL)", 6, "argument DF is INTEGER(4)"),
    (DOUBLE, "P = G01EBF(1, T, DF, IFAIL)", 6, "argument TAIL is INTEGER(4)"),
    (DOUBLE, "P = G01EBF('L', T, DF, FAIL)", 6, "argument IFAIL is REAL(4)"),
    (f"{DOUBLE}; INTEGER*8 IFAIL", "P = G01EBF('L', T, DF, IFAIL)", 6, "IFAIL is INTEGER(8)"),
    (DOUBLE, "P = G01EBF('L', T, DF, 0)", 6, "pass a variable"),
    (f"{DOUBLE}; PARAMETER (K = 1)", "P = G01EBF('L', T, DF, K)", 6, "pass a variable"),
    (DOUBLE, "P = G01EBF('L', T, DF)", 6, "it takes 4"),
    (f"{DOUBLE}, A(1)", "P = G01EBF('L', A, DF)", 6, "it takes 4"),
    (DOUBLE, "P = G01EBF('L', T, DF, IFAIL, 1)", 6, "it takes 4"),
    ("LOGICAL L", "CALL G01EBF('L', T, DF, IFAIL)", 6, "used as a subroutine"),
    ("REAL PROBT", "P = PROBT(.85, 20.)", 6, "used as a function"),
    ("LOGICAL L", "CALL PROBT(DF, T, P)", 6, "PROBT: argument V is REAL(8)"),
    ("DOUBLE PRECISION G01BAF", "P = G01BAF(DF, T, IFAIL)", 6, "argument IDF is REAL(8)"),
    ("DOUBLE PRECISION G01EBE", "P = G01EBE('L', .85, 20., IFAIL)", 3, "declared REAL(4)"),
]


@both_forms
@pytest.mark.parametrize(("declaration", "statement", "line", "words"), MISTAKES)
def test_a_mistake(scan, name, declaration, statement, line, words):
    report = scan({name: program(declaration, statement)})
    assert report.status == 1
    assert any(f.startswith(f"{name}:{line}: ") and words in f for f in report.under("not fit"))


def test_each_wrong_call_is_found_among_right_ones(scan):
    right, wrong = "P = G01EBF('L', T, DF, IFAIL)", "P = G01EBF('L', T, 20., IFAIL)"
    body = program(statement=f"{right}\n{wrong}\n{right}\n{wrong}")
    inside = body.replace("PROGRAM OLD", "SUBROUTINE S")
    module = f"module m; contains\n{inside}".rstrip() + " subroutine\nend module\n"
    report = scan({"a.f": body, "b.f90": module})
    places = [finding.partition(": ")[0] for finding in report.under("not fit")]
    assert places == ["a.f:7", "a.f:9", "b.f90:8", "b.f90:10"]


@pytest.mark.parametrize(
    ("declaration", "statement"),
    [
        ("REAL*8 G01EBF\nEXTERNAL G01EBF", "P = G01EBF('Lower', T, DF, IFAIL)"),
        (f"{DOUBLE}, A(1)", "A(1) = T\nP = G01EBF('L', A, DF, IFAIL)"),
        (DOUBLE, "P = G01EBF(1HL, T, DF, IFAIL)"),
        (f"{DOUBLE}, X01AAF", "P = G01EBF('L', T, DF, IFAIL) + 0*X01AAF(0.)"),
        ("LOGICAL L", "CALL G01SBF(1, 'L', 1, T, 1, DF, P, IVALID, IFAIL)"),
        (f"{DOUBLE}\nREAL G01ECF", "CALL X04AAF(1, 6)\nP = G01EBF('L', T, DF, IFAIL)"),
        (f"{DOUBLE}, E04UCF(2), S15ABF", "E04UCF(1) = T\nP = G01EBF('L', E04UCF(1), DF, IFAIL)"),
        (f"{DOUBLE}, S15ABF\nS15ABF(P) = P", "P = S15ABF(G01EBF('L', T, DF, IFAIL))"),
        (DOUBLE, "P = G01EBF('L', T, DF, IFAIL) ! CALL E04UCF(X)\nCALL FLUSH(6)\nX = SECOND()"),
    ],
)
def test_an_old_habit_that_does_no_harm(scan, declaration, statement):
    assert scan({"old.f": program(declaration, statement)}).output() == AREA


def test_the_programs_own_sins_are_not_ours(scan):
    sins = "P = G01EBF('L', T, DF, IFAIL)\nCALL WORK(T)\nCALL WORK(IFAIL, 2)"
    report = scan({"old.f": program(statement=sins) + "      SUBROUTINE WORK(A)\n      END\n"})
    assert "-std=legacy" in report.out.splitlines()[-1]
    assert report.output() == AREA


def test_routines_that_we_lack(scan):
    calls = "CALL E04UCF(T)\nCALL F07ADF(T)\nP = S17AEF(T, IFAIL)\nP = G01ECE(T)\nCALL PLOT(T)"
    report = scan({"old.f": program(statement=calls)})
    assert report.status == 1
    assert report.under("lacks") == [
        "old.f:6: E04UCF",
        "old.f:7: F07ADF: it is LAPACK's DGETRF",
        "old.f:8: S17AEF: use the intrinsic BESSEL_J0",
        "old.f:9: G01ECE: call G01ECF, the same in double precision",
    ]
    assert report.under("will not link")[0].startswith("old.f:10: PLOT: no file defines it")


OWN = """\
      REAL FUNCTION PROBT(A)
      ENTRY X02AJF(A)
      PROBT = A
      END
      SUBROUTINE E04UCF
      END
"""
CALLS_OWN = "P = G01EBF('L', T, DF, IFAIL) + PROBT(0.) + X02AJF(0.)\nCALL E04UCF"


@pytest.mark.parametrize("flags", [[], ["-fno-underscoring"]])
def test_the_programs_own_routines_are_ignored(scan, flags):
    report = scan({"old.f": program(statement=CALLS_OWN), "lib/own.f": OWN}, ".", *flags)
    assert report.under("provides") == ["old.f:6: G01EBF"]
    assert report.output() == AREA


def test_an_own_probt_clashes_with_dprobt(scan):
    report = scan({"old.f": program(statement="CALL DPROBT(DF, T, P)") + OWN})
    assert report.status == 1
    assert "rename the program's own" in report.out


def interface(result="real(8)", t="real(8)", more=""):
    return f"""interface
      {result} function g01ebf(side, t, df, ifail)
        character(*), intent(in) :: side
        {t} :: t
        real(8) :: df
        integer{more} :: ifail
      end function
    end interface"""


def with_module(declarations, statement="p = g01ebf('L', .85d0, 20d0, i)"):
    """The user of the module comes first in the alphabet."""
    return {
        "a.f90": f"use z\nreal(8) p\ni = 0\n{statement}\nprint '(f6.4)', p\nend\n",
        "sub/z.f90": f"module z\n{declarations}\nend module\n",
    }


@pytest.mark.parametrize(
    "declarations",
    [
        interface(),
        interface(more=", optional, intent(out)"),
        "real(8), external :: g01ebf",
        "use nag_library",
        "use nag_library, only: g01ebf => nagf_stat_prob_students_t",
    ],
)
def test_a_right_module(scan, declarations):
    report = scan(with_module(declarations) | {"z.mod": "stale", "sub/z.mod": "stale"})
    assert report.under("provides") == ["a.f90:4: G01EBF"]
    assert report.output() == AREA


@pytest.mark.parametrize(
    ("declarations", "t", "words"),
    [
        (interface(result="real"), ".85d0", "result is taken as REAL(4)"),
        (interface(t="real"), ".85", "argument T is REAL(4)"),
        (interface(t="real(8), value"), ".85d0", "by value"),
        (interface(t="real(8), dimension(:)"), "[.85d0]", "assumed-shape"),
        ("real, external :: g01ebf", ".85d0", "result is taken as REAL(4)"),
        ("real(8), external :: g01ebf", ".85", "argument T is REAL(4)"),
        ("use nag_library", ".85", "the arguments must be CHARACTER(1) TAIL, REAL(8) T"),
    ],
)
def test_a_wrong_module(scan, declarations, t, words):
    report = scan(with_module(declarations, f"p = g01ebf('L', {t}, 20d0, i)"))
    (finding,) = report.under("not fit")
    assert (report.status, finding.partition(": ")[0]) == (1, "a.f90:4")
    assert words in finding


@pytest.mark.parametrize(
    "construct",
    [
        "do j = 1, 3; if (j > i) print *, {}; end do",
        "select case (i); case (1); p = {}; end select",
        "do while (i < 0); block; real(8) a(2); a = 2*{}; end block; end do",
        "p = merge(0d0, 1d0, {} > 0 .and. i > 0)",
        "p = sum([(max(0d0, sqrt(abs(-1d0/{}))), j = 1, i)])",
        "!$omp parallel do\ndo j = 1, 3; p = {}; end do",
        "call s; contains; subroutine s; p = {}; end subroutine",
    ],
)
def test_a_wrong_interface_is_found_in_any_construct(scan, construct):
    files = with_module(interface(result="real"), construct.format("g01ebf('L', p, p, i)"))
    files["a.f90"] = files["a.f90"].replace("print '(f6.4)', p\n", "")
    assert "taken as REAL(4)" in scan(files, ".", "-fopenmp").under("not fit")[0]


def test_a_mistake_inside_a_module_does_not_spoil_its_users(scan):
    inside = "contains\nreal function f()\nf = s15abf(1d0, i)\nend function"
    report = scan(with_module(inside, "p = f() + s15acf(1d0, i)"))
    assert [f.partition(": ")[0] for f in report.under("not fit")] == ["a.f90:4", "sub/z.f90:4"]
    assert report.under("compile") == []


def test_a_wide_ifail_through_nag_library(scan):
    report = scan(with_module("use nag_library\ninteger(8) i"))
    assert (report.under("provides"), report.under("Notes")) == (["a.f90:4: G01EBF"], [])


def test_a_name_that_nag_library_lacks(scan):
    report = scan({"a.f90": "use nag_library, only: nag_wp, f07aaf\nend\n"})
    assert (report.status, report.under("lacks")) == (1, ["a.f90:1: F07AAF: it is LAPACK's DGESV"])
    calls = "print *, g05saf(1)\ncall e04ucf\nend\n"
    report = scan({"a.f90": f"use nag_library\nimplicit none (type, external)\n{calls}"})
    assert (report.status, report.under("lacks")) == (1, ["a.f90:3: G05SAF", "a.f90:4: E04UCF"])


@both_forms
def test_include_files(scan, name):
    files = {
        f"src/{name}": program("INCLUDE 'types.inc'", f"INCLUDE 'call{Path(name).suffix}'"),
        "inc/types.inc": "\n      REAL G01EBF\n",
        f"src/call{Path(name).suffix}": "\n\n      P = G01EBF('L', T, DF, IFAIL)\n",
    }
    report = scan(files)
    assert report.under("provides") == [f"src/call{Path(name).suffix}:3: G01EBF"]
    assert [f.partition(": ")[0] for f in report.under("not fit")] == ["inc/types.inc:2"]
    assert scan({"inc/types.inc": f"      {DOUBLE}\n"}).output() == AREA
    assert scan({}, f"src/{name}", "-I", "inc").output() == AREA
    assert "types.inc" in scan({}, f"src/{name}").under("compile")[0]


def numbered(text):
    return "".join(f"{line:72}OLD{n:05}\n" for n, line in enumerate(text.splitlines()))


LAYOUTS = {
    "tabs": ("old.f", lambda text: text.replace("      ", "\t").replace("     &", "\t1")),
    "sequence numbers": ("old.f", numbered),
    "a path with spaces": ("my old; $work/it's a.f", str),
    "windows": ("OLD.FOR", lambda text: b"\xef\xbb\xbf" + text.replace("\n", "\r\n").encode()),
    "utf-16": ("old.f", lambda text: text.replace("\n", "\r\n").encode("utf-16")),
    "latin-1": ("old.f77", lambda text: text.encode() + b"C     \xe9t\xe9"),
    "blanks in names": ("old.ftn", lambda text: text.replace("G01EBF", "G01 EBF")),
    "the preprocessor": ("old.F", lambda text: f"{text}#if 0\nnonsense\n#endif\n"),
}


@pytest.mark.parametrize(("name", "save"), LAYOUTS.values(), ids=LAYOUTS)
def test_a_layout(scan, name, save):
    right = program().replace("T, DF, IFAIL", "T,\n     & DF, IFAIL")
    report = scan({name: save(right)})
    assert report.under("provides") == [f"{name}:6: G01EBF"]
    assert report.output() == AREA
    report = scan({name: save(right.replace(DOUBLE, "REAL G01EBF"))})
    assert [f.partition(": G01EBF")[0] for f in report.under("not fit")] == [f"{name}:3"]


def test_lines_that_end_in_cr_are_not_taken_for_one_comment(scan):
    report = scan({"old.f": f"C\n{program()}".replace("\n", "\r")})
    assert (report.status, "CR alone" in report.under("compile")[0]) == (2, True)


def test_a_file_that_does_not_compile_leaves_the_rest_scanned(scan):
    broken = "      SUBROUTINE B\n      X = = 1\n      CALL E04UCF(X)\n      END\n"
    report = scan({"b.f": broken, "old.f": program("REAL G01EBF")})
    assert report.status == 1
    assert report.under("compile")[0].startswith("b.f:2: ")
    assert (report.under("lacks"), len(report.under("not fit"))) == (["b.f:3: E04UCF"], 1)


def test_the_flag_that_a_file_needs_is_suggested(scan):
    report = scan({"old.f": program().replace("IFAIL)", " " * 50 + "IFAIL)")})
    assert report.status == 2
    assert "it compiles with -ffixed-line-length-132" in report.out
    assert scan({}, ".", "-ffixed-line-length-132").output() == AREA


@pytest.mark.parametrize(
    ("flag", "text", "from_source"),
    [
        ("-fdefault-integer-8", program(), True),
        ("-fdefault-integer-8", "use nag_library\n" + program("LOGICAL L"), True),
        ("-fdefault-integer-8", program(f"{DOUBLE}; INTEGER*4 IFAIL"), False),
        ("-fdefault-real-8", program(), True),
        ("-fdefault-real-8", program().replace("DOUBLE PRECISION", "REAL"), False),
    ],
)
def test_the_flags_choose_the_form_of_the_library(scan, flag, text, from_source):
    report = scan({"old.f90": text.replace("      PROGRAM OLD\n", "")}, "old.f90", flag)
    assert report.status == 0
    assert report.out.splitlines()[-1].startswith("tailarea source") == from_source
    assert from_source or report.output() == AREA


def test_a_flag_can_make_a_misfit(scan):
    report = scan({"old.f": program("REAL*8 G01EBF")}, ".", "-fdefault-real-8")
    assert report.under("not fit") == [
        "old.f:3: G01EBF: its result is taken as REAL(8), and must be declared REAL(16)"
    ]


def test_a_makefiles_flags_write_nothing(scan):
    words = (
        "-O2 -g -Wall -std=legacy -c -o old.o -J mods -MD -fdump-tree-all=dump -save-temps -lnag"
    )
    report = scan({"old.f": program()}, *words.split(), "old.f", "-lm")
    assert "-lnag" not in report.out
    assert report.output() == AREA


def test_a_copy_of_our_source_is_not_the_programs_own(scan, capsys):
    _cli.main(["source", "."])
    assert scan({"old.f": program("REAL G01EBF")}).status == 1


def test_several_programs_in_one_folder(scan):
    def folder(name, df):
        return {
            f"{name}/main.f90": "use data\n" + program().replace("20D0", "N").partition("\n")[2],
            f"{name}/data.f90": f"module data\nreal(8), parameter :: n = {df}\nend\n",
        }

    own = {"c.f": program() + "      REAL*8 FUNCTION G01EBF()\n      END\n"}
    report = scan(folder("a", 20) | folder("b", 1))
    assert (report.output(-2), report.output(-1)) == (AREA, "0.7242")  # 1/2 + atan(0.85)/pi
    report = scan(own, "a", "b", "c.f")
    assert (report.status, len(report.under("provides"))) == (0, 2)


def test_an_old_copy_of_a_file_is_left_off_the_link_line(scan):
    helper = "      SUBROUTINE HELP\n      END\n"
    main = program(statement="P = G01EBF('L', T, DF, IFAIL)\nCALL HELP")
    report = scan({"main.f": main, "help.f": helper, "old/help.f": helper})
    assert report.under("Notes")[0].startswith("old/help.f: it is left off")
    assert report.output() == AREA


def test_c_files_objects_and_libraries_supply_routines(scan):
    main = program(statement="P = G01EBF('L', T, DF, IFAIL)\nCALL HELP")
    assert scan({"main.f": main, "help.c": "void help_(void) {}\n"}).output() == AREA
    run("gfortran", "-c", "help.c")
    run("ar", "r", "libhelp.a", "help.o")
    assert scan({}, "main.f").status == 1
    for words in (["help.o"], ["libhelp.a"], ["-L.", "-lhelp"]):
        assert scan({}, "main.f", *words).output() == AREA


def test_a_routine_that_is_passed_on_is_said_to_be_unchecked(scan):
    main = program("EXTERNAL G01EBF", "CALL USER(G01EBF)")
    report = scan({"old.f": main + "      SUBROUTINE USER(F)\n      EXTERNAL F\n      END\n"})
    assert report.under("provides") == ["old.f:6: G01EBF"]
    assert "not checked" in report.under("Notes")[0]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["absent.f"], "absent.f: there is no such file"),
        (["docs"], "found no Fortran file"),
        (["-O2"], "name the program's files"),
        (["old.f", "-r8"], "does not know the flag -r8"),
        (["old.f", "-fno-such-flag"], "-fno-such-flag"),
        (["old.f", "-freal-8-real-16"], "cannot follow"),
        (["old.f", "-lnosuchlibrary"], "cannot find -lnosuchlibrary"),
        (["old.f", "-I"], "-I needs a value"),
    ],
)
def test_what_cannot_be_read(scan, words, cause):
    report = scan({"old.f": program(), "docs/notes.txt": ""}, *words)
    assert (report.status, report.out) == (2, "")
    assert cause in report.err


def test_a_missing_compiler_is_named(scan, monkeypatch):
    monkeypatch.setenv("PATH", "")
    report = scan({"old.f": program()})
    assert (report.status, "needs gfortran" in report.err) == (2, True)
