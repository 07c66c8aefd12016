title: Galleggia o affonda

given:
  m: {range: [300, 900], step: 1, unit: g}
  V: {range: [300, 900], step: 1, unit: cm^3}

# Si evita il caso troppo incerto.
require:
  - abs(m / V - 1) > 0.05

statement: |
  Un blocco pieno di {{ m }} ha un volume di {{ V }}. Viene messo in acqua dolce.

steps:
  esito:
    ask: Il blocco
    # Una sola dev’essere giusta: sempre (correct: true), o a una condizione.
    # Ogni studente le riceve in un ordine diverso.
    options:
      - {text: galleggia, correct: m / V < 1}
      - {text: affonda, correct: m / V > 1, hint: Confrontare la sua densità con quella dell’acqua.}
      - resta a qualunque profondità
