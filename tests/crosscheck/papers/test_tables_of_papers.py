"""Tables with stars, and tables of estimates with intervals. All the numbers are made up."""
# ruff: noqa: RUF001

import pytest

R, D, U = "reproduced", "differs", "unchecked"
LEGEND = "* p<0.10, ** p<0.05, *** p<0.01"
ERRORS = "Standard errors in parentheses."
# The ratios are 4.5, 1.75, 2.2, 0.5 and 1.2. The last has two stars too many.
STARS = [
    ["", "(1)", "(2)", "(3)"],
    ["Rain", "0.090***", "", "0.070*"],
    ["", "(0.020)", "", "(0.040)"],
    ["Frost (days)", "-1.100**", "0.250", "0.600**"],
    ["", "(0.500)", "(0.500)", "(0.500)"],
    ["Observations", "1,200", "1,200", "900"],
]


def html(rows):
    cells = ("".join(f"<td>{cell.replace('<', '&lt;')}</td>" for cell in row) for row in rows)
    return "<html><table>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</table>"


def joined(between, before="", after=""):
    return lambda rows: "\n".join(before + between.join(row) + after for row in rows)


def latex(rows):
    text = joined(" & ", after=r" \\")(rows).replace("%", r"\%").replace("***", "$^{***}$")
    return "\\begin{tabular}{lccc}\n" + text + "\n\\end{tabular}"


def aligned(rows):
    widths = [max(map(len, column)) + 3 for column in zip(*rows, strict=True)]
    return "\n".join("".join(map(str.ljust, row, widths)) for row in rows)


FORMS = {
    "a.html": html,
    "a.tex": latex,
    "a.txt": aligned,
    "a.tsv": joined("\t"),
    "a.md": joined(" | ", "| ", " |"),
    "a.csv": joined('","', '"', '"'),
}


@pytest.fixture
def verdicts(found, save):
    def of(rows, notes="", name="a.tsv"):
        notes = notes.replace("<", "&lt;") if name.endswith("html") else notes
        return [row["verdict"] for row in found(save(f"{FORMS[name](rows)}\n\n{notes}\n", name))]

    return of


@pytest.mark.parametrize("name", FORMS)
def test_stars_in_every_form(verdicts, name):
    assert verdicts(STARS, f"{ERRORS}\n{LEGEND}", name) == [R, R, R, D]


@pytest.mark.parametrize(
    ("notes", "expected"),
    [
        (f"{ERRORS} ***, ** and * denote significance at 1, 5 and 10 percent.", [R, R, R, D]),
        (f"{ERRORS} * significant at 10%; ** significant at 5%; *** at 1%", [R, R, R, D]),
        (f"{ERRORS}\nSignif. Codes: ***: 0.01, **: 0.05, *: 0.1", [R, R, R, D]),
        (f"{ERRORS} p<.1*, p<.05**, p<.01***", [R, R, R, D]),
        (rf"**Note:** {ERRORS} \* *p* < .1; \*\* *p* < .05; \*\*\* *p* < .01", [R, R, R, D]),
        (f"{ERRORS} + p<0.10, * p<0.05, ** p<0.01, *** p<0.001", [R, D, D, D]),
        (f"{ERRORS} * p<0.05, ** p<0.025, *** p<0.01, one-tailed", [R, R, R, D]),
        (LEGEND, [R, R, R, D]),
        (ERRORS, [U, U, U, U]),
        (f"{ERRORS} Stars are from a wild bootstrap. {LEGEND}", [R, R, R, U]),
        (f"Standard deviations in parentheses. {LEGEND}", []),
    ],
)
def test_the_notes_say_what_stars_claim(verdicts, notes, expected):
    assert verdicts(STARS, notes) == expected


@pytest.mark.parametrize("notes", ["t statistics in parentheses.", ""])
def test_a_t_in_brackets_beside_each_estimate(verdicts, notes):
    rows = [
        ["Rain", "0.09*** (4.50)", "0.07* (1.75)"],
        ["Frost", "-1.10** (-2.20)", "6.60** (1.20)"],
    ]
    assert verdicts(rows, f"{notes} {LEGEND}") == [R, R, R, D]


