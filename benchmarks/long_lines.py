"""Show that no pattern of `tailarea check` takes more than linear time on a long line.

Each case repeats a short unit that a pattern could go back over. Sixteen times the text would take
256 times as long if one did.
"""

import contextlib
import functools
import sys
import tempfile
from pathlib import Path

import tailarea
from timing import best_seconds

SHORT, LONG = 3750, 60_000
MOST_GROWTH = 3 * LONG / SHORT

PROSE = [
    *" 1p(*\\a-\x01\u03c7",
    *["1,", "1.", "p ", "p=", "p=.1,", ", .05", "t(", "t(1)=1,", "F(1,", "df=1,", "ns ", "a=1 "],
    *["one-sided ", "ab cd   ", "a\t", "t(1)=1.1, ", "level of ", "Faaaa", "p=.1 and "],
    *["one-", "10-", "all ", "A. ", "\n1", "\f\n", "p=\n", "t(1)=\nA\n", "t(1)=1," + "a" * 200],
    *["OR 1.1, ", "1 (1-2), ", "95% CI ", "b=1, SE=1, ", "OR 1 (1-2), p=.1 ", "10.1000/", "Holm "],
    *["permutation ", "1.1* (1.1) ", "* p<.1 ", "1.1*\n(1.1)\n", "1*, 5 "],
    *["1  ", "a \t", "|", '"'],
]
MARKUP = ["<", "<a ", "<a a='", "<a a=b ", "<!--", "</", "<?", "&#", "<td>", "<math><msup>"]
MARKUP += ["<td rowspan=9999 colspan=99>", "<tr><td rowspan=9999>"]
LATEX = ["{", "&", "\\hline{", "\\multicolumn{1}{", "\\phantom{{a}", "%\n"]

# By the kind of file: what stands before the text, what stands after it, and the units.
KINDS = {
    "txt": ("", "", PROSE),
    "html": ("<html><p>", "", MARKUP),
    "tex": ("\\begin{tabular}\n", "\\\\", LATEX),
}


def check(path: Path) -> None:
    """Check a file, whose refusal is as good an end as any."""
    with contextlib.suppress(tailarea.CheckError):
        tailarea.check(path)


def growth(folder: str, kind: str, unit: str) -> float:
    """Return the time for the long text over that for the short one."""
    before, after, _ = KINDS[kind]
    calls = []
    for length in SHORT, LONG:
        path = Path(folder, f"{length}.{kind}")
        text = f"t(28) = 2.2, p = .05{unit * (length // len(unit))}; p = .03\n\nA"
        path.write_text(before + text + after, encoding="utf-8")
        calls.append(functools.partial(check, path))
    short, long = best_seconds(*calls, rounds=2)
    return long / short


def main() -> int:
    """Print the worst unit for each kind of file."""
    met = True
    with tempfile.TemporaryDirectory() as folder:
        for kind, (_, _, units) in KINDS.items():
            most, unit = max((growth(folder, kind, unit), unit) for unit in units)
            print(f"{kind}: {LONG // SHORT} times the text takes {most:.0f} times for {unit!r}")
            met &= most < MOST_GROWTH
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
