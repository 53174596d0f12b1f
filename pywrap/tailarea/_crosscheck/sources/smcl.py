"""Stata's logs in its own markup, SMCL, as the text that Stata shows for them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from .blocks import Block

# A whole directive, or one as far as the colon before its text; or else a brace that ends a text.
_TOKEN = re.compile(
    r'\{(?P<name>[^\s{}:"]{1,20}) ?(?P<argument>(?:"[^"]{0,500}"|[^{}:"]){0,200})(?P<end>[:}])|\}'
)
_CHARACTERS = {"|": "|", "-": "-", "-(": "{", ")-": "}", "S|": "$", "'g": "`"}
_LINKS = frozenset(["help", "helpb", "browse", "stata", "view", "search", "manhelp"])
_WIDEST = 255  # characters of Stata's line
_USUAL_WIDTH = 79
_DEEPEST = 20
_GOES_ON = "{...}"


def rendered(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield the same number of lines. One that goes on is blank, and is shown with the next."""
    held = ""
    for block in blocks:
        lines = []
        for line in block.lines:
            shown = _shown(held, line)
            held = shown[:_WIDEST] if line.endswith(_GOES_ON) else ""
            lines.append("" if held else shown)
        yield replace(block, lines=lines)


def _shown(before: str, line: str) -> str:
    shown, end = before, 0
    opened: list[tuple[re.Match[str], int]] = []  # directives, and where their texts begin
    for token in _TOKEN.finditer(line):
        shown, end = shown + line[end : token.start()], token.end()
        if token["end"] == "}":
            shown += _alone(token["name"], token["argument"].strip(), len(shown))
        elif token["end"] and len(opened) < _DEEPEST:
            opened.append((token, len(shown)))
        elif opened and not token["end"]:
            directive, start = opened.pop()
            text = _around(directive["name"], directive["argument"].strip(), shown[start:], start)
            shown = shown[:start] + text
        else:
            shown += token[0]
    return shown + line[end:]


def _alone(name: str, argument: str, column: int) -> str:
    """Return what a directive with no text shows, after so many characters."""
    if name in ("c", "char"):
        code = int(argument) if argument.isdecimal() else 0
        # Any other is a corner or a crossing.
        return chr(code) if 32 <= code < 256 else _CHARACTERS.get(argument, "+")
    if name in _LINKS:
        return argument.strip('"')
    return {
        "hline": "-" * _width(argument, column),
        ".-": "-" * _width("", column),
        "space": " " * _width(argument, column),
        "col": " " * (_width(argument, 0) - 1 - column),
        "tab": " " * (8 - column % 8),
    }.get(name, "")


def _around(name: str, argument: str, text: str, column: int) -> str:
    """Return what a directive makes of its text."""
    width = _width(argument, column)
    if name == "dup":
        return text * min(width, _WIDEST // (len(text) or 1))
    if name in ("center", "centre", "rcenter", "rcentre"):
        left = (width - len(text) + name.startswith("r")) // 2
        return (" " * left + text).ljust(width)
    if name in ("ralign", "right"):
        return text.rjust(width)
    return {"lalign": text.ljust(width), "*": ""}.get(name, text)


def _width(argument: str, column: int) -> int:
    """With no number, a directive takes the rest of the line."""
    return min(int(argument), _WIDEST - column) if argument.isdecimal() else _USUAL_WIDTH - column
