"""Where the df of a column of results stands: in its row, in a heading or title, or elsewhere."""

import re

from ...grids.fields import is_missing
from ...messages import CheckError, quote, series
from ...vocabulary import PARAMETERS
from .. import captions
from ..results import NO_DF
from ..roles import STATISTICS, Columns, missing
from .result import Result

JOINT = r"(?i)_\d+DF\b"  # the label of a test of several terms, in a genome-wide scan

_SEVERAL = 5  # rows
_OTHER_DF = re.compile(r"^(?:edf|Ref\.df|Q)$")  # in tests of smooth terms, and of heterogeneity
_ONE_SAMPLE = re.compile(r"(?i)one.sample t|test of (?:mu|\u03bc) =")
_PAIR = re.compile(r"[(\[]?([\d.]+)\s*[,;/]\s*([\d.]+)[)\]]?")


def add_degrees(columns: Columns, result: Result) -> None:
    """Enter a result's parameters, or where they must be sought. Raises CheckError if nowhere."""
    family = result.content.family
    roles, bracketed = PARAMETERS[family], columns.meanings[result.columns["x"]].df
    if roles and len(bracketed) == len(roles):
        result.constants |= dict(zip(roles, bracketed, strict=True))
    elif family == "beta":
        for role in roles:
            if not columns.having(role):
                raise missing(role)
            result.columns[role] = columns.having(role)[0]
    elif roles and not _add_spare_columns(columns, result):
        (_add_two if family == "f" else _add_one)(columns, result)


def pair(cell: str) -> tuple[str, str]:
    """Split a cell that holds both df of an F."""
    found = _PAIR.fullmatch(cell)
    return (found[1], found[2]) if found else (cell, cell)


def _add_spare_columns(columns: Columns, result: Result) -> bool:
    """In a table of nothing but arguments and results, take those with other names, such as N."""
    roles = PARAMETERS[result.content.family]
    spare = [k for k in columns.having("", "n", "a", "b") if k < result.columns["p"]]
    named = columns.having("df", "df1", "df2", "residual_df", "estimate", "se", "observations")
    if columns.labels or named or columns.options.df or len(spare) != len(roles):
        return False
    if result.content.statistic != "x" or not all(
        len(columns.names[k].rpartition(" ")[2]) < 4 for k in spare
    ):
        return False
    result.columns |= dict(zip(roles, spare, strict=True))
    names = series(quote(columns.names[k]) for k in spare)
    result.doubt(f"{names} may not be the df; give --columns, or --df")
    return True


def _own(columns: Columns, result: Result, role: str) -> list[int]:
    """Return the columns with a role that may belong to a result, the nearest first."""
    x, p = result.columns["x"], result.columns["p"]
    found = columns.having(role)
    if len(columns.results) > 1:  # leave out what stands between the next statistic and its p
        later = (k for k in columns.having(*STATISTICS) if k > max(x, p))
        following = next(later, len(columns.names))
        found = [k for k in found if k < following or k > columns.results[-1]]
    return sorted(found, key=lambda k: (not min(x, p) < k < max(x, p), abs(k - x), -k))


def _add_one(columns: Columns, result: Result) -> None:
    family, given, having = result.content.family, columns.options.df, columns.having
    own = _own(columns, result, "df")
    if family == "t":
        own = [k for k in own if not _counts_parameters(columns, k)] or having("residual_df", "df2")
    counts = having("n" if result.content.statistic == "r" else "observations")
    if family == "chisq" and columns.labels:
        own = own or having("df1")
    if own:
        result.columns["df"] = own[0]
        result.df_steps = family == "chisq" and any(own[0] < k for k in having("likelihood"))
        result.spare_df = next((k for k in having("df1", "df2") if k != own[0]), None)
    elif given:
        _assume(result, f"The df is {given[-1]}: as given.", df=given[-1])
        if having("observations") and family == "t":  # a row with fewer has a lower df
            result.columns["n"] = having("observations")[0]
    elif not columns.labels and (df := captions.stated_df(columns.grid.caption[:3])):
        _assume(result, f"The df is {df}: from the title.", df=df)
    elif family == "chisq" and having("lag"):
        # No test is printed up to the lag that counts the terms of the model.
        tested = (not is_missing(row.cells[result.columns["p"]].text) for row in columns.grid.rows)
        less = next((k for k, has in enumerate(tested) if has), 0)
        less *= columns.cells[having("lag")[0]][:2] == ["1", "2"]
        _assume(result, f"The df is the lag less {less}." if less else "The df is the lag.")
        result.columns["df"] = having("lag")[0]
        result.content = result.content.but(df_less=less)
        result.doubt(
            "the df is the lag less the terms of the model, which the table does not count"
        )
    elif family == "chisq" and not any(map(_OTHER_DF.search, columns.names)):
        _assume(result, "The df is 1, as the chi-square has no df beside it.", df="1")
        if result.estimates and result.estimates.squared:  # the test of one coefficient
            return
        result.doubt(NO_DF)
        if len(columns.grid.rows) < _SEVERAL and not having("se", "odds"):  # too few to show it
            result.content = result.content.but(excuses="all")
    elif counts and family == "t":
        less = 1 + _terms(columns)
        _assume(result, f"The df is the number of observations less {less}.")
        result.columns["df"] = counts[0]
        result.content = result.content.but(df_less=less)
        result.doubt("the df depends on covariates that the file does not count; give --df")
    elif family == "t" and _is_one_sample(columns):
        _assume(result, "The df is the number of observations less 1.")
        result.columns["df"] = having("n")[0]
        result.content = result.content.but(df_less=1)
    elif family == "t" and (having("estimate", "se", "b") or columns.labels):
        result.lacks = "model"
    else:
        raise CheckError(NO_DF)


