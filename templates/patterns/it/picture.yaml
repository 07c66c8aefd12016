title: Una trave caricata

given:
  L: {range: [5, 9], step: 0.1, unit: m}
  a: {range: [1.5, 2.4], step: 0.05, unit: m}
  F: {range: [10, 60], step: 0.5, unit: kN}

statement: |
  La trave poggia sugli appoggi A e B. Se ne trascuri il peso. La figura non è in scala.

figure:
  image: beam.svg  # un file PNG, JPEG o SVG accanto a questo
  description: Una trave su due appoggi, con un carico in mezzo.
  # Ogni etichetta sta a tanto da sinistra e dall’alto, e mostra il valore dello studente.
  labels:
    - {text: "F = {{ F }}", at: [40%, 16%], side: right}
    - {text: "a = {{ a }}", at: [25%, 65%]}
    - {text: "L = {{ L }}", at: [50%, 82%]}
    - {text: A, at: [11%, 32%]}
    - {text: B, at: [89%, 32%]}

steps:
  R_B:
    ask: Reazione in B
    formula: F * a / L
    unit: kN
    tolerance: 0.5%
