"""What each column of a table holds, going by its heading, its first cells and the caller."""

import re
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from ..claims import Content
from ..messages import CheckError, plural, quote, series
from ..numerals import is_probability
from ..options import Options
from ..vocabulary import key, tail_letter
from . import qualifiers, titles
from .headers import Header
from .headings import ADJUSTED, FAMILY_OF, Meaning, meaning
from .layout import Layout
from .splitting import Field, is_missing, is_value

_MOST_SPARE = 3  # columns in a table of function values
_WIDEST = 500  # columns
_FUNCTION_VALUE = Meaning("p", kind="function", vague=True)


@dataclass
class Result:
    """How one column of results is read."""

    content: Content
    columns: dict[str, int]  # by role
    constants: dict[str, str] = field(default_factory=dict)  # by role
    # Where the df must yet be found: in an error row, or in the text of the table's model.
    lacks: Literal["", "error", "model"] = ""
    df_steps: bool = False  # its column counts each model's parameters, so the df is their change
    spare_df: int | None = None  # the column of the df in a row that leaves the usual one empty

    def doubt(self, reason: str) -> None:
        """Let the results be unchecked, not wrong, if most of them disagree."""
        self.content = replace(self.content, reason=reason, excuses="a misreading")


class Columns:
    """The roles of one table's columns. Raises CheckError if the caller's do not fit it."""

    def __init__(self, header: Header, sample: Sequence[Sequence[str]], options: Options) -> None:
        self.header, self.options, self.names = header, options, header.layout.names
        self.cells = [
            [row[k] for row in sample if not is_missing(row[k])] for k in range(len(self.names))
        ]
        self.given = _given_columns(header.layout, header.columns or options.columns)
        self.meanings = [self._meaning(k) for k in range(len(self.names))]
        self._by_role: dict[tuple[str, ...], list[int]] = {}
        self.labels = self.having("label")
        self.meanings = [self._in_context(k) for k in range(len(self.names))]
        self._by_role.clear()
        self.results = self._results()

    def having(self, *roles: str) -> list[int]:
        """Return the columns with any of these roles."""
        if roles not in self._by_role:
            self._by_role[roles] = [k for k, said in enumerate(self.meanings) if said.role in roles]
        return self._by_role[roles]

    def seen_from(self, column: int) -> "Columns":
        """Return the columns as one result has them, if its heading ties it to some."""
        own = qualifiers.companions(self.names, column)
        own = {k: said for k, said in own.items() if k not in (*self.labels, *self.given)}
        if not own:
            return self
        displaced = {said.role for said in own.values()}
        displaced |= {*FAMILY_OF, "x"} if displaced & {*FAMILY_OF, "x", "se"} else set()
        displaced |= {"estimate", "b"} if displaced & {"estimate", "b", "odds"} else set()
        seen = copy(self)
        seen.meanings = [
            own.get(k, Meaning() if said.role in displaced else said)
            for k, said in enumerate(self.meanings)
        ]
        seen.results, seen._by_role = [column], {}
        return seen

    def family_of(self, row: Sequence[Field]) -> str:
        """Return the distribution that a row names for a statistic whose heading names none."""
        if not self.having("x", "value"):
            return ""
        named = (FAMILY_OF.get(meaning(row[k].text).role) for k in self.naming)
        # Beside an estimate a label is the name of a variable, and two df show an F.
        two_df = sum(is_value(row[k].text) for k in self.having("df1", "df2")) > 1
        label = "" if self.having("se") or two_df else " ".join(row[k].text for k in self.labels)
        return next(filter(None, named), "") or titles.family_in(label)

    @cached_property
    def naming(self) -> list[int]:
        """The columns that name each row's statistic, as 't' or 'chi2'."""
        return [
            k
            for k in self.labels
            if 2 * sum(meaning(cell).role in FAMILY_OF for cell in self.cells[k])
            > len(self.cells[k])
        ]

    def exceeds_one(self, column: int) -> bool:
        """Say whether most of a column's numbers are too large for probabilities."""
        large = [c for c in self.cells[column] if re.fullmatch(r"\d+\.\d+", c) and float(c) > 1]
        return 2 * len(large) > len(self.cells[column])

    @property
    def label_texts(self) -> list[str]:
        """The headings and the first cells of the columns of words."""
        return [text for k in self.labels for text in (self.names[k], *self.cells[k])]

    @property
    def described(self) -> bool:
        """Whether the rows say more than a table of function values would."""
        return bool(self.labels) or len(self.having("", "n")) > _MOST_SPARE

    @property
    def has_test(self) -> bool:
        """Whether there is a statistic with its df."""
        return bool(self.having(*FAMILY_OF, "x") and self.having("df", "df1"))

    def is_wangs(self, column: int) -> bool:
        """Say whether a result has the heading of Wang's programs."""
        return key(self.names[column]) == "estp"

    def _meaning(self, column: int) -> Meaning:
        said, cells = meaning(self.names[column]), self.cells[column]
        if role := self.given.get(column):
            return said._replace(vague=False, reason="") if said.role == role else Meaning(role)
        if said.role == "p" and "p" in self.given.values():
            return said._replace(reason="--columns names another column")
        if said.role in self.given.values():
            return Meaning()
        if said.role == "tail":
            return said if not cells or any(map(tail_letter, cells)) else Meaning("label")
        wordy = 2 * sum(map(_is_word, cells)) > len(cells) * bool(said.role)
        numbers_the_rows = not column and not self.names[column] and cells
        return Meaning("label") if wordy or numbers_the_rows else said

    def _in_context(self, column: int) -> Meaning:
        """Read a heading that names a result only where the others make that likely."""
        said, statistics = self.meanings[column], self.having(*FAMILY_OF, "x")
        if column in self.given:
            return said
        name = key(self.names[column])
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
        if name == "h" and self.having("df", "df1") and not statistics:
            return Meaning("chisq")  # of Kruskal and Wallis
        if name in ("testvalue", "statvalue") and not statistics:
            return Meaning("value")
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
            beside_x = self.having("x") and titles.family_named(self.header.titles) not in (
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
        for column in found:
            self.meanings[column] = Meaning("p", reason=str(missing("p")))
        return found

    def _may_be_result(self, column: int) -> bool:
        """Tell a result from a column, such as that of a price, that is only headed like one."""
        cells, said = self.cells[column], self.meanings[column]
        doubtful = said.vague or key(self.names[column]) == "p"
        if doubtful and said.kind != "log" and not self.having(*FAMILY_OF, "x", "se", "r"):
            decimals = [cell for cell in cells if not cell.isdigit()]
            return column in self.given or 2 * sum(map(is_probability, decimals)) > len(decimals)
        if column in self.given or said.kind == "log" or any(map(is_probability, cells)):
            return not said.vague or not all(map(str.isdigit, cells))
        return not said.vague and bool(said.kind or self.having(*FAMILY_OF, "se") or not cells)


def missing(role: str) -> CheckError:
    """Return the error for a role that no column has."""
    return CheckError(f"no column holds {role}; give --columns {role}=NAME or {role}=NUMBER")


def _is_word(cell: str) -> bool:
    if is_value(cell) or key(cell) == "ns" or is_probability(cell) or cell.startswith("("):
        return cell.startswith("(") and cell[1:2].isupper()
    return re.search(r"^[^\W\d]|[^\W\d]{2}", cell) is not None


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
