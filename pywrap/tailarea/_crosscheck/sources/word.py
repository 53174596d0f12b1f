"""The text, tables, equations and notes of a docx file, with its tracked changes accepted."""

import re
import zipfile
from collections.abc import Iterator, Mapping

from .blocks import Block
from .markup import events
from .writing import Script, Writer, count, styled

_PARTS = re.compile(r"word/(document\d*|footnotes|endnotes)\.xml")
# Deleted and moved text, a text box's second copy, old formatting, and that of a paragraph.
_SKIPPED = frozenset(["del", "moveFrom", "Fallback", "rPrChange", "tcPrChange", "pPr"])
_SCRIPTS: dict[str, Script] = {
    "superscript": "super",
    "subscript": "sub",
    "sup": "super",
    "sub": "sub",
}
_CHARACTERS = {"tab": "\t", "noBreakHyphen": "-"}
_BLOCK = 10_000  # events


def word_blocks(archive: zipfile.ZipFile) -> Iterator[Block]:
    """Yield the lines of the body, and then those of the notes."""
    document = _Document()
    for part in sorted(filter(_PARTS.fullmatch, archive.namelist())):
        for index, (kind, text, attributes) in enumerate(events(archive, part, _SKIPPED), 1):
            if kind == "start":
                document.start(text, attributes)
            elif kind == "end":
                document.end(text)
            else:
                document.text(text)
            if index % _BLOCK == 0:
                yield document.writer.take()
        yield document.writer.take(last=True)
    if document.objects:
        yield Block([""], unread="equations made with MathType or Equation 3.0 cannot be read")


class _Document:
    def __init__(self) -> None:
        self.writer = Writer()
        self.objects = False  # it has equations that are not text
        self._open = [""]  # elements
        self._symbol_font = False
        self._run_script: Script = ""
        self._scripts: list[Script] = [""]  # of the open parts of an equation
        self._brackets: list[dict[str, str]] = []  # likewise

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self._open.append(tag)
        value = attributes.get("val", "")
        if tag == "r":
            self._run_script, self._symbol_font = "", False
        elif tag == "vertAlign":
            self._run_script = _SCRIPTS.get(value, "")
        elif tag == "rFonts":
            self._symbol_font = attributes.get("ascii") == "Symbol"
        elif tag == "sym":
            self.writer.write(styled(chr(0xF000 | int(attributes.get("char", "20"), 16) & 0xFF)))
        elif tag in _CHARACTERS:
            self.writer.write(_CHARACTERS[tag])
        elif tag in ("br", "cr"):
            self.writer.end_line()
        elif tag == "OLEObject":
            self.objects |= attributes.get("ProgID", "").startswith("Equation")
        elif tag == "tbl":
            self.writer.begin_table()
        elif tag == "tc":
            self.writer.begin_cell()
        elif tag == "gridSpan":
            self.writer.widen_cell(count(value))
        elif tag == "vMerge" and value != "restart":
            self.writer.join_above()
        elif tag == "gridBefore" and value != "0":
            self.writer.begin_cell(count(value))
        else:
            self._start_in_equation(tag, value)

    def _start_in_equation(self, tag: str, value: str) -> None:
        if tag in ("sup", "sub"):
            self._scripts.append(_SCRIPTS[tag])
        elif tag == "d":
            self._brackets.append({"begChr": "(", "sepChr": "|", "endChr": ")"})
        elif self._brackets and tag in ("begChr", "sepChr", "endChr"):
            self._brackets[-1][tag] = value
        elif tag == "den":
            self.writer.write("/")
        elif tag == "e" and self._open[-2] == "d":
            self.writer.write(self._brackets[-1].pop("begChr", self._brackets[-1]["sepChr"]))

    def end(self, tag: str) -> None:
        self._open.pop()
        if tag == "p":
            self.writer.end_line()
        elif tag == "tr":
            self.writer.end_row()
        elif tag == "tbl":
            self.writer.end_table()
        elif tag in ("sup", "sub"):
            self._scripts.pop()
        elif tag == "d":
            self.writer.write(self._brackets.pop()["endChr"])

    def text(self, text: str) -> None:
        if self._open[-1] == "t":
            script = self._run_script or self._scripts[-1]
            self.writer.write(styled(text, script, self._symbol_font))
