title: {en: Propagation of variance, it: Propagazione della varianza,
        es: Propagación de varianzas,
        fr: Propagation des variances,
        de: Varianzfortpflanzung,
        pt: Propagação de variâncias}

given:
  instrument:
    rows:
      - {name: {en: building-site, it: da cantiere,
                es: de obra,
                fr: de chantier,
                de: Baustellentachymeter,
                pt: de obra}, angle: 10 arcsec, fixed: 5 mm, ppm: 5}
      - {name: {en: general-purpose, it: ordinaria,
                es: de uso general,
                fr: d’usage courant,
                de: Universaltachymeter,
                pt: de uso geral}, angle: 7 arcsec, fixed: 3 mm, ppm: 3}
      - {name: {en: cadastral, it: catastale,
                es: de catastro,
                fr: de cadastre,
                de: Katastertachymeter,
                pt: de cadastro}, angle: 5 arcsec, fixed: 3 mm, ppm: 2}
      - {name: {en: precise, it: di precisione,
                es: de precisión,
                fr: de précision,
                de: Präzisionstachymeter,
                pt: de precisão}, angle: 3 arcsec, fixed: 2 mm, ppm: 2}
    columns: {angle: {symbol: \sigma_\gamma}, fixed: {symbol: k_0}, ppm: {symbol: k_1}}
  a: {range: [150, 600], step: 0.001, unit: m}
  b: {range: [150, 600], step: 0.001, unit: m}
  gamma: {kind: angle, range: [40°, 125°], step: 1″}

require:
  - abs(a - b) > 30 and max(a, b) < 2.2 * min(a, b)
  - abs(c_a) > 0.15 and abs(c_b) > 0.15
  - abs(abs(u[3]) / max(abs(u[1]), abs(u[2])) - 1) > 0.05

statement:
  en: |
    A building hides $B$ from $A$. From $C$, a {{ instrument.name }} total station measures
    $a = CB$ = {{ a }}, $b = CA$ = {{ b }} and the angle between them, $\gamma$ = {{ gamma }}. The three
    measurements are independent. The angle’s standard deviation is {{ instrument.angle }}, and a
    distance’s is {{ instrument.fixed }} plus {{ instrument.ppm }} mm for each kilometre.
    Find $c = AB$ and its standard deviation.
  it: |
    Un edificio impedisce la visuale tra $A$ e $B$. Da $C$, con una stazione totale {{ instrument.name }}, si misurano
    $a = CB$ = {{ a }}, $b = CA$ = {{ b }} e l’angolo compreso $\gamma$ = {{ gamma }}. Le tre misure sono
    indipendenti. Lo scarto quadratico medio dell’angolo è {{ instrument.angle }}; quello di una distanza è
    {{ instrument.fixed }} più {{ instrument.ppm }} mm per chilometro.
    Calcolare $c = AB$ e il suo scarto quadratico medio.
  es: |
    Un edificio impide ver $B$ desde $A$. Desde $C$, una estación total {{ instrument.name }} mide
    $a = CB$ = {{ a }}, $b = CA$ = {{ b }} y el ángulo entre ambas, $\gamma$ = {{ gamma }}. Las tres
    medidas son independientes. La desviación típica del ángulo es {{ instrument.angle }}, y la de una
    distancia, {{ instrument.fixed }} más {{ instrument.ppm }} mm por kilómetro. Calcula $c = AB$ y su
    desviación típica.
  fr: |
    Un bâtiment masque $B$ depuis $A$. Depuis $C$, une station totale {{ instrument.name }} mesure
    $a = CB$ = {{ a }}, $b = CA$ = {{ b }} et l’angle compris, $\gamma$ = {{ gamma }}. Les trois
    mesures sont indépendantes. L’écart type de l’angle est {{ instrument.angle }}, et celui d’une
    distance {{ instrument.fixed }} plus {{ instrument.ppm }} mm par kilomètre. Calculez $c = AB$ et
    son écart type.
  de: |
    Ein Gebäude verdeckt $B$ von $A$ aus. In $C$ misst ein {{ instrument.name }} die Strecken
    $a = CB$ = {{ a }} und $b = CA$ = {{ b }} sowie den eingeschlossenen Winkel
    $\gamma$ = {{ gamma }}. Die drei Messungen sind unabhängig. Die Standardabweichung des Winkels
    beträgt {{ instrument.angle }}, die einer Strecke {{ instrument.fixed }} plus {{ instrument.ppm }}
    mm je Kilometer. Berechnen Sie die Strecke $c = AB$ und ihre Standardabweichung.
  pt: |
    Um edifício impede ver $B$ a partir de $A$. De $C$, uma estação total {{ instrument.name }} mede
    $a = CB$ = {{ a }}, $b = CA$ = {{ b }} e o ângulo entre elas, $\gamma$ = {{ gamma }}. As três
    medidas são independentes. O desvio padrão do ângulo é {{ instrument.angle }}, e o de uma
    distância, {{ instrument.fixed }} mais {{ instrument.ppm }} mm por quilômetro. Calcule $c = AB$ e
    o seu desvio padrão.

