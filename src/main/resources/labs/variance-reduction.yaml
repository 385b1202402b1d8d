format: 1
title: Variance reduction
introduction: More draws are the dear way to a smaller error. Pair them, spread them out or subtract what you already know, and the same work goes much further.
exercises:
  - id: antithetic-pair
    title: An antithetic pair
    points: 1
    parameters: {a: 1.5 to 4 by 0.25}
    practice: {a: 5 to 8 by 1}
    prompt: >
      You estimate $\int_0^1 e^{{{a}}x}\,dx$ with antithetic pairs. Write the estimate that one pair gives, as a
      formula in its uniform draw $u$.
    task:
      kind: formula
      answer: (exp(a * u) + exp(a * (1 - u))) / 2
      variables: {u: 0 to 1}
      mistakes:
        - answer: exp(a * u) + exp(a * (1 - u))
          feedback: Each of the two terms estimates the whole integral, so their sum estimates twice it.
        - answer: (exp(a * u) + exp(-a * u)) / 2
          feedback: The partner of $u$ must be uniform on $(0, 1)$ too, and $-u$ is not.
    hints:
      - Reflect $u$ in the middle of the range. The reflection is as uniform as $u$ is.
    explanation: >
      Both $u$ and $1 - u$ are uniform, so the average of the integrand at the two is unbiased. The integrand rises, so
      when one value is high the other is low and their errors partly cancel.

  - id: worth-of-a-pair
    title: What a pair is worth
    points: 1
    parameters: {r: 0.6 to 0.96 by 0.02}
    practice: {r: 0.2 to 0.5 by 0.05}
    prompt: >
      For some integrand, $f(U)$ and $f(1 - U)$ have correlation $-{{r}}$. By what factor do antithetic pairs cut the
      variance, against plain Monte Carlo with the same number of evaluations of $f$?
    task:
      kind: number
      answer: 1 / (1 - r)
      tolerance: 1%
      mistakes:
        - answer: 2 / (1 - r)
          feedback: A pair costs two evaluations, so compare it with the mean of *two* independent draws.
        - answer: 1 - r
          feedback: That is the share of the variance that is left. The factor is its reciprocal.
    hints:
      - The variance of $(A + B)/2$ is $\sigma^2 (1 + \rho)/2$ when each has variance $\sigma^2$.
    explanation: >
      A pair has variance $\sigma^2(1 + \rho)/2$ and two independent draws have $\sigma^2/2$. The ratio is
      $1/(1 + \rho)$, here $1/{{1 - r}}$.

  - id: when-pairs-hurt
    title: Do pairs always help?
    points: 1
    parameters: {c: "0.05, 0.1, 0.15, 0.45, 0.47, 0.5, 0.53, 0.55, 0.85, 0.9"}
    practice: {c: "0.2, 0.48, 0.52, 0.8"}
    prompt: >
      You estimate $\int_0^1 (x - {{c}})^2\,dx$ with antithetic pairs in place of as many independent evaluations.
      Sketch the integrand, and predict what happens.
    task:
      kind: choice
      options:
        - text: The variance falls.
          when: abs(c - 0.5) > 0.2
          feedback: That needs $f(1 - u)$ to be low when $f(u)$ is high. Compare $f(0)$ with $f(1)$.
        - text: The variance rises.
          when: abs(c - 0.5) < 0.1
          feedback: That needs $f(u)$ and $f(1 - u)$ to be high together. Compare $f(0)$ with $f(1)$.
        - text: The variance is the same, since the number of evaluations is.
          feedback: Only if the two values of a pair are uncorrelated.
        - text: The estimate becomes biased.
          feedback: Each point of a pair is uniform, so the mean is right however they are related.
    hints:
      - Split the integrand into a part that is symmetric about $1/2$ and a part that changes sign there.
    explanation: >
      A pair cancels the part of $f$ that is odd about $1/2$, and evaluates the symmetric part twice for nothing. A nearly
      monotone integrand gains; a nearly symmetric one has its variance almost doubled.

  - id: hundredfold
    title: Cut the variance a hundredfold
    points: 3
    parameters: {a: 1.5 to 2.3 by 0.1}
    practice: {a: -2.3 to -1.5 by 0.2}
    prompt: >
      Find a control variate for $\int_0^1 e^{{{a}}x}\,dx$ that cuts the variance at least a hundredfold. It must be a
      polynomial of degree two at most. The method finds the best multiple of your control, so only its shape matters.
    method: integration
    inputs: {integrand: "exp({{a}} * x)", lower: 0, upper: 1, technique: control, n: 20000}
    task:
      kind: design
      free:
        - {input: control, start: x, solution: "(x - 0.5) + {{a / 2}} * (x - 0.5)^2", only: quadratic}
      goals:
        - figure: varianceRatio
          atLeast: 100
          advice: The ratio is $1/(1 - \rho^2)$, so you need a correlation of 0.995. Match the curve's bend as well as its slope.
    hints:
      - A straight line leaves the curvature unexplained. Try a Taylor series to second order.
      - A Taylor series is best near its centre. Which centre suits the whole of $(0, 1)$?
    explanation: >
      About the midpoint, with $t = x - 1/2$, the integrand is proportional to $1 + at + a^2t^2/2 + \dots$ with
      $a = {{a}}$. Constants and scale do not matter, which leaves $t + at^2/2$. Only the cubic remainder is then left
      to chance.

  - id: strata
    title: Cutting the range into strata
    points: 2
    parameters: {k: 4 to 20 by 1}
    practice: {k: 25 to 50 by 5}
    prompt: >
      You estimate $\int_0^1 x\,dx$ by cutting $(0, 1)$ into {{k}} equal strata and drawing one point in each. By what
      factor is the variance smaller than that of {{k}} independent draws?
    task:
      kind: number
      answer: k^2
      tolerance: 1%
      mistakes:
        - answer: k
          feedback: That is the factor for the standard deviation.
        - answer: k^3
          feedback: That compares with a single draw. Plain Monte Carlo gets {{k}} draws too.
    hints:
      - A uniform draw on a range of width $w$ has variance $w^2/12$.
    explanation: >
      Each point now has variance $1/(12 \cdot {{k}}^2)$ in place of $1/12$, and both estimates average {{k}} independent
      points. Any smooth integrand is nearly straight within a stratum, so the gain grows like the square of their number.

  - id: many-dimensions
    title: Even points in many dimensions
    points: 3
    prompt: >
      The run below uses Sobol points in 2 dimensions. Note its variance ratio, then change `u[2]` to `u[8]` and to
      `u[20]`. Describe what happens to the gain, and explain why. Attach one of the runs.
    method: integration
    inputs: {integrand: prod(0.5 + u), over: "u[2] from 0 to 1", technique: sobol, n: 16384}
    task: {kind: explanation}
    hints:
      - How many points would it take to put just one in each corner of a 20-dimensional cube?
    explanation: >
      A full answer reports a gain that is huge in 2 dimensions and far smaller in 20, and explains that a fixed number
      of points can be even in each coordinate and in small groups of them, but not in all at once. As the dimension
      grows, more of this product's variance comes from many coordinates acting together.
