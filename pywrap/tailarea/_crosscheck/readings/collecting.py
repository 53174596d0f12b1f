"""All that the readings have found in one file."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..claims import Content, Statistic, Table, unchecked
from ..grids.records import Join
from ..messages import CheckError
from ..vocabulary import DISTRIBUTION, PARAMETERS
from .results import Claim, Inconsistency, Spot, Unchecked

MAX_TABLES = 10_000

_STATISTICS = {"f": "F", "chisq": "chi-square", "root": "chi-square", "normal": "z"}
_SPREADS = ((), ("se",), ("low", "high"))
_KINDS = {
    "r": "r",
    "ratio": "estimates",
    "limits": "intervals",
    "log limits": "ratios",
    "none": "p alone",
}
_NAMES = {"labels": "Labelled values", "text": "Running text"}


@dataclass
class Findings:
    """Tables of claims, and what was no claim."""

    tables: dict[Content, Table] = field(default_factory=dict)
    inconsistent: list[Inconsistency] = field(default_factory=list)
    skipped: dict[int, str] = field(default_factory=dict)  # what each other line was taken for
    problems: list[str] = field(default_factory=list)  # headers that lead to no result
    provisional: list[Unchecked] = field(default_factory=list)  # unless another reading has them

    def table(self, content: Content, line: int) -> Table:
        """Return the table with this content, which may begin at this line."""
        if content not in self.tables:
            if len(self.tables) == MAX_TABLES:
                raise CheckError(f"the file has more than {MAX_TABLES:,} kinds of table; split it")
            name = f"Table at line {line}"
            if content.origin != "table":
                tabled = content.leeway and content.origin == "labels"
                where = "Table" if tabled else _NAMES[content.origin]
                name = f"{where} ({_kind(content)}) from line {line}"
            self.tables[content] = Table(name, content)
        return self.tables[content]

    def add_unchecked(self, spot: Spot, reason: str) -> None:
        """Enter a result that cannot be recomputed."""
        self.table(unchecked(reason), spot.line).add(spot.line, spot.start, {"p": spot.text})

    def add(self, found: Claim | Unchecked, in_text: bool) -> None:
        """Enter a result that stands alone: in running text, or else among labelled values."""
        if isinstance(found, Unchecked):
            self.add_unchecked(*found)
            return
        family = {"r": "t", "root": "normal"}.get(found.family, found.family)
        cells = dict(zip(PARAMETERS[family], found.df, strict=True)) | {"x": found.statistic or "0"}
        cells |= zip(_SPREADS[len(found.spread)], found.spread, strict=True)
        cells |= ({"k": found.k} if found.adjustment else {}) | {"p": found.p}
        content = Content(
            family,
            tuple(
                (role, _name(found) if role == "x" else role)
                for role in cells
                if found.statistic or role == "p"
            ),
            statistic=_statistic(found),
            confidence=found.confidence,
            adjustment=found.adjustment,
            leeway=found.leeway,
            tails=found.tails + _halved(found) * found.or_half,
            tail_reason="as the words beside each result say, or else as is usual",
            tails_vary=not found.unnamed,
            origin="text" if in_text else "labels",
            inputs="rounded",
            reason=found.doubt,
        )
        cells |= {"note": found.note} if found.note else {}
        cells |= {"shown": found.spot.text} if found.spot.text != found.p else {}
        self.table(content, found.spot.line).add(found.spot.line, found.spot.start, cells)

    def relocate(self, joins: Sequence[Join]) -> None:
        """Move each result that a wrapped line has pushed onto a later one to where it stands."""
        by_line: dict[int, list[Join]] = {}
        for join in joins:
            by_line.setdefault(join.line, []).append(join)

        def moved(line: int, start: int) -> tuple[int, int]:
            last = [join for join in by_line.get(line, ()) if join.start <= start][-1:]
            return (
                (last[0].later, start - last[0].start + last[0].skipped) if last else (line, start)
            )

        for table in self.tables.values() if joins else ():
            for claims in table.chunks():
                for k in np.flatnonzero(np.isin(claims.lines, list(by_line))).tolist():
                    claims.lines[k], claims.starts[k] = moved(claims.lines[k], claims.starts[k])
        self.inconsistent = [
            one._replace(spot=Spot(*moved(*one.spot[:2]), one.spot.text))
            for one in self.inconsistent
        ]

    def pack(self) -> None:
        """Put the tables' latest claims into arrays, where there are many."""
        for table in self.tables.values():
            table.pack()


def _halved(claim: Claim) -> str:
    return "H" if claim.family in ("f", "chisq") else "O"


def _name(claim: Claim) -> str:
    if claim.spread:
        return "ratio" if claim.logs else "estimate"
    return "t" if claim.leeway else _STATISTICS.get(claim.family, claim.family)


def _statistic(claim: Claim) -> Statistic:
    if len(claim.spread) == 2:
        return "log limits" if claim.logs else "limits"
    if claim.spread:
        return "log ratio" if claim.logs else "ratio"
    if not claim.statistic:
        return "none"
    return "r" if claim.family == "r" else "root" if claim.family == "root" else "x"


def _kind(content: Content) -> str:
    if content.statistic in _KINDS:
        return _KINDS[content.statistic]
    return "t with no df" if content.leeway else DISTRIBUTION[content.family]
