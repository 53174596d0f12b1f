"""Running gfortran and nm in a scratch folder, and reading what they say."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

_PLAIN = ["-fno-diagnostics-show-caret", "-fdiagnostics-color=never", "-fmax-errors=0"]
_MESSAGE = re.compile(
    r"^(?:(.*?):(\d+):(?:(\d+):)? |[\w-]+: )?(error|fatal error|warning): (.*)",
    re.MULTILINE | re.IGNORECASE,
)
_UNDEFINED = re.compile(r"undefined (?:reference to [`']|symbol: )([\w$.]+)")
_ABSENT = re.compile(r"(?:cannot find|unable to find library) (-l[^\s:]+)")
_ASIDE = re.compile(r"in function|warning|NOTE")
_EDGE = re.compile(r'^edge: .* targetname: "\*?([^"]+)" label: "(.*):(\d+):\d+" }', re.MULTILINE)


@dataclass(frozen=True)
class Message:
    """One diagnostic. The file is empty and the line 0 if it has no place."""

    file: str
    line: int
    column: int
    is_error: bool
    text: str


@dataclass(frozen=True)
class Outcome:
    """What came of one run."""

    succeeded: bool
    output: str

    @property
    def messages(self) -> list[Message]:
        """Return its diagnostics. One with two places takes the first, which is the user's."""
        found: list[Message] = []
        first = None
        for file, line, column, level, text in _MESSAGE.findall(self.output):
            place = first or (file, int(line or 0), int(column or 0))
            first = place if text == "(1)" else None
            if not first:
                plain = re.sub(r" at \([12]\)| \[-W.*\]$", "", text)
                found.append(Message(*place, level.lower() != "warning", plain))
        return found

    @property
    def errors(self) -> list[Message]:
        """Return why it failed."""
        errors = [message for message in self.messages if message.is_error]
        return errors or [Message("", 0, 0, True, self.output.strip().partition("\n")[0])]


@dataclass(frozen=True)
class Link:
    """What came of linking: the symbols left undefined, and the first complaint if it failed."""

    undefined: set[str]
    absent_library: str
    complaint: str


def link(folder: Path, *words: str | Path) -> Link:
    """Link a program, which is never run."""
    outcome = run(folder, *words, "-o", "trial")
    absent = _ABSENT.search(outcome.output)
    lines = (line for line in outcome.output.splitlines() if not _ASIDE.search(line))
    complaint = "" if outcome.succeeded else next(lines, "it failed")
    return Link(set(_UNDEFINED.findall(outcome.output)), absent[1] if absent else "", complaint)


def run(folder: Path, *words: str | Path) -> Outcome:
    """Run gfortran. Whatever it writes, module files included, goes to the folder."""
    return _run(folder, "gfortran", *_PLAIN, *words)


def symbols(compiled: Path) -> dict[str, str]:
    """Return an object's global symbols, each with nm's letter for its sort."""
    outcome = _run(compiled.parent, "nm", "-gP", compiled)
    if not outcome.succeeded:
        raise ValueError(f"nm cannot read what gfortran wrote: {outcome.output.strip()}")
    rows = (line.split() for line in outcome.output.splitlines() if not line.startswith("nm:"))
    return {name: letter for name, letter, *_ in rows}


def calls(graph: Path) -> Iterable[tuple[str, str, int]]:
    """Return the symbol, file and line of each call in what -fcallgraph-info wrote."""
    text = os.fsdecode(graph.read_bytes())
    return [(symbol, file, int(line)) for symbol, file, line in _EDGE.findall(text)]


def _run(folder: Path, tool: str, *words: str | Path) -> Outcome:
    program = shutil.which(tool)
    if not program:
        raise ValueError(f"scan needs {tool}, and it is not on the PATH. Install gfortran")
    done = subprocess.run(
        [os.path.abspath(program), *words],
        cwd=folder,
        env=os.environ | {"LC_ALL": "C"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
    )
    return Outcome(done.returncode == 0, os.fsdecode(done.stdout))
