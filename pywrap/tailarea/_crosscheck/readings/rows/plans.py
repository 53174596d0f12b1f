"""Which statistic each column of results follows from, and in which distribution."""

import re
from bisect import bisect

from ...claims import Content, unchecked
from ...messages import CheckError, quote, series
from ...vocabulary import DISTRIBUTION, PARAMETERS, STATISTIC
from .. import captions
from ..headings import FAMILY_OF
from ..relations import estimates_of
from ..results import NO_DF
from ..roles import Columns, missing
from .degrees import add_degrees
from .result import Result
from .tails import add_tail
from .witnesses import add_doubts

_NO_STATISTIC = "no column holds a statistic; give --columns t=NAME, chisq=NAME, f=NAME or z=NAME"
_NO_FAMILY = "nothing says which distribution the statistic has; give --routine"
_SPHERICITY = {r"\bg ?- ?g\b": "greenhouse", r"\bh ?- ?f\b": "huynh"}
_LEVELS = (0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0.025, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4)
_MOST_RESULTS = 200  # columns


def plan(columns: Columns, stated: str = "") -> list[Result]:
    """Say how to read each result of a row, whose label may have `stated` its distribution."""
    plans = []
    for column in columns.results:
        try:
            plans.append(_plan(columns.seen_from(column), column, stated))
        except CheckError as error:
            plans.append(Result(unchecked(str(error)), {"p": column}))
    return plans


def _plan(columns: Columns, column: int, stated: str) -> Result:
    said = columns.meanings[column]
    if len(columns.results) > _MOST_RESULTS:
        raise CheckError(f"the table has more than {_MOST_RESULTS} columns of results")
    epsilon = _epsilon(columns, column)
    if said.reason and not epsilon:
        raise CheckError(said.reason)
    if said.role == "critical":
        named = captions.family_in(f"of {columns.names[column].lower().replace('crit', ' ')} ")
        if not (family := named or _family(columns, stated)):
            raise CheckError(_NO_FAMILY)
        content = Content(family, (), "critical")
        result = Result(content, {"x": columns.having("level")[0], "p": column})
    else:
        result = _from_statistic(columns, column, stated)
    if said.kind in ("log", "half"):
        result.content = result.content.but(result="log" if said.kind == "log" else "half")
    is_area = result.content.result == "area" and not (columns.is_wangs(column) or columns.given)
    large = [c for c in columns.cells[column] if re.fullmatch(r"\d+\.\d+", c) and float(c) > 1]
    if is_area and 2 * len(large) > len(columns.cells[column]) > bool(columns.grid.delimiter):
        raise CheckError(f"{quote(columns.names[column])} holds no probabilities; give --columns")
    if result.content.statistic != "r" and result.content.result != "critical":
        result.estimates = estimates_of(columns, result.columns)
    add_degrees(columns, result)
    add_tail(columns, result)
    add_doubts(columns, result)
    if epsilon and result.lacks != "error":
        raise CheckError(said.reason)
    if epsilon:
        result.epsilon = epsilon
        result.doubt(said.reason)
    names = {role: columns.names[k].replace("\u00a6", "|") for role, k in result.columns.items()}
    roles = (*result.content.arguments, "p", *(r for r in ("tail", "tab", "diff") if r in names))
    labels = tuple((role, names.get(role, role)) for role in roles)
    result.content = result.content.but(labels=labels)
    return result


def _epsilon(columns: Columns, column: int) -> float:
    """Return the factor of a column's correction for sphericity, if a note beneath gives it."""
    for heading, name in _SPHERICITY.items():
        notes = columns.grid.notes if re.search(heading, columns.names[column].lower()) else ()
        for note in notes:
            if found := re.search(rf"(?i){name}.{{0,30}}epsilon[\s=:]{{1,40}}(\d?\.\d+)", note):
                return min(float(found[1]), 1)
    return 0


def _from_statistic(columns: Columns, column: int, stated: str) -> Result:
    said, having = columns.meanings[column], columns.having
    wanted = columns.options.family or said.family
    named = [k for k in having(*FAMILY_OF) if k != column]
    named = [k for k in named if wanted in ("", FAMILY_OF[columns.meanings[k].role])]
    generic = having("x") or ([] if having("se") else having("value"))
    if named and "x" not in columns.given.values():
        if column < named[0] < columns.results[-1] and len(named) < len(columns.results):
            raise CheckError(_NO_STATISTIC)
        x = _beside(columns, column, _unambiguous(columns, column, named))
        family = FAMILY_OF[columns.meanings[x].role]
    elif generic:
        x, family = _beside(columns, column, generic), wanted or _family(columns, stated)
        if not family or ("/" in columns.names[x] and not wanted):  # as in t/F
            return Result(_guess(columns, x), {"x": x, "p": column})
    else:
        return _from_estimates(columns, column)
    if said.role in ("deviate", "z"):
        return Result(Content(family, (), "deviate", inputs="exact"), {"x": x, "p": column})
    if column < x and _holds_levels(columns, column):
        return Result(Content(family, (), "critical"), {"x": column, "p": x})
    result = Result(Content(family, ()), {"x": x, "p": column})
    if having("tab") and having("diff") and said.role != "tab":
        result.columns |= {"tab": having("tab")[0], "diff": having("diff")[0]}
    if x in generic and not (wanted or stated or having("ms", "a")):
        name = quote(columns.names[column])
        result.doubt(f"{name} does not fit the {DISTRIBUTION[family]} distribution; give --routine")
    return result


