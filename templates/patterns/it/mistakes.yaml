title: L’energia di un’auto

given:
  m: {range: [900, 1800], step: 10, unit: kg}
  v: {range: [8, 33], step: 0.1, unit: m/s}

statement: |
  Un’auto di {{ m }} viaggia a {{ v }}.

steps:
  E:
    ask: Energia cinetica
    formula: m * v^2 / 2
    unit: J
    tolerance: 0.5%
    points: 2
    hint: Cresce con il quadrato della velocità.  # il primo aiuto per chi si esercita
    # A chi dà una di queste risposte viene detto che cosa ha sbagliato.
    mistakes:
      - formula: m * v^2
        hint: Manca il fattore ½.
        credit: 50%  # dei punti
      - formula: m * v / 2
        hint: La velocità va elevata al quadrato.

# Numeri calcolati a mano. La formula viene verificata su di essi.
examples:
  - given: {m: 1000, v: 20}
    expect: {E: 200000}
