"""The summaries that users of statsmodels print most."""

import pandas as pd
import statsmodels.api as sm
import statsmodels.formula.api as smf
from statsmodels.stats.anova import AnovaRM

trial, field, economy = (pd.read_csv(f"{name}.csv") for name in ("trial", "field", "economy"))
small = smf.ols("after ~ before", trial).fit()
large = smf.ols("after ~ before + C(arm) + age + sex", trial).fit()
few = smf.ols("after ~ before + weight", trial[:21]).fit()
for result in (
    large.summary(),
    few.summary2(),
    smf.ols("after ~ before + dose + age", trial).fit(cov_type="HC3").summary(),
    sm.stats.anova_lm(large),
    sm.stats.anova_lm(smf.ols("after ~ C(arm) * sex", trial).fit(), typ=2),
    sm.stats.anova_lm(small, large),
    large.f_test("age = 0, before = 0.5"),
    smf.logit("cured ~ dose + age + sex", trial).fit(disp=False).summary(),
    smf.probit("cured ~ dose + age", trial).fit(disp=False).get_margeff().summary(),
    smf.glm("visits ~ age + C(arm)", trial, family=sm.families.Poisson()).fit().summary(),
    smf.mixedlm("yield_ ~ nitrogen + variety", field.assign(yield_=field["yield"]), groups="block")
    .fit()
    .summary(),
    AnovaRM(field, "yield", "block", ["variety", "nitrogen"]).fit(),
    sm.tsa.ARIMA(economy["rate"], order=(1, 0, 1)).fit().summary(),
    sm.stats.acorr_ljungbox(economy["price"], lags=3),
    sm.stats.multicomp.pairwise_tukeyhsd(trial["after"], trial["arm"]),
):
    print(result, end="\n\n")
