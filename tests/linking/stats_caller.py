"""A program that calls the functions of tailarea_stats in every way, on arrays from a file."""

import itertools

import numpy as np

from support import STATS, run

PARAMETERS = {"norm": [], "t": ["a"], "chi2": ["a"], "f": ["a", "b"], "beta": ["a", "b"]}
# Enough for a table, where one df serves them all.
LONG = 5000

DFS = [0.003, 0.3, 2.5, 1, 40, 333, 2e4, 1e7]
POINTS = {
    "x": [1e-200, 1e-9, 0.01, 0.3, 0.7, 0.999, 1.5, 6, 35, 300, 2.1e4, 1e30],
    "q": [1e-290, 1e-60, 1e-15, 1e-7, 1e-3, 0.03, 0.2, 0.45, 0.7, 0.95, 0.9999, 1 - 1e-12],
    "logp": [-1e9, -1e5, -3000, -600, -40, -7, -2, -0.6, -0.1, -1e-3, -1e-9, -1e-100],
}
ROWS = list(itertools.product(range(12), DFS, DFS))
COLUMNS = {name: np.array([values[i] for i, _, _ in ROWS]) for name, values in POINTS.items()}
COLUMNS |= {"a": np.array([a for _, a, _ in ROWS]), "b": np.array([b for _, _, b in ROWS])}


def arguments(function):
    distribution, method = function.split("_")
    first = "logp" if method.startswith("ilog") else "q" if method in ("ppf", "isf") else "x"
    return [first, *PARAMETERS[distribution]]


def ways(function):
    """Return, for each way to call it, the Fortran and the arrays that it amounts to."""
    names = arguments(function)

    def way(*forms):
        """Each argument is a whole column, its scalar at row 20, or the like."""
        text = ", ".join(form.format(name) for form, name in zip(forms, names, strict=False))
        given = zip(forms, names, strict=False)
        return f"{function}({text})", [
            COLUMNS[n][19] if "20" in f else COLUMNS[n] for f, n in given
        ]

    whole, one, matrix = "{}", "{}(20)", "reshape({}, [n/4, 4])"
    mixes = itertools.product([whole, one], repeat=len(names))
    found = [way(*forms) for forms in mixes if whole in forms]
    found += [way(*[matrix] * 3), way(matrix, one, one)]
    text, arrays = way(*["{}(i)"] * 3)
    found.append((f"[({text}, i=1, n)]", arrays))
    text, arrays = way(f"[{{}}, spread({names[0]}(n/2), 1, {LONG})]", one, one)
    return [*found, (f"first({text})", arrays)]


def write(folder):
    calls = "".join(f"write (2) &\n{text}\n" for f in STATS for text, _ in ways(f))
    source = folder / "stats_caller.f90"
    source.write_text(f"""\
use tailarea_stats
integer, parameter :: n = {len(ROWS)}
real(8), dimension(n), save :: {", ".join(COLUMNS)}
open (1, file="in", access="stream")
open (2, file="out", access="stream", status="replace")
read (1) {", ".join(COLUMNS)}
{calls}
contains
function first(long)
  real(8) :: long(:), first(n)
  first = long(:n)
end function
end
""")
    return source


def drawn(seed, most_df):
    """Return other columns: df from 1 up, with x near the middle or anywhere, and any area."""
    rng, n = np.random.default_rng(seed), len(ROWS)

    def one_of(*choices):
        return np.choose(rng.integers(len(choices), size=n), choices)

    def spread(least, most):
        return np.exp(rng.uniform(np.log(least), np.log(most), n))

    a, b = (one_of(spread(1, most_df), np.floor(spread(1, most_df))) for _ in "ab")
    near = np.exp(3 * rng.normal(size=n) / np.sqrt(a + 1))
    x = one_of(rng.random(n), near, a * near, spread(1e-3, 1e3), spread(1e-300, 1e300))
    q = one_of(rng.random(n), 1 - spread(1e-16, 1), spread(1e-15, 1), spread(1e-300, 1))
    return {"x": x, "q": q, "logp": -one_of(spread(1e-3, 1e3), spread(1e-20, 1e9)), "a": a, "b": b}


def results(*command, columns=COLUMNS, **options):
    """Run the program, and return a row of results for each function's each way."""
    folder = command[0].parent
    np.concatenate(list(columns.values())).tofile(folder / "in")
    run(*command, cwd=folder, **options)
    rows = iter(np.fromfile(folder / "out").reshape(-1, len(ROWS)))
    return {f: np.array([next(rows) for _ in ways(f)]) for f in STATS}


def worst_change(changed, usual):
    """Return the largest relative change, with its function.

    An underflow or overflow may land on either side. The log of a density near 1 keeps the
    density's relative error as an absolute one.
    """

    def change(name):
        new, old = (np.clip(values[name], -1e307, 1e307) for values in (changed, usual))
        scale = np.maximum(abs(old), 1 if name.endswith("logpdf") else 1e-295)
        return np.nan_to_num(abs(new - old) / scale, nan=np.inf).max()

    return max((change(name), name) for name in STATS)
