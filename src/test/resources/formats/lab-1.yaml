format: 1
title: Every field of format 1
introduction: Kept as it was first released, with accents (é) and maths ($\theta$).
exercises:
  - id: bound
    title: A valid bound
    points: 2.5
    parameters: {a: 2 to 9 by 1}
    prompt: Bound ${{a}}x$ on $(0, 1)$.
    method: rejection
    inputs: {target: "{{a}} * x", lower: 0, upper: 1, n: 2000}
    task:
      kind: design
      free:
        - {input: bound, start: 100, solution: "{{a + 0.1}}"}
        - {input: proposal, solution: "uniform(0, 1)", only: uniform, optional: true}
      goals:
        - {figure: acceptanceRate, atLeast: 0.4, atMost: 0.6, advice: Lower the bound.}
      tolerate: [poor-fit]
    hints: [The target peaks at 1., "Its height there is {{a}}."]
    explanation: The envelope should just touch the target.
  - id: break
    title: Break it
    points: 1
    prompt: Make the envelope too low.
    method: rejection
    inputs: {target: x, lower: 0, upper: 1, n: 2000}
    task:
      kind: design
      free: [{input: bound, solution: 0.5}]
      tolerate: [poor-fit]
      provoke: [envelope-violated]
  - id: cost
    title: The cost of a draw
    points: 1
    parameters: {p: "0.2, 0.25, 0.4", c: 1 to 5}
    prompt: A proposal costs {{c}} and is accepted with probability {{p}}. What does a draw cost?
    task:
      kind: number
      answer: c / p
      tolerance: 1%
      mistakes: [{answer: c * p, feedback: Rare acceptance costs more.}]
  - id: read
    title: Read a run
    points: 1
    prompt: What is the estimate?
    method: integration
    inputs: {integrand: x, lower: 0, upper: 1, n: 1000, seed: 1}
    show: charts
    task: {kind: number, figure: estimate, tolerance: 0.05}
  - id: weight
    title: A weight
    points: 1
    prompt: Give a weight, up to a constant.
    task:
      kind: formula
      answer: exp(-x)
      variables: {x: 0 to 3}
      also: [x * exp(-x)]
      anyScale: true
      mistakes: [{answer: exp(x), feedback: That is upside down.}]
  - id: sign
    title: A sign
    points: 1
    parameters: {k: "-1, 1"}
    prompt: Is {{k}} positive?
    method: normal
    show: nothing
    task:
      kind: choice
      options:
        - {id: a, text: It is., when: k > 0, feedback: Look at the sign.}
        - {id: b, text: It is not., when: k < 0}
        - {id: c, text: Its sign decides., right: true}
  - id: why
    title: Say why
    points: 4
    prompt: Why does it work?
    task: {kind: explanation, linkOptional: true}
