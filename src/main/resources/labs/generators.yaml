format: 1
title: Random number generators
introduction: Every method starts from uniform numbers that come out of plain arithmetic. Turn the handle yourself, and see what a long period does and does not buy.
exercises:
  - id: by-hand
    title: Three steps by hand
    points: 1
    parameters: {a: 11 to 29 by 2, c: 3 to 9 by 2, x0: 2 to 20 by 1, m: "64, 97, 100"}
    practice: {a: "3, 5", c: "101, 103", m: "10007, 10009", x0: 20 to 40 by 1}
    prompt: >
      A generator takes $x$ to $({{a}}x + {{c}}) \bmod {{m}}$. It starts from $x_0 = {{x0}}$. What is $x_3$?
    method: generators
    inputs: {a: "{{a}}", c: "{{c}}", m: "{{m}}", x0: "{{x0}}", n: 3}
    show: nothing
    task: {kind: number, figure: last, tolerance: 0}
    hints:
      - Multiply, add, and keep the remainder on dividing by {{m}}. The first step gives $x_1$.
    explanation: >
      The first step gives $x_1 = {{mod(a * x0 + c, m)}}$, the second $x_2 = {{mod(a * (a * x0 + c) + c, m)}}$, and one
      more gives the answer. The uniform numbers are these states divided by {{m}}.

  - id: hull-dobell
    title: Will it visit every state?
    points: 1
    parameters: {j: 2 to 20 by 1, k: 0 to 3 by 1, a: 20 * j + 1 + 4 * (k == 2) + 10 * (k == 3), c: 10 * j + 3 + 2 * (k == 1)}
    practice: {j: 21 to 40 by 1}
    prompt: >
      Without running it, decide whether $x \mapsto ({{a}}x + {{c}}) \bmod 1000$ has the full period of 1,000.
    task:
      kind: choice
      options:
        - text: Yes, it has.
          when: k == 0
          feedback: One of the three conditions fails. The primes that divide 1,000 are 2 and 5.
        - text: No, because the increment shares a factor with the modulus.
          when: k == 1
          feedback: Is {{c}} divisible by 2 or by 5?
        - text: No, because some prime divides the modulus but not $a - 1$.
          when: k == 2
          feedback: Try dividing {{a - 1}} by 2 and by 5.
        - text: No, because 4 divides the modulus but not $a - 1$.
          when: k == 3
          feedback: Try dividing {{a - 1}} by 4.
    hints:
      - The Hull–Dobell theorem has three conditions, and each of the "no" options names one.
    explanation: >
      The period is full exactly when $c$ is prime to $m$, every prime factor of $m$ divides $a - 1$, and 4 divides
      $a - 1$ if it divides $m$. For $m = 1000$ that means $c$ ends in 1, 3, 7 or 9, and 20 divides $a - 1$.

  - id: primitive-root
    title: The longest cycle without an increment
    points: 2
    parameters: {m: "239, 241, 251, 271, 359, 367, 431, 499, 599, 601"}
    practice: {m: "101, 107, 131, 139, 149"}
    prompt: >
      With no increment, the state 0 leads only to itself, so the prime modulus {{m}} allows a period of {{m - 1}} at
      most. Find a multiplier that reaches it.
    method: generators
    inputs: {c: 0, m: "{{m}}", x0: 1, n: 50}
    task:
      kind: design
      free:
        - {input: a, start: 4, solution: "{{ifelse(m < 200, 2, ifelse(m == 251 or m == 271 or m == 367, 6, 7))}}"}
      goals:
        - figure: period
          atLeast: m - 1
          atMost: m - 1
          advice: Notice that your period divides {{m - 1}}. No power of this multiplier can do better, so try an unrelated one.
      tolerate: [lattice, poor-fit]
    hints:
      - The period is the first $k$ with $a^k \bmod {{m}} = 1$. A perfect square can never have the longest.
    explanation: >
      The multiplier must be a *primitive root* of {{m}}: for each prime $q$ that divides {{m - 1}}, the power
      $a^{{{m - 1}}/q}$ must not leave the remainder 1. They are common enough to find by trial.

  - id: low-bits
    title: The last few bits
    points: 2
    parameters: {bits: 3 to 10 by 1}
    practice: {bits: 11 to 16 by 1}
    prompt: >
      The generator $x \mapsto (1664525\,x + 1013904223) \bmod 2^{32}$ has the full period $2^{32}$. A program rolls a
      {{2^bits}}-sided die by taking $x \bmod {{2^bits}}$. After how many rolls does its sequence repeat?
    task:
      kind: number
      answer: 2^bits
      tolerance: 0
      mistakes:
        - answer: 2^32
          feedback: That is the period of the whole state. Do the high bits of $x$ ever affect the low bits of the next state?
    hints:
      - Reduce the whole recurrence modulo {{2^bits}}. What kind of generator is left?
    explanation: >
      The last {{bits}} bits form a congruential generator of their own with modulus {{2^bits}}, so the die shows each
      face once and then repeats. Use the high bits, by scaling $x/m$.

  - id: full-but-bad
    title: A full period, and still useless
    points: 2
    parameters: {p: "11, 13, 17, 19, 23"}
    practice: {p: "29, 31, 37"}
    prompt: >
      The modulus is ${{p}}^6$ and the increment is 1. Find a multiplier that gives the full period and yet puts
      successive points on so few lines or planes that the method warns of it.
    method: generators
    inputs: {c: 1, m: "{{p}}^6", x0: 1, n: 2000}
    task:
      kind: design
      free:
        - {input: a, start: 123456, solution: "{{p + 1}}"}
      goals:
        - figure: period
          atLeast: p^6
          atMost: p^6
          advice: The only prime factor of the modulus is {{p}}, and it must divide $a - 1$.
      provoke: lattice
      tolerate: poor-fit
    hints:
      - The pairs $(u_i, u_{i+1})$ lie on lines of slope $a$. How many such lines cross the unit square?
    explanation: >
      Any $a$ that leaves the remainder 1 on dividing by {{p}} has the full period. A small one puts all pairs on about
      $a$ lines. The period says that every value turns up, and nothing about their order.

  - id: randu
    title: What was wrong with RANDU?
    points: 3
    prompt: >
      The run below is RANDU, which was widely used in the 1960s. Its histogram and its pairs look fine. Use
      $65539 = 2^{16} + 3$ to find a linear relation between three successive states, and describe a simulation that it
      would spoil. Attach a run of a generator that does better.
    method: generators
    inputs: {a: 65539, c: 0, m: 2^31, x0: 1, n: 10000}
    task: {kind: explanation}
    hints:
      - Square $2^{16} + 3$, and drop the multiples of $2^{31}$.
    explanation: >
      A full answer finds $x_{i+2} = 6x_{i+1} - 9x_i$ modulo $2^{31}$, so that all triples lie on 15 planes, and names
      something that uses three numbers at once, such as the volume of a small region in space that falls between two planes.
