title: La pendenza di una rampa

given:
  # Un angolo si stampa in gradi, primi e secondi.
  alpha: {kind: angle, range: [4°, 18°], step: 1″}
  s: {range: [20, 60], step: 0.01, unit: m}

statement: |
  Una rampa è lunga {{ s }}, e ha un’inclinazione di {{ alpha }}.

steps:
  h:
    ask: Dislivello superato
    formula: s * sin(alpha)  # un angolo entra in sin così com’è
    unit: m
    tolerance: 1 cm
  z:
    ask: Angolo tra la rampa e la verticale
    kind: angle              # si può scrivere 78°30′15″, 78 30 15 o 78,5042
    formula: 90° - alpha
    tolerance: 2″
