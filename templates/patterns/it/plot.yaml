title: Leggere un grafico della velocità

given:
  t: {values: [0, 2, 4, 6, 8, 10], unit: s}
  # I dati nascosti servono solo a costruire gli altri: lo studente non li vede.
  v0: {range: [2, 12], step: 1, unit: m/s, hidden: true}
  k: {range: [0.4, 3], step: 0.1, unit: m/s^2, hidden: true}
  v: {formula: v0 + k * t, unit: m/s, decimals: 1}

statement: |
  Il grafico mostra la velocità di un tram che esce da una curva.

figure:
  description: La velocità nel tempo. I punti stanno su una retta crescente.
  x: Tempo
  y: Velocità
  plot:
    - {line: [t, v], style: thin}
    - {scatter: [t, v]}

steps:
  a:
    ask: Accelerazione
    formula: (v[6] - v[1]) / (t[6] - t[1])  # le posizioni si contano da 1
    unit: m/s^2
    tolerance: 0.05  # basta per valori letti sul grafico
