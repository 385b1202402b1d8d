format: 1
title: Markov chain Monte Carlo
introduction: When you cannot draw from a distribution, wander through it. Learn to tune the wandering, and to tell from the traces whether it worked.
exercises:
  - id: accept-or-stay
    title: Accept or stay?
    points: 1
    parameters: {x: 0.4 to 1 by 0.2, jump: 0.5 to 1 by 0.1}
    practice: {jump: 0.1 to 0.3 by 0.05}
    prompt: >
      A random-walk Metropolis chain for the target $e^{-x^2/2}$ stands at {{x}} and proposes {{x + jump}}. What is the
      probability that it moves?
    task:
      kind: number
      answer: exp((x^2 - (x + jump)^2) / 2)
      tolerance: 0.002
      mistakes:
        - answer: 1
          feedback: Only a move uphill is certain, and the target is lower at {{x + jump}}.
        - answer: exp(-(x + jump)^2 / 2)
          feedback: Divide by the target's height where the chain stands.
    hints:
      - The proposal is symmetric, so only the ratio of the target's two heights matters.
    explanation: >
      It moves with probability $f({{x + jump}})/f({{x}})$. Otherwise it stays, and {{x}} is counted as a draw once more.

  - id: hastings
    title: Hastings's correction
    points: 2
    parameters: {k: 2 to 5 by 1, r: "0.2, 0.25, 0.4, 0.5"}
    practice: {k: 6 to 9 by 1}
    prompt: >
      The target is $x^{{{k}}} e^{-x}$ for $x > 0$. An independence sampler stands at $x$ and proposes $y$ from an
      exponential with rate {{r}}. Write the ratio that is compared with a uniform draw, in $x$ and $y$.
    task:
      kind: formula
      answer: (y / x)^k * exp((1 - r) * (x - y))
      variables: {x: 1 to 8, y: 1 to 8}
      also: min(1, (y / x)^k * exp((1 - r) * (x - y)))
      mistakes:
        - answer: (y / x)^k * exp(x - y)
          feedback: That is Metropolis's ratio, for a symmetric proposal. This one favours small values, and must be corrected for it.
        - answer: (y / x)^k * exp((1 + r) * (x - y))
          feedback: The correction is upside down. A value that is proposed often must be accepted less readily.
    hints:
      - The ratio is $f(y)\,g(x) / (f(x)\,g(y))$, where $g$ is the proposal's density.
    explanation: >
      It is $w(y)/w(x)$, where $w(x) = x^{{{k}}} e^{-{{1 - r}}x}$ is the importance weight. The chain lingers where the
      weight is high, which does the work that the weights do in importance sampling.

  - id: read-the-traces
    title: Read the traces
    points: 1
    parameters: {sd: 2 to 6 by 1, k: "0.02, 0.03, 2, 2.5, 80, 120"}
    practice: {sd: 7 to 10 by 1}
    prompt: These are four random-walk Metropolis chains for a normal target. What would you do to their step?
    method: mcmc
    inputs: {target: "normal(0, {{sd}})", sampler: random-walk, step: "{{k * sd}}", n: 4000}
    show: charts
    task:
      kind: choice
      options:
        - text: Make it much larger.
          when: k < 1
          feedback: Too small a step gives smooth, slow traces that move at nearly every turn. Do these?
        - text: Leave it as it is.
          when: 1 <= k <= 5
          feedback: Well-tuned chains overlap in one fuzzy band, and their autocorrelation dies within a few lags. Do these?
        - text: Make it much smaller.
          when: k > 5
          feedback: Too large a step gives long flat stretches, where every proposal is refused. Do you see any?
    hints:
      - Both faults give a high autocorrelation. The *shape* of a trace tells them apart.
    explanation: >
      Tiny steps are nearly all accepted and go nowhere, so the trace drifts. Huge steps are nearly all refused, so it is a
      staircase. A good step gives a band of noise that all the chains share.

  - id: tune-the-step
    title: Tune the step
    points: 3
    parameters: {sd: "0.02, 0.05, 0.1, 0.2, 5, 10, 20, 50"}
    practice: {sd: "1000, 2000, 5000"}
    prompt: >
      Tune the step of this random-walk sampler until its 16,000 draws have an effective sample size of at least 2,000.
      Note the acceptance rate at which you get there.
    method: mcmc
    inputs: {target: "normal(0, {{sd}})", sampler: random-walk, n: 16000}
    task:
      kind: design
      free:
        - {input: step, start: "{{sd / 25}}", solution: "{{2.4 * sd}}"}
      goals:
        - figure: x.ess
          atLeast: 2000
          advice: If most proposals are accepted, lengthen the step. If few are, shorten it.
    hints:
      - Change the step by factors of three at first, not by small amounts.
      - In one dimension the best acceptance rate is near 44%.
    explanation: >
      The best step is about 2.4 standard deviations of the target. More than half the proposals are then refused, but
      those that are accepted go a long way.

  - id: gibbs
    title: Write a Gibbs sampler
    points: 3
    parameters: {r: "0.4, 0.5, 0.6, 0.7, 0.8"}
    practice: {r: "-0.8, -0.7, -0.6, -0.5"}
    prompt: >
      The target is a pair of standard normals with correlation ${{r}}$. Write the distribution of each given the other.
      Remember that `normal` takes a standard deviation.
    method: mcmc
    inputs: {logTarget: "-(x^2 - {{2 * r}} * x * y + y^2) / {{2 * (1 - r^2)}}", sampler: gibbs, n: 40000}
    task:
      kind: design
      free:
        - input: conditionals
          start: "x ~ normal(y / 10, 2)\ny ~ normal(x / 10, 2)"
          solution: "x ~ normal({{r}} * y, sqrt({{1 - r^2}}))\ny ~ normal({{r}} * x, sqrt({{1 - r^2}}))"
      goals:
        - {figure: x.sd, atLeast: 0.97, atMost: 1.03, advice: "Knowing $y$ leaves $x$ less than its whole variance."}
        - {figure: y.sd, atLeast: 0.97, atMost: 1.03}
    hints:
      - Hold $y$ fixed in the log target, and complete the square in $x$.
    explanation: >
      Given $y$, $x$ is normal with mean ${{r}}\,y$ and variance ${{1 - r^2}}$, and the same holds the other way round. Every
      draw is accepted, but the stronger the correlation, the shorter the steps.

  - id: one-chain
    title: Why run several chains?
    points: 3
    prompt: >
      The target below has two humps far apart. Explain why any one of these chains looks healthy, what R-hat compares that
      reveals the fault, and when even R-hat would miss it. Attach a run in which the chains do mix.
    method: mcmc
    inputs: {target: "exp(-(x - 8)^2/2) + exp(-(x + 8)^2/2)", sampler: random-walk, step: 1, n: 20000}
    task: {kind: explanation}
    hints:
      - How long must a step be to cross the gap in one move?
    explanation: >
      A full answer says that each chain explores one hump well and never sees the other; that R-hat compares the spread
      between chains with the spread within them; and that it would miss the fault if all the chains began in the same
      hump. A step near the distance between the humps, with enough draws, lets them mix.
