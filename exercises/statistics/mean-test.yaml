title:
  en: Confidence interval and test for a mean
  it: Intervallo di confidenza e test per una media
  es: Intervalo de confianza y contraste para una media
  fr: Intervalle de confiance et test d’une moyenne
  de: Konfidenzintervall und Test für einen Mittelwert
  pt: Intervalo de confiança e teste para uma média

given:
  product:
    rows:
      - {name: {en: coffee, it: caffè, es: café, fr: café, de: Kaffee, pt: café}, weight: 250 g}
      - {name: {en: pasta, it: pasta, es: pasta, fr: pâtes, de: Nudeln, pt: macarrão}, weight: 500 g}
      - {name: {en: rice, it: riso, es: arroz, fr: riz, de: Reis, pt: arroz}, weight: 1000 g}
    columns: {weight: {symbol: \mu_0}}
  bias: {range: [-7, 7], step: 0.01, hidden: true}
  spread: {range: [2, 8], step: 0.01, hidden: true}
  x:
    count: 10
    normal: {mean: product.weight + bias, sd: spread}
    unit: g
    decimals: 1
    heading: {en: Weight, it: Peso, es: Peso, fr: Poids, de: Gewicht, pt: Peso}
  level: {choose: [90, 95, 99], unit: "%"}
  t_c: {formula: "t_quantile(0.5 + level / 200, len(x) - 1)", decimals: 3}

require:
  - s > 1.5 and 0.5 < abs(t) < 8
  # The decision must not hang on rounding.
  - abs(abs(t) - t_c) > 0.1

statement:
  en: |
    A machine should fill packs with $\mu_0$ = {{ product.weight }} of {{ product.name }}. A random sample
    of {{ len(x) }} packs weighs {{ x }}.

    Take the weights to be normal. Estimate the mean weight with {{ level }} confidence, and test
    $\mu = \mu_0$ against $\mu \ne \mu_0$ at the matching level. The critical value of Student’s $t$ is $t_c$ = {{ t_c }}.
  it: |
    Una macchina dovrebbe riempire le confezioni con $\mu_0$ = {{ product.weight }} di {{ product.name }}. Un campione
    casuale di {{ len(x) }} confezioni ha i pesi {{ x }}.

    Supponendo i pesi normali, stimare il peso medio con confidenza del {{ level }} e verificare l’ipotesi
    $\mu = \mu_0$ contro $\mu \ne \mu_0$ al livello corrispondente. Il valore critico della $t$ di Student è $t_c$ = {{ t_c }}.
  es: |
    Una máquina debe llenar paquetes con $\mu_0$ = {{ product.weight }} de {{ product.name }}. Una
    muestra aleatoria de {{ len(x) }} paquetes pesa {{ x }}.

    Supón que los pesos son normales. Estima el peso medio con una confianza del {{ level }} y
    contrasta $\mu = \mu_0$ frente a $\mu \ne \mu_0$ al nivel correspondiente. El valor crítico de la
    $t$ de Student es $t_c$ = {{ t_c }}.
  fr: |
    Une machine doit remplir des paquets avec $\mu_0$ = {{ product.weight }} de {{ product.name }}. Un
    échantillon aléatoire de {{ len(x) }} paquets pèse {{ x }}.

    Supposez que les poids suivent une loi normale. Estimez le poids moyen au niveau de confiance de
    {{ level }}, et testez $\mu = \mu_0$ contre $\mu \ne \mu_0$ au seuil correspondant. La valeur
    critique du $t$ de Student est $t_c$ = {{ t_c }}.
  de: |
    Eine Maschine soll Packungen mit $\mu_0$ = {{ product.weight }} {{ product.name }} füllen. Eine
    Zufallsstichprobe von {{ len(x) }} Packungen wiegt {{ x }}.

    Die Gewichte seien normalverteilt. Schätzen Sie das mittlere Gewicht zum Konfidenzniveau
    {{ level }} und testen Sie $\mu = \mu_0$ gegen $\mu \ne \mu_0$ zum entsprechenden
    Signifikanzniveau. Der kritische Wert der $t$-Verteilung ist $t_c$ = {{ t_c }}.
  pt: |
    Uma máquina deve encher pacotes com $\mu_0$ = {{ product.weight }} de {{ product.name }}. Uma
    amostra aleatória de {{ len(x) }} pacotes pesa {{ x }}.

    Suponha os pesos normais. Estime o peso médio com {{ level }} de confiança e teste $\mu = \mu_0$
    contra $\mu \ne \mu_0$ ao nível correspondente. O valor crítico do $t$ de Student é
    $t_c$ = {{ t_c }}.

