"""Which column holds what: from a header line, or from the options where there is none."""

import re
from dataclasses import dataclass, replace

from .messages import CheckError, plural, quote, series
from .numerals import is_number_like
from .options import Options
from .routines import Routine
from .splitting import DELIMITERS, Span, is_figures, split_delimited, tokens
from .vocabulary import DISTRIBUTION, PARAMETERS, STATISTIC, key, meaning, tail_letter

_LONGEST_HEADING = 4  # words
_PROSE = frozenset(("of", "for", "and", "the", "by", "with", "is", "are", "when", "call"))
_LINE_PREFIX = re.compile(r"^[01+#](?=\s*[^\W\d])")  # carriage control, or a comment mark
_WANG_HEADING = "estp"


@dataclass(frozen=True)
class Content:
    """What a table holds. The statistic has the role "x", and the printed result "p"."""

    family: str
    deviate: bool  # the result is a normal deviate, not a probability
    headings: dict[str, str]  # by role, in the order in which a row's cells are kept

    @property
    def inputs(self) -> tuple[str, ...]:
        """The roles of the numeric arguments."""
        return (*PARAMETERS[self.family], "x")

    @property
    def named_tail(self) -> str | None:
        """The tail that the heading of the result names."""
        return meaning(self.headings["p"])[1]

    @property
    def from_wang(self) -> bool:
        """Whether the heading of the result is that of Wang's programs."""
        return key(self.headings["p"]) == _WANG_HEADING


@dataclass(frozen=True)
class Layout:
    """Where a table's cells stand in a line."""

    content: Content
    indices: dict[str, int]  # by role, in the order of the content's headings
    delimiter: str | None  # None in a listing
    width: int  # the number of columns
    spans: list[Span]  # of the headings of a listing


def first_layout(records: list[tuple[int, str]], options: Options) -> tuple[int | None, Layout]:
    """Return the first header's line and layout, or no line and a layout from the options."""
    problem, rows_began = None, False
    for number, line in records:
        rows_began = rows_began or (problem is not None and is_figures(line))
        try:
            if layout := read_header(line, options):
                return number, layout
        except CheckError as error:
            if not rows_began:  # the line nearest to the rows is the likeliest header
                problem = CheckError(f"line {number}: {error}")
    if options.numbered or (options.routines and not options.columns and not problem):
        for _, line in records:
            if layout := _layout_without_header(line, options):
                return None, layout
        raise problem or CheckError("no row has numbers in the columns that are needed")
    if problem:
        raise problem
    if options.columns:
        raise CheckError("no header fits --columns; where there is none, give each column's number")
    raise CheckError(
        "no header names the columns (such as df, t, p); give --routine, "
        "or --columns such as df=1,t=2,p=3"
    )


def read_header(line: str, options: Options) -> Layout | None:
    """Return the layout that a header announces, or None if the line is no header.

    Raises CheckError if it is a header, but an ambiguous or incomplete one.
    """
    line = _LINE_PREFIX.sub(" ", line)
    problem, most_known = None, 1
    for delimiter in (*(d for d in DELIMITERS if d in line), None):
        names, spans = _headings(line, delimiter, options)
        if 2 * sum(map(is_number_like, names)) >= len(names):
            continue
        if delimiter is None and _PROSE.intersection(map(key, names)):
            continue
        known = sum(_is_known(name, options) for name in names)
        if not known:
            continue
        try:
            layout = _layout(names, delimiter, spans, options)
        except CheckError as error:
            if known > most_known:
                problem, most_known = error, known
        else:
            # Numbered columns fit any line, so one familiar word must be of use to count.
            if known > 1 or set(layout.indices.values()) - set(options.columns.values()):
                return layout
    if problem:
        raise problem
    return None


def _layout_without_header(line: str, options: Options) -> Layout | None:
    """Return the layout that the options give to a row of numbers, or None if it is no such row."""
    # A comma comes last here, since it may be the decimal mark of a listing.
    for delimiter in (*(d for d in DELIMITERS if d != "," and d in line), None, ","):
        cells = split_delimited(line, delimiter) if delimiter else line.split()
        if delimiter is None and any(cell.endswith(",") for cell in cells):
            continue
        columns = options.columns or _in_fortran_order(cells, options.routines[0])
        numbers = [int(column) for role, column in columns.items() if role != "tail"]
        if all(k < len(cells) and is_number_like(cells[k]) for k in numbers):
            names = [f"column {n}" for n in range(1, len(cells) + 1)]
            return _layout(names, delimiter, [], replace(options, columns=columns))
    return None


