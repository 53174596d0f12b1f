"""The preprocessor's conditions: which macros they test, and which bring a line in."""

import itertools
import re
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from tailarea._relink.scan import gfortran, text

_DIRECTIVE = re.compile(r"\s*#\s*(\w+)(.*)", re.DOTALL)
_TESTED = re.compile(r"\b(?!defined\b)([A-Za-z_]\w*)(?:\s*(==|>=|>)\s*(\d+))?")
_MARK = "tailarea_line_"
_MOST_TRIALS = 40


def _directives(path: Path) -> Iterator[tuple[int, str, str]]:
    """Yield the number of each line, with its directive and the rest if it has one."""
    lines = enumerate(text.read(path).split("\n"), 1)
    for number, line in lines:
        while line.endswith("\\") and _DIRECTIVE.match(line):
            line = line[:-1] + next(lines, (0, ""))[1]
        found = _DIRECTIVE.match(line)
        yield (number, found[1], found[2]) if found else (number, "", "")


def _definitions(conditions: Iterable[str], given: list[str]) -> list[str]:
    """Return a -D flag for each macro tested, unless the user has said what that macro is."""
    named = {flag[2:].partition("=")[0] for flag in given if flag[:2] in ("-D", "-U")}
    tests = _TESTED.findall(re.sub(r"/\*.*?\*/|//.*", "", "\n".join(conditions)))
    flags = (
        f"-D{name}={int(value) + (relation == '>')}" if value else f"-D{name}"
        for name, relation, value in tests
        if name not in named
    )
    return list(dict.fromkeys(flags))


def tested(paths: Iterable[Path], given: list[str]) -> list[str]:
    """Return a -D flag for each macro that some files test. gfortran's own come first."""
    words = ("if", "ifdef", "ifndef", "elif")
    conditions = [rest for path in paths for _, word, rest in _directives(path) if word in words]
    flags = _definitions(conditions, given)
    return sorted(flags, key=lambda flag: not re.search("gnu|gfort|gcc", flag, re.IGNORECASE))


def has_directives(path: Path) -> bool:
    """Return whether a file was written for the preprocessor."""
    return any(word.startswith(("if", "define", "include")) for _, word, _ in _directives(path))


def bringing_in(
    path: Path, lines: Collection[int], given: list[str], scratch: Path
) -> Iterator[tuple[int, tuple[str, ...]]]:
    """Yield those lines that the preprocessor drops, each with flags that would keep it.

    The preprocessor itself decides, on a copy with only the directives and a mark for each line.
    """
    skeleton, around = [], {}
    chains: list[list[str]] = []
    for number, word, rest in _directives(path):
        if word.startswith("if"):
            chains.append([])
        if word.startswith(("if", "elif")) and chains:
            chains[-1].append(rest)
        if word == "endif":
            del chains[-1:]
        if word:
            skeleton.append(f"#{word}{rest}")
        elif number in lines and chains:
            skeleton.append(f"{_MARK}{number}")
            around[number] = _definitions(itertools.chain(*chains), given)
    (scratch / "skeleton.F90").write_text("\n".join([*skeleton, ""]), errors="replace")
    kept: dict[tuple[str, ...], set[str]] = {}

    def keeps(flags: tuple[str, ...], number: int) -> bool:
        if flags not in kept:
            words = [*given, f"-I{path.parent}", *flags, "-cpp", "-E", "skeleton.F90"]
            kept[flags] = set(gfortran.run(scratch, *words).output.split())
        return f"{_MARK}{number}" in kept[flags]

    for number, flags in around.items():
        sets = (chosen for size in range(4) for chosen in itertools.combinations(flags, size))
        found = next((s for s in itertools.islice(sets, _MOST_TRIALS) if keeps(s, number)), ())
        if found:
            yield number, found
