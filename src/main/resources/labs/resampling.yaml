format: 1
title: Resampling
introduction: Turn weighted draws into plain ones by drawing again from among them. The result can be no better than the draws that you began with.
exercises:
  - id: expected-copies
    title: How many copies?
    points: 1
    parameters: {w: 3 to 12 by 1, size: 40 to 90 by 10}
    practice: {size: 400 to 900 by 100}
    prompt: >
      Four draws have the weights 1, 2, 4 and {{w}}. You resample {{size}} values from them. How many copies of the last
      draw do you expect?
    task:
      kind: number
      answer: size * w / (7 + w)
      tolerance: 0.5%
      mistakes:
        - answer: w / (7 + w)
          feedback: That is its chance at one pick, and there are {{size}} picks.
    hints:
      - Divide the weights by their total to get each draw's chance at one pick.
    explanation: >
      Each pick takes it with probability ${{w}}/{{7 + w}}$. The multinomial and the systematic scheme agree on this
      mean, and differ only in the spread around it.

  - id: systematic
    title: What the systematic scheme guarantees
    points: 1
    parameters: {size: "100, 200, 500", share: "0.4, 0.7, 1.3, 1.6, 2.4, 2.8"}
    practice: {size: "1000, 2000"}
    prompt: >
      You resample {{size}} values by the systematic scheme. One draw holds the share {{share / size}} of the total
      weight. How many copies of it can there be?
    task:
      kind: choice
      options:
        - {text: 0 or 1, when: share < 1, feedback: "How many spacings of the comb long is this draw's piece?"}
        - {text: 1 or 2, when: 1 < share < 2, feedback: "How many spacings of the comb long is this draw's piece?"}
        - {text: 2 or 3, when: share > 2, feedback: "How many spacings of the comb long is this draw's piece?"}
        - text: Any number from 0 to {{size}}
          feedback: That is true of the multinomial scheme, whose picks are independent.
    hints:
      - The scheme lays the weights end to end along $(0, 1)$, and drops on them a comb with teeth $1/{{size}}$ apart.
    explanation: >
      The draw's piece is {{share}} spacings long, so the number of teeth in it is that number rounded down or up.
      This is why the systematic scheme adds less noise.

  - id: lost-draws
    title: Even equal weights lose draws
    points: 2
    parameters: {k: 0.8 to 1.7 by 0.1}
    practice: {k: 2 to 3 by 0.25}
    prompt: >
      The proposal of the run below is the target itself, so all 10,000 weights are equal. You resample {{10000 * k}}
      values by the multinomial scheme. How many *distinct* draws do you expect among them?
    method: resampling
    inputs: {target: "normal(0, 1)", proposal: "normal(0, 1)", n: 10000, size: 1000, scheme: multinomial}
    task:
      kind: number
      answer: 10000 * (1 - exp(-k))
      tolerance: 3%
      mistakes:
        - answer: 10000 * exp(-k)
          feedback: That is how many are never picked.
    hints:
      - One pick misses a given draw with probability $1 - 1/10000$. What is the chance that all of them do?
    explanation: >
      A draw is never picked with probability about $e^{-{{k}}}$, and the rest appear at least once. Resampling always adds
      noise, so estimate means from the weighted draws when you can.

  - id: two-humps
    title: Cover both humps
    points: 3
    parameters: {gap: 6 to 14 by 1}
    practice: {gap: 30 to 50 by 5}
    prompt: >
      The target has humps at 0 and at {{gap}}, and the second holds twice the mass of the first. Find a proposal under which
      the 20,000 weighted draws are worth at least 15,000 from the target.
    method: resampling
    inputs: {target: "exp(-x^2/2) + 2 * exp(-(x - {{gap}})^2/2)", n: 20000, size: 1000, scheme: systematic}
    task:
      kind: design
      free:
        - input: proposal
          start: normal({{gap / 2}}, {{gap}})
          solution: mixture(0.35, logistic(0, 0.6), 0.65, logistic({{gap}}, 0.6))
          only: normal, t, logistic, mixture
      goals:
        - figure: ess
          atLeast: 15000
          advice: Draws that land between the humps, or beyond them, get almost no weight and are wasted.
    hints:
      - No single bell can do it. A mixture is written `mixture(0.5, normal(0, 2), 0.5, normal(3, 2))`.
    explanation: >
      Give each hump a component of its own, with about its share of the mass and a tail no lighter than its own. The
      weights are then nearly equal.

  - id: more-is-not-more
    title: More copies are not more information
    points: 3
    prompt: >
      The run below gives a poor picture of its target. Raise the number resampled tenfold, then put it back and raise the
      number of proposals a hundredfold. Explain what each change does and why, and attach a run that mends the real fault.
    method: resampling
    inputs: {target: "normal(3, 0.3)", proposal: "normal(0, 1)", n: 5000, size: 500}
    task: {kind: explanation}
    hints:
      - Watch the effective sample size and the number of distinct values.
    explanation: >
      A full answer says that resampling only copies the few proposals that reached the target, so a larger resample
      repeats the same values. More proposals raise the effective sample size, but slowly. The real mend is a proposal
      centred near 3 and somewhat wider than the target.
