"""A whole check, from paths and options to a report."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from .bundled import judge_bundled
from .claims import Claims, Table, unchecked
from .judging.causes import explain
from .judging.grouping import by_grid
from .judging.outcome import Outcome
from .judging.verdicts import DAMAGED, Judgement, judge, prepare, share_reproduced
from .messages import CheckError, visible
from .options import Options
from .progress import Progress
from .readings.collecting import Findings
from .readings.document import read_document
from .readings.prose import is_wordy
from .reports import files, terminal
from .reports.report import Report
from .sources import opening
from .sources.blocks import Block
from .sources.text import numbered
from .workers import check_all

_MOST_KEPT = 2_000_000  # characters of a file's text


def run(
    paths: Sequence[str], options: Options, progress: Progress, keep_text: bool = False
) -> Report:
    """Check files and folders, standard input for '-', or with no paths the published tables."""
    if not paths:
        if options.routines or options.tail or options.columns or options.decimal:
            raise CheckError("--routine, --tail, --columns and --decimal need a file")
        if options.df or options.inputs:
            raise CheckError("--df and --inputs need a file")
        return Report([Outcome(None, judge_bundled(options.alpha))], several=False)
    several = len(paths) > 1 or os.path.isdir(paths[0])
    check = partial(_check, options=options, keep_text=keep_text)
    return Report(check_all(check, list(dict.fromkeys(_files(paths))), progress), several)


def require_results(report: Report, paths: Sequence[str]) -> None:
    """Raise CheckError if nothing could be checked."""
    outcomes = report._outcomes
    if not any(outcome.has_verdict for outcome in outcomes):
        message = terminal.why_nothing(outcomes) or "it holds no file"
        if report._several and len(paths) == 1:
            message = f"{visible(paths[0])}: nothing in the folder can be checked: {message}"
        error = CheckError(message)
        error.unchecked = report.unchecked
        raise error


def _files(paths: Sequence[str]) -> Iterator[str]:
    for path in paths:
        yield from opening.files_in(path) if path != "-" and os.path.isdir(path) else [path]


def _check(path: str, progress: Progress, options: Options, keep_text: bool) -> Outcome:
    outcome = Outcome(path, identity=files.identify(path), text=[] if keep_text else None)
    try:
        findings = read_document(
            _read(outcome, path), options, progress, partial(share_reproduced, options=options)
        )
        judgements = _judge(findings, options, progress)
    except CheckError as error:
        return Outcome(path, identity=outcome.identity, refusal=str(error))
    if judgements and not findings.inconsistent and all(map(_is_unreadable, judgements)):
        first = np.array([0])
        values = judgements[0].values(first)
        damage = judgements[0].notes(first, values)[0].removeprefix("damaged: ")
        refusal = f"no row can be read; line {values.claims.lines[0]}: {damage}"
        return Outcome(path, identity=outcome.identity, refusal=refusal)
    outcome.judgements = sorted(judgements, key=lambda judged: judged.table.first_line)
    outcome.unchecked = [t for t in findings.tables.values() if len(t) and not t.content.family]
    outcome.inconsistent = sorted(set(findings.inconsistent))
    outcome.skipped, outcome.problems = findings.skipped, findings.problems
    return outcome


def _read(outcome: Outcome, path: str) -> Iterator[tuple[int, Block]]:
    size = 0
    for first, block in numbered(opening.read(path)):
        outcome.places.add(first, block)
        if first == 1:
            outcome.wordy = is_wordy(block.lines)
        if outcome.text is not None:
            size += sum(map(len, block.lines)) + len(block.lines)
            outcome.text += block.lines
            outcome.text = outcome.text if size <= _MOST_KEPT else None
        yield first, block


def _judge(findings: Findings, options: Options, progress: Progress) -> list[Judgement]:
    judgements = []
    tables = [t for t in findings.tables.values() if t.content.family and len(t)]
    in_paper = any(table.content.origin == "text" for table in tables)
    for table in tables:
        try:
            found = by_grid(table, partial(_judge_one, options, in_paper, progress))
        except CheckError as error:
            _leave_unchecked(table, findings.table(unchecked(str(error)), table.first_line))
        else:
            for judged in found:
                explain(judged, progress)
            judgements += found
    return judgements


def _judge_one(options: Options, in_paper: bool, progress: Progress, table: Table) -> Judgement:
    return judge(replace(prepare(table, options), in_paper=in_paper), progress)


def _leave_unchecked(table: Table, target: Table) -> None:
    for claims in table.chunks():
        target.extend(Claims(claims.lines, claims.starts, {"p": claims.cells["p"]}))
        target.pack()


def _is_unreadable(judged: Judgement) -> bool:
    """Say whether every row is damaged, and so badly that nothing could be recomputed."""
    if judged.count(DAMAGED) < len(judged.table):
        return False
    return all(np.isnan(judged.recompute(claims).exact).all() for claims in judged.table.chunks())
