title: {en: Closed traverse, it: Poligonale chiusa,
        es: Poligonal cerrada,
        fr: Cheminement fermé,
        de: Ringpolygon,
        pt: Poligonal fechada}

given:
  # The true stations lie anticlockwise around a centre. For more, extend the two lists of names.
  radius: {names: [A, B, C, D, E], range: [90, 150], step: 0.001, hidden: true}
  shift: {names: radius, range: [-0.17, 0.17], step: 0.00001, hidden: true}
  turn: {range: [0, 1], step: 0.00001, hidden: true}
  around: {formula: 2 * pi * (turn + (seq(len(radius)) + shift) / len(radius)), decimals: 9, hidden: true}
  run: {formula: "roll(radius * cos(around), -1) - radius * cos(around)", decimals: 6, hidden: true}
  rise: {formula: "roll(radius * sin(around), -1) - radius * sin(around)", decimals: 6, hidden: true}
  heading: {kind: azimuth, formula: "atan2(run, rise)", decimals: 2, hidden: true}
  beta:
    kind: angle
    normal: {mean: "mod(heading - roll(heading, 1) + 180°, 360°)", sd: 12″}
    names: radius
    decimals: 0
    heading: {en: Angle $\beta$, it: Angolo $\beta$,
              es: Ángulo $\beta$,
              fr: Angle $\beta$,
              de: Winkel $\beta$,
              pt: Ângulo $\beta$}
  d:
    normal: {mean: "hypot(run, rise)", sd: 30 mm}
    names: [AB, BC, CD, DE, EA]
    unit: m
    decimals: 3
    heading: {en: Length $d$, it: Distanza $d$,
              es: Longitud $d$,
              fr: Longueur $d$,
              de: Länge $d$,
              pt: Comprimento $d$}
  theta_AB: {kind: azimuth, formula: "heading[1]", decimals: 0}
  E_A: {range: [1000, 5000], step: 0.001, unit: m}
  N_A: {range: [1000, 5000], step: 0.001, unit: m}

require:
  # Misclosures that are large enough for a forgotten correction to show.
  - 15″ < abs(f_beta) < 70″
  - abs(f_E) > 0.015 and abs(f_N) > 0.015 and f < 0.15
  - abs(dE) > 1 and abs(dN) > 1

statement:
  en: |
    The stations of a closed traverse are lettered anticlockwise. Its interior angles and horizontal
    lengths were measured. Station $A$ has $E_A$ = {{ E_A }} and $N_A$ = {{ N_A }}, and the azimuth of
    $AB$, clockwise from north, is $\vartheta_{\mathrm{AB}}$ = {{ theta_AB }}.

    {{ table("Station", beta, "Side", d) }}

    Share the angular misclosure equally among the angles, and the linear one in proportion to the
    lengths (the compass rule). A misclosure is the observed value less the true one.
  it: |
    I vertici di una poligonale chiusa si susseguono in senso antiorario. Se ne sono misurati gli angoli
    interni e le distanze orizzontali. Il vertice $A$ ha $E_A$ = {{ E_A }} e $N_A$ = {{ N_A }}; l’azimut di
    $AB$, contato dal nord in senso orario, è $\vartheta_{\mathrm{AB}}$ = {{ theta_AB }}.

    {{ table("Vertice", beta, "Lato", d) }}

    Ripartire l’errore di chiusura angolare in parti uguali e quello lineare in proporzione ai lati.
    Per errore si intende il valore osservato meno quello teorico.
  es: |
    Las estaciones de una poligonal cerrada se nombran en sentido antihorario. Se midieron sus ángulos
    interiores y sus distancias horizontales. La estación $A$ tiene $E_A$ = {{ E_A }} y
    $N_A$ = {{ N_A }}, y el acimut de $AB$, desde el norte en sentido horario, es
    $\vartheta_{\mathrm{AB}}$ = {{ theta_AB }}.

    {{ table("Estación", beta, "Lado", d) }}

    Reparte el error de cierre angular por igual entre los ángulos, y el lineal en proporción a las
    longitudes (regla de Bowditch). Un error de cierre es el valor observado menos el verdadero.
  fr: |
    Les stations d’un cheminement fermé sont nommées en sens antihoraire. On a mesuré ses angles
    intérieurs et ses distances horizontales. La station $A$ a pour coordonnées $E_A$ = {{ E_A }} et
    $N_A$ = {{ N_A }}, et le gisement de $AB$, depuis le nord en sens horaire, est
    $\vartheta_{\mathrm{AB}}$ = {{ theta_AB }}.

    {{ table("Station", beta, "Côté", d) }}

    Répartissez l’écart de fermeture angulaire également entre les angles, et l’écart linéaire
    proportionnellement aux longueurs (règle de Bowditch). Un écart de fermeture est la valeur
    observée moins la valeur vraie.
  de: |
    Die Standpunkte eines Ringpolygons sind gegen den Uhrzeigersinn benannt. Gemessen wurden die
    Innenwinkel und die Horizontalstrecken. Der Punkt $A$ hat $E_A$ = {{ E_A }} und $N_A$ = {{ N_A }},
    und der Richtungswinkel von $AB$, von Nord im Uhrzeigersinn, ist
    $\vartheta_{\mathrm{AB}}$ = {{ theta_AB }}.

    {{ table("Standpunkt", beta, "Seite", d) }}

    Verteilen Sie den Winkelabschlussfehler gleichmäßig auf die Winkel und die
    Koordinatenabschlussfehler proportional zu den Strecken. Ein Abschlussfehler ist hier Ist minus
    Soll.
  pt: |
    As estações de uma poligonal fechada são nomeadas no sentido anti-horário. Mediram-se os ângulos
    internos e as distâncias horizontais. A estação $A$ tem $E_A$ = {{ E_A }} e $N_A$ = {{ N_A }}, e o
    azimute de $AB$, a partir do norte no sentido horário, é
    $\vartheta_{\mathrm{AB}}$ = {{ theta_AB }}.

    {{ table("Estação", beta, "Lado", d) }}

    Distribua o erro de fechamento angular igualmente entre os ângulos, e o linear em proporção aos
    comprimentos (regra de Bowditch). Erro de fechamento é o valor observado menos o verdadeiro.

