# Writes stored-chains.json: some chains, and what R's posterior package (1.4.0) says of them.
# Run it in this folder with: Rscript make.R
library(posterior)
set.seed(1)
ar <- function(n, rho) as.numeric(stats::filter(rnorm(n), rho, method = "recursive"))
chains <- function(count, make) signif(sapply(seq_len(count), make), 5)
cases <- list(
  "independent" = chains(4, function(c) rnorm(100)),
  "correlated" = chains(4, function(c) ar(300, 0.9)),
  "antithetic" = chains(2, function(c) ar(200, -0.8)),
  "odd length" = chains(3, function(c) ar(101, 0.5)),
  "one chain" = chains(1, function(c) ar(400, 0.7)),
  "means apart" = chains(3, function(c) rnorm(520, 2 * c)),
  "scales apart" = chains(4, function(c) rnorm(100, 0, c^2)),
  "drifting" = chains(2, function(c) cumsum(rnorm(200))),
  "heavy tails" = chains(4, function(c) rcauchy(100)),
  "repeated draws" = chains(4, function(c) rep(rnorm(40), each = 3)),
  "counts" = chains(4, function(c) rpois(100, 6)),
  "one stuck chain" = chains(4, function(c) if (c == 1) rep(0.3, 100) else rnorm(100)),
  "very short" = chains(4, function(c) rnorm(8)),
  "each constant" = chains(4, function(c) rep(c, 50)),
  "all constant" = chains(4, function(c) rep(2.5, 50))
)
number <- function(x) if (is.na(x)) '"NaN"' else if (is.infinite(x)) '"Infinity"' else format(x, digits = 15)
entry <- function(name) {
  x <- cases[[name]]
  rows <- apply(x, 2, function(chain) paste0("[", paste(chain, collapse = ","), "]"))
  suppressWarnings(sprintf(
    '{"name": "%s", "rhat": %s, "bulkEss": %s, "tailEss": %s, "se": %s, "chains": [%s]}',
    name, number(rhat(x)), number(ess_bulk(x)), number(ess_tail(x)), number(mcse_mean(x)), paste(rows, collapse = ",")
  ))
}
writeLines(c("[", paste(sapply(names(cases), entry), collapse = ",\n"), "]"), "stored-chains.json")
