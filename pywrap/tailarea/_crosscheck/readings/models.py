"""Coefficients: which of the df printed around a table of t tests is that of its own model."""

import re
import warnings
from bisect import bisect, bisect_left
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tailarea import DomainWarning, stats

from ..claims import Floats
from ..grids.fields import is_prompt, is_value, pieces, plain
from ..numerals import is_numeral
from .relations import Estimates
from .results import Line
from .variance import Term

_NUMBER = r"(\d[\d,]{0,12}(?:\.\d+)?)"
_GAP = r"[\s=:,;|.]{1,60}"
_NEW_MODEL = re.compile(
    r"[\s01]{0,60}(?:call:|formula:|(?:model|equation) \d+:|the regression equation"
    r"|regression analysis|restricted estimates|summary output|[ow]ls, using)"
    r"|.{0,80}(?:regression results|results: )",
    re.IGNORECASE,
)
# Stata's commands that ask about the last model.
_SAME_MODEL = re.compile(
    r"(?i) *\. (?:lincom|margins|contrast|pwcompare|test|testparm|predict|estat|estimates|est)\b"
)
_SUBJECT = re.compile(
    r"\b(?:dep(?:endent|\.) variable|response)[:. ]+([^\W\d]\S*)|\b(\w+) procedure\s*$",
    re.IGNORECASE,
)
# By the side of its table on which each is printed.
_CLUES = {
    "below": rf"(?:residual (?:standard \w+|deviance)|s ?=).{{1,40}} on +{_NUMBER} +degrees"
    rf"|degrees of freedom:.{{1,60}} {_NUMBER} residual",
    "above": rf"(?:df residuals?|design df){_GAP}{_NUMBER}",
    "either": rf"(?:(?:residual|error) (?:df|degrees of freedom)|\bdfe){_GAP}{_NUMBER}"
    rf"|(?:^|  |\b[A-Z]{{4}} |regression )F ?\( *\d+, *{_NUMBER}\)(?!.*(?:\[|, p-value|with p))",
    "bare": r"^\s{0,60}degrees of freedom\s{2,60}(\d+)(?:\s*$|\s{2})",
    "count": r"(?:\b[OW]LS\b|least squares|^Model \d+:).{0,60}?"
    r"(?:\([nT] = (\d+)\)|observations 1-(\d+)\s*$|using (?:the )?(\d+) observations)"
    rf"|(?:included observations|number of (?:residuals|observations)){_GAP}(\d+)(?![.,]\d)",
}
_CLUE = {side: re.compile(words, re.IGNORECASE) for side, words in _CLUES.items()}
_MAY_MATTER = re.compile(
    r"resid|error|freedom|df|f ?\(|obs|call:|formula|model|equation|regression|restricted|summary"
    r"|ls, |results|variable|response|procedure|imputation"
)
_ERROR_ROW = re.compile(
    r'[\s0|"]{0,40}(?:residual error|residuals?|error)[\s|,;"]+([-\d.].*)', re.IGNORECASE
)
_MODEL_DF = re.compile(r"F ?\( *(\d+),")
_LONGEST_WAY = 150  # lines from a table to the df of its model
_NEAR = 45  # lines
_MOST_CLUES = 20
_LADDER = np.unique(np.round([*range(1, 2000), *(2000 * 1.002 ** np.arange(4000))]))


class Clue(NamedTuple):
    """A residual df, and the side of its table on which such a one is printed."""

    line: int
    # Or "count", for a number of observations; "bare", for a df that names no model; or "fit", for
    # one that is this model's only if `model_df` shows it.
    side: str
    df: str
    model_df: str = ""  # which counts the coefficients, with or without the constant
    errors: tuple[Term, ...] = ()  # of an analysis of variance: one for each model in it


class Extent(NamedTuple):
    """Where a table of coefficients stands."""

    first: int
    last: int
    size: int  # how many coefficients it has


class Residual(NamedTuple):
    """The residual df of each model in a table, and whether they are certain."""

    df: list[str]
    sure: bool


