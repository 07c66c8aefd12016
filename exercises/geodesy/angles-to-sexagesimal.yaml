title:
  en: From gon and radians to sexagesimal degrees
  it: Da gon e radianti ai gradi sessagesimali
  es: De gon y radianes a grados sexagesimales
  fr: Des gon et des radians aux degrés sexagésimaux
  de: Von Gon und Bogenmaß in Grad, Minuten und Sekunden
  pt: De gon e radianos a graus sexagesimais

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
  es: |
    Una estación total lee el ángulo $\beta$ = {{ beta }}, y un programa da el ángulo
    $\gamma$ = {{ gamma }}. Conviértelos como se pide.
  fr: |
    Une station totale lit l’angle $\beta$ = {{ beta }}, et un programme affiche l’angle
    $\gamma$ = {{ gamma }}. Convertissez-les comme demandé.
  de: |
    Ein Tachymeter zeigt den Winkel $\beta$ = {{ beta }}, und ein Programm gibt den Winkel
    $\gamma$ = {{ gamma }} aus. Rechnen Sie beide wie verlangt um.
  pt: |
    Uma estação total lê o ângulo $\beta$ = {{ beta }}, e um programa fornece o ângulo
    $\gamma$ = {{ gamma }}. Converta-os como se pede.

steps:
  beta_deg:
    ask: {en: $\beta$ in decimal degrees, it: $\beta$ in gradi sessadecimali,
          es: $\beta$ en grados decimales,
          fr: $\beta$ en degrés décimaux,
          de: $\beta$ in Dezimalgrad,
          pt: $\beta$ em graus decimais}
    formula: beta * (180 / 200)
    unit: deg
    strict: true
    tolerance: 0.00001
    decimals: 5
    hint:
      en: A right angle is 100 gon and also 90°.
      it: L’angolo retto misura 100 gon e anche 90°.
      es: Un ángulo recto mide 100 gon y también 90°.
      fr: Un angle droit vaut 100 gon, soit 90°.
      de: Ein rechter Winkel hat 100 gon oder 90°.
      pt: Um ângulo reto mede 100 gon e também 90°.
    explain:
      en: A straight angle is 180°, 200 gon or $\pi$ radians.
      it: L’angolo piatto misura 180°, 200 gon o $\pi$ radianti.
      es: Un ángulo llano mide 180°, 200 gon o $\pi$ radianes.
      fr: Un angle plat vaut 180°, 200 gon ou $\pi$ radians.
      de: Ein gestreckter Winkel hat 180°, 200 gon oder $\pi$ rad.
      pt: Um ângulo raso mede 180°, 200 gon ou $\pi$ radianos.
    mistakes:
      - formula: beta * 200 / 180
        hint:
          en: The ratio is upside down. A degree is larger than a gon, so the number must shrink.
          it: Il rapporto è capovolto. Il grado è più grande del gon, quindi il numero deve diminuire.
          es: La razón está invertida. Un grado sexagesimal es mayor que un gon, así que el número debe disminuir.
          fr: 'Le rapport est inversé. Un degré est plus grand qu’un gon : le nombre doit diminuer.'
          de: Der Bruch ist umgekehrt. Ein Grad ist größer als ein Gon, die Zahl muss also kleiner werden.
          pt: A razão está invertida. Um grau é maior que um gon, logo o número deve diminuir.
  beta_dms:
    ask: {en: '$\beta$ in degrees, minutes and seconds', it: $\beta$ in gradi sessagesimali,
          es: '$\beta$ en grados, minutos y segundos',
          fr: '$\beta$ en degrés, minutes et secondes',
          de: '$\beta$ in Grad, Minuten und Sekunden',
          pt: '$\beta$ em graus, minutos e segundos'}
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
      es: Multiplica por 60 la fracción de grado, y luego la fracción de minuto.
      fr: Multipliez par 60 la fraction de degré, puis la fraction de minute.
      de: Multiplizieren Sie den Bruchteil des Grades mit 60, dann den der Minute.
      pt: Multiplique por 60 a fração de grau e depois a fração de minuto.
    explain:
      en: >
        The fraction of a degree times 60 gives the minutes; the fraction of a minute times 60
        gives the seconds.
      it: >
        La frazione di grado per 60 dà i primi; la frazione di primo per 60 dà i secondi.
      es: >
        La fracción de grado por 60 da los minutos; la fracción de minuto por 60 da los segundos.
      fr: >
        La fraction de degré fois 60 donne les minutes ; la fraction de minute fois 60 donne les
        secondes.
      de: >
        Der Bruchteil des Grades mal 60 ergibt die Minuten, der Bruchteil der Minute mal 60 die
        Sekunden.
      pt: >
        A fração de grau vezes 60 dá os minutos; a fração de minuto vezes 60 dá os segundos.
    mistakes:
      - formula: radians(beta)
        hint:
          en: The gon were treated as degrees. Convert them first.
          it: I gon sono stati trattati come gradi. Vanno prima convertiti.
          es: Los gon se han tratado como grados sexagesimales. Conviértelos primero.
          fr: Les gon ont été pris pour des degrés. Convertissez-les d’abord.
          de: Gon wurden wie Grad behandelt. Rechnen Sie zuerst um.
          pt: Os gon foram tratados como graus. Converta-os primeiro.
  gamma_gon:
    ask: {en: $\gamma$ in gon, it: $\gamma$ in gradi centesimali,
          es: $\gamma$ en gon,
          fr: $\gamma$ en gon,
          de: $\gamma$ in Gon,
          pt: $\gamma$ em gon}
    formula: gamma * (200 / pi)
    unit: gon
    strict: true
    tolerance: 0.00001
    decimals: 6
    hint:
      en: $\pi$ radians is 200 gon.
      it: $\pi$ radianti corrispondono a 200 gon.
      es: $\pi$ radianes son 200 gon.
      fr: $\pi$ radians valent 200 gon.
      de: $\pi$ rad sind 200 gon.
      pt: $\pi$ radianos são 200 gon.
    mistakes:
      - formula: gamma * 180 / pi
        hint:
          en: That is in degrees. For gon, multiply by 200.
          it: Questi sono gradi. Per i gon si moltiplica per 200.
          es: Eso está en grados sexagesimales. Para gon, multiplica por 200.
          fr: C’est en degrés. Pour des gon, multipliez par 200.
          de: Das sind Grad. Multiplizieren Sie für Gon mit 200.
          pt: Isso está em graus. Para gon, multiplique por 200.
  gamma_dms:
    ask: {en: '$\gamma$ in degrees, minutes and seconds', it: $\gamma$ in gradi sessagesimali,
          es: '$\gamma$ en grados, minutos y segundos',
          fr: '$\gamma$ en degrés, minutes et secondes',
          de: '$\gamma$ in Grad, Minuten und Sekunden',
          pt: '$\gamma$ em graus, minutos e segundos'}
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
      es: Se pasa a grados decimales y luego se separan los minutos y los segundos.
      fr: On passe en degrés décimaux, puis on sépare les minutes et les secondes.
      de: Man rechnet in Dezimalgrad um und spaltet dann Minuten und Sekunden ab.
      pt: Passa-se a graus decimais e depois separam-se os minutos e os segundos.
    mistakes:
      - formula: gamma * pi / 3.14
        credit: 50%
        hint:
          en: 3.14 is too coarse. Use the calculator’s $\pi$ key.
          it: 3,14 è troppo grossolano. Usa il tasto $\pi$ della calcolatrice.
          es: 3,14 es demasiado burdo. Usa la tecla $\pi$ de la calculadora.
          fr: 3,14 est trop grossier. Utilisez la touche $\pi$ de la calculatrice.
          de: 3,14 ist zu ungenau. Nutzen Sie die Taste $\pi$ des Taschenrechners.
          pt: 3,14 é grosseiro demais. Use a tecla $\pi$ da calculadora.

examples:
  - source: The Pint units library
    given: {beta: 123.4567, gamma: 2.345678}
    expect:
      beta_deg: 111.11103
      beta_dms: 111°06′39.71″
      gamma_gon: 149.330499
      gamma_dms: 134°23′50.82″
