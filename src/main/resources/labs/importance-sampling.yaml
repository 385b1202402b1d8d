format: 1
title: Importance sampling
introduction: Draw where it matters, and correct with weights. A good proposal saves millions of draws; a bad one gives a wrong answer with a small error bar.
exercises:
  - id: the-weight
    title: The weight of a draw
    points: 2
    parameters: {m: 1.5 to 4 by 0.25}
    practice: {m: 5 to 7 by 0.5}
    prompt: >
      The target is the standard normal, and you draw from a normal with mean {{m}} and standard deviation 1. Write the
      importance weight of a draw $x$.
    task:
      kind: formula
      answer: exp(m^2 / 2 - m * x)
      variables: {x: m - 2 to m + 2}
      mistakes:
        - answer: exp(m * x - m^2 / 2)
          feedback: That is upside down. Where the proposal draws too often, the weight must be small.
        - answer: exp(-m * x)
          feedback: Expand $(x - {{m}})^2$ again. Its constant term belongs in the weight too.
    hints:
      - The weight is the target's density over the proposal's, and the two $\sqrt{2\pi}$ cancel.
    explanation: >
      $w(x) = e^{-x^2/2} / e^{-(x - {{m}})^2/2} = e^{{{m^2/2}} - {{m}}x}$. Draws far to the right are common under the
      proposal, and each counts for little.

  - id: rare-event
    title: Make a rare event common
    points: 3
    parameters: {c: 3 to 4 by 0.1}
    practice: {c: 8 to 9 by 0.25}
    prompt: >
      Plain Monte Carlo hardly ever sees $Z > {{c}}$ for a standard normal $Z$. Find a proposal that estimates its
      probability with at most a hundredth of the variance.
    method: importance
    inputs: {h: "x > {{c}}", target: "normal(0, 1)", n: 20000}
    task:
      kind: design
      free:
        - {input: proposal, start: "normal(1, 1)", solution: "normal({{c}}, 1)", only: "normal, exponential"}
      goals:
        - figure: varianceRatio
          atLeast: 100
          advice: Look at the ideal proposal in the chart. Put your draws where it has its mass.
    hints:
      - Draws below {{c}} contribute nothing, and draws far above it contribute almost nothing.
      - You may shift a distribution, as in `2 + exponential(1)`.
    explanation: >
      Centring the normal at {{c}} makes half the draws hit. Better still is `{{c}} + exponential({{c}})`, which always
      hits and falls off at the same rate as the normal's tail does there.

  - id: effective-size
    title: How many draws really count?
    points: 1
    parameters: {w: 5 to 16 by 1}
    practice: {w: "3, 4, 30, 40, 60"}
    prompt: Five draws have the weights 1, 1, 2, 2 and {{w}}. What is their effective sample size?
    task:
      kind: number
      answer: (6 + w)^2 / (10 + w^2)
      tolerance: 0.02
      mistakes:
        - answer: (6 + w) / w
          feedback: That is the total over the largest weight. The usual measure uses the sum of the squares.
    hints:
      - It is $(\sum w_i)^2 / \sum w_i^2$, which is 5 for equal weights and 1 when one weight has it all.
    explanation: >
      ${{6 + w}}^2 / {{10 + w^2}}$. The weighted mean is about as precise as a plain mean of that many draws from the target.

  - id: tails-decide
    title: The tails decide
    points: 1
    parameters: {a: 2 to 6 by 1, k: "0.5, 0.8, 1.25, 1.5, 2.5, 3"}
    practice: {a: 7 to 10 by 1}
    prompt: >
      The target is exponential with rate {{a}}, and the proposal is exponential with rate {{a * k}}. What is true of
      the weights?
    task:
      kind: choice
      options:
        - text: They are bounded.
          when: k <= 1
          feedback: Write the weight as a constant times $e^{cx}$. What is the sign of $c$?
        - text: They are unbounded, but their variance is finite.
          when: 1 < k < 2
          feedback: Check both halves. Does $f/g$ grow with $x$, and does $\int f^2/g$ converge?
        - text: Their variance is infinite.
          when: k >= 2
          feedback: The second moment of the weights is $\int f^2/g$. Work out its exponent.
        - text: Their mean is infinite.
          feedback: Their mean is $\int (f/g)\,g = 1$ for any proposal that covers the target.
    hints:
      - With target rate $a$ and proposal rate $b$, the weight is $(a/b)\,e^{(b - a)x}$.
    explanation: >
      The weights are bounded when $b \le a$. Their second moment is a multiple of $\int e^{(b - 2a)x}\,dx$, which is
      finite only when $b < 2a$. A proposal's tail should be at least as heavy as the target's.

  - id: mend-the-tails
    title: Mend a proposal that looks right
    points: 3
    parameters: {b: 0.5 to 2 by 0.25}
    practice: {b: 20 to 40 by 5}
    prompt: >
      You want $E[X^2]$ for a Laplace distribution with scale {{b}}. A normal proposal of the same scale looks natural:
      try it, and read the warning. Then find a proposal that earns no warning and beats plain Monte Carlo tenfold.
    method: importance
    inputs: {h: x^2, target: "laplace(0, {{b}})", n: 20000}
    task:
      kind: design
      free:
        - input: proposal
          start: normal(0, {{b}})
          solution: "{{3 * b}} * t(8)"
          only: normal, t, logistic, cauchy, mixture
      goals:
        - figure: varianceRatio
          atLeast: 10
          advice: It is $x^2 f(x)$ that you must imitate, and that has its mass well away from 0.
    hints:
      - The normal's tail falls like $e^{-x^2}$ and the target's like $e^{-|x|}$, so the weights explode far out.
      - Scale a heavier-tailed distribution, as in `2 * t(5)`. The ideal proposal peaks at $\pm{{2 * b}}$.
    explanation: >
      A $t$ distribution has a heavier tail than the target, which bounds the weights. Stretching it to about three
      times the target's scale covers both humps of $x^2 f(x)$.

  - id: small-error-bar
    title: A small error bar around a wrong answer
    points: 3
    prompt: >
      The true answer of the run below is 1. Run it on several seeds. Explain why the estimate is nearly always too
      low although it is unbiased, and why the error bar does not show it. Attach a run.
    method: importance
    inputs: {h: x^2, target: "normal(0, 1)", proposal: "normal(0, 0.4)", n: 10000}
    task: {kind: explanation}
    hints:
      - Where are the largest weights, and how often does the proposal go there?
    explanation: >
      A full answer says that much of the integral lies where the proposal almost never draws. Most runs miss that
      part and come out low, and a very rare run hits it and comes out enormous, which restores the mean. The error
      bar is computed from the draws that were seen, so it misses the same part; the true variance is infinite.
