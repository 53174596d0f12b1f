"""The text, tables, equations and notes of an RTF file, with its tracked changes accepted."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from typing import IO

from ..messages import CheckError
from .blocks import Block
from .limits import EQUATIONS, whole
from .rtf_tables import Edge, Story
from .rtf_tokens import Fonts, tokens
from .text import narrowed
from .writing import Script, styled

# Groups that are not the text. So is any that is starred and not in _STARRED_TEXT.
_SKIPPED = frozenset(
    {"colortbl", "stylesheet", "info", "pict", "fldinst", "xe", "tc", "sp", "shprslt"}
    | {"nonesttables", "mmathPict", "mdPr", "mfPr", "mnaryPr", "maccPr", "mradPr", "moMathParaPr"}
    | {part + pages for part in ("header", "footer") for pages in ("", "l", "r", "f")}
)
_STARRED_TEXT = {"footnote", "shpinst", "nesttableprops", "moMath", "moMathPara"}
_CHARACTERS = {"tab": "\t", "line": "\n", "_": "-", "endash": "\u2013", "emdash": "\u2014"}
_CHARACTERS |= {"lquote": "\u2018", "rquote": "\u2019", "ldblquote": "“", "rdblquote": "”"}
_CHARACTERS |= dict.fromkeys(["~", "enspace", "emspace", "qmspace"], " ") | {"mden": "/"}
_SCRIPTS: dict[str, Script] = {"super": "super", "up": "super", "msup": "super", "nosupersub": ""}
_SCRIPTS |= {"sub": "sub", "dn": "sub", "msub": "sub"}
_HEADER = {"deff", "fcharset", "cpg", "ansicpg", "mac", "pc", "pca"}
_DEEPEST = 1000  # groups
_BLOCK = 100_000  # tokens


def rtf_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the lines of the body, and then those of the notes and text boxes."""
    document, content = _Document(), narrowed(whole(stream))
    for index, token in enumerate(tokens(content), 1):
        document.take(*token)
        if index % _BLOCK == 0:
            yield document.body.writer.take()
    for story in document.body, document.notes:
        if document.outer:  # the last number may have lost digits
            story.pieces.clear()
        story.close()
        yield story.writer.take(last=True)
    if document.outer:
        yield Block([""], unread="the RTF file is cut short")
    if b"\\objclass Equation" in content:
        yield Block([""], unread=EQUATIONS)


@dataclass
class _Group:
    """What holds until the closing brace."""

    story: Story
    skipped: bool = False
    font_table: bool = False
    inner_row: bool = False  # it defines a row of a table within a cell
    closing: str = ""  # the bracket of an equation
    stand_ins: int = 1  # characters after a Unicode one, for readers that lack it
    font: int | None = None
    script: Script = ""
    hidden: bool = False
    deleted: bool = False
    depth: int = 0  # of the paragraph, in tables


class _Document:
    def __init__(self) -> None:
        self.body, self.notes = Story(), Story()
        self.outer: list[_Group] = []
        self._group = _Group(self.body)
        self._fonts = Fonts()
        self._starred = False
        self._stand_ins = 0  # still to pass over
        self._edges: dict[bool, list[Edge]] = {False: [], True: []}  # by `inner_row`
        self._joins: set[str] = set()  # of the cell that is being defined

    def take(self, word: str, number: int | None, data: bytes) -> None:
        group, starred, self._starred = self._group, self._starred, word == "*"
        if word in ("{", "}"):
            self._brace(word)
        elif group.skipped or word in _SKIPPED or (starred and word not in _STARRED_TEXT):
            group.skipped = True
        elif not word:
            self._text(data)
        elif self._stand_ins:
            self._stand_ins -= 1
        elif word in _CHARACTERS:
            self._write(_CHARACTERS[word])
        elif word == "u":
            self._write(chr((number or 0) % 2**16))
            self._stand_ins = group.stand_ins
        elif word in _HEADER:
            self._fonts.declare(word, number or 0, group.font or 0)
        else:
            self._format(word, 1 if number is None else number)

    def _brace(self, brace: str) -> None:
        self._stand_ins = 0
        if brace == "{":
            if len(self.outer) > _DEEPEST:
                raise CheckError("the RTF file is damaged: its groups never end")
            self.outer.append(self._group)
            self._group = copy(self._group)
            self._group.closing = ""
        elif self.outer:
            self._write(self._group.closing)
            if self._group.story is not self.outer[-1].story:
                self.notes.close()
            self._group = self.outer.pop()

    def _text(self, data: bytes) -> None:
        data, self._stand_ins = data[self._stand_ins :], max(self._stand_ins - len(data), 0)
        font = self._fonts.default if self._group.font is None else self._group.font
        if not self._group.font_table:
            self._write(self._fonts.decoded(data, font), font in self._fonts.symbol)
        elif data.strip(b" ;") == b"Symbol":
            self._fonts.symbol.add(font)

    def _write(self, text: str, symbol_font: bool = False) -> None:
        group = self._group
        if text and self.outer and not (group.hidden or group.deleted):
            group.story.pieces.append(styled(text, group.script, symbol_font))

    def _format(self, word: str, number: int) -> None:
        group = self._group
        if word == "f":
            group.font = number
        elif word in _SCRIPTS:
            group.script = _SCRIPTS[word] if number else ""
        elif word == "v":
            group.hidden = bool(number)
        elif word == "deleted":
            group.deleted = bool(number)
        elif word == "plain":
            group.font, group.script, group.hidden, group.deleted = None, "", False, False
        elif word == "uc":
            group.stand_ins = max(number, 0)
        elif word == "fonttbl":
            group.font_table = True
        elif word in ("footnote", "shptxt"):
            group.story, group.script, group.depth = self.notes, "", 0
        elif word == "md":
            self._write("(")
            group.closing = ")"
        else:
            self._lay_out(word, number)

    def _lay_out(self, word: str, number: int) -> None:
        group, story = self._group, self._group.story
        depth = max(group.depth, 2) if word.startswith("nest") else 1
        if word in ("pard", "intbl", "itap"):
            group.depth = {"pard": 0, "intbl": group.depth or 1, "itap": max(number, 0)}[word]
        elif word == "par":
            story.end_paragraph(group.depth)
        elif word in ("sect", "page") and not group.depth:
            story.close()
        elif word in ("cell", "nestcell"):
            story.end_cell(depth)
        elif word in ("row", "nestrow"):
            story.end_row(depth, self._edges[group.inner_row])
        elif word == "nesttableprops":
            group.inner_row = True
        elif word == "trowd":
            self._edges[group.inner_row], self._joins = [], set()
        elif word in ("clmrg", "clvmrg"):
            self._joins.add(word)
        elif word == "cellx":
            edge = Edge(number, "clmrg" in self._joins, "clvmrg" in self._joins)
            self._edges[group.inner_row].append(edge)
            self._joins = set()
