title:
  en: Mean and uncertainty of repeated measurements
  it: Media e incertezza di misure ripetute
  es: Media e incertidumbre de medidas repetidas
  fr: Moyenne et incertitude de mesures répétées
  de: Mittelwert und Unsicherheit wiederholter Messungen
  pt: Média e incerteza de medidas repetidas

given:
  length: {range: [40, 400], step: 0.001, unit: m, hidden: true}
  spread: {range: [0.008, 0.04], step: 0.001, unit: m, hidden: true}
  u1: &error {range: [-1, 1], step: 0.001, hidden: true}
  u2: *error
  u3: *error
  u4: *error
  u5: *error
  u6: *error
  x1: {formula: length + spread * u1, unit: m, decimals: 3}
  x2: {formula: length + spread * u2, unit: m, decimals: 3}
  x3: {formula: length + spread * u3, unit: m, decimals: 3}
  x4: {formula: length + spread * u4, unit: m, decimals: 3}
  x5: {formula: length + spread * u5, unit: m, decimals: 3}
  x6: {formula: length + spread * u6, unit: m, decimals: 3}
  t: 2.571

require:
  - s > 4
  # The mean is neither one of the measurements nor the middle of their range.
  - min(abs(x1 - mean), abs(x2 - mean), abs(x3 - mean), abs(x4 - mean), abs(x5 - mean), abs(x6 - mean)) > 0.0003
  - abs((min(x1, x2, x3, x4, x5, x6) + max(x1, x2, x3, x4, x5, x6)) / 2 - mean) > 0.0003

statement:
  en: |
    A distance was measured six times, independently and with equal care:

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Estimate the distance and its uncertainty. For 95% confidence and 5 degrees of freedom,
    use Student’s $t$ = {{ t }}.
  it: |
    Una distanza è stata misurata sei volte, in modo indipendente e con uguale precisione:

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Stimare la distanza e la sua incertezza. Con confidenza del 95% e 5 gradi di libertà,
    usare per la variabile di Student $t$ = {{ t }}.
  es: |
    Una distancia se midió seis veces, de forma independiente y con igual cuidado:

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Estima la distancia y su incertidumbre. Para una confianza del 95 % y 5 grados de libertad, usa el
    valor de Student $t$ = {{ t }}.
  fr: |
    Une distance a été mesurée six fois, de façon indépendante et avec le même soin :

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Estimez la distance et son incertitude. Pour une confiance de 95 % et 5 degrés de liberté, prenez
    le coefficient de Student $t$ = {{ t }}.
  de: |
    Eine Strecke wurde sechsmal unabhängig und gleich genau gemessen:

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Schätzen Sie die Strecke und ihre Unsicherheit. Verwenden Sie für 95 % Konfidenz und 5
    Freiheitsgrade das Student-Quantil $t$ = {{ t }}.
  pt: |
    Uma distância foi medida seis vezes, de forma independente e com igual cuidado:

    {{ x1 }}; {{ x2 }}; {{ x3 }}; {{ x4 }}; {{ x5 }}; {{ x6 }}.

    Estime a distância e a sua incerteza. Para 95% de confiança e 5 graus de liberdade, use o valor de
    Student $t$ = {{ t }}.

