format: 1
title: Rejection sampling
introduction: Throw points under an envelope and keep those under the target. The craft is an envelope that is tight, and never too low.
exercises:
  - id: lowest-box
    title: The lowest box
    points: 1
    parameters: {a: 2 to 4 by 1, b: 2 to 5 by 1}
    practice: {a: 6 to 8 by 1, b: 6 to 8 by 1}
    prompt: >
      The target is $f(x) = x^{{{a}}}(1 - x)^{{{b}}}$ on $(0, 1)$, and the proposal $g$ is uniform there. What is the
      smallest $M$ with $f \le M g$ everywhere?
    task:
      kind: number
      answer: (a / (a + b))^a * (b / (a + b))^b
      tolerance: 0.5%
      mistakes:
        - answer: a / (a + b)
          feedback: That is *where* the target peaks. $M$ is how high it is there.
        - answer: (a / (a + b))^a * (b / (a + b))^b / beta(a + 1, b + 1)
          feedback: That is the bound for the normalised density. Use $f$ as it is given; rejection needs no constant.
    hints:
      - Since $g = 1$, you need the maximum of $f$. Differentiate $\log f$.
    explanation: The peak is at $x = {{a}}/{{a + b}}$, and $M$ is the value of $f$ there.

  - id: chance-of-keeping
    title: The chance of keeping a draw
    points: 2
    parameters: {r: 0.5 to 1.75 by 0.125}
    practice: {r: 2 to 3 by 0.25}
    prompt: >
      The target is $e^{-x^2/2}$ for $x > 0$, and the proposal is exponential with rate {{r}}. With the smallest valid
      $M$, what is the probability that a proposed $x$ is accepted?
    task:
      kind: formula
      answer: exp(-(x - r)^2 / 2)
      variables: {x: 0 to 4}
      mistakes:
        - answer: exp(r * x - x^2 / 2) / r
          feedback: That is $f/g$, which passes 1. Divide it by its maximum, $M$.
    hints:
      - The probability is $f(x) / (M g(x))$, and the smallest $M$ makes its maximum exactly 1.
      - Complete the square in the exponent of $f/g$.
    explanation: >
      $f/g$ is proportional to $e^{{{r}}x - x^2/2}$, and so to $e^{-(x - {{r}})^2/2}$. That has the maximum 1, at
      $x = {{r}}$, where the envelope touches the target.

  - id: type-the-bound
    title: As low as you dare
    points: 2
    parameters: {s: 1 to 3 by 0.25}
    practice: {s: 4 to 6 by 0.5}
    prompt: >
      The target is $x^2 e^{-x/{{s}}}$ for $x > 0$, and the proposal is the exponential with the same mean, {{3 * s}}.
      Find a bound $M$ that is valid and accepts at least 52% of the proposals.
    method: rejection
    inputs: {target: "x^2 * exp(-x / {{s}})", lower: 0, proposal: "exponential(1 / {{3 * s}})", n: 20000}
    task:
      kind: design
      free:
        - {input: bound, start: "{{round(12 * s^3)}}", solution: "{{round(3.66 * s^3, 2) + 0.01}}"}
      goals:
        - figure: acceptanceRate
          atLeast: 0.52
          advice: The acceptance rate is the target's area over $M$, so lower $M$ until the envelope just touches.
    hints:
      - Maximise $f/g$, remembering that $g$ includes its rate as a factor.
      - A bound that is too low accepts more, but the draws are then not from the target. Round up.
    explanation: >
      $f/g$ peaks at $x = {{3 * s}}$, where it is $27 \cdot {{s}}^3/e^2$. The target's area is $2 \cdot {{s}}^3$, so the
      best acceptance rate is $2e^2/27 = 0.547$.

  - id: seventy-percent
    title: Accept seven in ten
    points: 3
    parameters: {a: 4 to 12 by 1}
    practice: {a: 30 to 50 by 5}
    prompt: >
      Find a proposal for the target $x^{{{a}}} e^{-x}$, $x > 0$, that accepts at least 70% under a valid envelope.
      The bound $M$ is found for you.
    method: rejection
    inputs: {target: "x^{{a}} * exp(-x)", lower: 0, n: 20000}
    task:
      kind: design
      free:
        - input: proposal
          start: exponential(1 / {{a + 1}})
          solution: "{{a + 0.5}} + {{round(sqrt(a + 1), 2)}} * t(3)"
          only: exponential, cauchy, t, logistic, laplace, normal
      goals:
        - figure: acceptanceRate
          atLeast: 0.7
          advice: See where the envelope touches the target, and where it stands far above. Move or stretch it to even that out.
    hints:
      - The target peaks at {{a}} and has a standard deviation of $\sqrt{{{a + 1}}}$.
      - No normal will do, since its tail is lighter than the target's. Shift and scale a $t$, as in `5 + 2 * t(3)`.
    explanation: >
      A $t$ with few degrees of freedom has the bell shape of the target and a tail heavy enough to cover it. Centre it
      a little above the peak, because the target leans to the right.

  - id: squeeze
    title: Save evaluations with a squeeze
    points: 2
    parameters: {s: 1 to 4 by 0.5}
    practice: {s: 6 to 10 by 1}
    prompt: >
      Suppose that the target $e^{-x^2/{{2 * s^2}}}$ on $(-{{s}}, {{s}})$ is dear to evaluate. A point under a cheap
      lower bound, a *squeeze*, can be accepted without it. Find a squeeze that gets 10,000 draws from at most 2,200
      evaluations.
    method: rejection
    inputs: {target: "exp(-x^2 / {{2 * s^2}})", lower: "-{{s}}", upper: "{{s}}", n: 10000}
    task:
      kind: design
      free:
        - {input: squeeze, start: 0.6, solution: "1 - x^2 / {{2 * s^2}}", only: quadratic}
      goals:
        - figure: targetEvaluations
          atMost: 2200
          advice: Every point above the squeeze costs an evaluation. Raise it in the middle, but keep it under the target.
    hints:
      - For every $t$, $e^{-t} \ge 1 - t$.
    explanation: >
      The parabola $1 - x^2/{{2 * s^2}}$ lies under the target and fills five sixths of the box, so only a sixth of the
      proposals need the target at all.

  - id: read-the-envelope
    title: Read the envelope
    points: 1
    parameters: {peak: 3 to 6 by 1, k: "0.55, 0.7, 1.02, 1.03, 3, 4"}
    practice: {peak: 7 to 9 by 1}
    prompt: Someone typed their own bound for this run. What do its charts say of it?
    method: rejection
    inputs: {target: "exp(-(x - {{peak}})^2 / 4)", lower: 0, upper: 12, bound: "{{12 * k}}", n: 5000}
    show: charts
    task:
      kind: choice
      options:
        - text: It is too low, so the draws do not follow the target.
          when: k < 1
          feedback: Then the target would poke through the envelope, and the histogram would have a flat top.
        - text: It is valid, and about as low as it can be.
          when: 1 <= k < 1.5
          feedback: Then the envelope would just touch the target's peak. Does it?
        - text: It is far too high, which wastes proposals but leaves the draws right.
          when: k >= 1.5
          feedback: Then there would be a wide gap above the target's peak. Is there?
        - text: It is far too high, so the draws do not follow the target.
          feedback: A high bound lowers every point's chance by the same factor, so it cannot change the shape.
    hints:
      - Compare the envelope with the target at its peak, then the histogram with the curve.
    explanation: >
      The draws have a density proportional to the lower of target and envelope. Too high a bound costs only time; too
      low a bound cuts the top off the distribution.
