"""Finding a program's files. Their text is searched only for what orders the compiling."""

import errno
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from tailarea._relink.scan import text
from tailarea._relink.scan.findings import Place
from tailarea._relink.scan.flags import Flags
from tailarea._relink.source import is_generated

# The name that a copy of a file gives itself in gfortran's messages.
ITSELF = "the file itself"

_FIXED = (".f", ".for", ".ftn", ".fpp", ".f77")
_FREE = (".f90", ".f95", ".f03", ".f08", ".f18")
_BINARY = re.compile(r".*\.(o|a|so[.\d]*|dylib)")
_LINE = re.IGNORECASE | re.MULTILINE
_INCLUDE = re.compile(r"""^[ \t]*(?:#[ \t]*)?include[ \t]*['"<]([^'">\n]+)""", _LINE)
_MODULE = re.compile(
    r"^[ \t]*(?:module[ \t]+|submodule[ \t]*\(.*\)[ \t]*)(\w+)(?=[ \t]*(?:[!;]|$)|[ \t]{9})", _LINE
)
_USE = re.compile(
    r"(?:^|;)[ \t]*(?:use\b(?:[\s&,:]|non_intrinsic)*|submodule[ \t]*\((?:.*:)?[ \t]*)(\w+)", _LINE
)


@dataclass(eq=False)
class Source:
    """A file to compile. Its language is the word for gfortran's -x, if its ending will not do."""

    path: Path
    language: str
    is_free: bool
    is_preprocessed: bool
    included: dict[str, Path] = field(default_factory=dict)
    modules: set[str] = field(default_factory=set)
    uses: set[str] = field(default_factory=set)

    @property
    def is_c(self) -> bool:
        """Return whether it is C, which may only supply routines."""
        return self.path.suffix == ".c"

    @property
    def paths(self) -> list[Path]:
        """Return its own path, and those of the files that it includes."""
        return [self.path, *self.included.values()]

    @cached_property
    def outline(self) -> text.Outline:
        """Return what its text shows."""
        return text.outline([] if self.is_c else self.paths, self.is_free)

    def words(self, name: str) -> list[str]:
        """Return what gives it, under a name, to gfortran."""
        return ["-x", self.language, name, "-x", "none"] if self.language else [name]

    def place(self, name: str, line: int) -> Place:
        """Return the place that gfortran means. It names an INCLUDE file as the text does."""
        path = self.path if name == ITSELF else self.path.parent / self.included.get(name, name)
        return Place(Path(os.path.normpath(path)), line)


def find(names: Iterable[str], flags: Flags) -> tuple[list[Source], list[Path]]:
    """Return the sources, and the objects and libraries. Adds a -I that an INCLUDE needs."""
    named: list[Path] = []
    beside: list[Path] = []
    for name in names:
        path = Path(os.path.abspath(name))
        if path.is_dir():
            beside += _walk(path)
        elif path.is_file():
            named.append(path)
        else:
            raise FileNotFoundError(errno.ENOENT, "there is no such file or folder", name)
    binaries = [path for path in named if _BINARY.fullmatch(path.name)]
    chosen = [path for path in named if path not in binaries]
    chosen += [p for p in beside if p.suffix.lower() in _FIXED + _FREE or p.suffix == ".c"]
    distinct = {path.resolve(): path for path in reversed(chosen)}
    sources = [_read(p, flags, named + beside) for p in sorted(distinct.values())]
    included = {path.resolve() for source in sources for path in source.included.values()}
    sources = [s for s in sources if s.path.resolve() not in included and not is_generated(s.path)]
    if all(source.is_c for source in sources):
        raise ValueError("found no Fortran file. Name one whose ending is not the usual .f or .f90")
    return sources, binaries


_Thing = TypeVar("_Thing")


def nearest(things: dict[Path, _Thing], to: Path) -> list[_Thing]:
    """Return the things whose paths share most folders with another, the least deep first."""
    shared = {path: len(os.path.commonpath([path, to])) for path in things}
    paths = [path for path in things if shared[path] == max(shared.values())]
    return [things[path] for path in sorted(paths, key=lambda path: len(path.parts))]


def _walk(folder: Path) -> Iterator[Path]:
    """Yield its files, but not hidden ones, nor the probes that CMake leaves."""

    def refuse(error: OSError) -> None:
        raise error

    seen = set()
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        seen.add(Path(parent).resolve())
        folders[:] = [
            name
            for name in sorted(folders)
            if name[0] != "." and name != "CMakeFiles" and Path(parent, name).resolve() not in seen
        ]
        paths = (Path(parent, name) for name in sorted(names) if name[0] != ".")
        yield from (path for path in paths if path.is_file())


def _read(path: Path, flags: Flags, others: list[Path]) -> Source:
    ending = path.suffix.lower()
    language = flags.language if ending != ".c" else ""
    known = ending in (*_FIXED, *_FREE, ".c") and ending not in (".f77", ".f18")
    if not language and not (known and path.suffix in (ending, ending.upper())):
        language = ("f95" if ending in _FREE else "f77") + "-cpp-input" * path.suffix.isupper()
    forms = [flag for flag in flags.compiling if flag in ("-ffree-form", "-ffixed-form")]
    by_name = ending in _FREE or (language.startswith("f95") and ending not in _FIXED)
    is_free = forms[-1] == "-ffree-form" if forms else by_name
    asked = [flag for flag in flags.compiling if flag in ("-cpp", "-nocpp")]
    by_ending = "cpp" in language if language else path.suffix.isupper() or ending == ".fpp"
    source = Source(path, language, is_free, asked[-1] == "-cpp" if asked else by_ending)

    unread = [] if source.is_c else [path]
    while unread:
        reading = unread.pop()
        code = text.read(reading)
        source.modules |= {name.lower() for name in _MODULE.findall(code)}
        source.uses |= {name.lower() for name in _USE.findall(code)}
        for name in _INCLUDE.findall(code):
            found = _locate(name, [path.parent, reading.parent], flags, others)
            if found and found != path and name not in source.included:
                source.included[name] = found
                unread.append(found)
    return source


def _locate(name: str, folders: list[Path], flags: Flags, others: list[Path]) -> Path | None:
    """Return an included file. One that is elsewhere among those scanned adds to the flags."""
    for folder in [*folders, *flags.includes]:
        if os.path.isfile(folder / name):
            return Path(os.path.normpath(folder / name))
    matches = {p: p for p in others if str(p).endswith(os.sep + name)}
    if not matches:
        return None
    found = nearest(matches, folders[0])[0]
    flags.add(f"-I{os.path.relpath(str(found).removesuffix(name))}")
    return found
