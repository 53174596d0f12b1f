"""The routines that an old program may call, with their arguments.

This one table gives `tailarea scan` its declarations, and the generators in tools/ the modules and
the C header. They load this file alone, so it imports nothing from the package.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

# What an argument is, unless it is a real that the routine only reads: its type and intent.
_ROLES = {
    "tail": ("letter", "in"),
    "ifail": ("integer", "inout"),
    "ivalid": ("integer", "out"),
    # A constant when it sets the unit, and a variable when it reads it.
    **dict.fromkeys(["nerr", "nadv", "nunit"], ("integer", "")),
    **dict.fromkeys(["iflag", "idf", "n", "k"], ("integer", "in")),
    **dict.fromkeys(["ltail", "lt", "lx", "lf", "ldf", "ldf1", "ldf2"], ("integer", "in")),
}


@dataclass(frozen=True)
class Argument:
    """One argument. Its type is letter, integer, single or double; an array has a length."""

    name: str
    type: str
    intent: str
    length: str = ""

    def declaration(self, types: Mapping[str, str]) -> str:
        """Return its Fortran declaration, given the Fortran for each type."""
        intent = f", intent({self.intent})" if self.intent else ""
        shape = f"({self.length})" if self.length else ""
        return f"{types[self.type]}{intent} :: {self.name}{shape}"


@dataclass(frozen=True)
class Routine:
    """An external procedure. A subroutine has no result."""

    name: str
    result: str
    arguments: tuple[Argument, ...]
    summary: str
    long_name: str

    @property
    def kind(self) -> str:
        """Return Fortran's word for it."""
        return "function" if self.result else "subroutine"

    @property
    def call(self) -> str:
        """Return its name with its arguments."""
        return f"{self.name}({', '.join(a.name for a in self.arguments)})"

    def heading(self, types: Mapping[str, str]) -> str:
        """Return its FUNCTION or SUBROUTINE statement."""
        return f"{types[self.result] if self.result else ''} {self.kind} {self.call}".lstrip()


def _routine(call: str, summary: str, long_name: str = "", real: str = "double") -> Routine:
    """Read `name inputs` as a function, and `name inputs -> outputs` as a subroutine."""
    inputs, arrow, outputs = call.partition("->")
    name, *names = inputs.split()
    arguments = [Argument(n, *_ROLES.get(n, (real, "in"))) for n in names]
    arguments += [Argument(n, *_ROLES.get(n, (real, "out"))) for n in outputs.split()]
    lengths = [n for n in names if n.startswith("l") and n[1:] in names]
    for i, argument in enumerate(arguments):
        if f"l{argument.name}" in lengths:
            arguments[i] = replace(argument, length=f"l{argument.name}")
        elif lengths and argument.intent == "out":
            arguments[i] = replace(argument, length=f"max({', '.join(lengths)})")
    long_name = f"nagf_{long_name}" if long_name else ""
    return Routine(name, "" if arrow else real, tuple(arguments), summary, long_name)


