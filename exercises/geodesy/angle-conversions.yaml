title:
  en: From sexagesimal degrees to other units
  it: Dai gradi sessagesimali alle altre unità
  es: De grados sexagesimales a otras unidades
  fr: Des degrés sexagésimaux aux autres unités
  de: Von Grad, Minuten und Sekunden in andere Einheiten
  pt: De graus sexagesimais a outras unidades

given:
  alpha: {kind: angle, notation: dms, range: [5°, 355°], step: 0.1″}

require:
  # With hardly any seconds, mishandling them would go unnoticed.
  - 0.03 < mod(60 * degrees(alpha), 1) < 0.99

statement:
  en: |
    Express the angle $\alpha$ = {{ alpha }} in decimal degrees, in gon and in radians.
  it: |
    Esprimere l’angolo $\alpha$ = {{ alpha }} in gradi sessadecimali, in gradi centesimali (gon)
    e in radianti.
  es: |
    Expresa el ángulo $\alpha$ = {{ alpha }} en grados decimales, en gon y en radianes.
  fr: |
    Exprimez l’angle $\alpha$ = {{ alpha }} en degrés décimaux, en gon et en radians.
  de: |
    Geben Sie den Winkel $\alpha$ = {{ alpha }} in Dezimalgrad, in Gon und im Bogenmaß an.
  pt: |
    Expresse o ângulo $\alpha$ = {{ alpha }} em graus decimais, em gon e em radianos.

