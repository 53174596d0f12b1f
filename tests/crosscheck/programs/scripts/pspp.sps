GET DATA /TYPE=TXT /FILE='trial.csv' /DELIMITERS=',' /QUALIFIER='"' /FIRSTCASE=2
  /VARIABLES=id F3 arm A9 sex A1 site A5 age F3 weight F5.1 before F5.1 dose F1 male F1
  after F5.1 later F5.1 cured F1 relapse F1 visits F2 days F4 died F1 grade F1.
VARIABLE LABELS after 'Pressure after treatment' age 'Age in years'.
VALUE LABELS dose 0 'Control' 1 'Low dose' 2 'High dose' /male 0 'Women' 1 'Men'.
DESCRIPTIVES age after.
FREQUENCIES grade /STATISTICS=NONE.
T-TEST /TESTVAL=135 /VARIABLES=after later before.
T-TEST /GROUPS=male(0,1) /VARIABLES=after weight.
T-TEST /PAIRS=before after WITH after later (PAIRED).
ONEWAY after later BY dose /STATISTICS=HOMOGENEITY /CONTRAST=-1 0 1.
ONEWAY after BY dose /POSTHOC=TUKEY BONFERRONI.
GLM after BY dose male.
REGRESSION /VARIABLES=before dose age male /DEPENDENT=after.
REGRESSION /VARIABLES=weight age /DEPENDENT=later /STATISTICS=COEFF ANOVA CI.
LOGISTIC REGRESSION cured WITH dose age male.
CROSSTABS /TABLES=dose BY cured /STATISTICS=CHISQ /CELLS=COUNT.
CROSSTABS /TABLES=male BY cured /STATISTICS=CHISQ /CELLS=COUNT.
CORRELATIONS /VARIABLES=age before after.
NPAR TESTS /CHISQUARE=grade.
NPAR TESTS /KRUSKAL-WALLIS=after later BY dose(0,2).
NPAR TESTS /FRIEDMAN=before after later.
NPAR TESTS /MANN-WHITNEY=after BY male(0,1).
NPAR TESTS /WILCOXON=after WITH later (PAIRED).
NPAR TESTS /RUNS(MEDIAN)=weight.
NPAR TESTS /BINOMIAL(0.5)=cured.
NPAR TESTS /KOLMOGOROV-SMIRNOV(NORMAL)=after.
