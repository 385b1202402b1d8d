# Writes functions.csv. Run from this folder: Rscript make-functions.R
erf <- function(x) sign(x) * pchisq(2 * x^2, 1)
erfc <- function(x) 2 * pnorm(-sqrt(2) * x)
calls <- c(
  outer(c("abs", "sign", "floor", "ceiling", "round", "trunc", "exp", "expm1", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh",
          "asinh", "gamma", "lgamma", "digamma", "trigamma", "factorial", "erf", "erfc"), c(-2.5, 1e-9, 0.3, 20.5), sprintf, fmt = "%s(%g)"),
  outer(c("sqrt", "log", "log1p", "log2", "log10", "lfactorial"), c(0.001, 8, 1e100), sprintf, fmt = "%s(%g)"),
  outer(c("asin", "acos", "atanh"), c(-0.9, 1e-9), sprintf, fmt = "%s(%g)"),
  "acosh(3)", "acosh(1e200)", "atan2(-1, -2)", "beta(0.01, 3)", "lbeta(2000, 1e6)", "choose(50, 25)", "choose(5, 7)", "choose(-2, 3)",
  "choose(0.5, 4)", "lchoose(1e6, 300)", "factorial(20)", "log(8, base = 2)", "round(2.567, 2)", "-7 %% 3", "max(1, 5, 3)", "pmin(2, -1)",
  "dnorm(1, sd = 2)", "dnorm(1, 0, 2, TRUE)", "dnorm(50, log = TRUE)", "pnorm(-10)", "pnorm(9, lower.tail = FALSE)", "pnorm(1, 0, 1, FALSE)",
  "pnorm(1, lower = F)", "pnorm(-50, log.p = TRUE)", "pnorm(80, 2, 2, FALSE, TRUE)", "qnorm(1e-20)", "qnorm(-3, log.p = TRUE)",
  "qnorm(p = 0.1, mean = 3, lower.tail = FALSE)", "dexp(1)", "dexp(1, rate = 3)", "dunif(0.5)", "dgamma(1, 2, 3)", "dgamma(1, shape = 2, scale = 3)",
  "qgamma(0.1, 0.05)", "dbeta(0.2, shape1 = 2, shape2 = 3)", "dt(1, df = 3)", "df(1, 2, 3)", "dchisq(1, 3)", "dlnorm(2)", "dlogis(2)",
  "dcauchy(2, scale = 3)", "dweibull(2, 3)", "dbinom(2, size = 10, prob = 0.3)", "qbinom(0.5, 10, 0.3)", "dpois(2, lambda = 3)", "dgeom(2, 0.3)",
  "dnbinom(2, size = 3, mu = 4)", "dhyper(2, 5, 6, 4)", "ppois(2.5, 3)")
values <- sapply(calls, function(call) eval(str2lang(call)))
writeLines(c(paste("# By make-functions.R with", R.version.string), sprintf("%s; %.15g", calls, values)), "functions.csv")
