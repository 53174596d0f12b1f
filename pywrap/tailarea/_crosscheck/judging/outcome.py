"""The verdicts on one file."""

import os
from dataclasses import dataclass, field

from ..claims import Table
from ..readings.results import Inconsistency
from ..sources.blocks import Places
from .verdicts import DIFFERS, REPRODUCED, UNCHECKED, Judgement


@dataclass
class Outcome:
    """All that a report needs to know of a file."""

    path: str | None  # None for the published tables, and '-' for standard input
    judgements: list[Judgement] = field(default_factory=list)
    unchecked: list[Table] = field(default_factory=list)  # those that were never judged
    inconsistent: list[Inconsistency] = field(default_factory=list)  # in order
    skipped: dict[int, str] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)  # with headers, and what would mend them
    places: Places = field(default_factory=Places)
    wordy: bool = False  # it opens with words, as a paper does, and not with rows of numbers
    refusal: str = ""  # why the file could not be read
    identity: os.stat_result | None = None
    text: list[str] | None = None  # its lines, if they were asked for and are few enough

    @property
    def name(self) -> str:
        """What a report calls the file."""
        return {None: "the published tables", "-": "standard input"}.get(self.path) or str(
            self.path
        )

    def count(self, bits: int) -> int:
        """Count the results that have any of these marks."""
        never_judged = sum(map(len, self.unchecked)) if bits & UNCHECKED else 0
        return never_judged + sum(judged.count(bits) for judged in self.judgements)

    @property
    def checked(self) -> int:
        """The number of results that were recomputed."""
        return self.count(REPRODUCED | DIFFERS)

    @property
    def has_verdict(self) -> bool:
        """Whether any number was found to be right or wrong."""
        return bool(self.checked or self.inconsistent)

    def place(self, line: int, start: int) -> str | None:
        """Return the page, or the sheet and cell, of a spot."""
        return self.places.name(line, start)
