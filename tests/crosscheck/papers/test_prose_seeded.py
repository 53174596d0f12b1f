"""Thousands of results in mixed styles, a tenth of them wrong, through the whole check."""
# ruff: noqa: RUF001

import random
import re
import textwrap

import mpmath as mp
import pytest
from makers import Page

OPENINGS = [
    "Growth differed between the plots",
    "In Experiment 2, the effect held for 12 of the 15 sites",
    "Men (M = 3.41, SD = 1.20) scored higher than women (M = 2.95, SD = 1.10)",
    "As Fig. 3 shows, the Site × Season interaction mattered",
    "After adjusting for age, the trend was the same",
]
NAMES = {
    "t": ["t"],
    "f": ["F"],
    "chisq": ["χ²", "χ2", "X²", "x2", "v2", "chi-square", "Chi2", "G²", "Q", "Wald χ²"],
    "normal": ["z", "Z"],
    "r": ["r"],
}
ASIDES = ["d = 0.45", "η² = .14", "ηp2 = .21", "MSE = 12.30", "95% CI [0.12, 0.88]", "OR = 1.52"]
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def true_p(family, x, df):
    x = abs(mp.mpf(x))
    if family == "normal":
        return float(mp.erfc(x / mp.sqrt(2)))
    if family == "chisq":
        return float(mp.gammainc(df[0] / 2, x / 2, regularized=True))
    if family == "r":
        return float(mp.betainc(df[0] / 2, 0.5, 0, 1 - x * x, regularized=True))
    a, b, f = (*df, x) if family == "f" else (1, df[0], x * x)
    return float(mp.betainc(b / 2, a / 2, 0, b / (b + a * f), regularized=True))


def draw_test(rng):
    family = rng.choice(list(NAMES))
    n, k = rng.randint(5, 150), rng.randint(1, 9)
    df = {"f": (k, n), "chisq": (k,), "normal": ()}.get(family, (n,))
    size = abs(rng.gauss(0, 2.5)) + 0.3
    x = {"f": size**2 / 2, "chisq": size**2 + k / 2, "r": size / (size**2 + n) ** 0.5}.get(
        family, size
    )
    return family, min(x, 0.98) if family == "r" else x, df


def write_p(rng, p, wrong):
    """Return a sign and a number, which are right for p or else clearly wrong."""
    if wrong:
        if p > 0.2 and rng.random() < 0.4:
            return "<", ".05"
        if p < 0.01 and rng.random() < 0.4:
            return rng.choice([(">", ".05"), ("", "ns")])
        return "=", f"{p / 3 if p > 0.3 else 1.6 * p + 0.1:.3f}"
    if rng.random() < 0.3:
        if p > 0.05:
            return rng.choice([(">", ".05"), ("", "ns"), ("", "n.s.")])
        return rng.choice("<≤"), min((s for s in (".05", ".01", ".001") if p < float(s)), key=float)
    if p >= 0.001:
        return "=", f"{p:.{rng.choice([2, 3, 4]) if p > 0.01 else 4}f}"
    digits, power = f"{p:.1e}".split("e")
    power = str(int(power))
    powers = [f"e{power}", f" × 10{power}", f" x 10^{power}", f"×10{power.translate(SUPERSCRIPTS)}"]
    return "=", digits + rng.choice(powers)


def write_result(rng, wrong):
    family, x, df = draw_test(rng)
    sign, p = write_p(rng, true_p(family, x, df), wrong)
    minus = rng.choice(["", "-"]) if family in ("t", "normal", "r") else ""
    value = f"{minus}{x:.{3 if family == 'r' else rng.choice([2, 3])}f}"
    if rng.random() < 0.5:
        p = re.sub(r"^0\.", ".", p)
    elif rng.random() < 0.2 and "n" not in p and x < 100:
        value, p = value.replace(".", ","), re.sub(r"^\.", "0.", p).replace(".", ",")
    stress = rng.choice(["", "", "", "*", "_", "**"])
    name = stress + rng.choice(NAMES[family]) + stress
    label = stress + rng.choice(["p", "p", "P", "p-value"]) + stress
    counts = rng.choice([", ", ","]).join(map(str, df))
    lowered = f"({counts})" if family == "r" else counts.translate(SUBSCRIPTS)
    size = ", N = 212" if family == "chisq" and rng.random() < 0.5 else ""
    parts = [
        rng.choice(
            [
                f"{name}({counts}{size}) = {value}",
                f"{name} ({counts}{size}) = {value}",
                f"{name}[{counts}] = {value}",
                f"{name} = {value}, df = {counts}",
                f"{name}{lowered} = {value}",
            ]
        )
        if df
        else f"{name} = {value}"
    ]
    parts += rng.sample(ASIDES, rng.choice([0, 0, 1, 2]))
    parts += [f"{label} {sign} {p}" if sign else p, *rng.sample(ASIDES, rng.choice([0, 0, 1]))]
    text = rng.choice([", ", ", ", "; "]).join(parts)
    text = re.sub(r"-(?=\d)", rng.choice("-−–‒"), text)
    return rng.choice(
        [
            *[text] * 6,
            re.sub(" ([=<>≤]) ", r"\1", text),
            text.replace(" ", rng.choice("\xa0\u2009")),
            text.replace("=", "¼"),
            text.replace(" < ", " b "),
            text.replace(" = ", " p ").replace(" < ", " ! "),
            text.replace(" = ", " \x02= ", 1),
        ]
    )


def write_paper(rng, wrongs):
    """Return paragraphs of one or two results to a sentence, broken into lines and pages."""
    results, lines = [write_result(rng, wrong) for wrong in wrongs], []
    while results:
        sentences = []
        for _ in range(min(rng.randint(1, 5), len(results) // 2 or 1)):
            said = rng.choice([", {}", " ({})"]).format(results.pop(0))
            if results and rng.random() < 0.3:
                said += f", and so did the mass ({results.pop(0)})"
            sentences.append(f"{rng.choice(OPENINGS)}{said}.")
        width = rng.randint(45, 110)
        lines += [*textwrap.wrap(" ".join(sentences), width, break_long_words=False), ""]
    for page, start in enumerate(range(50, len(lines), 50), 1):
        lines[start] = f"\n{page}\n\fJournal of Seedlings\n\n{lines[start]}"
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(2))
def test_right_results_pass_and_wrong_ones_do_not(command, save, tmp_path, seed):
    rng = random.Random(seed)
    wrongs = [rng.random() < 0.1 for _ in range(2000)]
    command(save(write_paper(rng, wrongs)), "--html", tmp_path / "out.html")
    verdicts = Page(tmp_path / "out.html").marks()
    assert len(verdicts) == len(wrongs)  # none passes in silence
    pairs = set(zip(verdicts, wrongs, strict=True))
    assert ("differs", False) not in pairs
    assert ("reproduced", True) not in pairs
    assert verdicts.count("unchecked") <= 0.01 * len(wrongs)
