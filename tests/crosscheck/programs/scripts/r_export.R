# Results as people save them for a spreadsheet.
d <- read.csv("trial.csv", stringsAsFactors = TRUE)
fit <- lm(after ~ before + arm + age + sex, data = d)
write.csv(anova(fit), "r_anova.csv")
write.csv2(anova(lm(later ~ arm * sex, data = d)), "r_anova_semicolons.csv")
write.csv(coef(summary(fit)), "r_coefficients_without_df.csv")
write.csv(coef(summary(glm(cured ~ arm + age + sex, binomial, data = d))), "r_logistic.csv")

measures <- c("age", "weight", "before", "after", "later", "visits", "days")
welch <- do.call(rbind, lapply(measures, function(name) {
  with(t.test(d[[name]] ~ d$sex),
       data.frame(measure = name, t = statistic, df = parameter, p = p.value))
}))
write.csv(transform(welch, p.adj = p.adjust(p, "fdr")), "r_welch.csv", row.names = FALSE)
write.table(transform(welch, t = round(t, 2), df = round(df, 1), p = signif(p, 3)),
            "r_welch_rounded.tsv", sep = "\t", quote = FALSE, row.names = FALSE)

counts <- do.call(rbind, lapply(c("arm", "sex", "site", "grade"), function(name) {
  with(suppressWarnings(chisq.test(d[[name]], d$cured)),
       data.frame(factor = name, X.squared = statistic, df = parameter, p.value = p.value))
}))
write.csv(counts, "r_chi_square.csv", row.names = FALSE)
