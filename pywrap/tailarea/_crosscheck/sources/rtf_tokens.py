"""The syntax of RTF, by Microsoft's specification 1.9.1: groups, control words and characters."""

import codecs
import re
import struct
from collections.abc import Iterator
from contextlib import suppress

# '{', '}' or a control word, with its number; or else '' with the bytes of some text.
Token = tuple[str, int | None, bytes]

_TOKEN = re.compile(
    rb"\\([A-Za-z]{1,32})(-?[0-9]{1,10})? ?|\\'([0-9A-Fa-f]{2})|\\(.)|([{}])|([^\\{}\r\n]+)",
    re.DOTALL,
)
_BEYOND_ASCII = re.compile(r"[^\0-\x7f]+")
_CODE_PAGES = {77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258}
_CODE_PAGES |= {177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250, 254: 437, 255: 850}


def tokens(content: bytes) -> Iterator[Token]:
    """Yield the tokens of a document, without its binary data."""
    with suppress(UnicodeDecodeError):  # some programs write UTF-8, whatever code page they name
        content = _BEYOND_ASCII.sub(_escaped, content.decode()).encode()
    position = 0
    while found := _TOKEN.search(content, position):
        position = found.end()
        word, digits, code, symbol, brace, text = found.groups()
        if word == b"bin":
            position += max(int(digits or 0), 0)
        elif word:
            yield word.decode(), int(digits) if digits else None, b""
        elif code:
            yield "", None, bytes([int(code, 16)])
        elif text or symbol in (b"\\", b"{", b"}"):
            yield "", None, text or symbol
        else:
            yield (
                "par" if symbol in (b"\r", b"\n") else (brace or symbol).decode("latin-1"),
                None,
                b"",
            )


def _escaped(text: re.Match[str]) -> str:
    units = struct.iter_unpack(">H", text[0].encode("utf-16-be"))
    return r"{\uc0" + "".join(rf"\u{unit}" for (unit,) in units) + "}"


class Fonts:
    """Turns bytes into characters, by the code page of their font or else of the document."""

    def __init__(self) -> None:
        self.default = 0
        self.symbol: set[int] = set()  # the fonts that are Symbol
        self._pages: dict[int | None, int] = {}
        self._decoders: dict[int, codecs.IncrementalDecoder] = {}

    def declare(self, word: str, number: int, font: int) -> None:
        """Take a control word of the document's header."""
        if word == "deff":
            self.default = number
        elif word == "fcharset" and number in _CODE_PAGES:
            self._pages[font] = _CODE_PAGES[number]
        elif word == "cpg":
            self._pages[font] = number
        else:
            page = {"ansicpg": number, "mac": 10000, "pc": 437, "pca": 850}.get(word)
            self._pages |= {None: page} if page else {}

    def decoded(self, data: bytes, font: int) -> str:
        if font in self.symbol:
            return data.decode("latin-1")
        page = self._pages.get(font) or self._pages.get(None, 1252)
        if page not in self._decoders:  # which keeps the first byte of a pair for the second
            name = "cp1252"
            with suppress(LookupError):
                name = codecs.lookup("mac_roman" if page == 10000 else f"cp{page}").name
            self._decoders[page] = codecs.getincrementaldecoder(name)("replace")
        return self._decoders[page].decode(data)
