"""Which columns of a table hold results, and which columns each result follows from."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from ..claims import Content, unchecked
from ..messages import CheckError, plural, quote, series
from ..numerals import is_probability
from ..options import Options
from ..vocabulary import DISTRIBUTION, PARAMETERS, STATISTIC, key, tail_letter, usual_tail
from . import titles
from .headers import Header
from .headings import ADJUSTED, FAMILY_OF, Meaning, meaning
from .layout import Layout
from .splitting import is_missing, is_value

NO_DF = "the file gives no df for it; give --df N, or --df N,M for F"
_NO_STATISTIC = "no column holds a statistic; give --columns t=NAME, chisq=NAME, f=NAME or z=NAME"
_NO_FAMILY = "nothing says which distribution the statistic has; give --routine"
_LEVELS = (0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0.025, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4)
_GENERIC = ("x", "value")
_PAIR = re.compile(r"[(\[]?([\d.]+)\s*[,;/]\s*([\d.]+)[)\]]?")


@dataclass
class Result:
    """One column of results."""

    content: Content
    columns: dict[str, int]  # by role
    constants: dict[str, str] = field(default_factory=dict)  # by role
    # Where the df must yet be found: in an error row, or in the text of the table's model.
    lacks: Literal["", "error", "model"] = ""


class Columns:
    """The roles of one table's columns. Raises CheckError if the caller's do not fit it."""

    def __init__(self, header: Header, sample: Sequence[Sequence[str]], options: Options) -> None:
        self._header, self._options, self._names = header, options, header.layout.names
        self._cells = [
            [row[k] for row in sample if not is_missing(row[k])] for k in range(len(self._names))
        ]
        self._given = _given_columns(header.layout, header.columns or options.columns)
        self.meanings = [self._meaning(k) for k in range(len(self._names))]
        self.labels = [k for k, said in enumerate(self.meanings) if said.role == "label"]
        self.results = self._result_columns()

    def having(self, *roles: str) -> list[int]:
        """Return the columns with any of these roles."""
        return [k for k, said in enumerate(self.meanings) if said.role in roles]

    @property
    def lack(self) -> str:
        """What keeps a header with a statistic and its df from having a result."""
        tested = self.having(*FAMILY_OF, "x") and self.having("df", "df1")
        return str(_missing("p")) if tested and not self.results else ""

    def plan(self, label: str = "") -> list[Result]:
        """Say how to read each result of a row with this label."""
        plans = []
        for column in self.results:
            try:
                plans.append(self._plan(column, label))
            except CheckError as error:
                plans.append(Result(unchecked(str(error)), {"p": column}))
        return plans

    def _meaning(self, column: int) -> Meaning:
        said, cells = meaning(self._names[column]), self._cells[column]
        if role := self._given.get(column):
            return said._replace(vague=False, reason="") if said.role == role else Meaning(role)
        if said.role in self._given.values():
            return (
                said._replace(reason="--columns names another") if said.role == "p" else Meaning()
            )
        wordy = 2 * sum(map(_is_word, cells))
        if said.role == "tail":
            return said if not cells or any(map(tail_letter, cells)) else Meaning("label")
        if wordy > len(cells) * bool(said.role) or (
            not self._names[column] and cells and not column
        ):
            return Meaning("label")
        return said

    def _holds_probabilities(self, column: int) -> bool:
        cells = self._cells[column]
        return 2 * sum(map(is_probability, cells)) > len(cells) and any(
            not c.isdigit() for c in cells
        )

    def _result_columns(self) -> list[int]:
        """Find the results. Some headings name one only where the others make that likely."""
        statistics = self.having(*FAMILY_OF, "x")
        family = titles.family_named(self._header.titles)
        for k, said in enumerate(self.meanings):
            adjusted = meaning(f"p {self._names[k]}").reason == ADJUSTED and self.having("p")
            if said.role == "q" and not self._holds_probabilities(k):
                self.meanings[k] = Meaning("chisq")
            elif said.role == "q" and self.labels:
                self.meanings[k] = Meaning("p", reason=ADJUSTED)
            elif said.role == "q" and statistics:
                self.meanings[k] = Meaning("p", "U", kind="function")
            elif said.role == "result" and statistics and self._holds_probabilities(k):
                if family or self.having("df", "df1") or self.having("z"):
                    self.meanings[k] = Meaning("p", kind="function", vague=True)
            elif key(self._names[k]) == "gc" and adjusted:
                self.meanings[k] = Meaning("p", reason=ADJUSTED)
        found = [k for k in self.having("p") if self._may_be_result(k)]
        if self.having("critical") and self.having("level"):
            return sorted(found + self.having("critical"))
        if "deviate" in self._given.values():
            return self.having("deviate")
        beside = (
            self.having("z") if self.having("t", "chisq", "f") and self.having("df", "df1") else []
        )
        tabled = (
            []
            if self.having("diff") or (found and self._from_wang(found[0]))
            else self.having("tab")
        )
        if found or (found := self.having("deviate") or beside or self.having("tab")):
            return sorted({*found, *tabled}) if self.having("p") else found
        if statistics and self.having("df", "df1") and not self.labels:
            for k in filter(self._holds_probabilities, self.having("", "value", "result")):
                self.meanings[k] = Meaning("p", reason=str(_missing("p")))
        return [k for k in self.having("p") if self.meanings[k].reason]

    def _may_be_result(self, column: int) -> bool:
        """Tell a result from a column, such as that of a price, that is only headed like one."""
        cells, said = self._cells[column], self.meanings[column]
        if column in self._given or said.kind == "log" or any(map(is_probability, cells)):
            return not said.vague or not all(map(str.isdigit, cells))
        return not said.vague and bool(said.kind or self.having(*FAMILY_OF, "se") or not cells)

    def _from_wang(self, column: int) -> bool:
        return key(self._names[column]) == "estp"

    def _plan(self, column: int, label: str) -> Result:
        said = self.meanings[column]
        stack = self._header.layout.stacks[column : column + 1]
        if reason := said.reason or (titles.is_adjusted("".join(stack)) and ADJUSTED):
            raise CheckError(reason)
        if said.role == "critical":
            family = titles.family_in(f"of {self._names[column].lower().replace('crit', ' ')} ")
            result = self._start(self._family(family, label), self.having("level")[0], column)
            result.content = replace(result.content, result="critical")
        else:
            result = self._from_statistic(column, label)
        self._add_degrees(result)
        self._add_tail(result)
        self._add_doubts(result)
        names = {role: self._names[k] for role, k in result.columns.items() if role != "n"}
        order = (*result.content.arguments, "p", "tail", "tab", "diff")
        labels = tuple(
            (role, names.get(role, role)) for role in order if role in names or role in order[:-4]
        )
        result.content = replace(result.content, labels=labels)
        return result

    def _start(self, family: str, x: int, p: int) -> Result:
        return Result(Content(family, ()), {"x": x, "p": p})

    def _from_statistic(self, column: int, label: str) -> Result:
        said = self.meanings[column]
        wanted = self._options.family or said.family
        named = [k for k in self.having(*FAMILY_OF) if k != column]
        named = [k for k in named if wanted in ("", FAMILY_OF[self.meanings[k].role])]
        if "x" in self._given.values() or not named:
            generic = self.having("x") or ([] if self.having("se") else self.having("value"))
            if not generic:
                return self._without_statistic(column)
            statistic = self._beside(column, generic)
            family = self._family(wanted, label)
        else:
            statistic = self._beside(column, self._unambiguous(named))
            family = FAMILY_OF[self.meanings[statistic].role]
        result = self._start(family, statistic, column)
        if said.role in ("deviate", "z"):
            result.content = replace(result.content, result="deviate", inputs="exact")
        elif said.kind == "log":
            result.content = replace(result.content, result="log")
        elif column < statistic and self._holds_levels(column):
            result = self._start(family, column, statistic)
            result.content = replace(result.content, result="critical")
        elif self.having("tab") and self.having("diff") and said.role != "tab":
            result.columns |= {"tab": self.having("tab")[0], "diff": self.having("diff")[0]}
        return result

    def _holds_levels(self, column: int) -> bool:
        cells = self._cells[column]
        if self.labels or len(cells) < 3 or not all(re.fullmatch(r"0?\.\d+", c) for c in cells):
            return False
        return all(round(min(float(cell), 1 - float(cell)), 9) in _LEVELS for cell in cells)

    def _without_statistic(self, column: int) -> Result:
        said, errors = self.meanings[column], self.having("se")
        estimates = self.having("estimate", "b", "value") or self.having("odds")
        if self._options.family and self.having(*FAMILY_OF):
            raise _missing(STATISTIC[self._options.family])
        if estimates and errors and said.family in ("", "t", "normal"):
            as_t = said.family == "t" or (
                not said.family and (self.having("df") or self._options.df)
            )
            error = self._beside(column, errors)
            result = self._start("t" if as_t else "normal", self._beside(error, estimates), column)
            result.columns["se"] = error
            odds = self.meanings[result.columns["x"]].role == "odds"
            result.content = replace(result.content, statistic="log ratio" if odds else "ratio")
        elif self.having("r") and self.having("n", "df"):
            result = self._start("t", self._beside(column, self.having("r")), column)
            result.content = replace(result.content, statistic="r")
        else:
            raise CheckError(titles.caveat(self._header.titles[:3]) or _NO_STATISTIC)
        if said.kind == "log":
            result.content = replace(result.content, result="log")
        return result

    def _unambiguous(self, statistics: list[int]) -> list[int]:
        """Narrow down the statistics that a table's only result may belong to."""
        if len(self.results) > 1:
            return statistics
        statistics = [k for k in statistics if k in self._given] or statistics
        for unlikely in ("deviance", "z"):  # beside t, a z is its deviate
            statistics = [k for k in statistics if self.meanings[k].role != unlikely] or statistics
        families = {k: FAMILY_OF[self.meanings[k].role] for k in statistics}
        whole = [k for k in statistics if all(map(self.having, PARAMETERS[families[k]]))]
        if len(kinds := dict.fromkeys(DISTRIBUTION[families[k]] for k in whole or statistics)) > 1:
            raise CheckError(f"there are columns for {series(kinds)}; give --routine to choose")
        return whole or statistics

    def _beside(self, column: int, candidates: list[int]) -> int:
        """Return the nearest of the candidates to the left of a column, or else to its right."""
        left = [k for k in candidates if k < column]
        leads = len(self.results) > 1 and self.results[0] < candidates[0] and len(candidates) > 1
        right = [k for k in candidates if k > column]
        return right[0] if right and (leads or not left) else left[-1] if left else candidates[0]

    def _family(self, named: str, label: str) -> str:
        """Return the distribution of a statistic whose heading does not name one."""
        given = self._options.df
        clues = {
            "f": self.having("ms") or (self.having("df1") and self.having("df2")) or len(given) > 1,
            "beta": self.having("a") and self.having("b"),
            titles.family_in(label): True,
        }
        if family := named or next((name for name, clue in clues.items() if name and clue), ""):
            return family
        if self.having("odds") and not given:
            return "normal"
        if self.having("estimate") and (self.having("observations", "df") or given):
            return "t"
        all_labels = " ".join(cell for k in self.labels for cell in self._cells[k])
        if family := titles.family_named([*self._header.titles, all_labels]):
            return family
        caveat = titles.caveat([*self._header.titles[:3], *self._header.layout.stacks])
        raise CheckError(caveat or (NO_DF if self.having("se") else _NO_FAMILY))

    def _own(self, result: Result, role: str) -> list[int]:
        """Return the columns with a role that belong to a result, the nearest first."""
        x, p = result.columns["x"], result.columns["p"]
        others = [k for k in self.having(*FAMILY_OF, "x") if k != x and k not in self.results]
        found = self.having(role)
        if len(self.results) > 1:  # leave out what stands between the next statistic and its p
            following = min((k for k in others if k > max(x, p)), default=len(self._names))
            found = [k for k in found if k < following or k > self.results[-1]]
        return sorted(found, key=lambda k: (not min(x, p) < k < max(x, p), abs(k - x), -k))

    def _add_degrees(self, result: Result) -> None:
        family, given = result.content.family, self._options.df
        roles, degrees = PARAMETERS[family], self._own(result, "df")
        bracketed = self.meanings[result.columns["x"]].df
        if roles and len(bracketed) == len(roles):
            result.constants |= dict(zip(roles, bracketed, strict=True))
        elif family == "f":
            self._add_two_degrees(result, degrees)
        elif family == "beta":
            for role in roles:
                if not self.having(role):
                    raise _missing(role)
                result.columns[role] = self.having(role)[0]
        elif not roles:
            return
        elif (degrees := [k for k in degrees if not self._counts_parameters(k, family)]) or (
            family == "t" and (degrees := self.having("residual_df", "df2"))
        ):
            result.columns["df"] = degrees[0]
        elif given:
            _assume(result, f"The df is {given[-1]}: as given.", df=given[-1])
        elif not self.labels and (df := titles.stated_df(self._header.titles[:3])):
            _assume(result, f"The df is {df}: from the title.", df=df)
        elif family == "chisq":
            _assume(result, "The df is 1, as a chi-square has no df beside it.", df="1")
        elif counts := self.having("n" if result.content.statistic == "r" else "observations"):
            _assume(result, "The df is the number of observations less 2.")
            result.columns["df"] = counts[0]
            result.content = replace(result.content, df_less=2)
        else:
            result.lacks = "model"

    def _counts_parameters(self, column: int, family: str) -> bool:
        """Recognise a column DF that says only that each coefficient is one parameter."""
        before_estimate = any(k > column for k in self.having("estimate", "se"))
        ones = set(self._cells[column]) <= {"0", "1", "B"}
        return family == "t" and before_estimate and ones and column not in self._given

    def _add_two_degrees(self, result: Result, degrees: list[int]) -> None:
        given, first, second = self._options.df, self._own(result, "df1"), self._own(result, "df2")
        if not first and not second and len(degrees) == 2 and abs(degrees[0] - degrees[1]) == 1:
            first, second = [min(degrees)], [max(degrees)]
        cells = self._cells[degrees[0]] if degrees else []
        if not first and cells and all(_PAIR.fullmatch(c) and not c.endswith(",00") for c in cells):
            first = second = degrees
        first, second = first or degrees, second or (self.having("residual_df") if first else [])
        if first:
            result.columns["df1"] = first[0]
        if first and second:
            result.columns["df2"] = second[0]
        elif first and (self.labels or self.having("residual_df", "ss", "ms")):
            result.lacks = "error"
        elif first and given:
            _assume(result, f"The second df is {given[-1]}: as given.", df2=given[-1])
        elif len(given) == 2:
            _assume(result, f"The df are {series(given)}: as given.", df1=given[0], df2=given[1])
        else:
            raise CheckError(
                f"{_missing('df2' if second or (not degrees and first) else 'df1')}, or --df N,M"
            )

    def _add_tail(self, result: Result) -> None:
        content, header = result.content, self._header
        level = result.columns["x" if content.result == "critical" else "p"]
        said, usual = self.meanings[level], usual_tail(content.family)
        modelled = bool(self.having("estimate", "se", "ss", "ms", "odds") or result.lacks)
        exact = said.kind == "function" or self._from_wang(level)
        tests = not exact and bool(said.kind or self.labels or modelled)
        exact = exact or (not tests and key(self._names[result.columns["x"]]) == "x")
        tails, reason = said.tails, "from the header"
        if tails == "O" and usual == "S":
            tails, reason = "OUL", "the header says one-sided"
        elif tails in ("O", "S", "C") and usual == "U":
            # A test of chi-square or F that is called one- or two-sided uses the upper tail.
            tails = "US" if content.family == "f" else "U" if tests else "UL"
            reason = "as is usual for such a test"
        elif tails == "U" and content.family == "f" and titles.compares_variances(header.words):
            tails, reason = "US", "a ratio of variances may have either"
        elif not tails and tests:
            tails, reason = titles.direction(header.titles[:4]), "from the alternative hypothesis"
            if (modelled and not tails) or (tails and usual == "U" and content.family != "f"):
                tails, reason = usual, "as is usual for such a test"
            elif not tails and said.kind == "test" and len(self._cells[level]) < 3:
                tails = "SOUL" if usual == "S" else "US" if content.family == "f" else "U"
                reason = "nothing names the tail, and a test may have this one"
        if self.having("tail") and content.result != "deviate" and not self._options.tail:
            result.columns["tail"] = self.having("tail")[0]
        result.content = replace(
            content,
            tails=tails,
            tail_reason=reason if tails else "",
            inputs=content.inputs or ("exact" if exact else "rounded" if tests else ""),
            from_wang=self._from_wang(level),
        )

    def _add_doubts(self, result: Result) -> None:
        """Say where a disagreement may be the reading's fault rather than the file's."""
        content, header, column = result.content, self._header, result.columns["p"]
        statistic = self.meanings[result.columns["x"]]
        rivals = [k for k in self.results if not self.meanings[k].reason]
        name, reason = quote(self._names[column]), ""
        self._options.family or self.having("ms", "a") or self.meanings[column].family
        named = self._options.family or self.having("ms", "a") or self.meanings[column].family
        caveat = titles.caveat(header.words)
        if caveat and column not in self._given and content.inputs != "exact":
            result.content = replace(content, reason=caveat)
            return
        if len(rivals) > 1 and not self.meanings[column].tails and len(self.having(*FAMILY_OF)) < 2:
            which = series(f"{quote(self._names[k])} (column {k + 1})" for k in rivals[:5])
            reason = f"p could be {which}; give --columns p=NUMBER to choose"
        if not header.layout.sure:
            reason = "the columns do not line up with their headings; give --columns"
        elif self.meanings[column].vague or statistic.role == "deviance":
            reason = reason or f"{name} does not follow from the statistic beside it"
        elif content.statistic != "x":
            reason = f"{name} does not follow from the estimates; give --df if it is that of a t"
        elif statistic.role in _GENERIC and not named:
            reason = f"{name} does not fit the {DISTRIBUTION[content.family]} distribution"
        if (
            content.family == "chisq"
            and result.constants
            and not self._options.df
            and not statistic.df
        ):
            reason = NO_DF
        if content.df_less and content.statistic == "x":
            reason = "the df depends on covariates that the file does not count; give --df"
        if content.statistic.endswith("ratio") and (counts := self.having("observations", "n")):
            result.columns["n"] = counts[0]
        result.content = replace(content, reason=reason, excuses="a misreading")