figure:
  description: {en: A box plot of the weights., it: Il diagramma a scatola dei pesi.,
                es: Un diagrama de caja de los pesos.,
                fr: Une boîte à moustaches des poids.,
                de: Ein Boxplot der Gewichte.,
                pt: Um diagrama de caixa dos pesos.}
  width: 48 mm
  height: 44 mm
  y: {title: {en: Weight, it: Peso, es: Peso, fr: Poids, de: Gewicht, pt: Peso}, unit: g}
  plot: [{box: x}]

steps:
  n: {formula: len(x), decimals: 0}
  m:
    ask: {en: Sample mean, it: Media campionaria,
          es: Media muestral,
          fr: Moyenne de l’échantillon,
          de: Stichprobenmittel,
          pt: Média amostral}
    symbol: \bar{x}
    formula: sum(x) / n
    unit: g
    tolerance: 0.01
    decimals: 2
    hint:
      en: Add the weights, and divide by their number.
      it: Somma i pesi e dividi per il loro numero.
      es: Suma los pesos y divide entre su número.
      fr: Additionnez les poids et divisez par leur nombre.
      de: Addieren Sie die Gewichte und teilen Sie durch ihre Anzahl.
      pt: Some os pesos e divida pelo número deles.
  s:
    ask: {en: Sample standard deviation, it: Deviazione standard campionaria,
          es: Desviación típica muestral,
          fr: Écart type de l’échantillon,
          de: Empirische Standardabweichung,
          pt: Desvio padrão amostral}
    formula: sqrt(sum((x - m)^2) / (n - 1))
    unit: g
    tolerance: 0.01
    decimals: 3
    hint:
      en: Start from the squared differences from the mean.
      it: Parti dai quadrati degli scarti dalla media.
      es: Parte de los cuadrados de las desviaciones respecto a la media.
      fr: Partez des carrés des écarts à la moyenne.
      de: Beginnen Sie mit den quadrierten Abweichungen vom Mittelwert.
      pt: Parta dos quadrados dos desvios em relação à média.
    mistakes:
      - formula: sqrt(sum((x - m)^2) / n)
        credit: 50%
        hint:
          en: For a sample, divide by $n - 1$, not by $n$.
          it: Per un campione si divide per $n - 1$, non per $n$.
          es: En una muestra, divide entre $n - 1$, no entre $n$.
          fr: Pour un échantillon, divisez par $n - 1$, pas par $n$.
          de: Teilen Sie bei einer Stichprobe durch $n - 1$, nicht durch $n$.
          pt: Numa amostra, divida por $n - 1$, não por $n$.
  e:
    symbol: s_{\bar{x}}
    formula: s / sqrt(n)
    unit: g
    decimals: 4
    explain:
      en: The standard error says how much the mean varies from sample to sample.
      it: L’errore standard dice quanto varia la media da un campione all’altro.
      es: El error típico indica cuánto varía la media de una muestra a otra.
      fr: L’erreur type dit combien la moyenne varie d’un échantillon à l’autre.
      de: Der Standardfehler gibt an, wie stark der Mittelwert von Stichprobe zu Stichprobe schwankt.
      pt: O erro padrão indica quanto a média varia de amostra para amostra.
    mistakes:
      - formula: s
        hint:
          en: This is about the mean, so divide $s$ by $\sqrt{n}$.
          it: Si ragiona sulla media, quindi $s$ va diviso per $\sqrt{n}$.
          es: Se trata de la media, así que divide $s$ entre $\sqrt{n}$.
          fr: 'Il s’agit de la moyenne : divisez $s$ par $\sqrt{n}$.'
          de: Es geht um den Mittelwert, teilen Sie also $s$ durch $\sqrt{n}$.
          pt: Trata-se da média, então divida $s$ por $\sqrt{n}$.
  limits:
    ask: {en: Limits of the confidence interval, it: Estremi dell’intervallo di confidenza,
          es: Límites del intervalo de confianza,
          fr: Bornes de l’intervalle de confiance,
          de: Grenzen des Konfidenzintervalls,
          pt: Limites do intervalo de confiança}
    symbol: \mu
    names: [{en: lower, it: inferiore,
             es: inferior, fr: inférieure, de: untere, pt: inferior},
            {en: upper, it: superiore,
             es: superior, fr: supérieure, de: obere, pt: superior}]
    formula: m + [-1, 1] * t_c * e
    display: \bar{x} \mp t_c\, s_{\bar{x}}
    unit: g
    tolerance: 0.03
    decimals: 2
    points: 2
    hint:
      en: Go $t_c$ standard errors to each side of the sample mean.
      it: Spostati di $t_c$ errori standard da una parte e dall’altra della media campionaria.
      es: Toma $t_c$ errores típicos a cada lado de la media muestral.
      fr: Prenez $t_c$ erreurs types de chaque côté de la moyenne de l’échantillon.
      de: Gehen Sie vom Stichprobenmittel $t_c$ Standardfehler nach beiden Seiten.
      pt: Tome $t_c$ erros padrão para cada lado da média amostral.
    mistakes:
      - formula: product.weight + [-1, 1] * t_c * e
        hint:
          en: The interval is centred on the sample mean, not on $\mu_0$.
          it: L’intervallo è centrato sulla media campionaria, non su $\mu_0$.
          es: El intervalo se centra en la media muestral, no en $\mu_0$.
          fr: L’intervalle est centré sur la moyenne de l’échantillon, pas sur $\mu_0$.
          de: Das Intervall liegt um das Stichprobenmittel, nicht um $\mu_0$.
          pt: O intervalo é centrado na média amostral, não em $\mu_0$.
  t:
    ask: {en: Test statistic, it: Statistica test,
          es: Estadístico de contraste,
          fr: Statistique de test,
          de: Prüfgröße,
          pt: Estatística do teste}
    formula: (m - product.weight) / e
    tolerance: 0.02
    decimals: 2
    hint:
      en: By how many standard errors does the sample mean exceed $\mu_0$?
      it: Di quanti errori standard la media campionaria supera $\mu_0$?
      es: ¿En cuántos errores típicos supera la media muestral a $\mu_0$?
      fr: De combien d’erreurs types la moyenne de l’échantillon dépasse-t-elle $\mu_0$ ?
      de: Um wie viele Standardfehler liegt das Stichprobenmittel über $\mu_0$?
      pt: Em quantos erros padrão a média amostral supera $\mu_0$?
  claims:
    ask: {en: "Which conclusions follow?", it: "Quali conclusioni si possono trarre?",
          es: '¿Qué conclusiones se deducen?',
          fr: 'Quelles conclusions en découlent ?',
          de: 'Welche Schlüsse folgen daraus?',
          pt: 'Que conclusões se tiram?'}
    several: true
    points: 2
    options:
      - text: {en: The hypothesis is rejected., it: L’ipotesi va rifiutata.,
               es: Se rechaza la hipótesis.,
               fr: L’hypothèse est rejetée.,
               de: Die Hypothese wird verworfen.,
               pt: Rejeita-se a hipótese.}
        correct: abs(t) > t_c
      - text: {en: The interval holds $\mu_0$., it: L’intervallo contiene $\mu_0$.,
               es: El intervalo contiene a $\mu_0$.,
               fr: L’intervalle contient $\mu_0$.,
               de: Das Intervall enthält $\mu_0$.,
               pt: O intervalo contém $\mu_0$.}
        correct: limits[1] <= product.weight <= limits[2]
      - text:
          en: Higher confidence would widen the interval.
          it: Con una confidenza maggiore l’intervallo sarebbe più ampio.
          es: Una confianza mayor ensancharía el intervalo.
          fr: Une confiance plus élevée élargirait l’intervalle.
          de: Ein höheres Konfidenzniveau würde das Intervall verbreitern.
          pt: Uma confiança maior alargaria o intervalo.
        correct: true
      - text:
          en: The interval holds {{ level }} of all packs.
          it: L’intervallo contiene il {{ level }} delle confezioni.
          es: El intervalo contiene el {{ level }} de todos los paquetes.
          fr: L’intervalle contient {{ level }} de tous les paquets.
          de: Das Intervall enthält {{ level }} aller Packungen.
          pt: O intervalo contém {{ level }} de todos os pacotes.
        hint:
          en: The interval is about the mean. Single packs vary far more.
          it: L’intervallo riguarda la media. Le singole confezioni variano molto di più.
          es: El intervalo se refiere a la media. Los paquetes sueltos varían mucho más.
          fr: L’intervalle porte sur la moyenne. Les paquets pris un à un varient bien plus.
          de: Das Intervall gilt für den Mittelwert. Einzelne Packungen streuen viel stärker.
          pt: O intervalo se refere à média. Os pacotes individuais variam muito mais.
      - text:
          en: The test proves that the mean is $\mu_0$.
          it: Il test dimostra che la media è $\mu_0$.
          es: El contraste demuestra que la media es $\mu_0$.
          fr: Le test prouve que la moyenne est $\mu_0$.
          de: Der Test beweist, dass der Mittelwert $\mu_0$ ist.
          pt: O teste prova que a média é $\mu_0$.
        hint:
          en: A test can fail to reject a hypothesis, but never proves it.
          it: Un test può non rifiutare un’ipotesi, ma non la dimostra mai.
          es: Un contraste puede no rechazar una hipótesis, pero nunca la demuestra.
          fr: Un test peut ne pas rejeter une hypothèse, mais ne la prouve jamais.
          de: Ein Test kann eine Hypothese beibehalten, aber nie beweisen.
          pt: Um teste pode não rejeitar uma hipótese, mas nunca a prova.
    hint:
      en: Compare $|t|$ with $t_c$.
      it: Confronta $|t|$ con $t_c$.
      es: Compara $|t|$ con $t_c$.
      fr: Comparez $|t|$ à $t_c$.
      de: Vergleichen Sie $|t|$ mit $t_c$.
      pt: Compare $|t|$ com $t_c$.
    explain:
      en: The hypothesis is rejected when $|t| > t_c$, which is just when the interval leaves out $\mu_0$.
      it: L’ipotesi si rifiuta quando $|t| > t_c$, cioè proprio quando l’intervallo non contiene $\mu_0$.
      es: La hipótesis se rechaza cuando $|t| > t_c$, justo cuando el intervalo deja fuera a $\mu_0$.
      fr: L’hypothèse est rejetée quand $|t| > t_c$, c’est-à-dire quand l’intervalle exclut $\mu_0$.
      de: Die Hypothese wird bei $|t| > t_c$ verworfen, also genau dann, wenn das Intervall $\mu_0$ nicht enthält.
      pt: A hipótese é rejeitada quando $|t| > t_c$, justamente quando o intervalo exclui $\mu_0$.

examples:
  - source: scipy.stats.ttest_1samp
    given:
      product: coffee
      x: [246.9, 250.6, 248.0, 252.3, 249.3, 249.1, 253.1, 248.6, 251.5, 247.1]
      level: 95
    expect: {m: 249.65, s: 2.149, limits: [248.11, 251.19], t: -0.52}
