title:
  en: From gon and radians to sexagesimal degrees
  it: Da gon e radianti ai gradi sessagesimali

given:
  beta: {range: [5, 395], step: 0.0001, unit: gon}
  gamma: {range: [0.1, 6.2], step: 0.000001, unit: rad}

statement:
  en: |
    A total station reads the angle $\beta$ = {{ beta }}, and a program prints the angle
    $\gamma$ = {{ gamma }}. Convert them as asked.
  it: |
    Una stazione totale misura l’angolo $\beta$ = {{ beta }} e un programma stampa l’angolo
    $\gamma$ = {{ gamma }}. Eseguire le conversioni richieste.

steps:
  beta_deg:
    ask: {en: $\beta$ in decimal degrees, it: $\beta$ in gradi sessadecimali}
    formula: beta * (180 / 200)
    unit: deg
    strict: true
    tolerance: 0.00001
    decimals: 5
    hint:
      en: A right angle is 100 gon and also 90°.
      it: L’angolo retto misura 100 gon e anche 90°.
    explain:
      en: A straight angle is 180°, 200 gon or $\pi$ radians.
      it: L’angolo piatto misura 180°, 200 gon o $\pi$ radianti.
    mistakes:
      - formula: beta * 200 / 180
        hint:
          en: The ratio is upside down. A degree is larger than a gon, so the number must shrink.
          it: Il rapporto è capovolto. Il grado è più grande del gon, quindi il numero deve diminuire.
  beta_dms:
    ask: {en: '$\beta$ in degrees, minutes and seconds', it: $\beta$ in gradi sessagesimali}
    symbol: \beta
    kind: angle
    notation: dms
    formula: radians(beta_deg)
    display: \beta_{\mathrm{deg}}
    strict: true
    tolerance: 0.1″
    decimals: 2
    hint: &sixtieths
      en: Multiply the fraction of a degree by 60, and then the fraction of a minute.
      it: Moltiplica per 60 la frazione di grado, e poi la frazione di primo.
    explain:
      en: >
        The fraction of a degree times 60 gives the minutes; the fraction of a minute times 60
        gives the seconds.
      it: >
        La frazione di grado per 60 dà i primi; la frazione di primo per 60 dà i secondi.
    mistakes:
      - formula: radians(beta)
        hint:
          en: The gon were treated as degrees. Convert them first.
          it: I gon sono stati trattati come gradi. Vanno prima convertiti.
  gamma_gon:
    ask: {en: $\gamma$ in gon, it: $\gamma$ in gradi centesimali}
    formula: gamma * (200 / pi)
    unit: gon
    strict: true
    tolerance: 0.00001
    decimals: 6
    hint:
      en: $\pi$ radians is 200 gon.
      it: $\pi$ radianti corrispondono a 200 gon.
    mistakes:
      - formula: gamma * 180 / pi
        hint:
          en: That is in degrees. For gon, multiply by 200.
          it: Questi sono gradi. Per i gon si moltiplica per 200.
  gamma_dms:
    ask: {en: '$\gamma$ in degrees, minutes and seconds', it: $\gamma$ in gradi sessagesimali}
    symbol: \gamma
    kind: angle
    notation: dms
    formula: radians(gamma_gon * 180 / 200)
    display: \gamma_{\mathrm{gon}} \cdot \frac{180}{200}
    strict: true
    tolerance: 0.1″
    decimals: 2
    hint: *sixtieths
    explain:
      en: Go to decimal degrees, then split off the minutes and the seconds.
      it: Si passa ai gradi sessadecimali, poi si separano i primi e i secondi.
    mistakes:
      - formula: gamma * pi / 3.14
        credit: 50%
        hint:
          en: 3.14 is too coarse. Use the calculator’s $\pi$ key.
          it: 3,14 è troppo grossolano. Usa il tasto $\pi$ della calcolatrice.

examples:
  - source: The Pint units library
    given: {beta: 123.4567, gamma: 2.345678}
    expect:
      beta_deg: 111.11103
      beta_dms: 111°06′39.71″
      gamma_gon: 149.330499
      gamma_dms: 134°23′50.82″
