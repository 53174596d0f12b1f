"""The verdict on results that lack a statistic or a df, and on those that words cast doubt on."""
# ruff: noqa: RUF001

import csv
import random
import re
from pathlib import Path

import mpmath
import pytest

SAMPLES = Path(__file__).parent / "samples"  # made-up texts, with model-labelled verdicts


@pytest.mark.parametrize(
    "path", sorted(set(SAMPLES.iterdir()) - {SAMPLES / "expected.csv"}), ids=lambda path: path.name
)
def test_samples(found, path):
    with open(SAMPLES / "expected.csv", encoding="utf-8") as table:
        wanted = [row["verdict"] for row in csv.DictReader(table) if row["file"] == path.name]
    assert [row["verdict"] for row in found(path)] == wanted


# The interval 1.10 to 2.05 about 1.50 gives p = .011, and 0.80 to 1.80 about 1.20 gives .38.
# For a difference, 0.5 to 4.5 about 2.5 gives .014. A z of 2.08 gives .038, and one of 1.5 .134.
VERDICTS = {
    "reproduced": [
        "(odds ratio, 1.50; 95% confidence interval [CI], 1.10 to 2.05; P=0.011)",
        "(aHR 1·50 [95% CI 1·10–2·05]; p=0·011)",
        "(RR = 1.50, CI95% [1.10, 2.05], p = .011)",
        "(OR (95% CI): 1.50 (1.10-2.05), p < .05)",
        "(OR = 1,50; 95%-KI 1,10–2,05; p = 0,011)",
        "(HR 1.50, 1.10–2.05, p = 0.011)",
        "(OR = 1.50, p = .011, 95% CI [1.10, 2.05])",
        "(p = .011; OR 1.50, 95% CI 1.10 to 2.05)",
        "(OR = 1.50, 95% CI = 1.10, 2.05, Wald = 6.52, p = .011)",
        "(OR 1.50, 90% CI 1.15 to 1.95, p = .011)",
        "(1.50, 95% CI 1.10 to 2.05, p = .011)",
        "(mean difference −2.5 kg, 95% CI −4.5 to −0.5; P = 0.014)",
        "(difference 2.5% (0.5% to 4.5%), P = 0.014)",
        "(MD −2.5, 95% CI −4.5–−0.5, P = 0.014)",
        "(difference 2,500, 95% CI 500 to 4,500, P = 0.014)",
        "(log OR 2.5, 95% CI 0.5 to 4.5, P = 0.014)",
        "(12.0 vs 9.5 days; 95% CI for the difference 0.5 to 4.5 days; p = 0.014)",
        "(b = 0.52 (SE 0.25), p = .038)",
        "(estimate = 0.52 ± 0.25 SE, p = .038)",
        "(B (SE) = 0.52 (0.25), p = .038)",
        "(b = 0.52, β = .20, SE = 0.25, p = .038)",
        "(t = 2.08, p = .038)",
        "(t(20) = 3.10, Holm-adjusted p = .006)",
        "(t(20) = 3.10, p = .017, Bonferroni-corrected for three comparisons)",
        "by a test of non-inferiority, z = 2.08, p = .019",
        "(t(28) = 2.20, p = .036\t12)",
        "(t(28) = 2.20, p = .036 95% CI 0.1 to 2.0)",
    ],
    "differs": [
        "(OR 1.50, 95% CI 1.10 to 2.05, p = .40)",
        "(OR 1.50, 95% CI 1.10 to 2.05, ns)",
        "(hazard ratio for death, 1.20; 95% CI, 0.80 to 1.80; P<0.001)",
        "(mean difference 1.0, 95% CI −2.0 to 4.0, p = .01)",
        "(b = 1.00, 95% CI 0.40 to 1.60, p = .40)",
        "(b = 0.30, SE = 0.20, p < .01)",
        "(β = 0.30, SE = 0.20, p = .01)",
        "(t = −1.50, p < .05)",
        "(t(28) = 2.20, p = 1.36)",
        "(t = 2.20, p = −0.036)",
        "(U = 33, and so significantly, p = 1.20)",
        "(F = 4.1, p = -.04)",
        "(OR 1.50, 95% CI 1.10 to 2.05, p = 1.1)",
        "by Tukey's test, t(28) = 2.20, p = -.03",
        "(t(20) = 3.10, p = .17, Bonferroni-corrected for 3 comparisons)",
        "by an equivalence test, t(38) = 0.62, p = .04",
        "in the Dunn Laboratory, t(28) = 2.20, p = .36",
    ],
    "unchecked": [
        "(OR 1.50, 95% CI 1.10 to 2.05, p = .002)",
        "(OR 1.50, 95% CI 0.98 to 2.30, p = .04)",
        "(OR 1.20, 95% CI 0.80 to 1.80, p = .004 for non-inferiority)",
        "(OR 1.20, 95% CI 0.80 to 1.80, p for trend = .004)",
        "(OR 1.20, 95% CI 0.80 to 1.80, interaction p = .004)",
        "(OR 1.50, 95% CI 1.10 to 2.05, FDR-adjusted p = .40)",
        "(OR 1.20, 95% CI 1.80 to 2.80, p = .4)",
        "(difference 1.0, 95% CI 0.8 to 2.8, p = .4)",
        "(mean 25.0, 95% CI 20.0 to 30.0, p = .40)",
        "(mean 25.0, 95% CI 20.0 to 30.0, p < .001)",
        "(HR 72.0, 95% CI 70.0 to 74.0, p = .40)",
        "(median 5, IQR 3–6, p = .40)",
        "with no difference in weight (70.0, 95% CI 68.0 to 72.0, p = .40)",
        "(OR 1.50, 95% CI 1.10 to 2.05; I² = 12%, p = .33)",
        "(OR 1.50, 95% CI 1.10 to 2.05; p = .33; I2 = 12%)",
        "but not from unity (slope = 0.98, 95% CI 0.90 to 1.06, p = .62)",
        "from 1 (b = 0.10, SE = 0.20, p < .001)",
        "(estimate = 1.02, 95% CI 0.95 to 1.09, p = .30)",
        "and the change in HR was 1.2 (95% CI 0.6 to 1.8, p < .001)",
        "at t = 0.5, p < .001",
        "(t(28) = 5.2, p = 1.6e05)",
        "(b = 0.52, SE = 0.25, p = .07)",
        "(β = .30, SE = .20, p = .01)",
        "(M = 0.30, SE = 0.20, p = .01)",
        "(t = 2.08, p = .30)",
        "(t = 2.08, p = .019)",
        "(t(1 8) = 2.20, p = .041)",
    ],
    "": [
        "(Smith, 2011, p.52), as at https://example.org/?p=0.5 and doi:10.1000/j.p:0.12",
        "(Jones, vol. 3, p: 1)",
        "significantly with the pressure (P = 1.5)",
        "with a significant Spearman correlation (p = -.31)",
    ],
}


