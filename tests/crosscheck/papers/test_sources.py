"""The lines that each kind of file gives, and the one line that a bad file gets."""

import bz2
import gzip
import io
import json
import lzma
import sys

import pytest
from makers import DOCUMENTS, SCAN, archive, docx, drawn, lines_of, ods, pdf, xlsx, xml_workbook

from tailarea import CheckError
from tailarea._crosscheck.sources.displayed import displayed
from tailarea._crosscheck.sources.opening import files_in, read

TEXT = b"t,df,p\n2.20,28,.036\n"
LEFT = [f"the left column goes on with line {n} here" for n in range(4)]
RIGHT = [f"the right column goes on with line {n} here" for n in range(4)]


def document(name):
    return (DOCUMENTS / name).read_bytes()


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_compression_is_known_by_content(save, module):
    assert lines_of(save(module.compress(TEXT) * 2, "plain")) == TEXT.decode().split() * 2


@pytest.mark.parametrize("name", ["prose.pdf", "prose.docx", "prose.html", "tidy_anova.xls"])
def test_a_packed_document_on_standard_input(monkeypatch, name):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(document(name)))))
    assert lines_of("-") == lines_of(DOCUMENTS / name)


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ("<p><i>p</i>\n &lt;&nbsp;.05<p>p <.05 &chi;<sup>2</sup>", ["p < .05", "p <.05 χ²"]),
        ("<script>p = .5</script><style>p{}</style><!-- p = .5 -->a<br>b", ["a", "b"]),
        ('<p>p<xref ref-type="table-fn">a</xref> .04<sup>b</sup> 1<sup>st</sup>', ["pᵃ .04ᵇ 1st"]),
        (
            '.04<span style="vertical-align: super"><span>1</span>2</span>3<del>4</del>'
            '<span class="subscript">5</span><span class="subtitle">6</span>',
            [".04¹²3₅6"],
        ),
        ("<table><tr><th>a<tfoot><tr><td>note<tbody><tr><td>1</table>", ["a", "1", "note"]),
        ("<pre>a   b\n 1  2</pre>", ["a   b", " 1  2"]),
        ("<table><td><pre>a  b\nc</pre></table>", ["a  b", "c"]),
        (
            "<table><tr><th rowspan=2>a<th colspan=2>b<th>c<tr><td>d<td><p>e<p>f</table>",
            ["a\tb\t\tc", "\td\te f"],
        ),
    ],
)
def test_web_pages(save, markup, expected):
    assert lines_of(save(markup, "page.html")) == expected


def test_markdown_with_some_html_keeps_its_lines(save):
    assert len(lines_of(save("<div>\n| t | p |\n|--|--|\n</div>", "notes.md"))) == 4


def test_latex_gives_its_tables_as_cells_and_drops_its_comments(save):
    source = r"""In 5\% of plots % p = .5
\begin{tabular}{l@{\,}rr} \toprule
\multicolumn{2}{c}{\textbf{A \& B}} & $\chi^2$ \\ \cmidrule(lr){1-2}
$-$2.20$^{**}$ & \phantom{0}28 &
  \textless{} .05 \\[2pt]
\end{tabular}
\begin{verbatim}
95% CI
\end{verbatim}"""
    assert lines_of(save(source, "paper.tex")) == [
        r"In 5\% of plots ",
        "A & B\t\tχ^2",
        "---",
        "-2.20**\t28\t< .05",
        "95% CI",
    ]


def test_a_notebook_gives_its_text_and_outputs_but_not_its_code(save):
    shown = {"text/plain": ["<IPython.core.display.HTML object>"], "text/html": "<p>c</p>"}
    outputs = [{"text": ["a\n", "b\n"]}, {"data": shown}, {"data": {"image/png": "AAAA"}}]
    cells = [
        {"cell_type": "markdown", "source": "So *p* = .5"},
        {"cell_type": "code", "source": "p = .5", "execution_count": 7, "outputs": outputs},
    ]
    blocks = read(str(save(json.dumps({"cells": cells}))))
    assert [(block.place, line) for block in blocks for line in block.lines if line] == [
        ("cell 1", "So *p* = .5"),
        *(("cell 2", line) for line in ("In [7]:", "a", "b", "c")),
    ]


