"""A table that its file marks keeps its cells, with their spans and their stacked parts."""

import io
import json

import openpyxl
import pytest
from makers import DOCUMENTS, archive, docx, lines_of, ods, odt, xml_workbook

from tailarea._crosscheck.sources.opening import read


def tables_of(path):
    """Return each run of marked lines, with a cell as its text, column, columns and rows."""
    tables = [[]]
    for block in read(str(path)):
        for index, line in enumerate(block.lines):
            if index not in block.cells:
                tables.append([])
                continue
            cells = block.cells[index]
            for cell in cells:
                assert line[cell.start :].split("\t")[0] == cell.text.replace("\n", " ")
                assert line.count("\t", 0, cell.start) == cell.column
            tables[-1].append([tuple(cell)[1:] for cell in cells])
    return [table for table in tables if table]


SPANNED = [
    [("a", 0, 1, 2), ("b", 1, 2, 1)],
    [("c", 1, 1, 1), ("d\ne f", 2, 1, 1)],
    [],
    [("1", 2, 1, 1)],
]
HTML = (
    "<table><tr><th rowspan=2>a<th colspan=2>b<tr><td>c<td>d <br> e  f"
    "<tr><td>&nbsp;<tr><td><td><td>1</table>"
)
OPEN = (
    '<table-row><table-cell number-rows-spanned="2"><p>a</p></table-cell>'
    '<table-cell number-columns-spanned="2"><p>b</p></table-cell><covered-table-cell/></table-row>'
    "<table-row><covered-table-cell/><table-cell><p>c</p></table-cell>"
    "<table-cell><p>d</p><p>e f</p></table-cell></table-row><table-row><table-cell/></table-row>"
    "<table-row><table-cell/><table-cell/><table-cell><p>1</p></table-cell></table-row>"
)
WORD = (
    '<tbl><tr><tc><vMerge val="restart"/><p><t>a</t></p></tc>'
    '<tc><gridSpan val="2"/><p><t>b</t></p></tc></tr>'
    "<tr><tc><vMerge/><p/></tc><tc><p><t>c</t></p></tc><tc><p><t>d</t><br/><t>e f</t></p></tc></tr>"
    '<tr><tc><p/></tc></tr><tr><gridBefore val="2"/><tc><p><t>1</t></p></tc></tr></tbl>'
)
RTF = r"""{\rtf1
\trowd\clvmgf\cellx900\cellx2999\intbl a\cell b\cell\row
\pard\intbl\cell c\cell d\line e f\cell{\trowd\clvmrg\cellx901\cellx2000\cellx3000\row}
\trowd\cellx900\clmgf\cellx2000\clmrg\cellx3000\cell\cell\cell\row
\trowd\cellx2000\cellx3000\cell 1\cell\row\pard}"""
XML = (
    '<Row><Cell ss:MergeDown="1"><Data>a</Data></Cell><Cell ss:MergeAcross="1"><Data>b</Data>'
    '</Cell></Row><Row><Cell ss:Index="2"><Data>c</Data></Cell><Cell><Data>d&#10;e f</Data></Cell>'
    '</Row><Row ss:Index="4"><Cell ss:Index="3"><Data ss:Type="Number">1</Data></Cell></Row>'
)
LATEX = r"""\begin{tabular}{lll}
\multirow{2}{*}{a} & \multicolumn{2}{c}{b} \\
& c & %s \\
\midrule
& & 1 \\
\end{tabular}"""


def workbook():
    book, packed = openpyxl.Workbook(), io.BytesIO()
    for row in ["a", "b"], [None, "c", "d\ne f"], [], [None, None, 1]:
        book.active.append(row)
    book.active.merge_cells("A1:A2")
    book.active.merge_cells("B1:C1")
    book.save(packed)
    return packed.getvalue()


SHOWN = {"data": {"text/plain": "<IPython.core.display.HTML object>", "text/html": HTML}}
FILES = {
    "a.html": HTML,
    "a.ipynb": json.dumps({"cells": [{"cell_type": "code", "outputs": [SHOWN]}]}),
    "a.docx": docx(WORD),
    "a.odt": odt(f"<table>{OPEN}</table>"),
    "a.ods": ods(OPEN),
    "a.xlsx": workbook(),
    "a.xls": xml_workbook(XML),
    "a.rtf": RTF,
    "a.jasp": archive({"manifest.json": "{}", "index.html": HTML}),
    "a.omv": archive({"meta": "", "index.html": HTML}),
    "a.tex": LATEX % r"\makecell[l]{d \\ e f}",
    "b.tex": LATEX % r"\begin{tabular}[c]{@{}l@{}}d\\ e f\end{tabular}",
}


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_cells(save, name):
    assert tables_of(save(FILES[name], name)) == [SPANNED]


def test_the_three_kinds_of_workbook_agree():
    old, new, other = (tables_of(DOCUMENTS / f"tidy_anova.{s}") for s in ("xls", "xlsx", "ods"))
    assert old == new == other != []


def test_two_tables_are_apart(save):
    assert tables_of(save(HTML * 2, "a.html")) == [SPANNED] * 2


def test_a_small_table_in_a_cell_stacks_its_values(save):
    stack = "<td><table><tr><td>0.31</td></tr>\n<tr><td>0.09</td></tr></table></td>"
    path = save(f"<table><tr><th>age{stack}{stack}<tr><th>sex{stack}</table>", "a.html")
    assert lines_of(path) == ["age\t0.31 0.09\t0.31 0.09", "sex\t0.31 0.09"]
    assert [row[1] for row in tables_of(path)[0]] == [("0.31\n0.09", 1, 1, 1)] * 2


@pytest.mark.parametrize("depth", [1, 3])
def test_a_table_that_lays_out_the_page_is_given_up(save, depth):
    path = save("<table><tr><td>menu<td>" * depth + HTML + "end</table>" * depth, "a.html")
    assert tables_of(path) == [SPANNED]
    assert lines_of(path) == ["menu"] * depth + ["a\tb", "\tc\td e f", "\t\t1"] + ["end"] * depth


def test_cells_are_joined_throughout_a_long_table(save):
    rows = WORD.removeprefix("<tbl>").removesuffix("</tbl>")
    assert tables_of(save(docx(f"<tbl>{rows * 1500}</tbl>"))) == [SPANNED * 1500]


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("{ralign 9:F({res:2}, {res:7})} = {res:{ralign 6:4.10}}", "  F(2, 7) =   4.10"),
        ("{lalign 5:{bf:a}}{c |}{col 9}b{space 2}{hline 3}{c +}", "a    |  b  ---+"),
        ("{center 6:{it:abc}}|{rcenter 6:abc}|", " abc  |  abc |"),
        ('{browse "http://a.example":b} {help c} {dup 3:{c -}=}', "b c -=-=-="),
        ("{* note}if a {c -(} b }", "if a { b }"),
    ],
)
def test_stata_directives_within_each_other(save, source, shown):
    assert lines_of(save("{smcl}\n" + source)) == [shown]
