format: 1
title: The inverse transform
introduction: Run a uniform number backwards through a distribution function, and out comes a draw from that distribution.
exercises:
  - id: density-to-cdf
    title: From a density to its distribution function
    points: 2
    parameters: {s: 2 to 6 by 1, k: 2 to 5 by 1}
    practice: {s: 7 to 10 by 1}
    prompt: >
      Insurance claims have a density proportional to $1/x^{{{k + 1}}}$ for $x > {{s}}$. Write their distribution
      function $F(x)$ on that range.
    task:
      kind: formula
      answer: 1 - (s / x)^k
      variables: {x: 1.05 * s to 4 * s}
      mistakes:
        - answer: (s / x)^k
          feedback: That is the chance of a claim *above* $x$. A distribution function rises from 0 to 1.
        - answer: (s^(-k) - x^(-k)) / k
          feedback: That is the area up to $x$. Divide by the whole area, so that $F$ ends at 1.
    hints:
      - Integrate from {{s}} to $x$, and divide by the integral from {{s}} to infinity.
    explanation: >
      $F(x) = 1 - ({{s}}/x)^{{{k}}}$, a Pareto distribution. Solving $F(x) = u$ gives the sampler
      $x = {{s}}\,(1 - u)^{-1/{{k}}}$.

  - id: invert-it
    title: Invert it
    points: 2
    parameters: {s: 2 to 9 by 1, k: "1.5, 2, 2.5, 3, 4"}
    practice: {s: 10 to 20 by 2}
    prompt: >
      A bearing's life has the distribution function $F(x) = 1 - e^{-(x/{{s}})^{{{k}}}}$. Write the formula that turns a
      uniform draw $u$ into a life.
    task:
      kind: formula
      answer: s * (-log(1 - u))^(1 / k)
      variables: {u: 0 to 1}
      also: s * (-log(u))^(1 / k)
      mistakes:
        - answer: s * (-log(1 - u))^k
          feedback: To undo a power, take the root.
        - answer: (-s * log(1 - u))^(1 / k)
          feedback: The {{s}} is inside the power in $F$, so it comes outside the root.
        - answer: 1 - exp(-(u / s)^k)
          feedback: That is $F(u)$. You need the $x$ at which $F(x) = u$.
    hints:
      - Set $F(x) = u$ and undo one operation at a time, from the outside in.
    explanation: >
      $x = {{s}}\,(-\log(1 - u))^{1/{{k}}}$. Since $1 - u$ is uniform too, $u$ may stand in its place.

  - id: a-table
    title: A distribution with steps
    points: 1
    parameters: {v: 2 to 9 by 1, u: "0.15, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95"}
    practice: {v: 101 to 109 by 2}
    prompt: >
      An order is for {{v}}, {{2 * v}}, {{5 * v}} or {{10 * v}} items, with probabilities 0.1, 0.4, 0.3 and 0.2. What size of
      order does the inverse transform give for $u = {{u}}$?
    task: {kind: number, answer: "v * ifelse(u <= 0.5, 2, ifelse(u <= 0.8, 5, 10))", tolerance: 0}
    hints:
      - Add up the probabilities as you go, and stop at the first size whose running total reaches $u$.
    explanation: >
      The running totals are 0.1, 0.5, 0.8 and 1. They cut $(0, 1)$ into four pieces as long as the probabilities, and
      the draw is the size in whose piece {{u}} falls.

  - id: made-to-order
    title: A distribution made to order
    points: 3
    parameters: {m: 2 to 12 by 1}
    practice: {m: 20 to 50 by 10}
    prompt: >
      You need skewed test data with median {{m}} and mean {{2 * m}}. Invent a quantile function of $u$ that gives both
      to within 5%. Any rising formula will do.
    method: inverse-transform
    inputs: {n: 100000}
    task:
      kind: design
      free:
        - {input: quantile, start: "{{2 * m}} * u", solution: "{{8 * m}} * u^3", only: formula}
      goals:
        - figure: x.median
          atLeast: 0.95 * m
          atMost: 1.05 * m
          advice: The median is your formula's value at $u = 1/2$.
        - figure: x.mean
          atLeast: 1.9 * m
          atMost: 2.1 * m
          advice: The mean is the area under your formula from $u = 0$ to 1.
    hints:
      - Try $c\,u^k$. The ratio of its mean to its median depends on $k$ alone.
    explanation: >
      For $c\,u^k$ the median is $c/2^k$ and the mean is $c/(k + 1)$. With $k = 3$ the mean is twice the median, and
      $c = {{8 * m}}$ sets the scale. Many other formulas work too.

  - id: crude-grid
    title: What a crude table does
    points: 3
    prompt: >
      The run below replaces the normal's distribution function by straight lines between 7 knots. Describe the
      density that the draws really have, and say why. Then find roughly how many knots it takes before the test of fit
      no longer notices, and say whether the draws are then exactly normal. Attach that run.
    method: inverse-transform
    inputs: {density: exp(-x^2/2), lower: -4, upper: 4, grid: 7, n: 50000}
    task: {kind: explanation}
    hints:
      - A density is the slope of its distribution function.
    explanation: >
      A full answer says that a distribution function made of straight pieces has a density made of flat steps, which
      the histogram shows. With more knots the test passes, but the draws are still not exact: the error is only smaller
      than this many draws can reveal, and a longer run would find it again.
