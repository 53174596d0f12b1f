"""The report that a check returns."""

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, fields
from math import inf
from types import MappingProxyType
from typing import Any

from ..judging.outcome import Outcome
from ..judging.verdicts import DIFFERS, REPRODUCED
from ..progress import Progress, silent
from . import plotting, terminal
from .listing import Columns, Listing
from .results import (
    Inconsistent,
    Row,
    Summary,
    Unchecked,
    inconsistent_of,
    rows_of,
    summarise,
    unchecked_of,
)


class Report:
    """The outcome of `tailarea.check`. `print(report)` shows what the command prints."""

    def __init__(self, outcomes: list[Outcome], several: bool) -> None:
        self._outcomes, self._several = outcomes, several
        judgements = (judged for outcome in outcomes for judged in outcome.judgements)
        self._judgements = [judged for judged in judgements if judged.count(REPRODUCED | DIFFERS)]
        self._tables = tuple(map(summarise, self._judgements))
        self._rows, self._unchecked = rows_of(outcomes), unchecked_of(outcomes)
        self._inconsistent = [one for outcome in outcomes for one in inconsistent_of(outcome)]

    @property
    def ok(self) -> bool:
        """Whether no number is inconsistent, and no row differs but for recorded errata."""
        return not self._inconsistent and all(
            table.differs == table.errata for table in self._tables
        )

    @property
    def complete(self) -> bool:
        """Whether every file was read, and every printed probability recomputed."""
        return not self._unchecked and not self.refused

    @property
    def rows(self) -> Sequence[Row]:
        """Every result that was recomputed, table by table."""
        return self._rows

    @property
    def unchecked(self) -> Sequence[Unchecked]:
        """Every printed probability that was not recomputed."""
        return self._unchecked

    @property
    def inconsistent(self) -> Sequence[Inconsistent]:
        """Every number other than a probability that contradicts its row."""
        return self._inconsistent

    @property
    def tables(self) -> tuple[Summary, ...]:
        """A summary of each table."""
        return self._tables

    @property
    def skipped(self) -> Mapping[int, str]:
        """By line number, what each other line of text was taken for. Empty for several files."""
        return MappingProxyType({} if self._several else self._outcomes[0].skipped)

    @property
    def refused(self) -> Mapping[str, str]:
        """By path, why each of several files could not be read."""
        return {str(outcome.path): outcome.refusal for outcome in self._outcomes if outcome.refusal}

    def to_json(self) -> str:
        """Return what `--json` prints."""
        return "".join(json_pieces(self, silent))

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Draw what `--plot` draws, to a .png, .pdf or .svg file. This needs matplotlib."""
        inputs = [outcome.identity for outcome in self._outcomes]
        plotting.draw(self._judgements, os.fsdecode(path), inputs)

    def __str__(self) -> str:
        return terminal.describe(self._outcomes, self._several)

    def __repr__(self) -> str:
        return f"<Report: {terminal.verdict(self._outcomes)}>"


def json_pieces(report: Report, progress: Progress) -> Iterator[str]:
    """Yield the report as JSON, in pieces, so that it need not be in memory at once."""
    head = {
        "ok": report.ok,
        "complete": report.complete,
        "tables": [asdict(table) for table in report.tables],
        "inconsistent": [asdict(number) for number in report.inconsistent],
        "skipped": [{"line": line, "reason": why} for line, why in report.skipped.items()],
        "refused": [{"file": file, "reason": why} for file, why in report.refused.items()],
    }
    yield json.dumps(head, allow_nan=False)[:-1]
    yield from _json_list("unchecked", report._unchecked, Unchecked, progress)
    yield from _json_list("rows", report._rows, Row, progress)
    yield "}\n"


def _json_list(name: str, records: Listing[Any], kind: type, progress: Progress) -> Iterator[str]:
    yield f', "{name}": [\n'
    done = 0
    for columns in records.chunks():
        progress("writing", done / len(records))
        yield (",\n" if done else "") + _json_rows({f.name: columns[f.name] for f in fields(kind)})
        done += len(columns["line"])
    yield "\n]"


def _json_rows(columns: Columns) -> str:
    """Encode a column at a time, which is quicker than making a dictionary of each row."""
    slots = []
    encoded: list[list[str]] = []
    for name, column in columns.items():
        if name == "inputs":
            slots.append(f'"{name}": [{", ".join(["%s"] * len(column))}]')
            encoded += map(_json_values, column)
        else:
            slots.append(f'"{name}": %s')
            encoded.append(_json_values(column))
    template = "{" + ", ".join(slots) + "}"
    return ",\n".join([template % row for row in zip(*encoded, strict=True)])


def _json_values(values: list[Any]) -> list[str]:
    if inf in values or -inf in values:  # strict JSON has no number for these
        values = [str(value) if value in (inf, -inf) else value for value in values]
    return json.dumps(values, allow_nan=False, separators=("\n", ":"))[1:-1].split("\n")