@pytest.mark.parametrize(("text", "verdict"), [(t, v) for v, ts in VERDICTS.items() for t in ts])
def test_verdicts(found, save, text, verdict):
    rows = found(save(f"The yield of the plots was seen to change {text}.\n"))
    assert "".join(row["verdict"] for row in rows) == verdict


@pytest.mark.parametrize(
    ("methods", "result", "verdict"),
    [
        ("We tested each RDA by permutation.", "The RDA showed it, F(1, 18) = 2.12", "unchecked"),
        ("We tested each RDA by permutation.", "The ANOVA showed it, F(1, 18) = 2.12", "differs"),
        ("We made 49 permutations.", "Soil mattered, F(1, 18) = 21.2", "unchecked"),
        ("We used Duncan's multiple range test.", "Post hoc, t(27) = 1.45", "unchecked"),
        ("Tukey, J. W. (1977). Exploratory data analysis.", "Post hoc, t(27) = 1.45", "differs"),
        ("We ran equivalence tests.", "For the lower bound, t(27) = 2.16", "reproduced"),
        ("We ran equivalence tests.", "The groups were apart, t(27) = 2.16", "differs"),
        ("We give 99% CIs.", "It rose (OR 1.20, 0.80 to 1.80)", "unchecked"),
        ("We give standardized coefficients.", "It rose, β = 0.10, SE = 0.20", "unchecked"),
    ],
)
def test_a_method_governs_only_its_own_results(found, save, methods, result, verdict):
    rows = found(save(f"{methods}\n\n{result}, p = .02.\n"))
    assert [row["verdict"] for row in rows] == [verdict]


def test_a_number_broken_by_spaces_is_never_read_in_part(found, save):
    results = [
        "t(128) = 12.20, p = .036",
        "F(12, 157) = 14.81, p = .012",
        "χ2(13, N = 212) = 19.35, p = 5.6e-10",
        "p = .036, t(28) = 12.25",
        "t = 12.20, p = .036, df = 128",
        "r = .41, p = .009, n = 140",
        "t = 12.20, 128 df, p = .036",
        "OR = 11.20, 95% CI 10.15 to 12.35, p = .404",
        "b = 10.30, SE = 10.25, p = .001",
    ]
    pairs = [
        (whole, "".join(c + " " * (k in cuts) for k, c in enumerate(whole)))
        for whole in results
        for inside in [[m.start() for m in re.finditer(r"[\d.](?=[\d.])", whole)]]
        for cuts in [[], inside, *([k] for k in inside)]
    ]
    text = "".join(f"It was so in the end ({spaced}).\n\n" for _, spaced in pairs)
    read = {}
    for row in found(save(text)):
        whole, spaced = pairs[row["line"] // 2]
        if row["verdict"] != "unchecked" and "no df is given" not in row["note"]:
            numbers = row["inputs"], row["printed"]
            assert numbers == read.setdefault(whole, numbers), spaced
    assert len(read) >= len(results) - 1


def test_right_intervals_are_reproduced_and_those_of_a_t_never_differ(found, save):
    rng, lines = random.Random(5), []
    for _ in range(100):
        z, error = rng.uniform(-4, 4), rng.uniform(0.05, 0.6)
        ratio, low, high = (float(mpmath.exp((z + d) * error)) for d in (0, -1.959964, 1.959964))
        p = float(mpmath.erfc(abs(z) / mpmath.sqrt(2)))
        lines.append(f"It was so (OR {ratio:.2f}, 95% CI {low:.2f} to {high:.2f}, p = {p:.4f}).")
        # With 4 df the deviate is 2.776.
        p = float(mpmath.betainc(2, 0.5, 0, 4 / (4 + z * z), regularized=True))
        b, low, high = ((z + d) * error for d in (0, -2.776445, 2.776445))
        lines.append(f"It was so (b = {b:.2f}, 95% CI {low:.2f} to {high:.2f}, p = {p:.4f}).")
        lines.append(f"It was so (b = {b:.2f}, SE = {error:.2f}, p = {p:.4f}).")
    verdicts = [row["verdict"] for row in found(save("\n".join(lines)))]
    assert verdicts[::3] == ["reproduced"] * 100
    assert (len(verdicts), verdicts.count("differs")) == (300, 0)