class Models:
    """The models of a file, each from one command or title to the next, and their df."""

    def __init__(self) -> None:
        self._starts = [0]
        self._clues: list[Clue] = []
        self._lines: list[int] = []  # of the clues
        self._tables: list[Extent] = []
        self._imputed: set[int] = set()  # the models whose coefficients have a df each
        self._found: dict[Extent, Residual] = {}
        self._subjects: dict[int | None, str] = {}  # the model's response and procedure

    def read(self, lines: Iterable[Line], clues: Iterable[Clue], tables: Iterable[Extent]) -> None:
        """Take in more of the file: its text, what its tables say, and those of coefficients."""
        self._clues += clues
        self._tables = sorted({*self._tables, *tables})
        for number, text in lines:
            if text and is_prompt(text):
                self._starts += [number] * (not _SAME_MODEL.match(text))
                self._subjects.pop(1, None)
            elif _MAY_MATTER.search(text.lower()):
                self._read(number, plain(text[:400]))
        self._clues.sort(key=lambda clue: clue.line)
        self._lines = [clue.line for clue in self._clues]
        self._starts.sort()

    def _read(self, number: int, text: str) -> None:
        subjects, named = self._subjects, _SUBJECT.search(text)
        name = named[named.lastindex or 0].lower() if named else ""
        if _NEW_MODEL.match(text) or (named and subjects.get(named.lastindex, name) != name):
            self._starts.append(number)
            subjects.pop(1, None)
        if named:
            subjects[named.lastindex] = name
        if "-imputation estimates" in text:
            self._imputed.add(self._starts[-1])
        for side, pattern in _CLUE.items():
            if found := pattern.search(text):
                df, model = found[found.lastindex or 0].replace(",", ""), _MODEL_DF.search(found[0])
                self._clues.append(Clue(number, side, df, model[1] if model else ""))
                return
        if found := _ERROR_ROW.match(text):
            values = [word for word in pieces(found[1])[:3] if is_value(word)]
            whole = [word for word in values if word.isdecimal() and len(word) < 12]
            if (len(values) > 1 and len(whole) == 1) or (
                len(whole) == 3 and whole[0] != whole[2] and int(whole[0]) < int(whole[1])
            ):
                self._clues.append(Clue(number, "either", whole[0]))

    def _model_at(self, line: int) -> tuple[int, float]:
        at = bisect(self._starts, line)
        return self._starts[at - 1], self._starts[at] if at < len(self._starts) else np.inf

    def _between(self, first: float, last: float) -> list[Clue]:
        return self._clues[bisect_left(self._lines, first) : bisect_left(self._lines, last)]

    def error_above(self, line: int) -> Term | None:
        """Return the last error row of the model that a line belongs to."""
        first = max(self._model_at(line)[0], line - 4 * _LONGEST_WAY)
        return next((c.errors[-1] for c in self._between(first, line)[::-1] if c.errors), None)

    def errors_near(self, line: int) -> list[str]:
        """Return the residual df that are printed above a line, the nearest first."""
        clues = self._between(line - 4 * _LONGEST_WAY, line)[: -_MOST_CLUES - 1 : -1]
        return [
            df
            for clue in clues
            if clue.side in _CLUES.keys() - {"count", "bare"}
            for df in [error.df for error in clue.errors] or [clue.df]
        ]

    def overall(self, line: int) -> tuple[str, ...]:
        """Return the df of the F that tests all of the coefficients above a line."""
        at = bisect(self._tables, (line,))
        table = self._tables[at - 1] if at else Extent(0, 0, 0)
        found = self._found.get(table)
        if not found or table.first < self._model_at(line)[0] or line > table.last + _NEAR:
            return ()
        return (str(table.size - 1), found.df[0]) if len(found.df) == 1 < table.size else ()

    def residual(self, table: Extent, models: int, estimates: Estimates | None) -> Residual:
        """Return the df of a table of coefficients that may hold several models."""
        start, end = self._model_at(table.first)
        low, high = (bisect_left(self._tables, (line,)) for line in (start, end))
        at = bisect_left(self._tables, table)
        leads = _has_either(self._between(start, self._tables[low].first))
        trails = _has_either(self._between(self._tables[high - 1].first, end))
        reach = max(start, table.first - _LONGEST_WAY)
        previous = self._tables[at - 1].first if at > low else start
        above = self._between(max(reach, previous), table.first)
        # Several tables of estimates can follow one analysis of variance.
        above = (above or self._between(reach, table.first) * leads)[: -_MOST_CLUES - 1 : -1]
        following = self._tables[at + 1].first if at + 1 < high else end
        below = self._between(table.first, min(following, table.last + _LONGEST_WAY))
        clue, sure = _choose(above, below, table.size, leads, leads != trails)
        df = [clue.df] if clue and start not in self._imputed else []
        if clue and clue.side == "either":
            sure &= table.first - _NEAR < clue.line < table.last + _NEAR
        if df and clue and len(clue.errors) > 1:
            steps = [error.df for error in clue.errors]
            if len(steps) + 1 == models and f"{steps[0]}{clue.model_df}".isdecimal():
                steps.insert(
                    0, str(int(steps[0]) + int(clue.model_df))
                )  # that with only a constant
            fit = [c.df for c in above if c.side == "fit" and c.model_df == str(table.size - 1)]
            steps = fit[:1] if models == 1 else steps
            sure = len(steps) == models > 0
            df = steps if sure else df
        found = Residual(df, sure)
        if len(df) < 2 and (shown := _shown_by_limits(estimates)):
            printed = [*df, *(clue.df for clue in (*above, *below) if clue.side != "count")]
            found = _within(shown, printed, bool(df) and sure) or Residual(df, False)
        self._found[table] = found
        return found