figure:
  description:
    en: The triangle ABC, with the measured sides a and b and the angle γ at C.
    it: Il triangolo ABC, con i lati misurati a e b e l’angolo γ in C.
    es: El triángulo ABC, con los lados medidos a y b y el ángulo γ en C.
    fr: Le triangle ABC, avec les côtés mesurés a et b et l’angle γ en C.
    de: Das Dreieck ABC mit den gemessenen Seiten a und b und dem Winkel γ in C.
    pt: O triângulo ABC, com os lados medidos a e b e o ângulo γ em C.
  let: {x: b * cos(gamma), y: b * sin(gamma)}
  draw:
    - {line: [[a, 0], [0, 0]], style: accent}
    - {line: [[0, 0], [x, y]], style: accent}
    - {line: [[x, y], [a, 0]], style: dashed}
    - {at: [a / 2, 0], label: a, side: below}
    - {at: [x / 2, y / 2], label: b, side: gamma + 90°}
    - {at: [(x + a) / 2, y / 2], label: c, side: "atan2(a - x, y)"}
    - {arc: [0, 0], radius: "0.2 * min(a, b)", from: 0, to: gamma, style: thin}
    - {point: [0, 0], label: C, side: 180° + gamma / 2}
    - {point: [a, 0], label: B, side: below-right}
    - {point: [x, y], label: A, side: above}