steps:
  alpha_deg:
    ask: {en: In decimal degrees, it: In gradi sessadecimali,
          es: En grados decimales,
          fr: En degrés décimaux,
          de: In Dezimalgrad,
          pt: Em graus decimais}
    formula: degrees(alpha)
    display: d + \frac{m}{60} + \frac{s}{3600}
    unit: deg
    strict: true
    tolerance: 0.000002
    decimals: 6
    hint:
      en: A degree has 60 minutes and 3600 seconds.
      it: Un grado ha 60 primi e 3600 secondi.
      es: Un grado tiene 60 minutos y 3600 segundos.
      fr: Un degré vaut 60 minutes, soit 3600 secondes.
      de: Ein Grad hat 60 Minuten oder 3600 Sekunden.
      pt: Um grau tem 60 minutos e 3600 segundos.
    explain:
      en: Add the degrees $d$, minutes $m$ and seconds $s$ of {{ alpha }}.
      it: Si sommano i gradi $d$, i primi $m$ e i secondi $s$ di {{ alpha }}.
      es: Se suman los grados $d$, los minutos $m$ y los segundos $s$ de {{ alpha }}.
      fr: On additionne les degrés $d$, les minutes $m$ et les secondes $s$ de {{ alpha }}.
      de: Man addiert die Grade $d$, Minuten $m$ und Sekunden $s$ von {{ alpha }}.
      pt: Somam-se os graus $d$, os minutos $m$ e os segundos $s$ de {{ alpha }}.
    mistakes:
      - formula: >
          floor(degrees(alpha)) + floor(mod(60 * degrees(alpha), 60)) / 100
          + mod(3600 * degrees(alpha), 60) / 10000
        hint:
          en: Minutes and seconds are sixtieths; they cannot be copied after the decimal point.
          it: Primi e secondi sono sessantesimi; non si possono ricopiare dopo la virgola.
          es: Minutos y segundos son sesentavos; no pueden copiarse tras la coma.
          fr: Minutes et secondes sont des soixantièmes ; on ne peut pas les recopier après la virgule.
          de: Minuten und Sekunden sind Sechzigstel; man kann sie nicht hinter das Komma schreiben.
          pt: Minutos e segundos são sexagésimos; não podem ser copiados após a vírgula.
      - formula: floor(60 * degrees(alpha)) / 60 + mod(60 * degrees(alpha), 1)
        hint:
          en: The seconds are divided by 3600, not by 60.
          it: I secondi vanno divisi per 3600, non per 60.
          es: Los segundos se dividen entre 3600, no entre 60.
          fr: Les secondes se divisent par 3600, pas par 60.
          de: Die Sekunden werden durch 3600 geteilt, nicht durch 60.
          pt: Os segundos são divididos por 3600, não por 60.
      - formula: floor(60 * degrees(alpha)) / 60
        hint: {en: The seconds are left out., it: Mancano i secondi.,
               es: Faltan los segundos.,
               fr: Il manque les secondes.,
               de: Die Sekunden fehlen.,
               pt: Faltam os segundos.}
  alpha_gon:
    ask: {en: In gon, it: In gradi centesimali, es: En gon, fr: En gon, de: In Gon, pt: Em gon}
    formula: alpha_deg * (200 / 180)
    unit: gon
    strict: true
    tolerance: 0.000002
    decimals: 6
    hint:
      en: A right angle is 90° and also 100 gon.
      it: L’angolo retto misura 90° e anche 100 gon.
      es: Un ángulo recto mide 90° y también 100 gon.
      fr: Un angle droit vaut 90°, soit 100 gon.
      de: Ein rechter Winkel hat 90° oder 100 gon.
      pt: Um ângulo reto mede 90° e também 100 gon.
    explain:
      en: A straight angle is 180°, 200 gon or $\pi$ radians.
      it: L’angolo piatto misura 180°, 200 gon o $\pi$ radianti.
      es: Un ángulo llano mide 180°, 200 gon o $\pi$ radianes.
      fr: Un angle plat vaut 180°, 200 gon ou $\pi$ radians.
      de: Ein gestreckter Winkel hat 180°, 200 gon oder $\pi$ rad.
      pt: Um ângulo raso mede 180°, 200 gon ou $\pi$ radianos.
    mistakes:
      - formula: alpha_deg * 180 / 200
        hint:
          en: The ratio is upside down. A gon is smaller than a degree, so the number must grow.
          it: Il rapporto è capovolto. Il gon è più piccolo del grado, quindi il numero deve crescere.
          es: La razón está invertida. Un gon es menor que un grado sexagesimal, así que el número debe crecer.
          fr: 'Le rapport est inversé. Un gon est plus petit qu’un degré : le nombre doit augmenter.'
          de: Der Bruch ist umgekehrt. Ein Gon ist kleiner als ein Grad, die Zahl muss also wachsen.
          pt: A razão está invertida. Um gon é menor que um grau, logo o número deve aumentar.
  alpha_rad:
    ask: {en: In radians, it: In radianti, es: En radianes, fr: En radians, de: Im Bogenmaß, pt: Em radianos}
    formula: alpha_deg * (pi / 180)
    also:
      - alpha_gon * (pi / 200)
    unit: rad
    strict: true
    tolerance: 0.00000005
    decimals: 8
    hint:
      en: 180° is $\pi$ radians.
      it: 180° corrispondono a $\pi$ radianti.
      es: 180° son $\pi$ radianes.
      fr: 180° valent $\pi$ radians.
      de: 180° sind $\pi$ rad.
      pt: 180° são $\pi$ radianos.
    mistakes:
      - formula: alpha_deg * pi / 200
        hint:
          en: 200 is for gon. For degrees, divide by 180.
          it: 200 vale per i gon. Per i gradi si divide per 180.
          es: 200 es para gon. Con grados sexagesimales, divide entre 180.
          fr: 200 vaut pour les gon. Pour des degrés, divisez par 180.
          de: 200 gilt für Gon. Teilen Sie bei Grad durch 180.
          pt: 200 é para gon. Com graus, divida por 180.
      - formula: alpha_deg * 3.14 / 180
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
    given: {alpha: 57°17′44.8″}
    expect: {alpha_deg: 57.295778, alpha_gon: 63.661975, alpha_rad: 0.99999997}
