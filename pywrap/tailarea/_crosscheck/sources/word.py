"""The text, tables, equations and notes of a docx file, with its tracked changes accepted."""

import re
import zipfile
from collections.abc import Iterator, Mapping

from .blocks import Block
from .limits import EQUATIONS
from .markup import events
from .writing import SCRIPTS, Script, Writer, count, styled

_PARTS = re.compile(r"word/(document\d*|footnotes|endnotes)\.xml")
# Deleted and moved text, a text box's second copy, tab stops, and old formatting.
_SKIPPED = frozenset(
    ["del", "moveFrom", "Fallback", "tabs", "rPrChange", "tcPrChange", "pPrChange"]
)
_LOOKS = ("vanish", "vertAlign")  # the properties of a run that change how it reads
_OFF = ("0", "false", "off")
_CHARACTERS = {"tab": "\t", "noBreakHyphen": "-"}
_LONGEST_DESCENT = 10  # of styles
_BLOCK = 10_000  # events


def word_blocks(archive: zipfile.ZipFile) -> Iterator[Block]:
    """Yield the lines of the body, and then those of the notes and text boxes."""
    document = _Document(_styles(archive))
    for part in sorted(filter(_PARTS.fullmatch, archive.namelist())):
        for index, (kind, text, attributes) in enumerate(events(archive, part, _SKIPPED), 1):
            if kind == "start":
                document.start(text, attributes)
            elif kind == "end":
                document.end(text)
            else:
                document.text(text)
            if index % _BLOCK == 0:
                yield document.body.take()
        yield document.body.take(last=True)
    yield document.boxes.take(last=True)
    if document.objects:
        yield Block([""], unread=EQUATIONS)


def _styles(archive: zipfile.ZipFile) -> dict[str, dict[str, str]]:
    """Return the looks that each style gives, itself or by the one that it is based on."""
    own: dict[str, dict[str, str]] = {}
    looks: dict[str, str] = {}
    if "word/styles.xml" in archive.namelist():
        for kind, tag, attributes in events(archive, "word/styles.xml", _SKIPPED):
            if (kind, tag) == ("start", "style"):
                looks = own[attributes.get("styleId", "")] = {}
            elif kind == "start" and tag in (*_LOOKS, "basedOn"):
                looks[tag] = attributes.get("val", "")
    for looks in own.values():
        for _ in range(_LONGEST_DESCENT):
            looks |= own.get(looks.pop("basedOn", " "), {}) | looks
    return own


class _Document:
    def __init__(self, styles: Mapping[str, Mapping[str, str]]) -> None:
        self.body, self.boxes = Writer(), Writer()
        self._styles = styles
        self.objects = False  # it has equations that are not text
        self._open = [""]  # elements
        self._symbol_font = False
        self._paragraph: Mapping[str, str] = {}  # its looks
        self._run: dict[str, str] = {}  # likewise
        self._anchors: list[Mapping[str, str]] = []  # those of paragraphs with a text box open
        self._scripts: list[Script] = [""]  # of the open parts of an equation
        self._brackets: list[dict[str, str]] = []  # likewise

    @property
    def writer(self) -> Writer:
        return self.boxes if self._anchors else self.body

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self._open.append(tag)
        value = attributes.get("val", "")
        if tag == "r":
            self._run, self._symbol_font = dict(self._paragraph), False
        elif tag in ("p", "pStyle"):
            self._paragraph = self._styles.get(value, {})
        elif tag == "rStyle":
            self._run |= self._styles.get(value, {})
        elif tag in _LOOKS:
            self._run[tag] = value
        elif tag == "txbxContent":
            self._anchors.append(self._paragraph)
        elif tag == "rFonts":
            self._symbol_font = attributes.get("ascii") == "Symbol"
        elif tag == "sym":
            self._write(styled(chr(0xF000 | int(attributes.get("char", "20"), 16) & 0xFF)))
        elif tag in _CHARACTERS:
            self._write(_CHARACTERS[tag])
        elif tag in ("br", "cr"):
            self.writer.end_line()
        elif tag == "OLEObject":
            self.objects |= attributes.get("ProgID", "").startswith("Equation")
        else:
            self._start_in_table(tag, value)

    def _start_in_table(self, tag: str, value: str) -> None:
        if tag == "tbl":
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
            self._scripts.append(SCRIPTS[tag])
        elif tag == "d":
            self._brackets.append({"begChr": "(", "sepChr": "|", "endChr": ")"})
        elif self._brackets and tag in ("begChr", "sepChr", "endChr"):
            self._brackets[-1][tag] = value
        elif tag == "den":
            self._write("/")
        elif tag == "e" and self._open[-2] == "d":
            self._write(self._brackets[-1].pop("begChr", self._brackets[-1]["sepChr"]))

    def end(self, tag: str) -> None:
        self._open.pop()
        if tag == "p":
            self.writer.end_line()
        elif tag in ("r", "pPr", "ctrlPr"):
            self._run = {}
        elif tag == "txbxContent":
            self._paragraph = self._anchors.pop()
        elif tag == "tr":
            self.writer.end_row()
        elif tag == "tbl":
            self.writer.end_table()
        elif tag in ("sup", "sub"):
            self._scripts.pop()
        elif tag == "d":
            self._write(self._brackets.pop()["endChr"])

    def text(self, text: str) -> None:
        if self._open[-1] == "t":
            script = SCRIPTS.get(self._run.get("vertAlign", "")) or self._scripts[-1]
            self._write(styled(text, script, self._symbol_font))

    def _write(self, text: str) -> None:
        if self._run.get("vanish", "off") in _OFF:
            self.writer.write(text)
