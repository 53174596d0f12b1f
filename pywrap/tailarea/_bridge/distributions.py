"""The distributions of `tailarea.stats`, and their methods.

This one table gives the Python functions and the commands, and through tools/ the type stubs, the
Fortran module and the C header. The tools read it before the package is built, so it imports none
of it. Only fortran/stats/requests.f90 knows the test for each parameter.
"""

from typing import NamedTuple


class Method(NamedTuple):
    """A function of a distribution, with the core's names for its quantity and tail."""

    name: str
    first: str
    summary: str
    quantity: str
    tail: str = "lower_tail"


_AREAS = (
    Method("cdf", "x", "the lower tail area", "the_area"),
    Method("sf", "x", "the upper tail area", "the_area", "upper_tail"),
    Method("logcdf", "x", "the natural log of the lower tail area", "the_log_area"),
    Method("logsf", "x", "the natural log of the upper tail area", "the_log_area", "upper_tail"),
)
_LOG_DEVIATE = "the deviate for the log of {} tail area"
_DEVIATES = (
    Method("ppf", "q", "the deviate for a lower tail area", "the_deviate"),
    Method("isf", "q", "the deviate for an upper tail area", "the_deviate", "upper_tail"),
    Method("ilogcdf", "logp", _LOG_DEVIATE.format("a lower"), "the_log_deviate"),
    Method("ilogsf", "logp", _LOG_DEVIATE.format("an upper"), "the_log_deviate", "upper_tail"),
)
CONTINUOUS = (
    *_AREAS,
    *_DEVIATES,
    Method("pdf", "x", "the density", "the_density"),
    Method("logpdf", "x", "the natural log of the density", "the_log_density"),
)
DISCRETE = (
    *(method._replace(first="k") for method in _AREAS),
    *_DEVIATES,
    Method("pmf", "k", "the point probability", "the_density"),
    Method("logpmf", "k", "the natural log of the point probability", "the_log_density"),
)
FIRST_ARGUMENTS = {
    "x": "The statistic.",
    "k": "The count.",
    "q": "The probability, from 0 to 1.",
    "logp": "The natural log of the probability, at most 0.",
}


class Distribution(NamedTuple):
    """A distribution, with the core's name for it, and what each parameter means."""

    name: str
    family: str
    title: str
    parameters: dict[str, str]
    methods: tuple[Method, ...] = CONTINUOUS

    @property
    def rescaling(self) -> dict[str, int]:
        """Return the arguments that move it, with their defaults."""
        return {"loc": 0} if self.methods is DISCRETE else {"loc": 0, "scale": 1}


_DF = "Degrees of freedom"
_DFN, _DFD = f"{_DF} of the numerator", f"{_DF} of the denominator"
_NC = "The non-centrality, from 0 to 1e9."
DISTRIBUTIONS = (
    Distribution("norm", "normal", "the normal distribution", {}),
    Distribution("t", "student", "Student's t distribution", {"df": f"{_DF}, above 0."}),
    Distribution("chi2", "chi_square", "the chi-square distribution", {"df": f"{_DF}, above 0."}),
    Distribution(
        "f",
        "fisher",
        "the F distribution",
        {"dfn": f"{_DFN}, above 0.", "dfd": f"{_DFD}, above 0."},
    ),
    Distribution(
        "beta",
        "beta",
        "the beta distribution",
        {"a": "The first shape, above 0 and finite.", "b": "The second shape, above 0 and finite."},
    ),
    Distribution(
        "gamma",
        "gamma_family",
        "the gamma distribution",
        {"a": "The shape, above 0 and at most 1e300."},
    ),
    Distribution(
        "nct",
        "noncentral_t",
        "the non-central t distribution",
        {"df": f"{_DF}, at least 1e-10.", "nc": "The non-centrality, from -1e4 to 1e4."},
    ),
    Distribution(
        "ncx2",
        "noncentral_chi_square",
        "the non-central chi-square distribution",
        {"df": f"{_DF}, from 1e-10 to 1e20.", "nc": _NC},
    ),
    Distribution(
        "ncf",
        "noncentral_f",
        "the non-central F distribution",
        {"dfn": f"{_DFN}, from 1e-10 to 1e20.", "dfd": f"{_DFD}, at least 1e-10.", "nc": _NC},
    ),
    Distribution(
        "studentized_range",
        "studentized_range",
        "the studentized range",
        {"k": "The number of means, from 2 to 10000.", "df": f"{_DF}, at least 1e-10."},
    ),
    Distribution(
        "binom",
        "binomial",
        "the binomial distribution",
        {
            "n": "The number of trials, a whole number from 0 to 1e15.",
            "p": "The chance of success, from 0 to 1.",
        },
        DISCRETE,
    ),
    Distribution(
        "poisson",
        "poisson",
        "the Poisson distribution",
        {"mu": "The mean, from 0 to 1e15."},
        DISCRETE,
    ),
)
