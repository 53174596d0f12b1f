"""Whether anything but a p itself vouches for the way in which its column is read.

A row's relations vouch for its cells, and plain headings or the caller for their meaning. Where
neither does, the doubt is entered, and `judging.excuses` asks the table's other rows.
"""

import re

from ...messages import quote, series
from .. import captions
from ..headings import FAMILY_OF
from ..relations import mean_square_columns
from ..roles import Columns
from .result import Result

_MAYBE_ADJUSTED = "the p of several comparisons disagree, so they may be adjusted"
_PAIRWISE = re.compile(r"(?i)contrast|comparison|group ?[12]|\(I-J\)|\bA\|B\b")
_POST_HOC = re.compile(r"(?i)\bpost.?hoc")
_COUNTER = re.compile(r"(?i)|model|step|id|run|case|no\.?|row|trial|test|year").fullmatch
_RESAMPLED = re.compile(r"(?i)bootstrap\w*|simulated")


def add_doubts(columns: Columns, result: Result) -> None:
    """Say where a disagreement may be the reading's fault rather than the file's."""
    column, meanings, content = result.columns["p"], columns.meanings, result.content
    said, name = meanings[column], quote(columns.names[column])
    rivals = [k for k in columns.results if not meanings[k].reason]
    if (caveat := _caveat(columns, result)) and column not in columns.given:
        result.content = content.but(reason=caveat, excuses="all")
    elif not (columns.grid.sure or result.estimates or mean_square_columns(columns)):
        result.doubt("the columns do not line up with their headings; give --columns")
    elif content.reason:
        return
    elif len(rivals) > 1 and not said.tails and len(columns.having(*FAMILY_OF)) < 2:
        which = series(f"{quote(columns.names[k])} (column {k + 1})" for k in rivals[:5])
        result.doubt(f"p could be {which}; give --columns p=NUMBER to choose")
    elif _PAIRWISE.search("|".join(filter(None, columns.names))):
        result.content = content.but(reason=_MAYBE_ADJUSTED, excuses="an adjustment")
    elif said.vague or meanings[result.columns["x"]].role == "deviance":
        result.doubt(f"{name} does not follow from the statistic beside it")
    elif other := _unexplained(columns, result):
        result.doubt(f"{quote(other)} may be another parameter; give --columns")


def _caveat(columns: Columns, result: Result) -> str:
    """Return why the words of the table say that its p is not the area beyond its statistic."""
    words = [*columns.words, *(name for name in columns.names if "auchly" in name)]
    family, stack = result.content.family, " ".join(columns.grid.headings[result.columns["p"]])
    if result.content.inputs == "exact":
        words = [line for line in words if re.search("(?i)non-?central", line)]
    if result.estimates and result.estimates.deviate:
        # Limits of so many errors show that resampling gave only the error.
        words = [_RESAMPLED.sub("", line) for line in words]
    if family == "chisq" and captions.compares_variances([*words, *columns.label_texts]):
        return "a test of one variance may double its tail"
    if family == "normal" and re.search(r"(?i)\bt approx", stack):
        return "its statistic is taken as a t, with a df that is not printed"
    if any(map(_POST_HOC.search, columns.grid.caption[:2])):
        return "the p of a post hoc test may be adjusted"
    return captions.caveat(words)


def _unexplained(columns: Columns, result: Result) -> str:
    """Return the heading of a column of numbers, among the arguments, that has no role."""
    if columns.described or columns.given or result.estimates or columns.options.routines:
        return ""
    used = result.columns.values()
    spare = (k for k in columns.having("") if k < max(used) and k not in used and columns.cells[k])
    return next((columns.names[k] for k in spare if not _COUNTER(columns.names[k])), "")
