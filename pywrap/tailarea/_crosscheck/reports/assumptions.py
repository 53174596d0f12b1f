"""The end of the text report: what was taken for granted about each table."""

from collections.abc import Iterator

from ..judging.outcome import Outcome
from ..judging.verdicts import DIFFERS, REPRODUCED, RIGHT, Judgement
from ..messages import plural, series
from ..vocabulary import DISTRIBUTION, TAILS
from .setting import MOST_LINES, MOST_ROWS, align, at_most, wrap

_MOST_METHODS = 3


def assumptions(outcome: Outcome) -> Iterator[str]:
    """Yield the lines that say how a file was read."""
    judgements = [judged for judged in outcome.judgements if judged.count(REPRODUCED | DIFFERS)]
    yield ""
    if len(judgements) == 1:
        for sentence in (*judgements[0].assumptions(), *_findings(judgements[0])):
            yield from wrap(sentence)
    else:
        shown = judgements[:MOST_ROWS]
        yield from _tests([judged for judged in shown if _is_plain_test(judged)])
        yield from _in_full([judged for judged in shown if not _is_plain_test(judged)])
        if len(judgements) > MOST_ROWS:
            yield f"And {plural(len(judgements) - MOST_ROWS, 'more table')}; --json has them all."
    by_reason: dict[str, list[str]] = {}
    for line, reason in outcome.skipped.items():
        by_reason.setdefault(reason, []).append(str(line))
    for reason, numbers in by_reason.items():
        named = series(at_most(numbers, MOST_LINES))
        yield from wrap(f"Skipped as {reason}: line{'s' * (len(numbers) > 1)} {named}.")


def share(judged: Judgement) -> str:
    """Say how much of a table is reproduced."""
    count = plural(judged.count(REPRODUCED | DIFFERS), "row")
    return f"{judged.table.name}: {judged.count(REPRODUCED):,} of {count} reproduced."


def caution(judged: Judgement) -> str:
    """Say how a table was read, of which most differs."""
    columns, *others = judged.assumptions()
    tail = [sentence for sentence in others if sentence.startswith("Tail")]
    lead = "Most of this table differs, so see first that it was read rightly."
    return " ".join([lead, columns, *tail, *judged.table.content.remarks])


def _is_plain_test(judged: Judgement) -> bool:
    return judged.fit.method.rounded and not any(_findings(judged))


def _tests(judgements: list[Judgement]) -> Iterator[str]:
    """Yield one line for each table of tests, and then each remark once."""
    if not judgements:
        return
    grid = [["results", "test", "reproduced", "tail"]]
    remarks: dict[str, list[str]] = {}
    for judged in judgements:
        content, name = judged.table.content, judged.table.name
        tail = " or ".join(TAILS.get(t, "halved") for t in judged.fit.tails) or "each row's own"
        tail += ", the one that fits" * judged.fit.tail_is_fitted
        count = f"{judged.count(REPRODUCED):,} of {judged.count(REPRODUCED | DIFFERS):,}"
        grid.append([name, DISTRIBUTION[content.family], count, tail])
        for remark in (*content.remarks, *judged.remarks):
            remarks.setdefault(remark, []).append(name)
    yield from ("  " + row for row in align(grid, left=(0, 1, 3)))
    yield ""
    yield "Inputs rounded: these are test statistics. Give --inputs exact if they are not."
    for remark, names in remarks.items():
        yield from wrap(f"{series(names)}: {remark}")


def _in_full(judgements: list[Judgement]) -> Iterator[str]:
    said = [[*judged.assumptions(), *_findings(judged)] for judged in judgements]
    shared = [one for one in said[0] if all(one in own for own in said)] if said[1:] else []
    yield from (line for sentence in shared for line in wrap(sentence))
    for judged, own in zip(judgements, said, strict=True):
        yield from wrap(" ".join([share(judged), *(s for s in own if s not in shared)]))


def _findings(judged: Judgement) -> Iterator[str]:
    fit = judged.fit
    if fit.method.rounded and not judged.method_error and fit.best[:1] in ([], [fit.routine.name]):
        return  # the true values made the table, and there is no more to say
    rows = plural(fit.sample_size, "sampled row" if fit.sample_size < len(judged.table) else "row")
    if fit.best:
        methods = series(at_most(fit.best, _MOST_METHODS))
        yield f"Best fit: {methods}, with {fit.best_count:,} of {rows}."
    else:
        yield f"Best fit: none; no known method reproduces any of {rows}."
    right = judged.count(RIGHT)
    yield f"True to the last printed place: {right:,} of {plural(len(judged.table), 'row')}."
    if judged.method_error:
        yield f"Worst error of {fit.routine.name} on these rows: {judged.method_error:.1e}."
