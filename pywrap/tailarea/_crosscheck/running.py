"""A whole check, from a path and options to a report."""

import numpy as np

from .bundled import judge_bundled
from .causes import MOST_EXPLAINED, explain
from .judging import Judgement, judge
from .messages import CheckError, visible
from .options import Options
from .progress import Progress
from .reader import read_tables
from .report import Report
from .source import read_lines
from .table import RawTable, parse


def run(path: str | None, options: Options, progress: Progress) -> Report:
    """Check a file, standard input for '-', or the published tables for None."""
    if path is None:
        if options.routines or options.tail or options.columns or options.decimal:
            raise CheckError("--routine, --tail, --columns and --decimal need a file")
        return Report(None, judge_bundled(options.alpha), {})
    try:
        tables, skipped = read_tables(read_lines(path), options, progress)
        judgements = [_judge(raw, options, progress) for raw in tables]
        if all(_is_unreadable(judged) for judged in judgements):
            raw = tables[0]
            raise CheckError(f"no row can be read; line {raw.lines[0]}: {raw.damage[0]}")
    except CheckError as error:
        name = "standard input" if path == "-" else visible(path)
        raise CheckError(f"{name}: {error}") from None
    return Report(path, judgements, skipped)


def _judge(raw: RawTable, options: Options, progress: Progress) -> Judgement:
    name = f"Table at line {raw.header_line or raw.lines[0]}"
    judged = judge(parse(name, raw, options.decimal, progress), options)
    explain(judged, progress)
    if len(judged.causes) == MOST_EXPLAINED:
        judged.remarks.append(
            f"Causes were sought for the first {MOST_EXPLAINED:,} rows that differ."
        )
    return judged


def _is_unreadable(judged: Judgement) -> bool:
    """Say whether every row is damaged, and so badly that nothing could be recomputed."""
    return len(judged.table.raw.damage) == len(judged.table) and bool(np.isnan(judged.exact).all())
