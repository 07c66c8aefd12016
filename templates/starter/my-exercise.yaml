# yaml-language-server: $schema=.schemas/exercise.json
title: Height of a tower

# Each student gets other values from these ranges.
given:
  d: {range: [40, 120], step: 0.01, unit: m}
  alpha: {kind: angle, range: [15°, 40°], step: 1″}
  i: {range: [1.40, 1.75], step: 0.01, unit: m}

# {{ d }} prints the student's value, and $...$ is maths.
statement: |
  A theodolite stands $d$ = {{ d }} from a tower, on level ground, with its axis $i$ = {{ i }}
  above the ground. It sights the top of the tower at an elevation of $\alpha$ = {{ alpha }}.

# The key, the worked solution and follow-through marks all come from these formulas.
steps:
  rise:
    ask: Height of the top above the instrument
    symbol: \Delta h
    formula: d * tan(alpha)
    unit: m
    tolerance: 1 cm
    points: 2
    hint: The distance and the rise are the two legs of a right triangle.
    mistakes:
      - formula: d * sin(alpha)
        hint: The distance is horizontal, so it takes the tangent.
  H:
    ask: Height of the tower
    formula: rise + i
    unit: m
    tolerance: 1 cm

# Numbers that you have worked out yourself. `quizgen check` holds the formulas to them.
examples:
  - given: {d: 100, alpha: 30°, i: 1.5}
    expect: {rise: 57.735, H: 59.235}
