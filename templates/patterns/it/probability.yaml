title: Riempire bottiglie

given:
  mu: {range: [750, 756], step: 0.1, unit: mL}
  sigma: {range: [4, 7], step: 0.1, unit: mL}
  soglia: {range: [744, 749], step: 0.5, unit: mL, symbol: x}
  n: {range: [6, 12]}

statement: |
  Una macchina riempie bottiglie con una quantità distribuita normalmente: la media è {{ mu }}, e la
  deviazione standard {{ sigma }}. Una bottiglia con meno di {{ soglia }} è scarsa.

steps:
  # Un passo senza domanda compare solo nello svolgimento.
  z:
    formula: (soglia - mu) / sigma
    decimals: 3
  p:
    ask: Probabilità che una bottiglia sia scarsa
    formula: normal_cdf(z)
    tolerance: 0.003   # basta per una tavola stampata di z
    plausible: [0, 1]  # una risposta errata si propaga solo in questo intervallo
  q:
    ask: Probabilità che esattamente una di {{ n }} bottiglie sia scarsa
    formula: binomial_pmf(1, n, p)
    tolerance: 0.003
