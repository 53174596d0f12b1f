"""What a scan has to say, and where."""

import enum
import os
from dataclasses import dataclass
from pathlib import Path


class Kind(enum.Enum):
    """The sections of the report, in order, by their titles."""

    BROKEN = "Files that do not compile"
    WAITING = "Files that wait for a module of those"
    UNUSED = "Files that do not compile, and that nothing uses"
    PROVIDED = "Calls that tailarea provides"
    UNCHECKED = "Calls that could not be checked"
    HIDDEN = "Calls that the preprocessor leaves out"
    SHADOWED = "Routines of the program's own, which run in place of tailarea's"
    LACKING = "Routines that look like NAG's, and that tailarea lacks"
    LACKING_IMSL = "Names that look like IMSL's, and that tailarea lacks"
    MISFIT = "Calls and declarations that do not fit"
    UNLINKED = "Other names that will not link"
    NOTE = "Notes"

    @property
    def is_problem(self) -> bool:
        """Return whether it keeps a program from linking rightly."""
        return self in (Kind.BROKEN, Kind.LACKING, Kind.LACKING_IMSL, Kind.MISFIT, Kind.UNLINKED)


@dataclass(frozen=True, order=True)
class Place:
    """A line of a file, or with 0 the whole file."""

    path: Path
    line: int = 0

    def __str__(self) -> str:
        return f"{shown(self.path)}:{self.line}" if self.line else shown(self.path)


@dataclass(frozen=True)
class Finding:
    """One line of the report. It is idle if its file is part of no program."""

    kind: Kind
    place: Place
    text: str
    is_idle: bool = False


def shown(path: Path) -> str:
    """Return a path from the working folder, if it is inside, that cannot be taken for a flag."""
    text = os.path.relpath(path) if path.is_relative_to(Path.cwd()) else str(path)
    return f"./{text}" if text[0] in "-@" else text
