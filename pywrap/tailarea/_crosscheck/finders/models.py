"""Coefficients: which of the df printed around a table of t tests is that of its own model."""

import re
from bisect import bisect_left
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, Protocol

import numpy as np

from ..claims import Claims, Content, Table, unchecked
from ..readings.collecting import Findings
from . import titles
from .degrees import NO_DF
from .splitting import is_value, pieces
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
    r" *\. (?:lincom|margins|contrast|pwcompare|test|testparm|predict|estat)\b"
)
_RESPONSE = re.compile(r"\b(?:dep(?:endent|\.) variable|response)[:. ]+(\S+)", re.IGNORECASE)
_PROCEDURE = re.compile(r"\b(\w+) procedure\s*$", re.IGNORECASE)
_SIDES: dict[Literal["below", "above", "either"], re.Pattern[str]] = {
    "below": re.compile(
        rf"(?:residual (?:standard \w+|deviance)|s ?=).{{1,40}} on +{_NUMBER} +degrees"
        rf"|degrees of freedom:.{{1,60}} {_NUMBER} residual",
        re.IGNORECASE,
    ),
    "above": re.compile(rf"(?:df residuals?|design df){_GAP}{_NUMBER}", re.IGNORECASE),
    "either": re.compile(
        rf"(?:(?:residual|error) (?:df|degrees of freedom)|\bdfe){_GAP}{_NUMBER}"
        rf"|(?:^|  |\b[A-Z]{{4}} )F ?\( *\d+, *{_NUMBER}\)(?!.*(?:\[|, p-value|with p))",
        re.IGNORECASE,
    ),
}
_CLUE = re.compile(r"(?i)resid|error|freedom|df|f ?\(|obs")
_ERROR_ROW = re.compile(
    r'[\s0|"]{0,40}(?:residual error|residuals?|error)[\s|,;"]+([-\d.].*)', re.I
)
_OBSERVATIONS = re.compile(
    r"(?:\b[OW]LS\b|least squares|^Model \d+:).{0,60}?"
    r"(?:\([nT] = (\d+)\)|observations 1-(\d+)\s*$|using (?:the )?(\d+) observations)"
    r"|Included observations: (\d+)"
)
_LONGEST_WAY = 150  # lines from a table to the df of its model
_NEAR = 45  # lines
_MOST_CLUES = 20
_MODEL_DF = re.compile(r"F ?\( *(\d+),")


class Counted(Protocol):
    """A table that knows how many rows it has, and on which lines its constant terms are."""

    count: int
    constants: list[int]


class Clue(NamedTuple):
    """A residual df, and the side of its table on which such a one is printed."""

    line: int
    side: str  # or "count", for a number of observations
    df: str
    model_df: str = ""  # which counts the coefficients, with or without the constant
    steps: tuple[str, ...] = ()  # the residual df of each model, where one table has several


@dataclass
class _Section:
    """The lines from one command or title of a model to the next."""

    clues: list[Clue] = field(default_factory=list)
    tables: list[tuple[int, Table, Counted]] = field(default_factory=list)
    error: Term | None = None
    imputed: bool = False  # each coefficient has a df of its own


