"""What each column of a grid holds, going by its headings, its first cells and the caller."""

import re
from collections.abc import Callable
from copy import copy
from functools import cache, cached_property, lru_cache

from ..grids.fields import is_missing, kind_of
from ..grids.grid import Grid, Row
from ..messages import CheckError, plural, quote, series
from ..numerals import is_probability
from ..options import Options
from ..vocabulary import key, tail_letter
from . import captions, qualifiers
from .headings import ADJUSTED, FAMILY_OF, Meaning, heading, meaning

SAMPLE = 60  # rows
STATISTICS = (*FAMILY_OF, "x")

_MOST_SPARE = 3  # columns in a table of function values
_WIDEST = 500  # columns
OF_CASES = re.compile(
    r"(?i)^obs\b|predicted|prior|posterior|fitted|_LEVEL_"
)  # whose p is no test's
_OF_NUMBERS = ("df", "df1", "df2", "ss", "ms", "se", "t", "f", "z", "chisq", "p")
_PLAIN = ("label", "estimate", "se", "ss", "ms", "df", "df1", "df2")  # in any company
_FUNCTION_VALUE = Meaning("p", kind="function", vague=True)


class Columns:
    """The roles of one grid's columns. Raises CheckError if the caller's do not fit it."""

    def __init__(self, grid: Grid, options: Options) -> None:
        self.grid, self.options = grid, options
        headed = list(map(heading, grid.headings))
        self.names = [name for name, _ in headed]
        self.cells = [
            [text for row in grid.rows[:SAMPLE] if not is_missing(text := row.cells[k].text)]
            for k in range(len(headed))
        ]
        self.given = self._given()
        self.meanings = [self._meaning(k, said) for k, (_, said) in enumerate(headed)]
        self.labels = self.having("label")
        # Headings of numbers that stand over words, which shows a wrong split.
        self.misplaced = sum(headed[k][1].role in _OF_NUMBERS for k in self.labels)
        self.meanings = [self._in_context(k) for k in range(len(self.names))]
        self.labels = self.having("label")
        self.results = self._results()

    @property
    def meanings(self) -> list[Meaning]:
        """What each column holds."""
        return self._meanings

    @meanings.setter
    def meanings(self, meanings: list[Meaning]) -> None:
        self._meanings = meanings
        self.having = _columns_having(tuple([said.role for said in meanings]))

    def label(self, row: Row) -> str:
        """Return the words that name a row."""
        return " ".join([text for k in self.labels if (text := row.cells[k].text)])

    def count_numbers(self, column: int) -> int:
        """Count the rows that have a number in a column."""
        return sum(kind_of(row.cells[column].text) in "id" for row in self.grid.rows)

    def seen_from(self, column: int) -> "Columns":
        """Return the columns as one result has them, if its heading ties it to some."""
        own = qualifiers.companions(self.names, column)
        own = {k: said for k, said in own.items() if k not in (*self.labels, *self.given)}
        if not own:
            return self
        displaced = {said.role for said in own.values()}
        displaced |= {*STATISTICS} if displaced & {*STATISTICS, "se"} else set()
        displaced |= {"estimate", "b"} if displaced & {"estimate", "b", "odds"} else set()
        seen = copy(self)
        seen.meanings = [
            own.get(k, Meaning() if said.role in displaced else said)
            for k, said in enumerate(self.meanings)
        ]
        seen.results = [column]
        return seen

    def family_of(self, row: Row) -> str:
        """Return the distribution that a row names for a statistic whose heading names none."""
        if not self.having("x", "value"):
            return ""
        named = (FAMILY_OF.get(meaning(row.cells[k].text).role) for k in self.naming)
        # Beside an estimate a label is the name of a variable, and two df show an F.
        two_df = sum(kind_of(row.cells[k].text) in "id" for k in self.having("df1", "df2")) > 1
        label = "" if self.having("se") or two_df else self.label(row)
        return next(filter(None, named), "") or captions.family_in(label)

    @cached_property
    def naming(self) -> list[int]:
        """The columns that name each row's statistic, as 't' or 'chi2'."""
        return [
            k
            for k in self.labels
            if 2 * sum(meaning(cell).role in FAMILY_OF for cell in self.cells[k])
            > len(self.cells[k])
        ]

    @cached_property
    def mark(self) -> str:
        """The decimal mark."""
        results = "".join(cell for k in self.results or self.having("ms") for cell in self.cells[k])
        return self.options.decimal or ("," if results.count(",") > results.count(".") else ".")

    @property
    def words(self) -> list[str]:
        """The text that most likely speaks of this table."""
        notes = [note for note in self.grid.notes if re.search(r"(?i)adjust|correct", note)]
        return [*self.grid.caption[:4], *notes]

    @property
    def label_texts(self) -> list[str]:
        """The headings and the first cells of the columns of words."""
        return [text for k in self.labels for text in (self.names[k], *self.cells[k])]

    @cached_property
    def described(self) -> bool:
        """Whether the rows say more than a table of function values would."""
        rows = min(len(self.grid.rows), SAMPLE)
        worded = (k for k in self.labels if 4 * sum(map(_is_word, self.cells[k])) > rows)
        named = any(self.names[k] for k in self.labels) or next(worded, None) is not None
        return named or len(self.having("", "n")) > _MOST_SPARE

    @property
    def has_test(self) -> bool:
        """Whether there is a statistic with its df."""
        return bool(self.having(*STATISTICS) and self.having("df", "df1"))

    def is_wangs(self, column: int) -> bool:
        """Say whether a result has the heading of Wang's programs."""
        return key(self.names[column]) == "estp"

    def _given(self) -> dict[int, str]:
        """Return the role that the caller gave to each of some columns."""
        given, names = {}, self.names
        # A listing's row labels and carriage control are not counted.
        listing = self.grid.head and not self.grid.delimiter
        unheaded = next((k for k, name in enumerate(names) if name), 0) if listing else 0
        for role, column in self.options.columns.items():
            if isinstance(column, int):
                found = [column + unheaded]
                if found[0] >= len(names):
                    count = plural(len(names) - unheaded, "column")
                    raise CheckError(f"{role} cannot be column {column + 1} of {count}")
            else:
                found = [k for k, name in enumerate(names) if name == column]
                found = found or [k for k, name in enumerate(names) if key(name) == key(column)]
                stacks = enumerate(self.grid.headings)
                found = found or [k for k, one in stacks if key("".join(one)).endswith(key(column))]
            if not found:
                raise CheckError(f"no column is headed {quote(str(column))}")
            if len(found) > 1:
                rivals = series(f"{quote(names[k])} (column {k + 1})" for k in found[:5])
                raise CheckError(
                    f"{role} could be {rivals}; give --columns {role}=NUMBER to choose"
                )
            given[found[0]] = role
        return given

    def _meaning(self, column: int, said: Meaning) -> Meaning:
        cells = self.cells[column]
        if role := self.given.get(column):
            return said._replace(vague=False, reason="") if said.role == role else Meaning(role)
        if said.role == "p" and "p" in self.given.values():
            return said._replace(reason="--columns names another column")
        if said.role in self.given.values():
            return Meaning()
        if said.role == "tail":
            return said if not cells or any(map(tail_letter, cells)) else Meaning("label")
        wordy = 2 * sum(map(_is_word, cells)) > len(cells) * bool(said.role)
        stub = cells and not any(self.names[: column + 1]) and self.grid.head
        return Meaning("label") if wordy or stub else said

    def _in_context(self, column: int) -> Meaning:
        """Read a heading that names a result only where the others make that likely."""
        said, statistics = self.meanings[column], self.having(*STATISTICS)
        if column in self.given or (said.role in _PLAIN and self.names[column]):
            return said
        name = key("".join(self.grid.headings[column][-1:]))
        if name == "regular" and self.having("p"):  # beside its corrections
            return Meaning("p", kind="test")
        if name in ("gc", "box", "corrected") and self.having("p"):
            return Meaning("p", reason=ADJUSTED)
        if (
            not said.role
            and len(self.names) < _WIDEST
            and qualifiers.companions(self.names, column)
        ):
            return Meaning("p", kind="test", vague=True)
        if said.role == "" and name == "parameter" and self.having("x"):  # as R's tests call it
            return Meaning("df")
        if said.role == "x" and self.having("value") and self.cells[column][:1] == ["1"]:
            return Meaning()  # it only numbers the statistics
        if name in ("h", "score") and self.having("df", "df1") and not statistics:
            return Meaning("chisq")  # of Kruskal and Wallis, or of Rao
        if name in ("testvalue", "statvalue") and not statistics:
            return Meaning("value")
        if name in ("stdev", "stddev") and column - 1 in self.having("estimate") and statistics:
            return Meaning("se")
        if (
            "qstat" in map(key, self.names)
            and said.role in ("", "label")
            and _counts_up(self.cells[column])
        ):
            return Meaning("lag")
        if name == "npar" and not self.having("df", "likelihood"):
            return Meaning("df")
        if name == "tstat" and {"var", "vart"} & set(map(key, self.names)):
            return Meaning()  # a score, which comes with its variance
        if said.role == "q" and (self.having("lag") or not self._holds_probabilities(column)):
            return Meaning("chisq")
        if said.role == "q":
            function = statistics and not self.labels
            return Meaning("p", "U", kind="function") if function else Meaning("p", reason=ADJUSTED)
        if said.role in ("result", "f") and self._holds_probabilities(column) and not self.labels:
            beside_x = self.having("x") and captions.family_named(self.grid.caption) not in (
                "",
                said.role,
            )
            if beside_x or (said.role == "result" and (self.has_test or self.having("z"))):
                return _FUNCTION_VALUE
        return said

    def _holds_probabilities(self, column: int) -> bool:
        cells = self.cells[column]
        return 2 * sum(map(is_probability, cells)) > len(cells) and not all(map(str.isdigit, cells))

    def _results(self) -> list[int]:
        found = [k for k in self.having("p") if self._may_be_result(k)]
        if self.having("critical") and self.having("level"):
            return sorted(found + self.having("critical"))
        if "deviate" in self.given.values():
            return self.having("deviate")
        if found:
            # Beside Wang's result, or with a difference, the tabled p is only a nominal level.
            nominal = self.having("diff") or self.is_wangs(found[0])
            return found if nominal else sorted(found + self.having("tab"))
        deviates = self.having("z") if self.having("t", "chisq", "f") and self.has_test else []
        if found := self.having("deviate") or deviates or self.having("tab"):
            return found
        if self.has_test and not self.labels:
            found = list(filter(self._holds_probabilities, self.having("", "value")))
        unnamed = Meaning("p", reason=str(missing("p")))
        self.meanings = [unnamed if k in found else said for k, said in enumerate(self.meanings)]
        return found

    def _may_be_result(self, column: int) -> bool:
        """Tell a result from a column, such as that of a price, that is only headed like one."""
        cells, said = self.cells[column], self.meanings[column]
        if column + 1 in self.having("se") and (said.vague or not said.kind) and not self.given:
            return False  # an estimated probability, with its error
        predicted = key(self.names[column]) in ("p", "prob", "probability") or said.vague
        if (
            predicted
            and column not in self.given
            and OF_CASES.search(" ".join(map(" ".join, self.grid.headings)))
        ):
            return self.has_test
        doubtful = said.vague or key(self.names[column]) == "p"
        if doubtful and said.kind != "log" and not self.having(*STATISTICS, "se", "r"):
            decimals = [cell for cell in cells if not cell.isdigit()]
            beside = self.having("estimate") and any(map(is_probability, decimals[:1]))
            most = 2 * sum(map(is_probability, decimals)) > len(decimals)
            return column in self.given or most or bool(beside)
        if column in self.given or said.kind == "log" or any(map(is_probability, cells)):
            return not said.vague or not all(map(str.isdigit, cells))
        return not said.vague and bool(said.kind or self.having(*FAMILY_OF, "se") or not cells)


def _counts_up(cells: list[str]) -> bool:
    return len(cells) > 2 and cells == [str(k + 1) for k in range(len(cells))]


@lru_cache(maxsize=4096)
def _columns_having(own: tuple[str, ...]) -> Callable[..., list[int]]:
    """Return a function that gives the columns with any of some roles."""
    return cache(lambda *roles: [k for k, role in enumerate(own) if role in roles])


def missing(role: str) -> CheckError:
    """Return the error for a role that no column has."""
    return CheckError(f"no column holds {role}; give --columns {role}=NAME or {role}=NUMBER")


@lru_cache(maxsize=4096)
def _is_word(cell: str) -> bool:
    if kind_of(cell) != "w" or key(cell) == "ns" or is_probability(cell) or cell.startswith("("):
        return cell.startswith("(") and cell[1:2].isupper()
    return re.search(r"^[^\W\d]|[^\W\d]{2}", cell) is not None
