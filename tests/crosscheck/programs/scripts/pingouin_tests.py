import pandas as pd
import pingouin as pg

trial = pd.read_csv("trial.csv")
for table in (
    pg.ttest(trial.after, trial.later, paired=True),
    pg.anova(trial, "after", "arm"),
    pg.welch_anova(trial, "after", "arm"),
    pg.kruskal(trial, "after", "arm"),
    pg.pairwise_gameshowell(trial, "after", "arm"),
):
    print(table.round(4).to_string(), end="\n\n")
