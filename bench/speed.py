"""The speed benchmark's jobs as vectorised NumPy and SciPy. Prints each one's median time in milliseconds."""

import statistics
import sys
import time

import numpy as np
import scipy
from scipy.stats.sampling import NumericalInversePolynomial

N = 10**7
rng = np.random.default_rng(1)


def summary(values):
    return values.mean(), values.std(ddof=1) / np.sqrt(len(values))


def integral():
    x = rng.random(N)
    return summary(np.exp(-(x**2) / 2))


def tail():
    excess = rng.exponential(size=N)
    x = 4 + excess
    return summary(np.exp(excess - x**2 / 2) / np.sqrt(2 * np.pi))


def rejection():
    bound = 30 * 0.8**4 * 0.2
    x = rng.random(int(N * bound * 1.002))
    keep = bound * rng.random(len(x)) <= 30 * x**4 * (1 - x)
    return summary(x[keep][:N])


def darts():
    x = rng.uniform(-1, 1, N)
    y = rng.uniform(-1, 1, N)
    return summary(4.0 * (x**2 + y**2 <= 1))


class Quartic:
    def pdf(self, x):
        return np.exp(-(x**4) + x)


def inversion():
    return summary(NumericalInversePolynomial(Quartic(), u_resolution=1e-10, random_state=rng).rvs(N))


print("versions", f"NumPy {np.__version__}, SciPy {scipy.__version__}")
for job in (integral, tail, rejection, darts, inversion):
    times = []
    for _ in range(1 + int(sys.argv[1])):
        start = time.perf_counter()
        job()
        times.append(1000 * (time.perf_counter() - start))
    print(job.__name__, statistics.median(times[1:]))
