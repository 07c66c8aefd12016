title: La potenza in un resistore

given:
  U: {range: [6, 48], step: 0.1, unit: V}
  R: {range: [60, 470], step: 1, unit: ohm}

statement: |
  Una tensione di {{ U }} è applicata a un resistore di {{ R }}.

steps:
  I:
    ask: Corrente
    formula: U / R
    unit: A
    tolerance: 1%
  P:
    ask: Potenza
    # Usa I, quindi chi ha sbagliato I può ancora ottenere questo punto.
    formula: U * I
    # Lo ottiene anche chi ha usato quella I errata in un altro procedimento valido.
    also:
      - R * I^2
      - U^2 / R
    unit: W
    tolerance: 1%
