title: {en: Link traverse, it: Poligonale aperta vincolata agli estremi,
        es: Poligonal encuadrada,
        fr: Cheminement encadré,
        de: Beidseitig angeschlossener Polygonzug,
        pt: Poligonal enquadrada}

given:
  # The true traverse zigzags about one direction. For more stations, extend the two lists of names.
  length: {names: [A–1, 1–2, 2–3, 3–B], range: [110, 220], step: 0.0001, hidden: true}
  bend: {count: len(length) + 2, range: [10, 35], step: 0.00001, hidden: true}
  course: {range: [0, 360], step: 0.00001, hidden: true}
  heading: {formula: radians(course + bend * (-1)^seq(len(bend))), decimals: 9, hidden: true}
  beta:
    kind: angle
    notation: gon
    normal: {mean: diff(heading) + 200 gon, sd: 0.003 gon}
    names: [A, 1, 2, 3, B]
    decimals: 4
    heading: {en: Angle $\beta$, it: Angolo $\beta$,
              es: Ángulo $\beta$,
              fr: Angle $\beta$,
              de: Winkel $\beta$,
              pt: Ângulo $\beta$}
  d:
    normal: {mean: length, sd: 25 mm}
    names: length
    unit: m
    decimals: 3
    heading: {en: Length $d$, it: Distanza $d$,
              es: Longitud $d$,
              fr: Longueur $d$,
              de: Länge $d$,
              pt: Comprimento $d$}
  theta_PA: {kind: azimuth, notation: gon, formula: "heading[1]", decimals: 4}
  theta_BQ: {kind: azimuth, notation: gon, formula: "heading[len(heading)]", decimals: 4}
  E_A: {range: [2000, 6000], step: 0.001, unit: m}
  N_A: {range: [2000, 6000], step: 0.001, unit: m}
  E_B: {formula: "E_A + sum(length * sin(heading[2:len(beta)]))", unit: m, decimals: 3}
  N_B: {formula: "N_A + sum(length * cos(heading[2:len(beta)]))", unit: m, decimals: 3}

require:
  # Misclosures that are large enough for a forgotten correction to show.
  - 0.004 gon < abs(f_beta) < 0.02 gon
  - 0.015 < abs(f_E) < 0.1 and 0.015 < abs(f_N) < 0.1
  - abs(dE) > 1 and abs(dN) > 1