def _has_either(clues: Sequence[Clue]) -> bool:
    return any(clue.side == "either" for clue in clues)


def _choose(
    above: list[Clue], below: list[Clue], count: int, leads: bool, regular: bool
) -> tuple[Clue | None, bool]:
    """Return the clue to the df of a table with so many rows, and whether it is certain.

    If `leads`, the first model begins with its variance; if `regular` too, they all do.
    """

    def first(clues: list[Clue], side: str) -> Clue | None:
        return next((clue for clue in clues if clue.side == side), None)

    if own := first(below, "below") or first(above, "above"):
        return own, True
    upper, lower = first(above, "either"), first(below, "either")
    fitting = [c for c in (upper, lower) if c and c.model_df in (str(count - 1), str(count))]
    if len(fitting) == 1 and leads and upper:
        return upper, fitting[0] is upper
    if len(fitting) == 1:
        return fitting[0], fitting[0] is lower or not lower
    if chosen := upper if leads else lower:
        return chosen, regular or not (upper and lower) or upper.df == lower.df
    if fit := first([c for c in above if c.model_df == str(count - 1) and c.df.isdecimal()], "fit"):
        return fit, True
    if bare := first(above, "bare"):
        return bare, False
    size = first(above, "count") or first(below, "count")
    if size and int(size.df[:15]) > count:
        return size._replace(df=str(int(size.df[:15]) - count)), False
    return None, False


def _shown_by_limits(estimates: Estimates | None) -> tuple[float, float] | None:
    """Return the least and the greatest df whose deviate the limits of a table show."""
    if not estimates or not estimates.deviate or not estimates.level:
        return None
    low, high = estimates.deviate
    deviates = -_deviates(estimates.level)
    first, last = np.searchsorted(deviates, [-high, -low])
    if last == len(deviates):
        return _LADDER[min(first, last - 1)], np.inf
    # Between two rungs lie whole df that have none, and fractional ones.
    return (_LADDER[first], _LADDER[last - 1]) if first < last else None


@lru_cache(maxsize=8)
def _deviates(level: float) -> Floats:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DomainWarning)
        return np.asarray(stats.t.isf((1 - level) / 2, _LADDER))


def _within(shown: tuple[float, float], printed: list[str], sure: bool) -> Residual | None:
    """Return the first printed df that the limits bear out, or else the one that they leave."""
    least, most = shown
    for df in printed:
        if is_numeral(df) and least * 0.998 <= float(df) <= most * 1.002:
            return Residual([df], True)
    if sure or most > 1.05 * least:
        return None
    return Residual([f"{(least + most) // 2:.0f}"], least == most)
