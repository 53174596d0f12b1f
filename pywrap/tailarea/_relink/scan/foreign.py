"""Routines of IMSL that tailarea lacks, and of three libraries whose source is public."""

import re

# The double-precision twin of each has a D in front.
_IMSL = """
    ai akerdf aks1df aks2df alnrel amach amillr beta betndf betnin betnpr betpr bindf binom binpr
    bnrdf bs1gd bsint bsnak bsval bsi0 bsi1 bsj0 bsj1 bsjs bsk0 bsk1 bsks bsy0 bsy1 bconf bcong
    bclsf bclsj bcpol bvpfd bvpms cbjs chfac chigf chipr corvc covpl csakm csdec csder csiez csint
    csitg csndf csnin csnpr cssmh csval ctchi e1 ei eqtil erfci erfi evasf evccg evchf evcrg evcsf
    evlrg evlsf expdf expin fac fcost fdhes fdjac fftcb fftcf fftrb fftrf fft2d fft2b fndf fnin
    fnlsq fpr fqrul gamin gampr gcdf gcin gqrul gvcrg gvcsp hypdf hyppr imach ivmrk ivpag ivprk
    ksone kstwo lconf lcong lfdrg lfsrg lftds lftrg lincg linds linrg linrt lsacg lsads lsarg lsasf
    lsbrr lslcg lslds lslrg lslsf lsltr lsqrr lsvrr lsgrr mrrrr murrv mxtxf mxtyf mxytf nconf neqnf
    neqnj nnlpf ordst permu poidf poipr princ qand qdag qdagi qdagp qdags qdawo qdng qdval qprog
    ranks rcurv rgivn rline rlse rnbet rnbin rnchi rnchy rnexp rngam rngda rnget rnlin rnlnl rnmtn
    rnmvn rnnoa rnnof rnnor rnopt rnper rnpoi rnset rnsri rnstt rnun rnund rnunf rnwib rone svign
    svrgn svrgp tndf tnin tnpr tpr trnrr twodq twomv umcgf umiah umidh uminf uming umpol unlsf unlsj
    uvmgs uvmif uvsta wrcrn wrirl wrirn wropt wrrrl wrrrn zanly zbren zplrc zporc zreal
    erset iercd n1rty iwkin cpsec tdate timdy
    dcadre dgear dverk eigch eigrf eigrs fft2c fftrc ggamr ggbn ggchs ggexn ggnml ggnqf ggnsm ggper
    ggpos ggubfs ggubs ggud icsccu icsevu leqt1f leqt1p leqt2f linv1f linv1p linv2f linv3f ludatf
    ludecp mdbin mdchn mdhyp mdsmr mdtn mdtps merfci merfi uerset uertst ugetio vmulff vmulfm vsrta
    vsrtr zscnt zspow zxmin zxmwd zxssq"""
# Subroutines of IMSL's editions before 1987, and the functions that replaced them.
_REPLACED = """
    mdbeta:betdf mdbeti:betin mdch:chidf mdchi:chiin mdfd:fdf mdfdre:fdf mdfi:fin mdgam:gamdf
    mdnor:anordf mdnris:anorin mdsti:tin mdtd:tdf"""
_PUBLIC = {
    "CERNLIB": """
        chisin cltou cutol datime ddilog denlan deqn dfreq dgausn dgauss dinv dislan divdif flpsor
        freq gamdis gausin hbook1 hbook2 hbookn hf1 hf2 hfill hfn histdo hlimit hprint hrend hropen
        hrout lenocc minuit mncomd mnexcm mninit mnparm mnpout mnstat norran prob probkl ranlan
        ranlux ranmar rinv rluxgo rnorml rnormx sortzv studin studis timex ucopy uzero vzero""",
    "DCDFLIB": """
        bratio cdfbet cdfbin cdfchi cdfchn cdff cdffnc cdfgam cdfnbn cdfnor cdfpoi cdft cdftnc
        cumbet cumbin cumchi cumchn cumf cumfnc cumgam cumnbn cumnor cumpoi cumt dinvnr gaminv
        gratio ipmpar spmpar""",
    "SLATEC": """
        albeta d1mach dbesi dbesj dbesk dbesy dbeta dbinom ddeabm dfac dfzero dgami dgamic dgamit
        dgamln dgaus8 dlbeta dnls1e dnsqe dpchfe dpchim dpolft dpsi dqag dqagi dqags dsort fzero
        gami gamic gamit i1mach isort qag qagi qags r1mach ssort xermsg xerror""",
}

_SUCCESSORS = dict(pair.split(":") for pair in _REPLACED.split())
_IMSL_NAMES = {*_IMSL.split(), *_SUCCESSORS}
_LIBRARY_OF = {name: library for library, names in _PUBLIC.items() for name in names.split()}
_IMSL_MODULE = re.compile(
    r"(ms)?imsl\w*|numerical_libraries\w*|linear_operators|(lin_\w+|rand_gen|fast_\d?dft)_int"
)
IMSL_HEADER = re.compile(r"link_f(nl|90)_\w+\.h", re.IGNORECASE)


def is_imsl(name: str) -> bool:
    """Return whether a routine's name is known to be IMSL's."""
    stems = {name, re.sub(r"^([sd]_|d)", "", name)}
    return name not in _LIBRARY_OF and bool(stems & _IMSL_NAMES)


def is_imsl_module(name: str) -> bool:
    """Return whether a module's name is known to be IMSL's."""
    return bool(_IMSL_MODULE.fullmatch(name)) or (name.endswith("_int") and is_imsl(name[:-4]))


def describe_imsl(name: str) -> str:
    """Return the name, with the function that replaced it if tailarea has that."""
    if name in _SUCCESSORS:
        return f"{name.upper()}: the function {_SUCCESSORS[name].upper()} replaced it, and is here"
    return name.upper()


def public_library(name: str) -> str:
    """Return the library with public source that has a routine of this name, if one has."""
    return _LIBRARY_OF.get(name, "")
