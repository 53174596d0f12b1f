"""All finders on one file. Where two take the same result, the surer reading stands."""

from bisect import bisect
from collections.abc import Iterable, Iterator

from ..options import Options
from ..progress import Progress
from ..readings.collecting import Findings
from ..readings.prose import Passages, find_in_prose
from ..readings.results import Claim, Line, Spot, Unchecked
from ..sources.blocks import Block
from . import titles
from .correlations import find_correlations
from .labelled import find_labelled
from .leftovers import find_leftovers
from .margins import Fit, enter_two_way
from .matrices import find_announced
from .records import records
from .tables import Tables


def find(
    blocks: Iterable[tuple[int, Block]], options: Options, progress: Progress, fit: Fit
) -> Findings:
    """Find the claims in a file's numbered blocks."""
    findings = Findings()
    tables = Tables(options, findings)

    def watched() -> Iterator[tuple[int, Block]]:
        for first, block in blocks:
            progress("reading", block.done)
            if block.unread:
                findings.add_unchecked(Spot(first, 0, ""), block.unread)
            yield first, block

    for numbers, lines in records(watched()):
        tables.read(numbers, lines)
        findings.pack()
    tables.read([], [], final=True)
    taken = enter_two_way(tables.loose, findings, fit)
    others = [(n, titles.without_hypotheses(text)) for n, text in tables.loose if n not in taken]
    strays = [found for found in findings.provisional if found.spot.line not in taken]
    for found, in_text in _standing_alone(others, strays, options):
        findings.add(found, in_text)
        taken.add(found.spot.line)
    for number in taken:
        findings.skipped.pop(number, None)
    return findings


def _standing_alone(
    lines: list[Line], strays: list[Unchecked], options: Options
) -> list[tuple[Claim | Unchecked, bool]]:
    """Return the results outside tables, in order, and whether each is in running text."""
    labelled = list(find_labelled(lines, options.df))
    sentences = Passages(lines if labelled or strays else ())
    labelled = [found for found in labelled if not sentences.own(found)]
    prose = find_in_prose(
        ((number, "" if titles.is_prompt(text) else text) for number, text in lines), options.df
    )

    def rank(found: Claim | Unchecked, in_text: bool) -> int:
        if in_text and isinstance(found, Unchecked) and found.spot.line not in sentences:
            return 6  # its label gives a better reason
        if in_text:
            return 1 if isinstance(found, Claim) and not (found.doubt or found.leeway) else 3
        if isinstance(found, Unchecked):
            return 5
        return 4 if found.spot.line in sentences else 2 if found.label == "p" else 0

    ranked = [(rank(found, False), found, False) for found in labelled]
    ranked += [(rank(found, True), found, True) for found in prose]
    read = {found.spot.line for found in prose if found.spot.line in sentences}
    strays = [found for found in strays if found.spot.line not in read and not sentences.own(found)]
    ranked += [(4, found, False) for found in find_correlations(lines)]
    ranked += [(6, found, False) for found in (*strays, *find_announced(lines))]
    taken: dict[int, list[tuple[int, int]]] = {}
    kept = []
    for _, found, in_text in sorted(ranked, key=lambda entry: entry[0]):
        line, start, text = found.spot
        spans, span = taken.setdefault(line, []), (start, start + len(text))
        at = bisect(spans, span)
        if not any(a < span[1] and span[0] < b for a, b in spans[max(at - 1, 0) : at + 1]):
            spans.insert(at, span)
            kept.append((found, in_text))
    kept += [(found, False) for found in find_leftovers(lines, taken)]
    return sorted(kept, key=lambda entry: entry[0].spot)
