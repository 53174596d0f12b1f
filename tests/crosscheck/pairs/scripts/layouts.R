# R's numbers in the layouts of SPSS, SAS, Minitab, JASP and jamovi. None of those printed them.
output <- commandArgs(TRUE)[1]
d <- read.csv("plants.csv")
fit <- aov(height ~ factor(group), d)
n <- tapply(d$height, d$group, length)
m <- tapply(d$height, d$group, mean)
v <- tapply(d$height, d$group, var) / n
both <- subset(expand.grid(j = 1:4, i = 1:4), i != j)
both <- within(both, {
  diff <- m[i] - m[j]
  se <- sigma(fit) * sqrt(1 / n[i] + 1 / n[j])
  t <- diff / se
  plain <- 2 * pt(-abs(t), 22)
  tukey <- ptukey(sqrt(2) * abs(t), 4, 22, lower.tail = FALSE)
  half <- qtukey(0.95, 4, 22) * se / sqrt(2)
  own_se <- sqrt(v[i] + v[j])
  own_df <- own_se^4 / (v[i]^2 / (n[i] - 1) + v[j]^2 / (n[j] - 1))
  games <- ptukey(sqrt(2) * abs(diff) / own_se, 4, own_df, lower.tail = FALSE)
  own_half <- qtukey(0.95, 4, own_df) * own_se / sqrt(2)
})
once <- subset(both, i < j)
save <- function(name, ...) writeLines(c(...), file.path(output, name))
first <- function(x) ifelse(duplicated(x), "", x)
p4 <- function(p) ifelse(p < 1e-4, "<.0001", sprintf("%.4f", p))
p3 <- function(p) ifelse(p < 1e-3, "< .001", sprintf("%.3f", p))

spss <- function(method, error, p, reach) with(both, gsub("\\b0\\.", ".", sprintf(
  "%s\t%s\t%d\t%.5f%s\t%.5f\t%.3f\t%.4f\t%.4f", first(rep(method, 12)), first(i), j, diff,
  ifelse(p < 0.05, "*", ""), error, p, diff - reach, diff + reach)))
z <- with(once, (tapply(rank(d$height), d$group, mean)[i] - tapply(rank(d$height), d$group, mean)[j]))
z_se <- with(once, sqrt(26 * 27 / 12 * (1 / n[i] + 1 / n[j])))
save("spss.tsv",
  "Multiple Comparisons", "Dependent Variable: height",
  "\t(I) group\t(J) group\tMean Difference (I-J)\tStd. Error\tSig.\t95% Confidence Interval\t",
  "\t\t\t\t\t\tLower Bound\tUpper Bound",
  with(both, spss("Tukey HSD", se, tukey, half)),
  with(both, spss("Games-Howell", own_se, games, own_half)),
  "*. The mean difference is significant at the 0.05 level.", "", "",
  "Pairwise Comparisons of group",
  "Sample 1-Sample 2\tTest Statistic\tStd. Error\tStd. Test Statistic\tSig.\tAdj. Sig.a",
  with(once, sprintf("g%d-g%d\t%.3f\t%.3f\t%.3f\t%.3f\t%.3f", i, j, z, z_se, z / z_se,
    2 * pnorm(-abs(z / z_se)), p.adjust(2 * pnorm(-abs(z / z_se)), "bonferroni"))),
  "Each row tests the null hypothesis that the two distributions are the same.",
  "a. Significance values have been adjusted by the Bonferroni correction for multiple tests.")

matrix_line <- function(row, label, cells) {
  line <- rep("", 4)
  line[-row] <- cells[both$i == row]
  trimws(paste0(sprintf("%14s", c(label, line)), collapse = ""), "right")
}
sas_matrix <- function(p) c(
  "                                        height      LSMEAN",
  "                        group           LSMEAN      Number", "",
  sprintf("%25d %20.7f %11d", 1:4, m, 1:4), "", "",
  "                       Least Squares Means for Effect group",
  "                    t for H0: LSMean(i)=LSMean(j) / Pr > |t|", "",
  "                           Dependent Variable: height", "",
  paste(sprintf("%14s", c("i/j", 1:4)), collapse = ""), "",
  sapply(1:4, function(i) c(matrix_line(i, i, sprintf("%.5f", both$t)), matrix_line(i, "", p4(p)))),
  "", "")
