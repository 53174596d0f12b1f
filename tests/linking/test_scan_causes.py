"""`tailarea scan` names the one real cause, and its verdict agrees with a real link and run."""

from pathlib import Path

import imsl_caller
import pytest

from support import run
from tailarea._relink.signatures import IMSL

SAMPLES = Path(__file__).parent / "scan_samples"
CALL = "double precision g01ebf\ni = 0\nprint '(f6.4)', g01ebf('L', .85d0, 20d0, i)\n"
AREA = "0.7973"
# The t area below 1.725 on 20 df, which Wang's table gives as 0.95003.
SAMPLE_AREA = pytest.approx(0.95003, abs=1e-5)


@pytest.fixture
def sample(scan):
    def call(name, *words):
        return scan({p.name: p.read_text() for p in (SAMPLES / name).iterdir()}, ".", *words)

    return call


def built(report):
    """Run the last line, whatever the verdict."""
    return run("sh", "-c", report.out.splitlines()[-1], check=False)


def test_a_call_behind_ifdef(sample):
    report = sample("call_behind_ifdef")
    assert report.out.startswith("No call is compiled without -DHAVE_LIBNAG")
    assert (report.status, "taken as REAL(4)" in report.under("not fit")[0]) == (1, True)
    assert built(report).returncode == 0
    assert float(run("./a.out").stdout) != pytest.approx(0.22313, abs=1e-3)  # exp(-3/2)
    assert sample("call_behind_ifdef", "-UHAVE_LIBNAG").status == 0


@pytest.mark.parametrize(
    ("opening", "flags"),
    [
        ("#if defined(A) && \\\n !defined(B)", "-DA"),
        ("#if A\n#elif LIBRARY == 2", "-DLIBRARY=2"),
        ("#ifndef A\n#else", "-DA"),
        ("#if defined A && LEVEL > 1 /* NOT */", "-DA -DLEVEL=2"),
        ("#if 0", ""),
        ("#define A\n#ifdef A", ""),
    ],
)
def test_the_macro_that_brings_a_call_in(scan, opening, flags):
    hidden = f"{opening}\nx = s15abf(1d0, &\n i)\n#endif\n"
    report = scan({"a.F90": f"double precision s15abf\n{CALL}{hidden}end\n"})
    said = [line.partition(": ")[2] for line in report.under("leaves out")]
    assert said == [f"S15ABF: {flags} brings it in"] * bool(flags)
    assert report.output() == AREA


def test_directives_that_no_preprocessor_reads(scan):
    report = scan({"a.f90": f"#ifdef A\n{CALL}#endif\nend\n"})
    assert "-cpp" in report.under("Notes")[0]
    assert report.output() == AREA


def test_an_own_stub(sample):
    report = sample("own_stub")
    assert report.under("in place of") == ["stubs.f:1: G01EBF"]
    assert "will not use tailarea's G01EBF" in report.out
    assert (report.status, built(report).returncode) == (0, 0)
    assert "call to G01EBF" in run("./a.out").stdout


def test_a_stub_in_a_module_or_a_library(scan):
    stub = (
        "real(8) function g01ebf(s, t, d, i)\ncharacter s\nreal(8) t, d\ng01ebf = 0\nend function\n"
    )
    user = "use m\n" + CALL.partition("\n")[2] + "end\n"
    report = scan({"a/a.f90": user, "a/m.f90": f"module m\ncontains\n{stub}end\n"})
    assert (report.under("in place of"), report.output()) == (["a/m.f90:3: G01EBF"], "0.0000")
    Path("stub.f90").write_text(stub)
    run("sh", "-c", "gfortran -c stub.f90 && ar r libstub.a stub.o")
    report = scan({"b.f90": f"{CALL}end\n"}, "b.f90", "libstub.a")
    assert (report.under("provides"), len(report.under("in place of"))) == ([], 1)
    assert report.output() == "0.0000"


def test_a_broken_file_that_nothing_uses(sample):
    report = sample("unused_broken_file")
    assert report.under("nothing uses")[0].startswith("spare_header.f")
    assert float(report.output()) == SAMPLE_AREA


