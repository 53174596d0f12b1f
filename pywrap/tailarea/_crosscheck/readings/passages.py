"""The results outside tables. Where two readings take the same one, the surer stands."""

import re
from bisect import bisect
from collections.abc import Container

from ..grids.fields import is_prompt
from ..options import Options
from .captions import without_hypotheses
from .labelled import find_labelled
from .legends import is_legend
from .models import Models
from .prose import Passages, find_in_prose
from .results import Claim, Line, Unchecked
from .stars import find_stars
from .unread import find_announced, find_unread

_P = re.compile(r"\b[pP]")


def read_passages(
    lines: list[Line],
    spacing: Container[int],
    strays: list[Unchecked],
    models: Models,
    options: Options,
) -> list[tuple[Claim | Unchecked, bool]]:
    """Return the results in order, and whether each is in running text.

    The `strays` are those that a table could only list. The lines of `spacing` are blank.
    """
    lines = [
        (number, without_hypotheses(text) if "p" in text.lower() else text)
        for number, text in lines
    ]
    legends = {number for number, text in lines if is_legend(text)}
    spaced = [
        one for line in lines for one in (line, *[(line[0] + 1, "")] * (line[0] + 1 in spacing))
    ]
    sentences = Passages(spaced)
    labelled = list(find_labelled(lines, options.df, models, sentences))
    labelled = [found for found in labelled if found.spot.line not in legends]
    # A line that is no sentence, and whose one p has a plain label, needs no other reading.
    plain = {f.spot.line for f in labelled if isinstance(f, Claim) and f.label != "p"}
    plain -= {n for n, text in lines if n in plain and (n in sentences or _P.findall(text)[1:])}
    running = ((n, "" if n in plain or is_prompt(text) else text) for n, text in spaced)
    prose = find_in_prose(running, options.df)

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
    ranked += [(4, found, False) for found in find_stars(lines, options.decimal or ".")]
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
    kept += [(found, False) for found in find_unread(lines, taken)]
    return sorted(kept, key=lambda entry: entry[0].spot)