save("sas.lst",
  "                                The GLM Procedure", "", "Dependent Variable: height", "",
  "                                      Sum of",
  "Source                      DF       Squares    Mean Square   F Value   Pr > F", "",
  "Model                        3   185.3523452     61.7841151     11.43   0.0001",
  "Error                       22   118.9476548      5.4067116",
  "Corrected Total             25   304.3000000", "", "",
  "                               Least Squares Means",
  "                Adjustment for Multiple Comparisons: Tukey-Kramer", "",
  sas_matrix(both$tukey),
  "                               Least Squares Means", "",
  sas_matrix(both$plain),
  "                        Differences of Least Squares Means", "",
  "                                   Standard",
  "Effect   group  _group   Estimate     Error    DF   t Value   Pr > |t|   Adjustment      Adj P", "",
  with(once, sprintf("group    %d      %d %15.4f %9.4f    22 %9.2f %10s   Tukey-Kramer %8s",
    i, j, diff, se, t, p4(plain), p4(tukey))), "", "",
  "                     Differences of group Least Squares Means",
  "                 Adjustment for Multiple Comparisons: Bonferroni", "",
  "                                  Standard",
  "   group    _group    Estimate       Error       DF    t Value    Pr > |t|     Adj P", "",
  with(once, sprintf("%4d %8d %16.4f %11.4f       22 %10.2f %11s %9s",
    i, j, diff, se, t, p4(plain), p4(p.adjust(plain, "bonferroni")))))

save("minitab.txt",
  "Analysis of Variance", "", "Source  DF  Adj SS  Adj MS  F-Value  P-Value",
  "group    3   185.4  61.784    11.43    0.000", "Error   22   118.9   5.407", "Total   25   304.3", "",
  "Tukey Simultaneous Tests for Differences of Means", "",
  "Difference  Difference       SE of                           Adjusted",
  "of Levels     of Means  Difference      95% CI      T-Value   P-Value",
  with(once, sprintf("%d - %d %16.2f %11.2f  (%5.2f, %5.2f) %8.2f %9.3f",
    j, i, -diff, se, -diff - half, half - diff, -t, tukey)))

row <- function(...) paste0("<tr><td>", paste(..., sep = "</td><td>"), "</td></tr>")
table <- function(title, head, ...) c(
  paste0("<h3>", title, "</h3><table>"), gsub("td>", "th>", do.call(row, as.list(head))),
  gsub("< ", "&lt; ", c(...)), "</table>")
layer <- function(i, label, name, cells) do.call(row, as.list(
  c(label, name, rep("", i - 1), "—", cells[once$i == i])))
save("post_hoc.html", "<html><body>",
  table("Post Hoc Comparisons - group",
    c("", "", "Mean Difference", "SE", "df", "t", "p<sub>tukey</sub>", "p<sub>holm</sub>", "p<sub>sidak</sub>"),
    with(once, row(first(i), j, sprintf("%.3f", diff), sprintf("%.3f", se), 22, sprintf("%.3f", t),
      p3(tukey), p3(p.adjust(plain, "holm")), p3(1 - (1 - plain)^6)))),
  table("Games-Howell Post-Hoc Test – height", c("", "", "none", "half", "full", "double"),
    with(once, sapply(1:4, function(i) c(
      layer(i, c("none", "half", "full", "double")[i], "Mean difference", sprintf("%.2f", diff)),
      layer(i, "", "t-value", sprintf("%.3f", diff / own_se)),
      layer(i, "", "df", sprintf("%.2f", own_df)),
      layer(i, "", "p-value", p3(games)))))),
  "</body></html>")
