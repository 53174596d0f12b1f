"""Results in running text, such as `t(28) = 2.20, p = .036`.

The steps are the files: `flow` joins the lines, `probabilities` and `statistics` find the two
halves of each result, `pairing` joins them, and `claims` reads them in the light of `wording`.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ..findings import Claim, Line, Unchecked
from . import wording
from .claims import Context, claim
from .flow import Flow
from .pairing import Result, results
from .passages import Passages
from .probabilities import Probability, listed_after, other_end, probabilities

__all__ = ["Passages", "find_in_prose"]

_BATCH = 4000  # lines
_OVERLAP = 40

# The words that belong to one result, and not to all those of its sentence.
_LEAD = re.compile(r"(?<![^\s(])[^\s,;()]{1,30}\s(?:[^\s,;()]{1,12}\s)?$")
_TRAIL = re.compile(
    r"\s?[(\[][^()\[\]=<>]{1,60}[)\]]|,?\s?[^,;()\[\]=<>]{1,60}?(?=[,;)\]]|\.?\s?$)"
)
_FOOTNOTE_MARK = re.compile(r"(?:[*\u2217†‡§+#]|\\\*)[\s$^{}]{0,3}$")
_LEVELS = (0.1, 0.05, 0.025, 0.01, 0.005, 0.001, 0.0001)


def find_in_prose(lines: Iterable[Line]) -> list[Claim | Unchecked]:
    """Return every p-value in the running text of one document, in order."""
    findings: list[Claim | Unchecked] = []
    said = dict.fromkeys([wording.ONE_TAILED, wording.ALL_ADJUSTED, wording.ORIGINAL_DF], False)
    for batch, first, last in _batches(iter(lines)):
        flow = Flow(batch)
        findings += [found for found in _findings(flow) if first <= found.spot.line <= last]
        said = {words: so or bool(words.search(flow.text)) for words, so in said.items()}
    return [_in_document(found, *said.values()) for found in findings]


def _batches(lines: Iterator[Line]) -> Iterator[tuple[list[Line], int, int]]:
    """Yield overlapping runs of lines, each with the first and last line that it answers for."""
    behind: list[Line] = []
    core = list(islice(lines, _BATCH))
    while core:
        ahead = list(islice(lines, _BATCH))
        yield behind + core + ahead[:_OVERLAP], core[0][0], core[-1][0]
        behind, core = core[-_OVERLAP:], ahead


def _findings(flow: Flow) -> Iterator[Claim | Unchecked]:
    text = flow.text
    ps = list(probabilities(text))
    if not ps:
        return
    sentences = wording.Sentences(text)
    found = results(text, ps, sentences)
    spans = [_own_span(text, result, sentences) for result in found]
    for index, result in enumerate(found):
        context = _context(text, spans, index, sentences.around(result.p.start))
        if result.statistic is None and not _is_result(flow, result.p, context):
            continue
        for p in filter(None, [other_end(text, result.p), result.p]):
            yield claim(result._replace(p=p), flow.spot(p.shown, p.end, p.number), context)
        for start, end in listed_after(text, result.p):
            yield Unchecked(flow.spot(start, end, end - 1), "it is one of a list of p-values")


def _own_span(text: str, result: Result, sentences: wording.Sentences) -> tuple[int, int]:
    first, last = sentences.around(result.p.start)
    lead = _LEAD.search(text, max(first, result.start - 44), result.start)
    trail = _TRAIL.match(text, result.end, last)
    return (
        lead.start() if lead and result.start == result.p.start else result.start,
        trail.end() if trail else result.end,
    )


def _context(
    text: str, spans: Sequence[tuple[int, int]], index: int, sentence: tuple[int, int]
) -> Context:
    first, last = sentence
    shared = []
    for start, end in spans[max(index - 12, 0) : index + 12]:
        if end > first and start < last:
            shared.append(text[first:start])
            first = end
    own = text[slice(*spans[index])]
    return Context(own, " ".join([*shared, text[first:last]]))


def _is_result(flow: Flow, p: Probability, context: Context) -> bool:
    """Say whether a p with no statistic is a finding, not a count, a legend or a threshold."""
    if p.value == "ns":
        return bool(p.label)
    if (float(p.value) > 1 and not p.broken) or (p.value.isdigit() and not p.sign):
        return False
    if wording.HYPOTHESIS.search(flow.text, max(p.start - 12, 0), p.start):
        return False
    if p.sign in ("=", "≈") or float(p.value) not in _LEVELS:
        return True
    before, after = flow.printed_around(p.start, 6)
    legend = _FOOTNOTE_MARK.search(before) and (
        not after.startswith("*") or before.rstrip().endswith(("**", "* *", "†", "\\*"))
    )
    return not (legend or wording.THRESHOLD.search(f"{context.sentence} {context.own}"))


def _in_document(
    found: Claim | Unchecked, one_tailed: bool, all_adjusted: bool, original_df: bool
) -> Claim | Unchecked:
    """Settle what the result's own sentence left open by what the document says elsewhere."""
    if isinstance(found, Unchecked):
        return found
    if not found.tails:
        found = found._replace(tails="S", or_half=one_tailed)
    if all_adjusted or (original_df and found.family == "f" and found.df[0] != "1"):
        found = found._replace(doubt=found.doubt or "the document says that p-values are corrected")
    return found