class Models:
    """Follows the text of a file, and gives each table of coefficients its df."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._section = _Section()
        self._subjects: dict[re.Pattern[str], str] = {}  # the model's response and procedure

    @property
    def error(self) -> Term | None:
        """The last error row of the present model."""
        return self._section.error

    def await_df(self, content: Content, line: int, rows: Counted) -> Table:
        """Return a table for claims that lack their df, which is added when the model ends."""
        self._section.tables.append((line, Table("", content), rows))
        return self._section.tables[-1][1]

    def note_errors(self, line: int, errors: list[Term], model_df: str) -> None:
        """Enter the error rows of an analysis of variance."""
        self._section.error, steps = errors[-1], tuple(error.df for error in errors)
        self._section.clues.append(Clue(line, "either", steps[-1], model_df, steps))

    def begins_model(self, line: str) -> bool:
        """Say whether a line is a command, or the title of another model."""
        if (titles.is_prompt(line) and not _SAME_MODEL.match(line)) or _NEW_MODEL.match(line):
            return True
        named = ((pattern.search(line), name) for pattern, name in self._subjects.items())
        return any(found and found[1] != name for found, name in named)

    def read(self, number: int, line: str) -> None:
        """Enter a line that is in no table."""
        if self.begins_model(line):
            self.end()
            self._subjects.pop(_RESPONSE, None)
        for pattern in (_RESPONSE, _PROCEDURE):
            if found := pattern.search(line):
                self._subjects[pattern] = found[1]
        self._section.imputed |= "-imputation estimates" in line
        if not _CLUE.search(line):
            return
        clues = self._section.clues
        for side, pattern in _SIDES.items():
            if found := pattern.search(line):
                df, model = found[found.lastindex or 0].replace(",", ""), _MODEL_DF.search(found[0])
                clues.append(Clue(number, side, df, model[1] if model else ""))
                return
        if found := _OBSERVATIONS.search(line):
            clues.append(Clue(number, "count", found[found.lastindex or 0]))
        elif found := _ERROR_ROW.match(line):
            values = [word for word in pieces(found[1])[:3] if is_value(word)]
            whole = [word for word in values if word.isdigit()]
            if (len(values) > 1 and len(whole) == 1) or (
                len(whole) == 3 and whole[0] != whole[2] and int(whole[0]) < int(whole[1])
            ):
                clues.append(Clue(number, "either", whole[0]))

    def pack(self) -> None:
        """Put the latest claims of a long table into arrays."""
        for _, table, _ in self._section.tables[-20:]:
            table.pack()

    def end(self) -> None:
        """Close the present model."""
        section, self._section = self._section, _Section()
        if not section.tables:
            return
        lines = [0, *sorted({line for line, _, _ in section.tables}), np.inf]
        # The clues between each table and the next.
        between: list[list[Clue]] = [[] for _ in lines[1:]]
        for clue in sorted(section.clues):
            between[bisect_left(lines, clue.line) - 1].append(clue)
        leads = any(clue.side == "either" for clue in between[0])
        trails = any(clue.side == "either" for clue in between[-1])
        before: list[Clue] = []
        for line, table, rows in section.tables:
            index = bisect_left(lines, line)
            # Several tables of estimates can follow one analysis of variance.
            before = between[index - 1] or (before if leads else [])
            above = [c for c in before[-_MOST_CLUES:][::-1] if line - c.line < _LONGEST_WAY]
            below = [c for c in between[index] if c.line - line - rows.count < _LONGEST_WAY]
            chosen, sure = _choose(above, below, rows.count, leads, leads != trails)
            near = chosen and (
                chosen.side != "either" or -_NEAR < chosen.line - line < _NEAR + rows.count
            )
            steps = [chosen.df] if chosen and not section.imputed else []
            if steps and chosen and len(chosen.steps) > 1:
                sure = len(chosen.steps) == len(rows.constants)
                steps = list(chosen.steps) if sure else steps
            self._enter(line, table, steps, rows.constants, sure and bool(near))

    def _enter(self, line: int, table: Table, df: list[str], firsts: list[int], sure: bool) -> None:
        """Enter a table's claims. With several df, each model begins at one of the `firsts`."""
        content = replace(
            table.content,
            remarks=("The df is the residual df of each model.",),
            df_source="model" if sure else "guess",
        )
        target = self._findings.table(content if df else unchecked(NO_DF), line)
        for claims in table.chunks():
            cells = {"p": claims.cells["p"]}
            if df:
                column = np.array(df, "S")[
                    np.searchsorted(firsts[1 : len(df)], claims.lines, "right")
                ]
                model = np.broadcast_to(np.bytes_(str(line)), len(claims))
                cells = {**claims.cells, "df": column, "model": model}
            target.extend(Claims(claims.lines, claims.starts, cells))
            target.pack()


def _choose(
    above: list[Clue], below: list[Clue], count: int, leads: bool, regular: bool
) -> tuple[Clue | None, bool]:
    """Return the clue to the df of a table with so many rows, and whether it is certain.

    If `leads`, the first model begins with its variance; if `regular` too, they all do.
    """
    footer, heading, upper, lower, observations = (
        next((clue for clue in clues if clue.side == side), None)
        for clues, side in (
            (below, "below"),
            (above, "above"),
            (above, "either"),
            (below, "either"),
            (above, "count"),
        )
    )
    if footer or heading:
        return footer or heading, True
    fitting = [c for c in (upper, lower) if c and c.model_df in (str(count - 1), str(count))]
    if len(fitting) == 1 and leads and upper:
        return upper, fitting[0] is upper
    if len(fitting) == 1:
        return fitting[0], fitting[0] is lower or not lower
    if observations and int(observations.df) > count and not (lower and not leads):
        return observations._replace(df=str(int(observations.df) - count)), False
    chosen = upper if leads else lower
    return chosen, regular or not (upper and lower) or upper.df == lower.df
