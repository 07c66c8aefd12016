title: {en: A line by least squares, it: Retta di regressione,
        es: Una recta por mínimos cuadrados,
        fr: Une droite des moindres carrés,
        de: Eine Ausgleichsgerade,
        pt: Uma reta por mínimos quadrados}

given:
  rest: {range: [80, 160], step: 0.01, hidden: true}
  give: {range: [4, 12], step: 0.001, hidden: true}
  jitter: {count: 6, range: [-0.5, 0.5], step: 0.1, hidden: true}
  F: {formula: 2 * seq(len(jitter)) + jitter, unit: N, decimals: 1, heading: {en: Load $F$, it: Carico $F$,
                                                                              es: Carga $F$,
                                                                              fr: Charge $F$,
                                                                              de: Last $F$,
                                                                              pt: Carga $F$}}
  y:
    normal: {mean: rest + give * F, sd: 0.6 * give}
    unit: mm
    decimals: 1
    heading: {en: Length $y$, it: Lunghezza $y$,
              es: Longitud $y$,
              fr: Longueur $y$,
              de: Länge $y$,
              pt: Comprimento $y$}
  F0: {range: [3, 11], step: 0.5, unit: N}

require:
  - 0.92 < R2 < 0.992
  - abs(b - (y[len(y)] - y[1]) / (F[len(F)] - F[1])) > 0.03

statement:
  en: |
    A spring’s length was measured under {{ len(F) }} loads. Fit the line $y = a + b F$ by least
    squares, taking the loads as exact.

    {{ table(F, y, across=true) }}
  it: |
    Si è misurata la lunghezza di una molla sotto {{ len(F) }} carichi. Stimare ai minimi quadrati la retta
    $y = a + b F$, considerando esatti i carichi.

    {{ table(F, y, across=true) }}
  es: |
    Se midió la longitud de un muelle con {{ len(F) }} cargas. Ajusta la recta $y = a + b F$ por
    mínimos cuadrados, tomando las cargas como exactas.

    {{ table(F, y, across=true) }}
  fr: |
    La longueur d’un ressort a été mesurée sous {{ len(F) }} charges. Ajustez la droite $y = a + b F$
    par les moindres carrés, les charges étant supposées exactes.

    {{ table(F, y, across=true) }}
  de: |
    Die Länge einer Feder wurde unter {{ len(F) }} Lasten gemessen. Bestimmen Sie die Gerade
    $y = a + b F$ nach der Methode der kleinsten Quadrate; die Lasten gelten als fehlerfrei.

    {{ table(F, y, across=true) }}
  pt: |
    O comprimento de uma mola foi medido sob {{ len(F) }} cargas. Ajuste a reta $y = a + b F$ por
    mínimos quadrados, considerando as cargas exatas.

    {{ table(F, y, across=true) }}

figure:
  description: {en: Length against load., it: La lunghezza in funzione del carico.,
                es: La longitud frente a la carga.,
                fr: La longueur en fonction de la charge.,
                de: Die Länge über der Last.,
                pt: O comprimento em função da carga.}
  height: 55 mm
  plot: [{scatter: [F, y]}]

figures:
  fit:
    description: {en: The readings and their line., it: Le misure e la retta di regressione.,
                  es: Las lecturas y su recta.,
                  fr: Les mesures et leur droite.,
                  de: Die Messwerte und ihre Gerade.,
                  pt: As leituras e a sua reta.}
    height: 55 mm
    plot: [{scatter: [F, y]}, {curve: a + b * x}]

