format: 1
title: Building simulations
introduction: Write down how the chance enters, one line at a time, and let the draws do the algebra.
exercises:
  - id: meeting
    title: Will they meet?
    points: 1
    parameters: {wait: 5 to 25 by 1}
    practice: {wait: 30 to 45 by 5}
    prompt: >
      Two friends arrive at a café independently, at uniform times between noon and one. Each waits {{wait}} minutes
      and then leaves. What is the probability that they meet? Add a line to the model below that is 1 when they do.
    method: simulation
    inputs: {model: "a ~ uniform(0, 60)\nb ~ uniform(0, 60)", n: 200000}
    task:
      kind: number
      answer: 1 - (1 - wait / 60)^2
      tolerance: 0.005
      mistakes:
        - answer: (1 - (1 - wait / 60)^2) / 2
          feedback: Either of them may arrive first.
        - answer: (1 - wait / 60)^2
          feedback: That is the probability that they miss each other.
    hints:
      - A comparison is 1 when it holds and 0 when it does not, so its mean is a probability.
      - They meet when `abs(a - b)` is small enough.
    explanation: >
      The line is `meet = abs(a - b) < {{wait}}`. In the square of arrival times they miss in two corner triangles, so
      the exact answer is $1 - ({{60 - wait}}/60)^2$.

  - id: gamma-from-uniforms
    title: A gamma from uniforms
    points: 3
    parameters: {k: 3 to 8 by 1, rate: 2 to 5 by 1}
    practice: {k: 10 to 14 by 1, rate: "0.5, 1"}
    prompt: >
      Calls arrive at random at {{rate}} a minute, so the wait for call number {{k}} is gamma with shape {{k}} and rate
      {{rate}}. Simulate that wait from uniform draws alone. The last variable of your model is the one that is tested.
    method: simulation
    inputs: {compare: "gamma({{k}}, {{rate}})", n: 50000}
    task:
      kind: design
      free:
        - input: model
          start: "u ~ uniform(0, 1)\nx = -log(u)"
          solution: "u[{{k}}] ~ uniform(0, 1)\nx = sum(-log(u)) / {{rate}}"
          only: uniform
      goals:
        - figure: fitP
          atLeast: 0.0001
          advice: Compare the histogram with the curve. The mean should be {{k / rate}}; if that is right, check that your gaps are independent.
    hints:
      - The gap between two calls is exponential, which is `-log(u)` divided by the rate.
      - "`u[3] ~ uniform(0, 1)` makes three independent draws, and `sum` adds up an array."
    explanation: >
      The wait is the sum of {{k}} independent exponential gaps. Multiplying one gap by {{k}} gives the same mean but far
      too much spread.

  - id: geometric-in-one
    title: Many trials from one draw
    points: 3
    parameters: {p: 0.05 to 0.3 by 0.025}
    practice: {p: 0.4 to 0.6 by 0.05}
    prompt: >
      Each trial succeeds with probability {{p}}. Simulate the number of failures before the first success, from
      uniform draws alone. One draw is enough.
    method: simulation
    inputs: {compare: "geometric({{p}})", n: 50000}
    task:
      kind: design
      free:
        - input: model
          start: "u ~ uniform(0, 1)\nx = floor(10 * u)"
          solution: "u ~ uniform(0, 1)\nx = floor(log(u) / log({{1 - p}}))"
          only: uniform
      goals:
        - figure: fitP
          atLeast: 0.0001
          advice: The count starts at 0, and each bar should be {{1 - p}} times as high as the one before.
    hints:
      - There are at least $k$ failures with probability ${{1 - p}}^k$, which is also the chance that $u \le {{1 - p}}^k$.
      - Solve that inequality for $k$, and round with `floor`.
    explanation: >
      The count is the largest $k$ with $u \le {{1 - p}}^k$, which is $\lfloor \log u / \log {{1 - p}} \rfloor$. A geometric
      draw is an exponential draw rounded down.

  - id: ball-in-a-box
    title: A ball in a box
    points: 2
    parameters: {d: 5 to 9 by 1}
    practice: {d: "3, 4"}
    prompt: >
      The model below draws points in a square and keeps those inside its circle. Change it to {{d}} dimensions. What
      share of the points is kept?
    method: simulation
    inputs: {model: "u[2] ~ uniform(-1, 1)\nr = sqrt(sum(u^2))\nkeep r < 1", n: 20000}
    task:
      kind: number
      answer: pi^(d / 2) / gamma(d / 2 + 1) / 2^d
      tolerance: 3%
      mistakes:
        - answer: pi^(d / 2) / gamma(d / 2 + 1)
          feedback: That is the volume of the ball. The box has a volume of $2^{{{d}}}$.
    hints:
      - Only the size of the array changes. Then read the acceptance rate.
    explanation: >
      The ball has volume $\pi^{d/2}/\Gamma(d/2 + 1)$ and the box $2^d$. Nearly all of a box in many dimensions is in its
      corners, which is why rejection from a box soon becomes hopeless.

  - id: errors-through-a-formula
    title: Errors through a formula
    points: 3
    prompt: >
      The model below finds a speed from a distance and a time, each measured with error. Dividing the two means gives
      50. Explain why the mean speed is not 50, and why its 95% range is lopsided. Then show, with a run that you attach,
      which of the two measurements is more worth improving.
    method: simulation
    inputs: {model: "distance ~ normal(100, 2)\ntime ~ normal(2, 0.25)\nspeed = distance / time", n: 100000}
    task: {kind: explanation}
    hints:
      - Compare the effect on the speed of a time that is 0.5 too short with that of one 0.5 too long.
    explanation: >
      A full answer says that $1/t$ is convex, so short times raise the speed more than long times lower it. That lifts
      the mean to about 50.8 and stretches the upper tail. The time has a relative error of 12.5% against the
      distance's 2%, so halving it nearly halves the spread, while a perfect distance changes almost nothing.
