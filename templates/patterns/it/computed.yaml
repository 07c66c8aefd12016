title: Uno stagno rotondo

given:
  r: {range: [2.5, 9.5], step: 0.05, unit: m}

statement: |
  Uno stagno rotondo ha un raggio di {{ r }}.

steps:
  A:
    ask: La sua area è
    formula: pi * r^2
    unit: m^2
    # Quattro numeri tra cui scegliere: la soluzione, quelli dati dagli errori e uno vicino.
    options: 4
    mistakes:
      - {formula: 2 * pi * r, hint: Questa è la circonferenza.}
      - {formula: pi * (2 * r)^2, hint: "La formula vuole il raggio, non il diametro."}
