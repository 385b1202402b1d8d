cbrt <- function(x) sign(x) * abs(x)^(1 / 3)

erfc <- function(x) 2 * pnorm(-sqrt(2) * x)

erf <- function(x) sign(x) * pchisq(2 * x^2, 1)

# log(exp(a) + exp(b)), without underflow
log_add <- function(a, b) {
  high <- ifelse(a > b, a, b)
  ifelse(is.finite(high), high + log1p(exp(-abs(a - b))), high)
}

dlaplace <- function(x, location, scale, log = FALSE) {
  log_density <- -abs(x - location) / scale - base::log(2 * scale)
  if (log) log_density else exp(log_density)
}

plaplace <- function(q, location, scale, lower.tail = TRUE) {
  z <- (if (lower.tail) q - location else location - q) / scale
  ifelse(z < 0, exp(z) / 2, 1 - exp(-z) / 2)
}

qlaplace <- function(p, location, scale, lower.tail = TRUE) {
  z <- ifelse(p < 0.5, log(2 * p), -log(2 * (1 - p)))
  location + scale * (if (lower.tail) z else -z)
}

rlaplace <- function(n, location, scale) location + scale * (rexp(n) - rexp(n))

dpareto <- function(x, scale, shape, log = FALSE) {
  log_density <- base::log(x >= scale) + base::log(shape / scale) - (shape + 1) * base::log(pmax(x / scale, 1))
  if (log) log_density else exp(log_density)
}

ppareto <- function(q, scale, shape, lower.tail = TRUE) pexp(log(pmax(q / scale, 1)), shape, lower.tail)

qpareto <- function(p, scale, shape, lower.tail = TRUE) scale * exp(qexp(p, shape, lower.tail))

rpareto <- function(n, scale, shape) scale * runif(n)^(-1 / shape)

dtriangular <- function(x, min, mode, max, log = FALSE) {
  height <- pmin((x - min) / (mode - min), (max - x) / (max - mode), na.rm = TRUE)
  density <- 2 * pmax(height, 0) / (max - min)
  if (log) base::log(density) else density
}

ptriangular <- function(q, min, mode, max, lower.tail = TRUE) {
  z <- pmin(pmax((q - min) / (max - min), 0), 1)
  peak <- (mode - min) / (max - min)
  p <- ifelse(z < peak, z^2 / peak, ifelse(z < 1, 1 - (1 - z)^2 / (1 - peak), 1))
  if (lower.tail) p else 1 - p
}

qtriangular <- function(p, min, mode, max, lower.tail = TRUE) {
  if (!lower.tail) p <- 1 - p
  peak <- (mode - min) / (max - min)
  min + (max - min) * ifelse(p < peak, sqrt(p * peak), 1 - sqrt((1 - p) * (1 - peak)))
}

rtriangular <- function(n, min, mode, max) qtriangular(runif(n), min, mode, max)

ddiscreteuniform <- function(x, min, max, log = FALSE) {
  mass <- (x >= min & x <= max & x == round(x)) / (max - min + 1)
  if (log) base::log(mass) else mass
}

pdiscreteuniform <- function(q, min, max, lower.tail = TRUE) punif(floor(q), min - 1, max, lower.tail)

qdiscreteuniform <- function(p, min, max, lower.tail = TRUE) pmax(ceiling(qunif(p, min - 1, max, lower.tail)), min)

rdiscreteuniform <- function(n, min, max) floor(runif(n, min, max + 1))

dtable <- function(x, values, probs) replace(x, TRUE, c(0, probs)[match(x, values, 0) + 1])

ptable <- function(q, values, probs) replace(q, TRUE, c(0, cumsum(probs))[findInterval(q, values) + 1])

# The first value whose cumulative probability reaches p
qtable <- function(p, values, probs) {
  replace(p, TRUE, values[findInterval(p, head(cumsum(probs), -1), left.open = TRUE) + 1])
}

# The smallest x with cdf(x) >= p, by bisection on a scale that reaches far into the tails
invert <- function(cdf, p) {
  low <- 0 * p - 700
  high <- 0 * p + 700
  for (step in 1:64) {
    middle <- (low + high) / 2
    reached <- cdf(sinh(middle)) >= p
    high <- ifelse(reached, middle, high)
    low <- ifelse(reached, low, middle)
  }
  sinh(high)
}

# A density's cdf on a fine grid between the knots, by the midpoint rule
cdf_grid <- function(density, knots) {
  x <- approx(knots, n = 2000 * (length(knots) - 1) + 1)$y
  area <- cumsum(c(0, density(x[-1] - diff(x) / 2) * diff(x)))
  list(x = x, p = area / max(area))
}

pdensity <- function(q, density, knots) {
  grid <- cdf_grid(density, knots)
  approx(grid$x, grid$p, q, rule = 2, ties = "ordered")$y
}

qdensity <- function(p, density, knots) {
  grid <- cdf_grid(density, knots)
  approx(grid$p, grid$x, p, ties = "ordered")$y
}

describe <- function(name, draws) {
  figures <- c(mean(draws), sd(draws), quantile(draws, c(0.025, 0.5, 0.975), type = 1))
  cat(sprintf("%s of %s = %.12g\n", c("mean", "sd", "2.5% point", "median", "97.5% point"), name, figures), sep = "")
}
