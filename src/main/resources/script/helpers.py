def factorial(x):
    return special.gamma(x + 1)


def trigamma(x):
    return special.polygamma(1, x)


def lchoose(n, k):
    return special.gammaln(n + 1) - special.gammaln(k + 1) - special.gammaln(n - k + 1)


def dtable(x, values, probs):
    place = np.minimum(np.searchsorted(values, x), len(values) - 1)
    return probs[place] * (values[place] == x)


def ptable(q, values, probs):
    return np.append(0, np.cumsum(probs))[np.searchsorted(values, q, side="right")]


def qtable(p, values, probs):
    """The first value whose cumulative probability reaches p."""
    return values[np.searchsorted(np.cumsum(probs)[:-1], p)]


def invert(cdf, p):
    """The smallest x with cdf(x) >= p, by bisection on a scale that reaches far into the tails."""
    low, high = -700.0, 700.0
    for _ in range(64):
        middle = (low + high) / 2
        reached = cdf(np.sinh(middle)) >= p
        low, high = np.where(reached, low, middle), np.where(reached, middle, high)
    return np.sinh(high)


def cdf_grid(density, knots):
    """A density's cdf on a fine grid between the knots, by the midpoint rule."""
    x = np.interp(np.arange(2000 * (len(knots) - 1) + 1) / 2000, np.arange(len(knots)), knots)
    area = np.append(0, np.cumsum(density(x[1:] - np.diff(x) / 2) * np.diff(x)))
    return x, area / area[-1]


def pdensity(q, density, knots):
    return np.interp(q, *cdf_grid(density, knots))


def qdensity(p, density, knots):
    x, cdf = cdf_grid(density, knots)
    return np.interp(p, cdf, x)


def describe(name, draws):
    figures = [np.mean(draws), np.std(draws, ddof=1), *np.quantile(draws, [0.025, 0.5, 0.975], method="inverted_cdf")]
    for label, figure in zip(["mean", "sd", "2.5% point", "median", "97.5% point"], figures):
        print(f"{label} of {name} = {figure:.12g}")
