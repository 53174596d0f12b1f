"""The program's compiler flags, sorted by what the scan may do with them."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

_TAKE_A_WORD = ("-I", "-D", "-U", "-L", "-l", "-J", "-o", "-x", "-isystem", "-MF", "-MT")
# They say what to write, or name the library that tailarea replaces.
_DROPPED = re.compile(r"-[cS]|-[oJM].*|-fsyntax-only|-l(nag|imsl|tailarea).*")
# They would write files, load code or hide calls, so they go only on the link line.
_NOT_RUN = re.compile(
    r"-([Og].*|pg?|pipe|-coverage|save-temps.*|W[alp],.*|s|v|rdynamic|shared"
    r"|f(plugin|dump|opt-info|profile|auto-profile|test-coverage|stack-usage|callgraph|lto|use-l"
    r"|diagnostics|c-prototypes|compare-debug|save-opt|whole-program|max-errors|message-len).*)"
)
_WARNINGS = re.compile(r"-(w|W[\w=-]*|pedantic.*)")
_LINKING = re.compile(r"-([lL].+|static.*|no-pie|pie)")
_COMPILING = re.compile(r"-([fmDU].+|std=.+|cpp|nocpp|pthread|nostdinc)")
# The library's source must be compiled with these too.
_CONVENTIONS = re.compile(
    r"-f(default-\w+-\d+|(real|integer)-\d+-\w+-\d+|(no-)?(underscoring|second-underscore|f2c))"
    r"|-m(32|x32|64)"
)


@dataclass
class Flags:
    """`before` and `after` stand around the files on the link line; the rest are for the scan."""

    before: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)
    compiling: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    linking: list[str] = field(default_factory=list)
    includes: list[Path] = field(default_factory=list)
    language: str = ""

    @property
    def conventions(self) -> list[str]:
        """Return those that change kinds, link names or how arguments are passed."""
        return [flag for flag in self.compiling if _CONVENTIONS.fullmatch(flag)]

    def add(self, flag: str) -> None:
        """Take one flag, joined to its value."""
        if _DROPPED.fullmatch(flag):
            return
        if flag.startswith("-x"):
            self.language = flag[2:].replace("none", "")
            return
        if _LINKING.fullmatch(flag):
            self.after.append(flag)
            self.linking.append(f"-L{os.path.abspath(flag[2:])}" if flag[1] == "L" else flag)
            return
        if folder := re.fullmatch(r"-(?:I|isystem)(.+)", flag):
            self.includes.append(Path(os.path.abspath(folder[1])))
        elif _NOT_RUN.fullmatch(flag):
            pass
        elif _WARNINGS.fullmatch(flag):
            self.warnings.append(flag)
        elif _COMPILING.fullmatch(flag):
            self.compiling.append(flag)
        else:
            raise ValueError(
                f"scan does not know the flag {flag}. It takes gfortran's, such as "
                "-fdefault-real-8 for -r8 and -fdefault-integer-8 for -i8"
            )
        self.before.append(flag)


def split(words: list[str]) -> tuple[list[str], Flags]:
    """Return the paths among a command's words, and the flags."""
    paths, flags = [], Flags()
    remaining = iter(words)
    for word in remaining:
        if word in _TAKE_A_WORD:
            value = next(remaining, "")
            if not value:
                raise ValueError(f"{word} needs a value")
            flags.add(word + value)
        elif not word.startswith("-"):
            paths.append(word)
        elif word != "--":
            flags.add(word)
    return paths, flags
