"""Comparisons of pairs, as real programs print them. `scripts/run.sh` makes `output/`."""

import random
import re
from collections import Counter
from pathlib import Path

import pytest

import tailarea as ta

OUTPUT = Path(__file__).parent / "output"
# How many adjusted p-values each file has that can be recomputed, and how many others are left:
# those of other methods, and of PSPP's Games-Howell test, beside which it prints another error.
COUNTS = {
    "tukey.Rout": (47, 0),
    "emmeans.Rout": (66, 0),
    "multcomp.Rout": (12, 0),
    "others.Rout": (12, 39),
    "oneway.txt": (48, 24),
    "oneway.csv": (48, 24),
    "python.txt": (42, 6),
    "spss.tsv": (30, 0),
    "sas.lst": (24, 0),
    "minitab.txt": (6, 0),
    "post_hoc.html": (24, 0),
}


def text_of(name):
    return (OUTPUT / name).read_text(encoding="utf-8")


def adjusted(report):
    return [row for row in report.rows if "adjusted by" in row.note]


def verdicts(results):
    return Counter(result["verdict"] for result in results)


@pytest.mark.parametrize("name", COUNTS)
def test_what_a_program_printed_is_reproduced(name):
    report = ta.check(OUTPUT / name)
    least, others = COUNTS[name]
    assert report.ok
    assert len(adjusted(report)) >= least
    assert len(adjusted(report)) + len(report.unchecked) == least + others


@pytest.mark.parametrize("name", sorted(COUNTS.keys() - {"post_hoc.html", "others.Rout"}))
def test_a_changed_p_differs(name, check):
    lines, report = text_of(name).split("\n"), ta.check(OUTPUT / name)
    rows = [row for row in adjusted(report) if 0.02 < row.printed < 0.9]
    if name.startswith("oneway"):
        games = next(k for k, line in enumerate(lines) if "Games" in line)
        rows = [row for row in rows if not games < row.line <= games + 15]
    if name == "python.txt":  # pingouin prints no differences, which would show Holm's family
        rows = [row for row in rows if "two-sided" not in lines[row.line - 1]]
    for row in random.Random(name).sample(rows, min(len(rows), 4)):
        before, after = lines[row.line - 1][: row.column - 1], lines[row.line - 1][row.column - 1 :]
        point = after.index(".")
        digit = str((int(after[point + 1]) + 4) % 9)
        line = before + after[: point + 1] + digit + after[point + 2 :]
        changed = check("\n".join([*lines[: row.line - 1], line, *lines[row.line :]]))
        wrong = [(r.line, r.column) for r in changed.rows if r.verdict == "differs"]
        assert wrong == [(row.line, row.column)], line


@pytest.mark.parametrize(("right", "wrong"), [("0.293", "0.193"), ("0.406", "0.306")])
def test_a_changed_p_on_a_page_differs(right, wrong, save):
    report = ta.check(save(text_of("post_hoc.html").replace(right, wrong), "page.html"))
    assert [row.printed for row in report.rows if row.verdict == "differs"] == [float(wrong)]


def test_the_unadjusted_rows_take_the_df_of_their_own_variable():
    rows = ta.check(OUTPUT / "oneway.csv").rows
    plain = [row.inputs[-1] for row in rows if row.routine == "g01ebf" and not row.note]
    assert plain == [22] * 12 + [19] * 12


def test_a_family_does_not_take_the_method_of_the_one_above(check):
    report = check(text_of("oneway.csv").replace("Games-Howell", "Unknown"))
    assert (report.ok, len(adjusted(report))) == (True, 48)


def test_adjusted_p_values_in_a_part_of_their_own(check):
    lines = [x for x in text_of("sas.lst").split("\n") if x.startswith(("Effect ", "group "))]
    end = lines[0].index("Adjustment")
    parts = [*(x[:end] for x in lines), "", *(x[:24] + x[end:] for x in lines)]
    report = check("\n".join(parts))
    assert (report.ok, len(report.rows), len(adjusted(report))) == (True, 12, 6)


