"""Small documents written from scratch, and ways to read a file or a page back."""

import io
import shutil
import zipfile
import zlib
from html.parser import HTMLParser
from pathlib import Path

import openpyxl
import pytest

from tailarea._crosscheck.sources.opening import read

DOCUMENTS = Path(__file__).parent / "documents"
PRINTOUTS = Path(__file__).parents[1] / "printouts"

needs_pspp = pytest.mark.skipif(not shutil.which("pspp-output"), reason="PSPP is not installed")


def lines_of(path):
    """Return the lines that are not empty."""
    return [line for block in read(str(path)) for line in block.lines if line.strip()]


class Page(HTMLParser):
    """The tags and the text of a page that --html wrote."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def marks(self):
        return [attributes["class"] for tag, attributes in self.tags if tag == "mark"]


def archive(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for name, content in members.items():
            target.writestr(name, content)
    return packed.getvalue()


def members_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as source:
        return {name: source.read(name) for name in source.namelist()}


def docx(body, prologue=""):
    return archive({"word/document.xml": f"{prologue}<document><body>{body}</body></document>"})


def ods(rows):
    styles = "<date-style><year/><text>-</text></date-style>"
    return archive({"content.xml": f'<d>{styles}<body><table name="S">{rows}</table></body></d>'})


def odt(text, styles=""):
    content = f"<d>{styles}<body><text>{text}</text></body></d>"
    return archive({"content.xml": content})


def xml_workbook(rows):
    """The style 's' shows three decimals."""
    return (
        '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>'
        '<Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>'
        '<Style ss:ID="r"><NumberFormat ss:Format="0.000"/></Style><Style ss:ID="s" ss:Parent="r"/>'
        f'</Styles><Worksheet ss:Name="S"><Table>{rows}</Table></Worksheet></Workbook>'
    ).encode()


def xlsx(sheets):
    """A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells, 1):
                value, shown = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.cell(row, column, value).number_format = shown
    packed = io.BytesIO()
    book.save(packed)
    return packed.getvalue()


SCAN = b"q 600 0 0 800 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q"


def drawn(texts):
    """Return what draws each (x, y, text) in 10-point Helvetica."""
    return "".join(
        f"BT /F 10 Tf {x} {y} Td <{t.encode().hex()}> Tj ET\n" for x, y, t in texts
    ).encode()


def pdf(*pages, trailer=b"", font="/BaseFont/Helvetica", unicode=""):
    """Each page is its drawing commands, which may be deflated already. `unicode` is a CMap."""
    kids = b" ".join(b"%d 0 R" % (4 + 2 * index) for index in range(len(pages)))
    font += f"/ToUnicode {4 + 2 * len(pages)} 0 R" * bool(unicode)
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count %d/Kids[%s]>>" % (len(pages), kids),
        b"<</Type/Font/Subtype/Type1%s>>" % font.encode(),
    ]
    for page in pages:
        packed = page if page.startswith(b"x") else zlib.compress(page)
        objects.append(
            b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>"
            b"/Contents %d 0 R>>" % (len(objects) + 2)
        )
        objects.append(
            b"<</Filter/FlateDecode/Length %d>>stream\n%s\nendstream" % (len(packed), packed)
        )
    objects.append(b"<</Length %d>>stream\n%s\nendstream" % (len(unicode), unicode.encode()))
    content, table = b"%PDF-1.4\n", b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1)
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(content)
        content += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    end = b"trailer<</Size %d/Root 1 0 R%s>>\nstartxref\n%d\n%%%%EOF\n"
    return content + table + end % (len(objects) + 1, trailer, len(content))
