"""A LaTeX source, line for line: comments are dropped, and a tabular's rows become cells."""

import re
from collections.abc import Iterable, Iterator

from .blocks import Block
from .rows import Line, block_of, row_line

_COMMENT = re.compile(r"(?<!\\)%.*")
_EDGE = re.compile(r"\\(begin|end)\{(?:(tabular[*xy]?|longtable|tabu)|[Vv]erbatim|Soutput)\}")
_GROUP = r"\{(?:[^{}]|\{[^{}]{0,40}\}){0,80}\}"
_RULE = re.compile(
    r"\\(?:hline|(?:top|mid|bottom|cmid)rule|cline|addlinespace|noalign|end(?:first)?(?:head|foot))"
    rf"(?:\[[^\]]{{0,12}}\]|\(\w{{0,2}}\)|{_GROUP}){{0,3}}"
)
_ROW_END = re.compile(r"\\\\(?:\[[^\]]{0,12}\])?|\\tabularnewline")
_BREAK = re.compile(rf"{_ROW_END.pattern}|\\begin\{{tabular\}}{_GROUP}")
_LEADING = re.compile(r"^\s*\[-?[\d.]{1,8}(?:em|ex|pt|mm|cm)\]")  # of the row end on the line above
_SPAN = re.compile(rf"\\multicolumn\{{(\d{{1,2}})\}}{_GROUP}")
_HEIGHT = re.compile(r"\\multirow(?:\[\w\])?\{([1-9]\d?)\}")
# The ways to break a line within a cell.
_STACK = re.compile(
    rf"\\(?:makecell|shortstack|thead)(?:\[\w{{1,2}}\])?({_GROUP})"
    rf"|\\begin\{{tabular\}}(?:\[\w\])?{_GROUP}([^&]{{0,200}}?)\\end\{{tabular\}}"
)
_UNPRINTED = re.compile(rf"\\(?:h?phantom|hspace|label|tnote){_GROUP}|\\multirow(?:{_GROUP}){{2}}")
_COMMAND = re.compile(r"\\([A-Za-z]{1,20}|.)|[{}$]")
_PRINTED = {"newline": "\n", "chi": "χ", "nu": "\u03bd", "infty": "∞", "times": "x", "Delta": "Δ"}
_PRINTED |= {"beta": "β", "alpha": "\u03b1", "eta": "η", "pm": "±", "textbar": "|", "ast": "*"}
_PRINTED |= dict.fromkeys(["textless", "le", "leq"], "<") | {sign: sign for sign in "%&_#"}
_PRINTED |= dict.fromkeys(["textgreater", "ge", "geq"], ">")
_LONGEST_ROW = 10_000  # characters


def latex_blocks(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield the blocks of a text file, as LaTeX would set them."""
    source = _Source()
    for block in blocks:
        yield block_of(list(map(source.line, block.lines)), done=block.done)
    if source.crowded:
        yield Block([""], unread="rows of a table share a line; give each a line of its own")


def one_row_a_line(source: str) -> str:
    """Break the lines of a source whose own line numbers do not matter."""
    lines = (_stacks_joined(line) for line in source.split("\n"))
    return "\n".join(_BREAK.sub(r"\g<0>\n", line).rstrip() for line in lines)


def _stacks_joined(text: str) -> str:
    return _STACK.sub(lambda stack: r"\newline ".join(_ROW_END.split(stack[1] or stack[2])), text)


class _Source:
    def __init__(self) -> None:
        self.crowded = False  # some line holds several rows
        self._verbatim = self._tabular = False
        self._row = ""  # so far, if it takes several lines

    def line(self, text: str) -> Line:
        text = text if self._verbatim else _COMMENT.sub("", text)
        if self._tabular:
            text = _stacks_joined(text)
        if edge := _EDGE.search(text):
            return self._edge(edge)
        if not self._tabular:
            return Line(text)
        *rows, self._row = _ROW_END.split(f"{self._row} {_RULE.sub('', text)}")
        if len(self._row) >= _LONGEST_ROW:
            rows, self._row = [*rows, self._row], ""
        return self._rows(rows) if rows else Line("---", [])

    def _edge(self, edge: re.Match[str]) -> Line:
        """The last row needs no end of its own."""
        text, begins = edge.string, edge[1] == "begin"
        last = f"{self._row} {_RULE.sub('', text[: edge.start()])}" * (self._tabular and not begins)
        self._tabular, self._verbatim = begins and bool(edge[2]), begins and not edge[2]
        self._row = ""
        if "&" in last:
            return self._rows(_ROW_END.split(last))
        # What shares the line of an edge stays as it is, so that no result is lost.
        return Line(text if "&" in text or "=" in text else "")

    def _rows(self, sources: list[str]) -> Line:
        rows = [row for row in map(_row, sources) if row.cells]
        split = [row for row in rows if "\t" in row.text]
        self.crowded |= len(split) > 1
        if len(rows) > 1 and not split:
            return row_line([" ".join(row.text for row in rows)], {})
        return (split or rows or [Line("", [])])[0]


def _row(source: str) -> Line:
    texts: list[str] = []
    spans = {}
    for cell in re.split(r"(?<!\\)&", _LEADING.sub("", source)):
        columns, rows = (
            max(int(found[1]), 1) if found else 1
            for found in (_SPAN.search(cell), _HEIGHT.search(cell))
        )
        spans[len(texts)] = columns, rows
        texts += [_printed(cell), *[""] * (columns - 1)]
    return row_line(texts, spans)


def _printed(source: str) -> str:
    text = _UNPRINTED.sub("", _SPAN.sub("", source)).replace("~", " ").replace("--", "-")
    text = _COMMAND.sub(lambda command: _PRINTED.get(command[1], ""), text)
    return re.sub(r"\^(?=\*)", "", text)
