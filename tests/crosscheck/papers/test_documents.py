"""Files that real programs wrote give the verdicts of their text. documents/make.sh made them."""

import csv
import gzip
import json

import pytest
from makers import DOCUMENTS, PRINTOUTS, Page, xlsx

import tailarea as ta


def listed(path):
    report = json.loads(ta.check(path).to_json())
    rows = report["rows"] + [row | {"verdict": "unchecked"} for row in report["unchecked"]]
    return sorted(rows, key=lambda row: row["line"])


def verdicts(path):
    return [row["verdict"] for row in listed(path)]


def expected(name):
    with open(PRINTOUTS / "expected.csv", encoding="utf-8") as table:
        return [row for row in csv.DictReader(table) if row["file"] == name]


def test_prose_as_text():
    found = [(row["line"], row["verdict"]) for row in listed(PRINTOUTS / "prose.txt")]
    assert found == [(int(row["line"]), row["verdict"]) for row in expected("prose.txt")]


@pytest.mark.parametrize("name", ["prose.html", "prose.docx", "prose.pdf"])
def test_prose_as_a_document(name):
    assert verdicts(DOCUMENTS / name) == [row["verdict"] for row in expected("prose.txt")]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods", "gz"])
def test_a_table_as_a_workbook_or_packed(save, suffix):
    path = DOCUMENTS / f"tidy_anova.{suffix}"
    if suffix == "gz":
        path = save(gzip.compress((PRINTOUTS / "tidy_anova.csv").read_bytes()), path.name)
    wanted = expected("tidy_anova.csv")
    assert [(row["line"], row["verdict"], row["place"]) for row in listed(path)] == [
        (int(row["line"]), row["verdict"], None if suffix == "gz" else f"tidy_anova!G{row['line']}")
        for row in wanted
    ]


@pytest.mark.parametrize("path", sorted(DOCUMENTS.glob("paper*")), ids=lambda path: path.name)
def test_a_paper_with_equations_tables_and_notes(path):
    """Two sentences and a row of each of three tables are wrong, and two p-values have no test."""
    rows = listed(path)
    wrong = sorted(float(str(r["printed"]).strip("<= ")) for r in rows if r["verdict"] == "differs")
    assert wrong == [0.027, 0.036, 0.04, 0.05, 0.22]
    assert [verdicts(path).count(verdict) for verdict in ("reproduced", "unchecked")] == [15, 2]
    assert all(row["place"].startswith("page ") for row in rows if path.suffix == ".pdf")


def test_a_cell_is_as_precise_as_it_is_displayed(save):
    def sheet(shown):
        return xlsx({"S": [["t", "df", "p"], [(2.2, "0.000"), 28, (0.0355, shown)]]})

    assert verdicts(save(sheet("0.00"))) == ["reproduced"]
    assert verdicts(save(sheet("0.0000"))) == ["differs"]  # it is 0.03622


def test_the_page_marks_every_result_in_its_text(command, tmp_path):
    command(PRINTOUTS / "prose.txt", "--html", tmp_path / "out.html")
    page = Page(tmp_path / "out.html")
    assert page.marks() == [row["verdict"] for row in expected("prose.txt")]
    assert "Frost seemed to matter, t(22) = 1.91, p = .04differs: recomputed 0.069" in page.text
    assert "3 conclusions change" in page.text
    targets = {"#" + attributes.get("id", "") for _, attributes in page.tags}
    assert all(attributes["href"] in targets for tag, attributes in page.tags if tag == "a")


def test_markup_in_a_file_and_in_its_name_is_inert(command, save, tmp_path):
    evil = "\"'><script>a<\\script><img src=x onerror=a>&amp;"
    paths = [
        save(f"So {evil}</p></title> t(28) = 2.20, p = .5 {evil}\nF({evil[:9]}) = 2, p = .5", evil),
        save(f"name\tt\tdf\tp\n{evil}\t2.2\t28\t.5\nb\t<b>\t28\t.5\nc\t2.2\t28\t.036", "cells"),
        save(xlsx({"<img src=x>": [["t", "df", "p"], [2.2, 28, 0.5]]}), "book.xlsx"),
        save(b"\x01" * 99, evil + ".bad"),
    ]
    for chosen in paths[:1], paths:
        command(*chosen, "--html", tmp_path / "out.html")
        page = Page(tmp_path / "out.html")
        assert not {tag for tag, _ in page.tags} & {"script", "img", "link", "iframe"}
        assert not {name for _, attributes in page.tags for name in attributes} & {"src", "onerror"}
        assert f"So {evil}</p></title> t(28)" in page.text
        assert str(paths[0]) in page.text


def test_a_huge_file_shows_only_the_places_that_need_a_look(command, save, tmp_path):
    rows = "2.20,28,.036\n" * 50_000
    command(save(f"t,df,p\n{rows}2.20,28,.36\n{rows}"), "--html", tmp_path / "out.html")
    page = Page(tmp_path / "out.html")
    assert page.marks().count("differs") == 1
    assert "100,000" in page.text
    assert len(page.text) < 20_000


def test_one_bad_file_does_not_stop_a_folder(command, tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.4 cut")
    (tmp_path / "b.docx").write_bytes((DOCUMENTS / "prose.docx").read_bytes())
    _, output, errors = command(tmp_path, "--json")
    assert len(json.loads(output)["rows"]) == 11
    assert "a.pdf" in output + errors
