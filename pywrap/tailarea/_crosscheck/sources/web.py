"""The text and tables of a web page, or of an article in JATS XML."""

import re
from collections.abc import Callable, Iterator
from html.parser import HTMLParser

from ..messages import CheckError
from .blocks import Block
from .limits import refuse_document_size
from .text import decoded
from .writing import SCRIPTS, Script, Writer, count, styled

_BLOCKS = re.compile(
    "address|article|aside|blockquote|caption|dd|div|dt|figcaption|figure|footer|h[1-6]|header|hr"
    "|li|main|nav|ol|p|sec|section|summary|title|ul"
    "|article-title|contrib-group|aff|label|ref"  # of JATS
)
_UNSEEN = {"script", "style", "template", "del", "annotation", "annotation-xml", "tex-math"}
_SPAN_SCRIPT = re.compile(r"(?:^|vertical-align: ?)(su[bp])(?:er|(?:er)?script)?\b")
# How the children of a MathML element are set, after the first.
_MATH: dict[str, tuple[Script, ...]] = {
    "msup": ("super",),
    "msub": ("sub",),
    "msubsup": ("sub", "super"),
}
_LONGEST_TAG = 2**26  # it may hold a picture
_WHITE = re.compile(r"[ \t\n\r\f]+")


def web_blocks(read: Callable[[int], bytes], size: int) -> Iterator[Block]:
    """Yield the lines of the page that a stream's `read` gives. Its size is 0 if unknown."""
    page = _Page()
    try:
        for text, done in decoded(read):
            refuse_document_size(max(done, size))
            page.feed(text)
            if len(page.rawdata) > _LONGEST_TAG:
                raise CheckError("the web page is damaged: a tag or comment never ends")
            yield page.writer.take(done=done / size if size else 0)
        # This ends the last text. `close` would take quadratic time over unfinished tags.
        page.feed("<p>")
    except AssertionError as error:  # the parser's word for a declaration that it cannot read
        raise CheckError("the web page is damaged: it has a broken '<![' section") from error
    yield page.writer.take(last=True, done=1)


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.writer = Writer()
        self._unseen = ""  # the open element whose text is not shown
        self._preformatted = False
        self._blank = True  # white space here would add nothing
        self._script: Script = ""
        self._spans = 0  # those open since one that raises or lowers its text
        self._math: list[tuple[Script, list[Script]]] = []  # a script to go back to, and those due

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.removeprefix("mml:")
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag in ("td", "th"):
            spans = dict(attrs)
            self.writer.begin_cell(count(spans.get("colspan")), count(spans.get("rowspan")))
            self._script = ""
        elif tag in ("br", "break"):
            self.writer.end_line()
        elif tag == "math" or self._math:
            self._begin_math(tag)
        elif tag in SCRIPTS:
            self._script = SCRIPTS[tag]
        elif tag == "span":
            self._begin_span(dict(attrs))
        elif tag == "xref":  # in JATS, the mark of a note is raised without saying so
            self._script = "super" if ("ref-type", "table-fn") in attrs else self._script
        else:
            self._edge(tag, opens=True)

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("mml:")
        if tag in _UNSEEN:
            self._unseen = "" if tag == self._unseen else self._unseen
        elif self._math:
            self._script = self._math.pop()[0]
            if tag == "math":
                self._math.clear()
            elif tag == "mfenced":
                self.handle_data(")")
        elif tag in SCRIPTS or tag == "xref":
            self._script = ""
        elif tag == "span" and self._spans:
            self._spans -= 1
            self._script = self._script if self._spans else ""
        else:
            self._edge(tag, opens=False)

    def handle_data(self, data: str) -> None:
        if self._unseen or (self._math and data.isspace()):
            return
        if self._preformatted:
            *lines, data = data.replace("\r\n", "\n").split("\n")
            for line in lines:
                self.writer.write(line)
                self.writer.end_line()
        else:
            data = _WHITE.sub(" ", data)
            if self._blank or self.writer.at_line_start():
                data = data.lstrip(" ")
        if data:
            self.writer.write(styled(data, self._script))
            self._blank = data.endswith(" ")

    def _edge(self, tag: str, opens: bool) -> None:
        if tag == "table":
            (self.writer.begin_table if opens else self.writer.end_table)()
            self._preformatted = False
        elif tag in ("pre", "preformat"):
            self.writer.set_apart()
            self._preformatted = opens
        elif tag in ("tfoot", "tbody"):
            self.writer.set_foot(opens and tag == "tfoot")
        elif tag == "tr":
            self.writer.end_row()
        elif _BLOCKS.fullmatch(tag):
            self.writer.end_line(even_empty=False)
            self._script, self._spans = "", 0

    def _begin_span(self, attributes: dict[str, str | None]) -> None:
        found = _SPAN_SCRIPT.search(f"{attributes.get('class')} {attributes.get('style')}")
        if found:
            self._script = SCRIPTS[found[1]]
        self._spans += bool(found or self._spans)

    def _begin_math(self, tag: str) -> None:
        outer = self._script
        if self._math and self._math[-1][1]:
            self._script = self._math[-1][1].pop(0)
        self._math.append((outer, [self._script, *_MATH[tag]] if tag in _MATH else []))
        if tag == "mfenced":
            self.handle_data("(")
