"""Which tails a column of results may have, and whether it holds tests or function values."""

from ...vocabulary import key, usual_tail
from .. import captions
from ..roles import Columns
from .result import Result

_FEW = 3  # rows
_SENTENCE = 20  # words: a longer line above a table is a paragraph, and no hypothesis
_EITHER = "a ratio of variances may have either"
_BY_PARAMETER = "a variance has one side, and a covariance two"
_USUAL = "as is usual for such a test"


def add_tail(columns: Columns, result: Result) -> None:
    """Enter what the file says of a result's tail and of its inputs."""
    content = result.content
    area = result.columns["x" if content.result == "critical" else "p"]
    said = columns.meanings[area]
    modelled = bool(columns.having("estimate", "se", "ss", "ms", "odds") or result.lacks)
    exact = said.kind in ("function", "half") or columns.is_wangs(area)
    tests = not exact and bool(said.kind or columns.described or modelled)
    exact = exact or (not tests and key(columns.names[result.columns["x"]]) == "x")
    if said.tails:
        tails, reason = _named(columns, area, content.family, tests)
    elif said.family == "normal" and "cov parm" in " ".join(columns.names).lower():
        tails, reason = "SO", _BY_PARAMETER
    elif tests and (result.lacks or content.statistic != "x"):
        tails, reason = usual_tail(content.family), _USUAL
    else:
        tails, reason = _unnamed(columns, area, content.family) if tests else ("", "")
    if columns.having("tail") and content.result != "deviate" and not columns.options.tail:
        result.columns["tail"] = columns.having("tail")[0]
    result.content = content.but(
        tails=tails,
        tail_reason=reason,
        tails_vary=reason in (_EITHER, _BY_PARAMETER),
        inputs=content.inputs or ("exact" if exact else "rounded" if tests else ""),
        from_wang=columns.is_wangs(area),
    )


def _named(columns: Columns, column: int, family: str, tests: bool) -> tuple[str, str]:
    tail, name = columns.meanings[column].tails, columns.names[column]
    if tail == "O" and usual_tail(family) == "S":
        return "OUL", "the header says one-sided"
    if tail in "OSC" and usual_tail(family) == "U":
        # A test of chi-square or F that is called one- or two-sided uses the upper tail.
        return "US" if family == "f" else "U" if tests else "UL", _USUAL
    if tail == "U" and family == "f" and captions.compares_variances(columns.words):
        return "US", _EITHER
    if tail == "U" and tests and usual_tail(family) == "S" and ">" in name and columns.having("se"):
        return "US", "the header says upper, and copying often loses the bars of |t|"
    return tail, "from the header"


def _unnamed(columns: Columns, column: int, family: str) -> tuple[str, str]:
    stated = captions.direction(
        line for line in columns.grid.caption[:4] if len(line.split()) < _SENTENCE
    )
    if stated and usual_tail(family) == "S":
        return stated, "from the alternative hypothesis"
    if family == "f" and captions.compares_variances([*columns.words, *columns.label_texts]):
        return "US", _EITHER
    is_test = columns.meanings[column].kind == "test"
    few = len(columns.cells[column]) < _FEW
    if columns.naming and not columns.having("tail"):  # a list of tests of several kinds
        return usual_tail(family), _USUAL
    if few and (columns.having("se") or (is_test and family == "chisq" and columns.labels)):
        return usual_tail(family), _USUAL
    if is_test and len(columns.cells[column]) == 1:
        # One row could fit any tail by chance.
        tails = {"f": "US", "chisq": "U", "beta": "UL"}.get(family, "SOUL")
        return tails, "nothing names the tail, and a test may have this one"
    return "", ""
