# Writes pareto.csv. Run from this folder: Rscript make-pareto.R
set.seed(1)
samples <- list(uniform = runif(400), exponential = rexp(400), lognormal = rlnorm(400, 0, 2), short = rlnorm(30),
                half = runif(400)^-0.5, cauchy = abs(rcauchy(400)), wild = runif(100)^-3)
rows <- sapply(names(samples), function(name) {
  values <- signif(samples[[name]], 6)
  k <- suppressWarnings(loo::psis(log(values), r_eff = 1))$diagnostics$pareto_k
  sprintf("%s; %.12g; %s", name, k, paste(values, collapse = " "))
})
writeLines(c(paste("# By make-pareto.R with loo", packageVersion("loo")), "# name; Pareto k; values", rows), "pareto.csv")
