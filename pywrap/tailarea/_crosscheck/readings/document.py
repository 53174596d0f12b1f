"""One file, from its blocks to its findings: first its tables, then the lines that they leave."""

import gc
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from ..grids.bodies import Body, known_in
from ..grids.fields import Cell, is_prompt
from ..grids.finder import Finder
from ..grids.grid import Known
from ..grids.lines import Line, turns_page
from ..grids.records import records
from ..grids.splits import head_of
from ..messages import CheckError
from ..options import Options
from ..progress import Progress
from ..sources.blocks import Block
from ..vocabulary import key, says
from .choosing import choose, without_header
from .collecting import Findings
from .comparisons import Comparisons
from .correlations import read_correlations
from .headings import is_heading, meaning
from .intervals import read_intervals
from .models import Clue, Models
from .passages import read_passages
from .results import Claim, Spot, Unchecked
from .roles import Columns
from .rows import Rows
from .two_way import Fit, enter_two_way
from .two_way.margins import has_margins

MAX_OTHER_LINES = 2_000_000

# The shapes other than rows of results. Each sees a table and those before it, and what it takes
# is kept from the rest.
Shape = Callable[[Columns, Sequence[Columns]], Iterable[Claim | Unchecked]]
SHAPES: tuple[Shape, ...] = (read_correlations, read_intervals)

# A table is split only if its headings, its caption or its first labels have one of these.
_WANTED = re.compile(
    r"(?<![^\W\d_])(?:[pqtzfxn]|pr|d\W{0,2}f|lp|sig\w{0,9}|unadj|fdr|alpha)(?![^\W\d_])|g ?- ?g"
    r"|prob|\bp[\u1d43-\u1d49]|p.?val|padj|log.{0,4}p|cdf|tail|side|chi|deviate|bonf|\u03c7|\U0001d45d",
    re.IGNORECASE,
)
_NEAR = 8  # lines
_BATCH = 500  # tables
_LOOKED_FOR = 50  # tables before or after one, that may bear on it
_MOST_WRAPS = 4


def read_document(
    blocks: Iterable[tuple[int, Block]], options: Options, progress: Progress, fit: Fit
) -> Findings:
    """Find the claims in a file's numbered blocks."""
    findings = Findings()

    def watched() -> Iterator[tuple[int, Block]]:
        for first, block in blocks:
            progress("reading", block.done)
            if block.unread:
                findings.add_unchecked(Spot(first, 0, ""), block.unread)
            document.refuse_other_lines()
            yield first, block

    document = _Document(Finder(records(watched()), _known(options)), options, findings, fit)
    collecting = gc.isenabled()
    gc.disable()  # tables hold no cycles, and a log has millions of cells for it to walk over
    try:
        document.read()
    finally:
        if collecting:
            gc.enable()
    return findings


def _known(options: Options) -> Known:
    given = {key(name) for name in options.columns.values() if isinstance(name, str)}
    return (lambda text: is_heading(text) or key(text) in given) if given else is_heading