statement:
  en: |
    A traverse joins the known points $A$ and $B$, and is oriented on $P$ at its start and on $Q$ at
    its end. Each angle runs clockwise from the point behind to the point ahead.

    | | East, $E$ | North, $N$ | Known azimuth |
    |---|--:|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} | $\vartheta_{\mathrm{PA}}$ = {{ theta_PA }} |
    | $B$ | {{ E_B }} | {{ N_B }} | $\vartheta_{\mathrm{BQ}}$ = {{ theta_BQ }} |

    {{ table("Station", beta, "Side", d) }}

    Share the angular misclosure equally among the angles, and the linear one in proportion to the
    lengths. A misclosure is the computed value less the known one.
  it: |
    Una poligonale collega i punti noti $A$ e $B$ ed è orientata su $P$ in partenza e su $Q$ in arrivo.
    Ogni angolo è contato in senso orario dal punto indietro al punto avanti.

    | | Est, $E$ | Nord, $N$ | Azimut noto |
    |---|--:|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} | $\vartheta_{\mathrm{PA}}$ = {{ theta_PA }} |
    | $B$ | {{ E_B }} | {{ N_B }} | $\vartheta_{\mathrm{BQ}}$ = {{ theta_BQ }} |

    {{ table("Vertice", beta, "Lato", d) }}

    Ripartire l’errore di chiusura angolare in parti uguali e quello lineare in proporzione ai lati.
    Per errore si intende il valore calcolato meno quello noto.
  es: |
    Una poligonal une los puntos conocidos $A$ y $B$, y se orienta con $P$ al inicio y con $Q$ al
    final. Cada ángulo se mide en sentido horario del punto de atrás al de adelante.

    | | Este, $E$ | Norte, $N$ | Acimut conocido |
    |---|--:|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} | $\vartheta_{\mathrm{PA}}$ = {{ theta_PA }} |
    | $B$ | {{ E_B }} | {{ N_B }} | $\vartheta_{\mathrm{BQ}}$ = {{ theta_BQ }} |

    {{ table("Estación", beta, "Lado", d) }}

    Reparte el error de cierre angular por igual entre los ángulos, y el lineal en proporción a las
    longitudes. Un error de cierre es el valor calculado menos el conocido.
  fr: |
    Un cheminement relie les points connus $A$ et $B$ ; il est orienté sur $P$ au départ et sur $Q$ à
    l’arrivée. Chaque angle se compte en sens horaire, du point arrière au point avant.

    | | Est, $E$ | Nord, $N$ | Gisement connu |
    |---|--:|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} | $\vartheta_{\mathrm{PA}}$ = {{ theta_PA }} |
    | $B$ | {{ E_B }} | {{ N_B }} | $\vartheta_{\mathrm{BQ}}$ = {{ theta_BQ }} |

    {{ table("Station", beta, "Côté", d) }}

    Répartissez l’écart de fermeture angulaire également entre les angles, et l’écart linéaire
    proportionnellement aux longueurs. Un écart de fermeture est la valeur calculée moins la valeur
    connue.
  de: |
    Ein Polygonzug verbindet die Festpunkte $A$ und $B$ und ist am Anfang an $P$, am Ende an $Q$
    angeschlossen. Jeder Brechungswinkel zählt im Uhrzeigersinn vom Rückblick zum Vorblick.

    | | Ost, $E$ | Nord, $N$ | Bekannter Richtungswinkel |
    |---|--:|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} | $\vartheta_{\mathrm{PA}}$ = {{ theta_PA }} |
    | $B$ | {{ E_B }} | {{ N_B }} | $\vartheta_{\mathrm{BQ}}$ = {{ theta_BQ }} |

    {{ table("Standpunkt", beta, "Seite", d) }}

    Verteilen Sie den Winkelabschlussfehler gleichmäßig auf die Winkel und die
    Koordinatenabschlussfehler proportional zu den Strecken. Ein Abschlussfehler ist hier Ist minus
    Soll.
  pt: |
    Uma poligonal liga os pontos conhecidos $A$ e $B$, e é orientada em $P$ na partida e em $Q$ na
    chegada. Cada ângulo é medido no sentido horário, da ré para a vante.

    | | Este, $E$ | Norte, $N$ | Azimute conhecido |
    |---|--:|--:|--:|
    | $A$ | {{ E_A }} | {{ N_A }} | $\vartheta_{\mathrm{PA}}$ = {{ theta_PA }} |
    | $B$ | {{ E_B }} | {{ N_B }} | $\vartheta_{\mathrm{BQ}}$ = {{ theta_BQ }} |

    {{ table("Estação", beta, "Lado", d) }}

    Distribua o erro de fechamento angular igualmente entre os ângulos, e o linear em proporção aos
    comprimentos. Erro de fechamento é o valor calculado menos o conhecido.

figure:
  description:
    en: A sketch of the traverse from A to B, with its angles and the sights to P and Q.
    it: Schema della poligonale da A a B, con gli angoli e le visuali verso P e Q.
    es: Un croquis de la poligonal de A a B, con sus ángulos y las visuales a P y Q.
    fr: Un croquis du cheminement de A à B, avec ses angles et les visées sur P et Q.
    de: Eine Skizze des Polygonzugs von A nach B, mit seinen Winkeln und den Visuren nach P und Q.
    pt: Um croqui da poligonal de A a B, com os ângulos e as visadas para P e Q.
  width: 125 mm
  height: 26 mm
  let:
    way: mod(atan2(E_B - E_A, N_B - N_A) - join(theta_PA, theta, theta_BQ) + 180°, 360°) - 180°
    x: join(0, cumsum(d * cos(way[2:n])))
    y: join(0, cumsum(d * sin(way[2:n])))
    size: 0.7 * mean(d)
    xP: -size * cos(way[1])
    yP: -size * sin(way[1])
    xQ: x[n] + size * cos(way[n + 1])
    yQ: y[n] + size * sin(way[n + 1])
  draw:
    - {line: [[xP, yP], [0, 0]], style: dashed}
    - {line: [["x[n]", "y[n]"], [xQ, yQ]], style: dashed}
    - {line: [x, y], style: accent}
    - {arc: [x, y], radius: size / 5, from: "way[:n] + 180°", to: "way[2:]", style: thin, arrow: true}
    - {points: [x, y], names: beta, side: "(way[:n] + way[2:]) / 2 - 90°"}
    - {point: [xP, yP], label: P, side: left}
    - {point: [xQ, yQ], label: Q, side: right}

