"""The examples of the manual and the docstrings run, and its links lead somewhere."""

import doctest
import os
import re
import shutil
import sys
from pathlib import Path

import pytest

import tailarea
from support import ROOT, run
from tailarea import classic, stats

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def pages_with(language):
    found = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", found, ids=lambda page: page.name)


def assert_doctest_passes(text, name, names):
    test = doctest.DocTestParser().get_doctest(text, names, name, name, 0)
    assert doctest.DocTestRunner(optionflags=FLAGS).run(test).failed == 0


@pages_with("pycon")
def test_python_examples(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert_doctest_passes("\n".join(blocks(page, "pycon")), page.name, {})


@pages_with("console")
def test_shell_examples(page, tmp_path):
    folder = tmp_path / "checkout"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "build", "dist"))
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for block in blocks(page, "console"):
        commands = re.findall(r"^\$ (.*\n)", block, re.MULTILINE)
        if " " in tailarea.__file__:  # as docs/relinking.md advises
            commands = [f'eval "{c}"\n' if "$(tailarea flags" in c else c for c in commands]
        expected = re.sub(r"^\$ .*\n", "", block, flags=re.MULTILINE)
        output = run("bash", "-c", "exec 2>&1\n" + "".join(commands), cwd=folder, env=env).stdout
        assert doctest.OutputChecker().check_output(expected, output, FLAGS), output


def test_no_example_escapes_these_tests():
    """The README's one other block is the make targets that run them."""
    for page in PAGES:
        languages = set(re.findall(r"^```(\w+)", page.read_text(), re.MULTILINE))
        assert languages <= {"pycon", "console", "text"} | ({"sh"} if page == PAGES[0] else set())


@pytest.mark.parametrize("module", [tailarea, classic], ids=lambda module: module.__name__)
def test_docstrings(module):
    functions = {name: getattr(module, name) for name in module.__all__}
    for name, function in functions.items():
        if callable(function) and not isinstance(function, type):
            assert "Parameters\n" in function.__doc__
            assert_doctest_passes(function.__doc__, name, dict(functions))


def test_the_docstring_of_stats():
    assert ">>>" in stats.__doc__
    assert_doctest_passes(stats.__doc__, "stats", {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings}


def test_the_coefficients_are_those_that_their_generator_writes():
    written = run(sys.executable, ROOT / "tools" / "make_coefficients.py").stdout
    assert written == (ROOT / "fortran" / "core" / "coefficients.f90").read_text()
