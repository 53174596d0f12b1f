# The made-up data that the other scripts analyse.
set.seed(1967)
n <- 72
trial <- data.frame(
  id = 1:n,
  arm = rep(c("control", "low dose", "high dose"), each = n / 3),
  sex = rep(c("F", "M"), n / 2),
  site = sample(c("north", "south", "east", "west"), n, replace = TRUE),
  age = round(rnorm(n, 50, 11)),
  weight = round(rnorm(n, 76, 12), 1),
  before = round(rnorm(n, 140, 12), 1)
)
trial$dose <- rep(0:2, each = n / 3)
trial$male <- as.integer(trial$sex == "M")
trial$after <- with(trial, round(
  40 + 0.62 * before - 3.5 * dose + 0.2 * age + 2.5 * male + rnorm(n, 0, 8), 1))
trial$later <- round(trial$after - 1.5 + rnorm(n, 0, 7), 1)
trial$cured <- with(trial, rbinom(n, 1, plogis(1.2 + 0.8 * dose - 0.04 * age)))
trial$relapse <- rbinom(n, 1, 0.35)
trial$visits <- with(trial, rpois(n, exp(0.4 + 0.015 * age - 0.18 * dose)))
trial$days <- with(trial, ceiling(rexp(n, exp(-5 - 0.35 * dose + 0.02 * age))))
trial$died <- rbinom(n, 1, 0.75)
trial$grade <- with(trial, findInterval(0.6 * dose + rlogis(n), c(-0.2, 1.3)) + 1)
write.csv(trial, "trial.csv", row.names = FALSE)

field <- expand.grid(nitrogen = c(0, 40, 80, 120), variety = c("A", "B", "C"), block = 1:5)
field$yield <- with(field, round(
  60 + 0.06 * nitrogen + 2.5 * as.integer(variety) + rnorm(5, 0, 4)[block] +
    rep(rnorm(15, 0, 3), each = 4) + rnorm(60, 0, 4), 1))
write.csv(field, "field.csv", row.names = FALSE)

economy <- data.frame(
  income = 100 + cumsum(rnorm(96, 0.3)),
  rate = 5 + arima.sim(list(ar = 0.6), 96),
  exports = rnorm(96, 20, 3)
)
economy$price <- 10 + 0.4 * economy$exports + rnorm(96)
economy$spending <- with(economy,
  12 + 0.7 * income - 0.35 * rate - 0.2 * price + arima.sim(list(ar = 0.3), 96, sd = 1.5))
write.csv(round(economy, 3), "economy.csv", row.names = FALSE)
