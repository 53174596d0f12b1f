"""Write fortran/core/coefficients.f90, every table of coefficients that the core uses.

Usage: python tools/make_coefficients.py > fortran/core/coefficients.f90

The error of each fit, before its coefficients are rounded to doubles, goes to standard error.
"""

import sys
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from mpmath import mp

Function = Callable[[Any], Any]

mp.dps = 80
STUDENT_SHIFT = 6
UNIFORM_ORDER = 22
GAMMA_ORDER, GAMMA_SHAPE, GAMMA_ETA = 26, 8, 1.125
CENTRAL_LIMIT = "0.953125"


def chebyshev_nodes(low: Any, high: Any, count: int = 120) -> list[Any]:
    """Return points that crowd towards both ends, which makes least squares nearly minimax."""
    low, high = mp.mpf(low), mp.mpf(high)
    return [
        low + (high - low) * mp.sinpi(mp.mpf(2 * i + 1) / (4 * count)) ** 2 for i in range(count)
    ]


def horner(coefficients: Sequence[Any], x: Any) -> Any:
    """Evaluate a polynomial whose constant term comes first."""
    return mp.fsum(c * x**k for k, c in enumerate(coefficients))


def fit(
    function: Function,
    nodes: Sequence[Any],
    degrees: tuple[int, int],
    weight: Function | None = None,
) -> list[list[Any]]:
    """Fit a polynomial or a ratio of two by Sanathanan and Koerner's reweighted least squares.

    The error that is minimised is relative, unless a weight on the absolute error is given.
    """
    top, bottom = degrees
    values = [function(x) for x in nodes]
    weights = [weight(x) for x in nodes] if weight else [1 / y for y in values]
    points = list(zip(nodes, values, weights, strict=True))
    below = [mp.one]
    for _ in range(8 if bottom else 1):
        rows, right = [], []
        for x, y, w in points:
            scale = w / horner(below, x)
            powers = [scale * x**k for k in range(max(degrees) + 1)]
            rows.append(powers[: top + 1] + [-y * power for power in powers[1 : bottom + 1]])
            right.append(scale * y)
        solution = list(mp.qr_solve(mp.matrix(rows), mp.matrix(right))[0])
        above, below = solution[: top + 1], [mp.one, *solution[top + 1 :]]
    error = max(abs(w * (horner(above, x) / horner(below, x) - y)) for x, y, w in points)
    print(f"degrees {degrees}: error {float(error):.1e}", file=sys.stderr)
    return [above, below] if bottom else [above]


def table(name: str, values: Sequence[Any], indent: str = "  ") -> str:
    """Declare a named constant array, indexed from 0."""
    texts = [f"{float(value):.16e}_dp" for value in values]
    rows = [indent + "  " + ", ".join(texts[i : i + 3]) for i in range(0, len(texts), 3)]
    opening = f"{indent}real(dp), parameter :: {name}(0:{len(texts) - 1}) = [ &\n"
    return opening + ", &\n".join(rows) + "]\n"


def polynomial(name: str, values: Sequence[Any]) -> str:
    """Define a function without loops, whose odd and even powers are summed side by side."""

    def nested(first: int) -> str:
        terms = [f"c({k})" for k in range(first, len(values), 2)]
        return " + w*(".join(terms[:-1]) + f" + w*{terms[-1]}" + ")" * (len(terms) - 2)

    return (
        f"  elemental real(dp) function {name}(x) result(y)\n    real(dp), intent(in) :: x\n"
        f"{table('c', values, '    ')}    real(dp) :: w\n\n    w = x*x\n"
        f"    y = {nested(1)}\n    y = {nested(0)} + x*y\n  end function {name}\n"
    )


def mills_ratio(z: Any) -> Any:
    """Return the normal tail area over the normal density."""
    return mp.ncdf(-z) / mp.npdf(z)


def gamma_star(a: Any) -> Any:
    """Return the gamma function over Stirling's formula."""
    return mp.exp(mp.loggamma(a) - (a - 0.5) * mp.log(a) + a) / mp.sqrt(2 * mp.pi)


def tail_deviate(r: Any) -> Any:
    """Return the normal deviate whose upper tail area is exp(-r^2)."""
    return mp.findroot(lambda z: mp.log(mp.ncdf(-z)) + r * r, r * mp.sqrt(2) - 1 / r)


def gamma_coefficients() -> list[Any]:
    """Fit eta/(x - 1), where eta^2/2 = x - 1 - log(x), as far out as the normal weight counts."""

    def f(eta: Any) -> Any:
        return -eta / (1 + mp.lambertw(-mp.exp(-1 - eta**2 / 2), -1 if eta > 0 else 0).real)

    def weight(eta: Any) -> Any:
        return mp.exp(-GAMMA_SHAPE * max(0, eta**2 - GAMMA_ETA**2) / 2) / f(eta)

    reach = mp.sqrt(GAMMA_ETA**2 + 72 / GAMMA_SHAPE)
    return fit(f, mp.linspace(-reach, reach, 120), (GAMMA_ORDER, 0), weight)[0]