@pytest.mark.parametrize(
    "broken",
    [
        "subroutine help\nx = = 1\nend\n",
        "block data\ncommon /c/ x\ndata x /1\nend\n",
        "program other\nx = = 1\nend\n",
        "x = = 1\nend\n",
    ],
)
def test_a_broken_file_that_may_matter_is_a_problem(scan, broken):
    helper = "subroutine help\nend\n" * ("help" not in broken)
    report = scan({"a.f90": f"{CALL}call help\nend\n{helper}", "b.f90": broken})
    assert (report.status, report.under("nothing uses")) == (1, [])
    assert ": 1 problem." in report.out


def test_a_broken_copy_of_a_module(sample):
    report = sample("module_defined_twice")
    assert report.under("nothing uses")[0].startswith("all.f90")
    assert float(report.output()) == SAMPLE_AREA


def test_a_broken_copy_that_comes_first_and_is_no_program(scan):
    module, helper = "module m\n{}end\n", "subroutine help\n{}end\n"
    files = {f"{n}1.f90": text.format("x = = 1\n") for n, text in (("m", module), ("h", helper))}
    files |= {"m2.f90": module.format(""), "h2.f90": helper.format("")}
    report = scan(files | {"z.f90": f"use m\n{CALL}call help\nend\n"})
    assert (len(report.under("nothing uses")), report.output()) == (2, AREA)


def test_another_programs_module_does_not_stand_in(scan):
    main = f"use m\n{CALL}end\n"
    files = {"a/m.f90": "module m\nx = = 1\nend\n", "b/m.f90": "module m\nend\n"}
    assert scan(files | {"a/main.f90": main, "b/main.f90": main}).status == 1


def test_one_error_in_many_files(sample):
    report = sample("one_error_many_files")
    assert [line.partition(": ")[0] for line in report.under("compile")] == ["a.f90:2"]
    assert "\n4 more files need a module that did not compile" in report.out
    assert (report.status, ": 1 problem." in report.out) == (2, True)
    assert built(report).returncode == 1
    assert built(sample("one_error_many_files")).stderr.startswith("a.f90:2")


def test_a_module_that_many_files_lack_is_one_cause(scan):
    report = scan({f"{n}.f90": f"subroutine {n}\nuse absent\nend\n" for n in "abc"})
    (cause,) = report.under("compile")
    assert ("absent.mod" in cause, cause.endswith("(and 2 more files)")) == (True, True)


def test_a_file_that_needs_cpp_and_a_macro(sample):
    report = sample("needs_cpp_and_a_macro")
    assert report.under("compile") == ["main.f95: it compiles with -cpp -DGNU: scan it with that"]
    assert (report.status, built(report).returncode) == (2, 1)
    assert sample("needs_cpp_and_a_macro", "-cpp", "-DGNU").output() == "1"


def test_several_flags_are_found_at_once_and_the_rest_is_checked(scan):
    lines = ["module m", "#ifndef UNIX", "#error which system", "#endif", "real a$b"]
    lines += ["real, parameter :: c = (1" + " " * 50 + "+ 1)", "end"]
    module = "".join(f"{' ' * 6 * (line[0] != '#')}{line}\n" for line in lines)
    report = scan({"m.f": module, "a.f90": "use m\nx = s15abf(1d0, i)\nend\n"})
    (cause,) = report.under("compile")
    flags = {"-cpp", "-DUNIX", "-fdollar-ok", "-ffixed-line-length-132"}
    assert {word.rstrip(":") for word in cause.split() if word[0] == "-"} == flags
    assert "taken as REAL(4)" in report.under("not fit")[0]


def test_a_misfit_behind_an_error(sample):
    report = sample("misfit_behind_an_error")
    assert report.under("provides") == []
    assert report.under("not be checked") == ["main.f:5: G01EBF"]
    assert (report.status, built(report).returncode) == (2, 1)


