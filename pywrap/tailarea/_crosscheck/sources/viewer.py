"""SPSS's output files (.spv), as GNU PSPP's `pspp-output` converts them to a web page.

The format is described in the PSPP Developers Guide, under "SPSS Viewer File Format".
"""

import io
import re
import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from ..messages import CheckError, plural, visible
from .blocks import Block
from .limits import whole
from .web import web_blocks

OUTLINE = re.compile(r"outputViewer\d+(?:_heading)?\.xml")

_PROGRAM = "pspp-output"
_SECONDS = 60
_EXPORT = "export the output from SPSS as HTML"
_COPY, _PAGE = "output.spv", "output.html"
# Texts, such as those of MANOVA and of macros, are aligned by blanks, which PSPP would close up.
_BLANK = re.compile(rb"\xc2\xa0|&#160;|&nbsp;|(?<=\S)(  +)")
_KEPT_BLANK = "\u2423"
_PICTURE = re.compile(rb"<(?:\w+:)?(?:graph|image|model|object|tree)[\s>]")
# The end of a table's epoch, its decimal and grouping marks, and its count of currency formats.
_MARKS = re.compile(rb"\0\0[.,][.,' \0]\x05\0\0\0")


def viewer_blocks(archive: zipfile.ZipFile) -> Iterator[Block]:
    """Yield the lines of the tables and texts that SPSS's viewer shows."""
    with tempfile.TemporaryDirectory(prefix="tailarea-") as name:
        folder = Path(name)
        _copy_for_pspp(archive, folder / _COPY)
        # It converts what it can, and ends with status 0 even if that is nothing.
        failed = re.findall(r"(?m)^\s*- (?:table|text)", _run(folder, "dir", "--errors", _COPY))
        _run(folder, "convert", "--force", _COPY, _PAGE)
        with (folder / _PAGE).open("rb") as stream:
            page = re.sub(rb"<(/?)p>", rb"<\1pre>", whole(stream))
    page = page.replace(_KEPT_BLANK.encode(), b" ")
    yield from web_blocks(io.BytesIO(page).read, len(page))
    if failed:
        items = plural(len(failed), "item")
        yield Block([""], unread=f"{_PROGRAM} cannot read {items}; {_EXPORT}")


def _run(folder: Path, *words: str) -> str:
    program = shutil.which(_PROGRAM)
    if program is None:
        raise CheckError(
            f"reading an SPSS output file needs {_PROGRAM}: "
            f"apt install pspp, or brew install pspp; or {_EXPORT}"
        )
    try:
        ended = subprocess.run(
            [Path(program).absolute(), *words],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise CheckError(f"{_PROGRAM} took more than {_SECONDS} s; {_EXPORT}") from None
    if ended.returncode:
        cause = visible(ended.stderr.partition("\n")[0][:80]) or f"status {ended.returncode}"
        raise CheckError(f"{_PROGRAM} cannot read the file ({cause}); {_EXPORT}")
    return ended.stdout


def _copy_for_pspp(archive: zipfile.ZipFile, path: Path) -> None:
    """Copy the file without what later versions of SPSS add, over which PSPP 1.6 loses tables."""
    with zipfile.ZipFile(path, "w") as copy:
        for part in dict.fromkeys(archive.namelist()):
            if OUTLINE.fullmatch(part):
                first, *items = archive.read(part).split(b"<container")
                copy.writestr(part, b"".join([first, *map(_item, items)]))
            elif "_light" in part:
                copy.writestr(part, _without_last_setting(archive.read(part)))
            elif not re.search("_chart|[Ii]mage", part):
                copy.writestr(part, archive.read(part))


def _item(source: bytes) -> bytes:
    """Return an item of the outline, and what follows it, from all but its first word."""
    content, end, rest = source.partition(b"</container>")
    if _PICTURE.match(content.partition(b"</label>")[2].lstrip()):
        return rest  # one chart with its picture attached would cost all the output of its command
    before, tag, text = content.partition(b"<html")
    text = _BLANK.sub(lambda found: b"&#%d;" % ord(_KEPT_BLANK) * len(found[1] or b" "), text)
    return b"<container" + before + tag + text + end + rest


def _without_last_setting(table: bytes) -> bytes:
    """The settings are two runs, each after its length, as is the pair. The second has grown."""
    if not (found := _MARKS.search(table)):
        return table

    def length(position: int) -> int:
        return int.from_bytes(table[position : position + 4], "little")

    start = found.end()
    for _ in range(5):
        start += 4 + length(start)
    both, first = length(start), length(start + 4)
    middle, end = start + 8 + first, start + 4 + both
    second = both - first - 8
    if second < 5 or table[end - 5 : end] != b"\0\0\0\0\1":
        return table
    return b"".join(
        [
            table[:start] + (both - 1).to_bytes(4, "little"),
            table[start + 4 : middle] + (second - 1).to_bytes(4, "little"),
            table[middle + 4 : end - 1] + table[end:],
        ]
    )