def uniform_coefficients() -> list[Fraction]:
    """Return the Taylor coefficients of eta/v, where v v' = eta (1 + c v - (1 - c^2) v^2 / 4).

    Coefficient n is a polynomial in c with the parity of n. Its row holds the powers of c^2.
    """
    size = UNIFORM_ORDER + 1
    zero = [Fraction(0)] * (size + 2)

    def times(p: list[Fraction], q: list[Fraction]) -> list[Fraction]:
        return [sum((p[j] * q[i - j] for j in range(i + 1)), Fraction(0)) for i in range(len(zero))]

    def combine(*terms: tuple[Fraction | int, list[Fraction]]) -> list[Fraction]:
        return [sum((k * p[i] for k, p in terms), Fraction(0)) for i in range(len(zero))]

    one, c = [Fraction(1), *zero[1:]], [Fraction(0), Fraction(1), *zero[2:]]
    pq = combine((Fraction(1, 4), one), (Fraction(-1, 4), times(c, c)))
    v, square, f = [one], [one], [one]  # the series of v/eta, (v/eta)^2 and eta/v
    for n in range(1, size):
        scale = Fraction(2, n + 2)
        older = square[n - 2] if n > 1 else zero
        square.append(combine((scale, times(c, v[n - 1])), (-scale, times(pq, older))))
        cross = [(Fraction(-1, 2), times(v[j], v[n - j])) for j in range(1, n)]
        v.append(combine((Fraction(1, 2), square[n]), *cross))
        f.append(combine(*[(-1, times(v[j], f[n - j])) for j in range(1, n + 1)]))
    return [f[n][k] for n in range(size) for k in range(n % 2, n + 1, 2)]


def main() -> None:
    """Print the module."""
    half_log2 = mp.log(2) / 2
    central = mp.mpf(CENTRAL_LIMIT)
    fits = {
        ("exp_fit", "(exp(r) - 1 - r)/r**2 for |r| <= log(2)/2"): fit(
            lambda r: (mp.expm1(r) - r) / r**2, chebyshev_nodes(-half_log2, half_log2), (10, 0)
        ),
        ("atanh_fit", "2 (atanh(s) - s)/s**3 at x = s**2, for |s| <= 3 - sqrt(8)"): fit(
            lambda w: 2 * (mp.atanh(mp.sqrt(w)) - mp.sqrt(w)) / w**1.5,
            chebyshev_nodes(0, (3 - mp.sqrt(8)) ** 2),
            (7, 0),
        ),
        ("mills", "Mills' ratio for x >= 0; past 40, where only logarithms use it, to 1e-13"): fit(
            mills_ratio,
            [4 * w / (1 - w) for w in chebyshev_nodes(0, 1)],
            (9, 10),
            weight=lambda z: (1 if z < 40 else mp.mpf("1e-4")) / mills_ratio(z),
        ),
        ("central_fit", "P(|Z| <= z)/z at x = z**2, for z <= 1"): fit(
            lambda w: mp.erf(mp.sqrt(w / 2)) / mp.sqrt(w), chebyshev_nodes(0, 1), (9, 0)
        ),
        ("inner_deviate", "z/c at x = central_limit**2 - c**2 >= 0, where c = P(|Z| <= z)"): fit(
            lambda w: mp.sqrt(2 / (central**2 - w)) * mp.erfinv(mp.sqrt(central**2 - w)),
            chebyshev_nodes(0, central**2),
            (10, 10),
        ),
        ("outer_deviate", "z at x = r - 3/2, where P(Z > z) = exp(-r**2), 1.9 <= r <= 27.4"): fit(
            lambda w: tail_deviate(w + 1.5),
            [mp.exp(w) - 1.5 for w in chebyshev_nodes(mp.log(1.9), mp.log(27.4))],
            (10, 10),
        ),
        ("stirling", "x (Gamma*(x) - 1) for x >= 1/2"): [
            part[::-1]  # since the fit is made in 1/x
            for part in fit(
                lambda w: (gamma_star(1 / w) - 1) / w,
                [w * w for w in chebyshev_nodes(mp.mpf("1e-3"), mp.sqrt(2))],
                (9, 9),
                weight=lambda w: w,
            )
        ],
    }
    [student] = fit(
        lambda w: (mp.sqrt(mp.sqrt(w) / 2 / mp.sinh(mp.sqrt(w) / 2)) - 1) / w,
        [s * s for s in chebyshev_nodes(0, 16, 200)],
        (8, 0),
        weight=lambda w: w * mp.exp(-STUDENT_SHIFT * mp.sqrt(w)),
    )
    stirling = [mp.bernoulli(2 * k) / (2 * k * (2 * k - 1)) for k in range(1, 10)]

    exports, functions = "", ""
    for (name, meaning), parts in fits.items():
        names = [name] if len(parts) == 1 else [f"{name}_above", f"{name}_below"]
        exports += f"  public :: {', '.join(names)}\n"
        functions += f"  ! {meaning}\n" + "\n".join(map(polynomial, names, parts)) + "\n"
    print(f"""\
! Written by tools/make_coefficients.py, which says how each table is made. Do not edit.
! A pair of functions named above and below stands for their ratio.
module ta_coefficients
  use ta_constants, only: dp
  implicit none (type, external)
  private
  public :: gamma_fit, stirling_series, student_fit, uniform_series
{exports}
  real(dp), parameter, public :: central_limit = {CENTRAL_LIMIT}_dp
  real(dp), parameter, public :: gamma_fit_shape = {GAMMA_SHAPE}, gamma_fit_eta = {GAMMA_ETA}_dp
  integer, parameter, public :: student_shift = {STUDENT_SHIFT}, uniform_order = {UNIFORM_ORDER}

  ! Stirling's series: a log Gamma*(a) in powers of 1/a**2
{table("stirling_series", stirling)}
  ! (sqrt((s/2)/sinh(s/2)) - 1)/s**2 in powers of s**2, fitted with the weight exp(-student_shift s)
{table("student_fit", student)}
  ! The uniform expansion's f(0) to f(uniform_order), end to end, each in powers of c**2
{table("uniform_series", uniform_coefficients())}
  ! Its f for the gamma function, fitted for a >= gamma_fit_shape and |eta| <= gamma_fit_eta
{table("gamma_fit", gamma_coefficients())}
contains

{functions}end module ta_coefficients""")


if __name__ == "__main__":
    main()
