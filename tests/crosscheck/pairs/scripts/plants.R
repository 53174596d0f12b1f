# The made-up data that the other scripts analyse: groups of unequal size and spread.
set.seed(1953)
size <- c(5, 7, 6, 8)
plants <- data.frame(group = rep(1:4, size), light = rep(1:2, length.out = sum(size)))
plants$feed <- c("none", "half-dose", "full dose", "double")[plants$group]
plants$height <- round(rnorm(sum(size), 20 + 1.9 * plants$group, 1 + plants$group / 2), 1)
plants$mass <- round(rnorm(sum(size), 8 + plants$group * plants$light / 2, 2), 1)
plants$mass[c(2, 9, 20)] <- NA
write.csv(plants, "plants.csv", row.names = FALSE, na = "")