def _is_word(cell: str) -> bool:
    if is_value(cell) or key(cell) == "ns" or is_probability(cell):
        return False
    return re.search(r"^[^\W\d]|[^\W\d]{2}", cell) is not None


def pair(cell: str) -> tuple[str, str]:
    """Split a cell that holds both df of an F."""
    found = _PAIR.fullmatch(cell)
    return (found[1], found[2]) if found else (cell, cell)


def _assume(result: Result, remark: str, **constants: str) -> None:
    result.constants |= constants
    result.content = replace(result.content, remarks=(remark,))


def _missing(role: str) -> CheckError:
    return CheckError(f"no column holds {role}; give --columns {role}=NAME or {role}=NUMBER")


def _given_columns(layout: Layout, columns: dict[str, str | int]) -> dict[int, str]:
    """Return the role that the caller gave to each of some columns."""
    given, names = {}, layout.names
    unheaded = not names[0] and not layout.delimiter  # a listing's row labels are not counted
    for role, column in columns.items():
        if isinstance(column, int):
            found = [column + unheaded]
            if found[0] >= len(names):
                count = plural(len(names) - unheaded, "column")
                raise CheckError(f"{role} cannot be column {column + 1} of {count}")
        else:
            found = [k for k, name in enumerate(names) if name == column]
            found = found or [k for k, name in enumerate(names) if key(name) == key(column)]
        if not found:
            raise CheckError(f"no column is headed {quote(str(column))}")
        if len(found) > 1:
            rivals = series(f"{quote(names[k])} (column {k + 1})" for k in found[:5])
            raise CheckError(f"{role} could be {rivals}; give --columns {role}=NUMBER to choose")
        given[found[0]] = role
    return given
