"""Stata's logs in its own markup, SMCL, as the text that Stata shows for them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from .blocks import Block

_DIRECTIVE = re.compile(
    r"\{(?P<name>[^\s{}:]{1,20}) ?(?P<argument>[^{}:]{0,80})(?::(?P<text>[^{}]*))?\}"
)
_CHARACTERS = {"|": "|", "-": "-", "-(": "{", ")-": "}"}  # any other is a corner or a crossing
_WIDEST = 255  # characters of Stata's line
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
    parts, length, end = [before], len(before), 0
    for found in _DIRECTIVE.finditer(line):
        length += found.start() - end
        parts += [line[end : found.start()], _expanded(found, length)]
        length, end = length + len(parts[-1]), found.end()
    return "".join([*parts, line[end:]])


def _expanded(directive: re.Match[str], column: int) -> str:
    name, argument, text = directive["name"], directive["argument"], directive["text"] or ""
    count = int(argument) if argument.isdecimal() else 0
    width = min(count, max(_WIDEST - column, 0))
    return {
        "c": _CHARACTERS.get(argument, "+"),
        "hline": "-" * width,
        "space": " " * width,
        "col": " " * (min(count, _WIDEST) - 1 - column),
        "lalign": text.ljust(width),
        "ralign": text.rjust(width),
        "center": text.center(width),
        "rcenter": text.center(width),
    }.get(name, text)
