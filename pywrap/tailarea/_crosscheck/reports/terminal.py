"""The report as text: the verdict first, then only the rows that need attention."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ..claims import Indices
from ..judging.outcome import Outcome
from ..judging.verdicts import (
    CROSSES,
    DAMAGED,
    DIFFERS,
    REPRODUCED,
    UNCHECKED,
    Judgement,
    Values,
    scaled_text,
)
from ..messages import plural, series, visible
from ..vocabulary import STATISTIC
from .assumptions import assumptions, caution, share
from .results import inconsistent_of, unchecked_parts
from .setting import MOST_LINES, MOST_ROWS, align, at_most, wrap

_MOST_REASONS = 3
_LONGEST_CELL = 24
_NO_RESULTS = "no results: nothing in it is a p-value or a test that could be recomputed"
_NO_HEADER = (
    "no header names the columns (such as df, t, p), and no text gives a result; "
    "give --routine, or --columns such as df=1,t=2,p=3"
)


def verdict(outcomes: Sequence[Outcome]) -> str:
    """Return the sentence that opens the report."""
    judgements = [judged for outcome in outcomes for judged in outcome.judgements]
    reproduced, differs, damaged, unchecked, crossing = (
        sum(outcome.count(bit) for outcome in outcomes)
        for bit in (REPRODUCED, DIFFERS, DAMAGED, UNCHECKED, CROSSES)
    )
    errata = sum(len(judged.errata) for judged in judgements)
    refused = sum(bool(outcome.refusal) for outcome in outcomes)
    counts = [f"{reproduced:,} of {plural(reproduced + differs, 'row')} reproduced"]
    if unexplained := differs - damaged - errata:
        counts.append(f"{unexplained:,} {'differs' if unexplained == 1 else 'differ'}")
    if damaged:
        counts.append(f"{damaged:,} damaged")
    if inconsistent := sum(len(outcome.inconsistent) for outcome in outcomes):
        counts.append(plural(inconsistent, "inconsistent number"))
    if errata:
        counts.append(f"{errata:,} recorded {'erratum' if errata == 1 else 'errata'}")
    if levels := [j.level for j in judgements if j.alpha or (j.level and j.count(DIFFERS))]:
        counts.append(f"{crossing:,} on the wrong side of {levels[0]}")
    if unchecked:
        counts.append(f"{unchecked:,} unchecked")
    if refused:
        counts.append(f"{plural(refused, 'file')} not read")
    wrong = differs > errata or inconsistent
    word = "DIFFERS" if wrong else "PARTIAL" if unchecked or refused else "OK"
    return f"{word}: {', '.join(counts)}"


def describe(outcomes: Sequence[Outcome], several: bool) -> str:
    """Return the whole report."""
    lines = [verdict(outcomes) + "."]
    if outcomes[0].path is None:
        return "\n".join([*lines, *_bundled(outcomes[0].judgements)])
    if not several:
        return "\n".join([*lines, *_attention(outcomes[0]), *assumptions(outcomes[0])])
    for outcome in outcomes:
        if outcome.has_verdict or outcome.count(UNCHECKED):
            lines += ["", f"{visible(outcome.name)}: {verdict([outcome])}.", *_attention(outcome)]
        else:
            lines += ["", *wrap(f"{visible(outcome.name)}: {outcome.refusal or 'no results'}.")]
    return "\n".join([*lines, "", "Check one file alone to see what was assumed of it."])


def why_nothing(outcomes: Sequence[Outcome]) -> str:
    """Say in one line why no result could be recomputed."""
    reasons = []
    for outcome in outcomes:
        own = [outcome.refusal] if outcome.refusal else outcome.problems[:_MOST_REASONS]
        for reason, (_, places) in _unchecked_by_reason(outcome).items():
            if not any(reason in problem for problem in own):
                own.append(f"line {places[0]}: {reason}")
        if count := outcome.count(UNCHECKED):
            own[0] = f"{plural(count, 'result')} found, but none could be checked; {own[0]}"
        shown = ". Also ".join(own[:_MOST_REASONS]) or (
            _NO_RESULTS if outcome.wordy else _NO_HEADER
        )
        reasons.append(f"{visible(outcome.name)}: {shown}")
    return " | ".join(at_most(reasons, MOST_LINES))


def _attention(outcome: Outcome) -> Iterator[str]:
    """Yield the rows that differ, the inconsistent numbers, and then what was not checked."""
    for judged in outcome.judgements:
        if judged.count(DIFFERS | CROSSES):
            if len(outcome.judgements) > 1:
                yield from ("", share(judged))
            if judged.mostly_differs:
                yield from ("", *wrap(caution(judged)))
            yield from _rows(outcome, judged)
    yield from _inconsistent(outcome)
    if by_reason := _unchecked_by_reason(outcome):
        yield ""
    for reason, (count, places) in by_reason.items():
        more = [f"{count - MOST_LINES:,} more results"] * (count > MOST_LINES)
        where = series([*dict.fromkeys(places[:MOST_LINES]), *more])
        yield from wrap(f"Unchecked, line{'s' * (len(set(places)) > 1)} {where}: {reason}.")


def _inconsistent(outcome: Outcome) -> Iterator[str]:
    if numbers := inconsistent_of(outcome):
        yield ""
    for number in numbers[:MOST_ROWS]:
        where = _line(number.line, number.place)
        yield from wrap(f"Inconsistent, line {where}, {_cell(number.text)}: {number.note}.")
    if len(numbers) > MOST_ROWS:
        yield f"  and {len(numbers) - MOST_ROWS:,} more; --json has them all"


def _unchecked_by_reason(outcome: Outcome) -> dict[str, tuple[int, list[str]]]:
    """Return how many results have each reason, and where the first of them are."""
    found: dict[str, tuple[int, list[str]]] = {}
    for part in unchecked_parts(outcome):
        columns = part.columns(np.arange(min(part.size, MOST_LINES)))
        reason = columns["reason"][0]
        reason = re.sub(r" \(as read, [^)]*\)$", "", reason) if part.size > 1 else reason
        count, places = found.get(reason, (0, []))
        found[reason] = (
            count + part.size,
            places + list(map(_line, columns["line"], columns["place"])),
        )
    return found


def _line(line: int, place: str | None) -> str:
    return f"{line} ({visible(place)})" if place else str(line)


def _bundled(judgements: Sequence[Judgement]) -> Iterator[str]:
    grid = [["table", "routine", "reproduced", "errata", "method's worst error"]]
    for j in judgements:
        error = "-" if j.method_error is None else f"{j.method_error:.1e}"
        count = f"{j.count(REPRODUCED)} of {len(j.table)}"
        grid.append([j.table.name, j.fit.routine.name, count, str(len(j.errata)), error])
    yield from ("", *align(grid, left=(0, 1)), "")
    for judged in judgements:
        rows = judged.rows(DIFFERS | CROSSES)
        values = judged.values(rows)
        for k, note in enumerate(judged.notes(rows, values)):
            plain = f"printed {values.claims.shown(k)}, recomputed {values.computed[k]:.6g}"
            yield from wrap(f"{judged.table.name}, line {values.claims.lines[k]}: {note or plain}")
    for remark in dict.fromkeys(remark for judged in judgements for remark in judged.remarks):
        yield from wrap(remark)


def most_pressing(judged: Judgement, most: int) -> Indices:
    """Return rows that need attention. Of too many, those that change a conclusion come first."""
    crossing = judged.rows(CROSSES)[:most]
    others = np.flatnonzero(judged.marks & (DIFFERS | CROSSES) == DIFFERS)[: most - len(crossing)]
    return np.sort(np.concatenate([crossing, others]))


def recomputed(values: Values, k: int, value: float) -> str:
    """Write a value for one of some rows, with more figures than its printed result has."""
    digits = values.claims.text("p", k).lower().partition("e")[0].lstrip("0.,")
    figures = min(17, max(6, 1 + sum(map(str.isdigit, digits))))
    return scaled_text(value, values.numbers.scale[k], figures)


def _rows(outcome: Outcome, judged: Judgement) -> Iterator[str]:
    shown = most_pressing(judged, MOST_ROWS)
    values, headings = judged.values(shown), judged.table.content.headings
    claims, content = values.claims, judged.table.content
    if content.shared_inputs:  # margins have no headings
        headings = {role: role for role in headings}
        headings["x"] = "level" if content.result == "critical" else STATISTIC[content.family]
    roles = [role for role in headings if role not in ("p", "tab", "diff")]
    grid = [["line", *(_cell(headings[r]) for r in roles), "printed", "recomputed", "true"]]
    for k, (line, start) in enumerate(
        zip(claims.lines.tolist(), claims.starts.tolist(), strict=True)
    ):
        grid.append(
            [
                _line(line, outcome.place(line, start)),
                *(_cell(claims.text(role, k)) for role in (*roles, "p")),
                *(recomputed(values, k, column[k]) for column in (values.computed, values.exact)),
            ]
        )
    head, *body = align(grid)
    yield from ("", "  " + head)
    for note, row in zip(judged.notes(shown, values), body, strict=True):
        yield "  " + row
        yield from wrap(note, " " * 8)
    if more := judged.count(DIFFERS | CROSSES) - len(shown):
        yield f"  and {more:,} more; --json has every row"


def _cell(text: str) -> str:
    text = visible(text) or "-"
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 3] + "..."
