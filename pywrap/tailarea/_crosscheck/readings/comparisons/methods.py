"""What the words of a table say of the way in which its comparisons were adjusted."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...grids.grid import Grid

_METHODS = {
    "other": r"scheff|dunnett|tamhane|hochberg|gabriel|duncan|keuls|waller|hommel|shaffer|nemenyi"
    r"|steel|dwass|\bsmm\b|\bgt2\b|simulate|\bfdr|\bmvt\b|step.?down|sequential"
    r"|holm.{1,3}[sš]id[aá]k|tukey.s b\b",
    "games": r"games(?:.{1,3}howell|-)",
    "tukey": r"tukey(?! contrasts)",
    "holm": r"(?<![a-oq-z])holm\b(?:.bonferroni)?|bonferroni.holm",
    "bonferroni": "bonf",
    "sidak": "[sš]id[aá]k",
    "none": r"\blsd\b|least significant diff",
}
_METHOD = re.compile("|".join(f"(?P<{name}>{words})" for name, words in _METHODS.items()))
# The notes of emmeans, multcomp and SPSS. SAS writes the last as a title, with no letter before it.
_NOTE = re.compile(
    r"(?i)(?:P value adjustment:|\(Adjusted p values reported --"
    r"|\b[a-z]\W{0,3}Adjustment for multiple comparisons:|values have been adjusted by) (.{1,80})"
)
_SIZE = re.compile(r"(?i) method for (?:(\d{1,6}) tests|comparing a family of (\d{1,4}) estimates)")
_SIDE = re.compile(r"(?i)P values are (?:(?P<U>right)|(?P<L>left))-tailed")
_LEVEL = re.compile(r"(?i)(\d\d(?:\.\d+)?)% (?:family-wise|Conf)|FWER=(0\.\d+)")
_TERM = re.compile(r"[#>\s]*\$")
_NEAR = 6  # lines from one part of a table to the next


class Words(NamedTuple):
    """The caption and the notes of a table, with those that it shares with its neighbours."""

    caption: list[str]
    notes: list[str]

    @property
    def note(self) -> str:
        """What a note says after announcing the adjustment."""
        if any("Cross-group" in line for line in self.notes):
            return "twice"
        return next((found[1] for found in map(_NOTE.search, self.notes) if found), "")

    @property
    def titled(self) -> str:
        """The method that the caption names. The notes of the table before are not part of it."""
        own = (x for x in self.caption if not (_NOTE.search(x) or x.lstrip().startswith("Note")))
        return next(filter(None, map(method_in, own)), "")

    @property
    def tests(self) -> int:
        """The size of the family, where a note states it."""
        if not (found := _SIZE.search(self.note)):
            return 0
        return int(found[1]) if found[1] else int(found[2]) * (int(found[2]) - 1) // 2

    @property
    def tail(self) -> str:
        """The tail of the tests."""
        found = next(filter(None, map(_SIDE.search, self.notes)), None)
        return (found and found.lastgroup) or "S"

    @property
    def confidence(self) -> float:
        """The level of the limits, or 0."""
        found = next(filter(None, map(_LEVEL.search, self.caption)), None)
        return 0 if not found else float(found[1]) / 100 if found[1] else 1 - float(found[2])


@lru_cache(maxsize=1024)
def method_in(text: str) -> str:
    """Return the method that a text names: "other" if it is none that we compute, or is unclear."""
    named = {found.lastgroup or "" for found in _METHOD.finditer(text.lower())}
    return "other" if len(named) > 1 else "".join(named)


def words_of(grids: Iterable[Grid]) -> list[Words]:
    """Return each table's words. R prints one title above several terms, one note below groups."""
    found: list[Words] = []
    first, end = "", 0  # the title of the first group, and the last line of the table before
    for grid in grids:
        words, title = Words(grid.caption, list(grid.notes)), "".join(grid.caption[:1]).strip()
        near = bool(found) and grid.line - end <= _NEAR
        if near and _TERM.match(title):
            words = words._replace(caption=found[-1].caption)
        if near and _follows(first, title) and title in "".join(found[-1].notes[:1]):
            found[-1].notes[:] = grid.notes
            words = words._replace(notes=found[-1].notes)
        else:
            first = title
        found.append(words)
        end = grid.rows[-1].line
    return found


def _follows(first: str, title: str) -> bool:
    """Say whether a title is that of another level of the same factor, as 'dose = 2:' may be."""
    factor, equals, _ = title.partition(" = ")
    return title.endswith(":") and first.startswith(factor + equals) and title != first