def test_imsls_names(sample):
    report = sample("imsl_names")
    assert report.under("provides") == ["f77.f:3: ANORDF", "f77.f:3: DNORIN", "f77.f:3: DTDF"]
    assert report.under("IMSL's") == ["f77.f:4: MDFD: the function FDF replaced it, and is here"]
    assert (report.status, "--imsl" in report.out) == (1, True)
    assert built(report).stderr.count("undefined reference") == 1


@pytest.mark.parametrize("flags", [[], ["-fdefault-real-8", "-fdefault-double-8"]])
def test_every_imsl_name_is_found_and_fits(scan, tmp_path, flags):
    report = scan({}, str(imsl_caller.write(tmp_path)), *flags)
    assert {line.split()[-1].lower() for line in report.under("provides")} == set(IMSL)
    assert (report.status, "imsl.f90" in report.out.splitlines()[-1]) == (0, bool(flags))
    assert flags or report.output()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("print *, dtdf(1d0, 5d0)", "DTDF: its result is taken as REAL(4)"),
        ("print *, tin(.9, 5)", "TIN: argument DF is INTEGER(4)"),
        ("print *, alngam(2., ifault)", "it takes 1"),
        ("use tdf_int\nprint *, tdf(1d0, 5.)", "REAL(4) T, REAL(4) DF, or all REAL(8)"),
    ],
)
def test_an_imsl_call_that_does_not_fit(scan, text, words):
    report = scan({"a.f90": f"{text}\nend\n"})
    assert (report.status, words in report.under("not fit")[0]) == (1, True)


@pytest.mark.parametrize(
    ("text", "lacked"),
    [
        ("use rnun_int\nuse tdf_int\nuse linrg_int\ncall rnun(x)", "RNUN_INT LINRG_INT RNUN"),
        ("use tdf_int\nuse unheard_int", "UNHEARD_INT"),
        ("use imsl_libraries, only: tdf, unheard", "UNHEARD"),
        ("use msimsl\nimplicit none\nprint *, drnnof()", "DRNNOF"),
        ("use numerical_libraries\ncall dlinrg(x)", "DLINRG"),
        ("include 'link_fnl_shared.h'", "link_fnl_shared.h:"),
    ],
)
def test_imsl_names_that_we_lack(scan, text, lacked):
    report = scan({"a.f90": f"{text}\nend\n"})
    names = [line.replace("the module ", "").split()[1] for line in report.under("IMSL's")]
    assert (report.status, names, report.under("compile")) == (1, lacked.split(), [])


def test_a_public_library_is_named(scan):
    report = scan({"a.f90": "print *, prob(1., 2), d1mach(1)\ncall cdfchi\nend\n"})
    named = [line.split()[-5] for line in report.under("will not link")]
    assert named == ["SLATEC's,", "CERNLIB's,", "DCDFLIB's,"]


@pytest.mark.parametrize("fault", ["", "x = = 1\n"])
def test_the_programs_own_names_are_no_calls_of_ours(scan, fault):
    main = "use m\ndimension fin(2)\nfin = 0\ntin = 0\n{}"
    main += "print *, tin(1) + fin(1) + betai(1., 2., 7.)\n"
    files = {
        "a.f90": main.format(fault) + "end\n",
        "m.f90": "module m\nreal, dimension(2) :: &\n tin\nend\n",
        "nr.f90": "function betai(a, b, x)\nbetai = x\nend\n",
    }
    report = scan(files)
    assert "No call to a routine of tailarea" in report.out
    assert "imsl" not in report.out.lower()
    assert fault or float(report.output()) == 7


def test_a_betai_in_the_programs_library_stays_its_own(scan):
    Path("nr.f90").write_text("function betai(a, b, x)\nbetai = x\nend\n")
    run("sh", "-c", "gfortran -c nr.f90 && ar r libnr.a nr.o")
    main = "print *, betai(1., 2., 7.) + anordf(0.)\nend\n"
    report = scan({"a.f90": main}, "a.f90", "-L.", "-lnr")
    assert (report.under("provides"), float(report.output())) == (["a.f90:1: ANORDF"], 7.5)
    assert "takes X first" in scan({}, "a.f90").under("Notes")[0]
