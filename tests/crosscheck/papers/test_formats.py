"""What each format's specification says of its text, where a simpler reading would misread it."""

import json
import os
import re
import sys

import pytest
from makers import (
    DOCUMENTS,
    archive,
    docx,
    lines_of,
    members_of,
    needs_pspp,
    odt,
    xlsx,
    xml_workbook,
)

from tailarea import CheckError
from tailarea._crosscheck.sources import viewer
from tailarea._crosscheck.sources.opening import read

WRONG = "t(28) = 2.20, p = .36"  # it is .036


def warnings_of(path):
    return " ".join(block.unread for block in read(str(path)) if block.unread)


def notebook(*outputs):
    cells = [{"cell_type": "code", "source": "print('p = .5')", "outputs": outputs}]
    return json.dumps({"metadata": {}, "nbformat": 4, "cells": cells}, indent=1)


TABULAR = r"\begin{tabular}{rrr} t & df & p \\ \hline 2.20 & 28 & .36 \\ \end{tabular}"
TABLE = "<table><tr><th>t<th>df<th>p<tr><td>2.20<td>28<td>.36</table>"
OLD_CELL = {"cell_type": "code", "outputs": [{"output_type": "pyout", "html": [TABLE]}]}


@pytest.mark.parametrize(
    "content",
    [
        notebook({"name": "stdout", "text": WRONG}),
        notebook({"name": "stdout", "text": WRONG[:-1]}, {"name": "stdout", "text": [WRONG[-1]]}),
        notebook({"data": {"text/html": TABLE}}),
        notebook({"data": {"text/html": TABLE, "text/plain": "<Styler at 0x7f00>"}}),
        notebook({"data": {"text/html": TABLE, "text/plain": "   t  ...  df\n2.20  ...  28"}}),
        notebook({"data": {"text/latex": [TABULAR]}}),
        notebook({"data": {"text/latex": f"${WRONG}$"}}),
        notebook({"data": {"text/markdown": WRONG}}),
        json.dumps({"metadata": {}, "worksheets": [{"cells": [OLD_CELL]}]}),
    ],
)
def test_a_wrong_p_in_any_output_of_a_notebook_differs(check, content):
    rows = json.loads(check(content).to_json())["rows"]
    assert [(row["verdict"], row["place"]) for row in rows] == [("differs", "cell 1")]
    assert ".36" in str(rows[0]["printed"])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize(
    "content",
    [
        notebook({"text": "χ² = 4"}),
        xml_workbook("<Row><Cell><Data>χ² = 4</Data></Cell></Row>").decode(),
        r"{\rtf1\ansi\ansicpg1252 {\i χ²} = 4}",
        "{smcl}\n{txt}χ² = {res:4}",
    ],
    ids=["notebook", "workbook", "rtf", "smcl"],
)
def test_a_format_is_known_in_any_encoding(save, content, encoding):
    assert lines_of(save(content.encode(encoding)))[-1] == "χ² = 4"


def test_other_json_is_text(save):
    assert lines_of(save('{"metadata": 1}\n{"metadata": 2}')) == [
        '{"metadata": 1}',
        '{"metadata": 2}',
    ]


@pytest.mark.parametrize(
    "aside",
    [
        "<note><note-citation>1</note-citation><note-body><p>12 plots</p></note-body></note>",
        "<frame><text-box><p>12 plots</p></text-box></frame>",
    ],
)
def test_an_odt_note_follows_the_body(save, aside):
    content = odt(f"<p>p = .03{aside}, so</p><p>on</p>")
    assert lines_of(save(content)) == ["p = .03, so", "on", "12 plots"]


def test_odt_styles_hide_and_raise_text(save):
    named = '<d><style name="Up"><text-properties text-position="super 58%"/></style></d>'
    styles = (
        '<style name="A" parent-style-name="Up"/>'
        '<style name="B"><text-properties display="none"/></style>'
    )
    text = '<p>.03<span style-name="B">9</span><span style-name="A"><span>1</span></span></p>'
    assert lines_of(save(archive(members_of(odt(text, styles)) | {"styles.xml": named}))) == [
        ".03¹"
    ]


def test_word_leaves_out_hidden_text_and_follows_styles(save):
    styles = (
        '<styles><style styleId="Mark"><basedOn val="Up"/></style>'
        '<style styleId="Up"><rPr><vertAlign val="superscript"/></rPr></style>'
        '<style styleId="Draft"><rPr><vanish/></rPr></style></styles>'
    )
    body = (
        '<p><pPr><tabs><tab pos="9"/></tabs><rPr><vanish/></rPr></pPr><r><t>.03</t></r>'
        '<r><rPr><vanish/></rPr><t>9</t><tab/></r><r><rPr><rStyle val="Mark"/></rPr><t>1</t></r>'
        "<r><txbxContent><p><r><t>12 plots</t></r></p></txbxContent></r><r><t>, so</t></r></p>"
        '<p><pPr><pStyle val="Draft"/></pPr><r><t>old</t></r>'
        '<r><rPr><vanish val="0"/></rPr><t>new</t></r></p>'
    )
    content = archive(members_of(docx(body)) | {"word/styles.xml": styles})
    assert lines_of(save(content)) == [".03¹, so", "new", "12 plots"]


def test_a_strict_workbook(save):
    usual = xlsx({"S": [["t", "df", "p"], [(2.2, "0.00"), 28, (0.05, '"<"0.00')]]})
    strict = {
        name: re.sub(
            rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
            rb"purl.oclc.org/ooxml/\1",
            part,
        )
        for name, part in members_of(usual).items()
    }
    assert b"purl.oclc.org" in strict["xl/workbook.xml"]
    assert lines_of(save(archive(strict))) == ["t\tdf\tp", "2.20\t28\t<0.05"]


