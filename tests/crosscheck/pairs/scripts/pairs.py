"""Comparisons of pairs by statsmodels and pingouin."""

import pandas as pd
import pingouin as pg
from statsmodels.formula.api import ols
from statsmodels.stats.anova import anova_lm
from statsmodels.stats.multicomp import pairwise_tukeyhsd

pd.set_option("display.width", 200, "display.max_columns", 30)
plants = pd.read_csv("plants.csv")
fit = ols("height ~ feed", plants).fit()
print(anova_lm(fit), end="\n\n")
print(pairwise_tukeyhsd(plants.height, plants.feed), end="\n\n")
print(pairwise_tukeyhsd(plants.height, plants.group, alpha=0.1), end="\n\n")
print(pg.pairwise_tukey(plants, "height", "feed"), end="\n\n")
print(pg.pairwise_tests(plants, "height", "feed", padjust="holm"), end="\n\n")
print(fit.t_test_pairwise("feed", method=["bonferroni", "sidak", "holm", "hs"]).result_frame)