def test_stars_that_compare_groups_or_ratios_are_unchecked(verdicts):
    means = [["Age", "41.20", "43.10**"], ["", "(0.50)", "(0.60)"]]
    means += [["Gain", "3.10", "0.20**"], ["", "(0.30)", "(0.30)"]]
    assert verdicts(means, f"{ERRORS} {LEGEND}") == [U, U]
    odds = [["Rain", "5.00***"], ["", "(2.00)"]]
    assert verdicts(odds, f"Exponentiated coefficients. {ERRORS} {LEGEND}") == [U]


# By Altman and Bland's formula the p-values are .011, .38, .38 and .011.
EFFECTS = [
    ("Falls", "1.50", "1.10", "2.05", "0.011"),
    ("Burns", "1.20", "0.80", "1.80", "0.38"),
    ("Cuts", "1.20", "0.80", "1.80", "0.004"),
    ("Stings", "1.50", "1.10", "2.05", "0.03"),
]
LAYOUTS = {
    ("Treated", "Odds ratio (95% CI)", "P value"): "12/80 (15.0)|{0} ({1}–{2})|{3}",
    ("HR", "95% CI", "p"): "{0}|{1} to {2}|{3}",
    ("RR", "Lower 95% CI", "Upper 95% CI", "p-value"): "{0}|{1}|{2}|{3}",
    ("OR", "p", "95% CI"): "{0}|{3}|[{1}, {2}]",
    ("Adjusted OR (95% CI)", "Adjusted P"): "{0} ({1}-{2})|{3}",
}


def table(headings, layout, effects=EFFECTS):
    rows = ([name, *layout.format(*numbers).split("|")] for name, *numbers in effects)
    return [["Outcome", *headings], *rows]


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize("headings", LAYOUTS, ids=" ".join)
def test_intervals_in_every_layout_and_form(verdicts, headings, name):
    assert verdicts(table(headings, LAYOUTS[headings]), name=name) == [R, R, D, U]


def test_differences_with_decimal_commas(verdicts):
    rows = [["Weight", "-2,500 (-4,500; -0,500)", "0,014"], ["Waist", "1,0 (-2,0; 4,0)", "0,001"]]
    assert verdicts([["", "Mean difference (95% CI)", "p"], *rows]) == [R, D]


def test_p_values_in_a_row_beneath_the_intervals(verdicts):
    rows = [["", "Men", "Women"], ["Events", "12", "15"]]
    rows += [["Hazard ratio (95% CI)", "1.50 (1.10–2.05)", "1.20 (0.80–1.80)"]]
    assert verdicts([*rows, ["P value", "0.011", "0.004"]]) == [R, D]


@pytest.mark.parametrize(
    "headings",
    [("Mean (95% CI)", "P"), ("Median (IQR)", "P"), ("OR (95% CI)", "P for interaction")],
)
def test_a_p_that_tests_something_else_never_differs(verdicts, headings):
    assert verdicts(table(headings, "{0} ({1}–{2})|{3}"))[2:] == [U, U]


def test_the_p_of_a_whole_factor_is_not_that_of_its_first_level(verdicts):
    effects = [*EFFECTS[:3], ("Deep cuts", "2.50", "1.50", "4.17", "")]
    assert verdicts(table(("OR (95% CI)", "P"), "{0} ({1}–{2})|{3}", effects)) == [R, R, U]


@pytest.mark.parametrize("name", ["a.txt", "a.csv"])
def test_a_comma_in_a_starred_estimate_marks_thousands_or_decimals(verdicts, name):
    rows = [["Pay", "1,234***", "2,100**"], ["", "(321)", "(1,900)"]]
    rows += [["Rain", "0,090***", "1,250**"], ["", "(0,020)", "(0,500)"]]
    assert verdicts(rows, f"{ERRORS} {LEGEND}", name) == [R, D, R, R]


def test_headings_in_lower_case(verdicts):
    assert verdicts(table(("or (95% ci)", "p"), "{0} ({1}–{2})|{3}")) == [R, R, D, U]