def test_a_raised_mark_in_a_cell_is_no_digit(save):
    book, part = members_of((DOCUMENTS / "tidy_anova.xlsx").read_bytes()), "xl/sharedStrings.xml"
    runs = b'<si><r><t>.03</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r></si>'
    book[part] = re.sub(rb"<si>.*?</si>", runs, book[part], count=1)
    assert ".03²" in lines_of(save(archive(book)))[0].split("\t")
    cells = (
        "<Cell><Data>.03<Sup>2</Sup></Data><Comment><Data>9</Data></Comment></Cell>"
        '<Cell ss:StyleID="s"><Data ss:Type="Number">0.03622</Data></Cell>'
    )
    assert lines_of(save(xml_workbook(f"<Row>{cells}</Row>"))) == [".03²\t0.036"]


def test_latex_rows_as_programs_write_them(save):
    source = "\\begin{tabular}{ll}\na & 1 \\\\\n[1em]\nb & 2 \\\\ c &\n3\n\\end{tabular}"
    assert [line for line in lines_of(save(source)) if "\t" in line] == ["a\t1", "b\t2", "c\t3"]
    assert not warnings_of(save(source))
    assert "share a line" in warnings_of(save(source.replace("\n[1em]\n", "")))


FONTS = r"{\fonttbl{\f0 Times;}{\f1\fcharset2{\*\panose 05}Symbol;}{\f2\fcharset161 Arial;}}"
NESTED = (
    r"\trowd\cellx9\cellx999\intbl a\cell\itap2 .31\nestcell{\*\nesttableprops\trowd\cellx5"
    r"\nestrow}{\nonesttables\par}.09\nestcell{\*\nesttableprops\nestrow}\itap1\cell\row"
)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"Pr\~>\~F \{a\}\tab b\line c\par d\_e" + "\r\nf", ["Pr > F {a}\tb", "c", "d-ef"]),
        (r"{\f1 c}{\super 2} {\f2\'f7}\'b2 \u967?{\uc2\u8722\'81\'7c}1", ["χ² χ² χ\u22121"]),
        (r"\ansicpg932 \'83\'d4\'83\\ \u-10187?\u-8439?", ["χソ \U0001d709"]),
        (r".03{\v 9}{\deleted 8}\up6 1\up0 , so\v 7\plain  on", [".03¹, so on"]),
        (r".03{\footnote\chftn 12 plots}, so\par on", [".03, so", "on", "12 plots"]),
        (r"{\header 1}{\*\new 2}{\pict\bin2 }}3}{\field{\*\fldinst 4}{\fldrslt 5}}", ["5"]),
        (NESTED, ["a\t.31 .09"]),
    ],
)
def test_rtf(save, source, expected):
    assert lines_of(save(rf"{{\rtf1\ansi\deff0{FONTS}{source}}}", "output.doc")) == expected


def test_rtf_that_is_cut_short_gives_no_part_of_a_number(save):
    path = save(r"{\rtf1 p = .5\par p = .03")
    assert lines_of(path) == ["p = .5"]
    assert "cut short" in warnings_of(path)


SPV = members_of((DOCUMENTS / "tests.spv").read_bytes())
LIGHT, OUTLINE = "0000000001_lightTableData.bin", "outputViewer0000000003_heading.xml"
ROW = "rise\tBetween Groups\t3.76\t2\t1.88\t3.87\t.051"


@needs_pspp
def test_spss_output(check):
    assert {"coeff     se", ROW} <= set(lines_of(DOCUMENTS / "tests.spv"))
    assert [row.verdict for row in check(archive(SPV)).rows] == ["reproduced"]


@needs_pspp
def test_spss_output_with_a_picture_in_a_chart(save):
    chart = b"<container><label>Plot</label><graph><image/></graph></container><container"
    path = save(archive(SPV | {OUTLINE: SPV[OUTLINE].replace(b"<container", chart)}))
    assert ROW in lines_of(path)
    assert not warnings_of(path)


@needs_pspp
def test_spss_output_with_the_setting_of_later_versions(save):
    table = bytearray(SPV[LIGHT])
    start = re.search(rb"(?:\x01\0\0\0-){5}", table).end()

    def length(position):
        return int.from_bytes(table[position : position + 4], "little")

    end = start + 4 + length(start)
    added = b"\x80\x84\x1e\0\0\0\0\0\1"
    table[end:end] = added
    for position in start + 8 + length(start + 4), start:
        table[position : position + 4] = (length(position) + len(added)).to_bytes(4, "little")
    assert ROW in lines_of(save(archive(SPV | {LIGHT: bytes(table)})))


@needs_pspp
def test_an_item_that_pspp_cannot_read_is_reported(save):
    assert "cannot read 1 item" in warnings_of(save(archive(SPV | {LIGHT: SPV[LIGHT][:99]})))


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
@pytest.mark.parametrize(
    ("script", "said"),
    [
        (None, "needs pspp-output: apt install pspp"),
        ("while :; do :; done", "took more than 0.5 s"),
        ("echo broken >&2; exit 1", r"cannot read the file \(broken\)"),
    ],
)
def test_pspp_absent_stuck_or_failing(monkeypatch, save, tmp_path, script, said):
    if script:
        os.chmod(save(f"#!/bin/sh\n{script}", "pspp-output"), 0o700)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(viewer, "_SECONDS", 0.5 if "took" in said else 60)
    with pytest.raises(CheckError, match=said):
        lines_of(DOCUMENTS / "tests.spv")