NAG = (
    _routine("g01eaf tail x ifail", "A normal area", "stat_prob_normal"),
    _routine("g01ebf tail t df ifail", "A t area", "stat_prob_students_t"),
    _routine("g01ebe tail t df ifail", "A t area in single precision", real="single"),
    _routine("g01ecf tail x df ifail", "A chi-square area", "stat_prob_chisq"),
    _routine("g01edf tail f df1 df2 ifail", "An F area", "stat_prob_f"),
    _routine("g01eef x a b tol -> p q pdf ifail", "Beta areas and density", "stat_prob_beta"),
    _routine("g01faf tail p ifail", "A normal deviate", "stat_inv_cdf_normal"),
    _routine("g01fbf tail p df ifail", "A t deviate", "stat_inv_cdf_students_t"),
    _routine("g01fcf p df ifail", "The chi-square deviate for a lower area", "stat_inv_cdf_chisq"),
    _routine("g01fdf p df1 df2 ifail", "The F deviate for a lower area", "stat_inv_cdf_f"),
    _routine("g01cef p ifail", "The normal deviate for a lower area"),
    _routine("s15abf x ifail", "The lower normal area", "specfun_cdf_normal"),
    _routine("s15acf x ifail", "The upper normal area", "specfun_compcdf_normal"),
    _routine(
        "g01sbf ltail tail lt t ldf df -> p ivalid ifail",
        "t areas on arrays",
        "stat_prob_students_t_vector",
    ),
    _routine(
        "g01scf ltail tail lx x ldf df -> p ivalid ifail",
        "Chi-square areas on arrays",
        "stat_prob_chisq_vector",
    ),
    _routine(
        "g01sdf ltail tail lf f ldf1 df1 ldf2 df2 -> p ivalid ifail",
        "F areas on arrays",
        "stat_prob_f_vector",
    ),
    _routine("g01baf idf t ifail", "The lower t area"),
    _routine("g01bcf x n ifail", "The upper chi-square area"),
    _routine("g01caf p n ifail", "The t deviate for a lower area"),
    _routine("g01ccf p n ifail", "The chi-square deviate for a lower area"),
    _routine("g01bkf rlamda k -> plek pgtk peqk ifail", "Poisson P(X <= k), P(X > k), P(X = k)"),
    _routine("g01eff tail g a b ifail", "A gamma area, with shape a and scale b"),
    _routine("g01fff p a b tol ifail", "The gamma deviate for a lower area"),
    _routine("s14aaf x ifail", "The gamma function"),
    _routine("s14abf x ifail", "The log of the gamma function"),
    _routine("s14baf a x tol -> p q ifail", "The lower and upper incomplete gamma ratios"),
    _routine("s15adf x ifail", "The complementary error function"),
    _routine("s15aef x ifail", "The error function"),
    _routine("x01aaf x", "Pi; x is not read"),
    _routine("x02ajf", "The machine precision, 2**-53"),
    _routine("x04aaf iflag nerr ->", "Reads (iflag = 0) or sets (1) the unit for error messages"),
    _routine("x04abf iflag nadv ->", "Reads (iflag = 0) or sets (1) the unit for advice"),
)

WANG = (
    _routine("probc v chisq -> p", "Wang's lower chi-square area", real="single"),
    _routine("probt v t -> p", "Wang's lower t area", real="single"),
    _routine("probf v1 v2 f -> p", "Wang's lower F area", real="single"),
    _routine("dprobc v chisq -> p", "Wang's lower chi-square area in double precision"),
    _routine("dprobt v t -> p", "Wang's lower t area in double precision"),
    _routine("dprobf v1 v2 f -> p", "Wang's lower F area in double precision"),
)


def _pair(call: str) -> tuple[Routine, Routine]:
    """Read `name twin inputs` as a function in REAL, and its twin in double precision."""
    name, twin, inputs = call.split(maxsplit=2)
    return _routine(f"{name} {inputs}", "", real="single"), _routine(f"{twin} {inputs}", "")


IMSL_PAIRS = (
    _pair("anordf dnordf x"),
    _pair("anorin dnorin p"),
    _pair("tdf dtdf t df"),
    _pair("tin dtin p df"),
    _pair("chidf dchidf chsq df"),
    _pair("chiin dchiin p df"),
    _pair("fdf dfdf f dfn dfd"),
    _pair("fin dfin p dfn dfd"),
    _pair("betdf dbetdf x pin qin"),
    _pair("betai dbetai x pin qin"),
    _pair("betin dbetin p pin qin"),
    _pair("gamdf dgamdf x a"),
    _pair("alngam dlngam x"),
)
UMACH = _routine("umach n nunit ->", "Reads (n > 0) or sets (n < 0) a unit")
IMSL_MODULES = (
    *(f"{single.name}_int" for single, _ in IMSL_PAIRS),
    *("umach_int", "imsl_libraries", "numerical_libraries", "msimsl"),
)

# By name: those that need no asking for, those of the IMSL-compatible library, and both.
ROUTINES = {routine.name: routine for routine in (*NAG, *WANG)}
IMSL = {routine.name: routine for pair in (*IMSL_PAIRS, [UMACH]) for routine in pair}
EVERY_ROUTINE = ROUTINES | IMSL
