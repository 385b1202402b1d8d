format: 1
title: Normal draws, alone and together
introduction: The normal has no handy inverse, so it is drawn by geometry. Independent normals are then mixed to give any correlations that can exist.
exercises:
  - id: box-muller
    title: Box–Muller by hand
    points: 1
    parameters: {u1: 0.05 to 0.45 by 0.05, u2: "0.05, 0.1, 0.15, 0.85, 0.9"}
    practice: {u2: "0.35, 0.4, 0.45, 0.6"}
    prompt: >
      Box–Muller makes a point in the plane from two uniforms: its squared distance from the origin is $-2\log u_1$, and
      its angle is the share $u_2$ of a full turn. What is its first coordinate when $u_1 = {{u1}}$ and $u_2 = {{u2}}$?
    task:
      kind: number
      answer: sqrt(-2 * log(u1)) * cos(2 * pi * u2)
      tolerance: 0.005
      mistakes:
        - answer: -2 * log(u1) * cos(2 * pi * u2)
          feedback: You used the squared distance. Take its root first.
        - answer: sqrt(-2 * log10(u1)) * cos(2 * pi * u2)
          feedback: The logarithm is the natural one.
        - answer: sqrt(-2 * log(u1)) * cos(2 * pi * u2 * pi / 180)
          feedback: Your calculator is in degrees, and $2\pi u_2$ is in radians.
    hints:
      - The first coordinate is $r\cos\theta$. You may type the arithmetic itself as your answer.
    explanation: >
      $r = {{sqrt(-2 * log(u1))}}$ and $\theta = {{2 * pi * u2}}$. The other coordinate, $r\sin\theta$, is a second normal
      draw, independent of the first.

  - id: polar-cost
    title: What the polar method costs
    points: 1
    parameters: {thousands: 20 to 90 by 5}
    practice: {thousands: 2 to 9 by 1}
    prompt: >
      The polar method throws points into a square, keeps those inside its circle, and makes two normal draws from each.
      How many uniform numbers does it use, on average, for {{thousands}},000 normal draws? Work it out, or scale up the run.
    method: normal
    inputs: {algorithm: polar, n: 100000}
    task:
      kind: number
      answer: 1000 * thousands * 4 / pi
      tolerance: 1%
      mistakes:
        - answer: 1000 * thousands * 8 / pi
          feedback: A kept point gives *two* normal draws.
        - answer: 1000 * thousands * pi / 4
          feedback: Rejection can only raise the cost. Divide by the acceptance rate.
    hints:
      - A point costs two uniforms, and is kept with a probability equal to the circle's share of the square.
    explanation: >
      Two uniforms give two normals with probability $\pi/4$, so a draw costs $4/\pi = 1.27$ uniforms. In return no sine
      or cosine is needed.

  - id: shift-and-scale
    title: Shift and scale
    points: 2
    parameters: {low: 480 to 500 by 5, width: 20 to 40 by 4}
    practice: {low: 230 to 250 by 5}
    prompt: >
      A machine fills jars, and the middle 95% of them hold between {{low}} and {{low + width}} grams. Choose the normal
      distribution that simulates it.
    method: normal
    inputs: {algorithm: ziggurat, n: 200000}
    task:
      kind: design
      free:
        - {input: mean, start: "{{low}}", solution: "{{low + width / 2}}"}
        - {input: sd, start: "{{width}}", solution: "{{round(width / 3.92, 2)}}"}
      goals:
        - figure: x.q025
          atLeast: low - 0.6
          atMost: low + 0.6
          advice: This quantile lies 1.96 standard deviations below the mean.
        - figure: x.q975
          atLeast: low + width - 0.6
          atMost: low + width + 0.6
          advice: This quantile lies 1.96 standard deviations above the mean.
    hints:
      - The middle 95% of a standard normal runs from $-1.96$ to $1.96$.
    explanation: >
      The mean is the midpoint, and the range is $2 \times 1.96$ standard deviations wide. Each draw is
      $\mu + \sigma z$ for a standard normal $z$, whichever algorithm made $z$.

  - id: mix-two
    title: Correlation from independence
    points: 2
    parameters: {r: "0.3, 0.4, 0.6, 0.7, 0.8, 0.9", s: 2 to 6 by 1}
    practice: {s: 7 to 10 by 1}
    prompt: >
      You have independent standard normals `z1` and `z2`, and set $x_1 = z_1$. Write $x_2$ so that it has mean 0,
      standard deviation {{s}} and correlation {{r}} with $x_1$.
    task:
      kind: formula
      answer: s * (r * z1 + sqrt(1 - r^2) * z2)
      variables: {z1: -3 to 3, z2: -3 to 3}
      also: s * (r * z1 - sqrt(1 - r^2) * z2)
      mistakes:
        - answer: s * (r * z1 + (1 - r) * z2)
          feedback: It is the *squares* of the two coefficients that must add up to the variance.
        - answer: r * z1 + sqrt(1 - r^2) * z2
          feedback: The correlation is right, but the standard deviation is 1.
    hints:
      - Try $x_2 = a z_1 + b z_2$. Its covariance with $x_1$ is $a$, and its variance is $a^2 + b^2$.
    explanation: >
      $a = {{r}} \times {{s}}$ and $b = {{s}}\sqrt{1 - {{r}}^2}$. These are the second row of the Cholesky root of the covariance matrix.

  - id: write-the-covariance
    title: Write the covariance
    points: 2
    parameters: {s1: 2 to 5 by 1, s2: 6 to 10 by 1, r: "-0.8, -0.6, -0.4, 0.5, 0.7"}
    practice: {s2: 12 to 20 by 2}
    prompt: >
      Two measurements have standard deviations {{s1}} and {{s2}}, and their correlation is ${{r}}$. Write the covariance
      matrix that simulates them.
    method: multivariate-normal
    inputs: {mean: "0, 0", root: cholesky, n: 50000}
    task:
      kind: design
      free:
        - input: covariance
          start: "1, 0\n0, 1"
          solution: "{{s1^2}}, {{r * s1 * s2}}\n{{r * s1 * s2}}, {{s2^2}}"
      goals:
        - {figure: x1.sd, atLeast: 0.98 * s1, atMost: 1.02 * s1, advice: "The diagonal holds variances, not standard deviations."}
        - {figure: x2.sd, atLeast: 0.98 * s2, atMost: 1.02 * s2}
        - figure: correlation
          atLeast: r - 0.02
          atMost: r + 0.02
          advice: A covariance is the correlation times both standard deviations.
    hints:
      - Entry $(i, j)$ is $\rho_{ij}\,\sigma_i\,\sigma_j$, and each variable has correlation 1 with itself.
    explanation: The variances {{s1^2}} and {{s2^2}} go on the diagonal, and the covariance ${{r * s1 * s2}}$ on both sides of it.

  - id: can-it-exist
    title: Can these correlations exist?
    points: 1
    parameters: {d: "3, 5, 6, 11", k: "0.4, 0.8, 1, 1, 1.2, 1.6"}
    practice: {d: "9, 21"}
    prompt: >
      You ask for {{d}} standard normals in which every pair has the correlation ${{-k / (d - 1)}}$. What is true of
      that covariance matrix?
    task:
      kind: choice
      options:
        - text: It is positive definite, so the draws fill all {{d}} dimensions.
          when: k < 1
          feedback: Then the sum of the variables would have a variance above 0. Has it?
        - text: It is singular, so the draws exist but lie in a flat subspace.
          when: k == 1
          feedback: Then some combination of the variables would have a variance of exactly 0. Try their sum.
        - text: It is no covariance matrix, so no such draws exist.
          when: k > 1
          feedback: Then some combination of the variables would have a negative variance. Try their sum.
    hints:
      - The variance of a sum is the sum of all the entries of the covariance matrix.
    explanation: >
      The sum of $d$ such variables has variance $d\,(1 + (d - 1)\rho)$, which cannot be negative. So $\rho$ must be at
      least $-1/(d - 1)$, and at that value the sum is always 0. A root by SVD still works there.