def test_a_matrix_whose_cells_hold_both_t_and_p(save):
    cells = ["", "3.69959<br>0.0013", "4.028688<br>0.0006"], ["-3.69959<br>0.0013", "", ""]
    rows = [("i/j", "1", "2", "3"), ("1", *cells[0]), ("2", *cells[1])]
    page = "<p>t for H0: LSMean(i)=LSMean(j) / Pr &gt; |t|</p><table>"
    page += "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows) + "</table>"
    report = ta.check(save(page, "page.html"), df=22)
    assert (report.ok, [row.printed for row in report.rows]) == (True, [0.0013, 0.0006, 0.0013])


@pytest.mark.parametrize("rows", [6, 7, 11])
def test_a_family_that_a_page_cuts_short_keeps_its_size(rows, check):
    report = check("\n".join(text_of("spss.tsv").split("\n")[: 4 + rows]))
    assert report.ok
    assert [row.note[-7:] for row in report.rows] == ["4 means"] * rows


def test_limits_of_another_method_contradict_nothing(check):
    lines = text_of("spss.tsv").split("\n")
    other = ["LSD\t1\t2\t-2.35429\t1.36152\t.098\t-5.1779\t.4693"]
    assert check("\n".join([*lines[:16], *other])).ok


def test_tukeys_limits_alone_show_no_df(save, found):
    text = re.sub(r"(?m)^Residuals.*\n", "", text_of("tukey.Rout").partition("> both")[0])
    assert verdicts(found(save(text))) == {"unchecked": 13}
    assert len(adjusted(ta.check(save(text), df=22))) == 12


@pytest.mark.parametrize("df", [5, 21, 400])
@pytest.mark.parametrize("name", ["tukey.Rout", "python.txt", "sas.lst", "minitab.txt"])
def test_the_analysis_of_another_model_raises_no_alarm(name, df, save, found):
    text = re.sub(r"(?m)^((?:Residuals?|Error) +) 22", rf"\g<1>{df:3}", text_of(name))
    assert text != text_of(name)
    wrong = [row for row in found(save(text)) if row["verdict"] == "differs"]
    assert [row for row in wrong if row["routine"] != "g01edf"] == []


@pytest.mark.parametrize("name", COUNTS)
def test_a_table_with_rows_left_out_raises_no_alarm(name, save, found):
    rng, lines = random.Random(name), text_of(name).split("\n")
    pairs = {row.line for row in adjusted(ta.check(OUTPUT / name))}
    for share in (0.2, 0.5):
        kept = [
            line
            for number, line in enumerate(lines, 1)
            if re.search("Tukey HSD|Games|Sid|Bonf|<t[ha]", line)
            or not (number in pairs or line.startswith("<tr"))
            or rng.random() > share
        ]
        assert "differs" not in verdicts(found(save("\n".join(kept), name)))


@pytest.mark.parametrize(("caption", "verdict"), [("Post hoc tests", "unchecked"), ("", "differs")])
def test_a_caption_that_names_no_method(caption, verdict, save, found):
    rows = ["Groups,t,df,p", "a-b,2.464,18,0.0240", "a-c,3.131,18,0.0058", "b-c,0.624,18,0.9230"]
    results = found(save("\n".join([caption, *rows])))
    assert [result["verdict"] for result in results] == ["reproduced", "reproduced", verdict]


def test_the_note_of_one_table_does_not_govern_the_next(check):
    first = text_of("emmeans.Rout").split("> ")[6].partition("\n")[2]
    plain = (
        " contrast estimate   SE df t.ratio p.value\n a - b       4.308 1.75 18   2.464  0.0240\n"
    )
    for text in (f"{first}\n{plain}", f"{plain}\n{first}", f"light = 1:\n{plain}\n{first}"):
        report = check(text)
        assert (report.ok, len(report.rows), len(adjusted(report))) == (True, 13, 12)
