"""A file's own text with its results marked: all that a page needs to know of a check."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Verdict = Literal["reproduced", "differs", "inconsistent", "unchecked"]


@dataclass(frozen=True, slots=True)
class Mark:
    """One printed number, which is `text[start:end]` of its line."""

    line: int
    start: int
    end: int
    verdict: Verdict
    recomputed: str  # empty if there is no value
    note: str  # the cause, or the reason why it is unchecked
    crosses_alpha: bool
    place: str | None


@dataclass(frozen=True)
class MarkedFile:
    """One file. A huge one has only the first of the lines that need a look, and their marks."""

    name: str
    counts: Mapping[Verdict, int] = field(default_factory=dict)  # in the whole file
    lines: Mapping[int, str] = field(default_factory=dict)  # by number, in order
    parts: Mapping[int, str] = field(default_factory=dict)  # pages or sheets, by first line
    marks: list[Mark] = field(default_factory=list)  # in order, and without overlap
    whole: bool = True  # every line is here
    assumptions: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)  # how tables that mostly differ were read
    refusal: str = ""  # why the file could not be checked
