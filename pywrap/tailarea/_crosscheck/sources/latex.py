"""A LaTeX source, line for line: comments are dropped, and a tabular's rows become cells."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from .blocks import Block
from .writing import row_line

_COMMENT = re.compile(r"(?<!\\)%.*")
_EDGE = re.compile(r"\\(begin|end)\{(?:(tabular[*xy]?|longtable|tabu)|[Vv]erbatim|Soutput)\}")
_GROUP = r"\{(?:[^{}]|\{[^{}]{0,40}\}){0,80}\}"
_RULE = re.compile(
    r"\\(?:hline|(?:top|mid|bottom|cmid)rule|cline|addlinespace|noalign|end(?:first)?(?:head|foot))"
    rf"(?:\[[^\]]{{0,12}}\]|\(\w{{0,2}}\)|{_GROUP}){{0,3}}"
)
_ROW_END = re.compile(r"\\\\(?:\[[^\]]{0,12}\])?|\\tabularnewline")
_SPAN = re.compile(rf"\\multicolumn\{{(\d{{1,2}})\}}{_GROUP}")
_UNPRINTED = re.compile(rf"\\(?:h?phantom|hspace|label|tnote){_GROUP}|\\multirow(?:{_GROUP}){{2}}")
_COMMAND = re.compile(r"\\([A-Za-z]{1,20}|.)|[{}$]")
_PRINTED = {"chi": "χ", "nu": "\u03bd", "infty": "∞", "times": "x", "Delta": "Δ", "beta": "β"}
_PRINTED |= {"alpha": "\u03b1", "eta": "η", "pm": "±", "textbar": "|", "ast": "*"}
_PRINTED |= dict.fromkeys(["textless", "le", "leq"], "<") | {sign: sign for sign in "%&_#"}
_PRINTED |= dict.fromkeys(["textgreater", "ge", "geq"], ">")
_LONGEST_ROW = 10_000  # characters


def latex_blocks(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield the blocks of a text file, as LaTeX would set them."""
    source = _Source()
    for block in blocks:
        yield replace(block, lines=list(map(source.line, block.lines)))


class _Source:
    def __init__(self) -> None:
        self._verbatim = self._tabular = False
        self._row = ""  # so far, if it takes several lines

    def line(self, text: str) -> str:
        text = text if self._verbatim else _COMMENT.sub("", text)
        if edge := _EDGE.search(text):
            begins, self._row = edge[1] == "begin", ""
            self._tabular, self._verbatim = begins and bool(edge[2]), begins and not edge[2]
            # What shares the line of an edge stays as it is, so that no result is lost.
            return text if "&" in text or "=" in text else ""
        if not self._tabular:
            return text
        self._row += " " + _RULE.sub("", text)
        if not _ROW_END.search(text) and len(self._row) < _LONGEST_ROW:
            return "---"
        row, self._row = _ROW_END.sub("", self._row), ""
        return row_line([cell for part in re.split(r"(?<!\\)&", row) for cell in _cells(part)])


def _cells(source: str) -> list[str]:
    span = _SPAN.search(source)
    text = _UNPRINTED.sub("", _SPAN.sub("", source)).replace("~", " ").replace("--", "-")
    text = _COMMAND.sub(lambda command: _PRINTED.get(command[1], ""), text)
    return [re.sub(r"\^(?=\*)", "", text), *[""] * (int(span[1]) - 1 if span else 0)]