def _in_fortran_order(cells: list[str], routine: Routine) -> dict[str, str | int]:
    """Place the arguments and then the result, after any label. A tail can stand anywhere."""
    first = next((k for k, cell in enumerate(cells) if is_number_like(cell)), 0)
    roles = [role for role in (*routine.order, "p") if role != "tail"]
    columns: dict[str, str | int] = {role: k for k, role in enumerate(roles, first)}
    for k, cell in enumerate(cells):
        if tail_letter(cell) and not is_number_like(cell):
            return columns | {"tail": k}
    return columns


def _is_known(name: str, options: Options) -> bool:
    given = (key(column) for column in options.columns.values() if isinstance(column, str))
    return meaning(name)[0] is not None or key(name) in given


def _headings(line: str, delimiter: str | None, options: Options) -> tuple[list[str], list[Span]]:
    if delimiter:
        return [" ".join(cell.split()) for cell in split_delimited(line, delimiter)], []
    words = tokens(line)
    spans: list[Span] = []
    first = 0
    while first < len(words):
        start, count = words[first][0], 1
        for length in range(2, min(_LONGEST_HEADING, len(words) - first) + 1):
            phrase = line[start : words[first + length - 1][1]]
            # TAIL PROB in a listing is two columns.
            if "  " not in phrase and _is_known(phrase, options) and key(phrase)[:4] != "tail":
                count = length
        first += count
        spans.append((start, words[first - 1][1]))
    return [line[start:end].strip('"') for start, end in spans], spans


def _layout(names: list[str], delimiter: str | None, spans: list[Span], options: Options) -> Layout:
    found = _roles(names, options)
    family = _family(found, options)
    statistic = _first_of((STATISTIC[family], "x"), found, options)
    results = ("p", "deviate", "tab") if family == "normal" else ("p", "deviate", "z", "tab")
    result = _first_of(results, found, options)
    deviate = result in ("deviate", "z")
    wanted = {role: role for role in PARAMETERS[family]} | {"x": statistic, "p": result}
    if "tail" in found and not deviate and not options.tail:
        wanted["tail"] = "tail"
    if len(found.get("tab", ())) == len(found.get("diff", ())) == 1 and result != "tab":
        wanted |= {"tab": "tab", "diff": "diff"}
    indices = {role: _only(source, found, names) for role, source in wanted.items()}
    content = Content(family, deviate, {role: names[index] for role, index in indices.items()})
    return Layout(content, indices, delimiter, len(names), spans)


def _roles(names: list[str], options: Options) -> dict[str, list[int]]:
    """Return the columns that could play each role."""
    given: dict[str, list[int]] = {}
    for role, column in options.columns.items():
        if isinstance(column, str):
            exact = [i for i, name in enumerate(names) if name == column]
            given[role] = exact or [i for i, name in enumerate(names) if key(name) == key(column)]
            if not given[role]:
                raise CheckError(f"no column is headed {quote(column)}")
        elif column < len(names):
            given[role] = [column]
        else:
            raise CheckError(
                f"{role} cannot be column {column + 1} of {plural(len(names), 'column')}"
            )
    taken = {index for indices in given.values() for index in indices}
    found: dict[str, list[int]] = {}
    for index, name in enumerate(names):
        if index not in taken and (known := meaning(name)[0]):
            found.setdefault(known, []).append(index)
    return found | given


def _family(found: dict[str, list[int]], options: Options) -> str:
    if options.family:
        return options.family
    named = [f for f, role in STATISTIC.items() if role in found and f != "beta"]
    named = [f for f in named if STATISTIC[f] in options.columns] or named
    named = [f for f in named if f != "normal"] or named  # beside t, a z is its deviate
    named = [f for f in named if all(role in found for role in PARAMETERS[f])] or named
    if len(named) == 1:
        return named[0]
    if named:
        kinds = series(DISTRIBUTION[family] for family in named)
        raise CheckError(f"there are columns for {kinds}; give --routine to choose")
    if "x" not in found:
        raise CheckError(
            "no column holds a statistic; give --columns t=NAME, chisq=NAME, f=NAME or z=NAME"
        )
    for family in ("f", "beta"):
        if all(role in found for role in PARAMETERS[family]):
            return family
    raise CheckError("nothing says which distribution the statistic has; give --routine")


def _first_of(roles: tuple[str, ...], found: dict[str, list[int]], options: Options) -> str:
    """Choose among roles that can stand in for each other. The caller's choice comes first."""
    present = [r for r in roles if r in options.columns and r != "tab"]
    present += [r for r in roles if r in found]
    return present[0] if present else roles[0]


def _only(role: str, found: dict[str, list[int]], names: list[str]) -> int:
    if role not in found:
        raise CheckError(f"no column holds {role}; give --columns {role}=NAME or {role}=NUMBER")
    if len(found[role]) > 1:
        rivals = series(f"{quote(names[i])} (column {i + 1})" for i in found[role][:5])
        raise CheckError(f"{role} could be {rivals}; give --columns {role}=NUMBER to choose")
    return found[role][0]