def test_word_accepts_tracked_changes_and_reads_the_symbol_font(save):
    body = (
        '<p><r><rPr><rFonts ascii="Symbol"/></rPr><t>c</t></r>'
        '<r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r><r><t>, p </t></r>'
        '<r><sym font="Symbol" char="F0A3"/></r><del><r><t>.5</t></r></del>'
        "<ins><r><t> .05</t></r></ins><r><instrText>REF</instrText></r></p>"
    )
    assert lines_of(save(docx(body))) == ["χ², p ≤ .05"]


def test_what_cannot_be_read_is_reported(save):
    equation = docx('<p><r><t>So</t><OLEObject ProgID="Equation.DSMT4"/></r></p>')
    assert any("MathType" in block.unread for block in read(str(save(equation))))
    for cell, unsaved in ("=1+1", True), (2, False):
        assert (
            any("formulas" in b.unread for b in read(str(save(xlsx({"S": [[cell]]}))))) == unsaved
        )
    blocks = read(str(save(pdf(drawn([(50, 700, "text")]), SCAN))))
    assert [(b.place, "OCR" in b.unread) for b in blocks] == [("page 1", False), ("page 2", True)]


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (0.0362254, "General", "0.0362254"),
        (0.1 + 0.2, "General", "0.3"),
        (28.0, "General", "28"),
        (0.0362254, ".000", "0.036"),
        (2.2, "0.00", "2.20"),
        (2.675, "0.00", "2.68"),
        (-1234.5, "#,##0.00_);[Red](#,##0.00)", "-1234.50"),
        (0.0362254, "0.0%", "3.6%"),
        (5.94e-10, "0.0E+00", "5.9E-10"),
        (0.0002, '[<0.001]"<.001";.000', "<.001"),
        (0.0362, '[<0.001]"<.001";.000', "0.036"),
        (0.0362, '0.000"*"', "0.036*"),
        (0.05, '"<"0.00', "<0.05"),
        (0.01, r'"p "\<\=.000', "<=0.010"),
        (0.0002, "[<0.001]\\<0.001;0.000", "<0.001"),
        (0.31, r"\(0.000\)", "(0.310)"),
        (-2.314, '"("0.00")"', "(-2.31)"),
        (-2.314, "0.000;-0.0", "-2.3"),
        (0.04, "0.0##", "0.04"),
        (12.5, '0.0" [kg]"', "12.5"),
        (12.5, '0.0" (s)"', "12.5"),
        (0.5, "# ?/?", "0.5"),
        (0.5, "@", "0.5"),
    ],
)
def test_a_cell_has_the_digits_that_it_displays(value, number_format, expected):
    assert displayed(value, number_format) == expected


def test_every_sheet_is_read_and_no_formula_is_run(save):
    book = xlsx({"One": [[None, (2.2, "0.00"), "a\tb\nc"]], "Two": [[], ["=1+1", 28]]})
    blocks = [block for block in read(str(save(book))) if any(block.lines)]
    assert [(b.place, b.lines) for b in blocks] == [
        ("One", ["\t2.20\ta b c"]),
        ("Two", ["", "\t28"]),
    ]


def test_the_empty_rest_of_a_sheet_costs_nothing(save):
    rest = '<table-cell number-columns-repeated="16000"/></table-row>'
    rows = f"<table-row><table-cell><p>1</p></table-cell>{rest}"
    rows += f'<table-row number-rows-repeated="999999">{rest}'
    assert [(b.place, b.lines) for b in read(str(save(ods(rows))))] == [("S", ["1"]), ("S", [""])]


@pytest.mark.parametrize("across", [False, True])
def test_two_columns_are_read_in_turn_however_they_are_drawn(save, across):
    texts = [(x, 700 - 12 * n, t) for x, ts in ((50, LEFT), (310, RIGHT)) for n, t in enumerate(ts)]
    texts.sort(key=lambda text: -text[1] * across)
    assert [line.strip() for line in lines_of(save(pdf(drawn(texts))))] == LEFT + RIGHT


@pytest.mark.parametrize("turn", [b"", b"0 1 -1 0 750 0 cm "])
def test_a_table_drawn_by_columns_or_sideways_gives_rows(save, turn):
    rows = [["t", "df", "p"], ["2.20", "28", ".036"], ["1.00", "12", ".337"]]
    texts = [(50 + 60 * c, 700 - 12 * r, rows[r][c]) for c in range(3) for r in range(3)]
    assert [line.split() for line in lines_of(save(pdf(turn + drawn(texts))))] == rows


