# Ogni testo può avere una versione per lingua. L’esame sceglie quale stampare.
title: {en: Simple interest, it: Interesse semplice}

# I numeri si scrivono una volta sola, e si stampano con il separatore decimale della lingua.
given:
  C: {range: [1000, 9000], step: 50, unit: €}
  r: {range: [1.5, 6], step: 0.05, unit: "%"}

statement:
  en: |
    A sum of {{ C }} is lent for one year at {{ r }}.
  it: |
    Un capitale di {{ C }} è prestato per un anno al {{ r }}.

steps:
  I:
    ask: {en: Interest, it: Interesse}
    formula: C * r / 100
    unit: €
    tolerance: 0.01
    hint:
      en: The rate is a percentage of the sum.
      it: Il tasso è una percentuale del capitale.
