title: Un viaggio in treno

# Ogni studente riceve valori diversi da questi intervalli.
given:
  d: {range: [120, 480], step: 1, unit: km}
  t: {range: [1.5, 3.5], step: 0.05, unit: h}

# {{ d }} stampa il valore dello studente, con la sua unità.
statement: |
  Un treno percorre {{ d }} in {{ t }}.

# La soluzione e lo svolgimento vengono entrambi dalla formula.
steps:
  v:
    ask: Velocità media
    formula: d / t
    unit: km/h       # una risposta in m/s viene convertita
    tolerance: 0.5%  # o un margine fisso, come 0.2 km/h
