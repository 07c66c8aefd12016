title: I tratti di un percorso

given:
  # Con names, un dato è una lista: un’estrazione per ogni nome.
  d: {names: [AB, BC, CD, DE], range: [200, 900], step: 1, unit: m, heading: Lunghezza}

statement: |
  Un percorso da A a E ha questi tratti.

  {{ table("Tratto", d) }}

steps:
  media:
    ask: Lunghezza media di un tratto
    formula: mean(d)
    unit: m
    tolerance: 0.5 m
  progressiva:
    ask: Distanza dalla partenza alla fine di ogni tratto
    formula: cumsum(d)  # una lista, quindi c’è un campo per ogni elemento
    unit: m
    tolerance: 0.5 m
    points: 4           # divisi tra i campi