steps:
  c:
    ask: {en: Distance from $A$ to $B$, it: Distanza tra $A$ e $B$,
          es: Distancia de $A$ a $B$,
          fr: Distance de $A$ à $B$,
          de: Strecke von $A$ nach $B$,
          pt: Distância de $A$ a $B$}
    formula: sqrt(a^2 + b^2 - 2 * a * b * cos(gamma))
    unit: m
    tolerance: 5 mm
    decimals: 3
    hint:
      en: Use the law of cosines.
      it: Usa il teorema di Carnot.
      es: Usa el teorema del coseno.
      fr: Utilisez la loi des cosinus.
      de: Verwenden Sie den Kosinussatz.
      pt: Use a lei dos cossenos.
  c_a:
    symbol: c_a
    formula: (a - b * cos(gamma)) / c
    decimals: 4
    explain:
      en: Differentiate $c^2$ by $a$, $b$ and $\gamma$ in turn, and divide by $2c$.
      it: Si deriva $c^2$ rispetto ad $a$, $b$ e $\gamma$, e si divide per $2c$.
      es: Se deriva $c^2$ respecto a $a$, $b$ y $\gamma$, y se divide entre $2c$.
      fr: On dérive $c^2$ par rapport à $a$, $b$ et $\gamma$ tour à tour, et on divise par $2c$.
      de: Man leitet $c^2$ nacheinander nach $a$, $b$ und $\gamma$ ab und teilt durch $2c$.
      pt: Deriva-se $c^2$ em relação a $a$, $b$ e $\gamma$, e divide-se por $2c$.
  c_b: {symbol: c_b, formula: (b - a * cos(gamma)) / c, decimals: 4}
  c_gamma: {symbol: c_\gamma, formula: a * b * sin(gamma) / c, unit: m, decimals: 2}
  sigma_a: {formula: instrument.fixed + instrument.ppm * a / 1000, unit: mm, decimals: 2}
  sigma_b: {formula: instrument.fixed + instrument.ppm * b / 1000, unit: mm, decimals: 2}
  u:
    ask:
      en: Standard deviation that each measurement alone gives to $c$
      it: Scarto quadratico medio che ogni misura, da sola, induce su $c$
      es: Desviación típica que cada medida por sí sola aporta a $c$
      fr: Écart type que chaque mesure seule donne à $c$
      de: Standardabweichung, die jede Messung allein in $c$ bewirkt
      pt: Desvio padrão que cada medida sozinha causa em $c$
    names: [$a$, $b$, $\gamma$]
    formula: abs([c_a * sigma_a, c_b * sigma_b, 1000 * c_gamma * radians(instrument.angle / 3600)])
    unit: mm
    tolerance: 0.04
    decimals: 2
    points: 3
    hint:
      en: Multiply each partial derivative of $c$ by that measurement’s standard deviation. The angle’s must be in radians.
      it: Moltiplica ogni derivata parziale di $c$ per lo scarto della misura. Quello dell’angolo va in radianti.
      es: Multiplica cada derivada parcial de $c$ por la desviación típica de esa medida. La del ángulo va en radianes.
      fr: Multipliez chaque dérivée partielle de $c$ par l’écart type de la mesure. Celui de l’angle doit être en radians.
      de: Multiplizieren Sie jede partielle Ableitung von $c$ mit der Standardabweichung der Messung. Die des Winkels muss im Bogenmaß stehen.
      pt: Multiplique cada derivada parcial de $c$ pelo desvio padrão da medida. O do ângulo entra em radianos.
    mistakes:
      - formula: "[sigma_a, sigma_b, 1000 * radians(instrument.angle / 3600)]"
        hint:
          en: The partial derivative is missing.
          it: Manca la derivata parziale.
          es: Falta la derivada parcial.
          fr: Il manque la dérivée partielle.
          de: Die partielle Ableitung fehlt.
          pt: Falta a derivada parcial.
  sigma_c:
    ask: {en: Standard deviation of $c$, it: Scarto quadratico medio di $c$,
          es: Desviación típica de $c$,
          fr: Écart type de $c$,
          de: Standardabweichung von $c$,
          pt: Desvio padrão de $c$}
    formula: sqrt(sum(u^2))
    unit: mm
    tolerance: 0.05
    decimals: 2
    hint:
      en: For independent measurements, variances add.
      it: Per misure indipendenti si sommano le varianze.
      es: Con medidas independientes, las varianzas se suman.
      fr: Pour des mesures indépendantes, les variances s’additionnent.
      de: Bei unabhängigen Messungen addieren sich die Varianzen.
      pt: Com medidas independentes, as variâncias se somam.
    mistakes:
      - formula: sum(u)
        hint:
          en: Add the squares, and take the root. Independent errors partly cancel.
          it: Si sommano i quadrati e si estrae la radice. Errori indipendenti in parte si compensano.
          es: Suma los cuadrados y saca la raíz. Los errores independientes se compensan en parte.
          fr: Additionnez les carrés et prenez la racine. Des erreurs indépendantes se compensent en partie.
          de: Addieren Sie die Quadrate und ziehen Sie die Wurzel. Unabhängige Abweichungen heben sich teilweise auf.
          pt: Some os quadrados e extraia a raiz. Erros independentes se compensam em parte.
      - formula: sum(u^2)
        hint:
          en: That is the variance; take its square root.
          it: Questa è la varianza; va estratta la radice quadrata.
          es: Esa es la varianza; saca su raíz cuadrada.
          fr: C’est la variance ; prenez sa racine carrée.
          de: Das ist die Varianz; ziehen Sie die Wurzel.
          pt: Essa é a variância; extraia a raiz quadrada.
  claims:
    ask: {en: "Which of these hold?", it: "Quali affermazioni sono vere?",
          es: '¿Cuáles de estas afirmaciones son ciertas?',
          fr: 'Lesquelles de ces affirmations sont vraies ?',
          de: 'Welche dieser Aussagen treffen zu?',
          pt: 'Quais destas afirmações são verdadeiras?'}
    several: true
    options:
      - text:
          en: The angle adds more to the variance of $c$ than either distance.
          it: L’angolo pesa sulla varianza di $c$ più di ciascuna distanza.
          es: El ángulo aporta a la varianza de $c$ más que cada distancia.
          fr: L’angle contribue plus à la variance de $c$ que chacune des distances.
          de: Der Winkel trägt mehr zur Varianz von $c$ bei als jede der Strecken.
          pt: O ângulo contribui mais para a variância de $c$ do que cada distância.
        correct: u[3] > max(u[1], u[2])
      - text:
          en: Halving all three standard deviations halves that of $c$.
          it: Dimezzando i tre scarti si dimezza quello di $c$.
          es: Reducir a la mitad las tres desviaciones típicas reduce a la mitad la de $c$.
          fr: Diviser par deux les trois écarts types divise par deux celui de $c$.
          de: Halbiert man alle drei Standardabweichungen, halbiert sich die von $c$.
          pt: Reduzir à metade os três desvios padrão reduz à metade o de $c$.
        correct: true
      - text:
          en: Measuring everything twice halves the standard deviation of $c$.
          it: Ripetendo due volte tutte le misure si dimezza lo scarto di $c$.
          es: Medirlo todo dos veces reduce a la mitad la desviación típica de $c$.
          fr: Tout mesurer deux fois divise par deux l’écart type de $c$.
          de: Misst man alles zweimal, halbiert sich die Standardabweichung von $c$.
          pt: Medir tudo duas vezes reduz à metade o desvio padrão de $c$.
        hint:
          en: A mean of two divides it by $\sqrt{2}$.
          it: La media di due misure lo divide per $\sqrt{2}$.
          es: Una media de dos la divide entre $\sqrt{2}$.
          fr: Une moyenne de deux mesures le divise par $\sqrt{2}$.
          de: Ein Mittel aus zwei Messungen teilt sie durch $\sqrt{2}$.
          pt: Uma média de duas medidas o divide por $\sqrt{2}$.
      - text:
          en: With a perfect angle, $c$ would be free of error.
          it: Con un angolo esatto, $c$ sarebbe privo di errore.
          es: Con un ángulo perfecto, $c$ no tendría error.
          fr: Avec un angle parfait, $c$ serait sans erreur.
          de: Mit einem fehlerfreien Winkel wäre $c$ fehlerfrei.
          pt: Com um ângulo perfeito, $c$ não teria erro.
        hint:
          en: The distances’ errors would remain.
          it: Resterebbero gli errori delle distanze.
          es: Quedarían los errores de las distancias.
          fr: Les erreurs des distances resteraient.
          de: Die Abweichungen der Strecken blieben bestehen.
          pt: Restariam os erros das distâncias.
    hint:
      en: Look at the three terms under the root.
      it: Guarda i tre termini sotto radice.
      es: Mira los tres términos bajo la raíz.
      fr: Regardez les trois termes sous la racine.
      de: Betrachten Sie die drei Terme unter der Wurzel.
      pt: Veja os três termos sob a raiz.
  why:
    ask:
      en: A wrong prism constant lengthens both distances alike. Why does your result not cover that, and what would the formula need?
      it: Una costante del prisma errata allunga allo stesso modo le due distanze. Perché il risultato non ne tiene conto, e che cosa servirebbe nella formula?
      es: Una constante de prisma errónea alarga por igual las dos distancias. ¿Por qué tu resultado no lo recoge, y qué necesitaría la fórmula?
      fr: Une constante de prisme fausse allonge autant les deux distances. Pourquoi votre résultat n’en tient-il pas compte, et que faudrait-il à la formule ?
      de: Eine falsche Prismenkonstante verlängert beide Strecken gleich. Warum erfasst Ihr Ergebnis das nicht, und was bräuchte die Formel?
      pt: Uma constante de prisma errada alonga igualmente as duas distâncias. Por que o seu resultado não cobre isso, e do que a fórmula precisaria?
    open: {lines: 5}
    rubric:
      - text:
          en: The error is common to both distances, so they are not independent.
          it: L’errore è comune alle due distanze, che quindi non sono indipendenti.
          es: El error es común a las dos distancias, así que no son independientes.
          fr: 'L’erreur est commune aux deux distances : elles ne sont pas indépendantes.'
          de: Die Abweichung ist beiden Strecken gemeinsam, sie sind also nicht unabhängig.
          pt: O erro é comum às duas distâncias, logo elas não são independentes.
        points: 1
      - text:
          en: The formula needs their covariance, or the constant must be calibrated.
          it: Nella formula serve la loro covarianza, oppure va tarata la costante.
          es: La fórmula necesita su covarianza, o hay que calibrar la constante.
          fr: Il faut leur covariance dans la formule, ou étalonner la constante.
          de: Die Formel braucht ihre Kovarianz, oder die Konstante muss kalibriert werden.
          pt: A fórmula precisa da covariância delas, ou a constante deve ser calibrada.
        points: 1
    hint:
      en: What did you assume when you added the squares?
      it: Che cosa hai supposto sommando i quadrati?
      es: ¿Qué supusiste al sumar los cuadrados?
      fr: Qu’avez-vous supposé en additionnant les carrés ?
      de: Was haben Sie beim Addieren der Quadrate vorausgesetzt?
      pt: O que você supôs ao somar os quadrados?
    explain:
      en: An error shared by $a$ and $b$ correlates them, which adds $2 c_a c_b \sigma_{ab}$ to the variance. Repeating the measurements does not reduce it; calibration does.
      it: Un errore comune ad $a$ e $b$ le rende correlate, e alla varianza si aggiunge $2 c_a c_b \sigma_{ab}$. Ripetere le misure non lo riduce; la taratura sì.
      es: Un error común a $a$ y $b$ las correlaciona, lo que añade $2 c_a c_b \sigma_{ab}$ a la varianza. Repetir las medidas no lo reduce; calibrar, sí.
      fr: Une erreur commune à $a$ et $b$ les corrèle, ce qui ajoute $2 c_a c_b \sigma_{ab}$ à la variance. Répéter les mesures ne la réduit pas ; l’étalonnage, si.
      de: Eine gemeinsame Abweichung korreliert $a$ und $b$ und fügt der Varianz $2 c_a c_b \sigma_{ab}$ hinzu. Wiederholtes Messen verringert sie nicht, Kalibrieren schon.
      pt: Um erro comum a $a$ e $b$ as correlaciona, o que soma $2 c_a c_b \sigma_{ab}$ à variância. Repetir as medidas não o reduz; calibrar, sim.

examples:
  - source: Central differences of the distance, with Python’s cmath
    given: {instrument: general-purpose, a: 411.388, b: 268.305, gamma: 69°33′42″}
    expect: {c: 405.142, u: [3.32, 1.17, 8.66], sigma_c: 9.35}
