format: 1
title: First estimates
introduction: An integral is an average in disguise. Estimate one, and learn what its error bar promises and what it costs to shrink it.
exercises:
  - id: an-integral
    title: An integral with no antiderivative
    points: 1
    parameters: {a: 0.5 to 3 by 0.125}
    practice: {a: 4 to 8 by 0.5}
    prompt: |
      Estimate $$\int_0^1 e^{-{{a}}\,x^2}\,dx.$$

      The run below uses only 100 draws. Raise that number until the error bar is well inside the tolerance.
    method: integration
    inputs: {integrand: "exp(-{{a}} * x^2)", lower: 0, upper: 1, n: 100}
    task: {kind: number, answer: sqrt(pi/a) * erf(sqrt(a)) / 2, tolerance: 0.002}
    hints:
      - Compare the half-width of the 95% interval with the tolerance. How many times too wide is it?
      - A hundred times the draws buys one more decimal place. A million draws is enough here.
    explanation: >
      With $U$ uniform on $(0, 1)$ the integral is the mean of $e^{-{{a}}\,U^2}$. One draw has a standard deviation of
      0.36 at most, so a million draws give a standard error under 0.0004, a fifth of the tolerance.

  - id: one-draw
    title: What one draw contributes
    points: 2
    parameters: {a: 1 to 4 by 1, width: 2 to 5 by 1}
    practice: {width: 6 to 9 by 1}
    prompt: |
      Your generator gives $u$, uniform on $(0, 1)$. You want $$\int_{{{a}}}^{{{a + width}}} \log x\,dx.$$

      Write a formula in $u$ whose mean is this integral, by mapping $(0, 1)$ onto the range with a straight line.
    task:
      kind: formula
      answer: width * log(a + width * u)
      variables: {u: 0 to 1}
      also: width * log(a + width * (1 - u))
      mistakes:
        - answer: log(a + width * u)
          feedback: That has the mean *height* of the curve as its mean. An area is a height times a width.
        - answer: width * log(width * u)
          feedback: At $u = 0$ your point is 0, but the range starts at {{a}}.
    hints:
      - Which straight line takes $u = 0$ to $x = {{a}}$ and $u = 1$ to $x = {{a + width}}$?
      - Substitute it in the integral, and do not forget $dx$.
    explanation: >
      Put $x = {{a}} + {{width}}u$, so that $dx = {{width}}\,du$. The integral becomes the mean of
      ${{width}}\log({{a}} + {{width}}u)$: the width of the range times the height at a random point of it.

  - id: price-of-precision
    title: The price of precision
    points: 1
    parameters: {k: 3 to 12 by 1}
    practice: {k: 15 to 40 by 5}
    prompt: >
      A run of 10,000 draws has a standard error of {{0.002 * k}}. How many draws would bring it down to 0.002?
    task:
      kind: number
      answer: 10000 * k^2
      tolerance: 1%
      mistakes:
        - answer: 10000 * k
          feedback: That would do if the error fell like $1/n$. It is the *variance* of a mean that falls like $1/n$.
        - answer: 10000 * sqrt(k)
          feedback: The square root is on the wrong side. Solve $\sigma/\sqrt{n} = 0.002$ for $n$.
    hints:
      - The standard error is $\sigma/\sqrt{n}$, where $\sigma$ belongs to one draw and does not change with $n$.
    explanation: The error must fall {{k}}-fold, so $n$ must grow by the square of that, {{k^2}}-fold.

  - id: just-enough
    title: Just enough draws
    points: 2
    parameters: {c: 4 to 12 by 0.5}
    practice: {c: 15 to 20 by 1}
    prompt: >
      Choose the number of draws so that the standard error of $\int_0^1 {{c}}\sqrt{x}\,dx$ is at most 0.01, without
      paying for much more precision than that. Use one short trial run as a pilot, and work the number out from it.
    method: integration
    inputs: {integrand: "{{c}} * sqrt(x)", lower: 0, upper: 1}
    task:
      kind: design
      free:
        - {input: n, start: 1000, solution: "{{round(616 * c^2)}}"}
      goals:
        - figure: se
          atLeast: 0.009
          atMost: 0.01
          advice: Multiply your number of draws by $(\text{your standard error} / 0.0095)^2$.
    hints:
      - The pilot's standard error times $\sqrt{n}$ estimates $\sigma$, the standard deviation of one draw.
      - Aim for the middle of the window, since the standard error is itself an estimate.
    explanation: >
      Here $\sigma = {{c}}/\sqrt{18}$, and $n = (\sigma / 0.0095)^2$ lands in the middle of the window. A pilot run
      gives $\sigma$ closely enough when no formula does.

  - id: coverage
    title: How often should an interval miss?
    points: 1
    parameters: {missed: "4, 9, 13, 44, 47, 54, 58, 96, 121, 163"}
    practice: {missed: "7, 45, 56, 140"}
    prompt: >
      To test a program, you have it estimate a known integral 1,000 times on different seeds. Its 95% interval misses
      the true value {{missed}} times. What should you conclude?
    task:
      kind: choice
      options:
        - text: This is what honest 95% intervals do.
          when: 30 < missed < 70
          feedback: Honest intervals miss a binomial number of times. How many standard deviations from its mean is {{missed}}?
        - text: Its intervals are too narrow, or its estimate is biased.
          when: missed >= 70
          feedback: That would show as clearly *more* misses than chance allows. How many does chance allow?
        - text: Its intervals are wider than they need be.
          when: missed <= 30
          feedback: That would show as clearly *fewer* misses than chance allows. How many does chance allow?
        - text: It has a bug, because a correct program never misses.
          feedback: A 95% interval promises to miss one time in twenty.
    hints:
      - Each run misses with probability 0.05, independently. Find the mean and standard deviation of the count.
    explanation: >
      The count is binomial with mean 50 and standard deviation 6.9, so anything from about 36 to 64 is unremarkable.
      Far more means false confidence, and far fewer means error bars that overstate the error.

  - id: no-mean
    title: An average that never settles
    points: 3
    prompt: >
      The run below averages draws from a Cauchy distribution. Run it with several seeds and with more draws. In three
      or four sentences, say what the running estimate does, why more draws do not help, and what the error bar is
      worth. Attach the run that shows it best.
    method: integration
    inputs: {integrand: x, over: "x ~ cauchy(0, 1)", n: 10000}
    task: {kind: explanation}
    hints:
      - What does the law of large numbers assume? Try to work out $E|X|$.
    explanation: >
      A full answer notes that the running mean drifts and then jumps, at every $n$; that $E|X|$ is infinite, so the
      law of large numbers does not apply (the mean of $n$ Cauchy draws is again Cauchy); and that the error bar
      estimates a variance that does not exist, so it means nothing.