def _is_one_sample(columns: Columns) -> bool:
    if len(columns.having("n")) != 1:
        return False
    of_mean = columns.having("se") and columns.names.count("Mean") == 1
    return bool(of_mean) or any(map(_ONE_SAMPLE.search, columns.grid.caption[:5]))


def _terms(columns: Columns) -> int:
    """Count the terms of a scan's model, where each has a row that names it."""
    tests = [k for k in columns.labels if columns.names[k].upper() == "TEST"]
    named = {cell.upper() for k in tests for cell in columns.cells[k] if not re.search(JOINT, cell)}
    return len(named - {"INTERCEPT"}) or 1


def _counts_parameters(columns: Columns, column: int) -> bool:
    """Recognise a column DF that says only that each coefficient is one parameter."""
    before_estimate = any(k > column for k in columns.having("estimate", "se"))
    ones = set(columns.cells[column]) <= {"0", "1", "B"}
    return before_estimate and ones and column not in columns.given


def _add_two(columns: Columns, result: Result) -> None:
    given, having = columns.options.df, columns.having
    plain, first, second = (_own(columns, result, role) for role in ("df", "df1", "df2"))
    if (
        not first
        and not second
        and len(plain) == 2
        and abs(plain[0] - plain[1]) <= max(1, len(having("ms")))
    ):
        first, second = [min(plain)], [max(plain)]
    cells = columns.cells[plain[0]] if plain else []
    if (
        not first
        and cells
        and all(map(_PAIR.fullmatch, cells))
        and not _has_commas(columns, result)
    ):
        first = second = plain
    second = second or (having("residual_df") if first else [])
    lacking = "df2" if first else "df1"
    if first := first or plain:
        result.columns["df1"] = first[0]
    if first and second:
        result.columns["df2"] = second[0]
    elif first and (columns.labels or having("residual_df", "ss", "ms")):
        result.lacks = "error"
    elif first and given:
        _assume(result, f"The second df is {given[-1]}: as given.", df2=given[-1])
    elif having("t") and having("df") and "levene" in str(columns.grid.headings).lower():
        _assume(result, "Levene's test of two groups has 1 df, and that of their t.", df1="1")
        result.columns["df2"] = having("df")[0]
    elif having("parameters") and having("n"):
        _assume(result, "The df follow from the numbers of parameters and of observations.")
        result.columns |= {"df1": having("parameters")[0], "df2": having("n")[0]}
        result.counted = True
    elif result.estimates and result.estimates.squared and not given:
        result.constants["df1"], result.lacks = "1", "model"
    elif len(given) == 2:
        _assume(result, f"The df are {series(given)}: as given.", df1=given[0], df2=given[1])
    else:
        raise CheckError(f"{missing(lacking)}, or --df N,M" if first or second else NO_DF)


def _has_commas(columns: Columns, result: Result) -> bool:
    """Say whether the decimal mark is a comma, and a df has no other way to show two numbers."""
    df = "".join(columns.cells[columns.having("df")[0]])
    return "," in "".join(columns.cells[result.columns["p"]]) and not re.search(r"[\s;/(]", df)


def _assume(result: Result, remark: str, **constants: str) -> None:
    result.constants |= constants
    result.content = result.content.but(remarks=(remark,))
