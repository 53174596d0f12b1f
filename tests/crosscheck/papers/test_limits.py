"""No paragraph and no packed file can take the memory of a check."""

import bz2
import gzip
import io
import lzma
import sys
import zipfile
import zlib

import pytest
from makers import ods, pdf

from support import run


def test_a_paragraph_longer_than_a_line_may_be_is_wrapped(check, save):
    text = "<html><p>" + "word " * 20_000 + "t(28) = 2.20, p = .036"
    assert [row.verdict for row in check(text).rows] == ["reproduced"]


def deflated(megabytes):
    """Return a zlib stream of that many megabytes of blanks, without ever packing them all."""
    packer = zlib.compressobj()
    first, again = (
        packer.compress(b" " * 2**20) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2)
    )
    return first + again * megabytes


def office_bomb(part, *others):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(part, b" " * 2**20)
        archive.getinfo(part).file_size = 100 * 2**30
        for other in others:
            archive.writestr(other, "")
    return packed.getvalue()


ROWS = b"t,df,p\n" + b"2.20,28,.036\n" * 80_000  # a megabyte
WIDE = (b"word " * 10_000 + b"\n") * 20
CELL = "<table-cell number-columns-repeated='9999'><p>1</p></table-cell>"
BOMBS = {
    "rows.gz": lambda: gzip.compress(ROWS) * 10_000,
    "rows.bz2": lambda: bz2.compress(ROWS[:100_000]) * 100_000,
    "wide.xz": lambda: lzma.compress(WIDE) * 100_000,
    "one_line.gz": lambda: gzip.compress(b"1" * 2**20) * 20_000,
    "page.html.xz": lambda: lzma.compress(b"<html><p>" + WIDE) * 100_000,
    "paper.pdf": lambda: pdf(deflated(4000)),
    "paper.docx": lambda: office_bomb("word/document.xml"),
    "book.xlsx": lambda: office_bomb("xl/workbook.xml"),
    "results.jasp": lambda: office_bomb("index.html", "manifest.json"),
    "results.omv": lambda: office_bomb("index.html", "meta"),
    "output.spv": lambda: office_bomb("media/1_lightTableData.bin", "outputViewer0.xml"),
    "report.rtf.gz": lambda: gzip.compress(b"{\\rtf1" + b" " * 2**20) * 1000,
    "book.ods": lambda: ods(f"<table-row number-rows-repeated='999999'>{CELL}</table-row>"),
}
CAPPED = """
import resource, sys, tailarea, openpyxl, pypdfium2
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 2**29,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
for path in sys.argv[1:]:
    try:
        tailarea.check(path)
    except tailarea.CheckError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_what_unpacks_to_far_past_the_limit_is_refused(save):
    paths = [save(make(), name) for name, make in BOMBS.items()]
    refusals = run(sys.executable, "-c", CAPPED, *paths).stdout.splitlines()
    assert len(refusals) == len(paths)
    for refusal in refusals:
        assert any(words in refusal for words in ("unpacks to", "when unpacked", "longer than")), (
            refusal
        )
