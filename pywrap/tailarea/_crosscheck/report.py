"""The report that a check returns."""

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from math import inf
from types import MappingProxyType
from typing import Any

from . import plotting, terminal
from .judging import Judgement
from .progress import Progress, silent
from .results import Row, Rows, Summary, chunks, row_columns, summarise


class Report:
    """The outcome of `tailarea.check`. `print(report)` shows what the command prints."""

    def __init__(
        self, path: str | None, judgements: list[Judgement], skipped: dict[int, str]
    ) -> None:
        self._path = path
        self._input = plotting.identify(path)
        self._judgements = judgements
        self._skipped = skipped
        self._tables = tuple(map(summarise, judgements))

    @property
    def ok(self) -> bool:
        """Whether every row is reproduced, or is a recorded erratum of a published table."""
        return all(table.differs == table.errata for table in self._tables)

    @property
    def rows(self) -> Sequence[Row]:
        """Every row, table by table."""
        return Rows(self._judgements)

    @property
    def tables(self) -> tuple[Summary, ...]:
        """A summary of each table."""
        return self._tables

    @property
    def skipped(self) -> Mapping[int, str]:
        """By line number, what each line was taken for that is neither row, header nor blank."""
        return MappingProxyType(self._skipped)

    def to_json(self) -> str:
        """Return what `--json` prints."""
        return "".join(json_pieces(self, silent))

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Draw what `--plot` draws, to a .png, .pdf or .svg file. This needs matplotlib."""
        plotting.draw(self._judgements, os.fsdecode(path), self._input)

    def __str__(self) -> str:
        if self._path is None:
            return terminal.describe_bundled(self._judgements, self._tables)
        return terminal.describe_file(self._judgements, self._tables, self._skipped)

    def __repr__(self) -> str:
        return f"<Report: {terminal.verdict(self._judgements, self._tables)}>"


def json_pieces(report: Report, progress: Progress) -> Iterator[str]:
    """Yield the report as JSON, in pieces, so that it need not be in memory at once."""
    head = {
        "ok": report.ok,
        "tables": [asdict(table) for table in report.tables],
        "skipped": [{"line": line, "reason": why} for line, why in report.skipped.items()],
    }
    yield json.dumps(head, allow_nan=False)[:-1] + ', "rows": [\n'
    done = 0
    for judged in report._judgements:
        for rows in chunks(judged):
            progress("writing", done / len(report.rows))
            yield (",\n" if done else "") + _json_rows(row_columns(judged, rows))
            done += len(rows)
    yield "\n]}\n"


def _json_rows(columns: dict[str, list[Any]]) -> str:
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