def test_the_words_that_ocr_spaces_unevenly_are_one_line(save):
    words = [(50, "growth"), (90, "was"), (120, "faster,"), (156, "z"), (175, "="), (190, "2.2")]
    content = pdf(
        SCAN + b" 3 Tr " + drawn((x, 700, word) for x, word in words), drawn([(9, 9, "a")])
    )
    assert lines_of(save(content))[0] == "growth was faster, z = 2.2"


def test_a_sign_is_read_by_its_shape_whatever_its_font_calls_it(save):
    """As in many journals, the codes of the signs are those of other characters, or of none."""
    names = "/Differences[1/equal/less/greater/minus/lessequal/greaterequal]"
    codes = "".join(f"<0{n}><{ord(c):04x}>" for n, c in enumerate("5,N2\x05\xbc", 1))
    table = f"1 begincodespacerange<00><ff>endcodespacerange 6 beginbfchar{codes}endbfchar"
    text = "(28) \1 \4.25, \2 .05, \3 .01, \5 .1, \6 .2; 5, 72 [1] +2 #3"
    content = pdf(
        drawn([(50, 700, text)]), font=f"/BaseFont/Symbol/Encoding<<{names}>>", unicode=table
    )
    assert lines_of(save(content)) == [text.translate(dict(enumerate("=<>\u2212≤≥", 1)))]


LOCK = b"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<%s>/U<%s>>>" % (
    b"1" * 64,
    b"2" * 64,
)
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
BAD = {
    "needs OCR": [pdf(SCAN), pdf(SCAN + b" " + drawn([(9, 9, "Downloaded in May")])), pdf(b" ")],
    "encrypted": [
        pdf(drawn([(9, 9, "text")]), trailer=LOCK),
        COMPOUND + "EncryptedPackage".encode("utf-16-le"),
        archive({"content.xml": "x", "META-INF/manifest.xml": "<encryption-data/>"}),
    ],
    "damaged": [
        *(document(name)[:2000] for name in ("prose.pdf", "prose.docx", "tidy_anova.xls")),
        docx("<p>"),
        b"{\\rtf1" + b"{" * 2000,
        xml_workbook("<Row>"),
        xml_workbook('<Row ss:Index="999999999"/>'),
        b'{"cells": [{"cell_type": 1}]}',
        gzip.compress(TEXT)[:-8] + bytes(8),
        docx("<p><t>&a;</t></p>", '<!DOCTYPE d [<!ENTITY a "text">]>'),
    ],
    "cut short": [module.compress(TEXT)[:-9] for module in (gzip, bz2, lzma)],
    "save it as docx": [COMPOUND + "WordDocument".encode("utf-16-le")],
    "holds no results": [archive({"manifest.json": "{}", "analyses.json": "{}"})],
    "unpack it": [
        archive({"table.csv": TEXT, "index.html": "<p>a"}),
        gzip.compress(gzip.compress(TEXT)),
    ],
}


@pytest.mark.parametrize(
    ("content", "said"),
    [pytest.param(c, said, id=f"{said} {n}") for said in BAD for n, c in enumerate(BAD[said])],
)
def test_a_bad_file_gets_one_line(save, content, said):
    with pytest.raises(CheckError, match=said) as refusal:
        lines_of(save(content))
    assert str(refusal.value).isprintable()


@pytest.mark.parametrize(
    "name", ["prose.pdf", "prose.docx", "tidy_anova.xlsx", "tidy_anova.xls", "tidy_anova.ods"]
)
def test_without_the_extra_the_message_gives_the_command(monkeypatch, name):
    for library in "pypdfium2", "openpyxl", "xlrd", "defusedxml":
        monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(CheckError, match=r"pip install 'tailarea\[documents\]'"):
        lines_of(DOCUMENTS / name)
    assert lines_of(DOCUMENTS / "prose.html")


def test_a_folder_gives_its_documents_in_order(tmp_path):
    for name in "b.pdf", "a/c.txt", "a/figure.PNG", ".git/config", "~$lock.docx":
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    assert files_in(str(tmp_path)) == [str(tmp_path / "a/c.txt"), str(tmp_path / "b.pdf")]