steps:
  n: {formula: len(beta), decimals: 0}
  theta_end:
    symbol: \vartheta^*_{\mathrm{BQ}}
    kind: azimuth
    notation: gon
    formula: theta_PA + sum(beta) - n * 200 gon
    decimals: 4
    explain:
      en: Carry the first azimuth through all the measured angles.
      it: Si trasporta l’azimut di partenza con tutti gli angoli misurati.
      es: Se arrastra el primer acimut con todos los ángulos medidos.
      fr: On transmet le premier gisement par tous les angles mesurés.
      de: Man überträgt den ersten Richtungswinkel über alle gemessenen Winkel.
      pt: Transporta-se o primeiro azimute por todos os ângulos medidos.
  f_beta:
    ask: {en: Angular misclosure, it: Errore di chiusura angolare,
          es: Error de cierre angular,
          fr: Écart de fermeture angulaire,
          de: Winkelabschlussfehler,
          pt: Erro de fechamento angular}
    symbol: f_\beta
    kind: angle
    notation: gon
    formula: mod(theta_end - theta_BQ + 200 gon, 400 gon) - 200 gon
    display: \vartheta^*_{\mathrm{BQ}} - \vartheta_{\mathrm{BQ}}
    tolerance: 0.0001 gon
    decimals: 4
    hint:
      en: Carry the azimuth from $PA$ to $BQ$, and compare it with the known one.
      it: Trasporta l’azimut da $PA$ fino a $BQ$ e confrontalo con quello noto.
      es: Arrastra el acimut de $PA$ a $BQ$ y compáralo con el conocido.
      fr: Transmettez le gisement de $PA$ à $BQ$, et comparez-le au gisement connu.
      de: Übertragen Sie den Richtungswinkel von $PA$ bis $BQ$ und vergleichen Sie mit dem Sollwert.
      pt: Transporte o azimute de $PA$ até $BQ$ e compare-o com o conhecido.
    mistakes:
      - formula: 200 gon - mod(theta_end - theta_BQ + 200 gon, 400 gon)
        credit: 50%
        hint: &correction
          en: That is the correction. The misclosure has the opposite sign.
          it: Questa è la correzione. L’errore ha il segno opposto.
          es: Esa es la corrección. El error de cierre tiene el signo opuesto.
          fr: C’est la correction. L’écart de fermeture a le signe opposé.
          de: Das ist die Verbesserung. Der Abschlussfehler hat das umgekehrte Vorzeichen.
          pt: Essa é a correção. O erro de fechamento tem o sinal oposto.
  beta_c:
    symbol: \beta'
    kind: angle
    notation: gon
    formula: beta - f_beta / n
    decimals: 5
    explain:
      en: Every angle takes the same correction, those at $A$ and $B$ too.
      it: Tutti gli angoli ricevono la stessa correzione, anche quelli in $A$ e in $B$.
      es: Todos los ángulos reciben la misma corrección, también los de $A$ y $B$.
      fr: Tous les angles reçoivent la même correction, y compris ceux en $A$ et en $B$.
      de: Jeder Winkel erhält dieselbe Verbesserung, auch die in $A$ und $B$.
      pt: Todos os ângulos recebem a mesma correção, inclusive os de $A$ e $B$.
  theta:
    ask: {en: Adjusted azimuths, it: Azimut compensati,
          es: Acimuts compensados,
          fr: Gisements compensés,
          de: Verbesserte Richtungswinkel,
          pt: Azimutes compensados}
    kind: azimuth
    notation: gon
    names: d
    formula: theta_PA + cumsum(beta_c[:n - 1] - 200 gon)
    tolerance: 0.0004 gon
    decimals: 4
    points: 2
    hint:
      en: Add the adjusted angle to the azimuth of the side before, and take off 200 gon.
      it: All’azimut del lato precedente somma l’angolo compensato e togli 200 gon.
      es: Suma el ángulo compensado al acimut del lado anterior y resta 200 gon.
      fr: Ajoutez l’angle compensé au gisement du côté précédent, et retranchez 200 gon.
      de: Addieren Sie den verbesserten Winkel zum Richtungswinkel der vorigen Seite und ziehen Sie 200 gon ab.
      pt: Some o ângulo compensado ao azimute do lado anterior e subtraia 200 gon.
    mistakes:
      - formula: theta_PA + cumsum(beta[:n - 1] - 200 gon)
        credit: 50%
        hint:
          en: Correct the angles before you carry the azimuth forward.
          it: Gli angoli vanno compensati prima di trasportare l’azimut.
          es: Corrige los ángulos antes de arrastrar el acimut.
          fr: Corrigez les angles avant de transmettre le gisement.
          de: Verbessern Sie die Winkel, bevor Sie den Richtungswinkel übertragen.
          pt: Corrija os ângulos antes de transportar o azimute.
      - formula: theta_PA + 200 gon + cumsum(beta_c[:n - 1] - 200 gon)
        hint:
          en: The known azimuth runs from $P$ to $A$, not from $A$ to $P$.
          it: L’azimut noto va da $P$ verso $A$, non da $A$ verso $P$.
          es: El acimut conocido va de $P$ a $A$, no de $A$ a $P$.
          fr: Le gisement connu va de $P$ vers $A$, pas de $A$ vers $P$.
          de: Der bekannte Richtungswinkel zeigt von $P$ nach $A$, nicht von $A$ nach $P$.
          pt: O azimute conhecido vai de $P$ para $A$, não de $A$ para $P$.
  dE:
    ask: {en: Departures before adjustment, it: Coordinate parziali Est non compensate,
          es: Proyecciones Este sin compensar,
          fr: Projections Est avant compensation,
          de: Unverbesserte Ostwertdifferenzen,
          pt: Projeções Este antes da compensação}
    symbol: \Delta E
    formula: d * sin(theta)
    unit: m
    tolerance: 3 mm
    decimals: 3
    hint: &project
      en: Project each side on the axis, with the calculator set to gon.
      it: Proietta ogni lato sull’asse, con la calcolatrice impostata in gon.
      es: Proyecta cada lado sobre el eje, con la calculadora en gon.
      fr: Projetez chaque côté sur l’axe, la calculatrice réglée en gon.
      de: Projizieren Sie jede Seite auf die Achse, mit dem Taschenrechner auf Gon.
      pt: Projete cada lado no eixo, com a calculadora em gon.
    mistakes:
      - formula: d * cos(theta)
        hint: &from_north
          en: Azimuths count from north, so east takes the sine and north the cosine.
          it: L’azimut parte dal nord, quindi per la Est serve il seno e per la Nord il coseno.
          es: Los acimuts se cuentan desde el norte, así que el Este lleva el seno y el Norte el coseno.
          fr: 'Les gisements se comptent depuis le nord : l’Est prend le sinus et le Nord le cosinus.'
          de: Richtungswinkel zählen von Nord, also gehört zu Ost der Sinus und zu Nord der Kosinus.
          pt: Os azimutes contam-se do norte, logo o Este leva o seno e o Norte o cosseno.
  dN:
    ask: {en: Latitudes before adjustment, it: Coordinate parziali Nord non compensate,
          es: Proyecciones Norte sin compensar,
          fr: Projections Nord avant compensation,
          de: Unverbesserte Nordwertdifferenzen,
          pt: Projeções Norte antes da compensação}
    symbol: \Delta N
    formula: d * cos(theta)
    unit: m
    tolerance: 3 mm
    decimals: 3
    hint: *project
    mistakes:
      - {formula: d * sin(theta), hint: *from_north}
  f_E:
    ask: {en: Misclosure in easting, it: Errore di chiusura in Est,
          es: Error de cierre en Este,
          fr: Écart de fermeture en Est,
          de: Abschlussfehler im Ostwert,
          pt: Erro de fechamento em Este}
    formula: sum(dE) - (E_B - E_A)
    unit: m
    tolerance: 2 mm
    decimals: 3
    points: 0.5
    plausible: [-1000, 1000]
    hint: &arrive
      en: The sides should add up to the difference between $B$ and $A$.
      it: La somma delle coordinate parziali dovrebbe dare la differenza tra $B$ e $A$.
      es: Los lados deberían sumar la diferencia entre $B$ y $A$.
      fr: La somme des côtés devrait égaler la différence entre $B$ et $A$.
      de: Die Seiten sollten zusammen die Differenz zwischen $B$ und $A$ ergeben.
      pt: Os lados deveriam somar a diferença entre $B$ e $A$.
    explain: *arrive
    mistakes:
      - {formula: E_B - E_A - sum(dE), credit: 50%, hint: *correction}
  f_N:
    ask: {en: Misclosure in northing, it: Errore di chiusura in Nord,
          es: Error de cierre en Norte,
          fr: Écart de fermeture en Nord,
          de: Abschlussfehler im Nordwert,
          pt: Erro de fechamento em Norte}
    formula: sum(dN) - (N_B - N_A)
    unit: m
    tolerance: 2 mm
    decimals: 3
    points: 0.5
    plausible: [-1000, 1000]
    hint: *arrive
    mistakes:
      - {formula: N_B - N_A - sum(dN), credit: 50%, hint: *correction}
  dE_c:
    symbol: \Delta E'
    formula: dE - f_E * d / sum(d)
    unit: m
    decimals: 3
    explain:
      en: Each side takes a share of the misclosure in proportion to its length.
      it: Ogni lato riceve una quota dell’errore proporzionale alla sua lunghezza.
      es: Cada lado recibe una parte del error de cierre proporcional a su longitud.
      fr: Chaque côté reçoit une part de l’écart proportionnelle à sa longueur.
      de: Jede Seite erhält einen Anteil des Abschlussfehlers proportional zu ihrer Länge.
      pt: Cada lado recebe uma parte do erro proporcional ao seu comprimento.
  dN_c: {symbol: \Delta N', formula: dN - f_N * d / sum(d), unit: m, decimals: 3}
  E:
    ask: {en: Adjusted eastings, it: Coordinate Est compensate,
          es: Coordenadas Este compensadas,
          fr: Coordonnées Est compensées,
          de: Endgültige Ostwerte,
          pt: Coordenadas Este compensadas}
    names: beta[2:len(d)]
    formula: E_A + cumsum(dE_c[:n - 2])
    unit: m
    tolerance: 5 mm
    decimals: 3
    points: 1.5
    hint: &add_up
      en: Correct each side against the misclosure, then add them up from $A$.
      it: Correggi ogni lato in senso opposto all’errore, poi somma a partire da $A$.
      es: Corrige cada lado en sentido contrario al error de cierre y súmalos desde $A$.
      fr: Corrigez chaque côté à l’opposé de l’écart, puis cumulez depuis $A$.
      de: Verbessern Sie jede Seite entgegen dem Abschlussfehler und summieren Sie ab $A$.
      pt: Corrija cada lado no sentido contrário ao erro e acumule a partir de $A$.
    mistakes:
      - formula: E_A + cumsum(dE[:n - 2])
        hint: &unadjusted
          en: The misclosure has not been shared out.
          it: L’errore di chiusura non è stato ripartito.
          es: No se ha repartido el error de cierre.
          fr: L’écart de fermeture n’a pas été réparti.
          de: Der Abschlussfehler wurde nicht verteilt.
          pt: O erro de fechamento não foi distribuído.
  N:
    ask: {en: Adjusted northings, it: Coordinate Nord compensate,
          es: Coordenadas Norte compensadas,
          fr: Coordonnées Nord compensées,
          de: Endgültige Nordwerte,
          pt: Coordenadas Norte compensadas}
    names: beta[2:len(d)]
    formula: N_A + cumsum(dN_c[:n - 2])
    unit: m
    tolerance: 5 mm
    decimals: 3
    points: 1.5
    hint: *add_up
    mistakes:
      - {formula: "N_A + cumsum(dN[:n - 2])", hint: *unadjusted}

examples:
  - source: Python’s cmath, walking the sides as complex numbers
    given:
      beta: [226.5542 gon, 171.8874 gon, 236.5221 gon, 163.4161 gon, 240.8652 gon]
      d: [189.441, 217.699, 207.571, 187.185]
      theta_PA: 381.9569 gon
      theta_BQ: 21.1953 gon
      E_A: 5301.519
      N_A: 3486.011
      E_B: 5258.392
      N_B: 4259.801
    expect:
      f_beta: 0.0066 gon
      theta: [8.5098 gon, 380.3959 gon, 16.9166 gon, 380.3314 gon]
      dE: [25.247, -65.984, 54.510, -56.916]
      dN: [187.751, 207.458, 200.286, 178.322]
      f_E: -0.015
      f_N: 0.027
      E: [5326.770, 5260.790, 5315.304]
      N: [3673.756, 3881.207, 4081.485]