def _holds_levels(columns: Columns, column: int) -> bool:
    cells = columns.cells[column]
    if columns.labels or len(cells) < 3 or not all(re.fullmatch(r"0?\.\d+", c) for c in cells):
        return False
    return all(round(min(float(cell), 1 - float(cell)), 9) in _LEVELS for cell in cells)


def _from_estimates(columns: Columns, column: int) -> Result:
    family, having = columns.meanings[column].family, columns.having
    estimates = having("estimate", "b", "value", "difference")
    estimates = [k for k in estimates if columns.cells[k]] or having("odds") or estimates
    if columns.options.family and having(*FAMILY_OF):
        raise missing(STATISTIC[columns.options.family])
    if estimates and having("se") and family in ("", "t", "normal"):
        error = _beside(columns, column, having("se"))
        x = _beside(columns, error, estimates)
        family = family or ("t" if having("df") or columns.options.df else "normal")
        content = Content(family, (), statistic="log ratio" if x in having("odds") else "ratio")
        content = content.but(df_source="guess") if family == "normal" else content
        result = Result(content, {"x": x, "se": error, "p": column})
        if counts := having("observations", "n"):
            result.columns["n"] = counts[0]
    elif having("r") and having("n", "df"):
        x = _beside(columns, column, having("r"))
        result = Result(Content("t", (), statistic="r"), {"x": x, "p": column})
    else:
        raise CheckError(captions.caveat(columns.grid.caption[:3]) or _NO_STATISTIC)
    name = quote(columns.names[column])
    result.doubt(f"{name} does not follow from the estimates; give --df if it is that of a t")
    return result


def _unambiguous(columns: Columns, column: int, statistics: list[int]) -> list[int]:
    """Narrow down the statistics that a table's only result may belong to."""
    if len(columns.results) > 1:
        return statistics
    statistics = [k for k in statistics if k in columns.given] or statistics
    tested = columns.meanings[column].kind == "test" and columns.having("se", "estimate")
    if tested and column - 1 in statistics:
        return [column - 1]
    for unlikely in ("deviance", "z"):  # beside t, a z is its deviate
        statistics = [k for k in statistics if columns.meanings[k].role != unlikely] or statistics
    families = {k: FAMILY_OF[columns.meanings[k].role] for k in statistics}
    whole = [k for k in statistics if all(map(columns.having, PARAMETERS[families[k]]))]
    if len(kinds := dict.fromkeys(DISTRIBUTION[families[k]] for k in whole or statistics)) > 1:
        raise CheckError(f"there are columns for {series(kinds)}; give --routine to choose")
    return whole or statistics


def _beside(columns: Columns, column: int, candidates: list[int]) -> int:
    """Return the nearest of the candidates to the left of a column, or else to its right."""
    results_lead = len(columns.results) > 1 and columns.results[0] < candidates[0]
    index = bisect(candidates, column) - (not results_lead)
    return candidates[min(max(index, 0), len(candidates) - 1)]


def _family(columns: Columns, stated: str) -> str:
    """Return the distribution of a statistic whose heading names none, if anything does."""
    having, given, caption = columns.having, columns.options.df, columns.grid.caption
    if columns.options.family:
        return columns.options.family
    if stated and not having("ms"):
        return stated
    if having("ms") or (having("df1") and having("df2")) or len(given) > 1:
        return "f"
    if having("odds") and not given:
        return "normal"
    if having("estimate") and (having("observations", "df") or given):
        return "t"
    labels = " ".join(columns.label_texts)
    if having("a") and having("b") and captions.family_named(caption[:2]) != "f":
        return "beta"
    return captions.family_named([labels, " ".join(columns.names), *caption])


def _guess(columns: Columns, x: int) -> Content:
    """Return the likeliest reading of a test that nothing names, or raise CheckError."""
    caption, having = columns.grid.caption, columns.having
    if caveat := captions.caveat([*caption[:3], *columns.names]):
        raise CheckError(caveat)
    if having("se") and not having("df"):
        return Content("normal", (), reason=NO_DF, excuses="a misreading", df_source="guess")
    if having("df") and (columns.labels or having("value")):
        family = "t" if any(cell.startswith("-") for cell in columns.cells[x]) else "chisq"
        return Content(family, (), reason=_NO_FAMILY)
    raise CheckError(_NO_FAMILY)
