"""Names that tailarea lacks, and what can stand in for some of NAG's."""

import re

from tailarea._relink.scan import foreign
from tailarea._relink.scan.findings import Kind
from tailarea._relink.signatures import ROUTINES

# A chapter and three letters, or a long name.
_LOOKS_LIKE_NAG = re.compile(r"[acdefghmpsx]\d\d[a-z]{3}|nagf?_\w+")

# These are the same routines under NAG's names, with the same arguments.
_LAPACK = """
    f07aaf:dgesv f07adf:dgetrf f07aef:dgetrs f07agf:dgecon f07ajf:dgetri f07anf:zgesv f07arf:zgetrf
    f07asf:zgetrs f07awf:zgetri f07baf:dgbsv f07bdf:dgbtrf f07bef:dgbtrs f07caf:dgtsv f07faf:dposv
    f07fdf:dpotrf f07fef:dpotrs f07fjf:dpotri f07gdf:dpptrf f07gef:dpptrs f07gjf:dpptri f07maf:dsysv
    f07mdf:dsytrf f07mef:dsytrs f07mjf:dsytri f07tef:dtrtrs f07tjf:dtrtri f08aaf:dgels f08aef:dgeqrf
    f08aff:dorgqr f08agf:dormqr f08faf:dsyev f08fcf:dsyevd f08fef:dsytrd f08fnf:zheev f08gaf:dspev
    f08jef:dsteqr f08kaf:dgelss f08kbf:dgesvd f08kdf:dgesdd f08naf:dgeev f08saf:dsygv"""
_BLAS = """
    f06eaf:ddot f06ecf:daxpy f06edf:dscal f06eff:dcopy f06egf:dswap f06ejf:dnrm2 f06ekf:dasum
    f06jlf:idamax f06paf:dgemv f06pcf:dsymv f06pjf:dtrsv f06pmf:dger f06yaf:dgemm f06ycf:dsymm
    f06yff:dtrmm f06yjf:dtrsm f06ypf:dsyrk f06zaf:zgemm"""
_INTRINSICS = """
    a02abf:hypot f01ckf:matmul s07aaf:tan s09aaf:asin s09abf:acos s10aaf:tanh s10abf:sinh
    s10acf:cosh s11aaf:atanh s11abf:asinh s11acf:acosh
    s15agf:erfc_scaled s17acf:bessel_y0 s17adf:bessel_y1 s17aef:bessel_j0 s17aff:bessel_j1
    x02akf:tiny(1d0) x02alf:huge(1d0) x02bbf:huge(0) x02bef:precision(1d0) x02bhf:radix(1d0)
    x02bjf:digits(1d0) x02bkf:minexponent(1d0) x02blf:maxexponent(1d0) x05aaf:date_and_time
    x05baf:cpu_time"""
_RANDOM = "g05caf:random_number g05cbf:random_seed g05ccf:random_seed"

_ADVICE = {
    name: wording.format(other.upper())
    for table, wording in (
        (_LAPACK, "it is LAPACK's {}"),
        (_BLAS, "it is {} of the BLAS, which comes with LAPACK"),
        (_INTRINSICS, "use the intrinsic {}"),
        (_RANDOM, "use the intrinsic {}, whose sequence is another"),
    )
    for name, other in (pair.split(":") for pair in table.split())
}


def verdict(name: str, is_declared_by_imsl: bool = False) -> tuple[Kind, str] | None:
    """Return the section and the words for a name of NAG's or IMSL's that is not ours."""
    if name not in ROUTINES and _LOOKS_LIKE_NAG.fullmatch(name):
        return Kind.LACKING, _describe(name)
    if foreign.is_imsl(name) or is_declared_by_imsl:
        return Kind.LACKING_IMSL, foreign.describe_imsl(name)
    return None


def _describe(name: str) -> str:
    """Return the name, with what can stand in for it if anything surely can."""
    double = f"{name[:-1]}f"
    if name.endswith("e") and double in ROUTINES:
        return f"{name.upper()}: call {double.upper()}, the same in double precision"
    return f"{name.upper()}: {_ADVICE[name]}" if name in _ADVICE else name.upper()
