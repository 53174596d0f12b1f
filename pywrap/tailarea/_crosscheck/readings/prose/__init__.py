"""Results in running text, such as `t(28) = 2.20, p = .036`.

The steps are the files: `flow` joins the lines, `probabilities` and `statistics` find the two
halves of each result, and `pairing` joins them. A p with no statistic may have one of `estimates`.
`claims` reads them in the light of `wording` and of the whole `document`.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ..results import Claim, Line, Unchecked
from . import columns, wording
from .claims import Context, claim
from .document import Document
from .estimates import estimate_of
from .flow import Flow
from .pairing import Result, results
from .passages import Passages, is_wordy
from .probabilities import Probability, other_end, probabilities

__all__ = ["Passages", "find_in_prose", "is_wordy"]

_BATCH = 4000  # lines
_OVERLAP = 40
_PASSAGE = 400  # characters before a result
_PRINTOUT = 600  # characters from some output to a sentence that may discuss it
_ESTIMATE = 40  # characters that an estimate and its interval take
_TWO_COLUMNS = "it runs over lines that hold two columns of text; check the PDF itself"

# The words that belong to one result, and not to all those of its sentence.
_LEAD = re.compile(r"(?<![^\s(])[^\s,;()]{1,30}\s(?:[^\s,;()]{1,12}\s)?$")
_TRAIL = re.compile(
    r"\s?[(\[][^()\[\]=<>]{1,60}[)\]]|,?\s?[^,;()\[\]=<>]{1,60}?(?=[,;)\]]|\.?\s?$)"
)
_ADJUSTED_OUTPUT = re.compile(r"P value adjustment: (?!none)|Adjusted p values reported")
_FOOTNOTE_MARK = re.compile(r"(?:[*\u2217†‡§+#]|\\\*)[\s$^{}]{0,3}$")


def find_in_prose(lines: Iterable[Line], df: tuple[str, ...] = ()) -> list[Claim | Unchecked]:
    """Return every p-value in the running text of one document, in order.

    `df` is the caller's, for the results that have none.
    """
    findings: list[tuple[Claim | Unchecked, str]] = []
    document = Document()
    for batch, first, last in _batches(columns.labelled(lines)):
        flow = Flow(batch)
        findings += [found for found in _findings(flow, df) if first <= found[0].spot.line <= last]
        document.read(flow.text)
    return [
        document.settle(found, passage) if isinstance(found, Claim) else found
        for found, passage in findings
    ]


def _batches(lines: Iterator[Line]) -> Iterator[tuple[list[Line], int, int]]:
    """Yield overlapping runs of lines, each with the first and last line that it answers for."""
    behind: list[Line] = []
    core = list(islice(lines, _BATCH))
    while core:
        ahead = list(islice(lines, _BATCH))
        yield behind + core + ahead[:_OVERLAP], core[0][0], core[-1][0]
        behind, core = core[-_OVERLAP:], ahead


def _findings(flow: Flow, df: tuple[str, ...]) -> Iterator[tuple[Claim | Unchecked, str]]:
    """Yield each result, and the words of its paragraph that lead up to it."""
    text = flow.text
    ps = probabilities(text)
    if not ps:
        return
    sentences = wording.Sentences(text)
    found = results(text, ps, sentences)
    spans = [_own_span(text, result, sentences) for result in found]
    for index, result in enumerate(found):
        first, last = sentences.around(result.p.start)
        if not (result.statistic and result.statistic.df):
            estimate = estimate_of(text, result.p, first, found[index - 1].p.end if index else 0)
            result = result._replace(estimate=estimate)
        if not (result.statistic or result.estimate or _is_result(flow, result.p, first, last)):
            continue
        start = max(result.start - _ESTIMATE, first) if result.estimate else result.start
        if flow.crosses_columns(start, result.end):
            result = result._replace(statistic=None, estimate=None, doubt=_TWO_COLUMNS)
        sentence = _shared(text, spans, index, first, last)
        context = Context(text[slice(*spans[index])], sentence, flow.mended(*spans[index]), df)
        passage = _shared(text, spans, index, max(result.start - _PASSAGE, 0), result.end)
        for p in filter(None, [other_end(text, result.p), result.p]):
            spot = flow.spot(p.shown, p.end, p.number)
            one = claim(result._replace(p=p), spot, context)
            if isinstance(one, Claim) and not one.doubt and _follows_adjusted(text, result):
                one = one._replace(doubt="it may repeat one of the adjusted p-values above it")
            yield one, passage.rpartition("\f")[2]


def _follows_adjusted(text: str, result: Result) -> bool:
    """Say whether a result stands just below a program's note that its tests are adjusted."""
    return bool(_ADJUSTED_OUTPUT.search(text, max(result.start - _PRINTOUT, 0), result.start))


def _own_span(text: str, result: Result, sentences: wording.Sentences) -> tuple[int, int]:
    first, last = sentences.around(result.p.start)
    lead = _LEAD.search(text, max(first, result.start - 44), result.start)
    trail = _TRAIL.match(text, result.end, last)
    return (
        lead.start() if lead and result.start == result.p.start else result.start,
        trail.end() if trail else result.end,
    )


def _shared(text: str, spans: Sequence[tuple[int, int]], index: int, first: int, last: int) -> str:
    """Return the words of `text[first:last]` that are no result's own."""
    shared = []
    for start, end in spans[max(index - 12, 0) : index + 12]:
        if end > first and start < last:
            shared.append(text[first:start])
            first = end
    return " ".join([*shared, text[first:last]])


def _is_result(flow: Flow, p: Probability, first: int, last: int) -> bool:
    """Say whether a p alone in its sentence is a finding, not a count, a legend or a threshold."""
    if p.value == "ns" or not p.label:
        return bool(p.label)
    if p.value.isdigit() and (not p.sign or ":" in flow.text[p.start : p.number]):
        return False
    if not p.sign and wording.CITED.search(flow.text, max(p.start - 12, 0), p.number + 2):
        return False
    if not 0 <= float(p.value) <= 1 and not p.broken:
        sentence = flow.text[first:last]
        tested = wording.OF_A_TEST.search(sentence) and not wording.OTHER_P.search(sentence)
        return bool(tested) and p.is_impossible() and "." in p.value[:3]
    if wording.HYPOTHESIS.search(flow.text, max(p.start - 12, 0), p.start):
        return False
    if p.sign in ("=", "≈") or not p.is_level():
        return True
    before, after = flow.printed_around(p.start, 6)
    legend = _FOOTNOTE_MARK.search(before) and (
        not after.startswith("*") or before.rstrip().endswith(("**", "* *", "†", "\\*"))
    )
    starred = flow.printed_around(p.end - 1, 1)[1] == "*" and not before.endswith("*")
    return not (
        legend
        or starred
        or wording.LEVEL_BEFORE.search(flow.text, max(p.start - 140, 0), p.start)
        or wording.LEVEL_AFTER.match(flow.text, p.end)
    )
