"""The report as text: the verdict first, then only the rows that need attention."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from .judging import Judgement
from .messages import plural, series, visible
from .results import Summary

MOST_ROWS = 50  # of a table
_MOST_LINES = 10
_MOST_METHODS = 3
_LONGEST_CELL = 24
_WIDTH = 100


def verdict(judgements: Sequence[Judgement], tables: Sequence[Summary]) -> str:
    """Return the sentence that opens the report."""
    reproduced, errata = sum(t.reproduced for t in tables), sum(t.errata for t in tables)
    damaged, differs = sum(t.damaged for t in tables), sum(t.differs for t in tables)
    counts = [f"{reproduced:,} of {plural(reproduced + differs, 'row')} reproduced"]
    if unexplained := differs - damaged - errata:
        counts.append(f"{unexplained:,} {'differs' if unexplained == 1 else 'differ'}")
    if damaged:
        counts.append(f"{damaged:,} damaged")
    if errata:
        counts.append(f"{errata:,} recorded {'erratum' if errata == 1 else 'errata'}")
    if alpha := judgements[0].alpha:
        crossing = sum(int(judged.crosses.sum()) for judged in judgements)
        counts.append(f"{crossing:,} on the wrong side of {alpha}")
    return f"{'OK' if differs == errata else 'DIFFERS'}: {', '.join(counts)}"


def describe_file(
    judgements: Sequence[Judgement], tables: Sequence[Summary], skipped: Mapping[int, str]
) -> str:
    """Return the report on a user's file."""
    lines = [verdict(judgements, tables) + "."]
    for judged, table in zip(judgements, tables, strict=True):
        if len(tables) > 1:
            count = plural(len(judged.table), "row")
            lines += ["", f"{table.name}: {table.reproduced:,} of {count} reproduced."]
        lines += _rows(judged)
        lines.append("")
        for sentence in (*table.assumptions, *_findings(judged, table)):
            lines += _wrap(sentence, "", "  ")
    for reason in dict.fromkeys(skipped.values()):
        numbers = [str(line) for line, why in skipped.items() if why == reason]
        shown = series(_at_most(numbers, _MOST_LINES))
        lines += _wrap(f"Skipped as {reason}: line{'s' * (len(numbers) > 1)} {shown}.", "", "  ")
    return "\n".join(lines)


def describe_bundled(judgements: Sequence[Judgement], tables: Sequence[Summary]) -> str:
    """Return the report on the published tables."""
    grid = [["table", "routine", "reproduced", "errata", "method's worst error"]]
    for t in tables:
        error = "-" if t.method_error is None else f"{t.method_error:.1e}"
        share = f"{t.reproduced} of {t.reproduced + t.differs}"
        grid.append([t.name, t.routine, share, str(t.errata), error])
    lines = [verdict(judgements, tables) + ".", "", *_align(grid, left=2), ""]
    for judged in judgements:
        for index in _needing_attention(judged):
            place = f"{judged.table.name}, line {judged.table.raw.lines[index]}"
            lines += _wrap(f"{place}: {judged.note(index) or _difference(judged, index)}", "", "  ")
    for remark in dict.fromkeys(remark for judged in judgements for remark in judged.remarks):
        lines += _wrap(remark, "", "  ")
    return "\n".join(lines)


def _needing_attention(judged: Judgement) -> list[int]:
    return [int(index) for index in np.flatnonzero(~judged.reproduced | judged.crosses)]


def _difference(judged: Judgement, index: int) -> str:
    return f"printed {judged.table.raw.cells(index)['p']}, recomputed {judged.computed[index]:.6g}"


def _rows(judged: Judgement) -> Iterator[str]:
    attention = _needing_attention(judged)
    if not attention:
        return
    # Where not all can be shown, those that change a conclusion come first.
    shown = sorted(sorted(attention, key=lambda index: not judged.crosses[index])[:MOST_ROWS])
    headings = judged.table.content.headings
    roles = [role for role in headings if role not in ("p", "tab", "diff")]
    grid = [["line", *(_cell(headings[r]) for r in roles), "printed", "recomputed", "true"]]
    for index in shown:
        cells = judged.table.raw.cells(index)
        figures = min(17, max(6, 1 + sum(map(str.isdigit, cells["p"].lstrip("0.,")))))
        values = (judged.computed[index], judged.exact[index])
        grid.append(
            [
                str(judged.table.raw.lines[index]),
                *(_cell(cells[role]) for role in (*roles, "p")),
                *("-" if np.isnan(value) else f"{value:#.{figures}g}" for value in values),
            ]
        )
    head, *body = _align(grid, left=0)
    yield from ("", "  " + head)
    for index, line in zip(shown, body, strict=True):
        yield "  " + line
        yield from _wrap(judged.note(index), " " * 8, " " * 10)
    if len(attention) > MOST_ROWS:
        yield f"  and {len(attention) - MOST_ROWS:,} more; --json has every row"


def _findings(judged: Judgement, table: Summary) -> Iterator[str]:
    fit = judged.fit
    rows = plural(fit.sample_size, "sampled row" if fit.sample_size < len(judged.table) else "row")
    if fit.best:
        methods = series(_at_most(fit.best, _MOST_METHODS))
        yield f"Best fit: {methods}, with {fit.best_count:,} of {rows}."
    else:
        yield f"Best fit: none; no known method reproduces any of {rows}."
    right = int(judged.right.sum())
    yield f"True to the last printed place: {right:,} of {plural(len(judged.table), 'row')}."
    if table.method_error:
        yield f"Worst error of {table.routine} on these rows: {table.method_error:.1e}."


def _at_most(words: list[str], most: int) -> list[str]:
    return words if len(words) <= most else [*words[:most], f"{len(words) - most:,} more"]


def _cell(text: str) -> str:
    text = visible(text) or "-"
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 3] + "..."


def _wrap(text: str, first: str, later: str) -> list[str]:
    return textwrap.wrap(
        text, _WIDTH, initial_indent=first, subsequent_indent=later, break_on_hyphens=False
    )


def _align(grid: list[list[str]], left: int) -> list[str]:
    """Line up a grid, its first `left` columns to the left and the others to the right."""
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    return [
        "  ".join(c.ljust(widths[k]) if k < left else c.rjust(widths[k]) for k, c in enumerate(row))
        for row in grid
    ]
