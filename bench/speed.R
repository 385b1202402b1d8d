# The speed benchmark's jobs as vectorised R, and Metropolis as a loop. Prints each one's median time in milliseconds.

n <- 1e7
set.seed(1)
summarise <- function(values) c(mean(values), sd(values) / sqrt(length(values)))

jobs <- list(
  integral = function() {
    x <- runif(n)
    summarise(exp(-x^2 / 2))
  },
  tail = function() {
    x <- 4 + rexp(n)
    summarise(dnorm(x) / dexp(x - 4))
  },
  rejection = function() {
    bound <- 30 * 0.8^4 * 0.2
    x <- runif(n * bound * 1.002)
    keep <- bound * runif(length(x)) <= 30 * x^4 * (1 - x)
    summarise(head(x[keep], n))
  },
  darts = function() {
    x <- runif(n, -1, 1)
    y <- runif(n, -1, 1)
    summarise(4 * (x^2 + y^2 <= 1))
  },
  metropolis = function() {
    steps <- 1e6
    log_target <- function(x) -x^4 + x
    moves <- rnorm(steps, 0, 1.5)
    log_u <- log(runif(steps))
    draws <- numeric(steps)
    x <- 0
    here <- log_target(x)
    for (i in seq_len(steps)) {
      there <- log_target(x + moves[i])
      if (log_u[i] < there - here) {
        x <- x + moves[i]
        here <- there
      }
      draws[i] <- x
    }
    summarise(draws)
  }
)

cat("versions R", as.character(getRversion()), "\n")
for (name in names(jobs)) {
  times <- replicate(1 + as.integer(commandArgs(TRUE)[1]), system.time(jobs[[name]]())[["elapsed"]])
  cat(name, 1000 * median(times[-1]), "\n")
}
