format: 1
title: One of each
introduction: An exercise of every kind.
exercises:
  - id: double
    title: Double it
    points: 2
    parameters: {k: 100000 to 999999 by 1}
    prompt: What is twice {{k}}?
    task: {kind: number, answer: 2 * k, tolerance: 0}
    explanation: Doubling adds a number to itself.
  - id: inverse
    title: Invert a cdf
    points: 1
    prompt: Invert $F(x) = x^2$ on $(0, 1)$.
    task: {kind: formula, answer: sqrt(u), variables: {u: 0 to 1}}
  - id: rate
    title: The rate
    points: 1
    prompt: How does a standard error fall?
    task:
      kind: choice
      options:
        - {text: With the square root of n, right: true}
        - {text: In proportion to n}
  - id: enough
    title: Enough draws
    points: 3
    prompt: Bring the standard error under 0.005.
    method: integration
    inputs: {integrand: x, lower: 0, upper: 1}
    task:
      kind: design
      free: [{input: n, start: 100, solution: 10000}]
      goals: [{figure: se, atMost: 0.005}]
  - id: why
    title: Say why
    points: 4
    prompt: Why does it work?
    task: {kind: explanation, linkOptional: true}
    explanation: The law of large numbers.
