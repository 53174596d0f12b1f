"""What readings give to the judge: printed results, held as columns of their printed text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from .vocabulary import PARAMETERS

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Letters = NDArray[np.str_]
Indices = NDArray[np.intp]
Texts = NDArray[np.bytes_]  # UTF-8

LONGEST_CELL = 64  # characters; a longer one is cut, and is too long for a number all the same
_CHUNK = 32_768  # rows

Statistic = Literal["x", "r", "root", "q", "ratio", "log ratio", "limits", "log limits", "none"]
Adjustment = Literal["", "bonferroni", "sidak", "holm", "tukey"]
Leeway = Literal["", "df", "df and tail", "side"]

DF_RANGE = ("least df", "greatest df")  # cells of a row whose df is known only roughly

_SPREADS = {"ratio": ("se",), "limits": ("low", "high")}


@dataclass(frozen=True)
class Content:
    """What the claims of one table have in common.

    The printed result has the role "p", and the input "x", even where that is a level. A p may
    be a limit, such as '<.05'. Stars are entered as that, with the starred cell as "shown".

    The test statistic follows from "x", in the way that `statistic` names:

    ======== ===================================================================================
    x        x itself
    r        the t of a correlation
    root     the signed root of a chi-square
    q        the t of a studentized range, which is q over the root of 2
    ratio    an estimate over its error, "se"
    limits   an estimate over the error that its limits "low" and "high" show. Their deviate is
             that of the family, the `confidence` and the `adjustment`, as in R's TukeyHSD
    log ...  the same for the logs of a ratio and of its limits
    none     there is none, so that only a p below 0 or above 1 is worth entering. x is '0'
    ======== ===================================================================================

    An `adjustment` needs the role "k", with a label like any other:

    ========== =================================================================================
    bonferroni k is the number of tests in the family
    sidak      the same
    holm       the same. The cell "model" tells one family's rows from another's. Enter every row
               that has a statistic, as each bears on the others
    tukey      k is the number of means, and the family is "t". With each pair's own error or df,
               this is also the method of Tukey and Kramer, or of Games and Howell
    ========== =================================================================================

    Where no statistic or no df is printed, the family is "normal" and `leeway` says which rows
    that disagree are unchecked:

    =========== ================================================================================
    df          those that are not below the normal's p, as some df may give them
    df and tail those that are not below half of it
    side        all but those whose p and limits lie clearly on opposite sides of the level
    =========== ================================================================================
    """

    family: str  # empty if the results cannot be recomputed
    labels: tuple[tuple[str, str], ...]  # each role, and what the file calls it
    # "half" is the area from 0 to x, and "log" is minus the common logarithm of an area.
    result: Literal["area", "half", "log", "deviate", "critical"] = "area"
    statistic: Statistic = "x"
    confidence: float = 0.95  # of limits
    adjustment: Adjustment = ""
    leeway: Leeway = ""
    df_less: int = 0  # the role "df" counts observations, of which the df is this many fewer
    # Those that the file allows, likeliest first; empty if it names none. "H" is half the upper.
    tails: str = ""
    tail_reason: str = ""
    tails_vary: bool = False  # each result may have its own
    origin: Literal["table", "labels", "text"] = "table"
    inputs: Literal["exact", "rounded", ""] = ""  # empty where the file does not show which
    shared_inputs: bool = False  # they stand in the margins, so a slip in one would spoil many rows
    from_wang: bool = False
    reason: str = ""  # why a result is unchecked: any without a family, else one that disagrees
    # What that reason excuses: every row, or only those that one of these would explain.
    excuses: Literal["all", "a misreading", "an adjustment"] = "all"
    # Where a t has no df beside it, or a statistic is only taken for a z: how sure that reading is.
    df_source: Literal["", "model", "guess"] = ""
    remarks: tuple[str, ...] = ()

    def but(self, **changes: object) -> "Content":
        """Return a copy with some fields changed, as `dataclasses.replace` does more slowly."""
        changed = object.__new__(Content)
        changed.__dict__.update(self.__dict__, **changes)
        return changed

    @property
    def headings(self) -> dict[str, str]:
        """What the file calls each role."""
        return dict(self.labels)

    @property
    def arguments(self) -> tuple[str, ...]:
        """The roles of the numeric inputs."""
        spread = _SPREADS.get(self.statistic.removeprefix("log "), ())
        return (*PARAMETERS[self.family], "x", *spread, *["k"] * bool(self.adjustment))


def unchecked(reason: str) -> Content:
    """Return the content of results that cannot be recomputed."""
    return Content("", (("p", "p"),), reason=reason)


@dataclass(frozen=True)
class Claims:
    """Some rows of a table."""

    lines: NDArray[np.int32]
    starts: NDArray[np.int32]  # the index in its line at which each result begins
    # By role, and any of "note", "if_differs" (a note for a row that differs), "damage", "shown",
    # "n", "model", and "grid", which tells the rows of one grid from those of another
    # that is read alike.
    cells: Mapping[str, Texts]

    def __len__(self) -> int:
        return len(self.lines)

    def take(self, rows: Indices | Flags) -> "Claims":
        """Return some of the rows."""
        cells = {role: column[rows] for role, column in self.cells.items()}
        return Claims(self.lines[rows], self.starts[rows], cells)

    def shown(self, index: int) -> str:
        """Return a result as its line has it."""
        return self.text("shown", index) or self.text("p", index)

    def text(self, role: str, index: int) -> str:
        """Return one cell, which is empty if the rows have no such role."""
        return decode(self.cells[role][index]) if role in self.cells else ""


def decode(cell: bytes) -> str:
    """Return the text of a cell."""
    return cell.decode("utf-8", "replace")


def joined(pieces: Sequence[Claims]) -> Claims:
    """Put rows together. A role that some lack is empty in those."""
    if len(pieces) == 1:
        return pieces[0]
    roles = dict.fromkeys(role for piece in pieces for role in piece.cells)
    return Claims(
        np.concatenate([piece.lines for piece in pieces]),
        np.concatenate([piece.starts for piece in pieces]),
        {
            role: np.concatenate([p.cells.get(role, np.zeros(len(p), "S1")) for p in pieces])
            for role in roles
        },
    )


@dataclass
class Table:
    """The claims under one header and its repeats, packed as they come so that millions fit."""

    name: str
    content: Content
    _chunks: list[Claims] = field(default_factory=list)
    _pieces: list[Claims] = field(default_factory=list)
    _rows: list[tuple[int, int, Mapping[str, str]]] = field(default_factory=list)
    _waiting: int = 0
    _count: int = 0

    def __len__(self) -> int:
        return self._count

    @property
    def first_line(self) -> int:
        """The line of the first claim."""
        return int(next(self.chunks()).lines[0])

    def add(self, line: int, start: int, cells: Mapping[str, str]) -> None:
        """Append one claim."""
        self._rows.append((line, start, cells))
        self._count += 1
        self._waiting += 1

    def extend(self, claims: Claims) -> None:
        """Append many claims. They may lie among those that were added since the last `pack`."""
        self._pieces.append(claims)
        self._count += len(claims)
        self._waiting += len(claims)

    def pack(self, least: int = _CHUNK) -> None:
        """Put the latest claims in order and into arrays, if there are at least so many."""
        if self._waiting < least:
            return
        if self._rows:
            lines, starts, rows = zip(*self._rows, strict=True)
            roles = dict.fromkeys(role for row in rows for role in row)
            cells = {role: _texts(role, [row.get(role, "") for row in rows]) for role in roles}
            self._pieces.append(Claims(np.array(lines, "i4"), np.array(starts, "i4"), cells))
        chunk = joined(self._pieces)
        self._chunks.append(chunk.take(np.lexsort((chunk.starts, chunk.lines))))
        self._pieces, self._rows, self._waiting = [], [], 0

    def chunks(self) -> Iterator[Claims]:
        """Yield all claims, some thousands at a time."""
        self.pack(1)
        return iter(self._chunks)

    def take(self, rows: Indices) -> Claims:
        """Return the claims with these indices, which ascend."""
        pieces, first = [], 0
        for chunk in self.chunks():
            low, high = np.searchsorted(rows, [first, first + len(chunk)])
            if high > low or not first:
                pieces.append(chunk.take(rows[low:high] - first))
            first += len(chunk)
        return joined(pieces)


def _texts(role: str, cells: list[str]) -> Texts:
    longest = None if role in ("note", "if_differs", "damage", "shown") else LONGEST_CELL
    return np.array([cell[:longest].encode("utf-8", "replace") for cell in cells], "S")


def spread(count: int, most: int) -> Indices:
    """Return the indices of at most `most` of `count` rows, evenly spread."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(np.intp)
