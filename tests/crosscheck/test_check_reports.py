"""Inconsistent numbers, and what a report says when little or nothing agrees."""

import json
from math import inf

import pytest

import tailarea as ta
from tailarea._crosscheck import running
from tailarea._crosscheck.claims import Content
from tailarea._crosscheck.misprints import what_would_fit
from tailarea._crosscheck.readings.results import Inconsistency, Spot

SLIP = "; one slip in copying would explain it: "
NOTE = "t = estimate / <error>: 0.52 would fit"


@pytest.fixture
def finding(monkeypatch):
    """Let a function add to whatever is found in a file."""
    judge = running._judge

    def patch(add):
        def judged(findings, *rest):
            add(findings)
            return judge(findings, *rest)

        monkeypatch.setattr(running, "_judge", judged)

    return patch


@pytest.mark.parametrize(
    ("numeral", "low", "high", "said"),
    [
        ("0.25", 0.519, 0.521, f"0.52 would fit{SLIP}0.25 -> 0.52"),
        ("1.84", -1.842, -1.838, f"-1.84 would fit{SLIP}1.84 -> -1.84"),
        ("31.4", 3.139, 3.141, f"3.1 would fit{SLIP}31.4 -> 3.14"),
        ("7.77", 1.21, 1.24, "1.21 to 1.24 would fit"),
        ("1.5e-03", 2.49e-3, 2.51e-3, f"2.5e-03 would fit{SLIP}1.5e-03 -> 2.5e-03"),
        ("1.0", 2.0, inf, "at least 2.0 would fit"),
    ],
)
def test_the_value_that_would_fit(numeral, low, high, said):
    assert what_would_fit(numeral, low, high) == said


@pytest.mark.parametrize("rest", ["", "It rose, t(40) = 2.50, p = .017.\n"])
def test_an_inconsistent_number_is_in_every_report(finding, command, save, tmp_path, rest):
    finding(lambda found: found.inconsistent.append(Inconsistency(Spot(1, 7, "0.25"), NOTE)))
    path, page = save("<b>a   0.25   0.10\n\n" + rest), tmp_path / "out.html"
    status, out, _ = command(path, "--html", page)
    assert (status, out.split(":")[0]) == (1, "DIFFERS")
    assert "1 inconsistent number" in out.splitlines()[0]
    assert f"line 1, 0.25: {NOTE}" in out
    found = json.loads(command(path, "--json")[1])
    assert (found["ok"], len(found["rows"])) == (False, bool(rest))
    assert found["inconsistent"] == [
        {"file": str(path), "line": 1, "column": 8, "place": None, "text": "0.25", "note": NOTE}
    ]
    assert ta.check(path).inconsistent[0].text == "0.25"
    html = page.read_text(encoding="utf-8")
    assert 'class="inconsistent" title=' in html
    assert ">0.25</mark>" in html
    assert "<error>" not in html
    assert "<b>a" not in html


def test_a_note_for_rows_that_differ(finding, check):
    def add(found):
        content = Content("normal", (("x", "z"), ("p", "p")), tails="S", inputs="rounded")
        for p in ".050", ".500":
            found.table(content, 1).add(1, 0, {"x": "1.96", "p": p, "if_differs": "z fits " * 20})

    finding(add)
    assert ["z fits " * 20 in row.note for row in check("Words.\n").rows] == [False, True]


def test_json_is_printed_when_nothing_can_be_checked(command, save):
    status, out, err = command(save("The groups did not differ (p = .31).\n"), "--json")
    assert (status, [one["text"] for one in json.loads(out)["unchecked"]]) == (2, [".31"])
    assert "none could be checked" in err


def test_only_rows_of_numbers_get_advice_about_columns(command, save):
    status, _, err = command(save("We asked 12 millers about their stones.\nNone answered.\n"))
    assert (status, "no results" in err, "--columns" in err) == (2, True, False)
    assert "--columns" in command(save("10 1.812 .95\n18 2.552 .99\n"))[2]


def test_a_table_that_mostly_differs_says_first_how_it_was_read(check):
    table = "df t p\n10 1.812 .100\n18 2.552 {}\n20 2.086 .75\n"
    text = str(check(table.format(".72")))
    assert text.index("Columns: df = df, t = t, p = p") < text.index("2.552")
    assert "Most of" not in str(check(table.format(".020")))


def test_nine_right_digits_do_for_a_test_but_not_for_a_function_value(check):
    # For F on 2 and 20 df, p = (1 + F / 10) ** -10: at F = 10, 0.0009765625.
    anova = (
        "Source,SS,df,MS,F,P-value\nBetween Groups,40,2,20,10.0000000000,{}\n"
        "Within Groups,40,20,2,,\n"
    )
    assert check(anova.format("0.000976562500977")).ok
    assert not check(anova.format("0.000976562597656")).ok
    assert not check("df1,df2,f,p upper\n2,20,10,0.000976562500977\n", inputs="exact").ok
