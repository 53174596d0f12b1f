"""Where a table's columns stand and what they are called, from its header and its first rows."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ..options import Options
from ..vocabulary import key
from . import lanes as geometry
from .headings import FAMILY_OF, meaning
from .lanes import Known, Span
from .splitting import DELIMITERS, Field, cells, is_missing, is_value, words

_LINE_PREFIX = re.compile(r"^[01+#](?=\s*[^\W\d])")  # carriage control, or a comment mark
_PROSE = re.compile(r"(?i)for|and|the|by|with|is|are|was|were|when|call|in|on|to|that|from")
_BRACKETED = re.compile(r"(?i)(.{1,20}?) ?\((?:(?P<df>d\.?f\.?(?:1, ?df2)?)|s\.?e\.?)\)")
_MANY_ROWS = 8
_TWO_NUMBERS = re.compile(r"\d {2,40}-?[\d.]{1,40} {2,40}-?[\d.]")
_DEGREES = ("df", "df1", "df2", "residual_df")
_LEADING = (*FAMILY_OF, *_DEGREES, "p")


@dataclass(frozen=True)
class Layout:
    """The columns of a table."""

    names: list[str]  # an unheaded column has an empty name
    delimiter: str | None  # None in a listing
    spans: list[Span] = field(default_factory=list)  # in a listing: of its lanes, or its headings
    aligned: bool = False  # a field's position shows its column
    sure: bool = True  # False where words had to be counted that may not each head a column
    stacks: list[str] = field(default_factory=list)  # all that stands above each column
    bracketed: tuple[int, ...] = ()  # the columns that have the next one in brackets, in their cell


def known_to(options: Options) -> Known:
    """Return a test for whether some words are one heading."""
    given = {key(column) for column in options.columns.values() if isinstance(column, str)}

    def known(name: str) -> bool:
        said = meaning(name)
        if said.role and not said.vague and not (" " in name and said.two_headings):
            # TAIL PROB in a listing is two columns.
            return not (" " in name and key(name).startswith("tail"))
        return bool(given) and key(name) in given

    return known


def layouts(header: Sequence[str], rows: Sequence[str], options: Options) -> Iterator[Layout]:
    """Yield a layout for each delimiter that the lines of a header may have, and for none."""
    header, known = [_LINE_PREFIX.sub(" ", line) for line in header], known_to(options)
    framed = any(_TWO_NUMBERS.search(row) for row in rows[:3])  # bars only frame groups of columns
    for delimiter in DELIMITERS.replace("|", "") if framed else DELIMITERS:
        if header[-1].count(delimiter) > (delimiter == "|") and delimiter in "".join(rows[:2]):
            yield _delimited(header, [row for row in rows if delimiter in row], delimiter, known)
    if not _is_prose(header[-1], known):
        header = [line for line in header if not _is_prose(line, known)]
        yield _listing(header, rows, known)


def _is_prose(line: str, known: Known) -> bool:
    if re.search(r"[a-z]{2}:(?: \S|$)", line):
        return True
    fields = geometry.phrases(line, known)
    count = sum(bool(_PROSE.fullmatch(field.text)) for field in fields)
    return count > 1 + line.count("  ") // 4 or (count > 0 and "  " not in line.strip())


def _delimited(header: list[str], rows: Sequence[str], delimiter: str, known: Known) -> Layout:
    first = cells(rows[0], delimiter)
    stack = [[cell.text for cell in cells(line, delimiter)] for line in header]
    if delimiter == "|" and all(len(line) == len(rows[0]) for line in (*header[-1:], *rows[:2])):
        stack = [_in_box(line, rows[0]) for line in header if "|" in line]
    width = len(stack[-1])
    if delimiter == "\t" and len(stack) > 1:  # the tabs at the end of a line are easily lost
        width = max(map(len, stack)) if max(map(len, stack)) == len(first) else width
        stack = [line + [""] * (width - len(line)) for line in stack if len(line) > 1]
    stack = [line for line in stack if len(line) == width]
    # R leaves out the heading of its row names.
    one_more = all(len(cells(row, delimiter)) == width + 1 for row in rows[:5]) and first[-1].text
    if one_more and (not is_value(first[0].text) or rows[0].startswith('"')):
        stack = [["", *line] for line in stack]
    return _with_brackets(_names(stack, known), _joined(stack), delimiter)


def _with_brackets(names: list[str], stacks: list[str], delimiter: str) -> Layout:
    """Make two columns of each that is headed as 'F (df)' or 'b (SE)' is."""
    columns: list[tuple[str, str]] = []
    bracketed = []
    for name, stack in zip(names, stacks, strict=True):
        found = _BRACKETED.fullmatch(name.replace("*", ""))
        if found and meaning(found[1]).role in (*FAMILY_OF, "x", "estimate", "b"):
            bracketed.append(len(columns))
            columns += [(found[1], stack), ("df" if found["df"] else "SE", "")]
        else:
            columns.append((name, stack))
    names, stacks = [name for name, _ in columns], [stack for _, stack in columns]
    return Layout(names, delimiter, stacks=stacks, bracketed=tuple(bracketed))


def _in_box(line: str, row: str) -> list[str]:
    """Return what a line of a boxed header says above each cell of a row, and above no other."""
    line = re.sub(r"\+?-{2,}[-+]*", lambda rule: re.sub("-", " ", rule[0].replace("+", "|")), line)
    edges = [-1, *(found.start() for found in re.finditer(r"\|", row)), len(row)]
    walled = f"{line}|"
    return [
        line[left + 1 : right].strip() if walled[left] == walled[right : right + 1] == "|" else ""
        for left, right in pairwise(edges)
        if left < len(walled)
    ]


def _listing(header: list[str], lines: Sequence[str], known: Known) -> Layout:
    rows = [words(line) for line in lines]
    headings = geometry.phrases(header[-1], known)
    single = words(header[-1])
    if len(rows) > _MANY_ROWS and all(len(row) == len(single) for row in rows):
        headings = single  # 'N P' or 'SE BETA' may be one heading, but not here
    lanes = geometry.with_marks(geometry.lanes_of(rows), lines, headings)
    controlled = all(line[:1] in (" ", *geometry.CARRIAGE_CONTROLS) for line in lines)
    if controlled and lanes[:1] == [(0, 1)] and not any(line[:2].strip() for line in header):
        lanes = lanes[1:]
    header = [line for line in header[:-1] if not _is_title(line, lanes, known)] + header[-1:]
    padded = bool(lanes) and any("  " in line.rstrip() for line in (*header, *lines))
    if not (padded and _lines_up(header, rows, lanes, known)):
        counted = _counted(headings, rows, known)
        if not padded or (counted.sure and len(header) == 1):
            return counted
    lanes = geometry.with_empty_lanes(lanes, headings)
    stack = [geometry.headings_by_lane(line, lanes, known) for line in header]
    return Layout(_names(stack, known), None, lanes, aligned=True, stacks=_joined(stack))


def _is_title(line: str, lanes: list[Span], known: Known) -> bool:
    """Say whether a line above a header is a run of words that heeds no columns."""
    text = line.strip()
    if "  " in text or known(text):
        return False
    return (
        len(geometry.overlapped(lanes, Field(line.index(text), text))) > 1 or line.index(text) < 2
    )


def _lines_up(header: list[str], rows: list[list[Field]], lanes: list[Span], known: Known) -> bool:
    """Say whether numbers stand beneath headings, one to one."""
    for row in rows:
        found = [geometry.overlapped(lanes, field) for field in row if is_value(field.text)]
        if any(len(touched) > 1 for touched in found) or len(set(found)) < len(found):
            return False
    fields = [field for line in header for field in geometry.phrases(line, known, lanes)]
    headed = {k for field in fields for k in geometry.overlapped(lanes, field)}
    leading = [
        geometry.overlapped(lanes, field)
        for field in geometry.phrases(header[-1], known, lanes)
        if meaning(field.text).role in _LEADING and not _is_empty_last(field, fields, lanes)
    ]
    if any(len(touched) != 1 for touched in leading) or len(set(leading)) < len(leading):
        return False
    numeric = {geometry.nearest(lanes, f) for row in rows for f in row if is_value(f.text)}
    if header[-1][:1] != " " and 0 not in numeric and _heads_numbers(fields[:1]):
        return False  # the header has lost its indent
    return bool(headed) and all(k in headed for k in numeric if k > min(headed))


def _is_empty_last(heading: Field, headings: list[Field], lanes: list[Span]) -> bool:
    """Say whether a heading stands beyond the last numbers, which have one of their own."""
    return heading.start > lanes[-1][1] and any(other.end == lanes[-1][1] for other in headings)


def _heads_numbers(headings: list[Field]) -> bool:
    return any(
        meaning(field.text).role in (*_DEGREES, "ss") or field.text == "Estimate"
        for field in headings
    )


def _counted(headings: list[Field], rows: list[list[Field]], known: Known) -> Layout:
    """Match headings with fields by their order, where nothing lines up."""
    names = [heading.text.strip('"') for heading in headings]
    spans = [(heading.start, heading.end) for heading in headings]
    runs = [_closing_values(row) for row in rows]
    usual = Counter(map(len, rows)).most_common(1)[0][0]
    first_known = next((k for k, name in enumerate(names) if known(name)), len(names))
    opens_with_number = 2 * sum(is_value(row[0].text) for row in rows if row) > len(rows)
    if usual == len(names) and (first_known or opens_with_number or max(runs) < len(names) - 1):
        return Layout(names, None, spans)
    values = max(runs)
    plain_words = sum(not known(name) for name in names[first_known:])
    if values >= len(names):
        return Layout(["", *names], None, [(0, 0), *spans], sure=values == len(names) > plain_words)
    label = len(names) - values
    if label <= max(first_known, 1) and values:
        spans = [(spans[0][0], spans[label - 1][1]), *spans[label:]]
        return Layout([" ".join(names[:label]), *names[label:]], None, spans, sure=not plain_words)
    return Layout(names, None, spans, sure=False)


def _closing_values(row: list[Field]) -> int:
    """Count the numbers with which a row ends."""
    texts = [field.text for field in row]
    if texts[-1:] == ["."] and texts[-2:-1] != ["."]:  # R's mark for p < .1
        texts.pop()
    return next(
        (k for k, t in enumerate(texts[::-1]) if not (is_value(t) or is_missing(t))), len(texts)
    )


def _joined(stack: list[list[str]]) -> list[str]:
    return [" ".join(" ".join(parts).split()) for parts in zip(*stack, strict=True)]


def _names(stack: list[list[str]], known: Known) -> list[str]:
    columns = [
        [" ".join(part.split()) for part in parts if part] for parts in zip(*stack, strict=True)
    ]
    names = [_name(parts, known, True) for parts in columns]
    if not any(meaning(name).role == "p" for name in names):
        names = [_name(parts, known, False) for parts in columns]
    return names


def _name(parts: list[str], known: Known, wary: bool) -> str:
    """Return the most of a column's stacked words that mean something.

    If `wary`, words above a heading such as T may be a title, and cannot change its kind.
    """
    runs = [
        " ".join(parts[end - length : end])
        for length in range(len(parts), 0, -1)
        for end in range(len(parts), length - 1, -1)
    ]
    runs = [run for run in runs if not run.startswith("(")] or runs  # units, not a name
    last = meaning(parts[-1]).role if parts and wary else ""
    if last in _LEADING:
        kind = _DEGREES if last in _DEGREES else (last,)
        runs = [run for run in runs if meaning(run).role in kind]
    exact = (run for run in runs if known(run) or (meaning(run).role and not meaning(run).vague))
    return next(exact, None) or next(iter(runs), "")
