title: {en: Closure of a boundary from its bearings, it: Chiusura di un confine dato per rombi,
        es: Cierre de un lindero dado por rumbos,
        fr: Fermeture d’un périmètre donné par ses rhumbs,
        de: Abschluss einer Grenze aus Quadrantenrichtungen,
        pt: Fechamento de um perímetro dado por rumos}

given:
  radius: {names: [A, B, C, D], range: [180, 340], step: 0.001, hidden: true}
  shift: {names: radius, range: [-0.15, 0.15], step: 0.00001, hidden: true}
  turn: {range: [0, 1], step: 0.00001, hidden: true}
  around: {formula: 2 * pi * (turn + (seq(len(radius)) + shift) / len(radius)), decimals: 9, hidden: true}
  run: {formula: "roll(radius * sin(around), -1) - radius * sin(around)", decimals: 6, hidden: true}
  rise: {formula: "roll(radius * cos(around), -1) - radius * cos(around)", decimals: 6, hidden: true}
  d:
    normal: {mean: "hypot(run, rise)", sd: 0.07}
    names: [AB, BC, CD, DA]
    unit: ft
    decimals: 2
    heading: {en: Length $d$, it: Distanza $d$,
              es: Longitud $d$,
              fr: Longueur $d$,
              de: Länge $d$,
              pt: Comprimento $d$}
  theta:
    kind: azimuth
    notation: bearing
    normal: {mean: "atan2(run, rise)", sd: 15″}
    names: d
    decimals: 0
    heading: {en: Bearing $\vartheta$, it: Rombo $\vartheta$,
              es: Rumbo $\vartheta$,
              fr: Rhumb $\vartheta$,
              de: Richtung $\vartheta$,
              pt: Rumo $\vartheta$}

require:
  - abs(f_N) > 0.03 and abs(f_E) > 0.03 and f < 0.3
  - 0.1 < abs(sin(2 * theta)) < 0.998

statement:
  en: |
    A deed describes a parcel by the bearings and lengths of its sides. A bearing is the angle from
    north or south, towards east or west. Find how well the boundary closes. Count latitudes as
    positive to the north, and departures to the east.

    {{ table("Side", theta, d) }}
  it: |
    Un atto statunitense descrive un lotto con i rombi e le lunghezze dei lati, in piedi. Il rombo è l’angolo
    contato dal nord o dal sud, verso est o verso ovest. Verificare la chiusura del confine. Le
    coordinate parziali sono positive verso nord e verso est.

    {{ table("Lato", theta, d) }}
  es: |
    Una escritura describe una parcela por los rumbos y las longitudes de sus lados. Un rumbo es el
    ángulo desde el norte o el sur, hacia el este o el oeste. Comprueba el cierre del lindero. Las
    proyecciones son positivas hacia el norte y hacia el este.

    {{ table("Lado", theta, d) }}
  fr: |
    Un acte décrit une parcelle par les rhumbs et les longueurs de ses côtés. Un rhumb est l’angle
    compté depuis le nord ou le sud, vers l’est ou l’ouest. Contrôlez la fermeture du périmètre. Les
    projections sont positives vers le nord et vers l’est.

    {{ table("Côté", theta, d) }}
  de: |
    Eine Urkunde beschreibt ein Flurstück durch die Quadrantenrichtungen und Längen seiner Seiten.
    Eine Quadrantenrichtung ist der Winkel von Nord oder Süd nach Ost (E) oder West (W). Prüfen Sie,
    wie gut die Grenze schließt. Koordinatendifferenzen zählen nach Norden und Osten positiv.

    {{ table("Seite", theta, d) }}
  pt: |
    Uma escritura descreve um lote pelos rumos e comprimentos dos seus lados. Rumo é o ângulo a partir
    do norte ou do sul, para leste ou oeste. Verifique o fechamento do perímetro. As projeções são
    positivas para o norte e para leste.

    {{ table("Lado", theta, d) }}