steps:
  F_m: {symbol: '\bar{F}', formula: mean(F), unit: N, decimals: 4}
  y_m: {symbol: '\bar{y}', formula: mean(y), unit: mm, decimals: 4}
  S_FF:
    formula: sum((F - F_m)^2)
    unit: N²
    decimals: 3
    explain:
      en: Sum the squares and the products of the differences from the means.
      it: Si sommano i quadrati e i prodotti degli scarti dalle medie.
      es: Se suman los cuadrados y los productos de las desviaciones respecto a las medias.
      fr: On somme les carrés et les produits des écarts aux moyennes.
      de: Man summiert die Quadrate und Produkte der Abweichungen von den Mittelwerten.
      pt: Somam-se os quadrados e os produtos dos desvios em relação às médias.
  S_yy: {formula: sum((y - y_m)^2), unit: mm², decimals: 3}
  S_Fy: {formula: sum((F - F_m) * (y - y_m)), unit: N mm, decimals: 3}
  b:
    ask: {en: Slope, it: Coefficiente angolare,
          es: Pendiente,
          fr: Pente,
          de: Steigung,
          pt: Coeficiente angular}
    formula: S_Fy / S_FF
    unit: mm/N
    tolerance: 0.005
    decimals: 3
    points: 2
    hint:
      en: Divide the covariance by the variance of the loads.
      it: Dividi la covarianza per la varianza dei carichi.
      es: Divide la covarianza entre la varianza de las cargas.
      fr: Divisez la covariance par la variance des charges.
      de: Teilen Sie die Kovarianz durch die Varianz der Lasten.
      pt: Divida a covariância pela variância das cargas.
    mistakes:
      - formula: S_Fy / S_yy
        hint:
          en: That is the slope of $F$ on $y$. Divide by the sum of squares of the loads.
          it: Questa è la pendenza di $F$ su $y$. Si divide per la devianza dei carichi.
          es: Esa es la pendiente de $F$ sobre $y$. Divide entre la suma de cuadrados de las cargas.
          fr: C’est la pente de $F$ en fonction de $y$. Divisez par la somme des carrés des charges.
          de: Das ist die Steigung von $F$ über $y$. Teilen Sie durch die Quadratsumme der Lasten.
          pt: Essa é a inclinação de $F$ sobre $y$. Divida pela soma de quadrados das cargas.
      - formula: (y[len(y)] - y[1]) / (F[len(F)] - F[1])
        hint:
          en: That line joins the first point and the last. Least squares uses them all.
          it: Questa retta unisce il primo e l’ultimo punto. I minimi quadrati li usano tutti.
          es: Esa recta une el primer punto y el último. Los mínimos cuadrados los usan todos.
          fr: Cette droite joint le premier point au dernier. Les moindres carrés les utilisent tous.
          de: Diese Gerade verbindet den ersten und den letzten Punkt. Die Ausgleichung nutzt alle.
          pt: Essa reta une o primeiro ponto ao último. Os mínimos quadrados usam todos.
  a:
    ask: {en: Intercept, it: Intercetta,
          es: Ordenada en el origen,
          fr: Ordonnée à l’origine,
          de: Achsenabschnitt,
          pt: Coeficiente linear}
    formula: y_m - b * F_m
    unit: mm
    tolerance: 0.05
    decimals: 2
    hint:
      en: The line passes through the point of the means.
      it: La retta passa per il punto delle medie.
      es: La recta pasa por el punto de las medias.
      fr: La droite passe par le point moyen.
      de: Die Gerade geht durch den Schwerpunkt der Daten.
      pt: A reta passa pelo ponto das médias.
    explain:
      en: The line passes through the point of the means. ![](fit)
      it: La retta passa per il punto delle medie. ![](fit)
      es: La recta pasa por el punto de las medias. ![](fit)
      fr: La droite passe par le point moyen. ![](fit)
      de: Die Gerade geht durch den Schwerpunkt der Daten. ![](fit)
      pt: A reta passa pelo ponto das médias. ![](fit)
  R2:
    ask: {en: Coefficient of determination, it: Coefficiente di determinazione,
          es: Coeficiente de determinación,
          fr: Coefficient de détermination,
          de: Bestimmtheitsmaß,
          pt: Coeficiente de determinação}
    symbol: R^2
    formula: S_Fy^2 / (S_FF * S_yy)
    also: [b * S_Fy / S_yy, b^2 * S_FF / S_yy, 1 - sum((y - a - b * F)^2) / S_yy]
    tolerance: 0.0005
    decimals: 4
    hint:
      en: It is the square of the correlation coefficient.
      it: È il quadrato del coefficiente di correlazione.
      es: Es el cuadrado del coeficiente de correlación.
      fr: C’est le carré du coefficient de corrélation.
      de: Es ist das Quadrat des Korrelationskoeffizienten.
      pt: É o quadrado do coeficiente de correlação.
    mistakes:
      - formula: S_Fy / sqrt(S_FF * S_yy)
        credit: 50%
        hint:
          en: That is the correlation coefficient. Square it.
          it: Questo è il coefficiente di correlazione. Va elevato al quadrato.
          es: Ese es el coeficiente de correlación. Elévalo al cuadrado.
          fr: C’est le coefficient de corrélation. Élevez-le au carré.
          de: Das ist der Korrelationskoeffizient. Quadrieren Sie ihn.
          pt: Esse é o coeficiente de correlação. Eleve-o ao quadrado.
  y0:
    ask:
      en: Length that the line gives for {{ F0 }}
      it: Lunghezza prevista con un carico di {{ F0 }}
      es: Longitud que da la recta para {{ F0 }}
      fr: Longueur que donne la droite pour {{ F0 }}
      de: Länge laut der Geraden bei {{ F0 }}
      pt: Comprimento que a reta dá para {{ F0 }}
    formula: a + b * F0
    also: [y_m + b * (F0 - F_m)]
    unit: mm
    tolerance: 0.1
    decimals: 1
    hint:
      en: Put the load into your line.
      it: Sostituisci il carico nella retta trovata.
      es: Sustituye la carga en tu recta.
      fr: Reportez la charge dans votre droite.
      de: Setzen Sie die Last in Ihre Gerade ein.
      pt: Substitua a carga na sua reta.

examples:
  - source: scipy.stats.linregress
    given:
      F: [1.5, 3.7, 6.0, 7.9, 10.3, 12.4]
      y: [168.0, 190.5, 213.1, 216.1, 239.2, 258.9]
      F0: 6.0
    expect: {b: 7.941, a: 158.98, R2: 0.9829, y0: 206.6}
