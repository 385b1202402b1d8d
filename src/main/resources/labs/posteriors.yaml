format: 1
title: Posteriors from data
introduction: Multiply prior by likelihood and draw from the product, even when the data are too awkward for any formula. All the data here are made up.
exercises:
  - id: prior-times-likelihood
    title: Prior times likelihood
    points: 2
    parameters: {seeds: 12 to 20 by 1, sprouted: 3 to 9 by 1}
    practice: {seeds: 25 to 30 by 1}
    prompt: >
      Of {{seeds}} seeds, {{sprouted}} sprout. Your prior density for the chance $p$ of sprouting is $6p(1 - p)$. Write the
      posterior density of $p$, up to a constant factor.
    task:
      kind: formula
      answer: p^(sprouted + 1) * (1 - p)^(seeds - sprouted + 1)
      variables: {p: 0.05 to 0.95}
      anyScale: true
      mistakes:
        - answer: p^sprouted * (1 - p)^(seeds - sprouted)
          feedback: That is the likelihood alone. Multiply it by the prior.
        - answer: p^(sprouted + 1) * (1 - p)^(seeds + 1)
          feedback: Only the {{seeds - sprouted}} seeds that failed contribute a factor $1 - p$.
    hints:
      - Each seed that sprouts contributes a factor $p$ to the likelihood, and each that fails a factor $1 - p$.
    explanation: >
      The product is $p^{{{sprouted + 1}}}(1 - p)^{{{seeds - sprouted + 1}}}$, a beta density. None of the samplers needs its constant.

  - id: censored-days
    title: Counts that were not all recorded
    points: 2
    parameters: {quiet: 14 to 30 by 2}
    practice: {quiet: 2 to 6 by 1}
    prompt: |
      A help desk logs its outages each day, but writes only "1 or fewer" on quiet days. It had {{quiet}} quiet days, 12 days
      with 2 outages, 7 with 3 and 4 with 5. The counts are Poisson with mean $\lambda$, and the prior for $\lambda$ is
      exponential with rate 0.3.

      Write this model on the Bayes page, and give the posterior mean of $\lambda$.
    method: bayes
    inputs:
      model: "lambda ~ exponential(0.3)\ny ~ poisson(lambda)"
      data: "y,frequency\n<=1,{{quiet}}\n2,12\n3,7\n5,4"
      n: 2000
    show: nothing
    task:
      kind: number
      figure: lambda.reference
      tolerance: 0.02
      mistakes:
        - answer: 66 / 23.3
          feedback: That leaves the quiet days out, and they are the evidence that $\lambda$ is small.
        - answer: (66 + quiet) / (23.3 + quiet)
          feedback: That counts each quiet day as exactly 1. Some of them had no outage.
        - answer: 66 / (23.3 + quiet)
          feedback: That counts each quiet day as 0. Some of them had one outage.
    hints:
      - The model is two lines, `lambda ~ exponential(0.3)` and `y ~ poisson(lambda)`.
      - Give the data as a table with the columns `y` and `frequency`. A cell may be `<=1`.
    explanation: >
      The quiet days are the row `<=1,{{quiet}}`. Each quiet day contributes $P(Y \le 1) = e^{-\lambda}(1 + \lambda)$ to the likelihood. The
      posterior is then no longer a gamma distribution, which troubles the sampler not at all.

  - id: prior-as-envelope
    title: When the prior is the proposal
    points: 1
    parameters: {k: 2 to 9 by 1, rate: "6, 8, 10"}
    practice: {k: "20, 30, 40", rate: "2, 4"}
    prompt: >
      You sample one parameter by rejection, proposing from a wide prior and accepting in proportion to the likelihood. With
      50 observations, {{rate}} proposals in 100 are accepted. About how many in 100 would be accepted with {{50 * k^2}}
      observations of the same kind?
    task:
      kind: number
      answer: rate / k
      tolerance: 5%
      mistakes:
        - answer: rate / k^2
          feedback: The likelihood's *variance* falls like $1/n$. What matters here is its width.
        - answer: rate / k / 100
          feedback: That is the share. The question asks how many in 100.
        - answer: rate * k
          feedback: More data make the likelihood narrower, so a draw from the prior hits it less often.
    hints:
      - The share accepted is about the width of the likelihood over the width of the prior.
    explanation: >
      The likelihood's width falls like $1/\sqrt{n}$, and so does the acceptance rate. With $d$ parameters it falls like
      $n^{-d/2}$, which is why larger problems need a better proposal or a Markov chain.

  - id: better-than-the-prior
    title: A better proposal than the prior
    points: 3
    parameters: {faulty: 30 to 90 by 5}
    practice: {faulty: 200 to 300 by 20}
    prompt: >
      Of 400 parts, {{faulty}} are faulty. Importance sampling from the flat prior wastes most of its draws. Find a
      proposal for $p$ whose 20,000 draws have an effective sample size of at least 14,000.
    method: bayes
    inputs:
      model: "p ~ uniform(0, 1)\ny ~ binomial(400, p)"
      data: "y\n{{faulty}}"
      sampler: importance
      n: 20000
    task:
      kind: design
      free:
        - input: proposal
          start: p ~ uniform(0, 1)
          solution: p ~ logistic({{round((faulty + 1) / 402, 3)}}, {{round(0.6 * sqrt(faulty * (400 - faulty) / 400^3), 4)}})
          only: uniform, normal, t, logistic, laplace
      goals:
        - figure: ess
          atLeast: 14000
          advice: Read the posterior's mean and standard deviation from a trial run, and give your proposal about the same.
    hints:
      - The posterior is near the observed share $\hat p$, with a standard deviation of about $\sqrt{\hat p(1 - \hat p)/400}$.
      - Err on the wide side. A proposal that is too narrow is far worse than one that is too wide.
    explanation: >
      A bell centred at the observed share, a little wider than the posterior or with heavier tails, makes the weights
      nearly equal. A rough first run is the usual way to find it.

  - id: does-the-prior-matter
    title: Does the prior matter?
    points: 3
    prompt: >
      The run below has three observations and a confident prior. Try a vague prior with the same mean. Then try both priors
      with the data repeated twenty times. Report the four posterior means and explain the pattern, saying how you know
      that the differences are not Monte Carlo error. Attach one run.
    method: bayes
    inputs:
      model: "lambda ~ gamma(20, 10)\ny ~ poisson(lambda)"
      data: "y,frequency\n4,1\n5,1\n6,1"
      n: 20000
    task: {kind: explanation}
    hints:
      - "`gamma(2, 1)` has the same mean as `gamma(20, 10)`. The frequency column repeats a row."
    explanation: >
      With `gamma(2, 1)` as the vague prior the means are about 2.69 and 4.25 from three observations, and 4.57 and 4.95 from
      sixty. A full answer explains that the posterior mean weighs the prior's mean against the data's, with the
      confident prior worth ten observations, and compares the differences with the Monte Carlo errors, which are far smaller.