steps:
  mean:
    ask: {en: Mean, it: Media, es: Media, fr: Moyenne, de: Mittelwert, pt: Média}
    symbol: \bar{x}
    formula: (x1 + x2 + x3 + x4 + x5 + x6) / 6
    unit: m
    tolerance: 0.1 mm
    decimals: 4
    hint:
      en: The measurements have equal weight.
      it: Le misure hanno lo stesso peso.
      es: Las medidas tienen el mismo peso.
      fr: Les mesures ont le même poids.
      de: Die Messungen haben gleiches Gewicht.
      pt: As medidas têm o mesmo peso.
    mistakes:
      - formula: (min(x1, x2, x3, x4, x5, x6) + max(x1, x2, x3, x4, x5, x6)) / 2
        hint:
          en: That is halfway between the extremes. The mean uses all six values.
          it: Questo è il punto medio tra gli estremi. La media usa tutti e sei i valori.
          es: Ese es el punto medio entre los extremos. La media usa los seis valores.
          fr: C’est le milieu des valeurs extrêmes. La moyenne utilise les six valeurs.
          de: Das ist die Mitte zwischen den Extremwerten. Der Mittelwert nutzt alle sechs Werte.
          pt: Esse é o ponto médio entre os extremos. A média usa os seis valores.
  Q:
    formula: >
      1e6 * ((x1 - mean)^2 + (x2 - mean)^2 + (x3 - mean)^2
      + (x4 - mean)^2 + (x5 - mean)^2 + (x6 - mean)^2)
    display: \sum (x_i - \bar{x})^2
    unit: mm²
    decimals: 2
    explain:
      en: Add the squares of the residuals, taken in millimetres.
      it: Si sommano i quadrati degli scarti, espressi in millimetri.
      es: Se suman los cuadrados de los residuos, en milímetros.
      fr: On additionne les carrés des résidus, pris en millimètres.
      de: Man addiert die Quadrate der Verbesserungen, in Millimetern.
      pt: Somam-se os quadrados dos resíduos, em milímetros.
  s:
    ask:
      en: Sample standard deviation
      it: Scarto quadratico medio campionario
      es: Desviación típica muestral
      fr: Écart type de l’échantillon
      de: Empirische Standardabweichung
      pt: Desvio padrão amostral
    formula: sqrt(Q / 5)
    unit: mm
    tolerance: 0.05
    decimals: 2
    hint:
      en: Start from the residuals, in millimetres.
      it: Parti dagli scarti, in millimetri.
      es: Parte de los residuos, en milímetros.
      fr: Partez des résidus, en millimètres.
      de: Beginnen Sie mit den Verbesserungen in Millimetern.
      pt: Parta dos resíduos, em milímetros.
    explain:
      en: Estimating the mean uses up one degree of freedom, and leaves five.
      it: La stima della media impegna un grado di libertà; ne restano cinque.
      es: Estimar la media consume un grado de libertad, y quedan cinco.
      fr: Estimer la moyenne consomme un degré de liberté ; il en reste cinq.
      de: Die Schätzung des Mittelwerts kostet einen Freiheitsgrad; fünf bleiben.
      pt: Estimar a média consome um grau de liberdade, e restam cinco.
    mistakes:
      - formula: sqrt(Q / 6)
        credit: 50%
        hint:
          en: For a sample, divide by $n - 1$, not by $n$.
          it: Per un campione si divide per $n - 1$, non per $n$.
          es: En una muestra, divide entre $n - 1$, no entre $n$.
          fr: Pour un échantillon, divisez par $n - 1$, pas par $n$.
          de: Teilen Sie bei einer Stichprobe durch $n - 1$, nicht durch $n$.
          pt: Numa amostra, divida por $n - 1$, não por $n$.
      - formula: Q / 5
        hint:
          en: That is the variance; take its square root.
          it: Questa è la varianza; va estratta la radice quadrata.
          es: Esa es la varianza; saca su raíz cuadrada.
          fr: C’est la variance ; prenez sa racine carrée.
          de: Das ist die Varianz; ziehen Sie die Wurzel.
          pt: Essa é a variância; extraia a raiz quadrada.
  s_mean:
    ask: {en: Standard deviation of the mean, it: Scarto quadratico medio della media,
          es: Desviación típica de la media,
          fr: Écart type de la moyenne,
          de: Standardabweichung des Mittelwerts,
          pt: Desvio padrão da média}
    symbol: s_{\bar{x}}
    formula: s / sqrt(6)
    unit: mm
    tolerance: 0.03
    decimals: 2
    hint:
      en: A mean is more precise than one measurement.
      it: La media è più precisa della singola misura.
      es: Una media es más precisa que una sola medida.
      fr: Une moyenne est plus précise qu’une seule mesure.
      de: Ein Mittelwert ist genauer als eine Einzelmessung.
      pt: Uma média é mais precisa que uma só medida.
    mistakes:
      - formula: s / 6
        hint: &root
          en: Divide by $\sqrt{n}$, where $n$ is the number of measurements.
          it: Si divide per $\sqrt{n}$, dove $n$ è il numero delle misure.
          es: Divide entre $\sqrt{n}$, donde $n$ es el número de medidas.
          fr: Divisez par $\sqrt{n}$, où $n$ est le nombre de mesures.
          de: Teilen Sie durch $\sqrt{n}$, wobei $n$ die Anzahl der Messungen ist.
          pt: Divida por $\sqrt{n}$, em que $n$ é o número de medidas.
      - {formula: s / sqrt(5), credit: 50%, hint: *root}
  margin:
    ask:
      en: Half-width of the mean’s 95% confidence interval
      it: Semiampiezza dell’intervallo di confidenza al 95% della media
      es: Semiamplitud del intervalo de confianza del 95 % de la media
      fr: Demi-largeur de l’intervalle de confiance à 95 % de la moyenne
      de: Halbe Breite des 95-%-Konfidenzintervalls des Mittelwerts
      pt: Semiamplitude do intervalo de confiança de 95% da média
    symbol: \delta
    formula: t * s_mean
    unit: mm
    tolerance: 0.08
    decimals: 2
    hint:
      en: The interval is about the mean, not about one measurement.
      it: L’intervallo riguarda la media, non la singola misura.
      es: El intervalo se refiere a la media, no a una sola medida.
      fr: L’intervalle porte sur la moyenne, pas sur une seule mesure.
      de: Das Intervall gilt für den Mittelwert, nicht für eine Einzelmessung.
      pt: O intervalo se refere à média, não a uma só medida.
    explain:
      en: The interval runs from $\bar{x} - \delta$ to $\bar{x} + \delta$.
      it: L’intervallo va da $\bar{x} - \delta$ a $\bar{x} + \delta$.
      es: El intervalo va de $\bar{x} - \delta$ a $\bar{x} + \delta$.
      fr: L’intervalle va de $\bar{x} - \delta$ à $\bar{x} + \delta$.
      de: Das Intervall reicht von $\bar{x} - \delta$ bis $\bar{x} + \delta$.
      pt: O intervalo vai de $\bar{x} - \delta$ a $\bar{x} + \delta$.
    mistakes:
      - formula: 1.96 * s_mean
        credit: 50%
        hint:
          en: 1.96 needs a known variance. With one estimated from six values, use $t$.
          it: 1,96 richiede una varianza nota. Se è stimata da sei valori, si usa $t$.
          es: 1,96 exige una varianza conocida. Con una estimada de seis valores, usa $t$.
          fr: 1,96 suppose une variance connue. Avec une variance estimée sur six valeurs, utilisez $t$.
          de: 1,96 setzt eine bekannte Varianz voraus. Ist sie aus sechs Werten geschätzt, verwenden Sie $t$.
          pt: 1,96 exige variância conhecida. Com uma estimada de seis valores, use $t$.
      - formula: t * s
        hint:
          en: Use the standard deviation of the mean.
          it: Serve lo scarto quadratico medio della media.
          es: Usa la desviación típica de la media.
          fr: Utilisez l’écart type de la moyenne.
          de: Verwenden Sie die Standardabweichung des Mittelwerts.
          pt: Use o desvio padrão da média.

examples:
  - source: Python’s statistics module
    given: {x1: 152.431, x2: 152.445, x3: 152.438, x4: 152.426, x5: 152.441, x6: 152.435}
    expect: {mean: 152.4360, s: 6.87, s_mean: 2.80, margin: 7.21}