figure:
  description:
    en: The parcel, with north upwards.
    it: Il lotto, con il nord in alto.
    es: La parcela, con el norte arriba.
    fr: La parcelle, le nord en haut.
    de: Das Flurstück; Norden ist oben.
    pt: O lote, com o norte para cima.
  let: {x: cumsum(dE) - dE, y: cumsum(dN) - dN, size: mean(d) / 3, edge: max(x) + size}
  draw:
    - {polygon: [x, y], style: accent}
    - {line: [["x[1]", "y[1]"], ["x[3]", "y[3]"]], style: dashed}
    - {points: [x, y], names: radius, side: "atan2(y - mean(y), x - mean(x))"}
    - {line: [[edge, min(y)], [edge, min(y) + size]], style: thin, arrow: true, label: N}

steps:
  dN:
    ask: {en: Latitudes, it: Coordinate parziali Nord,
          es: Proyecciones Norte,
          fr: Projections Nord,
          de: Nordwertdifferenzen,
          pt: Projeções Norte}
    symbol: \Delta N
    formula: d * cos(theta)
    unit: ft
    tolerance: 0.006
    decimals: 3
    points: 2
    hint: &letters
      en: The angle gives the size, and the bearing’s letters give the sign.
      it: L’angolo dà il valore assoluto, le lettere del rombo danno il segno.
      es: El ángulo da el valor absoluto, y las letras del rumbo dan el signo.
      fr: L’angle donne la valeur absolue, et les lettres du rhumb donnent le signe.
      de: Der Winkel liefert den Betrag, die Buchstaben der Richtung das Vorzeichen.
      pt: O ângulo dá o valor absoluto, e as letras do rumo dão o sinal.
    explain:
      en: The cosine of the bearing’s angle, with a minus sign towards the south.
      it: Si usa il coseno dell’angolo, con il segno meno verso sud.
      es: El coseno del ángulo del rumbo, con signo menos hacia el sur.
      fr: Le cosinus de l’angle du rhumb, avec un signe moins vers le sud.
      de: Der Kosinus des Winkels, nach Süden mit Minuszeichen.
      pt: O cosseno do ângulo do rumo, com sinal de menos para o sul.
    mistakes:
      - formula: d * abs(cos(theta))
        hint:
          en: A side that runs south has a negative latitude.
          it: Un lato diretto a sud ha coordinata parziale Nord negativa.
          es: Un lado que va hacia el sur tiene proyección Norte negativa.
          fr: Un côté dirigé vers le sud a une projection Nord négative.
          de: Eine Seite nach Süden hat eine negative Nordwertdifferenz.
          pt: Um lado que vai para o sul tem projeção Norte negativa.
  dE:
    ask: {en: Departures, it: Coordinate parziali Est,
          es: Proyecciones Este,
          fr: Projections Est,
          de: Ostwertdifferenzen,
          pt: Projeções Este}
    symbol: \Delta E
    formula: d * sin(theta)
    unit: ft
    tolerance: 0.006
    decimals: 3
    points: 2
    hint: *letters
    explain:
      en: The sine of the bearing’s angle, with a minus sign towards the west.
      it: Si usa il seno dell’angolo, con il segno meno verso ovest.
      es: El seno del ángulo del rumbo, con signo menos hacia el oeste.
      fr: Le sinus de l’angle du rhumb, avec un signe moins vers l’ouest.
      de: Der Sinus des Winkels, nach Westen mit Minuszeichen.
      pt: O seno do ângulo do rumo, com sinal de menos para oeste.
    mistakes:
      - formula: d * abs(sin(theta))
        hint:
          en: A side that runs west has a negative departure.
          it: Un lato diretto a ovest ha coordinata parziale Est negativa.
          es: Un lado que va hacia el oeste tiene proyección Este negativa.
          fr: Un côté dirigé vers l’ouest a une projection Est négative.
          de: Eine Seite nach Westen hat eine negative Ostwertdifferenz.
          pt: Um lado que vai para oeste tem projeção Este negativa.
  f_N: {formula: sum(dN), unit: ft, decimals: 3}
  f_E: {formula: sum(dE), unit: ft, decimals: 3}
  f:
    ask: {en: Linear misclosure, it: Errore di chiusura lineare,
          es: Error de cierre lineal,
          fr: Écart de fermeture linéaire,
          de: Linearer Abschlussfehler,
          pt: Erro de fechamento linear}
    formula: sqrt(f_N^2 + f_E^2)
    unit: ft
    tolerance: 0.004
    decimals: 3
    plausible: [0, 3000]
    hint:
      en: Around a closed figure, the latitudes and the departures should each add up to zero.
      it: In una figura chiusa le coordinate parziali dovrebbero avere somma nulla.
      es: En una figura cerrada, las proyecciones sobre cada eje deberían sumar cero.
      fr: Sur une figure fermée, la somme des projections sur chaque axe devrait être nulle.
      de: In einer geschlossenen Figur sollten sich die Differenzen je Achse zu null addieren.
      pt: Numa figura fechada, as projeções em cada eixo deveriam somar zero.
    mistakes:
      - formula: abs(f_N) + abs(f_E)
        hint:
          en: The two components are at right angles. Use Pythagoras.
          it: Le due componenti sono perpendicolari. Usa il teorema di Pitagora.
          es: Las dos componentes son perpendiculares. Usa el teorema de Pitágoras.
          fr: Les deux composantes sont perpendiculaires. Utilisez le théorème de Pythagore.
          de: Die beiden Komponenten stehen senkrecht aufeinander. Nutzen Sie den Satz des Pythagoras.
          pt: As duas componentes são perpendiculares. Use o teorema de Pitágoras.
  diagonal:
    ask:
      en: Bearing from $A$ to $C$, by the first two sides as they stand
      it: Rombo da $A$ verso $C$, dai primi due lati non compensati
      es: Rumbo de $A$ a $C$, con los dos primeros lados sin compensar
      fr: Rhumb de $A$ vers $C$, d’après les deux premiers côtés non compensés
      de: Quadrantenrichtung von $A$ nach $C$, aus den ersten beiden unverbesserten Seiten
      pt: Rumo de $A$ para $C$, pelos dois primeiros lados sem compensação
    symbol: \vartheta_{\mathrm{AC}}
    kind: azimuth
    notation: bearing
    formula: atan2(dE[1] + dE[2], dN[1] + dN[2])
    tolerance: 5″
    decimals: 0
    hint:
      en: Add the two sides’ latitudes, and their departures. The signs give the letters.
      it: Somma le coordinate parziali dei due lati. I segni danno le lettere.
      es: Suma las proyecciones de los dos lados sobre cada eje. Los signos dan las letras.
      fr: Additionnez les projections des deux côtés sur chaque axe. Les signes donnent les lettres.
      de: Addieren Sie die Differenzen der beiden Seiten je Achse. Die Vorzeichen ergeben die Buchstaben.
      pt: Some as projeções dos dois lados em cada eixo. Os sinais dão as letras.
    explain:
      en: The angle is the arctangent of departure over latitude, without their signs.
      it: L’angolo è l’arcotangente del rapporto tra Est e Nord, presi in valore assoluto.
      es: El ángulo es la arcotangente de la proyección Este entre la Norte, sin sus signos.
      fr: L’angle est l’arc tangente de la projection Est sur la projection Nord, sans leurs signes.
      de: Der Winkel ist der Arkustangens von Ostwert- durch Nordwertdifferenz, ohne Vorzeichen.
      pt: O ângulo é o arco tangente da projeção Este sobre a Norte, sem os sinais.

examples:
  - source: Jerry Mahun, Open Access Surveying Library, Traverse Computations, chapter I
    given:
      theta: [S 68°05′35″ W, N 19°46′00″ W, N 45°55′20″ E, S 54°59′15″ E]
      d: [472.68, 216.13, 276.52, 382.24]
    expect:
      dN: [-176.357, 203.395, 192.357, -219.312]
      dE: [-438.548, -73.093, 198.651, 313.065]
      f_N: 0.083
      f_E: 0.075
