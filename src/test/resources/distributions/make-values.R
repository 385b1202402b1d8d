# Writes values.csv. Run from this folder: Rscript make-values.R
# Base R lacks four of the families. They are written here in terms of ones that it has.
dlaplace <- function(x, m, s, log) dexp(abs(x - m), 1 / s, log = TRUE) - base::log(2)
plaplace <- function(q, m, s, lower.tail) {
  far <- pexp(abs(q - m), 1 / s, lower.tail = FALSE) / 2
  if ((q < m) == lower.tail) far else 1 - far
}
qlaplace <- function(p, m, s, lower.tail) m + (if (lower.tail) -1 else 1) * qexp(2 * p, 1 / s, lower.tail = FALSE)
dpareto <- function(x, s, a, log) dexp(base::log(x / s), a, log = TRUE) - base::log(x)
ppareto <- function(q, s, a, lower.tail) pexp(log1p((q - s) / s), a, lower.tail)
qpareto <- function(p, s, a, lower.tail) s * exp(qexp(p, a, lower.tail))
dtriangular <- function(x, a, m, b, log) base::log(2 / (b - a) * if (x < m) (x - a) / (m - a) else (b - x) / (b - m))
ptriangular <- function(q, a, m, b, lower.tail) {
  far <- if (q < m) (q - a)^2 / (m - a) / (b - a) else (b - q)^2 / (b - m) / (b - a)
  if ((q < m) == lower.tail) far else 1 - far
}
qtriangular <- function(p, a, m, b, lower.tail) {
  below <- if (lower.tail) p else 1 - p
  if (below < (m - a) / (b - a)) a + sqrt(below * (m - a) * (b - a)) else b - sqrt((1 - below) * (b - m) * (b - a))
}
ddiscreteuniform <- function(x, a, b, log) dunif(x, a - 1, b, log = TRUE)
pdiscreteuniform <- function(q, a, b, lower.tail) punif(q, a - 1, b, lower.tail)
qdiscreteuniform <- function(p, a, b, lower.tail) max(a, ceiling(qunif(p, a - 1, b, lower.tail)))

laws <- c(
  "uniform(-1, 3)", "normal(0, 1)", "normal(125, 15)", "exponential(1)", "exponential(0.002)", "gamma(0.05, 1)",
  "gamma(10, 5)", "gamma(50000, 2)", "beta(0.1, 0.2)", "beta(5, 2)", "beta(200, 4000)", "cauchy(1, 2)", "t(0.5)", "t(5)",
  "t(300)", "laplace(1, 2)", "lognormal(1, 0.5)", "lognormal(0, 5)", "chisq(0.3)", "chisq(7)", "f(1, 1)", "f(4, 9)",
  "weibull(0.2, 1)", "weibull(8, 3)", "pareto(5, 1)", "pareto(2, 7)", "logistic(1, 2)", "triangular(1, 2, 5)",
  "bernoulli(0.3)", "binomial(10, 0.32)", "binomial(100000, 0.001)", "binomial(1000, 0.999)", "poisson(0.01)", "poisson(4)",
  "poisson(100000)", "geometric(0.3)", "geometric(0.0001)", "negbinomial(0.1, 0.05)", "negbinomial(25, 0.4)",
  "hypergeometric(7, 9, 12)", "hypergeometric(300000, 700000, 5000)", "discreteuniform(-1, 5)")
short <- c(uniform = "unif", normal = "norm", exponential = "exp", lognormal = "lnorm", logistic = "logis", bernoulli = "binom",
           binomial = "binom", poisson = "pois", geometric = "geom", negbinomial = "nbinom", hypergeometric = "hyper")

rows <- unlist(lapply(laws, function(law) {
  call <- as.list(str2lang(law))
  family <- as.character(call[[1]])
  parameters <- c(if (family == "bernoulli") 1, call[-1])
  at <- function(letter, x, ...) do.call(paste0(letter, if (family %in% names(short)) short[[family]] else family), c(x, parameters, list(...)))
  tails <- c(1e-100, 1e-20, 1e-6, 0.1, 0.45)
  points <- suppressWarnings(c(sapply(tails, at, letter = "q", lower.tail = TRUE), sapply(tails, at, letter = "q", lower.tail = FALSE)))
  points <- sort(unique(signif(points[is.finite(points) & (abs(points) > 1e-290 | points == 0) & abs(points) < 1e140], 7)))
  points <- Filter(function(x) is.finite(at("d", x, log = TRUE)), points)
  sapply(points, function(x) sprintf("%s; %.7g; %.15g; %.15g; %.15g", law, x, at("d", x, log = TRUE),
                                     at("p", x, lower.tail = TRUE), at("p", x, lower.tail = FALSE)))
}))
writeLines(c(paste("# By make-values.R with", R.version.string), "# distribution; x; log density; cdf; survival", rows), "values.csv")