figure:
  description:
    en: The traverse and its interior angles, with north upwards.
    it: La poligonale con i suoi angoli interni, con il nord in alto.
    es: La poligonal y sus ángulos interiores, con el norte arriba.
    fr: Le cheminement et ses angles intérieurs, le nord en haut.
    de: Das Polygon mit seinen Innenwinkeln; Norden ist oben.
    pt: A poligonal e os seus ângulos internos, com o norte para cima.
  let: {x: "join(E_A, E)", y: "join(N_A, N)", way: 90° - alpha, size: mean(d) / 7, edge: max(x) + 2.5 * size}
  draw:
    - {polygon: [x, y], style: accent}
    - {arc: [x, y], radius: size, from: way, to: way + beta, style: thin}
    - {points: [x, y], names: beta, side: way + beta / 2 + 180°}
    - {line: [[edge, min(y)], [edge, min(y) + 3 * size]], style: thin, arrow: true, label: N}

steps:
  n: {formula: len(beta), decimals: 0}
  f_beta:
    ask: {en: Angular misclosure, it: Errore di chiusura angolare,
          es: Error de cierre angular,
          fr: Écart de fermeture angulaire,
          de: Winkelabschlussfehler,
          pt: Erro de fechamento angular}
    symbol: f_\beta
    kind: angle
    formula: sum(beta) - (n - 2) * 180°
    tolerance: 0.5″
    decimals: 0
    hint:
      en: What do the interior angles of a polygon add up to?
      it: Quanto vale la somma degli angoli interni di un poligono?
      es: ¿Cuánto suman los ángulos interiores de un polígono?
      fr: Que vaut la somme des angles intérieurs d’un polygone ?
      de: Wie groß ist die Innenwinkelsumme eines Vielecks?
      pt: Quanto somam os ângulos internos de um polígono?
    explain:
      en: The interior angles of a polygon with $n$ sides add up to $n - 2$ straight angles.
      it: La somma degli angoli interni di un poligono di $n$ lati vale $n - 2$ angoli piatti.
      es: Los ángulos interiores de un polígono de $n$ lados suman $n - 2$ ángulos llanos.
      fr: La somme des angles intérieurs d’un polygone à $n$ côtés vaut $n - 2$ angles plats.
      de: Die Innenwinkel eines Vielecks mit $n$ Seiten ergeben $n - 2$ gestreckte Winkel.
      pt: Os ângulos internos de um polígono de $n$ lados somam $n - 2$ ângulos rasos.
    mistakes:
      - formula: (n - 2) * 180° - sum(beta)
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
    formula: beta - f_beta / n
    decimals: 1
    explain:
      en: The angles were measured with equal care, so each takes the same correction.
      it: Gli angoli hanno la stessa precisione, quindi ricevono la stessa correzione.
      es: Los ángulos se midieron con igual cuidado, así que todos reciben la misma corrección.
      fr: 'Les angles ont été mesurés avec le même soin : chacun reçoit la même correction.'
      de: Die Winkel wurden gleich genau gemessen, also erhält jeder dieselbe Verbesserung.
      pt: Os ângulos foram medidos com igual cuidado, logo todos recebem a mesma correção.
  theta:
    ask: {en: Adjusted azimuths, it: Azimut compensati,
          es: Acimuts compensados,
          fr: Gisements compensés,
          de: Verbesserte Richtungswinkel,
          pt: Azimutes compensados}
    kind: azimuth
    names: d[2:]
    formula: theta_AB + cumsum(beta_c[2:] - 180°)
    tolerance: 2″
    decimals: 1
    points: 2
    hint:
      en: Add the adjusted angle to the azimuth of the side before, and take off half a turn.
      it: All’azimut del lato precedente somma l’angolo compensato e togli un angolo piatto.
      es: Suma el ángulo compensado al acimut del lado anterior y resta media vuelta.
      fr: Ajoutez l’angle compensé au gisement du côté précédent, et retranchez un demi-tour.
      de: Addieren Sie den verbesserten Winkel zum Richtungswinkel der vorigen Seite und ziehen Sie einen Halbkreis ab.
      pt: Some o ângulo compensado ao azimute do lado anterior e subtraia meia volta.
    explain:
      en: Each azimuth is the one before, plus the angle between them, less half a turn. Going on through $A$ must bring back the first.
      it: Ogni azimut è il precedente, più l’angolo al vertice, meno un angolo piatto. Proseguendo per $A$ si deve ritrovare quello di partenza.
      es: Cada acimut es el anterior, más el ángulo entre ambos, menos media vuelta. Al seguir por $A$ debe volver a salir el primero.
      fr: Chaque gisement est le précédent, plus l’angle entre les deux, moins un demi-tour. En continuant par $A$, on doit retrouver le premier.
      de: Jeder Richtungswinkel ist der vorige plus Brechungswinkel minus Halbkreis. Über $A$ hinaus muss sich wieder der erste ergeben.
      pt: Cada azimute é o anterior, mais o ângulo entre eles, menos meia volta. Seguindo por $A$, deve-se reencontrar o primeiro.
    mistakes:
      - formula: theta_AB + cumsum(beta[2:] - 180°)
        credit: 50%
        hint:
          en: Correct the angles before you carry the azimuth forward.
          it: Gli angoli vanno compensati prima di trasportare l’azimut.
          es: Corrige los ángulos antes de arrastrar el acimut.
          fr: Corrigez les angles avant de transmettre le gisement.
          de: Verbessern Sie die Winkel, bevor Sie den Richtungswinkel übertragen.
          pt: Corrija os ângulos antes de transportar o azimute.
      - formula: theta_AB + cumsum(180° - beta_c[2:])
        hint:
          en: That runs clockwise. Going anticlockwise, the interior angle is added.
          it: Così si gira in senso orario. In senso antiorario l’angolo interno va sommato.
          es: Eso es en sentido horario. En sentido antihorario, el ángulo interior se suma.
          fr: Cela tourne en sens horaire. En sens antihoraire, l’angle intérieur s’ajoute.
          de: Das gilt im Uhrzeigersinn. Gegen den Uhrzeigersinn wird der Innenwinkel addiert.
          pt: Isso é no sentido horário. No anti-horário, o ângulo interno é somado.
  alpha:
    symbol: \vartheta
    kind: azimuth
    names: d
    formula: join(theta_AB, theta)
    decimals: 1
  dE:
    ask: {en: Departures before adjustment, it: Coordinate parziali Est non compensate,
          es: Proyecciones Este sin compensar,
          fr: Projections Est avant compensation,
          de: Unverbesserte Ostwertdifferenzen,
          pt: Projeções Este antes da compensação}
    symbol: \Delta E
    formula: d * sin(alpha)
    unit: m
    tolerance: 3 mm
    decimals: 3
    points: 1.5
    hint: &project
      en: Project each side on the axis, keeping the sign.
      it: Proietta ogni lato sull’asse, con il suo segno.
      es: Proyecta cada lado sobre el eje, conservando el signo.
      fr: Projetez chaque côté sur l’axe, en gardant le signe.
      de: Projizieren Sie jede Seite mit Vorzeichen auf die Achse.
      pt: Projete cada lado no eixo, mantendo o sinal.
    mistakes:
      - formula: d * cos(alpha)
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
    formula: d * cos(alpha)
    unit: m
    tolerance: 3 mm
    decimals: 3
    points: 1.5
    hint: *project
    mistakes:
      - {formula: d * sin(alpha), hint: *from_north}
  f_E:
    ask: {en: Misclosure in easting, it: Errore di chiusura in Est,
          es: Error de cierre en Este,
          fr: Écart de fermeture en Est,
          de: Abschlussfehler im Ostwert,
          pt: Erro de fechamento em Este}
    formula: sum(dE)
    unit: m
    tolerance: 3 mm
    decimals: 3
    points: 0.5
    plausible: [-1000, 1000]
    hint: &returns
      en: The traverse returns to $A$, so the sides should add up to zero along each axis.
      it: La poligonale torna in $A$, quindi le coordinate parziali dovrebbero avere somma nulla.
      es: La poligonal vuelve a $A$, así que los lados deberían sumar cero en cada eje.
      fr: 'Le cheminement revient en $A$ : la somme des côtés devrait être nulle sur chaque axe.'
      de: Der Zug kehrt nach $A$ zurück, die Seiten sollten sich also je Achse zu null addieren.
      pt: A poligonal volta a $A$, logo os lados deveriam somar zero em cada eixo.
    explain: *returns
    mistakes:
      - {formula: -sum(dE), credit: 50%, hint: *correction}
  f_N:
    ask: {en: Misclosure in northing, it: Errore di chiusura in Nord,
          es: Error de cierre en Norte,
          fr: Écart de fermeture en Nord,
          de: Abschlussfehler im Nordwert,
          pt: Erro de fechamento em Norte}
    formula: sum(dN)
    unit: m
    tolerance: 3 mm
    decimals: 3
    points: 0.5
    plausible: [-1000, 1000]
    hint: *returns
    mistakes:
      - {formula: -sum(dN), credit: 50%, hint: *correction}
  f:
    formula: sqrt(f_E^2 + f_N^2)
    unit: m
    decimals: 3
    explain:
      en: A linear misclosure of a few centimetres shows that there is no blunder.
      it: Un errore di chiusura lineare di pochi centimetri esclude errori grossolani.
      es: Un error de cierre lineal de pocos centímetros indica que no hay errores groseros.
      fr: Un écart linéaire de quelques centimètres montre qu’il n’y a pas de faute.
      de: Ein linearer Abschlussfehler von wenigen Zentimetern zeigt, dass kein grober Fehler vorliegt.
      pt: Um erro linear de poucos centímetros mostra que não há erro grosseiro.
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
    names: beta[2:]
    formula: E_A + cumsum(dE_c[:n - 1])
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
      - formula: E_A + cumsum(dE[:n - 1])
        hint: &unadjusted
          en: The misclosure has not been shared out.
          it: L’errore di chiusura non è stato ripartito.
          es: No se ha repartido el error de cierre.
          fr: L’écart de fermeture n’a pas été réparti.
          de: Der Abschlussfehler wurde nicht verteilt.
          pt: O erro de fechamento não foi distribuído.
      - formula: E_A + cumsum((2 * dE - dE_c)[:n - 1])
        hint: &doubled
          en: The corrections have the wrong sign, and so double the misclosure.
          it: Le correzioni hanno il segno sbagliato, e così raddoppiano l’errore.
          es: Las correcciones tienen el signo cambiado y duplican el error de cierre.
          fr: Les corrections ont le mauvais signe et doublent l’écart de fermeture.
          de: Die Verbesserungen haben das falsche Vorzeichen und verdoppeln den Abschlussfehler.
          pt: As correções estão com o sinal errado e dobram o erro de fechamento.
  N:
    ask: {en: Adjusted northings, it: Coordinate Nord compensate,
          es: Coordenadas Norte compensadas,
          fr: Coordonnées Nord compensées,
          de: Endgültige Nordwerte,
          pt: Coordenadas Norte compensadas}
    names: beta[2:]
    formula: N_A + cumsum(dN_c[:n - 1])
    unit: m
    tolerance: 5 mm
    decimals: 3
    points: 1.5
    hint: *add_up
    mistakes:
      - {formula: "N_A + cumsum(dN[:n - 1])", hint: *unadjusted}
      - {formula: "N_A + cumsum((2 * dN - dN_c)[:n - 1])", hint: *doubled}

examples:
  - source: Python’s cmath, walking the sides as complex numbers
    given:
      beta: [91°51′45″, 128°07′07″, 113°11′30″, 87°21′44″, 119°28′20″]
      d: [118.026, 111.799, 164.291, 132.844, 163.034]
      theta_AB: 324°30′57″
      E_A: 4301.519
      N_A: 2486.011
    expect:
      f_beta: 0°00′26″
      theta: [272°37′58.8″, 205°49′23.6″, 113°11′02.4″, 52°39′17.2″]
      dE: [-68.511, -111.681, -71.564, 122.116, 129.611]
      dN: [96.106, 5.136, -147.885, -52.299, 98.899]
      f: 0.052
      E: [4233.013, 4121.336, 4049.779, 4171.901]
      N: [2582.124, 2587.267, 2439.392, 2387.102]
