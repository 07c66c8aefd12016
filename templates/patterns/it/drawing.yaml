title: Un triangolo rettangolo

given:
  a: {range: [30, 60], step: 0.1, unit: cm}
  b: {range: [18, 45], step: 0.1, unit: cm}

statement: |
  I cateti di un triangolo rettangolo misurano {{ a }} e {{ b }}.

# Le coordinate sono formule, quindi il disegno di ogni studente è in scala.
figure:
  description: Un triangolo rettangolo di cateti a e b.
  draw:
    - {line: [[0, 0], [a, 0]], label: a, side: below}
    - {line: [[a, 0], [a, b]], label: b, side: right}
    - {line: [[0, 0], [a, b]], label: c, side: above-left, style: accent}

steps:
  c:
    ask: Ipotenusa
    formula: sqrt(a^2 + b^2)
    unit: cm
    tolerance: 0.5 mm
