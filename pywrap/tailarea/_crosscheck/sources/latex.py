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


class _Source:
    def __init__(self) -> None:
        self._verbatim = self._tabular = False
        self._row = ""  # so far, if it takes several lines

    def line(self, text: str) -> Line:
        text = text if self._verbatim else _COMMENT.sub("", text)
        if self._tabular:
            text = _STACK.sub(lambda stack: _ROW_END.sub("\n", stack[1] or stack[2]), text)
        if edge := _EDGE.search(text):
            begins, self._row = edge[1] == "begin", ""
            self._tabular, self._verbatim = begins and bool(edge[2]), begins and not edge[2]
            # What shares the line of an edge stays as it is, so that no result is lost.
            return Line(text.replace("\n", " ") if "&" in text or "=" in text else "")
        if not self._tabular:
            return Line(text)
        self._row += " " + _RULE.sub("", text)
        if not _ROW_END.search(text) and len(self._row) < _LONGEST_ROW:
            return Line("---", [])
        row, self._row = _ROW_END.sub("", self._row), ""
        return _row(row)


def _row(source: str) -> Line:
    texts: list[str] = []
    spans = {}
    for cell in re.split(r"(?<!\\)&", source):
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