class _Document:
    def __init__(self, finder: Finder, options: Options, findings: Findings, fit: Fit) -> None:
        self._finder, self._options, self._findings, self._fit = finder, options, findings, fit
        self._models = Models()
        self._tables: list[Rows] = []  # that wait for what the lines below them may say
        self._entered: list[Rows] = []  # the last of those before them
        self._long: list[Rows] = []  # those that were entered as they came
        self._earlier: list[Body] = []  # that a console may have wrapped
        self._taken: set[int] = set()  # the lines that are no text
        self._headed = False  # some table has headings that settle its columns
        self._data = self._first_header = self._in_tables = self._shown = 0

    def read(self) -> None:
        for body in self._finder.bodies():
            self._read_body(body)
            if len(self._tables) > _BATCH:
                self._enter(len(self._tables) - _LOOKED_FOR)
        self.refuse_other_lines()
        self._enter(len(self._tables))
        for rows in self._long:
            self._finish(rows)
        lines, findings = self._finder.passed, self._findings
        strays = [found for found in findings.provisional if found.spot.line not in self._taken]
        for found, in_text in read_passages(
            lines, self._finder.spacing, strays, self._models, self._options
        ):
            findings.add(found, in_text)
            self._taken.add(found.spot.line)
        self._list_skipped()
        findings.relocate(self._finder.joins)

    def refuse_other_lines(self) -> None:
        in_tables = self._in_tables + sum(len(rows.grid.rows) for rows in self._tables)
        if len(self._finder.passed) + self._data - in_tables > MAX_OTHER_LINES:
            raise CheckError(
                f"more than {MAX_OTHER_LINES:,} lines are in no table of results; "
                "give --columns, or split the file"
            )

    def _read_body(self, body: Body) -> None:
        rows = self._reading(body)
        if not (rows and rows.usable):
            if not body.ended and has_margins(body):
                self._finder.read_on(body)
            if taken := enter_two_way(body, self._findings, self._fit):
                self._withhold(line for line in (*body.above, *body.lines) if line.number in taken)
                rows = None
        if rows and rows.needs_errors and not body.ended:
            self._finder.read_on(body)
            rows = self._reading(body) or rows
        if self._tables and self._earlier and not (rows and rows.grid.head) and body.ended:
            self._tables[-1].list_strays(self._earlier[-1], body)
        if rows and rows.problem and rows.grid.head:
            self._findings.problems.append(f"line {rows.grid.line}: {rows.problem}")
        if rows and rows.results:
            self._first_header = self._first_header or rows.grid.line
        if not body.ended:
            self._read_long(body, rows)
        elif rows:
            while self._tables and self._tables[-1].grid.rows[0].source in rows.grid.wrapped:
                self._tables.pop()  # its columns are now the first of this one
            self._tables.append(rows)
        self._taken.update(body.repeated)
        self._earlier = [*self._earlier[-_MOST_WRAPS:], body]

    def _reading(self, body: Body) -> Rows | None:
        options = self._options
        lines = (*body.above[: -2 * _NEAR : -1], *body.lines[:_NEAR])
        near = (line.text for line in lines if not line.blank)
        if not (options.columns or options.routines or any(says(_WANTED, text) for text in near)):
            return None
        rows = choose(body, self._wrapped(body), options, self._findings)
        if rows and rows.usable:
            return rows
        headed = any(known_in(line, body.known) > 1 for line in head_of(body)[0][-1:])
        placed = options.numbered or (options.routines and not options.columns and not headed)
        if placed and not any(rows.usable and rows.grid.head for rows in self._long):
            return without_header(body, options, self._findings) or rows
        return rows

    def _wrapped(self, body: Body) -> list[Body]:
        """Return the bodies before this one, if nothing but a header parts it from the last."""
        last = self._earlier[-1].lines[-1].number if self._earlier else 0
        between = [h for h in body.above if h.number > last and not (h.blank or h.turns_page)]
        near = last and 0 < len(between) <= _MOST_WRAPS and not is_prompt(between[0].text)
        if not near or between[0] not in head_of(body)[0]:
            self._earlier = []
        return self._earlier

    def _read_long(self, body: Body, rows: Rows | None) -> None:
        if rows and rows.results:
            rows.enter(None, self._finder.chunks(body, rows.grid, rows.bulk_columns()))
            self._long.append(rows)
            return
        for numbers in self._finder.pass_over():
            self._findings.skipped |= dict.fromkeys(numbers, "data")
            self._data += len(numbers)

    def _enter(self, count: int) -> None:
        """Enter the claims of the first tables that are waiting."""
        self._read_models()
        self._headed |= any(rows.usable and rows.grid.head for rows in self._tables)
        tables = [*self._entered, *self._tables[:count]]
        columns = [rows.columns for rows in (*tables, *self._tables[count:])]
        comparisons = Comparisons(columns, self._models, self._findings)
        for index, rows in enumerate(tables[len(self._entered) :], len(self._entered)):
            if self._headed and rows.usable and not rows.grid.head:
                continue  # the caller's columns are for a file that has no header
            rows.elsewhere = comparisons.enter(index)
            found: list[Claim | Unchecked] = []
            if rows.elsewhere:
                self._withhold([*rows.grid.wrapped, *rows.grid.head[-1:]])
            elif not rows.usable:
                before = columns[max(index - 2, 0) : index]
                found = [one for shape in SHAPES for one in shape(rows.columns, before)]
            for one in found:
                self._findings.add(one, in_text=False)
            lines = {one.spot.line for one in found} | {cell.line for cell in rows.elsewhere}
            self._withhold(row.source for row in rows.grid.rows if row.line in lines)
            if not found:
                rows.enter(self._models)
            self._findings.inconsistent += rows.contradictions()
            self._finish(rows)
            self._in_tables += len(rows.grid.rows)
        self._entered, self._tables = tables[-_LOOKED_FOR:], self._tables[count:]
        self._findings.pack()

    def _read_models(self) -> None:
        """Show the models the lines and the tables that have come since the last time."""
        first, self._shown = self._shown, len(self._finder.passed)
        fresh = [r for r in (*self._tables, *self._long) if r.grid.rows[-1].source.at >= first]
        clues: list[Clue] = []
        inside: set[int] = set()
        for rows in fresh:
            own = list(rows.clues())
            if own or rows.usable:
                clues += own
                inside.update(line.at for line in rows.grid.head)
                inside.update(row.source.at for row in rows.grid.rows)
        lines = enumerate(self._finder.passed[first:], first)
        self._models.read(
            (line for at, line in lines if at not in inside or "=" in line[1]),
            clues,
            [rows.extent for rows in fresh if any(one.lacks == "model" for one in rows.results)],
        )

    def _finish(self, rows: Rows) -> None:
        rows.finish(self._models)
        if rows.taken and (rows.usable or rows in self._long):
            names = " ".join(rows.columns.names)
            head = [h for h in rows.grid.head if len(h.parts) > 1 or h.text.strip() in names]
            self._withhold([*rows.grid.wrapped, *head])
            for row in rows.taken:
                self._withhold([row.source], [row.cells[k] for k in rows.columns.results])

    def _withhold(self, lines: Iterable[Line], results: Sequence[Cell] = ()) -> None:
        """Keep lines from the passages. A remark in a row may hold a result of its own."""
        passed = self._finder.passed
        for line in lines:
            number, text = passed[line.at]
            for cell in results if "=" in text else ():
                text = text[: cell.start] + " " * len(cell.text) + text[cell.end :]
            passed[line.at] = number, text if results and "=" in text else ""
            self._taken.add(number)

    def _list_skipped(self) -> None:
        skipped, last = self._findings.skipped, None
        for number, text in self._finder.passed:
            if text and number not in self._taken and number not in skipped:
                last = text
                if not self._first_header or number < self._first_header:
                    skipped[number] = "text above the header"
                else:
                    skipped[number] = "a page heading" if turns_page(text) else "text"
        self._findings.skipped = dict(sorted(skipped.items()))
        named = [
            meaning(cell.text).role
            for cell in Line(0, last or "", "," * ("," in (last or ""))).cells[:50]
        ]
        if "p" in named and sum(map(bool, named)) > 1 and not self._entered:
            self._findings.problems.append("there are no rows under the header")
