# Long names in a narrow console make R wrap its tables.
options(width = 60)
d <- read.csv("trial.csv", stringsAsFactors = TRUE)
d$systolic_pressure_at_enrolment <- d$before
d$treatment_allocation <- d$arm
fit <- lm(after ~ systolic_pressure_at_enrolment + treatment_allocation + age, data = d)
summary(fit)
anova(fit)
summary(glm(cured ~ systolic_pressure_at_enrolment + treatment_allocation, binomial, data = d))
summary(aov(later ~ treatment_allocation * sex + systolic_pressure_at_enrolment, data = d))
t.test(d$after / 1000, d$systolic_pressure_at_enrolment / 1000, var.equal = TRUE)
options(width = 40, show.signif.stars = FALSE, digits = 10)
t.test(after ~ sex, data = d)
anova(lm(after ~ arm + sex, data = d))
