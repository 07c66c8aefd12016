title: Proprietà di un numero

given:
  n: {range: [101, 999]}

statement: |
  Si consideri il numero {{ n }}.

steps:
  proprieta:
    ask: Quali affermazioni sono vere?
    several: true  # ogni spunta giusta dà una parte dei punti, e ogni spunta errata ne toglie
    # Una condizione che contiene una virgola va tra virgolette.
    options:
      - {text: È pari., correct: "mod(n, 2) == 0"}
      - {text: È dispari., correct: "mod(n, 2) == 1"}
      - {text: È un multiplo di 3., correct: "mod(n, 3) == 0"}
      - {text: Il suo quadrato supera 250 000., correct: n > 500}
    points: 2
